"""The operators and plain functions of the rules, on terms."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...language.arrays import State
from ...language.comparisons import COMPARE
from .calculation import Calculation
from .computing import Computer
from .statuses import NOT_APPLICABLE, NOT_GIVEN, NOT_PERMITTED, REFUSED, after, is_clear, is_in, worst
from .terms import BEYOND_ANY, Term, constant, lacking, settled, widened
from .trees import (
    FALSE,
    TRUE,
    ZERO,
    Apply,
    Formula,
    Literal,
    all_of,
    any_of,
    call,
    equal,
    fixed,
    joined,
    literal,
    negation,
    when,
)  # fmt: skip

_ONE = literal(1)


def worst_status(terms: list[Term]) -> Formula:
    return worst(*[term.status for term in terms])


def alike(terms: list[Term]) -> list[Term]:
    """In the unit of the first that is not a mere number."""
    scale = next((term.scale for term in terms if not isinstance(term.value, Literal)), terms[0].scale)
    return [term.in_scale(scale) for term in terms]


def computed(name: str, *args: Formula) -> Formula:
    """A call that knows its value, where its operands can have only one."""
    if any(fixed(arg) is None for arg in args):
        return call(name, *args)
    try:
        return call(name, *args, options=frozenset([Computer().value(call(name, *map(fixed, args)))]))
    except (ArithmeticError, ValueError):
        return call(name, *args)


def arithmetic(calc: Calculation, op: str, args: list[Term], text: str) -> Term:
    """+ - * / ** negate abs sqrt ln log10 exp. Where the result may have no finite value, the status looks first."""
    if not all(arg.possible for arg in args):
        return lacking(worst_status(args))
    args = alike(args) if op in ("+", "-") else args
    first, last = args[0], args[-1]
    scale, positive, risky = first.scale, first.positive and last.positive, False
    if op in ("*", "/"):
        scale, risky = scale * last.scale ** (1 if op == "*" else -1), op == "/" and not last.positive
    elif op == "**":
        last = last.in_scale(1)
        exponent = fixed(last.value)
        first = first.in_scale(1) if exponent is None else first
        scale, positive = first.scale ** (exponent or 0), first.positive
        risky = not positive and not (exponent and exponent > 0 and exponent == int(exponent))
    elif op == "sqrt":
        scale, risky = scale**0.5, not positive
    elif op in ("ln", "log10", "exp"):
        first, scale, positive, risky = first.in_scale(1), 1, False, op == "exp" or not positive
    elif op in ("-", "negate"):
        positive = False
    if len(args) == 1:
        value = computed(op if op == "negate" else op.upper(), first.value)
    elif last.value == (ZERO if op in ("+", "-") else _ONE):
        value, positive = first.value, first.positive
    else:
        value = computed("^" if op == "**" else op, first.value, last.value)
    status = worst_status(args)
    if risky:
        code = calc.refusal(f"{text} has no finite value for these inputs. Look for a zero.")
        status = after(status, when(call("=", last.value, 0) if op == "/" else call("ISERROR", value), code, 0))
    return Term(value, status, scale, positive, any(arg.unlimited for arg in args))


def extreme(name: str, args: list[Term], order: tuple[str, ...]) -> Term:
    """min and max: of numbers, or of labels in their `order`."""
    if not all(arg.possible for arg in args):
        return lacking(worst_status(args))
    if order:
        ranks = [_rank(arg, order) for arg in args]
        return Term(call("INDEX", literal(order), call(name.upper(), *ranks)), worst_status(args))
    args = alike(args)
    positive = (any if name == "max" else all)(arg.positive for arg in args)
    value = computed(name.upper(), *[arg.value for arg in args])
    return Term(value, worst_status(args), args[0].scale, positive, any(arg.unlimited for arg in args))


def _rank(label: Term, order: tuple[str, ...]) -> Formula:
    return call("MATCH", label.value, literal(order), 0)


def negated(flag: Term) -> Term:
    return settled(Term(negation(flag.value), flag.status, if_true=flag.fails, if_false=flag.holds))


def logic(op: str, flags: list[Term]) -> Term:
    """Three-valued: one false operand decides `and`, and one true operand `or`, whatever the others lack."""
    flags = [flag for flag in flags if (flag.holds if op == "and" else flag.fails) != TRUE] or flags[:1]
    if len(flags) == 1:
        return flags[0]
    holds = (all_of if op == "and" else any_of)(*[flag.holds for flag in flags])
    fails = (any_of if op == "and" else all_of)(*[flag.fails for flag in flags])
    value = TRUE if fails == FALSE and holds != FALSE else holds
    status = when(fails if op == "and" else holds, 0, worst_status(flags))
    return settled(Term(value, status, if_true=holds, if_false=fails))


def choice(condition: Term, then: Term, otherwise: Term) -> Term:
    then, otherwise = alike([then, otherwise]) if then.possible else alike([otherwise, then])[::-1]
    status = after(condition.status, when(condition.value, then.status, otherwise.status))
    both = [term for term in (then, otherwise) if term.possible] or [then]
    value = when(condition.value, both[0].value, both[-1].value) if condition.possible else then.value
    positive, unlimited = all(term.positive for term in both), any(term.unlimited for term in both)
    return settled(Term(value, status, both[0].scale, positive, unlimited))


def among(label: Term, labels: list[str]) -> Term:
    """A cell that has no value shows a word that is no label, so it needs no test of its status to be passed over."""
    value = any_of(*[equal(label.value, wanted) for wanted in labels])
    plain = label.in_cell and not any(
        wanted.casefold().startswith((NOT_APPLICABLE, NOT_PERMITTED, NOT_GIVEN, REFUSED, "needs ", "bad input"))
        for wanted in labels
    )
    return settled(Term(value, label.status, if_true=value if plain else None))


def holding(members: Term, labels: tuple[str, ...]) -> Term:
    if (known := fixed(members.value)) is not None:
        return settled(Term(literal(not set(labels).isdisjoint(known.split(";"))), members.status))
    text = joined(";", members.value, ";")
    return Term(any_of(*[call("ISNUMBER", call("FIND", f";{label};", text)) for label in labels]), members.status)


def is_unlimited(number: Term) -> Term:
    return settled(Term(call(">", number.value, BEYOND_ANY) if number.unlimited else FALSE, number.status))


def _holds(op: str, left: float, right: float) -> bool:
    return bool(COMPARE[op](np.array(left), np.array(right)))


def compare(calc: Calculation, op: str, left: Term, right: Term) -> Formula:
    """A comparison of two numbers in one unit, which tolerates float error as the engine does."""
    a, b = fixed(left.value), fixed(right.value)
    if a is not None and b is not None:
        return literal(_holds(op, a, b))
    if np.inf in (abs(a or 0), abs(b or 0)):
        return literal(_holds(op, a or 0, b or 0))
    if left.positive and b == 0:
        return literal(_holds(op, 1, 0))
    if op in ("==", "!="):
        margin = call("*", right.value if right.positive else call("ABS", right.value), calc.shared.tolerance)
        return call("<=" if op == "==" else ">", call("ABS", call("-", left.value, right.value)), margin)
    return call(op, left.value, widened(right, "+" if op in ("<=", ">") else "-", calc.shared.tolerance))


def numbers_compared(calc: Calculation, op: str, args: list[Term], ranges: list[tuple[float, float] | None]) -> Term:
    """A missing input's range decides a comparison that comes out alike at both of its ends."""
    args = alike(args) if args[0].possible else alike(args[::-1])[::-1]
    status = worst_status(args)
    value = compare(calc, op, *args) if all(arg.possible for arg in args) else FALSE
    for side, ends in enumerate(ranges):
        unknown, other = args[side], args[1 - side]
        if ends and other.possible:
            limits = [constant(end, other.scale) for end in ends]
            low, high = (compare(calc, op, *[limit, other][:: -1 if side else 1]) for limit in limits)
            absent = is_in(unknown.status, State.MISSING)
            agree = when(high, low, negation(low)) if isinstance(low, Apply) else when(low, high, negation(high))
            status = when(when(all_of(absent, is_clear(other.status)), agree, FALSE), 0, status)
            value = when(absent, high if isinstance(high, Literal) else low, value)
    return settled(Term(value, status))


def labels_compared(op: str, args: list[Term], order: tuple[str, ...]) -> Term:
    """`order` is empty for == and !=, which also compare flags."""
    left, right = args
    if not (left.possible and right.possible):
        return lacking(worst_status(args))
    if isinstance(right.value, Literal) and right.value.kind == "text" and right.status == ZERO:
        if order:
            return among(left, [own for i, own in enumerate(order) if _holds(op, i, order.index(right.value.value))])
        found = among(left, [right.value.value])
    elif order:
        return Term(call(op, _rank(left, order), _rank(right, order)), worst_status(args))
    else:
        found = Term(equal(left.value, right.value), worst_status(args))
    return found if op == "==" else negated(found)


def with_status(term: Term, status: Formula) -> Term:
    return term if status == term.status else settled(replace(term, status=status, if_true=None, if_false=None))
