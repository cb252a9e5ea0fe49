"""Why a value differs between neighboring editions: causes that add up to the difference."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any

from ..editions.roles import role_titles
from ..evaluator.result import Result
from ..files.faults import InputError
from ..files.phrases import listed, sentences, suggest
from .attribution import Attribution, Share, Stage, comparable
from .changes import Change
from .comparison import Comparison, same
from .diff import Diff, diff, touching
from .effects import consequences, is_number, looked_up, moved
from .history import Sentence
from .like_units import in_first_unit
from .roles import Role, counterpart, is_mixed, role_value, roles_of
from .shifts import Shift, details_of, plain_value, shift

Amount = float | list[float | None] | None  # a list has an item for each of a Why's entries


@dataclass
class Cause:
    """`change` is its share of the difference; a category or a check has none.

    `values` are what it changed, `provisions` the cases and bounds that differ, and `effects` the
    values that came under another case, bound or category as a result. `woken` are values that a changed rule
    reads for the first time, and that differ between the editions too: their effect is part of this cause's.
    `followers` are the values that its heading shows as moving with it, and `sentences` what the editions say of it.
    It is `untold` if a rule that differs in it has no sentence.
    """

    title: str
    kind: str
    ref: str
    change: Amount
    values: list[Shift]
    provisions: list[Change]
    effects: list[Shift]
    woken: list[Shift]
    followers: list[Shift] = field(default_factory=list)
    sentences: list[Sentence] = field(default_factory=list)
    untold: bool = False

    def to_dict(self) -> dict[str, Any]:
        return {
            "cause": self.title,
            "kind": self.kind,
            "ref": self.ref,
            "change": self.change,
            "values": [
                *(value.to_dict() for value in self.values),
                *(value.to_dict() | {"newly_read": True} for value in self.woken),
            ],
            "provisions": [provision.to_dict() for provision in self.provisions],
            "effects": [effect.to_dict() for effect in (*self.followers, *self.effects)],
            "sentences": [sentence.to_dict() for sentence in self.sentences],
        }


@dataclass
class Why:
    """One value, between two editions, in one direction. `note` says why there is nothing to explain, if so.

    `factors` has, for each entry, the values of its own that the causes changed, as the two editions give them.
    Between two standards there are no causes. `across` then has their results, to be set side by side.
    """

    old: str
    new: str
    direction: str | None
    name: str
    unit: str = ""
    before: Any = None
    after: Any = None
    total: Amount = None
    steps: list[Cause] = field(default_factory=list)
    entries: list[str] = field(default_factory=list)  # for a value that is per level, or the like
    top_first: bool = False
    ends: Shift | None = None
    note: str = ""
    factors: dict[str, list[Shift]] = field(default_factory=dict)
    across: list[Result] = field(default_factory=list)

    @property
    def roles(self) -> list[Role]:
        return roles_of(self.across)

    def to_dict(self) -> dict[str, Any]:
        """One entry of "why" in the JSON output."""
        return {
            "from": self.old,
            "to": self.new,
            "direction": self.direction,
            "name": self.name,
            "unit": self.unit,
            **({"entries": self.entries} if self.entries else {}),
            "before": self.before,
            "after": self.after,
            "total": self.total,
            "steps": [step.to_dict() for step in self.steps],
            **({"factors": [each.to_dict() for row in self.factors.values() for each in row]} if self.factors else {}),
            **({"roles": [role.to_dict() for role in self.roles]} if self.across else {}),
            **({"note": self.note} if self.note else {}),
        }

    def records(self) -> list[dict[str, Any]]:
        """A row for each cause at each entry; or between standards, for each single value that has a role."""
        about = {"from": self.old, "to": self.new, "direction": self.direction, "name": self.name}
        if self.across:
            return [
                about | {"role": role.name, "of": cell.result.label, "title": cell.rule.title} | cell.plain()
                for role in self.roles
                for cell in role.found
                if not role.per
            ]
        return [
            about
            | {"entry": entry, "cause": step.title, "ref": step.ref, "change": change, "unit": self.unit}
            | {"sentences": " ".join(sentence.text for sentence in step.sentences)}
            for step in self.steps
            for entry, change in (
                zip(self.entries, step.change, strict=True) if isinstance(step.change, list) else [("", step.change)]
            )
        ]


def why(comparison: Comparison, name: str) -> list[Why]:
    """A Why for each direction and each pair of neighbors among the editions that have an answer."""
    editions = [result.rules for result in comparison]
    if not any(name in edition.roles for edition in editions):
        require_value(comparison, name)
    whys = []
    for old, new in comparison.neighbours():
        names = [counterpart(name, result.rules, editions) for result in (old, new)]
        whys.append(_across(old, new, name, names) if is_mixed([old, new]) else _between(old, new, names[0] or name))
    return whys


def _across(old: Result, new: Result, name: str, names: list[str]) -> Why:
    """No rule of one standard stands for a rule of another, so the difference is not split."""
    found = Why(old.label, new.label, new.direction, name, across=[old, new])
    before, after = in_first_unit([role_value(old, names[0]), role_value(new, names[1])])
    if not all(own in result.rules.rules for own, result in zip(names, (old, new), strict=True)):
        shared = [role for role in role_titles() if role in old.rules.roles and role in new.rules.roles]
        remedy = f"Name one of {listed(shared, 'or')}." if shared else ""
        found.note = sentences(
            f"{old.label} and {new.label} are different standards, and share no role for {name}.", remedy
        )
    elif before and after and before.unit == after.unit:
        found.before, found.after, found.unit = before.value, after.value, before.unit
    return found


def require_value(comparison: Comparison, name: str) -> None:
    known = {known for result in comparison for known in result.rules.rules}
    if name not in known:
        curve = any(name in result.rules.curves or name in result.rules.lists for result in comparison)
        advice = " That is a list or a curve; name a single value." if curve else suggest(name, known)
        raise InputError(f"There is no value {name} to explain.{advice}")


def _obstacle(old: Result, new: Result, name: str) -> str:
    if lacking := [result.label for result in (old, new) if name not in result.rules.rules]:
        return f"{listed(lacking)} {'have' if len(lacking) > 1 else 'has'} no {name}."
    if not comparable(old, new, name):
        return f"{name} is not the same sort of value in {old.label} and {new.label}."
    for result in (old, new):
        if new.rules.rules[name].section != "checks" and result.trace.is_missing(name):
            needs = result.trace.lacking(name)
            cause = "it was not given" if needs == [name] else f"it needs {listed(needs)}"
            return f"There is no {name} under {result.label}: {cause}."
    return ""


def _between(old: Result, new: Result, name: str) -> Why:
    found = Why(old.label, new.label, new.direction, name, note=_obstacle(old, new, name))
    if found.note:
        return found
    attribution = Attribution(old, new, name)
    if not attribution.entries:
        found.note = f"The {listed(attribution.rule.per)} of {old.label} and {new.label} have no name in common."
        return found
    several = attribution.entries != [""]

    def amount(items: list[Any]) -> Any:
        return [*map(plain_value, items)] if several else plain_value(items[0])

    found.unit, found.before, found.after = attribution.unit, amount(attribution.start), amount(attribution.end)
    found.ends = shift(name, old.trace, new.trace, attribution.units)
    if several:
        found.entries, found.top_first = attribution.entries, new.rules.lists[attribution.rule.per[0]].top_first
    if attribution.numeric:
        found.total = amount(attribution.difference(attribution.start, attribution.end))
        found.steps = [_cause(attribution, share, amount(share.change), []) for share in attribution.shares()]
    else:
        found.steps = _discrete_causes(attribution)
    if found.steps:
        told = touching(diff(old.rules, new.rules), Comparison("", [old, new]), name)
        for cause in found.steps:
            cause.sentences = _sentences(cause, told, attribution)
            silent = any(provision.overlaps(change) for provision in cause.provisions for change in told.untold)
            cause.untold = silent or bool(cause.provisions and not cause.sentences)
    if several and (names := _factors(attribution, found.steps)):
        traces = old.trace, new.trace
        found.factors = {
            entry: [shift(factor, *traces, attribution.units, entry=entry) for factor in names]
            for entry in found.entries
        }
    return found


def _factors(attribution: Attribution, causes: list[Cause]) -> list[str]:
    """The values along the same list whose rule or table is a cause, each after its terms that only one edition has."""
    old, new = attribution.old, attribution.new
    names: dict[str, None] = {}
    for value in (value for cause in causes if cause.kind != "input" for value in cause.values):
        if value.name in old.edition.rules and value.name in new.edition.rules:
            for trace, other in ((old, new), (new, old)):
                names |= dict.fromkeys(term for term in trace.reads[value.name] if term not in other.edition.rules)
            names[value.name] = None
    rules = old.edition.rules | new.edition.rules
    numbers = [rules[name] for name in names if name in rules and rules[name].domain.kind == "number"]
    return [rule.name for rule in numbers if rule.per == attribution.rule.per and rule.show != "hidden"]


def _sentences(cause: Cause, told: Diff, attribution: Attribution) -> list[Sentence]:
    """Of the sentences that touch the value explained, those on the inputs, rules and tables of one cause."""
    names = {value.name for value in cause.values}
    given = names if cause.kind in ("input", "route") else set()
    names = set() if cause.kind == "input" else names
    look_ups = [each for trace in (attribution.old, attribution.new) for name in names for each in trace.look_ups[name]]
    columns = {(each.table.name, column) for each in look_ups for column in each.columns}
    tables = {each.table.name for each in look_ups if each.table.columns}
    parts = {(provision.name, provision.part) for provision in cause.provisions}
    whole = names - {name for name, _ in parts}
    changes = [
        change
        for change in told.changes
        if change.name in whole | tables
        or (change.name, change.column) in columns
        or (change.name, change.part) in parts
    ]
    changes = [change for change in changes if change not in told.untold]
    return [
        sentence
        for sentence in told.sentences
        if given.intersection(sentence.inputs) or any(map(sentence.covers, changes))
    ]


def _discrete_causes(attribution: Attribution) -> list[Cause]:
    """The stages at which the outcome jumps, and any others that move the values that settle it."""
    jumps = [stage for stage in attribution.stages if not same(stage.before, stage.after)]
    spans = [(attribution.old, attribution.new), *(stage.traces for stage in jumps)]
    deciding = {name for span in spans for name in consequences(attribution.name, *span, set(), decides=True)}
    deciding.discard(attribution.name)
    ordered = sorted(deciding, key=lambda name: (len(attribution.new.edition.upstream(name)), name))
    grouped: dict[str, list[Stage]] = {}
    for stage in attribution.stages:
        pushes = [
            name
            for name in moved(ordered, *stage.traces)
            if is_number(attribution.new, name) or name not in stage.names
        ]
        if pushes or any(stage is jump for jump in jumps):
            grouped.setdefault(stage.title, []).append(stage)
    return [_cause(attribution, Share(title, stages, []), None, ordered) for title, stages in grouped.items()]


def _effects(attribution: Attribution, stage: Stage, deciding: list[str]) -> list[str]:
    if not attribution.numeric:
        return [
            *moved(deciding, *stage.traces),
            *([] if same(stage.before, stage.after) else [attribution.name]),
        ]
    own = stage.names
    labels = {name for name in own if name in attribution.new.edition.rules and not is_number(attribution.new, name)}
    keyed = looked_up(attribution.name, *stage.traces, labels) if labels and attribution.name not in own else []
    return list(dict.fromkeys([*keyed, *consequences(attribution.name, *stage.traces, own)]))


def _cause(attribution: Attribution, share: Share, change: Amount, deciding: list[str]) -> Cause:
    substitutions = [substitution for stage in share.stages for substitution in stage.substitutions]
    found = [details_of(attribution, substitution, deciding) for substitution in substitutions]
    values = {value.name: value for each in found for value in each.values}
    effects: dict[str, Shift] = {}
    for stage in share.stages:
        for name in _effects(attribution, stage, deciding):
            if name not in values:
                effect = shift(name, *stage.traces, attribution.units)
                effect.before = effects.pop(name, effect).before
                effects[name] = effect
    order = list(effects) if attribution.numeric else [*deciding, attribution.name]
    refs = dict.fromkeys(ref for each in found for ref in each.refs if ref)
    provisions = {(provision.name, provision.part): provision for each in found for provision in each.provisions}
    return Cause(
        share.title,
        substitutions[0].kind,
        "; ".join(refs),
        change,
        list(values.values()),
        list(provisions.values()),
        [effects[name] for name in order if name in effects and effects[name].before != effects[name].after],
        [value for each in found for value in each.newly_read],
        _followers(attribution, share, set(values) | set(effects)),
    )


def _followers(attribution: Attribution, share: Share, shown: set[str]) -> list[Shift]:
    """Of the values that a heading shows, those that follow from the values already `shown` under it."""
    before, after = share.stages[0].traces[0], share.stages[-1].traces[1]
    headings: dict[str, Any] = attribution.new.edition.settings.get("why", {})
    named = headings.get(share.stages[0].substitutions[-1].title, {}).get("shows", ())
    return [
        shift(name, before, after, attribution.units)
        for name in moved(named, before, after)
        if name not in shown | {attribution.name} and not shown.isdisjoint(attribution.old.used_by([name]))
    ]
