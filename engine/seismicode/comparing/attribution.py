"""From one edition's value to another's, by one substitution at a time.

The attribution starts with the old edition's rules and inputs. It takes over the new edition's inputs, and
then the new edition's values, each after those that it is computed from. A value moves at its own
turn only if its own rule or table differs, since all that it reads has already been taken over.
The last value taken over is the one to explain, so the steps add up to the whole change.

An input acts only through the values that read it in both editions. Any other value that it would move is held
until its own turn, or that of the rule that ceases to read it.
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import NamedTuple

from ..editions.model import Edition, Rule
from ..evaluator.checks import STATUSES, status_of
from ..evaluator.result import Result
from ..evaluator.trace import Item, Trace
from ..files.phrases import listed
from ..language.arrays import FLOAT_ERROR, Gap, State
from ..language.quantities import expressed_in
from ..language.syntax import Call, Name, reads
from .comparison import same
from .effects import moved
from .hybrid import agree, alike, carried, fits, hybrid, peer_pairs, same_value
from .matching import changed_parts, governing_steps

Outcome = list[float | bool | str | State]
_UNKNOWN = (State.MISSING, State.REFUSED, "not_checked")


class Substitution(NamedTuple):
    """One change. `kind` is input, route (given in one edition and computed in the other), table or rule.

    `given` and `fixed` are what had been taken over before it.
    """

    kind: str
    title: str
    names: tuple[str, ...]
    before: Trace
    after: Trace
    given: frozenset[str]
    fixed: frozenset[str]


class Stage(NamedTuple):
    """Substitutions with an outcome on either side. There are several only where the states between have none."""

    substitutions: list[Substitution]
    before: Outcome
    after: Outcome

    @property
    def traces(self) -> tuple[Trace, Trace]:
        return self.substitutions[0].before, self.substitutions[-1].after

    @property
    def names(self) -> set[str]:
        return {name for substitution in self.substitutions for name in substitution.names}

    @property
    def title(self) -> str:
        first, *others = dict.fromkeys(substitution.title for substitution in self.substitutions)
        return f"{first}, together with {listed(map(in_a_sentence, others))}" if others else first


class Share(NamedTuple):
    """The stages under one title, and their effect at each entry (None where that is not a number)."""

    title: str
    stages: list[Stage]
    change: list[float | None]


def in_a_sentence(title: str) -> str:
    return title[0].lower() + title[1:] if title.split()[0][1:].islower() else title


def _finite(item: object) -> bool:
    return isinstance(item, float) and math.isfinite(item)


def comparable(old: Result, new: Result, name: str) -> bool:
    ours, theirs = old.rules.rules.get(name), new.rules.rules.get(name)
    return ours is not None and theirs is not None and alike(ours, theirs)


class Attribution:
    """`entries` names those that both editions have; a single value, and a check, has the one entry ""."""

    def __init__(self, old: Result, new: Result, name: str) -> None:
        self.old, self.new, self.name = old.trace, new.trace, name
        self.rule, self.units = new.rules.rules[name], new.units
        self.unit = self.rule.domain.unit_in(new.units)
        self.is_check = self.rule.section == "checks"
        ours = set(self.old.entry_names(self.rule.per))
        self.entries = [""] if self.is_check else [e for e in self.new.entry_names(self.rule.per) if e in ours]
        self.start, self.end = self.outcome(self.old), self.outcome(self.new)
        self.counted = [_finite(a) and _finite(b) for a, b in zip(self.start, self.end, strict=True)]
        self.numeric = any(self.counted)
        self.pairs = peer_pairs(self.old, self.new)
        self.written = {name for pair in self.pairs for trace in pair for name in trace.given}
        self.titles = _titles(old.rules) | _titles(new.rules)
        self.inputs = self._inputs()
        self.held = self._held({name for _, names, _ in self.inputs for name in names})
        self.stages = list(self._stages()) if self.numeric or not same(self.start, self.end) else []

    def between(self, given: frozenset[str], fixed: frozenset[str]) -> Trace:
        """The old edition, with these inputs and these values of the new one."""
        return hybrid(self.old, self.new, given, fixed, self.held)

    def _held(self, inputs: set[str]) -> frozenset[str]:
        """The old edition's values that read one of these inputs, on which the new edition's do not depend."""
        edition, held = self.old.edition, set()
        for name in edition.upstream(self.name) | {self.name}:
            for ours, theirs in self.pairs:
                read = inputs.intersection(edition.rules[name].needs)
                if dropped := read and read - _computed_from(theirs, name):
                    ours.value(name)
                    if not dropped.isdisjoint(ours.reads[name]):
                        held.add(name)
        return frozenset(held)

    def outcome(self, trace: Trace) -> Outcome:
        items = trace.items_of(self.name)
        if self.is_check:
            return [min(map(status_of, items), key=STATUSES.index)]
        found = dict(zip(trace.entry_names(self.rule.per), items, strict=True))
        return [self._reported(found.get(entry, Gap(State.MISSING))) for entry in self.entries]

    def _reported(self, item: Item) -> float | bool | str | State:
        if isinstance(item, Gap):
            return item.state
        return expressed_in(item, self.unit) if isinstance(item, float) else item

    def usable(self, outcome: Outcome) -> bool:
        if self.numeric:
            return all(_finite(item) for item, counted in zip(outcome, self.counted, strict=True) if counted)
        return self.known(outcome)

    def known(self, outcome: Outcome) -> bool:
        """Whether it lacks no input that the two editions have."""
        return all(
            same(item, first) or same(item, last) or not any(same(item, unknown) for unknown in _UNKNOWN)
            for item, first, last in zip(outcome, self.start, self.end, strict=True)
        )

    def difference(self, before: Outcome, after: Outcome) -> list[float | None]:
        both = zip(before, after, self.counted, strict=True)
        return [float(b) - float(a) if counted else None for a, b, counted in both]

    def shares(self) -> list[Share]:
        """The stages by title, in the order that they were first met, without those that come to nothing."""
        grouped: dict[str, list[Stage]] = {}
        for stage in self.stages:
            if not self.is_noise(self.difference(stage.before, stage.after)):
                grouped.setdefault(stage.title, []).append(stage)
        shares = []
        for title, stages in grouped.items():
            columns = zip(*(self.difference(stage.before, stage.after) for stage in stages), strict=True)
            change = [None if column[0] is None else math.fsum(column) for column in columns]
            if not self.is_noise(change):
                shares.append(Share(title, stages, change))
        return shares

    def is_noise(self, change: list[float | None]) -> bool:
        return all(
            item is None or abs(item) <= FLOAT_ERROR * max(abs(float(first)), abs(float(last)))
            for item, first, last in zip(change, self.start, self.end, strict=True)
        )

    def _stages(self) -> Iterator[Stage]:
        waiting: list[Substitution] = []
        before = self.start
        for substitution in self._substitutions():
            waiting.append(substitution)
            if self.usable(after := self.outcome(substitution.after)):
                yield Stage(waiting, before, after)
                waiting, before = [], after

    def _substitutions(self) -> Iterator[Substitution]:
        new = self.new
        state, given, fixed = self.old, frozenset[str](), frozenset[str]()
        inputs = [(title, names, withdrawn, True) for title, names, withdrawn in self.inputs]
        for title, names, withdrawn, first_try in inputs:
            after = self.between(given.union(names), fixed)
            if not first_try or self.known(self.outcome(after)):
                yield Substitution("input", title, names, state, after, given, fixed)
                state, given = after, given.union(names)
            elif not withdrawn:  # it calls for values that come later, so it goes last, next to them
                inputs.append((title, names, withdrawn, False))
            # A withdrawn input that the old rules cannot do without stays, until nothing reads it.
        for name in self._values():
            last = name == self.name
            if last or fits(name, state, new):
                pairs = peer_pairs(state, new)
                rerouted = any((name in a.given) != (name in b.given) for a, b in pairs)
                if last:
                    differs = not same(self.outcome(state), self.end)
                else:
                    differs = rerouted or any(self._matters(name, a) and not same_value(name, a, b) for a, b in pairs)
                if differs:
                    after = new if last else self.between(given | {name}, fixed | {name})
                    yield Substitution(*self._label(name, state, rerouted), (name,), state, after, given, fixed)
                    state = after
                given, fixed = given | {name}, fixed | {name}

    def _matters(self, name: str, trace: Trace) -> bool:
        """A value that was not read cannot move a number. A category's causes are sought more widely."""
        return name in trace.values or not self.numeric

    def _inputs(self) -> list[tuple[str, tuple[str, ...], bool]]:
        """What the building's file gives the two editions differently: (title, names, whether they are withdrawn)."""
        old, new, pairs = self.old, self.new, self.pairs
        groups: dict[tuple[str, bool], list[str]] = {}
        for name, listing in new.edition.lists.items():
            shared = name in old.edition.lists and not listing.rows_of and not old.edition.lists[name].rows_of
            if shared and any(a.entries.get(name) != b.entries.get(name) for a, b in pairs):
                groups.setdefault((self._title("inputs", name), name not in new.entries), []).append(name)
        for name in new.edition.rules:
            if name in self.written and any(_is_other_input(name, a, b) for a, b in pairs):
                withdrawn = not any(name in b.given for _, b in pairs)
                groups.setdefault((self._title("inputs", name), withdrawn), []).append(name)
        found = [(title, tuple(names), withdrawn) for (title, withdrawn), names in groups.items()]
        return sorted(found, key=lambda group: group[2])

    def _values(self) -> list[str]:
        """The values that the new edition used or was given, in its order, but each after those that it reads.

        A hidden rule has no turn of its own: it counts as part of the rule that reads it.
        """
        rules, pairs = self.new.edition.rules, self.pairs
        used = {name for _, trace in pairs if self.name in trace.values for name in trace.used_by([self.name])}
        wanted = used | {name for name in self.new.given if name in self.old.edition.rules and rules[name].parts}
        if dropped := [name for name in self.written - wanted if name in rules and rules[name].parts]:
            asked = {name for reader in used for name in _asked_after(rules[reader])}
            wanted |= {name for name in dropped if name in asked and not self.new.is_missing(name)}
        ordered: dict[str, None] = {}

        def add(name: str) -> None:
            if name not in ordered:
                for other in rules[name].needs:
                    if any(other in trace.reads.get(name, ()) for _, trace in pairs):
                        add(other)
                ordered[name] = None

        for name in rules:
            if name in wanted:
                add(name)
        shown = (n for n in ordered if n in wanted and (rules[n].show != "hidden" or n in self.written))
        return [*(name for name in shown if name != self.name), self.name]

    def _title(self, section: str, name: str) -> str:
        return self.titles.get((section, name), f"Given {self._words(name)}")

    def _words(self, name: str) -> str:
        """A name, or the title of one that has underscores."""
        edition = self.new.edition
        return in_a_sentence((edition.rules.get(name) or edition.lists[name]).title) if "_" in name else name

    def _label(self, name: str, state: Trace, rerouted: bool) -> tuple[str, str]:
        """The kind and title of the substitution that takes over one value."""
        if rerouted and any(trace.edition.rules[name].parts for trace in (state, self.new)):
            return "route", self._title("routes", name)
        if rerouted or self.new.all_given(name):
            return "input", self._title("inputs", name)
        changed = [part for pair in changed_parts(name, state, self.new) for part in pair[::-1] if part]
        governing = [step.part for trace in (self.new, state) for step in governing_steps(trace, name)]
        tabulated = not changed and len({part.name for part in governing}) == 1 and self.new.look_ups[name]
        chosen = [part for part in governing if part.role == "case" and part.when]
        keys = [*(f"{name}.{part.name}" for part in changed or chosen), name]
        hidden = [other for other in self.new.reads[name] if self.new.edition.rules[other].show == "hidden"]
        keys += [] if changed else moved(hidden, state, self.new)
        title = next((self.titles["rules", key] for key in keys if ("rules", key) in self.titles), "")
        if tabulated:
            return "table", title or f"Tabulated {self._words(name)}"
        return "rule", title or f"{'Rule for' if governing else 'Default'} {self._words(name)}"


