"""One edition's calculation for one direction, as it is being turned into lines of cells."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

from ...evaluator.result import Result
from ...files.phrases import bracketed, sentences
from ...language.arrays import Gap, State
from ..symbols import short_title, symbol_of
from .fields import Fields, is_frozen
from .statuses import BAD_INPUT, FAIL, NO, NOT_GIVEN, PASS, STEP, YES, Statuses, is_clear
from .tables import Tables
from .terms import Entries, Line, Term, settled
from .trees import (
    EMPTY,
    TRUE,
    ZERO,
    Area,
    Cell,
    Formula,
    Literal,
    Rows,
    call,
    equal,
    fixed,
    literal,
    rows_of,
    size,
    when,
)
from .wording import symbol_text, titles_of

NOTES = "the notes"
MOST_INLINE = 24  # a part of a formula with more operators and operands than this gets a line of its own

_WORDS = {"flag": (YES, NO), "check": (PASS, FAIL)}


@dataclass
class Shared:
    """What all the calculations of a workbook have in common."""

    statuses: Statuses
    fields: Fields
    tables: Tables
    tolerance: Cell
    changes: Cell  # how many input cells are no longer as they were written

    @property
    def inputs_changed(self) -> Formula:
        return call(">", self.changes, 0)


class LiveNotice(NamedTuple):
    holds: Formula
    text: str
    subject: str  # as in a result's Notice
    important: bool = True  # whether it is worth the lines of further rules
    row: tuple[Entries, Formula] | None = None  # in a list, the entry whose values the text quotes


class Calculation:
    """`read` gives the term of a named value. `stop` is the status of the worst input, which stops everything.

    `main` has the values without which there is no answer, and `leading` those and any that are shown with them.
    """

    def __init__(self, result: Result, shared: Shared, read: Callable[[Calculation, str], Term]) -> None:
        self.result, self.edition, self.shared, self._read = result, result.rules, shared, read
        self.peers = [self]
        parts: Any = self.edition.settings.get("parts", {})
        self.of_parts = {
            listing: name for listing, name in parts.get("main", {}).items() if listing in result.trace.entries
        }
        self.parts_alone = bool(self.of_parts) and "alone" in parts and result.trace.items_of(parts["alone"]) == [True]
        self.main = (*(() if self.parts_alone else self.edition.main), *self.of_parts.values())
        self.leading = (*self.main, *(parts.get("keep", ()) if self.parts_alone else [self.edition.headline]))
        self.lines: list[Line] = []
        self.terms: dict[str, Term] = {}
        self.by_name: dict[str, Line] = {}
        self.lists: dict[str, Entries] = {}
        self.working_on = [NOTES]
        self.stop = Cell(ZERO, options=frozenset([0, BAD_INPUT * STEP + 1]), name="Bad_input", owner=self)
        self.no_answer = Cell(ZERO, name="No_answer", owner=self)
        self.brief, self.summary, self.summary_and_count, self.notes = (Cell(EMPTY) for _ in range(4))
        self.warnings: dict[str, list[tuple[Formula, str]]] = {}  # of each given value: a condition and its text
        self.failures: dict[str, list[tuple[Formula, str]]] = {}  # likewise, of each check
        self.aids: list[tuple[str, Cell]] = [("Status of the worst input", self.stop)]
        self.checks: dict[str, Line] = {}
        self.barred: list[tuple[Formula, Formula]] = []  # where a check fails as not permitted, and the message
        self.notices: list[LiveNotice] = []
        self.left_out: list[str] = []
        self._steps: dict[tuple[Any, ...], Term] = {}

    @property
    def label(self) -> str:
        return sentences(self.result.label, self.result.direction or "")

    @property
    def frozen(self) -> list[str]:
        """The values on its sheets that the file gives, and that no cell can change."""
        given = self.result.inputs.given
        return [name for name in self.by_name if name in given and is_frozen(self.result, self.edition.rules[name])]

    def value(self, name: str) -> Term:
        if name not in self.terms:
            self.working_on.append(name)
            try:
                self.terms[name] = self._read(self, name)
            finally:
                self.working_on.pop()
        return self.terms[name]

    def code(self, gap: Gap) -> Literal:
        return self.shared.statuses.code(gap.state, bracketed(gap.text, gap.ref), self)

    def refusal(self, text: str, ref: str = "") -> Literal:
        return self.code(Gap(State.REFUSED, text, ref))

    def described(self, name: str) -> str:
        """A value or list, as the subject of a message."""
        if name in self.edition.lists:
            return f'The list "{self.edition.lists[name].title}"'
        rule, symbol = self.edition.rules[name], symbol_of(self.edition, name)
        text = f"{symbol_text(self.edition, name)} ({short_title(rule)})" if symbol.is_letter else short_title(rule)
        return f"{text}, for one {self.edition.lists[rule.per[0]].item}," if rule.per else text

    def missing(self, name: str) -> Literal:
        text = "is not in the input file. Add it there, and write the workbook again."
        if self.shared.fields.offers(self.result, name):
            text = "is blank. Fill it in on the sheet Inputs."
        word = f"needs {symbol_text(self.edition, name)}"
        return self.shared.statuses.code(State.MISSING, f"{self.described(name)} {text}", self, word)

    def titled(self, line: Line, value: Formula | None = None) -> Formula:
        """A line's value as people read it: a label gives way to its title."""
        value = value or line.value
        if not line.rule or not (titles := titles_of(line.rule.domain)):
            return value
        region = self.shared.fields.region("titles", ["Label", "Title"], [[*pair] for pair in titles.items()])
        area = Area(region, 0, 2, f"{line.rule.name}_titles")
        return call("IFERROR", call("VLOOKUP", value, area, 2, False), value)

    def entries(self, rows: Rows) -> Entries:
        return next(entries for entries in self.lists.values() if entries.rows is rows)

    def cell(self, formula: Formula, rows: Rows | None = None) -> Cell:
        """In a list's spare rows, a cell is empty."""
        if (rows := rows_of([formula, Cell(rows=rows)])) is None:
            return Cell(formula, options=formula.options, owner=self)
        spare = call("=", self.entries(rows).source, "")
        return Cell(call("IF", spare, "", formula), rows, options=formula.options, owner=self)

    def line(
        self,
        title: str,
        term: Term,
        kind: str,
        rows: Rows | None = None,
        only: Formula = TRUE,
        blank: Formula | None = None,
        **details: Any,
    ) -> Line:
        """A line that shows the term's value, or the word for its status.

        It is empty unless `only` is true. `blank` is the status of an input that is merely left out.
        """
        rows, check = rows or term.rows, kind == "check"
        status = None if term.status == ZERO else self.cell(term.status, rows)
        shown = when(term.value, *_WORDS[kind]) if kind in _WORDS and term.possible else term.value
        if status:
            word = self.shared.statuses.word(status, check)
            shown = when(is_clear(status), shown, when(equal(status, blank), NOT_GIVEN, word) if blank else word)
        value = self.cell(when(only, shown, ""), rows)
        value.status = status or ZERO
        self.lines.append(Line(title, value, status, kind, unlimited=term.unlimited, **details))
        return self.lines[-1]

    def term_of(self, line: Line, term: Term) -> Term:
        """The term as it is read from its line. What no input can change stays in sight, so that it can be used."""
        status = term.status if isinstance(term.status, Literal) else line.status or ZERO
        known, kind = fixed(term.value), line.kind
        if known is not None and (kind != "number" or line.rows):
            return settled(Term(literal(known), status, term.scale, term.positive, term.unlimited))
        if kind == "check":
            return settled(Term(equal(line.value, PASS), status))
        found = replace(term, value=line.value, status=status, if_true=None, if_false=None)
        if kind == "flag":
            yes, no = (call("=", line.value, word) for word in (YES, NO))
            found = replace(found, value=yes, if_true=yes, if_false=no)
        return settled(found)

    def step(self, term: Term, kind: str, text: str, unit: str = "", rows: Rows | None = None) -> Term:
        """The term on a line of its own, which all that need it share. With `rows`, as a column of that list."""
        plain = isinstance(term.value, Cell | Literal) and isinstance(term.status, Cell | Literal)
        if plain and rows is None:
            return term
        key = (term.value, term.status, rows)
        if key not in self._steps:
            line = self.line(f"For {self.working_on[-1]}", term, kind, rows, text=text, unit=unit)
            column = replace(term, value=line.value, status=line.status or ZERO, if_true=None, if_false=None)
            self._steps[key] = column if rows else self.term_of(line, term)
        return replace(self._steps[key], scale=term.scale)

    @staticmethod
    def is_long(term: Term, kind: str) -> bool:
        """Whether a term is too long to read within another formula."""
        return size(term.holds if kind == "flag" else term.value) > MOST_INLINE or size(term.status) > 2 * MOST_INLINE
