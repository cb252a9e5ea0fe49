"""The readable form of why a value differs between editions: in full, and in one line."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator
from typing import TYPE_CHECKING

from ..compare.comparison import Comparison
from ..compare.walk import Walk, comparable, in_a_sentence
from ..rules.result import Result
from .grids import Block, Bullets, Grid, Heading

if TYPE_CHECKING:  # a plain compare prints only the one line, and should not pay for importing the rest
    from ..compare.evidence import Shift, Side
    from ..compare.why import Cause, Why

MOST_DECIMALS = 10
ORDER_NOTE = (
    "Causes are taken in the order shown, inputs first. Each starts from where those above it left off, so a"
    " starting value may be one that neither edition reports. Another order would give other shares of the same total."
)


def _decimals(ends: Iterable[float], changes: Iterable[float | None]) -> int:
    """Enough for four figures of the value, and for one of the smallest cause."""
    sizes = [(max(map(abs, ends), default=0), 3), *((abs(change), 0) for change in changes if change)]
    return min(MOST_DECIMALS, max([0, *(more - math.floor(math.log10(size)) for size, more in sizes if size)]))


def _signed(change: float | None, decimals: int) -> str:
    if change is None:
        return "-"
    return f"{change:+,.{decimals}f}" if round(change, decimals) else "0"


def _percent(change: float, base: float) -> str:
    return f"{round(100 * change / abs(base), 1) + 0.0:+.1f}%" if base else ""


def _brief(old: Result, new: Result, name: str) -> Iterator[str]:
    walk = Walk(old, new, name)
    (start,), (end,) = walk.start, walk.end
    subject = f"{name}, {old.edition} to {new.edition}" + (f", direction {new.direction}" if new.direction else "")
    if walk.numeric:
        shares, total = walk.shares(), float(end) - float(start)
        decimals = _decimals([float(start), float(end)], [share.change[0] for share in shares])
        parts = [f"{in_a_sentence(share.title)} {_signed(share.change[0], decimals)}" for share in shares]
        amount = f"{_signed(total, decimals)} {walk.unit}".strip()
        yield f"{subject}: {amount} ({'; '.join(parts)})." if shares else f"{subject}: no change."


def brief_blocks(comparison: Comparison) -> list[Block]:
    """A line for each pair of neighbouring editions, on the headline value or else the last main one that is there."""
    lines: list[str] = []
    for old, new in comparison.neighbours():
        for name in (new.rules.headline, *new.rules.main[::-1]):
            outputs = [result.outputs.get(name) for result in (old, new)]
            if all(o and isinstance(o.value, float) for o in outputs) and comparable(old, new, name):
                lines += _brief(old, new, name)
                break
    return [Bullets(lines)] if lines else []


def _side(side: Side, cited: bool) -> str:
    remarks = "; ".join(filter(None, [side.working, side.ref * cited]))
    return f"{side.text} ({remarks})" if remarks else side.text


def _shift(shift: Shift) -> str:
    """The clauses are given where they tell the two sides apart."""
    subject = (f'"{shift.title}"' if shift.hidden else shift.name) + (f" at {shift.entry}" if shift.entry else "")
    before, after = shift.before, shift.after
    if not before.ref and before.text == "none":
        return f"{subject}: {_side(after, False)}, new"
    if not after.ref and after.text == "none":
        return f"{subject}: {_side(before, False)}, dropped"
    cited = before.ref != after.ref
    return f"{subject}: {_side(before, cited)} -> {_side(after, cited)}"


def _details(cause: Cause) -> list[str]:
    lines = [*map(_shift, cause.values)]
    for change in cause.provisions:
        texts = " -> ".join(version.text for version in (change.old, change.new) if version)
        lines.append(f"{change.name}, {change.kind} {change.action}: {texts}")
    lines += [f"so {_shift(effect)}" for effect in cause.effects]
    return [*lines, *([f"[{cause.ref}]"] if cause.ref else [])]


def _causes(why: Why, header: list[str], cells: list[list[str]]) -> Grid:
    grid = Grid(["Cause", *header, "What changed"], "l" + "r" * len(header) + "l")
    for cause, own in zip(why.steps, cells, strict=True):
        first, *rest = _details(cause)
        grid.rows += [[cause.title, *own, first], *([*[""] * (len(own) + 1), line] for line in rest)]
    return grid


def _single(why: Why, total: float) -> list[Block]:
    changes = [cause.change for cause in why.steps if isinstance(cause.change, float)]
    decimals = _decimals([why.before, why.after], changes)
    *cells, last = ([_signed(change, decimals), _percent(change, why.before)] for change in [*changes, total])
    grid = _causes(why, [f"Change [{why.unit}]" if why.unit else "Change", ""], cells)
    grid.rows.append(["Total", *last, ""])
    return [grid]


def _by_entry(why: Why, totals: list[float | None]) -> list[Block]:
    columns = [cause.change for cause in why.steps if isinstance(cause.change, list)]
    ends = [item for item in (*why.before, *why.after) if isinstance(item, float)]
    decimals = _decimals(ends, [max(abs(item or 0) for item in column) for column in columns])
    header = [
        f"{why.name} [{why.unit}]" if why.unit else why.name,
        why.old,
        *(c.title for c in why.steps),
        "Total",
        why.new,
    ]
    grid = Grid(header, "l" + "r" * (len(header) - 1))
    for entry, before, after, *changes in zip(why.entries, why.before, why.after, *columns, totals, strict=True):
        first, last = ("-" if end is None else f"{end:,.{decimals}f}" for end in (before, after))
        grid.rows.append([entry, first, *(_signed(change, decimals) for change in changes), last])
    grid.rows = grid.rows[::-1] if why.top_first else grid.rows
    return [grid, _causes(why, [], [[] for _ in why.steps])]


def _one(why: Why) -> list[Block]:
    where = f", direction {why.direction}" if why.direction else ""
    blocks: list[Block] = [Heading(f"Why {why.name} changes from {why.old} to {why.new}{where}")]
    if why.ends is None:
        return [*blocks, why.note]
    if not why.steps:
        same = "" if why.entries else f": it is {why.ends.after.text} in both"
        return [*blocks, f"{why.name} does not change{same}."]
    if isinstance(why.total, list):
        return [*blocks, *_by_entry(why, why.total)]
    blocks.append(_shift(why.ends))
    return [
        *blocks,
        *(_single(why, why.total) if why.total is not None else [_causes(why, [], [[] for _ in why.steps])]),
    ]


def why_blocks(whys: list[Why]) -> list[Block]:
    blocks = [block for why in whys for block in _one(why)]
    return [*blocks, *([ORDER_NOTE] if any(len(why.steps) > 1 for why in whys) else [])]
