"""What a workbook holds, and how it is laid out."""

import io
import re
import zipfile

import openpyxl
import pytest

from seismicode.editions.catalog import Catalog
from seismicode.files.faults import InputError
from seismicode.writers.workbook import workbook
from seismicode.writers.workbook.spelling import Speller
from seismicode.writers.workbook.trees import call
from writers.spreadsheets import (
    CLAUSE,
    FORMULA,
    VALUE,
    Simulated,
    calculated,
    convert,
    differences,
    entries_for,
    input_cells,
    sheets_of,
    values_on,
)
from writers.workbook_scenarios import BASES, OFFICE, hazard, levels

HOSTILE = "=1+1 <b> #x"
SMALL = OFFICE | {"compare": ["7-16", "7-22"]}
HOUSE = {
    "units": "us", "compare": ["7-16"], "risk_category": "II", "system": "bearing_wall_light_frame_wood_wsp",
    "site_class": "default", "Ss": 1.5, "S1": 0.6, "levels": levels(2, 10, weight=40),
}  # fmt: skip
EXCEL_2007 = {
    "ABS", "AND", "CHAR", "CHOOSE", "COUNT", "COUNTIF", "FIND", "IF", "IFERROR", "INDEX", "INT", "ISBLANK", "ISERROR",
    "ISNUMBER", "LARGE", "MATCH", "MAX", "MID", "MIN", "NOT", "OR", "ROUND", "SMALL", "SQRT", "SUM", "TRIM", "VLOOKUP",
}  # fmt: skip


@pytest.fixture(scope="module")
def content():
    named = [level | {"name": HOSTILE + level["name"]} for level in OFFICE["levels"]]
    directions = {HOSTILE: {}, "[Y]'s": {"T_analysis": 0.4}}
    return workbook(
        calculated(SMALL | {"name": HOSTILE, "project": HOSTILE, "levels": named, "directions": directions})
    )


@pytest.fixture(scope="module")
def book(content):
    return openpyxl.load_workbook(io.BytesIO(content))


def cells(book):
    return [cell for sheet in book for row in sheet.iter_rows() for cell in row if cell.value is not None]


def text_of(sheets, name):
    return " ".join(cell for row in sheets[name] for cell in row if isinstance(cell, str))


def test_a_name_stays_text(book, content):
    holding = [cell for cell in cells(book) if HOSTILE in str(cell.value)]
    assert len(holding) > 8 and {cell.data_type for cell in holding} == {"s"}
    assert [HOSTILE + "L4"] in [row[:1] for row in sheets_of(content)["Comparison"]]


def test_only_yellow_input_cells_can_be_changed(book):
    assert all(sheet.protection.sheet for sheet in book)
    free = [cell for cell in cells(book) if not cell.protection.locked]
    assert {(cell.parent.title, cell.fill.fgColor.rgb) for cell in free} == {("Inputs", "FFFFF2AB")}
    assert "f" not in {cell.data_type for cell in free}


def test_labels_have_drop_down_lists(book):
    sheet, offered = book["Inputs"], {}
    for rule in (rule for rule in sheet.data_validations.dataValidation if rule.type == "list"):
        ((title, area),) = sheet.defined_names[rule.formula1].destinations
        offered[sheet.cell(next(iter(rule.sqref.ranges)).min_row, 1).value] = [
            row[0].value for row in book[title][area]
        ]
    assert offered["Risk Category"] == ["I", "II", "III", "IV"]
    assert {"C", "CD", "Default (the worst of C, CD and D)"} <= set(offered["Site Class"])
    systems = offered["Seismic force-resisting system"]
    assert "Steel special moment frame" in systems and len(systems) > 80 and "_" not in "".join(systems)


def test_formulas_keep_within_excel(book, content):
    for formula in (cell.value for cell in cells(book) if cell.data_type == "f"):
        assert isinstance(formula, str) and len(formula) < 2000  # an array formula would not be a str
        assert all(len(text) <= 257 for text in re.findall(r'"(?:[^"]|"")*"', formula))
        assert set(re.findall(r"([A-Z.]+)\(", re.sub(r'"[^"]*"', "", formula))) <= EXCEL_2007
    for sheet in book:
        names = [name.upper() for name in sheet.defined_names]
        assert len(set(names)) == len(names)
        assert not [name for name in names if re.fullmatch(r"[A-Z]{1,3}\d+|R\d*|C\d*|R\d*C\d*", name)]
        assert len(sheet.title) <= 31 and not set(sheet.title) & set("[]:*?/\\'")
    assert not [name for name in zipfile.ZipFile(io.BytesIO(content)).namelist() if re.search("vba|metadata", name)]


