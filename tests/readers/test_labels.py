"""Systems by the standard's names, by row and by trade words."""

import pandas as pd
import pytest

import seismicode
from seismicode import InputError
from seismicode.editions.catalog import Catalog
from seismicode.files.faults import Unreadable
from seismicode.readers.labels import Labels

EDITIONS = ("7-05", "7-10", "7-16", "7-22")
BUILDING = {"risk_category": "II", "site_class": "C", "SDS": 0.3, "SD1": 0.1, "S1": 0.1, "hn": "30 ft", "W": "1000 kip"}


def systems(id="7-16"):
    edition = Catalog().load(id)
    return Labels(edition, edition.rules["system"])


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        ("R=3", "steel_not_seismically_detailed"),
        ("R = 3.0", "steel_not_seismically_detailed"),
        ("Steel systems not specifically detailed for seismic resistance", "steel_not_seismically_detailed"),
        ("C.5", "rc_special_moment_frame"),
        ("row B-4", "building_frame_special_rc_shear_wall"),
        ("Special reinforced concrete moment frames", "rc_special_moment_frame"),
        ("frames, moment, special, steel", "steel_special_moment_frame"),
        ("Steel special concentrically braced frames", "building_frame_steel_scbf"),
        ("Steel and concrete composite special moment frames", "composite_special_moment_frame"),
        ("special CMU bearing walls", "bearing_wall_special_reinforced_masonry_shear_wall"),
        ("intermediate tilt-up, load-bearing", "bearing_wall_intermediate_precast_shear_wall"),
        ("special concrete shear wall, R=6", "building_frame_special_rc_shear_wall"),
        ("dual SMF + special concrete shear wall", "dual_smf_special_rc_shear_wall"),
        ("dual IMF + special concrete shear wall", "dual_imf_special_rc_shear_wall"),
        ("dual: SCBF with SMF", "dual_smf_steel_scbf"),
    ],
)
def test_one_match_is_taken(typed, meant):
    assert systems().read(typed) == meant


@pytest.mark.parametrize(
    ("typed", "first"),
    [
        ("tilt-up", "bearing_wall_intermediate_precast_shear_wall (R = 4)"),
        ("CMU", "bearing_wall_special_reinforced_masonry_shear_wall (R = 5)"),
        ("plywood", "bearing_wall_light_frame_wood_wsp (R = 6.5)"),
        ("special reinforced concrete shear wall", "bearing_wall_special_rc_shear_wall (R = 5)"),
        ("special concrete shear wall", "bearing_wall_special_rc_shear_wall (R = 5)"),  # an alias with two meanings
        ("intermediate moment frame", "steel_intermediate_moment_frame (R = 4.5)"),
        ("wood frame building", "bearing_wall_light_frame_wood_wsp (R = 6.5)"),
        ("steel cantilever column", "cantilever_column_steel_special (R = 2.5)"),
    ],
)
def test_several_are_offered_best_first(typed, first):
    with pytest.raises(Unreadable) as caught:
        systems().read(typed)
    assert f"can mean {first}" in str(caught.value)


@pytest.mark.parametrize(
    "typed",
    [
        "special tilt-up",
        "ordinary wood shear wall",
        "dual IMF + special masonry wall",  # the words of a row with an SMF and intermediate masonry
        "SMF + special concrete shear wall",  # it may stand side by side, and not be dual
        "seismically detailed steel",
        "not special steel moment frame",
        "bearing SCBF",
        "C.5 steel",
        "specail steel moment frame",
        "system",
    ],
)
def test_no_word_is_dropped_or_added(typed):
    with pytest.raises(Unreadable):
        systems().read(typed)


@pytest.mark.parametrize("id", EDITIONS)
def test_every_row_is_found_by_its_number_and_by_the_words_of_its_name(id):
    labels = systems(id)
    for row in labels.matcher.rows.values():
        group, _, kind = row.title.partition(": ")
        assert labels.read(row.number) == labels.read(f"{kind} {group}".upper()) == row.id


def test_a_search_takes_unfinished_words():
    assert systems().ranked("spec mom")[:2] == ["steel_special_moment_frame", "rc_special_moment_frame"]
    assert systems().ranked("til")[0] == "bearing_wall_intermediate_precast_shear_wall"
    assert systems().ranked("zzz") == []


def test_a_match_is_echoed_as_a_tip():
    result = seismicode.calculate(BUILDING | {"system": "R=3"}, "7-16")
    (echo,) = [notice for notice in result.notices if "is read as" in notice.text]
    assert "Steel without seismic detailing" in echo.text
    assert "row H.1" in echo.text
    assert not echo.fact


def test_a_row_that_differs_between_compared_editions_is_refused():
    with pytest.raises(InputError, match="ordinary_rc_shear_wall in 7-16, but bearing_wall_rc_ductile_coupled_wall in"):
        seismicode.compare(BUILDING | {"system": "A.2"}, ["7-16", "7-22"])
    own = {"editions": {"7-16": {"system": "A.2"}, "7-22": {"system": "A.3"}}}
    assert [result["R"] for result in seismicode.compare(BUILDING | own, ["7-16", "7-22"])] == [4, 4]
    assert [result["R"] for result in seismicode.compare(BUILDING | {"system": "C.5"}, EDITIONS)] == [8] * 4


@pytest.mark.filterwarnings("ignore:The same SDS")
def test_a_portfolio_matches_as_a_file_does(cli, tmp_path):
    table = pd.DataFrame([BUILDING | {"system": system} for system in ("R=3", "tilt-up", "A.2")])
    results = seismicode.calculate_table(table, ["7-16", "7-22"])
    assert list(results["status"]) == ["ok"] * 2 + ["error"] * 4
    assert "row H.1" in results["notes"][0]
    assert "can mean" in results["message"][2]
    assert "in 7-16, but" in results["message"][4]
    table.to_csv(tmp_path / "in.csv", index=False)
    assert "row H.1" in cli("batch", tmp_path / "in.csv", "-o", tmp_path / "out.csv")[1]
