"""The readable form of why a value differs between editions: in full, and in one line."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator
from dataclasses import replace

from ...comparing.attribution import Attribution, comparable, in_a_sentence
from ...comparing.comparison import Comparison, same
from ...comparing.like_units import in_like_units
from ...comparing.shifts import Shift, Side
from ...comparing.why import Cause, Why
from ...evaluator.result import Result
from ...files.phrases import bracketed
from ...language.quantities import heading_in
from ..display import in_direction
from ..grids import Block, Bullets, Grid, Heading
from ..symbols import short_title, unit_text
from .accounts import accounts, movement, own_symbol, subject_of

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
    percent = 100 * change / abs(base) if base else None
    return "" if percent is None else f"{_signed(percent, max(1, _decimals([], [percent])))}%"


def _brief(old: Result, new: Result, name: str) -> Iterator[str]:
    walk = Attribution(old, new, name)
    label = own_symbol(new.rules, name) or short_title(walk.rule)
    subject = in_direction(f"{label}, {old.edition} to {new.edition}", new.direction)
    if walk.numeric:
        start, end, shares = float(walk.start[0]), float(walk.end[0]), walk.shares()
        decimals = _decimals([start, end], [share.change[0] for share in shares])
        parts = [f"{in_a_sentence(share.title)} {_signed(share.change[0], decimals)}" for share in shares]
        amount = f"{_signed(end - start, decimals)} {unit_text(walk.unit)}".strip()
        yield f"{subject}: {amount} ({'; '.join(parts)})." if shares else f"{subject}: no change."


def _subject(pairs: list[tuple[Result, Result]]) -> str | None:
    """The headline value. Where the results have none, the last main or summary number that changes."""
    alike = [in_like_units(list(pair)) for pair in pairs]

    def numbers(name: str) -> list[tuple[float, float]]:
        found = [[getattr(result.outputs.get(name), "value", None) for result in pair] for pair in alike]
        return [(old, new) for old, new in found if isinstance(old, float) and isinstance(new, float)]

    edition = pairs[-1][1].rules
    if numbers(edition.headline):
        return edition.headline
    shown = [name for name, rule in edition.rules.items() if rule.show == "summary" and rule.parts]
    return next((name for name in [*shown, *edition.main][::-1] if not all(same(*n) for n in numbers(name))), None)


def brief_blocks(comparison: Comparison) -> list[Block]:
    """A line for each pair of neighboring editions."""
    pairs = list(comparison.neighbours())
    name = _subject(pairs) if pairs else None
    lines = [line for old, new in pairs if name and comparable(old, new, name) for line in _brief(old, new, name)]
    return [Bullets(lines)] if lines else []


def _name(shift: Shift) -> str:
    return (f'"{shift.title}"' if shift.hidden else shift.name) + (f" at {shift.entry}" if shift.entry else "")


def _side(side: Side, cited: bool, worked: bool) -> str:
    asides = [side.working if worked else "", side.ref if cited else ""]
    return bracketed(side.text, "; ".join(filter(None, asides)))


def _shift(shift: Shift, cited: bool = True, worked: bool = True) -> str:
    """The clauses are given where they tell the two sides apart."""
    before, after = shift.before, shift.after
    if not before.edition or not after.edition:
        only = after if after.edition else before
        return f"{_name(shift)}: {only.text}, in {only.edition} only"
    cited = cited and before.ref != after.ref
    return f"{_name(shift)}: {_side(before, cited, worked)} -> {_side(after, cited, worked)}"


def _details(cause: Cause) -> list[str]:
    lines, worked = [], set()
    for value in cause.values:
        lines.append(_shift(value, cited=not value.hidden, worked=value.is_check))
        sides = [side for side in (value.before, value.after) if side.working and not value.is_check]
        if len(sides) == 2 and sides[0].working == sides[1].working:
            lines.append(f"from {sides[0].working}")
        elif sides:
            lines += [f"by {side.edition}: {side.working}" for side in sides]
            worked.add(value.name)
    for change in cause.provisions:
        if change.name not in worked or change.action != "changed" or change.kind not in ("formula", "case"):
            texts = " -> ".join(version.text for version in (change.old, change.new) if version)
            lines.append(f"{change.name}, {change.kind} {change.action}: {texts}")
    lines += [f"counted here, since only now is it read: {_shift(value, False)}" for value in cause.woken]
    lines += [f"so {_shift(effect, cited=effect.is_number)}" for effect in (*cause.followers, *cause.effects)]
    return [*lines, f"[{cause.ref}]"] if cause.ref else lines


def _workings(why: Why) -> Grid:
    grid = Grid(["Cause", "What changed"], "ll")
    for cause in why.steps:
        first, *rest = _details(cause)
        grid.rows += [[cause.title, first], *(["", line] for line in rest)]
    return grid


def _shares(why: Why, total: float) -> Grid:
    changes = [cause.change for cause in why.steps if isinstance(cause.change, float)]
    decimals = _decimals([why.before, why.after], changes)
    shares = zip([*(cause.title for cause in why.steps), "Total"], [*changes, total], strict=True)
    rows = [[title, _signed(change, decimals), _percent(change, why.before)] for title, change in shares]
    return Grid(["Cause", heading_in("Change", unit_text(why.unit)), ""], "lrr", rows)


def _by_entry(why: Why, totals: list[float | None]) -> Grid:
    columns = [cause.change for cause in why.steps if isinstance(cause.change, list)]
    ends = [item for item in (*why.before, *why.after) if isinstance(item, float)]
    decimals = _decimals(ends, [max(abs(item or 0) for item in column) for column in columns])
    header = [
        heading_in("", unit_text(why.unit)).strip(),
        why.old,
        *(cause.title for cause in why.steps),
        "Total",
        why.new,
    ]
    grid = Grid(header, "l" + "r" * (len(header) - 1))
    for entry, before, after, *changes in zip(why.entries, why.before, why.after, *columns, totals, strict=True):
        first, last = ("-" if end is None else f"{end:,.{decimals}f}" for end in (before, after))
        grid.rows.append([entry, first, *(_signed(change, decimals) for change in changes), last])
    grid.rows = grid.rows[::-1] if why.top_first else grid.rows
    return grid


def _outcome(ends: Shift) -> str:
    """With the value and the limit of a check."""
    return bracketed(movement(ends, "It"), _margins(ends)) + "."


def _margins(ends: Shift) -> str:
    return "; ".join(f"{side.working} in {side.edition}" for side in (ends.before, ends.after) if side.working)


def _one(why: Why, everything: bool) -> list[Block]:
    subject = subject_of(replace(why.ends, entry="")) if why.ends else why.name
    blocks: list[Block] = [Heading(in_direction(f"Why {subject} changes from {why.old} to {why.new}", why.direction))]
    if why.ends is None:
        return [*blocks, why.note]
    if not why.steps:
        same = "" if why.entries else f": it is {why.ends.after.text} in both"
        return [*blocks, bracketed(f"It does not change{same}", _margins(why.ends)) + "."]
    if isinstance(why.total, list):
        blocks.append(_by_entry(why, why.total))
    else:
        blocks += [_outcome(why.ends), "" if why.total is None else _shares(why, why.total)]
    untold = any(cause.provisions and not cause.sentences for cause in why.steps)
    return [*blocks, Bullets(accounts(why)), _workings(why) if everything or untold else ""]


def why_blocks(whys: list[Why], everything: bool = False) -> list[Block]:
    """The formulas and their working come with `everything`, and where no sentence tells a rule that differs."""
    blocks = [block for why in whys for block in _one(why, everything)]
    return [*blocks, ORDER_NOTE] if any(len(why.steps) > 1 for why in whys) else blocks
