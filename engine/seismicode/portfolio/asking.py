"""Asking USGS about many sites, one at a time. No site is asked about twice, and none once the service is down."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterable

from ..files.faults import InputError, Unreadable
from ..language.domains import read_value
from ..readers.building.lookup import Lookup
from ..readers.hazard.journal import Journal
from ..readers.hazard.usgs import Reply, reply_values
from ..readers.hazard.usgs_client import Pace, PutOff, Unavailable, Unreachable, fetch_reply

MOST_FAILURES = 3  # requests in a row that bring no reply, before the rest are left for a later run

Answer = dict[str, float] | str  # the values, in the evaluator's units; or why there are none


def _values(lookup: Lookup, reply: Reply) -> dict[str, float]:
    lookup.check(reply)
    rules, values = lookup.edition.rules, {}
    for name, raw in reply_values(reply, lookup.edition).items():
        if name in rules and rules[name].domain.kind == "number":
            try:
                values[name] = float(read_value(raw, rules[name].domain, "us"))
            except Unreadable as error:
                raise InputError(f"The {name} of the USGS reply cannot be used: {error}") from None
    return values


class Asker:
    """`answers` is by each lookup's key. `waiting` has those with none yet, with any that have failed last."""

    def __init__(self, lookups: Iterable[Lookup], journal: Journal, refresh: bool) -> None:
        self.journal = journal
        self.answers: dict[str, Answer] = {}
        self.waiting: list[Lookup] = []
        for key, lookup in {lookup.key: lookup for lookup in lookups}.items():
            if not refresh and (values := self._saved(lookup)) is not None:
                self.answers[key] = values
            else:
                self.waiting.append(lookup)
        self.waiting.sort(key=lambda lookup: journal.failures[lookup.key])

    def _saved(self, lookup: Lookup) -> dict[str, float] | None:
        reply = self.journal.reply(lookup.key)
        try:
            return _values(lookup, reply) if reply else None
        except InputError:
            return None

    def ask(self, base: str, timeout: float, pace: Pace, advance: Callable[[int], None]) -> None:
        """`advance` is told how many requests have been made."""
        failures: Counter[str] = Counter()  # in a row, for each family
        given_up: dict[str, str] = {}  # why, for each family
        families, made = {lookup.edition.family for lookup in self.waiting}, 0
        silences = 0  # requests in a row that the host has not answered at all
        for lookup in self.waiting:
            family = lookup.edition.family
            if family in given_up:
                self.answers[lookup.key] = f"Not asked. {given_up[family]}"
                continue
            failure = self._ask(lookup, base, timeout, pace)
            failures[family] = failures[family] + 1 if isinstance(failure, Unavailable) else 0
            silences = silences + 1 if isinstance(failure, Unreachable) else 0
            if isinstance(failure, PutOff) or silences == MOST_FAILURES:
                given_up = dict.fromkeys(families, str(failure))
            elif failures[family] == MOST_FAILURES:
                given_up[family] = str(failure)
            made += 1
            advance(made)

    def _ask(self, lookup: Lookup, base: str, timeout: float, pace: Pace) -> InputError | None:
        try:
            _, reply = fetch_reply(lookup.urls(base), timeout, pace=pace)
            self.answers[lookup.key] = _values(lookup, reply)
        except InputError as error:
            self.answers[lookup.key] = " ".join(fault.statement for fault in error.faults)
            self.journal.add(lookup.key, None)
            return error
        self.journal.add(lookup.key, reply)
        return None
