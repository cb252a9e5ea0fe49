"""Merging an edition's files, and those of the editions that it extends, into one set of drafts."""

from __future__ import annotations

import os
import re
from collections.abc import Sequence
from contextlib import suppress
from typing import Any

from ..files import documents
from ..files.documents import Mapping, place_of
from ..files.faults import MOST_FAULTS, EditionError, InputError, Place
from ..files.phrases import suggest
from ..files.resources import CODE_DATA
from ..files.schema import KeyPath, checked_document
from .citations import add_citations
from .drafts import OTHER_SECTIONS, REMOVE, VALUE_SECTIONS, Draft, Layers, TooManyFaults
from .namesakes import make_room
from .patching import patch
from .sources import CITATION_FILES, EDITION_FILE, Source, is_current, sheet_of

MOST_DEFINITIONS = 2_000
MOST_BORROWED = 1_000
MOST_ROWS = 1_000
MOST_COLUMNS = 100
FILE_SECTIONS = (*VALUE_SECTIONS, *OTHER_SECTIONS, "topic", "settings", "numberings", "bibliography")
SHARED = CODE_DATA / "shared"  # the folders that any standard may include
NO_TOPIC = "Other"

# A list's entries stand beside these keys in a result's JSON.
_RESULT_KEYS = (
    "hash",
    "direction",
    "status",
    "message",
    "values",
    "checks",
    "notices",
    "recalled",
    "signoff",
    "not_checked",
)

_Defined = dict[tuple[str, ...], Place]  # where each folder first defines each name


def read_layers(sources: Sequence[Source]) -> Layers:
    layers = Layers()
    defined: _Defined = {}
    for source in sources:
        if source.origin not in layers.origins:
            layers.origins.append(source.origin)
            own = [other for other in sources if other.origin == source.origin]
            if _states_format(own):
                layers.current.add(source.origin)
            make_room(layers, own)
        try:
            if source.name.startswith("tables/"):
                _add_sheet(layers, source)
            elif source.name.lower() in CITATION_FILES:
                add_citations(layers, source)
            else:
                _add_file(layers, source, defined)
        except TooManyFaults:
            raise
        except InputError as error:
            layers.faults += error.faults
            if source.name.lower() in CITATION_FILES:
                layers.unreadable = True
            else:  # anything that this file may define
                layers.broken.update(re.findall(r"\b(\w+) *:", source.text))
    _limit_borrowing(layers)
    return layers


def _states_format(sources: list[Source]) -> bool:
    for source in sources:
        if source.name == EDITION_FILE and not source.folder:
            with suppress(InputError):  # reported when the file is applied
                return is_current(checked_document(source.text, source.file, source.schema)[0])
    return False


def _is_shared(place: Place) -> bool:
    return place.file.startswith(f"{SHARED}{os.sep}")


def _limit_borrowing(layers: Layers) -> None:
    borrowed = 0
    for draft in layers.drafts.values():
        if model := layers.drafts.get(draft.spec.get("like", "")):
            borrowed += len(model.parts)
        if borrowed > MOST_BORROWED:
            raise EditionError(f'"like" may borrow at most {MOST_BORROWED:,} parts in all. Use it less.', draft.place)


def _resembles_a_section(key: str) -> bool:
    return key in FILE_SECTIONS or f"{key}s" in FILE_SECTIONS or key.casefold() in FILE_SECTIONS


def _read_file(layers: Layers, source: Source) -> tuple[Mapping, set[KeyPath]]:
    """A YAML file's content, and the sections and definitions that fail its schema."""
    document, faults = checked_document(source.text, source.file, source.schema)
    faulty = {path[:2] for path, _ in faults}
    if len(faults) >= MOST_FAULTS:  # there may be others, so nothing in the file can be relied on
        for _, fault in faults:
            layers.fault(fault.place, fault.text)
    if () in faulty:
        raise InputError(fault for _, fault in faults)
    foreign = all((key,) in faulty and not _resembles_a_section(key) for key in document)
    if source.schema == "rules" and document and foreign:
        remedy = "Put its definitions under inputs, rules or checks; keep any other file outside this folder."
        raise InputError(f"This is not a rule file. {remedy}", Place(source.file, 1))
    layers.faults += [fault for _, fault in faults]
    return document, faulty


def _add_file(layers: Layers, source: Source, defined: _Defined) -> None:
    document, faulty = _read_file(layers, source)
    for section, content in document.items():
        if (section,) in faulty and isinstance(content, dict):  # a misspelled section
            layers.broken.update(content)
    topic = str(document.get("topic", NO_TOPIC))
    for section, content in document.items():
        if (section,) in faulty:
            continue
        if section in VALUE_SECTIONS + OTHER_SECTIONS:
            for name in content:
                if (section, name) in faulty:
                    layers.broken.add(name)
                elif _may_define(layers, source, section, name, content, defined):
                    _define(layers, source, section, name, content, topic)
        elif section == "settings":
            for name, values in content.items():
                if (section, name) not in faulty:
                    _add_settings(layers, name, values, source.origin in layers.current)
        elif section == "bibliography":
            layers.bibliography |= {key: " ".join(str(entry).split()) for key, entry in content.items()}
        elif not any(path[0] == section for path in faulty):
            layers.about.put(section, content, place_of(document, section))


