"""The keys that a file writes by an alias, or in another letter case. The page edits each as it is spelled."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import Any

from ..editions.model import Edition
from ..readers.building.keys import Keys
from ..readers.sheets.reading import HEIGHTS, squashed


def meaning(key: str, keys: Keys) -> str | None:
    """The declared key whose unit a bare number under `key` has. A height has that of the elevation it gives."""
    meant = keys.meant(key)
    if meant in HEIGHTS:
        return keys.edition.rules[keys.edition.lists[keys.listing].order_by].key
    if keys.listing and meant not in (None, key) and squashed(key) in keys.columns.masses:
        return None  # a mass is always written with its unit
    return meant if meant in keys.declared else None


def spellings(written: Iterable[str], editions: list[Edition], listing: str = "") -> dict[str, str]:
    """For each declared key that is never written as such, the first of `written` that means it."""
    found: dict[str, str] = {}
    written = dict.fromkeys(written)
    each = [Keys(edition, listing) for edition in editions]
    for key in written:
        if not any(key in keys.declared for keys in each):
            for keys in each:
                if (meant := meaning(key, keys)) and meant not in written:
                    found.setdefault(meant, key)
    return found


def entry_keys(raw: Any) -> Iterator[str]:
    """The keys of a list's entries, or of its columns."""
    for row in raw if isinstance(raw, list) else [raw]:
        if isinstance(row, dict):
            yield from row
