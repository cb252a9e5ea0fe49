"""The files that make up an edition, and its content hash."""

from __future__ import annotations

import hashlib
from collections.abc import Iterable
from functools import lru_cache
from pathlib import Path
from typing import NamedTuple

from .delimited import Sheet, parse_sheet, with_decimal_points
from .documents import Mapping, place_of
from .errors import EditionError, InputError, Place
from .resources import CODE_DATA
from .textfiles import read_text

EDITION_FILE = "edition.yaml"
CLAUSES_FILE = "clauses.csv"
MOST_FILES = 200
MOST_BYTES = 1_000_000


class Source(NamedTuple):
    origin: str  # the id of the edition that owns or includes the file
    folder: str  # the included folder, or "" for the edition's own
    name: str  # its path within that folder
    file: str
    text: str


def read_inside(path: Path, folder: Path) -> str:
    """The text of one of an edition's files. A link that leads out of the edition is refused."""
    if (path.is_symlink() or path.parent.is_symlink()) and not path.resolve().is_relative_to(folder.resolve()):
        raise EditionError("This is a link out of the edition's folder. Put the file itself here.", Place(str(path)))
    try:
        return read_text(path, MOST_BYTES)
    except InputError as error:
        raise EditionError(error.faults) from None


def files_in(folder: Path, *suffixes: str) -> list[Path]:
    """In the same order on every system, and without the lock files that editors leave."""
    found = folder.iterdir() if folder.is_dir() else ()
    kept = [path for path in found if path.suffix.lower() in suffixes and not path.name.startswith((".", "~$"))]
    if len(kept) > MOST_FILES:
        raise EditionError(f"An edition's folder may hold at most {MOST_FILES} files. Merge some.", Place(str(folder)))
    return sorted(kept, key=lambda path: path.name)


def included_folders(about: Mapping) -> dict[str, Path]:
    folders = {name: CODE_DATA / name for name in about.get("include", ())}
    for name, folder in folders.items():
        if not folder.is_dir():
            raise EditionError(f"There is no shipped folder {name} to include. Check it.", place_of(about, "include"))
    return folders


def sources_of(id: str, own: Path, about: Mapping) -> list[Source]:
    """An edition's files in the order that they apply: those of the folders that it includes, then its own."""
    sources = []
    for label, folder in {**included_folders(about), "": own}.items():
        clauses = [path for path in files_in(folder, ".csv") if path.name.lower() == CLAUSES_FILE]
        for path in files_in(folder, ".yaml", ".yml") + files_in(folder / "tables", ".csv") + clauses:
            name = path.name if path.parent == folder else f"tables/{path.name}"
            sources.append(Source(id, label, name, str(path), read_inside(path, folder)))
    return sources


@lru_cache(maxsize=512)
def sheet_of(text: str, file: str) -> Sheet:
    return parse_sheet(text, file)


def content_hash(sources: Iterable[Source]) -> str:
    """Independent of line ends, encodings, a CSV's separator and where the folder is."""
    digest = hashlib.sha256()
    for source in sources:
        text = source.text.strip()
        if source.name.lower().endswith(".csv"):
            rows = sheet_of(source.text, source.file).rows
            text = with_decimal_points("\n".join("\t".join(row.cells) for row in rows))
        digest.update(f"{source.folder}/{source.name}\0{text}\0".encode())
    return digest.hexdigest()[:16]
