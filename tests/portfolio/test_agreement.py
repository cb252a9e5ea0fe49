"""Each row of a portfolio gets what calc gives for that building alone: values, checks, statuses and reasons."""

import math
import random
import re

import pandas as pd
import pytest

import seismicode
from seismicode.comparing.evaluating import evaluate
from seismicode.editions.catalog import Catalog
from seismicode.files.faults import Kind
from seismicode.portfolio import running
from seismicode.portfolio.columns import setting
from seismicode.portfolio.remedies import PORTFOLIO_WORDING
from seismicode.readers.building.file import read_building

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")

CATALOG = Catalog([])
ROWS = 40
RUBBISH = ["abc", "-3", "0", "1e9", "12 kip", "1,5", "nan", "CD", "moment frame", "2 1/2", "TRUE"]


def building(rng):
    near = rng.choice([0.04, 0.1, 0.2, 0.3, 0.6, 0.75, round(rng.uniform(0.02, 1), 3)])
    return {
        "Ss": round(near * rng.uniform(1.5, 4), 3),
        "S1": near,
        "TL": rng.choice([4, 8, None]),
        "site_class": rng.choice(["A", "B", "C", "D", "D", "E", "F", "default", "b-estimated", None]),
        "risk_category": rng.choice(["I", "II", "III", "IV", "2"]),
        "system": rng.choice(["SMF", "OMF", "IMF", "OCBF", "SCBF", "concrete OMF", "dual_smf_steel_ebf", "CLT"]),
        "hn": round(rng.choice([rng.uniform(8, 70), rng.uniform(70, 900)]), 1),
        "W": rng.choice([None, 800, 12_500.5]),
        "T_analysis": rng.choice([None, None, 0.3, 4.5]),
        "stories": rng.choice([None, 1, 4, 20]),
        **({"SMS": round(near * 2.6, 3), "SM1": round(near * rng.uniform(1, 3), 3)} if rng.random() < 0.5 else {}),
    }


def member(rng):
    common = {"material": "A992", "section": rng.choice(["W24x84", "w18x50", "W14x22"]), "Pu": rng.choice([0, 40, 900])}
    joint = {"system": "SMF", "beams": 2, "span": 360, "V_gravity": 10, "Lb": 84, "hinge_offset": 0, "columns": 2}
    return rng.choice(
        [
            {"member": "joint", **common, **joint, "column_section": "W14x176", "column_Pu": rng.choice([600, 3000])},
            {"member": "link", **common, "system": "EBF", "e": rng.choice([36, 80]), "Vu": 140, "span": 360},
            {"member": "brace", "system": "SCBF", "material": "A500 Gr C", "section": "HSS6x6x1/2", "Lc": 144},
        ]
    )


def elsewhere(rng, edition):
    """A building under another standard, from the inputs that it calls essential."""
    rules = [
        rule
        for rule in edition.rules.values()
        if (rule.essential or rule.name.startswith("Sa_")) and rule.is_single_value
    ]
    hazard = {rule.name: rng.choice([0.08, 0.15, 0.3]) for rule in rules if rule.domain.kind == "number"}
    labels = {rule.name: any_value(rng, rule.domain) for rule in rules if rule.name not in hazard}
    return hazard | labels | {"hn": rng.choice([20, 45, 130]), "W": 9000}


def any_value(rng, domain):
    if domain.kind == "flag":
        return rng.choice(["yes", "yes", "false"])
    if domain.choices:
        return rng.choice(domain.choices)
    return "W12x65" if domain.provider else rng.choice([0.05, 0.4, 1, 1.3, 3, 8, 45, 700])


def portfolio(rng, edition, rows):
    """Plausible rows, with some cells emptied or spoiled, and some of any value that can be given."""
    rules = [rule for rule in edition.rules.values() if rule.is_single_value]
    extras = rng.sample([rule for rule in rules if rule.section == "inputs"], 5 if len(rules) < 80 else 8) + rng.sample(
        rules, 8
    )
    records = []
    for _ in range(rows):
        kind = {"ASCE 7": building, "AISC 341": member}.get(edition.standard)
        record = kind(rng) if kind else elsewhere(rng, edition)
        record |= {rule.name: any_value(rng, rule.domain) for rule in extras if rng.random() < 0.12}
        for name in record:
            if rng.random() < 0.03:
                record[name] = rng.choice([None, rng.choice(RUBBISH)])
        records.append({name: cell for name, cell in record.items() if cell is not None})
    return records


def with_unit(cell, unit):
    return f"{cell} {unit}" if unit and re.fullmatch(r"[-\d.e /]+", str(cell)) else cell


