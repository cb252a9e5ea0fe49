"""The sites of an inventory's rows, and those rows again with each edition's hazard values after them."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np
import pandas as pd

from ..editions.model import Edition, Rule
from ..files.faults import InputError
from ..files.phrases import listed, quoted, sentences
from ..language.arrays import Array
from ..language.quantities import expressed_in, heading_in
from ..readers.building.lookup import Lookup, can_look_up
from ..readers.hazard.usgs import USGS
from .asking import Answer
from .csv_blocks import Block
from .messages import grouped
from .plan import Plan, Request
from .running import Run
from .sources import Source

MESSAGE = "fetch_message"


class Question(NamedTuple):
    """What some rows ask under one edition. `flags` has those of their flags that are set and withhold a value."""

    lookup: Lookup | None
    flags: frozenset[str]
    fault: str


class Rows(NamedTuple):
    """A block of the inventory. Rows that ask alike are a group: `which` has each row's, `questions` each group's."""

    block: Block
    which: Array
    questions: list[list[Question]]  # one for each edition


def _site_names(edition: Edition) -> list[str]:
    """A part of a request that has a default has no bearing on the values, so the default is always sent."""
    return [name for name, spec in edition.settings[USGS]["request"].items() if "default" not in spec]


def _fetched(edition: Edition) -> dict[str, Rule]:
    """The values of a reply that a column can hold."""
    rules = [edition.rules[name] for name in edition.settings[USGS].get("values", {}) if name in edition.rules]
    return {rule.name: rule for rule in rules if rule.domain.kind == "number" and not rule.per}


def _withholding(edition: Edition, name: str) -> list[str]:
    """The flags under which a reply's value is not taken."""
    unless = edition.settings[USGS]["values"][name].get("unless", ())
    return [other for other in unless if other in edition.rules and edition.rules[other].domain.kind == "flag"]


def _flag_names(edition: Edition) -> list[str]:
    return [flag for name in _fetched(edition) for flag in _withholding(edition, name)]


def ask_for_sites(request: Request) -> None:
    """Makes it a request for what USGS must be told of each row."""
    for edition in request.editions:
        if not can_look_up(edition):
            raise InputError(f"{edition.id} takes no values from USGS. Choose others with --editions.")
    names = (name for edition in request.editions for name in (*_site_names(edition), *_flag_names(edition)))
    request.only = list(dict.fromkeys(names))


