"""Using a workbook as an engineer would: typing in its input cells, recalculating, and reading its sheets."""

import io
import math
import re
import shutil
import subprocess
import zipfile
from xml.sax.saxutils import escape

import openpyxl
import pytest
from xlsxwriter.utility import xl_rowcol_to_cell

from seismicode.comparing.evaluating import evaluate
from seismicode.editions.catalog import Catalog
from seismicode.readers.building.file import read_building
from seismicode.writers.workbook.assembly import assemble
from seismicode.writers.workbook.computing import Computer
from seismicode.writers.workbook.trees import Cell
from seismicode.writers.workbook.writing import write

INPUTS = "xl/worksheets/sheet2.xml"
WORDS = ("not given", "needs ", "not applicable", "not permitted", "refused", "bad input: ")
VALUE, FORMULA, CLAUSE, NAME, LABEL = 2, 4, 5, 7, 10  # columns of an edition's sheet
CHECK_WORDS = {"fail": "FAIL", "not_checked": "not checked", "pass": "pass", "not_applicable": "not applicable"}


def calculated(building, editions=None, catalog=None):
    catalog = catalog or Catalog(None)
    return evaluate(read_building(building, catalog), catalog, editions, None, None)


def sheets_of(content, tables=False):
    """The stored values of each sheet, as rows. The long sheets of constants are read only if they are asked for."""
    book = openpyxl.load_workbook(io.BytesIO(content), data_only=True, read_only=True)
    sheets = [sheet for sheet in book if tables or not re.search("((?<!all )systems|sections|Choices)$", sheet.title)]
    return {sheet.title: [list(row) for row in sheet.iter_rows(values_only=True)] for sheet in sheets}


def input_cells(content):
    """For each unlocked cell: its list's item and its row there (or None), its symbol, edition and direction."""
    sheet = openpyxl.load_workbook(io.BytesIO(content), read_only=True)["Inputs"]
    cells, header = {}, None
    for row in sheet.iter_rows():
        row = [cell for cell in row if cell.fill]
        if row and row[0].fill.fgColor.rgb == "FF1F3864":
            header = row
        for cell in (cell for cell in row if not cell.protection.locked):
            if header[0].value == "For all the sheets" and cell.column > 3:  # merged with the cell to its left
                continue
            heading = header[cell.column - 1].value or ""
            if header[1].value == "Symbol":
                entry, heading = None, f"{row[-1].value} {heading.removeprefix('Value')}"
            else:
                entry = header[0].value.lower(), cell.row - header[0].row - 1
                heading = re.sub(
                    r"^[A-Za-z]\w*(?: (?!direction)\w+\b(?!-))*", lambda key: key[0].replace(" ", "_"), heading
                )
            name, edition, direction = re.fullmatch(
                r"(\w+)(?: \[.*\])? ?(?!direction)([^, ]*)(?:,? ?direction (.*))?",
                re.sub(r" direction", ", direction", heading).replace(",,", ","),
            ).groups()
            cells[cell.coordinate] = entry, "name" if entry and cell.column == 1 else name, edition, direction
    return cells


def entries_for(cells, building):
    """What to type in each input cell, to describe a building whose numbers are bare."""
    typed = {}
    for address, (entry, name, edition, direction) in cells.items():
        values, compared = dict(building), building.get("compare", ())
        edition = compared[0] if len(compared) == 1 else edition  # a lone edition is not named
        for layer in (building, building.get("directions", {}).get(direction, {})):
            family = "-".join(edition.split("-")[:2])
            values |= layer | layer.get("editions", {}).get(family, {}) | layer.get("editions", {}).get(edition, {})
        if entry:
            lists = {"level": "levels", "point": "design_spectrum", "layer": "soil_layers", "item": "components"}
            owners = [values, *values.get("editions", {}).values()]
            key = lists.get(entry[0], entry[0].replace(" ", "_") + "s")
            rows = next((owner[key] for owner in owners if owner.get(key)), [])
            if entry[0] == "system":
                rows = [{"system": system} for system in values["system"]]
            values = rows[entry[1]] if entry[1] < len(rows) else {}
        typed[address] = values.get(name)
    return typed


def _cell(address, style, value):
    if value is None:
        return f'<c r="{address}"{style}/>'
    if isinstance(value, str):
        return f'<c r="{address}"{style} t="inlineStr"><is><t>{escape(value)}</t></is></c>'
    kind = ' t="b"' if isinstance(value, bool) else ""
    return f'<c r="{address}"{style}{kind}><v>{value + 0!r}</v></c>'


def edited(content, typed):
    """The workbook with these input cells changed, and with no stored result left that could be shown stale."""

    def retyped(match):
        return _cell(match[1], match[2], typed[match[1]]) if match[1] in typed else match[0]

    output = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(content)) as source, zipfile.ZipFile(output, "w") as target:
        for name in source.namelist():
            text = re.sub(r'(?: t="\w+")?>(<f>[^<]*</f>)<v>[^<]*</v>', r">\1", source.read(name).decode("utf-8"))
            if name == INPUTS:
                text = re.sub(r'<c r="(\w+)"( s="\d+")(?:/>|[^>]*>.*?</c>)', retyped, text)
            target.writestr(name, text)
    return output.getvalue()


def convert(paths, kind, folder):
    """Opens each workbook in one run of LibreOffice, and saves it in the folder "out"."""
    if not (program := shutil.which("soffice") or shutil.which("libreoffice")):
        pytest.skip("LibreOffice (soffice) is not installed, so workbooks cannot be recalculated")
    profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
    command = [program, profile, "--headless", "--convert-to", kind, "--outdir", folder / "out", *paths]
    subprocess.run(command, check=True, capture_output=True, timeout=1800)


