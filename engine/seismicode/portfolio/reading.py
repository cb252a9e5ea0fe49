"""A column of a portfolio as the evaluator's values.

Plain numbers that are within their limits are read as an array. Every other cell goes, once for each distinct
text, to the reader of building files, so that the two accept the same things and give the same reasons.
"""

from __future__ import annotations

import re
from collections.abc import Callable
from contextlib import suppress
from functools import cache, cached_property
from typing import Any, NamedTuple

import numpy as np
import pandas as pd

from ..editions.model import Rule
from ..files.faults import Unreadable
from ..files.phrases import quoted
from ..files.remedies import with_remedies
from ..language.arrays import INVALID, LABELS, NOT_GIVEN, Array, Values, some, tidy
from ..language.domains import Domain, fold, meanings_of, range_tests
from ..language.quantities import conversion, split_quantity
from ..language.units import SYSTEMS, in_system, parse_unit
from ..readers.building.file import read_units
from ..readers.building.values import ValueReader
from ..readers.labels import table_of
from ..readers.sheets.cells import damage, is_empty
from ..readers.sheets.numerals import is_ambiguous, plain_number
from .cells import UNSURE, Cells
from .labels import Translator
from .messages import RowMessages
from .remedies import PORTFOLIO_WORDING

MOST_EXPLAINED = 100  # unknown labels of one value for which the nearest known ones are sought, which is slow

_CODE = re.compile(r"[A-Za-z]{1,3}[0-9]{1,2}[A-Za-z]?")
_SYSTEMS = (None, *SYSTEMS)


class Read(NamedTuple):
    """A value for each row. An empty cell has the gap NOT_GIVEN, and one with a fault has INVALID."""

    values: Values
    faults: RowMessages | None


def _is_nothing(cell: Any) -> bool:
    return isinstance(cell, str) and is_empty(cell)


def _each(codes: Array, cells: list[Any], read: Callable[[Any], Any], filler: Any) -> Read:
    """Reads each distinct cell. `read` gives None for an empty one."""
    data, gaps, texts = [filler] * (len(cells) + 1), [NOT_GIVEN] * (len(cells) + 1), [""] * len(cells)
    for position, cell in enumerate(cells):
        try:
            if (value := read(cell)) is not None:
                data[position], gaps[position] = value, 0
        except Unreadable as error:
            gaps[position], texts[position] = INVALID, str(error)
    values = np.array(data).take(codes)
    if not any(gaps[:-1]) and codes.min(initial=0) >= 0:
        return Read(Values(values), None)
    found = np.array(gaps, np.int32).take(codes)
    rows = (found == INVALID).nonzero()[0]
    return Read(Values(values, tidy(found)), RowMessages(rows, codes[rows], texts) if rows.size else None)


def read_systems(cells: Cells) -> Read:
    """A `units` column, as 0 for an empty cell, 1 for us and 2 for si."""
    return _each(*cells.distinct, lambda cell: 0 if _is_nothing(cell) else _SYSTEMS.index(read_units(cell)), 0)


