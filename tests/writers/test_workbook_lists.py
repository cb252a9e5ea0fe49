"""Podiums, mixed systems and schedules of parts: live where the file has them, and absent where it does not."""

import pytest

from writers.spreadsheets import Simulated, calculated, differences, entries_for, values_on
from writers.workbook_scenarios import CONCRETE, WOOD, levels

SITE = {"units": "us", "compare": ["7-16"], "risk_category": "II", "SDS": 1.0, "SD1": 0.6, "S1": 0.5, "TL": 8}
SITE |= {"site_class": "C"}


def stories(*systems):
    """A podium of 4,500 kip under stories of 650 kip, with their systems from the bottom up."""
    return [
        {"name": f"L{n}", "elevation": 10 * n, "weight": 650 if n > 1 else 4500, "system": system}
        for n, system in enumerate(systems, 1)
    ]


def changed(book, building):
    return book.sheets(entries_for(book.cells, building))


def test_a_podium_follows_its_stories():
    building = SITE | {"use_two_stage": True, "levels": stories(CONCRETE, WOOD, WOOD)}
    book = Simulated(calculated(building))
    values = values_on(changed(book, building | {"levels": stories(CONCRETE, *[WOOD] * 5)}), "7-16")
    # 3,250 / 6.5 = 500 kip above, and 4,500 / 5 + 500 x 6.5 / 5 = 1,550 kip at the base.
    assert [values[name] for name in ("V_upper", "transfer_factor", "V")] == pytest.approx([500, 1.3, 1550])


def test_a_workbook_of_several_systems_refuses_to_be_left_with_one():
    for several, one in (
        ({"levels": stories(CONCRETE, WOOD)}, {"levels": stories(WOOD, WOOD)}),
        ({"system": [CONCRETE, WOOD], "levels": levels(2, weight=90)}, {"system": [WOOD]}),
    ):
        sheets = changed(Simulated(calculated(SITE | several)), SITE | several | one)
        assert sheets["7-16"][2][0].startswith("No answer. There is now only one system.")


def test_levels_that_name_one_system_have_one_cell_for_it():
    building = SITE | {"use_two_stage": True, "podium_height": 10, "levels": stories(WOOD, WOOD, WOOD)}
    book = Simulated(calculated(building))
    assert [entry for entry, name, *_ in book.cells.values() if name == "system"] == [None]
    other = building | {"system": CONCRETE, "levels": stories(CONCRETE, CONCRETE, CONCRETE)}
    assert differences(changed(book, other), calculated(other)["7-16"]) == []
    assert values_on(changed(book, other), "7-16")["V"] == pytest.approx(5800 / 5)


def test_each_direction_takes_its_systems_in_its_own_way():
    plain = [level | {"system": None} for level in stories(WOOD, WOOD)]
    directions = {"X": {"levels": stories(CONCRETE, WOOD)}, "Y": {"system": CONCRETE, "levels": plain}}
    comparison = calculated(SITE | {"directions": directions})
    book = Simulated(comparison)
    cells = {(bool(entry), direction) for entry, name, _, direction in book.cells.values() if name == "system"}
    assert cells == {(True, "X"), (False, "Y")}
    assert [differences(book.stored, result) for result in comparison] == [[], []]


def test_an_ordinary_building_has_no_line_for_what_it_does_not_ask_for():
    (calc,) = Simulated(calculated(SITE | {"system": WOOD, "levels": levels(2, weight=40)})).model.calcs
    rules = calc.edition.rules
    files = {rules[name].place.file for name in ("R_story", "V_upper", "story_transfer", "V_asd", "drift", "Fp")}
    assert [name for name in calc.by_name if rules[name].place.file in files] == []
    assert [name for name, entries in calc.lists.items() if entries.line in calc.lines] == ["levels"]


def test_a_schedule_of_components_needs_no_structure():
    unit = {"name": "RTU-1", "component": "hvac_air_side", "Wp": 1000, "z": 30}
    book = Simulated(calculated(SITE | {"h": 30, "components": [unit]}))
    title = book.model.calcs[0].edition.rules["component"].domain.descriptions["sign"]
    sign = {"name": "Sign", "component": title, "Wp": 200, "z": 15, "Ip": 1.5}
    values = values_on(changed(book, SITE | {"h": 30, "components": [unit, sign]}), "7-16")
    # 0.4 ap SDS Wp (1 + 2 z / h) Ip / Rp, with ap = 2.5, and Rp = 6 for the unit and 3 for the sign.
    assert values["Fp"] == pytest.approx([500, 200]) and "V" not in values
    assert ["RTU-1", None, pytest.approx(500)] in [row[:3] for row in book.stored["Comparison"]]


def test_walls_are_live_beside_a_collector_that_cannot_be():
    wall = {"name": "Long", "wall_weight": 100, "tributary_height": 18, "Lf": 50}
    building = SITE | {"system": CONCRETE, "levels": levels(1, 30, weight=1900), "collectors": [{"share": 0.2}]}
    building |= {"irregularities": []}
    book = Simulated(calculated(building | {"wall_anchors": [wall]}))
    values = values_on(changed(book, building | {"wall_anchors": [wall | {"Lf": 150}]}), "7-16")
    # 0.4 x 100 psf; and that times 18 ft and ka = 2.
    assert (values["Fp_wall"], values["Fp_anchor"]) == (pytest.approx([40]), pytest.approx([1440]))
    assert any("Not in this workbook: collectors" in str(row[0]) for row in book.stored["Comparison"])


def test_a_height_from_the_stories_follows_their_cells():
    building = SITE | {"system": WOOD, "stories": 3, "story_height": 10, "W": 650}
    book, other = Simulated(calculated(building)), building | {"stories": 4, "story_height": 12}
    assert values_on(changed(book, other), "7-16")["hn"] == 48
    assert differences(changed(book, other), calculated(other)["7-16"]) == []
