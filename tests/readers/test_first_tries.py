"""Files as engineers type them after a glance at the README: each gives an answer, or a message that leads to one."""

import pytest
import yaml
from jsonschema import Draft202012Validator

import seismicode
from seismicode import InputError
from seismicode.editions.catalog import Catalog
from seismicode.maintain.editor import building_schema
from seismicode.readers.building.keys import Keys, names_by_word

SITE = "risk_category: II\nsite_class: C\nSs: 1.5\nS1: 0.6\n"
FRAME = SITE + "system: SMF\n"
SIZED = FRAME + "hn: 40 ft\nW: 1000 kip\n"
HOUSE = f"""{SITE}system: wood shear walls
levels:
  - {{name: 2nd Floor, height: 10 ft, weight: 45 kips}}
  - {{name: Roof, height: 9 ft, weight: 30 kips}}
"""
JOINT = """standard: AISC 341-16
system: SMF
beam: W24x76
column: W14x176
span: 30 ft
connection: RBS
Pu: 400 kip
"""
OFFICE = """Code: ASCE 7-16
Firm: Acme
procedure: ELF
units: imperial
Risk Category: Category II
Site Class: Site Class C
SS: 1.5
S_1: 0.6
LFRS: {X: SMF, Y: steel buckling restrained braced frames}
period: {x: 0.5, y: 0.4}
stories:
  - {Level: Roof, Story Height: 12, Wt: 400, elastic_drift: {X: 0.2 in, Y: 0.1 in}}
  - {Level: L2, Story Height: 14, Wt: 500, elastic_drift: {X: 0.3 in, Y: 0.15 in}}
"""
OFFICE_IN_FULL = f"""{SITE}
levels: [{{name: L2, elevation: 14 ft, weight: 500 kip}}, {{name: Roof, elevation: 26 ft, weight: 400 kip}}]
directions:
  X: {{system: SMF, T_analysis: 0.5, levels: {{name: [L2, Roof], elastic_drift: [0.3 in, 0.2 in]}}}}
  Y: {{system: BRBF, T_analysis: 0.4, levels: {{name: [L2, Roof], elastic_drift: [0.15 in, 0.1 in]}}}}
"""


@pytest.fixture
def calc(write):
    return lambda text, edition="7-16", **options: seismicode.calculate(write("b.yaml", text), edition, **options)


def refusal(calc, text, edition="7-16"):
    with pytest.raises(InputError) as caught:
        calc(text, edition)
    return str(caught.value)


def feet(result):
    return list(result["hx"].m_as("ft"))


@pytest.mark.parametrize("direction", ["X", "Y"])
def test_every_habit_at_once_gives_the_answer_of_the_long_form(calc, direction):
    typed, full = calc(OFFICE, None, direction=direction), calc(OFFICE_IN_FULL, direction=direction)
    assert [row for row in typed.records() if row["name"] != "info"] == [
        row for row in full.records() if row["name"] != "info"
    ]


def test_the_editors_schema_takes_the_habits():
    validator = Draft202012Validator(building_schema(Catalog()))
    for text in (HOUSE, JOINT, OFFICE, "system: [SMF, SCBF]", "levels: {Roof: {story_height: 9 ft}}"):
        assert [error.message[:200] for error in validator.iter_errors(yaml.safe_load(text))] == []
    assert not any(validator.is_valid(slip) for slip in ({"Sss": 1}, {"levels": [{"wieght": 1}]}, {"Ss": [1]}))


@pytest.mark.parametrize(
    ("levels", "expected"),
    [
        ("[{name: L2, story_height: 14 ft}, {name: Roof, story_height: 12 ft}]", [14, 26]),
        ("[{name: Roof, story_height: 12 ft}, {name: L2, story_height: 14 ft}]", [14, 26]),
        ("[{name: L2, height: 10 ft}, {name: Roof, height: 9 ft}]", [10, 19]),
        ("[{name: L2, height: 10 ft}, {name: Roof, height: 19 ft}]", [10, 19]),
        ("[{name: Ground, story_height: 0 ft}, {name: Roof, story_height: 9 ft}]", [9]),
        ("[{name: L2, story_height: 14 ft}, {name: L3, story_height: 12 ft}]\nbase_elevation: 100 ft", [14, 26]),
        ("{name: [L2, Roof], story_height: [14 ft, 12 ft]}", [14, 26]),
        ("{Roof: {height: 9 ft}, L2: {height: 10 ft}}", [10, 19]),
    ],
)
def test_heights_become_elevations(calc, levels, expected):
    assert feet(calc(f"levels: {levels}", only="hx")) == pytest.approx(expected)


