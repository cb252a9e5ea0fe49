"""A building file: its own settings, and its values in layers by edition and direction."""

from __future__ import annotations

import os
from collections import abc
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, NamedTuple

from ...editions.catalog import Catalog
from ...editions.model import FILE_KEYS, Edition
from ...files.delimited import Sheet
from ...files.documents import Mapping, parse_document, place_of
from ...files.faults import MOST_FAULTS, Fault, InputError, Place, Unreadable
from ...files.phrases import quoted
from ...files.text import decode, guess_note, read_bytes
from ...language.units import SYSTEMS
from ..sheets.reading import squashed

MOST_DIRECTIONS = 16
DIRECTION_RANK = 30  # above the rank of any edition or code
TITLE_BLOCK = ("project", "engineer", "date", "company", "address", "checked_by")

# Other words for the file's own keys. Unlike FILE_KEYS these are not reserved: an edition that declares one keeps it.
OWN_ALIASES = {
    "edition": ("standard", "code", "building_code", "design_code"),
    "name": ("title", "building", "building_name"),
    "project": ("project_name", "job", "job_name"),
    "engineer": ("by", "designer", "designed_by", "prepared_by", "engineer_of_record"),
    "company": ("firm", "company_name", "firm_name"),
    "address": ("site_address", "project_address", "location"),
    "checked_by": ("checker", "checked", "reviewed_by"),
    "units": ("unit_system",),
}
_SYSTEM_NAMES = {"imperial": "us", "english": "us", "customary": "us", "uscustomary": "us", "metric": "si"}

BuildingSource = str | os.PathLike[str] | abc.Mapping[str, Any]


@dataclass
class Layer:
    """Values that apply to one direction or all, and to one family, one edition or all."""

    values: Mapping
    direction: str | None = None
    family: str | None = None
    edition: str | None = None
    depth: int = 0  # for a building code, how many editions and codes lie under it

    @property
    def rank(self) -> int:
        """Top level, family, edition, codes; then a direction, and the same within it. Later beats earlier."""
        return DIRECTION_RANK * bool(self.direction) + 2 * bool(self.edition) + self.depth + bool(self.family)


def section_layer(catalog: Catalog, name: str, values: Mapping, direction: str | None) -> Layer:
    """The values under a name in "editions"."""
    family = catalog.find_family(name)
    id = None if family else catalog.find(name)
    return Layer(values, direction, family, id, len(catalog.adoption(id).chain) if id and catalog.is_code(id) else 0)


def is_for_all_editions(rank: int) -> bool:
    return rank % DIRECTION_RANK == 0


class OwnKey(NamedTuple):
    """A key that stands for one of the file's own, with the faults that it has unless the edition declares it."""

    key: str
    faults: list[Fault]


@dataclass
class Building:
    """`folder` is where the file's own paths start. With None, a path in the file is refused."""

    place: Place
    folder: Path | None
    name: str = ""
    units: str | None = None
    edition: str | None = None
    compare: list[str] = field(default_factory=list)
    compare_ids: list[str] = field(default_factory=list)
    directions: list[str] = field(default_factory=list)
    layers: list[Layer] = field(default_factory=list)
    faults: list[Fault] = field(default_factory=list)
    settings: Mapping = field(default_factory=Mapping)  # the file's own keys, as written
    files: set[Path] = field(default_factory=set)  # all that were read for it, which no output may replace
    sheets: dict[tuple[Path, str, str], list[Sheet]] = field(default_factory=dict)  # by file, list and sheet
    notes: list[str] = field(default_factory=list)  # on guesses made in reading the file
    own_keys: dict[str, OwnKey] = field(default_factory=dict)  # by the key as written, where that is not reserved
    compared: list[Edition] = field(default_factory=list)  # the editions of this run

    def written_keys(self) -> set[str]:
        """Those that are for an edition to know."""
        return {key for layer in self.layers for key in layer.values} - self.own_keys.keys()

    def title_block(self) -> dict[str, str]:
        declared = {name for edition in self.compared for name in (*edition.rules, *edition.lists)}
        lost = {own.key for key, own in self.own_keys.items() if key in declared and not own.faults}
        return {key: str(self.settings[key]) for key in TITLE_BLOCK if key in self.settings and key not in lost}

    def serves(self, layer: Layer, edition: Edition) -> bool:
        written = {other.family or other.edition for other in self.layers}
        ids = edition.served_by(written, self.compare_ids, [other.id for other in self.compared])
        return layer.family in (None, edition.family) and layer.edition in (None, *ids)

    def layers_for(self, edition: Edition, direction: str | None) -> list[Layer]:
        applying = [each for each in self.layers if each.direction in (None, direction) and self.serves(each, edition)]
        return sorted(applying, key=lambda layer: layer.rank)


def read_units(raw: object) -> str:
    system = _SYSTEM_NAMES.get(squashed(raw), squashed(raw))
    if system not in SYSTEMS:
        raise Unreadable(f"units must be us or si, not {quoted(raw)}.")
    return system


def as_mapping(source: abc.Mapping[Any, Any], holder: Place | None = None) -> Mapping:
    """A mapping with text keys, which keeps its line numbers if it has them."""
    if isinstance(source, Mapping):
        return source
    mapping = Mapping(holder or Place())
    mapping.update({str(key): value for key, value in source.items()})
    return mapping


