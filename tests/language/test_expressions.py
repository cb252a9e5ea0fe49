"""The expression language, from tables: each formula is a rule of a small edition, with what it must give."""

import json
from typing import NamedTuple

import pytest

from seismicode.comparing.evaluating import evaluate
from seismicode.editions.catalog import Catalog
from seismicode.files.faults import Unreadable
from seismicode.language.arrays import Gap, State
from seismicode.language.functions import FUNCTIONS
from seismicode.language.list_functions import LIST_FUNCTIONS
from seismicode.language.math_functions import MATH_FUNCTIONS
from seismicode.language.quantities import expressed_in
from seismicode.language.syntax import PRECEDENCE, parse, walk
from seismicode.readers.building.file import read_building
from stair_code import write_edition

BASE = """
id: sums
title: Sums
lists:
  rows: {item: row, order_by: z}
  posts: {item: post}
  absent: {item: thing}
tables:
  keyed:
    rows: {column: grade}
    fields: {limit: {unit: ft}}
    markers: {NL: {unlimited: true}, NP: {not_permitted: "No."}, NA: {not_applicable: None.}}
    ref: T
  banded: {rows: {column: x, by: band}, fields: {y: {}}, ref: T}
  grid: {rows: {column: grade}, columns: {by: interpolation}, ref: T}
inputs:
  two: {title: x, default: 2}
  zero: {title: x}
  span: {title: x, unit: ft}
  grade: {title: x, choices: [low, mid, high, top, odd]}
  traits: {title: x, type: set, choices: [a, b, c]}
  u: {title: x}
  v: {title: x}
  ranged: {title: x, min: 4, max: 16}
  maybe: {title: x, type: flag}
  z: {title: x, per: rows}
  w: {title: x, per: rows}
  part: {title: x, per: rows}
  p: {title: x, per: posts}
  q: {title: x, per: absent}
rules:
  na: {title: x, ref: R, cases: {all: {not_applicable: None.}}}
  np: {title: x, ref: R, cases: {all: {not_permitted: "No."}}}
  refused: {title: x, ref: R, cases: {all: {refuse: "No."}}}
"""
TABLES = {
    "tables/keyed.csv": "grade,limit\nlow,NL\nmid,10\nhigh,NP\ntop,NA\n",
    "tables/banded.csv": "x,y\n0 <= x < 0.2,1\n0.2 <= x <= 0.3,2\n0.3 < x,3\n",
    "tables/grid.csv": "grade,<=1,2,>=4\nlow or mid,10,20,0\n",
}
BUILDING = {
    "zero": 0,
    "span": "10 ft",
    "grade": "mid",
    "traits": ["a", "c"],
    "rows": [{"z": 4, "w": 5}, {"z": 1, "w": 10, "part": 7}, {"z": 2, "w": 30}],
    "posts": [{"p": 1}, {"p": 100}],
}
NA, NP, REFUSED = State.NOT_APPLICABLE, State.NOT_PERMITTED, State.REFUSED


class Unknown(NamedTuple):
    """A flag that is not decided, for want of `names`."""

    names: set


