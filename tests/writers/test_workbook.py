"""Changing a workbook's inputs gives what calc gives, and a message where calc refuses."""

import os
import random
from functools import cache

import pytest

from seismicode.editions.catalog import Catalog
from writers.spreadsheets import Simulated, calculated, differences, edited, entries_for, recalculated, values_on
from writers.workbook_scenarios import BASES as ALL
from writers.workbook_scenarios import OFFICE, hazard, levels, varied

RANDOM_RUNS = int(os.environ.get("SEISMICODE_WORKBOOK_RUNS", "0"))  # of each base, through LibreOffice


# Without it, most bases are tried under a few editions only.
FEWER = {
    "relaxed": ["7-10", "7-16"], "given": ["7-16", "7-22"], "spectrum": ["7-05", "7-22"], "take-off": ["7-10", "7-22"],
    "stiffness": ["7-05", "7-22"], "drifts": ["7-10", "7-22"], "displacements": ["7-16"],
    "allowable": ["7-16"], "stacked": ["7-05", "7-22"], "podium": ["7-16", "7-22"], "side by side": ["7-10", "7-22"],
    "equipment": ["7-16", "7-22"], "parts": ["7-05", "7-22"],
    "joint": ["341-16"], "brace": ["341-22"],
}  # fmt: skip
BASES = {
    name: base | ({"compare": FEWER[name]} if name in FEWER and not RANDOM_RUNS else {}) for name, base in ALL.items()
}
IN_LIBREOFFICE = [
    "relaxed", "spectrum", "link", "stiffness", "drifts", "stacked", "podium", "side by side", "equipment", "parts",
]  # fmt: skip


def mapped(Ss, S1, **latest):
    return {"editions": {family: {"Ss": Ss, "S1": S1} for family in hazard()} | {"7-22": {"S1": S1, **latest}}}


TWO = {"compare": ["7-10", "7-22"]}
CHANGES = {
    "threshold": {"site_class": "B", "risk_category": "III", **mapped(0.2, 0.3, SMS=0.2, SM1=0.3)},
    "class D, tall": {
        "site_class": "default", "system": "SCBF", "T_analysis": None,
        "levels": random.Random(1).sample(levels(9, 24, weight=1200), 9),
    },
    "class E": {"site_class": "E", "T_analysis": 5, "TL": None, "levels": levels(2, 300, weight=5)},
    "category A": {"site_class": "A", **mapped(0.1, 0.04, SMS=0.1, SM1=0.03)},
    "class F": {"site_class": "F"},
    "text": mapped("high", 0.4, SMS=None, SM1=0.5) | TWO,
    "repeated": {"levels": [*levels(2, weight=10), {"name": "Twin", "elevation": 13, "weight": 10}]} | TWO,
}  # fmt: skip


@cache
def catalog():
    return Catalog(None)


@cache
def book(name):
    return Simulated(calculated(BASES.get(name, OFFICE | TWO), catalog=catalog()))


def faults(sheets, building):
    """A bad input in one direction may stop the others too, where a rule asks what holds in all."""
    results = calculated(building, catalog=catalog()).results
    faulty = {result.edition for result in results if result.inputs.faults}
    compared = [result for result in results if result.inputs.faults or result.edition not in faulty]
    return [found for result in compared for found in differences(sheets, result)]


def through_libreoffice(pairs, folder):
    files = [edited(book(name).content, entries_for(book(name).cells, building)) for name, building in pairs]
    return recalculated(files, folder)


@pytest.fixture(scope="module")
def changed(tmp_path_factory):
    buildings = {name: OFFICE | change for name, change in CHANGES.items()}
    pairs = [
        ("two" if building["compare"] == TWO["compare"] else "office", building) for building in buildings.values()
    ]
    return dict(zip(buildings, through_libreoffice(pairs, tmp_path_factory.mktemp("office")), strict=True))


@pytest.mark.parametrize("name", CHANGES)
def test_libreoffice_agrees_with_every_edition(changed, name):
    assert faults(changed[name], OFFICE | CHANGES[name]) == []


def test_a_threshold_tolerates_float_error(changed):
    assert values_on(changed["threshold"], "7-10")["SDC"] == "D"  # SD1 = 2/3 x 1.0 x 0.3, a hair under 0.2


def test_category_A_takes_a_hundredth_of_each_weight(changed):
    values = values_on(changed["category A"], "7-22")
    assert (values["SDC"], values["Cs"]) == ("A", "not applicable")
    assert values["Fx"] == pytest.approx([9] * 4)


def test_a_refusal_leaves_a_message_and_no_number_after_it(changed):
    sheets = changed["class F"]
    values = values_on(sheets, "7-16")
    assert {values[name] for name in ("SDS", "SDC", "Cs", "V", "M_base")} | set(values["Fx"]) == {"refused"}
    assert sheets["7-16"][2][0].startswith("No answer. Site Class F needs a site study")
    assert not [cell for row in sheets["Comparison"] for cell in row if isinstance(cell, float | int)]


def test_a_bad_input_is_named(changed):
    assert values_on(changed["text"], "7-10")["V"] == "bad input: Ss"
    assert values_on(changed["text"], "7-22")["V"] == "needs SMS"
    assert "have the same elevation" in changed["repeated"]["7-10"][2][0]


def test_failures_and_notices_are_live(changed):
    rows = changed["class D, tall"]["7-16"]
    notes = rows[[row[0] for row in rows].index("Notes") + 1][0]
    assert rows[2][0].startswith("FAILS: system permitted. ")
    assert "The height of 216 ft is over the limit of 160 ft in Category D." in notes
    assert "unless SM1 is raised by 50%" in notes


@pytest.mark.parametrize("name", BASES)
def test_stored_values_and_random_changes_agree_with_the_engine(name):
    assert faults(book(name).stored, BASES[name]) == []
    for seed in range(max(2, 4 * RANDOM_RUNS)):
        building = varied(random.Random(seed), BASES[name])
        assert faults(book(name).sheets(entries_for(book(name).cells, building)), building) == [], seed


def test_libreoffice_agrees_on_random_changes(tmp_path):
    names = [*BASES] * RANDOM_RUNS or IN_LIBREOFFICE
    pairs = [(name, varied(random.Random(seed), BASES[name])) for seed, name in enumerate(names)]
    for start in range(0, len(pairs), 24):
        some = pairs[start : start + 24]
        for (_, building), sheets in zip(some, through_libreoffice(some, tmp_path), strict=True):
            assert faults(sheets, building) == [], building
