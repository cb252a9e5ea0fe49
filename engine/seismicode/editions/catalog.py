"""Which editions there are, and the names that they go by."""

from __future__ import annotations

import os
import re
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass
from functools import lru_cache, partial
from pathlib import Path
from typing import Any

from ..files.documents import Mapping, place_of
from ..files.faults import EditionError, Fault, InputError, Place
from ..files.phrases import quoted, suggest
from ..files.resources import CODE_DATA
from ..files.schema import checked_document, plain_schema
from .layers import FILE_SECTIONS, read_layers
from .loading import build_edition
from .model import Adoption, Edition
from .sources import (
    EDITION_FILE,
    SIGNOFF_FILE,
    Source,
    child,
    content_hash,
    is_current,
    is_inside,
    misplaced,
    names_in,
    read_inside,
    sources_of,
)

MOST_ANCESTORS = 10
MOST_EDITIONS = 200

PathLike = str | os.PathLike[str]
DataPaths = PathLike | Iterable[PathLike] | None


@dataclass
class Entry:
    """An edition as its edition.yaml introduces it."""

    id: str
    folder: Path
    about: Mapping
    shipped: bool

    def names(self) -> dict[str, str]:
        """All that it is called, each with the key that says so."""
        others = {name: key for key in ("aliases", "adopted_by") for name in self.about.get(key, ())}
        return {self.id: "id", **others}


def _letters(text: str) -> str:
    return re.sub(r"[\W_]+", "", text.casefold())


@lru_cache(maxsize=1024)
def _squashed(name: str) -> str:
    """A name without its letter case and punctuation. 2021 IBC is IBC-2021."""
    return re.sub(r"^(\d{4})([a-z]+)$", r"\2\1", _letters(name))


def _introduction(folder: Path) -> Mapping:
    """Faults that leave it clear which edition this is are reported with its others, when it is loaded."""
    try:
        about, found = checked_document(
            read_inside(folder / EDITION_FILE, folder), str(folder / EDITION_FILE), "edition"
        )
    except InputError as error:
        raise EditionError(error.faults) from None
    later = {None, *FILE_SECTIONS}
    if isinstance(about, Mapping) and "extends" in about:
        later |= about.keys() - plain_schema("edition.schema.json")["properties"]
    if any(not path or path[0] not in later for path, _ in found):
        raise EditionError(fault for _, fault in found)
    assert isinstance(about, Mapping)
    return about


def edition_folders(root: Path) -> list[Path]:
    """An edition's folder, or those that lie one or two levels down."""
    if root.name == EDITION_FILE and os.path.isfile(root):
        return [root.parent]
    if os.path.isfile(root / EDITION_FILE):
        return [root]
    remedy = "Name an edition's folder, or a folder that holds several."
    if not os.path.isdir(root):
        raise InputError(f"There is no such folder. {remedy}", Place(str(root)))
    depths = ("*", "*/*")
    files = [file for depth in depths for file in sorted(root.glob(f"{depth}/{EDITION_FILE}"), key=lambda f: f.parts)]
    found = [file.parent for file in files if not any(part.startswith(".") for part in file.relative_to(root).parts)]
    if not found:
        if near := [name for name in names_in(root) if name.lower().startswith("edition.y")]:
            remedy = f"Rename {near[0]}."
        raise InputError(f"There is no {EDITION_FILE} here. {remedy}", Place(str(root)))
    if len(found) > MOST_EDITIONS:
        raise InputError(f"This holds more than {MOST_EDITIONS} editions. Name a smaller folder.", Place(str(root)))
    return found


