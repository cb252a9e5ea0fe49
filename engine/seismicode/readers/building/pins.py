"""A building file's `pin`: the hashes of the data that it was last calculated with."""

from __future__ import annotations

import re
from collections import abc
from typing import Any

from ...editions.catalog import Catalog
from ...evaluator.notices import Notice
from ...evaluator.result import Result
from ...files.documents import Mapping, place_of
from ...files.faults import MOST_FAULTS, Fault, InputError, Place
from ...files.phrases import quoted

_HASH = re.compile(r"[0-9a-f]{8,16}")
_ANY = ""


def read_pins(settings: Mapping, catalog: Catalog, faults: list[Fault]) -> dict[str, tuple[str, Place]]:
    """Each hash, by its edition's id. A hash on its own is for the file's `edition`, or else for whichever is run."""
    raw, place = settings.get("pin", {}), place_of(settings, "pin")
    written: abc.Mapping[Any, Any] = raw if isinstance(raw, abc.Mapping) else {settings.get("edition", _ANY): raw}
    pins = {}
    for name, value in written.items():
        if len(faults) >= MOST_FAULTS:
            break
        where = getattr(raw, "places", {}).get(name, place)
        try:
            id = name if name == _ANY else catalog.resolve(name, where)
            if not _HASH.fullmatch(text := str(value).strip().lower()):
                remedy = 'Copy one from "seismicode editions", and write it as in "pin: {EDITION: HASH}".'
                raise InputError(f"pin: {quoted(value)} is not a hash. {remedy}", where)
            pins[id] = text, where
        except InputError as error:
            faults += [fault for fault in error.faults if fault not in faults]
    return pins


def warn_of_changed_data(results: list[Result], pins: dict[str, tuple[str, Place]]) -> None:
    """Where there is no answer, the warning joins the faults, since the change may be their cause."""
    if _ANY in pins and any(result.hash.startswith(pins[_ANY][0]) for result in results):
        return
    labels = {result.label for result in results}
    for result in results:
        adopted = None if result.rules.adopted in labels else pins.get(result.rules.adopted)
        pinned, place = pins.get(result.label) or adopted or pins.get(_ANY) or ("", Place())
        if not result.hash.startswith(pinned):
            text = (
                f"The data of {result.label} has changed: this file pins the hash {pinned}, and it is now "
                f"{result.hash}. Check the results, then update the pin."
            )
            result.notices.insert(0, Notice("warning", text))
            if result.faults:
                result.faults.append(Fault(place, text, "pin"))
