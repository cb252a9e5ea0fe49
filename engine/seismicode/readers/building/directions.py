"""A value written as {X: ..., Y: ...}, which is short for one under each of the directions."""

from __future__ import annotations

from collections import abc
from collections.abc import Iterator
from typing import Any

from ...editions.model import Edition, Listing
from ...files.documents import Mapping, place_of
from ..sheets.reading import squashed
from .entries import named_rows
from .file import Building, as_mapping
from .keys import Keys

# A file that has no `directions` may use the names of any one of these pairs.
PAIRS = (("x", "y"), ("ns", "ew"), ("northsouth", "eastwest"), ("longitudinal", "transverse"))


def is_by_direction(raw: Any, directions: abc.Iterable[str]) -> bool:
    """Whether it is a mapping in which each key names another of the directions, or of the pair that they are from."""
    if not isinstance(raw, abc.Mapping) or not raw:
        return False
    own, names = set(map(squashed, directions)), set(map(squashed, raw))
    pairs = [pair for pair in PAIRS if not own or not own.isdisjoint(pair)]
    return len(names) == len(raw) and (names <= own or any(names <= own.union(pair) for pair in pairs))


def _are_columns(raw: Any, keys: Keys, key: str) -> bool:
    """A list's own fields may be called x and y."""
    is_list = isinstance(keys.declared.get(key), Listing) and isinstance(raw, abc.Mapping)
    return is_list and raw.keys() <= keys.edition.fields_of(key).keys()


def split(values: Mapping, keys: Keys, directions: list[str], direction: str | None) -> tuple[Mapping, Mapping]:
    """The values that are for all directions; and those that are written by direction, as they are for this one."""
    common, own = Mapping(values.place), Mapping(values.place)
    for key, raw in values.items():
        if not is_by_direction(raw, directions) or _are_columns(raw, keys, key):
            common.put(key, raw, place_of(values, key))
            continue
        for name in raw:
            if direction and squashed(name) == squashed(direction):
                own.put(key, raw[name], place_of(raw, name) if hasattr(raw, "places") else place_of(values, key))
    return common, own


def _written(values: Mapping, keys: Keys) -> Iterator[Any]:
    """Each value, and in a list each value of an entry or each column."""
    for key, raw in values.items():
        meant = keys.meant(key, raw) if isinstance(raw, abc.Mapping | list | tuple) else None
        if meant and not _are_columns(raw, keys, meant):
            yield raw
        if meant and isinstance(keys.declared[meant], Listing):
            for entry in raw if isinstance(raw, list | tuple) else named_rows(raw) or [raw]:
                yield from as_mapping(entry).values() if isinstance(entry, abc.Mapping) else ()


def add_directions(building: Building, edition: Edition) -> None:
    """Adds to the building's directions those that only its values name."""
    keys = Keys(edition)
    for layer in building.layers:
        for raw in _written(layer.values, keys):
            if not layer.direction and is_by_direction(raw, building.directions):
                known = set(map(squashed, building.directions))
                new = [str(name) for name in raw if squashed(name) not in known]
                building.directions += [name.upper() if len(name) == 1 else name for name in new]
