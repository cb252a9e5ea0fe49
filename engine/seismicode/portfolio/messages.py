"""Each row's messages, held as codes, so that a million rows with one fault cost one sentence."""

from __future__ import annotations

import threading
from typing import Any, NamedTuple

import numpy as np
import pandas as pd

from ..language.arrays import Array, codes_in

FEW = 10_000  # distinct messages, up to which counting them beats hashing


class RowMessages(NamedTuple):
    """A message for each of some rows: for rows[i], texts[which[i]]."""

    rows: Array
    which: Array
    texts: list[str]


def grouped(count: int, columns: list[Array]) -> tuple[Array, Array]:
    """For each of `count` rows, its group among those that are alike in every column; and a row of each group."""
    which = np.zeros(count, np.intp)
    for column in columns:
        codes, found = pd.factorize(column, use_na_sentinel=False)
        which = pd.factorize(which * len(found) + codes)[0]
    examples = np.zeros(which.max(initial=-1) + 1, np.intp)
    examples[which] = np.arange(count)
    return which, examples


def categorical(codes: Array, labels: list[str]) -> Any:
    return pd.Categorical.from_codes(codes, pd.Index(labels, dtype=str), validate=False)


def by_edition(names: list[str], count: int) -> Any:
    """A column that holds the name of each edition in turn, for `count` buildings."""
    distinct = list(dict.fromkeys(names))
    codes = np.array([distinct.index(name) for name in names], np.min_scalar_type(-len(names) - 1))
    return categorical(np.tile(codes, count), distinct)


def same_message(rows: Array, text: str) -> RowMessages:
    return RowMessages(rows, np.zeros(len(rows), np.intp), [text])


class Messages:
    """A column of the output, with a place for each building and edition. A row says each thing once."""

    def __init__(self, buildings: int, editions: int, joint: str = " ") -> None:
        self.codes, self.joint = np.zeros((buildings, editions), np.int32), joint
        self._parts: list[tuple[str, ...]] = [()]
        self._lock = threading.Lock()

    def add(self, messages: RowMessages, edition: int, start: int = 0) -> None:
        """Threads may add at once, each for rows of its own."""
        rows, codes = messages.rows, self.codes[start:, edition]
        earlier = codes[rows]
        if len(messages.texts) == 1 and len(self._parts) < FEW:
            before = codes_in(earlier)
            ranks = np.zeros(max(before, default=0) + 1, np.int32)
            ranks[before] = np.arange(len(before))
            which, pairs = ranks.take(earlier), [(code, 0) for code in before]
        else:
            which, examples = grouped(len(rows), [earlier, messages.which])
            pairs = list(zip(earlier[examples].tolist(), messages.which[examples].tolist(), strict=True))
        with self._lock:
            first = len(self._parts)
            self._parts += [tuple(dict.fromkeys((*self._parts[code], messages.texts[text]))) for code, text in pairs]
        codes[rows] = which + first

    def filled(self) -> Array | None:
        """Which rows have a message; None if none has."""
        return self.codes != 0 if len(self._parts) > 1 else None

    def column(self, silent: Array | None = None) -> Any:
        if len(self._parts) == 1:
            return categorical(np.zeros(self.codes.size, np.int8), [""])
        codes = (self.codes if silent is None else self.codes * ~silent).ravel()
        used = codes_in(codes)
        said = [self.joint.join(self._parts[code]) for code in used]
        texts = {text: position for position, text in enumerate(sorted({"", *said}))}
        new = np.zeros(len(self._parts), np.int32)
        new[used] = [texts[text] for text in said]
        return categorical(new.take(codes), list(texts))