def _add_settings(layers: Layers, name: str, values: Mapping, is_current: bool) -> None:
    """A later file replaces a setting's key whole, unless a shared folder began it."""
    for key, value in values.items():
        setting = layers.settings.setdefault(name, Mapping(values.place))
        if is_current and key in setting and _is_shared(place_of(setting, key)):
            setting[key] = _added(setting[key], value)
        else:
            setting.put(key, value, place_of(values, key))


def _added(earlier: Any, later: Any) -> Any:
    """Mappings are merged at every depth, and lists joined. Anything else is replaced."""
    if isinstance(earlier, Mapping) and isinstance(later, Mapping):
        mapping = Mapping(later.place)
        for written in (earlier, later):
            for key, value in written.items():
                mapping.put(key, _added(mapping.get(key), value), place_of(written, key))
        return mapping
    if isinstance(earlier, documents.Sequence) and isinstance(later, documents.Sequence):
        joined = documents.Sequence(later.place)
        for items in (earlier, later):
            for position, item in enumerate(items):
                if item not in joined:
                    joined.put(item, place_of(items, position))
        return joined
    return later


def _is_too_long(spec: Any) -> bool:
    return spec != REMOVE and any(len(value) > MOST_ROWS for value in spec.values() if isinstance(value, list | dict))


def _may_define(layers: Layers, source: Source, section: str, name: str, content: Mapping, defined: _Defined) -> bool:
    """Records the fault if it may not."""
    place, drafts = place_of(content, name), layers.drafts_of(section)
    scope = "" if drafts is layers.drafts else section
    first = defined.setdefault((source.origin, source.folder, scope, name), place)
    earlier = drafts.get(name)
    if first != place:
        layers.fault(place, f"{name} is also defined at {first}. Keep one.")
    elif len(defined) > MOST_DEFINITIONS:
        raise TooManyFaults(f"An edition may have at most {MOST_DEFINITIONS:,} definitions. Split it.", place)
    elif _is_too_long(content[name]):
        layers.fault(place, f"{name}: A list in a definition may have at most {MOST_ROWS:,} items. Shorten it.")
        layers.broken.add(name)
    elif section == "lists" and name in _RESULT_KEYS:
        layers.fault(place, f"{name}: This name is reserved. Choose another.")
        layers.broken.add(name)
    elif earlier and earlier.section != section and {earlier.section, section} != {"inputs", "rules"}:
        layers.fault(place, f"{name} is already under {earlier.section}, at {earlier.place}. Move or rename it.")
    else:
        return True
    return False


def _awaits_topic(draft: Draft, source: Source) -> bool:
    """A shared definition takes its topic and its turn from the first of the including edition's files to name it."""
    return draft.origin == source.origin and all(map(_is_shared, draft.patches))


def _define(layers: Layers, source: Source, section: str, name: str, content: Mapping, topic: str) -> None:
    spec, place, drafts = content[name], place_of(content, name), layers.drafts_of(section)
    if spec == REMOVE:
        if drafts.pop(name, None) is None and name not in layers.broken:
            layers.fault(place, f"There is no {name} to remove.{suggest(name, drafts) or ' Delete the line.'}")
    elif name not in layers.broken:
        if name in drafts and topic != NO_TOPIC and _awaits_topic(drafts[name], source):
            drafts[name] = drafts.pop(name)
            drafts[name].topic = topic
        if name not in drafts:
            drafts[name] = Draft(section, topic, place, source.origin, Mapping(place))
        elif spec.get("replace"):
            drafts[name] = Draft(section, drafts[name].topic, place, source.origin, Mapping(place))
        patch(layers, drafts[name], spec, place, source.origin)


def _add_sheet(layers: Layers, source: Source) -> None:
    stem = source.name.removeprefix("tables/")[: -len(".csv")]
    tables = {name.casefold(): name for name, draft in layers.drafts.items() if draft.section == "tables"}
    if stem.casefold() in tables:
        name = tables[stem.casefold()]
        try:
            rows = sheet_of(source.text, source.file).rows
            if len(rows) > MOST_ROWS + 1 or any(len(row.cells) > MOST_COLUMNS for row in rows):
                text = f"A table may have at most {MOST_ROWS:,} rows and {MOST_COLUMNS} columns. Split it."
                raise InputError(text, Place(source.file, 1))
            layers.drafts[name].sheets.append(source)
        except InputError as error:
            layers.faults += error.faults
            layers.broken.add(name)
    elif stem not in layers.broken and not layers.unreadable:
        advice = suggest(stem, tables.values()) or " Declare it under tables, or move the file."
        layers.fault(Place(source.file, 1), f"No table is named {stem}.{advice}")
