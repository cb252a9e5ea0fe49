"""Logarithms, masses and every kind of interpolation, in the workbook, the working, show, diff and a copy."""

import random

import pytest

import seismicode
from seismicode.cli.main import main
from seismicode.editions.catalog import Catalog
from seismicode.editions.signoff import fingerprint
from seismicode.writers.report import html_report
from stair_code import write_edition
from tower_code import BUILDING, MV_TABLE, write_annex, write_towers
from writers.report_helpers import Page
from writers.spreadsheets import Simulated, calculated, differences, edited, entries_for, recalculated, values_on

MORE = """
settings: {workbook: {values: all}}
tables:
  steps: {ref: T, rows: {column: [kind, T], by: band, unit: s}, fields: {y: {}}}
inputs:
  corner: {title: Corner, unit: s}
  peak: {title: Peak, unit: ft}
rules:
  step: {title: Step, ref: R, formula: "steps(kind, T_analysis).y"}
  sway: {title: Sway, ref: R, unit: mm, formula: "linear(T_analysis, 500 ms, 1 in, corner, peak, 2 s, hn, 3 s, 1 m)"}
"""
MARKED = MV_TABLE.replace("1.25,2.3", "1.25,NP").replace("frame,70,1,1,1.19", "frame,70,1,1,1.19\nframe,90,end,end,end")
PICKS = {
    "ag": [0.5, 2], "kind": ["wall", "frame"], "ratio": [0, 1, 5, 12, 20, 30, 40, 41, 70, 80, 90],
    "T_analysis": [0.1, 0.2, 0.5, 0.75, 1, 1.5, 2, 2.5, 3, 5], "corner": [0.75, 1, 1, 1.2, None, None, 2],
    "peak": [1, 2, None],
}  # fmt: skip
BARE = BUILDING | {"ag": 2, "T_analysis": 1.5, "corner": 1, "peak": 2}
BARE["levels"] = [{"elevation": z, "weight": m * 9.80665} for z, m in ((4, 400), (7.5, 400), (20, 200))]


@pytest.fixture(scope="module")
def catalog(tmp_path_factory):
    root = write_towers(tmp_path_factory.mktemp("marked"), MARKED)
    steps = "kind,T,y\nframe,x < 1,1\nframe,1 <= x,2\nwall,0 < x <= 2,3\nwall,2 < x <= 9,4\n"
    write_edition(root / "towers", {"30-more.yaml": MORE, "tables/steps.csv": steps})
    return Catalog(root)


@pytest.fixture(scope="module")
def data(tmp_path_factory):
    root = write_towers(tmp_path_factory.mktemp("towers"))
    return write_annex(root, "kind,ratio,0.5,1,2\nwall,40,,,2.05\nframe,20,1,1,1.5\n")


def varied(seed):
    chance = random.Random(seed)
    return BARE | {key: chance.choice(values) for key, values in PICKS.items()}


@pytest.mark.parametrize(("units", "unit"), [("si", "m/s^2"), ("us", "ft/s^2")])
def test_the_workbook_agrees_with_the_engine(catalog, units, unit):
    def results(building):
        return calculated(building | {"units": units, "ag": f"{building['ag']} {unit}"}, "towers", catalog)

    book, outcomes = Simulated(results(BARE)), set()
    assert {"S", "Mv", "damping", "F", "Fi", "step", "sway"} <= values_on(book.stored, "towers").keys()
    for seed in range(60):
        (result,) = results(building := varied(seed))
        assert differences(book.sheets(entries_for(book.cells, building)), result) == [], seed
        outcomes.add(result.status)
    assert outcomes == {"ok", "error"}


def test_the_workbook_agrees_in_libreoffice(catalog, tmp_path):
    book, buildings = Simulated(calculated(BARE, "towers", catalog)), [BARE, *map(varied, range(8))]
    every = recalculated([edited(book.content, entries_for(book.cells, one)) for one in buildings], tmp_path)
    for building, sheets in zip(buildings, every, strict=True):
        assert differences(sheets, calculated(building, "towers", catalog).results[0]) == []
    values = values_on(every[0], "towers")
    expected = {
        "Mv": 1.32,
        "S": 2 - (2 - 0.4903325) / 6,
        "damping": 30**0.1 / 3.30103,
        "total_mass": 1000,
        "sway": 11000,
    }
    assert {name: values[name] for name in expected} == pytest.approx(expected)


def printed(capsys, data, *arguments):
    assert main([*map(str, arguments), "--data", str(data)]) in (0, 1)
    return " ".join(capsys.readouterr().out.split())


@pytest.mark.parametrize(
    "words",
    [
        "interpolated between 2 m/s² at 1 s and 0.4903 m/s² at 4 s",
        "interpolated between 1 at (20, 1 s), 1.18 at (20, 2 s), 1.25 at (40, 1 s) and 1.85 at (40, 2 s)",
    ],
)
def test_the_working_names_the_points(capsys, data, write, words):
    file = write("tower.yaml", str(BUILDING))
    assert words in printed(capsys, data, "calc", file, "--edition", "towers", "--explain")
    html = html_report(calculated(BUILDING, "towers", Catalog(data)))
    assert any(words in " ".join(step.split()) for step in Page(html).steps)


def test_a_result_cites_an_overlay_that_changed_the_upper_row(data):
    result = seismicode.calculate(BUILDING, "annex", data=data)
    assert (result["Mv"], result.outputs["Mv"].ref) == (pytest.approx(1.37), "Table 1, per annex")
    assert seismicode.calculate(BUILDING | {"ratio": 20}, "annex", data=data).outputs["Mv"].ref == "Table 1"


def test_diff_compares_each_key_at_the_points_of_both(capsys, data):
    text = printed(capsys, data, "diff", "towers", "annex", "--all")
    assert "wall, 40 >= 2 s 1.85 2.05" in text
    assert "frame, 20 >= 2 s 1.044 (interpolated) 1.5" in text


def test_show_prints_the_table_in_its_layout(capsys, data):
    assert "wall 20 1 1 1.18 unmarked wall 40 1 1.25 2.05*" in printed(capsys, data, "show", "annex", "Mv_table")


def test_a_copy_gives_the_same_answers(capsys, data, tmp_path):
    assert main(["new", "ours", "-o", str(tmp_path / "ours"), "--copy", "annex", "--data", str(data)]) == 0
    ours, theirs = (seismicode.calculate(BUILDING, id, data=[data, tmp_path]) for id in ("ours", "annex"))
    assert [ours[name] for name in ("Mv", "S", "F")] == [theirs[name] for name in ("Mv", "S", "F")]


def test_a_signature_covers_the_keys(data, tmp_path):
    other = write_towers(tmp_path, MV_TABLE.replace("frame", "shell"))
    ours, theirs = (fingerprint(Catalog(root).load("towers").tables["Mv_table"]) for root in (data, other))
    assert ours != theirs