# A number, a flag or a label; a set of the missing inputs; a state; a list by row; or (number, unit).
FORMULAS = [
    ("1 + 2 * 3", 7), ("(1 + 2) * 3", 9), ("10 - 4 - 3", 3), ("24 / 4 / 2", 3), ("2 / 4 * 3", 1.5),
    ("2^3", 8), ("2 ** 3", 8), ("2^3^2", 512), ("-2^2", -4), ("2^-1 * 3", 1.5), ("4 - -two", 6), ("9^0.5", 3),
    ("3^two", 9), (".5 + 1. + 1e-1", 1.6), ("6 − 2 × two", 2), ("5 percent", 0.05), ("0.4 g", 0.4),
    ("span + 6 in", (10.5, "ft")), ("span^2", (100, "ft^2")), ("span / (1 m)", 3.048), ("span", (3048, "mm")),
    ("span * 2 kip", (20, "kip*ft")), ("span / 2 ft/s", (5, "s")), ("sqrt(span * 40 ft)", (20, "ft")),
    ("100 psf * span^2", (10, "kip")),
    ("min(3, two, 5)", 2), ("max(3, two, 5)", 5), ("max(span, 4 m)", (4, "m")), ("abs(-two)", 2), ("sqrt(16)", 4),
    ("if(two > 1, 10, 20)", 10), ("if(two > 3, 10, 20)", 20),
    ("1 < two", True), ("two < 2", False), ("two <= 2", True), ("two > 2", False), ("two >= 2", True),
    ("two == 2", True), ("two != 2", False), ("two ≥ 3", False), ("1 < two <= 2", True), ("1 < 3 < two", False),
    ("span == 120 in", True), ("not two > 1", False), ("true or true and false", True),
    ("not false and false", False), ("(two > 1) == true", True),
    # Labels are in their declared order, not the alphabet's.
    ('grade == "mid"', True), ("grade != 'mid'", False), ('grade < "high"', True), ('grade >= "high"', False),
    ("grade in [low, mid]", True), ("not grade in [low, top]", True), ('max(grade, "high")', "high"),
    ('min(grade, "high")', "mid"), ('if(two > 3, grade, "top")', "top"),
    ("traits has [b]", False), ("traits has [b, c]", True),
    # Float error never moves a value across a threshold, and a real difference always does.
    ("0.1 + 0.2 == 0.3", True), ("0.1 + 0.2 > 0.3", False), ("0.1 + 0.2 <= 0.3", True), ("0.1 + 0.2 != 0.3", False),
    ("2 / 3 * 0.3 >= 0.2", True), ("2 / 3 * 0.3 < 0.2", False), ("-(0.1 + 0.2) >= -0.3", True),
    ("0.2 - 1e-9 < 0.2", True), ("banded(2 / 3 * 0.3).y", 2), ("banded(0.1 + 0.2).y", 2),
    ("banded(0.2 - 1e-9).y", 1), ("banded(0.3 + 1e-9).y", 3),
    ("ln(two)", 0.693147), ("log10(1000)", 3), ("exp(two)", 7.389056), ("log10(span / 1 in)", 2.079181),
    ("exp(-1000)", 0), ("ln(zero)", REFUSED), ("log10(-two)", REFUSED), ("exp(1000)", REFUSED), ("ln(u)", {"u"}),
    ("ln(z)", [0, 0.693147, 1.386294]),
    # Through computed points: the ends hold, and only the points on either side are needed.
    ("linear(1.5, 1, 10, two, 20, 4, 0)", 15), ("linear(3.5, 1, 10, two, 20, 4, 0)", 5),
    ("linear(-9, 1, 10, two, 20)", 10), ("linear(9, 1, 10, two, 20)", 20), ("linear(-3, -4, 1, -two, 2)", 1.5),
    ("linear(span, 60 in, 1 kip, 15 ft, 3000 lb)", (2, "kip")), ("linear(zero, 0, 1, 1, u)", 1),
    ('linear(keyed("low").limit, 1 ft, 1, 2 ft, 7)', 7), ("linear(z, 1, 0, 3, w)", [0, 15, 5]),
    ("linear(two, 0, 0, z + 1, 30)", [30, 20, 12]), ("linear(z, 1, 7, two, 8, 3, 9, 5, 10)", [7, 8, 9.5]),
    ("linear(1.5, 1, 10, 2, 20, 3, u)", 15), ("linear(1.5, 1, 10, 2, 20, u, refused)", 15),
    ("linear(2.5, u, na, 2, 20, 3, 30)", 25), ("linear(two, 1, u, 2, 20, 3, v)", 20),
    ("linear(0.1 + 0.2, 0, u, 0.3, 20, 3, v)", 20), ("linear(2 / 3 * 0.3, 0, u, 0.2, 20, 3, v)", 20),
    ("linear(1.5, 1, u, 2, v)", {"u", "v"}), ("linear(2.5, 1, 10, 2, 20, u, 30)", {"u"}),
    ("linear(0, u, 10, 2, 20)", {"u"}), ("linear(u, 1, 10, 2, 20)", {"u"}), ("linear(1.5, 1, 10, 2, np)", NP),
    ("linear(1, 1, 10, 3, 20, two, 30)", REFUSED), ("linear(1, 1, 10, 2, 20, two, 30)", REFUSED),
    ("linear(0, 3, 10, u, 20, two, 30)", REFUSED),
    # Tables.
    ("keyed(grade).limit", (10, "ft")), ('unlimited(keyed("low").limit)', True),
    ("unlimited(keyed(grade).limit)", False), ('span < keyed("low").limit', True),
    ('keyed("high").limit / span', NP), ('keyed("top").limit / span', NA), ("banded(-1).y", REFUSED),
    ('keyed(max(grade, "odd")).limit / span', REFUSED), ("banded(u).y", {"u"}),
    ("grid(grade, 1.5)", 15), ("grid(grade, 3.5)", 5), ("grid(grade, -9)", 10), ("grid(grade, 99)", 0),
    # What is lacking is never zero. Missing inputs add up, and the graver state wins.
    ("u * 0", {"u"}), ("u + v", {"u", "v"}), ("max(u, 1)", {"u"}), ("u + na", NA), ("na + np", NP),
    ("np + refused", REFUSED), ("1 / zero", REFUSED), ("zero / zero", REFUSED), ("sqrt(-two)", REFUSED),
    ("(-two)^0.5", REFUSED), ("10^(two * 200)", REFUSED), ("if(two > 1, 5, 1 / zero)", 5), ("if(two > 1, 5, u)", 5),
    ("if(maybe, 1, 2)", {"maybe"}),
    # Three-valued logic.
    ("maybe and false", False), ("false and maybe", False), ("maybe and true", Unknown({"maybe"})),
    ("true and maybe", Unknown({"maybe"})), ("maybe or true", True), ("true or maybe", True),
    ("maybe or false", Unknown({"maybe"})), ("false or maybe", Unknown({"maybe"})), ("not maybe", Unknown({"maybe"})),
    ("maybe or u > 1", Unknown({"maybe", "u"})), ("maybe and u > 1", Unknown({"maybe", "u"})),
    ("ranged >= 4", True), ("20 < ranged", False), ("ranged > 4", Unknown({"ranged"})),
    ("given(span)", True), ("given(two)", False), ("given(u)", False), ("given(rows)", True), ("given(absent)", False),
    ("known(two)", True), ("known(u + 1)", False), ("known(na)", False), ("known(np)", False),
    ("if(known(refused), 1, 2)", REFUSED), ("everywhere(two > 1)", True), ("everywhere(maybe)", Unknown({"maybe"})),
    # Lists: the rows are sorted by z, so w is 10, 30, 5.
    ("sum(w)", 45), ("sum(w, z > 1)", 35), ("sum(w, z > 9)", 0), ("largest(w)", 30), ("largest(z, w > 6)", 2),
    ("smallest(w)", 5), ("smallest(w, z < 4)", 10), ("largest(w, z > 9)", REFUSED), ("count(rows)", 3),
    ("count(w >= 10)", 2), ("any(w > 20)", True), ("any(w > 30)", False), ("all(w >= 5)", True), ("all(w > 5)", False),
    ("sum(part)", {"part"}), ("sum(part, given(part))", 7), ("any(part > 1)", True), ("all(part > 9)", False),
    ("all(part > 1)", Unknown({"part"})), ("sum(q)", {"absent"}),
    ("w / sum(w) * 45", [10, 30, 5]), ("sum_above(w)", [45, 35, 5]), ("difference(z)", [1, 1, 2]),
    ("above(w, 0)", [30, 5, 0]), ("below(w, -1)", [-1, 10, 30]), ("sum(w * p)", [1010, 3030, 505]),
    ("if(given(part), part, 0)", [7, 0, 0]),
    ("as_given(span) == span", True), ("as_given(two)", {"two"}),
    ("largest_above(w)", [30, 30, 5]), ("smallest_above(w * z)", [10, 20, 20]), ("least_everywhere(two)", 2),
    ("at_first(w)", 10), ("at_first(w, z > 1)", 30), ("at_first(w, z > 9)", REFUSED), ("at_first(part)", 7),
    ("at_first(w, part > 1)", 10), ("at_first(w, part > 9)", {"part"}), ("first_above(w, z >= 2)", [30, 30, 5]),
    ("first_above(z, w < 9)", [4, 4, 4]), ("first_above(w, z > 0)", [10, 30, 5]), ("least_everywhere(u)", {"u"}),
    ("interpolate(z, w, 3)", 17.5), ("interpolate(z, w, 1)", 10), ("interpolate(z, w, 4.1)", REFUSED),
]  # fmt: skip


