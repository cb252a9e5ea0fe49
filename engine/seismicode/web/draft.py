"""The building as the page holds it: plain data, in which each value is known by its path of keys."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from ..comparing.comparison import Comparison
from ..comparing.evaluating import evaluate
from ..editions.catalog import Catalog
from ..editions.model import Edition
from ..files.documents import MOST_DEPTH, MOST_ITEMS, Mapping, Sequence
from ..files.faults import InputError, Place
from ..readers.building.file import Building, parse_building
from ..readers.building.sharing import Sharing, sharing_of
from .spellings import spellings
from .standards import usual_editions

Json = dict[str, Any]
KeyPath = tuple[str | int, ...]


class Draft:
    """`standard` matters only where the document names no edition.

    The building has no folder, so no file that it names is opened. Each of its values has a Place of its
    own, which leads from a fault back to the field.
    """

    def __init__(self, document: dict[str, Any], standard: str, catalog: Catalog) -> None:
        self.document, self.catalog = document, catalog
        self.paths: dict[Place, KeyPath] = {}
        self._items = 0
        placed = self._placed(document or {"name": None}, ())
        self.building = parse_building(placed, Building(Place(), None), catalog)
        written = self.building.compare or [self.building.edition or ""]
        self.names = {id: name for name in written if name and (id := catalog.find(name))}
        self.names = self.names or {id: id for id in usual_editions(catalog, standard)}
        self.standard = catalog.standard(next(iter(self.names)))

    def _place(self, path: KeyPath) -> Place:
        place = Place(" > ".join(step if isinstance(step, str) else f"row {step + 1}" for step in path))
        self.paths[place] = path
        return place

    def _placed(self, value: Any, path: KeyPath) -> Any:
        self._items += 1
        if len(path) > MOST_DEPTH or self._items > MOST_ITEMS:
            raise InputError(f"This passes the limit of {MOST_ITEMS:,} items, nested {MOST_DEPTH} deep. Shorten it.")
        if isinstance(value, dict):
            mapping = Mapping(self._place(path))
            for key, item in value.items():
                mapping.put(key, self._placed(item, (*path, key)), self._place((*path, key)))
            return mapping
        if isinstance(value, list):
            sequence = Sequence(self._place(path))
            for position, item in enumerate(value):
                sequence.put(self._placed(item, (*path, position)), self._place((*path, position)))
            return sequence
        return value

    def editions(self) -> list[Edition]:
        return [self.catalog.load(id) for id in self.names]

    def sharing(self) -> Sharing:
        self.building.compared = self.editions()
        return sharing_of(self.building, self.building.compared[0], self.catalog)

    def spellings(self) -> dict[str, str]:
        """How the file spells its own keys, and those of its values and lists, where that is not as declared."""
        editions, building = self.editions(), self.building
        declared = {name for edition in editions for name in (*edition.rules, *edition.lists)}
        own = {own.key: key for key, own in building.own_keys.items() if key not in declared and not own.faults}
        return own | spellings((key for layer in building.layers for key in layer.values), editions)

    def compared(self, ids: Iterable[str] | None = None) -> Comparison:
        """Under the chosen editions, or those of them in `ids`."""
        names = [name for id, name in self.names.items() if ids is None or id in ids]
        if not names:
            raise InputError("That edition is not among those compared. Tick it first.")
        return evaluate(self.building, self.catalog, names, None, None)
