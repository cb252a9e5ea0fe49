"""The one reader of story tables and portfolios, which accounts for every filled cell of a sheet.

A row is read, or is a title, a total or unread. What is unread and could be data, and each guess that could move a
result, becomes a warning that names its cells. Rows are taken one at a time, so a table may be of any length.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Iterator
from enum import Enum, auto

from ...evaluator.notices import Notice
from ...files.delimited import Row, Sheet
from ...files.excel import is_date
from ...files.faults import InputError
from ...files.phrases import listed, quoted
from ...language.domains import Domain
from .cells import MOST_NAMED, TON, Cell, address, cell_at, column_letters, is_empty, is_number, some_of
from .layout import Known, Layout, holds_numbers, known_names, units_row
from .numerals import Numerals
from .remarks import amends_row, amends_table
from .stated_units import SCALE, StatedUnits, is_unit, same_unit

SAMPLE = 1_000  # rows that show a table's decimal mark, and whether a column has units
TOTAL = re.compile(r"\W*(?:(?:grand|sub|building)[\s-]*)?(?:totals?|sum)\b|\W*[Σ∑]|.{1,30}\b(?:sub)?totals?\W*$", re.I)

STATISTIC = re.compile(r"(?:average|avg|mean|median|max|maximum|min|minimum)\W*", re.IGNORECASE)

_RULE = re.compile(r"[-–—=_:+|`\s]*")
_NOTE = re.compile(r"#(?!\s*\d)|[*†]|//|\(\d\)|\d[.)] |(?:notes?|source|nb|assum\w+|units?)\b", re.IGNORECASE)
_TITLE_BLOCK = re.compile(
    r"(?:job|project|client|date|by|engineer|prepared|checked|designed|rev|revision|page|sheet|printed|generated|"
    r"exported|address|subject|title|version)\b",
    re.IGNORECASE,
)
_GROUPED = re.compile(r"[1-9]\d{0,2},\d{3}(?:\.\d+)?")
_REMARKS = re.compile(r"note|remark|comment|descr", re.IGNORECASE)
_QUALIFIER = re.compile(r"\b(?:cum|accum|dead|live|factored|old|previous|superseded|per\b)", re.IGNORECASE)


class Fate(Enum):
    READ = auto()
    TOTAL = auto()
    HEADER = auto()  # a repeat of it
    TITLE = auto()  # a ruled line, or a note that is marked as one
    TEXT = auto()  # any other line of text: a note at the end, but between rows it may set them apart


class Doubt(Enum):
    """A warning, with a place for the rows or cells that it concerns."""

    UNREAD = "Cells outside the table are not read ({}). Move any that belong to it into it, and delete the rest."
    BETWEEN = "Text between the rows is not read ({}). Check that the rows after it belong to the same table."
    TOTAL = "Rows of totals are left out ({}). Check that the rows above them are all there."
    REPEATED = "The header is repeated ({}). The rows after it are read as part of the same table."
    HIDDEN_ROW = "Rows that are hidden or filtered out are read ({}). Delete any that should not count."
    HIDDEN_COLUMN = "Hidden columns are read ({}). Delete any that should not count."
    STRUCK = "Cells that are struck through are read ({}). Delete any that should not count."
    MERGED_DOWN = "A merged cell is read in full for each of its rows ({}). Unmerge it, and give each row its own."
    MERGED_ACROSS = "A cell that is merged across columns is read for the first alone ({}). Unmerge it."
    SCALED = "A number format scales or hides what is shown, and the stored number is read ({}). Check its unit."
    FORMAT_UNIT = "A number format shows another unit than the heading's, which is used ({}). Make them agree."
    SPLIT = "A comma may have split one number into two cells ({}). Write numbers without commas."
    SCALE = "The sheet speaks of a scale, but its numbers are read as they stand ({}). Write them in full."
    REMARK = "A remark may change or void its row, which is read as it stands ({}). Mend the row, or the remark."
    NOTE = "A note may change or void the table, which is read as it stands ({}). Mend the table, or the note."
    REVISED = "A column that may replace another is not read ({}). Move its values into the column that is."
    QUALIFIED = "Text above a heading is not read ({}). Check that the column holds what its heading alone says."


class Table:
    """`domains` has the columns that are read. `is_subject` tells a label that names a value or an entry."""

    def __init__(
        self, sheet: Sheet, layout: Layout, domains: dict[int, Domain], known: Known, is_subject: Known, mark: str = ""
    ) -> None:
        self.sheet, self.domains, self.known, self.is_subject = sheet, domains, known, is_subject
        self.header, self.headings = sheet.rows[layout.header], list(layout.headings)
        self.numeric = [column for column, domain in domains.items() if domain.kind == "number"]
        self.sample = [row for row in sheet.rows[layout.start : layout.start + SAMPLE] if self._has_numbers(row)]
        columns = {column: [cell_at(row, column) for row in self.sample] for column in self.numeric}
        self.numerals = Numerals(columns, sheet.separator, mark)
        self.is_total: Callable[[Row], bool] = has_total_label
        self.remarks = [column for column, heading in enumerate(self.headings) if _REMARKS.search(heading.text)]
        self.system: str | None = None  # of bare numbers
        self.totals: list[Row] = []
        self._heads = [_folded(row) for row in sheet.rows[layout.top : layout.start]]
        self._doubts: dict[Doubt, list[str]] = {}
        self._warnings: list[str] = []
        self._stated = StatedUnits()
        self._texts: list[Row] = []  # since the last row that was read
        self._passed: list[str] = []
        self._line = sheet.rows[layout.start - 1].place.line
        self._account_for_titles(sheet.rows[: layout.top], sheet.rows[layout.top].place.line)
        self._account_for_header()

    def doubt(self, doubt: Doubt, where: str) -> None:
        places = self._doubts.setdefault(doubt, [])
        if len(places) <= MOST_NAMED and where not in places:
            places.append(where)

    def leave_unread(self, row: Row) -> None:
        self.doubt(Doubt.UNREAD, f"row {row.place.line}")

    def notices(self) -> list[Notice]:
        """All that there is to say of the sheet, once its rows have been sorted."""
        warnings = [*self._warnings, *(doubt.value.format(some_of(places)) for doubt, places in self._doubts.items())]
        notices = [Notice("warning", text) for text in dict.fromkeys(warnings)]
        if passed := [*self._passed, *(f"row {row.place.line}" for row in self._texts)]:
            notices.append(Notice("info", f"Text is passed over ({some_of(passed)})."))
        return notices

    def _has_numbers(self, row: Row) -> bool:
        return any(is_number(cell_at(row, column)) for column in self.numeric)

    def _account_for_titles(self, rows: list[Row], top: int) -> None:
        self.heed(self.sheet.name, top)
        for position, row in enumerate(rows):
            if self._is_header(row) and any(map(self._is_numerous, rows[position + 1 : position + 3])):
                raise self._second_header(row)
            first = _filled(row)[0]
            has_values = any(map(is_number, _filled(row)[1:])) or (len(_filled(row)) > 1 and self.known(first))
            names_value = self.is_subject(first) and not _TITLE_BLOCK.match(first)
            if self._is_numerous(row) or (has_values and names_value):
                self.leave_unread(row)
            self._heed_note(row)
            for column in self.numeric:
                if row.place.line == top - 1 and column and _QUALIFIER.match(cell_at(row, column)):
                    self.doubt(Doubt.QUALIFIED, address(row, column))

    def _is_numerous(self, row: Row) -> bool:
        """Whether a row outside the table has numbers as a row of data would."""
        numbers = [cell for cell in row.cells if is_number(cell) and not is_date(cell)]
        return len(numbers) > 1 and not _TITLE_BLOCK.match(_filled(row)[0])

    def _account_for_header(self) -> None:
        for column in self.domains:
            cell = cell_at(self.header, column)
            if not isinstance(cell, Cell):
                continue
            if cell.hidden_column:
                self.doubt(Doubt.HIDDEN_COLUMN, f"{column_letters(column)}, {quoted(cell)}")
            if cell.struck:
                self.doubt(Doubt.STRUCK, address(self.header, column))
            covered = any(any(row.cells[column + 1 : column + cell.span]) for row in self.sample)
            if covered and column in self.numeric:
                text = f"The heading {quoted(cell)} is merged over {cell.span} columns. Give each its own heading."
                raise InputError(text, self.header.place)

    def _is_header(self, row: Row) -> bool:
        return len(known_names(row, self.known)) > 1 and not self._has_numbers(row)

    def is_other_header(self, row: Row) -> bool:
        """Whether a row has headings or units, known or not, that are not those of the header."""
        words = {cell_at(row, column) for column in self.numeric}
        words = {word for word in words if word[:1].isalpha() and not is_empty(word)}
        is_worded = len(words) == len(self.numeric) > 2 and len(_filled(row)[0].split()) < 4
        is_units = units_row(row) is not None and any(cell_at(row, column).strip("([") for column in self.numeric)
        return (is_worded or is_units or self._is_header(row)) and _folded(row) not in self._heads

    def _second_header(self, row: Row) -> InputError:
        first, second = sorted([self.header.place.line, row.place.line])
        text = f"The sheet has two different headers, in rows {first} and {second}, so it holds two tables."
        return InputError(f"{text} Join them under one header, or keep one.", row.place._replace(line=second))

    def fate(self, row: Row, apart: bool = True) -> Fate:
        """What a row below the header is. It stands `apart` if no row of data is directly above it."""
        filled = _filled(row)
        if self.is_total(row):
            return Fate.TOTAL
        if self._has_numbers(row):
            is_signature = apart and _TITLE_BLOCK.match(filled[0]) and len(filled) < min(len(self.domains), 5)
            return Fate.TEXT if is_signature else Fate.READ
        if _folded(row) in self._heads:
            return Fate.HEADER
        if self.is_other_header(row) and not _NOTE.match(filled[0]):
            raise self._second_header(row)
        if all(map(_RULE.fullmatch, filled)):
            return Fate.TITLE
        if len(self.headings) == 1 or (self.is_subject(filled[0]) and len(filled[0].split()) < 4):
            return Fate.READ
        is_prose = len(filled[0].split()) > 3
        is_short = len(filled) < max(len(self.domains), 3)
        if _NOTE.match(filled[0]) and (is_short or is_prose or apart):
            return Fate.TITLE
        if len(filled) == 1 and (is_prose or apart):
            return Fate.TEXT
        return Fate.TEXT if apart and _TITLE_BLOCK.match(filled[0]) else Fate.READ

    def sort(self, rows: Iterable[Row]) -> list[Row]:
        """Those of the table's next rows that are to be read. The others are accounted for."""
        kept: list[Row] = []
        for row in rows:
            fate = self.fate(row, row.place.line > self._line + 1)
            if fate is Fate.READ:
                for text in self._texts:
                    self.doubt(Doubt.BETWEEN, f"row {text.place.line}")
                self._texts.clear()
                self._line = row.place.line
                kept.append(row)
            elif fate is Fate.TOTAL:
                self.totals.append(row)
                self.heed(_filled(row)[0], row.place.line)
            elif fate is Fate.HEADER:
                self.doubt(Doubt.REPEATED, f"row {row.place.line}")
                if kept and len(_filled(kept[-1])) == 1 and not self._has_numbers(kept[-1]):
                    self._texts.append(kept.pop())  # the title of the next block
            elif not all(map(_RULE.fullmatch, row.cells)):
                self._heed_note(row)
                if fate is Fate.TEXT and len(self._texts) <= MOST_NAMED:
                    self._texts.append(row)
                elif len(self._passed) <= MOST_NAMED:
                    self._passed.append(f"row {row.place.line}")
        return kept

    def doubts_about(self, row: Row) -> Iterator[tuple[Doubt, str]]:
        """What casts doubt on a row that is read: its remarks, and what a workbook shows beyond its text."""
        for column in self.remarks:
            own = ((f"{self.number_at(row, at)} {self.headings[at].unit}", self.domains[at]) for at in self.numeric)
            if amends_row(remark := cell_at(row, column), own, self.system):
                yield Doubt.REMARK, f"{address(row, column)} says {quoted(remark)}"
        label = _filled(row)[0]
        if isinstance(label, Cell) and label.struck:
            yield Doubt.STRUCK, f"row {row.place.line}"
        for column in self.domains:
            cell = cell_at(row, column)
            if not isinstance(cell, Cell):
                continue
            if cell.hidden_row:
                yield Doubt.HIDDEN_ROW, f"row {row.place.line}"
            if cell.struck:
                yield Doubt.STRUCK, f"row {row.place.line}"
            if cell.merged_down:
                yield Doubt.MERGED_DOWN, address(row, column)
            if any(column < other < column + cell.span for other in self.domains):
                yield Doubt.MERGED_ACROSS, address(row, column)
            if cell.scaled or SCALE.search(cell.unit) or "000" in cell.unit:
                yield Doubt.SCALED, address(row, column)
            unit = self.headings[column].unit
            if unit and is_unit(cell.unit) and not same_unit(cell.unit, unit):
                yield Doubt.FORMAT_UNIT, f"{cell.unit} in {address(row, column)}"

    def split_number(self, row: Row, ragged: bool) -> str:
        """The cells that an unquoted 1,200 may have made; or "". A `ragged` row is longer than others."""
        if self.sheet.separator != ",":
            return ""
        for column in self.numeric:
            thousands, rest = cell_at(row, column), cell_at(row, column + 1)
            if not _GROUPED.fullmatch(f"{thousands},{rest}"):
                continue
            following = self.headings[column + 1].text if column + 1 < len(self.headings) else ""
            fits_column = ragged and self.numerals.could_hold(column, float(thousands + rest))
            if fits_column or rest.startswith("0") or _REMARKS.match(following):
                return f"{address(row, column)} and {address(row, column + 1)}"
        return ""

    def number_at(self, row: Row, column: int) -> str:
        """A cell of a column of numbers, with a decimal point and with any unit that only its format gives."""
        cell = cell_at(row, column)
        if isinstance(cell, Cell) and is_unit(cell.unit) and not self.headings[column].unit and not cell.scaled:
            return f"{cell} {cell.unit}"
        return self.numerals.plain(cell)

    def _heed_note(self, row: Row) -> None:
        text = " ".join(_filled(row))
        self.heed(text, row.place.line)
        if amends_table(text):
            self.doubt(Doubt.NOTE, f"row {row.place.line} says {quoted(text)}")

    def heed(self, text: str, line: int) -> None:
        """Takes note of what a title or a note says about units."""
        if SCALE.search(text):
            self.doubt(Doubt.SCALE, f"row {line}")
        self._stated.add(text, f"Row {line}")

    def heed_sheets(self, others: list[Sheet]) -> None:
        """Takes note of the units that a sheet of notes states. A sheet of numbers speaks of its own."""
        for sheet in others:
            if not holds_numbers(sheet):
                for row in sheet.rows:
                    self._stated.add(" ".join(row.cells), f"Row {row.place.line} of {quoted(sheet.name)}")

    def settle_units(self, system: str | None, adopt: bool = True) -> None:
        """Holds each column's unit against those that the sheet states. `system` is that of bare numbers.

        With `adopt`, a column that has no unit takes the sheet's.
        """
        self.system = system
        own = [heading.unit for heading in self.headings]
        is_metric = system == "si" or (system is None and any(unit in ("m", "mm", "cm") for unit in own))
        for column in self.numeric:
            heading, domain = self.headings[column], self.domains[column]
            if not domain.needs_unit:
                continue
            unit = heading.unit or (domain.unit_in(system) if system else "")
            stated = self._stated.lines_for(domain)
            others = [each for each in stated if not heading.unit or not any(same_unit(each, used) for used in own)]
            if others and not any(same_unit(each, unit) for each in stated):
                said = f"{stated[others[0]]} gives the unit as {listed(others, 'or')}"
                if heading.unit or not adopt:
                    self._warnings.append(f"{said}, but the column {quoted(heading.text)} is not read in it. Check it.")
                elif len(others) > 1:
                    remedy = f"Put the right one in the heading {quoted(heading.text)}."
                    raise InputError(f"{said}. {remedy}", self.header.place)
                else:
                    self.headings[column] = heading._replace(unit=others[0])
                    self._warnings.append(f"{said}, so it is taken for {quoted(heading.text)}. Put it in the heading.")
            if self.headings[column].unit == "T" and not is_metric:
                raise InputError(f"The column {quoted(heading.text)} cannot be read: {TON}", self.header.place)


def has_total_label(row: Row) -> bool:
    """Whether a cell before the row's first number calls it a total. A sentence about a total does not."""
    if STATISTIC.fullmatch(_filled(row)[0]):
        return True
    for cell in _filled(row):
        if TOTAL.match(cell):
            return len(cell.split()) < 4 or len(_filled(row)) > 1
        if is_number(cell):
            break
    return False


def _filled(row: Row) -> list[str]:
    return [cell for cell in row.cells if cell]


def _folded(row: Row) -> dict[int, str]:
    return {column: "".join(cell.casefold().split()) for column, cell in enumerate(row.cells) if cell}
