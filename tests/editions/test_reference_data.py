"""The editions against reference data that is kept beside the checkout."""

import csv

import pandas as pd
import pytest
import yaml

import seismicode
from seismicode.editions.catalog import Catalog
from seismicode.maintain.cases import cases_of

USGS_EDITIONS = {"7-05": "7-05", "7-10": "7-10", "7-16": "7-16-original"}  # USGS applies no supplement


def rows_of(path):
    with path.open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


@pytest.mark.parametrize("family", USGS_EDITIONS)
@pytest.mark.parametrize(("name", "mapped"), [("SMS", "Ss"), ("SM1", "S1")])
def test_site_coefficients_reproduce_the_usgs_quality_control_rows(shared, family, name, mapped):
    rows = rows_of(shared / "usgs" / "values.csv")
    rows = [
        row for row in rows if (row["edition"], row["kind"]) == (family, "qc") and row[name.lower()] not in ("", "null")
    ]
    frame = seismicode.calculate_table(
        pd.DataFrame([{key: row[key.lower()] for key in ("Ss", "S1", "site_class")} for row in rows]),
        editions=[USGS_EDITIONS[family]],
        only=[name, mapped],
    )
    assert len(rows) > 100
    assert list(frame[f"{name} [g]"]) == pytest.approx([float(row[name.lower()]) for row in rows], abs=0.0035)


@pytest.mark.parametrize("edition", ["7-05", "7-10", "7-16", "7-22"])
def test_the_systems_tables_hold_the_reference_values(shared, edition):
    table = Catalog([]).load(edition).tables["systems"]
    reference = rows_of(shared / "provisions" / f"systems_{edition}.csv")
    columns = ["row", "R", "omega0", "Cd", *(f"limit_{category}" for category in "BCDEF"), "period_type"]
    ours = {record.key[0]: [record.cells[column].text for column in columns] for record in table.records}
    assert ours == {row["id"]: [row[column] for column in columns] for row in reference}


@pytest.mark.parametrize("file", ["worked.yaml", "worked-more.yaml"])
def test_every_worked_example_is_kept_as_a_case_with_all_that_it_expects(shared, file):
    catalog = Catalog([])
    for example in yaml.safe_load((shared / "examples" / file).read_text(encoding="utf-8")):
        (case,) = [case for case in cases_of(catalog, example["edition"]) if case["id"] == example["id"]]
        assert case["expect"].keys() == example["expect"].keys()


@pytest.mark.parametrize("edition", ["7-05", "7-10", "7-16", "7-22"])
def test_the_component_tables_hold_the_reference_values(shared, edition):
    table = Catalog([]).load(edition).tables["component_table"]
    reference = rows_of(shared / "provisions" / f"components_{edition}.csv")
    ours_for = {"CAR_at_or_below_grade": "CAR_grade", "CAR_above_grade": "CAR_above", "omega0": "omega0p"}
    notes = {"id", "table", "name", "same_row_as", "evidence", "evidence_omega", "sources", "notes"}
    assert [record.key[0] for record in table.records] == [row["id"] for row in reference]
    for record, row in zip(table.records, reference, strict=True):
        expected = {ours_for.get(column, column): text for column, text in row.items() if text and column not in notes}
        expected["kind"] = {"13.5-1": "architectural", "13.6-1": "mechanical"}[row["table"]]
        assert {column: cell.text for column, cell in record.cells.items() if column != "name"} == expected
        assert record.evidence in (row["evidence"], row["evidence_omega"])


def test_every_example_of_a_part_is_kept_as_a_case(shared):
    catalog = Catalog([])
    examples = yaml.safe_load((shared / "examples" / "beyond-base-shear.yaml").read_text(encoding="utf-8"))
    for example in examples:
        if example["topic"] in ("component", "height-factor", "wall", "collector", "orthogonal"):
            assert example["id"] in [case["id"] for case in cases_of(catalog, example["edition"])]
