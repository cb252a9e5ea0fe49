"""Standards side by side: values pair up by role in every output, and never by name."""

import csv
import io
import json

import jsonschema
import pytest
import yaml
from pytest import approx

import seismicode
from island_code import BOTH, ISLAND, SHEARS, write_island
from seismicode.files.resources import SCHEMAS
from seismicode.writers.plots import charts
from seismicode.writers.report import html_report

CAUTION = "so base shear alone does not rank them"


@pytest.fixture
def data(tmp_path):
    return write_island(tmp_path / "editions")


@pytest.fixture
def run(cli, write, data):
    def run(*args, building=BOTH, status=0):
        code, out, err = cli("compare", write("a.yaml", yaml.safe_dump(building)), "--data", data, *args)
        assert code == status, err
        return out

    return run


def rows(out):
    return [" ".join(line.split()) for line in out.splitlines()]


def test_the_terminal_gives_each_value_its_own_symbol_and_clause(run):
    lines = rows(run())
    assert lines[lines.index("Base shear V = 125 kN V = 250 kN") + 1] == "Eq. 12.8-1 Cl. 3"
    assert "Force reduction R = 8 μ = 2" in lines
    assert "Roof 71.43 100" in lines  # 125 * 400 * 8 / (400 * 8 + 600 * 4), and 250 * 0.4
    assert CAUTION in " ".join(lines) and "once in 300 years" in " ".join(lines)
    assert not any("Cd" in line or "change" in line for line in lines)


@pytest.mark.parametrize("args", [["--all"], ["--only", "Cd"]])
def test_a_shared_name_has_a_row_for_each_standard(run, args):
    ours, theirs = (line for line in rows(run(*args)) if line.startswith(("Cd:", "Deflection amp", "Force coeff")))
    assert "5.5" in ours and "0.25" not in ours
    assert "0.25" in theirs and "5.5" not in theirs


def test_a_standard_with_no_roles_gets_its_own_table(run, data):
    write_island(data, roles="")
    lines = rows(run())
    assert "Base shear V = 125 kN -" in lines and "Seismic weight W = 1,000 kN W = 1,000 kN" in lines
    assert "Design shear V [kN] 250 Cl. 3" in lines[lines.index("Island Code") :]
    assert "share no role for V. Name one of weight." in " ".join(rows(run("--why", "V", status=2)))


def test_editions_of_one_standard_keep_their_causes(run):
    sections = BOTH["editions"] | {"7-16": BOTH["editions"]["7-22"] | {"SDS": 0.8}}
    building = BOTH | {"editions": sections, "compare": ["7-16", "7-22", "island"]}
    assert rows(run(building=building))[-1].startswith("- V, 7-16 to 7-22: +25.0 kN")
    within, across = json.loads(run("--why", "V", "--format", "json", building=building))["why"]
    assert [step["change"] for step in within["steps"]] == approx([25])
    assert (across["before"], across["after"], across["total"], across["steps"]) == (approx(125), approx(250), None, [])


def test_json_and_csv(run):
    document = json.loads(run("--why", "base_shear", "--format", "json"))
    jsonschema.validate(document, json.loads((SCHEMAS / "result.schema.json").read_text(encoding="utf-8")))
    roles = {role["role"]: [(own["name"], own.get("value")) for own in role["values"]] for role in document["roles"]}
    assert roles["force_reduction"] == [("R", 8), ("mu", 2)]
    assert roles["base_shear_ratio"] == [("shear_ratio", approx(0.125))]
    assert CAUTION in document["caution"]
    records = list(csv.DictReader(io.StringIO(run("--format", "csv"))))
    assert {row["edition"]: float(row["value"]) for row in records if row["role"] == "base_shear"} == approx(SHEARS)
    assert [(row["standard"], row["role"]) for row in records if row["name"] == "Cd"] == [
        ("ASCE 7", ""),
        ("Island Code", ""),
    ]


def test_why_invents_no_cause(run):
    text = " ".join(rows(run("--why", "V")))
    assert "from 125 kN to 250 kN (+100.0%)" in text and "not split into causes" in text and CAUTION in text
    assert "share no role for Cd" in " ".join(rows(run("--why", "Cd", status=2)))


def test_a_value_may_be_asked_for_by_another_standards_name_or_by_its_role(data):
    for name in ("R", "force_reduction"):
        assert [dict(result) for result in seismicode.compare(BOTH, only=name, data=data)] == [{"R": 8}, {"mu": 2}]


