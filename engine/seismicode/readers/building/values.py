"""One written value, as one edition reads it."""

from __future__ import annotations

from collections import abc
from collections.abc import Iterator
from contextlib import suppress
from typing import Any

from ...editions.catalog import Catalog
from ...editions.model import Edition, Rule
from ...evaluator.notices import Notice
from ...files.faults import EditionError, Unreadable
from ...files.phrases import listed, quoted
from ...files.remedies import Action, Remedy
from ...language.domains import UnknownLabel, meanings_of, read_value, refuse_shorthand
from ...language.quantities import conversion, split_quantity
from ...language.units import describe
from ..labels import Labels, table_of
from ..sheets.cells import damage
from .keys import advice_on


def siblings(
    edition: Edition, catalog: Catalog, shipped: bool = True, codes: bool = True, key: str = ""
) -> Iterator[Edition]:
    """The standard's other editions, newest first and then the codes, loaded only as far as they are needed.

    A code that cannot know `key` is passed over.
    """
    newest_first = catalog.siblings(edition.id, codes)[::-1]
    for id in sorted(newest_first, key=catalog.is_code):
        if shipped or not catalog.entries[id].shipped:
            with suppress(EditionError):
                if catalog.may_know(id, key):
                    yield catalog.load(id)


def taker_of(edition: Edition, rule: Rule, raw: Any) -> Rule:
    """The value that takes what is written under a rule's key: its own, or one of its `other_units`."""
    try:
        unit = split_quantity(raw)[1] if rule.other_units else None
    except Unreadable:
        unit = None
    if unit is None:
        return rule
    takers = [rule, *(edition.rules[name] for name in rule.other_units)]
    for taker in takers:
        with suppress(Unreadable):
            conversion(unit, taker.domain.unit)
            return taker
    remedy = f"Use a unit such as {listed((taker.domain.unit for taker in takers), 'or')}."
    raise Unreadable(f"{quoted(raw)} does not fit: it is {describe(unit.dimension)}. {remedy}")


class ValueReader:
    """`compared` has the editions of the run. `echoes` gathers what each label in everyday words was taken for."""

    def __init__(self, edition: Edition, catalog: Catalog, compared: list[Edition]) -> None:
        self.edition, self.catalog, self.compared = edition, catalog, compared
        self.echoes: dict[tuple[str, str], Notice] = {}  # by value and text
        self._labels: dict[tuple[str, str], Labels] = {}

    def read(
        self, rule: Rule, raw: Any, system: str | None, entry: str = "", shared: bool = False
    ) -> float | bool | str:
        """`entry` follows the key in a message. A `shared` value was written for all editions."""
        try:
            value = self._read(self.edition, rule, raw, system)
        except Unreadable as error:
            if isinstance(error, UnknownLabel) and (text := self._elsewhere(rule, raw)):
                raise Unreadable(text, Remedy(Action.GIVE_FOR_EDITION, rule.name, self.edition.id)) from None
            if isinstance(error, UnknownLabel) and not rule.per and (advice := advice_on(self.edition, raw)):
                raise Unreadable(f"{rule.key}{entry}: {quoted(raw)} cannot be used. {advice}") from None
            if rule.parts and rule.domain.kind == "number" and isinstance(raw, str) and raw.isalpha():
                raise Unreadable(
                    f"{rule.key}{entry}: {error.statement} Or leave it out, to have it computed."
                ) from None
            raise Unreadable(f"{rule.key}{entry}: {error.statement}", *error.remedies) from None
        labels = self._labels_of(self.edition, rule)
        if labels and isinstance(value, str) and (echo := labels.echo(raw, value)):
            if shared and labels.matcher.names_number(value, raw):
                self._require_same_row(rule, raw, entry)
            tip = self.echoes[rule.name, raw] = Notice("info", f"{rule.key}: {quoted(raw)} is read as {echo}.")
            tip.fact = ""
        return value

    def _read(self, edition: Edition, rule: Rule, raw: Any, system: str | None) -> float | bool | str:
        if isinstance(raw, abc.Mapping):
            each = "{X: ..., Y: ...}, by the same names throughout the file"
            raise Unreadable(
                f'this takes one value, or one for each direction: {each}. An edition\'s own goes under "editions:".'
            )
        if rule.per and rule.hint and rule.domain.kind == "label" and isinstance(raw, list | tuple):
            raise Unreadable(f"this takes one, not a list. {rule.hint}")
        refuse_shorthand(raw, rule.domain)
        if rule.domain.kind == "number" and isinstance(raw, str) and (cause := damage(raw, system)):
            raise Unreadable(cause)
        labels = self._labels_of(edition, rule)
        if labels:
            return labels.read(raw)
        if rule.domain.kind == "label" and isinstance(raw, str) and not meanings_of(raw, rule.domain):
            rest = " ".join(word for word in raw.split() if word.casefold() not in rule.title.casefold().split())
            raw = rest if meanings_of(rest, rule.domain) else raw  # as in "Site Class C"
        return read_value(raw, rule.domain, system)

    def _labels_of(self, edition: Edition, rule: Rule) -> Labels | None:
        if (edition.id, rule.name) not in self._labels and table_of(edition, rule) and not rule.domain.provider:
            self._labels[edition.id, rule.name] = Labels(edition, rule)
        return self._labels.get((edition.id, rule.name))

    def knows(self, rule: Rule, raw: Any) -> bool:
        """Whether a label has a meaning. This is quick, since it seeks nothing to suggest."""
        labels = self._labels_of(self.edition, rule)
        return bool(labels.match(raw).ids if labels else meanings_of(raw, rule.domain))

    def _readings(self, rule: Rule, raw: Any, editions: Iterator[Edition] | list[Edition]) -> dict[str, str]:
        """What a label means in each of the editions that can read it."""
        found = {}
        for edition in editions:
            if rule.name in edition.rules:
                with suppress(Unreadable):
                    found[edition.id] = str(self._read(edition, edition.rules[rule.name], raw, None))
        return found

    def _elsewhere(self, rule: Rule, raw: Any) -> str:
        """Names the editions that have a label which this one lacks."""
        having = list(self._readings(rule, raw, siblings(self.edition, self.catalog, codes=False)))[::-1]
        choices = rule.domain.choices
        use = f"one of {', '.join(choices)}" if len(choices) < 20 else "another"
        return (
            f"{rule.title} {raw} exists only in {listed(having)}. For {self.edition.id}, use {use}." if having else ""
        )

    def _require_same_row(self, rule: Rule, raw: Any, entry: str) -> None:
        """Rows are numbered anew in each edition, so one number may stand for unlike things."""
        readings = self._readings(rule, raw, self.compared)
        domains = {id: self._labels[id, rule.name].domain for id in readings}
        if all(own in meanings_of(other, domains[id]) for id, own in readings.items() for other in readings.values()):
            return
        meanings = [
            f"{choice} in {listed(id for id in readings if readings[id] == choice)}"
            for choice in dict.fromkeys(readings.values())
        ]
        raise Unreadable(f"{rule.key}{entry}: {quoted(raw)} is {', but '.join(meanings)}. Write the one that is meant.")
