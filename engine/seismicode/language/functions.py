"""The functions of the expression language that work on single values."""

from __future__ import annotations

from collections.abc import Callable
from functools import reduce

import numpy as np

from ..files.faults import Unreadable
from .arrays import (
    FALSE,
    LABELS,
    NOT_GIVEN,
    Array,
    State,
    Values,
    choose,
    constant,
    fails,
    guarded,
    label_ranks,
    lacking,
    merge,
    missing,
    only_where,
    states,
    unseen,
)
from .operators import label_order, per_of, require, require_alike, undefined
from .syntax import Call, Name, walk
from .types import Context, Expression, Type

ACROSS_DIRECTIONS = ("everywhere", "least_everywhere")


def extreme(node: Call, args: list[Expression]) -> Expression:
    """min and max: of numbers, or of labels in their declared order."""
    require_alike(*args)
    pick = np.maximum if node.name == "max" else np.minimum
    order: tuple[str, ...] = ()
    if args[0].type.kind == "label":
        order = label_order(args)
        ranks, codes = label_ranks(order), np.array([LABELS.code(label) for label in order])
    else:
        require("number", args[0])

    def function(*arrays: Array) -> Array:
        if order:
            return codes.take(reduce(pick, [ranks.take(array, mode="clip") for array in arrays]))
        return reduce(pick, arrays)

    return Expression(
        node,
        args[0].type._replace(choices=order, per=per_of(args)),
        lambda context: guarded(function, undefined(node), *[arg.run(context) for arg in args]),
    )


def of_one_number(node: Call, args: list[Expression]) -> Expression:
    """abs and sqrt."""
    (arg,) = args
    require("number", arg)
    function, power = (np.abs, 1) if node.name == "abs" else (np.sqrt, 0.5)
    type_ = arg.type._replace(dimension=arg.type.dimension**power)
    return Expression(node, type_, lambda context: guarded(function, undefined(node), arg.run(context)))


def conditional(node: Call, args: list[Expression]) -> Expression:
    """if(condition, then, otherwise)."""
    condition, then, otherwise = args
    require("flag", condition)
    require_alike(then, otherwise)

    def run(context: Context) -> Values:
        mask, gaps = condition.run(context)
        if gaps is None and (mask.all() or not mask.any()):
            return (then if mask.any() else otherwise).run(context)
        doubt = FALSE.data if gaps is None else gaps != 0
        chosen = choose(mask, context.branch(mask | doubt, then), context.branch(~mask | doubt, otherwise))
        return chosen if gaps is None else Values(chosen.data, merge(gaps, only_where(gaps == 0, chosen.gaps)))

    choices = tuple(dict.fromkeys(then.type.choices + otherwise.type.choices))
    return Expression(node, then.type._replace(choices=choices, per=per_of(args)), run)


def given(node: Call, args: list[Expression]) -> Expression:
    """Whether the user gave this value or list. It does not depend on the value's own rule."""
    name = args[0].tree
    if not isinstance(name, Name):
        raise Unreadable("given takes the name of one value or list.")
    whole_list = args[0].type.per == {name.id}

    def run(context: Context) -> Values:
        if whole_list:
            return constant(name.id in context.entries)
        values = context.given.get(name.id)
        if values is None or values.gaps is None:
            return constant(values is not None)
        return Values(values.gaps != NOT_GIVEN, unseen(values.gaps))

    return Expression(node, Type("flag", per=frozenset() if whole_list else args[0].type.per), run)


def as_given(node: Call, args: list[Expression]) -> Expression:
    """The value that the user gave, which is missing otherwise. It does not depend on the value's own rule."""
    name = args[0].tree
    if not isinstance(name, Name) or name.unit or args[0].type.per or args[0].type.kind != "number":
        raise Unreadable("as_given takes the name of one number.")
    absent = lacking(missing(name.id), "number")

    def run(context: Context) -> Values:
        values = context.given.get(name.id)
        if values is None:
            return absent
        return context.get(name.id) if values.gaps is None else choose(values.gaps == NOT_GIVEN, absent, values)

    return Expression(node, args[0].type, run)


def known(node: Call, args: list[Expression]) -> Expression:
    """Whether there is a value. A refusal is passed on, so that no rule can hide one."""

    def run(context: Context) -> Values:
        gaps = args[0].run(context).gaps
        if gaps is None:
            return constant(True)
        return Values(gaps == 0, merge(only_where(states(gaps) == State.REFUSED, gaps), unseen(gaps)))

    return Expression(node, Type("flag", per=args[0].type.per), run)


def unlimited(node: Call, args: list[Expression]) -> Expression:
    """Whether a value came from a table's "no limit" cell."""
    require("number", *args)
    return Expression(
        node,
        Type("flag", per=args[0].type.per),
        lambda context: guarded(np.isinf, undefined(node), args[0].run(context)),
    )


def _require_single(node: Call, arg: Expression, what: str, reduction: str) -> None:
    """What is taken across the directions must be one value, of one direction."""
    if arg.type.per:
        raise Unreadable(f"{node.name} takes one {what}, not one for each entry. Put {reduction} inside it.")
    for inner in walk(node.args[0]):
        if isinstance(inner, Call) and inner.name in ACROSS_DIRECTIONS:
            raise Unreadable(f"{node.name} cannot hold another {inner.name}. Give the inner one a rule of its own.")


def everywhere(node: Call, args: list[Expression]) -> Expression:
    """Whether a condition holds in every direction of the file."""
    require("flag", *args)
    _require_single(node, args[0], "condition", "all() or any()")

    def run(context: Context) -> Values:
        flags = [args[0].run(peer) for peer in context.peers]
        failed = reduce(np.logical_or, map(fails, flags))
        return Values(~failed, only_where(~failed, reduce(merge, [flag.gaps for flag in flags])))

    return Expression(node, Type("flag"), run)


def least_everywhere(node: Call, args: list[Expression]) -> Expression:
    """The least that a number is in any direction of the file."""
    require("number", *args)
    _require_single(node, args[0], "number", "smallest()")

    def run(context: Context) -> Values:
        numbers = [args[0].run(peer) for peer in context.peers]
        return guarded(lambda *arrays: reduce(np.minimum, arrays), undefined(node), *numbers)

    return Expression(node, args[0].type, run)


# name: (fewest arguments, most arguments, compiler)
FUNCTIONS: dict[str, tuple[int, int, Callable[[Call, list[Expression]], Expression]]] = {
    "min": (2, 20, extreme),
    "max": (2, 20, extreme),
    "abs": (1, 1, of_one_number),
    "sqrt": (1, 1, of_one_number),
    "if": (3, 3, conditional),
    "given": (1, 1, given),
    "as_given": (1, 1, as_given),
    "known": (1, 1, known),
    "unlimited": (1, 1, unlimited),
    "everywhere": (1, 1, everywhere),
    "least_everywhere": (1, 1, least_everywhere),
}
