"""Tables whose bands or points follow a key, and tables that interpolate on two axes."""

import numpy as np
import pytest

import seismicode
from seismicode.editions.catalog import Catalog
from seismicode.files.faults import EditionError
from seismicode.language.arrays import GAPS, LABELS, State, Values
from stair_code import write_edition
from tower_code import BUILDING, MV_TABLE, write_annex, write_towers

MARKED = MV_TABLE.replace("1.25,2.3", "1.25,NP").replace("frame,70,1,1,1.19", "frame,70,1,1,1.19\nframe,90,end,end,end")

# kind, ratio, period, and the value by hand
POINTS = [
    ("wall", 40, 2, 1.85), ("wall", 30, 2, 1.515), ("wall", 40, 1.5, 1.55), ("wall", 30, 1.5, 1.32),
    ("wall", 0, 9, 1), ("wall", 99, 9, 2.3), ("wall", 99, 0.1, 1), ("wall", 55, 0.75, 1.125), ("wall", np.inf, 1, 1.25),
    ("frame", 37.5, 1.5, 1.0475), ("frame", 99, 2, 1.19), ("frame", 1, 2, 1),
]  # fmt: skip


def look_up(root, rows, edition="towers"):
    """All the rows at once, as a portfolio has them."""
    kinds, ratios, periods = list(zip(*rows, strict=True))[:3]
    arrays = [np.array([LABELS.code(kind) for kind in kinds]), np.array(ratios, float), np.array(periods, float)]
    with np.errstate(all="raise"):
        data, gaps = Catalog(root).load(edition).tables["Mv_table"].look_up([*map(Values, arrays)], "")[0]
    return [GAPS.items[gaps[i]].state if gaps is not None and gaps[i] else value for i, value in enumerate(data)]


def test_values_between_rows_and_columns(tmp_path):
    assert look_up(write_towers(tmp_path), POINTS) == pytest.approx([row[-1] for row in POINTS])


def test_points_may_fall_and_keys_may_be_mixed(tmp_path):
    header, *rows = MV_TABLE.splitlines()
    table = "\n".join([header, *sorted(rows, key=lambda row: -float(row.split(",")[1]))])
    assert look_up(write_towers(tmp_path, table), POINTS) == pytest.approx([row[-1] for row in POINTS])


@pytest.mark.parametrize(
    "row",
    [
        ("wall", 40, 2, 1.85), ("wall", 70, 1, 1.25), ("wall", 41, 1.1, State.NOT_PERMITTED),
        ("wall", 70, 2, State.NOT_PERMITTED), ("frame", 89, 2, 1.19), ("frame", 90, 2, State.REFUSED),
        ("tent", 40, 2, State.REFUSED),
    ],
)  # fmt: skip
def test_a_marker_counts_only_where_its_cell_plays_a_part(tmp_path, row):
    assert look_up(write_towers(tmp_path, MARKED), [row]) == pytest.approx([row[-1]])


def test_an_overlay_changes_a_cell_and_adds_a_point(tmp_path):
    write_annex(write_towers(tmp_path), "kind,ratio,0.5,1,2\nwall,40.0,,,2.05\nFrame,20,1,1,1.5\n")
    rows = [("wall", 30, 1.5, 1.37), ("frame", 12.5, 2, 1.25), ("frame", 45, 2, 1.345), ("wall", 70, 2, 2.3)]
    assert look_up(tmp_path, rows, "annex") == pytest.approx([row[-1] for row in rows])


@pytest.mark.parametrize(
    ("old", "new", "line", "words"),
    [
        ("wall,20", "wal,20", 5, '"wal" has only one point'),
        ("wall,20", ",20", 5, "This row has no kind."),
        ("wall,20", "wall,5.0", 5, "is also on line 4"),
        ("wall,20", "wall,50", 6, '"40" is out of order'),
        ("wall,20", "wall,many", 5, '"many" is not a number'),
        ("wall,20,1,1,1.18", "wall,20,1,1", 5, "lacks >=2"),
    ],
)
def test_a_fault_has_its_line(tmp_path, old, new, line, words):
    with pytest.raises(EditionError) as caught:
        Catalog(write_towers(tmp_path, MV_TABLE.replace(old, new))).load("towers")
    assert [(fault.place.line, words in fault.text) for fault in caught.value.faults] == [(line, True)]


def test_a_formula_looks_it_up(tmp_path):
    assert seismicode.calculate(BUILDING, "towers", data=write_towers(tmp_path))["Mv"] == pytest.approx(1.32)


@pytest.mark.parametrize(
    ("by", "rows", "expected"),
    [
        ("band", "a,x < 1,10\na,1 <= x,20\nb or c,x <= 3,30\nb or c,x > 3,40\n", [10, 20, 30, 40]),
        ("interpolation", "a,1,10\na,3,20\nb or c,4,30\nb or c,6,40\n", [10, 15, 30, 35]),
    ],
)
def test_each_key_has_its_own_bands_or_points(tmp_path, by, rows, expected):
    edition = f"""
id: keyed
title: Keyed
tables: {{t: {{rows: {{column: [key, x], by: {by}}}, fields: {{y: {{}}}}, ref: Table 1}}}}
inputs: {{key: {{title: Key, choices_from: t}}, x: {{title: X}}}}
rules: {{y: {{title: Y, formula: "t(key, x).y", ref: Eq. 1}}}}
"""
    write_edition(tmp_path, {"edition.yaml": edition, "tables/t.csv": f"key,x,y\n{rows}"})
    buildings = [{"key": key, "x": x} for key, x in (("a", 0), ("a", 2), ("b", 2), ("c", 5))]
    assert [seismicode.calculate(building, "keyed", data=tmp_path)["y"] for building in buildings] == expected
