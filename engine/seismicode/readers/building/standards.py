"""Which standard a file is written for, as its keys show."""

from __future__ import annotations

from ...editions.catalog import Catalog
from ...editions.model import Edition
from ...files.faults import NOWHERE, Fault
from ...files.remedies import Action, Remedy
from .keys import Keys


def usual_editions(catalog: Catalog, standard: str) -> list[str]:
    """Those of a standard that are compared when a file does not say."""
    ids = [id for id in catalog.defaults() if catalog.standard(id) == standard]
    if ids:
        return ids
    ids = [id for id in catalog.entries if catalog.standard(id) == standard]
    return [id for id in ids if catalog.family(id) == id] or ids


def other_standard(edition: Edition, catalog: Catalog, written: set[str]) -> str | None:
    """The shipped standard that knows most of the keys, if `edition` does not know half of them."""
    own = Keys(edition)
    unknown = {key for key in written if not own.meant(key)}
    if len(unknown) < 3 or 2 * len(unknown) <= len(written):
        return None
    latest = {
        catalog.standard(id): id for id, entry in catalog.entries.items() if entry.shipped and not catalog.is_code(id)
    }
    for standard, id in latest.items():
        if standard != edition.standard:
            keys = Keys(catalog.load(id))
            if 2 * sum(bool(keys.meant(key)) for key in unknown) > len(unknown):
                return standard
    return None


def written_for(standard: str, edition: Edition, catalog: Catalog) -> Fault:
    text = f"This file is written for {standard}, not for {edition.standard}."
    ids = ",".join(usual_editions(catalog, standard))
    return Fault(NOWHERE, text, remedies=(Remedy(Action.NAME_EDITIONS, edition=ids),))
