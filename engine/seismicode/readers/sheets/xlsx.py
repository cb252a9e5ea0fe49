"""The rows of an Excel workbook as text, with what is merged, hidden, struck through or said by a number format."""

from __future__ import annotations

import datetime
import io
import re
import warnings
import zipfile
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from copy import copy
from functools import cache, cached_property, lru_cache
from pathlib import Path
from typing import IO, Any, NamedTuple, TypeVar, cast

from ...files.delimited import Row
from ...files.extras import require_extra
from ...files.faults import InputError, Place
from .cells import UNSAVED, Cell

T = TypeVar("T")

MOST_COLUMNS = 1_000

_ZIP, _OLD_EXCEL = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_RESAVE = "Save it as an Excel workbook (.xlsx) or as CSV."
_TAG = re.compile(rb"<(?:\w+:)?(row|col|mergeCell|f)(?=[\s/>])([^<>]*)")
_SIGNS = (b"hidden", b'ht="0', b'ht=".', b"<col", b"<mergeCell")  # of a tag that an outline has to hear of
_UNUSUAL_ROW = re.compile(rb'<row(?! r="|Breaks)')
_ATTRIBUTE = re.compile(rb"""(\w+)\s*=\s*["']([^"']*)""")
_TO_BE_CALCULATED = re.compile(rb"""fullCalcOnLoad\s*=\s*["'](?:1|true)""")
_LITERAL = re.compile(
    r'"([^"]*)"|\\(.)|\[\$([^\]-]*)[^\]]*\]|[_*].|\[[^\]]*\]'
)  # in a number format: text, padding or a color
_ESCAPE = re.compile(r"_x(00[01][0-9A-Fa-f])_")  # a control character, such as _x000D_


class Worksheet(NamedTuple):
    rows: SheetRows  # those that hold anything
    hidden: bool


def is_workbook(head: bytes) -> bool:
    """Whether a file that starts with `head` is a spreadsheet's own format, and not text."""
    return head.startswith((_ZIP, _OLD_EXCEL))


def too_wide(place: Place) -> InputError:
    return InputError(f"This row is over the limit of {MOST_COLUMNS:,} columns. Delete those not needed.", place)


class _Outline:
    """What a sheet's XML says besides its cells. openpyxl gives this only for a sheet that is wholly in memory."""

    def __init__(self, xml: IO[bytes]) -> None:
        self.hidden_rows: set[int] = set()
        self.hidden_columns: set[int] = set()
        self.merged: dict[tuple[int, int], tuple[int, int]] = {}  # the last line and column, by the first
        self.has_formulas = False
        self._line, rest, chunk = 0, b"", xml.read(1 << 20)
        self.is_usual = b"<sheetData>" in chunk  # and its rows are all written as Excel writes them
        while chunk:
            whole, bracket, rest = (rest + chunk).rpartition(b"<")
            rest = bracket + rest[:10_000]
            self.is_usual &= not _UNUSUAL_ROW.search(whole)
            signs = _SIGNS if self.has_formulas else (*_SIGNS, b"<f")
            if self.is_usual and not any(sign in whole for sign in signs):
                whole = whole[whole.rfind(b"<row") :]  # only the count of rows has to be kept up
            for tag, attributes in _TAG.findall(whole):
                self._take(tag, dict(_ATTRIBUTE.findall(attributes)))
            chunk = xml.read(1 << 20)

    def _take(self, tag: bytes, attributes: dict[bytes, bytes]) -> None:
        size = float(attributes.get(b"ht") or attributes.get(b"width") or 1)
        hidden = attributes.get(b"hidden") in (b"1", b"true") or size < 1
        if tag == b"row":
            self._line = int(float(attributes.get(b"r", self._line + 1)))
            if hidden:
                self.hidden_rows.add(self._line)
        elif tag == b"col" and hidden:
            self.hidden_columns.update(range(int(attributes[b"min"]) - 1, min(int(attributes[b"max"]), MOST_COLUMNS)))
        elif tag == b"mergeCell":
            from openpyxl.utils import range_boundaries

            left, top, right, bottom = (edge or 1 for edge in range_boundaries(attributes[b"ref"].decode()))
            self.merged[top, left - 1] = bottom, right - 1
        elif tag == b"f":
            self.has_formulas = True


