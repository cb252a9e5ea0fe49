"""An evaluation of one building that remembers its working."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable
from itertools import groupby
from typing import NamedTuple

import numpy as np

from .arrays import GAPS, LABELS, NOT_GIVEN, Array, Gap, State, Values, lowered, raised
from .domains import format_value
from .errors import listed
from .evaluation import Evaluation
from .loading import PLACEHOLDER
from .model import Citation, Edition, Part, Rule
from .tables import Record, Table

Item = float | bool | str | Gap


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

    def note(self, rule: Rule, part: Part, applies: Array, values: Values | None, met: Array | None = None) -> None:
        sets = applies
        if met is not None and values is not None:
            sets = applies & (met > raised(values.data) if part.role == "at_most" else met < lowered(values.data))
        self.steps[rule.name].append(Step(part, applies, values, sets))

    def look_up(self, table: Table, operands: list[Values], column: str) -> Values:
        values, rows, columns = table.look_up(operands, column)
        names, owner = list(table.domains), self._working_on[-1]
        if not any(operand.gaps is not None and operand.gaps.all() for operand in operands):
            for row, across in dict.fromkeys(
                zip(*(a.ravel() for a in np.broadcast_arrays(rows, columns)), strict=True)
            ):
                if row >= 0 and across >= 0:
                    axis, x = table.columns, operands[-1].data
                    between = axis and axis.points and (x > raised(np.array(axis.points[across]))).any()
                    following = (
                        [i for i in axis.order if axis.points[i] > axis.points[across]] if axis and between else []
                    )
                    used = (column,) if column else tuple(names[i] for i in [across, *following[:1]])
                    self.look_ups[owner].append(LookUp(table, table.records[row], used, len(self.steps[owner])))
        return values

    def flat(self, array: Array, per: tuple[str, ...]) -> Array:
        """An array with one item for each entry of the lists in `per`; with two lists, the first runs slowest."""
        per = tuple(listing for listing in per if listing in self.entries)
        if len(per) < 2:
            count = len(self.entries[per[0]]) if per else 1
            return array.ravel() if array.size != 1 or count == 1 else array.repeat(count)
        for listing in per:
            array = self.spread(Values(array), listing).data
        return np.moveaxis(array, [self.dimension(listing) for listing in per], range(len(per))).ravel()

    def items(self, values: Values, kind: str, per: tuple[str, ...] = ()) -> list[Item]:
        """Plain values in the evaluator's units, with a Gap in place of each that is lacking."""
        data = self.flat(values.data, per).tolist()
        if kind in ("label", "set", "text"):
            data = [LABELS.items[code] for code in data]
        if values.gaps is None:
            return data  # type: ignore[no-any-return]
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
        values = self.given.get(rule.name)
        present = np.array([values is not None]) if values is None or values.gaps is None else values.gaps != NOT_GIVEN
        return self.flat(present, rule.per).tolist()  # type: ignore[no-any-return]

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

    def amendments(self, look_up: LookUp) -> list[str]:
        """The overlays that wrote the cells that were read."""
        origins = dict.fromkeys(look_up.record.cells[column].origin for column in look_up.columns)
        return [origin for origin in origins if origin != look_up.table.origin]

    def ref(self, rule: Rule, step: Step) -> str:
        position = next(i for i, other in enumerate(self.steps[rule.name]) if other is step)
        look_ups = [look_up for look_up in self.look_ups[rule.name] if look_up.part == position]
        overlays = dict.fromkeys(origin for look_up in look_ups for origin in self.amendments(look_up))
        return ", per ".join([step.part.citation.ref, *overlays])

    def used_by(self, names: Iterable[str]) -> list[str]:
        """These values and all that they were computed from, in the edition's order."""
        used: set[str] = set()
        waiting = list(names)
        while waiting:
            if (name := waiting.pop()) not in used:
                used.add(name)
                waiting += [] if self.all_given(name) else self.reads[name]
        return [name for name in self.edition.rules if name in used]

    def provisions(self, name: str) -> dict[str, Citation]:
        """The provisions that a value's own rule applied, by rule.part or by table."""
        if self.all_given(name):
            return {}
        found = {f"{name}.{step.part.name}": step.part.citation for step in self.steps[name] if step.applies.any()}
        for look_up in self.look_ups[name]:
            citation = look_up.table.citation
            if len(self.amendments(look_up)) < len(look_up.columns):
                found[look_up.table.name] = citation._replace(evidence=look_up.record.evidence or citation.evidence)
        return found

    def recalled(self, names: set[str]) -> list[str]:
        """The clauses of the provisions that these values applied and that are only recalled."""
        citations = [c for name in self.edition.rules if name in names for c in self.provisions(name).values()]
        return list(dict.fromkeys(citation.ref for citation in citations if citation.evidence == "recalled"))

    def fill_in(self, text: str, system: str, position: int = 0, per: tuple[str, ...] = ()) -> str:
        """A message with each {name} replaced by its value, at one entry of `per`."""

        def value(name: str) -> str:
            rule = self.edition.rules[name]
            item = self.items_of(name)[position if rule.per == per else 0]
            return name if isinstance(item, Gap) else format_value(item, rule.domain, system)

        return PLACEHOLDER.sub(lambda match: value(match[1]), text)

    def entries_text(self, per: tuple[str, ...], positions: list[int]) -> str:
        """Names these positions of `flat`. Four or more in a row are given by their ends."""
        names, parts = self.entry_names(per), []
        for _, group in groupby(enumerate(positions), lambda pair: pair[1] - pair[0]):
            run = [names[position] for _, position in group]
            parts += run if len(run) < 4 else [f"{run[0]} to {run[-1]}"]
        return listed(parts)

    def entry_names(self, per: tuple[str, ...]) -> list[str]:
        """What to call each position of `flat`: "level Roof"."""
        names = [""]
        for listing in (listing for listing in per if listing in self.entries):
            item = self.edition.lists[listing].item
            names = [f"{outer}, {item} {name}".lstrip(", ") for outer in names for name in self.entries[listing]]
        return names
