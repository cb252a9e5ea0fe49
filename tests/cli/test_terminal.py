"""What calc and compare print for people to read."""

import json
import re

import pytest
import yaml

from cli.test_calc import OFFICE_V

SHELVES = """
id: shelves-{year}
title: Shelves {year}
format: 2
standard: Shelves
main: [shaking]
headline: total
lists:
  items: {{title: Units, item: unit}}
inputs:
  zone: {{title: Zone factor}}
  mass: {{title: Whole weight, unit: kip}}
  kind:
    title: Kind of unit
    per: items
    show: summary
    choices: {{tall_rack: Storage rack over eight feet tall with goods on pallets, low_case: {low}}}
  Wp: {{title: Weight of the unit, unit: kip, per: items}}
rules:
  shaking: {{title: Shaking, show: summary, formula: {factor} * zone, ref: Eq. 1}}
  floor_factor: {{title: Factor for the floor, show: summary, formula: "1.5", ref: Eq. 2}}
  total: {{title: Total force, unit: kip, show: summary, formula: shaking * mass, ref: Eq. 3}}
  Fp:
    title: Force on the unit
    unit: kip
    per: items
    show: summary
    cases:
      heavy: {{when: Wp > 5 kip, formula: 2 * shaking * Wp, ref: Eq. 4, because: "At {{Wp}}, the unit is heavy."}}
      light: {{formula: shaking * Wp, ref: Eq. 5}}
notices:
  floor: {{about: [floor_factor], when: zone > 0, warn: The floor is doubtful., ref: Sec. 6}}
  shaky: {{about: [shaking], when: zone > 0, warn: The zone is doubtful., ref: Sec. 7}}
"""
UNITS = [{"name": "R-1", "kind": "tall_rack", "Wp": "10 kip"}, {"name": "C-1", "kind": "low_case", "Wp": "1 kip"}]


@pytest.fixture
def shelves(cli, write, tmp_path):
    for year in range(1, 5):
        low = "Low cabinet" if year == 4 else "Bookcase"
        write(f"data/{year}/edition.yaml", SHELVES.format(year=year, factor=year / 10, low=low))
    path = write("shelves.json", json.dumps({"zone": 1, "items": UNITS}))
    return lambda command, *args: cli(command, path, "--data", tmp_path / "data", *args)


@pytest.fixture
def office(examples):
    return yaml.safe_load((examples / "office.yaml").read_text(encoding="utf-8"))


def row(text, label):
    """The cells of the first line that starts with `label`."""
    return re.split(r"  +", next(line for line in text.splitlines() if line.strip().startswith(label)).strip())


def flowing(text):
    return " ".join(text.split())


def test_the_demo_leads_with_the_answer_and_fits_a_screen(cli, examples):
    _, out, _ = cli("compare", examples / "office.yaml")
    lines = out.splitlines()
    assert len(lines) <= 45 and max(map(len, lines)) <= 120
    top = "\n".join(lines[:11])
    assert row(top, "Seismic Design Category")[1:7] == ["SDC", "*", "E", "E", "D", "E"]
    assert row(top, "Seismic response coefficient")[-1] == "Eq. 12.8-3; 7-22: Eq. 12.8-4"
    assert row(top, "Seismic base shear")[1:7] == ["V [kip]", "*", *(f"{V:.1f}" for V in OFFICE_V)]
    assert row(top, "change")[1] == f"+{100 * (0.825 / 0.784 - 1):.1f}%"
    assert row(top, "Checks")[1:] == ["5 pass", "5 pass", "5 pass", "4 pass"]  # 7-22 bars no procedure
    assert "*" not in row(out, "Response modification")
    assert "Steel special moment frame" in out and "Not checked by seismicode" in out
    assert row(out, "2 ")[-4:] == [f"{V:.1f}" for V in OFFICE_V]  # the shear in the lowest story
    assert re.findall(r"\w+_\w+", out) == []
    assert [line for line in lines if "recalled" in line] == [line for line in lines if line.startswith("Data: ")] != []


def test_all_gives_names_whole_hashes_and_what_is_recalled(cli, examples):
    arguments = ["calc", examples / "office.yaml", "--edition", "7-10"]
    result = json.loads(cli(*arguments, "--format", "json")[1])["results"][0]
    brief, whole = cli(*arguments)[1], cli(*arguments, "--all")[1]
    assert len(brief.splitlines()) < 65 and result["hash"] not in brief and result["hash"] in whole
    assert "12.6-1" in whole.split("Recalled")[1]
    assert {*result["values"], *result["checks"]} <= set(re.findall(r"\w+", whole))


