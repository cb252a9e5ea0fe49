"""Story tables as engineers keep them: each is read rightly, or its refusal or warning names the cause."""

import io
import re
import zipfile

import pytest
import xlsxwriter

from readers import messy_sheets as style
from readers.messy_sheets import Draft
from readers.test_story_tables import workbook
from seismicode import InputError
from seismicode.editions.catalog import Catalog
from seismicode.language.quantities import parse_quantity
from seismicode.readers.sheets.stories import table_entries

HEADER = "Level,Elevation (ft),Weight (kip)\n"
BODY = "Roof,36,250\n3,24,900\n2,12,1100\n"
CLEAN, BARE = HEADER + BODY, "Level,Elevation,Weight\n" + BODY
RISES = "Level,Story height (ft),Weight (kip)\nRoof,12,250\n3,12,900\n2,12,1100\n"
NAMES, ROWS = HEADER.strip().split(","), [["Roof", 36, 250], [3, 24, 900], [2, 12, 1100]]


def read(content, **options):
    """The elevations in feet with the weights in kips, and the warnings."""
    entries, notices = table_entries(content, "a", Catalog().load("7-16"), "levels", units="us", options=options)
    levels = [[parse_quantity(e.get(k, 0), u, u) for k, u in (("elevation", "ft"), ("weight", "kip"))] for e in entries]
    warnings = " ".join(notice.text for notice in notices if notice.level == "warning")
    return [[round(number, 1) for number in level] for level in sorted(levels)], warnings


def with_column(text, *cells):
    return "".join(f"{line},{cell}\n" for line, cell in zip(text.splitlines(), cells, strict=True))


def book(*styles, header=NAMES, rows=ROWS, **parts):
    return Draft(header, rows, styles=styles, **parts).as_workbook()


def by_xlsxwriter(rows):
    """It saves 0 for every formula, and asks for a calculation on opening."""
    with xlsxwriter.Workbook(content := io.BytesIO()) as writer:
        sheet = writer.add_worksheet()
        for line, row in enumerate(rows):
            sheet.write_row(line, 0, row)
    return content.getvalue()


def as_strict(content):
    source = zipfile.ZipFile(io.BytesIO(content))
    with zipfile.ZipFile(strict := io.BytesIO(), "w") as archive:
        for name in source.namelist():
            usual = b"schemas.openxmlformats.org/spreadsheetml/2006/main"
            archive.writestr(name, source.read(name).replace(usual, b"purl.oclc.org/ooxml/spreadsheetml/main"))
    return strict.getvalue()


