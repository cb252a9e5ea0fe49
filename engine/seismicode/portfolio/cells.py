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
from ..readers.sheets.cells import damage, is_empty
from ..readers.sheets.numerals import is_ambiguous, plain_number
from .messages import RowMessages
from .remedies import PORTFOLIO_WORDING

MOST_EXPLAINED = 100  # unknown labels of one value for which the nearest known ones are sought, which is slow
UNSURE = "?"  # a decimal mark that the file does not show, where either is likely

_SYSTEMS = (None, *SYSTEMS)
_PLAIN = {
    mark: re.compile(rf"-?[0-9]+(?:{fraction}[0-9]+)?(?:[eE][-+]?[0-9]{{1,2}})?")
    for mark, fraction in ((".", r"\."), (",", ","), (UNSURE, "/{0}"))
}


class Read(NamedTuple):
    """A value for each row. An empty cell has the gap NOT_GIVEN, and one with a fault has INVALID."""

    values: Values
    faults: RowMessages | None


class Cells:
    """A column, with what is found out about it kept for the next edition."""

    def __init__(self, series: pd.Series[Any], mark: str = ".") -> None:
        self.series, self.mark = series, mark

    def at(self, rows: Array) -> Cells:
        return Cells(self.series.iloc[rows], self.mark)

    @property
    def _is_arrow_text(self) -> bool:
        dtype = self.series.dtype
        return getattr(dtype, "storage", "") == "pyarrow" and pd.api.types.is_string_dtype(dtype)

    @cached_property
    def _arrow(self) -> Any:
        import pyarrow as pa

        text = pa.array(self.series)
        return text.combine_chunks() if isinstance(text, pa.ChunkedArray) else text

    @cached_property
    def distinct(self) -> tuple[Array, list[Any]]:
        """The distinct cells, and each row's position among them, which is -1 for a null."""
        if self._is_arrow_text:  # as pd.factorize does, less its copies
            encoded = self._arrow.dictionary_encode()
            indices = encoded.indices.fill_null(-1) if encoded.null_count else encoded.indices
            return indices.to_numpy(), encoded.dictionary.to_pylist()
        with suppress(TypeError, NotImplementedError):
            codes, found = pd.factorize(self.series)
            cells = found.tolist()
            if self.series.dtype != object or all(type(cell) is str for cell in cells):
                return codes, cells
        # Mixed objects: True must not pass for 1, and a list cannot be hashed.
        cells = [cell.tolist() if isinstance(cell, np.ndarray | np.generic) else cell for cell in self.series.tolist()]
        keys = [None if null else f"{type(cell)}{cell}" for cell, null in zip(cells, self.series.isna(), strict=True)]
        codes = pd.factorize(np.array(keys, object))[0]
        present, firsts = np.unique(codes, return_index=True)
        return codes, [cells[first] for first in firsts[present >= 0]]

    @cached_property
    def numbers(self) -> tuple[Array, Array | None]:
        """The plain numbers, with NaN for any other cell; and which of those others are not null."""
        series = self.series
        if series.dtype.kind in "iuf":
            if series.dtype.kind == "f" and getattr(series.dtype, "itemsize", 8) < 8:
                codes, found = pd.factorize(series.to_numpy(np.float32, na_value=np.nan))
                return np.append(found.astype(str).astype(float), np.nan).take(codes), None  # 0.1, not 0.100000001
            return series.to_numpy(float, na_value=np.nan), None
        if self._is_arrow_text:
            return self._numbers_by_arrow()
        codes, cells = self.distinct
        numbers = np.array([*map(self._plain, cells), np.nan]).take(codes)
        return numbers, np.isnan(numbers) & (codes >= 0)

    def _plain(self, cell: Any) -> float:
        if isinstance(cell, str):
            return float(cell.replace(",", ".")) if _PLAIN[self.mark].fullmatch(cell) else np.nan
        return cell if type(cell) is float or (type(cell) is int and abs(cell) < 1e15) else np.nan

    def _numbers_by_arrow(self) -> tuple[Array, Array | None]:
        import pyarrow as pa
        import pyarrow.compute as pc

        text = self._arrow
        if pc.min(pc.binary_length(text)).as_py() == 0:
            text = pc.if_else(pc.equal(text, ""), None, text)
        numbers = None
        with suppress(pa.ArrowInvalid):
            if self.mark == ".":
                pc.cast(text[:100], pa.float64())  # failing is slow, so fail early
                numbers = pc.cast(text, pa.float64())
        if numbers is None:
            plain = pc.if_else(pc.match_substring_regex(text, f"^{_PLAIN[self.mark].pattern}$"), text, None)
            numbers = pc.cast(pc.replace_substring(plain, ",", "."), pa.float64())
        data = numbers.to_numpy(zero_copy_only=False)
        return data, np.isnan(data) & text.is_valid().to_numpy(zero_copy_only=False)

    def are_bare(self) -> bool:
        """Whether there are numbers, and no text that could hold a unit."""
        numbers, others = self.numbers
        if np.isnan(numbers).all():
            return False
        rest = [] if others is None else self.at(others.nonzero()[0]).distinct[1]
        return not any(_has_unit(cell) for cell in rest)


def _has_unit(cell: Any) -> bool:
    try:
        return split_quantity(cell)[1] is not None
    except Unreadable:
        return False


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

    def read(self, cells: Cells, rule: Rule, unit: str, shared: bool) -> Read:
        """A `shared` column is for all editions."""
        if rule.domain.kind == "number":
            return self._numbers(cells, rule, unit)
        if rule.domain.kind == "text":
            return _each(*cells.distinct, self._text_code, 0)
        domain, explained = rule.domain, self.explained.setdefault(rule.name, {})

        @cache
        def words() -> set[str]:
            return {fold(word) for word in (*domain.choices, *domain.aliases, *domain.descriptions.values())}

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
                value = self._one(rule, cell, None, shared)
            except Unreadable as error:
                if not enough:
                    explained[key] = str(error)
                raise
            return LABELS.code(value) if isinstance(value, str) else value

        return _each(*cells.distinct, read, False if domain.kind == "flag" else 0)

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
