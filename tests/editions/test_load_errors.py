"""Every fault that stops an edition from loading: one message, at its line, with a remedy."""

import re
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import seismicode
from seismicode.editions.catalog import Catalog
from seismicode.files.faults import InputError
from stair_code import EDITION, FILES, write_edition, write_overlay


def faults_of(root, edition="ours"):
    with pytest.raises(InputError) as caught:
        Catalog(root).load(edition)
    return caught.value.faults


def assert_one_fault(root, file, line, words):
    (fault,) = faults_of(root)
    assert words in fault.text
    assert (Path(fault.place.file).name, fault.place.line) == (file, line)
    assert re.search(r"[.?] [A-Z]|must|needs|one of|takes|Look", fault.text), "it must say what to do"


FORMULAS = [
    ("1 +", 'Expected a number, a name or "(", but the formula ends'),
    ("(1 + 2", 'Expected an operator or ")"'),
    ("2 occupants", "Expected an operator such as * or a known unit"),
    ("4ft / width", "Put a space between a number and its unit"),
    ("if(occupants = 1, 1, 2)", "Write == to compare"),
    ("if(true AND true, 1, 2)", "Write and in small letters"),
    ("if(use not in [home], 1, 2)", "Put not before the whole condition"),
    ("if(use in home, 1, 2)", "Expected a list such as"),
    ("5%", "Write 5 percent"),
    ("max(0,044 * occupants, 1)", '"0,044" can be one number or two'),
    ("min(occupants, 1,200.5)", '"1,200" can be one number or two'),
    ("uses(use).2", "Expected an operator"),
    ("uses(use).", "Expected the name of a column"),
    ("1e999", "is too large"),
    ("occupant", "occupant is not defined. Did you mean occupants?"),
    ("Occupants", "Letter case matters: write occupants"),
    ("mix(1, 2)", "mix is not a function or a table. Did you mean"),
    ("occupants(1 + 2)", "Write * to multiply"),
    ("abs(1, 2)", "abs takes 1"),
    ("min(1)", "min takes 2 to 20"),
    ("width", "width is a length, but must be a pure number"),
    ("width + 1", "The units do not agree"),
    ("use * 2", "use is a label, but must be a number"),
    ("if(occupants, 1, 2)", "but must be true or false"),
    ("if(use has [home], 1, 2)", "but must be a set of labels"),
    ('if(use == "hom", 1, 2)', 'has no label "hom". Did you mean home?'),
    ("if(use in [shed], 1, 2)", 'has no label "shed"'),
    ("2^width", "An exponent must be a pure number"),
    ("2^101", "at most 100"),
    ("width^occupants", "has no fixed unit"),
    ("if(given(1), 1, 2)", "given takes the name"),
    ("if(everywhere(steps > 1), 1, 2)", "everywhere takes one condition"),
    ("steps", 'Add "per: flights"'),
    ("sum(occupants)", "exactly one list"),
    ("interpolate(steps, steps, steps)", "reads one point"),
    ("crowding(occupants)", "Look this table up as crowding(occupants).column"),
    ("crowding(occupants).facto", "has no column facto. Did you mean factor?"),
    ("handrails(occupants).count", "handrails takes a length"),
    ('uses("shed").per_person / width', 'uses has no label "shed"'),
    ("x + 1", "cycle: x needs x"),
]


@pytest.mark.parametrize(("formula", "words"), FORMULAS)
def test_a_faulty_formula(tmp_path, formula, words):
    write_overlay(tmp_path, f"rules:\n  x:\n    title: X\n    ref: R\n    formula: {formula}\n")
    assert_one_fault(tmp_path, "edition.yaml", 5 if "cycle" in words else 8, words)


