"""Turning a building's layers into the inputs of one edition, with every fault that they have."""

from __future__ import annotations

from collections.abc import Container
from itertools import pairwise
from typing import Any, NamedTuple

import numpy as np

from ...editions.catalog import Catalog
from ...editions.model import FILE_KEYS, Edition, Listing, Rule
from ...evaluator.evaluation import laid_along
from ...evaluator.inputs import Inputs
from ...evaluator.notices import Notice
from ...files.documents import Mapping, place_of
from ...files.faults import MOST_FAULTS, NOWHERE, Fault, InputError, Place, Unreadable
from ...files.phrases import quoted, sentences, suggest
from ...files.remedies import Action, Remedy
from ...language.arrays import INVALID, LABELS, NOT_GIVEN, Values, constant, tidy
from ...language.quantities import is_quantity
from ..hazard.usgs import USGS
from ..sheets.naming import out_of_order
from ..sheets.reading import Reading
from .attachments import file_named, protect
from .entries import Entry, is_plain_frame, merge_entries, read_entries
from .file import TITLE_BLOCK, Building, Layer, is_for_all_editions
from .tables import named_table
from .values import ValueReader, siblings, taker_of

_FILLERS: dict[str, float | bool] = {"number": np.nan, "flag": False}


class Written(NamedTuple):
    raw: Any
    place: Place
    rank: int


def top_level_keys(edition: Edition) -> dict[str, Rule | Listing]:
    """What a building file may give, outside its lists."""
    values = {name: rule for name, rule in edition.rules.items() if not rule.per and rule.section != "checks"}
    return {**values, **{name: listing for name, listing in edition.lists.items() if not listing.rows_of}}


def other_standard(edition: Edition, catalog: Catalog, written: set[str], unknown: set[str]) -> Fault | None:
    """The fault of a file whose keys are mostly unknown to `edition`, but mostly known to another standard."""
    if len(unknown) < 3 or 2 * len(unknown) <= len(written):
        return None
    latest = {catalog.standard(id): id for id, entry in catalog.entries.items() if entry.shipped}
    for standard, id in latest.items():
        if standard != edition.standard and 2 * len(unknown & top_level_keys(catalog.load(id)).keys()) > len(unknown):
            text = f"This file is written for {standard}, not for {edition.standard}."
            return Fault(NOWHERE, text, remedies=(Remedy(Action.NAME_EDITIONS, edition=id),))
    return None


def _gap(row: dict[str, Any], name: str) -> int:
    if name not in row:
        return NOT_GIVEN
    return INVALID if row[name] is None else 0


