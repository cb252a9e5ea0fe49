"""calc, compare, systems and table, and the functions behind them."""

import csv
import io
import json

import pytest
import yaml

import seismicode

FOUR = ["7-05", "7-10", "7-16", "7-22"]
TA = 0.028 * 65**0.8
# Cs = SD1 / (Ta R), with SD1 = 2/3 Fv S1, or 2/3 of 7-22's SM1. W is 4,235 kip.
OFFICE_V = [2 / 3 * SM1 / (TA * 8) * 4235 for SM1 in (1.3 * 0.784, 1.3 * 0.825, 1.4 * 0.669, 1.05)]


@pytest.fixture
def office(examples):
    return yaml.safe_load((examples / "office.yaml").read_text(encoding="utf-8"))


@pytest.fixture
def saved(write):
    return lambda building: write("building.json", json.dumps(building))


def cells(text, label):
    return next(line for line in text.splitlines() if line.strip().startswith(label)).split()


def warnings(comparison, words):
    return [r.edition for r in comparison if any(n.level == "warning" and words in n.text for n in r.notices)]


def assert_all_checks_pass(result):
    """But for those that cannot fail: the examples have no period from an analysis, and 7-22 bars no procedure."""
    idle = ["period_limit", "elf_permitted"] if result["edition"] == "7-22" else ["period_limit"]
    others = {name: check["status"] for name, check in result["checks"].items() if check["status"] != "pass"}
    assert others == dict.fromkeys(idle, "not_applicable")


def test_the_office_passes_every_check_in_four_editions(cli, examples):
    status, out, err = cli("compare", examples / "office.yaml", "--format", "json")
    results = json.loads(out)["results"]
    assert (status, err, [result["edition"] for result in results]) == (0, "", FOUR)
    assert [result["values"]["V"]["value"] for result in results] == pytest.approx(OFFICE_V)
    for result in results:
        assert_all_checks_pass(result)


def test_si_output(cli, examples):
    _, out, _ = cli("calc", examples / "office.yaml", "--edition", "7-10", "--units", "si", "--format", "json")
    values = json.loads(out)["results"][0]["values"]
    assert [values[name]["unit"] for name in ("V", "hn", "drift", "M_base")] == ["kN", "m", "mm", "kN*m"]
    assert values["V"]["value"] == pytest.approx(OFFICE_V[1] * 4.448221615)


def test_csv_and_markdown(cli, examples):
    _, out, _ = cli("compare", examples / "office.yaml", "--only", "V", "--format", "csv")
    assert [float(row["value"]) for row in csv.DictReader(io.StringIO(out))] == pytest.approx(OFFICE_V)
    _, out, _ = cli("compare", examples / "office.yaml", "--only", "V", "--format", "markdown")
    assert f"| {OFFICE_V[0]:.1f} |" in out


def test_a_failing_check_gives_status_1_and_says_where(cli, office, saved):
    for level in office["levels"]:
        level["stiffness"] = "100 kip/in"
    status, out, _ = cli("calc", saved(office), "--edition", "7-22")
    assert status == 1
    assert "FAILS: The story drift" in out and "level 2 to level Roof" in " ".join(out.split())


def test_the_editions_that_have_an_answer_are_printed(cli, office, saved):
    office["editions"]["7-22"] = {"Ss": 2.15, "S1": 0.75}
    status, out, err = cli("compare", saved(office))
    assert status == 2
    assert f"{OFFICE_V[2]:.1f}" in out and "[7-22]" in err and "USGS" in err
    with pytest.raises(seismicode.InputError, match="USGS"):
        seismicode.calculate(office, "7-22")
    assert [result.status for result in seismicode.compare(office)] == ["ok", "ok", "ok", "error"]


def test_a_building_with_no_weight_gets_Cs_and_no_V(office):
    del office["levels"]
    result = seismicode.calculate(office | {"hn": "65 ft"}, "7-10")
    assert result["Cs"] == pytest.approx(OFFICE_V[1] / 4235)
    assert "V" not in result.outputs
    assert result.checks["drift_limit"].missing == ["levels"]


def test_directions(office):
    office["directions"] = {"X": {}, "Y": {"system": "SCBF"}}
    assert seismicode.calculate(office, "7-10", direction="Y")["R"] == 6
    assert seismicode.calculate(office, "7-10", direction="X")["V"].m_as("kip") == pytest.approx(OFFICE_V[1])
    with pytest.raises(seismicode.InputError, match="direction="):
        seismicode.calculate(office, "7-10")