X = "title: X, ref: R"
# An overlay's text, which starts on line 4; the line of the fault; and what is said.
DEFINITIONS = [
    ("rules:\n\tx: 1", 5, "Indent with spaces"),
    ("rules:\n  x: {title: X\n  y: 1", 5, "not valid YAML"),
    ("rules:\n  x: \x01", 5, "unprintable character (U+0001)"),
    ("---\nrules: {}", 5, "A second document"),
    ("topic: *other", 4, "has no anchor"),
    ("rules: {[a]: 1}", 4, "A key must be a plain name"),
    ("rules: {<<: text}", 4, "<< must be followed by an alias"),
    ("title: Again", 4, "title is repeated; it is also on line 2"),
    (f"rule:\n  x: {{{X}, formula: 1}}", 4, 'unknown key, "rule". Did you mean rules?'),
    ("rules:", 4, "rules is empty"),
    ("rules: [x]", 4, "rules must be a set of keys with values"),
    ("rules:\n  width:\n    at_leest: {}", 6, "Did you mean at_least?"),
    (f"rules:\n  x: {{{X}, formula: max(1, 2)}}", 5, "Quote text that holds a comma"),
    ("rules:\n  width: 44 in", 5, "Indent its keys under it"),
    ("rules:\n  width: {formula: [1]}", 5, "Quote it if it holds a colon or brackets"),
    ("rules:\n  width: {evidence: sure}", 5, 'not "sure"'),
    ("rules:\n  width:\n    at_least:\n      more: {ref: R}", 7, "lacks formula"),
    (f"rules:\n  a: {{{X}, formula: 1}}\n  2b: {{{X}, formula: 1}}", 6, "A name has letters, digits"),
    ("inputs:\n  x: {title: X, choices: []}", 5, "needs at least 1 entry"),
    ("inputs:\n  x: {title: X, per: [a, b, c]}", 5, "at most 2 entries"),
    ("settings:\n  colours: {}", 5, 'unknown key, "colours"'),
    (f"inputs:\n  x: {{title: X}}\nrules:\n  x: {{{X}, formula: 1}}", 7, "x is also defined at"),
    ("checks:\n  width: {require: true}", 5, "width is already under rules"),
    ("rules:\n  rail: remove", 5, "There is no rail to remove. Did you mean rails?"),
    ("rules:\n  width:\n    at_least: {pasage: remove}", 6, "no part pasage to remove. Did you mean passage?"),
    ("rules:\n  width:\n    at_most:\n      passage: {formula: 1 ft}", 7, "already names another part"),
    (f"rules:\n  x: {{{X}, formula: 1, cases: {{a: {{when: true, formula: 2}}}}}}", 5, "cannot also have formula"),
    (f"rules:\n  max: {{{X}, formula: 1}}", 5, "This name is reserved"),
    ("inputs:\n  units: {title: X}", 5, "This name is reserved"),
    ("lists:\n  hash: {}", 5, "This name is reserved"),
    ("rules:\n  x: {title: X}", 5, "has no formula and no cases"),
    ("rules:\n  widht: {formula: 1, ref: R}", 5, 'A new value needs a "title". Did you mean width?'),
    ("rules:\n  x: {title: X, formula: 1}", 5, "x cites no clause"),
    ("rules:\n  width: {formula: 1 ft}", 5, "width cites no clause"),
    ("rules:\n  width:\n    at_least:\n      passage: {formula: 1 ft}", 7, "width.passage cites no clause"),
    (f"rules:\n  x: {{{X}, formula: 1, default: 2}}", 5, "Only an input has a default"),
    (f"rules:\n  x: {{{X}, at_most: {{cap: {{formula: 1}}}}}}", 5, "bounds but no formula"),
    (f"rules:\n  x: {{{X}, cases: {{a: {{formula: 1}}, b: {{formula: 2}}}}}}", 5, "Only one case can do without"),
    (f"rules:\n  x: {{{X}, cases: {{a: {{formula: 1, refuse: No.}}}}}}", 5, "needs exactly one of"),
    (f"rules:\n  x: {{{X}, cases: {{a: {{formula: 1, when: occupants}}}}}}", 5, "Write a comparison"),
    (f"rules:\n  x: {{{X}, type: flag, formula: true, at_most: {{a: {{formula: 1}}}}}}", 5, "Only a number can"),
    (f"rules:\n  x: {{{X}, choices: [a], formula: '\"b\"'}}", 5, 'x has no label "b"'),
    (f"rules:\n  x: {{{X}, unit: s, formula: width, gives: s}}", 5, 'Add "takes"'),
    (f"rules:\n  x: {{{X}, formula: width, takes: {{width: s}}}}", 5, "cannot be taken in s"),
    (f"rules:\n  x: {{{X}, like: occupants}}", 5, '"like" must name a rule'),
    (f"rules:\n  x: {{{X}, unit: in, like: width, without: [pasage]}}", 5, "Did you mean passage?"),
    (f"rules:\n  x: {{{X}, formula: 1, only_with: nothing}}", 5, "There is no value named nothing"),
    ("rules:\n  width: {formula: rails * 1 ft, ref: R}", 5, "These rules form a cycle"),
    ("inputs:\n  x: {title: X, unit: fet}", 5, '"fet" is not a known unit'),
    ("inputs:\n  x: {title: X, unit: ft, si: kN}", 5, "do not measure the same thing"),
    ("inputs:\n  x: {title: X, min: few}", 5, '"few" is not a number'),
    ("inputs:\n  x: {title: X, min: 1, default: 0}", 5, "out of range"),
    ("inputs:\n  x: {title: X, per: flight}", 5, "There is no list named flight. Did you mean flights?"),
    ("inputs:\n  x: {title: X, choices_from: used}", 5, "There is no table named used"),
    ("lists:\n  flights: {order_by: occupants}", 9, "order_by must name a number"),
    ("lists:\n  all_uses: {rows_of: uses, item: use}", 5, "is taken"),
    ("tables:\n  t: {ref: R}", 5, 'A table needs "rows"'),
    ("tables:\n  t: {ref: R, rows: {column: a}, fields: {b: {}}}", 5, "Put them in tables/t.csv"),
    ("notices:\n  n: {about: width, when: true, ref: R}", 5, "exactly one of note, tip, warn, refuse or not_checked"),
    ("notices:\n  n: {about: width, when: true, note: N}", 5, "n cites no clause"),
    ('notices:\n  n: {about: width, when: true, note: "{widht}", ref: R}', 5, "Did you mean width?"),
    ("curves:\n  c: {x: occupants}", 5, "A curve needs"),
    ("curves:\n  c: {x: use, y: width, points: [1]}", 5, "must be single numbers"),
    ("main: [widht]", 4, "Did you mean width?"),
    ("include: [no/such]", 4, "There is no shipped folder"),
    ("include: [../up]", 4, "Name a shipped folder"),
    ("aliases: [7-16-s3]", 4, "The name 7-16-s3 is taken"),
]


