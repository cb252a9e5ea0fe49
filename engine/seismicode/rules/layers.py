"""Merging an edition's files, and those of the editions that it extends, into one set of drafts."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Any, NamedTuple

from .documents import Mapping, parse_document, place_of
from .errors import Fault, InputError, Place, quoted, suggest
from .model import EVIDENCE
from .schema import schema_faults
from .sources import CLAUSES_FILE, EDITION_FILE, Source, sheet_of
from .table_loading import find_header, mangled

VALUE_SECTIONS = ("inputs", "rules", "checks")
OTHER_SECTIONS = ("lists", "tables", "notices", "curves")
REMOVE = "remove"

_GROUPS = {"cases": "case", "at_most": "at_most", "at_least": "at_least"}
_SHORTHAND = ("formula", "require", "takes", "gives", "text")
_MERGED = ("aliases", "fields", "markers", "with")


class PartDraft(NamedTuple):
    role: str
    spec: Mapping
    place: Place
    origin: str


@dataclass
class Draft:
    """One definition, as the layers so far have left it. `origins` has the edition that wrote each key."""

    section: str
    topic: str
    place: Place
    origin: str
    spec: Mapping
    origins: dict[str, str] = field(default_factory=dict)
    parts: dict[str, PartDraft] = field(default_factory=dict)
    sheets: list[Source] = field(default_factory=list)


class Clause(NamedTuple):
    ref: str
    evidence: str
    place: Place
    origin: str


@dataclass
class Layers:
    """`broken` has the names whose faults are already reported; what uses them is not checked again."""

    drafts: dict[str, Draft] = field(default_factory=dict)  # values, tables and lists share their names
    notices: dict[str, Draft] = field(default_factory=dict)
    curves: dict[str, Draft] = field(default_factory=dict)
    clauses: dict[str, list[Clause]] = field(default_factory=dict)
    settings: dict[str, Mapping] = field(default_factory=dict)
    origins: list[str] = field(default_factory=list)
    broken: set[str] = field(default_factory=set)
    faults: list[Fault] = field(default_factory=list)
    unreadable: bool = False

    def fault(self, place: Place, text: str) -> None:
        self.faults.append(Fault(place, text))


@lru_cache(maxsize=512)
def _document(text: str, file: str, schema: str) -> tuple[Any, list[tuple[tuple[Any, ...], Fault]]]:
    faults: list[Fault] = []
    document = parse_document(text, file, faults)
    document = Mapping() if document is None else document
    return document, [((None, None), fault) for fault in faults] + schema_faults(document, schema, file)


def read_layers(sources: Iterable[Source]) -> Layers:
    layers = Layers()
    defined: dict[tuple[str, ...], Place] = {}
    for source in sources:
        if source.origin not in layers.origins:
            layers.origins.append(source.origin)
        try:
            if source.name.startswith("tables/"):
                _add_sheet(layers, source)
            elif source.name.lower() == CLAUSES_FILE:
                _add_clauses(layers, source)
            else:
                _add_definitions(layers, source, defined)
        except InputError as error:
            layers.faults += error.faults
            layers.unreadable = True
    return layers


def _add_definitions(layers: Layers, source: Source, defined: dict[tuple[str, ...], Place]) -> None:
    document, faults = _document(source.text, source.file, "edition" if source.name == EDITION_FILE else "rules")
    if any(len(path) < 2 for path, _ in faults):
        raise InputError(fault for _, fault in faults)
    layers.faults += [fault for _, fault in faults]
    faulty = {path[:2] for path, _ in faults}
    for name, values in document.get("settings", {}).items():
        for key, value in values.items() if ("settings", name) not in faulty else ():
            layers.settings.setdefault(name, Mapping(values.place)).put(key, value, place_of(values, key))
    for section in (key for key in document if key in VALUE_SECTIONS + OTHER_SECTIONS):
        space = {"notices": layers.notices, "curves": layers.curves}.get(section, layers.drafts)
        for name, spec in document[section].items():
            place = place_of(document[section], name)
            scope = "" if space is layers.drafts else section
            first = defined.setdefault((source.origin, source.folder, scope, name), place)
            kinds = {
                other if other not in ("inputs", "rules") else ""
                for other in (section, getattr(space.get(name), "section", section))
            }
            if (section, name) in faulty:
                layers.broken.add(name)
            elif first != place:
                layers.fault(place, f"{name} is also defined at {first}. Keep one.")
            elif len(kinds) > 1:
                layers.fault(
                    place, f"{name} is already under {space[name].section}, at {space[name].place}. Move or rename it."
                )
            elif spec == REMOVE:
                if space.pop(name, None) is None:
                    layers.fault(place, f"There is no {name} to remove.{suggest(name, space)}")
            else:
                if name not in space or spec.get("replace"):
                    topic = space[name].topic if name in space else document.get("topic", "Other")
                    space[name] = Draft(section, topic, place, source.origin, Mapping(place))
                _patch(layers, space[name], spec, place, source.origin)


def _patch(layers: Layers, draft: Draft, spec: Mapping, place: Place, origin: str) -> None:
    """A later layer changes the keys that it names. A case or bound that it names is replaced whole."""
    if shorthand := [key for key in _SHORTHAND if key in spec and draft.section in VALUE_SECTIONS]:
        if "cases" in spec:
            layers.fault(place, f"A rule with cases cannot also have {shorthand[0]}. Move it into a case.")
        only = Mapping(place)
        for key in shorthand:
            only.put(key, spec[key], place_of(spec, key))
        draft.parts = {name: part for name, part in draft.parts.items() if part.role != "case"}
        draft.parts["value"] = PartDraft("case", only, place, origin)
        draft.place, draft.origin = place, origin
    for key, value in spec.items():
        if key in _GROUPS or key == "not_applicable":
            holder, names = (value, list(value)) if key in _GROUPS else (spec, [key])
            for name in names:
                _patch_part(
                    layers, draft, name, PartDraft(_GROUPS.get(key, key), holder[name], place_of(holder, name), origin)
                )
        elif key not in shorthand:
            if key in _MERGED and key in draft.spec:
                merged = Mapping(value.place)
                for layer in (draft.spec[key], value):
                    merged.update(layer)
                    merged.places.update(layer.places)
                value = merged
            draft.spec.put(key, value, place_of(spec, key))
            draft.origins[key] = origin


def _patch_part(layers: Layers, draft: Draft, name: str, part: PartDraft) -> None:
    earlier = draft.parts.get(name)
    if earlier and earlier.role != part.role:
        layers.fault(part.place, f"{name} already names another part of this rule, under {earlier.role}. Rename it.")
    elif isinstance(part.spec, Mapping):
        draft.parts[name] = part
    elif draft.parts.pop(name, None) is None:
        layers.fault(part.place, f"This rule has no part {name} to remove.{suggest(name, draft.parts)}")


def _add_sheet(layers: Layers, source: Source) -> None:
    stem = source.name.removeprefix("tables/")[: -len(".csv")]
    tables = {name.casefold(): name for name, draft in layers.drafts.items() if draft.section == "tables"}
    if stem.casefold() in tables:
        layers.drafts[tables[stem.casefold()]].sheets.append(source)
    elif stem not in layers.broken and not layers.unreadable:
        advice = suggest(stem, tables.values()) or " Declare it under tables, or move the file."
        layers.fault(Place(source.file), f"No table is named {stem}.{advice}")


def _add_clauses(layers: Layers, source: Source) -> None:
    sheet = sheet_of(source.text, source.file)
    start = find_header(sheet, "provision")
    header = [] if start is None else [cell.casefold() for cell in sheet.rows[start].cells]
    if start is None or "ref" not in header or not set(header) <= {"provision", "ref", "evidence", "remark"}:
        raise InputError("The header must be: provision, ref, evidence, remark.", Place(source.file, 1))
    for row in sheet.rows[start + 1 :]:
        cells = dict(zip(header, row.cells, strict=False))
        clause = Clause(cells.get("ref", ""), cells.get("evidence", "").casefold(), row.place, source.origin)
        earlier = layers.clauses.setdefault(cells.get("provision", ""), [])
        if len(row.cells) > len(header):
            layers.fault(row.place, "This row has a cell with no heading. Quote any cell that holds a comma.")
        elif earlier and earlier[-1].place.file == source.file:
            layers.fault(row.place, f"This provision is also on line {earlier[-1].place.line}. Keep one.")
        elif clause.evidence not in ("", *EVIDENCE):
            layers.fault(row.place, f"The evidence {quoted(clause.evidence)} is not one of {', '.join(EVIDENCE)}.")
        elif mangled(clause.ref):
            layers.fault(row.place, mangled(clause.ref))
        else:
            earlier.append(clause)
