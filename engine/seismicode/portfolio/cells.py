"""A column of a portfolio, as its distinct cells or as its plain numbers."""

from __future__ import annotations

import re
from contextlib import suppress
from functools import cached_property
from typing import Any

import numpy as np
import pandas as pd

from ..files.faults import Unreadable
from ..language.arrays import Array
from ..language.quantities import split_quantity

UNSURE = "?"  # a decimal mark that the file does not show, where either is likely

_THOUSANDS = {".": ",", ",": ".", UNSURE: "."}
_PLAIN = {
    mark: re.compile(rf"-?(?:[0-9]+(?:[{mark}][0-9]+)?(?:[eE][-+]?[0-9]{{1,2}})?|{grouped}(?:[{mark}][0-9]+)?)")
    for mark, grouped in ((mark, rf"[1-9][0-9]{{0,2}}(?:[{_THOUSANDS[mark]}][0-9]{{3}})+") for mark in ".,")
} | {UNSURE: re.compile("-?[0-9]+(?:[eE][-+]?[0-9]{1,2})?")}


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
            is_plain = _PLAIN[self.mark].fullmatch(cell)
            return float(cell.replace(_THOUSANDS[self.mark], "").replace(",", ".")) if is_plain else np.nan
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
            plain = pc.replace_substring(plain, _THOUSANDS[self.mark], "")
            numbers = pc.cast(plain if self.mark == "." else pc.replace_substring(plain, ",", "."), pa.float64())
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