@lru_cache(maxsize=256)
def _format_parts(number_format: str) -> tuple[str, str]:
    """The codes of a number format, and the text that it shows beside a positive number."""
    positive = number_format.partition(";")[0]
    shown = "".join(map("".join, _LITERAL.findall(positive)))
    codes = _LITERAL.sub("", positive)
    return codes, shown.strip() or "".join(re.findall(r"(?<=[0#] )[A-Za-z]+$|'$", codes))


def _number(value: float, number_format: str) -> Cell:
    codes, shown = _format_parts(number_format)
    if "%" in codes:
        cell = Cell(f"{100 * value:.15g}%")  # as it is shown, or a heading's % would divide it again
    elif isinstance(value, int) and re.fullmatch("00+", number_format):  # an id that is shown as 007
        cell = Cell(f"{value:0{len(number_format)}d}")
    else:
        cell = Cell(f"{value:.15g}" if isinstance(value, float) else value)
    cell.stored = True
    cell.unit = {"'": "ft", '"': "in"}.get(shown, shown)
    cell.scaled = bool(re.search(r"[0#?],+(?![0#?,])", codes)) or number_format.startswith(";")
    return cell


def text_of(value: object) -> str:
    return _ESCAPE.sub(lambda code: chr(int(code[1], 16)), str(value)).strip()


def cell_of(source: Any) -> Cell:
    value = source.value
    if isinstance(value, bool):
        cell = Cell(str(value).lower())
    elif isinstance(value, int | float):
        cell = _number(value, source.number_format or "General")
    elif isinstance(value, datetime.datetime):
        cell = Cell(value.isoformat(" ").removesuffix(" 00:00:00"))
    else:
        cell = Cell(text_of(value))
    cell.struck = bool(source.font.strike)
    return cell


@contextmanager
def _reading(place: Place) -> Iterator[None]:
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # about styles and extensions, which are not read
            yield
    except InputError:
        raise
    except Exception:  # openpyxl passes on whatever its zip, XML and number parsers raise
        text = f"This is not a readable .xlsx workbook: it may be damaged, or in another format. {_RESAVE}"
        raise InputError(text, place) from None


class SheetRows:
    """With `placeholders`, the program that wrote the workbook saved 0 for the formulas that it could not work out."""

    def __init__(
        self, sheet: Any, with_formulas: Callable[[], Any], placeholders: bool, file: str, place: Place
    ) -> None:
        self.sheet, self.with_formulas, self.placeholders = sheet, with_formulas, placeholders
        self.file, self.place = file, place
        self._all = guarded(self._rows(1), place)

    def __iter__(self) -> Iterator[Row]:
        return self._all

    def source(self) -> IO[bytes]:
        return cast(IO[bytes], self.sheet._get_source())

    @cached_property
    def outline(self) -> _Outline:
        with self.source() as xml:
            return _Outline(xml)

    def shared_text(self, position: int) -> str:
        return str(self.sheet._shared_strings[position])

    def number_in(self, style: int, text: str) -> Any:
        """The cell that openpyxl makes of a number in this style."""
        from openpyxl.cell.read_only import ReadOnlyCell
        from openpyxl.utils.datetime import from_excel

        book = self.sheet.parent
        value: Any = int(text) if text.isdigit() else float(text)
        if style in book._date_formats:
            try:
                value = from_excel(value, book.epoch, timedelta=style in book._timedelta_formats)
            except (OverflowError, ValueError):
                value = "#VALUE!"
        return ReadOnlyCell(self.sheet, 1, 1, value, style_id=style)

    def within(self, xml: bytes, done: int) -> Iterator[Row]:
        """The rows after line `done` in a part of the sheet, whose XML stops at the end of its data."""
        first = re.search(rb'<row r="(\d+)"', xml)
        return guarded(self._rows(max(int(first[1]) if first else 0, done + 1), xml + b"</worksheet>"), self.place)

    def _rows(self, first: int, xml: bytes = b"") -> Iterator[Row]:
        def records_of(sheet: Any) -> Iterator[Any]:
            if xml:
                sheet = copy(sheet)
                sheet._get_source = lambda: io.BytesIO(xml)
            sheet.reset_dimensions()  # some programs record a wrong size
            return cast(Iterator[Any], sheet.iter_rows(min_row=first))

        outline, records = self.outline, records_of(self.sheet)
        written = records_of(self.with_formulas()[self.sheet.title]) if outline.has_formulas else iter(())
        merged_above: dict[int, tuple[int, Cell]] = {}  # by column, a merged cell and its last line
        for line, record in enumerate(records, first):
            cells = {column: cell_of(source) for column, source in enumerate(record) if source.value is not None}
            for column, formula in enumerate(next(written, ())):
                saved = record[column]
                is_unsaved = (saved.value is None and saved.data_type == "n") or (
                    self.placeholders and saved.value == 0
                )
                if formula.data_type == "f" and is_unsaved:
                    cells[column] = Cell(UNSAVED)
            cells = {column: cell for column, cell in cells.items() if cell}
            if not cells:
                continue
            if max(cells) >= MOST_COLUMNS:
                raise too_wide(Place(self.file, line))
            for column, (bottom, cell) in merged_above.items():
                if line <= bottom:
                    cells[column] = copy(cell)
                    cells[column].merged_down = True
            for column, cell in cells.items():
                cell.hidden_row = line in outline.hidden_rows
                cell.hidden_column = column in outline.hidden_columns
                if (line, column) in outline.merged:
                    bottom, right = outline.merged[line, column]
                    cell.span = right - column + 1
                    merged_above[column] = bottom, cell
            yield Row(Place(self.file, line), [cells.get(column, "") for column in range(max(cells) + 1)])


