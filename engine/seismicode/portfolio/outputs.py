"""The columns of results: which there are, and how the evaluator's values fill them."""

from __future__ import annotations

import threading
from collections.abc import Collection
from typing import Any

import numpy as np
import pandas as pd

from ..editions.model import Edition, Rule
from ..evaluator.checks import STATUSES as RANKED
from ..evaluator.checks import statuses
from ..evaluator.evaluation import Evaluation
from ..evaluator.verdict import Verdict
from ..language.arrays import GAPS, UNSEEN, Array, Gap, State, Values, codes_in, holds, label_ranks, lacking
from ..language.quantities import heading_in
from ..language.units import parse_unit
from .block import Block
from .columns import setting
from .messages import categorical

STATUSES = ("pass", "fail", "not_applicable", "not_checked")  # in the order of a column's categories

_IN_COLUMN = np.array([STATUSES.index(status) for status in RANKED], np.int8)
_FILLED = Gap(State.MISSING, names=frozenset({"(a filled cell)"}))


def usual_names(edition: Edition, columns: Collection[str]) -> list[str]:
    """The summary's single values and all checks, but for those that no row with these columns could have.

    The output's columns must be settled before any row is seen. So the rules are run with every cell in doubt.
    A value must be possible with all the cells filled. A check is kept if any mix of filled and empty cells could
    call for it, since a check that is left out could not fail the row.
    """
    filled, any_mix = _Probe(edition, columns, _FILLED), _Probe(edition, columns, UNSEEN)
    also, always = setting(edition, "also"), (*edition.main, edition.headline)

    def is_usual(rule: Rule) -> bool:
        if rule.name in always and not rule.per:
            return True
        if rule.section == "checks" and rule.show != "hidden" and (filled.allows(rule) or any_mix.allows(rule)):
            return True
        return (rule.show == "summary" or rule.name in also) and filled.allows(rule) and not filled.is_off(rule)

    return [name for name, rule in edition.rules.items() if is_usual(rule)]


def spared_names(edition: Edition) -> set[str]:
    """The values along a list, such as the factors of each load combination, unless they can refuse a building."""

    def can_refuse(rule: Rule) -> bool:
        return bool(rule.refusals) or any(part.outcome == "refuse" for part in rule.parts)

    listed = {name for name, rule in edition.rules.items() if rule.per}
    unshown = listed | {name for name, rule in edition.rules.items() if rule.show == "hidden"}
    refusing = {name for name in unshown if can_refuse(edition.rules[name])}
    return {name for name in listed - refusing if refusing.isdisjoint(edition.rules[name].needs)}


def lacking_inputs(edition: Edition, columns: Collection[str], only: Collection[str]) -> list[str]:
    """Inputs that an answer waits for, though every cell of these columns is filled."""
    probe, names = _Probe(edition, columns, _FILLED), set[str]()
    for name in edition.rules.keys() & (only or edition.main):
        if (gaps := probe.value(name).gaps) is not None:
            names.update(*(GAPS.items[code].names for code in codes_in(gaps)))
    return [name for name in edition.rules if name in names]


class _Probe(Evaluation):
    """A row whose every cell is the gap `cell`."""

    def __init__(self, edition: Edition, columns: Collection[str], cell: Gap) -> None:
        super().__init__(edition, {name: lacking(cell, edition.rules[name].domain.kind) for name in columns})
        self.cell = cell

    def allows(self, rule: Rule) -> bool:
        """A value that waits for something else, and for no cell, is ruled out. So is one that needs a list."""
        if rule.name in self.given:
            return True
        if rule.per:
            return False
        if rule.only_with and rule.only_with not in self.entries:
            other = self.edition.rules.get(rule.only_with)
            if other is None or not self.allows(other) or self.is_off(other):
                return False
        gaps = self.value(rule.name).gaps
        gap = GAPS.items[0 if gaps is None else gaps.item()]
        if gap.state != State.MISSING:
            return gap.state != State.NOT_APPLICABLE
        return gap.names >= self.cell.names and (rule.section == "checks" or gap.names.isdisjoint(self.edition.lists))

    def is_off(self, rule: Rule) -> bool:
        values = self.value(rule.name)
        return rule.domain.kind == "flag" and values.gaps is None and not values.data.item()


def heading_of(rule: Rule, system: str, edition: str = "") -> str:
    return heading_in(f"{rule.name}@{edition}" if edition else rule.name, rule.domain.unit_in(system))


def _expressed(numbers: Array, unit: str) -> Array:
    """As quantities.expressed_in: in `unit`, and to 15 digits, which takes off the noise that converting adds."""
    if (size := parse_unit(unit).size) == 1:
        return numbers
    with np.errstate(all="ignore"):
        numbers = numbers / size
        scale = 10.0 ** (14 - np.floor(np.log10(abs(numbers))))
        return np.where((scale >= 1) & (scale <= 1e22), np.rint(numbers * scale) / scale, numbers)


class Output:
    """One column, with a place for each building and edition. `rules` has its rule in each edition that has one."""

    def __init__(self, rules: dict[int, Rule], buildings: int, editions: int, system: str) -> None:
        self.rules, self.system = rules, system
        first = next(iter(rules.values()))
        self.kind = "check" if first.section == "checks" else first.domain.kind
        choices = STATUSES if self.kind == "check" else [c for rule in rules.values() for c in rule.domain.choices]
        self.labels = {label: code for code, label in enumerate(dict.fromkeys(choices if self.kind != "set" else ()))}
        self.open = self.kind in ("set", "text") or any(rule.domain.provider for rule in rules.values())
        self.empty = np.nan if self.kind == "number" else -1
        small = np.int8 if len(self.labels) < 127 and not self.open else np.int32
        self.data = np.empty((buildings, editions), float if self.kind == "number" else small)
        self._lock = threading.Lock()

    def fill(self, block: Block, verdict: Verdict, edition: int, start: int) -> None:
        """Unless it is asked for by name, a row that describes another kind of thing does not get the value."""
        target, rule = self.data[start : start + block.count, edition], self.rules.get(edition)
        if rule is None:
            target[:] = self.empty
            return
        values = block.value(rule.name)
        if self.kind == "check":
            target[:] = _IN_COLUMN.take(statuses(values))
        else:
            target[:] = self._cells(values, rule, block)
            if values.gaps is not None:
                target[block.rows(values.gaps != 0)] = self.empty
        if not verdict.only and not (concerned := verdict.concerns(rule.name)).all():
            target[block.rows(~concerned)] = STATUSES.index("not_applicable") if self.kind == "check" else self.empty

    def _cells(self, values: Values, rule: Rule, block: Block) -> Array:
        if self.kind == "number":
            return _expressed(values.data, rule.domain.unit_in(self.system))
        if self.kind == "flag":
            return holds(values)
        if not self.open:
            return label_ranks(tuple(self.labels)).astype(self.data.dtype).take(values.data, mode="clip")
        least = int(values.data.min())
        codes = codes_in(values.data - least)
        texts = [block.label(code + least) or "none" for code in codes]
        new = np.zeros(codes[-1] + 1, np.int32)
        with self._lock:
            new[codes] = [self.labels.setdefault(text, len(self.labels)) for text in texts]
        return new.take(values.data - least)

    def column(self, failed: Array | None) -> Any:
        if failed is not None:
            self.data[failed] = self.empty
        data = self.data.ravel()
        if self.kind == "number":
            return data
        if self.kind == "flag":
            return pd.arrays.BooleanArray(data == 1, data < 0)
        column = categorical(data, list(self.labels))
        return column.reorder_categories(sorted(self.labels)) if self.open else column  # whichever thread met them
