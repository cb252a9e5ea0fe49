"""The sheet of one list, such as the levels, for one edition and direction: a row for each entry."""

from __future__ import annotations

import math

from ...language.quantities import heading_in
from ..symbols import short_title, symbol_of
from .assembly import Model
from .calculation import Calculation
from .edition_sheets import HEADER_ROW, NAME, STATUS, alarms, format_of, is_wordy, printed_lines, top_of
from .notices import cited
from .pages import Book, Page
from .styles import NAVY
from .terms import Entries, Line
from .trees import Cell
from .wording import sentence_text

_COLUMNS = 8  # that fit across a page, beside the names
_TITLE_SPAN = 3  # columns for a label that goes by its title
_WIDTHS: list[float] = [20, *[12] * _COLUMNS]


def _heading(line: Line) -> str:
    if line.rule:
        return heading_in(line.rule.name, line.unit)
    if line.whole:
        return f"{_heading(line.whole)}: " + ("applies" if line.whole.condition is line else line.title)
    return heading_in(str(line.text), line.unit)


def _span(line: Line) -> int:
    return _TITLE_SPAN if is_wordy(line) else 1


def _tables(lines: list[Line]) -> list[list[Line]]:
    """The columns, shared evenly among as few tables as fit the page."""
    total = sum(_span(line) for line in lines)
    even = total / max(1, math.ceil(total / _COLUMNS))
    tables, taken = [list[Line]()], 0
    for line in lines:
        if taken >= even or taken + _span(line) > _COLUMNS:
            tables.append([])
            taken = 0
        tables[-1].append(line)
        taken += _span(line)
    return tables


def _table(page: Page, calc: Calculation, entries: Entries, top: int, lines: list[Line]) -> None:
    page.put(top, 0, entries.listing.item.capitalize(), "heading")
    page.column(top + 1, 0, entries.names, "cell", align="left")
    column = 1
    for line in lines:
        assert line.rule
        span, symbol = _span(line), symbol_of(calc.edition, line.rule.name)
        page.symbol(top, column, symbol, line.unit, "heading", span, align="right" if span == 1 else "left")
        if calc.titled(line) is line.value:
            page.place(top + 1, column, line.value, "result", num_format=format_of(page.book, line))
        else:
            page.column(top + 1, column, calc.titled(line), "worded" if span > 1 else "result", span)
        column += span


def _legend(page: Page, calc: Calculation, row: int, lines: list[Line]) -> int:
    """Returns the next row."""
    last = len(_WIDTHS) - 2
    for column, text, span in ((0, "Symbol", 1), (1, "Meaning, and formula", last - 1), (last, "Clause", 2)):
        page.put(row, column, text, "subheading", span)
    page.put(row, len(_WIDTHS) + 1, NAME, "aid")
    for line in lines:
        assert line.rule
        row += 1
        title = sentence_text(calc.edition, short_title(line.rule))
        joint = ".\n" if "\n" in str(line.text) else ": "
        page.symbol(row, 0, symbol_of(calc.edition, line.rule.name), "", "cell")
        page.put(row, 1, f"{title}{joint}{line.text}" if line.text else title, "cell", last - 1)
        page.put(row, last, cited(line.citation), "cell", 2)
        page.put(row, len(_WIDTHS) + 1, line.rule.name, "aid")
    return row + 1


def _working(page: Page, calc: Calculation, entries: Entries, lines: list[Line]) -> None:
    """To the right of the print: every column that the tables have not placed, then the statuses."""
    steps = [line for line in lines if line.value.position is None]
    first = len(_WIDTHS) + 1
    for column, line in enumerate(steps, first):
        page.put(HEADER_ROW, column, _heading(line), "subheading", align="right")
        page.place(HEADER_ROW + 1, column, line.value, "result", num_format=format_of(page.book, line))
    aids: list[tuple[str, Cell]] = [("Name of the entry", entries.names), *entries.line.aids.items()]
    for line in lines:
        cells = ({STATUS: line.status} if line.status else {}) | line.aids
        aids += [(f"{_heading(line)}: {heading.lower()}", cell) for heading, cell in cells.items()]
    for column, (heading, cell) in enumerate(aids, first + len(steps) + 1):
        page.put(HEADER_ROW, column, heading, "aid", text_wrap=True, align="right")
        page.place(HEADER_ROW + 1, column, cell, "aid", align="right")
    page.sheet.set_column(first, first + len(steps) + len(aids), 26)
    page.heighten(HEADER_ROW, 26)


def list_sheet(book: Book, model: Model, calc: Calculation, entries: Entries) -> None:
    lines = [line for line in calc.lines if line.rows is entries.rows and line is not entries.line]
    printed = printed_lines(calc, lines)
    page = book.page(f"{calc.label} {entries.listing.name.replace('_', ' ')}", _WIDTHS, calc, NAVY)
    top_of(page, model, calc, entries.listing.title.lower())
    page.put(2, 0, calc.summary, "banner", len(_WIDTHS))
    tables, pitch = _tables(printed), entries.rows.size + 2
    tops = [HEADER_ROW + pitch * number for number in range(len(tables))]
    for top, table in zip(tops, tables, strict=True):
        _table(page, calc, entries, top, table)
    _working(page, calc, entries, lines)
    alarms(page, range(2, tops[-1] + pitch), range(len(_WIDTHS)))
    end = _legend(page, calc, tops[-1] + pitch, printed)
    page.sections += [*tops[1:], tops[-1] + pitch]
    repeated = HEADER_ROW + 1 if len(tables) == 1 else HEADER_ROW
    page.sheet.freeze_panes(repeated, 1)
    if any(line.rule and line.rule.parts for line in printed):
        page.print_above(end, repeated)
    else:
        page.sheet.hide()  # it would only repeat the sheet Inputs
