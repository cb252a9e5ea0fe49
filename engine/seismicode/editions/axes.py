"""The three ways to find a row or a column of a table: by key, by band and by interpolation."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass, field
from functools import cached_property
from itertools import pairwise, product
from typing import NamedTuple

import numpy as np

from ..files.faults import Fault, Place, Unreadable
from ..files.phrases import quoted
from ..language.arrays import Array, label_ranks, lowered, raised, some
from ..language.quantities import parse_quantity

MOST_KEYS = 100_000

_BAND = re.compile(r"(?:(?P<low>[^<>]+?)\s*(?P<from><=?)\s*)?[A-Za-z]\w*(?:\s*(?P<to>[<>]=?)\s*(?P<high>[^<>]+))?")
_SIGNS = str.maketrans({"≤": "<=", "≥": ">="})


class Band(NamedTuple):
    low: float
    includes_low: bool
    high: float
    includes_high: bool


def parse_band(text: str, unit: str) -> Band:
    match = _BAND.fullmatch(text.translate(_SIGNS))
    if not match or not (match["low"] or match["to"]) or (match["low"] and ">" in (match["to"] or "")):
        raise Unreadable(f'{quoted(text)} is not a band. Write one such as "x < 1", "1 <= x < 2" or "2 <= x".')
    low, high = (parse_quantity(match[end], unit, unit) if match[end] else None for end in ("low", "high"))
    if high is not None and match["to"][0] == ">":
        return Band(high, match["to"] == ">=", math.inf, False)
    band = Band(
        -math.inf if low is None else low,
        match["from"] == "<=",
        math.inf if high is None else high,
        match["to"] == "<=",
    )
    if band.low >= band.high:
        raise Unreadable(f"The band {quoted(text)} is empty. Put its lower end first.")
    return band


def parse_point(text: str, unit: str) -> float:
    """A point of an interpolation. The first and last may be written as printed: <=0.25."""
    return parse_quantity(text.translate(_SIGNS).lstrip("<>= "), unit, unit)


def _edge(limit: float, reached: bool) -> float:
    """The greatest number that has not reached `limit`, or has not passed it."""
    if not reached:
        return float(raised(np.array(limit)))
    return math.nextafter(float(lowered(np.array(limit))), -math.inf) if math.isfinite(limit) else limit


@dataclass
class Axis:
    """The headings of a table's rows, or of its columns.

    A heading is a tuple, since a row may have several keys. One key can serve several labels, as in
    "I or II". `order` lists the headings from the lowest band or point up.

    Bands and points may follow keys. `groups` then finds the keys, and `runs` has the bands or points under each of its
    headings, with their positions here.
    """

    by: str
    unit: str
    headings: list[tuple[str, ...]]
    keys: dict[tuple[str, ...], int] = field(default_factory=dict)
    bands: list[Band] = field(default_factory=list)
    points: list[float] = field(default_factory=list)
    order: list[int] = field(default_factory=list)
    groups: Axis | None = None
    runs: list[Run] = field(default_factory=list)
    _index: tuple[list[Array], Array] | None = None

    def labels(self, position: int = 0) -> tuple[str, ...]:
        return tuple(dict.fromkeys(key[position] for key in (self.groups or self).keys))

    @cached_property
    def orders(self) -> list[list[int]]:
        """The `order` under each key. Without keys, there is one."""
        return [[positions[i] for i in axis.order] for axis, positions in self.runs] or [self.order]

    @cached_property
    def following(self) -> Array:
        """For each point, the next one up. For the highest, itself."""
        following = np.arange(len(self.headings))
        for order in self.orders:
            following[order[:-1]] = order[1:]
        return following

    def read_at(self, at: int, x: float) -> list[int]:
        """The headings that give the value at `x`: `at`, which `find` gave, and the next if x lies past it."""
        if self.by == "interpolation" and self.following[at] != at and x > _edge(self.points[at], reached=False):
            return [at, int(self.following[at])]
        return [at]

    def find(self, operands: list[Array]) -> Array:
        """The heading for each operand, or -1. For an interpolation, the point at or below it."""
        if self.by == "key":
            return self._find_key(operands)
        if self.groups:
            group, found = self.groups.find(operands[:-1]), np.full(np.broadcast(*operands).shape, -1)
            for position, (axis, positions) in enumerate(self.runs):
                if some(within := group == position):
                    found = np.where(within, np.array([*positions, -1]).take(axis.find(operands[-1:])), found)
            return found
        (x,) = operands
        edges, headings = self._steps
        passed = np.zeros(x.shape, np.int8 if len(edges) < 127 else np.intp)
        for edge in edges:  # for the few edges of a printed table, several times quicker than a binary search
            passed += (x > edge).view(np.int8)
        return passed.astype(np.intp) if headings is None else headings.take(passed)

    @cached_property
    def _steps(self) -> tuple[list[float], Array | None]:
        """The numbers past which the heading changes, and the heading after each count of them, unless it is that."""
        if self.by == "interpolation":
            edges, headings = [_edge(self.points[i], reached=True) for i in self.order[1:]], self.order
        else:
            bands = [self.bands[i] for i in self.order]
            ends = [(band.low, band.includes_low) for band in bands] + [(bands[-1].high, not bands[-1].includes_high)]
            edges = [_edge(end, reached) for end, reached in ends]
            headings = [-1, *self.order, -1]
            if edges[0] == -math.inf:
                del edges[0], headings[0]
            if edges[-1] == math.inf:
                del edges[-1], headings[-1]
        return edges, None if headings == list(range(len(headings))) else np.array(headings)

    def _find_key(self, operands: list[Array]) -> Array:
        if self._index is None:
            labels = [self.labels(position) for position in range(len(operands))]
            ranks = [label_ranks(column) for column in labels]
            grid = np.full([len(column) + 1 for column in labels], -1)
            for key, heading in self.keys.items():
                grid[tuple(column.index(label) for column, label in zip(labels, key, strict=True))] = heading
            self._index = ([grid[ranks[0]]] if len(ranks) == 1 else ranks), grid
        ranks, grid = self._index
        found = tuple(rank.take(codes, mode="clip") for rank, codes in zip(ranks, operands, strict=True))
        return found[0] if len(found) == 1 else grid[found]


class Run(NamedTuple):
    axis: Axis
    positions: list[int]


def _group(axis: Axis, places: list[Place], faults: list[Fault]) -> None:
    """Fills in an axis whose headings are keys and then a band or a point."""
    before = len(faults)
    members: dict[tuple[str, ...], list[int]] = {}
    for position, heading in enumerate(axis.headings):
        members.setdefault(heading[:-1], []).append(position)
    axis.groups = build_axis("key", "", list(members), [places[own[0]] for own in members.values()], faults)
    for key, own in members.items():
        run = build_axis(axis.by, axis.unit, [axis.headings[i][-1:] for i in own], [places[i] for i in own], faults)
        axis.runs.append(Run(run, own))
        if axis.by == "interpolation" and len(own) == 1:
            text = f"{quoted(', '.join(key))} has only one point. Check its spelling, or give it a second row."
            faults.append(Fault(places[own[0]], text))
    if len(faults) == before and axis.by == "band":
        axis.bands = [parse_band(heading[-1], axis.unit) for heading in axis.headings]
    elif len(faults) == before:
        axis.points = [parse_point(heading[-1], axis.unit) for heading in axis.headings]


def build_axis(by: str, unit: str, headings: list[tuple[str, ...]], places: list[Place], faults: list[Fault]) -> Axis:
    axis = Axis(by, unit, headings)
    if by != "key" and headings and len(headings[0]) > 1:
        _group(axis, places, faults)
        return axis
    before = len(faults)
    labels = [{label for text in column for label in text.split(" or ")} for column in zip(*headings, strict=True)]
    if by == "key" and math.prod(len(column) + 1 for column in labels) > MOST_KEYS:
        faults.append(Fault(places[0], f"The keys of this table make over {MOST_KEYS:,} combinations. Split it."))
        return axis
    for position, (heading, place) in enumerate(zip(headings, places, strict=True)):
        try:
            if by == "band":
                axis.bands.append(parse_band(heading[0], unit))
            elif by == "interpolation":
                axis.points.append(parse_point(heading[0], unit))
            else:
                for key in product(*(text.split(" or ") for text in heading)):
                    if axis.keys.setdefault(key, position) != position:
                        raise Unreadable(f"{quoted(', '.join(key))} is repeated. Keep one.")
        except Unreadable as error:
            faults.append(Fault(place, str(error)))
    if by != "key" and len(faults) == before:
        lows = axis.points or [band.low for band in axis.bands]
        axis.order = sorted(range(len(lows)), key=lows.__getitem__)
        faults += _band_faults(axis, places) if by == "band" else _order_faults(axis, places)
    return axis


def _band_faults(axis: Axis, places: list[Place]) -> list[Fault]:
    faults = []
    for first, second in pairwise(axis.order):
        lower, upper = axis.bands[first], axis.bands[second]
        if lower.high != upper.low or lower.includes_high == upper.includes_low:
            overlap = lower.high > upper.low or (lower.high == upper.low and lower.includes_high)
            pair = f"{quoted(axis.headings[first][0])} and {quoted(axis.headings[second][0])}"
            remedy = "Make one start where the other ends, with the limit in exactly one of them."
            faults.append(
                Fault(places[second], f"The bands {pair} {'overlap' if overlap else 'leave a gap'}. {remedy}")
            )
    return faults


def _order_faults(axis: Axis, places: list[Place]) -> list[Fault]:
    rising = axis.points[-1] >= axis.points[0]
    return [
        Fault(
            places[position], f"{quoted(axis.headings[position][0])} is out of order. Points must all rise or all fall."
        )
        for position, (a, b) in enumerate(pairwise(axis.points), 1)
        if a == b or (b > a) != rising
    ]
