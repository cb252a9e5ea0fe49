"""How two editions' versions of a table differ. Tables are compared by what they give, not by their layout."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from itertools import groupby, pairwise
from typing import NamedTuple

import numpy as np

from ..editions.axes import Axis, Band
from ..editions.evidence import Citation
from ..editions.tables import Record, Table
from ..language.arrays import GAPS, Gap, Values, constant
from ..language.domains import Domain
from ..language.quantities import expressed_in, format_number, heading_in
from ..language.units import parse_unit
from .changes import Change, Version

Aliases = Mapping[str, tuple[str, ...]]


class _Line(NamedTuple):
    """A row or a column, and its position in each table. `point` is its place along an interpolation."""

    label: str
    at: tuple[int | None, int | None]
    point: float | None = None
    renamed: bool = False


def _key_lines(old: Axis, new: Axis, aliases: Aliases) -> list[_Line]:
    """Keys that share a row in both tables stay together. A key that is gone is held against its successors."""
    groups: dict[tuple[int | None, int | None], list[tuple[str, ...]]] = {}
    gone = [key for key in old.keys if key not in new.keys]
    heirs = {key: {(heir,) for heir in aliases.get(key[0], ())} & new.keys.keys() - old.keys.keys() for key in gone}
    renamed = [
        _Line(f"{key[0]} (was {other[0]})", (old.keys[other], new.keys[key]), renamed=True)
        for key in new.keys
        for other in gone
        if key in heirs[other]
    ]
    followed = {key for other in gone for key in (other, *heirs[other]) if heirs[other]}
    for key in [*new.keys, *gone]:
        if key not in followed:
            groups.setdefault((old.keys.get(key), new.keys.get(key)), []).append(key)
    return [*(_Line(_key_text(keys), at) for at, keys in groups.items()), *renamed]


def _key_text(keys: list[tuple[str, ...]]) -> str:
    """As a row would be headed, "steel, plate or bar", where every combination is there."""
    columns = [list(dict.fromkeys(labels)) for labels in zip(*keys, strict=True)]
    if math.prod(map(len, columns)) == len(keys):
        return ", ".join(" or ".join(labels) for labels in columns)
    return "; ".join(", ".join(key) for key in keys)


def _found(axis: Axis, x: float) -> int | None:
    position = int(axis.find([np.array([x])])[0])
    return None if position < 0 else position


def _stretches(ends: list[float]) -> list[Band]:
    """Each finite end by itself, and each open interval between two ends, in rising order."""
    points = [Band(end, True, end, True) for end in ends if math.isfinite(end)]
    intervals = [Band(low, False, high, False) for low, high in pairwise(ends)]
    return sorted(points + intervals, key=lambda band: (band.low, band.high))


def _inside(band: Band) -> float:
    if math.isfinite(band.low + band.high):
        return (band.low + band.high) / 2
    return 2 * abs(band.low) + 1 if math.isfinite(band.low) else -2 * abs(band.high) - 1


def _band_text(band: Band, symbol: str, unit: str) -> str:
    low, high = (format_number(expressed_in(end, unit), 6) for end in (band.low, band.high))
    lower = f"{low} {'<=' if band.includes_low else '<'} " if math.isfinite(band.low) else ""
    upper = f" {'<=' if band.includes_high else '<'} {high}" if math.isfinite(band.high) else ""
    text = f"{symbol} = {low}" if band.low == band.high else f"{lower}{symbol}{upper}"
    return heading_in(text, unit)


def _band_lines(old: Axis, new: Axis, symbol: str) -> list[_Line]:
    """The ranges within which neither table changes band."""
    ends = sorted({end for axis in (old, new) for band in axis.bands for end in (band.low, band.high)})
    lines = []
    for at, run in groupby(_stretches(ends), lambda band: (_found(old, _inside(band)), _found(new, _inside(band)))):
        bands = list(run)
        if at != (None, None):
            lines.append(_Line(_band_text(Band(*bands[0][:2], *bands[-1][2:]), symbol, new.unit), at))
    return lines


def _point_lines(old: Axis, new: Axis) -> list[_Line]:
    """Every point of either table. The other table is read there as the evaluator would read it."""
    points = sorted({float(f"{point:.12g}") for axis in (old, new) for point in axis.points})
    lines = []
    for point in points:
        label = f"{format_number(expressed_in(point, new.unit), 6)} {new.unit}".strip()
        if point == points[0]:
            label = f"<= {label}"
        elif point == points[-1]:
            label = f">= {label}"
        lines.append(_Line(label, (_found(old, point), _found(new, point)), point))
    return lines


def _grouped_lines(old: Axis, new: Axis, symbol: str, aliases: Aliases) -> Iterator[_Line]:
    """The bands or points of each key. Those of a key that only one table has are rows that come or go."""
    assert old.groups and new.groups
    for group in _key_lines(old.groups, new.groups, aliases):
        runs = [None if at is None else axis.runs[at] for axis, at in zip((old, new), group.at, strict=True)]
        own = [run.axis for run in runs if run]
        for line in _lines(own[0], own[-1], symbol, {}):
            ours, theirs = (
                run.positions[at] if run and at is not None else None for run, at in zip(runs, line.at, strict=True)
            )
            yield _Line(f"{group.label}, {line.label}", (ours, theirs), line.point)


def _lines(old: Axis, new: Axis, symbol: str, aliases: Aliases) -> list[_Line]:
    if new.groups:
        return list(_grouped_lines(old, new, symbol, aliases))
    if new.by == "key":
        return _key_lines(old, new, aliases)
    return _band_lines(old, new, symbol) if new.by == "band" else _point_lines(old, new)


def _columns(old: Table, new: Table) -> list[_Line]:
    if old.columns and new.columns:
        words = new.columns.headings[0][0].replace("<", " ").replace(">", " ").split()
        symbol = next((word for word in words if word.isidentifier()), "x")
        return _lines(old.columns, new.columns, symbol, {})
    ours, theirs = ({name: at for at, name in enumerate(table.domains)} for table in (old, new))
    return [_Line(name, (ours.get(name), theirs.get(name))) for name in {**theirs, **ours}]


def _layout(table: Table) -> tuple[object, ...]:
    axes = [axis and (axis.by, parse_unit(axis.unit).dimension) for axis in (table.rows, table.columns)]
    return len(table.key_columns), getattr(table, "provider", ""), *axes


def _citation(table: Table, record: Record, column: str = "") -> Citation:
    origin = record.cells[column].origin if column else record.origin
    if origin != table.origin:
        cells = [record.cells[column]] if column else record.cells.values()
        return Citation(", per ".join([table.citation.ref, *table.amendments(cells)]))
    return table.citation._replace(evidence=record.evidence or table.citation.evidence)


def _with_unit(text: str, value: object, domain: Domain) -> str:
    bare = isinstance(value, float) and math.isfinite(value) and text[-1:].isdigit()
    return f"{text} {domain.unit}".strip() if bare else text or "none"


def _operand(axis: Axis, position: int, line: _Line) -> list[Values]:
    keys = [constant(key.split(" or ")[0]) for key in axis.headings[position][:-1]]
    if line.point is not None:
        return [*keys, constant(line.point)]
    if axis.by == "key":
        return [*map(constant, next(key for key, at in axis.keys.items() if at == position))]
    return [*keys, constant(_inside(axis.bands[position]))]


def _cell(table: Table, side: int, row: _Line, column: _Line) -> tuple[object, Version] | None:
    """What a table gives at a row and a column: something to compare, and how to show it."""
    down, across = row.at[side], column.at[side]
    if down is None or across is None:
        return None
    record, name = table.records[down], list(table.domains)[across]
    cell, domain = record.cells[name], table.domains[name]
    value, text = cell.value, _with_unit(cell.text, cell.value, domain)
    uses = {("cell", table.name, *record.key, name)}
    axes = [(table.rows, down, row)]
    if table.columns:
        axes.append((table.columns, across, column))
    if any(line.point is not None and not math.isclose(line.point, axis.points[at]) for axis, at, line in axes):
        operands = [operand for axis, at, line in axes for operand in _operand(axis, at, line)]
        data, gaps = table.look_up(operands, "" if table.columns else name)[0]
        uses = set()
        if gaps is not None and gaps.any():
            value = GAPS.items[gaps.item()]
            text = text if value == cell.value else value.state.name.lower().replace("_", " ")
        elif data.item() != value:
            value = data.item()
            text = f"{format_number(expressed_in(value, domain.unit))} {domain.unit}".strip() + " (interpolated)"
    return _compared(value), Version(text, _citation(table, record, name), frozenset(uses))


def _compared(value: object) -> object:
    """A cell without its float error, or a gap without its wording."""
    if isinstance(value, Gap):
        return (value.state,)
    return f"{value:.12g}" if isinstance(value, float) else value


def _members(value: object, ignored: set[str]) -> list[str]:
    return [member for member in str(value).split(";") if member and member not in ignored]


def _row(table: Table, position: int | None, ignored: set[str]) -> Version | None:
    if position is None:
        return None
    record, texts = table.records[position], []
    for name, cell in record.cells.items():
        domain = table.domains[name]
        text = ", ".join(_members(cell.value, ignored)) if domain.kind == "set" else cell.text
        if text:
            texts.append(f"{name} = {_with_unit(text, cell.value, domain)}")
    uses = frozenset(("cell", table.name, *record.key, name) for name in record.cells)
    return Version("; ".join(texts), _citation(table, record), uses)


def _column(table: Table, position: int | None) -> Version | None:
    if position is None:
        return None
    name = list(table.domains)[position]
    text = "; ".join(f"{', '.join(record.key)}: {record.cells[name].text or 'none'}" for record in table.records)
    return Version(text, table.citation, frozenset(("cell", table.name, *r.key, name) for r in table.records))


def _whole(table: Table | None) -> Version | None:
    if table is None:
        return None
    rows = f"the rows of {provider}" if (provider := getattr(table, "provider", "")) else f"{len(table.records)} rows"
    across = f" ({table.columns.by})" if table.columns else ""
    text = f"{rows} by {', '.join(table.key_columns)} ({table.rows.by}); columns {', '.join(table.domains)}{across}"
    return Version(text, table.citation, frozenset({("table", table.name)}))


def _holding(table: Table) -> Version | None:
    """What an interpolation gives next to a marked cell, if the table has one."""
    marks = {cell.value for record in table.records for cell in record.cells.values() if isinstance(cell.value, Gap)}
    if not marks or not any(axis and axis.points for axis in (table.rows, table.columns)):
        return None
    text = "the last number holds up to a marked cell" if marks & table.held else "no value next to a marked cell"
    return Version(text, table.citation, frozenset({("table", table.name)}))


def _cell_change(old: Table, new: Table, row: _Line, column: _Line, ignored: set[str]) -> Iterator[Change]:
    ours, theirs = _cell(old, 0, row, column), _cell(new, 1, row, column)
    if ours is None or theirs is None or ours[0] == theirs[0]:
        return
    change = Change(new.topic, new.name, new.title, "cell", ours[1], theirs[1], row=row.label, column=column.label)
    kind = new.domain("" if new.columns else column.label).kind
    change.cosmetic = kind == "text"
    if kind == "set" and isinstance(ours[0], str) and isinstance(theirs[0], str):
        before, after = _members(ours[0], ignored), _members(theirs[0], ignored)
        if set(before) == set(after):
            return
        change.old = ours[1]._replace(text=", ".join(member for member in before if member not in after) or "-")
        change.new = theirs[1]._replace(text=", ".join(member for member in after if member not in before) or "-")
    yield change


def table_changes(old: Table | None, new: Table | None, aliases: Aliases, ignored: set[str]) -> Iterator[Change]:
    """`aliases` gives the successors of a row's key. `ignored` has the members of sets that are not provisions."""
    table = new or old
    assert table is not None
    about = table.topic, table.name, table.title
    if old is None or new is None or _layout(old) != _layout(new):
        yield Change(*about, "table", _whole(old), _whole(new))
        return
    if old.citation.ref != new.citation.ref:
        yield Change(*about, "clause", _whole(old), _whole(new), cosmetic=True)
    first, second = _holding(old), _holding(new)
    if first and second and first.text != second.text:
        yield Change(*about, "table", first, second)
    columns = _columns(old, new)
    for column in columns:
        if None in column.at:
            yield Change(*about, "column", _column(old, column.at[0]), _column(new, column.at[1]), column=column.label)
    for row in _lines(old.rows, new.rows, new.key_columns[-1], aliases):
        if None in row.at or row.renamed:
            first, second = _row(old, row.at[0], ignored), _row(new, row.at[1], ignored)
            yield Change(*about, "row", first, second, row=row.label, cosmetic=row.renamed)
        for column in columns:
            yield from _cell_change(old, new, row, column, ignored)