def recalculated(contents, folder):
    """The sheets of each workbook, as LibreOffice calculates them."""
    paths = [folder / f"{number}.xlsx" for number in range(len(contents))]
    for path, content in zip(paths, contents, strict=True):
        path.write_bytes(content)
    convert(paths, "xlsx", folder)
    return [sheets_of((folder / "out" / path.name).read_bytes()) for path in paths]


def row_of(sheets, label, name):
    return next(row for row in sheets[label] if row[NAME] == name)


def _columns_on(rows):
    """The legend names the columns of the printed tables, in their order. Any other has its name as its heading."""
    count = next(n for n, row in enumerate(rows[4:]) if row[rows[3].index("Name of the entry")] in (None, ""))
    columns = {}
    for column, heading in enumerate(rows[3][10:], 10):
        if match := re.fullmatch(r"(\w+)( \[.*\])?", heading or ""):
            columns.setdefault(match[1], [row[column] for row in rows[4 : 4 + count]])
    legend = [row[0] for row in rows].index("Symbol")
    tops = [number for number, row in enumerate(rows[:legend]) if row[0] == rows[3][0]]
    places = [(top, column) for top in tops for column in range(1, 9) if rows[top][column]]
    for (top, column), name in zip(places, [row[10] for row in rows[legend + 1 :] if row[0]], strict=True):
        columns.setdefault(name, [row[column] for row in rows[top + 1 : top + 1 + count]])
    return columns


def values_on(sheets, label):
    """An edition's single values by name, and for each of its lists, each column from the top row down."""
    values = {row[NAME]: row[LABEL] or row[VALUE] for row in sheets[label][4:] if row[NAME]}
    for name, rows in sheets.items():
        if re.fullmatch(rf"{label} [a-z ]+", name) and len(rows) > 3 and "Name of the entry" in rows[3]:
            values = _columns_on(rows) | values
    return values


def _agrees(shown, value):
    if value is None:
        return shown.startswith(WORDS) if isinstance(shown, str) else shown > 1e50  # no limit
    if isinstance(value, float):
        return isinstance(shown, float | int) and math.isclose(shown, value, rel_tol=1e-9, abs_tol=1e-12)
    if isinstance(value, bool):
        return shown == ("yes" if value else "no")
    return (
        (shown or "none") == (", ".join(value).replace("_", " ") or "none")
        if isinstance(value, list)
        else shown == value
    )


def differences(sheets, result):
    """Everything in which an edition's recalculated sheets depart from the engine's result."""
    label = " ".join(filter(None, [result.edition, result.direction]))
    values, banner, found = values_on(sheets, label), sheets[label][2][0], []
    errors = [cell for rows in sheets.values() for row in rows for cell in row if re.match(r"#[A-Z]|Err:", str(cell))]
    found += [f"error values {errors[:3]}"] * bool(errors)
    if banner.startswith("No answer") != (result.status != "ok"):
        return [*found, f"{label} says {banner!r}, and the engine {result.message or 'has an answer'!r}"]
    for name, shown in ((name, shown) for name, shown in values.items() if name in result.rules.rules):
        rule, output = result.rules.rules[name], result.outputs.get(name)
        if result.status != "ok":
            stopped = result.inputs.faults or any(hasattr(item, "state") for item in result.trace.items_of(name))
            stopped = stopped and name in (*result.rules.main, result.rules.headline)
            same = not stopped or _agrees(shown, None)
        elif name in result.checks:
            words = shown if isinstance(shown, list) else [shown]  # of a check that only serves another value
            same = min(words, key=list(CHECK_WORDS.values()).index) == CHECK_WORDS[result.checks[name].status]
        elif name in result.lacks:
            same = all(str(item).startswith(WORDS[:2]) for item in (shown if isinstance(shown, list) else [shown]))
        elif output is None:
            continue
        elif output.state != "ok":
            word = output.state.replace("_", " ")
            shown = "unlimited" if isinstance(shown, float | int) and shown > 1e50 else shown
            same = shown == word or (isinstance(shown, list) and set(shown) == {word})
        elif rule.per:
            wanted = output.value[:: -1 if result.rules.lists[rule.per[0]].top_first else 1]
            same = len(shown) == len(wanted) and all(map(_agrees, shown, wanted))
        else:
            clause = row_of(sheets, label, name)[CLAUSE] or ""
            cited = output.given or not rule.parts or output.ref.startswith(clause.removesuffix(" †"))
            same, shown = _agrees(shown, output.value) and cited, (shown, clause)
        found += (
            [] if same else [f"{label}: {name} is {shown!r}, and in the engine {output or result.checks.get(name)}"]
        )
    return found


class Simulated:
    """A workbook recalculated by the code that gives it its stored values. It needs no LibreOffice, and is quick."""

    def __init__(self, comparison):
        self.model, output = assemble(comparison), io.BytesIO()
        write(self.model, output)
        self.content = output.getvalue()
        self.cells, self.stored = input_cells(self.content), sheets_of(self.content)

    def sheets(self, typed):
        placed = [cell for cell in self.model.used if isinstance(cell, Cell) and cell.position]
        for cell in (cell for cell in placed if cell.position.sheet == "Inputs"):
            _, row, column = cell.position
            cell.content = [
                typed[xl_rowcol_to_cell(row + i, column)] for i in range(cell.rows.size if cell.rows else 1)
            ]
        computer, sheets = Computer(), {name: [[*row] for row in rows] for name, rows in self.stored.items()}
        values = [line.value for calc in self.model.calcs for line in calc.lines]
        for cell in [*values, *placed, *(calc.brief for calc in self.model.calcs)]:
            for row, value in enumerate(computer.column(cell), cell.position.row):
                sheets[cell.position.sheet][row][cell.position.column] = None if value == "" else value
        return sheets