def case(when, formula):
    return {"when": when, "formula": formula}


RULES = [
    ({"cases": {"a": case("two < 2", "1"), "b": case("two >= 2", "2")}}, 2),
    ({"cases": {"rest": {"formula": "1"}, "b": case("two >= 2", "2")}}, 2),
    ({"cases": {"rest": {"formula": "1"}, "b": case("two > 2", "2")}}, 1),
    ({"cases": {"a": case("two < 2", "1"), "b": case("two > 2", "2")}}, "No case of"),
    ({"cases": {"a": case("two <= 2", "1"), "b": case("two >= 2", "1")}}, "Two cases of"),
    ({"cases": {"a": case("0.1 + 0.2 <= 0.3", "1"), "b": case("0.1 + 0.2 > 0.3", "2")}}, 1),
    ({"cases": {"rest": {"formula": "1"}, "b": case("maybe", "2")}}, {"maybe"}),
    ({"cases": {"a": case("two == 2", "1"), "b": case("maybe", "2")}}, 1),
    ({"cases": {"a": case("two == 2", "1"), "b": case("two == 3", "u")}}, 1),
    ({"cases": {"a": case("z < 2", "w"), "b": case("z >= 2", "-w")}, "per": "rows"}, [10, -30, -5]),
    ({"formula": "5", "at_most": {"cap": {"formula": "4"}}}, 4),
    ({"formula": "5", "at_most": {"cap": case("two > 2", "4")}}, 5),
    ({"formula": "5", "at_least": {"floor": {"formula": "3"}}, "at_most": {"cap": {"formula": "1"}}}, 3),
    ({"formula": "5", "at_most": {"cap": case("maybe", "4")}}, {"maybe"}),
    ({"formula": "5", "at_least": {"floor": {"formula": "u"}}}, {"u"}),
    ({"formula": "u", "not_applicable": {"when": "two == 2", "text": "None."}}, NA),
    ({"formula": "5", "not_applicable": {"when": "maybe", "text": "None."}}, {"maybe"}),
    ({"formula": "0.5 * span^0.5", "takes": {"span": "in"}, "gives": "s", "unit": "s"}, (0.5 * 120**0.5, "s")),
    ({"like": "r0", "with": {"two": "two - 1"}}, 1),
    ({"like": "r10", "without": ["cap"]}, 5),
]


