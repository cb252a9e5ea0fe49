"""The cells that the user fills in: which values have one, and which editions and directions share it."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from typing import Any

from ...editions.model import Listing, Rule
from ...editions.provided_tables import ProvidedTable
from ...editions.roles import is_common, standards_of
from ...editions.scope import kinds_of
from ...evaluator.result import Result
from ...files.faults import Unreadable
from ...language.arrays import Gap
from ...language.domains import FLAG_WORDS, Domain, read_label
from ...language.providers import PROVIDERS, provided_name
from ...language.quantities import expressed_in, parse_quantity
from ...language.syntax import Call, walk
from ..display import grouped
from .trees import Cell, Region, Rows, Scalar, Unsupported
from .wording import titles_of

SPARE_ROWS = 5

Group = tuple[str | None, str | None]  # an edition and a direction; None stands for all


@dataclass
class Field:
    """A value's input cells, or for a list its columns: one for each group of results."""

    rule: Rule
    unit: str
    by_edition: bool
    by_direction: bool
    cells: dict[Group, Cell] = field(default_factory=dict)
    choices: dict[Group, dict[str, None]] = field(default_factory=dict)

    def group(self, result: Result) -> Group:
        return result.label if self.by_edition else None, result.direction if self.by_direction else None


@dataclass
class Schedule:
    """The rows of a list, for the results that have the same entries."""

    listing: Listing
    results: list[Result]
    rows: Rows
    names: Cell
    fields: dict[tuple[str, ...], Field] = field(default_factory=dict)


def settings_of(result: Result) -> Any:
    return result.rules.settings.get("workbook", {})


def concerns(result: Result, name: str) -> bool:
    """Whether a value is for the kind of thing that the file describes."""
    kinds = kinds_of(result.rules, name)
    return kinds is None or result.trace.items_of(result.rules.settings["scope"]["by"])[0] in kinds


def is_frozen(result: Result, rule: Rule) -> bool:
    """A set has no drop-down list, and the other two decide what the workbook holds."""
    scoping = result.rules.settings["scope"]["by"] if "scope" in result.rules.settings else ""
    return rule.domain.kind in ("set", "text") or rule.from_direction or rule.name == scoping


def whole_of(result: Result, listing: str) -> Rule | None:
    """The label whose several values this list holds, as one list holds the systems."""
    return next((rule for rule in result.rules.rules.values() if rule.several == listing), None)


def own_labels(result: Result, whole: Rule) -> Rule | None:
    """The field in which the file gives each entry of another list its own value of such a label."""
    fields = (result.rules.rules[name] for name in result.inputs.given)
    return next((rule for rule in fields if rule.key == whole.key and rule.per not in ((), (whole.several,))), None)


def namesake(result: Result, rule: Rule) -> Rule:
    """The label that can have several values and is typed under this rule's key; or else the rule itself."""
    return next((whole for whole in result.rules.rules.values() if whole.several and whole.key == rule.key), rule)


def _has_cells(result: Result, rule: Rule) -> bool:
    """Such a label is typed in one place alone: once, or for each entry of its own list, or of another."""
    whole = namesake(result, rule)
    if whole.several not in result.inputs.entries:
        return rule is whole
    own = own_labels(result, whole)
    return rule is own if own else rule.per == (whole.several,)


def provided_labels(results: list[Result]) -> dict[str, list[str]]:
    """Of each provider's labels, such as steel sections, the few that the file or the rules name."""
    found: dict[str, list[str]] = {}
    for result in results:
        edition = result.rules
        providers = {name: table.provider for name, table in edition.tables.items() if isinstance(table, ProvidedTable)}
        for rule in edition.rules.values():
            if rule.domain.provider:
                labels = [item for item in result.trace.items_of(rule.name) if isinstance(item, str)]
                found.setdefault(rule.domain.provider, []).extend(labels)
            for node in (node for expression in rule.expressions() for node in walk(expression.tree)):
                if isinstance(node, Call) and node.name in providers:
                    choices = edition.compile(node.args[0], rule.per).type.choices
                    found.setdefault(providers[node.name], []).extend(choices)
    # A table in a workbook needs a row, even where the file leaves the label blank.
    return {
        name: list(dict.fromkeys(labels or [provided_name(name, PROVIDERS[name].example)]))
        for name, labels in found.items()
    }


