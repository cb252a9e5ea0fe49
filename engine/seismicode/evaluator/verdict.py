"""The verdict on a block of buildings: which values each reports, which have no answer, and which notices apply.

It is decided here alone, on arrays. One building is a block of one.
"""

from __future__ import annotations

from collections.abc import Collection, Iterator, Sequence
from functools import cached_property
from typing import Any

from ..editions.model import NoticeRule, Rule
from ..editions.scope import kinds_of
from ..files.faults import Kind
from ..files.phrases import listed, suggest
from ..files.remedies import Action, Remedy
from ..language.arrays import (
    FALSE,
    GAPS,
    TRUE,
    Array,
    State,
    Values,
    at_any_entry,
    codes_in,
    every,
    holds,
    label_ranks,
    only_where,
    some,
    states,
)
from .checks import NOT_CHECKED, overall_statuses
from .doubts import doubts_about
from .evaluation import Evaluation
from .findings import Finding, missing_fault
from .usage import Usage

LEVELS = ("warning", "info", "not_checked")  # of the notices that stand beside an answer


class Verdict:
    """With `only`, those values and curves alone are asked for; with none, all that the inputs allow.

    `system` is that of the units in messages.
    """

    def __init__(self, evaluation: Evaluation, only: Sequence[str], system: str) -> None:
        self.evaluation, self.edition, self.only, self.system = evaluation, evaluation.edition, only, system
        self._asked = {self.edition.curves[name].y if name in self.edition.curves else name for name in only}
        parts: dict[str, Any] = self.edition.settings.get("parts", {})
        rules, main = self.edition.rules, parts.get("main", {})  # an overlay may have removed what the setting names
        self._of_parts = [main[listing] for listing in evaluation.entries if main.get(listing) in rules]
        self._parts_alone = FALSE.data  # where only the parts are described, and not the whole
        if self._of_parts and parts.get("alone") in rules:
            self._parts_alone = holds(evaluation.value(parts["alone"]))

    @cached_property
    def _kept_with_parts(self) -> set[str]:
        """What concerns parts that are described alone: their topics, and the values behind them."""
        rules = self.edition.rules
        names = [*self._of_parts, *rules.keys() & self.edition.settings["parts"].get("keep", ())]
        topics = {rules[name].topic for name in self._of_parts}
        return {*names, *self.edition.upstream(*names), *(name for name in rules if rules[name].topic in topics)}

    def concerns(self, name: str) -> Array:
        """Where a value is for the kind of thing that is described."""
        if (kinds := kinds_of(self.edition, name)) is None:
            return TRUE.data
        kind = self.evaluation.value(self.edition.settings["scope"]["by"])
        return holds(Values(label_ranks(tuple(kinds)).take(kind.data, mode="clip") >= 0, kind.gaps))

    def is_wanted(self, name: str) -> Array:
        """Where a value or check is reported, if it can be computed."""
        rule = self.edition.rules[name]
        if self.only:
            return TRUE.data if name in self._asked else FALSE.data
        if rule.show == "hidden":
            return FALSE.data
        wanted = self.concerns(name)
        if rule.only_with:
            wanted = wanted & (self._is_present(rule.only_with) | at_any_entry(self.evaluation.is_given(name)))
        if "scope" in self.edition.settings and some(wanted):
            wanted = wanted & self._is_other_than(State.NOT_APPLICABLE, name)
        if some(self._parts_alone & wanted) and name not in self._kept_with_parts:
            asked_for = rule.only_with or name in self.evaluation.given
            wanted = wanted & (~self._parts_alone | (self._is_other_than(State.MISSING, name) & bool(asked_for)))
        return wanted

    def is_result(self, name: str) -> Array:
        """Where a value is reported, or a check is decided."""
        rule, wanted = self.edition.rules[name], self.is_wanted(name)
        if not some(wanted):
            return wanted
        if rule.section == "checks":
            decided: Array = overall_statuses(self.evaluation.value(name)) != NOT_CHECKED
            return wanted & decided
        if rule.per and not rule.parts and not self.only:  # the unstated default of a list's field is left out
            wanted = wanted & at_any_entry(self.evaluation.is_given(name))
        return wanted & self._is_other_than(State.MISSING, name)

    def _is_other_than(self, state: State, name: str) -> Array:
        gaps = self.evaluation.value(name).gaps
        return TRUE.data if gaps is None else at_any_entry(states(gaps) != state)

    def _is_present(self, name: str) -> Array:
        """Where a list is there, a flag is true, or another value lacks no input."""
        if name in self.edition.lists:
            return TRUE.data if name in self.evaluation.entries else FALSE.data
        if self.edition.rules[name].domain.kind == "flag":
            return at_any_entry(holds(self.evaluation.value(name)))
        return self._is_other_than(State.MISSING, name)

    def faults(self, drawn: Collection[str] = (), spared: Collection[str] = ()) -> Iterator[Finding]:
        """A refusal anywhere is a fault. So is any other gap in what is required, unless it is not applicable.

        `drawn` has the curves that have points; any other needs its y value. A fault with no text is one that the
        reader of the input has reported already. `spared` has values that the caller has no place for.
        """
        rules, curves = self.edition.rules, self.edition.curves
        main = self._of_parts if every(self._parts_alone) else (*self.edition.main, *self._of_parts)
        required = [] if self.only else [name for name in rules if name in main]
        for name in self.only:
            if name in curves:
                required += [] if name in drawn else [curves[name].y]
            elif name in rules:
                required.append(name)
            else:
                text = f"{self.edition.id} has no value named {name}.{suggest(name, rules)}"
                yield Finding("error", text, TRUE.data[None], kind=Kind.INVALID)
        tested = {name: at_any_entry(self.evaluation.is_given(name)) for name in self.evaluation.given}
        if not self.only:
            for name in rules:
                if name not in spared:
                    tested[name] = tested.get(name, FALSE.data) | self.is_wanted(name)
        tested |= dict.fromkeys(required, TRUE.data)

        said: dict[int, Array] = {}  # for each gap, the buildings that have been told of it
        lacking: dict[str, dict[str, Array]] = {}  # for each missing input, where each required value needs it
        for name, mask in tested.items():
            if some(mask) and (gaps := only_where(mask, self.evaluation.value(name).gaps)) is not None:
                needed = name in required and rules[name].section != "checks"
                yield from self._gap_faults(rules[name], gaps, needed, said, lacking)
        for name in (*rules, *self.edition.lists):
            if name in lacking:
                yield from self._missing(
                    name, {need: lacking[name][need] for need in required if need in lacking[name]}
                )

    def _gap_faults(
        self, rule: Rule, gaps: Array, needed: bool, said: dict[int, Array], lacking: dict[str, dict[str, Array]]
    ) -> Iterator[Finding]:
        rules, gaps = self.edition.rules, self.evaluation.by_entry(gaps, rule.per)
        partly_given = (gaps == 0).any(0) if rule.complete else FALSE.data
        for code in sorted(codes_in(gaps), key=lambda code: GAPS.items[code].text):
            gap = GAPS.items[code]
            if gap.state == State.REFUSED or (gap.state == State.NOT_PERMITTED and needed):
                where = (gaps == code) & ~said.get(code, FALSE.data)
                said[code] = said.get(code, FALSE.data) | where.any(0)
                if some(where):
                    yield Finding("error", gap.text, where, rule.per, gap.at, gap.ref, kind=Kind.REFUSED)
            elif gap.state == State.MISSING and (needed or some(partly_given)):
                yield from self._left_out(rule, (gaps == code) & partly_given, ", though others have")
                if needed and some(where := (gaps == code).any(0) & ~partly_given):
                    for absent in gap.names:
                        if rule.name in self._of_parts and absent in rules and rules[absent].per == rule.per:
                            yield from self._left_out(rules[absent], gaps == code, "")
                        else:
                            needs = lacking.setdefault(absent, {})
                            needs[rule.name] = needs.get(rule.name, FALSE.data) | where

    def _left_out(self, rule: Rule, where: Array, remark: str) -> Iterator[Finding]:
        """For each entry that lacks a value which it must have."""
        if some(where):
            remedy = Remedy(Action.FOLLOW_HINT, rule.name, detail=rule.hint or "Add it.")
            text = f"has no {rule.key}{remark}."
            yield Finding("error", text, where, rule.per, rule.name, remedies=(remedy,), kind=Kind.INCOMPLETE)

    def _missing(self, name: str, needs: dict[str, Array]) -> Iterator[Finding]:
        for purposes, where in _combinations(needs):
            fault = missing_fault(self.edition, name, purposes)
            yield Finding("error", fault.statement, where[None], subject=name, remedies=fault.remedies, kind=fault.kind)

    def notices(self, levels: Collection[str], layers: dict[str, int]) -> Iterator[Finding]:
        """The edition's notices of these levels, then doubts about what was given. `layers` is as in Inputs."""
        usage = Usage(self.evaluation, self.is_result)
        rules, given = self.edition.rules, self.evaluation.given
        asked = self._asked & rules.keys()
        reached = asked | self.edition.upstream(*asked) if self.only else rules.keys()
        for notice in self.edition.notices.values():
            if notice.level in levels and not reached.isdisjoint(notice.about):
                yield from self._notice(notice, usage)
        yield from self._out_of_scope()
        for name in rules:
            if name in given and name in reached:
                for doubt in doubts_about(self.evaluation, rules[name], self.system, layers):
                    if some(where := doubt.where & usage.of(name)):
                        yield doubt._replace(where=where)

    def _notice(self, notice: NoticeRule, usage: Usage) -> Iterator[Finding]:
        """It applies where its condition holds, and it is about a check that is reported or a value that is used."""
        if all(map(self._has_no_entries, notice.about)):
            return
        per = tuple(sorted(notice.when.type.per))
        where = holds(self.evaluation.evaluate(notice.when.run))
        if not some(where):
            return
        matters = FALSE.data
        for name in notice.about:
            matters = matters | (usage.of(name) & self._is_other_than(State.MISSING, name))
            if self.edition.rules[name].section == "checks":
                matters = matters | self.is_wanted(name)
        if some(where := self.evaluation.by_entry(where, per) & matters):
            yield Finding(notice.level, notice.text, where, per, notice.name, notice.citation.ref, notice.advice)

    def _has_no_entries(self, name: str) -> bool:
        """Whether a value runs along a list that is not there. A check that does is still reported, as not made."""
        rule = self.edition.rules[name]
        absent = any(listing not in self.evaluation.entries for listing in rule.per)
        return absent and not (rule.section == "checks" and some(self.is_wanted(name)))

    def _out_of_scope(self) -> Iterator[Finding]:
        """Values that were given, but are for another kind of thing."""
        if "scope" in self.edition.settings:
            by, evaluation = self.edition.settings["scope"]["by"], self.evaluation
            given = [name for name in self.edition.rules if name in evaluation.given]
            idle = {name: at_any_entry(evaluation.is_given(name)) & ~self.concerns(name) for name in given}
            for names, where in _combinations(idle):
                yield Finding("warning", f"With {by}: {{{by}}}, there is no use for {listed(names)}.", where[None])


def _combinations(masks: dict[str, Array]) -> list[tuple[list[str], Array]]:
    """Each set of names whose masks hold together for some building, with those buildings."""
    groups: list[tuple[list[str], Array]] = [([], TRUE.data)]
    for name, mask in masks.items():
        halves = [half for names, where in groups for half in (([*names, name], where & mask), (names, where & ~mask))]
        groups = [(names, where) for names, where in halves if some(where)]
    return [(names, where) for names, where in groups if names]