class Binder:
    def __init__(self, building: Building, edition: Edition, catalog: Catalog) -> None:
        self.building, self.edition, self.catalog = building, edition, catalog
        self.inputs = Inputs(place=building.place, faults=list(building.faults))
        self.inputs.notices += [Notice("info", note) for note in building.notes]
        self.reader = ValueReader(edition, catalog, building.compared)
        self.ignored: dict[str, None] = {}
        self.table_notes: dict[str, list[Notice]] = {}  # by list

    def fault(self, place: Place, text: str, subject: str, *remedies: Remedy) -> None:
        self.inputs.faults.append(Fault(place if place.file else self.building.place, text, subject, remedies))

    def bind_written(self, direction: str | None) -> dict[str, list[Written]]:
        """Single values come first, since a table's elevations may count from one. Gives each key's layers."""
        keys, inputs = top_level_keys(self.edition), self.inputs
        applying = self.building.layers_for(self.edition, direction)
        self.check_keys(keys, applying)
        written: dict[str, list[Written]] = {}
        for layer in applying:
            for key, raw in layer.values.items():
                found = Written(raw, place_of(layer.values, key), layer.rank)
                written[key] = [] if raw is None else [*written.get(key, ()), found]  # null takes a value back
                if key in keys:
                    inputs.places[key], inputs.layers[key] = found.place, found.rank
        self.list_several(keys, written)
        present = {key for key, layers in written.items() if layers}
        for key, layers in written.items():
            if layers and isinstance(rule := keys.get(key), Rule):
                raw, place, rank = layers[-1]
                if taker := self.taker(rule, raw, place, "", present):
                    inputs.layers[taker.name] = rank
                    self.give(taker.name, raw, place)
                else:
                    self.spoil(rule)
        for key, layers in written.items():
            if layers and isinstance(listing := keys.get(key), Listing):
                self.bind_list(listing, self.merged(listing, layers, direction))
        specific = {layer.rank for layer in applying if layer.family or layer.edition}
        inputs.specific = {name for name, rank in inputs.layers.items() if rank in specific}
        inputs.notices += self.reader.echoes.values()
        return written

    def list_several(self, keys: dict[str, Rule | Listing], written: dict[str, list[Written]]) -> None:
        """Makes the entries of a list from several labels that are written under one key."""
        for key, layers in list(written.items()):
            rule = keys.get(key)
            if not (layers and isinstance(rule, Rule) and rule.several and isinstance(layers[-1].raw, list | tuple)):
                continue
            labels, place, rank = layers[-1]
            if len(labels) == 1:
                written[key] = [Written(labels[0], place, rank)]
            elif written.get(rule.several):
                self.fault(place, f"{key} has several, and {rule.several} is written too. Keep one.", key)
                written[key] = []
            elif labels:
                rows = [Mapping(place_of(labels, position)) for position in range(len(labels))]
                for row, label in zip(rows, labels, strict=True):
                    row.put(key, label, row.place)
                written[key], written[rule.several] = [], [Written(rows, place, rank)]
                self.inputs.places[rule.several], self.inputs.layers[rule.several] = place, rank

    def check_keys(self, keys: dict[str, Rule | Listing], applying: list[Layer]) -> None:
        strange = []
        for layer in self.building.layers:
            for key, raw in layer.values.items():
                if key not in keys and key in self.building.own_keys and layer is self.building.layers[0]:
                    self.inputs.faults += self.building.own_keys[key].faults
                elif key not in keys and not (key == USGS and USGS in self.edition.settings):
                    strange.append((key, place_of(layer.values, key), "", any(layer is other for other in applying)))
                elif not isinstance(keys.get(key), Rule):
                    protect(self.building, raw)
        written = {key for layer in self.building.layers for key in layer.values}
        if fault := other_standard(self.edition, self.catalog, written, {key for key, *_ in strange}):
            raise InputError([fault._replace(place=self.building.place)])
        for found in strange:
            self.unknown(*found)

    def give(self, key: str, raw: Any, place: Place) -> None:
        self.inputs.places[key] = place
        if listing := self.edition.lists.get(key):
            self.bind_list(listing, read_entries(raw, listing, place, self.inputs.faults))
        elif (value := self.read(self.edition.rules[key], raw, place, "", self.inputs.layers.get(key, 0))) is not None:
            self.inputs.given[key] = constant(value)
        else:
            self.spoil(self.edition.rules[key])

    def spoil(self, rule: Rule) -> None:
        """Marks a value whose fault is already reported, so that it is not called missing as well."""
        count = len(self.inputs.entries.get(rule.per[0], [""])) if rule.per else 1
        self.inputs.given[rule.name] = self.column(rule, [None] * count, [INVALID] * count)

    def merged(self, listing: Listing, layers: list[Written], direction: str | None) -> list[Entry] | None:
        """None if any layer's list cannot be read."""
        merged: list[Entry] = []
        readable = True
        for raw, place, rank in layers:
            try:
                tabular = file_named(raw) is not None or is_plain_frame(raw)
                rows = self.from_table(listing, raw, place, direction) if tabular else raw
            except InputError as error:
                for fault in error.faults:
                    self.fault(fault.place, fault.statement, listing.name, *fault.remedies)
                rows = None
            entries = None if rows is None else read_entries(rows, listing, place, self.inputs.faults)
            for entry in entries or ():
                entry.layers = dict.fromkeys(entry.values, rank)
            merged, readable = merge_entries(merged, entries or []), readable and entries is not None
        return merged if readable else None

    def from_table(self, listing: Listing, raw: Any, place: Place, direction: str | None) -> list[Mapping]:
        records, notes = named_table(self.building, self.edition, listing, raw, place, direction, self.inputs.given)
        self.inputs.notices += notes
        self.table_notes[listing.name] = notes
        return records

    def unknown(self, key: str, place: Place, listing: str, applies: bool) -> None:
        """A key that only other editions use is accepted."""
        if len(self.inputs.faults) >= MOST_FAULTS:
            return

        def keys_of(edition: Edition) -> list[str]:
            return list(edition.fields_of(listing) if listing else top_level_keys(edition))

        rule = self.edition.rules.get(key)
        if rule and rule.section == "checks":
            text = f"{key} is a check, so it cannot be given. Remove it."
        elif rule and ",".join(rule.per) != listing:
            text = f"{key} belongs " + (f"in each entry of {rule.per[0]}." if rule.per else f"outside {listing}.")
        elif key in (*FILE_KEYS, *TITLE_BLOCK):
            text = f"{key} belongs at the top level of the file."
        elif any(key in keys_of(other) for other in siblings(self.edition, self.catalog)):
            if applies:
                self.ignored[key] = None
            return
        else:
            near = suggest(key, [*keys_of(self.edition), *(("name",) if listing else (*FILE_KEYS, USGS))])
            spaced = " Put a space after the colon." if ":" in key else ""
            text = f"{quoted(key)} is not a known key.{spaced or near or ' Check its spelling, or remove it.'}"
        self.fault(place, text, key)

    def read(self, rule: Rule, raw: Any, place: Place, entry: str, rank: int) -> float | bool | str | None:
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
        present = {key for key, raw in entry.values.items() if raw is not None}
        where = f" of {listing.item} {entry.name}" if entry.name else ""
        for key, raw in entry.values.items():
            place = place_of(entry.values, key)
            if key not in fields:
                self.unknown(key, place, listing.name, True)
            elif raw is None:
                continue
            elif taker := self.taker(fields[key], raw, place, where, present):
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
            text = sentences(f"No {listing.item} has its {key}. Give each one.", *(note.statement for note in notes))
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
