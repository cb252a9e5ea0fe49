"""The points that an interpolation used, in a table or in `linear`, as the working tells them."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import replace
from itertools import product

from ..files.phrases import listed
from ..language.arrays import constant
from ..language.domains import Domain
from ..language.list_functions import LIST_FUNCTIONS
from ..language.math_functions import points_used
from ..language.quantities import expressed_in
from ..language.syntax import Call, Node, Number
from .trace import Item
from .working import RuleEntry

Shown = Callable[[Item, Domain, str], str]  # a value as text, in a system of units


def is_linear(entry: RuleEntry, node: Node) -> bool:
    return isinstance(node, Call) and node.name == "linear" and node.name not in entry.edition.tables


def calls_made(entry: RuleEntry, node: Node) -> Iterator[Call]:
    """The calls in a formula that play a part at this entry, less those inside a function along a list."""
    args: tuple[Node, ...] = getattr(node, "args", ())
    if isinstance(node, Call):
        yield node
        if is_linear(entry, node):
            args = (args[0], *(arg for point in points_used(node, entry.item) for arg in point))
        elif node.name == "if":
            args = (args[1] if entry.item(args[0]) is True else args[2],)
        elif node.name in LIST_FUNCTIONS:
            args = ()
    for arg in args:
        yield from calls_made(entry, arg)


def _through_points(entry: RuleEntry, node: Call, shown: Shown) -> str:
    units, along = entry.result.units, entry.domain(node.args[0])
    points = points_used(node, entry.item)
    places = [shown(entry.item(x), along, units) for x, _ in points]
    if len(points) < 2:
        return f"taken at the point {places[0]}" if points else ""
    low, high = (shown(entry.item(y), entry.domain(node), units) for _, y in points)
    return f"interpolated between {low} at {places[0]} and {high} at {places[1]}"


def _in_table(entry: RuleEntry, node: Call, shown: Shown) -> str:
    table, units, items = entry.edition.tables[node.name], entry.result.units, [entry.item(arg) for arg in node.args]
    operands = [constant(item).data for item in items if isinstance(item, float | bool | str)]
    count, ends = len(table.key_columns), {}
    for axis, first, last in ((table.rows, 0, count - 1), (table.columns, count, count)):
        if axis and axis.points and len(operands) == len(items):
            at = int(axis.find(operands[first : last + 1])[0])
            if at >= 0 and len(read := axis.read_at(at, operands[last].item())) == 2:
                ends[last] = [Number(expressed_in(axis.points[i], axis.unit), axis.unit) for i in read]
    values, texts = set(), []
    for corner in product(*ends.values()):
        moved = dict(zip(ends, corner, strict=True))
        value = entry.item(replace(node, args=tuple(moved.get(i, arg) for i, arg in enumerate(node.args))))
        place = ", ".join(shown(entry.item(end), Domain(unit=end.unit), units) for end in corner)
        values.add(value)
        texts.append(f"{shown(value, table.domain(node.field), units)} at {f'({place})' if len(ends) > 1 else place}")
    differ = len(values) > 1 and all(isinstance(value, float) for value in values)
    return f"interpolated between {listed(texts)}" if differ else ""


def points_told(entry: RuleEntry, node: Call, shown: Shown) -> str:
    """Such as "interpolated between 1.4 at 0.5 g and 1.2 at 0.75 g". Of a table, only where its cells differ."""
    if node.name in entry.edition.tables:
        return _in_table(entry, node, shown)
    return _through_points(entry, node, shown) if is_linear(entry, node) else ""
