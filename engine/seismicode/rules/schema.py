"""Validation against the JSON Schemas, with faults in the words of someone editing the file."""

from __future__ import annotations

import json
from functools import cache
from typing import Any

from jsonschema import Draft202012Validator, ValidationError

from .documents import place_of
from .errors import Fault, Place, listed, quoted, suggest
from .resources import SCHEMAS

_TYPES = {
    "object": "a set of keys with values", "array": "a list", "string": "text", "number": "a number",
    "boolean": "true or false", "null": "nothing",
}  # fmt: skip


@cache
def _read(file: str) -> Any:
    return json.loads((SCHEMAS / file).read_text(encoding="utf-8"))


def _inlined(schema: Any, file: str) -> Any:
    """The schema with each reference written out and its notes dropped, which validates several times faster."""
    if isinstance(schema, list):
        return [_inlined(item, file) for item in schema]
    if not isinstance(schema, dict):
        return schema
    if "$ref" in schema:
        other, _, pointer = schema["$ref"].partition("#")
        target = _read(other or file)
        for step in pointer.split("/")[1:]:
            target = target[step]
        return _inlined(target, other or file)
    notes = ("description", "title", "$schema")
    return {
        key: _inlined(value, file)
        for key, value in schema.items()
        if key != "$defs" and not (key in notes and isinstance(value, str))
    }


@cache
def _validator(name: str) -> Draft202012Validator:
    return Draft202012Validator(_inlined(_read(f"{name}.schema.json"), f"{name}.schema.json"))


def schema_faults(document: Any, name: str, file: str) -> list[tuple[tuple[Any, ...], Fault]]:
    """Each fault of a document against schemas/NAME.schema.json, with the path of keys that leads to it."""
    return [
        (tuple(error.absolute_path), fault)
        for error in _validator(name).iter_errors(document)
        for fault in _explained(error, document, file)
    ]


def _explained(error: ValidationError, document: Any, file: str) -> list[Fault]:
    place, holder = Place(file, 1), document
    for step in error.absolute_path:
        place, holder = place_of(holder, step), holder[step]
    where = ".".join(map(str, error.absolute_path)) or "The file"
    schema: Any = error.schema
    wanted: Any = error.validator_value
    if error.validator == "additionalProperties":
        known = schema["properties"]
        otherwise = f" The keys here are {', '.join(known)}. Quote text that holds a comma."
        return [
            Fault(
                place_of(holder, key), f"{where} has an unknown key, {quoted(key)}.{suggest(key, known) or otherwise}"
            )
            for key in holder
            if key not in known
        ]
    if error.validator == "required":
        text = f"{where} lacks {listed(key for key in wanted if key not in holder)}. Add it."
    elif error.validator == "type":
        kinds = [wanted] if isinstance(wanted, str) else wanted
        text = f"{where} must be {listed((_TYPES[kind] for kind in kinds), 'or')}. Check its indentation and brackets."
    elif error.validator == "enum":
        text = f"{where} must be {listed(map(str, wanted), 'or')}, not {quoted(error.instance)}."
    elif error.validator == "pattern":
        text = f"{where}: {quoted(error.instance)} will not do. {schema.get('$comment', '')}"
    else:
        text = f"{where}: {error.message[:200]}."
    return [Fault(place, text)]