def guarded(rows: Iterator[T], place: Place) -> Iterator[T]:
    """The rows, with any error in getting one as a fault. The caller's own errors must not be caught."""
    while True:
        with _reading(place):
            row = next(rows, None)
        if row is None:
            return
        yield row


@contextmanager
def open_workbook(source: Path | bytes, name: str, most_bytes: int) -> Iterator[dict[str, Worksheet]]:
    """The sheets by name. `most_bytes` is once unzipped. A formula without a saved value reads as UNSAVED."""
    place = Place(name)
    with ExitStack() as stack:

        def opened() -> Any:
            return stack.enter_context(source.open("rb") if isinstance(source, Path) else io.BytesIO(source))

        with _reading(place):
            if opened().read(len(_OLD_EXCEL)) == _OLD_EXCEL:
                raise InputError(f"This is an old .xls workbook, or one with a password. {_RESAVE}", place)
            archive = zipfile.ZipFile(opened())
            if sum(member.file_size for member in archive.infolist()) > most_bytes:
                limit = f"the limit of {most_bytes / 1e6:g} MB once unzipped"
                raise InputError(f"The workbook is over {limit}. Save only the sheets that are needed.", place)
            require_extra("excel", "Reading a workbook", "openpyxl", "defusedxml")
            from openpyxl import load_workbook

            # openpyxl reports fullCalcOnLoad as true where it is absent, so it is read from the XML.
            parts = [part for part in archive.namelist() if re.fullmatch(r"xl/workbook\d*\.xml", part)]
            workbook_xml = b"".join(map(archive.read, parts))
            if b"purl.oclc.org/ooxml/spreadsheetml" in workbook_xml:
                text = 'This is a Strict Open XML workbook. Save it as "Excel Workbook (*.xlsx)", not as Strict.'
                raise InputError(text, place)
            placeholders = bool(_TO_BE_CALCULATED.search(workbook_xml))
            sheets = load_workbook(opened(), read_only=True, data_only=True, keep_links=False).worksheets
        with_formulas = cache(lambda: load_workbook(opened(), read_only=True, keep_links=False))
        found = {}
        for sheet in sheets:
            file = f"{name}[{sheet.title}]" if len(sheets) > 1 else name
            rows = SheetRows(sheet, with_formulas, placeholders, file, place)
            found[sheet.title] = Worksheet(rows, sheet.sheet_state != "visible")
        yield found