READ = {
    "numbered with #": CLEAN.replace("\n3", "\n# 3").replace("\n2", "\n#2"),
    "units above": ",in,lb\nLevel,Elevation,Weight\nRoof,432,250000\n3,288,900000\n2,144,1100000",
    "units beside": "Level,Elevation (ft),Weight,\nRoof,36,250,kip\n3,24,900000,lb\n2,12,1100,kip",
    "units in a title": "Weights in kips, elevations in feet\n" + BARE,
    "three header rows": "Level,Story,Seismic\n,Height,Weight\n,(ft),(kips)\n" + RISES.partition("\n")[2],
    "a header of merged rows": book(
        style.merge(-1, 0, down=1), header=["Level", "Elevation", "Weight"], rows=[[None, "ft", "kip"], *ROWS]
    ),
    "a merged title": book(style.merge(-2, 0, across=2), above=[["Seismic weights"]]),
    "many titles": "Some title\n" * 60 + CLEAN,
    "total weight": CLEAN.replace("Weight", "Total Weight"),
    "working": with_column(with_column(RISES, "(hx) ^ {k}", 52, 33, 15), "wx*hx", 9000, 21600, 13200),
    "serial numbers": with_column(CLEAN, "No.", 1, 2, 3),
    "both heights": with_column(RISES.replace("Story height", "Height"), "Total Height (ft)", 36, 24, 12),
    "the story above": with_column(CLEAN + "Base,0,\n", "Story height (ft)", "", 12, 12, 12),
    "an unsaved total": book(below=[["Total", None, "=SUM(C2:C4)"]]),
    "subtotals": HEADER + "Roof,36,250\n3,24,900\nTower total,,1150\n2,12,1100\nSubtotal,,1100\nGrand total,,2250",
    "a total on top": HEADER + "Total,,2250\n" + BODY,
    "a line break in a heading": book(header=["Level", "Elevation_x000D_\n(ft)", "Weight_x000D_\n(kip)"]),
    "stories named by their levels": HEADER + "3-Roof,36,250\n2-3,24,900\n1-2,12,1100",
    "a tower's floors": HEADER + "T1-04,36,250\nT1-03,24,900\nT1-02,12,1100",
    "a count of one": with_column(CLEAN, "Remarks", "6x6 posts", "2x10 joists", "W18x35 typ."),
    "an average": RISES + "Average,12,750\n",
    "totals for each level": HEADER + "Roof total,36,250\n3 total,24,900\n2 total,12,1100",
    "names like months": HEADER + "Deck 4,36,250\nDeck 3,24,900\nDeck 2,12,1100",
    "N for no": with_column(CLEAN, "Rigid?", "N", "Y", "Y"),
    "an empty corner": RISES.removeprefix("Level"),
    "a note on drifts": "Note: drifts in inches\n" + BARE,
    "parking numbered down": HEADER + "Roof,36,250\nP1,24,900\nP2,12,1100",
    "ragged rows": HEADER.strip() + ",Notes\nRoof,36,250,light deck\n3,24,900\n2,12,1100\nBase,0",
    "a signature": CLEAN + "\nChecked by,JS\nDate,2026-03-01\n",
    "remarks on parts": with_column(CLEAN, "Notes", "incl. 140 kip RTU", "6 in slab; stair removed", "now 1100 kip"),
    "notes on parts": "Do not edit\n" + CLEAN + "Note: weights include 10 psf partitions and exclude live load\n",
    "a drawing's headings": "Level,T.O.S. Elevation (ft),Seismic Wt. (k)\n" + BODY,
    "plain numbers by XlsxWriter": by_xlsxwriter([NAMES, *ROWS]),
}


@pytest.mark.parametrize("content", READ.values(), ids=READ)
def test_read_with_no_warning(content):
    assert read(content) == ([[12, 1100], [24, 900], [36, 250]], "")


