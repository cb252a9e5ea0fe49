"""One building file for several standards: which key reaches which."""

import pytest
import yaml
from pytest import approx

import seismicode
from island_code import ASCE, BOTH, ISLAND, LEVELS, SHEARS, write_island
from seismicode import InputError
from seismicode.editions.roles import is_common
from seismicode.files.resources import CODE_DATA
from stair_code import write_overlay

ASCE_AT_THE_TOP = {**ASCE, "levels": LEVELS, "editions": {"island": ISLAND}}


@pytest.fixture
def data(tmp_path):
    return write_island(tmp_path / "editions")


@pytest.fixture
def both(data):
    return lambda building, **options: seismicode.compare(building, "7-22,island", data=data, **options)


def shears(comparison):
    return {result.edition: result["V"].m_as("kN") for result in comparison}


def texts(result, level):
    return [notice.text for notice in result.notices if notice.level == level]


@pytest.mark.parametrize("building", [BOTH, ASCE_AT_THE_TOP, {**ISLAND, "levels": LEVELS, "editions": {"7-22": ASCE}}])
def test_each_standard_gives_the_same_answer_alone_and_together(both, data, building):
    assert shears(both(building)) == approx(SHEARS)
    if building is not BOTH and "Z" in building:  # two keys are too few to show which standard the top is for
        building = building | {"compare": ["7-22", "island"]}
    alone = [seismicode.calculate(building, id, data=data) for id in SHEARS]
    assert shears(alone) == approx(SHEARS)


@pytest.mark.parametrize("run", ["7-22", "island"])
@pytest.mark.parametrize(("id", "key"), [("island", "SDS"), ("island", "Zed"), ("7-22", "Z")])
def test_a_wrong_key_in_a_section_names_its_edition(data, run, id, key):
    sections = BOTH["editions"] | {id: BOTH["editions"][id] | {key: 1}}
    with pytest.raises(InputError, match=f'Under {id}: "{key}" is not a known key'):
        seismicode.calculate(BOTH | {"editions": sections}, run, data=data)


def test_a_namesake_at_the_top_stays_with_the_standard_that_the_top_is_written_for(both):
    ours, theirs = both(ASCE_AT_THE_TOP | {"Cd": 6})
    assert (ours["Cd"], theirs["Cd"]) == (6, approx(0.25))
    (warning,) = texts(theirs, "warning")
    assert warning.startswith("Cd is taken for that of ASCE 7, and is not used for Island Code")
    assert "has no use for risk_category, SDS" in " ".join(texts(theirs, "info"))


@pytest.mark.parametrize("top", [{"Cd": 0.3}, {"V": "100 kN"}, {"Cd": 0.3, "Z": 0.2, "rho": 1.3}])
def test_a_namesake_that_could_be_for_either_stops_both(both, data, top):
    with pytest.raises(InputError, match=f'not mean the same in .* Move {next(iter(top))} under "editions:"'):
        seismicode.calculate(BOTH | top, "island", data=data)
    with pytest.raises(InputError, match="does not mean the same in"):
        both(BOTH | top)


def test_a_namesake_goes_to_the_one_standard_that_lacks_its_own(both):
    asce = {key: value for key, value in ASCE.items() if key != "system"}
    comparison = both(BOTH | {"system": "SMF", "editions": {"7-22": asce, "island": ISLAND}})
    assert shears(comparison) == approx(SHEARS)
    assert texts(comparison["island"], "warning") == []


def test_a_file_for_one_standard_is_told_what_another_needs(both, examples):
    ours, theirs = both(examples / "office.yaml", units="us")
    assert ours["V"] == seismicode.calculate(examples / "office.yaml", "7-22")["V"]
    assert {fault.subject for fault in theirs.faults} == {"Z", "system"}
    assert all(fault.text.endswith('Give it under "editions: island:".') for fault in theirs.faults)
    assert "system is taken for that of ASCE 7" in theirs.message


def test_a_direction_is_held_to_the_same_rule(both):
    own = {"Y": {"editions": {"island": {"system": "frame"}}}, "X": {"Cd": 6}}
    comparison = both(ASCE_AT_THE_TOP | {"directions": own})
    assert [comparison["island", name]["Cd"] for name in "XY"] == approx([0.25, 0.125])
    assert comparison["7-22", "X"]["Cd"] == 6


