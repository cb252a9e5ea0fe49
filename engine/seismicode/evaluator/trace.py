"""An evaluation of one building that remembers its working."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator
from itertools import groupby
from typing import Any, NamedTuple

from ..editions.evidence import Citation
from ..editions.model import Edition, Part, Rule
from ..editions.tables import Record, Table
from ..files.phrases import listed
from ..language.arrays import GAPS, LABELS, Array, Gap, State, Values, lowered, raised
from ..language.domains import format_value
from ..language.syntax import Call, Name, Node
from ..language.templates import fill_template
from .evaluation import Evaluation

Item = float | bool | str | Gap
Shown = dict[str, tuple[Rule, Values]]  # for a message: what each {name} stands for, and the rule that gives its unit


class Step(NamedTuple):
    """A case that was tried, or a bound. `sets` is where it gave the value that stood after it."""

    part: Part
    applies: Array
    values: Values | None
    sets: Array


class LookUp(NamedTuple):
    table: Table
    record: Record
    columns: tuple[str, ...]  # two when the value lies between them
    part: int  # the position, among its rule's steps, of the step that made it

    @property
    def amendments(self) -> list[str]:
        """What the cells that were read cite beside their table."""
        return self.table.amendments(self.record.cells[column] for column in self.columns)


class Trace(Evaluation):
    def __init__(self, edition: Edition, given: dict[str, Values], entries: dict[str, list[str]] | None = None) -> None:
        super().__init__(edition, given, entries)
        self.steps: dict[str, list[Step]] = defaultdict(list)
        self.reads: dict[str, dict[str, None]] = defaultdict(dict)
        self.look_ups: dict[str, list[LookUp]] = defaultdict(list)
        self._working_on = [""]
        self._items: dict[str, list[Item]] = {}

    def get(self, name: str) -> Values:
        self.reads[self._working_on[-1]][name] = None
        return super().get(name)

    def by_rule(self, rule: Rule) -> Values:
        self.steps[rule.name], self.look_ups[rule.name] = [], []
        self._working_on.append(rule.name)
        try:
            return super().by_rule(rule)
        finally:
            self._working_on.pop()

    def resolve(self, rule: Rule) -> None:
        self._working_on.append("")  # what its refusals read is no part of any value's working
        try:
            super().resolve(rule)
        finally:
            self._working_on.pop()

    def note(self, rule: Rule, part: Part, applies: Array, values: Values | None, met: Array | None = None) -> None:
        sets = applies
        if met is not None and values is not None:
            sets = applies & (met > raised(values.data) if part.role == "at_most" else met < lowered(values.data))
        self.steps[rule.name].append(Step(part, applies, values, sets))

    def look_up(self, table: str, operands: list[Values], column: str) -> Values:
        source, owner = self.edition.tables[table], self._working_on[-1]
        values, rows, columns = source.look_up(operands, column)
        if any(operand.gaps is not None and operand.gaps.all() for operand in operands):
            return values
        for row, read in source.cells_read(operands, column, rows, columns).items():
            self.look_ups[owner].append(LookUp(source, source.records[row], tuple(read), len(self.steps[owner])))
        return values

    def flat(self, array: Array, per: tuple[str, ...]) -> Array:
        """An item for each entry of the lists in `per`."""
        return self.by_entry(array, per).ravel()

    def items(self, values: Values, kind: str, per: tuple[str, ...] = ()) -> list[Item]:
        """Plain values in the evaluator's units, with a Gap in place of each that is lacking."""
        data: list[Any] = self.flat(values.data, per).tolist()
        if kind in ("label", "set", "text"):
            data = [LABELS.items[code] for code in data]
        if values.gaps is None:
            return data
        gaps = self.flat(values.gaps, per).tolist()
        return [GAPS.items[gap] if gap else item for item, gap in zip(data, gaps, strict=True)]

    def items_of(self, name: str) -> list[Item]:
        if name not in self._items:
            rule = self.edition.rules[name]
            self._items[name] = self.items(self.value(name), rule.domain.kind, rule.per)
        return self._items[name]

    def is_missing(self, name: str) -> bool:
        """Whether a value lacks inputs at every entry."""
        return all(isinstance(item, Gap) and item.state == State.MISSING for item in self.items_of(name))

    def lacking(self, name: str) -> list[str]:
        """The lists and inputs that a value lacks, in the edition's order."""
        names = {absent for item in self.items_of(name) if isinstance(item, Gap) for absent in item.names}
        return list(names) if len(names) < 2 else [n for n in (*self.edition.lists, *self.edition.rules) if n in names]

    def given_at(self, rule: Rule) -> list[bool]:
        given: list[bool] = self.flat(self.is_given(rule.name), rule.per).tolist()
        return given

    def all_given(self, name: str) -> bool:
        return name in self.given and all(self.given_at(self.edition.rules[name]))

    def governing(self, rule: Rule) -> list[Step | None]:
        """For each entry, the case or bound that set the rule's value."""
        found: list[Step | None] = [None] * len(self.given_at(rule))
        for step in self.steps[rule.name]:
            for position, sets in enumerate(self.flat(step.sets, rule.per).tolist()):
                if sets and ((earlier := found[position]) is None or earlier.part.role != "not_applicable"):
                    found[position] = step
        return found

    def ref(self, rule: Rule, step: Step | None) -> str:
        """The clause of a step, or of the whole rule, and any amendment whose table cell governs it."""
        clause = step.part.citation.ref if step else rule.citation.ref
        return ", per ".join([clause, *self.amendments(rule, step)])

    def amendments(self, rule: Rule, step: Step | None) -> list[str]:
        return list(dict.fromkeys(self._amendments(rule, step, {rule.name})))

    def _amendments(self, rule: Rule, step: Step | None, seen: set[str]) -> Iterator[str]:
        steps = self.steps[rule.name]
        for look_up in self.look_ups[rule.name]:
            if step is None or (look_up.part < len(steps) and steps[look_up.part] is step):
                yield from look_up.amendments
        for name in self._governing_values(rule, step):
            if name not in seen and not self.all_given(name):
                seen.add(name)
                other = self.edition.rules[name]
                for own in {id(own): own for own in self.governing(other)}.values():
                    yield from self._amendments(other, own, seen)

    def _governing_values(self, rule: Rule, step: Step | None) -> list[str]:
        """The values whose cells a step answers for: a check's limit, a value passed on, and hidden numbers."""
        if not self.edition.is_amended:
            return []
        read = self.reads[rule.name]
        if step is None:  # no case could be decided, so it is whichever value has the same gap
            gaps = {item for item in self.items_of(rule.name) if isinstance(item, Gap)}
            return [name for name in read if not gaps.isdisjoint(self.items_of(name))]
        formula, when = step.part.formula, step.part.when
        if formula is None or step.values is None:
            return []
        if rule.section == "checks":
            compared = formula.reads or (when.reads if when else ())
            return [name for name in compared if name in read]
        outcome = self.items(step.values, rule.domain.kind, rule.per)
        passed_on = [
            name for name in _alternatives(formula.tree) if name in read and set(outcome) & set(self.items_of(name))
        ]
        hidden = [name for name in formula.reads if name in read and self.edition.rules[name].show == "hidden"]
        return passed_on + [name for name in hidden if self.edition.rules[name].domain.kind == "number"]

    def used_by(self, names: Iterable[str]) -> list[str]:
        """These values and all that they were computed from, in the edition's order."""
        used: set[str] = set()
        waiting = list(names)
        while waiting:
            if (name := waiting.pop()) not in used:
                used.add(name)
                if not self.all_given(name):
                    waiting += self.reads[name]
        return [name for name in self.edition.rules if name in used]

    def provisions(self, name: str) -> dict[str, Citation]:
        """The provisions that a value's own rule applied, by rule.part or by table."""
        if self.all_given(name):
            return {}
        found = {f"{name}.{step.part.name}": step.part.citation for step in self.steps[name] if step.applies.any()}
        for look_up in self.look_ups[name]:
            citation = look_up.table.citation
            if any(look_up.record.cells[column].origin == look_up.table.origin for column in look_up.columns):
                found[look_up.table.name] = citation._replace(evidence=look_up.record.evidence or citation.evidence)
        return found

    def recalled(self, names: set[str]) -> list[str]:
        """The clauses of the provisions that these values applied and that are only recalled."""
        citations = [c for name in self.edition.rules if name in names for c in self.provisions(name).values()]
        return list(dict.fromkeys(citation.ref for citation in citations if citation.evidence == "recalled"))

    def fill_in(
        self, text: str, system: str, position: int = 0, per: tuple[str, ...] = (), shown: Shown | None = None
    ) -> str:
        """A message with each {name} replaced by its value, or by one of `shown`, at one entry of `per`."""

        def words_for(name: str) -> str:
            rule, values = shown[name] if shown else (self.edition.rules[name], self.quotable(name))
            item = self.items(values, rule.domain.kind, rule.per)[position if rule.per == per else 0]
            return name if isinstance(item, Gap) else format_value(item, rule.domain, system)

        return fill_template(text, words_for)

    def entries_text(self, per: tuple[str, ...], positions: list[int]) -> str:
        """Names these positions of `flat`. Four or more in a row are given by their ends."""
        names, parts = self.entry_names(per), []
        for _, group in groupby(enumerate(positions), lambda pair: pair[1] - pair[0]):
            run = [names[position] for _, position in group]
            parts += run if len(run) < 4 else [f"{run[0]} to {run[-1]}"]
        return listed(parts)


def _alternatives(node: Node) -> list[str]:
    """The values of which a formula gives one as it is."""
    if isinstance(node, Call) and node.name in ("min", "max", "if"):
        return [name for arg in node.args for name in _alternatives(arg)]
    return [node.id] if isinstance(node, Name) else []


def traces_together(
    edition: Edition, directions: Iterable[tuple[dict[str, Values], dict[str, list[str]]]]
) -> list[Trace]:
    """A trace for each direction's given values and entries. Each knows the others, for everywhere()."""
    traces = [Trace(edition, given, entries) for given, entries in directions]
    for trace in traces:
        trace.peers = [*traces]
    return traces