def test_a_frame(data):
    pytest.importorskip("pandas")
    frame = seismicode.compare(BOTH, data=data).to_frame()
    assert dict(frame.loc["base_shear"]) == approx(SHEARS) and frame.attrs["units"]["base_shear"] == "kN"
    assert "Cd" not in frame.index
    assert [list(frame.loc[name]) for name in ("Cd (ASCE 7)", "Cd (Island Code)", "Z")] == [
        [5.5, None],
        [None, 0.25],
        [None, 0.2],
    ]


def test_diff_compares_the_roles(cli, write, data):
    status, out, _ = cli("diff", "7-22", "island", "--data", data)
    assert status == 0 and len(out.splitlines()) < 45
    assert "Force reduction R: Response modification coefficient (Table 12.2-1) μ: Ductility (Cl. 1)" in rows(out)
    document = json.loads(cli("diff", "7-22", "island", "--data", data, "--format", "json")[1])
    assert document["changes"] == []
    (reduction,) = (role for role in document["roles"] if role["role"] == "force_reduction")
    assert (reduction["from"]["name"], reduction["to"]["name"]) == ("R", "mu")
    out = cli("diff", "7-22", "island", "--data", data, "--building", write("a.yaml", yaml.safe_dump(BOTH)))[1]
    assert "Base shear V = 125 kN V = 250 kN" in rows(out)


@pytest.mark.parametrize("full", [False, True])
def test_a_report_sets_the_roles_first_and_then_each_standard_alone(data, full):
    if full:
        pytest.importorskip("matplotlib")
    own = {"X": {}, "Y": {"editions": {"island": ISLAND | {"system": "frame"}}}}
    html = html_report(seismicode.compare(BOTH | {"directions": own}, data=data), full=full)
    marks = ["Results side by side", CAUTION, "Calculation to ASCE 7-22", "Calculation to Island Code"]
    assert [html.rindex(mark) for mark in marks[1:]] == sorted(html.rindex(mark) for mark in marks[1:])
    assert marks[0] in html and "Causes of the change" not in html and "Only what differs from 7-22" not in html


def test_only_roles_share_a_plot(data):
    ((name, _, _, chart),) = charts(seismicode.compare(BOTH, data=data))
    assert name == "story_force"
    assert [series.xs for series in chart.series] == [approx((125 * 3 / 7, 125 * 4 / 7)), approx((150, 100))]


def test_a_workbook_gives_each_standard_its_own_cell_for_a_shared_name(data):
    openpyxl = pytest.importorskip("openpyxl")
    from seismicode.writers.workbook import workbook

    sections = {"7-22": BOTH["editions"]["7-22"] | {"Cd": 3}, "island": ISLAND | {"Cd": 3}}
    levels = [level | {"stiffness": "100 kN/mm"} for level in BOTH["levels"]]
    content = workbook(seismicode.compare(BOTH | {"editions": sections, "levels": levels}, data=data))
    book = openpyxl.load_workbook(io.BytesIO(content), data_only=True)
    (shears,) = (row[2:4] for row in book["Comparison"].values if row[0] == "Base shear")
    assert shears == approx((125, 3000))
    assert [row[2:4] for row in book["Inputs"].values if row[-1] == "Cd"] == [(3, "-"), ("-", 3)]


def test_the_example(examples):
    comparison = seismicode.compare(examples / "four-standards.yaml")
    weight, height = 14_500, 14.5
    expected = {
        "7-22": 0.4 / (0.028 * (height / 0.3048) ** 0.8 * 8) * weight,
        "en1998-1": 0.2 * 1.2 * 2.5 / 6.5 * 0.5 / (0.085 * height**0.75) * 0.85 * weight,
        "as1170.4": 0.11 * 1.25 / (1.25 * 0.11 * height**0.75) * 0.67 / 3 * weight,
        "nbc-2020": (0.751 - (0.085 * height**0.75 - 0.5) / 0.5 * (0.751 - 0.425)) / 7.5 * weight,
    }
    found = {result.edition: result[result.rules.roles["base_shear"]].m_as("kN") for result in comparison}
    assert found == approx(expected)


def test_each_standard_lists_its_own_systems(cli, examples):
    out = cli("systems", examples / "four-standards.yaml", "--editions", "en1998-1,as1170.4")[1]
    ours, theirs = out.split("Four-story steel frame (AS 1170.4)")
    assert "(EN 1998-1)" in ours and "900.6" in ours and "435.8" not in ours
    assert "435.8" in theirs and "900.6" not in theirs
