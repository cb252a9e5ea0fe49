"""Merging a table's CSV files, one from each layer of an edition, into rows of text."""

from __future__ import annotations

from collections.abc import Hashable
from contextlib import suppress
from dataclasses import dataclass, field
from typing import NamedTuple

from ..files.delimited import Row, Sheet, with_decimal_points
from ..files.documents import Mapping, place_of
from ..files.excel import mangled, number_reader
from ..files.faults import Fault, Place, Unreadable
from ..files.phrases import listed, quoted, suggest
from ..language.domains import as_list, fold, read_flag
from .axes import parse_band, parse_point

SIDE_COLUMNS = ("ref", "evidence", "sources", "remark", "remove")


class Text(NamedTuple):
    text: str
    place: Place
    origin: str
    ref: str = ""


@dataclass
class RowDraft:
    key: tuple[str, ...]
    place: Place
    origin: str
    cells: dict[str, Text] = field(default_factory=dict)


def find_header(sheet: Sheet, column: str) -> int | None:
    """The position of the first row that names `column`. Rows above it are titles."""
    named = [i for i, row in enumerate(sheet.rows[:10]) if column.casefold() in map(str.casefold, row.cells)]
    return next((i for i in named if len(sheet.rows[i].cells) > 1), next(iter(named), None))


def _identity(heading: str, axis: Mapping) -> Hashable:
    """Points and bands match by value, since Excel saves 1.0 as 1."""
    with suppress(Unreadable):
        if axis.get("by", "key") != "key":
            return (parse_band if axis["by"] == "band" else parse_point)(heading, axis.get("unit", ""))
    return fold(heading)


def _in_order(headings: list[str], axis: Mapping) -> list[int]:
    """The positions of an interpolation's points, in the direction that the first two set."""
    positions = list(range(len(headings)))
    with suppress(Unreadable):
        if axis.get("by") == "interpolation" and len(headings) > 2:
            points = [parse_point(heading, axis.get("unit", "")) for heading in headings]
            return sorted(positions, key=points.__getitem__, reverse=points[0] > points[1])
    return positions


