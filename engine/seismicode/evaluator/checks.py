"""From a check's truth at each entry to its status, and the numbers that it compared."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ..editions.model import Edition, Rule
from ..language.arrays import Array, Gap, State, Values, states
from ..language.quantities import expressed_in
from ..language.syntax import Name, Node, Operation, walk
from ..language.units import PURE, base_unit, parse_unit
from .result import Check
from .trace import Item, Step, Trace

STATUSES = ("fail", "not_checked", "pass", "not_applicable")  # of two entries' statuses, the earlier is the check's
FAIL, NOT_CHECKED, PASS, NOT_APPLICABLE = range(len(STATUSES))

_BY_STATE = np.full(len(State), NOT_CHECKED, np.int8)
_BY_STATE[[State.NOT_APPLICABLE, State.NOT_PERMITTED]] = NOT_APPLICABLE, FAIL


class _Compared(NamedTuple):
    value: float
    limit: float
    excess: float  # greatest at the entry that governs


def statuses(values: Values) -> Array:
    """At each entry, the position of a check's status in STATUSES."""
    decided = values.data * np.int8(PASS)
    return decided if values.gaps is None else np.where(values.gaps == 0, decided, _BY_STATE.take(states(values.gaps)))


def overall_statuses(values: Values) -> Array:
    """For each building. One failing entry fails the check, whatever the others lack; it passes if none is in doubt."""
    found = statuses(values)
    return found if found.ndim == 1 else np.asarray(found.reshape(-1, found.shape[-1]).min(0))


def status_of(item: Item) -> str:
    return STATUSES[_BY_STATE[item.state] if isinstance(item, Gap) else PASS if item else FAIL]


def display_unit(node: Node, edition: Edition, system: str, own: frozenset[str] = frozenset()) -> str:
    """A unit for any numeric expression: that of the first value in it with the same dimension."""
    dimension = edition.compile(node, own).type.dimension
    for name in (part.id for part in walk(node) if isinstance(part, Name) and part.id in edition.rules):
        domain = edition.rules[name].domain
        if domain.kind == "number" and parse_unit(domain.unit).dimension == dimension:
            return domain.unit_in(system) if dimension != PURE or node == Name(name) else ""
    return base_unit(dimension, system)


def _comparison(step: Step | None) -> Operation | None:
    tree = step.part.formula.tree if step and step.part.formula else None
    return tree if isinstance(tree, Operation) and tree.op in ("<", "<=", ">", ">=") else None


def _numbers(trace: Trace, rule: Rule, tree: Operation) -> list[_Compared | None]:
    sides = [trace.edition.compile(arg, rule.per) for arg in tree.args]
    values, limits = (trace.items(trace.evaluate(side.run), side.type.kind, rule.per) for side in sides)
    return [
        _Compared(value, limit, (value - limit) / (abs(limit) or 1) * (1 if "<" in tree.op else -1))
        if isinstance(value, float) and isinstance(limit, float) and math.isfinite(value + limit)
        else None
        for value, limit in zip(values, limits, strict=True)
    ]


def summarize(trace: Trace, rule: Rule, system: str) -> Check:
    items, steps = trace.items_of(rule.name), trace.governing(rule)
    status = STATUSES[overall_statuses(trace.value(rule.name)).item()]
    positions = [position for position, item in enumerate(items) if status_of(item) == status]
    trees = {position: _comparison(steps[position]) for position in positions}
    numbers = {tree: _numbers(trace, rule, tree) for tree in set(trees.values()) if tree}
    compared = {position: found for position, tree in trees.items() if tree and (found := numbers[tree][position])}
    worst = max(compared, key=lambda position: compared[position].excess, default=positions[0])
    item, step, tree = items[worst], steps[worst], trees[worst]

    check = Check(status, rule.citation.ref if status == "not_checked" else trace.ref(rule, step))
    if tree and worst in compared:
        check.unit = display_unit(tree.args[0], trace.edition, system, frozenset(rule.per))
        check.value, check.limit = (expressed_in(number, check.unit) for number in compared[worst][:2])
    if rule.per and (worst in compared or status == "fail"):
        check.at = trace.entry_names(rule.per)[worst]
    if status == "not_checked":
        check.missing = trace.lacking(rule.name)
        return check
    text = ""
    if isinstance(item, Gap):
        text = item.text
    elif step and status == "fail":
        text, check.advice = step.part.text, step.part.advice or None
    if status == "fail" and len(positions) > 1:
        text += f" It fails at {trace.entries_text(rule.per, positions)}."
    check.message = f"{trace.fill_in(text, system, worst, rule.per)} {check.advice or ''}".strip() or None
    return check
