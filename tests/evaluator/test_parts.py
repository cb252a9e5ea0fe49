"""Components and walls, with the building that holds them and without it."""

import pytest

import seismicode

SITE = {"SDS": 1.0, "risk_category": "II"}
UNIT = {"name": "RTU-1", "component": "RTU", "Wp": "1000 lb", "z": "30 ft"}
EQUIPMENT = {**SITE, "h": "30 ft", "components": [UNIT]}
WALL = {"wall_weight": "100 psf", "tributary_height": "18 ft", "Lf": "150 ft"}
STRUCTURE = {"SD1": 0.6, "S1": 0.5, "site_class": "C", "system": "SMF", "hn": "30 ft"}
EDITIONS = ["7-05", "7-10", "7-16", "7-22"]


@pytest.mark.parametrize("edition", EDITIONS)
@pytest.mark.parametrize("method", ["strength", "ASD"])
@pytest.mark.parametrize("parts", [EQUIPMENT, {**SITE, "wall_anchors": [WALL]}])
def test_parts_alone_say_nothing_of_the_structure(edition, method, parts):
    result = seismicode.calculate({**parts, "SD1": 0.6, "S1": 0.5, "site_class": "C", "method": method}, edition)
    assert result["SDC"] == "D"
    assert result.checks == {}
    assert not {"rho", "Cs", "V", "V_asd"} & {*result, *result.lacks}
    assert not [notice.text for notice in result.notices if notice.text.startswith("For ")]
    assert ("Fp_asd" in result or "Fp_anchor_asd" in result) == (method == "ASD")


@pytest.mark.parametrize("edition", EDITIONS)
def test_a_building_gives_the_same_with_parts_as_without(edition):
    building = {**SITE, **STRUCTURE, "method": "ASD"}
    plain = seismicode.calculate(building, edition)
    with_parts = seismicode.calculate({**building, "components": [UNIT], "wall_anchors": [WALL]}, edition)
    assert {name: with_parts.outputs[name] for name in plain.outputs} == plain.outputs
    assert with_parts.checks == plain.checks
    assert {"wall anchorage", "nonstructural components"} == set(plain.not_checked) - set(with_parts.not_checked)
    topics = {plain.rules.rules[name].topic for name in plain}
    parts = ("Fp", "Fp_anchor", "F_collector", "separation", "QE_orthogonal")
    assert topics.isdisjoint(plain.rules.rules[name].topic for name in parts)


def test_parts_alone_still_need_the_ground_motion():
    with pytest.raises(seismicode.InputError, match=r"Ss .* is missing, and Fp_ratio cannot"):
        seismicode.calculate({**EQUIPMENT, "SDS": None, "site_class": "C"}, "7-16")


def test_one_item_may_have_the_coefficients_of_each_edition():
    own = {"Wp": "1000 lb", "z": "30 ft", "ap": 2.5, "Rp": 6, "CAR": 1.3, "Rpo": 2}
    forces = [seismicode.calculate({**EQUIPMENT, "components": [own]}, id)["Fp"].m_as("lbf") for id in ("7-16", "7-22")]
    assert [force for (force,) in forces] == pytest.approx([500, 700])


def test_si_forces_are_in_newtons_and_kilonewtons_per_meter():
    pipe = {"component": "conduit", "Wp": "0.5 kN/m", "z": 9}
    building = {**EQUIPMENT, "units": "si", "h": 9, "components": [{**UNIT, "Wp": 4000, "z": 9}, pipe]}
    outputs = seismicode.calculate(building, "7-16").outputs
    assert (outputs["Fp"].unit, outputs["Fp"].value) == ("N", [pytest.approx(2000), None])
    assert (outputs["Fp_line"].unit, outputs["Fp_line"].value) == ("kN/m", [None, pytest.approx(0.25)])


def test_a_setting_that_names_no_value_asks_for_the_whole_building(write, tmp_path):
    write(
        "firm/edition.yaml", "id: firm\ntitle: Firm\nextends: 7-16\nsettings:\n  parts: {alone: gone, keep: [gone]}\n"
    )
    with pytest.raises(seismicode.InputError, match=r"system .* is missing"):
        seismicode.calculate(EQUIPMENT, "firm", data=tmp_path)
