"""What goes with the numbers: the verdict, failures and notices, and where the data came from."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable

from ...comparing.comparison import Comparison
from ...evaluator.notices import Notice
from ...evaluator.result import Result
from ...files.phrases import bracketed, counted, sentences
from ..display import check_text, clauses_text
from ..grids import Block, Bullets

SHORT_HASH = 8

_CLAUSE = re.compile(r"\b([A-Z][a-z]+?)s?(\.?) ([A-Z]?\d[\w.-]*(?: (?:and|to) \d[\w.-]*)?)")


def verdict_text(result: Result) -> str:
    if failed := len(result.failed):
        return f"{failed} FAIL" if failed > 1 else "1 FAILS"
    passed = sum(check.status == "pass" for check in result.checks.values())
    return f"{passed} pass" if passed else "none made"


def gathered(results: list[Result], lines: Callable[[Result], Iterable[tuple[str, str]]]) -> list[str]:
    """Each (text, clause) once, with the editions that it is for unless that is all of them."""
    found: dict[str, dict[str, str]] = {}
    for result in results:
        for text, ref in lines(result):
            found.setdefault(text, {})[result.label] = ref
    items = []
    for text, refs in found.items():
        clause = clauses_text(results, [refs.get(result.label) for result in results])
        prefix = f"{', '.join(refs)}: " if len(refs) < len(results) and not all(id in text for id in refs) else ""
        items.append(bracketed(prefix + text, clause))
    return items


def _failures(result: Result) -> Iterable[tuple[str, str]]:
    for name in result.failed:
        check = result.checks[name]
        unmet = bracketed(f'"{result.rules.rules[name].title}" is not met', check_text(check)) + "."
        yield sentences("FAILS:", "" if check.fact else unmet, check.message or ""), check.ref


def _notices(result: Result, level: str, names: list[str] | None) -> Iterable[tuple[str, str]]:
    """With `names`, one that is known to be about other values than these and their sources is left out."""
    behind = set(result.trace.used_by(name for name in names or () if name in result.rules.rules))

    def bears(notice: Notice) -> bool:
        own = result.rules.notices.get(notice.subject)
        about = own.about if own else {notice.subject} & result.rules.rules.keys()
        return names is None or not about or not behind.isdisjoint(about)

    lead = "Warning: " if level == "warning" else ""
    return [(lead + notice.text, notice.ref) for notice in result.notices if notice.level == level and bears(notice)]


def alerts(results: list[Result], names: list[str] | None = None) -> list[str]:
    """Every failure, then the warnings: all of them, or those that bear on `names`."""
    return gathered(results, _failures) + gathered(results, lambda result: _notices(result, "warning", names))


def alerts_alone(comparison: Comparison, names: list[str] | None) -> list[Block]:
    """The alerts of every direction, for output that has no summary."""
    items = []
    for direction, group in comparison.by_direction().items():
        found = alerts([result for result in group if result.status == "ok"], names)
        items += [f"Direction {direction}: {item}" if direction else item for item in found]
    return [Bullets(items)] if items else []


def notes(results: list[Result], names: list[str] | None = None) -> list[str]:
    return gathered(results, lambda result: _notices(result, "info", names))


def _condensed(refs: list[str]) -> str:
    """Clauses gathered by their first word: "Eq. 1-5, 1-6; Table 2"."""
    groups: dict[str, dict[str, None]] = {}
    for ref in refs:
        match = _CLAUSE.match(ref)
        word, dot, number = match.groups() if match else ("", "", ref)
        groups.setdefault(word + dot, {})[number] = None
    return "; ".join(f"{word} {', '.join(numbers)}".strip() for word, numbers in groups.items())


def provenance(results: list[Result], everything: bool) -> str:
    """The data's hashes and the recalled provisions that were used: in full, or in one line."""
    recalled: dict[str, list[str]] = {}
    for result in results:
        recalled[result.label] = list(dict.fromkeys(recalled.get(result.label, []) + result.recalled))
    hashes = {result.label: result.hash if everything else result.hash[:SHORT_HASH] for result in results}
    data = f"Data: {', '.join(f'{edition} {hash}' for edition, hash in hashes.items())}."
    count = sum(map(len, recalled.values()))
    if not everything:
        return sentences(data, f"{counted(count, 'provision')} only recalled." if count else "", "--all has more.")
    lines = [f"{edition}: {_condensed(refs)}." for edition, refs in recalled.items() if refs]
    return sentences(data, "Recalled, not sourced:" if lines else "", *lines)