def numeric_choices(domain: Domain) -> list[float]:
    return [parse_quantity(choice, domain.unit, domain.unit) for choice in domain.choices]


def _meaning(text: Scalar, domain: Domain) -> Scalar:
    """The label that a label or its alias stands for, or nothing."""
    if domain.kind != "label" or text is None:
        return text
    if domain.provider or text in domain.choices or text in domain.aliases:
        with suppress(Unreadable):
            return read_label(text, domain)
    return ""


def _given(result: Result, rule: Rule) -> list[Scalar]:
    """What the file gives, as it would be typed."""
    if rule.name not in result.inputs.given:
        return [None] * len(result.trace.given_at(rule))
    items = result.trace.items(result.inputs.given[rule.name], rule.domain.kind, rule.per)
    unit, typed = rule.domain.unit_in(result.units), list[Scalar]()
    for item in items[::-1] if rule.per and result.rules.lists[rule.per[0]].top_first else items:
        if isinstance(item, bool):
            typed.append("yes" if item else "no")
        elif isinstance(item, float):
            typed.append(expressed_in(item, unit))
        else:
            typed.append(None if isinstance(item, Gap) else item)
    return typed


def _common(results: Iterable[Result], name: str) -> list[Scalar] | None:
    """What could be typed once for all these results. A label may go by another name in some."""
    rules = [(result, result.rules.rules[name]) for result in results]
    given = [(namesake(result, rule).domain, _given(result, rule)) for result, rule in rules]
    for _, typed in given[::-1]:
        if all(own == typed or own == [_meaning(text, domain) for text in typed] for domain, own in given):
            return typed
    return None


