"""Turning a building's layers into the inputs of one edition, with every fault that they have."""

from __future__ import annotations

from collections.abc import Container
from dataclasses import replace
from functools import partial
from itertools import pairwise
from typing import Any

import numpy as np

from ...editions.catalog import Catalog
from ...editions.model import Edition, Listing, Rule
from ...editions.roles import is_common
from ...evaluator.evaluation import laid_along
from ...evaluator.inputs import Inputs
from ...evaluator.notices import Notice
from ...files.documents import Mapping, place_of
from ...files.faults import NOWHERE, Fault, InputError, Place, Unreadable
from ...files.phrases import quoted, sentences, suggest
from ...files.remedies import Remedy
from ...language.arrays import INVALID, LABELS, NOT_GIVEN, Values, constant, tidy
from ...language.quantities import is_quantity
from ..sheets.naming import out_of_order
from ..sheets.reading import HEIGHTS, Reading
from .attachments import file_named
from .entries import Entry, is_plain_frame, merge_entries, paired_rows, read_entries
from .file import Building, is_for_all_editions
from .keys import Keys
from .layers import LayerReader, Written
from .tables import named_table, placed_entries
from .values import ValueReader, taker_of

_FILLERS: dict[str, float | bool] = {"number": np.nan, "flag": False}
_SPOILED = object()  # in place of a value whose fault is already reported


def _gap(row: dict[str, Any], name: str) -> int:
    if name not in row:
        return NOT_GIVEN
    return INVALID if row[name] is None else 0


def _named_by_label(entries: list[Entry], rows: list[dict[str, Any]]) -> tuple[list[Entry], list[dict[str, Any]]]:
    """Entries that are nothing but a label take it for their name, and each is kept once."""
    labels = [next(iter(row.values())) if len(row) == 1 else None for row in rows]
    if any(entry.name for entry in entries) or not all(isinstance(label, str) for label in labels):
        return entries, rows
    firsts = [labels.index(label) for label in dict.fromkeys(labels)]
    return [replace(entries[first], name=labels[first]) for first in firsts], [rows[first] for first in firsts]