def _computed_from(trace: Trace, name: str) -> set[str]:
    """All that a value can depend on, short of what lies behind the values that are given."""
    rules, found, waiting = trace.edition.rules, set[str](), [name]
    while waiting:
        if (current := waiting.pop()) in rules and not trace.all_given(current):
            waiting += set(rules[current].needs) - found
            found.update(rules[current].needs)
    return found


def _is_other_input(name: str, old: Trace, new: Trace) -> bool:
    """Whether a value was given differently. One that an edition computes in its place has its turn later."""
    if not fits(name, old, new):
        return False
    ours, theirs = old.given.get(name), new.given.get(name)
    if ours is not None and theirs is not None:
        return not agree(ours, carried(theirs, old.edition.rules[name].per, new, old))
    return ours is not theirs and not old.edition.rules[name].parts and not new.edition.rules[name].parts


def _asked_after(rule: Rule) -> list[str]:
    """The values of which a rule asks whether they were given."""
    nodes = [node for expression in rule.expressions() for node in reads(expression.tree)]
    tests = [node for node in nodes if isinstance(node, Call) and node.name == "given"]
    return [arg.id for test in tests for arg in test.args if isinstance(arg, Name)]


def _titles(edition: Edition) -> dict[tuple[str, str], str]:
    """The headings that the edition's data puts causes under, by (inputs, routes or rules) and name."""
    return {
        (section, name): str(title)
        for title, sections in edition.settings.get("why", {}).items()
        for section, names in sections.items()
        for name in names
    }
