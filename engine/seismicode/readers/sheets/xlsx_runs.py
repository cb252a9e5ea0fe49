"""The rest of a long sheet, in runs of rows. A run that has nothing to remark on is read as whole columns.

One pattern takes such rows straight from the XML, several times faster than openpyxl. Any run that it does not fit in
full, or that has a hidden, struck, scaled or uncalculated cell, is left to openpyxl and the usual guards.
"""

from __future__ import annotations

import html
import re
from bisect import bisect_right
from collections.abc import Callable, Collection, Iterator, Sequence
from functools import cache, partial
from typing import NamedTuple

from ...files.delimited import Row
from .cells import column_letters
from .xlsx import SheetRows, cell_of, guarded, text_of

RUN_BYTES = 2_000_000
MOST_WIDTH = 300  # columns in one pattern

_START, _END, _ROW = b"<sheetData>", b"</sheetData>", b'<row r="'
_FORMULA = r"(?:<f\b[^<>]*(?:/>|>[^<]*</f>))?"
_VALUE = r'(?:<v>|<is><t(?: xml:space="preserve")?>)([^<]+)(?:</v>|</t></is>)'
_KIND = re.compile(r'(?: s="(\d+)")?(?: t="(\w+)")?')
_DIGIT = re.compile(r"\d")


class Run(NamedTuple):
    """`columns` has the cells as text, or is None if the rows need a closer look."""

    columns: list[list[str]] | None
    rows: Iterator[Row]


class _NotPlain(Exception):
    pass


def _number(value: str) -> str:
    """To 15 digits, as Excel shows it."""
    return value if value.isdigit() else format(float(value), ".15g")


class Runs:
    """The rows after line `done`. `read` has the columns that are read, and `numeric` those that hold numbers."""

    def __init__(
        self, sheet: SheetRows, done: int, width: int, read: Collection[int], numeric: Collection[int]
    ) -> None:
        self.sheet, self.done, self.width, self.read, self.numeric = sheet, done, width, read, numeric
        formula = _FORMULA if sheet.outline.has_formulas and not sheet.placeholders else ""
        cell = rf'\d+"([^<>/]*)(?:>{formula}{_VALUE}</c>|/>|></c>)|)'  # (?:...|) is quicker than (?:...)?
        cells = "".join(f'(?:<c r="{column_letters(column)}{cell}' for column in range(min(width, MOST_WIDTH)))
        self.pattern = re.compile(rf'<row r="(\d+)"[^<>/]*(?:/>|>{cells}(?:<c [^<>]*/>)*</row>)')
        self.converter = cache(self._converter)

    def is_possible(self) -> bool:
        """Whether the rows are numbered as Excel does it, and no merged cell ties one of them to another."""
        outline = self.sheet.outline
        return outline.is_usual and all(bottom <= self.done for bottom, _ in outline.merged.values())

    def __iter__(self) -> Iterator[Run]:
        return guarded(self._runs(), self.sheet.place)

    def _runs(self) -> Iterator[Run]:
        with self.sheet.source() as xml:
            head, _, waiting = xml.read(RUN_BYTES).partition(_START)
            while waiting:
                more = b"" if _END in waiting else xml.read(RUN_BYTES)
                cut = max(waiting.rfind(_ROW), 0) if more else waiting.index(_END)
                run, waiting = waiting[:cut], waiting[cut:] + more if more else b""
                if run:
                    yield Run(self._columns(run.decode()), self.sheet.within(head + _START + run + _END, self.done))

    def _columns(self, run: str) -> list[list[str]] | None:
        records = self.pattern.findall(run)
        if len(records) != run.count("<row "):
            return None
        records = records[bisect_right(records, self.done, key=lambda record: int(record[0])) :]
        if not records or self.width > MOST_WIDTH:
            return None
        lines, *parts = zip(*records, strict=True)
        if (hidden := self.sheet.outline.hidden_rows) and not hidden.isdisjoint(map(int, lines)):
            return None
        try:
            return [self._column(column, *parts[2 * column : 2 * column + 2]) for column in range(self.width)]
        except _NotPlain:
            return None

    def _column(self, column: int, kinds: Sequence[str], values: Sequence[str]) -> list[str]:
        converters = {kind: self.converter(column, kind) for kind in set(kinds)}
        if len(converters) == 1 and all(values):
            return list(map(converters[kinds[0]], values))
        return [converters[kind](value) if value else "" for kind, value in zip(kinds, values, strict=True)]

    def _converter(self, column: int, kind: str) -> Callable[[str], str]:
        """From what the XML holds to a cell's text, for the cells of a column that have one style and type."""
        if not (match := _KIND.fullmatch(kind)):
            raise _NotPlain
        style, type_ = int(match[1] or 0), match[2] or "n"
        example = cell_of(self.sheet.number_in(style, "7"))
        if example.struck or type_ not in ("n", "s", "str", "inlineStr", "e"):
            raise _NotPlain
        if type_ != "n":
            return cache(partial(self._text, column, type_ == "s"))
        if example == "7" and not (column in self.read and (example.unit or example.scaled)):
            return _number
        if column in self.read:
            raise _NotPlain
        return lambda value: str(cell_of(self.sheet.number_in(style, value)))  # a date, say, that only passes through

    def _text(self, column: int, is_shared: bool, value: str) -> str:
        text = text_of(self.sheet.shared_text(int(value)) if is_shared else html.unescape(value))
        if column in self.numeric and _DIGIT.search(text):  # its decimal mark has to be weighed
            raise _NotPlain
        return text
