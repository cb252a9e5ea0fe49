"""The provisions behind a portfolio's results: which are only recalled, and which a firm has signed off."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable
from typing import Any

from ..editions.evidence import Citation
from ..editions.model import Edition, Part, Rule
from ..editions.signoff import Signatures
from ..evaluator.signed import signoff_of
from ..language.arrays import Array, State, Values, codes_in, every, holds, some, states
from .block import Block


class NotingBlock(Block):
    """Notes, for each rule, what it read and cited for any of the rows. A Trace does so for one building."""

    def __init__(self, *arguments: Any) -> None:
        super().__init__(*arguments)
        self.reads: dict[str, set[str]] = defaultdict(set)  # values and tables
        self.citations: dict[str, dict[Citation, None]] = defaultdict(dict)
        self._working_on = [""]

    def get(self, name: str) -> Values:
        self.reads[self._working_on[-1]].add(name)
        self._working_on.append("")  # what its refusals read is no part of any value's working
        try:
            return super().get(name)
        finally:
            self._working_on.pop()

    def by_rule(self, rule: Rule) -> Values:
        self._working_on.append(rule.name)
        try:
            return super().by_rule(rule)
        finally:
            self._working_on.pop()

    def note(self, rule: Rule, part: Part, applies: Array, values: Values | None, met: Array | None = None) -> None:
        if some(applies):
            self.citations[rule.name][part.citation] = None

    def look_up(self, table: str, operands: list[Values], column: str) -> Values:
        source, owner = self.edition.tables[table], self._working_on[-1]
        values, rows, _ = source.look_up(operands, column)
        if not any(operand.gaps is not None and every(operand.gaps != 0) for operand in operands):
            self.reads[owner].add(table)
            for record in (source.records[row - 1] for row in codes_in(rows + 1) if row):
                if any(cell.origin == source.origin for cell in record.cells.values()):
                    self.citations[owner][source.citation_of(record)] = None
        return values


class Applied:
    """What one edition has applied to the rows so far."""

    def __init__(self, edition: Edition, signatures: Signatures | None) -> None:
        self.edition, self.signatures = edition, signatures
        self.used: set[str] = set()
        self.extensions: set[str] = set()  # the flags of those that a row uses
        self._recalled: dict[str, dict[str, None]] = defaultdict(dict)  # by rule, the clauses

    def add(self, block: NotingBlock, results: Iterable[str]) -> None:
        rules, waiting, seen = self.edition.rules, list(results), set()
        while waiting:
            if (name := waiting.pop()) in seen:
                continue
            seen.add(name)
            if name not in rules:
                self.used.add(name)
                continue
            is_given, gaps = every(block.is_given(name)), block.value(name).gaps
            if not is_given:
                waiting += block.reads[name]
            if (is_given and rules[name].parts) or (gaps is not None and every(states(gaps) == State.MISSING)):
                continue
            self.used.add(name)
            self._recalled[name] |= {cited.ref: None for cited in block.citations[name] if cited.evidence == "recalled"}
        if self.signatures is not None:
            flags = (name for name, rule in rules.items() if rule.extension)
            self.extensions.update(name for name in flags if some(holds(block.value(name))))

    @property
    def recalled(self) -> list[str]:
        return list(dict.fromkeys(ref for name in self.edition.rules for ref in sorted(self._recalled.get(name, ()))))

    def signoff(self) -> dict[str, list[str]] | None:
        """None if the edition has no sign-off file."""
        if self.signatures is None:
            return None
        return signoff_of(self.edition, self.used, self.extensions, self.signatures)
