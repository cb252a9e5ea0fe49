"""Values as a report prints them, those of the parts of a formula included."""

from __future__ import annotations

import math
import re
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from weakref import WeakKeyDictionary

from ...editions.model import Rule
from ...evaluator.result import Result
from ...evaluator.trace import Item, Trace
from ...evaluator.working import RuleEntry
from ...language.arrays import Gap, State
from ...language.domains import Domain, format_value
from ...language.quantities import expressed_in
from ...language.syntax import Call, Name, Node, Number, Operation
from ...language.units import parse_unit
from ..symbols import label_text, prose, short_title, unit_text
from .model import Text

GIVEN_DIGITS = 7

_LENGTH = parse_unit("ft").dimension
_FOUND: WeakKeyDictionary[Trace, dict[tuple[Node, tuple[str, ...], bool], list[Item]]] = WeakKeyDictionary()
_TERM = re.compile(r"(/?)([A-Za-z]+)(?:\^(\d))?")


def is_round(number: float) -> bool:
    """Whether it could have been typed as it is, rather than converted from other units."""
    return math.isclose(float(f"{number:.{GIVEN_DIGITS}g}"), number, rel_tol=1e-12)


def given_text(item: Item, domain: Domain, system: str) -> str:
    """With every figure that was typed."""
    typed = isinstance(item, float) and is_round(expressed_in(item, domain.unit_in(system)))
    return shown(item, domain, system, GIVEN_DIGITS if typed else 4)


def shown(item: Item, domain: Domain, system: str, digits: int = 4) -> str:
    """A value with its unit, which no line break parts from it."""
    if isinstance(item, Gap):
        return "not determined" if item.state == State.MISSING else item.state.name.lower().replace("_", " ")
    if isinstance(item, str):
        members = item.split(";") if domain.kind == "set" else [item]
        return ", ".join(label_text(member, domain) for member in members if member) or "none"
    return unit_text(format_value(item, domain, system, digits)).replace(" ", "\xa0")


def entry_text(result: Result, per: Iterable[str], text: str) -> str:
    """An entry that is named by an identifier of the edition's is put in words. A user's names are left as they are."""
    if "_" not in text:
        return text
    if all(result.rules.lists[listing].rows_of for listing in per):
        return text.replace("_", " ")
    domains = [rule.domain for listing in per for rule in result.rules.fields_of(listing).values()]
    titles = {label: title for domain in domains for label, title in domain.descriptions.items()}
    return re.sub(r"\w+_\w+", lambda word: titles.get(word[0], word[0]), text)


@dataclass
class PrintedEntry(RuleEntry):
    """With the units and the signs of print. It may stand for all the entries at the positions `among`."""

    among: Sequence[int] = ()

    @property
    def name(self) -> str:
        return entry_text(self.result, self.rule.per, self.result.trace.entry_names(self.rule.per)[self.position])

    def items(self, node: Node, own_lists: bool = False) -> list[Item]:
        """Kept, since each entry of a long list asks for the same. They run along the rule's lists, or the node's."""
        trace, key = self.result.trace, (node, self.rule.per, own_lists)
        found = _FOUND.setdefault(trace, {})
        if key not in found:
            expression = self.compiled(node)
            per = tuple(sorted(expression.type.per)) if own_lists else self.rule.per
            values = trace.evaluate(expression.run)
            found[key] = trace.items(values, expression.type.kind, per) if trace.entries.keys() >= {*per} else []
        return found[key]

    def throughout(self, node: Node) -> set[Item]:
        """All the values that a node takes, along whatever lists it runs."""
        return set(self.items(node, True))

    def varies(self, node: Node) -> bool:
        """Whether no one number can be printed for it."""
        if len(self.among) < 2:
            return False
        if self.compiled(node).type.per <= {*self.rule.per}:
            items = self.items(node)
            return any(items[at] != items[self.position] for at in self.among)
        return len(self.throughout(node)) > 1

    def picked(self, node: Call) -> list[str]:
        """The entries that a function along a list takes, such as a sum with a condition, if they are fixed."""
        lists = {listing for arg in node.args for listing in self.compiled(arg).type.per}
        if len(lists) != 1 or self.compiled(node).type.per:
            return []
        names = [entry_text(self.result, lists, name) for name in self.result.trace.entries[next(iter(lists))]]
        meets = self.items(node.args[1], True) if node.args[1:] else [True] * len(names)
        return [name for name, met in zip(names, meets, strict=False) if met is True]

    def domain(self, node: Node) -> Domain:
        if isinstance(node, Call) and node.name in self.edition.tables:
            return self.edition.tables[node.name].domain(node.field)
        domain = super().domain(node)
        if domain.kind != "number" or isinstance(node, Name):
            return domain
        unit, powers = domain.unit, self._powers(node)
        if powers and ("^-" in unit or sum(parse_unit(name).dimension == _LENGTH for name in powers) > 1):
            # The operands' own units stay in sight, so that the printed numbers multiply out.
            terms = [(name if abs(power) == 1 else f"{name}^{abs(power)}", power) for name, power in powers.items()]
            above, below = ([term for term, power in terms if power * side > 0] for side in (1, -1))
            unit = "/".join(["*".join(above), *below]) if above else unit
        return replace(domain, unit=unit, si=unit)

    def _powers(self, node: Node) -> Counter[str] | None:
        """The units of a product or quotient of names, or of the sum of one, as they are printed."""
        if isinstance(node, Call) and node.name in ("sum", "sum_above", "min", "max", "abs"):
            return self._powers(node.args[0])
        powers: Counter[str] = Counter()
        if isinstance(node, Name) and not node.unit:
            for sign, name, power in _TERM.findall(self.domain(node).unit_in(self.result.units)):
                powers[name] += int(power or 1) * (-1 if sign else 1)
            return powers
        if not isinstance(node, Operation) or (left := self._powers(node.args[0])) is None:
            return None
        if node.op == "**" and isinstance(exponent := node.args[1], Number) and exponent.value in (2, 3):
            return Counter({name: power * int(exponent.value) for name, power in left.items()})
        if node.op not in ("*", "/") or (right := self._powers(node.args[1])) is None:
            return None
        (left.update if node.op == "*" else left.subtract)(right)
        return left

    def text(self, node: Node, like: Node | None = None, digits: int = 4) -> str:
        """In the unit of `like`. A multiple of g is a pure number, as it is in formulas."""
        return shown(self.item(node), self.domain(like or node), self.result.units, digits).removesuffix("\xa0g")


def worded(result: Result, text: str) -> Text:
    """An edition's own words, with their symbols, and in the result's units."""
    return [*prose(result.rules, text, result.units)]


def title_of(result: Result, rule: Rule) -> Text:
    return worded(result, short_title(rule))