def test_a_formula_reads_as_its_rule_does(book):
    rows = {row[FORMULA].value: row for row in book.worksheets[2].iter_rows()}
    plateau = rows["SDS / (R / Ie)"][VALUE].value
    assert re.fullmatch(r"=IF\(\w+=0,SDS/\(R_/Ie\),VLOOKUP\(\w+,Statuses,2\)\)", plateau)
    assert [rows["2 / 3 × SMS"][column].value for column in (VALUE + 1, CLAUSE)] == ["g", "Eq. 11.4-3"]
    assert rows["2 / 3 × SMS"][VALUE].font.color.rgb == "FF0033CC"


def test_a_cell_is_shared_only_where_the_file_agrees():
    building = SMALL | {"editions": hazard(site_class="CD"), "directions": {"X": {}, "Y": {"R": 5}}}
    found = {cell[1:] for cell in input_cells(workbook(calculated(building))).values() if not cell[0]}
    assert {("risk_category", "", None), ("site_class", "7-22", None), ("Ss", "7-16", None), ("R", "", "X")} <= found
    assert ("system", "", "Y") in found and ("Ss", "7-22", None) not in found


def test_the_one_table_rule_must_hold_in_every_direction():
    def building(period):
        directions = {"X": {"T_analysis": 0.2}, "Y": {"T_analysis": period}}
        low = {"compare": ["7-10"], "editions": {}, "Ss": 0.3, "S1": 0.15, "levels": levels(2, weight=9)}
        return OFFICE | low | {"use_short_period_sdc": True, "directions": directions}

    book = Simulated(calculated(building(0.2)))
    # SDS = 0.24 is Category B, SD1 = 0.165 is Category C, and Ts = 0.69 s.
    assert values_on(book.stored, "7-10 X")["SDC"] == "B"
    assert values_on(book.sheets(entries_for(book.cells, building(0.8))), "7-10 X")["SDC"] == "C"


def test_an_edition_that_lacks_an_input_can_be_filled_in():
    book = Simulated(calculated(SMALL | {"editions": hazard(SMS=None)}))
    assert book.stored["7-22"][2][0].startswith("No answer. SMS ")
    assert differences(book.sheets(entries_for(book.cells, SMALL)), calculated(SMALL)["7-22"]) == []


def test_an_edition_that_cannot_read_the_file_has_no_sheet():
    sheets = sheets_of(workbook(calculated(SMALL | {"site_class": "CD"})))
    assert "7-16" not in sheets and "7-22" in sheets
    assert re.search("no sheet for 7-16. Site Class CD exists only in 7-22", text_of(sheets, "Comparison"))
    with pytest.raises(InputError, match="No workbook can be written"):
        workbook(calculated(SMALL | {"site_class": "Q"}))


def test_a_failing_check_that_is_not_live_is_named():
    sheets = sheets_of(workbook(calculated(SMALL | {"irregularities": ["extreme_weak_story"]})))
    assert [row[2:4] for row in sheets["Inputs"] if str(row[0]).startswith("Checks")] == [["FAIL as written"] * 2]
    assert [row[2:4] for row in sheets["Comparison"] if row[2] and "irregularit" in str(row[0]).lower()] == [
        ["FAIL as written"] * 2
    ]
    for name in ("7-16", "7-16 levels"):
        assert re.match(r"FAILS as the file was written \(not live\): irregularity permitted", sheets[name][2][0])


def printed(content):
    """The stored text within the print area of each sheet that prints."""
    found = {}
    for sheet in openpyxl.load_workbook(io.BytesIO(content), data_only=True):
        assert bool(sheet.print_area) == (sheet.sheet_state == "visible")
        if sheet.print_area:
            assert sheet.sheet_properties.pageSetUpPr.fitToPage and "Page &P of &N" in sheet.oddFooter.right.text
            rows = sheet[sheet.print_area.split("!")[1]]
            found[sheet.title] = [cell.value for row in rows for cell in row if isinstance(cell.value, str)]
    return found


def test_a_house_prints_its_calculation_in_words_and_symbols():
    sheets = printed(workbook(calculated(HOUSE)))
    assert list(sheets) == ["Comparison", "Inputs", "7-16", "7-16 levels"]
    assert [text for texts in sheets.values() for text in texts if "_" in text] == []
    for name in ("Comparison", "Inputs", "7-16"):
        assert any(text.startswith("Bearing wall: wood") for text in sheets[name])
    assert {"Ω0", "ρ", "Cs × W"} <= set(sheets["7-16"]) and "Fpx [kip]" in sheets["7-16 levels"]
    assert not [text for text in sheets["7-16"] + sheets["7-16 levels"] if re.search("drift|Intermediate", text)]