def test_a_key_of_a_level(both):
    levels = [level | {"drift": "20 mm"} for level in LEVELS]
    ours, theirs = both(ASCE_AT_THE_TOP | {"levels": levels})
    assert (ours["drift_limit"], theirs["drift_limit"]) == ("pass", "not_checked")
    with pytest.raises(InputError, match="drift does not mean the same"):
        both(BOTH | {"levels": levels})


def test_an_elastic_drift_serves_both_with_a_warning_where_it_is_not_scaled(both):
    levels = [level | {"elastic_drift": "5 mm"} for level in LEVELS]
    ours, theirs = both(BOTH | {"levels": levels, "V_analysis": "125 kN"})
    assert ours["drift"].m_as("mm") == approx([27.5, 27.5])
    assert theirs["drift"] == approx([0.0025, 0.0025])
    assert "island uses it as it is, without scaling" in texts(theirs, "warning")[0]


def test_the_columns_of_a_story_table(both, write):
    write("a.csv", "Level,Elevation (m),Weight (kN),given:drift,Area (m2)\nRoof,8,400,0.02,100\nL2,4,600,0.02,100\n")
    with pytest.raises(InputError, match="drift does not mean the same"):
        both(write("a.yaml", yaml.safe_dump(BOTH | {"levels": "a.csv", "units": "si"})))
    ours, theirs = both(write("a.yaml", yaml.safe_dump(ASCE_AT_THE_TOP | {"levels": "a.csv", "units": "si"})))
    assert (ours["drift_limit"], theirs["drift_limit"]) == ("pass", "not_checked")
    assert not any("hold numbers" in text for text in texts(theirs, "warning"))


def test_one_standards_alias_for_a_common_key_serves_all(both):
    assert [result["hn"].m_as("m") for result in both(BOTH | {"structural height": "9 m"})] == approx([9, 9])


def test_an_edition_in_si_prints_si_unless_asked(both, data):
    def unit(building, id, **options):
        return seismicode.calculate(building, id, data=data, **options).outputs["V"].unit

    assert (unit(BOTH, "island"), unit(BOTH, "7-22")) == ("kN", "kip")
    assert unit(BOTH | {"units": "us"}, "island") == unit(BOTH, "island", units="us") == "kip"
    assert [result.units for result in both(BOTH)] == ["si", "si"]
    with pytest.raises(InputError, match="unit"):
        unit(ISLAND | {"W": 1000}, "island")


@pytest.mark.parametrize(
    ("roles", "text"),
    [
        ("{base_sheer: V}", "Did you mean base_shear?"),
        ("{base_shear: Vb}", "There is no value named Vb"),
        ("{base_shear: Cd}", "Name a value in a unit such as kN"),
        ("{story_force: V}", "Name a value that is per levels"),
        ("{drift_check: drift}", "Name a check"),
    ],
)
def test_a_role_must_suit_its_value(tmp_path, roles, text):
    with pytest.raises(InputError, match=r"edition.yaml:\d+") as caught:
        seismicode.calculate(BOTH, "island", data=write_island(tmp_path, f"roles: {roles}"))
    assert text in str(caught.value)


def test_an_overlay_may_remove_a_value_that_has_a_role(data):
    write_overlay(data, "checks: {drift_limit: remove}", extends="island")
    result = seismicode.calculate(ISLAND | {"levels": LEVELS}, "ours", data=data)
    assert (result.units, result.rules.roles["base_shear"], "drift_check" in result.rules.roles) == ("si", "V", False)


def test_a_file_with_nothing_for_a_standard_is_said_to_be_for_another(examples):
    with pytest.raises(InputError, match="This file is written for ASCE 7, not for AISC 341"):
        seismicode.calculate(examples / "office.yaml", "341-22")


def test_every_input_of_the_shared_folders_is_a_common_key():
    files = [CODE_DATA / "shared" / name / f"{name}.yaml" for name in ("levels", "statics")]
    inputs = [name for file in files for name in yaml.safe_load(file.read_text(encoding="utf-8"))["inputs"]]
    assert "elevation" in inputs and [name for name in inputs if not is_common(name)] == []
