"""Comparing numbers, within float error, and labels, in their declared order."""

from __future__ import annotations

from collections.abc import Callable, Mapping

import numpy as np

from .arrays import Array, State, Values, choose, holds, label_ranks, lowered, merge, only_where, raised, states
from .operators import label_order, per_of, require, require_alike, require_labels
from .printing import to_text
from .syntax import Constant, Name, Node, Operation
from .types import Context, Expression, Signature, Type, ValueSignature

Compare = Callable[[Array, Array], Array]

COMPARE: dict[str, Compare] = {
    "<": lambda a, b: a < lowered(b),
    "<=": lambda a, b: a <= raised(b),
    ">": lambda a, b: a > raised(b),
    ">=": lambda a, b: a >= lowered(b),
    "==": lambda a, b: (a >= lowered(b)) & (a <= raised(b)),
    "!=": lambda a, b: (a < lowered(b)) | (a > raised(b)),
}
_EXACT: dict[str, Compare] = {"<": np.less, "<=": np.less_equal, ">": np.greater, ">=": np.greater_equal}


def comparison(node: Operation, args: list[Expression], signatures: Mapping[str, Signature]) -> Expression:
    require_alike(*args)
    left, right = args
    compare = _test(node.op, left, right)
    ordered = node.op not in ("==", "!=")
    left_span, right_span = (input_span(arg.tree, signatures) if ordered else None for arg in args)

    def run(context: Context) -> Values:
        a, b = left.run(context), right.run(context)
        result = Values(compare(a.data, b.data), merge(a.gaps, b.gaps))
        if left_span and a.gaps is not None:
            at_ends = [compare(np.array([end]), b.data) for end in left_span]
            result = _decided_by_span(result, a.gaps, b, at_ends, bool(right_span))
        if right_span and b.gaps is not None:
            at_ends = [compare(a.data, np.array([end])) for end in right_span]
            result = _decided_by_span(result, b.gaps, a, at_ends, bool(left_span))
        return result

    return Expression(node, Type("flag", per=per_of(args)), run)


def _test(op: str, left: Expression, right: Expression) -> Compare:
    if left.type.kind != "number" and op in ("==", "!="):
        for fixed, other in ((left, right), (right, left)):
            if isinstance(fixed.tree, Constant) and other.type.kind == "label" and not isinstance(other.tree, Constant):
                require_labels(fixed.type.choices, other.type.choices, to_text(other.tree))
        return np.equal if op == "==" else np.not_equal
    if left.type.kind == "label":
        ranks = label_ranks(label_order([left, right]))
        ranks = ranks.astype(np.min_scalar_type(-len(ranks)))
        return lambda a, b: _EXACT[op](ranks.take(a, mode="clip"), ranks.take(b, mode="clip"))
    require("number", left)
    return COMPARE[op]


def _decided_by_span(result: Values, gaps: Array, other: Values, at_ends: list[Array], other_has_span: bool) -> Values:
    """Where an input is missing, a comparison that comes out alike at both ends of its span is decided."""
    low, high = at_ends
    absent = states(gaps) == State.MISSING
    decided = holds(Values(absent & (low == high), other.gaps))
    remaining = only_where(~decided, result.gaps)
    if other.gaps is not None and not other_has_span:  # until the other is known, the input may be needless
        remaining = choose(absent & (other.gaps != 0), Values(low, other.gaps), Values(low, remaining)).gaps
    return Values(np.where(decided, low, result.data), remaining)


def input_span(node: Node, signatures: Mapping[str, Signature]) -> tuple[float, float] | None:
    signature = signatures.get(node.id) if isinstance(node, Name) and not node.unit else None
    return signature.span if isinstance(signature, ValueSignature) else None
