"""What differs between the data of two editions, and which of it touches a building."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from typing import Any

from ..editions.catalog import Catalog
from ..editions.model import Edition, Rule
from ..editions.roles import standards_of
from ..evaluator.result import Result
from ..evaluator.working import explained_names
from ..language.arrays import holds
from .changes import Change
from .comparison import JSON_FORMAT, Comparison, merged_names
from .history import IMPACTS, Sentence, path_between
from .hybrid import hybrid, same_value
from .matching import Pair, is_copy
from .rule_changes import list_changes, notice_changes, rule_changes
from .table_changes import table_changes


@dataclass
class Diff:
    """`changes` can alter a result; `renumbered` are changes of a clause's number or a row's name alone.

    `sentences` tell them, most consequential first, and `untold` are the changes that no sentence tells.
    `building` names the building that they have been narrowed to, if any.
    Two standards have no changes between them: their roles are compared, with the `results` of any building.
    """

    old: Edition
    new: Edition
    changes: list[Change]
    renumbered: list[Change]
    building: str | None = None
    sentences: list[Sentence] = field(default_factory=list)
    untold: list[Change] = field(default_factory=list)
    results: list[Result] = field(default_factory=list)

    @property
    def is_across_standards(self) -> bool:
        return len(set(standards_of([self.old, self.new]).values())) > 1

    def _roles(self) -> list[dict[str, Any]]:
        def about(edition: Edition, role: str) -> dict[str, str] | None:
            rule = edition.rules.get(edition.roles.get(role, ""))
            return {"name": rule.name, "title": rule.title, "ref": rule.citation.ref} if rule else None

        roles = {**self.old.roles, **self.new.roles}
        return [{"role": role, "from": about(self.old, role), "to": about(self.new, role)} for role in roles]

    def to_dict(self) -> dict[str, Any]:
        """What `diff --format json` prints."""
        return {
            "format": JSON_FORMAT,
            "from": self.old.id,
            "to": self.new.id,
            "from_hash": self.old.hash,
            "to_hash": self.new.hash,
            "building": self.building,
            "sentences": [sentence.to_dict() for sentence in self.sentences],
            "changes": [change.to_dict() | {"sentences": self._told_by(change)} for change in self.changes],
            "renumbered": [change.to_dict() for change in self.renumbered],
            **({"roles": self._roles()} if self.is_across_standards else {}),
        }

    def _told_by(self, change: Change) -> list[int]:
        told = change not in self.untold
        return [position for position, sentence in enumerate(self.sentences) if told and sentence.covers(change)]


def diff(old: Edition, new: Edition) -> Diff:
    """The differences, with the sentences of each edition on the way whose change still stands at the end."""
    if (found := Diff(old, new, [], [])).is_across_standards:
        return found
    found = differences(old, new)
    catalog = Catalog(dict.fromkeys([*old.data, *new.data]), rejected={})
    back, forth = path_between(catalog, old.id, new.id)
    amended: list[Change] = []  # by a user's edition, in silence: another edition's sentence does not tell these
    passed = [revision.edition for revision in (*back, *forth)]
    for revision in (*back, *forth):
        lasting = [sentence for sentence in revision.sentences if sentence.until not in passed]
        found.sentences += [replace(sentence, undone=revision in back) for sentence in lasting]
        if not catalog.entries[revision.edition].shipped:
            step = differences(catalog.load(revision.before), catalog.load(revision.edition))
            amended += untold(step.changes, revision.sentences)
    found.sentences = _standing(found.sentences, found.changes, old.rules.keys() & new.rules.keys())
    left = untold(found.changes, found.sentences)
    found.untold = [c for c in found.changes if c in left or any(c.overlaps(other) for other in amended)]
    return found


def _standing(sentences: list[Sentence], changes: list[Change], inputs: set[str]) -> list[Sentence]:
    """Those that are about one of these changes or inputs, most consequential first."""
    kept = []
    for sentence in sorted(sentences, key=lambda sentence: IMPACTS.index(sentence.impact)):
        marks = [side.citation.evidence for change in changes if sentence.is_about(change) for side in change.sides]
        if marks or inputs.intersection(sentence.inputs):
            kept.append(replace(sentence, recalled="recalled" in marks))
    return kept


def untold(changes: list[Change], sentences: list[Sentence]) -> list[Change]:
    """Where there are sentences at all, other words for a notice need none."""
    needing = (change for change in changes if not (change.reworded and sentences))
    return [change for change in needing if not any(sentence.covers(change) for sentence in sentences)]


def differences(old: Edition, new: Edition) -> Diff:
    """Every difference, by topic in the editions' reading order."""
    found = list(_changes(old, new))
    _mark_copies(old, new, found)
    topics = merged_names([[rule.topic for rule in edition.rules.values()] for edition in (new, old)])
    topics = list(dict.fromkeys([*topics, *(change.topic for change in found)]))
    found.sort(key=lambda change: topics.index(change.topic))
    return Diff(old, new, [c for c in found if not c.cosmetic], [c for c in found if c.cosmetic])