def test_a_later_layer_may_change_one_story_height(calc):
    assert feet(calc(HOUSE + "editions: {7-16: {levels: [{name: 2nd Floor, height: 12 ft}]}}")) == [12, 21]


@pytest.mark.parametrize(
    ("levels", "words"),
    [
        ("[{name: L2, story_height: 10 ft}, {name: Roof, story_height: 20 ft}]", 'give them the key "elevation"'),
        ("[{name: L2, elevation: 10 ft, story_height: 14 ft}, {name: Roof, elevation: 20 ft}]", "disagree"),
    ],
)
def test_doubtful_heights_get_a_warning(calc, levels, words):
    notices = calc(f"levels: {levels}", only="hx").notices
    assert [notice.level for notice in notices if words in notice.text] == ["warning"]


@pytest.mark.parametrize(
    ("lines", "words"),
    [
        ("levels: [{name: L2, height: 10 ft}, {name: Roof, height: 12 ft}]", '"story_height" or "height_above_base"'),
        ("levels: [{name: A, story_height: 10 ft}, {name: B, story_height: 12 ft}]", "which level is at the top"),
        ("levels: [{name: L2, story_height: 10 ft}, {name: Roof, weight: 1 kip}]", "no height for level Roof"),
        ("levels: [{name: Roof, story_height: [1]}]", "not a number"),
        ("levels: [{name: Roof, story_height: 0 ft}]", "No level is above the base"),
        ("units: si\nlevels: [{name: Roof, elevation: 3, mass: 640}]", "mass has no unit"),
        ("levels: [{name: Roof, elevation: 9 ft, R: 5}]", 'give the level its "system"'),
        ("period: 1\nT_analysis: 1", "T_analysis and period are two names"),
        ("SS: 1.4", "SS and Ss are two names"),
        ("edition: 7-16\ncode: IBC 2021", "code and edition are two names"),
        ("period: {X: 1}\ndirections: {X: {period: 2}}", "given twice for the direction X"),
        ("period: {X: 1}\nrho: {NS: 1}", "by the same names"),
        ("TL: {7-16: 8, 7-22: 12}", 'under "editions:"'),
        ("height: 40 ft", "Did you mean hn"),
        ("drift_limits: 1\nperiode: 1", "Did you mean period"),
        ("system_x: SMF", "system: {X: ..., Y: ...}"),
        ("site: {TL: 8}", "move the keys under it"),
        ("components: [{type: RTU, weight: 500 lb, height: 9 ft}]", "Did you mean z"),
        ("T: auto", "leave it out"),
        ("wind_speed: 110 mph", "Wind loads are out of scope"),
        ("procedure: simplified", "simplified procedure (Sec. 12.14) is out of scope"),
        ("method: modal", "Modal analysis is out of scope"),
        ("structure_type: storage tank", "Nonbuilding structures"),
        ("dampers: viscous", "Damping systems"),
    ],
)
def test_a_message_leads_to_the_remedy(calc, lines, words):
    assert words in refusal(calc, f"{SIZED}{lines}\n")


def test_height_is_not_taken_for_a_misspelled_weight():
    edition = Catalog().load("7-16")
    assert "weight" not in Keys(edition).explain("height", "9 ft")
    assert "weight" not in Keys(edition, "frames").explain("height", "9 ft")


def test_keys_that_differ_only_by_case_must_be_exact():
    keys = Keys(Catalog().load("341-16"))
    assert [keys.meant(key) for key in ("Ry", "ry", "RY", "R", "fy")] == ["Ry", "ry", None, None, "Fy"]


def test_no_shipped_key_is_taken_for_another_by_a_sibling_edition():
    catalog = Catalog()
    for id in ("7-05", "7-22", "341-05", "341-22"):
        keys = Keys(catalog.load(id))
        theirs = {key for other in catalog.siblings(id) for key in Keys(catalog.load(other)).declared}
        assert {key for key in theirs if keys.meant(key) not in (key, None)} == set()
        assert names_by_word(keys.edition, "aliases").keys().isdisjoint(names_by_word(keys.edition, "hints"))


