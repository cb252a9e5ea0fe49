"""A list that a building gives as a table, or types with the heights that a table may have."""

from __future__ import annotations

from collections import abc
from typing import Any

from ...files.documents import Mapping
from ...files.faults import InputError, Place
from ...files.remedies import Action
from ...files.text import read_bytes
from ...language.quantities import is_quantity
from ..sheets.reading import HEIGHTS, NAME, Reading
from .attachments import attached, file_named
from .directions import split
from .entries import Entry, named_rows
from .file import Building, as_mapping
from .keys import Keys


def named_table(building: Building, reading: Reading, raw: Any) -> list[Mapping]:
    """The entries of a list that a building gives as FILE, as {file: FILE, ...} or as a DataFrame.

    A single value that the table gives and the building does not, such as a period, goes to `reading.values`.
    """
    from ..sheets import stories  # slow to import, and a file whose lists are typed does without it

    reading.options = stories.read_options(raw, reading.place) if isinstance(raw, abc.Mapping) else {}
    reading.typed = _typed(building, reading)
    if (name := file_named(raw)) is None:
        return stories.read_list(reading, [stories.frame_sheet(raw)])
    path = attached(building, reading.listing.name, name, reading.place, Action.SUPPLY_TABLE)
    reading.place = Place(str(path))
    if (key := (path, reading.listing.name, str(reading.options.get("sheet")))) not in building.sheets:
        building.sheets[key] = stories.read_sheets(read_bytes(path, stories.MOST_BYTES), str(path), reading)
    return stories.read_list(reading, building.sheets[key])


def _typed(building: Building, reading: Reading) -> set[str]:
    """The keys that the building file writes itself for this direction, at its top level or in the list's entries."""
    top, fields = Keys(reading.edition), Keys(reading.edition, reading.listing.name)

    def meant(values: abc.Mapping[Any, Any], keys: Keys) -> set[str]:
        common, own = split(as_mapping(values), keys, building.directions, reading.direction)
        return {keys.meant(key) or key for key in (*common, *own)}

    typed: set[str] = set()
    for layer in building.layers_for(reading.edition, reading.direction):
        typed |= meant(layer.values, top)
        for key, entries in layer.values.items():
            if top.meant(key, entries) == reading.listing.name:
                rows = entries if isinstance(entries, list | tuple) else named_rows(entries) or [entries]
                typed.update(*(meant(row, fields) for row in rows if isinstance(row, abc.Mapping)))
    return typed


def placed_entries(reading: Reading, entries: list[Entry]) -> list[Entry]:
    """The entries that are above the base, each with its elevation."""
    from ..sheets.elevations import placed

    reading.is_table = False
    records = [Mapping(entry.place) for entry in entries]
    for record, entry in zip(records, entries, strict=True):
        if entry.name:
            record[NAME] = entry.name
        for key in (reading.position, *HEIGHTS, *reading.settings.get("masses", ())):
            if (raw := entry.values.get(key)) is not None:
                record[key] = raw if is_quantity(raw) and not hasattr(raw.magnitude, "__len__") else str(raw)
    by_record = {id(record): entry for record, entry in zip(records, entries, strict=True)}
    kept = []
    for record in placed(reading, records):
        kept.append(by_record[id(record)])
        if reading.position in record.places:  # it was worked out
            kept[-1].values.put(reading.position, record[reading.position], record.place)
            kept[-1].layers[reading.position] = max(kept[-1].layers.get(key, 0) for key in HEIGHTS)
    if not kept:
        raise InputError(f"No {reading.listing.item} is above the base. Check the heights.", reading.place)
    return kept
