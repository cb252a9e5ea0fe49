"""The expression language: its trees, and the parser that makes them. Nothing here runs code."""

from __future__ import annotations

import math
import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import lru_cache

from ..files.faults import Unreadable
from ..files.phrases import quoted
from .units import parse_unit, unit_name

MOST_CHARACTERS = 2_000
MOST_DEPTH = 40
MOST_TERMS = 1_000  # a chain such as a < x <= b holds x twice

COMPARISONS = ("<", "<=", ">", ">=", "==", "!=")
KEYWORDS = frozenset({"and", "or", "not", "in", "has", "true", "false"})
OF_GIVEN = ("given", "as_given")  # functions that ask what the user gave
PRECEDENCE = {
    "or": 1, "and": 2, "not": 3, "in": 4, "has": 4, **dict.fromkeys(COMPARISONS, 4),
    "+": 5, "-": 5, "*": 6, "/": 6, "negate": 7, "**": 8,
}  # fmt: skip


@dataclass(frozen=True)
class Number:
    value: float
    unit: str = ""


@dataclass(frozen=True)
class Constant:
    """A quoted label, true or false."""

    value: str | bool


@dataclass(frozen=True)
class Name:
    """A named value. With `unit`, the pure number that it is in that unit."""

    id: str
    unit: str = ""


@dataclass(frozen=True)
class Operation:
    """An operator of PRECEDENCE. `labels` is the bracketed list that follows `in` or `has`."""

    op: str
    args: tuple[Node, ...]
    labels: tuple[str, ...] = ()


@dataclass(frozen=True)
class Call:
    """A function, or a look-up in a table. `field` is the column named after the dot."""

    name: str
    args: tuple[Node, ...]
    field: str = ""


@dataclass(frozen=True)
class Gives:
    """An empirical formula, whose pure number is a quantity in `unit`."""

    args: tuple[Node]
    unit: str


Node = Number | Constant | Name | Operation | Call | Gives

_TOKEN = re.compile(
    r"""\s*(?:(?P<number>(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?)|(?P<word>[A-Za-z_]\w*)|(?P<text>"[^"]*"|'[^']*')"""
    r"""|(?P<list>\[[^\[\]]*\])|(?P<sign>\*\*|[<>=!]=|[-+*/^(),.<>])|(?P<other>\S))""",
    re.ASCII,
)
_UNIT = re.compile(r" +([A-Za-z]+)(?:\^\d)?\b(?! *\[)")
_MORE_UNIT = re.compile(r"[*/]([A-Za-z]+)(?:\^\d)?\b")
_COMMA_IN_NUMBER = re.compile(r",(?:\d{3}(?!\d)|\d+(?![\d.]))")
_TYPOGRAPHY = str.maketrans(
    {"≤": "<=", "≥": ">=", "≠": "!=", "−": "-", "–": "-", "×": "*", "·": "*", "“": '"', "”": '"'}
)


def _is_unit(word: str) -> bool:
    """A single capital is a symbol, so that 4 s/T does not divide by tonnes. The newton is the one exception."""
    return bool(unit_name(word)) and (len(word) > 1 or word.islower() or word == "N")


_REMEDIES = {
    "=": "Write == to compare.", "%": "Write 5 percent, or 0.05.", ";": "Part values with commas.",
    '"': "Close the quote.", "'": "Close the quote; or for feet, write ft.", "[": "Close the bracket.",
    **{word.upper(): f"Write {word} in small letters." for word in ("and", "or", "in", "has")},
    "&": "Write and.", "|": "Write or.", "not": "Put not before the whole condition: not x in [A, B].",
}  # fmt: skip


def _tokens(source: str) -> Iterator[tuple[str, str, str]]:
    """Each token's kind, text and, for a number, unit. A unit holds no spaces: 1450 ft/s."""
    position = 0
    while match := _TOKEN.match(source, position):
        kind, position, pattern = str(match.lastgroup), match.end(), _UNIT
        if kind == "number" and match[kind].isdigit() and (rest := _COMMA_IN_NUMBER.match(source, position)):
            remedy = "Write a number as in 1200.5, and put a space after a comma that parts two values."
            raise Unreadable(f"{quoted(match[kind] + rest[0])} can be one number or two. {remedy}")
        while kind == "number" and (term := pattern.match(source, position)) and _is_unit(term[1]):
            position, pattern = term.end(), _MORE_UNIT
        yield kind, "**" if match[kind] == "^" else match[kind], source[match.end() : position].strip()
    yield "end", "", ""


