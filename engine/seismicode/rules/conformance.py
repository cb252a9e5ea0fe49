"""A quick test that a document meets a schema. Importing jsonschema takes longer than loading an edition.

It may only ever err by saying no: jsonschema then has the last word, and names the faults.
"""

from __future__ import annotations

import re
from collections.abc import Callable
from typing import Any

from .documents import Mapping, Sequence

_TYPES = {Mapping: "object", Sequence: "array", str: "string", bool: "boolean", type(None): "null"}


def _type(value: Any) -> str:
    return _TYPES.get(type(value), "")


def _others_conform(value: Any, wanted: Any, schema: Any) -> bool:
    named = schema.get("properties", ())
    return all(conforms(item, wanted) for key, item in value.items() if key not in named)


# keyword: (the type of value that it concerns, or "" for any; the test of a value, its argument and its schema)
KEYWORDS: dict[str, tuple[str, Callable[[Any, Any, Any], bool]]] = {
    "type": ("", lambda value, wanted, _: _type(value) in ([wanted] if isinstance(wanted, str) else wanted)),
    "enum": ("", lambda value, wanted, _: isinstance(value, str) and value in wanted),
    "const": ("", lambda value, wanted, _: isinstance(value, str) and value == wanted),
    "anyOf": ("", lambda value, wanted, _: any(conforms(value, option) for option in wanted)),
    "pattern": ("string", lambda value, wanted, _: bool(re.search(wanted, value))),
    "minLength": ("string", lambda value, wanted, _: len(value) >= wanted),
    "maxLength": ("string", lambda value, wanted, _: len(value) <= wanted),
    "items": ("array", lambda value, wanted, _: all(conforms(item, wanted) for item in value)),
    "minItems": ("array", lambda value, wanted, _: len(value) >= wanted),
    "maxItems": ("array", lambda value, wanted, _: len(value) <= wanted),
    "required": ("object", lambda value, wanted, _: all(key in value for key in wanted)),
    "minProperties": ("object", lambda value, wanted, _: len(value) >= wanted),
    "maxProperties": ("object", lambda value, wanted, _: len(value) <= wanted),
    "propertyNames": ("object", lambda value, wanted, _: all(conforms(key, wanted) for key in value)),
    "properties": (
        "object",
        lambda value, wanted, _: all(conforms(item, wanted[key]) for key, item in value.items() if key in wanted),
    ),
    "additionalProperties": ("object", _others_conform),
    "$comment": ("", lambda value, wanted, _: True),
}


def conforms(value: Any, schema: Any) -> bool:
    """`schema` has its references written out. A keyword that is not in KEYWORDS gives False."""
    if isinstance(schema, bool):
        return schema
    if not (kind := _type(value)):  # not from parse_document
        return False
    for keyword, wanted in schema.items():
        if keyword not in KEYWORDS:
            return False
        concerns, test = KEYWORDS[keyword]
        if concerns in ("", kind) and not test(value, wanted, schema):
            return False
    return True
