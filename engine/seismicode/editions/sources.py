"""The files that make up an edition, and its content hash."""

from __future__ import annotations

import hashlib
import os
import re
from collections.abc import Iterable
from functools import lru_cache
from pathlib import Path
from typing import NamedTuple

from ..files.delimited import Row, Sheet, parse_sheet, with_decimal_points
from ..files.documents import Mapping, place_of
from ..files.faults import EditionError, Fault, InputError, Place
from ..files.resources import CODE_DATA
from ..files.text import read_text

EDITION_FILE = "edition.yaml"
CLAUSES_FILE = "clauses.csv"
EVIDENCE_FILE = "evidence.csv"
CITATION_FILES = (CLAUSES_FILE, EVIDENCE_FILE)
SIGNOFF_FILE = "signoff.csv"  # not a source: signing changes no result, and no hash
CHANGES_FOLDER = "changes"  # nor is this: it tells of the rules, and is read only when editions are compared
FORMAT = "2"
FROZEN = CODE_DATA / "format-1"
MOST_FILES = 200
MOST_BYTES = 1_000_000
MOST_TEXT = 3_000_000  # characters, in all the files of one folder

_POINTED = re.compile(r"\t[-+]?\d+\.\d+(?=\t)")
_TRAILING_ZEROS = re.compile(r"(?<=\t)([-+]?\d+)(?:\.0*|(\.\d*[1-9])0+)(?=\t)")


class Source(NamedTuple):
    origin: str  # the id of the edition that owns or includes the file
    folder: str  # the included folder, or "" for the edition's own
    name: str  # its path within that folder
    file: str
    text: str

    @property
    def schema(self) -> str:
        """The schema that it must meet. A CSV file has none."""
        if self.name.lower().endswith(".csv"):
            return ""
        return "edition" if self.name == EDITION_FILE else "rules"


def is_inside(path: Path, folder: Path) -> bool:
    """Whether a path, with its links followed, stays within a folder."""
    return Path(os.path.realpath(path)).is_relative_to(os.path.realpath(folder))


def read_inside(path: Path, folder: Path) -> str:
    """The text of one of an edition's files. A link that leads out of the edition is refused."""
    if path.parts[: len(CODE_DATA.parts)] != CODE_DATA.parts and not is_inside(path, folder):
        raise EditionError("This is a link out of the edition's folder. Put the file itself here.", Place(str(path)))
    try:
        return read_text(path, MOST_BYTES)
    except InputError as error:
        raise EditionError(error.faults) from None


def names_in(folder: Path) -> list[str]:
    """In the same order on every system, and without hidden files and the lock files that editors leave."""
    try:
        return sorted(name for name in os.listdir(folder) if not name.startswith((".", "~$")))
    except (FileNotFoundError, NotADirectoryError):
        return []
    except OSError as error:
        text = f"The folder cannot be read ({error.strerror}). Check that you may open it."
        raise EditionError(text, Place(str(folder))) from None


def child(folder: Path, name: str) -> Path:
    """A file or folder of a fixed name, in whichever letter case it has; Windows does not tell them apart."""
    return folder / next((found for found in names_in(folder)[::-1] if found.lower() == name), name)


def files_in(folder: Path, *suffixes: str) -> list[Path]:
    kept = [folder / name for name in names_in(folder) if name.lower().endswith(suffixes)]
    if len(kept) > MOST_FILES:
        raise EditionError(f"An edition's folder may hold at most {MOST_FILES} files. Merge some.", Place(str(folder)))
    return kept


def is_current(about: Mapping) -> bool:
    """Whether an edition.yaml states the current format. One that states none is read as the first release read it."""
    return about.get("format") == FORMAT


def includes_frozen_rules(about: Mapping) -> bool:
    return bool(about.get("include")) and not is_current(about)


def included_folders(about: Mapping) -> dict[str, Path]:
    root = FROZEN if includes_frozen_rules(about) else CODE_DATA
    folders = {name: root / name for name in about.get("include", ())}
    for name, folder in folders.items():
        if not folder.is_dir():
            remedy = 'Add "format: 2".' if (CODE_DATA / name).is_dir() else "Check it."
            raise EditionError(f"There is no shipped folder {name} to include. {remedy}", place_of(about, "include"))
    return folders


def _read_folder(folder: Path, current: bool = True) -> list[Source]:
    sources, size = [], 0
    names = CITATION_FILES if current else (CLAUSES_FILE,)
    citations = [path for path in files_in(folder, ".csv") if path.name.lower() in names]
    for path in files_in(folder, ".yaml", ".yml") + files_in(child(folder, "tables"), ".csv") + citations:
        name = path.name if path.parent == folder else f"tables/{path.name}"
        sources.append(Source("", "", name, str(path), read_inside(path, folder)))
        if (size := size + len(sources[-1].text)) > MOST_TEXT:
            text = f"An edition's files may hold at most {MOST_TEXT / 1e6:g} MB in all. Shorten them."
            raise EditionError(text, Place(str(folder)))
    return sources


def sources_of(id: str, own: Path, about: Mapping, shared: dict[Path, list[Source]]) -> list[Source]:
    """An edition's files in the order that they apply: those of the folders that it includes, then its own.

    `shared` keeps the included folders that have been read.
    """
    folders = included_folders(about)
    shared |= {folder: _read_folder(folder) for folder in folders.values() if folder not in shared}
    read = {label: shared[folder] for label, folder in folders.items()} | {"": _read_folder(own, is_current(about))}
    return [source._replace(origin=id, folder=label) for label, sources in read.items() for source in sources]


def misplaced(folder: Path, tables: Iterable[str]) -> list[Fault]:
    """Files that were meant to change a table, and that would be passed over in silence."""
    names, inner = {name.casefold() for name in tables}, child(folder, "tables")
    read = {path.stem.casefold() for path in files_in(inner, ".csv")}
    return [
        Fault(
            Place(str(holder / name)), f"This file is not read. Save the table as tables/{stem}.csv, or move it away."
        )
        for holder in (folder, inner)
        for name in names_in(holder)
        if (stem := name.split(".")[0]).casefold() in names - read
        and name.lower().endswith((".csv", ".tsv", ".txt", ".xlsx", ".xls", ".ods"))
    ]


@lru_cache(maxsize=512)
def sheet_of(text: str, file: str) -> Sheet:
    """With single plain spaces inside each cell."""
    sheet = parse_sheet(text, file)
    return sheet._replace(rows=[Row(place, [" ".join(cell.split()) for cell in cells]) for place, cells in sheet.rows])


def _content(source: Source) -> str:
    """A file's text; for a table, with its numbers in one form, whichever a spreadsheet saved."""
    if not source.name.lower().endswith(".csv"):
        return source.text.strip()
    try:
        sheet = sheet_of(source.text, source.file)
    except InputError:  # reported with the edition's other faults
        return source.text
    text = "\n".join("\t".join(["", *row.cells, ""]) for row in sheet.rows)
    if not source.name.startswith("tables/"):
        return text
    if sheet.separator != "," and not _POINTED.search(text):
        text = with_decimal_points(text)
    return _TRAILING_ZEROS.sub(lambda number: number[1] + (number[2] or ""), text)


def content_hash(sources: Iterable[Source]) -> str:
    """Independent of line ends, encodings, a CSV's separator and number format, and where the folder is."""
    digest = hashlib.sha256()
    for source in sources:
        digest.update(f"{source.folder}/{source.name}\0{_content(source)}\0".encode(errors="replace"))
    return digest.hexdigest()[:16]
