"""The JSON Schemas for an editor. That of a building file is made from the editions' own inputs."""

from __future__ import annotations

import json
import re
from pathlib import Path
from typing import Any

from ..editions.catalog import Catalog
from ..editions.model import Edition, Listing, Rule
from ..files.documents import Mapping
from ..files.faults import InputError, Place
from ..files.output import replacing
from ..files.resources import SCHEMAS
from ..language.units import SYSTEMS
from ..readers.building.file import OWN_ALIASES, TITLE_BLOCK
from ..readers.building.keys import top_level_keys
from ..readers.hazard.usgs import USGS

BUILDING_SCHEMA = "building.schema.json"

Schema = dict[str, Any]

_SCALAR = ["string", "number", "null"]
_TEXT: Schema = {"type": ["string", "number"]}
_SHEET: Schema = {
    "type": "object",
    "required": ["file"],
    "properties": {
        "file": {"description": "A CSV or xlsx file, from this file's folder.", "type": "string"},
        "sheet": {"description": "The sheet of a workbook.", **_TEXT},
        "base": {"description": "The row that the elevations count from.", **_TEXT},
        "case": {"description": "The load case, or cases, to read.", "type": ["string", "number", "array"]},
        "direction": {"enum": ["X", "Y"]},
        "order": {"enum": ["top_first", "bottom_first"]},
        "decimal": {"enum": ["point", "comma"]},
        "ignore": {"description": "Columns to leave out with no warning.", "type": ["string", "array"]},
        "model_units": {"description": "Of ETABS tables that have no row of units, such as kip-in.", "type": "string"},
    },
}


def _offered(choices: list[str]) -> Schema:
    """Completes to the choices, yet accepts others: the engine also reads aliases, and any letter case."""
    return {"anyOf": [{"enum": choices}, {"type": _SCALAR}]} if choices else {"type": _SCALAR}


def _or_by_direction(schema: Schema) -> Schema:
    """The values under the directions are left to the engine, which keeps the schema short."""
    return {"anyOf": [*schema.get("anyOf", [schema]), {"$ref": "#/$defs/byDirection"}]}


def _spellings(words: list[str]) -> Schema:
    """Accepts other keys, in any letter case and with any spaces. The editor completes only to the declared ones."""

    def loose(word: str) -> str:
        first, *rest = (f"[{c.upper()}{c.lower()}]" if c.isascii() and c.isalpha() else c for c in word)
        return f"{first}_?" + re.sub(r"[ _./-]+", "[ _./-]*", "".join(rest))  # as in S_DS

    patterns = sorted({loose(word) for word in words if re.fullmatch(r"[\w ./-]+", word)})
    return {f"^({'|'.join(patterns)})$": True}


def _other_keys(editions: list[Edition]) -> list[str]:
    words = [key for edition in editions for key in top_level_keys(edition) if len(key) > 1]
    for edition in editions:
        setting = edition.settings.get("keys", Mapping())
        words += [word for name, own in setting.get("aliases", {}).items() for word in own]
        words += setting.get("understood", {}).get("keys", ())
    return words


def _other_fields(name: str, editions: list[Edition]) -> list[str]:
    words = ["name", *(key for edition in editions for key in edition.fields_of(name) if len(key) > 1)]
    for edition in editions:
        setting = edition.settings.get("stories", Mapping()).get(name, {})
        words += [edition.lists[name].item]
        words += [word for key in ("names", "rises", "from_datum", "either") for word in setting.get(key, ())]
        for key in ("columns", "masses", "last_resorts"):
            words += [word for own in setting.get(key, {}).values() for word in own]
    return words


def _description(rule: Rule) -> str:
    title = f"{rule.title} [{rule.domain.unit}]." if rule.domain.unit else f"{rule.title}."
    return f"{title} Computed unless given." if rule.parts else title


def _value(rules: list[Rule]) -> Schema:
    """For one key, which has a rule in each edition that knows it."""
    words = set(map(_description, rules))
    labels = [rule.domain for rule in rules if rule.domain.kind in ("label", "set")]
    offered = _offered(list(dict.fromkeys(choice for domain in labels for choice in domain.choices)))
    options = offered.get("anyOf", [offered])
    kinds = {rule.domain.kind for rule in rules}
    if "flag" in kinds:
        options = [{"type": "boolean"}, *options]
    if "set" in kinds or any(rule.several for rule in rules):
        options = [*options, {"type": "array", "items": offered}]
    return {"description": " Or: ".join(sorted(words)), **_or_by_direction({"anyOf": options})}


def _listing(name: str, editions: list[Edition]) -> Schema:
    fields: dict[str, list[Rule]] = {}
    for edition in editions:
        for key, rule in edition.fields_of(name).items():
            fields.setdefault(key, []).append(rule)
    entry = {"name": {"type": _SCALAR}, **{key: _value(rules) for key, rules in fields.items()}}
    if any("rises" in edition.settings.get("stories", Mapping()).get(name, {}) for edition in editions):
        entry.setdefault("story_height", {"description": "Height of the story below.", "type": _SCALAR})
    others = _spellings(_other_fields(name, editions))
    row = {"type": "object", "properties": entry, "patternProperties": others, "additionalProperties": False}
    rows = {"type": "array", "items": row}
    named = {"type": "object", "additionalProperties": {"type": "object"}}
    columns = {
        "type": "object",
        "propertyNames": {"anyOf": [{"enum": list(entry)}, {"pattern": next(iter(others))}]},
        "additionalProperties": {"type": ["array", "object"]},
    }
    forms = [rows, named, columns, {"$ref": "#/$defs/sheet"}, {"type": ["string", "null"]}]
    return {
        "description": f"{editions[0].lists[name].title}: entry by entry, as columns, or the name of a file.",
        **_or_by_direction({"anyOf": forms}),
    }


