"""Two editions that declare the same values in different units, side by side in every writer."""

import csv
import io
import re

import pytest

from seismicode.comparing.alternatives import Alternative
from seismicode.editions.catalog import Catalog
from seismicode.writers.grids import as_csv, as_text
from seismicode.writers.plots import charts
from seismicode.writers.report import html_report
from seismicode.writers.terminal.alternatives import alternative_blocks, alternative_records
from seismicode.writers.terminal.list_tables import list_records
from seismicode.writers.terminal.summary import summary
from seismicode.writers.workbook import workbook
from writers.report_helpers import Page
from writers.spreadsheets import calculated, input_cells, sheets_of

RACK = """
id: ID
title: Racks ID
standard: Racks
main: [V]
headline: V
settings:
  workbook: {values: all}
  report:
    plots: {forces: {value: F, along: at}, sweep: {curve: sweep}, causes: {why: V}}
lists:
  shelves: {title: Shelves, item: shelf, order_by: at}
inputs:
  span: {title: Span, unit: LENGTH}
  at: {title: Height, per: shelves, unit: LENGTH}
  load: {title: Load, per: shelves, unit: FORCE}
rules:
  F: {title: Force, per: shelves, unit: FORCE, show: summary, formula: SHARE * load, ref: "1"}
  V: {title: Shear, unit: FORCE, show: summary, formula: sum(F) * span / (10 ft), ref: "2"}
  reach: {title: Reach, unit: LENGTH, show: summary, formula: 2 * span, ref: "3"}
  odd: {title: Odd, unit: ODD_UNIT, show: summary, formula: ODD_NAME, ref: "4"}
curves:
  sweep: {title: Shear by span, x: span, y: V, points: [5 ft, 20 ft], keys: [spans, shears]}
"""
BUILDING = {
    "span": "10 ft",
    "shelves": [{"name": "low", "at": "4 ft", "load": "10 kip"}, {"name": "top", "at": "8 ft", "load": "30 kip"}],
}
KN = 4.4482216152605  # in a kip


@pytest.fixture(params=[("lbf", "ft"), ("lbf", "in"), ("kN", "m")], ids="-".join)
def compared(request, write):
    """V is 0.2 x 40 = 8 kip under `a`, and 0.15 x 40 = 6 kip under `b`: 25% less."""
    for id, words in (("a", ("kip", "ft", "0.2", "kip", "V")), ("b", (*request.param, "0.15", "ft", "span"))):
        text = RACK.replace("ID", id)
        for key, word in zip(("FORCE", "LENGTH", "SHARE", "ODD_UNIT", "ODD_NAME"), words, strict=True):
            text = text.replace(key, word)
        folder = write(f"data/{id}/edition.yaml", text).parents[1]
    return lambda units="us": calculated(BUILDING | {"units": units}, "a,b", Catalog(folder))


def test_the_terminal_shows_one_unit_in_a_row(compared):
    text = as_text(summary(compared()))
    assert re.search(r"V \[kip\] +\* +8 +6 ", text) and "-25.0%" in text
    assert re.search(r"Reach +\[ft\] +20 +20 ", text)  # and no mark that they differ
    assert re.search(r"F \[kip\] a +b\n.*\nlow +2 +1.5\ntop +6 +4.5", text)
    assert re.search(r"odd \[kip; b: ft\] +\* +8 +10 ", text)
    assert re.search(r"V \[kN\] +\* +35.59 +26.69 ", as_text(summary(compared("si"))))


def test_a_table_as_csv_has_one_unit_in_a_column(compared):
    rows = csv.DictReader(io.StringIO(as_csv(list_records(compared().results, ("shelves",), ["F"]))))
    assert [float(row["F [kip]"]) for row in rows] == pytest.approx([2, 6, 1.5, 4.5])


def test_the_change_in_a_report(compared):
    pytest.importorskip("matplotlib")
    assert "−25.0%" in Page(html_report(compared())).text


@pytest.mark.parametrize(("units", "force", "length"), [("us", 1, 1), ("si", KN, 0.3048)])
def test_plots_share_their_axes(compared, units, force, length):
    found = {name: chart for name, _, _, chart in charts(compared(units))}
    forces, sweep = found["forces"].series[1], found["sweep"].series[1]
    assert forces.xs == pytest.approx((1.5 * force, 4.5 * force))
    assert forces.ys == pytest.approx((4 * length, 8 * length))
    assert (sweep.xs[-1], sweep.ys[-1]) == pytest.approx((20 * length, 12 * force))
    assert [bar.size for bar in found["causes"].bars] == pytest.approx([8 * force, -2 * force, 6 * force])


def test_the_workbook_shows_one_unit_in_a_row(compared):
    content = workbook(compared())
    sheets = sheets_of(content)
    for sheet in ("Comparison", "Inputs"):
        assert [row[2:4] for row in sheets[sheet] if row[1] == "V [kip]"] == [pytest.approx([8, 6])]
    rows = {row[0]: row[2:4] for row in sheets["Comparison"]}
    assert rows["change from the edition to its left"][1] == pytest.approx(-0.25)
    assert rows["Odd"] == [8, "10 [ft]"]
    start = max(at for at, row in enumerate(sheets["Comparison"]) if row[0] == "Force")
    heading, *forces = sheets["Comparison"][start : start + 3]
    size = {"F [kip]": 1, "F [lbf]": 1000, "F [kN]": KN}[heading[1]]  # b may have a table of its own
    assert [row[3] for row in forces] == pytest.approx([1.5 * size, 4.5 * size])
    editions = {edition for _, name, edition, _ in input_cells(content).values() if name == "span"}
    assert editions in ({"a", "b"}, {""})  # a cell of each edition's own, unless one unit serves both
    assert len([row for row in sheets["Inputs"] if row[0] == "Span"]) == len(editions)


def test_alternatives_share_their_units():
    found = [
        Alternative("a", None, "system", "one", "pass", {"h": 10.0, "V": 8.0}, {"h": "ft", "V": "kip"}, {}),
        Alternative("b", None, "system", "one", "pass", {"h": 120.0, "V": 6000.0}, {"h": "in", "V": "lbf"}, {}),
    ]
    assert re.search(r"h \[ft\] +V \[kip\] a +b\n.*\none +10 +8 +6\n", as_text(alternative_blocks("", found, True)))
    rows = csv.DictReader(io.StringIO(as_csv(alternative_records(found))))
    assert [(row["V [kip]"], row["V [lbf]"]) for row in rows] == [("8.0", ""), ("", "6000.0")]
