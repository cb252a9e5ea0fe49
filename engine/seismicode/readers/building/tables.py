"""A list that a building gives as a table."""

from __future__ import annotations

from collections import abc
from typing import Any

from ...editions.model import Edition, Listing
from ...evaluator.notices import Notice
from ...files.documents import Mapping
from ...files.faults import InputError, Place
from ...files.remedies import Action
from ...files.text import read_bytes
from ...language.arrays import Values, constant
from ..sheets.reading import Reading
from .attachments import attached, file_named
from .file import Building


def named_table(
    building: Building,
    edition: Edition,
    listing: Listing,
    raw: Any,
    place: Place,
    direction: str | None,
    given: dict[str, Values],
) -> tuple[list[Mapping], list[Notice]]:
    """The entries of a list that a building gives as FILE, as {file: FILE, ...} or as a DataFrame.

    A single value that the table gives and the building does not, such as a period, is added to `given`.
    """
    from ..sheets import stories  # slow to import, and a file whose lists are typed does without it

    options = stories.read_options(raw, place) if isinstance(raw, abc.Mapping) else {}
    reading = Reading(edition, listing, place, options, building.units, direction)
    reading.typed = _typed(building, edition, listing, direction)
    if datum := given.get(reading.settings.get("datum", "")):
        if datum.gaps is not None:
            raise InputError([])  # its own fault is reported
        reading.datum = float(datum.data[0])
    if (name := file_named(raw)) is None:
        return stories.read_list(reading, [stories.frame_sheet(raw)]), reading.notes
    path = attached(building, listing.name, name, place, Action.SUPPLY_TABLE)
    reading.place = Place(str(path))
    if (key := (path, listing.name, str(options.get("sheet")))) not in building.sheets:
        building.sheets[key] = stories.read_sheets(read_bytes(path, stories.MOST_BYTES), str(path), reading)
    records = stories.read_list(reading, building.sheets[key])
    given.update({name: constant(value) for name, value in reading.values.items()})
    return records, reading.notes


def _typed(building: Building, edition: Edition, listing: Listing, direction: str | None) -> set[str]:
    """The keys that the building file writes itself, at its top level or in the list's entries."""
    typed: set[str] = set()
    for layer in building.layers_for(edition, direction):
        typed.update(layer.values)
        entries = layer.values.get(listing.name)
        for entry in entries if isinstance(entries, list | tuple) else [entries]:
            if isinstance(entry, abc.Mapping):
                typed.update(entry)
    return typed
