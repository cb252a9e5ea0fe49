"""Which standard a key is for, where it is written for all the editions and they are of several standards.

A common key serves them all. Any other serves one alone: the only one that knows it; or else the only one that has
keys of its own beside it; or else the only one that is not given another value for it.
"""

from __future__ import annotations

from collections.abc import Iterable
from contextlib import suppress
from functools import cached_property
from typing import Any

from ...editions.catalog import Catalog
from ...editions.model import Edition
from ...editions.roles import is_common, standards_of
from ...files.faults import EditionError
from ..hazard.usgs import USGS
from ..sheets.reading import HEIGHTS, NAME
from .file import Building, Layer
from .keys import Keys
from .standards import other_standard, usual_editions


class Sharing:
    """`shared` has what is written for all the editions, and `own` the keys that each has for itself, by its id."""

    def __init__(
        self, editions: Iterable[Edition], shared: dict[str, Any], own: dict[str, set[str]] | None = None
    ) -> None:
        self.editions, self.shared, self.own = list(editions), shared, own or {}
        self.standards = standards_of(self.editions)
        self.is_mixed = len(set(self.standards.values())) > 1
        self._keys: dict[str, list[Keys]] = {}

    def keys(self, listing: str = "") -> list[Keys]:
        if listing not in self._keys:
            self._keys[listing] = [Keys(each, listing) for each in self.editions if listing in ("", *each.lists)]
        return self._keys[listing]

    def meanings(self, key: str, listing: str = "", raw: Any = None) -> dict[str, str]:
        """What the key stands for in each standard that knows it."""
        found = {}
        for keys in self.keys(listing):
            is_reply = key == USGS and USGS in keys.edition.settings and not listing
            if meant := key if is_reply else keys.meant(key, raw):
                found[self.standards[keys.edition.id]] = meant
        return found

    def common(self, key: str, listing: str = "", raw: Any = None) -> str | None:
        """The common key that this one stands for, in every standard that knows it."""
        meant, *others = {*self.meanings(key, listing, raw).values()} or [""]
        return meant if not others and (is_common(meant) or (listing and meant in (NAME, *HEIGHTS))) else None

    @cached_property
    def home(self) -> str | None:
        """The standard that the shared keys are written for, if they show it."""
        knowing = [self.meanings(key, "", raw) for key, raw in self.shared.items() if not self.common(key, "", raw)]
        sole = {standard for meanings in knowing if len(meanings) == 1 for standard in meanings}
        return sole.pop() if len(sole) == 1 else None

    def has_own(self, standard: str, meant: str) -> bool:
        """Whether each of a standard's editions is given its own value."""
        return all(meant in self.own.get(id, ()) for id, own in self.standards.items() if own == standard)

    def owners(self, key: str, listing: str = "", raw: Any = None) -> list[str]:
        """The standards that a key which is not common could be for. More than one is a fault."""
        meanings = self.meanings(key, listing, raw)
        if self.home in meanings:
            return [self.home]
        if listing or len(meanings) == 1:
            return list(meanings)
        return [standard for standard, meant in meanings.items() if not self.has_own(standard, meant)]


def edition_named(layer: Layer, catalog: Catalog) -> str | None:
    """The id of the edition that a layer is for; for a family, of the one that founds it."""
    if not layer.family:
        return layer.edition
    founders = (id for id, entry in catalog.entries.items() if entry.about.get("family") == layer.family)
    return catalog.find(layer.family) or next(founders)


def sharing_of(building: Building, edition: Edition, catalog: Catalog) -> Sharing:
    """Among the editions of the run, and those of other standards that the file names or is plainly written for."""
    editions = {each.id: each for each in (edition, *building.compared)}
    sections = [id for layer in building.layers if (id := edition_named(layer, catalog))]
    named = [*sections, *filter(None, map(catalog.find, [*building.compare, building.edition or ""]))]
    standards = {each.standard for each in editions.values()}
    for id in named:
        with suppress(EditionError):  # it concerns only those who use that edition
            standards.add(catalog.standard(id))
    general = [layer for layer in building.layers if not (layer.family or layer.edition)]
    shared = {key: raw for layer in general for key, raw in layer.values.items() if key not in building.own_keys}
    if len(standards) == 1:
        standard = sections and other_standard(edition, catalog, {key for key in shared if not is_common(key)})
        if not standard or not any(map(is_common, shared)):
            return Sharing([edition], shared)
        named.append(usual_editions(catalog, standard)[-1])
    for id in named:
        with suppress(EditionError):
            editions[id] = catalog.load(id)
    own = {}
    for id, each in editions.items():
        keys, layers = Keys(each), building.layers_for(each, None)
        own[id] = {keys.meant(key) or key for layer in layers if layer.rank for key in layer.values}
    return Sharing(editions.values(), shared, own)