def test_a_key_of_ones_own_edition_is_no_alias(write, tmp_path):
    (tmp_path / "ours").mkdir()
    own = "id: ours\ntitle: Ours\nformat: 2\nextends: 7-16\ninputs: {period: {title: Return period}}\n"
    (tmp_path / "ours" / "edition.yaml").write_text(own, encoding="utf-8")
    comparison = seismicode.compare(write("b.yaml", SIZED + "period: 475"), ["7-16", "ours"], data=tmp_path / "ours")
    assert [result["T"].m_as("s") for result in comparison] == pytest.approx([0.028 * 40**0.8] * 2)


def test_a_file_with_no_edition_gets_one_message_with_all_its_faults(calc):
    first, second = refusal(calc, HOUSE.replace("wood shear walls", "tilt-up"), None).splitlines()
    assert "b.yaml:5: system" in first
    assert '"edition: 7-16"' in second
    assert second.endswith("suit 7-05, 7-10 and 7-16.")  # 7-22 would need SMS and SM1


def test_a_steel_file_is_told_the_steel_editions(calc, write):
    unnamed = JOINT.partition("\n")[2]
    assert "341-05, 341-10, 341-16 and 341-22" in refusal(calc, unnamed, None)
    with pytest.raises(InputError, match=r"(?s)341-05,341-10,341-16,341-22.*member .* is missing"):
        seismicode.compare(write("b.yaml", unnamed))


def test_the_steel_joint_answers_once_it_has_what_its_message_asks(calc, write):
    assert [line.split()[1] for line in refusal(calc, JOINT, None).splitlines()] == ["member", "material"]
    comparison = seismicode.compare(write("b.yaml", JOINT + "member: joint\ngrade: A992\n"))
    assert [result.edition for result in comparison] == ["341-05", "341-10", "341-16", "341-22"]
    assert comparison["341-16"]["column_section"] == "W14X176"
    assert any("taken as the beam's" in notice.text for notice in comparison["341-16"].notices)


def test_equipment_is_a_list_of_components_at_the_top_level(calc):
    item = "equipment: [{tag: RTU-1, type: rooftop unit, weight: 1000 lb, z: 30 ft}]"
    result = calc(f"risk_category: II\nSDS: 1.0\nmean roof height: 30 ft\n{item}", only="Fp")
    assert result["Fp"].m_as("lbf") == pytest.approx([0.4 * 2.5 * 1.0 * 1000 * (1 + 2) / 6])


def test_a_slip_on_every_level_is_reported_once(calc):
    levels = "".join(f"  - {{name: L{n}, elevation: {10 * n}, weight: 900}}\n" for n in (1, 2, 3))
    (line,) = refusal(calc, f"{FRAME}levels:\n{levels}").splitlines()
    assert '"units: us"' in line
    assert line.endswith("lines 8 and 9.")


BRACE = """code: AISC 341-16
system: SCBF
brace:
  section: HSS6x6x1/2
  material: A500 Gr. C
  length: 18 ft
  K: 1.0
"""
WALL = """wall_anchorage:
  wall_weight: 100 psf
  tributary_height: 18 ft
  anchor_spacing: 4 ft
  diaphragm_span: 150 ft
"""


def test_keys_nested_under_an_alias_are_led_out_in_one_message(write):
    with pytest.raises(InputError) as raised:
        seismicode.calculate(write("brace.yaml", BRACE))
    assert "move the keys under it out" in str(raised.value)
    assert "give Lc, which is K times its length" in str(raised.value)


def test_one_entry_may_be_written_without_its_dash(write):
    result = seismicode.calculate(write("wall.yaml", f"risk_category: II\nSDS: 1.0\n{WALL}"), "7-22")
    assert result["anchor_force"].m_as("lbf") == pytest.approx([0.4 * 2 * 100 * 18 * 4])


def test_an_ambiguous_podium_is_one_fault(write):
    levels = """levels:
  - {elevation: 15 ft, weight: 900 kip, system: special concrete shear walls}
  - {elevation: 25 ft, weight: 100 kip, system: wood shear walls}
"""
    with pytest.raises(InputError) as raised:
        seismicode.calculate(write("podium.yaml", f"{SITE}use_two_stage: true\n{levels}"), "7-16")
    assert [fault.subject for fault in raised.value.faults] == ["story_system"]
