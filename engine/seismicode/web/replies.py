"""USGS replies in the page's building.

A reply is kept in the building itself, rather than copied into its fields. The reader then holds it against the
building on every run, so its values cannot outlive a change of site.
"""

from __future__ import annotations

from contextlib import suppress
from typing import Any

from ..editions.model import Edition
from ..files.faults import Fault, InputError, Place, by_fault
from ..files.phrases import listed
from ..language.domains import as_list
from ..readers.building.keys import Keys
from ..readers.building.lookup import can_look_up, lookup_for
from ..readers.hazard.usgs import USGS, Reply, asked_for, edition_of, parse_reply, reply_values
from ..readers.hazard.usgs_client import Unreachable, check_base_url, fetch_reply
from ..readers.sheets.reading import squashed
from .draft import Draft, Json
from .remedies import PAGE_WORDING

TIMEOUT = 15  # seconds, for each try


def _site(reply: Reply, edition: Edition) -> str:
    return ", ".join(f"{name.replace('_', ' ')} {value}" for name, value in asked_for(reply, edition).items())


def _abridged(reply: Reply, edition: Edition) -> Json:
    """The request, and the part of the response that the edition reads."""
    specs = edition.settings[USGS].get("values", {}).values()
    read = {squashed(field) for spec in specs for field in as_list(spec["from"])}
    request = {"referenceDocument": reply.document, "date": reply.date, "status": "success"}
    return {
        "request": request | {"parameters": dict(reply.parameters)},
        "response": {"data": {field: value for field, value in reply.data.items() if field in read}},
    }


def looked_up(draft: Draft, service: str) -> Json:
    """A reply for each family of the chosen editions, and what went wrong for the rest."""
    check_base_url(service)
    families = {edition.family: edition for edition in draft.editions() if can_look_up(edition)}
    if not families:
        raise InputError("None of these editions takes values from USGS.")
    replies, faults = [], dict[str, list[Fault]]()
    unreachable = None  # once the host has not answered, it is not waited for again
    for family, edition in families.items():
        try:
            lookup = lookup_for(draft.building, edition, draft.catalog)
            if unreachable:
                raise unreachable
            _, reply = fetch_reply(lookup.urls(service), TIMEOUT)
            lookup.check(reply)
            replies.append(_abridged(reply, edition))
        except InputError as error:
            faults[family] = error.faults
            unreachable = error if isinstance(error, Unreachable) else unreachable
    errors = [f"{', '.join(own)}: {fault.worded(PAGE_WORDING)}" for fault, own in by_fault(faults.items()).items()]
    if unreachable:
        errors.append("You can type the values, or press Load a USGS reply and choose one that was saved elsewhere.")
    return {"replies": replies, "errors": errors}


def with_replies(draft: Draft, replies: list[Reply], source: str) -> Json:
    """The document with each reply under its edition, in place of the values that were typed there."""
    document, catalog = dict(draft.document), draft.catalog
    sections = document.get("editions") or {}
    if not isinstance(sections, dict):
        raise InputError('Mend or remove "editions" first. It is under "Also in this file".')
    sites: dict[str, list[str]] = {}
    replaced: list[str] = []
    for reply in replies:
        edition = edition_of(reply, catalog)
        values = reply_values(reply, edition)
        key = next((key for key in sections if catalog.find_family(key) == edition.family), edition.family)
        section = sections[key] if isinstance(sections.get(key), dict) else {}
        keys = Keys(edition)
        kept = {name: value for name, value in section.items() if keys.meant(name) not in values}
        sections = {**sections, key: kept | {USGS: _abridged(reply, edition)}}
        sites.setdefault(_site(reply, edition), []).append(edition.family)
        replaced += [name for name in values if name in map(keys.meant, section)]
        if edition.family not in map(catalog.family, draft.names):
            document["compare"] = [*draft.names.values(), edition.id]
    text = " ".join(f"The values of {listed(own)} now come from {source} ({site})." for site, own in sites.items())
    if replaced:
        text += f" They replace the {listed(dict.fromkeys(replaced))} that had been typed."
    return {"document": document | {"editions": sections}, "text": text}


def described(raw: Any, edition: Edition) -> Json | None:
    """What the form shows of a reply that the building holds. None if it is not one that the edition reads."""
    with suppress(InputError):
        if USGS in edition.settings and isinstance(raw, dict):
            reply = parse_reply(raw, Place())
            values = {name: value for name, value in reply_values(reply, edition).items() if isinstance(value, str)}
            return {"site": _site(reply, edition), "values": values}
    return None
