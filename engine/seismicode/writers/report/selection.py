"""Which values a report works out: its results, and whatever their printed formulas name."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cached_property
from typing import Any

from ...editions.model import Rule
from ...evaluator.result import Result
from ...evaluator.working import explained_names
from ...files.documents import place_of
from ...files.faults import EditionError, Unreadable
from ...language.arrays import Gap, State
from ...language.syntax import Call, Name, Node, parse
from ..display import in_summary
from ..symbols import has_symbol, settings_of
from .model import Step
from .steps import general_steps, worked_steps


def holds(result: Result, setting: dict[str, Any]) -> bool:
    """Whether the `when` of a setting is true. One that has none always holds."""
    try:
        condition = result.rules.compile(parse(setting.get("when", "true")))
        if condition.type.kind != "flag" or condition.type.per:
            raise Unreadable("It must be one condition.")
    except Unreadable as error:
        raise EditionError(f"The report's criterion cannot be read. {error}", place_of(setting, "when")) from None
    return result.trace.items(result.trace.evaluate(condition.run), "flag")[0] is True


def left_out(result: Result) -> set[str]:
    """What the settings keep out of a short report, unless it was given or a formula there names it."""
    settings = settings_of(result.rules).get("leave_out", ())
    given = {name for name in result.inputs.given if not result.rules.rules[name].per}
    return {name for own in settings if holds(result, own) for name in own["values"]} - given


def is_main(result: Result, name: str) -> bool:
    """Whether it is a main result that this building has."""
    return name in result.outputs and result.outputs[name].state != "not_applicable" and in_summary(result, name)


def _named(result: Result, node: Node, is_key: bool = False) -> Iterator[tuple[str, bool]]:
    """Each value that a printed formula names, and whether it is only the key of a look-up."""
    if isinstance(node, Name) and node.id in result.rules.rules:
        yield node.id, is_key
    elif not (isinstance(node, Call) and node.name in ("given", "known")):
        for arg in getattr(node, "args", ()):
            yield from _named(result, arg, isinstance(node, Call) and node.name in result.rules.tables)


class Selection:
    """The steps of one result's report, alone or `compared` with other editions. With `name`, those behind it."""

    def __init__(self, result: Result, full: bool, compared: bool = False, name: str = "") -> None:
        self.result, self.full, self.compared, self.name = result, full, compared, name
        self.steps: dict[str, list[Step]] = {}  # each value after those that it names
        self._seen: set[str] = set()
        self._first_used: dict[str, str] = {}  # the topic of the first formula that names each value
        for root in self._roots():
            self._add(result.rules.rules[root])
        lists = {result.rules.rules[name].per for name in self.steps} - {()}
        for rule in result.rules.rules.values():  # text, such as a combination's number, tells the entries apart
            if not name and rule.name in result.outputs and rule.domain.kind == "text" and rule.per in lists:
                self.steps[rule.name] = []

    def _roots(self) -> list[str]:
        result, rules = self.result, self.result.rules.rules
        if self.name:
            behind = explained_names(result, self.name)
            return [name for name in behind if name == self.name or self._is_telling(rules[name])]
        decided = [name for name, check in result.checks.items() if check.status in ("pass", "fail")]
        if self.full:
            found = [name for name in explained_names(result) if name in decided or self._is_telling(rules[name])]
            return [*found, *self._tested()]
        wanted = {name for name in rules if is_main(result, name)} - left_out(result)
        if self.compared:  # the checks, and the inputs of lists, have tables for all the editions
            wanted -= {*settings_of(result.rules).get("results_only", ())}
        else:
            wanted |= {*decided, *(name for name in result.used if rules[name].per and name in result.inputs.given)}
        return [name for name in rules if name in wanted]

    def _is_telling(self, rule: Rule) -> bool:
        """A helper, a default and a detail that does not apply are shown only where a formula names them."""
        if rule.name in self.result.inputs.given:
            return True
        if rule.show == "hidden" or rule.section != "rules":
            return False
        items = self.result.trace.items_of(rule.name)
        if all(isinstance(item, Gap) and item.state != State.NOT_PERMITTED for item in items):
            return rule.show == "summary" and not rule.per
        return True

    def _tested(self) -> Iterator[str]:
        """The figures of each entry's tests, even of those that found nothing: a checker wants to see them."""
        trace, rules = self.result.trace, self.result.rules.rules
        for flag in (name for name in self.result.outputs if name in rules and rules[name].domain.kind == "flag"):
            for test in [] if trace.all_given(flag) else [name for name in trace.reads[flag] if rules[name].per]:
                for rule in (rules[name] for name in list(trace.reads[test])):
                    if rule.per and has_symbol(self.result.rules, rule.name) and not trace.is_missing(rule.name):
                        yield rule.name

    def _add(self, rule: Rule) -> None:
        if rule.name in self._seen:
            return
        self._seen.add(rule.name)
        result = self.result
        if self.full or rule.section == "checks" or len(result.trace.items_of(rule.name)) == 1:
            steps = worked_steps(result, rule, self.full or rule.name in result.rules.main)
        else:
            steps = general_steps(result, rule)
        for tree in (tree for step in steps for line in step.lines for tree in line.trees):
            for name, is_key in _named(result, tree):
                other = result.rules.rules[name]
                self._first_used.setdefault(name, rule.topic)
                is_label = other.domain.kind != "number" and bool(other.parts)
                is_helper = other.show == "hidden" and name not in result.inputs.given
                if is_helper and (other.domain.kind == "flag" or (is_key and other.domain.kind != "number")):
                    continue
                if not (is_key and is_label and not other.per) and not result.trace.is_missing(name):
                    self._add(other)
        self.steps[rule.name] = steps

    def topic_of(self, rule: Rule) -> str:
        """For a value with no working: the topic that first uses it, or else the first that works along its list."""
        along = (other.topic for other in self.rules if other.per == rule.per and self.steps[other.name])
        return self._first_used.get(rule.name) or next(along, rule.topic)

    @cached_property
    def rules(self) -> list[Rule]:
        return [self.result.rules.rules[name] for name in self.steps]
