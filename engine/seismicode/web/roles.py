"""The rows and columns in which the page sets several standards side by side."""

from __future__ import annotations

from ..comparing.roles import Paired, Role
from ..writers.display import cell_text, check_text
from ..writers.symbols import has_symbol, symbol_of
from ..writers.terminal.naming import entry_titles
from ..writers.terminal.roles import entry_items, paired_text
from .draft import Json


def _own(cell: Paired) -> Json:
    """What a value in a role is called in its own standard."""
    edition, symbol = cell.result.rules, symbol_of(cell.result.rules, cell.rule.name)
    is_lettered = cell.value is not None and has_symbol(edition, cell.rule.name)
    return {
        "name": cell.rule.name,
        "title": cell.rule.title,
        "symbol": [symbol.base, symbol.sub] if is_lettered else None,
    }


def role_row(role: Role) -> Json:
    def cell_of(cell: Paired) -> Json:
        shown = {"status": cell.check.status, "text": check_text(cell.check)} if cell.check else {}
        return {"own": _own(cell), "ref": cell.ref, "text": paired_text(cell)} | shown

    return {"name": role.name, "title": role.title, "cells": [cell and cell_of(cell) for cell in role.cells]}


def role_sheet(roles: list[Role]) -> Json:
    listing, (entries, _) = roles[0].found[0].result.rules.lists[roles[0].per[0]], entry_items(roles[0])
    values = []
    for role in roles:
        columns = [
            {"edition": cell.result.label, "own": _own(cell), "cells": [cell_text(own.get(entry)) for entry in entries]}
            for cell, own in zip(role.found, entry_items(role)[1], strict=True)
        ]
        unit = next(cell.value.unit for cell in role.found if cell.value)
        title = "; ".join(f"{cell.result.label}, {cell.ref}" for cell in role.found)
        values.append({"name": role.name, "label": role.title, "title": title, "unit": unit, "columns": columns})
    return {"title": listing.title, "item": listing.item, "entries": entry_titles(listing, entries), "values": values}
