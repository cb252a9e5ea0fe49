"""A value with its status, and the lines of a sheet that hold one."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass, field, replace

from ...editions.evidence import Citation
from ...editions.model import Listing, Rule
from .statuses import is_clear, states
from .trees import (
    EMPTY,
    FALSE,
    ZERO,
    Cell,
    Formula,
    Literal,
    Operand,
    Rows,
    Span,
    call,
    fixed,
    literal,
    negation,
    rows_of,
    when,
)  # fmt: skip

NO_LIMIT = 1e99  # a spreadsheet has no infinity
BEYOND_ANY = 1e50  # below NO_LIMIT in any unit, and above any real value


@dataclass(frozen=True)
class Term:
    """`value` means something, and is free of errors, only where `status` is 0. `status` is always a number.

    A number is in a unit whose size is `scale`. A flag may have shorter ways to say that it is known to be
    true or false.
    """

    value: Formula
    status: Formula = ZERO
    scale: float = 1.0
    positive: bool = False
    unlimited: bool = False  # whether it can be NO_LIMIT
    if_true: Formula | None = None
    if_false: Formula | None = None

    @property
    def holds(self) -> Formula:
        return self.if_true or when(is_clear(self.status), self.value, FALSE)

    @property
    def fails(self) -> Formula:
        return self.if_false or when(is_clear(self.status), negation(self.value), FALSE)

    @property
    def possible(self) -> bool:
        """Whether any inputs can give it a value."""
        return 0 in states(self.status)

    @property
    def in_cell(self) -> bool:
        """Whether it is one cell, which shows a word exactly where the term has no value."""
        return isinstance(self.value, Cell) and self.value.status == self.status

    @property
    def rows(self) -> Rows | None:
        return rows_of([self.value, self.status])

    def in_scale(self, scale: float) -> Term:
        factor = self.scale / scale
        if not self.possible or math.isclose(factor, 1, rel_tol=1e-14):
            return replace(self, scale=scale)
        if isinstance(self.value, Literal):
            return replace(self, value=literal(rounded(self.value.value * factor)), scale=scale)
        times, over = rounded(factor), rounded(1 / factor)
        op, number = ("/", over) if len(repr(over)) < len(repr(times)) else ("*", times)
        known = fixed(self.value)
        options = None if known is None else frozenset([known * factor])
        return replace(self, value=call(op, self.value, number, options=options), scale=scale)


def lacking(status: Formula) -> Term:
    return Term(EMPTY, status, positive=True, if_true=FALSE, if_false=FALSE)


def settled(term: Term) -> Term:
    """Without the formula of a value that can never be there."""
    return term if term.possible else lacking(term.status)


def rounded(number: float) -> float:
    """Without the noise that converting a unit adds."""
    short = float(f"{number:.12g}")
    return short if math.isclose(short, number, rel_tol=2e-15) else float(f"{number:.15g}")


def constant(value: float | bool | str, scale: float) -> Term:
    if isinstance(value, bool | str):
        return Term(literal(value))
    return Term(literal(value), positive=value > 0).in_scale(scale)


def widened(limit: Term, op: str, margin: Cell) -> Formula:
    """The limit moved up (+) or down (-) by the float error that a threshold tolerates."""
    if limit.value == ZERO:
        return ZERO
    if limit.positive:
        return call("*", limit.value, call(op, 1, margin))
    return call(op, limit.value, call("*", call("ABS", limit.value), margin))


@dataclass(eq=False)
class Line:
    """A row of an edition's sheet, or with `rows` a column of a list's sheet.

    It holds a rule's value, one of a rule's `parts`, or a step on the way. `text` is its formula in symbols.
    `aids` are further cells that it needs, by their headings.
    """

    title: str
    value: Cell
    status: Cell | None = None
    kind: str = "number"
    text: Operand = ""
    when: str = ""  # of a part: its condition in symbols
    unit: str = ""
    citation: Citation = field(default_factory=Citation)
    rule: Rule | None = None
    unlimited: bool = False
    condition: Line | None = None
    clause: Cell | None = None  # where it depends on the part that governs
    governs: Cell | None = None
    parts: list[Line] = field(default_factory=list)
    aids: dict[str, Cell] = field(default_factory=dict)
    whole: Line | None = None  # the line that it is a part or the condition of

    @property
    def rows(self) -> Rows | None:
        return self.value.rows

    def formulas(self) -> Iterator[Formula]:
        yield from filter(None, (self.value, self.status, self.clause, self.governs, *self.aids.values()))
        if not isinstance(self.text, str | float | int):
            yield self.text
        for line in filter(None, (self.condition, *self.parts)):
            yield from line.formulas()


@dataclass
class Entries:
    """The entries of a list, in order. `source` is the input row that each row shows, and is empty in a spare row."""

    listing: Listing
    rows: Rows
    number: Cell  # counts the rows
    count: Cell
    source: Cell
    names: Cell
    status: Formula
    line: Line
    key: Cell | None = None  # the input column that orders them
    labels: Cell | None = None  # the column of another list that they are gathered from

    def pick(self, column: Cell) -> Formula:
        """From a column in the input's order, the cell of this row's entry."""
        return call("INDEX", Span(column), self.source)
