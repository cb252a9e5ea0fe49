"""What the page says beside the numbers: faults, failed checks with their remedies, and notices. Each is said once."""

from __future__ import annotations

import re

from ..comparing.comparison import Comparison
from ..evaluator.notices import Notice
from ..evaluator.result import Result
from ..files.faults import Fault, Kind
from ..files.phrases import listed
from ..files.remedies import Action
from ..writers.display import check_text
from ..writers.symbols import short_title
from .draft import Draft, Json, KeyPath
from .remedies import PAGE_WORDING

_EDITION = "\0"  # stands for a fault's own edition, so that faults which differ only in that become one


def fault_messages(draft: Draft, comparison: Comparison) -> list[Json]:
    """`editions` has those that a fault stops, and `only` says so in words unless that is all."""
    groups: dict[tuple[KeyPath, str, str, str], list[Result]] = {}
    for result in comparison:
        own_id = re.compile(rf"(?<![\w-]){re.escape(result.label)}(?![\w-])")
        for fault in result.faults:
            text = own_id.sub(_EDITION, fault.worded(PAGE_WORDING))
            request = own_id.sub(_EDITION, _request(result, fault))
            groups.setdefault((draft.paths.get(fault.place, ()), fault.subject, text, request), []).append(result)
    found: list[Json] = []
    for (path, name, text, request), group in groups.items():
        editions = list(dict.fromkeys(result.label for result in group))
        directions = list(dict.fromkeys(result.direction for result in group if result.direction))
        only = []
        if len(editions) < len(draft.names):
            only += editions
        if len(directions) < len(draft.building.directions):
            only += directions
        wording = {key: own.replace(_EDITION, listed(editions)) for key, own in (("text", text), ("request", request))}
        found.append(wording | {"path": path, "name": name, "editions": editions, "only": ", ".join(only)})
    return found


def _request(result: Result, fault: Fault) -> str:
    """A short form, to stand beside its field, of a fault that is only an input left out."""
    if fault.kind != Kind.MISSING:
        return ""
    remedies = tuple(remedy for remedy in fault.remedies if remedy.action != Action.GIVE_FOR_EDITION)
    rule = result.rules.rules.get(fault.subject)
    subject = short_title(rule) if rule and rule.name.islower() else fault.subject
    return fault._replace(statement=f"{subject} is needed.", remedies=remedies).worded(PAGE_WORDING)


class _Lines:
    """Texts, each with its level and its clause in every edition that says it."""

    def __init__(self) -> None:
        self.refs: dict[tuple[str, str], dict[str, str]] = {}

    def add(self, result: Result, level: str, text: str, ref: str) -> None:
        self.refs.setdefault((level, text), {})[result.label] = ref

    def listed(self, editions: int) -> list[Json]:
        """`only` names the editions of a line that fewer than `editions` have."""
        lines = []
        for (level, text), refs in self.refs.items():
            each = "; ".join(f"{id}: {ref}" for id, ref in refs.items())
            ref = next(iter(refs.values())) if len(set(refs.values())) == 1 else each
            only = ", ".join(refs) if len(refs) < editions else ""
            lines.append({"level": level, "text": text, "only": only, "ref": ref})
        return sorted(lines, key=lambda line: ("fail", "warning", "advice", "tip", "info").index(line["level"]))


def _helped(result: Result, notice: Notice) -> str:
    """The failed check that a tip is about, or else the first that reads a value which it is about; or nothing."""
    about = set(result.rules.notices[notice.subject].about)
    reading = [name for name in result.failed if not about.isdisjoint(result.trace.used_by([name]))]
    return next((name for name in [*about.intersection(result.failed), *reading]), "")


def messages(done: list[Result]) -> Json:
    """A failed check has its facts, its advice, and the tips that bear on it. The notices are all the rest."""
    failures: dict[str, _Lines] = {}
    notices = _Lines()
    for result in done:
        for name in result.failed:
            check, lines = result.checks[name], failures.setdefault(name, _Lines())
            lines.add(result, "fail", check.fact or f"It is not met. {check_text(check)}".strip(), check.ref)
            if check.advice:
                lines.add(result, "advice", check.advice, "")
        for notice in result.notices:
            own = result.rules.notices.get(notice.subject)
            is_tip = own is not None and own.is_tip
            holder = failures.get(_helped(result, notice), notices) if is_tip else notices
            holder.add(result, "tip" if is_tip else notice.level, notice.worded(PAGE_WORDING), notice.ref)
    titles = {name: result.rules.rules[name].title for result in done for name in result.failed}
    return {
        "failures": [
            {"name": name, "title": titles[name], "lines": lines.listed(len(done))} for name, lines in failures.items()
        ],
        "notices": notices.listed(len(done)),
    }
