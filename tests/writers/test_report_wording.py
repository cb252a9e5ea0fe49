"""Every report reads as an engineer writes, whatever the building, the standard and the units."""

import re
from pathlib import Path

import pytest

import seismicode
from seismicode.writers.report.document import document
from seismicode.writers.report.markup import fragment
from seismicode.writers.report.model import Step
from writers.report_helpers import BUILDING, HOUSE, Page, printed_arithmetic, tower

EXAMPLES = Path(__file__).parents[2] / "examples"
BUILDINGS = {
    "house": HOUSE,
    "category A": BUILDING | {"Ss": 0.1, "S1": 0.03},
    "not permitted": BUILDING | {"system": "OMF", "use_height_increase": True, "use_low_rise_cap": True},
    "given values": BUILDING | {"Cs": 0.1, "T": 3, "rho": 1.0, "irregularities": ["soft_story"]},
    "tower": tower(20, stiffness="900 kip/in", gravity_load=1500) | {"directions": {"X": {}, "Y": {"system": "SCBF"}}},
} | {file.stem: file for file in sorted(EXAMPLES.rglob("*.yaml"))}

MECHANICAL = (
    r"\w+_\w+|\bunknown\b|\b(?:known|given|any|all|everywhere|unlimited)\(|\bat first\(|does not hold|\bis off\b"
)
CUSTOMARY = r"\d ?(?:ft|kips?|lbf?|[pk]sf|[pk]lf|[pk]si|in²|in³)\b|\((?:ft|in|kip|lb|[pk]sf|[pk]lf|ksi)[)/·²³]"

SCHEDULE = """
id: S-1
title: Shelves 1
standard: Shelves
main: []
lists:
  shelves: {title: Shelves, item: shelf}
inputs:
  Wp: {title: Weight of the shelf, per: shelves, unit: kip}
  z: {title: Height of the shelf, per: shelves, unit: ft}
  spare: {title: Allowance, unit: kip, default: 0}
  braced: {title: Braced rack, type: flag, default: false}
rules:
  is_high: {title: It is high, type: flag, per: shelves, show: hidden, formula: z > 30 ft and not braced, ref: Sec. 1}
  load_to_use: {title: Load to use, per: shelves, unit: kip, show: hidden, formula: Wp + spare, ref: Sec. 1}
  Hf: {title: Height factor, per: shelves, formula: 1 + z / 20 ft, ref: Eq. 1}
  Fp:
    title: Force on the shelf
    per: shelves
    unit: kip
    show: summary
    cases:
      high: {when: is_high, formula: 0.5 * Hf * load_to_use, ref: Eq. 2}
      low: {when: z <= 30 ft or braced, formula: 0.2 * Hf * load_to_use, ref: Eq. 3}
    at_most:
      greatest: {formula: 1.4 * load_to_use, ref: Eq. 4, because: No shelf under 100 ft takes more.}
    at_least:
      least: {formula: 0.3 * load_to_use, ref: Eq. 5}
"""


@pytest.fixture(autouse=True)
def _no_plots(monkeypatch):
    monkeypatch.setitem(document.__globals__, "plots", lambda comparison: [])


@pytest.mark.parametrize("name", BUILDINGS)
def test_no_report_has_the_words_of_a_program_or_feet_in_si(name):
    building = BUILDINGS[name]
    if "steel" in str(building) and isinstance(building, Path):
        pytest.importorskip("efficalc")
    every = seismicode.compare(building, units="si")
    last = seismicode.compare(building, [r.edition for r in every if r.status == "ok"][-1], units="si")
    for comparison, full in ((every, False), (last, False), (last, True)):
        elements = document(comparison, full).elements
        text = Page(fragment(elements).replace("</t", " </t").replace("</div>", " </div>")).text
        assert re.findall(MECHANICAL, text) == []
        assert re.findall(CUSTOMARY, text) == []
        steps = [element for element in elements if isinstance(element, Step)]
        pairs = [(step.title, *pair) for step in steps for pair in printed_arithmetic(step)]
        # The difference of two numbers that are rounded to four figures may keep only two or three.
        assert [pair for pair in pairs if pair[1] != pytest.approx(pair[2], rel=1e-2)] == []


@pytest.fixture
def schedule(write):
    def schedule(count, units="us"):
        folder = write("shelves/edition.yaml", SCHEDULE).parent
        shelves = [{"name": f"S{n}", "Wp": "2 kip", "z": f"{n} ft"} for n in range(1, count + 1)]
        comparison = seismicode.compare({"shelves": shelves}, "S-1", data=folder, units=units)
        return Page(fragment(document(comparison).elements))

    return schedule


def test_a_schedule_has_each_formula_once_and_a_row_for_each_entry(schedule):
    page = schedule(40)
    assert [step.split("=")[0] for step in page.steps] == ["Height factorHf", "Force on the shelfFp"]
    force = page.step("Force on the shelf")
    assert all(force.count(formula) == 1 for formula in ("=0.5HfWp", "=0.2HfWp", "≤1.4Wp", "≥0.3Wp"))
    rows = {row[at]: row[at + 1 : at + 5] for row in page.rows for at in range(0, len(row), 5)}
    assert rows["S2"] == ["2", "1.10", "0.60", "minimum"]  # 0.2 * 1.1 * 2 = 0.44, under 0.3 * 2
    assert rows["S20"] == ["20", "2.00", "0.80", "Eq. 3"]
    assert rows["S32"] == ["32", "2.60", "2.60", "Eq. 2"]
    assert rows["S40"] == ["40", "3.00", "2.80", "maximum"]  # 0.5 * 3 * 2 = 3, over 1.4 * 2
    assert "For every shelf: Wp = 2 kip." in page.text


def test_with_no_sentence_a_condition_is_a_plain_comparison_or_nothing(schedule):
    page = schedule(40)
    assert "for 30 of the 40: where z≤30 ft" in page.step("Force on the shelf")
    assert not re.search("is high|load to use|Allowance|Braced", page.text, re.IGNORECASE)


def test_constants_and_sentences_are_converted_in_si(schedule):
    page = schedule(40, "si")
    assert "z6.096 m" in page.step("Height factor")
    assert "where z≤9.144 m" in page.text and "No shelf under 30.48 m takes more." in page.text


def test_a_thousand_entries_take_no_more_steps(schedule):
    page = schedule(1000)
    assert len(page.steps) == 2 and any("S1000" in row for row in page.rows)
