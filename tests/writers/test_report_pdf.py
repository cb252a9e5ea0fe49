"""The PDF, read back with Poppler."""

import itertools
import json
import shutil
import subprocess
from xml.etree import ElementTree

import pytest

import seismicode
from seismicode.writers.report import pdf_report
from writers.report_helpers import AWKWARD, BUILDING, HOUSE, tower

pytest.importorskip("typst")
pytestmark = pytest.mark.skipif(not shutil.which("pdftotext"), reason="pdftotext (Poppler) is not installed")

MARGIN = 18 / 25.4 * 72


def read(pdf, option):
    done = subprocess.run(["pdftotext", option, "-enc", "UTF-8", "-", "-"], input=pdf, capture_output=True, check=True)
    return done.stdout.decode("utf-8").replace("\u2060", "").replace("\u200b", "")


def pages(pdf):
    return read(pdf, "-layout").split("\f")[:-1]


def sheets(pdf):
    """The width of each page, and the box of each of its words."""
    for page in ElementTree.fromstring(read(pdf, "-bbox")).iterfind(".//{*}page"):
        boxes = [(word.text, *(float(word.get(key)) for key in ("xMin", "xMax", "yMin"))) for word in page]
        yield float(page.get("width")), boxes


@pytest.fixture(scope="module", params=[False, True], ids=["short", "full"])
def tall(request):
    building = tower(60, stiffness="4000 kip/in") | dict.fromkeys(["name", "project"], AWKWARD)
    building["levels"][0]["name"] = AWKWARD
    building["levels"][1]["name"] = "W" * 80
    building |= {"engineer": "W" * 80, "directions": {"X": {}, "Y": {"system": "SCBF"}}}
    return pdf_report(seismicode.compare(building, "7-10,7-16,7-22", units="si"), full=request.param)


def test_the_criteria_and_the_failures_are_on_the_first_page(tall):
    assert all(words in pages(tall)[0] for words in ("No answer under 7-22", "Analysis procedure", "FAILS under"))


@pytest.mark.parametrize(
    ("building", "editions", "most"),
    [
        (HOUSE, "7-05", 2),
        (HOUSE, "7-16", 2),
        (HOUSE | {"units": "si"}, "7-16", 2),
        (HOUSE | {"SMS": 1.8, "SM1": 1.1}, "7-22", 2),
        (HOUSE | {"Ss": 0.1, "S1": 0.03}, "7-16", 2),
        (tower(24, stiffness="9000 kip/in") | {"directions": {"X": {}, "Y": {"system": "BRBF"}}}, "7-16", 6),
        ("house.yaml", "7-22", 2),
        ("equipment/equipment.yaml", "7-22", 2),
        ("tilt-up.yaml", "7-22", 4),
        ("podium.yaml", "7-22", 5),
        ("office.yaml", None, 5),
        ("steel/smf-joint.yaml", "341-16", 4),
    ],
)
def test_a_short_report_is_short(examples, building, editions, most):
    if "steel" in building:
        pytest.importorskip("efficalc")
    comparison = seismicode.compare(examples / building if isinstance(building, str) else building, editions)
    assert all(result.status == "ok" for result in comparison)
    assert len(pages(pdf_report(comparison))) <= most


def test_every_page_has_its_number(tall):
    found = pages(tall)
    assert all(f"Page {number} of {len(found)}" in page for number, page in enumerate(found, 1))


def test_nothing_crosses_the_margins(tall):
    for width, boxes in sheets(tall):
        assert [box for box in boxes if box[1] < MARGIN - 3 or box[2] > width - MARGIN + 3] == []


def test_no_word_on_a_line_runs_into_another(tall):
    for _, boxes in sheets(tall):
        ordered = sorted(boxes, key=lambda box: (box[3], box[1]))
        assert [(a, b) for a, b in itertools.pairwise(ordered) if a[3] == b[3] and a[2] > b[1] + 2] == []


def test_every_level_is_in_every_table(tall):
    words = [word for before, word in itertools.pairwise(read(tall, "-raw").split()) if "level" not in before]
    assert len({words.count(f"L{number}") for number in range(3, 61)}) == 1 and "L60" in words


def test_names_stay_text(tall):
    assert "".join(pages(tall)[0].split("criteria")[0].split()).count("=1+1<b>#x$a_b$\\n") == 2
    assert all(AWKWARD in page for page in pages(tall)[1:])


def test_the_command_writes_letter_paper_in_us_units_and_the_same_bytes_each_time(cli, write, tmp_path, tall):
    assert cli("report", write("b.json", json.dumps(BUILDING)), "--edition", "7-10", "-o", tmp_path / "b.pdf")[0] == 0
    pdf = (tmp_path / "b.pdf").read_bytes()
    assert "187.5kip" in "".join(pages(pdf)[0].split())
    assert [round(next(sheets(each))[0]) for each in (pdf, tall)] == [612, 595]
    assert pdf == pdf_report(seismicode.compare(BUILDING, "7-10"))


@pytest.mark.parametrize("roof", ["Roof", "גג"], ids=["in lines", "in cells"])
def test_a_very_long_table_keeps_each_row_whole_and_under_its_header(roof):
    levels = [{"name": f"#L{n}", "elevation": f"{10 * n} ft", "weight": f"{5000 + n} kip"} for n in range(1, 401)]
    levels[-1]["name"] = roof
    pdf = pdf_report(seismicode.compare(BUILDING | {"levels": levels}, "7-10", units="us"))
    text = " ".join("".join(pages(pdf)).split())
    assert all(f"#L{n} {10 * n:,} {5000 + n:,} " in text for n in range(1, 400))
    assert all("Level" in page for page in pages(pdf) if page.count("#L") > 20)
    widths = {word: right - left for _, boxes in sheets(pdf) for word, left, right, _ in boxes}
    assert (widths["#L111"] == pytest.approx(widths["5,111"], abs=0.01)) == (roof == "Roof")
    for width, boxes in sheets(pdf):
        assert all(box[2] < width - MARGIN + 3 and box[3] < 792 - 20 for box in boxes)