class Fields:
    def __init__(self, results: list[Result], provided: dict[str, list[str]]) -> None:
        self.results, self.provided = results, provided
        self.standards = standards_of(result.rules for result in results)
        self.single: dict[tuple[str, ...], Field] = {}
        self.schedules: dict[tuple[Any, ...], Schedule] = {}
        self.regions: dict[tuple[Any, ...], Region] = {}

    def owner(self, result: Result, name: str) -> str:
        """The standard whose value or list this is; or "" for one that all share."""
        return "" if is_common(name) else self.standards[result.label]

    def signature(self, result: Result, name: str) -> tuple[str, ...]:
        rule = result.rules.rules.get(name)
        return (
            (name, self.owner(result, name), rule.domain.kind, rule.domain.unit_in(result.units), *rule.per)
            if rule
            else ()
        )

    def cells(self) -> Iterator[Cell]:
        fields = [*self.single.values()]
        for schedule in self.schedules.values():
            yield schedule.names
            fields += schedule.fields.values()
        for own in fields:
            yield from own.cells.values()

    def choices(self, domain: Domain) -> list[str]:
        if domain.kind == "flag":
            return list(FLAG_WORDS)
        provided = self.provided[domain.provider] if domain.provider else []
        return list(dict.fromkeys([*domain.choices, *provided]))

    def titles(self, rule: Rule) -> list[tuple[str, str]]:
        """Each label with its title, in every edition that has this value. One cell may serve them all."""
        name = rule.name
        owners = {self.owner(result, name) for result in self.results if result.rules.rules.get(name) is rule}
        editions = {
            result.label: result.rules
            for result in self.results
            if name in result.rules.rules and self.owner(result, name) in owners
        }
        return [pair for edition in editions.values() for pair in titles_of(edition.rules[name].domain).items()]

    def offers(self, result: Result, name: str) -> bool:
        """Whether the workbook has cells for a value or list."""
        if name in result.rules.lists:
            return name in result.inputs.entries
        rule, named = result.rules.rules[name], settings_of(result).get("inputs")
        if is_frozen(result, rule) or rule.section == "checks" or len(rule.per) > 1 or not _has_cells(result, rule):
            return False
        if rule.per and rule.per[0] not in result.inputs.entries:
            return False
        if any(name in other.inputs.given for other in self.results if other.label == result.label):
            return True
        asked = not rule.parts or all(part.outcome == "needs" for part in rule.parts)
        return concerns(result, name) and (rule.essential or (asked if named is None else name in named))

    def schedule(self, result: Result, listing: str) -> Schedule:
        def entries(other: Result) -> tuple[Any, ...]:
            if listing not in other.inputs.entries:
                return ()
            own = other.rules.lists[listing]
            order = _given(other, other.rules.rules[own.order_by]) if own.order_by else ()
            return listing, self.owner(other, listing), own.top_first, *other.inputs.entries[listing], *order

        if (key := entries(result)) not in self.schedules:
            own, names = result.rules.lists[listing], result.inputs.entries[listing]
            rows, sharing = Rows(len(names) + SPARE_ROWS), [other for other in self.results if entries(other) == key]
            names = [] if whole_of(result, listing) else names  # they would only repeat its labels
            column = Cell(rows=rows, content=[*(names[::-1] if own.top_first else names)])
            self.schedules[key] = Schedule(own, sharing, rows, column)
        return self.schedules[key]

    def cell(self, result: Result, rule: Rule) -> Cell:
        schedule = self.schedule(result, rule.per[0]) if rule.per else None
        fields, key = schedule.fields if schedule else self.single, self.signature(result, rule.name)
        if key not in fields:
            results = [
                r for r in (schedule.results if schedule else self.results) if self.signature(r, rule.name) == key
            ]
            fields[key] = self._field(result, rule, results, schedule.rows if schedule else None)
        group = fields[key].group(result)
        if rule.domain.kind != "number" or rule.domain.choices:
            titles = dict(self.titles(rule))
            offered = [titles.get(choice, choice) for choice in self.choices(rule.domain)]
            fields[key].choices.setdefault(group, {}).update(dict.fromkeys(offered))
        return fields[key].cells[group]

    def _field(self, result: Result, rule: Rule, results: list[Result], rows: Rows | None) -> Field:
        """One cell serves as many results as agree, unless the data says that each edition or direction has its own."""
        signatures = {self.signature(other, rule.name) for other in self.results} - {()}  # they differ where units do
        is_own = any(self.owner(other, rule.name) != self.owner(result, rule.name) for other in self.results)
        editions = (
            is_own or len(signatures) > 1 or (bool(rule.per_edition) and len({other.label for other in results}) > 1)
        )
        directions = bool(result.direction) and rule.name in settings_of(result).get("by_direction", ())
        for by_edition, by_direction in ((editions, directions), (editions, True), (True, directions), (True, True)):
            found = Field(rule, rule.domain.unit_in(result.units), by_edition, by_direction and bool(result.direction))
            typed = {group: _common(members, rule.name) for group, members in grouped(results, found.group).items()}
            if None not in typed.values():
                break
        titles: dict[Scalar, Scalar] = dict(self.titles(rule))
        for group, content in typed.items():
            found.cells[group] = Cell(rows=rows, content=[titles.get(item, item) for item in content or []])
        return found

    def region(self, title: str, headings: list[str], content: list[list[Scalar]]) -> Region:
        return self.regions.setdefault((title, *map(tuple, content)), Region(title, headings, content))

    def spellings(self, rule: Rule) -> Region:
        """Each text that a label or flag may be typed as, and what it means."""
        domain = rule.domain
        if domain.kind == "flag":
            pairs: list[list[Scalar]] = [[text, meaning] for meaning, texts in FLAG_WORDS.items() for text in texts]
            return self.region("yes or no", ["Typed", "Means"], pairs)
        choices = self.choices(domain)
        if len({choice.casefold() for choice in choices}) < len(choices):
            raise Unsupported(f"depends on {rule.name}, whose labels differ only in letter case")
        others = [*((alias, alias) for alias in domain.aliases), *self.titles(rule)]
        meanings: dict[str, Scalar] = {choice: choice for choice in choices}
        meanings |= {title: label for label, title in titles_of(domain).items()}
        for label, text in others:
            if meaning := _meaning(label, domain):
                meanings.setdefault(text, meaning)
        return self.region(domain.provider or rule.name, ["Typed", "Means"], [[*pair] for pair in meanings.items()])