def test_one_pair_of_mapped_values_for_several_editions_is_warned_of(office):
    assert warnings(seismicode.compare(office), "hazard maps") == []
    shared = {**office, "editions": None, "Ss": 1.5, "S1": 0.6}
    assert warnings(seismicode.compare(shared, ["7-10", "7-16"]), "hazard maps") == ["7-10", "7-16"]


def test_drifts_of_an_unstated_base_shear_are_warned_of_in_a_comparison(office):
    for level in office["levels"]:
        level["elastic_drift"] = "0.2 in"
    assert warnings(seismicode.compare(office), "one base shear") == FOUR
    scaled = seismicode.compare(office | {"V_analysis": "400 kip"})
    assert warnings(scaled, "one base shear") == []
    assert [r["drift"].m_as("in")[0] for r in scaled] == pytest.approx([5.5 * 0.2 * V / 400 for V in OFFICE_V])


def test_one_snow_load_for_7_22_and_an_older_edition_is_warned_of(examples):
    building = yaml.safe_load((examples / "full-design.yaml").read_text(encoding="utf-8")) | {"snow_load": "50 psf"}
    assert warnings(seismicode.compare(building, ["7-10", "7-16"]), "snow_load") == []
    assert warnings(seismicode.compare(building, ["7-16", "7-22"]), "snow_load") == ["7-16", "7-22"]


def test_a_value_that_was_begun_names_what_it_lacks(office):
    result = seismicode.calculate(office | {"QE": "10 kip", "D": "100 kip"}, "7-16")
    assert "For effect_max and effect_min, give L and S." in [notice.text for notice in result.notices]


def test_the_full_design_passes_from_its_take_off(cli, examples):
    status, out, _ = cli("compare", examples / "full-design.yaml", "--format", "json")
    assert status == 0
    for result in json.loads(out)["results"]:
        assert result["values"]["W"]["value"] == pytest.approx(4275.45)
        assert {"site_class", "drift", "theta", "Fpx", "frame_shear", "effect_max"} <= result["values"].keys()
        assert_all_checks_pass(result)
        assert [notice["text"] for notice in result["notices"] if notice["level"] == "warning"] == []


def test_systems_lists_those_permitted_with_their_base_shear(cli, office, saved):
    path = saved(office | {"system": "EBF", "T_analysis": "2 s"})  # EBF is ambiguous in 7-05
    status, out, _ = cli("systems", path, "--editions", "7-05", "--format", "json")
    document = json.loads(out)
    rows = {row["system"]: row for row in document["systems"]}
    assert status == 0 and "T_analysis" in document["notices"][0]
    assert "steel_ordinary_moment_frame" not in rows and "building_frame_steel_ocbf" not in rows
    assert rows["steel_special_moment_frame"]["height_limit [ft]"] == "no limit"
    assert rows["steel_special_moment_frame"]["V [kip]"] == pytest.approx(OFFICE_V[0])
    assert rows["building_frame_steel_scbf"]["V [kip]"] == pytest.approx(2 / 3 * 2.123 / 6 * 4235)


def test_systems_side_by_side(cli, examples):
    _, out, _ = cli("systems", examples / "office.yaml", "--editions", "7-16,7-22")  # Categories D and E
    assert cells(out, "Composite partially restrained moment frame")[5:] == ["6", "100/NP", "962.6", "NP"]
    assert cells(out, "Bearing wall: CLT wall  ")[4:7] == ["3", "65", "-"]


def test_systems_needs_the_category(cli, saved):
    status, out, err = cli("systems", saved({"hn": "30 ft", "risk_category": "II"}), "--editions", "7-10")
    assert (status, out) == (2, "")
    assert "S1 (Mapped spectral acceleration at 1 s) is missing" in err


def test_the_combinations_export_as_csv(cli, examples):
    _, out, _ = cli("table", examples / "office.yaml", "combinations", "--editions", "7-10,7-22", "--format", "csv")
    rows = {(row["edition"], row["combination"]): row for row in csv.DictReader(io.StringIO(out))}
    assert len(rows) == 20
    assert [rows["7-10", "asd_gravity"][key] for key in ("number", "S_factor")] == ["6b", "0.75"]
    assert float(rows["7-22", "strength_gravity"]["D_factor"]) == pytest.approx(1.2 + 0.2 * 1.46)


def test_an_unknown_table_names_those_there_are(cli, examples):
    status, _, err = cli("table", examples / "office.yaml", "frames")
    assert status == 2 and "levels and combinations" in err
