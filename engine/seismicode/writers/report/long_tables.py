"""A very long table as lines of fixed-width type, for the PDF. Typst takes 20 kB of memory for each cell of a table."""

from __future__ import annotations

import math
import re
from collections.abc import Callable
from dataclasses import dataclass, replace
from itertools import groupby

from .model import Cell, Styled, Table, Text, length

MOST_ROWS = 75  # of a table that is set cell by cell: about a page
BAND = 5  # lines from one gap to the next
HEADING_LINES = 3  # about as many as a heading may wrap onto
MOST_LINE = 150  # characters

_FIXED_WIDTH = re.compile(r"[ -~¡-¬®-ſ−–†]*")  # other scripts may be wider, or run from right to left


@dataclass
class LongTable:
    """`head` is a table with no rows. `widths` has the characters of each column, and `bands` the lines."""

    head: Table
    widths: list[int]
    bands: list[Text]


def column_lengths(table: Table, measure: Callable[[Text], float] = length) -> list[float]:
    """The characters that each column needs; by default, if none of its cells is to wrap."""
    lengths = [0.0] * len(table.align)
    for row in [*table.head, *table.rows]:
        start = 0
        for cell in row:
            for column in range(start, start + cell.span):
                lengths[column] = max(lengths[column], measure(cell.runs) / cell.span)
            start += cell.span
    size = len(lengths) // table.folds
    return [max(lengths[column % size :: size]) for column in range(len(lengths))]


def _wrapped_length(heading: Text) -> float:
    words = [word for run in heading for word in (run.split() if isinstance(run, str) else [run])]
    return max([length(heading) / HEADING_LINES, *map(length, words)])


def _is_fixed_width(cell: Cell) -> bool:
    runs = cell.runs[0].runs if len(cell.runs) == 1 and isinstance(cell.runs[0], Styled) else cell.runs
    return cell.span == 1 and all(isinstance(run, str) and _FIXED_WIDTH.fullmatch(run) for run in runs)


def _line(row: list[Cell], table: Table, widths: list[int]) -> Text:
    """Each cell is padded to the width of its column, and a bar parts the folds."""
    line: Text = []
    for column, (cell, width, side) in enumerate(zip(row, widths, table.align, strict=True)):
        room = width - int(length(cell.runs))
        before = {"l": 1, "c": room // 2, "r": room - 1}[side]
        starts_fold = column > 0 and column % (len(row) // table.folds) == 0
        line += [("│" if starts_fold else "").ljust(before), *cell.runs, " " * (room - before)]
    return line


def _band(lines: list[Text]) -> Text:
    """The lines in as few runs as their styles allow."""
    band: Text = []
    runs = [run for line in lines for run in ("\n", *line)][1:]
    for is_plain, group in groupby(runs, lambda run: isinstance(run, str)):
        alike = list(group)
        band += ["".join(map(str, alike))] if is_plain else alike
    return band


def long_table(table: Table) -> LongTable | None:
    """None for a table that is short, or whose rows would not each go on a line."""
    if len(table.rows) <= MOST_ROWS or not all(_is_fixed_width(cell) for row in table.rows for cell in row):
        return None
    head = replace(table, rows=[])
    needs = zip(column_lengths(head, _wrapped_length), column_lengths(replace(table, head=[])), strict=True)
    widths = [math.ceil(max(heading, body)) + 2 for heading, body in needs]
    if sum(widths) > MOST_LINE:
        return None
    lines = [_line(row, table, widths) for row in table.rows]
    return LongTable(head, widths, [_band(lines[start : start + BAND]) for start in range(0, len(lines), BAND)])
