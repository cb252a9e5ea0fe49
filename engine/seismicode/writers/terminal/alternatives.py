"""A building's alternatives, with the editions side by side."""

from __future__ import annotations

from typing import Any

from ...comparing.alternatives import Alternative
from ...comparing.comparison import merged_names
from ...comparing.like_units import converted
from ...language.quantities import heading_in
from ...language.units import convertible
from ..display import cell_text, grouped, in_direction
from ..grids import Block, Grid, Heading

_SHORT = {"no limit": "NL", "not permitted": "NP", "not applicable": "n/a"}
_KEY = "NL: no limit. NP: not permitted. -: not in that edition, or not known. ?: a missing input decides."
_CUT = "Those that are not permitted are left out; --all lists them."


def alternative_records(found: list[Alternative]) -> list[dict[str, Any]]:
    return [
        {"edition": one.edition, "direction": one.direction, one.name: one.choice, "status": one.status}
        | {heading_in(name, one.units[name]): value for name, value in one.values.items()}
        | one.identity
        for one in found
    ]


def _text(one: Alternative, name: str, unit: str) -> str:
    """In the unit of its column, or with its own if it is another kind of quantity."""
    value, own = one.values.get(name), one.units.get(name, unit)
    if isinstance(value, float) and not convertible(own, unit):
        return f"{cell_text(value)} [{own or 'no unit'}]"
    return cell_text(converted(value, own, unit))


def _last_cell(one: Alternative | None, name: str, unit: str) -> str:
    if one is None or one.status == "fail":
        return "NP" if one else "-"
    text = "permitted" if one.values.get(name) is None and one.status == "pass" else _text(one, name, unit)
    return f"{text}?" if one.status == "not_checked" else text


def _shared_cell(own: list[Alternative | None], name: str, unit: str) -> str:
    texts = [_text(one, name, unit) if one else "-" for one in own]
    texts = [_SHORT.get(text, text) for text in texts]
    distinct = set(texts) - {"-"} or {"-"}
    return distinct.pop() if len(distinct) == 1 else "/".join(texts)


def _grid(found: list[Alternative], everything: bool) -> Grid:
    """The last value has a column for each edition. The others share one, listing what differs."""
    editions = list(dict.fromkeys(one.edition for one in found))
    units = found[0].units or {"": ""}
    *shared, last = units
    header = [found[0].name, *(heading_in(name.replace("_", " "), units[name]) for name in shared), *editions]
    header[-len(editions)] = f"{heading_in(last, units[last])} {editions[0]}".strip()
    orders = [[one.choice for one in found if one.edition == edition] for edition in editions[::-1]]
    rows: dict[str, dict[str, Alternative]] = {choice: {} for choice in merged_names(orders)}
    for one in found:
        rows[one.choice][one.edition] = one
    grid = Grid(header, "l" + "r" * (len(header) - 1), wrapping=(0,))
    for choice, by_edition in rows.items():
        if everything or any(one.status != "fail" for one in by_edition.values()):
            own = [by_edition.get(edition) for edition in editions]
            joined = [_shared_cell(own, name, units[name]) for name in shared]
            title = [*by_edition.values()][-1].title or choice
            grid.rows.append([title, *joined, *(_last_cell(one, last, units[last]) for one in own)])
    return grid


def alternative_blocks(title: str, found: list[Alternative], everything: bool) -> list[Block]:
    blocks: list[Block] = []
    for direction, own in grouped(found, lambda one: one.direction).items():
        if heading := in_direction(title, direction):
            blocks.append(Heading(heading))
        blocks.append(_grid(own, everything))
    permitted = {(one.direction, one.choice) for one in found if one.status != "fail"}
    is_cut = not everything and any((one.direction, one.choice) not in permitted for one in found)
    return [*blocks, f"{_KEY} {_CUT}" if is_cut else _KEY] if blocks else []