def declared(formula, expected):
    if isinstance(expected, bool | Unknown):
        return {"formula": formula, "type": "flag"}
    if isinstance(expected, str):
        return {"formula": formula, "choices": ["low", "mid", "high", "top", "odd"]}
    unit = {"unit": expected[1]} if isinstance(expected, tuple) else {}
    return {"formula": formula, **unit, **({"per": "rows"} if isinstance(expected, list) else {})}


@pytest.fixture(scope="module")
def catalog(tmp_path_factory):
    rules = {f"f{i}": declared(*row) for i, row in enumerate(FORMULAS)}
    rules |= {f"r{i}": rule for i, (rule, _) in enumerate(RULES)}
    text = json.dumps({"rules": {name: {"title": "x", "ref": "R", **rule} for name, rule in rules.items()}}, indent=1)
    return Catalog(write_edition(tmp_path_factory.mktemp("sums"), {"edition.yaml": BASE, "all.yaml": text, **TABLES}))


def traces(catalog, building):
    return [result.trace for result in evaluate(read_building(building, catalog), catalog, "sums", "two", None)]


@pytest.fixture(scope="module")
def trace(catalog):
    return traces(catalog, BUILDING)[0]


def assert_gives(items, expected):
    if isinstance(expected, set | Unknown):
        assert (items[0].state, items[0].names) == (State.MISSING, getattr(expected, "names", expected))
    elif isinstance(expected, State):
        assert isinstance(items[0], Gap)
        assert items[0].state == expected
    elif isinstance(expected, tuple):
        assert expressed_in(items[0], expected[1]) == pytest.approx(expected[0])
    elif isinstance(expected, bool | str):
        assert [(type(item), item) for item in items] == [(type(expected), expected)]
    else:
        assert items == pytest.approx(expected if isinstance(expected, list) else [expected])


