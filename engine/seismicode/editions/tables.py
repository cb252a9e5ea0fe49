"""A loaded table, and looking values up in it."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from ..files.faults import Place
from ..language.arrays import GAPS, LABELS, Array, Gap, State, Values, filler, merge, only_where, raised, some, tidy
from ..language.domains import Domain
from .axes import Axis
from .evidence import Citation

_FIRST = np.zeros(1, np.intp)


class Cell(NamedTuple):
    """`text` is as written. `value` is a Gap where the text is a marker such as NP."""

    text: str
    value: float | bool | str | Gap
    place: Place
    origin: str  # the id of the edition that wrote it
    ref: str = ""  # the clause of the row that wrote it, if that names one


class Record(NamedTuple):
    key: tuple[str, ...]
    cells: dict[str, Cell]
    evidence: str  # empty where the table's own mark applies
    place: Place
    origin: str
    sources: tuple[str, ...] = ()


@dataclass
class Table:
    """A table with named columns (`columns` is None), or a grid whose columns are looked up too.

    `domains` has every column but the keys. `held` has the markers up to which an interpolation
    keeps its last number.
    """

    name: str
    title: str
    topic: str
    citation: Citation
    place: Place
    origin: str
    key_columns: tuple[str, ...]
    rows: Axis
    columns: Axis | None
    domains: dict[str, Domain]
    records: list[Record]
    held: frozenset[Gap]
    _grids: dict[str, _Grid] = field(default_factory=dict)

    def domain(self, column: str) -> Domain:
        return self.domains[column] if column else next(iter(self.domains.values()))

    def amendments(self, cells: Iterable[Cell]) -> list[str]:
        """What these cells cite beside the table: the clause of their row, or else the overlay that wrote them."""
        return list(dict.fromkeys(cell.ref or cell.origin for cell in cells if cell.ref or cell.origin != self.origin))

    def citation_of(self, record: Record) -> Citation:
        """A row with a mark or sources of its own does not take the table's sources."""
        if record.evidence or record.sources:
            return Citation(self.citation.ref, record.evidence or self.citation.evidence, record.sources)
        return self.citation

    def look_up(self, operands: list[Values], column: str) -> tuple[Values, Array, Array]:
        """The values, and the row and column that each came from (-1 where there is none)."""
        if column not in self._grids:
            self._grids[column] = _Grid(self, column)
        grid, count = self._grids[column], len(self.key_columns)
        row = self.rows.find([operand.data for operand in operands[:count]])
        across = self.columns.find([operands[-1].data]) if self.columns else _FIRST
        gaps = None
        for operand in operands:
            gaps = merge(gaps, operand.gaps)
        x = operands[count - 1 if grid.is_down else -1].data
        data, found = grid.read(row, across, x)
        if not grid.is_down and self.rows.by == "interpolation":
            above = grid.read(self.rows.following.take(row), across, x)
            data, found = self._between_rows(Values(data, found), above, row, operands[count - 1].data)
        if some(row < 0) or some(across < 0):
            remedy = f"Give the value yourself, or extend the table {self.name}."
            text = f'"{self.title}" has no entry for these inputs. {remedy}'
            absent = GAPS.code(Gap(State.REFUSED, text, self.citation.ref))
            found = np.where((row < 0) | (across < 0), absent, 0 if found is None else found).astype(np.int32)
        if gaps is not None:
            found = merge(gaps, only_where(gaps == 0, found))
        return Values(data, found), row, across

    def _between_rows(self, low: Values, high: Values, row: Array, x: Array) -> Values:
        """The second step on two axes. `low` and `high` are read along the rows on either side of x."""
        points = np.array(self.rows.points)
        start, end = points.take(row), points.take(self.rows.following.take(row))
        beyond = (x > raised(start)) & (end > start)
        if high.gaps is not None:
            beyond = beyond & ~np.isin(high.gaps, [GAPS.code(gap) for gap in self.held])
        share = (x.clip(start, end) - start) / np.where(beyond, end - start, 1)
        data = np.where(beyond, low.data + (high.data - low.data) * share, low.data)
        return Values(data, merge(low.gaps, only_where(beyond, high.gaps)))

    def cells_read(self, operands: list[Values], column: str, rows: Array, columns: Array) -> dict[int, list[str]]:
        """By row, the columns whose cells gave the values. `rows` and `columns` are as `look_up` found them."""
        names, read = list(self.domains), dict[int, list[str]]()
        arrays = np.broadcast_arrays(rows, columns, operands[len(self.key_columns) - 1].data, operands[-1].data)
        for row, across, down, along in zip(*(array.ravel().tolist() for array in arrays), strict=True):
            if row >= 0 and across >= 0:
                own = [names[i] for i in self.columns.read_at(across, along)] if self.columns else [column]
                for position in self.rows.read_at(row, down):
                    read[position] = list(dict.fromkeys([*read.get(position, ()), *own]))
        return read


class _Grid:
    """The cells of one column, or of a whole grid, as flat arrays. Of two interpolations, `axis` is the columns'."""

    def __init__(self, table: Table, column: str) -> None:
        names = [column] if column else list(table.domains)
        cells = [[record.cells[name].value for name in names] for record in table.records]
        flat = [value for row in cells for value in row]
        blank = filler(table.domain(column).kind)
        self.width = len(names)
        self.data = np.array(
            [blank if isinstance(v, Gap) else LABELS.code(v) if isinstance(v, str) else v for v in flat]
        )
        self.gaps = tidy(np.array([GAPS.code(v) if isinstance(v, Gap) else 0 for v in flat], np.int32))
        self.axis = next((axis for axis in (table.columns, table.rows) if axis and axis.by == "interpolation"), None)
        self.is_down = self.axis is table.rows
        if self.axis is None:
            return
        self.points = np.array(self.axis.points)
        self.ends = min(self.axis.points), max(self.axis.points)
        self.slopes = np.zeros(len(flat))
        beyond = np.zeros(len(flat), np.int32)
        following = {at: after for at, after in enumerate(self.axis.following.tolist()) if after != at}
        for position, value in enumerate(flat):
            at, stride = (position // self.width, self.width) if self.is_down else (position % self.width, 1)
            if at in following and isinstance(value, float):
                after = flat[position + (following[at] - at) * stride]
                if isinstance(after, float):
                    self.slopes[position] = (after - value) / (self.axis.points[following[at]] - self.axis.points[at])
                elif isinstance(after, Gap) and after not in table.held:
                    beyond[position] = GAPS.code(after)
        self.gaps_beyond = tidy(beyond)

    def read(self, row: Array, across: Array, x: Array) -> Values:
        cell = row if across is _FIRST else row * self.width + across
        data = self.data.take(cell, mode="clip")
        found = None if self.gaps is None else tidy(self.gaps.take(cell, mode="clip"))
        if self.axis is not None:
            start = self.points.take(row if self.is_down else across)
            x = x.clip(start if self.axis.groups else self.ends[0], self.ends[1])
            data += self.slopes.take(cell, mode="clip") * (x - start)
            if self.gaps_beyond is not None:
                found = merge(found, only_where(x > raised(start), self.gaps_beyond.take(cell, mode="clip")))
        return Values(data, found)
