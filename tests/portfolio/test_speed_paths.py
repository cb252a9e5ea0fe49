"""The quick ways through a long table give what the careful way does."""

import datetime

import openpyxl
import pandas as pd
import pytest
import xlsxwriter

from seismicode import calculate_table
from seismicode.portfolio import running, sources
from seismicode.portfolio.cells import UNSURE, Cells
from seismicode.readers.sheets import xlsx_runs

HEADER = ["id", "Ss", "S1", "site_class", "risk_category", "system", "hn [ft]", "W [kip]", "built", "cost", "notes"]


def building(number):
    built = datetime.datetime(1990, 1, 1 + number % 28)
    return [f" a&b<{number}", 1.5, 0.2 + 0.4, "B", 2, "SMF", 20, 8.5 * number, built, 1e-5 * number, None]


def write_sheet(path, inline, merged=False):
    """Every tenth row from 40 on has something to remark on, and the others are plain."""
    book = xlsxwriter.Workbook(path, {"constant_memory": inline, "default_date_format": "yyyy-mm-dd"})
    sheet, style = book.add_worksheet(), book.add_format
    odd = {
        40: (7, 800, style({"font_strikeout": True})),
        50: (7, "=1+1"),
        60: (7, "=2*400", None, 800),
        70: (7, "=NA()", None, "#N/A"),
        80: (6, datetime.datetime(2020, 12, 6)),
        90: (7, 800_000, style({"num_format": "#,##0,"})),
        100: (7, "1,200"),
        110: (10, "weight is in kN"),
        120: (11, "past the headings"),
        130: (6, 6, style({"num_format": '0 "m"'})),
        140: (7, True),
        150: (7, "n/a"),
    }
    sheet.write_row(0, 0, HEADER)
    for row in range(1, 200):
        if row in (160, 170):
            sheet.set_row(row, *((None, None, {"hidden": True}) if row == 160 else (0.5,)))
        if row != 180:
            sheet.write_row(row, 0, building(row))
            sheet.write(row, 9, 1e-5 * row, style({"num_format": "$#,##0"}))
        if row in odd:
            sheet.write(row, *odd[row])
    if merged:
        sheet.merge_range(190, 7, 191, 7, 800)
    sheet.write_row(200, 0, ["Total", *[None] * 6, 9])
    book.close()


@pytest.mark.parametrize("writer", ["shared", "inline", "merged", "openpyxl"])
def test_a_long_sheet_reads_as_it_does_row_by_row(cli, tmp_path, monkeypatch, writer):
    path, output = tmp_path / "in.xlsx", tmp_path / "out.csv"
    write_sheet(path, writer == "inline", writer == "merged")
    if writer == "openpyxl":
        openpyxl.load_workbook(path).save(path)

    def run():
        return *cli("batch", path, "--editions", "7-10", "--only", "V", "-o", output), output.read_text("utf-8-sig")

    careful, plain, frame_of = run(), [], sources.frame_of
    for module, name, value in ((sources, "GLANCE", 5), (sources, "SAMPLE", 5), (xlsx_runs, "RUN_BYTES", 1500)):
        monkeypatch.setattr(module, name, value)
    monkeypatch.setattr(sources, "frame_of", lambda *arguments: plain.append(1) or frame_of(*arguments))
    assert run() == careful
    assert len(plain) > 10 if writer != "merged" else not plain
    for words in ("struck through", "no saved value", "is a date", "hidden or filtered", "a&b<199,7-10,ok,,211.4375,"):
        assert words in careful[-1]


@pytest.mark.parametrize("dtype", [object, "string[pyarrow]"])
@pytest.mark.parametrize(
    ("mark", "expected"),
    [(".", [21400.5, None, 1200, 1.2, None, None, 7]), (",", [None, 21400.5, 1.2, 1200, 12.34, 0.123, 7])]
    + [(UNSURE, [None] * 6 + [7])],
)
def test_marks_between_thousands(dtype, mark, expected):
    cells = pd.Series(["21,400.5", "21.400,5", "1,200", "1.200", "12,34", "0,123", "7"], dtype=dtype)
    assert [None if pd.isna(number) else number for number in Cells(cells, mark).numbers[0]] == expected


def test_threads_give_the_rows_that_one_does(monkeypatch):
    frame = pd.DataFrame([building(number) for number in range(-5, 300)], columns=HEADER)
    frame["site_class"] = ["B", "D", "F", "Q", "E"] * 61
    frame["hn [ft]"] = [2 + number % 70 for number in range(305)]
    monkeypatch.setattr(running, "BLOCK", 16)
    results = []
    for threads in (1, 4):
        monkeypatch.setattr(running, "THREADS", threads)
        results.append(calculate_table(frame, "7-10"))
    pd.testing.assert_frame_equal(*results)
    assert results[0]["message"].nunique() > 3 and results[0]["warnings"].nunique() > 1
