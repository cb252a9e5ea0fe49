"""The workbook follows any rules: a made-up standard for a hoist that uses every construct, and an overlay."""

import random

import pytest

from seismicode.editions.catalog import Catalog
from seismicode.files.faults import InputError
from seismicode.writers.workbook import workbook
from writers.spreadsheets import (
    CLAUSE,
    Simulated,
    calculated,
    differences,
    edited,
    entries_for,
    recalculated,
    row_of,
    sheets_of,
    values_on,
)

HOIST = """
id: hoist
title: Hoists
standard: Hoists
main: [demand]
settings:
  workbook: {values: all}
lists:
  loads: {title: Loads, item: load}
  marks: {title: Marks, item: mark, order_by: at}
  duties: {title: Duties, item: duty, rows_of: duty_table}
tables:
  duty_table: {title: Duties, ref: T1, rows: {column: id}, fields: {factor: {above: 0}}}
  size_table:
    title: Sizes
    ref: T2
    rows: {column: reach, by: band, unit: ft}
    fields: {size: {choices: [S, M, L]}, cap: {unit: kip}}
    markers: {NL: {unlimited: true}, NP: {not_permitted: "No reach of {reach}."}}
  wear_table:
    title: Wear
    ref: T3
    rows: {column: grade}
    columns: {by: interpolation, unit: in}
    cells: {}
    markers: {X: {refuse: Test it.}}
  pair_table: {title: Pairs, ref: T4, rows: {column: [grade, size]}, fields: {locked: {type: flag}}}
inputs:
  reach: {title: Reach, unit: ft}
  R: {title: Radius, unit: in, min: 0}
  r: {title: Ratio, min: -2, max: 3}
  C1: {title: Count, whole: true, min: 1, default: 2}
  grade: {title: Grade, choices: [low, high, "1"], aliases: {best: high}}
  outdoor: {title: Outdoors, type: flag}
  mass: {title: Weight, per: loads, unit: lbf, complete: true}
  hot: {title: Hot, per: loads, type: flag, default: false}
  at: {title: Position, per: marks, unit: ft}
  sag: {title: Sag, per: marks, unit: in}
rules:
  size: {title: Size, ref: "1", choices: [S, M, L], formula: size_table(reach).size}
  cap: {title: Capacity, ref: "2", unit: lbf, formula: size_table(reach).cap}
  wear: {title: Wear, ref: "3", formula: "wear_table(grade, R)"}
  locked: {title: Locked, ref: "4", type: flag, formula: "pair_table(grade, size).locked"}
  signs: {title: Signs, ref: "5", formula: "-r^2 + (-r)^2 * 2^-r - (r - (1 - r)) / (C1 / 4) + 2^r^2"}
  root: {title: Root, ref: "6", unit: in, only_with: outdoor,
    formula: "if(r > -1, sqrt(abs(R * reach) * (r + 1)), R / (r + 2))"}
  either: {title: Either, ref: "7", type: flag, formula: "outdoor or r < 4 and not (R >= 2 in and r != 0.3)"}
  larger: {title: Larger, ref: "8", type: flag, formula: 'size > min(size, "M") or grade == "1"'}
  demand:
    title: Demand
    ref: "9"
    unit: kip
    cases:
      hot: {when: any(hot), formula: "1.5 * sum(mass, hot) + smallest(mass)"}
      cold: {when: all(not hot) and count(mass > 0 lbf) > 0, formula: largest(mass)}
    at_most: {capacity: {when: known(cap) and not unlimited(cap), formula: cap}}
    at_least: {least: {formula: 100 lbf}}
  after_hot: {title: After a hot one, ref: "10", per: loads, type: flag,
    formula: "below(hot, false) and not above(hot, true)"}
  share:
    title: Share
    ref: "11"
    per: loads
    unit: kip
    formula: sum_above(mass) + difference(mass)
    at_most: {hot: {when: hot, formula: demand}}
  factored: {title: Factored, ref: "12", per: duties, unit: kip, formula: duty_table(duty).factor * demand}
  mid_sag: {title: Sag, ref: "13", unit: in, formula: "interpolate(at, sag, reach / 2)"}
  grid: {title: Each load in each duty, ref: "14", per: [loads, duties], unit: kip, show: summary,
    formula: mass * duty_table(duty).factor}
checks:
  each_fits: {title: Each load fits, ref: "15", per: loads, require: mass <= cap, text: Too heavy.}
  all_fit: {title: All fit, ref: "16", require: sum(mass) <= cap}
"""
TABLES = {
    "duty_table": "id,factor\nlight,1.1\nheavy,1.6\n",
    "size_table": "reach,size,cap\n1 <= x < 10,S,NL\n10 <= x <= 20,M,2\n20 < x < 30,L,1.5\n30 <= x < 40,L,NP\n",
    "wear_table": "grade,4,2,1\nlow,X,-0.5,1\nhigh or 1,3,2,2.5\n",
    "pair_table": "grade,size,locked\nlow or high,S or M,yes\nlow or high,L,no\n1,S or M,no\n",
}
CRANE = {
    "units": "us", "reach": 12, "R": 1.5, "r": 0.3, "C1": 3, "grade": "high", "outdoor": True,
    "loads": [{"mass": 500, "hot": True}, {"mass": 800, "hot": False}],
    "marks": [{"at": 0, "sag": 0}, {"at": 8, "sag": 1}, {"at": 30, "sag": 2}],
}  # fmt: skip
PICKS = {
    "reach": [1, 5, 10, 12, 20, 20.001, 25, 30, 12, 15, 0.5, None], "R": [0, 1, 1.5, 2, 2, 2.5, 9, None],
    "r": [-2, -1.5, -1, 0, 0.1 + 0.2, 1, 2.5, None], "C1": [None, 1, 2, 3, 4, 5, 6, 2.5],
    "grade": ["low", "high", "HIGH", "best", 1, None], "outdoor": [True, False, "no", None],
}  # fmt: skip