class CellReader:
    """Reads the columns of one block of rows for one edition.

    `explained` outlives the block. It has, for each value, the reasons given so far for its unknown labels.
    """

    def __init__(self, values: ValueReader, systems: Array | None, explained: dict[str, dict[str, str]]) -> None:
        self.values, self.edition, self.systems, self.explained = values, values.edition, systems, explained
        self.texts: dict[str, int] = {}

    def translated(self, cells: Cells, translator: Translator, rule: Rule, unit: str, shared: bool) -> Read:
        """Each distinct cell is put into our words, which are then read as a cell would be."""
        codes, found = cells.distinct
        ours, places, texts = [""] * (len(found) + 1), [""] * len(found), {}
        for position, cell in enumerate(found):
            try:
                if entry := translator.entry(cell):
                    ours[position], places[position] = entry.ours, str(entry.place) or translator.source
            except Unreadable as error:
                texts[position] = f"{rule.key}: {error}"
        (data, gaps), faults = self.read(Cells(pd.Series(ours, dtype=object)), rule, unit, shared)
        assert gaps is not None  # the last is for the nulls
        if faults:
            pairs = zip(faults.rows.tolist(), faults.which.tolist(), strict=True)
            texts |= {position: f"{faults.texts[which]} (in {places[position]})" for position, which in pairs}
        gaps = np.where(np.isin(np.arange(len(ours)), list(texts)), np.int32(INVALID), gaps).take(codes)
        rows = (gaps == INVALID).nonzero()[0]
        messages = RowMessages(rows, codes[rows], [texts.get(position, "") for position in range(len(found))])
        return Read(Values(data.take(codes), tidy(gaps)), messages if rows.size else None)

    def read(self, cells: Cells, rule: Rule, unit: str, shared: bool) -> Read:
        """A `shared` column is for all editions."""
        if rule.domain.kind == "number":
            return self._numbers(cells, rule, unit)
        if rule.domain.kind == "text":
            return _each(*cells.distinct, self._text_code, 0)
        domain, explained = rule.domain, self.explained.setdefault(rule.name, {})

        @cache
        def words() -> set[str]:
            return {fold(word) for word in (*domain.choices, *domain.aliases, *domain.descriptions.values()) if word}

        def read(cell: Any) -> Any:
            if domain.kind == "label" and isinstance(cell, str) and cell in domain.choices:
                return LABELS.code(cell)
            if _is_nothing(cell) and fold(cell) not in words():
                return None
            if isinstance(cell, str) and (cause := damage(cell)):
                raise Unreadable(f"{rule.key}: {cause}")
            if (key := repr(cell)) in explained:
                raise Unreadable(explained[key])
            enough = len(explained) >= MOST_EXPLAINED
            if enough and domain.kind == "label" and not domain.provider and not self.values.knows(rule, cell):
                raise Unreadable(f"{rule.key}: {quoted(cell)} is not known.")
            try:
                self._refuse_code(rule, cell)
                value = self._one(rule, cell, None, shared)
            except Unreadable as error:
                if not enough:
                    explained[key] = str(error)
                raise
            return LABELS.code(value) if isinstance(value, str) else value

        return _each(*cells.distinct, read, False if domain.kind == "flag" else 0)

    def _refuse_code(self, rule: Rule, cell: Any) -> None:
        """Inventories have codes such as C1, which is a concrete frame to them, and row C.1 to us is a steel one."""
        is_code = isinstance(cell, str) and _CODE.fullmatch(cell.strip())
        if is_code and table_of(self.edition, rule) and not rule.domain.provider and not meanings_of(cell, rule.domain):
            remedy = f"Say what it stands for with --labels {rule.name}=FILE, or write the name."
            raise Unreadable(f"{rule.key}: {quoted(cell)} looks like a code of your own. {remedy}")

    def _one(self, rule: Rule, raw: Any, system: str | None, shared: bool = False) -> float | bool | str:
        try:
            return self.values.read(rule, raw, system, shared=shared)
        except Unreadable as error:
            raise Unreadable(with_remedies(error.statement, error.remedies, PORTFOLIO_WORDING)) from None

    def echoes(self, cells: Cells, rule: Rule) -> RowMessages | None:
        """For the rows whose label is neither an id nor an alias: what it was taken for."""
        if not any(name == rule.name for name, _ in self.values.echoes):
            return None
        codes, found = cells.distinct
        texts = [""] * len(found)
        for position, cell in enumerate(found):
            if (tip := self.values.echoes.get((rule.name, str(cell)))) and not meanings_of(cell, rule.domain):
                texts[position] = tip.statement.replace(";", ",")  # a semicolon parts one note from the next
        rows = np.array([*map(bool, texts), False]).take(codes).nonzero()[0]
        return RowMessages(rows, codes[rows], texts) if rows.size else None

    @cached_property
    def _own_texts(self) -> set[Any]:
        cells = [cell for table in self.edition.tables.values() for row in table.records for cell in row.cells.values()]
        return {cell.value for cell in cells} | {rule.default for rule in self.edition.rules.values()}

    def _text_code(self, cell: Any) -> int | None:
        """Free text has a negative code of this reader's, since LABELS would keep every row's for good."""
        text = str(cell).strip()
        if not text:
            return None
        return LABELS.code(text) if text in self._own_texts else self.texts.setdefault(text, ~len(self.texts))

    def _numbers(self, cells: Cells, rule: Rule, unit: str) -> Read:
        domain, (data, odd) = rule.domain, cells.numbers
        sizes = np.array([_size(domain, unit, system) for system in _SYSTEMS])
        size = sizes[0] if self.systems is None else sizes.take(self.systems)
        with np.errstate(all="ignore"):
            data = data if np.all(size == 1) else data * size
        ends = data if domain.whole or domain.choices or not data.size else np.array([data.min(), data.max()])
        if np.isfinite(ends).all() and not any(some(broken) for broken, _ in range_tests(domain, ends)):
            return Read(Values(data), None)
        sound = np.isfinite(data)
        for broken, _ in range_tests(domain, data):
            sound &= ~broken
        gaps = ~sound * np.int32(NOT_GIVEN)
        written = ~np.isnan(cells.numbers[0]) if odd is None else ~np.isnan(cells.numbers[0]) | odd
        rows = (written & ~sound).nonzero()[0]
        if not rows.size:
            return Read(Values(data, tidy(gaps)), None)
        codes, found = cells.at(rows).distinct
        codes, pairs = pd.factorize(codes * 3 + (0 if self.systems is None else self.systems[rows]))

        metric = bool(unit) and domain.needs_unit and in_system(unit, "si") == unit  # then so are the limits

        def read(pair: int) -> Any:
            cell, system = found[pair // 3], "si" if metric else _SYSTEMS[pair % 3]
            if _is_nothing(cell):
                return None
            return self._one(rule, _written(cell, unit, cells.mark, rule.key, system), system)

        rest, faults = _each(codes, pairs.tolist(), read, np.nan)
        data = data.copy()
        data[rows], gaps[rows] = rest.data, 0 if rest.gaps is None else rest.gaps
        return Read(Values(data, tidy(gaps)), faults and faults._replace(rows=rows[faults.rows]))


def _size(domain: Domain, unit: str, system: str | None) -> float:
    """What turns a bare number into the evaluator's units; NaN where nothing says what it is in."""
    if not unit and not system and domain.needs_unit:
        return np.nan
    return conversion(parse_unit(unit or domain.unit_in(system or "us")), domain.unit)


def _written(cell: Any, unit: str, mark: str, name: str, system: str | None) -> Any:
    """A cell as a building file would have it: with a decimal point, and with its heading's unit."""
    if isinstance(cell, str):
        cell = cell.strip()
        if cause := damage(cell, system):
            raise Unreadable(f"{name}: {cause}")
        if mark == UNSURE and is_ambiguous(cell):
            remedy = "Say which with --decimal point or --decimal comma."
            raise Unreadable(f"{name}: the mark in {quoted(cell)} may stand before decimals or thousands. {remedy}")
        cell = plain_number(cell, "," if mark == UNSURE else mark)
    elif isinstance(cell, float) and cell.is_integer() and abs(cell) < 1e15:
        cell = int(cell)
    with suppress(Unreadable):
        number, own = split_quantity(cell)
        if unit and own is None and np.isfinite(number):
            return f"{cell} {unit}"
    return cell
