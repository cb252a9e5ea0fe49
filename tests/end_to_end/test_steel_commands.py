"""Every command works on AISC 341, of which the Python knows nothing."""

import base64
import csv
import json
import re

import pytest

from conftest import ROOT

pytest.importorskip("efficalc")

STEEL = ROOT / "examples/steel"
JOINT = STEEL / "smf-joint.yaml"
# Each example's exit status, and one value under 341-16: 0.8311; 1.3 * 46 * 11.9; 0.6 * 50 * (18 - 1.14) * 0.355.
EXAMPLES = pytest.mark.parametrize(
    ("file", "status", "name", "value", "printed"),
    [
        (JOINT, 1, "moment_ratio", 0.83105, "0.8311"),
        (STEEL / "scbf-brace.yaml", 0, "T_expected", 711.62, "711.6"),
        (STEEL / "ebf-link.yaml", 0, "Vp", 179.559, "179.6"),
    ],
    ids=["joint", "brace", "link"],
)


@EXAMPLES
def test_calc_and_explain(cli, file, status, name, value, printed):
    found, output, errors = cli("calc", file, "--edition", "341-16", "--explain", name, "--all")
    assert (found, errors) == (status, "")
    assert re.search(rf"{name} = .* = {printed}", output)


@EXAMPLES
def test_compare(cli, file, status, name, value, printed):
    found, output, _ = cli("compare", file, "--format", "json")
    results = json.loads(output)["results"]
    assert found == status
    assert [result["edition"] for result in results] == ["341-05", "341-10", "341-16", "341-22"]
    assert results[2]["values"][name]["value"] == pytest.approx(value, rel=1e-4)


@pytest.mark.parametrize(
    ("file", "name", "cause", "change"),
    [
        (JOINT, "moment_ratio", "Hinge moment of the beams", 0.8311 - 0.8688),
        (STEEL / "scbf-brace.yaml", "T_expected", "Expected yield stress", (1.3 - 1.4) * 46 * 11.9),
    ],
    ids=["joint", "brace"],
)
def test_why(cli, file, name, cause, change):
    _, output, _ = cli("compare", file, "--editions", "341-10,341-16", "--why", name, "--format", "json")
    ((step,),) = (why["steps"] for why in json.loads(output)["why"])
    assert (step["cause"], step["change"]) == (cause, pytest.approx(change, abs=1e-4))


def test_diff(cli):
    status, output, _ = cli("diff", "341-16", "341-22", "--all")
    assert status == 0
    assert "(1 - Ca)^2.3" in output
    assert "Table A3.1 -> Table A3.2" in output
    assert "moment_ratio" not in output


def test_validate(cli):
    status, output, _ = cli("validate", ROOT / "code_data/aisc341/341-22")
    assert status == 0
    assert re.search(r"341-22 .* ok, (\d+) of \1 cases pass", output)


def test_batch(cli, tmp_path):
    status, _, _ = cli("batch", STEEL / "schedule.csv", "--editions", "341-16,341-22", "-o", tmp_path / "out.csv")
    with (tmp_path / "out.csv").open(encoding="utf-8-sig", newline="") as file:
        rows = {(row["id"], row["edition"]): row for row in csv.DictReader(file)}
    assert status == 1
    assert float(rows["C1", "341-22"]["web_limit"]) == pytest.approx(33.32, abs=0.005)
    assert float(rows["BR1", "341-16"]["C_expected [kip]"]) == pytest.approx(653.07, abs=0.005)
    assert [rows["B1", id]["beam_bracing"] for id in ("341-16", "341-22")] == ["pass", "fail"]  # 90 in: 96.17, 87.06
    assert rows["L1", "341-16"]["link_rotation_limit"] == "not_checked"


def test_batch_reports_the_checks_that_apply_to_few_members(cli, write, tmp_path):
    schedule = write(
        "schedule.csv",
        "id,member,system,material,section,Pu [kip],V_gravity [kip],column_section,column_Pu [kip],second_section\n"
        "axial_overload,column,OMF,A992,W14x176,2400,,,,\n"  # over 0.9 * 50 * 51.8 = 2,331
        "column_overload,joint,OMF,A992,W24x84,0,,W14x176,2400,\n"
        "shear_overload,beam,OMF,A992,W24x84,0,350,,,\n"  # over 0.6 * 50 * 24.1 * 0.47 = 339.8
        "second_flange_slenderness,joint,SMF,A992,W24x84,0,,W14x176,600,W21x48\n",  # 9.47, limit 7.35
    )
    assert cli("batch", schedule, "--editions", "341-16", "-o", tmp_path / "out.csv")[0] == 1
    with (tmp_path / "out.csv").open(encoding="utf-8-sig", newline="") as file:
        assert [row.get(row["id"]) for row in csv.DictReader(file)] == ["fail"] * 4


@EXAMPLES
def test_html_report(cli, tmp_path, file, status, name, value, printed):
    pytest.importorskip("jinja2")
    pytest.importorskip("matplotlib")
    assert cli("report", file, "--editions", "341-16", "-o", tmp_path / "report.html")[0] == status
    page = (tmp_path / "report.html").read_text(encoding="utf-8")
    assert "Seismic steel check" in page
    assert printed in page


def test_pdf_report(cli, tmp_path):
    pytest.importorskip("typst")
    assert cli("report", JOINT, "--editions", "341-16", "-o", tmp_path / "report.pdf")[0] == 1
    assert (tmp_path / "report.pdf").read_bytes().startswith(b"%PDF")


@EXAMPLES
def test_workbook(cli, tmp_path, file, status, name, value, printed):
    openpyxl = pytest.importorskip("openpyxl")
    assert cli("report", file, "--editions", "341-16", "-o", tmp_path / "report.xlsx")[0] == status
    sheet = openpyxl.load_workbook(tmp_path / "report.xlsx", data_only=True)["341-16"]
    row = next(row for row in sheet.iter_rows(values_only=True) if name in row)
    assert pytest.approx(value, rel=1e-4) in row


@EXAMPLES
def test_the_page(file, status, name, value, printed):
    pytest.importorskip("flask")
    from seismicode.web.app import create_app

    client = create_app([]).test_client()
    upload = {"filename": file.name, "content": base64.b64encode(file.read_bytes()).decode()}
    opened = client.post("/api/open", json=upload).json
    results = client.post("/api/results", json=opened).json
    assert (opened["standard"], results["faults"]) == ("AISC 341", [])
    (row,) = (row for row in results["directions"][0]["values"] if row["name"] == name)
    assert row["cells"][2]["text"] == printed


def test_no_python_names_a_steel_value():
    names = re.compile(r"""["'](moment_ratio|Fy|Ry|Mpr|ductility|strong_column|SMF|SCBF|341-\d\d)["']""")
    sources = (ROOT / "engine").rglob("*.py")
    assert [path.name for path in sources if names.search(path.read_text(encoding="utf-8"))] == []
