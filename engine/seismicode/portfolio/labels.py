"""An inventory's own labels, such as its structure types, put into ours by the user's list."""

from __future__ import annotations

import os
from collections.abc import Mapping
from itertools import islice
from pathlib import Path
from typing import NamedTuple

from ..files.delimited import Row, Sheet
from ..files.faults import Fault, InputError, Place, Unreadable
from ..files.phrases import listed, quoted, visible
from ..files.text import MOST_BYTES, read_bytes
from ..readers.sheets.cells import Cell, cell_at, column_letters, is_empty, some_of
from ..readers.sheets.layout import split_heading, text_sheet
from ..readers.sheets.reading import squashed
from ..readers.sheets.xlsx import is_workbook, open_workbook

MOST_LABELS = 50_000


def folded(label: object) -> str:
    """Letter case and spacing do not count, and neither does the .0 that pandas puts on a whole number."""
    if isinstance(label, float) and label.is_integer():
        label = int(label)
    return " ".join(visible(str(label)).casefold().split())


class Entry(NamedTuple):
    theirs: str
    ours: str
    place: Place


class Translation(NamedTuple):
    """`source` is what messages call it."""

    source: str
    entries: tuple[Entry, ...]
    warnings: tuple[str, ...] = ()


class Translator:
    """`lacking` gathers the labels that it was asked for in vain."""

    def __init__(self, translation: Translation) -> None:
        self.source = translation.source
        self.entries = {folded(entry.theirs): entry for entry in translation.entries if entry.theirs and entry.ours}
        self.ours = {folded(entry.ours) for entry in translation.entries}
        self.lacking: set[str] = set()

    def entry(self, cell: object) -> Entry | None:
        """None for an empty cell. A label is never passed on as it is, since it could mean something else to us."""
        if entry := self.entries.get(folded(cell)):
            return entry
        if is_empty(str(cell)):
            return None
        if len(self.lacking) < MOST_LABELS:
            self.lacking.add(quoted(cell))
        remedy = "Your label goes first, and ours second." if folded(cell) in self.ours else "Add it, with ours."
        raise Unreadable(f"{quoted(cell)} has no translation in {self.source}. {remedy}")

    def warning(self) -> str:
        return f"{self.source} has no translation for {some_of(sorted(self.lacking))}." if self.lacking else ""


def translation_of(source: object, heading: str) -> Translation:
    """From a mapping, or from the file at a path. `heading` is ours, and may head our labels in the file."""
    if isinstance(source, Mapping):
        name = f"the labels for {heading}"
        pairs = [(theirs, "" if ours is None else str(ours).strip()) for theirs, ours in source.items()]
        translation = Translation(name, tuple(Entry(folded(theirs), ours, Place()) for theirs, ours in pairs))
    elif isinstance(source, str | os.PathLike):
        translation = _from_file(Path(source), heading)
    else:
        raise InputError(f"The labels for {heading} must be a dict or a file's path, not a {type(source).__name__}.")
    first: dict[str, Entry] = {}
    faults = []
    for entry in translation.entries:
        earlier = first.setdefault(folded(entry.theirs), entry) if entry.theirs and entry.ours else entry
        if folded(earlier.ours) != folded(entry.ours):
            both = f"{quoted(earlier.ours)} and {quoted(entry.ours)}"
            faults.append(Fault(entry.place, f"{quoted(entry.theirs)} is translated as both {both}. Keep one."))
    if faults:
        raise InputError(faults)
    return translation


def _sheet(path: Path) -> Sheet:
    content = read_bytes(path)
    if not is_workbook(content):
        return text_sheet(content, str(path))
    with open_workbook(content, str(path), 20 * MOST_BYTES) as workbook:
        sheets = [Sheet(list(islice(rows, MOST_LABELS)), "", name) for name, (rows, _) in workbook.items()]
    sheets = [sheet for sheet in sheets if sheet.rows]
    if len(sheets) > 1:
        names = listed(quoted(sheet.name) for sheet in sheets)
        raise InputError(f"The workbook has the sheets {names}. Save the labels alone.", Place(str(path)))
    return sheets[0] if sheets else Sheet([], "")


def _from_file(path: Path, heading: str) -> Translation:
    """A header is optional. Unless it bears our name it is taken for one more label, which no row will have."""
    rows = _sheet(path).rows
    filled = sorted({column for row in rows for column, cell in enumerate(row.cells) if cell})
    if len(filled) < 2:
        raise InputError("A labels file has two columns: your label, then ours. Add what is lacking.", Place(str(path)))
    theirs, ours = filled[:2]
    unit, name = "", _name_in(heading)
    for position, row in enumerate(rows[:20]):
        own = [column for column, cell in enumerate(row.cells) if cell]
        named = [column for column in own[1:] if _name_in(row.cells[column]) == name]
        if named:
            exact = [column for column in named if squashed(row.cells[column]) == squashed(heading)]
            general = [column for column in named if "@" not in row.cells[column]]
            theirs, ours, rows = own[0], (exact or general or named)[0], rows[position + 1 :]
            unit = split_heading(row.cells[ours], lambda name: False).unit
            break
    else:
        if len(filled) > 2:  # a description in the second could pass for one of our labels
            text = f"There are more than two columns. Head the one with our labels {quoted(heading)}, or keep two."
            raise InputError(text, Place(str(path)))
    if unit:
        rows = [_with_unit(row, ours, unit) for row in rows]
    return Translation(
        str(path),
        tuple(Entry(str(cell_at(row, theirs)), str(cell_at(row, ours)), row.place) for row in rows),
        tuple(f"{path}: {text}" for text in _doubts(rows, theirs, ours)),
    )


def _name_in(heading: str) -> str:
    return squashed(split_heading(heading, lambda name: False).name.partition("@")[0])


def _with_unit(row: Row, column: int, unit: str) -> Row:
    cells = [f"{cell} {unit}" if at == column and cell[-1:].isdigit() else cell for at, cell in enumerate(row.cells)]
    return row._replace(cells=cells)


def _doubts(rows: list[Row], theirs: int, ours: int) -> list[str]:
    doubts = []
    others = {column for row in rows for column, cell in enumerate(row.cells) if cell} - {theirs, ours}
    if others:
        doubts.append(f"Only the columns {column_letters(theirs)} and {column_letters(ours)} are read.")
    if bare := [str(row.place.line) for row in rows if cell_at(row, ours) and not cell_at(row, theirs)]:
        doubts.append(f"Rows that have no label of yours are not read ({some_of(bare)}). Fill in each row's own.")
    marked = [
        str(row.place.line)
        for row in rows
        if any(isinstance(cell, Cell) and (cell.hidden_row or cell.struck) for cell in row.cells)
    ]
    if marked:
        doubts.append(f"Rows that are hidden or struck through are read ({some_of(marked)}). Delete any that are void.")
    return doubts