WARNED = {
    "total weight is given as 2,100 kip": RISES + ",36,2100\n",
    "Row 5 is read as a level, but may be a total": RISES + "Building,36,2100\n",
    "rows after the total in row 5": CLEAN + "Total,,2250\nPenthouse,48,90\n",
    "grow all the way up, as elevations do": CLEAN.replace("Elevation", "Story height"),
    "rise in the order Roof, 3 and 2": HEADER + "Roof,11,250\n3,12,900\n2,15,1100",
    "two sets of heights that disagree": with_column(CLEAN, "Story height (ft)", 12, 12, 18),
    "names start again": RISES.partition("\n")[0] + "\nMain 3,12,25\nMain 2,12,90\n\nAnnex 3,12,25\nAnnex 2,12,90",
    'says "Third to Fifth"': RISES.replace("\n3", "\nThird to Fifth"),
    'says "3-Roof"': HEADER + "3-Roof,24,900\n2,12,1100",
    "numbered 3 and then 8": RISES.replace("\n3", "\n8,12,900\n3"),
    r'"Tower" divides the rows \(A and B': with_column(CLEAN, "Tower", "A", "A", "B"),
    "are in kN, but those with no unit are read in kip": BARE.replace("250", "250 kN"),
    "Row 5 gives the unit as kN": BARE + "Total (kN),,2250\n",
    r"format scales .*\(C2": book(style.number_format([0], 2, '0 "x1000 lb"')),
    "If they are story heights": "Level,Height (ft),Weight (kip)\nRoof,19,250\n2,12,900",
    'C3, "1,000" is read as 1.000': "Level\tz (ft)\tW (kip)\nRoof\t36\t250\n3\t24\t1,000\n2\t12,5\t1,200",
    r"split one number into two cells \(C4 and D4": CLEAN.replace(")\n", "),Equipment (kip)\n").replace(
        "1100", "1,100"
    ),
    "Row 5 gives the unit as kN, so it is taken": BARE + "Note: all weights are in kN\n",
    "Row 1 gives the unit as m,": "All values metric\n" + BARE,
    r'gives the unit as lb, but the column "Weight \(kip\)"': "Weights in lb\n" + CLEAN,
    'hold numbers, and are not read: "Mech"': with_column(CLEAN, "Mech", 40, 5, 5),
    'hold numbers, and are not read: "HVAC': with_column(CLEAN, "HVAC*1.1", 44, 5, 5),
    "Did you mean stiffness": with_column(CLEAN, "Stiffness x 10^3 (kip/in)", 1, 2, 3),
    'hold numbers, and are not read: "D"': with_column(CLEAN, "", 40, "", "").replace(",", ";"),
    r"outside the table are not read \(row 6 and row 7": CLEAN + "\nSDS,1.2\nBase shear,,337\n",
    r"outside the table are not read \(row 2\)": HEADER + "# Old roof,48,200\n" + BODY,
    r"outside the table are not read \(row 1\)": "Penthouse,,90\n" + CLEAN,
    r"outside the table are not read \(row 6, row 7": CLEAN + "\nWall,Length,Shear\nA,20,40\nB,30,60\n",
    r"Text between the rows is not read \(row 3": CLEAN.replace("\n3", "\nRows below are from the old scheme\n3"),
    'D3 says "deleted in rev B"': with_column(CLEAN, "Remarks", "", "deleted in rev B", ""),
    'D3 says "typ. of 4"': with_column(CLEAN, "Remarks", "", "typ. of 4", ""),
    'A3 says "3 & 4"': CLEAN.replace("\n3", "\n3 & 4"),
    'A3 says "Typical"': CLEAN.replace("\n3", "\nTypical"),
    r"above a heading is not read \(C1": ",,Cumulative\n" + CLEAN,
    "as a running total does": "Level,z (ft),Total weight (kip)\nRoof,36,250\n3,24,1150\n2,12,2250",
    "1 is at the base.* top of its story": HEADER + "3,24,250\n2,12,900\n1,0,1100",
    r"hidden or filtered out are read \(row 2": book(style.hide_row(0)),
    r"merged across columns .*\(B2": book(style.merge(0, 1, across=1)),
    'D2 says "now 300 kip"': with_column(CLEAN, "Remarks", "now 300 kip", "steel", ""),
    'D3 says "840 kip per RFI"': with_column(CLEAN, "Source", "", "840 kip per RFI", ""),
    'D4 says "add 5 psf for pavers"': with_column(CLEAN, "Remarks", "", "", "add 5 psf for pavers"),
    r'A5 says "Mezz. \(future': CLEAN + "Mezz. (future),6,200\n",
    'row 5 says "Note: add 45 kip': CLEAN + "Note: add 45 kip at the roof\n",
    'row 1 says "SUPERSEDED"': "SUPERSEDED\n" + CLEAN,
    "Row 1 says where the base is": "Base elevation = 4 ft\n" + CLEAN,
    r'"Weight \(kip\)" grows row by row': HEADER + "Roof,48,250\n4,36,1150\n3,24,2050\n2,12,3150",
    r'"Use\?" divides the rows': with_column(CLEAN, "Use?", "Y", "N", "Y"),
    "Roof and Roof B have nearly the same elevation": CLEAN + "Roof B,36.5,300\n",
    "1st Floor the first above the base. Each height": RISES.replace("\n2,", "\n1st Floor,").replace(
        "\n3,", "\n2nd Floor,"
    ),
    "B1 the first above the base. If it is below grade": RISES + "B1,12,1500\n",
    'row 1 says "For half of the building"': "For half of the building\n" + CLEAN,
    'row 5 says "Level 3 repeats': CLEAN + "Level 3 repeats at 4 and 5\n",
    "2 the first above the base. Each height": RISES.replace("Roof,12", "Roof,3"),
    'Row 1 of "Notes" gives the unit as kN, so it is taken': workbook(
        Notes=[["All weights are in kN."]], Levels=[["Level", "Elevation", "Weight"], *ROWS]
    ),
    'Other sheets .* "Annex"': workbook(Levels=[NAMES, *ROWS], Annex=[NAMES, *ROWS]),
}


