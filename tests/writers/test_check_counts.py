"""No writer shows a pass that was not earned."""

import pytest

from seismicode.editions.catalog import Catalog
from seismicode.writers.grids import as_text
from seismicode.writers.report import html_report
from seismicode.writers.terminal.summary import summary
from writers.report_helpers import Page
from writers.spreadsheets import Simulated, calculated, edited, entries_for, recalculated
from writers.workbook_scenarios import OFFICE, levels

POST = """
id: post
title: Posts
standard: Posts
main: [demand]
settings:
  workbook: {values: [strong], inputs: [load, height]}
inputs:
  load: {title: Load, unit: kip}
  height: {title: Height, unit: ft}
  sway: {title: Sway, unit: in, min: 0}
rules:
  demand: {title: Demand, unit: kip, show: summary, formula: 2 * load, ref: "1"}
checks:
  strong:
    title: Strong
    ref: "2"
    not_applicable: {when: load < 1 kip, text: It is light.}
    require: demand <= 100 kip
  stiff:
    title: Stiff
    ref: "3"
    not_applicable: {when: load < 1 kip, text: It is light.}
    require: sway <= 1 in
"""


@pytest.fixture
def post(write):
    """`strong` is live in a workbook, and `stiff` is not."""
    folder = write("data/post/edition.yaml", POST).parents[1]
    lax = "checks:\n  stiff:\n    not_applicable: {when: load < 20 kip, text: It is light., ref: L}\n"
    write("data/lax/edition.yaml", f"id: lax\ntitle: Lax\nextends: post\n{lax}")
    return lambda editions="post", **values: calculated({"units": "us", **values}, editions, Catalog(folder))


def brief(sheets):
    return next(row[2] for row in sheets["Inputs"] if str(row[0]).startswith("Checks"))


@pytest.mark.parametrize(
    ("written", "word", "sentence"),
    [
        ({"load": 10, "sway": 0.5}, "pass", "Live checks that pass: 1. Not live, as the file was written: 1 pass."),
        ({"load": 10}, "pass; 1 not checked", "Live checks that pass: 1. Not live, as the file was written: 1 not"),
        ({"load": 10, "sway": 2}, "FAIL as written", "FAILS as the file was written (not live): stiff."),
        ({"load": 60, "sway": 2}, "FAIL", "FAILS: strong. FAILS as the file was written (not live): stiff."),
        ({"load": 0.5, "sway": 2}, "none checked", "No check was made."),
    ],
)
def test_a_workbook_counts_the_checks_that_are_not_live(post, written, word, sentence):
    sheets = Simulated(post(**written)).stored
    assert brief(sheets) == word
    assert sheets["post"][2][0].startswith(sentence)
    assert next(row[1] for row in sheets["Comparison"] if row[0] == "Posts").startswith(sentence)


@pytest.mark.parametrize(
    ("written", "load", "word"),
    [
        ({"load": 10, "sway": 0.5}, 10, "pass"),
        ({"load": 10, "sway": 0.5}, 11, "recheck"),
        ({"load": 10, "sway": 0.5}, 60, "FAIL"),
        ({"load": 10, "sway": 2}, 11, "FAIL as written"),
        ({"load": 0.5, "sway": 2}, 10, "recheck"),  # stiff did not apply, and now would fail
        ({"sway": 2}, 10, "recheck"),  # there was no answer, so stiff was never tried
    ],
)
def test_a_changed_input_withdraws_a_pass_that_is_not_live(post, written, load, word):
    book = Simulated(post(**written))
    sheets = book.sheets(entries_for(book.cells, {"load": load}))
    assert [row[1] for row in sheets["post"] if row[0] == "In a word"] == [word]
    assert ("Inputs have changed" in sheets["post"][2][0]) == (load != written.get("load"))


def test_libreoffice_notices_a_changed_level(tmp_path):
    stiff = OFFICE | {
        "compare": ["7-10", "7-16"],
        "system": "Steel special moment frame",  # as its cell has it
        "irregularities": [],
        "levels": levels(4, weight=900, stiffness=9000),
    }
    book = Simulated(calculated(stiff))
    heavier = stiff | {"levels": levels(4, weight=901, stiffness=9000)}
    files = [edited(book.content, entries_for(book.cells, building)) for building in (stiff, heavier)]
    same, changed = recalculated(files, tmp_path)
    assert brief(same).startswith("pass") and brief(changed) == "recheck"
    carried = "Limits on irregularities"
    outcomes = [next(row[2] for row in own["Comparison"] if row[0] == carried) for own in (same, changed)]
    assert outcomes == ["pass", "recheck"]


def test_the_terminal_says_that_no_check_was_made(post):
    assert "No check was made under post" in as_text(summary(post(load=0.5)))
    assert "No check was made" not in as_text(summary(post(load=10)))


def test_a_report_counts_only_the_checks_that_were_made(post):
    pytest.importorskip("matplotlib")
    light = Page(html_report(post(load=0.5))).text
    assert "No check was made under post." in light and "Checks passed" not in light
    assert "Checks passed: 1. Not checked, for lack of inputs: stiff." in Page(html_report(post(load=10))).text
    assert "Checks passed: 2 under post; 1 under lax." in Page(html_report(post("post,lax", load=10, sway=0.5))).text
