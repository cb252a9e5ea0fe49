"""systems evaluates all the choices as one block, and must agree with a calculation of each on its own."""

import json

import pytest
import yaml

import seismicode

WOOD, SCBF, SMF = "bearing_wall_light_frame_wood_wsp", "building_frame_steel_scbf", "steel_special_moment_frame"
SITE = {"risk_category": "II", "site_class": "C", "Ss": 1.25, "S1": 0.6, "TL": "8 s"}  # SDS = 1.0, SD1 = 0.56
BUILDING = SITE | {"hn": "30 ft", "W": "1200 kip"}


@pytest.fixture
def listed(cli, write):
    """The rows of a building under 7-16, by system and direction, and the notices."""

    def run(building):
        path = write("building.json", json.dumps(building))
        status, out, err = cli("systems", path, "--editions", "7-16", "--all", "--format", "json")
        assert status == 0, err
        document = json.loads(out)
        return {(row["system"], row["direction"]): row for row in document["systems"]}, " ".join(document["notices"])

    return run


def test_the_block_agrees_with_each_system_alone_in_each_direction(listed):
    levels = [{"elevation": f"{60 * n} ft", "weight": "1000 kip"} for n in (1, 2, 3)]
    directions = {"X": {"use_height_increase": True}, "Y": {"Ta_method": "stories"}}
    building = SITE | {"levels": levels, "directions": directions}
    rows, _ = listed(building)
    assert (rows[SCBF, "X"]["status"], rows[SCBF, "Y"]["status"]) == ("pass", "fail")
    for system in [system for system, direction in rows if direction == "X"][::6]:
        for alone in seismicode.compare(building | {"system": system}, "7-16", only="system_permitted,R,V"):
            row = rows[system, alone.direction]
            assert row["status"] == alone.checks["system_permitted"].status
            assert (row["R"], row["V [kip]"]) == pytest.approx((alone["R"], alone["V"].m_as("kip")))


@pytest.mark.parametrize("several", [[SCBF, WOOD], [SCBF, "no such thing"]])
def test_a_candidate_replaces_systems_that_stand_side_by_side(listed, several):
    rows, notices = listed(BUILDING | {"system": several})
    assert (rows[SMF, None]["R"], rows[SMF, None]["height_limit [ft]"]) == (8, "no limit")
    assert rows[SMF, None]["V [kip]"] == pytest.approx(1.0 / 8 * 1200)
    assert "Each system is taken alone" in notices


def test_a_candidate_replaces_both_parts_of_a_podium_building(listed, examples):
    rows, notices = listed(yaml.safe_load((examples / "podium.yaml").read_text(encoding="utf-8")))
    assert rows[SCBF, None]["V [kip]"] == pytest.approx(1.0 / 6 * 7750)
    assert rows[SMF, None]["V [kip]"] == pytest.approx(0.56 / (0.028 * 65**0.8 * 8) * 7750)
    assert "T_analysis and use_two_stage would not serve" in notices and "taken alone" in notices


def test_allowable_stress_and_components_leave_the_base_shear_alone(listed):
    components = [{"name": "Fan", "ap": 2.5, "Rp": 6, "Wp": "2 kip", "z": "30 ft"}]
    rows, notices = listed(BUILDING | {"method": "ASD", "components": components})
    assert rows[SCBF, None]["V [kip]"] == pytest.approx(1.0 / 6 * 1200)
    assert notices.startswith("V is at strength level")
    assert listed(BUILDING)[1] == ""


def test_a_fault_of_the_building_is_told_once_with_its_line(cli, write):
    path = write("building.yaml", yaml.safe_dump(BUILDING | {"site_class": "F"}))
    status, out, err = cli("systems", path, "--editions", "7-16")
    assert (status, out, err.count("Site Class F needs")) == (2, "", 1)
    assert "building.yaml:7:" in err
