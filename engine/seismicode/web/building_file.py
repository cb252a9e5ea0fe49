"""A building file as plain data for the page, and that data as a file again."""

from __future__ import annotations

import json
from typing import Any

from ..files.documents import parse_document
from ..files.faults import Fault, InputError, Place
from ..maintain.dumping import NUMBER, dumped
from ..readers.building.file import top_level
from .comments import comments_in, with_comments


def opened(text: str, name: str) -> dict[str, Any]:
    """Refuses a file that the page could not hold whole, such as one with a repeated key."""
    faults: list[Fault] = []
    document = parse_document(text, name, faults)
    if faults:
        raise InputError(faults)
    return top_level(document, Place(name))


def _json(value: Any, key: str = "") -> Any:
    if isinstance(value, dict):
        return {name: _json(item, name) for name, item in value.items()}
    if isinstance(value, list):
        return [_json(item, key) for item in value]
    exact = isinstance(value, str) and key != "name" and len(value) < 18 and NUMBER.fullmatch(value)
    return json.loads(value) if exact and str(json.loads(value)) == value else value


def saved(document: dict[str, Any], original: str) -> str:
    """The text of the file. `original` is the text that was opened, if any: its format and comments are kept."""
    if original and opened(original, "") == document:
        return original
    if original.lstrip().startswith("{") and not any(comments_in(original)):
        return json.dumps(_json(document), indent=2, ensure_ascii=False) + "\n"
    return with_comments(dumped(document, width=2**30), original)  # no value is folded, so a comment can follow it