def read_building(source: BuildingSource, catalog: Catalog) -> Building:
    if isinstance(source, abc.Mapping):
        return parse_building(source, Building(Place(), Path()), catalog)
    if not isinstance(source, str | os.PathLike):
        raise InputError(f"A building is the path of a file, or a dict; not a {type(source).__name__}.")
    building = Building(Place(os.fspath(source)), Path(source).parent, files={Path(source)})
    content, file = read_bytes(Path(source)), str(Path(source))
    if note := guess_note(content):
        building.notes.append(f"{Path(source).name}: {note}")
    return parse_building(parse_document(decode(content, file), file, building.faults), building, catalog)


def top_level(document: Any, place: Place) -> Mapping:
    if not isinstance(document, abc.Mapping) or not document:
        raise InputError('This holds no "key: value" lines, so it is not a building file. Check it.', place)
    return as_mapping(document)


def parse_building(document: Any, building: Building, catalog: Catalog) -> Building:
    """Fills `building` in from the content of its file."""
    top = top_level(document, building.place)
    settings = building.settings
    for key in FILE_KEYS:
        if top.get(key) is not None:
            settings.put(key, top[key], place_of(top, key))
    _add_own_keys(building, catalog, top)
    building.name = str(settings.get("name", ""))
    if "units" in settings:
        try:
            building.units = read_units(settings["units"])
        except Unreadable as error:
            building.units = SYSTEMS[0]  # so that each bare number is not reported as well
            building.faults.append(Fault(place_of(settings, "units"), str(error), "units"))
    wanted = settings.get("compare", [])
    building.compare = [
        str(name).strip() for name in (wanted if isinstance(wanted, list | tuple) else str(wanted).split(","))
    ]
    building.compare_ids = [id for id in map(catalog.find, building.compare) if id]
    building.edition = str(settings["edition"]) if "edition" in settings else None
    for key, names in (("compare", building.compare), ("edition", filter(None, [building.edition]))):
        for name in names:
            _edition_id(building, catalog, name, place_of(settings, key))

    _add_layers(building, catalog, top, None, FILE_KEYS)
    directions = _sections(building, top, "directions")
    if len(directions) > MOST_DIRECTIONS:
        raise InputError(
            f"A file may have at most {MOST_DIRECTIONS} directions. Split it.", place_of(top, "directions")
        )
    for name, values in directions.items():
        building.directions.append(name)
        _add_layers(building, catalog, values, name, ("editions",))
    return building


def _add_own_keys(building: Building, catalog: Catalog, top: Mapping) -> None:
    """Takes the file's own keys that are written by an alias, or in another letter case."""
    owners = {squashed(word): key for key, words in OWN_ALIASES.items() for word in (key, *words)}
    owners |= {key: key for key in ("date", "compare")}
    spellings = {key: key for key in building.settings}
    for written, raw in top.items():
        if written in FILE_KEYS or (key := owners.get(squashed(written))) is None:
            continue
        place, faults = place_of(top, written), []
        if key in spellings:
            faults.append(Fault(place, given_twice(written, spellings[key]), key))
        elif isinstance(raw, abc.Mapping):
            faults.append(
                Fault(place, f"{written} takes one line of text. Move any values under it out to its place.", key)
            )
        elif raw is not None:
            try:
                if key == "edition":
                    catalog.resolve(raw, place)
                building.settings.put(key, raw, place)
                spellings[key] = written
            except InputError as error:
                faults += error.faults
        building.own_keys[written] = OwnKey(key, faults)


def given_twice(first: str, second: str) -> str:
    return f"{first} and {second} are two names for the same thing. Keep one."


def _edition_id(building: Building, catalog: Catalog, name: str, place: Place) -> str | None:
    if len(building.faults) >= MOST_FAULTS:
        return None
    try:
        return catalog.resolve(name, place)
    except InputError as error:
        building.faults += error.faults
        return None


def _sections(building: Building, holder: Mapping, key: str) -> Mapping:
    """The named sets of values under `editions` or `directions`."""
    raw, sections = holder.get(key) or {}, Mapping()
    if key == "directions" and isinstance(raw, list | tuple) and all(isinstance(name, str) for name in raw):
        raw = dict.fromkeys(raw)
    if not isinstance(raw, abc.Mapping):
        remedy = " To choose what is compared, use compare." if key == "editions" else ""
        text = f"{key} must hold names, each with its own values indented under it.{remedy}"
        building.faults.append(Fault(place_of(holder, key), text, key))
        return sections
    for name, values in as_mapping(raw).items():
        if values is None or isinstance(values, abc.Mapping):
            sections.put(name, as_mapping(values or {}), place_of(raw, name))
        elif len(building.faults) < MOST_FAULTS:
            text = f'{name}, under {key}, must hold "key: value" pairs. Check the indentation.'
            building.faults.append(Fault(place_of(raw, name), text, key))
    return sections


def _add_layers(
    building: Building, catalog: Catalog, values: Mapping, direction: str | None, own: tuple[str, ...]
) -> None:
    building.layers.append(Layer(values.without(*own), direction))
    sections = _sections(building, values, "editions")
    seen: dict[tuple[str | None, str | None], str] = {}
    for name, section in sections.items():
        layer, place = section_layer(catalog, name, section, direction), place_of(sections, name)
        if not (layer.family or layer.edition):
            _edition_id(building, catalog, name, place)  # which reports it
        elif (first := seen.setdefault((layer.family, layer.edition), name)) != name:
            text = f"{name} and {first} mean the same edition. Put their values under one."
            building.faults.append(Fault(place, text, "editions"))
        else:
            building.layers.append(layer)
