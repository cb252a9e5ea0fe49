"""Names in an edition's settings that mean nothing. The settings' schemas mark each place where a name stands."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from typing import Any

from ..editions.catalog import Catalog
from ..editions.model import Edition
from ..files.documents import place_of
from ..files.faults import EditionError, Fault, Place, Unreadable
from ..files.phrases import quoted, suggest
from ..files.schema import plain_schema
from ..language.syntax import parse


def _marked(value: Any, schema: Any, place: Place) -> Iterator[tuple[str, str, Place]]:
    """Each text in a setting whose schema gives it a format: that format, the text and its place."""
    if not isinstance(schema, dict):
        return
    for option in schema.get("anyOf", ()):
        yield from _marked(value, option, place)
    if isinstance(value, str) and "format" in schema:
        yield schema["format"], value, place
    elif isinstance(value, list):
        for position, item in enumerate(value):
            yield from _marked(item, schema.get("items"), place_of(value, position))
    elif isinstance(value, dict):
        for key, item in value.items():
            own = schema.get("properties", {}).get(key, schema.get("additionalProperties"))
            yield from _marked(key, schema.get("propertyNames"), place_of(value, key))
            yield from _marked(item, own, place_of(value, key))


def _names(edition: Edition) -> set[str]:
    parts = [f"{rule.name}.{part.name}" for rule in edition.rules.values() for part in rule.parts]
    return {*edition.rules, *edition.lists, *edition.curves, *edition.tables, *parts}


def setting_faults(catalog: Catalog, edition: Edition) -> Iterator[Fault]:
    """A name that only other editions of the standard have is sound, since they may share the setting."""
    known = _names(edition)
    for id in catalog.siblings(edition.id, codes=False):
        with suppress(EditionError):
            known |= _names(catalog.load(id))
    for name, setting in edition.settings.items():
        for form, text, place in _marked(setting, plain_schema(f"settings/{name}.schema.json"), setting.place):
            if form == "name" and text not in known:
                advice = suggest(text, sorted(known)) or " Correct it, or delete it."
                yield Fault(
                    place, f"The setting {name} names {quoted(text)}, which {edition.id} does not have.{advice}"
                )
            elif form == "condition":
                try:
                    if edition.compile(parse(text)).type.kind != "flag":
                        raise Unreadable("It must be true or false. Write a comparison.")
                except Unreadable as error:
                    yield Fault(place, f"The setting {name} has the condition {quoted(text)}. {error}")
