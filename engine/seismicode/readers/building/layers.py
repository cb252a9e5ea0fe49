"""What a building's layers write for one edition and direction, each thing under the key that the edition declares."""

from __future__ import annotations

from typing import Any, NamedTuple

from ...editions.catalog import Catalog
from ...editions.model import Edition, Rule
from ...editions.roles import is_common
from ...evaluator.notices import Notice
from ...files.documents import Mapping, place_of
from ...files.faults import MOST_FAULTS, Fault, InputError, Place
from ...files.phrases import listed
from ...files.remedies import Action, Remedy
from ...language.quantities import is_bare
from ..hazard.usgs import USGS
from ..sheets.reading import squashed
from .attachments import protect
from .directions import split
from .file import DIRECTION_RANK, Building, Layer, as_mapping, given_twice
from .keys import Keys
from .sharing import Sharing, edition_named, sharing_of
from .standards import other_standard, written_for
from .values import siblings


class Written(NamedTuple):
    raw: Any
    place: Place
    rank: int


class LayerReader:
    """`faults` is added to. `ignored` gathers the keys that only other editions use, and `misplaced` those that stand
    under an unknown key. `latest` has the last layer to write each key, even with null. `withheld` has the keys that
    this edition knows, but that are taken for another standard's: each with the warning that says so.
    """

    def __init__(
        self,
        building: Building,
        edition: Edition,
        catalog: Catalog,
        direction: str | None,
        faults: list[Fault],
        sharing: Sharing | None = None,
    ) -> None:
        self.building, self.edition, self.catalog, self.direction = building, edition, catalog, direction
        self.faults = faults
        self.keys = Keys(edition)
        self.sharing = sharing or sharing_of(building, edition, catalog)
        self.withheld: dict[str, Notice] = {}
        self.ignored: dict[str, None] = {}
        self.misplaced: set[str] = set()
        self.latest: dict[str, Written] = {}
        self._theirs: dict[tuple[str, str], bool] = {}
        self._explained: dict[tuple[str, str, bool], str] = {}  # by list, key and whether it is shared
        self._others: dict[tuple[str, str], Keys] = {}  # by edition and list

    def fault(self, place: Place, text: str, subject: str, *remedies: Remedy) -> None:
        self.faults.append(Fault(place if place.file else self.building.place, text, subject, remedies))

    def written(self) -> dict[str, list[Written]]:
        """Each key's layers, earliest first."""
        building = self.building
        applying = building.layers_for(self.edition, self.direction)
        if not self._is_one_of_several(applying) and (
            standard := other_standard(self.edition, self.catalog, building.written_keys())
        ):
            raise InputError([written_for(standard, self.edition, self.catalog)._replace(place=building.place)])
        ranked: list[tuple[int, Mapping]] = []
        for layer in building.layers:
            applies = any(layer is other for other in applying)
            values = self._values_of(layer, applies)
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

    def _is_one_of_several(self, applying: list[Layer]) -> bool:
        """Whether the file is for several standards, and holds a section or a common key for this edition."""
        sharing = self.sharing
        if not sharing.is_mixed:
            return False
        has_common = any(sharing.common(key, "", raw) in self.keys.declared for key, raw in sharing.shared.items())
        return has_common or any(layer.family or layer.edition for layer in applying)

    def _values_of(self, layer: Layer, applies: bool) -> Mapping:
        """A layer for an edition of another standard is held to that edition's keys, and its faults name it."""
        id = edition_named(layer, self.catalog)
        if id is None or not self.sharing.is_mixed:
            return self.declared(self._without_own_keys(layer), self.keys, applies, self.sharing.is_mixed)
        named = next((each for each in self.sharing.editions if each.id == id), None)
        if named is None:  # its data has faults, which concern only those who use it
            return Mapping()
        reader = LayerReader(self.building, self.edition if applies else named, self.catalog, None, [], self.sharing)
        values = reader.declared(layer.values, reader.keys, applies)
        self.faults += [fault.prefixed(f"Under {layer.family or id}:") for fault in reader.faults]
        self.ignored |= reader.ignored
        self.misplaced |= reader.misplaced if applies else set()
        return values

    def entry(self, row: Mapping, keys: Keys, shared: bool = False) -> Mapping:
        """The values of an entry of a list. A `shared` one is written for several standards."""
        common, own = split(self.declared(row, keys, True, shared), keys, self.building.directions, self.direction)
        for key, raw in own.items():
            common.put(key, raw, place_of(own, key))
        return common

    def _without_own_keys(self, layer: Layer) -> Mapping:
        if layer is not self.building.layers[0]:
            return layer.values
        own = {key: found for key, found in self.building.own_keys.items() if key not in self.keys.declared}
        self.faults += [fault for found in own.values() for fault in found.faults]
        return layer.values.without(*own)

    def declared(self, values: Mapping, keys: Keys, applies: bool, shared: bool = False) -> Mapping:
        """The values whose keys mean something, under those that they mean. The others are accounted for."""
        found, spellings = Mapping(values.place), dict[str, str]()
        for key, raw in values.items():
            place, meant = place_of(values, key), self._meant(key, raw, keys)
            if any(each.is_understood(key, raw) for each in (self.sharing.keys(keys.listing) if shared else [keys])):
                continue
            if shared and self.is_for_another(key, place, keys, raw):
                self.ignored |= {key: None} if applies and meant is None else {}
                continue
            if shared and not keys.listing and (common := self.sharing.common(key, "", raw)) in keys.declared:
                meant = common  # one standard's alias for it serves all
            if meant is None:
                self._unknown(key, raw, place, keys, applies, shared)
            elif meant in spellings:
                self.fault(place, given_twice(key, spellings[meant]), meant)
            else:
                if keys.listing and key != meant and squashed(key) in keys.columns.masses and is_bare(raw):
                    self.fault(place, f'{key} has no unit. Add one, as in "{raw} kg" or "{raw} tonne".', meant)
                spellings[meant] = key
                found.put(meant, raw, place)
        return found

    def is_for_another(self, key: str, place: Place, keys: Keys, raw: Any = None) -> bool:
        """Whether a key that is written for several standards is kept from this one. One in doubt is a fault."""
        sharing, ours = self.sharing, self.sharing.standards[self.edition.id]
        if common := sharing.common(key, keys.listing, raw):
            return is_common(common) and common not in keys.declared
        meanings, owners = sharing.meanings(key, keys.listing, raw), sharing.owners(key, keys.listing, raw)
        if ours not in meanings or owners == [ours]:
            return bool(meanings) and ours not in meanings
        meant, remedy = meanings[ours], Remedy(Action.SEPARATE_STANDARDS, key)
        if ours in owners:
            text = f"{key} does not mean the same in {listed(sorted(owners))}."
            if keys.listing:  # one key of an entry cannot be moved alone
                remedy = Remedy(Action.SEPARATE_STANDARDS, keys.listing)
                if len({*meanings.values()}) > 1:
                    text += f" It could be {listed((f'{own} of {id}' for id, own in meanings.items()), 'or')}."
            self.fault(place, text, key, remedy)
            self.misplaced |= set() if keys.listing else {meant}
        elif keys.listing or not sharing.has_own(ours, meant):
            text = f"{key} is taken for that of {listed(owners)}, and is not used for {ours}, which has its own."
            self.withheld[meant] = Notice("warning", text, remedies=(remedy,), subject=meant)
        return True

    def _meant(self, key: str, raw: Any, keys: Keys) -> str | None:
        """A key that one of the user's own editions declares is no alias of another."""
        if key == USGS and USGS in self.edition.settings and not keys.listing:
            return key
        meant = keys.meant(key, raw)
        if meant in (None, key) or key in keys.declared:
            return meant
        if (keys.listing, key) not in self._theirs:
            own = siblings(self.edition, self.catalog, shipped=False)
            self._theirs[keys.listing, key] = any(key in self._keys_of(other, keys.listing).declared for other in own)
        return None if self._theirs[keys.listing, key] else meant

    def _keys_of(self, edition: Edition, listing: str) -> Keys:
        if (edition.id, listing) not in self._others:
            self._others[edition.id, listing] = Keys(edition, listing)
        return self._others[edition.id, listing]

    def _unknown(self, key: str, raw: Any, place: Place, keys: Keys, applies: bool, shared: bool) -> None:
        """A key that only other editions use is accepted."""
        if len(self.faults) >= MOST_FAULTS:
            return
        if (keys.listing, key, shared) not in self._explained:
            editions = (
                self.sharing.editions if shared and not self.sharing.meanings(key, keys.listing) else [self.edition]
            )
            others = (
                each
                for own in editions
                for each in siblings(own, self.catalog, key=key)
                if keys.listing in ("", *each.lists)
            )
            meanings = (self._keys_of(each, keys.listing).meant(key, raw) for each in others)
            is_theirs = key not in self.edition.rules and any(meanings)
            self._explained[keys.listing, key, shared] = "" if is_theirs else keys.explain(key, raw)
        if text := self._explained[keys.listing, key, shared]:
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
