"""What the evaluator passes around: an array of values, and for each one that is lacking, why.

The last dimension runs over buildings. Each list of an edition has a dimension of its own before
it, and any dimension may have length one, so NumPy's broadcasting pairs everything up. Labels and
gaps are held as integer codes, which are shared by all editions in a process and mean nothing outside it.
Arrays are shared too, so none is changed once it is made.
"""

from __future__ import annotations

import math
import threading
from collections.abc import Callable, Hashable
from enum import IntEnum
from functools import cache, lru_cache
from typing import Any, Generic, NamedTuple, TypeVar

import numpy as np
from numpy.typing import NDArray

Array = NDArray[Any]
T = TypeVar("T", bound=Hashable)

FLOAT_ERROR = 1e-12  # relative; thresholds are met by anything this close
LONG = 2_000  # items, from which the work on an array outweighs the cost of calling NumPy


class State(IntEnum):
    """Why there is no value. Where two meet in a formula, the higher is passed on."""

    OK = 0
    MISSING = 1
    NOT_APPLICABLE = 2
    NOT_PERMITTED = 3
    REFUSED = 4


# By the word with which a case or a table's marker withholds a value.
STATE_OF = {"not_applicable": State.NOT_APPLICABLE, "not_permitted": State.NOT_PERMITTED, "refuse": State.REFUSED}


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
UNSEEN = Gap(State.MISSING, names=frozenset({"(a cell)"}))  # may or may not be there, once its row is read
INVALID = GAPS.code(Gap(State.REFUSED))  # a given value whose fault its reader has already reported


class Values(NamedTuple):
    """`gaps` is None where every value is there. Where a gap's code is not 0, `data` means nothing."""

    data: Array
    gaps: Array | None = None

    def __reduce__(self) -> tuple[Any, ...]:
        """Codes mean nothing in another process, so what they stand for is pickled beside them."""
        labels = {code: LABELS.items[code] for code in codes_in(self.data)} if self.data.dtype.kind == "i" else {}
        gaps = {} if self.gaps is None else {code: GAPS.items[code] for code in codes_in(self.gaps)}
        return _unpickled, (*self, labels, gaps)


def _unpickled(data: Array, gaps: Array | None, labels: dict[int, str], causes: dict[int, Gap]) -> Values:
    if labels:
        data = np.vectorize(lambda code: LABELS.code(labels[code]), [data.dtype])(data)
    if gaps is not None:
        gaps = np.vectorize(lambda code: GAPS.code(causes[code]), [gaps.dtype])(gaps)
    return Values(data, gaps)


def constant(value: float | bool | str) -> Values:
    return Values(np.array([LABELS.code(value) if isinstance(value, str) else value]))


TRUE, FALSE = constant(True), constant(False)


def filler(kind: str) -> float | bool:
    """What an array holds in place of a value that is lacking."""
    return {"number": np.nan, "flag": False}.get(kind, 0)


@cache
def lacking(gap: Gap, kind: str) -> Values:
    return Values(np.array([filler(kind)]), np.array([GAPS.code(gap)], np.int32))


def missing(name: str) -> Gap:
    return Gap(State.MISSING, names=frozenset({name}))


@lru_cache(maxsize=1024)
def label_ranks(labels: tuple[str, ...]) -> Array:
    """Each label's position, by its code. Other codes, taken with mode="clip", give -1."""
    codes = [LABELS.code(label) for label in labels]
    ranks = np.full(max(codes, default=0) + 2, -1)
    ranks[codes] = np.arange(len(codes))
    return ranks


def some(array: Array) -> bool:
    """array.any(), at a tenth of the cost for the single values that most arrays hold."""
    return bool(array.item() if array.size == 1 else np.count_nonzero(array))


def every(array: Array) -> bool:
    return bool(array.item() if array.size == 1 else np.count_nonzero(array) == array.size)


def at_any_entry(mask: Array) -> Array:
    """For each building, whether a mask is true at any entry of its lists."""
    return mask if mask.ndim == 1 else np.asarray(mask.reshape(-1, mask.shape[-1]).any(0))


def tidy(gaps: Array | None) -> Array | None:
    return gaps if gaps is not None and some(gaps) else None


@lru_cache(maxsize=1)
def _first_states(count: int) -> Array:
    return np.array([gap.state for gap in GAPS.items[:count]], np.int8)


def states(gaps: Array) -> Array:
    if gaps.size == 1:
        return np.array(GAPS.items[gaps.item()].state, np.int8, ndmin=gaps.ndim)
    return _first_states(len(GAPS.items)).take(gaps)


