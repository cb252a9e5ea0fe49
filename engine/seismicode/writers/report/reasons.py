"""Why a case or bound applies: the edition's own sentence, or else plain comparisons such as "T = 0.79 s ≤ TL"."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import replace

from ...editions.model import Part
from ...language.arrays import Gap
from ...language.syntax import COMPARISONS, Call, Constant, Name, Node, Number, Operation, walk
from ..symbols import has_symbol, in_sentence, short_title
from .model import Math, Sign, Text, joined
from .printed import PrintedEntry, given_text, worded
from .simplifying import is_look_up, simplified
from .typesetting import SIGNS, Typesetter, equated, equation, signed

_OPPOSITES = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "=="}
_QUOTED_VALUE = re.compile(r"( = )?\{(\w+)\}")

Fact = tuple[PrintedEntry, Node, bool]


def sentence(entry: PrintedEntry, text: str) -> Text:
    """With each {name} filled in. One that has no single value here is left as its symbol."""

    def filled(match: re.Match[str]) -> str:
        equals, rule = match[1] or "", entry.edition.rules[match[2]]
        every = range(len(entry.result.trace.items_of(rule.name)))
        own = entry if rule.per == entry.rule.per else PrintedEntry(entry.result, rule, among=every)
        if own.varies(Name(rule.name)) or isinstance(item := own.item(Name(rule.name)), Gap):
            return "" if equals else rule.name
        return equals + given_text(item, rule.domain, entry.result.units)

    return worded(entry.result, _QUOTED_VALUE.sub(filled, text).strip())


def facts(entry: PrintedEntry, node: Node, deep: bool = False) -> Iterator[Fact]:
    """The comparisons and flags that decide `node`, each with whether it holds.

    With `deep`, they are also sought behind hidden flags, and at the first entry of a list where a test holds.
    """
    holds = entry.item(node)
    if not isinstance(holds, bool):
        return
    if isinstance(node, Operation) and node.op in ("and", "or", "not"):
        one_decides = node.op != "not" and holds == (node.op == "or")
        for arg in [arg for arg in node.args if entry.item(arg) is holds][:1] if one_decides else node.args:
            yield from facts(entry, arg, deep)
    elif isinstance(node, Call) and node.name == "if":
        yield from facts(entry, node.args[1 if entry.item(node.args[0]) else 2], deep)
    elif isinstance(node, Operation) and node.op in COMPARISONS:
        yield entry, simplified(entry, node), holds
    elif isinstance(node, Name) and (rule := entry.edition.rules.get(node.id)):
        if rule.show != "hidden":
            yield entry, node, holds
        elif deep and rule.name not in entry.result.trace.given:
            own = replace(entry, rule=rule) if rule.per == entry.rule.per else PrintedEntry(entry.result, rule)
            step = entry.result.trace.governing(rule)[own.position]
            if step and step.part.formula:
                yield from facts(own, step.part.formula.tree, deep)
    elif deep and holds and isinstance(node, Call) and node.name == "any" and isinstance(test := node.args[0], Name):
        items = entry.result.trace.items_of(test.id) if test.id in entry.edition.rules else []
        if True in items:
            yield from facts(PrintedEntry(entry.result, entry.edition.rules[test.id], items.index(True)), test, deep)


def _is_plain(entry: PrintedEntry, node: Operation, detailed: bool) -> bool:
    """Whether a reader could follow a comparison. Only one that is worked in detail may name a hidden number."""
    for arg in node.args:
        if isinstance(entry.item(arg), Gap | bool) or (is_look_up(entry, arg) and entry.domain(arg).kind != "number"):
            return False
    if any(isinstance(part, Call) and part.name == "if" for part in walk(node)):
        return False
    named = [entry.edition.rules.get(part.id) for part in walk(node) if isinstance(part, Name)]
    helpers = [rule for rule in named if rule and rule.show == "hidden" and rule.parts]
    return bool(named) and all(detailed and rule.domain.kind == "number" for rule in helpers)


def _of_labels(entry: PrintedEntry, node: Operation) -> Text:
    """What the label is. The reader can see what it is not."""
    subject = next((arg for arg in node.args if isinstance(arg, Name)), None)
    if subject is None or entry.varies(subject):
        return []
    return [*called(entry, subject.id), f" is {entry.text(subject)}"]


def called(entry: PrintedEntry, name: str) -> Text:
    """A value within a sentence: by its symbol if it has one, and otherwise by its title."""
    if has_symbol(entry.edition, name):
        return [equation(Typesetter(entry)(Name(name)))]
    return worded(entry.result, in_sentence(short_title(entry.edition.rules[name])))


def _comparison(entry: PrintedEntry, node: Operation, holds: bool, detailed: bool) -> Text:
    op, symbols, numbers = node.op if holds else _OPPOSITES[node.op], Typesetter(entry), Typesetter(entry, True)
    like = next((arg for arg in node.args if not isinstance(arg, Number | Constant)), node.args[0])
    digits = 4
    while op in ("<", ">", "!=") and digits < 12 and len({entry.text(arg, like, digits) for arg in node.args}) == 1:
        digits += 1

    def side(arg: Node) -> list[Math]:
        if entry.varies(arg):
            return [symbols(arg, True)]
        value = signed(entry.text(arg, like, digits))
        if isinstance(arg, Number):
            return [value]
        return equated(
            symbols(arg, not detailed), numbers(arg) if detailed and not isinstance(arg, Name) else [], value
        )

    left, right = map(side, node.args)
    left = left[:-1] if op == "==" and len(left) > 1 else left
    return [equation(*left, [Sign(SIGNS[op]), *right[0]], *right[1:])]


def statement(fact: Fact, detailed: bool = False) -> Text:
    """Nothing, for a fact that cannot be put plainly. With `detailed`, the arithmetic is shown."""
    entry, node, holds = fact
    if isinstance(node, Name):
        title = in_sentence(short_title(entry.edition.rules[node.id]))
        is_sentence = title.startswith(("the ", "it ", "there "))
        text = title if is_sentence else f"{title}: yes"
        return worded(entry.result, text) if holds and (is_sentence or detailed) else []
    if not isinstance(node, Operation) or not _is_plain(entry, node, detailed):
        return []
    if entry.domain(node.args[0]).kind != "number":
        return _of_labels(entry, node)
    return _comparison(entry, node, holds, detailed)


def since(entry: PrintedEntry, part: Part) -> Text:
    """The comparisons that made a case or bound apply, or not."""
    condition = part.own_condition or (part.when.tree if part.when else None)
    said = joined(map(statement, facts(entry, condition)), " and ") if condition else []
    is_general = len(entry.among) > 1 and condition is not None and bool(entry.compiled(condition).type.per)
    return ["where " if is_general else "since ", *said] if said else []


def reason(entry: PrintedEntry, part: Part) -> Text:
    """Why a case or bound applies. That a list is given, for a formula to run along, goes without saying."""
    condition = part.own_condition or (part.when.tree if part.when else None)
    if any(condition == Call("given", (Name(listing),)) for listing in entry.edition.lists) and not entry.rule.per:
        return []
    return sentence(entry, part.because) if part.because else since(entry, part)
