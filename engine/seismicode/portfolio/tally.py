"""Counting a portfolio's results as they pass, in memory that does not grow with it."""

from __future__ import annotations

import re
from collections import Counter
from dataclasses import dataclass, field
from itertools import pairwise
from typing import Any

import numpy as np
import pandas as pd

from ..comparing.comparison import JSON_FORMAT
from ..editions.model import Rule
from ..language.arrays import FLOAT_ERROR, Array
from .columns import setting
from .messages import by_edition, grouped
from .outputs import STATUSES
from .plan import Plan

MOST_REASONS = 1_000  # kinds of message that are counted apart
MOST_CHANGE = 100_000  # in tenths of a percent; any greater counts as this
PERCENTILES = {"least": 0, "p5": 5, "p25": 25, "median": 50, "p75": 75, "p95": 95, "greatest": 100}

_PARTICULARS = re.compile(r'"[^"]*"|(?<![\w-])\d[\d.,]*')
_PASS, _FAIL, _NOT_APPLICABLE = (STATUSES.index(status) for status in ("pass", "fail", "not_applicable"))


@dataclass
class Spread:
    """The changes in a number, counted by the tenth of a percent."""

    tenths: Counter[int] = field(default_factory=Counter)
    ways: Counter[str] = field(default_factory=Counter)

    def add(self, old: Array, new: Array) -> None:
        both = np.isfinite(old) & np.isfinite(new) & (old != 0)
        with np.errstate(over="ignore"):
            change = (new[both] - old[both]) / abs(old[both])
            tenths = np.rint(1000 * change).clip(-MOST_CHANGE, MOST_CHANGE).astype(np.int32)
        rise, fall = int((change > FLOAT_ERROR).sum()), int((change < -FLOAT_ERROR).sum())
        self.ways.update(rise=rise, same=len(change) - rise - fall, fall=fall)
        self.tenths.update(dict(zip(*(a.tolist() for a in np.unique(tenths, return_counts=True)), strict=True)))

    def percentiles(self) -> dict[str, float]:
        """In percent, by nearest rank."""
        changes = sorted(self.tenths)
        reached = np.cumsum([self.tenths[change] for change in changes])
        ranks = {name: max(1, -(-int(reached[-1]) * share // 100)) for name, share in PERCENTILES.items()}
        return {name: changes[np.searchsorted(reached, rank)] / 10 for name, rank in ranks.items()}


@dataclass
class Reason:
    """Messages that differ at most in their numbers and quoted cells. `text` is the first."""

    text: str
    rows: int = 0
    varies: bool = False
    editions: set[str] = field(default_factory=set)


@dataclass
class Transition:
    """What changes from one edition to the next, among the buildings that have an answer in both."""

    buildings: int = 0
    moves: dict[str, Counter[tuple[str, ...]]] = field(default_factory=dict)
    spreads: dict[str, Spread] = field(default_factory=dict)
    newly_failing: dict[str, Counter[tuple[str, ...]]] = field(default_factory=dict)
    newly_passing: Counter[str] = field(default_factory=Counter)


def _merged_setting(plan: Plan, key: str) -> dict[str, str]:
    return {check: word for edition in plan.editions for check, word in setting(edition, key).items()}


def _label_counts(columns: list[pd.Categorical], rows: Array) -> Counter[tuple[str, ...]]:
    """How often each combination of labels occurs in `rows`. An empty cell is ""."""
    codes = [column.codes[rows] for column in columns]
    which, examples = grouped(len(rows), codes)
    labels = [[*column.categories.tolist(), ""] for column in columns]
    keys = [tuple(own[found[row]] for own, found in zip(labels, codes, strict=True)) for row in examples.tolist()]
    return Counter(dict(zip(keys, np.bincount(which).tolist(), strict=True)))


class Tally:
    def __init__(self, plan: Plan) -> None:
        self.plan, self.ids, self.buildings = plan, [edition.id for edition in plan.editions], 0
        self.rules: dict[str, Rule] = {name: next(iter(rules.values())) for name, rules in plan.outputs.items()}
        main = {name for edition in plan.editions for name in edition.main}
        headlines = {edition.headline for edition in plan.editions}
        numbers = {name: rule.name for name, rule in self.rules.items() if rule.domain.kind == "number"}
        labels = [name for name, rule in self.rules.items() if rule.domain.kind == "label"]
        self.labels = [name for name in labels if name in main]
        self.numbers = [name for name in numbers if numbers[name] in headlines | main]
        leading = {edition.main[0] for edition in plan.editions if edition.main} | headlines
        self.minor = {self.rules[name].name for name in self.labels + self.numbers} - leading
        self.checks = [name for name, rule in self.rules.items() if rule.section == "checks"]
        self.failure_titles = _merged_setting(plan, "failures_called")
        self.by = {check: name for check, name in _merged_setting(plan, "failures_by").items() if name in labels}
        self.counts: list[Counter[tuple[str, str]]] = [Counter() for _ in self.ids]  # by column and cell
        self.reasons: dict[str, dict[str, Reason]] = {"message": {}, "warnings": {}}
        self.file_warnings: list[str] = []
        self.transitions = [Transition() for _ in self.ids[1:]]

    def add(self, results: pd.DataFrame) -> None:
        width = len(self.ids)
        self.buildings += len(results) // width

        def of(name: str, edition: int) -> Any:
            return results[name].array[edition::width]

        for edition, counts in enumerate(self.counts):
            for name in {"status", *self.labels, *self.checks, "notes"}.intersection(self.plan.own):
                column = of(name, edition)
                found = np.bincount(column.codes.astype(np.intp) + 1, minlength=len(column.categories) + 1)[1:]
                for cell, count in zip(column.categories.tolist(), found.tolist(), strict=True):
                    counts.update({(name, part): count for part in cell.split(";") if part and count})
            counts["status", "warned"] += int(np.count_nonzero(of("warnings", edition).codes))
        for name in self.reasons:
            self._add_reasons(self.reasons[name], results[name].array, by_edition(self.ids, len(results) // width))
        for (old, new), step in zip(pairwise(range(width)), self.transitions, strict=True):
            both = (of("status", old).codes == 0) & (of("status", new).codes == 0)
            step.buildings += int(both.sum())
            for name in self.labels:
                a, b = of(name, old), of(name, new)
                moved = (a.codes != b.codes) & (a.codes >= 0) & (b.codes >= 0)
                step.moves.setdefault(name, Counter()).update(_label_counts([a, b], moved.nonzero()[0]))
            for name in self.numbers:
                step.spreads.setdefault(name, Spread()).add(np.asarray(of(name, old)), np.asarray(of(name, new)))
            for name in self.checks:
                a, b = of(name, old).codes, of(name, new).codes
                by = [of(self.by[name], new)] if name in self.by else []
                failing = (np.isin(a, (_PASS, _NOT_APPLICABLE)) & (b == _FAIL)).nonzero()[0]
                step.newly_failing.setdefault(name, Counter()).update(_label_counts(by, failing))
                step.newly_passing[name] += int(((a == _FAIL) & np.isin(b, (_PASS, _NOT_APPLICABLE))).sum())

    @staticmethod
    def _add_reasons(reasons: dict[str, Reason], texts: Any, editions: Any) -> None:
        for (text, edition), count in _label_counts([texts, editions], texts.codes.nonzero()[0]).items():
            if (kind := _PARTICULARS.sub("", text)) in reasons or len(reasons) < MOST_REASONS:
                reason = reasons.get(kind) or reasons.setdefault(kind, Reason(text))
                reason.rows += count
                reason.varies |= text != reason.text
                reason.editions.add(edition)

    def total(self, name: str, cell: str) -> int:
        return sum(counts[name, cell] for counts in self.counts)

    def commonest(self, name: str) -> list[dict[str, Any]]:
        """The texts of the column message or warnings, each with its editions, the commonest first."""
        return [
            vars(reason) | {"editions": [id for id in self.ids if id in reason.editions]}
            for reason in sorted(self.reasons[name].values(), key=lambda reason: -reason.rows)
        ]

    def _edition(self, position: int) -> dict[str, Any]:
        edition, counts, applied = self.plan.editions[position], self.counts[position], self.plan.applied[position]

        def cells(name: str, order: tuple[str, ...]) -> dict[str, int]:
            found = dict.fromkeys([*order, *(cell for own, cell in counts if own == name)])
            return {cell: counts[name, cell] for cell in found if counts[name, cell]}

        return {
            **edition.identity(),
            "hash": edition.hash,
            "ok": counts["status", "ok"],
            "errors": counts["status", "error"],
            "warned": counts["status", "warned"],
            "labels": {name: cells(name, self.rules[name].domain.choices) for name in self.labels},
            "checks": {name: cells(name, STATUSES) for name in self.checks},
            "notes": cells("notes", ()),
            "recalled": applied.recalled,
        } | ({"signoff": signoff} if (signoff := applied.signoff()) else {})

    def _step(self, position: int) -> dict[str, Any]:
        step = self.transitions[position]
        return {
            "from": self.ids[position],
            "to": self.ids[position + 1],
            "buildings": step.buildings,
            "moves": {
                name: [{"from": old, "to": new, "buildings": count} for (old, new), count in sorted(moves.items())]
                for name, moves in step.moves.items()
            },
            "changes": {
                self.rules[name].name: {**spread.ways, "percent": spread.percentiles()}
                for name, spread in step.spreads.items()
                if spread.tenths
            },
            "checks": {
                name: {
                    "newly_failing": failing.total(),
                    "newly_passing": step.newly_passing[name],
                    "by": {key[0]: count for key, count in failing.most_common() if key},
                }
                for name, failing in step.newly_failing.items()
            },
        }

    def to_dict(self) -> dict[str, Any]:
        return {
            "format": JSON_FORMAT,
            "buildings": self.buildings,
            "editions": [self._edition(position) for position in range(len(self.ids))],
            "steps": [self._step(position) for position in range(len(self.transitions))],
            "errors": self.commonest("message"),
            "warnings": self.commonest("warnings"),
            "file_warnings": self.file_warnings,
        }
