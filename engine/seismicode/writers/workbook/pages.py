"""A worksheet being written. Formulas wait until every cell that they name has its place."""

from __future__ import annotations

import re
import textwrap
from itertools import pairwise
from typing import Any

from ...files.faults import InputError
from ..grids import plain
from ..symbols import Symbol, unit_text
from .computing import Computer
from .spelling import Speller
from .styles import STYLES, Style
from .trees import Apply, Area, Cell, Formula, Literal, Position, Region, Scalar, Span

MOST_CHARACTERS = 8192
MOST_SHEET_NAME = 31
CHARACTERS_IN_A_DIGIT = 1.25  # a column's width counts digits, which are wider than the average letter
LINE_HEIGHT = 12
MOST_HEIGHT = 409
MOST_UPRIGHT = 135  # a wider sheet is printed in landscape
MOST_SHRUNK = 1.2  # a sheet of up to this many pages is fitted on one
POINTS_IN_A_DIGIT = 5.6
UPRIGHT_PAGE, TURNED_PAGE = (540, 690), (720, 500)  # points across and down, within the margins

Item = Formula | Scalar


def height_for(text: str, width: float) -> float:
    """The height of a row in which the text wraps in a column of this width."""
    room = max(1, int(width * CHARACTERS_IN_A_DIGIT))
    lines = sum(len(textwrap.wrap(line, room)) if len(line) > room else 1 for line in text.split("\n"))
    return min(MOST_HEIGHT, lines * LINE_HEIGHT + 1)


def _printable(text: str) -> str:
    return "\n".join(map(plain, text.split("\n"))).encode("utf-8", "replace").decode("utf-8")


def _margin_text(left: str, center: str, right: str) -> str:
    """A header or a footer, in which & starts a code."""
    return "".join(f'&{side}&8&"Arial,Regular"{text}' for side, text in zip("LCR", (left, center, right), strict=True))


def _uncoded(text: str) -> str:
    return _printable(text).replace("&", "&&")[:60].rstrip("&")


class Book:
    """`file` is XlsxWriter's workbook."""

    def __init__(self, file: Any, computer: Computer, title: str, title_block: dict[str, str]) -> None:
        self.file, self.computer = file, computer
        credits = [_uncoded(title_block.get(key, "")) for key in ("company", "project", "date")]
        self.header, self.footer = _margin_text(*credits), _margin_text(_uncoded(title), "&A", "Page &P of &N")
        self.pages: list[Page] = []
        self._formats: dict[tuple[Any, ...], Any] = {}

    def page(self, name: str, widths: list[float], owner: object = None, color: str = "") -> Page:
        base = re.sub(r"[^\w .+-]", "_", name).strip(" .")[:MOST_SHEET_NAME].strip() or "Sheet"
        taken = {"history", *(page.name.casefold() for page in self.pages)}
        names = (f"{base[: MOST_SHEET_NAME - 5]} ({number})" if number > 1 else base for number in range(1, 100))
        self.pages.append(Page(self, next(own for own in names if own.casefold() not in taken), widths, owner, color))
        return self.pages[-1]

    def format(self, style: Style) -> Any:
        if (key := tuple(sorted(style.items()))) not in self._formats:
            self._formats[key] = self.file.add_format(STYLES["plain"] | style)
        return self._formats[key]

    def finish(self) -> None:
        for page in self.pages:
            page.write_formulas()


