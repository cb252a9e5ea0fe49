"""The operators of the expression language: what each accepts, and what it computes."""

from __future__ import annotations

from collections.abc import Callable
from functools import lru_cache
from typing import TYPE_CHECKING

import numpy as np
from pint.util import UnitsContainer

from .arrays import (
    LABELS,
    Array,
    Gap,
    State,
    Values,
    choose,
    every,
    fails,
    guarded,
    holds,
    lowered,
    merge,
    only_where,
    raised,
    some,
    states,
)  # fmt: skip
from .axes import label_ranks
from .errors import Unreadable, quoted, suggest
from .model import Expression, Rule, Type
from .printing import to_text
from .syntax import Constant, Name, Node, Number, Operation
from .units import PURE, describe

if TYPE_CHECKING:
    from .evaluation import Evaluation

MOST_EXPONENT = 100
MOST_LISTED = 16

COMPARE: dict[str, Callable[[Array, Array], Array]] = {
    "<": lambda a, b: a < lowered(b),
    "<=": lambda a, b: a <= raised(b),
    ">": lambda a, b: a > raised(b),
    ">=": lambda a, b: a >= lowered(b),
    "==": lambda a, b: (a >= lowered(b)) & (a <= raised(b)),
    "!=": lambda a, b: (a < lowered(b)) | (a > raised(b)),
}
_ARITHMETIC: dict[str, Callable[..., Array]] = {
    "+": np.add, "-": np.subtract, "*": np.multiply, "/": np.divide, "**": np.power, "negate": np.negative,
}  # fmt: skip
_KINDS = {"flag": "true or false", "label": "a label", "set": "a set of labels", "text": "text"}


def words(type_: Type) -> str:
    return _KINDS.get(type_.kind) or describe(type_.dimension)


def per_of(args: list[Expression]) -> frozenset[str]:
    return frozenset().union(*[arg.type.per for arg in args])


def require(kind: str, *args: Expression) -> None:
    for arg in args:
        if arg.type.kind != kind:
            raise Unreadable(f"{to_text(arg.tree)} is {words(arg.type)}, but must be {_KINDS.get(kind, 'a number')}.")


def require_alike(first: Expression, *others: Expression) -> None:
    for other in others:
        if other.type[:2] != first.type[:2]:
            a, b = (f"{to_text(arg.tree)} is {words(arg.type)}" for arg in (first, other))
            raise Unreadable(f"The units do not agree: {a}, but {b}. A number takes its unit after it, as in 4 s.")


def require_labels(labels: tuple[str, ...], choices: tuple[str, ...], owner: str) -> None:
    for label in labels:
        if label not in choices:
            remedy = f" Use one of {', '.join(choices[:MOST_LISTED])}." if choices else ""
            raise Unreadable(f"{owner} has no label {quoted(label)}.{suggest(label, choices) or remedy}")


def undefined(tree: Node) -> Callable[[], Gap]:
    text = "has no finite value for these inputs. Look for a zero, or a number that is far too large."
    return lambda: Gap(State.REFUSED, f"{to_text(tree)} {text}")


def _literal(node: Node) -> float | None:
    if isinstance(node, Operation) and node.op == "negate" and isinstance(node.args[0], Number):
        return -node.args[0].value
    return node.value if isinstance(node, Number) else None


@lru_cache(maxsize=1024)
def _product(first: UnitsContainer, second: UnitsContainer, op: str) -> UnitsContainer:
    product: UnitsContainer = first * second if op == "*" else first / second
    return product


def arithmetic(node: Operation, args: list[Expression]) -> Expression:
    require("number", *args)
    dimension = args[0].type.dimension
    if node.op in ("*", "/"):
        dimension = _product(dimension, args[1].type.dimension, node.op)
    elif node.op == "**":
        exponent = _literal(node.args[1])
        if args[1].type.dimension != PURE or abs(exponent or 0) > MOST_EXPONENT:
            raise Unreadable(f"An exponent must be a pure number, at most {MOST_EXPONENT} in size.")
        if exponent is None and dimension != PURE:
            raise Unreadable(f'{to_text(node)} has no fixed unit. State the units with "takes" and "gives".')
        dimension = dimension**exponent if exponent else PURE
    else:
        require_alike(*args)
    function, fault = _ARITHMETIC[node.op], undefined(node)
    first, last = args[0].run, args[-1].run

    def run(context: Evaluation) -> Values:
        if len(args) == 1:
            return guarded(function, fault, first(context))
        return guarded(function, fault, first(context), last(context))

    return Expression(node, Type("number", dimension, per=per_of(args)), run)


