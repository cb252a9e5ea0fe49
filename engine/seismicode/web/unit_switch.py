"""Changing a building's system of units without changing any of its values."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import suppress
from functools import cache
from typing import Any

from ..editions.model import Edition, Rule
from ..files.faults import InputError, Unreadable
from ..language.domains import Domain
from ..language.quantities import split_quantity
from ..readers.building.directions import is_by_direction
from ..readers.building.keys import Keys
from .draft import Draft
from .spellings import meaning


def with_units(draft: Draft, system: str) -> dict[str, Any]:
    """A bare number gains the unit that it had, and a number written in the new system's own unit loses it."""
    misspelled = any(fault.subject == "units" for fault in draft.building.faults)  # so its bare numbers had no unit yet
    old = None if misspelled else draft.building.units
    catalog, chosen = draft.catalog, draft.editions()
    standards = {edition.standard: edition.id for edition in draft.sharing().editions}
    others = [catalog.load(id) for own in standards.values() for id in (*catalog.siblings(own), own)]
    directions = draft.building.directions

    @cache
    def keys_of(id: str, listing: str) -> Keys:
        return Keys(catalog.load(id), listing)

    def number(key: str, raw: Any, domains: list[Domain]) -> Any:
        if isinstance(raw, list):
            return [number(key, item, domains) for item in raw]
        if isinstance(raw, dict):  # one for each direction
            return _each(raw, lambda _, item: number(key, item, domains))
        if not isinstance(raw, str) or not any(domain.needs_unit for domain in domains):
            return raw
        with suppress(Unreadable):
            if old and split_quantity(raw)[1] is None:
                if not (unit := _common_unit(domains, old)):
                    raise InputError(f"{key} has no unit, and these editions read it in different ones. Type its unit.")
                raw = f"{raw.strip()} {unit}"
            bare = raw.removesuffix(f" {_common_unit(domains, system)}")
            return bare if split_quantity(bare)[1] is None else raw
        return raw

    def domains_of(key: str, listing: str, served: list[Edition]) -> list[Domain]:
        """Those of the editions that read the key here; failing them, of the standard's others."""
        for editions in (served, others):
            each = [keys_of(edition.id, listing) for edition in editions if listing in ("", *edition.lists)]
            meant = [keys.declared[own] for keys in each if (own := meaning(key, keys))]
            if found := [rule.domain for rule in meant if isinstance(rule, Rule)]:
                return found
        return []

    def entries(listing: str, raw: Any, served: list[Edition]) -> Any:
        if isinstance(raw, list):
            return [entries(listing, row, served) for row in raw]

        def cell(key: str, item: Any) -> Any:
            domains = domains_of(key, listing, served)
            if not domains and is_by_direction(raw, directions):  # a whole list for each direction
                return entries(listing, item, served)
            return number(key, item, domains)

        return _each(raw, cell)

    def named(name: str) -> list[Edition]:
        family, id = catalog.find_family(name), catalog.find(name)
        fitting = [e for e in (*chosen, *others) if (e.family == family if family else e.id == id)]
        return [edition for edition in fitting if edition.id in draft.names] or fitting[:1]

    def section(raw: Any, served: list[Edition]) -> Any:
        return _each(raw, lambda key, item: value(key, item, served))

    def value(key: str, raw: Any, served: list[Edition]) -> Any:
        if key == "editions":
            return _each(raw, lambda name, own: section(own, named(name)))
        if key == "directions":
            return _each(raw, lambda _, own: section(own, served))
        for edition in (*chosen, *others):
            if (meant := meaning(key, keys_of(edition.id, ""))) and meant in edition.lists:
                return entries(meant, raw, served)
        return number(key, raw, domains_of(key, "", served))

    return {**section(draft.document, chosen), draft.spellings().get("units", "units"): system}


def _common_unit(domains: list[Domain], system: str) -> str:
    units = {domain.unit_in(system) for domain in domains}
    return units.pop() if len(units) == 1 else ""


def _each(raw: Any, change: Callable[[str, Any], Any]) -> Any:
    return {key: change(key, item) for key, item in raw.items()} if isinstance(raw, dict) else raw