def _mark_copies(old: Edition, new: Edition, changes: list[Change]) -> None:
    """Of the rules that share a changed part, the one with the shortest name stands for the rest."""
    models: dict[str, list[tuple[str, Pair]]] = {}
    for change in sorted((c for c in changes if c.part and not c.cosmetic), key=lambda change: len(change.name)):
        pair = change.old.part if change.old else None, change.new.part if change.new else None
        earlier = models.setdefault(change.part, [])
        change.copy_of = next((name for name, model in earlier if is_copy(model, pair)), "")
        if not change.copy_of:
            earlier.append((change.name, pair))


def _choosers(edition: Edition, table: str) -> list[Rule]:
    """The values whose choices are a table's rows."""
    if table not in edition.tables:
        return []
    rows = edition.tables[table].rows
    labels = rows.labels() if rows.by == "key" and rows.keys else None
    return [rule for rule in edition.rules.values() if rule.domain.choices == labels]


def _changes(old: Edition, new: Edition) -> Iterator[Change]:
    settings = [edition.settings["diff"] for edition in (old, new) if "diff" in edition.settings]
    ignored = {member for each in settings for member in each.get("remarks", ())}
    tabulated: set[str] = set()
    for name in merged_names([list(new.tables), list(old.tables)]):
        choosers = _choosers(new, name)
        tabulated |= {rule.name for rule in choosers} & {rule.name for rule in _choosers(old, name)}
        aliases = {alias: meant for rule in choosers for alias, meant in rule.domain.aliases.items()}
        yield from table_changes(old.tables.get(name), new.tables.get(name), aliases, ignored)
    for name in merged_names([list(new.lists), list(old.lists)]):
        topic = next((rule.topic for e in (new, old) for rule in e.rules.values() if name in rule.per), "Other")
        yield from list_changes(old.lists.get(name), new.lists.get(name), topic)
    for name in merged_names([list(new.rules), list(old.rules)]):
        yield from rule_changes(old.rules.get(name), new.rules.get(name), name in tabulated)
    for name in merged_names([list(new.notices), list(old.notices)]):
        yield from notice_changes(old.notices.get(name), new.notices.get(name))


def _uses(result: Result, subject: str) -> Iterator[tuple[str, ...]]:
    """The provisions that a result applied, or with `subject` that one value did, in the terms of Version.uses."""
    trace = result.trace
    used = set(trace.used_by([subject]) if subject else result.used)
    yield from (("list", name) for name in result.inputs.entries)
    for name in used.intersection(explained_names(result, subject)):
        rule = result.rules.rules[name]
        yield "value", name
        yield from (("list", listing) for listing in rule.per)
        if not trace.all_given(name):
            yield from (("part", name, step.part.name) for step in trace.steps[name] if step.applies.any())
    for name in used:
        if not trace.all_given(name):
            yield "default", name
            for look_up in trace.look_ups[name]:
                yield "table", look_up.table.name
                yield from (("cell", look_up.table.name, *look_up.record.key, column) for column in look_up.columns)
    for notice in result.rules.notices.values():
        if not used.isdisjoint(notice.about) and holds(trace.evaluate(notice.when.run)).any():
            yield "notice", notice.name


def _indifferent(name: str, pairs: list[tuple[Result, Result]]) -> bool:
    """Whether both editions' versions of a condition come out alike, on either edition's values."""
    for pair in pairs:
        for ours, theirs in (pair, pair[::-1]):
            rule = ours.rules.rules.get(name)
            if rule is None or name not in theirs.rules.rules or rule.domain.kind != "flag" or rule.section == "checks":
                return False
            others = frozenset(ours.rules.upstream(name))
            if not same_value(name, hybrid(ours.trace, theirs.trace, others, others), theirs.trace):
                return False
    return True


def touching(whole: Diff, comparison: Comparison, subject: str = "") -> Diff:
    """The differences in provisions that either edition applied to a building, or to its value `subject`."""
    if whole.is_across_standards:
        return replace(whole, building=comparison.name, results=comparison.results)
    ours, theirs = ([r for r in comparison if r.label == edition.id] for edition in (whole.old, whole.new))
    used = [{use for result in results for use in _uses(result, subject)} for results in (ours, theirs)]
    pairs = list(zip(ours, theirs, strict=True))

    def kept(changes: Iterable[Change]) -> list[Change]:
        return [
            change
            for change in changes
            if any(side and side.uses & uses for side, uses in zip((change.old, change.new), used, strict=True))
            and (change.cosmetic or not change.part or not _indifferent(change.name, pairs))
        ]

    changes = kept(whole.changes)
    sentences = _standing(whole.sentences, changes, {use[1] for uses in used for use in uses if use[0] == "value"})
    left = [change for change in changes if change in whole.untold]
    return Diff(whole.old, whole.new, changes, kept(whole.renumbered), comparison.name, sentences, left)
