"""Why a condition holds or fails, as statements that are all true: "T = 0.79 s ≤ TL = 8 s"."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from ...rules.syntax import Call, Constant, Name, Node, Number, Operation
from ..symbols import prose, short_title, symbol_of
from .formulas import SIGNS, Typesetter, chain, equation
from .model import Math, Sign, Text
from .scope import Scope

_OPPOSITES = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "=="}
_STATES = {"given": ("is given", "is not given"), "known": ("is known", "is not known")}
_STATES |= {"unlimited": ("is unlimited", "is limited")}

Fact = tuple[Node, bool]


def facts(scope: Scope, node: Node) -> Iterator[Fact]:
    """The simple conditions that decide `node`, each with whether it holds. Nothing, if it is undecided."""
    holds = scope.item(node)
    if not isinstance(holds, bool) or isinstance(node, Constant):
        return
    if isinstance(node, Operation) and node.op in ("and", "or", "not"):
        one_decides = node.op != "not" and holds == (node.op == "or")
        for arg in [arg for arg in node.args if scope.item(arg) is holds][:1] if one_decides else node.args:
            yield from facts(scope, arg)
    elif isinstance(node, Call) and node.name == "if":
        yield from facts(scope, node.args[0])
        yield from facts(scope, node.args[1 if scope.item(node.args[0]) else 2])
    elif isinstance(node, Call) and node.name == "everywhere" and scope.item(node.args[0]) is holds:
        yield from facts(scope, node.args[0])
    else:
        yield node, holds


def _comparison(scope: Scope, node: Operation, holds: bool, detailed: bool) -> Text:
    op, symbols, numbers = node.op if holds else _OPPOSITES[node.op], Typesetter(scope), Typesetter(scope, True)
    like = next((arg for arg in node.args if not isinstance(arg, Number | Constant)), node.args[0])
    digits = 4
    while op in ("<", ">", "!=") and digits < 12 and len({scope.text(arg, like, digits) for arg in node.args}) == 1:
        digits += 1

    def side(arg: Node) -> list[Math]:
        value: Math = [scope.text(arg, like, digits).replace("-", "−") if scope.domain(like).kind == "number" else ""]
        if value == [""]:
            value = [] if isinstance(arg, Constant) else [scope.text(arg, like)]
        worked = detailed and not isinstance(arg, Name)
        return chain(symbols(arg, not detailed), numbers(arg) if worked else [], value)

    left, right = map(side, node.args)
    if op == "==" and len(left) > 1 and len(right) == 1:
        return [equation(*left)]
    return [equation(*left, [Sign(SIGNS[op]), *right[0]], *right[1:])]


def _lowered(title: str) -> str:
    first = title.split(" ")[0]
    return title[0].lower() + title[1:] if first in ("A", "An", "The") else title


def _statement(scope: Scope, node: Node, holds: bool, detailed: bool) -> Text:
    edition, symbols = scope.edition, Typesetter(scope)
    if isinstance(node, Operation) and node.op in _OPPOSITES:
        return _comparison(scope, node, holds, detailed)
    if isinstance(node, Operation):
        subject, labels = node.args[0], [label.replace("_", " ") for label in node.labels]
        if node.op == "in":
            said = f" is {scope.text(subject)}" + ("" if holds else f", not {' or '.join(labels)}")
        else:
            said = f" include{'' if holds else ' none of'} {' or '.join(labels)}"
        if isinstance(subject, Call) and subject.field:
            return [f"the {subject.field.replace('_', ' ')} in {edition.tables[subject.name].citation.ref}", said]
        return [equation(symbols(subject, True)), said]
    if isinstance(node, Call) and node.name in _STATES:
        subject, said = node.args[0], _STATES[node.name][not holds]
        if isinstance(subject, Name) and subject.id in edition.lists:
            return [f"the list of {subject.id.replace('_', ' ')} {said}"]
        return [equation(symbols(subject, True)), f" {said}"]
    if isinstance(node, Name) and node.id in edition.rules:
        rule = edition.rules[node.id]
        if not rule.parts:
            return [symbol_of(edition, node.id), f" is {'on' if holds else 'off'}"]
        title = short_title(rule)
        return [*prose(edition, _lowered(title))] if holds else ["not “", *prose(edition, _lowered(title)), "”"]
    return [equation(symbols(node, True)), " holds" if holds else " does not hold"]


def joined(texts: Iterable[Text], joint: str = "; ") -> Text:
    return [run for text in texts if text for run in (joint, *text)][1:]


def statements(scope: Scope, found: Iterable[Fact], detailed: bool = False) -> Text:
    """That a value is known goes without saying beside anything else. With `detailed`, the arithmetic is shown."""
    every = list(dict.fromkeys(found))
    telling = [(node, holds) for node, holds in every if not (holds and getattr(node, "name", "") == "known")]
    return joined(_statement(scope, node, holds, detailed) for node, holds in telling or every)
