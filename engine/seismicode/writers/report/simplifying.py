"""A formula as an engineer would write it for one building: only the branch taken, and no helper or idle term."""

from __future__ import annotations

import math
from dataclasses import replace

from ...editions.model import Rule
from ...evaluator.interpolation import is_linear
from ...language.list_functions import LIST_FUNCTIONS
from ...language.math_functions import points_used
from ...language.syntax import Call, Constant, Gives, Name, Node, Number, Operation, walk
from ...language.units import in_system
from ..symbols import has_symbol
from .printed import PrintedEntry

MOST_TERMS = 9  # of a hidden value's formula that is written in place of its name


def is_look_up(entry: PrintedEntry, node: Node) -> bool:
    return isinstance(node, Call) and node.name in entry.edition.tables


def in_own_units(entry: PrintedEntry, formula: Node) -> Node:
    """An empirical formula with its values in the report's units, if they cancel and the result is the same."""

    def converted(node: Node) -> Node:
        if isinstance(node, Name) and node.unit:
            return Name(node.id, in_system(node.unit, entry.result.units))
        return replace(node, args=tuple(map(converted, node.args))) if isinstance(node, Operation | Call) else node

    other = converted(formula)
    if other == formula:
        return formula
    pairs = zip(entry.items(formula), entry.items(other), strict=True)
    same = all(math.isclose(a, b) if isinstance(a, float) and isinstance(b, float) else a == b for a, b in pairs)
    return other if same else formula


def _is_idle(entry: PrintedEntry, node: Node, neutral: float) -> bool:
    """Whether a term is a 0 that nobody gave or reports, or a factor is such a 1 or the "1 s" that mends the units."""
    if isinstance(node, Number):
        return node.value == neutral == 0 or node == Number(neutral, "s")
    if not isinstance(node, Name) or node.id in entry.result.inputs.given:
        return False
    is_default = neutral == 0 and node.id in entry.edition.rules and not entry.edition.rules[node.id].parts
    return (is_default or node.id not in entry.result.outputs) and entry.throughout(node) == {neutral}


def _own_formula(entry: PrintedEntry, rule: Rule, throughout: bool) -> Node | None:
    """The formula that gave a value, at this entry or else at all. There is none if a bound or the user had a say."""
    trace = entry.result.trace
    steps = [step for step in trace.steps[rule.name] if step.applies.any()]
    if rule.name in trace.given or any(step.part.role != "case" for step in steps):
        return None
    if rule.per == entry.rule.per and not throughout:
        steps = [step for step in steps if trace.flat(step.applies, rule.per)[entry.position]]
    return steps[0].part.formula.tree if len(steps) == 1 and steps[0].part.formula else None


def _inlined(entry: PrintedEntry, node: Name, throughout: bool) -> Node:
    """A hidden value gives way to what it passes on; and one with no symbol, to its formula if that is short."""
    rule = entry.edition.rules.get(node.id)
    if rule is None or rule.show != "hidden" or rule.domain.kind == "flag" or node.unit:
        return node
    formula = _own_formula(entry, rule, throughout)
    if formula is None or isinstance(formula, Gives):
        return node
    formula = simplified(entry, formula, throughout)
    if isinstance(formula, Name | Constant) or is_look_up(entry, formula):
        return formula
    terms = list(walk(formula))
    runs_along = any(isinstance(term, Call) and term.name in LIST_FUNCTIONS for term in terms)
    if has_symbol(entry.edition, rule.name) or len(terms) > MOST_TERMS:
        return node
    return node if runs_along and (throughout or rule.per != entry.rule.per) else formula


def _along_its_list(entry: PrintedEntry, node: Node) -> Node:
    """What is summed, say, must still have a value for each entry."""
    simple = simplified(entry, node, True)
    return simple if entry.compiled(simple).type.per == entry.compiled(node).type.per else node


def _straight_line(x: Node, points: list[tuple[Node, Node]]) -> Node:
    (x1, y1), (x2, y2) = points[0], points[-1]
    share = Operation("/", (Operation("-", (x, x1)), Operation("-", (x2, x1))))
    return Operation("+", (y1, Operation("*", (Operation("-", (y2, y1)), share)))) if len(points) > 1 else y1


def simplified(entry: PrintedEntry, node: Node, throughout: bool = False) -> Node:
    """With `throughout`, as within a sum, it must hold at every entry and not only at this one."""
    if isinstance(node, Name):
        return _inlined(entry, node, throughout)
    if isinstance(node, Number | Constant):
        return node
    is_alone = len(entry.result.trace.peers) < 2
    if isinstance(node, Gives) or (isinstance(node, Call) and node.name == "least_everywhere" and is_alone):
        return simplified(entry, node.args[0], throughout)
    if isinstance(node, Call) and node.name == "as_given":
        return node.args[0]
    if isinstance(node, Call) and node.name == "difference":
        value = _along_its_list(entry, node.args[0])
        return Operation("-", (value, Call("below", (value, Operation("*", (Number(0), value))))))
    if isinstance(node, Call) and node.name == "if":
        outcomes = entry.throughout(node.args[0]) if throughout else {entry.item(node.args[0])}
        if outcomes in ({True}, {False}):
            return simplified(entry, node.args[1 if True in outcomes else 2], throughout)
    if isinstance(node, Call) and is_linear(entry, node) and not throughout:
        points = points_used(node, entry.item)
        return simplified(entry, _straight_line(node.args[0], points)) if points else node
    if isinstance(node, Call) and node.name in ("given", "known"):
        return node
    if isinstance(node, Call) and node.name in LIST_FUNCTIONS:
        return replace(node, args=tuple(_along_its_list(entry, arg) for arg in node.args))
    args = tuple(simplified(entry, arg, throughout) for arg in node.args)
    if isinstance(node, Operation) and node.op in ("+", "-", "*"):
        neutral = 1 if node.op == "*" else 0
        idle = [_is_idle(entry, node.args[at], neutral) or _is_idle(entry, args[at], neutral) for at in (0, 1)]
        if idle[1] or (idle[0] and node.op != "-"):
            return args[0] if idle[1] else args[1]
    return replace(node, args=args)