@pytest.mark.parametrize(("text", "line", "words"), DEFINITIONS, ids=[row[2] for row in DEFINITIONS])
def test_a_faulty_definition(tmp_path, text, line, words):
    assert_one_fault(write_overlay(tmp_path, text + "\n"), "edition.yaml", line, words)


OTHER_FILES = [
    ("tables/use.csv", "use\n", 1, "No table is named use. Did you mean uses?"),
    ("tables/uses.csv", "kind,per_person\noffice,1\n", 1, "no header row with the column use"),
    ("tables/uses.csv", "use,per_persn\n", 1, "Did you mean per_person?"),
    ("tables/uses.csv", "use,per_person,per_person\noffice,1,1\n", 1, "is repeated"),
    ("tables/uses.csv", "use,per_person\noffice,1\noffice,1\n", 3, "is also on line 2"),
    ("tables/uses.csv", "use,per_person\noffice,0,3\n", 2, "a cell with no heading"),
    ("tables/uses.csv", "use,per_person\n,1\n", 2, "This row has no use"),
    ("tables/uses.csv", "use,per_person\nofice,1\n", 2, "lacks tallest_riser. Fill it in. Did you mean office?"),
    ("tables/uses.csv", "use,per_person\noffice,30\n", 2, "out of range"),
    ("tables/uses.csv", "use,per_person\noffice,1 kip\n", 2, "must be a length"),
    ("tables/uses.csv", "use;per_person\noffice;01. Mai\n", 2, "Excel made a date"),
    ("tables/uses.csv", "use,per_person\noffice,#VALUE!\n", 2, "Excel made a date or an error"),
    ("tables/uses.csv", 'use,per_person\n"office,1\n', 2, "open quote"),
    ("tables/uses.csv", "use,evidence\noffice,sure\n", 2, 'The evidence "sure"'),
    ("tables/uses.csv", "use,remove\nshed,yes\n", 2, "no such row to remove"),
    ("tables/uses.csv", "use,remove\nhome,perhaps\n", 2, "neither true nor false"),
    ("tables/uses.csv", b"PK\x03\x04\x14\x00\x00\x00\x08" + b"\x90\x81" * 30, 0, "Save it as UTF-8"),
    ("tables/uses.xlsx", "", 0, "Save the table as tables/uses.csv"),
    ("tables/uses.csv.txt", "", 0, "Save the table as tables/uses.csv"),
    ("uses.csv", "use,per_person\noffice,1\n", 0, "Save the table as tables/uses.csv"),
    ("tables/handrails.csv", "width,count\nwide,1\n", 2, "is not a band"),
    ("tables/handrails.csv", "width,count\n9 < w < 8,1\n", 2, "is empty"),
    ("tables/handrails.csv", "width,count\n100 <= w,4\n", 2, "overlap"),
    ("tables/handrails.csv", "width,count,remove\n88.0 <= w,,yes\n88.0 < w,3\n", 3, "leave a gap"),
    ("clauses.csv", "name,clause\n", 1, "The header must be"),
    ("clauses.csv", "provision,ref\nwidht,R\n", 2, "Did you mean width?"),
    ("clauses.csv", "provision,ref\nwidth,R\nwidth,R\n", 3, "also on line 2"),
    ("clauses.csv", "provision,ref\nwidth,Sec. 1, 2\n", 2, "a cell with no heading"),
    ("clauses.csv", "provision,ref,evidence\nwidth,R,sure\n", 2, 'The evidence "sure"'),
    ("clauses.csv", "provision,ref\nwidth,2-Dec\n", 2, "Excel made a date"),
    ("stair.yaml", "name: A stair\nuse: office\n", 1, "This is not a rule file"),
    ("more.yaml", "- a list\n", 1, "must be a set of keys"),
]


