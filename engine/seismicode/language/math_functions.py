"""Logarithms, the exponential, and interpolation through points that a formula computes."""

from __future__ import annotations

from collections.abc import Callable
from functools import reduce

import numpy as np

from ..files.faults import Unreadable
from .arrays import (
    FALSE,
    GAPS,
    Array,
    Gap,
    State,
    Values,
    choose,
    constant,
    guarded,
    lowered,
    merge,
    only_where,
    raised,
    some,
)
from .operators import per_of, require, require_alike, undefined, words
from .printing import to_text
from .syntax import Call, Node
from .types import Context, Expression, Type

MOST_POINTS = 20

_OF_PURE_NUMBERS = {"ln": np.log, "log10": np.log10, "exp": np.exp}


def of_pure_number(node: Call, args: list[Expression]) -> Expression:
    (arg,) = args
    require("number", arg)
    text = to_text(arg.tree)
    if not arg.type.measures_like(Type("number")):
        remedy = "Divide it by a value in the same unit."
        raise Unreadable(f"{node.name} takes a pure number, but {text} is {words(arg.type)}. {remedy}")
    no_logarithm = Gap(State.REFUSED, f"{text} is zero or less for these inputs, and has no logarithm. Check them.")
    fault = undefined(node) if node.name == "exp" else lambda: no_logarithm
    return Expression(node, arg.type, lambda context: guarded(_OF_PURE_NUMBERS[node.name], fault, arg.run(context)))


def not_rising(node: Call) -> str:
    return f"The points {', '.join(map(to_text, node.args[1::2]))} must rise, and do not. Check the inputs behind them."


def _known(values: Values) -> Array:
    """With NaN for what is lacking, so that every comparison with it is false."""
    return values.data if values.gaps is None else np.where(values.gaps == 0, values.data, np.nan)


def _falls(points: list[Array]) -> Array:
    falls, highest = FALSE.data, points[0]
    for point in points[1:]:
        falls, highest = falls | (point <= raised(highest)), np.fmax(highest, point)
    return falls


def points_around(x: Array, points: list[Array]) -> tuple[Array, Array, Array]:
    """The positions of the points below and above x, and how far it lies between them, from 0 to 1.

    At a point, or past an end, the two are the same. They are -1 where a point that is lacking could change them.
    """
    below, above, share = np.array([-1]), np.array([-1]), np.zeros(1)
    with np.errstate(all="ignore"):
        for position, point in enumerate(points):
            reached, passed = x >= lowered(point), x > raised(point)
            at = reached & (x <= raised(point))
            if position == 0:
                at = x <= raised(point)
            if position == len(points) - 1:
                at = reached
            else:
                following = points[position + 1]
                between = passed & (x < lowered(following))
                below, above = np.where(between, position, below), np.where(between, position + 1, above)
                share = np.where(between, (x - point) / (following - point), share)
            below, above = np.where(at, position, below), np.where(at, position, above)
    return below, above, share


def points_used(node: Call, item: Callable[[Node], object]) -> list[tuple[Node, Node]]:
    """The x and y of the one or two points that a call of `linear` reads, where its arguments have these items."""
    x, *points = (
        np.array([n if isinstance(n := item(arg), float) else np.nan]) for arg in node.args[:1] + node.args[1::2]
    )
    used = dict.fromkeys(position.item() for position in points_around(x, points)[:2])
    return [(node.args[2 * position + 1], node.args[2 * position + 2]) for position in used if position >= 0]


def linear(node: Call, args: list[Expression]) -> Expression:
    """linear(x, x1, y1, x2, y2, ...): straight lines between the points, and the end values outside them."""
    if len(args) % 2 == 0:
        raise Unreadable("linear takes x, and then two values for each point: linear(x, x1, y1, x2, y2).")
    xs, ys = args[1::2], args[2::2]
    require("number", *args)
    require_alike(args[0], *xs)
    require_alike(*ys)
    disordered = Gap(State.REFUSED, not_rising(node))

    def run(context: Context) -> Values:
        x, points = args[0].run(context), [point.run(context) for point in xs]
        known = [_known(point) for point in points]
        below, above, share = points_around(_known(x), known)
        low = high = constant(0.0)
        for position, y in enumerate(ys):
            if some(needed := (below == position) | (above == position)):
                value = context.branch(needed, y)
                low, high = choose(below == position, value, low), choose(above == position, value, high)
        found = guarded(lambda a, b, part: a + (b - a) * part, undefined(node), low, high, Values(share))
        unplaced = only_where(below < 0, reduce(merge, [point.gaps for point in points], x.gaps))
        gaps = merge(only_where(_falls(known), GAPS.code(disordered)), merge(unplaced, found.gaps))
        return Values(found.data, gaps)

    return Expression(node, ys[0].type._replace(per=per_of(args)), run)


# name: (fewest arguments, most arguments, compiler). These names are not reserved, so a value may be called ln.
MATH_FUNCTIONS: dict[str, tuple[int, int, Callable[[Call, list[Expression]], Expression]]] = {
    **dict.fromkeys(_OF_PURE_NUMBERS, (1, 1, of_pure_number)),
    "linear": (5, 1 + 2 * MOST_POINTS, linear),
}
