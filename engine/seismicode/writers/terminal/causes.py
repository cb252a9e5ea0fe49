"""The readable form of why a value differs between editions: in full, and in one line."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator
from dataclasses import replace
from typing import Any

from ...comparing.attribution import Attribution, comparable, in_a_sentence
from ...comparing.comparison import Comparison, same
from ...comparing.like_units import in_like_units
from ...comparing.shifts import Shift, Side
from ...comparing.why import Cause, Why
from ...editions.roles import role_titles
from ...evaluator.result import Result
from ...files.phrases import bracketed, listed, sentences
from ...language.quantities import heading_in
from ..display import cell_text, grouped, in_direction, percent_text
from ..grids import Block, Bullets, Grid, Heading
from ..symbols import short_title, unit_text
from .accounts import accounts, movement, own_symbol, subject_of
from .naming import symbol_text
from .roles import entry_blocks, role_blocks

MOST_DECIMALS = 10
ORDER_NOTE = (
    "Causes are taken in the order shown, inputs first. Each starts from where those above it left off, so a"
    " starting value may be one that neither edition reports. Another order would give other shares of the same total."
)

NO_SPLIT = (
    "No rule of one standard stands for a rule of another, so the difference is not split into causes."
    " These are the values that it rests on."
)

_BOUNDS = {"at_least": "minimum", "at_most": "maximum"}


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
    subject = in_direction(f"{label}, {old.label} to {new.label}", new.direction)
    if not walk.numeric:
        return
    shares = walk.shares()
    if not shares:
        yield f"{subject}: no change."
    elif walk.rule.per:
        pairs = zip(walk.start, walk.difference(walk.start, walk.end), strict=True)
        ratios = [change / abs(float(start)) for start, change in pairs if change is not None and start]
        extent = " to ".join(dict.fromkeys(percent_text(100 * pick(ratios, default=0)) for pick in (min, max)))
        yield f"{subject}: {extent} ({'; '.join(in_a_sentence(share.title) for share in shares)})."
    else:
        start, end = float(walk.start[0]), float(walk.end[0])
        decimals = _decimals([start, end], [share.change[0] for share in shares])
        parts = [f"{in_a_sentence(share.title)} {_signed(share.change[0], decimals)}" for share in shares]
        amount = f"{_signed(end - start, decimals)} {unit_text(walk.unit)}".strip()
        yield f"{subject}: {amount} ({'; '.join(parts)})."


def _subjects(pairs: list[tuple[Result, Result]]) -> list[str]:
    """The headline; or else the main value of each list of parts; or the last main or summary value that changes."""
    alike = [in_like_units(list(pair)) for pair in pairs]

    def numbers(name: str) -> list[tuple[float, float]]:
        found = [[getattr(result.outputs.get(name), "value", None) for result in pair] for pair in alike]
        return [(old, new) for old, new in found if isinstance(old, float) and isinstance(new, float)]

    last = pairs[-1][1]
    edition = last.rules
    if numbers(edition.headline):
        return [edition.headline]
    settings: dict[str, Any] = edition.settings.get("parts", {})
    if parts := [name for name in settings.get("main", {}).values() if name in last.outputs]:
        return parts
    shown = [name for name, rule in edition.rules.items() if rule.show == "summary" and rule.parts]
    return [name for name in [*shown, *edition.main] if not all(same(*n) for n in numbers(name))][-1:]


def brief_blocks(comparison: Comparison) -> list[Block]:
    """A line for each pair of neighboring editions of a standard."""
    lines = []
    for own in comparison.by_standard().values():
        pairs = list(own.neighbours())
        names = _subjects(pairs) if pairs else []
        lines += [line for name in names for pair in pairs if comparable(*pair, name) for line in _brief(*pair, name)]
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
    """An entry that has the value in neither edition is left out."""
    columns = [cause.change for cause in why.steps if isinstance(cause.change, list)]
    ends = [item for item in (*why.before, *why.after) if isinstance(item, float)]
    decimals = _decimals(ends, [max(abs(item or 0) for item in column) for column in columns])
    titles = [cause.title for cause in why.steps]
    header = [heading_in("", unit_text(why.unit)).strip(), why.old, *titles, why.new, "Change"]
    grid = Grid(header, "l" + "r" * (len(header) - 1))
    for entry, before, after, total, *changes in zip(why.entries, why.before, why.after, totals, *columns, strict=True):
        first, last = ("-" if end is None else f"{end:,.{decimals}f}" for end in (before, after))
        percent = "" if total is None else _percent(total, before)
        if (before, after) != (None, None):
            grid.rows.append([entry, first, *(_signed(change, decimals) for change in changes), last, percent])
    grid.rows = grid.rows[::-1] if why.top_first else grid.rows
    return grid


def _factor(shift: Shift) -> str:
    sides = [side for side in (shift.before, shift.after) if side.edition]
    return " -> ".join(dict.fromkeys(bracketed(unit_text(side.text), _BOUNDS.get(side.bound, "")) for side in sides))


def _factors(why: Why) -> Grid:
    """Entries with the same factors share a row. A factor that only one edition has is headed with its id."""
    first = why.factors[why.entries[0]]
    edition = first[-1].edition
    item = edition.lists[edition.rules[first[-1].name].per[0]].item
    header = [item.capitalize()]
    for shift in first:
        symbol = symbol_text(shift.edition, shift.name) or shift.edition.rules[shift.name].symbol or shift.title
        both = shift.before.edition and shift.after.edition
        header.append(symbol if both else f"{symbol} ({shift.edition.id})")
    entries = why.entries[::-1] if why.top_first else why.entries
    groups = grouped(entries, lambda entry: tuple(map(_factor, why.factors[entry])))
    rows = [[", ".join(entry.removeprefix(f"{item} ") for entry in alike), *cells] for cells, alike in groups.items()]
    return Grid(header, "l" * len(header), rows, wrapping=(0,))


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
    untold = any(cause.untold for cause in why.steps)
    return [
        *blocks,
        Bullets(accounts(why)),
        _factors(why) if why.factors else "",
        _workings(why) if everything or untold else "",
    ]


def _across(whys: list[Why]) -> list[Block]:
    """All of one direction's pairs of standards, in one table."""
    results = list({why_result.label: why_result for why in whys for why_result in why.across}.values())
    subject = role_titles().get(whys[0].name, "").lower() or whys[0].name
    title = f"Why {subject} differs between {listed(result.label for result in results)}"
    lines = []
    for why in whys:
        if why.note:
            lines.append(why.note)
        elif isinstance(why.before, float) and isinstance(why.after, float) and why.before:
            before, after = (sentences(cell_text(end), unit_text(why.unit)) for end in (why.before, why.after))
            change = percent_text(100 * (why.after / why.before - 1))
            lines.append(f"From {why.old} to {why.new}, it goes from {before} to {after} ({change}).")
    lists = entry_blocks(results) if any(isinstance(why.before, list) for why in whys) else []
    return [Heading(in_direction(title, whys[0].direction)), Bullets(lines), NO_SPLIT, *role_blocks(results), *lists]


def why_blocks(whys: list[Why], everything: bool = False) -> list[Block]:
    """The formulas and their working come with `everything`, and where no sentence tells a rule that differs."""
    blocks = [block for why in whys if not why.across for block in _one(why, everything)]
    for own in grouped((why for why in whys if why.across), lambda why: why.direction).values():
        blocks += _across(own)
    return [*blocks, ORDER_NOTE] if any(len(why.steps) > 1 for why in whys) else blocks