class Sites:
    """Reads a whole inventory. `added` has the new columns: by family, the heading of each value.

    `kept` has the inventory's own columns of hazard values, which beat a reply as typed values do.
    """

    def __init__(self, request: Request, source: Source) -> None:
        self.source, self.editions = source, request.editions
        self.plan = plan = Plan(request, source.headings, source.place)
        if advice := plan.suggestion():
            raise InputError(f"The table does not say where each building is, or on what ground. {advice}", plan.place)
        self.added: dict[str, dict[str, str]] = {}
        self.kept: dict[str, None] = {}
        for edition, layers in zip(self.editions, plan.layers, strict=True):
            for name, rule in _fetched(edition).items():
                if name in layers:
                    self.kept[layers[name][0].heading] = None
                else:
                    heading = heading_in(f"{name}@{edition.family}", rule.domain.unit)
                    self.added.setdefault(edition.family, {})[name] = heading
        self._require_new_columns()
        # The other columns are not read, so that a fault in one does not cost a row its values.
        pairs = zip(plan.layers, plan.reached, strict=True)
        plan.layers = [{name: own for name, own in layers.items() if name in reached} for layers, reached in pairs]
        self.rows = [self._read(block) for block in source.blocks if len(block.frame)]
        if not self.rows:
            raise InputError("There is no row under the headings. Add one for each building.", source.place)
        self.count = sum(len(rows.which) for rows in self.rows)
        self.errors: Counter[str] = Counter()  # how many rows have each, once they are written

    def _require_new_columns(self) -> None:
        new = [heading for own in self.added.values() for heading in own.values()]
        ignored = [heading for heading in new if heading in self.source.headings]
        if ignored or not new:
            there = ignored or self.kept
            remedy = "Remove them; or if fetch wrote this table, run it on the original again."
            raise InputError(f"The table has {listed(map(quoted, there))} already. {remedy}", self.source.place)

    def _read(self, block: Block) -> Rows:
        results, width = Run(self.plan, block.frame, self.source.mark).results(), len(self.editions)
        columns = {next(iter(rules.values())).name: results[heading] for heading, rules in self.plan.outputs.items()}
        columns["message"] = results["message"]
        by_edition = [
            {name: np.asarray(column, object)[position::width] for name, column in columns.items()}
            for position in range(width)
        ]
        is_broken = np.isin(np.arange(len(block.frame)), list(block.faults))
        which, examples = grouped(len(block.frame), [is_broken, *(c for own in by_edition for c in own.values())])
        questions = []
        for row in examples.tolist():
            cells = [{name: column[row] for name, column in own.items()} for own in by_edition]
            unread = [Question(None, frozenset(), "The row is not read.")] * width
            questions.append(unread if is_broken[row] else list(map(self._question, self.editions, cells)))
        return Rows(block, which, questions)

    @staticmethod
    def _question(edition: Edition, cells: dict[str, Any]) -> Question:
        if cells["message"]:
            return Question(None, frozenset(), cells["message"])
        site = {name: spec.get("default") or cells[name] for name, spec in edition.settings[USGS]["request"].items()}
        return Question(Lookup(edition, site), frozenset(flag for flag in _flag_names(edition) if cells[flag]), "")

    def lookups(self) -> Iterator[Lookup]:
        for rows in self.rows:
            for questions in rows.questions:
                yield from (one.lookup for one in questions if one.lookup and one.lookup.edition.family in self.added)

    def _family_answer(self, family: str, questions: list[Question], answers: dict[str, Answer]) -> Answer:
        """The editions of a family share their columns, so they must ask the same."""
        own = [one for one, edition in zip(questions, self.editions, strict=True) if edition.family == family]
        if fault := next((one.fault for one in own if one.fault), ""):
            return fault
        if len({(one.lookup.key, one.flags) for one in own if one.lookup}) > 1:
            return "The site is not the same under all the editions of this family. Fetch for one of them at a time."
        lookup, flags, _ = own[0]
        assert lookup
        if isinstance(answer := answers[lookup.key], str):
            return answer
        return {
            heading: expressed_in(answer[name], lookup.edition.rules[name].domain.unit)
            for name, heading in self.added[family].items()
            if name in answer and flags.isdisjoint(_withholding(lookup.edition, name))
        }

    def _group(self, questions: list[Question], answers: dict[str, Answer]) -> tuple[dict[str, float], str]:
        """The values of a group of rows by heading, and what went wrong."""
        values: dict[str, float] = {}
        faults: dict[str, list[str]] = {}
        for family in self.added:
            if isinstance(answer := self._family_answer(family, questions, answers), str):
                faults.setdefault(answer, []).append(family)
            else:
                values |= answer
        every = len(self.added)
        texts = [text if len(own) == every else f"[{', '.join(own)}] {text}" for text, own in faults.items()]
        return values, sentences(*texts)

    def _numbers(self, numbers: list[float | None]) -> pd.Series[Any]:
        """With the decimal mark of the inventory's own cells, so that the table has only one."""
        if self.source.mark != ",":
            return pd.Series(numbers, dtype=float)
        return pd.Series(["" if one is None else f"{one:.15g}".replace(".", ",") for one in numbers], dtype=str)

    def written(self, answers: dict[str, Answer]) -> Iterator[pd.DataFrame]:
        """The inventory's own columns, one for each value that is set, the hazard values, and each row's message."""
        hazard = [heading for own in self.added.values() for heading in own.values()]
        same = self.plan.request.inventory.values
        headings = _distinct([*self.source.headings, *(heading for heading, _ in same), *hazard, MESSAGE])
        for block, which, questions in self.rows:
            values, faults = zip(*(self._group(own, answers) for own in questions), strict=True)
            errors = [block.faults.get(row) or faults[group] for row, group in enumerate(which.tolist())]
            self.errors.update(filter(None, errors))
            messages = [sentences(error, block.warnings.get(row, "")) for row, error in enumerate(errors)]
            columns = [
                *(column for _, column in block.frame.items()),
                *(pd.Series([value] * len(which), dtype=str) for _, value in same),
                *(self._numbers([own.get(heading) for own in values]).take(which) for heading in hazard),
                pd.Series(messages, dtype=str),
            ]
            pairs = zip(headings, columns, strict=True)
            yield pd.DataFrame({heading: column.reset_index(drop=True) for heading, column in pairs})


def _distinct(headings: list[str]) -> list[str]:
    """One that is empty, or is there twice, gets the number of its column."""
    found: list[str] = []
    for number, heading in enumerate(headings, 1):
        found.append(heading if heading and heading not in found else sentences(heading, f"column {number}"))
    return found