class Page:
    """Rows and columns count from 0. Formulas on this page call the cells of `owner` by their names."""

    def __init__(self, book: Book, name: str, widths: list[float], owner: object, color: str) -> None:
        self.book, self.name, self.widths = book, name, widths
        self.sheet = sheet = book.file.add_worksheet(name)
        self.speller = Speller(name, owner)
        self.sections: list[int] = []  # the rows at which a page may best begin
        self._heights: dict[int, float] = {}
        self._waiting: list[tuple[int, int, Formula, int | None, Any]] = []
        for column, width in enumerate(widths):
            sheet.set_column(column, column, width)
        if color:
            sheet.set_tab_color(color)
        sheet.set_default_row(LINE_HEIGHT + 1)
        sheet.hide_gridlines(2)
        sheet.fit_to_pages(1, 0)
        sheet.set_margins(0.5, 0.5, 0.65, 0.65)
        sheet.set_header(book.header)
        sheet.set_footer(book.footer)
        sheet.protect("", {"format_columns": True, "format_rows": True})

    def print_above(self, end: int, repeated: int = 0) -> None:
        """Prints only these rows, and the columns that have `widths`. The first `repeated` rows head every page."""
        self.sheet.print_area(0, 0, end - 1, len(self.widths) - 1)
        if repeated:
            self.sheet.repeat_rows(0, repeated - 1)
        across, down = UPRIGHT_PAGE
        if sum(self.widths) > MOST_UPRIGHT:
            across, down = TURNED_PAGE
            self.sheet.set_landscape()
        heights = [self._heights.get(row, LINE_HEIGHT + 1) for row in range(end)]
        room = down * max(1, sum(self.widths) * POINTS_IN_A_DIGIT / across) - sum(heights[:repeated])
        if sum(heights[repeated:]) < MOST_SHRUNK * room:
            self.sheet.fit_to_pages(1, 1)
            return
        breaks = [repeated]
        for start, stop in pairwise([*(row for row in self.sections if row < end), end]):
            if start > breaks[-1] and sum(heights[breaks[-1] : stop]) > room:
                breaks.append(start)
        self.sheet.set_h_pagebreaks(breaks[1:])

    def title(self, text: str) -> None:
        self.put(0, 0, text, "title")
        self.heighten(0, 22)

    def put(
        self, row: int, column: int, item: Item, style: str = "plain", span: int = 1, at: int | None = None, **more: Any
    ) -> None:
        """Writes a constant, or a formula as seen from the row `at` of a list. Text is never taken for a formula."""
        look = STYLES[style] | more
        form = self.book.format(look)
        if span > 1:
            self.sheet.merge_range(row, column, row, column + span - 1, "", form)
        self._write(row, column, item, at, form)
        if look.get("text_wrap") and (width := sum(self.widths[column : column + span])):
            choices = item.args[1:] if isinstance(item, Apply) and item.name == "CHOOSE" else [item]
            for own in choices:
                text = self.book.computer.value(own, at or 0) if isinstance(own, Formula) else own
                if isinstance(text, str):
                    self.heighten(row, height_for(text, width - more.get("indent", 0)))

    def symbol(self, row: int, column: int, symbol: Symbol, unit: str, style: str, span: int = 1, **more: Any) -> None:
        """A symbol with its subscript set low, and any unit after it."""
        unit = f" [{unit_text(unit)}]" if unit else ""
        self.put(row, column, f"{symbol}{unit}", style, span, **more)
        if symbol.base and symbol.sub:
            form, low = (self.book.format(STYLES[style] | more | script) for script in ({}, {"font_script": 2}))
            runs = [form, _printable(symbol.base), low, _printable(symbol.sub), *([form, unit] if unit else [])]
            self.sheet.write_rich_string(row, column, *runs, form)

    def heighten(self, row: int, least: float) -> None:
        """Excel does not fit a row to merged cells or to a formula's text, so every height is set."""
        if least > self._heights.get(row, 0):
            self._heights[row] = min(least, MOST_HEIGHT)
            self.sheet.set_row(row, self._heights[row])

    def place(self, row: int, column: int, cell: Cell, style: str = "plain", span: int = 1, **more: Any) -> None:
        """Gives a cell, or a column of cells, its place."""
        cell.position = Position(self.name, row, column)
        if cell.rows is None:
            self.put(row, column, cell.formula or next(iter(cell.content), None), style, span, **more)
            return
        for offset, constant in enumerate([*cell.content, *[None] * cell.rows.size][: cell.rows.size]):
            self.put(row + offset, column, cell.formula or constant, style, span, offset, **more)

    def column(self, row: int, column: int, formula: Formula, style: str, span: int = 1, **more: Any) -> None:
        """A formula down the rows of a list."""
        assert formula.rows
        for offset in range(formula.rows.size):
            self.put(row + offset, column, formula, style, span, offset, **more)

    def across(self, row: int, items: list[str], style: str, first: int = 0, right: range = range(0)) -> None:
        """A row of headings. Those in the columns `right` are set to the right, as numbers are."""
        for column, item in enumerate(items, first):
            self.put(row, column, item, style, align="right" if column in right else "left")

    def paragraph(self, row: int, text: str, style: str = "small") -> int:
        """Text that wraps across the page. Returns the next row."""
        self.put(row, 0, text, style, len(self.widths))
        return row + 1

    def region(self, row: int, region: Region, style: str = "cell") -> int:
        """A region's headings, then its cells. Returns the next row."""
        region.position = Position(self.name, row + 1, 0)
        for column, heading in enumerate(region.headings):
            numeric = any(isinstance(line[column], float | int) for line in region.content) and column > 0
            side = "right" if numeric else "left"
            indent = int(column > 0 and not numeric)
            self.put(row, column, heading, "subheading" if style == "cell" else style, align=side, indent=indent)
            for offset, line in enumerate(region.content, row + 1):
                item = line[column]
                shown = item.formula if isinstance(item, Cell) else item
                self.put(offset, column, shown, style, align=side, indent=indent)
        return row + 1 + len(region.content)

    def highlight(self, rows: range, columns: range, beginning: str, style: str) -> None:
        """Marks the cells whose text begins in this way."""
        form = self.book.file.add_format(STYLES[style])
        rule = {"type": "text", "criteria": "begins with", "value": beginning, "format": form}
        self.sheet.conditional_format(rows[0], columns[0], rows[-1], columns[-1], rule)

    def _write(self, row: int, column: int, item: Item, offset: int | None, form: Any) -> None:
        item = item.value if isinstance(item, Literal) else item
        if isinstance(item, Apply | Cell | Span | Area):
            self._waiting.append((row, column, item, offset, form))
        elif item is None or item == "":
            self.sheet.write_blank(row, column, None, form)
        elif isinstance(item, str):
            self.sheet.write_string(row, column, _printable(item), form)
        elif isinstance(item, bool):
            self.sheet.write_boolean(row, column, item, form)
        else:
            self.sheet.write_number(row, column, item, form)

    def write_formulas(self) -> None:
        for row, column, formula, offset, form in self._waiting:
            text, value = self.speller.spell(formula, offset), self.book.computer.value(formula, offset or 0)
            if len(text) > MOST_CHARACTERS:
                raise InputError(f"A formula of the sheet {self.name} is too long for Excel. Split its rule in two.")
            value = _printable(value) if isinstance(value, str) else value
            self.sheet.write_formula(row, column, _printable(f"={text}"), form, value)
        for name, address in self.speller.definitions():
            self.book.file.define_name(f"'{self.name}'!{name}", f"={address}")
