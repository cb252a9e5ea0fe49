"""What a building's layers write for one edition and direction, each thing under the key that the edition declares."""

from __future__ import annotations

from typing import Any, NamedTuple

from ...editions.catalog import Catalog
from ...editions.model import Edition, Rule
from ...files.documents import Mapping, place_of
from ...files.faults import MOST_FAULTS, Fault, InputError, Place
from ...language.quantities import is_bare
from ..hazard.usgs import USGS
from ..sheets.reading import squashed
from .attachments import protect
from .directions import split
from .file import DIRECTION_RANK, Building, Layer, as_mapping, given_twice
from .keys import Keys
from .standards import other_standard, written_for
from .values import siblings


class Written(NamedTuple):
    raw: Any
    place: Place
    rank: int


class LayerReader:
    """`faults` is added to. `ignored` gathers the keys that only other editions use, and `misplaced` those that stand
    under an unknown key. `latest` has the last layer to write each key, even with null.
    """

    def __init__(
        self, building: Building, edition: Edition, catalog: Catalog, direction: str | None, faults: list[Fault]
    ) -> None:
        self.building, self.edition, self.catalog, self.direction = building, edition, catalog, direction
        self.faults = faults
        self.keys = Keys(edition)
        self.ignored: dict[str, None] = {}
        self.misplaced: set[str] = set()
        self.latest: dict[str, Written] = {}
        self._theirs: dict[tuple[str, str], bool] = {}
        self._explained: dict[tuple[str, str], str] = {}  # by list and key

    def fault(self, place: Place, text: str, subject: str) -> None:
        self.faults.append(Fault(place if place.file else self.building.place, text, subject))

    def written(self) -> dict[str, list[Written]]:
        """Each key's layers, earliest first."""
        building = self.building
        if standard := other_standard(self.edition, self.catalog, building.written_keys()):
            raise InputError([written_for(standard, self.edition, self.catalog)._replace(place=building.place)])
        applying = building.layers_for(self.edition, self.direction)
        ranked: list[tuple[int, Mapping]] = []
        for layer in building.layers:
            applies = any(layer is other for other in applying)
            values = self.declared(self._without_own_keys(layer), self.keys, applies)
            for key, raw in values.items():
                if not isinstance(self.keys.declared.get(key), Rule):
                    protect(building, raw)
            if applies and layer.direction:
                ranked.append((layer.rank, values))
            elif applies:
                common, own = split(values, self.keys, building.directions, self.direction)
                ranked += [(layer.rank, common), (layer.rank + DIRECTION_RANK, own)]
        written: dict[str, list[Written]] = {}
        for rank, values in sorted(ranked, key=lambda pair: pair[0]):
            for key, raw in values.items():
                earlier, place = written.get(key, []), place_of(values, key)
                if earlier and earlier[-1].rank == rank and isinstance(self.keys.declared.get(key), Rule):
                    self.fault(place, f"{key} is given twice for the direction {self.direction}. Keep one.", key)
                self.latest[key] = Written(raw, place, rank)
                written[key] = [] if raw is None else [*earlier, self.latest[key]]  # null takes a value back
        self._list_several(written)
        return written

    def entry(self, row: Mapping, keys: Keys) -> Mapping:
        """The values of an entry of a list."""
        common, own = split(self.declared(row, keys, True), keys, self.building.directions, self.direction)
        for key, raw in own.items():
            common.put(key, raw, place_of(own, key))
        return common

    def _without_own_keys(self, layer: Layer) -> Mapping:
        if layer is not self.building.layers[0]:
            return layer.values
        own = {key: found for key, found in self.building.own_keys.items() if key not in self.keys.declared}
        self.faults += [fault for found in own.values() for fault in found.faults]
        return layer.values.without(*own)

    def declared(self, values: Mapping, keys: Keys, applies: bool) -> Mapping:
        """The values whose keys mean something, under those that they mean. The others are accounted for."""
        found, spellings = Mapping(values.place), dict[str, str]()
        for key, raw in values.items():
            place, meant = place_of(values, key), self._meant(key, raw, keys)
            if keys.is_understood(key, raw):
                continue
            if meant is None:
                self._unknown(key, raw, place, keys, applies)
            elif meant in spellings:
                self.fault(place, given_twice(key, spellings[meant]), meant)
            else:
                if keys.listing and key != meant and squashed(key) in keys.columns.masses and is_bare(raw):
                    self.fault(place, f'{key} has no unit. Add one, as in "{raw} kg" or "{raw} tonne".', meant)
                spellings[meant] = key
                found.put(meant, raw, place)
        return found

    def _meant(self, key: str, raw: Any, keys: Keys) -> str | None:
        """A key that one of the user's own editions declares is no alias of another."""
        if key == USGS and USGS in self.edition.settings and not keys.listing:
            return key
        meant = keys.meant(key, raw)
        if meant in (None, key) or key in keys.declared:
            return meant
        if (keys.listing, key) not in self._theirs:
            own = siblings(self.edition, self.catalog, shipped=False)
            self._theirs[keys.listing, key] = any(key in Keys(other, keys.listing).declared for other in own)
        return None if self._theirs[keys.listing, key] else meant

    def _unknown(self, key: str, raw: Any, place: Place, keys: Keys, applies: bool) -> None:
        """A key that only other editions use is accepted."""
        if len(self.faults) >= MOST_FAULTS:
            return
        if (keys.listing, key) not in self._explained:
            others = (each for each in siblings(self.edition, self.catalog) if keys.listing in ("", *each.lists))
            is_theirs = key not in self.edition.rules and any(Keys(each, keys.listing).meant(key) for each in others)
            self._explained[keys.listing, key] = "" if is_theirs else keys.explain(key, raw)
        if text := self._explained[keys.listing, key]:
            self.fault(place, text, key)
            if not keys.listing and keys.is_group(key, raw):
                self.misplaced.update(self.declared(as_mapping(raw, place), keys, applies))
        elif applies:
            self.ignored[key] = None

    def _list_several(self, written: dict[str, list[Written]]) -> None:
        """Makes the entries of a list from several labels that are written under one key."""
        for key, layers in list(written.items()):
            rule = self.keys.declared.get(key)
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
                self.latest[rule.several] = written[rule.several][0]