def test_a_failure_comes_straight_after_the_answer(cli, office, write):
    for level in office["levels"]:
        level["stiffness"] = "100 kip/in"
    status, out, _ = cli("compare", write("soft.json", json.dumps(office)))
    assert status == 1 and all("FAIL" in cell for cell in row(out, "Checks")[1:])
    assert out.index("FAILS: ") < out.index("Response modification")


def test_a_value_given_in_place_of_its_rule_is_never_left_out(cli, office, write):
    _, out, _ = cli("compare", write("given.json", json.dumps(office | {"Cd": 6})))
    assert row(out, "Deflection amplification")[1:] == ["Cd", "6", "6", "6", "6", "given"]


def test_explain_gives_the_working_alone(cli, examples):
    _, out, _ = cli("calc", examples / "office.yaml", "--edition", "7-16", "--explain", "Cs")
    assert out.startswith("Working of Cs") and "Data:" not in out and "_" not in out
    assert "SMS = Fa * SS = 1.2 * 1.888 = 2.266 g  [Eq. 11.4-1]" in out
    assert "= 0.09883  [Eq. 12.8-3, governs]" in out
    assert "max(0.044 * 1.51 * 1, 0.01) = 0.06646  [Eq. 12.8-5, does not govern]" in out


def test_explain_leaves_out_the_bounds_of_several_systems_for_a_building_with_one(cli, examples):
    arguments = ["calc", examples / "office.yaml", "--edition", "7-16", "--explain", "V"]
    assert "12.2.3" not in cli(*arguments)[1] and "12.2.3" in cli(*arguments, "--all")[1]


def test_no_example_is_wider_than_the_page(cli, examples):
    pytest.importorskip("efficalc")
    for name in ("podium", "equipment/equipment", "steel/scbf-brace"):
        assert max(map(len, cli("compare", examples / f"{name}.yaml")[1].splitlines())) <= 120, name


def test_why_gives_the_causes_alone_and_still_tells_a_failure(cli, office, write):
    office["levels"][0]["stiffness"] = "100 kip/in"
    status, out, _ = cli("compare", write("soft.json", json.dumps(office)), "--why", "V")
    assert status == 1 and out.startswith("Why") and "FAILS: " in out and "Not checked" not in out


def test_explain_gives_the_reason_in_the_data_and_the_warnings_that_bear_on_it(shelves):
    _, out, _ = shelves("calc", "--edition", "shelves-1", "--explain", "Fp")
    assert "At 10 kip, the unit is heavy." in out and "since" not in out
    assert "The zone is doubtful" in out and "The floor is doubtful" not in out
    assert "since Wp > 5 kip" in shelves("calc", "--edition", "shelves-1", "--explain", "Fp", "--all")[1]


def test_a_schedule_is_the_answer_where_there_is_no_headline(shelves):
    _, out, _ = shelves("compare", "--editions", ",".join(f"shelves-{year}" for year in range(1, 5)))
    assert max(map(len, out.splitlines())) <= 120
    assert row(out, "R-1")[1].startswith("Storage rack") and row(out, "R-1")[2:] == ["2", "4", "6", "8"]
    assert row(out, "C-1")[1:] == ["Low cabinet", "0.1", "0.2", "0.3", "0.4"]
    assert "Fp: Force on the unit (Eq. 4; Eq. 5)." in flowing(out)
    assert out.index("Shaking") < out.index("Warning") < out.index("R-1") < out.index("Factor for the floor")


def test_a_stack_of_systems_names_each_once(cli, write):
    levels = [{"elevation": f"{10 * n} ft", "weight": "100 kip"} for n in range(1, 4)]
    levels[0]["system"] = "SCBF"
    building = {"risk_category": "II", "SDS": 1, "SD1": 0.6, "S1": 0.5, "system": "SMF", "levels": levels}
    _, out, _ = cli("compare", write("stack.json", json.dumps(building)), "--editions", "7-10,7-22")
    assert [row(out, f"{n} ")[1:3] for n in (3, 2, 1)] == [
        ["Steel special moment frame", "8"],
        ["as above", "8"],
        ["Building frame: steel special CBF", "6"],
    ]


def test_steel_leads_with_its_own_answer(cli, examples):
    _, out, _ = cli("compare", examples / "steel" / "smf-joint.yaml")
    assert out.splitlines()[4].startswith("Column-beam moment ratio")
