"""Turning a building's layers into the inputs of one edition, with every fault that they have."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import pairwise
from typing import Any

import numpy as np

from ..rules.arrays import INVALID, LABELS, NOT_GIVEN, Values, constant, tidy
from ..rules.catalog import Catalog
from ..rules.documents import Mapping, place_of
from ..rules.domains import UnknownLabel, read_value
from ..rules.errors import EditionError, Fault, Place, Unreadable, listed, quoted, suggest
from ..rules.evaluation import laid_along
from ..rules.loading import FILE_KEYS
from ..rules.model import Edition, Listing, Rule
from ..rules.result import Inputs, Remark
from .building import Building
from .entries import Entry, merge_entries, read_entries

_FILLERS: dict[str, float | bool] = {"number": np.nan, "flag": False}


def top_level_keys(edition: Edition) -> dict[str, Rule | Listing]:
    """What a building file may give, outside its lists."""
    values = {name: rule for name, rule in edition.rules.items() if not rule.per and rule.section != "checks"}
    return {**values, **{name: listing for name, listing in edition.lists.items() if not listing.rows_of}}


def bind(building: Building, edition: Edition, direction: str | None, catalog: Catalog) -> Inputs:
    return _Binder(building, edition, catalog).bind(direction)


class _Binder:
    def __init__(self, building: Building, edition: Edition, catalog: Catalog) -> None:
        self.building, self.edition, self.catalog = building, edition, catalog
        self.inputs = Inputs(place=building.place, faults=list(building.faults))
        self.ignored: dict[str, None] = {}

    def fault(self, place: Place, text: str, name: str) -> None:
        self.inputs.faults.append(Fault(place if place.file else self.building.place, text, name))

    def siblings(self) -> Iterator[Edition]:
        """The standard's other editions, loaded only as far as they are needed."""
        for id in self.catalog.siblings(self.edition.id)[::-1]:
            try:
                yield self.catalog.load(id)
            except EditionError:
                continue

    def bind(self, direction: str | None) -> Inputs:
        keys, inputs = top_level_keys(self.edition), self.inputs
        applying = self.building.layers_for(self.edition, direction)
        for layer in self.building.layers:
            for key in (key for key in layer.values if key not in keys):
                self.unknown(key, place_of(layer.values, key), "", any(layer is other for other in applying))
        merged = Mapping()
        lists: dict[str, list[Entry] | None] = {}
        for layer in applying:
            for key in (key for key in layer.values if key in keys):
                raw, place, target = layer.values[key], place_of(layer.values, key), keys[key]
                inputs.places[key], inputs.layers[key] = place, layer.rank
                if raw is None:  # takes back what an earlier layer gave
                    merged.pop(key, None)
                    lists.pop(key, None)
                elif isinstance(target, Listing):
                    entries, earlier = read_entries(raw, target, place, inputs.faults), lists.get(key)
                    for entry in entries or ():
                        entry.layers = dict.fromkeys(entry.values, layer.rank)
                    lists[key] = merge_entries(earlier, entries) if earlier and entries else entries
                else:
                    merged.put(key, raw, place)
        for key, raw in merged.items():
            rule = self.edition.rules[key]
            value = self.read(rule, raw, merged.places[key], "")
            inputs.given[key] = self.column(rule, [value], [INVALID]) if value is None else constant(value)
        for key, found in lists.items():
            self.bind_list(self.edition.lists[key], found)
        specific = {layer.rank for layer in applying if layer.family or layer.edition}
        inputs.specific = {name for name, rank in inputs.layers.items() if rank in specific}
        if self.ignored:
            inputs.notices.append(Remark("info", f"This edition has no use for {listed(self.ignored)}."))
        return inputs

    def unknown(self, key: str, place: Place, listing: str, applies: bool) -> None:
        """A key that only other editions use is accepted."""

        def keys_of(edition: Edition) -> list[str]:
            return list(edition.fields_of(listing) if listing else top_level_keys(edition))

        rule = self.edition.rules.get(key)
        if rule and rule.section == "checks":
            text = f"{key} is a check, so it cannot be given. Remove it."
        elif rule and rule.per != (listing,) * bool(listing):
            text = f"{key} belongs " + (f"in each entry of {rule.per[0]}." if rule.per else f"outside {listing}.")
        elif key in FILE_KEYS:
            text = f"{key} belongs at the top level of the file."
        elif any(key in keys_of(other) for other in self.siblings()):
            self.ignored |= {key: None} if applies else {}
            return
        else:
            near = suggest(key, [*keys_of(self.edition), *(("name",) if listing else FILE_KEYS)])
            spaced = " Put a space after the colon." if ":" in key else ""
            text = f"{quoted(key)} is not a known key.{spaced or near or ' Check its spelling, or remove it.'}"
        self.fault(place, text, key)

    def read(self, rule: Rule, raw: Any, place: Place, entry: str) -> float | bool | str | None:
        try:
            return read_value(raw, rule.domain, self.building.units)
        except Unreadable as error:
            elsewhere = isinstance(error, UnknownLabel) and self.elsewhere(rule, raw)
            self.fault(place, elsewhere or f"{rule.key}{entry}: {error}", rule.name)
            return None

    def elsewhere(self, rule: Rule, raw: Any) -> str:
        """Names the editions that have a label which this one lacks."""
        having: list[str] = []
        for other in (other for other in self.siblings() if rule.name in other.rules):
            try:
                read_value(raw, other.rules[rule.name].domain, self.building.units)
                having.insert(0, other.id)
            except Unreadable:
                continue
        choices, id = rule.domain.choices, self.edition.id
        use = f"one of {', '.join(choices)}" if len(choices) < 20 else "another"
        remedy = f'For {id}, use {use} under "editions: {id}:".'
        return f"{rule.title} {raw} exists only in {listed(having)}. {remedy}" if having else ""

    @staticmethod
    def column(rule: Rule, values: list[Any], gaps: list[int]) -> Values:
        filler = _FILLERS.get(rule.domain.kind, 0)
        data = [filler if v is None else LABELS.code(v) if isinstance(v, str) else v for v in values]
        return Values(np.array(data), tidy(np.array(gaps, np.int32)))

    def bind_list(self, listing: Listing, entries: list[Entry] | None) -> None:
        fields, inputs = self.edition.fields_of(listing.name), self.inputs
        if entries is None:  # already reported; nothing in it should be called missing as well
            inputs.entries[listing.name] = ["1"]
            inputs.given |= {rule.name: self.column(rule, [None], [INVALID]) for rule in fields.values()}
            return
        rows = [self.read_entry(listing, entry, fields) for entry in entries]
        order = self.ordered(listing, entries, rows)
        entries, rows = [entries[i] for i in order], [rows[i] for i in order]
        inputs.entries[listing.name] = [entry.name or str(position) for position, entry in enumerate(entries, 1)]
        for position, entry in enumerate(entries):
            inputs.places[listing.name, position] = entry.place
        for rule in (rule for rule in fields.values() if any(rule.name in row for row in rows)):
            gaps = [NOT_GIVEN if rule.name not in row else INVALID if row[rule.name] is None else 0 for row in rows]
            column = self.column(rule, [row.get(rule.name) for row in rows], gaps)
            data, absent = (a if a is None else laid_along(a, self.edition, listing.name) for a in column)
            inputs.given[rule.name] = Values(np.asarray(data), absent)
            inputs.layers[rule.name] = max(entry.layers.get(rule.key, 0) for entry in entries)
            for position, entry in enumerate(entries):
                inputs.places[rule.name, position] = entry.values.places.get(rule.key, entry.place)

    def read_entry(self, listing: Listing, entry: Entry, fields: dict[str, Rule]) -> dict[str, Any]:
        """The entry's values by name, with None for each that has a fault."""
        row, where = {}, f" of {listing.item} {entry.name}" if entry.name else ""
        for key, raw in entry.values.items():
            if key not in fields:
                self.unknown(key, place_of(entry.values, key), listing.name, True)
            elif raw is not None:
                row[fields[key].name] = self.read(fields[key], raw, place_of(entry.values, key), where)
        return row

    def ordered(self, listing: Listing, entries: list[Entry], rows: list[dict[str, Any]]) -> list[int]:
        """The positions of the entries, rising in the list's order_by."""
        name, order = listing.order_by, list(range(len(rows)))
        if not name:
            return order
        key = self.edition.rules[name].key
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
                text = f"The {key} is repeated: {other} has the same. Give each {listing.item} its own, or merge them."
                self.fault(entries[second].place, text, name)
        return order