@pytest.mark.parametrize("row", range(len(FORMULAS)), ids=[formula for formula, _ in FORMULAS])
def test_formula(trace, row):
    assert_gives(trace.items_of(f"f{row}"), FORMULAS[row][1])


@pytest.mark.parametrize("row", range(len(RULES)))
def test_cases_and_bounds(trace, row):
    items, expected = trace.items_of(f"r{row}"), RULES[row][1]
    if isinstance(expected, str):
        assert items[0].state == REFUSED
        assert expected in items[0].text
        assert "all.yaml:" in items[0].text
    else:
        assert_gives(items, expected)


@pytest.mark.parametrize(("other", "expected"), [(2, True), (1, False)])
def test_everywhere_looks_at_every_direction(catalog, other, expected):
    name = f"f{FORMULAS.index(('everywhere(two > 1)', True))}"
    found = traces(catalog, {"directions": {"X": {"two": 2}, "Y": {"two": other}}})
    assert [trace.items_of(name) for trace in found] == [[expected], [expected]]


def test_least_everywhere_looks_at_every_direction(catalog):
    name = f"f{FORMULAS.index(('least_everywhere(two)', 2))}"
    found = traces(catalog, {"directions": {"X": {"two": 3}, "Y": {"two": 1.5}}})
    assert [trace.items_of(name) for trace in found] == [[1.5], [1.5]]


def test_the_table_has_every_operator_and_function():
    nodes = [node for formula, _ in FORMULAS for node in walk(parse(formula))]
    used = {getattr(node, key, "") for node in nodes for key in ("op", "name")}
    assert {*PRECEDENCE, *FUNCTIONS, *MATH_FUNCTIONS, *LIST_FUNCTIONS} <= used


def test_the_reference_has_every_function(examples):
    text = (examples.parent / "docs/rule-format.md").read_text(encoding="utf-8")
    assert [name for name in (*FUNCTIONS, *MATH_FUNCTIONS, *LIST_FUNCTIONS) if f"`{name}(" not in text] == []


@pytest.mark.parametrize(
    ("formula", "words"),
    [
        ("ln(span)", "ln takes a pure number, but span is a length"),
        ("exp(maybe)", "must be a number"),
        ("linear(two, 1, 10)", "linear takes 5 to 41 values"),
        ("linear(two, 1, 10, 2, 20, 3)", "two values for each point"),
        ("linear(span, 1, 10, 2, 20)", "span is a length, but 1 is a pure number"),
        ("linear(two, 1, span, 2, 20)", "span is a length, but 20 is a pure number"),
    ],
)
def test_a_function_checks_its_arguments(catalog, formula, words):
    with pytest.raises(Unreadable, match=words):
        catalog.load("sums").compile(parse(formula), ())


def test_a_value_may_have_the_name_of_a_mathematical_function(tmp_path):
    rules = "inputs: {ln: {title: Clear span}}\nrules: {y: {title: Y, formula: ln / ln(exp(4)), ref: R}}"
    catalog = Catalog(write_edition(tmp_path, {"edition.yaml": f"id: spans\ntitle: Spans\n{rules}"}))
    (result,) = evaluate(read_building({"ln": 100}, catalog), catalog, "spans", "y", None)
    assert result.trace.items_of("y") == pytest.approx([25])