class Catalog:
    """The shipped editions, and those in `data` (by default, the folders that SEISMICODE_DATA names).

    An edition that cannot be introduced is an error. With `rejected`, its faults go there, and it is left out.
    """

    def __init__(self, data: DataPaths = None, rejected: dict[Path, list[Fault]] | None = None) -> None:
        if data is None:
            data = [path for path in os.environ.get("SEISMICODE_DATA", "").split(os.pathsep) if path]
        self.data = [Path(data)] if isinstance(data, str | os.PathLike) else [Path(path) for path in data]
        self.entries: dict[str, Entry] = {}
        self._loaded: dict[str, Edition] = {}
        self._included: dict[Path, list[Source]] = {}
        self._ids: dict[str, str] = {}  # by each squashed name
        self._prefixes: set[str] = set()
        self._code_letters: dict[str, list[str]] = {}  # by a code's id, those of each of its own files
        for root in (CODE_DATA, *self.data):
            for folder in edition_folders(root):
                try:
                    self._add(folder, root)
                except EditionError as error:
                    if rejected is None:
                        raise
                    rejected[folder] = error.faults

    def _add(self, folder: Path, root: Path) -> None:
        if root is not CODE_DATA and root.name != EDITION_FILE and not is_inside(folder, root):
            raise EditionError(f"This is a link out of {root}. Name its own folder with --data.", Place(str(folder)))
        about = _introduction(folder)
        entry = Entry(about["id"], folder, about, root is CODE_DATA)
        for name, key in entry.names().items():
            if (other := self.find(name)) and not self._gives_way(self.entries[other], entry, name):
                if self.entries[other].folder.samefile(folder):
                    return
                text = f"The name {name} is taken by the edition in {self.entries[other].folder}. Choose another."
                raise EditionError(text, place_of(about, key))
        for name in entry.names():
            if (other := self.find(name)) and self.is_code(other):
                del self.entries[other]
        self.entries[entry.id] = entry
        self._ids |= dict.fromkeys(map(_squashed, entry.names()), entry.id)
        self._prefixes |= set(map(_squashed, about.get("prefixes", ())))

    def _gives_way(self, holder: Entry, entry: Entry, name: str) -> bool:
        """A shipped code takes its name from adopted_by, and leaves a newer name to an edition of release 0.1.0."""
        if entry.shipped:
            return holder.names().get(name) == "adopted_by"
        was_free = not any(holder.id in other.about.get("adopted_by", ()) for other in self.entries.values())
        return holder.shipped and self.is_code(holder.id) and was_free and not is_current(entry.about)

    def is_code(self, id: str) -> bool:
        return bool(self.entries[id].about.get("code")) and "extends" in self.entries[id].about

    def adoption(self, id: str) -> Adoption:
        chain: list[str] = []
        for entry in self.lineage(id):
            chain.append(entry.id)
            if not self.is_code(entry.id):
                break
            if model := entry.about.get("model_code"):
                if (found := self.find(model)) is None:
                    raise EditionError(self._unknown(model), place_of(entry.about, "model_code"))
                chain.append(found)
        codes = [self.find(name) for name in self.entries[chain[-1]].about.get("adopted_by", ())]
        peers = [code for code in codes if code and code != id] if id in (chain[-1], *codes) else []
        return Adoption(tuple(chain[:0:-1]), tuple(peers))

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

    def _spellings(self, name: object) -> list[str]:
        """A name as written, and without a leading "ASCE" or the like."""
        text = _squashed(str(name))
        return [text, *(text.removeprefix(prefix) for prefix in sorted(self._prefixes))]

    def find(self, name: object) -> str | None:
        """The id of the edition that `name` means."""
        return next((self._ids[text] for text in self._spellings(name) if text in self._ids), None)

    def find_family(self, name: object) -> str | None:
        spellings = self._spellings(name)
        abouts = [entry.about for entry in self.entries.values()]
        families = (about.get("family", "" if "extends" in about else about["id"]) for about in abouts)
        return next((family for family in families if family and _squashed(family) in spellings), None)

    def _unknown(self, name: object) -> str:
        return f"There is no edition {quoted(name)}.{suggest(name, self.entries)} There are: {', '.join(self.entries)}."

    def resolve(self, name: object, place: Place | None = None) -> str:
        if (id := self.find(str(name))) is None:
            raise InputError(
                f"{self._unknown(name)} For one of your own, name its folder with --data.", place or Place()
            )
        return id

    def adoption_notice(self, name: object) -> str:
        """What to tell someone who chose an edition by the name of a code that has no folder of its own."""
        id = self.resolve(name)
        for code in self.entries[id].about.get("adopted_by", ()):
            if _squashed(code) in self._spellings(name):
                own = code.split("-")[0]
                return f"{code} adopts {self.entries[id].about['title']}. The {own}'s own amendments are not included."
        return ""

    def defaults(self) -> list[str]:
        """The editions that are compared when none are named."""
        return [entry.id for entry in self.entries.values() if entry.shipped and entry.about.get("compare_by_default")]

    def siblings(self, id: str, codes: bool = True) -> list[str]:
        """The other editions of the same standard, with or without the building codes."""
        found, standard = [], self.standard(id)
        for other in self.entries:
            with suppress(EditionError):  # its parent is unknown, which concerns only those who use it
                if other != id and (codes or not self.is_code(other)) and self.standard(other) == standard:
                    found.append(other)
        return found

    def may_know(self, id: str, key: str) -> bool:
        """False for a code whose own files lack the word, which need not then be loaded to learn that."""
        if not self.is_code(id):
            return True
        if id not in self._code_letters:
            self._code_letters[id] = [_letters(one.text) for one in self.sources(id) if self.is_code(one.origin)]
        word = _squashed(key)
        return any(word in letters for letters in self._code_letters[id])

    def sources(self, id: str) -> tuple[Source, ...]:
        """Every file that goes into an edition, in the order that they apply."""
        line = self.lineage(id)[::-1]
        return tuple(source for one in line for source in sources_of(one.id, one.folder, one.about, self._included))

    def signoff_files(self, id: str) -> list[Path]:
        """Those of an edition of the user's own, and of the user's editions that it extends."""
        paths = [child(entry.folder, SIGNOFF_FILE) for entry in self.lineage(id)[::-1] if not entry.shipped]
        return [path for path in paths if os.path.lexists(path)]

    def hash(self, id: str) -> str:
        return content_hash(self.sources(id))

    def load(self, name: object) -> Edition:
        id = self.resolve(name)
        if id not in self._loaded:
            line = self.lineage(id)
            data = () if line[0].shipped else tuple(path.absolute() for path in self.data)
            identity = (id, line[0].about["title"], self.standard(id), self.family(id), line[0].folder, data)
            main, headline = tuple(self.inherited(id, "main", ())), self.inherited(id, "headline", "")
            ancestors = tuple(entry.id for entry in line[1:])
            edition = _built((*identity, self.adoption(id)), ancestors, main, headline, self.sources(id))
            own = [entry.folder for entry in line if not entry.shipped]
            if faults := [fault for folder in own for fault in misplaced(folder, edition.tables)]:
                raise EditionError(faults)
            self._loaded[id] = edition
        return self._loaded[id]


@lru_cache(maxsize=32)
def _built(identity: Any, ancestors: tuple[str, ...], main: tuple[str, ...], headline: str, sources: Any) -> Edition:
    """Keyed on the files' text, so an edition that is edited while a program runs is loaded again."""
    id, title, standard, family, folder, data, adoption = identity
    edition = Edition(id, title, standard, family, folder, ancestors, content_hash(sources), main, headline, data=data)
    edition.adoption = adoption
    build_edition(edition, read_layers(sources))
    edition.rebuild = partial(_built, identity, ancestors, main, headline, sources)
    return edition
