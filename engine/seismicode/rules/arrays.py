"""What the evaluator passes around: an array of values, and for each one that is lacking, why.

The last dimension runs over buildings. Each list of an edition has a dimension of its own before
it, and any dimension may have length one, so NumPy's broadcasting pairs everything up. Labels and
gaps are held as integer codes, which are shared by all editions in a process.
"""

from __future__ import annotations

import threading
from collections.abc import Callable, Hashable
from enum import IntEnum
from functools import cache
from typing import Any, Generic, NamedTuple, TypeVar

import numpy as np
from numpy.typing import NDArray

Array = NDArray[Any]
T = TypeVar("T", bound=Hashable)

FLOAT_ERROR = 1e-12  # relative; thresholds are met by anything this close


class State(IntEnum):
    """Why there is no value. Where two meet in a formula, the higher is passed on."""

    OK = 0
    MISSING = 1
    NOT_APPLICABLE = 2
    NOT_PERMITTED = 3
    REFUSED = 4


class Gap(NamedTuple):
    state: State
    text: str = ""  # may hold {name} placeholders
    ref: str = ""
    names: frozenset[str] = frozenset()  # the inputs that are missing
    at: str = ""  # the input whose line a refusal points to


class Codes(Generic[T]):
    """Numbers things in the order that they are first met."""

    def __init__(self, first: T) -> None:
        self.items = [first]
        self._codes = {first: 0}
        self._lock = threading.Lock()

    def code(self, item: T) -> int:
        if item not in self._codes:
            with self._lock:
                if item not in self._codes:
                    self.items.append(item)
                    self._codes[item] = len(self.items) - 1
        return self._codes[item]


LABELS = Codes("")  # a set of labels is one label, its members joined by ";"
GAPS = Codes(Gap(State.OK))
NOT_GIVEN = GAPS.code(Gap(State.MISSING))  # marks the rows that an array of given values leaves out
INVALID = GAPS.code(Gap(State.REFUSED))  # a given value whose fault its reader has already reported


class Values(NamedTuple):
    """`gaps` is None where every value is there. Where a gap's code is not 0, `data` means nothing."""

    data: Array
    gaps: Array | None = None


def constant(value: float | bool | str) -> Values:
    return Values(np.array([LABELS.code(value) if isinstance(value, str) else value]))


def lacking(gap: Gap, kind: str) -> Values:
    filler = {"number": np.nan, "flag": False}.get(kind, 0)
    return Values(np.array([filler]), np.array([GAPS.code(gap)], np.int32))


def missing(name: str) -> Gap:
    return Gap(State.MISSING, names=frozenset({name}))


def tidy(gaps: Array | None) -> Array | None:
    return gaps if gaps is not None and gaps.any() else None


def states(gaps: Array) -> Array:
    if gaps.size == 1:
        return np.full(gaps.shape, GAPS.items[gaps.item()].state)
    return np.array([gap.state for gap in GAPS.items], np.int8)[gaps]


@cache
def _merge_codes(first: int, second: int) -> int:
    a, b = GAPS.items[first], GAPS.items[second]
    if a.state == b.state == State.MISSING:
        return GAPS.code(Gap(State.MISSING, names=a.names | b.names))
    return first if a.state >= b.state else second


def merge(first: Array | None, second: Array | None) -> Array | None:
    """The gaps of a value that needs both operands. Missing inputs add up."""
    if first is None or second is None:
        return second if first is None else first
    if first.size == second.size == 1:
        return np.array([_merge_codes(first.item(), second.item())], np.int32)
    merged = np.maximum(first, second)
    clash = (first != second) & (first != 0) & (second != 0)
    if clash.any():
        pairs, position = np.unique((first.astype(np.int64) << 32 | second)[clash], return_inverse=True)
        merged[clash] = np.array([_merge_codes(pair >> 32, pair & 0xFFFFFFFF) for pair in pairs.tolist()])[position]
    return merged


def only_where(mask: Array, gaps: Array | int | None) -> Array | None:
    return None if gaps is None or not mask.any() else tidy(mask * np.asarray(gaps, np.int32))


def holds(flag: Values) -> Array:
    """Where a condition is known to be true."""
    return flag.data if flag.gaps is None else flag.data & (flag.gaps == 0)


def fails(flag: Values) -> Array:
    """Where a condition is known to be false."""
    return ~flag.data if flag.gaps is None else ~flag.data & (flag.gaps == 0)


def choose(mask: Array, first: Values, second: Values) -> Values:
    if mask.all():
        return first
    if not mask.any():
        return second
    gaps = merge(only_where(mask, first.gaps), None if second.gaps is None else only_where(~mask, second.gaps))
    return Values(np.where(mask, first.data, second.data), gaps)


def lowered(threshold: Array) -> Array:
    """The least number that still counts as reaching `threshold`."""
    return threshold * (1 - np.copysign(FLOAT_ERROR, threshold))  # type: ignore[no-any-return]


def raised(threshold: Array) -> Array:
    """The greatest number that still counts as not passing `threshold`."""
    return threshold * (1 + np.copysign(FLOAT_ERROR, threshold))  # type: ignore[no-any-return]


def guarded(function: Callable[..., Array], fault: Callable[[], Gap], *operands: Values) -> Values:
    """Arithmetic in which a division by zero, an overflow or a root of a negative becomes a gap.

    Evaluation runs with NumPy raising on these, so that sound arithmetic pays for no test.
    """
    gaps = None
    for operand in operands:
        gaps = merge(gaps, operand.gaps)
    arrays = [operand.data for operand in operands]
    try:
        return Values(function(*arrays), gaps)
    except FloatingPointError:
        with np.errstate(all="ignore"):
            data = function(*arrays)
    broken = ~np.isfinite(data) if gaps is None else ~np.isfinite(data) & (gaps == 0)
    return Values(np.where(broken, np.nan, data), merge(gaps, only_where(broken, GAPS.code(fault()))))
