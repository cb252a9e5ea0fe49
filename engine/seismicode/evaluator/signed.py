"""Which of the provisions behind a result a firm has signed off."""

from __future__ import annotations

from collections.abc import Iterator

from ..editions.extensions import extension_flags
from ..editions.model import Edition
from ..editions.signoff import Signatures, provisions, standing
from ..files.phrases import listed
from .notices import Notice
from .result import Result

MOST_NAMED = 8


def _some(names: list[str]) -> str:
    return listed(names if len(names) <= MOST_NAMED else [*names[:MOST_NAMED], f"{len(names) - MOST_NAMED} more"])


def extensions_used(result: Result) -> set[str]:
    """The flags of the extensions that a building uses, or may use."""
    rules = result.rules.rules
    return {name for name, rule in rules.items() if rule.extension and result.trace.items_of(name) != [False]}


def show_signoff(result: Result, signatures: Signatures) -> None:
    edition, trace = result.rules, result.trace
    rules = [edition.rules[name] for name in result.used]
    used = {rule.name for rule in rules if not rule.parts or not all(trace.given_at(rule))}
    used |= {look_up.table.name for name in used for look_up in trace.look_ups[name]}
    result.signoff = signoff_of(edition, used, extensions_used(result), signatures)
    for notice in signoff_notices(result.signoff):
        result.notices.insert(0 if notice.level == "warning" else len(result.notices), notice)


def signoff_of(edition: Edition, used: set[str], extensions: set[str], signatures: Signatures) -> dict[str, list[str]]:
    """Who signed, and the provisions that were used by their standing. `extensions` has the flags that are true."""
    unused = extension_flags(edition, extensions)
    found: dict[str, list[str]] = {"by": [], "signed": [], "lapsed": [], "unsigned": []}
    for name, provision in provisions(edition).items():
        if name in used:
            state, signature = standing(name, provision, signatures, unused)
            found[state].append(name)
            if state == "signed" and str(signature) not in found["by"]:
                found["by"].append(str(signature))
    return found


def signoff_notices(found: dict[str, list[str]]) -> Iterator[Notice]:
    signed, lapsed, rest = len(found["signed"]), found["lapsed"], found["lapsed"] + found["unsigned"]
    if lapsed:
        text = f"The sign-off has lapsed for {_some(lapsed)}: the content has changed since. Review it, and sign again."
        yield Notice("warning", text)
    if signed:
        share = f"{signed} of the {signed + len(rest)}" if rest else f"all {signed}"
        text = f"Signed off by {_some(found['by'])}: {share} provisions used."
        if rest:
            text += f" Not signed: {_some(rest)}."
        yield Notice("info", text)
    elif rest and not lapsed:
        yield Notice("info", "The sign-off covers none of the provisions used.")
