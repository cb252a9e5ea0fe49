"""What the page may ask for. None of these keeps anything between requests, or touches a file.

Only `lookup` uses the network.
"""

from __future__ import annotations

from collections.abc import Callable

from werkzeug.exceptions import BadRequest

from ..comparing.evaluating import output_units
from ..editions.catalog import Catalog
from ..files.faults import InputError, Place
from ..files.phrases import listed
from ..files.text import MOST_BYTES, decode
from ..readers.building.attachments import file_named
from ..readers.hazard.usgs import USGS, parse_reply
from . import building_file, standards, views
from .draft import Draft, Json
from .form import form, search
from .page_request import PageRequest
from .replies import looked_up, with_replies
from .results import results
from .tables import entries_in
from .unit_switch import with_units
from .views import Download


def _start(request: PageRequest) -> Json:
    catalog = request.catalog

    def about(id: str) -> Json:
        entry = catalog.entries[id]
        adopted_by = entry.about.get("adopted_by", [])
        return {"id": id, "title": entry.about["title"], "adopted_by": adopted_by, "is_code": catalog.is_code(id)}

    return {
        "standards": [
            {
                "name": name,
                "editions": [about(id) for id in ids],
                "usual": standards.usual_editions(catalog, name),
                "has_roles": any("roles" in catalog.entries[id].about for id in ids),
            }
            for name, ids in standards.standards(catalog).items()
        ],
        "service": request.service,
    }


def open_file(content: bytes, name: str, catalog: Catalog, standard: str = "") -> Json:
    if len(content) > MOST_BYTES:
        text = f"The file is over the limit of {MOST_BYTES / 1e6:g} MB. Check that it is the right one."
        raise InputError(text, Place(name))
    original = decode(content, name)
    document = building_file.opened(original, name)
    draft = Draft(document, standards.likely_standard(catalog, document, standard), catalog)
    keys = {USGS, *(listing for edition in draft.editions() for listing in edition.lists)}
    keys |= {key for name, key in draft.spellings().items() if name in keys}
    named = [file_named(layer.values[key]) for layer in draft.building.layers for key in layer.values if key in keys]
    files = listed(dict.fromkeys(filter(None, named)))
    notes = [f"It names {files}, but this page opens no file by its name. Load each where the form asks for it."]
    work = {"document": document, "standard": draft.standard, "original": original, "filename": name}
    return work | {"notes": notes if files else []}


def _entries(request: PageRequest) -> Json:
    text = request.get("text", str, "")
    content, name = (text, "Pasted cells") if text else request.file()
    return entries_in(request.draft(), request.get("list", str), content, name, request.get("options", dict, {}))


def _search(request: PageRequest) -> Json:
    editions = [request.catalog.load(id) for id in dict.fromkeys(map(str, request.get("editions", list)))]
    return search(editions, request.get("name", str), request.get("query", str))


def _usgs(request: PageRequest) -> Json:
    """Takes the replies that `lookup` gave, or else an uploaded one."""
    if found := request.get("replies", list, []):
        if not all(isinstance(reply, dict) for reply in found):
            raise BadRequest("Each reply must be a JSON object.")
        return with_replies(request.draft(), [parse_reply(reply, Place()) for reply in found], "USGS")
    content, name = request.file()
    return with_replies(request.draft(), [parse_reply(content, Place(name))], name)


def _save(request: PageRequest) -> Download:
    return Download(building_file.saved(request.draft().document, request.get("original", str, "")), "text/plain")


ACTIONS: dict[str, Callable[[PageRequest], Json | Download]] = {
    "start": _start,
    "example": lambda request: {"document": standards.example(request.catalog, request.get("standard", str))},
    "blank": lambda request: {"document": standards.blank(request.catalog, request.get("standard", str))},
    "open": lambda request: open_file(*request.file(), request.catalog, request.get("standard", str, "")),
    "save": _save,
    "units": lambda request: {"document": with_units(request.draft(), output_units(request.get("units", str)))},
    "form": lambda request: form(request.draft()),
    "results": lambda request: results(request.draft(), request.get("everything", bool, False)),
    "search": _search,
    "entries": _entries,
    "usgs": _usgs,
    "lookup": lambda request: looked_up(request.draft(), request.service),
    "working": views.working,
    "plots": views.pictures,
    "why": views.causes,
    "contents": views.contents,
    "provision": views.provision,
    "diff": views.differences,
    "report": views.report,
}