def logic(node: Operation, args: list[Expression]) -> Expression:
    """Three-valued: one false operand decides `and`, and one true operand `or`, whatever the other lacks."""
    require("flag", *args)
    deciding = fails if node.op == "and" else holds

    def run(context: Evaluation) -> Values:
        left = args[0].run(context)
        if node.op == "not":
            return Values(~left.data, left.gaps)
        decided = deciding(left)
        if every(decided):
            return left
        right = args[1].run(context)
        if left.gaps is None and not some(decided):
            return right
        if right.gaps is None and not some(deciding(right)):
            return left
        decided = decided | deciding(right)
        gaps = merge(left.gaps, right.gaps)
        return Values(~decided if node.op == "and" else decided, None if gaps is None else only_where(~decided, gaps))

    return Expression(node, Type("flag", per=per_of(args)), run)


@lru_cache(maxsize=256)
def _having(wanted: frozenset[str], count: int) -> Array:
    """For each of the first `count` labels, whether it is or holds one of `wanted`."""
    return np.array([not wanted.isdisjoint(label.split(";")) for label in LABELS.items[:count]])


def membership(node: Operation, args: list[Expression]) -> Expression:
    """`x in [a, b]` for a label; `x has [a, b]` for a set that holds any of them."""
    (arg,) = args
    require("label" if node.op == "in" else "set", arg)
    require_labels(node.labels, arg.type.choices, to_text(arg.tree))
    wanted = frozenset(node.labels)

    def run(context: Evaluation) -> Values:
        codes, gaps = arg.run(context)
        if codes.size == 1:
            return Values(np.array([not wanted.isdisjoint(LABELS.items[codes.item()].split(";"))]), gaps)
        return Values(_having(wanted, len(LABELS.items)).take(codes), gaps)

    return Expression(node, Type("flag", per=arg.type.per), run)


def label_order(args: list[Expression]) -> tuple[str, ...]:
    """The declared choices that put all of these labels in order."""
    order = max((arg.type.choices for arg in args), key=len)
    for arg in args:
        require_labels(arg.type.choices, order, f"The list {', '.join(order)}")
    return order


def comparison(node: Operation, args: list[Expression], rules: dict[str, Rule]) -> Expression:
    require_alike(*args)
    left, right = args
    compare = COMPARE[node.op]
    ordered = node.op not in ("==", "!=")
    if left.type.kind != "number" and not ordered:
        for fixed, other in (args, args[::-1]):
            if isinstance(fixed.tree, Constant) and other.type.kind == "label" and not isinstance(other.tree, Constant):
                require_labels(fixed.type.choices, other.type.choices, to_text(other.tree))
        compare = np.equal if node.op == "==" else np.not_equal
    elif left.type.kind == "label":
        ranks, by_rank = label_ranks(label_order(args)), compare
        compare = lambda a, b: by_rank(ranks.take(a, mode="clip"), ranks.take(b, mode="clip"))  # noqa: E731
    else:
        require("number", left)
    ranges = [input_range(arg.tree, rules) if ordered else None for arg in args]

    def run(context: Evaluation) -> Values:
        a, b = left.run(context), right.run(context)
        result = Values(compare(a.data, b.data), merge(a.gaps, b.gaps))
        for side, (unknown, other) in enumerate(((a, b), (b, a)) if result.gaps is not None else ()):
            if (ends := ranges[side]) and unknown.gaps is not None:
                low, high = (compare(*(np.array([end]), other.data)[:: -1 if side else 1]) for end in ends)
                absent = states(unknown.gaps) == State.MISSING
                decided = holds(Values(absent & (low == high), other.gaps))
                gaps = only_where(~decided, result.gaps)
                if other.gaps is not None and not all(ranges):  # until the other is known, the input may be needless
                    gaps = choose(absent & (other.gaps != 0), Values(low, other.gaps), Values(low, gaps)).gaps
                result = Values(np.where(decided, low, result.data), gaps)
        return result

    return Expression(node, Type("flag", per=per_of(args)), run)


def input_range(node: Node, rules: dict[str, Rule]) -> tuple[float, float] | None:
    """The declared range of an input. It decides a comparison that comes out alike at both ends."""
    rule = rules.get(node.id) if isinstance(node, Name) and not node.unit else None
    if rule is None or rule.section != "inputs" or rule.per or (rule.domain.min is None and rule.domain.max is None):
        return None
    low, high = rule.domain.min, rule.domain.max
    return -np.inf if low is None else low, np.inf if high is None else high
