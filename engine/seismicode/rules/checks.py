"""From a check's truth at each entry to its status, and the numbers that it compared."""

from __future__ import annotations

import math
from typing import NamedTuple

from .arrays import Gap, State
from .compiler import compile_tree
from .model import Edition, Rule
from .quantities import expressed_in
from .result import Check
from .syntax import Name, Node, Operation, walk
from .trace import Item, Step, Trace
from .units import PURE, parse_unit


class _Compared(NamedTuple):
    value: float
    limit: float
    excess: float  # greatest at the entry that governs


def status_of(item: Item) -> str:
    if not isinstance(item, Gap):
        return "pass" if item else "fail"
    return {State.NOT_APPLICABLE: "not_applicable", State.NOT_PERMITTED: "fail"}.get(item.state, "not_checked")


def display_unit(node: Node, edition: Edition, system: str, own: frozenset[str] = frozenset()) -> str:
    """A unit for any numeric expression: that of the first value in it with the same dimension."""
    dimension = compile_tree(node, edition, own).type.dimension
    for name in (part.id for part in walk(node) if isinstance(part, Name) and part.id in edition.rules):
        domain = edition.rules[name].domain
        if domain.kind == "number" and parse_unit(domain.unit).dimension == dimension:
            return domain.unit_in(system) if dimension != PURE or node == Name(name) else ""
    units = {"us": ("kip", "ft", "s"), "si": ("kN", "m", "s")}[system]
    powers = zip(units, (dimension[name] for name in ("[force]", "[length]", "[time]")), strict=True)
    return "*".join(unit if power == 1 else f"{unit}^{power:g}" for unit, power in powers if power)


def _comparison(step: Step | None) -> Operation | None:
    tree = step.part.formula.tree if step and step.part.formula else None
    return tree if isinstance(tree, Operation) and tree.op in ("<", "<=", ">", ">=") else None


def _numbers(trace: Trace, rule: Rule, tree: Operation) -> list[_Compared | None]:
    sides = [compile_tree(arg, trace.edition, frozenset(rule.per)) for arg in tree.args]
    values, limits = (trace.items(trace.evaluate(side.run), side.type.kind, rule.per) for side in sides)
    return [
        _Compared(value, limit, (value - limit) / (abs(limit) or 1) * (1 if "<" in tree.op else -1))
        if isinstance(value, float) and isinstance(limit, float) and math.isfinite(value + limit)
        else None
        for value, limit in zip(values, limits, strict=True)
    ]


def summarise(trace: Trace, rule: Rule, system: str) -> Check:
    """One failing entry fails the check, whatever the others lack; it passes only if none is in doubt."""
    items, steps = trace.items_of(rule.name), trace.governing(rule)
    statuses = [status_of(item) for item in items]
    status = next(status for status in ("fail", "not_checked", "pass", "not_applicable") if status in statuses)
    positions = [position for position, own in enumerate(statuses) if own == status]
    trees = {position: _comparison(steps[position]) for position in positions}
    numbers = {tree: _numbers(trace, rule, tree) for tree in set(trees.values()) if tree}
    compared = {position: found for position, tree in trees.items() if tree and (found := numbers[tree][position])}
    worst = max(compared, key=lambda position: compared[position].excess, default=positions[0])
    item, step, tree = items[worst], steps[worst], trees[worst]

    check = Check(status, trace.ref(rule, step) if step and status != "not_checked" else rule.citation.ref)
    if tree and worst in compared:
        check.unit = display_unit(tree.args[0], trace.edition, system, frozenset(rule.per))
        check.value, check.limit = (expressed_in(number, check.unit) for number in compared[worst][:2])
    if rule.per and (worst in compared or status == "fail"):
        check.at = trace.entry_names(rule.per)[worst]
    if status == "not_checked":
        check.missing = trace.lacking(rule.name)
        return check
    text = item.text if isinstance(item, Gap) else step.part.text if step and status == "fail" else ""
    if status == "fail" and len(positions) > 1:
        text += f" It fails at {trace.entries_text(rule.per, positions)}."
    check.message = trace.fill_in(text, system, worst, rule.per).strip() or None
    return check