@pytest.mark.parametrize("cause", WARNED)
def test_a_warning_names_the_cause(cause):
    assert re.search(cause, read(WARNED[cause])[1])


REFUSED = {
    "a:7: The elevations start again after row 4": CLEAN + "\n" + HEADER + "Annex roof,20,200\nAnnex 2,10,700",
    "headers, in rows 1 and 6": CLEAN + "\nLevel,Elevation (ft),Weight (kip),Stiffness (kip/in)\nRoof,36,200,500",
    "headers, in rows 1 and 4": CLEAN.replace("\n2", "\n,m,kN\n2"),
    "second table starts in column E": with_column(CLEAN, ",Level,stiffness", ",2,900", ",3,800", ",Roof,400"),
    '"Weight .kip." is merged over 2': book(style.merge(-1, 2, across=1), rows=[[*row, 35] for row in ROWS]),
    'D2, under "Equipment": "#N/A" is a spreadsheet': with_column(CLEAN, "Equipment (kip)", "#N/A", 20, 20),
    'B4, under "Elevation": "6-Dec" is a date': CLEAN.replace("2,12", "2,6-Dec"),
    "D2.* no saved value": by_xlsxwriter([[*NAMES, "elastic_drift (in)"], [*ROWS[0], "=0.9*2"]]),
    "Strict Open XML": as_strict(book()),
    'Weight .T." cannot be read: "T" can be': CLEAN.replace("kip", "T"),
    'C3, under "Weight": "T" can be': CLEAN.replace("900", "450 T"),
    "elevations repeat, as the heights of stories do": RISES.replace("Story height", "Elevation"),
    "a date, which Excel makes of a range": CLEAN.replace("\n3", "\n5-Mar"),
    "unit as kN or lb": "Weights in kN\n" + BARE + "Note: weights in lb\n",
    "headings run down the first column": "Level,Roof,2\nElevation (ft),24,12\nWeight (kip),250,900",
    "Add them up if they are its parts": with_column(RISES, "Story height (in)", 6, 0, 6),
    "needs the marks of feet and inches": "Level,Elevation (ft-in),Weight (kip)\nRoof,24-6,250\n2,12-0,900",
    "first 200 rows": "Some title\n" * 300 + CLEAN,
}


@pytest.mark.parametrize("cause", REFUSED)
def test_a_refusal_names_the_cause(cause):
    with pytest.raises(InputError, match=cause):
        read(REFUSED[cause])


def test_an_order_that_the_names_contradict():
    sorted_as_text = "Level,Story height (ft),Weight (kip)\n1,14,900\n10,12,250\n2,12,900"
    assert "rise in the order 1, 10 and 2" in read(sorted_as_text, order="bottom_first")[1]


def test_a_merged_cell_counts_for_each_of_its_rows():
    assert read(book(style.merge(1, 2, down=1)))[0] == [[12, 900], [24, 900], [36, 250]]


def test_text_in_a_workbook_has_one_decimal_mark():
    rows = [["Roof", "36,5", "620,5"], [3, 24.5, "1.940"], [2, "12,5", "1.940,5"]]
    assert read(book(rows=rows)) == ([[12.5, 1940.5], [24.5, 1940], [36.5, 620.5]], "")


def test_options_confirm_what_was_in_doubt():
    assert read(with_column(CLEAN, "Mech (kip)", 40, 5, 5), ignore=["Mech"])[1] == ""
    assert read(workbook(Levels=[NAMES, *ROWS], Annex=[NAMES, *ROWS]), sheet="Levels")[1] == ""
    assert read(HEADER + "2,12,900\n1,0,1100", base=1) == ([[12, 900]], "")


def test_thousands_beside_one_light_roof_are_not_doubted_where_the_mark_is_shown():
    assert read(HEADER + 'Roof,36.5,250\n3,24,"19,000"\n2,12,"21,400"\n') == (
        [[12, 21400], [24, 19000], [36.5, 250]],
        "",
    )
    assert "may mean 21.400" in read(HEADER + 'Roof,36.5,25\n3,24,19\n2,12,"21,400"\n')[1]
