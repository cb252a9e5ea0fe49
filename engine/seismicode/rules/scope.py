"""For a standard whose files describe different kinds of thing: which values concern the one at hand.

The setting `scope` names a label, `by`, and under `only` the labels that each topic or value is for.
"""

from __future__ import annotations

from typing import TYPE_CHECKING

from .arrays import Gap, State
from .documents import place_of
from .errors import Fault, listed, suggest
from .model import Edition

if TYPE_CHECKING:
    from .trace import Trace


def kinds_of(edition: Edition, name: str) -> list[str] | None:
    """The labels that a value is for; None if it is for all."""
    only = edition.settings["scope"].get("only", {}) if "scope" in edition.settings else {}
    kinds: list[str] | None = only.get(name, only.get(edition.rules[name].topic))
    return kinds


def _concerns(trace: Trace, name: str) -> bool:
    kinds = kinds_of(trace.edition, name)
    return kinds is None or trace.items_of(trace.edition.settings["scope"]["by"])[0] in kinds


def in_scope(trace: Trace, names: list[str]) -> list[str]:
    """Without what is for other kinds of thing, or is not applicable to this one."""
    if "scope" not in trace.edition.settings:
        return names
    return [
        name
        for name in names
        if _concerns(trace, name)
        and not all(isinstance(item, Gap) and item.state == State.NOT_APPLICABLE for item in trace.items_of(name))
    ]


def scope_warnings(trace: Trace) -> list[str]:
    """Says so if the user gave values that are for another kind of thing."""
    if not (unused := [name for name in trace.given if not _concerns(trace, name)]):
        return []
    by = trace.edition.settings["scope"]["by"]
    return [trace.fill_in(f"With {by}: {{{by}}}, there is no use for {listed(unused)}.", "us")]


def scope_faults(edition: Edition) -> list[Fault]:
    """Labels that the edition lacks. A topic or value may be absent, since editions share the setting."""
    if (scope := edition.settings.get("scope")) is None:
        return []
    by, only = edition.rules.get(scope.get("by", "")), scope.get("only", {})
    if by is None or by.domain.kind != "label" or by.per:
        return [Fault(place_of(scope, "by"), 'scope: "by" must name a single value that has choices.')]
    faults = []
    for key, kinds in only.items():
        for kind in (kind for kind in kinds if kind not in by.domain.choices):
            advice = suggest(kind, by.domain.choices) or f" Use {listed(by.domain.choices, 'or')}."
            faults.append(Fault(place_of(only, key), f"scope: {by.name} has no label {kind}.{advice}"))
    return faults
