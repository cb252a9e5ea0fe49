"""What one substitution changed: the values before and after it, and the provisions that differ."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any

from ..editions.model import Edition, Listing, Rule
from ..evaluator.checks import summarize
from ..evaluator.inputs import Inputs
from ..evaluator.result import Result
from ..evaluator.trace import Item, Trace
from ..evaluator.working import equation, item_text, workings
from ..files.phrases import counted
from ..language.arrays import Gap, State
from ..language.quantities import expressed_in, format_number
from .attribution import Attribution, Substitution
from .changes import Change
from .comparison import same
from .effects import moved, names_read
from .hybrid import alike, peer_pairs, same_value
from .matching import changed_parts
from .rule_changes import part_change


@dataclass
class Side:
    """A value on one side of a change. `value` is None where there is none, and `text` then says why.

    `edition` is the one whose rule gave it and whose numbering `ref` follows; it is empty if that has no such value.
    `bound` is at_least or at_most, where one of those set it.
    """

    value: Any = None
    text: str = "none"
    ref: str = ""
    working: str = ""
    edition: str = ""
    bound: str = ""


@dataclass
class Shift:
    """A value before and after a change. One with many entries is shown at the entry that moved most."""

    name: str
    title: str
    unit: str
    entry: str
    before: Side
    after: Side
    edition: Edition = field(repr=False, compare=False)  # the later of those that define it
    hidden: bool = False  # its name means nothing to a user, so its title is shown
    is_check: bool = False

    @property
    def is_number(self) -> bool:
        return isinstance(self.before.value, float) and isinstance(self.after.value, float)

    def to_dict(self) -> dict[str, Any]:
        sides = {"before": vars(self.before), "after": vars(self.after)}
        return {"name": self.name, "title": self.title, "unit": self.unit, "entry": self.entry or None, **sides}


@dataclass
class Details:
    refs: list[str] = field(default_factory=list)
    values: list[Shift] = field(default_factory=list)
    provisions: list[Change] = field(default_factory=list)
    newly_read: list[Shift] = field(default_factory=list)


def plain_value(item: object) -> Any:
    """An item for JSON, which has no gaps and no infinity."""
    return None if isinstance(item, Gap | State) or item in (float("inf"), -float("inf")) else item


def _entries(trace: Trace, name: str) -> dict[str, Item]:
    rule = trace.edition.rules.get(name)
    return dict(zip(trace.entry_names(rule.per), trace.items_of(name), strict=True)) if rule else {}


def _distance(first: Item | None, second: Item | None) -> float:
    if isinstance(first, float) and isinstance(second, float):
        return 0 if first == second else abs(first - second)
    if isinstance(first, Gap) and isinstance(second, Gap):
        return 0 if first.state == second.state else float("inf")
    return 0 if first == second else float("inf")


def _side(trace: Trace, shown: Rule, entry: str, units: str, worked: bool) -> Side:
    """A number is given in the unit of `shown`, so that the two sides have the same."""
    name = shown.name
    rule, entries = trace.edition.rules.get(name), _entries(trace, name)
    if rule is None or entry not in entries:
        return Side()
    item, position = entries[entry], list(entries).index(entry)
    if isinstance(item, Gap) and item.state == State.MISSING:
        return Side(text="unknown" if rule.parts else "not given", edition=trace.edition.id)
    domain = shown.domain if alike(rule, shown) and rule.domain.kind == "number" else rule.domain
    number = expressed_in(item, domain.unit_in(units)) if isinstance(item, float) else item
    side = Side(plain_value(number), item_text(item, domain, units), edition=trace.edition.id)
    if trace.given_at(rule)[position]:
        side.ref = "given"
    elif step := trace.governing(rule)[position]:
        side.ref = trace.ref(rule, step)
        side.bound = step.part.role if step.part.role in ("at_least", "at_most") else ""
        if worked and step.part.formula and (rule.domain.kind == "number" or trace.look_ups[name]):
            lines = workings(Result(trace.edition, None, units, Inputs(), trace), name)[position].lines
            side.working = next(equation(line) for line in lines if line.governs).rpartition(" = ")[0]
    elif not rule.parts:
        side.ref = "default"
    return side


def _check_side(trace: Trace, name: str, units: str) -> Side:
    if name not in trace.edition.rules:
        return Side()
    check = summarize(trace, trace.edition.rules[name], units)
    side = Side(check.status, check.status.replace("_", " "), check.ref, edition=trace.edition.id)
    if check.value is not None and check.limit is not None:
        numbers = f"{format_number(check.value)}, limit {format_number(check.limit)} {check.unit}".strip()
        side.working = numbers + (f" at {check.at}" if check.at else "")
    return side


def _list_side(trace: Trace, listing: Listing) -> Side:
    count = len(trace.entries.get(listing.name, ()))
    return Side(count, counted(count, listing.item), edition=trace.edition.id)


def shift(name: str, before: Trace, after: Trace, units: str, worked: bool = False, entry: str = "") -> Shift:
    """`name` in two traces. With `worked`, each side has its governing formula, in symbols and in numbers."""
    if listing := after.edition.lists.get(name):
        return Shift(
            name, listing.title, "", "", _list_side(before, listing), _list_side(after, listing), after.edition
        )
    edition = after.edition if name in after.edition.rules else before.edition
    rule = edition.rules[name]
    if rule.section == "checks":
        first, second = (_check_side(trace, name, units) for trace in (before, after))
        return Shift(name, rule.title, "", "", first, second, edition, is_check=True)
    ours, theirs = _entries(before, name), _entries(after, name)
    shared = [entry for entry in theirs if entry in ours] or [*theirs, *ours]
    entry = entry or max(shared, key=lambda entry: _distance(ours.get(entry), theirs.get(entry)))
    first, second = (_side(trace, rule, entry, units, worked) for trace in (before, after))
    return Shift(name, rule.title, rule.domain.unit_in(units), entry, first, second, edition, rule.show == "hidden")


def _inputs_that_matter(attribution: Attribution, substitution: Substitution) -> list[str]:
    """Of inputs that were taken over together, those with an effect alone, or whose absence has one."""

    def has_effect(names: set[str], against: Trace) -> bool:
        trial = attribution.between(substitution.given | names, substitution.fixed)
        return not same(attribution.outcome(trial), attribution.outcome(against))

    def matters(name: str) -> bool:
        others = set(substitution.names) - {name}
        return has_effect({name}, substitution.before) or has_effect(others, substitution.after)

    names = list(substitution.names)
    return [name for name in names if len(names) == 1 or matters(name)] or names


def _differing(name: str, before: Trace, after: Trace) -> tuple[Trace, Trace, str]:
    """The traces of the first direction in which a value differs, and a remark if that is not the one asked about."""
    for ours, theirs in peer_pairs(before, after):
        if name in after.edition.lists:
            differs = ours.entries.get(name) != theirs.entries.get(name)
        else:
            differs = not same_value(name, ours, theirs) or (name in ours.given) != (name in theirs.given)
        if differs:
            return ours, theirs, "" if ours is before else "another direction"
    return before, after, ""


def details_of(attribution: Attribution, substitution: Substitution, deciding: list[str]) -> Details:
    """`deciding` has the values that settle a category or a check; an input counts if it can move one of them."""
    found, new = Details(), attribution.new
    names = list(substitution.names)
    if substitution.kind == "input" and attribution.numeric:
        names = _inputs_that_matter(attribution, substitution)
    elif substitution.kind == "input":
        behind = {*substitution.before.used_by(deciding), *substitution.after.used_by(deciding)}
        names = [name for name in names if name in behind] or names
    for name in names:
        held = name in attribution.held and substitution.kind != "input"
        before, after, remark = _differing(name, attribution.old if held else substitution.before, new)
        own = shift(name, before, after, attribution.units, worked=substitution.kind != "input")
        own.entry = ", ".join(filter(None, [own.entry, remark]))
        found.values.append(own)
        if substitution.kind in ("table", "rule"):
            _look_behind(found, name, before, after, substitution.fixed, attribution.units)
        if substitution.kind == "rule" and attribution.numeric:
            idle = set(names_read(before, name, False))
            read = [other for other in names_read(after, name, False) if other in substitution.fixed - idle]
            for other in moved(dict.fromkeys(read), attribution.old, new):
                found.newly_read.append(shift(other, attribution.old, new, attribution.units))
        rule = new.edition.rules.get(name)
        if rule and not any(provision.name == name for provision in found.provisions):
            ref = rule.citation.ref if own.after.ref in ("", "given", "default") else own.after.ref
            found.refs.insert(len(found.refs) if substitution.kind == "input" else 0, ref)
    return found


def _look_behind(found: Details, name: str, before: Trace, new: Trace, fixed: frozenset[str], units: str) -> None:
    """Adds the changed parts of a rule, and of the rules that it reads and that had no turn of their own."""
    rule = new.edition.rules[name]
    for ours, theirs in changed_parts(name, before, new):
        found.provisions.append(part_change(rule, ours, theirs))
        if theirs:
            found.refs.append(theirs.citation.ref)
        elif ours:
            found.refs.append(f"{before.edition.id}: {ours.citation.ref}")
    for other in dict.fromkeys([*names_read(new, name), *names_read(before, name)]):
        if other in fixed or any(value.name == other for value in found.values):
            continue
        having = [trace for trace in (before, new) if other in trace.edition.rules]
        if len(having) == 1:
            own = having[0].edition.rules[other]
            if other in having[0].given or any(item is True for item in having[0].items_of(other)):
                found.values.append(shift(other, before, new, units))
                if own.parts:
                    prefix = "" if having[0] is new else f"{before.edition.id}: "
                    found.refs.append(prefix + own.citation.ref)
        elif other in before.reads[name] and other in new.reads[name] and not same_value(other, before, new):
            found.values.append(shift(other, before, new, units))
            _look_behind(found, other, before, new, fixed, units)