def in_a_portfolio(fault, edition):
    text = fault.worded(PORTFOLIO_WORDING)
    if fault.kind == Kind.MISSING and (hint := setting(edition, "remedies").get(fault.subject)):
        return text.replace(fault.remedies[0].detail, " ".join(hint.split()))
    return text


def assert_agreement(edition, records, only, units, as_text):
    rules = edition.rules
    names = list(dict.fromkeys(name for record in records for name in record))
    written = units if edition.standard == "ASCE 7" else "us"
    unit = {name: rules[name].domain.unit_in(written) if rules[name].domain.kind == "number" else "" for name in names}
    frame = pd.DataFrame(records, columns=names, dtype=object)
    frame = frame.map(str, na_action="ignore").astype("string") if as_text else frame.infer_objects()
    frame.columns = [f"given:{name} [{unit[name]}]" if unit[name] else f"given:{name}" for name in names]
    table = seismicode.calculate_table(frame, edition.id, only=only, units=units)
    assert table["id"].tolist() == list(range(1, len(records) + 1))
    columns = {column.split(" [")[0]: column for column in table.columns if column.split(" [")[0] in rules}
    answered = 0
    for record, row in zip(records, table.to_dict("records"), strict=True):
        described = {name: with_unit(cell, unit[name]) for name, cell in record.items()} | {"units": written}
        (result,) = evaluate(read_building(described, CATALOG), CATALOG, edition.id, only, units).results
        assert row["status"] == result.status, (described, row["message"], result.message)
        left = row["message"]
        for reason in sorted({in_a_portfolio(fault, edition) for fault in result.faults}, key=len, reverse=True):
            assert same_numbers(reason) in same_numbers(left), (described, left, reason)
            left = same_numbers(left).replace(same_numbers(reason), "", 1)
        assert not left.strip(), (described, left, result.message)
        if result.status == "error":
            assert all(pd.isna(row[column]) for column in columns.values())
            continue
        answered += 1
        for name, column in columns.items():
            assert_same(name, row[column], result, described)
        warnings = [notice.text for notice in result.notices if notice.level == "warning"]
        assert sorted(row["warnings"].split()) == sorted(" ".join(warnings).split()), (described, warnings)
        assert all(warning in row["warnings"] for warning in warnings), (described, warnings)
        if not only:
            assert {name for name, check in result.checks.items() if check.status == "fail"} <= set(columns), described
            notes = [notice for notice in result.notices if notice.level == "info" and notice.ref]
            named = [edition.notices[name].citation.ref for name in row["notes"].split(";") if name]
            assert named == [note.ref for note in notes], (described, notes)
    return answered


def same_numbers(text):
    """pandas holds 4 as 4.0 in a column that has gaps, and a message quotes the cell."""
    return re.sub(r'(?<=\d)\.0(?=[" ])', "", text)


def assert_same(name, cell, result, described):
    if name in result.checks:
        assert cell == result.checks[name].status, (name, described)
    elif name in result.outputs:
        output = result.outputs[name]
        value = math.inf if output.state == "unlimited" else output.value
        if value is None:
            assert pd.isna(cell), (name, described)
        elif isinstance(value, list):
            assert cell == (";".join(value) or "none"), (name, described)
        else:
            assert cell == (pytest.approx(value, rel=1e-12) if isinstance(value, float) else value), (name, described)
    elif name in result.lacks:
        assert pd.isna(cell), (name, described)
    elif not result.rules.rules[name].only_with:  # out of the row's scope
        assert pd.isna(cell) or cell == "not_applicable", (name, described)


def run_one(id, seed, whole, rows=ROWS):
    rng, edition = random.Random(f"{id} {seed} {whole}"), CATALOG.load(id)
    single = [name for name, rule in edition.rules.items() if not rule.per and rule.show == "summary"]
    checks = [name for name in single if edition.rules[name].section == "checks"]
    only = None if whole else [*edition.main, *rng.sample(checks, min(len(checks), 2)), *rng.sample(single, seed % 2)]
    records = portfolio(rng, edition, rows)
    return assert_agreement(edition, records, only, rng.choice(["us", "us", "si"]), rng.random() < 0.5)


@pytest.mark.parametrize("whole", [True, False], ids=["everything", "only"])
@pytest.mark.parametrize("id", CATALOG.entries)
def test_rows_agree_with_calc(id, whole, monkeypatch):
    if CATALOG.standard(id) == "AISC 341":
        pytest.importorskip("efficalc")
    monkeypatch.setattr(running, "BLOCK", 17)
    rows = ROWS // 2 if whole else ROWS
    assert 0 < run_one(id, 0, whole, rows) < rows, "the sample must have both answers and errors"
