"""The functions of the expression language that work along a list, such as the levels."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial

import numpy as np

from ..files.faults import Unreadable
from .arrays import (
    GAPS,
    Array,
    Gap,
    State,
    Values,
    choose,
    constant,
    fails,
    guarded,
    holds,
    lacking,
    lowered,
    merge,
    missing,
    only_where,
    raised,
    tidy,
)
from .operators import per_of, require, require_alike, undefined
from .printing import to_text
from .syntax import Call
from .types import Context, Expression, Type

_REDUCTIONS = {"sum": (np.add, 0.0), "largest": (np.maximum, -np.inf), "smallest": (np.minimum, np.inf)}


def _list_of(node: Call, args: list[Expression], own: frozenset[str]) -> str:
    """The list to work along: the only one, or else the one that the rule is not itself per."""
    lists = per_of(args)
    lists = lists - own if len(lists) > 1 else lists
    if len(lists) != 1:
        raise Unreadable(f"{node.name} needs a value for each entry of exactly one list, in {to_text(node)}.")
    return next(iter(lists))


def _along(node: Call, type_: Type, listing: str, args: list[Expression], compute: Callable[..., Values]) -> Expression:
    """Calls `compute` with the list's dimension and the operands spread over its entries."""

    def run(context: Context) -> Values:
        if listing not in context.entries:
            return lacking(missing(listing), type_.kind)
        return compute(context.dimension(listing), *[context.spread(arg.run(context), listing) for arg in args])

    return Expression(node, type_, run)


def _running(gaps: Array, axis: int) -> list[Array]:
    """For each entry, its gaps merged with those of all the entries after it."""
    merged: list[Array] = []
    for own in np.split(gaps, gaps.shape[axis], axis)[::-1]:
        both = merge(own, merged[-1]) if merged else own
        merged.append(np.broadcast_to(own if both is None else both, own.shape))
    return merged[::-1]


def _merged(gaps: Array | None, axis: int) -> Array | None:
    if gaps is None:
        return None
    first = gaps.take([0], axis)
    return first if (gaps == first).all() else _running(gaps, axis)[0]


def _squeezed(values: Values) -> Values:
    """Without the leading dimensions of length one that a reduction leaves."""

    def squeeze(array: Array) -> Array:
        while array.ndim > 1 and len(array) == 1:
            array = array[0]
        return array

    return Values(squeeze(values.data), None if values.gaps is None else squeeze(values.gaps))


def no_entry(node: Call, listing: str) -> Gap:
    return Gap(State.REFUSED, f"No entry of {listing} meets {to_text(node.args[1])}. Add one.")


def total(node: Call, args: list[Expression], own: frozenset[str]) -> Expression:
    """sum, largest and smallest, of all entries or of those that meet a condition."""
    require("number", args[0])
    require("flag", *args[1:])
    listing = _list_of(node, args, own)
    ufunc, neutral = _REDUCTIONS[node.name]

    def compute(axis: int, values: Values, condition: Values | None = None) -> Values:
        if condition is not None:
            values = choose(holds(condition), values, Values(np.full(values.data.shape, neutral), condition.gaps))
        gaps = _merged(values.gaps, axis)
        if condition is not None and node.name != "sum":
            empty = GAPS.code(no_entry(node, listing))
            gaps = merge(gaps, only_where(np.asarray(fails(condition).all(axis, keepdims=True)), empty))
        reduce = partial(ufunc.reduce, axis=axis, keepdims=True)
        return _squeezed(guarded(reduce, undefined(node), Values(values.data, gaps)))

    return _along(node, args[0].type._replace(per=per_of(args) - {listing}), listing, args, compute)


def tally(node: Call, args: list[Expression], own: frozenset[str]) -> Expression:
    """count, any and all. One entry can decide any or all, whatever the others lack."""
    require("flag", *args)
    listing = _list_of(node, args, own)

    def compute(axis: int, flag: Values) -> Values:
        gaps = _merged(flag.gaps, axis)
        if node.name == "count":
            return _squeezed(Values(flag.data.sum(axis, float, keepdims=True), gaps))
        decided = np.asarray((holds if node.name == "any" else fails)(flag).any(axis, keepdims=True))
        return _squeezed(Values(decided if node.name == "any" else ~decided, only_where(~decided, gaps)))

    type_ = Type("number" if node.name == "count" else "flag", per=per_of(args) - {listing})
    return _along(node, type_, listing, args, compute)


def total_above(node: Call, args: list[Expression], own: frozenset[str]) -> Expression:
    """sum_above, largest_above and smallest_above: for each entry, over itself and those after it."""
    require("number", *args)
    ufunc, _ = _REDUCTIONS[node.name.removesuffix("_above")]

    def compute(axis: int, values: Values) -> Values:
        gaps = None if values.gaps is None else np.concatenate(_running(values.gaps, axis), axis)

        def from_the_top(data: Array) -> Array:
            return np.flip(ufunc.accumulate(np.flip(data, axis), axis), axis)

        return guarded(from_the_top, undefined(node), Values(values.data, gaps))

    return _along(node, args[0].type, _list_of(node, args, frozenset()), args, compute)


def _entry(values: Values, position: int, axis: int) -> Values:
    gaps = None if values.gaps is None else tidy(values.gaps.take([position], axis))
    return Values(values.data.take([position], axis), gaps)


