"""The value of any part of a rule's formula, at one entry of the rule's lists."""

from __future__ import annotations

from dataclasses import dataclass

from ...rules.arrays import Gap
from ...rules.checks import display_unit
from ...rules.compiler import compile_tree
from ...rules.domains import format_value
from ...rules.model import Domain, Edition, Expression, Rule
from ...rules.result import Result
from ...rules.syntax import Call, Name, Node
from ...rules.trace import Item
from ...rules.working import item_text
from ..symbols import label_text, unit_text

GIVEN_DIGITS = 7


def shown(item: Item, domain: Domain, system: str, digits: int = 4) -> str:
    """A value with its unit, which no line break parts from it."""
    if isinstance(item, Gap):
        return item_text(item, domain, system)
    if isinstance(item, str):
        members = item.split(";") if domain.kind == "set" else [item]
        return ", ".join(label_text(member, domain) for member in members if member) or "none"
    return unit_text(format_value(item, domain, system, digits)).replace(" ", "\xa0")


@dataclass
class Scope:
    result: Result
    rule: Rule
    position: int = 0

    @property
    def edition(self) -> Edition:
        return self.result.rules

    def compiled(self, node: Node) -> Expression:
        return compile_tree(node, self.edition, frozenset(self.rule.per))

    def items(self, node: Node) -> list[Item]:
        expression, trace = self.compiled(node), self.result.trace
        return trace.items(trace.evaluate(expression.run), expression.type.kind, self.rule.per)

    def item(self, node: Node) -> Item:
        return self.items(node)[self.position]

    def domain(self, node: Node) -> Domain:
        if isinstance(node, Name) and node.id in self.edition.rules and not node.unit:
            return self.edition.rules[node.id].domain
        if isinstance(node, Call) and node.name in self.edition.tables:
            return self.edition.tables[node.name].domain(node.field)
        kind = self.compiled(node).type.kind
        unit = display_unit(node, self.edition, self.result.units, frozenset(self.rule.per)) if kind == "number" else ""
        return Domain(kind, unit, unit)

    def text(self, node: Node, like: Node | None = None, digits: int = 4) -> str:
        """In the unit of `like`. A multiple of g is a pure number, as it is in formulas."""
        return shown(self.item(node), self.domain(like or node), self.result.units, digits).removesuffix("\xa0g")
