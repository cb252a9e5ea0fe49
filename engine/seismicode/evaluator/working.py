"""The working of a value: each case and bound in symbols and in numbers. Every writer draws on this."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field

import numpy as np

from ..editions.model import Edition, Part, Rule
from ..language.arrays import Gap, State
from ..language.domains import Domain, format_value
from ..language.functions import ACROSS_DIRECTIONS
from ..language.list_functions import LIST_FUNCTIONS
from ..language.printing import to_text
from ..language.syntax import COMPARISONS, Call, Name, Node, Operation
from ..language.types import Expression
from .checks import display_unit, status_of
from .result import Result
from .trace import Item

_NOT_OPENED = (*LIST_FUNCTIONS, "given", "known", *ACROSS_DIRECTIONS)


@dataclass
class Line:
    """One case or bound at one entry. `numbers` gives the text that stands for a node of its trees."""

    part: Part
    applies: bool
    governs: bool
    result: str
    ref: str
    numbers: Callable[[Node], str | None]


@dataclass
class Working:
    """How a rule reached its value at one entry of its list (or at its only one)."""

    rule: Rule
    entry: str
    result: str
    given: bool
    lines: list[Line] = field(default_factory=list)


def item_text(item: Item, domain: Domain, system: str) -> str:
    if isinstance(item, Gap):
        return "unknown" if item.state == State.MISSING else item.state.name.lower().replace("_", " ")
    return format_value(item, domain, system)


@dataclass
class RuleEntry:
    """A rule at one entry of its lists, where any part of its formulas has a value."""

    result: Result
    rule: Rule
    position: int = 0

    @property
    def edition(self) -> Edition:
        return self.result.rules

    def compiled(self, node: Node) -> Expression:
        return self.edition.compile(node, self.rule.per)

    def items(self, node: Node) -> list[Item]:
        expression, trace = self.compiled(node), self.result.trace
        return trace.items(trace.evaluate(expression.run), expression.type.kind, self.rule.per)

    def item(self, node: Node) -> Item:
        return self.items(node)[self.position]

    def domain(self, node: Node) -> Domain:
        if isinstance(node, Name) and node.id in self.edition.rules and not node.unit:
            return self.edition.rules[node.id].domain
        kind = self.compiled(node).type.kind
        unit = display_unit(node, self.edition, self.result.units, frozenset(self.rule.per)) if kind == "number" else ""
        return Domain(kind, unit, unit)

    def substitute(self, node: Node) -> str | None:
        """Names become their values. So do a function of a list, and a look-up that is only part of a formula."""
        if isinstance(node, Call) and node.name in self.edition.tables:
            whole = all(node is not expression.tree for expression in self.rule.expressions())
        else:
            whole = isinstance(node, Name) or (isinstance(node, Call) and node.name in _NOT_OPENED)
        if not whole:
            return None
        domain = self.domain(node)
        text = item_text(self.item(node), domain, self.result.units)
        return text.removesuffix(" g") if domain.kind == "number" else text


def workings(result: Result, name: str) -> list[Working]:
    """A Working for each entry. A case that did not hold is left out; every bound is kept."""
    trace, rule = result.trace, result.rules.rules[name]
    items, given, governing = trace.items_of(name), trace.given_at(rule), trace.governing(rule)

    def text(item: Item) -> str:
        if rule.section == "checks":
            return status_of(item).replace("_", " ")
        return item_text(item, rule.domain, result.units)

    found = [Working(rule, *parts) for parts in zip(trace.entry_names(rule.per), map(text, items), given, strict=True)]
    for step in trace.steps[name]:
        applies = trace.flat(step.applies, rule.per)
        values = trace.items(step.values, rule.domain.kind, rule.per) if step.values else None
        for position in np.flatnonzero(applies | step.part.role.startswith("at_")).tolist():
            if not given[position]:
                outcome = text(values[position]) if values and applies[position] else ""
                governs, numbers = governing[position] is step, RuleEntry(result, rule, position).substitute
                line = Line(step.part, bool(applies[position]), governs, outcome, trace.ref(rule, step), numbers)
                found[position].lines.append(line)
    return found


def in_numbers(expression: Expression, line: Line) -> str:
    """An expression with its values put in. For a condition, just its comparisons that have a number."""
    if expression.type.kind != "flag":
        return "" if isinstance(expression.tree, Name) else to_text(expression.tree, line.numbers)
    texts = [to_text(node, line.numbers) for node in _comparisons(expression.tree)]
    return ", ".join(dict.fromkeys(text for text in texts if text[0].isdigit() or text[0] in "(-"))


def _comparisons(node: Node) -> Iterator[Node]:
    if isinstance(node, Operation) and node.op in COMPARISONS:
        yield node
    elif isinstance(node, Operation):
        yield from (found for arg in node.args for found in _comparisons(arg))


def equation(line: Line, symbols: bool = True) -> str:
    """formula = numbers = result, without any step that only repeats the one before."""
    formula = line.part.formula
    numbers = in_numbers(formula, line) if formula and line.applies else ""
    written = to_text(formula.tree) if formula and symbols else ""
    steps = [written, numbers, line.result]
    if formula and formula.type.kind == "flag" and numbers:
        steps = [written, f"{line.result} (testing {numbers})"]
    return " = ".join(dict.fromkeys(filter(None, steps)))


def explained_names(result: Result, name: str = "") -> list[str]:
    """The values behind `name`, or behind the whole result, each after those that it reads.

    A condition is left out when it is false, since it then did nothing.
    """
    trace, rules = result.trace, result.rules.rules
    ordered: dict[str, None] = {}

    def add(current: str) -> None:
        if current not in ordered:
            ordered[current] = None
            if not trace.all_given(current) and not idle(current):
                for other in list(trace.reads[current]):
                    add(other)
            ordered[current] = ordered.pop(current)

    def idle(current: str) -> bool:
        rule, items = rules[current], trace.items_of(current)
        unknown = trace.is_missing(current)
        off = rule.domain.kind == "flag" and rule.section != "checks" and not any(item is True for item in items)
        return current != name and (unknown or (off and (rule.show != "detail" or not rule.parts)))

    wanted = [name] if name else [other for other in result if other in rules]
    for current in wanted:
        add(current)
    return [current for current in ordered if not idle(current)]
