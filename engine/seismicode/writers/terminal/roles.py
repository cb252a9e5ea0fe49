"""Several standards side by side, role by role: each value in its own symbol, with its own clause."""

from __future__ import annotations

from collections.abc import Iterable

from ...comparing.comparison import merged_names
from ...comparing.roles import Paired, Role, roles_of
from ...editions.model import Edition, Rule
from ...editions.roles import agreed, role_titles
from ...evaluator.result import Result
from ...files.phrases import bracketed, sentences
from ...language.quantities import heading_in
from ..display import STATUS_WORDS, cell_text, check_text, grouped, value_text
from ..grids import Block, Bullets, Grid
from ..symbols import short_title, unit_text
from .naming import entry_titles, item_words, symbol_text

NARROWEST = 14  # of a standard's column


def paired_text(cell: Paired) -> str:
    """Without its symbol."""
    if cell.value is None:
        return STATUS_WORDS[cell.check.status] if cell.check else ""
    if isinstance(cell.value.value, str | list):
        return item_words(cell.rule, cell.value.value)
    return sentences(value_text(cell.value), unit_text(cell.value.unit) if cell.value.state == "ok" else "")


def _rows(role: Role) -> list[list[str]]:
    def stated(cell: Paired) -> str:
        symbol = symbol_text(cell.result.rules, cell.rule.name) if cell.value else ""
        return f"{symbol} = {paired_text(cell)}" if symbol else paired_text(cell)

    rows = [[role.title, *(stated(cell) if cell else "-" for cell in role.cells)]]
    if any(margins := [check_text(cell.check) if cell and cell.check else "" for cell in role.cells]):
        rows.append(["", *map(unit_text, margins)])
    return [*rows, ["", *(cell.ref if cell else "" for cell in role.cells)]]


def entry_items(role: Role) -> tuple[list[str], list[dict[str, object]]]:
    """The entries of a role's list in the order that they print, and each cell's item at each."""
    orders = [cell.result.trace.entry_names(role.per) for cell in role.found]
    values = [cell.value.value if cell.value else None for cell in role.found]
    items = [dict(zip(order, own or (), strict=False)) for order, own in zip(orders, values, strict=True)]
    return merged_names(orders)[:: -1 if role.found[0].result.rules.lists[role.per[0]].top_first else 1], items


def _by_entry(role: Role) -> Grid:
    first, (entries, items) = role.found[0], entry_items(role)
    titles = entry_titles(first.result.rules.lists[role.per[0]], entries)
    symbols = [sentences(cell.result.label, symbol_text(cell.result.rules, cell.rule.name)) for cell in role.found]
    rows = [
        [title, *(cell_text(own.get(entry)) for own in items)] for title, entry in zip(titles, entries, strict=True)
    ]
    header = [heading_in(role.title, unit_text(first.value.unit if first.value else "")), *symbols]
    rows.append(["Clause", *(cell.ref for cell in role.found)])
    return Grid(header, "l" + "r" * len(symbols), rows, tuple(range(1, len(header))), NARROWEST)


def role_blocks(results: list[Result], last_rows: Iterable[list[str]] = ()) -> list[Block]:
    """For the results of one direction: the single values and `last_rows`, then the caution that goes with them."""
    rows = [row for role in roles_of(results) if not role.per for row in _rows(role)] + [*last_rows]
    header = ["", *(result.label for result in results)]
    grid = Grid(header, "l" * len(header), rows, tuple(range(1, len(header))), NARROWEST)
    return [grid if rows else "", *caution_blocks(result.rules for result in results)]


def entry_blocks(results: list[Result]) -> list[Block]:
    return [_by_entry(role) for role in roles_of(results) if role.per]


def design_bases(editions: Iterable[Edition]) -> list[str]:
    groups = grouped({edition.id: edition for edition in editions}.values(), lambda edition: edition.design_basis)
    return [f"{', '.join(edition.id for edition in own)}: {text}" for text, own in groups.items() if text]


def caution_blocks(editions: Iterable[Edition]) -> list[Block]:
    return [agreed("caution"), Bullets(design_bases(editions))]


def _provision(edition: Edition, rule: Rule | None) -> str:
    if rule is None:
        return "-"
    symbol = symbol_text(edition, rule.name) if rule.section != "checks" else ""
    refs = [rule.citation.ref, *(part.citation.ref for part in rule.parts)]
    return bracketed(": ".join(filter(None, [symbol, short_title(rule)])), next(filter(None, refs), ""))


def provision_roles(old: Edition, new: Edition) -> Block:
    """What two standards have in each role."""
    rows = [
        [title, *(_provision(edition, edition.rules.get(edition.roles.get(role, ""))) for edition in (old, new))]
        for role, title in role_titles().items()
        if role in old.roles or role in new.roles
    ]
    return Grid(["Role", old.id, new.id], "lll", rows, (1, 2)) if rows else ""
