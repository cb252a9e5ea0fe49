"""What all the writers share: which values a table of results shows, how they are grouped, and their text."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from typing import Any, TypeVar

from ..editions.model import Edition
from ..evaluator.result import Check, Result, Value
from ..files.documents import Mapping
from ..files.phrases import bracketed
from ..language.quantities import format_number, heading_in

T = TypeVar("T")
K = TypeVar("K")

BOUNDS = {"at_most": "at most", "at_least": "at least"}

STATUS_WORDS = {"pass": "pass", "fail": "FAIL", "not_applicable": "n/a", "not_checked": "not checked"}

_STATES = {"not_applicable": "n/a", "not_permitted": "not permitted", "unlimited": "no limit"}


def grouped(items: Iterable[T], key: Callable[[T], K]) -> dict[K, list[T]]:
    groups: dict[K, list[T]] = {}
    for item in items:
        groups.setdefault(key(item), []).append(item)
    return groups


def is_governed(result: Result, name: str) -> bool:
    """Whether it is a main value with bounds, so that a comparison says which one governs."""
    return name in result.rules.main and any(part.role in BOUNDS for part in result.rules.rules[name].parts)


def answer_names(edition: Edition) -> list[str]:
    """The values that lead a result: those of the settings, or else the edition's main ones and its headline."""
    return list(edition.settings.get("terminal", Mapping()).get("answer", [*edition.main, edition.headline]))


def replaces_rule(result: Result, name: str) -> bool:
    """Whether a value was given in place of one that the edition would compute."""
    parts = result.rules.rules[name].parts
    return result.outputs[name].given and bool(parts) and all(part.outcome != "needs" for part in parts)


def in_summary(result: Result, name: str) -> bool:
    """Whether a value is one of the main ones, or replaces a rule. A flag is a main one only where it is true."""
    rule = result.rules.rules[name]
    main = rule.show == "summary" or rule.shown_with in result.outputs
    return replaces_rule(result, name) or (main and result.outputs[name].value is not False)


def cell_text(item: Any, digits: int = 4) -> str:
    if isinstance(item, bool):
        return "yes" if item else "no"
    if isinstance(item, list):
        return ", ".join(item) or "none"
    if isinstance(item, float):
        return format_number(item, digits)
    return "-" if item is None else str(item)


def value_text(value: Value | None) -> str:
    return "-" if value is None else _STATES.get(value.state) or cell_text(value.value, 6 if value.given else 4)


def percent_text(change: float) -> str:
    return f"{round(change, 1) + 0.0:+.1f}%"  # adding zero turns -0.0 into 0.0


def in_direction(title: str, direction: str | None) -> str:
    return ", ".join(filter(None, [title, direction and f"direction {direction}"]))


def check_text(check: Check) -> str:
    """What a check compared, or what it lacks."""
    if check.missing:
        return f"needs {', '.join(check.missing)}"
    if check.value is None or check.limit is None:
        return ""
    numbers = f"{format_number(check.value)}, limit {format_number(check.limit)} {check.unit}".strip()
    return bracketed(numbers, check.at or "")


def heading_text(results: list[Result], name: str) -> str:
    """The name, with its unit. An edition whose value has another unit is named with it."""
    units = [result.outputs[name].unit if name in result.outputs else None for result in results]
    if len(set(units) - {None}) > 1:
        units = ["no unit" if unit == "" else unit for unit in units]
    return heading_in(name, clauses_text(results, units))


def is_unchecked(result: Result) -> bool:
    """Whether no check was really made: each is not applicable, or lacks an input."""
    return not any(check.status in ("pass", "fail") for check in result.checks.values())


def clauses_text(results: list[Result], refs: list[str | None]) -> str:
    """The commonest clause, then the editions whose clause is another."""
    groups: dict[str, list[str]] = {}
    for result, ref in zip(results, refs, strict=True):
        if ref is not None:
            groups.setdefault(ref, []).append(result.label)
    usual = max(groups, key=lambda ref: len(groups[ref]), default="")
    return "; ".join([usual, *(f"{', '.join(editions)}: {ref}" for ref, editions in groups.items() if ref != usual)])


def not_checked_text(results: list[Result]) -> str:
    """The line that goes with every verdict. Something that only some of the editions leave out is named with them."""
    editions = {result.label for result in results if result.status == "ok"}
    leaving: dict[str, dict[str, None]] = {}
    for result in results:
        for subject in result.not_checked:
            leaving.setdefault(subject, {})[result.label] = None
    subjects = [
        subject if len(own) == len(editions) else bracketed(subject, ", ".join(own)) for subject, own in leaving.items()
    ]
    return f"Not checked by seismicode: {'; '.join(subjects)}." if subjects else ""