class _Parser:
    def __init__(self, source: str) -> None:
        self.tokens, self.after_number = _tokens(source), False
        self.kind, self.text, self.unit = next(self.tokens)

    def advance(self) -> str:
        text, self.after_number = self.text, self.kind == "number" and not self.unit
        self.kind, self.text, self.unit = next(self.tokens)
        return text

    def expected(self, what: str) -> Unreadable:
        found = "the formula ends" if self.kind == "end" else f"found {quoted(self.text)}"
        remedy = _REMEDIES.get(self.text, "Correct the formula.")
        if self.after_number and _is_unit(self.text):
            remedy = "Put a space between a number and its unit."
        return Unreadable(f"Expected {what}, but {found}. {remedy}")

    def close(self) -> None:
        if self.text != ")":
            raise self.expected('an operator or ")"')
        self.advance()

    def expression(self, least: int, depth: int) -> Node:
        if depth > MOST_DEPTH:
            raise _too_deep()
        left = self.operand(depth)
        compared: Node | None = None
        while self.text not in ("not", "negate") and PRECEDENCE.get(self.text, 0) > least:
            op = self.advance()
            if op in ("in", "has"):
                left, compared = Operation(op, (left,), self.labels()), None
                continue
            right = self.expression(PRECEDENCE[op] - (2 if op == "**" else 0), depth + 1)
            if op in COMPARISONS and compared is not None:  # a < x <= b
                left = Operation("and", (left, Operation(op, (compared, right))))
            else:
                left = Operation(op, (left, right))
            compared = right if op in COMPARISONS else None
        return left

    def labels(self) -> tuple[str, ...]:
        labels = tuple(label.strip().strip("\"'") for label in self.text[1:-1].split(","))
        if self.kind != "list" or not all(labels):
            raise self.expected("a list such as [D, E, F]")
        self.advance()
        return labels

    def operand(self, depth: int) -> Node:
        kind, unit = self.kind, self.unit
        if kind == "number":
            if not math.isfinite(float(self.text) * parse_unit(unit).size):
                raise Unreadable(f"The number {quoted(self.text)} is too large. Check its exponent.")
            return Number(float(self.advance()), unit)
        if kind == "text":
            return Constant(self.advance()[1:-1])
        if self.text in ("true", "false"):
            return Constant(self.advance() == "true")
        if self.text in ("-", "not"):
            op = "not" if self.advance() == "not" else "negate"
            return Operation(op, (self.expression(PRECEDENCE[op], depth + 1),))
        if self.text == "(":
            self.advance()
            inner = self.expression(0, depth + 1)
            self.close()
            return inner
        if kind != "word" or self.text in KEYWORDS:
            raise self.expected('a number, a name or "("')
        name = self.advance()
        return self.call(name, depth) if self.text == "(" else Name(name)

    def call(self, name: str, depth: int) -> Node:
        args: list[Node] = []
        while not args or self.text == ",":
            self.advance()
            args.append(self.expression(0, depth + 1))
        self.close()
        if self.text != ".":
            return Call(name, tuple(args))
        self.advance()
        if self.kind != "word":
            raise self.expected("the name of a column")
        return Call(name, tuple(args), self.advance())


def _too_deep() -> Unreadable:
    return Unreadable(f"The formula is nested more than {MOST_DEPTH} deep. Give its parts rules of their own.")


@lru_cache(maxsize=4096)
def parse(source: str) -> Node:
    if len(source) > MOST_CHARACTERS:
        raise Unreadable(f"The formula is longer than {MOST_CHARACTERS:,} characters. Give its parts their own rules.")
    parser = _Parser(source.translate(_TYPOGRAPHY))
    tree = parser.expression(0, 0)
    if parser.kind != "end":
        raise parser.expected("an operator such as * or a known unit")
    return within_limits(tree)


def within_limits(tree: Node) -> Node:
    layer, terms = [tree], 1
    for _ in range(MOST_DEPTH):
        if not (layer := [arg for node in layer for arg in getattr(node, "args", ())]):
            return tree
        if (terms := terms + len(layer)) > MOST_TERMS:
            raise Unreadable(f"The formula has more than {MOST_TERMS:,} terms. Give its parts rules of their own.")
    raise _too_deep()


def walk(node: Node) -> Iterator[Node]:
    yield node
    for arg in getattr(node, "args", ()):
        yield from walk(arg)


def reads(node: Node) -> Iterator[Name | Call]:
    """The names and calls that evaluating a tree reaches. given(x) and as_given(x) do not evaluate x."""
    if isinstance(node, Name | Call):
        yield node
    if not (isinstance(node, Call) and node.name in OF_GIVEN):
        for arg in getattr(node, "args", ()):
            yield from reads(arg)


def rename(node: Node, change: Callable[[Name], Node]) -> Node:
    """A copy of the tree with `change` applied to every name."""
    if isinstance(node, Name):
        return change(node)
    if isinstance(node, Gives):
        return Gives((rename(node.args[0], change),), node.unit)
    if isinstance(node, Operation | Call):
        return replace(node, args=tuple(rename(arg, change) for arg in node.args))
    return node
