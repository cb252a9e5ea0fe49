"""A code table as regions of cells: its printed layout, and the indexes by which its rows and columns are found."""

from __future__ import annotations

import math
from dataclasses import dataclass, field
from typing import Any

from ...editions.axes import Axis
from ...editions.provided_tables import ProvidedTable
from ...editions.tables import Record, Table
from ...evaluator.result import Result
from ...language.arrays import FLOAT_ERROR, Gap
from ...language.quantities import expressed_in, heading_in
from .terms import NO_LIMIT
from .trees import Area, Region, Scalar, Unsupported

KEY_JOINER = " | "
MOST_GROUPS = 50  # one formula chooses among them


@dataclass
class Laid:
    """`editions` are those that have this very table."""

    table: Table
    region: Region
    editions: list[str]
    indexes: dict[str, Region] = field(default_factory=dict)

    def area(self, column: str) -> Area:
        """One named column, or all the cells of a grid."""
        table, first = self.table, len(self.table.key_columns)
        if column:
            return Area(self.region, first + list(table.domains).index(column), 1, f"{table.name}_{column}")
        return Area(self.region, first, len(table.domains), table.name)

    def keys(self) -> Area:
        return Area(self.region, 0, 1, f"{self.table.name}_keys")

    def side(self, axis: Axis) -> str:
        return {id(self.table.rows): "row", id(self.table.columns): "column"}.get(id(axis), "group")

    def index(self, axis: Axis, group: int = 0) -> Area:
        """Where bands or points follow keys, each group of rows has its own. They are counted from 1."""
        side = self.side(axis)
        name, title = f"{side}s_{group}" if group else f"{side}s", f"{side} of group {group}" if group else side
        if name not in self.indexes:
            own, positions = axis.runs[group - 1] if group else (axis, range(len(axis.headings)))
            build = {"key": _by_key, "band": _by_band, "interpolation": _by_point}[axis.by]
            headings, content = build(own, [position + 1 for position in positions])
            headings = [heading.format(side) for heading in headings]
            self.indexes[name] = Region(f"How the {title} is found", headings, content)
        region = self.indexes[name]
        return Area(region, 0, len(region.headings), f"{self.table.name}_{name}")


def _edge(limit: float, included: bool, unit: str) -> float:
    """The least number that lies beyond a limit, allowing for float error as the engine does."""
    if math.isinf(limit):
        return math.copysign(NO_LIMIT * 10, limit)
    margin = abs(limit := expressed_in(limit, unit)) * FLOAT_ERROR
    return limit - margin if included else limit + (margin or 1e-300)


def _by_key(axis: Axis, numbers: list[int]) -> tuple[list[str], list[list[Scalar]]]:
    return ["Key", "Its {}"], [[KEY_JOINER.join(key), numbers[position]] for key, position in axis.keys.items()]


def _by_band(axis: Axis, numbers: list[int]) -> tuple[list[str], list[list[Scalar]]]:
    """Position 0 is outside the table."""
    bands = [axis.bands[i] for i in axis.order]
    content: list[list[Scalar]] = [
        [_edge(band.low, band.includes_low, axis.unit), numbers[i]] for band, i in zip(bands, axis.order, strict=True)
    ]
    if not math.isinf(bands[0].low):
        content.insert(0, [_edge(-math.inf, True, ""), 0])
    if not math.isinf(bands[-1].high):
        content.append([_edge(bands[-1].high, not bands[-1].includes_high, axis.unit), 0])
    return ["From", "Its {}"], content


def _by_point(axis: Axis, numbers: list[int]) -> tuple[list[str], list[list[Scalar]]]:
    content: list[list[Scalar]] = []
    for own, following in zip(axis.order, [*axis.order[1:], axis.order[-1]], strict=True):
        start, end = (expressed_in(axis.points[i], axis.unit) for i in (own, following))
        edge = _edge(axis.points[own] if content else -math.inf, True, axis.unit)
        content.append([edge, numbers[own], numbers[following], start, end - start or 1])
    return ["From", "Its {}", "Next {}", "Point", "To the next"], content


def _row(table: Table, record: Record) -> list[Scalar]:
    cells: list[Scalar] = [*record.key]
    for column, domain in table.domains.items():
        text, value, *_ = record.cells[column]
        if isinstance(value, Gap) or value == math.inf:
            cells.append(text)
        else:
            cells.append(expressed_in(value, domain.unit) if isinstance(value, float) else value)
    marks = ["recalled"] if record.evidence == "recalled" else []
    marks += [f"per {origin}" for origin in table.amendments(record.cells.values())]
    return [*cells, "; ".join(marks)]


class Tables:
    """`provided` has the rows that are wanted of each provider."""

    def __init__(self, provided: dict[str, list[str]]) -> None:
        self.provided = provided
        self.laid: dict[tuple[Any, ...], Laid] = {}

    def lay(self, result: Result, name: str) -> Laid:
        """A provider's table is laid out once, for all the editions that have no rows of their own in it."""
        table = result.rules.tables[name]
        common = isinstance(table, ProvidedTable) and not table.records
        key = (name, repr(table.domains) if common else result.label)
        if key not in self.laid:
            table = table.holding(self.provided[table.provider]) if isinstance(table, ProvidedTable) else table
            for axis in filter(None, (table.rows.groups or table.rows, table.columns)):
                keys = {KEY_JOINER.join(key).casefold() for key in axis.keys}
                if len(keys) < len(axis.keys) or any(sign in key for key in keys for sign in "*?~"):
                    raise Unsupported(f"depends on {name}, whose keys hold * ? or ~, or differ only in letter case")
            if len(table.rows.runs) > MOST_GROUPS:
                raise Unsupported(f"depends on {name}, which has bands or points for over {MOST_GROUPS} keys")
            units = [""] * (len(table.key_columns) - 1) + [table.rows.unit]
            units += [domain.unit for domain in table.domains.values()]
            names = zip([*table.key_columns, *table.domains], units, strict=True)
            headings = [heading_in(column, unit) for column, unit in names]
            content = [_row(table, record) for record in table.records]
            self.laid[key] = Laid(table, Region(table.title, [*headings, ""], content), [])
        if result.label not in self.laid[key].editions:
            self.laid[key].editions.append(result.label)
        return self.laid[key]