def _keys(editions: list[Edition]) -> dict[str, Schema]:
    rules: dict[str, list[Rule]] = {}
    lists: dict[str, list[Edition]] = {}
    for edition in editions:
        for key, target in top_level_keys(edition).items():
            if isinstance(target, Listing):
                lists.setdefault(key, []).append(edition)
            else:
                rules.setdefault(key, []).append(target)
    keys = {key: _value(found) for key, found in rules.items()}
    for key, having in lists.items():
        keys[key] = {"anyOf": [_listing(key, having), keys[key]]} if key in keys else _listing(key, having)
    for edition in editions:  # a value's key may also be a list's alias
        for name, words in edition.settings.get("keys", Mapping()).get("aliases", {}).items():
            for word in words:
                if name in lists and word in rules:
                    keys[word] = _value(rules[word])
                    keys[word]["anyOf"].append({"$ref": f"#/properties/{name}"})
    keys[USGS] = {"description": "A saved reply of the USGS design service.", "type": ["string", "object", "null"]}
    return dict(sorted(keys.items()))


def building_schema(catalog: Catalog) -> Schema:
    ids = list(catalog.entries)
    editions = [catalog.load(id) for id in ids]
    keys, others = _keys(editions), _other_keys(editions)
    own_others = [word for key, words in OWN_ALIASES.items() for word in (key, *words)]
    shared = {key: {"$ref": f"#/properties/{key}"} for key in ("editions", *keys)}
    values, edition = {"$ref": "#/$defs/values"}, {"$ref": "#/$defs/edition"}
    own = {
        "name": {"description": "What the building is called.", "type": _SCALAR},
        **{key: {"description": "For a report's title block.", "type": _SCALAR} for key in TITLE_BLOCK},
        "units": {"description": "The units of bare numbers, and of the output.", **_offered(list(SYSTEMS))},
        "edition": {"description": "The edition that calc takes when none is named.", **edition},
        "compare": {"description": "The editions to compare.", "type": ["array", *_SCALAR], "items": edition},
        "pin": {
            "description": "The hash of each edition's data. A change gets a warning.",
            "type": ["object", *_SCALAR],
        },
        "editions": {
            "description": "Values for one edition or family.",
            "type": ["object", "null"],
            "properties": dict.fromkeys([*ids, *map(catalog.family, ids)], values),
            "additionalProperties": values,
        },
        "directions": {
            "description": "Each overrides the values above, and gives a result of its own.",
            "type": ["object", "array", "null"],
            "additionalProperties": values,
        },
    }
    return {
        "$schema": "https://json-schema.org/draft/2020-12/schema",
        "$comment": 'Written by "seismicode schema" from the editions\' inputs. Do not edit it.',
        "title": "A seismicode building file",
        "type": "object",
        "properties": own | keys,
        "patternProperties": _spellings([*others, *own_others, "date", "compare"]),
        "additionalProperties": False,
        "$defs": {
            "edition": _offered(ids),
            "sheet": _SHEET,
            "byDirection": {"description": "One for each direction, as in {X: ..., Y: ...}.", "type": "object"},
            "values": {
                "type": ["object", "null"],
                "properties": shared,
                "patternProperties": _spellings(others),
                "additionalProperties": False,
            },
        },
    }


def _laid_out(value: Any, depth: int, indent: str = "") -> str:
    """JSON with a line for each key down to `depth`, so that a changed input is a changed line."""
    if not depth or not isinstance(value, dict):
        return json.dumps(value)
    lines = [f"{indent}  {json.dumps(key)}: {_laid_out(item, depth - 1, indent + '  ')}" for key, item in value.items()]
    return "{\n" + ",\n".join(lines) + f"\n{indent}}}"


def write_schemas(catalog: Catalog, folder: Path, building: bool = True) -> None:
    """Copies the schemas of edition files to `folder`, and writes that of a building file for the catalog."""
    texts = {
        path.relative_to(SCHEMAS): path.read_text(encoding="utf-8")
        for path in SCHEMAS.rglob("*.schema.json")
        if path.name != BUILDING_SCHEMA
    }
    if building:
        texts[Path(BUILDING_SCHEMA)] = _laid_out(building_schema(catalog), 2) + "\n"
    for name, text in texts.items():
        path = folder / name
        try:
            path.parent.mkdir(parents=True, exist_ok=True)
            if path.is_file() and path.read_bytes() == text.encode():
                continue
        except OSError as error:
            raise InputError(
                f"This cannot be written ({error.strerror}). Choose another folder.", Place(str(path))
            ) from None
        with replacing(path) as temporary:
            temporary.write_bytes(text.encode())
