"""The entries of a list in a building file, merged across its layers."""

from __future__ import annotations

from collections import abc
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from ...editions.model import Listing, Rule
from ...files.documents import Mapping, place_of
from ...files.faults import Fault, Place
from ..sheets.reading import MOST_ENTRIES
from .file import as_mapping


@dataclass
class Entry:
    name: str | None
    place: Place
    values: Mapping
    layers: dict[str, int] = field(default_factory=dict)  # the rank of the layer that gave each value


def _is_column(value: Any) -> bool:
    return isinstance(value, list | tuple) or np.ndim(getattr(value, "magnitude", value)) == 1


def _holds_columns(value: Any) -> bool:
    """Whether it is a column, or has one for each direction."""
    return any(map(_is_column, value.values())) if isinstance(value, abc.Mapping) else _is_column(value)


def is_frame(raw: Any) -> bool:
    return hasattr(raw, "to_dict") and hasattr(raw, "columns")


def is_plain_frame(raw: Any) -> bool:
    """Whether it is a DataFrame without pint quantities, which reads as a table's file does."""
    return is_frame(raw) and not any(hasattr(cell, "magnitude") for cell in raw.to_numpy(object).flat)


def named_rows(raw: Any) -> list[Mapping]:
    """The entries of a list that is written as names, each with its values under it; or none."""
    if not isinstance(raw, abc.Mapping) or not all(isinstance(row, abc.Mapping) for row in raw.values()):
        return []
    if any("name" in row or (row and all(map(_is_column, row.values()))) for row in raw.values()):
        return []
    rows = [as_mapping(row, place_of(raw, name)).without() for name, row in raw.items()]
    for row, name in zip(rows, raw, strict=True):
        row.put("name", name, place_of(raw, name))
    return rows


def paired_rows(raw: Any, listing: Listing, fields: dict[str, Rule], place: Place) -> list[Mapping]:
    """The entries of a list of points that is written as pairs, as in {0.2: 0.85, 0.5: 0.75}; or none."""
    keys = sorted(
        (key for key in fields if not fields[key].parts), key=lambda key: fields[key].name != listing.order_by
    )
    if not (listing.order_by and len(keys) == 2 and isinstance(raw, abc.Mapping)):
        return []
    if not all(str(x)[:1].isdigit() and not isinstance(y, abc.Mapping) for x, y in raw.items()):
        return []
    rows = [Mapping(place_of(raw, x) if isinstance(raw, Mapping) else place) for x in raw]
    for row, pair in zip(rows, raw.items(), strict=True):
        for key, item in zip(keys, pair, strict=True):
            row.put(key, item, row.place)
    return rows


def read_entries(
    raw: Any, listing: Listing, place: Place, faults: list[Fault], spelled_out: abc.Callable[[Mapping], Mapping]
) -> list[Entry] | None:
    """A list written entry by entry, or as columns of equal length. None if it is neither.

    `spelled_out` gives an entry's values, or the columns, under their declared keys and for the direction at hand.
    """
    problem = ""
    if is_frame(raw):
        raw = raw.astype(object).where(raw.notna(), None).to_dict("records")
    raw = named_rows(raw) or raw
    has_columns = isinstance(raw, abc.Mapping) and any(map(_holds_columns, raw.values()))
    columns = spelled_out(as_mapping(raw, place)) if has_columns else Mapping()
    if isinstance(raw, abc.Mapping) and len(raw) > 1 and not has_columns and not listing.order_by:
        raw = [raw]  # one entry, written without its dash
    if columns and all(map(_is_column, columns.values())):
        if len({len(column) for column in columns.values()}) > 1:
            counts = ", ".join(f"{key} has {len(column)}" for key, column in columns.items())
            problem = f"The columns of {listing.name} must be equally long, but {counts}."
        raw = [Mapping(place) for _ in range(min(map(len, columns.values())))]
        for key, column in columns.items():
            for position, (row, cell) in enumerate(zip(raw, column, strict=False)):
                row.put(key, cell, place_of(column, position) if hasattr(column, "places") else place)
    elif not isinstance(raw, list | tuple) or not all(isinstance(row, abc.Mapping) for row in raw):
        problem = f'{listing.name} must be a list, with a line "- {{key: value, ...}}" for each {listing.item}'
        problem += ", or the name of a table's file."
    if not problem and not 0 < len(raw) <= MOST_ENTRIES:
        problem = f"{listing.name} has {len(raw):,} entries. Give 1 to {MOST_ENTRIES:,}, or leave it out."
    if problem:
        faults.append(Fault(place, problem, listing.name))
        return None
    entries: list[Entry] = []
    named: dict[str, Entry] = {}
    for row in raw if columns else (spelled_out(as_mapping(row, place)) for row in raw):
        entry = Entry(None if row.get("name") is None else str(row["name"]).strip(), row.place, row.without("name"))
        if entry.name is not None and named.setdefault(entry.name, entry) is not entry:
            text = f"The {listing.item} name {entry.name} is repeated. Give each {listing.item} its own."
            faults.append(Fault(entry.place, text, listing.name))
        entries.append(entry)
    return entries


def merge_entries(earlier: list[Entry], later: list[Entry]) -> list[Entry]:
    """Later entries change the earlier ones of the same name. If either list has no names, the later replaces it."""
    named = {entry.name: entry for entry in earlier if entry.name is not None}
    if not named or all(entry.name is None for entry in later):
        return later
    for entry in later:
        if entry.name in named:
            for key, value in entry.values.items():
                named[entry.name].values.put(key, value, place_of(entry.values, key))
            named[entry.name].layers |= entry.layers
    return earlier + [entry for entry in later if entry.name not in named]
