"""A look-up in a code table, as cell formulas."""

from __future__ import annotations

import math
from collections.abc import Callable
from itertools import product
from typing import NamedTuple

from ...editions.axes import Axis
from ...editions.tables import Table
from ...language.arrays import Gap
from ...language.printing import to_text
from ...language.syntax import Call
from ...language.types import Type
from ...language.units import parse_unit
from .calculation import Calculation
from .statuses import after, is_clear, worst
from .tables import KEY_JOINER, Laid
from .terms import NO_LIMIT, Term, lacking, widened
from .trees import ZERO, Formula, Unsupported, all_of, any_of, call, equal, first_of, joined, negation, when


class _Found(NamedTuple):
    """The row or column, counted from 1. In an interpolation, that of the point at or below `x`.

    `indexed` gives a column of the axis's index, at the line for `x`.
    """

    position: Term
    x: Term
    indexed: Callable[[int], Formula]


def _found(calc: Calculation, laid: Laid, axis: Axis, args: list[Term], types: list[Type], texts: list[str]) -> _Found:
    table, status, x = laid.table, worst(*[arg.status for arg in args]), args[-1].in_scale(parse_unit(axis.unit).size)
    groups = range(1, len(axis.runs) + 1) if axis.groups else [0]
    if axis.groups:
        group = _found(calc, laid, axis.groups, args[:-1], types[:-1], texts[:-1]).position
        status = worst(group.status, x.status)

    def indexed(column: int) -> Formula:
        each = [call("VLOOKUP", x.value, laid.index(axis, number), column, True) for number in groups]
        return call("CHOOSE", group.value, *each) if axis.groups else each[0]

    if axis.by == "key":
        wanted = joined(*[piece for arg in args for piece in (KEY_JOINER, arg.value)][1:])
        simple = axis is table.rows and len(args) == 1 and list(axis.keys) == axis.headings
        found = call("MATCH", wanted, laid.keys(), 0) if simple else call("VLOOKUP", wanted, laid.index(axis), 2, False)
        certain = all(t.choices for t in types) and all(k in axis.keys for k in product(*[t.choices for t in types]))
        absent = None if certain else call("ISERROR", found)
    else:
        found, lines = indexed(2), [line for number in groups for line in laid.index(axis, number).region.content]
        absent = call("=", found, 0) if any(line[1] == 0 for line in lines) else None
    if absent:
        code = calc.refusal(f'"{table.title}" has no entry for these inputs.', table.citation.ref)
        status = after(status, when(absent, code, 0))
    text = f"{laid.side(axis)} of {table.name} for {', '.join(texts)}"
    return _Found(calc.step(Term(found, status), "number", text), x, indexed)


def _markers(table: Table, column: str) -> dict[str, Gap | None]:
    """The texts that stand in a table in place of a value. None is for those that mean no limit."""
    found: dict[str, Gap | None] = {}
    for cell in (record.cells[name] for record in table.records for name in ([column] if column else table.domains)):
        if isinstance(gap := cell.value, Gap):
            general = gap._replace(text=f'"{table.title}" has no {column or "value"} for these inputs.')
            found[cell.text] = gap if found.get(cell.text, gap) == gap else general
        elif cell.value == math.inf:
            found[cell.text] = None
    return found


def _marked(calc: Calculation, cell: Formula, markers: dict[str, Gap | None]) -> Formula:
    return first_of([(call("=", cell, text), calc.code(gap)) for text, gap in markers.items() if gap], 0)


def _between(calc: Calculation, low: Formula, high: Formula, found: _Found, name: str) -> Formula:
    share = call("MAX", 0, call("MIN", 1, call("/", call("-", found.x.value, found.indexed(4)), found.indexed(5))))
    text = f"how far {name} lies between those points, from 0 to 1"
    part = calc.step(Term(share, found.position.status), "number", text)
    return call("+", low, call("*", call("-", high, low), part.value))


def look_up(calc: Calculation, node: Call, args: list[Term], types: list[Type]) -> Term:
    if not all(arg.possible for arg in args):
        return lacking(worst(*[arg.status for arg in args]))
    laid = calc.shared.tables.lay(calc.result, node.name)
    table, count, texts = laid.table, len(laid.table.key_columns), [to_text(arg) for arg in node.args]
    found = [_found(calc, laid, table.rows, args[:count], types[:count], texts[:count])]
    if table.columns:
        found.append(_found(calc, laid, table.columns, args[count:], types[count:], texts[count:]))
    domain, markers, area = table.domain(node.field), _markers(table, node.field), laid.area(node.field)
    numbers = [v for row in area.region.content for v in row[area.first :][: area.count] if isinstance(v, float)]
    status, endless = worst(*[own.position.status for own in found]), [text for text, gap in markers.items() if not gap]
    sides = [side for side, axis in enumerate((table.rows, table.columns)) if axis and axis.by == "interpolation"]
    if sides and endless:
        raise Unsupported(f"depends on {table.name}, which interpolates between cells that have no limit")

    def read(at: list[Formula], sides: list[int], where: str) -> tuple[Formula, Formula]:
        """The value at a row and a column, interpolated along `sides`; and the status that a marker gives it."""
        if not sides:
            cell = call("INDEX", area, *at)
            return cell, _marked(calc, cell, markers)
        side, ends = sides[0], []
        own, name = found[side], texts[count - 1 + side]
        for position, word in ((at[side], "at or below"), (own.indexed(3), "above")):
            text = f"{where} at the point {word} {name}"
            value, fault = read([*at[:side], position, *at[side + 1 :]], sides[1:], f"{text},")
            ends.append(calc.step(Term(value, after(status, fault)), "number", text, domain.unit))
        low, high = ends
        value = _between(calc, low.value, high.value, own, name)
        if not markers:
            return value, ZERO
        held = any_of(*[equal(high.status, calc.code(gap)) for gap in markers.values() if gap and gap in table.held])
        beyond = call(">", own.x.value, widened(Term(own.indexed(4)), "+", calc.shared.tolerance))
        fault = after(low.status, when(all_of(beyond, negation(held)), high.status, 0))
        return when(is_clear(high.status), value, low.value), fault

    value, fault = read([own.position.value for own in found], sides, to_text(node))
    if endless:
        value = when(any_of(*[call("=", value, text) for text in endless]), NO_LIMIT, value)
    if domain.kind in ("set", "text"):
        value = call("&", value, "")  # an empty cell would read as 0
    return Term(value, after(status, fault), parse_unit(domain.unit).size, min(numbers, default=0) > 0, bool(endless))
