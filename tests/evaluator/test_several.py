"""Systems named on the levels. Their arithmetic is in the editions' own cases."""

import pytest

import seismicode
from seismicode.editions.catalog import Catalog
from seismicode.editions.extensions import extension_flags
from seismicode.editions.signoff import fingerprint
from stair_code import write_overlay

SITE = {
    "SDS": 1.0,
    "SD1": 0.6,
    "S1": 0.5,
    "site_class": "C",
    "risk_category": "II",
    "units": "us",
    "irregularities": [],
}
EDITIONS = ["7-05", "7-10", "7-16", "7-22"]


def levels(*systems):
    return [
        {"elevation": 12 * number, "weight": 600, "stiffness": 500, "Px": 900} | ({"system": system} if system else {})
        for number, system in enumerate(systems, 1)
    ]


@pytest.mark.parametrize("edition", EDITIONS)
@pytest.mark.parametrize("system", ["SMF", "SCBF", "wood shear walls", "concrete OMF"])
def test_levels_that_all_name_one_system_give_the_answer_without_them(edition, system):
    plain = seismicode.calculate(SITE | {"system": system, "levels": levels(None, None, None)}, edition).to_dict()
    named = seismicode.calculate(SITE | {"levels": levels(system, system, system)}, edition).to_dict()
    del named["values"]["story_system"]
    assert named == plain


def test_a_system_that_no_level_takes_is_named():
    result = seismicode.calculate(SITE | {"system": "SMF", "levels": levels("SCBF", "SCBF")}, "7-16")
    assert result["R"] == 6
    assert "Each level has its own system, so the other is not used." in [notice.text for notice in result.notices]


def test_systems_side_by_side_and_on_the_levels_are_refused():
    with pytest.raises(seismicode.InputError, match="Keep one way or the other"):
        seismicode.calculate(SITE | {"system": ["SMF", "SCBF"], "levels": levels("SCBF", None)}, "7-16")


@pytest.mark.parametrize("systems", [("SCBF", "no such thing"), ("SCBF", None)])
def test_a_faulty_level_is_one_fault(systems):
    with pytest.raises(seismicode.InputError) as raised:
        seismicode.calculate(SITE | {"levels": levels(*systems)}, "7-16")
    assert len(raised.value.faults) == 1


def test_a_faulty_system_of_the_whole_is_one_fault():
    with pytest.raises(seismicode.InputError) as raised:
        seismicode.calculate(SITE | {"system": "no such thing", "levels": levels("SCBF", None)}, "7-16")
    assert len(raised.value.faults) == 1


def test_each_direction_may_have_its_own_stack():
    named = [level | {"name": name} for level, name in zip(levels(None, None), "AB", strict=True)]
    directions = {"X": {}, "Y": {"levels": [{"name": "A", "system": "SCBF"}]}}
    comparison = seismicode.compare(SITE | {"system": "SMF", "levels": named, "directions": directions}, "7-16")
    assert [result["R"] for result in comparison] == [8, 6]


def test_an_amended_Cs_reaches_each_story_through_a_rule_between(tmp_path):
    text = """rules:
  Cs_floor: {title: Floor, formula: 2 / R, ref: Memo 1}
  Cs: {at_least: {ours: {formula: Cs_floor, ref: Memo 1}}}
"""
    data = write_overlay(tmp_path, text, extends="7-16")
    result = seismicode.calculate(SITE | {"levels": levels("SCBF", "SMF")}, "ours", data=data)
    assert list(result["Cs_story"]) == pytest.approx([2 / 6, 2 / 8])


@pytest.mark.parametrize("two_stage", [False, True])
def test_an_amended_V_that_the_stories_cannot_follow_is_refused(tmp_path, two_stage):
    data = write_overlay(tmp_path, "rules:\n  V: {formula: 1.5 * Cs * W, ref: Memo 1}\n", extends="7-16")
    with pytest.raises(seismicode.InputError, match="cannot be shared out"):
        seismicode.calculate(SITE | {"levels": levels("SCBF", "SMF"), "use_two_stage": two_stage}, "ours", data=data)


def test_a_sign_off_from_before_several_systems_holds_for_one_alone(tmp_path):
    edition = Catalog().load("7-16")
    earlier = fingerprint(edition.rules["R"], unused=extension_flags(edition))
    assert earlier != fingerprint(edition.rules["R"])
    files = {"signoff.csv": f"provision,fingerprint,checked_by,date\nR,{earlier},The firm,2026-01-05\n"}
    data = write_overlay(tmp_path, "", files, "7-16")
    one = seismicode.calculate(SITE | {"levels": levels("SCBF", "SCBF")}, "ours", data=data)
    two = seismicode.calculate(SITE | {"levels": levels("SCBF", "SMF")}, "ours", data=data)
    assert (one.signoff["signed"], two.signoff["lapsed"]) == (["R"], ["R"])
    by_stories = seismicode.calculate(SITE | {"system": "SCBF", "stories": 2, "story_height": 12}, "ours", data=data)
    assert by_stories.signoff["signed"] == ["R"]  # it uses another extension, which leaves R alone
