"""What each edition says, in its folder changes/, that it changes from the one before."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any, NamedTuple

from ..editions.catalog import Catalog
from ..editions.sources import CHANGES_FOLDER, child, files_in, included_folders, read_inside
from ..files.documents import Mapping, place_of
from ..files.faults import EditionError, Place
from ..files.schema import checked_document
from .changes import Change

IMPACTS = ("major", "moderate", "minor", "data")  # the last is a difference in the data, and not in the standard


@dataclass(frozen=True)
class Sentence:
    """One change that `edition` made. schemas/changes.schema.json describes the rest.

    It is `undone` where the comparison runs against it, and `recalled` where no source confirms a part of it.
    """

    edition: str
    label: str
    text: str
    impact: str
    ref: str
    explains: tuple[str, ...]
    also: tuple[str, ...]
    inputs: tuple[str, ...]
    until: str
    place: Place
    undone: bool = False
    recalled: bool = False

    def is_about(self, change: Change) -> bool:
        return any(map(change.is_named, self.explains))

    def covers(self, change: Change) -> bool:
        return any(map(change.is_named, (*self.explains, *self.also)))

    def to_dict(self) -> dict[str, Any]:
        return {key: getattr(self, key) for key in ("text", "impact", "ref", "edition", "undone", "recalled")}


class Revision(NamedTuple):
    """An edition, the one before it ("" if there is none), and what it says of the step between them."""

    edition: str
    before: str
    sentences: list[Sentence]


def _documents(catalog: Catalog, id: str) -> list[Mapping]:
    """The edition's own, and those of the folders that it includes."""
    entry, documents = catalog.entries[id], []
    for folder in [*included_folders(entry.about).values(), entry.folder]:
        for path in files_in(child(folder, CHANGES_FOLDER), ".yaml", ".yml"):
            document, faults = checked_document(read_inside(path, folder), str(path), "changes")
            if faults:
                raise EditionError(fault for _, fault in faults)
            documents.append(document)
    return documents


def _stated_before(catalog: Catalog, id: str) -> str:
    places = [(each["from"], place_of(each, "from")) for each in _documents(catalog, id) if "from" in each]
    ids = [catalog.resolve(name, place) for name, place in places]
    for other, (_, place) in zip(ids, places, strict=True):
        if other == id or other != ids[0]:
            raise EditionError(f"Name one edition that comes before {id}, and the same in each file here.", place)
    return ids[0] if ids else ""


def _sentence(id: str, document: Mapping, entry: Mapping) -> Sentence:
    explains, also, inputs = (tuple(entry.get(key, ())) for key in ("explains", "also", "inputs"))
    label, text, until = str(document.get("label", id)), " ".join(entry["text"].split()), str(entry.get("until", ""))
    return Sentence(id, label, text, entry["impact"], entry.get("ref", ""), explains, also, inputs, until, entry.place)


def revision(catalog: Catalog, id: str) -> Revision:
    """An edition follows the one that it extends, unless it names another, or that one says that it follows this."""
    before = _stated_before(catalog, id)
    parents = catalog.lineage(id)[1:]
    if not before and parents and _stated_before(catalog, parents[0].id) != id:
        before = parents[0].id
    sentences = [_sentence(id, each, entry) for each in _documents(catalog, id) for entry in each["changes"]]
    return Revision(id, before, sentences)


def history(catalog: Catalog, id: str) -> list[Revision]:
    """An edition and all those before it, oldest first."""
    found: dict[str, Revision] = {}
    while id and id not in found:
        found[id] = revision(catalog, id)
        id = found[id].before
    return [*found.values()][::-1]


def path_between(catalog: Catalog, old: str, new: str) -> tuple[list[Revision], list[Revision]]:
    """The revisions to undo and those to make, from the last edition that both follow. Unrelated editions have none."""
    back, forth = history(catalog, old), history(catalog, new)
    if back[0] != forth[0]:
        return [], []
    return [each for each in back if each not in forth], [each for each in forth if each not in back]