class Binder:
    def __init__(self, building: Building, edition: Edition, catalog: Catalog, direction: str | None) -> None:
        self.building, self.edition, self.catalog, self.direction = building, edition, catalog, direction
        self.inputs = Inputs(place=building.place, faults=list(building.faults))
        self.inputs.notices += [Notice("info", note) for note in building.notes]
        self.layers = LayerReader(building, edition, catalog, direction, self.inputs.faults)
        alike = [other for other in building.compared if other.standard == edition.standard]
        self.reader = ValueReader(edition, catalog, alike)
        self.table_notes: dict[str, list[Notice]] = {}  # by list

    def fault(self, place: Place, text: str, subject: str, *remedies: Remedy) -> None:
        self.inputs.faults.append(Fault(place if place.file else self.building.place, text, subject, remedies))

    def bind_written(self) -> dict[str, list[Written]]:
        """Single values come first, since a table's elevations may count from one. Gives each key's layers."""
        keys, inputs, written = self.layers.keys.declared, self.inputs, self.layers.written()
        present = {key: layers[-1] for key, layers in written.items() if layers and key in keys}
        for key, latest in self.layers.latest.items():
            if key in keys:
                inputs.places[key], inputs.layers[key] = latest.place, latest.rank
        for key in self.layers.misplaced - present.keys():  # so that it is not called missing as well
            if isinstance(own := keys.get(key), Rule):
                self.spoil(own)
            elif own:
                self.bind_list(own, None)
        for key, (raw, place, rank) in present.items():
            if isinstance(rule := keys[key], Rule):
                if taker := self.taker(rule, raw, place, "", present):
                    inputs.layers[taker.name] = rank
                    self.give(taker.name, raw, place)
                else:
                    self.spoil(rule)
        for key in present:
            if isinstance(listing := keys[key], Listing):
                self.bind_list(listing, self.merged(listing, written[key]))
        inputs.specific = {name for name, rank in inputs.layers.items() if not is_for_all_editions(rank)}
        inputs.notices += self.reader.echoes.values()
        return written

    def give(self, key: str, raw: Any, place: Place) -> None:
        self.inputs.places[key] = place
        if listing := self.edition.lists.get(key):
            self.bind_list(listing, self.entries(listing, raw, place))
        elif (value := self.read(self.edition.rules[key], raw, place, "", self.inputs.layers.get(key, 0))) is not None:
            self.inputs.given[key] = constant(value)
        else:
            self.spoil(self.edition.rules[key])

    def spoil(self, rule: Rule) -> None:
        """Marks a value whose fault is already reported, so that it is not called missing as well."""
        count = len(self.inputs.entries.get(rule.per[0], [""])) if rule.per else 1
        self.inputs.given[rule.name] = self.column(rule, [None] * count, [INVALID] * count)

    def entries(self, listing: Listing, raw: Any, place: Place, shared: bool = False) -> list[Entry] | None:
        spelled_out = partial(self.layers.entry, keys=Keys(self.edition, listing.name), shared=shared)
        raw = paired_rows(raw, listing, self.edition.fields_of(listing.name), place) or raw
        return read_entries(raw, listing, place, self.inputs.faults, spelled_out)

    def merged(self, listing: Listing, layers: list[Written]) -> list[Entry] | None:
        """None if any layer's list cannot be read."""
        merged: list[Entry] = []
        readable = True
        for raw, place, rank in layers:
            shared = self.layers.sharing.is_mixed and is_for_all_editions(rank) and is_common(listing.name)
            tabular = file_named(raw) is not None or is_plain_frame(raw)
            try:
                rows = self.from_table(listing, raw, place, shared) if tabular else raw
            except InputError as error:
                self.refuse(listing, error)
                rows = None
            entries = None if rows is None else self.entries(listing, rows, place, shared and not tabular)
            for entry in entries or ():
                entry.layers = dict.fromkeys(entry.values, rank)
            merged, readable = merge_entries(merged, entries or []), readable and entries is not None
        if readable and any(key in entry.values for entry in merged for key in HEIGHTS):
            return self.from_heights(listing, merged, layers[0].place)
        return merged if readable else None

    def refuse(self, listing: Listing, error: InputError) -> None:
        for fault in error.faults:
            self.fault(fault.place, fault.statement, listing.name, *fault.remedies)

    def reading(self, listing: Listing, place: Place) -> Reading:
        reading = Reading(self.edition, listing, place, {}, self.building.units, self.direction)
        if datum := self.inputs.given.get(reading.settings.get("datum", "")):
            if datum.gaps is not None:
                raise InputError([])  # its own fault is reported
            reading.datum = float(datum.data[0])
        return reading

    def from_heights(self, listing: Listing, entries: list[Entry], place: Place) -> list[Entry]:
        """Entries that are typed with heights get their elevations as the rows of a table do."""
        try:
            reading = self.reading(listing, place)
            entries = placed_entries(reading, entries)
            self.table_notes[listing.name] = reading.notes
            self.inputs.notices += reading.notes
        except InputError as error:
            self.refuse(listing, error)
            for entry in entries:
                entry.values.put(self.edition.rules[listing.order_by].key, _SPOILED, entry.place)
        for entry in entries:
            entry.values = entry.values.without(*HEIGHTS)
        return entries

    def from_table(self, listing: Listing, raw: Any, place: Place, shared: bool) -> list[Mapping]:
        reading = self.reading(listing, place)
        if shared:
            keys = Keys(self.edition, listing.name)
            reading.is_for_another = lambda heading: self.layers.is_for_another(heading, place, keys)
        records = named_table(self.building, reading, raw)
        self.inputs.given.update({name: constant(value) for name, value in reading.values.items()})
        self.inputs.notices += reading.notes
        self.table_notes[listing.name] = reading.notes
        return records

    def read(self, rule: Rule, raw: Any, place: Place, entry: str, rank: int) -> float | bool | str | None:
        if raw is _SPOILED:
            return None
        if is_quantity(raw):
            self.inputs.quantity_class = type(raw)
        try:
            return self.reader.read(rule, raw, self.building.units, entry, is_for_all_editions(rank))
        except Unreadable as error:
            self.fault(place, error.statement, rule.name, *error.remedies)
            return None

    def taker(self, rule: Rule, raw: Any, place: Place, entry: str, given: Container[str]) -> Rule | None:
        """The value that takes `raw`, by its unit; None if that is a fault. `given` has the keys beside it."""
        try:
            taker = taker_of(self.edition, rule, raw)
            if taker is not rule and taker.key in given:
                raise Unreadable(f"{quoted(raw)} gives {taker.key}, which is written too. Keep one.")
        except Unreadable as error:
            self.fault(place, f"{rule.key}{entry}: {error.statement}", rule.name)
            return None
        return taker

    def column(self, rule: Rule, values: list[Any], gaps: list[int]) -> Values:
        """Laid along the rule's list, if it has one."""
        filler = _FILLERS.get(rule.domain.kind, 0)
        coded = [LABELS.code(value) if isinstance(value, str) else value for value in values]
        data = [filler if value is None else value for value in coded]
        arrays = [np.array(data), np.array(gaps, np.int32)]
        if rule.per:
            arrays = [laid_along(array, self.edition, rule.per[0]) for array in arrays]
        return Values(arrays[0], tidy(arrays[1]))

    def bind_list(self, listing: Listing, entries: list[Entry] | None) -> None:
        fields, inputs = self.edition.fields_of(listing.name), self.inputs
        if entries is None:  # already reported; nothing in it should be called missing as well
            inputs.entries[listing.name] = ["1", "2"]  # enough for any list function
            for rule in fields.values():
                self.spoil(rule)
            return
        rows = [self.read_entry(listing, entry, fields) for entry in entries]
        if any(rule.several == listing.name for rule in self.edition.rules.values()):
            entries, rows = _named_by_label(entries, rows)
        order = self.ordered(listing, entries, rows)
        entries, rows = [entries[i] for i in order], [rows[i] for i in order]
        inputs.entries[listing.name] = [entry.name or str(position) for position, entry in enumerate(entries, 1)]
        reading = Reading(self.edition, listing, NOWHERE)
        names = [entry.name for entry in entries if entry.name]
        if reading.has_base and listing.name not in self.table_notes and (doubt := out_of_order(reading, names)):
            inputs.notices.append(Notice("warning", f"{doubt} Count each from the base, not from the one below."))
        for position, entry in enumerate(entries):
            inputs.places[listing.name, position] = entry.place
        for rule in fields.values():
            if not any(rule.name in row for row in rows):
                continue
            gaps = [_gap(row, rule.name) for row in rows]
            inputs.given[rule.name] = self.column(rule, [row.get(rule.name) for row in rows], gaps)
            inputs.layers[rule.name] = max(entry.layers.get(rule.key, 0) for entry in entries)
            for position, entry in enumerate(entries):
                inputs.places[rule.name, position] = entry.values.places.get(rule.key, entry.place)

    def read_entry(self, listing: Listing, entry: Entry, fields: dict[str, Rule]) -> dict[str, Any]:
        """The entry's values by name, with None for each that has a fault."""
        row: dict[str, Any] = {}
        present = {key: raw for key, raw in entry.values.items() if raw is not None}
        where = f" of {listing.item} {entry.name}" if entry.name else ""
        for key, raw in present.items():
            place = place_of(entry.values, key)
            if taker := self.taker(fields[key], raw, place, where, present):
                row[taker.name] = self.read(taker, raw, place, where, entry.layers.get(key, 0))
            else:
                row[fields[key].name] = None
        return row

    def ordered(self, listing: Listing, entries: list[Entry], rows: list[dict[str, Any]]) -> list[int]:
        """The positions of the entries, rising in the list's order_by."""
        name, order = listing.order_by, list(range(len(rows)))
        if not name:
            return order
        key = self.edition.rules[name].key
        if len(rows) > 1 and not any(name in row for row in rows):
            notes = self.table_notes.get(listing.name, [])  # they may hold the cause, and a fault hides them
            rises = Reading(self.edition, listing, NOWHERE).settings.get("rises")
            remedy = f"Give each one, or its {rises[0].replace(' ', '_')}." if rises else "Give each one."
            text = sentences(f"No {listing.item} has its {key}.", remedy, *(note.statement for note in notes))
            remedies = [remedy for note in notes for remedy in note.remedies]
            self.fault(self.inputs.place_of(listing.name), text, name, *remedies)
            for row in rows:
                row[name] = None
        placed = [entry.name for entry, row in zip(entries, rows, strict=True) if entry.name and name in row]
        for entry, row in zip(entries, rows, strict=True):
            if name not in row:
                row[name] = None
                subject = f"The {listing.item} {entry.name}" if entry.name else f"This {listing.item}"
                self.fault(entry.place, f"{subject} has no {key}. Add it.{suggest(entry.name or '', placed)}", name)
        order.sort(key=lambda position: np.inf if rows[position][name] is None else rows[position][name])
        for first, second in pairwise(order):
            low, high = rows[first][name], rows[second][name]
            if low is not None and high is not None and np.isclose(low, high, rtol=1e-9, atol=0):
                other = f"line {entries[first].place.line}" if entries[first].place.line else f"entry {first + 1}"
                other = f"{listing.item} {entries[first].name}" if entries[first].name else other
                text = f"The {key} is repeated: {other} has the same. Give each {listing.item} its own, or merge them."
                self.fault(entries[second].place, text, name)
        return order