class TableFiles:
    """Takes a table's files, the base edition's first. A later file changes only the cells that it fills."""

    def __init__(self, name: str, spec: Mapping, faults: list[Fault]) -> None:
        self.name, self.spec, self.faults = name, spec, faults
        self.keys = tuple(as_list(spec["rows"]["column"]))
        self.by = spec["rows"].get("by", "key")
        self.fields: dict[str, Mapping] = spec.get("fields", {})
        self.columns: dict[str, Place] = {column: place_of(self.fields, column) for column in self.fields}
        self.drafts: dict[tuple[Hashable, ...], RowDraft] = {}

    def fault(self, place: Place, text: str) -> None:
        self.faults.append(Fault(place, text, self.name))

    def cell_spec(self, column: str) -> Mapping:
        spec: Mapping = self.fields.get(column, self.spec.get("cells", Mapping()))
        return spec

    def holds_numbers(self, column: str) -> bool:
        spec = self.cell_spec(column)
        return bool(spec.get("type", "label" if "choices" in spec else "number") == "number")

    def add(self, sheet: Sheet, file: str, origin: str) -> None:
        start = find_header(sheet, self.keys[0])
        if start is None:
            self.fault(Place(file, 1), f"There is no header row with the column {self.keys[0]}. Add one.")
            return
        later, rows = bool(self.drafts), sheet.rows[start + 1 :]
        number = with_decimal_points if sheet.separator != "," else str
        header = self.header(Row(sheet.rows[start].place, [number(cell) for cell in sheet.rows[start].cells]))
        numeric = {column for column in header if column in self.columns and self.holds_numbers(column)}
        numbers = (text for row in rows for column, text in zip(header, row.cells, strict=False) if column in numeric)
        read = number_reader(numbers, sheet.separator)
        seen: dict[tuple[Hashable, ...], Place] = {}
        for row in rows:
            cells = {column: text for column, text in zip(header, row.cells, strict=False) if text}
            key = tuple(" ".join(cells.pop(column, "").split()) for column in self.keys)
            key = key if self.by == "key" else (*key[:-1], number(key[-1]))
            identity = (*map(fold, key[:-1]), _identity(key[-1], self.spec["rows"]))
            if len(row.cells) > len(header) or "" in cells:
                self.fault(row.place, "This row has a cell with no heading. Quote any cell that holds a comma.")
            elif empty := [column for column, text in zip(self.keys, key, strict=True) if not text]:
                self.fault(row.place, f"This row has no {listed(empty)}. Fill it in, or delete the row.")
            elif advice := "".join(map(mangled, key)):
                self.fault(row.place, advice)
            elif identity in seen:
                text = f"The row {quoted(', '.join(key))} is also on line {seen[identity].line}. Keep one."
                self.fault(row.place, text)
            elif not self.removes(cells.pop("remove", "no"), identity, row.place):
                for column, text in cells.items():
                    try:
                        if column in numeric and sheet.separator != ",":
                            cells[column] = read(text)
                    except Unreadable as error:
                        self.fault(row.place, f"Row {', '.join(key)}, column {column}: {error}")
                draft = self.drafts.setdefault(identity, RowDraft(key, row.place, origin))
                for column, text in (self.changes(draft, cells) if later else cells).items():
                    draft.cells[column] = Text(
                        text, row.place, origin, "" if "ref" in self.columns else cells.get("ref", "")
                    )
            seen.setdefault(identity, row.place)
        if later:
            self.put_in_order()

    def changes(self, draft: RowDraft, cells: dict[str, str]) -> dict[str, str]:
        """The cells that differ from those inherited. New values do not take on the evidence for the old."""

        def same(column: str, text: str) -> bool:
            earlier = draft.cells[column].text if column in draft.cells else ""
            with suppress(ValueError):
                if column in self.columns and self.holds_numbers(column):
                    return float(text) == float(earlier)
            return text == earlier

        changed = {column: text for column, text in cells.items() if not same(column, text)}
        recalled = "evidence" in draft.cells and fold(draft.cells["evidence"].text) == "recalled"
        if "evidence" not in cells and not recalled and not changed.keys().isdisjoint(self.columns):
            changed["evidence"] = "unmarked"
        if changed.keys() - {"remark"}:
            changed["sources"] = cells.get("sources", "")
        return changed

    def put_in_order(self) -> None:
        """A later file may add a point of an interpolation between two others."""
        if self.by == "interpolation":
            groups: dict[tuple[Hashable, ...], list[tuple[tuple[Hashable, ...], RowDraft]]] = {}
            for identity, draft in self.drafts.items():
                groups.setdefault(identity[:-1], []).append((identity, draft))
            self.drafts = {}
            for rows in groups.values():
                for _, draft in rows:  # a new point may have its keys in another letter case
                    draft.key = (*rows[0][1].key[:-1], draft.key[-1])
                self.drafts.update(rows[i] for i in _in_order([draft.key[-1] for _, draft in rows], self.spec["rows"]))
        columns = list(self.columns.items())
        self.columns = dict(columns[i] for i in _in_order(list(self.columns), self.spec.get("columns", Mapping())))

    def header(self, row: Row) -> list[str]:
        across = self.spec.get("columns", Mapping())
        names = (*self.keys, *self.columns, *SIDE_COLUMNS)
        known = {_identity(name, across): name for name in names}
        header: list[str] = []
        for text in row.cells:
            column = text if text in self.columns else known.get(_identity(text, across), text)
            if column and column in header:
                self.fault(row.place, f"The column {quoted(text)} is repeated. Keep one.")
            elif column and column not in names:
                if "columns" in self.spec and not mangled(text):
                    self.columns[column] = row.place
                else:
                    advice = suggest(text, names) or f" Its columns are {', '.join(names)}."
                    advice += "" if "fields" in self.spec else ' For a grid, declare "columns: {by: key}".'
                    self.fault(row.place, mangled(text) or f"The table has no column {quoted(text)}.{advice}")
            header.append(column)
        return header

    def removes(self, mark: str, identity: tuple[Hashable, ...], place: Place) -> bool:
        try:
            if not read_flag(mark):
                return False
            if self.drafts.pop(identity, None) is None:
                self.fault(place, "There is no such row to remove. Check its spelling.")
        except Unreadable as error:
            self.fault(place, f"remove: {error}")
        return True
