"""The standards that the page offers, and what it starts from for each."""

from __future__ import annotations

from typing import Any

from ..editions.catalog import Catalog
from ..files.documents import Mapping, parse_document, place_of
from ..files.faults import EditionError, Fault, InputError
from ..files.phrases import quoted
from ..readers.building import standards as readers
from ..readers.building.keys import Keys


def standards(catalog: Catalog) -> dict[str, list[str]]:
    """The editions of each standard, starting with the standard that is compared by default."""
    found: dict[str, list[str]] = {catalog.standard(id): [] for id in catalog.defaults()}
    for id in catalog.entries:
        found.setdefault(catalog.standard(id), []).append(id)
    return found


def usual_editions(catalog: Catalog, standard: str) -> list[str]:
    """What is compared when a file does not say."""
    if standard not in standards(catalog):
        raise InputError(f"There is no standard {quoted(standard)}. Load the page again.")
    return readers.usual_editions(catalog, standard)


def likely_standard(catalog: Catalog, document: dict[str, Any], current: str) -> str:
    """The standard that knows most of a file's keys; `current` unless another knows more."""

    def known(standard: str) -> tuple[int, bool]:
        keys = Keys(catalog.load(usual_editions(catalog, standard)[-1]))
        return sum(bool(keys.meant(key)) for key in document), standard == current

    return max(standards(catalog), key=known)


def blank(catalog: Catalog, standard: str) -> dict[str, Any]:
    usual = usual_editions(catalog, standard)
    return {"units": catalog.inherited(usual[0], "units", "us")} | (
        {} if usual == catalog.defaults() else {"compare": usual}
    )


def example(catalog: Catalog, standard: str) -> dict[str, Any]:
    """The standard's filled example, with the user's own editions among those compared."""
    usual = usual_editions(catalog, standard)
    own = [id for id in standards(catalog)[standard] if not catalog.entries[id].shipped]
    settings = catalog.load([*usual, *own][-1]).settings.get("page", Mapping())
    document = blank(catalog, standard)
    if "example" in settings:
        place, faults = place_of(settings, "example"), list[Fault]()
        filled = parse_document(settings["example"], f"{place}, the example", faults)
        if faults or not isinstance(filled, dict):
            raise EditionError(faults or 'The example must hold "key: value" lines, as a building file does.', place)
        document = filled | {key: value for key, value in document.items() if key not in filled and key != "units"}
    if own:
        listed = document.get("compare")
        document["compare"] = list(dict.fromkeys([*(listed if isinstance(listed, list) else usual), *own]))
    return document