@pytest.mark.parametrize(("name", "text", "line", "words"), OTHER_FILES, ids=[row[3] for row in OTHER_FILES])
def test_a_faulty_file(tmp_path, name, text, line, words):
    assert_one_fault(write_overlay(tmp_path, files={name: text}), Path(name).name, line, words)


def test_points_out_of_order(tmp_path):
    table = "occupants,factor\n100,1\n500,1.5\n300,1.2\n"
    write_edition(write_overlay(tmp_path) / "stairs-1", {"tables/crowding.csv": table})
    assert_one_fault(tmp_path, "crowding.csv", 4, "out of order")


@pytest.mark.parametrize(("extends", "words"), [("stair-1", "Did you mean stairs-1?"), ("ours", "in a circle")])
def test_a_faulty_parent(tmp_path, extends, words):
    assert_one_fault(write_overlay(tmp_path, extends=extends), "edition.yaml", 3, words)


def test_all_faults_come_at_once_though_a_file_cannot_be_read(tmp_path):
    files = {
        "a.yaml": "inputs:\n  lost: {title: Lost\n",
        "b.yaml": f"colour: red\nrules:\n  y: {{{X}, formula: lost}}\n  z: {{{X}, formula: width}}\n",
        "tables/uses.csv": 'use,per_person\n"office\n',
        "tables/crowding.csv": "occupants,factor\n300,12\n",
    }
    write_overlay(tmp_path, f"rules:\n  p: {{{X}, formula: q}}\n  q: {{{X}, formula: p}}\n", files)
    places = [(Path(fault.place.file).name, fault.place.line) for fault in faults_of(tmp_path)]
    assert places[:3] + places[4:] == [
        ("a.yaml", 2),
        ("b.yaml", 1),
        ("b.yaml", 4),
        ("crowding.csv", 2),
        ("uses.csv", 2),
    ]
    assert places[3][0] == "edition.yaml"


def test_a_faulty_edition_gives_no_number_even_where_the_fault_is_not_reached(tmp_path):
    write_overlay(tmp_path, files={"tables/uses.csv": "use,per_person\nhome,30\n"})
    with pytest.raises(InputError, match="uses.csv:2"):
        seismicode.calculate({"use": "office", "occupants": 9}, "ours", data=tmp_path)


WORDS = re.split(r"(\w+)", EDITION)
STRANGERS = ["", "[]", "{}", "[a, b]", "remove", "true", "0", "-1", "x: y", "text", "set", "like", "key", "columns"]


@settings(max_examples=150)
@given(st.integers(0, len(WORDS) // 2 - 1), st.sampled_from(WORDS[1::2] + STRANGERS * 10))
def test_any_slip_in_an_edition_gives_an_answer_or_a_fault(tmp_path_factory, position, word):
    text = "".join([*WORDS[: 2 * position + 1], word, *WORDS[2 * position + 2 :]])
    folder = write_edition(tmp_path_factory.mktemp("slip"), FILES | {"edition.yaml": text})
    building = {"use": "office", "occupants": 200, "flights": [{"rise": "7 ft", "steps": 12}]}
    try:
        assert seismicode.calculate(building, "stairs-1", data=folder).to_dict()["status"] == "ok"
    except InputError as error:
        assert all(fault.text for fault in error.faults)