def first(node: Call, args: list[Expression], own: frozenset[str]) -> Expression:
    """at_first: x at the first entry that meets a condition. first_above: the same for each entry, from itself on."""
    require("flag", *args[1:])
    for_each = node.name == "first_above"
    listing = _list_of(node, args, frozenset() if for_each else own)

    def compute(axis: int, values: Values, condition: Values | None = None) -> Values:
        if condition is None:
            return _squeezed(_entry(values, 0, axis))
        found, each = lacking(no_entry(node, listing), args[0].type.kind), []
        for position in reversed(range(values.data.shape[axis])):
            meets = _entry(condition, position, axis)
            found = choose(holds(meets), _entry(values, position, axis), found)
            if meets.gaps is not None:
                found = choose(meets.gaps != 0, Values(found.data, meets.gaps), found)
            each.append(found)
        return _joined(each[::-1], axis) if for_each else _squeezed(found)

    per = per_of(args) if for_each else per_of(args) - {listing}
    return _along(node, args[0].type._replace(per=per), listing, args, compute)


def _joined(entries: list[Values], axis: int) -> Values:
    data = np.broadcast_arrays(*[entry.data for entry in entries], np.empty((1,) * -axis))[:-1]
    codes = [np.int32(0) if entry.gaps is None else entry.gaps for entry in entries]
    gaps = np.broadcast_arrays(*codes, np.empty((1,) * -axis))[:-1]
    return Values(np.concatenate(data, axis), tidy(np.concatenate(gaps, axis)))


def _shifted(values: Values, filler: Values, axis: int, step: int) -> Values:
    count = values.data.shape[axis]
    source = np.arange(count) + step
    inside = ((source >= 0) & (source < count)).reshape((count,) + (1,) * (-axis - 1))
    gaps = None if values.gaps is None else tidy(values.gaps.take(source, axis, mode="clip"))
    return choose(inside, Values(values.data.take(source, axis, mode="clip"), gaps), filler)


def neighbor(node: Call, args: list[Expression], own: frozenset[str]) -> Expression:
    """above(x, at the top) and below(x, at the bottom); difference(x) is x less what is below it."""
    require_alike(*args)
    if node.name == "difference":
        require("number", *args)

    def compute(axis: int, values: Values, filler: Values | None = None) -> Values:
        shifted = _shifted(values, filler or constant(0.0), axis, 1 if node.name == "above" else -1)
        return shifted if filler is not None else guarded(np.subtract, undefined(node), values, shifted)

    choices = tuple(dict.fromkeys(choice for arg in args for choice in arg.type.choices))
    type_ = args[0].type._replace(choices=choices, per=per_of(args))
    return _along(node, type_, _list_of(node, args[:1], frozenset()), args, compute)


def interpolate(node: Call, args: list[Expression], own: frozenset[str]) -> Expression:
    """interpolate(xs, ys, x): straight lines between the entries of a list, and a refusal outside them."""
    require("number", *args)
    require_alike(args[0], args[2])
    listing = _list_of(node, args[:2], frozenset())
    if args[2].type.per:
        raise Unreadable("interpolate reads one point, not one for each entry of a list. Give it a single value last.")

    def run(context: Context) -> Values:
        if listing not in context.entries:
            return lacking(missing(listing), "number")
        axis, x = context.dimension(listing), args[2].run(context)
        xs, ys = (context.spread(arg.run(context), listing) for arg in args[:2])
        gaps = merge(_squeezed(Values(xs.data, _merged(merge(xs.gaps, ys.gaps), axis))).gaps, x.gaps)
        points, ordinates = (values.data.reshape(len(context.entries[listing]), -1) for values in (xs, ys))
        if points.shape[1] == ordinates.shape[1] == 1:
            data = np.interp(x.data, points[:, 0], ordinates[:, 0])
        else:
            at, points, ordinates = np.broadcast_arrays(x.data, points, ordinates)
            data = np.array([np.interp(*row) for row in zip(at[0], points.T, ordinates.T, strict=True)])
        outside = (x.data < lowered(points[0])) | (x.data > raised(points[-1])) | (np.diff(points, axis=0) <= 0).any(0)
        text = f"The {to_text(node.args[0])} of {listing} must rise, and reach {to_text(node.args[2])}. Add points."
        outside = outside if gaps is None else outside & (gaps == 0)
        return Values(data, merge(gaps, only_where(outside, GAPS.code(Gap(State.REFUSED, text, at=listing)))))

    return Expression(node, args[1].type._replace(per=frozenset()), run)


# name: (fewest arguments, most arguments, compiler)
LIST_FUNCTIONS: dict[str, tuple[int, int, Callable[[Call, list[Expression], frozenset[str]], Expression]]] = {
    **dict.fromkeys(("sum", "largest", "smallest"), (1, 2, total)),
    **dict.fromkeys(("count", "any", "all"), (1, 1, tally)),
    **dict.fromkeys(("above", "below"), (2, 2, neighbor)),
    "difference": (1, 1, neighbor),
    **dict.fromkeys(("sum_above", "largest_above", "smallest_above"), (1, 1, total_above)),
    "at_first": (1, 2, first),
    "first_above": (2, 2, first),
    "interpolate": (3, 3, interpolate),
}
