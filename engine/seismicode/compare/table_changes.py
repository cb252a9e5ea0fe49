"""How two editions' versions of a table differ. Tables are compared by what they give, not by their layout."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from ..rules.arrays import GAPS, Gap, Values, constant
from ..rules.axes import Axis
from ..rules.model import Citation, Domain
from ..rules.quantities import expressed_in, format_number
from ..rules.tables import Record, Table
from ..rules.units import parse_unit
from .changes import Change, Version

Aliases = Mapping[str, tuple[str, ...]]


class _Line(NamedTuple):
    """A row or a column, and its position in each table. `point` is its place along an interpolation."""

    label: str
    at: tuple[int | None, int | None]
    point: float | None = None


def _key_lines(old: Axis, new: Axis, aliases: Aliases) -> list[_Line]:
    """Keys that share a row in both tables stay together. A key that is gone is held against its successors."""
    groups: dict[tuple[int | None, int | None], list[str]] = {}
    gone = [key for key in old.keys if key not in new.keys]
    heirs = {key: [(n,) for n in aliases.get(key[0], ()) if (n,) in new.keys] for key in gone}
    for key in new.keys:
        forebears = [] if key in old.keys else [other for other in gone if key in heirs[other]]
        for other in forebears or [key]:
            label = ", ".join(key) if other == key else f"{key[0]} (was {other[0]})"
            groups.setdefault((old.keys.get(other), new.keys[key]), []).append(label)
    for key in (key for key in gone if not heirs[key] or all(heir in old.keys for heir in heirs[key])):
        groups.setdefault((old.keys[key], None), []).append(", ".join(key))
    return [_Line(" or ".join(labels), at) for at, labels in groups.items()]


def _found(axis: Axis, x: float) -> int | None:
    position = int(axis.find([np.array([x])])[0])
    return None if position < 0 else position


def _band_lines(old: Axis, new: Axis, symbol: str) -> list[_Line]:
    """The stretches within which neither table changes band."""
    ends = sorted({end for axis in (old, new) for band in axis.bands for end in (band.low, band.high)})
    pieces: list[tuple[float, bool, float, bool, float]] = []  # low, with it, high, with it, a point inside
    for low, high in pairwise(ends):
        inside = (
            (low + high) / 2
            if math.isfinite(low + high)
            else min(high, 0) * 2 - 1
            if low < -1e308
            else abs(low) * 2 + 1
        )
        pieces += [(low, True, low, True, low)] * math.isfinite(low) + [(low, False, high, False, inside)]
    pieces += [(ends[-1], True, ends[-1], True, ends[-1])] * math.isfinite(ends[-1])
    runs: dict[tuple[int | None, int | None], list[tuple[float, bool, float, bool, float]]] = {}
    for piece in pieces:
        runs.setdefault((_found(old, piece[4]), _found(new, piece[4])), []).append(piece)
    lines = []
    for at, run in runs.items():
        (low, with_low, *_), (_, _, high, with_high, _) = run[0], run[-1]
        first, last = (
            f"{format_number(expressed_in(end, new.unit), 6)}" if math.isfinite(end) else "" for end in (low, high)
        )
        label = f"{first} {'<=' if with_low else '<'} " * bool(first) + symbol
        label += f" {'<=' if with_high else '<'} {last}" * bool(last)
        label = f"{symbol} = {first}" if low == high else label
        lines += [_Line(f"{label} {new.unit}".strip(), at)] * (at != (None, None))
    return lines


def _point_lines(old: Axis, new: Axis) -> list[_Line]:
    """Every point of either table. The other table is read there as the evaluator would read it."""
    points = sorted({float(f"{point:.12g}") for axis in (old, new) for point in axis.points})
    lines = []
    for point in points:
        label = f"{format_number(expressed_in(point, new.unit), 6)} {new.unit}".strip()
        label = f"<= {label}" if point == points[0] else f">= {label}" if point == points[-1] else label
        lines.append(_Line(label, (_found(old, point), _found(new, point)), point))
    return lines


def _lines(old: Axis, new: Axis, symbol: str, aliases: Aliases) -> list[_Line]:
    if new.by == "key":
        return _key_lines(old, new, aliases)
    return _band_lines(old, new, symbol) if new.by == "band" else _point_lines(old, new)


def _columns(old: Table, new: Table) -> list[_Line]:
    if old.columns and new.columns:
        heading = new.columns.headings[0][0]
        symbol = next(
            (word for word in heading.replace("<", " ").replace(">", " ").split() if word.isidentifier()), "x"
        )
        return _lines(old.columns, new.columns, symbol, {})
    ours, theirs = ({name: at for at, name in enumerate(table.domains)} for table in (old, new))
    return [_Line(name, (ours.get(name), theirs.get(name))) for name in {**theirs, **ours}]


def _layout(table: Table) -> tuple[object, ...]:
    axes = [axis and (axis.by, parse_unit(axis.unit).dimension) for axis in (table.rows, table.columns)]
    return len(table.key_columns), *axes


def _citation(table: Table, record: Record, column: str = "") -> Citation:
    origin = record.cells[column].origin if column else record.origin
    if origin != table.origin:
        return Citation(f"{table.citation.ref}, per {origin}")
    return table.citation._replace(evidence=record.evidence or table.citation.evidence)


def _with_unit(text: str, value: object, domain: Domain) -> str:
    bare = isinstance(value, float) and math.isfinite(value) and text[-1:].isdigit()
    return f"{text} {domain.unit}".strip() if bare else text or "none"


def _operand(axis: Axis, position: int, line: _Line) -> list[Values]:
    if line.point is not None:
        return [constant(line.point)]
    if axis.by == "key":
        return [*map(constant, next(key for key, at in axis.keys.items() if at == position))]
    band = axis.bands[position]
    ends = [end for end in (band.low, band.high) if math.isfinite(end)]
    return [constant(sum(ends) / 2 if len(ends) > 1 else ends[0] + (1 if ends[0] == band.low else -1))]


def _cell(table: Table, side: int, row: _Line, column: _Line) -> tuple[object, Version] | None:
    """What a table gives at a row and a column: something to compare, and how to show it."""
    down, across = row.at[side], column.at[side]
    if down is None or across is None:
        return None
    record, name = table.records[down], list(table.domains)[across]
    cell, domain = record.cells[name], table.domains[name]
    value, text, uses = cell.value, _with_unit(cell.text, cell.value, domain), {("cell", table.name, *record.key, name)}
    axes = [(table.rows, down, row), *([(table.columns, across, column)] if table.columns else [])]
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
    compared = (value.state,) if isinstance(value, Gap) else f"{value:.12g}" if isinstance(value, float) else value
    return compared, Version(text, _citation(table, record, name), frozenset(uses))


def _members(value: object, ignored: set[str]) -> list[str]:
    return [member for member in str(value).split(";") if member and member not in ignored]


def _row(table: Table, position: int, ignored: set[str]) -> Version:
    record, texts = table.records[position], []
    for name, cell in record.cells.items():
        domain = table.domains[name]
        text = ", ".join(_members(cell.value, ignored)) if domain.kind == "set" else cell.text
        texts += [f"{name}: {_with_unit(text, cell.value, domain)}"] * bool(text)
    uses = frozenset(("cell", table.name, *record.key, name) for name in record.cells)
    return Version("; ".join(texts), _citation(table, record), uses)


def _column(table: Table, position: int) -> Version:
    name = list(table.domains)[position]
    text = "; ".join(f"{', '.join(record.key)}: {record.cells[name].text or 'none'}" for record in table.records)
    return Version(text, table.citation, frozenset(("cell", table.name, *r.key, name) for r in table.records))


def _whole(table: Table | None) -> Version | None:
    if table is None:
        return None
    text = f"{len(table.records)} rows by {', '.join(table.key_columns)}, {len(table.domains)} columns"
    return Version(text, table.citation, frozenset({("table", table.name)}))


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
    columns = _columns(old, new)
    for column in (column for column in columns if None in column.at):
        first, second = (
            None if at is None else _column(each, at) for each, at in zip((old, new), column.at, strict=True)
        )
        yield Change(*about, "column", first, second, column=column.label)
    for row in _lines(old.rows, new.rows, new.key_columns[0], aliases):
        if None in row.at or " (was " in row.label:
            first, second = (
                None if at is None else _row(each, at, ignored) for each, at in zip((old, new), row.at, strict=True)
            )
            yield Change(*about, "row", first, second, row=row.label, cosmetic=None not in row.at)
        for column in columns:
            ours, theirs = _cell(old, 0, row, column), _cell(new, 1, row, column)
            if ours and theirs and ours[0] != theirs[0]:
                change = Change(*about, "cell", ours[1], theirs[1], row=row.label, column=column.label)
                domain = new.domain("" if new.columns else column.label)
                change.cosmetic = domain.kind == "text"
                if domain.kind == "set":
                    before, after = _members(ours[0], ignored), _members(theirs[0], ignored)
                    if set(before) == set(after):
                        continue
                    change.old = ours[1]._replace(text=", ".join(m for m in before if m not in after) or "-")
                    change.new = theirs[1]._replace(text=", ".join(m for m in after if m not in before) or "-")
                yield change
    held = [{gap.state for gap in each.held} for each in (old, new)]
    if held[0] != held[1] and all(
        any(isinstance(c.value, Gap) for r in t.records for c in r.cells.values()) for t in (old, new)
    ):
        first, second = (
            Version(
                "the last number holds up to a marked cell" if each.held else "no value next to a marked cell",
                each.citation,
                frozenset({("table", each.name)}),
            )
            for each in (old, new)
        )
        yield Change(*about, "table", first, second)