@pytest.fixture
def catalog(write):
    for name, text in TABLES.items():
        write(f"hoist/tables/{name}.csv", text)
    return Catalog(write("hoist/edition.yaml", HOIST).parent)


def crane(seed, units):
    chance = random.Random(seed)
    masses, marks = [100, 700, 1500, 2000, 2500] * 4 + [None], chance.sample([0.1, 3, 10, 25], chance.randint(2, 4))
    loads = [
        {"name": "a" * n, "mass": chance.choice(masses), "hot": chance.random() < 0.4}
        for n in range(1, chance.randint(2, 7))
    ]
    picked = {key: chance.choice(values) for key, values in PICKS.items()}
    return picked | {
        "units": units,
        "loads": loads,
        "marks": [{"at": at, "sag": chance.random()} for at in {0, 20, *marks}],
    }


@pytest.mark.parametrize("units", ["us", "si"])
def test_every_construct_agrees_with_the_engine(catalog, units):
    book = Simulated(
        calculated(CRANE | {"units": units, "reach": 4, "R": 1.5 if units == "us" else 30}, "hoist", catalog)
    )
    outcomes = set()
    for seed in range(30):
        building = crane(seed, units)
        (result,) = calculated(building, "hoist", catalog)
        assert differences(book.sheets(entries_for(book.cells, building)), result) == [], seed
        outcomes.add(result.status)
    assert outcomes == {"ok", "error"}


def test_every_construct_agrees_in_libreoffice(catalog, tmp_path):
    book = Simulated(calculated(CRANE, "hoist", catalog))
    buildings = [CRANE, *(crane(seed, "us") for seed in range(6))]
    files = [edited(book.content, entries_for(book.cells, building)) for building in buildings]
    every = recalculated(files, tmp_path)
    for building, sheets in zip(buildings, every, strict=True):
        assert differences(sheets, calculated(building, "hoist", catalog).results[0]) == []
    values = values_on(every[0], "hoist")
    assert values["demand"] == pytest.approx(1.25)  # 1.5 x 500 lb + 500 lb
    assert values["factored"] == pytest.approx([1.375, 2.0])
    assert values["mid_sag"] == pytest.approx(0.75)  # 6 ft along, between 0 at 0 ft and 1 in at 8 ft
    assert values["wear"] == pytest.approx(2.25)


def test_a_value_for_two_lists_is_named_as_left_out(catalog):
    sheets = Simulated(calculated(CRANE, "hoist", catalog)).stored
    assert "grid" not in values_on(sheets, "hoist")
    assert any("Not in this workbook: grid." in str(row[0]) for row in sheets["Comparison"] if row)


def test_a_main_value_that_cannot_be_live_is_refused(catalog, write):
    folder = write("hoist/edition.yaml", HOIST.replace("main: [demand]", "main: [grid]")).parent
    with pytest.raises(InputError, match="hoist: grid has values for two lists at once"):
        workbook(calculated(CRANE, "hoist", Catalog(folder)))


def test_with_no_settings_the_main_values_and_their_inputs_are_covered(catalog, write):
    folder = write("hoist/edition.yaml", HOIST.replace("settings:\n  workbook: {values: all}\n", "")).parent
    book = Simulated(calculated(CRANE, "hoist", Catalog(folder)))
    covered = {"reach", "cap", "demand", "mass", "hot"}
    assert set(values_on(book.stored, "hoist")) & set(book.model.calcs[0].edition.rules) == covered


def test_an_overlay_changes_the_formulas_and_the_tables(write, examples):
    write("firm/tables/systems.csv", "id,R\nsteel_special_moment_frame,5\n")
    floor = "rules:\n  Cs:\n    at_least:\n      office: {formula: 0.25, ref: Office rule 4}\n"
    folder = write("firm/edition.yaml", f"id: firm\ntitle: Our rules\nextends: 7-16\n{floor}").parent
    sheets = sheets_of(workbook(calculated(examples / "office.yaml", "firm", Catalog(folder))), tables=True)
    values = values_on(sheets, "firm")
    assert (values["R"], values["Cs"], values["V"]) == (5, 0.25, 0.25 * 4235)
    assert row_of(sheets, "firm", "Cs")[CLAUSE] == "Office rule 4"
    assert [row[-1] for row in sheets["firm systems"] if row[0] == "steel_special_moment_frame"] == ["per firm"]