def test_a_house_prints_on_a_few_pages(tmp_path):
    (tmp_path / "house.xlsx").write_bytes(workbook(calculated(HOUSE)))
    convert([tmp_path / "house.xlsx"], "pdf", tmp_path)
    assert len(re.findall(rb"/Type ?/Page\b", (tmp_path / "out" / "house.pdf").read_bytes())) == 4


def test_a_system_is_picked_by_its_title():
    book = Simulated(calculated(SMALL | {"compare": ["7-05", "7-22"]}))
    sheets = book.sheets(entries_for(book.cells, SMALL | {"system": "steel ordinary moment frame"}))
    assert [values_on(sheets, edition)["R"] for edition in ("7-05", "7-22")] == [3.5, 3.5]


def test_a_story_that_drifts_too_far_is_named():
    given = {"compare": ["7-10", "7-22"], "V": 400, "k": 1}
    book = Simulated(calculated(SMALL | given | {"levels": levels(2, weight=900, stiffness=2000)}))
    soft = [level | {"stiffness": 2000 if level["name"] == "L2" else 500} for level in levels(2, weight=900)]
    sheets = book.sheets(entries_for(book.cells, SMALL | given | {"levels": soft}))
    assert [values_on(own, "7-10")["drift_limit"] for own in (book.stored, sheets)] == ["pass", "FAIL"]
    # 5.5 x 400 kip / 500 kip/in, against 0.020 x 156 in / 1.3.
    assert re.search(r"4\.4 in .* 2\.4 in\..* See level L1\.", text_of(sheets, "7-10"))


def test_a_building_without_levels_has_no_story_table():
    sheets = sheets_of(workbook(calculated(SMALL | {"levels": None, "hn": 40, "W": 1000, "Cs": 0.1})))
    assert values_on(sheets, "7-16")["V"] == 100 and "7-16 levels" not in sheets


def test_a_less_safe_given_value_is_warned_of():
    book = Simulated(calculated(SMALL | {"R": 8}))
    assert "less safe" not in text_of(book.stored, "7-16")
    sheets = book.sheets(entries_for(book.cells, SMALL | {"R": 8, "system": "OMF"}))
    assert "The given R = 8 is less safe" in text_of(sheets, "7-16")


def test_a_steel_workbook_holds_only_the_sections_that_it_uses():
    book = Simulated(calculated(BASES["joint"], "341-16,341-22"))
    texts = [str(cell) for rows in sheets_of(book.content, tables=True).values() for row in rows for cell in row]
    assert {text for text in texts if re.fullmatch(r"(W|HSS)[\d.]+X.*", text)} == {"W24X84", "W14X176"}
    assert "To use another, give it in the input file" in text_of(book.stored, "Inputs")
    other = book.sheets(entries_for(book.cells, BASES["joint"] | {"section": "W18X50"}))
    assert re.match("No answer. .* write the workbook again", other["341-16"][2][0])


def test_a_long_clause_is_split_within_a_formula(write):
    clause = 'Office "rule" 4, ' * 20 + "end"
    floor = f"rules:\n  Cs:\n    at_least:\n      office: {{formula: 0.25, ref: '{clause}'}}\n"
    folder = write("firm/edition.yaml", f"id: firm\ntitle: Ours\nextends: 7-16\n{floor}").parent
    content = workbook(calculated(OFFICE, "firm", Catalog(folder)))
    formulas = [cell.value for cell in cells(openpyxl.load_workbook(io.BytesIO(content))) if cell.data_type == "f"]
    texts = [text for formula in formulas for text in re.findall(r'"((?:[^"]|"")*)"', formula)]
    assert max(map(len, texts)) <= 255 and clause in "".join(texts).replace('""', '"')


def test_no_call_has_more_arguments_than_excel_takes():
    text = Speller("Sheet", None).spell(call("MAX", *range(600)), None)
    calls = [arguments.split(",") for arguments in re.findall(r"MAX\(([\d,]+)\)", text)]
    assert max(map(len, calls)) <= 255 and [int(number) for own in calls for number in own] == [*range(600)]
    with pytest.raises(InputError, match="too many parts for Excel"):
        Speller("Sheet", None).spell(call("CHOOSE", *range(256)), None)


def test_the_command_writes_a_workbook(cli, examples, tmp_path):
    status, _, _ = cli(
        "report", examples / "office.yaml", "--editions", "7-16", "--units", "si", "-o", tmp_path / "a.xlsx"
    )
    assert status == 0
    assert values_on(sheets_of((tmp_path / "a.xlsx").read_bytes()), "7-16")["hn"] == pytest.approx(65 * 0.3048)
