"""Which editions there are, and the names that they go by."""

from __future__ import annotations

import os
import re
from collections.abc import Iterable
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path
from typing import Any

from .documents import Mapping, parse_document, place_of
from .errors import EditionError, Fault, InputError, Place, quoted, suggest
from .layers import read_layers
from .loading import build_edition
from .model import Edition
from .resources import CODE_DATA
from .schema import schema_faults
from .sources import EDITION_FILE, Source, content_hash, read_inside, sources_of

MOST_ANCESTORS = 10

PathLike = str | os.PathLike[str]
DataPaths = PathLike | Iterable[PathLike] | None


@dataclass
class Entry:
    """An edition as its edition.yaml introduces it."""

    id: str
    folder: Path
    about: Mapping
    shipped: bool


def _squashed(name: object) -> str:
    return re.sub(r"[\W_]+", "", str(name).casefold())


@lru_cache(maxsize=128)
def _introduction(text: str, file: str) -> Mapping:
    faults: list[Fault] = []
    about = parse_document(text, file, faults)
    found = schema_faults(about, "edition", file)
    # Faults within a definition are reported with the edition's others, when it is loaded.
    faults += [fault for path, fault in found if len(path) < 2 or not isinstance(about[path[0]], dict)]
    if faults:
        raise EditionError(faults)
    assert isinstance(about, Mapping)
    return about


def _folders(root: Path) -> list[Path]:
    if root.name == EDITION_FILE and root.is_file():
        return [root.parent]
    if (root / EDITION_FILE).is_file():
        return [root]
    found = [file.parent for depth in ("*", "*/*") for file in sorted(root.glob(f"{depth}/{EDITION_FILE}"))]
    if not found:
        cause = f"There is no {EDITION_FILE} here" if root.is_dir() else "There is no such folder"
        raise InputError(f"{cause}. Name an edition's folder, or a folder that holds several.", Place(str(root)))
    return found


class Catalog:
    """The shipped editions, and those in `data` (by default, the folders that SEISMICODE_DATA names)."""

    def __init__(self, data: DataPaths = None) -> None:
        if data is None:
            data = [path for path in os.environ.get("SEISMICODE_DATA", "").split(os.pathsep) if path]
        self.data = [Path(data)] if isinstance(data, str | os.PathLike) else [Path(path) for path in data]
        self.entries: dict[str, Entry] = {}
        self._loaded: dict[str, Edition] = {}
        for root in (CODE_DATA, *self.data):
            for folder in _folders(root):
                self._add(folder, shipped=root is CODE_DATA)

    def _add(self, folder: Path, shipped: bool) -> None:
        about = _introduction(read_inside(folder / EDITION_FILE, folder), str(folder / EDITION_FILE))
        for other in self.entries.values():
            if _squashed(other.id) == _squashed(about["id"]):
                if other.folder.samefile(folder):
                    return
                text = f"The id {about['id']} is taken by {other.folder}. Choose another, and extend that edition."
                raise EditionError(text, place_of(about, "id"))
        self.entries[about["id"]] = Entry(about["id"], folder, about, shipped)

    def lineage(self, id: str) -> list[Entry]:
        """An edition and those that it extends, nearest first."""
        line = [self.entries[id]]
        while "extends" in (about := line[-1].about):
            parent = self.find(about["extends"])
            if parent is None:
                raise EditionError(self._unknown(about["extends"]), place_of(about, "extends"))
            if parent in [entry.id for entry in line] or len(line) > MOST_ANCESTORS:
                text = f"These editions extend each other in a circle, or more than {MOST_ANCESTORS} deep. Change one."
                raise EditionError(text, place_of(about, "extends"))
            line.append(self.entries[parent])
        return line

    def inherited(self, id: str, key: str, default: Any = None) -> Any:
        return next((entry.about[key] for entry in self.lineage(id) if key in entry.about), default)

    def family(self, id: str) -> str:
        return str(self.inherited(id, "family", self.lineage(id)[-1].id))

    def standard(self, id: str) -> str:
        return str(self.inherited(id, "standard", self.lineage(id)[-1].id))

    def _spellings(self, name: object) -> set[str]:
        """A name as written, and without a leading "ASCE" or the like."""
        text = _squashed(name)
        prefixes = {_squashed(prefix) for entry in self.entries.values() for prefix in entry.about.get("prefixes", ())}
        return {text} | {text.removeprefix(prefix) for prefix in prefixes}

    def find(self, name: object) -> str | None:
        """The id of the edition that `name` means."""
        if name in self.entries:
            return str(name)
        spellings = self._spellings(name)
        for entry in self.entries.values():
            names = (entry.id, *entry.about.get("aliases", ()), *entry.about.get("adopted_by", ()))
            if not spellings.isdisjoint(map(_squashed, names)):
                return entry.id
        return None

    def find_family(self, name: object) -> str | None:
        spellings = self._spellings(name)
        roots = [entry for entry in self.entries.values() if "family" in entry.about or "extends" not in entry.about]
        return next((family for entry in roots if _squashed(family := self.family(entry.id)) in spellings), None)

    def _unknown(self, name: object) -> str:
        return f"There is no edition {quoted(name)}.{suggest(name, self.entries)} There are: {', '.join(self.entries)}."

    def resolve(self, name: object, place: Place | None = None) -> str:
        if (id := self.find(str(name))) is None:
            raise InputError(
                f"{self._unknown(name)} For one of your own, name its folder with --data.", place or Place()
            )
        return id

    def adoption_notice(self, name: object) -> str:
        """What to tell someone who chose an edition by the name of a code that adopts it."""
        id = self.resolve(name)
        for code in self.entries[id].about.get("adopted_by", ()):
            if _squashed(code) == _squashed(name):
                own = code.split("-")[0]
                return f"{code} adopts {self.entries[id].about['title']}. The {own}'s own amendments are not included."
        return ""

    def defaults(self) -> list[str]:
        """The editions that are compared when none are named."""
        return [entry.id for entry in self.entries.values() if entry.shipped and entry.about.get("compare_by_default")]

    def siblings(self, id: str) -> list[str]:
        """The other editions of the same standard."""
        return [other for other in self.entries if other != id and self.standard(other) == self.standard(id)]

    def sources(self, id: str) -> tuple[Source, ...]:
        """Every file that goes into an edition, in the order that they apply."""
        line = self.lineage(id)[::-1]
        return tuple(source for entry in line for source in sources_of(entry.id, entry.folder, entry.about))

    def hash(self, id: str) -> str:
        return content_hash(self.sources(id))

    def load(self, name: object) -> Edition:
        id = self.resolve(name)
        if id not in self._loaded:
            line = self.lineage(id)
            identity = (id, line[0].about["title"], self.standard(id), self.family(id), line[0].folder)
            main, headline = tuple(self.inherited(id, "main", ())), self.inherited(id, "headline", "")
            self._loaded[id] = _built(identity, tuple(entry.id for entry in line[1:]), main, headline, self.sources(id))
        return self._loaded[id]


@lru_cache(maxsize=32)
def _built(identity: Any, ancestors: tuple[str, ...], main: tuple[str, ...], headline: str, sources: Any) -> Edition:
    """Keyed on the files' text, so an edition that is edited while a program runs is loaded again."""
    id, title, standard, family, folder = identity
    edition = Edition(id, title, standard, family, folder, ancestors, content_hash(sources), main, headline)
    build_edition(edition, read_layers(sources))
    return edition