def codes_in(codes: Array) -> list[int]:
    """The distinct codes of an array of labels or gaps, in rising order."""
    if codes.size >= LONG:  # most have one or two, and finding that out takes a tenth of the time of counting them
        low, high = int(codes.min()), int(codes.max())
        if low == high or not some((codes != low) & (codes != high)):
            return sorted({low, high})
    found: list[int] = np.bincount(codes.ravel()).nonzero()[0].tolist()
    return found


@cache
def _merge_codes(first: int, second: int) -> int:
    a, b = GAPS.items[first], GAPS.items[second]
    if a.state == b.state == State.MISSING:
        return GAPS.code(Gap(State.MISSING, names=a.names | b.names))
    return first if a.state >= b.state else second


def merge(first: Array | None, second: Array | None) -> Array | None:
    """The gaps of a value that needs both operands. Missing inputs add up."""
    if first is None or second is None or first is second:
        return second if first is None else first
    if first.size == second.size == 1:
        return np.full(max(first.shape, second.shape, key=len), _merge_codes(first.item(), second.item()), np.int32)
    if not some(np.logical_and(np.minimum(first, second), first != second)):
        return np.maximum(first, second)
    rows, columns = codes_in(first), codes_in(second)
    starts, offsets = np.zeros(rows[-1] + 1, np.intp), np.zeros(columns[-1] + 1, np.intp)
    starts[rows], offsets[columns] = np.arange(len(rows)) * len(columns), np.arange(len(columns))
    merged = np.array([_merge_codes(row, column) for row in rows for column in columns], np.int32)
    return merged.take(starts.take(first) + offsets.take(second))


def unseen(gaps: Array) -> Array | None:
    """The gaps, if they wait for a cell that has not been read. Then no one can say whether there is a value."""
    return gaps if gaps.size == 1 and GAPS.items[gaps.item()].names >= UNSEEN.names else None


def only_where(mask: Array, gaps: Array | int | None) -> Array | None:
    if gaps is None or not some(mask):
        return None
    gaps = np.array([gaps], np.int32) if isinstance(gaps, int) else gaps
    return tidy(gaps if mask.size == 1 else mask * gaps)


def holds(flag: Values) -> Array:
    """Where a condition is known to be true."""
    return flag.data if flag.gaps is None else flag.data & (flag.gaps == 0)


def fails(flag: Values) -> Array:
    """Where a condition is known to be false."""
    return ~flag.data if flag.gaps is None else ~flag.data & (flag.gaps == 0)


def select(mask: Array, first: Array, second: Array) -> Array:
    """np.where. On a long mask with no pattern, picking bits is three times quicker than its branch for each item."""
    if mask.size < LONG or first.dtype != second.dtype or first.itemsize != 8:
        return np.where(mask, first, second)
    bits = second.view(np.int64)
    picked: Array = (first.view(np.int64) ^ bits) * mask
    picked ^= bits
    return picked.view(first.dtype)


def choose(mask: Array, first: Values, second: Values) -> Values:
    count = mask.item() if mask.size == 1 else np.count_nonzero(mask)
    if count in (0, mask.size):
        return first if count else second
    gaps = only_where(mask, first.gaps)
    if second.gaps is not None and (others := only_where(~mask, second.gaps)) is not None:
        gaps = others if gaps is None else gaps + others
    return Values(select(mask, first.data, second.data), gaps)


def _margin(threshold: Array) -> Array | float:
    if threshold.size >= LONG and threshold.min() >= 0:
        return FLOAT_ERROR
    return math.copysign(FLOAT_ERROR, threshold.item()) if threshold.size == 1 else np.copysign(FLOAT_ERROR, threshold)


def lowered(threshold: Array) -> Array:
    """The least number that still counts as reaching `threshold`."""
    return threshold * (1 - _margin(threshold))


def raised(threshold: Array) -> Array:
    """The greatest number that still counts as not passing `threshold`."""
    return threshold * (1 + _margin(threshold))


def guarded(function: Callable[..., Array], fault: Callable[[], Gap], *operands: Values) -> Values:
    """Arithmetic in which a division by zero, an overflow or a root of a negative becomes a gap.

    Evaluation runs with NumPy raising on these, so that sound arithmetic pays for no test.
    """
    gaps = None
    for operand in operands:
        if operand.gaps is not None:
            gaps = merge(gaps, operand.gaps)
    arrays = [operand.data for operand in operands]
    try:
        return Values(function(*arrays), gaps)
    except FloatingPointError:
        with np.errstate(all="ignore"):
            data = function(*arrays)
    broken = np.isinf(data)
    for array in arrays:
        if array.size <= data.size:
            broken = broken & ~np.isinf(array)  # "no limit" passes through, whatever befalls the other buildings
    broken = broken | np.isnan(data)
    broken = broken if gaps is None else broken & (gaps == 0)
    return Values(np.where(broken, np.nan, data), merge(gaps, only_where(broken, GAPS.code(fault()))))
