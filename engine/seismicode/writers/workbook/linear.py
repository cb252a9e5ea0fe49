"""Interpolation through computed points, as cell formulas."""

from __future__ import annotations

from ...language.math_functions import not_rising
from ...language.printing import to_text
from ...language.syntax import Call
from .calculation import Calculation
from .operations import alike, numbers_compared, worst_status
from .statuses import after, is_clear, worst
from .terms import Term, lacking
from .trees import ZERO, Formula, all_of, any_of, call, first_of, when


def _picked(position: Formula, terms: list[Term]) -> Term:
    statuses = [term.status for term in terms]
    options = frozenset(code for status in statuses for code in status.options or ())
    status = call("CHOOSE", position, *statuses, options=options) if len(set(statuses)) > 1 else statuses[0]
    return Term(call("CHOOSE", position, *[term.value for term in terms]), status)


def linear(calc: Calculation, node: Call, args: list[Term]) -> Term:
    """A point that lacks a value is passed over in the search. It matters only if x could lie next to it."""
    if not args[0].possible:
        return lacking(args[0].status)
    (x, *xs), ys, name = alike([args[0], *args[1::2]]), alike(args[2::2]), to_text(node.args[0])

    def holds(left: Term, op: str, right: Term) -> Formula:
        return numbers_compared(calc, op, [left, right], [None, None]).holds

    def position(choices: list[tuple[int, Term]], op: str, where: str) -> Formula:
        found = first_of([(holds(point, op, x), number) for number, point in choices[:-1]], choices[-1][0])
        return calc.step(Term(found), "number", f"number of the point at or {where} {name}").value

    numbered = list(enumerate(xs, 1))
    below, above = position(numbered[::-1], "<=", "below"), position(numbered, ">=", "above")
    x0, x1, y0, y1 = (_picked(at, terms) for terms in (xs, ys) for at in (below, above))
    placed = is_clear(worst_status([x, x0, x1]))
    if any(point.status != ZERO for point in xs):
        placed = all_of(placed, call("<=", call("-", above, below), 1))
    falls = []
    for start, point in numbered:
        for later in xs[start:]:
            falls.append(holds(later, "<=", point))
            if later.status == ZERO:  # it is always there to be held against those after it
                break
    status = worst(when(placed, 0, worst_status([x, *xs])), when(any_of(*falls), calc.refusal(not_rising(node)), 0))
    part = when(call("=", above, below), 0, call("/", call("-", x.value, x0.value), call("-", x1.value, x0.value)))
    share = calc.step(Term(part, status), "number", f"how far {name} lies between those points, from 0 to 1")
    value = call("+", y0.value, call("*", call("-", y1.value, y0.value), share.value))
    return Term(value, after(share.status, worst_status([y0, y1])), ys[0].scale, all(y.positive for y in ys))
