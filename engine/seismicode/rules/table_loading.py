"""From a table's declaration, and its CSV file in each layer of an edition, to a Table."""

from __future__ import annotations

import math
from dataclasses import dataclass, field
from typing import NamedTuple

from .arrays import Gap, State
from .axes import build_axis
from .cells import day_count, mangled, number_reader
from .delimited import Row, Sheet, with_decimal_points
from .documents import Mapping, place_of
from .domains import as_list, build_domain, fold, read_flag, read_value
from .errors import Fault, Place, Unreadable, listed, quoted, suggest
from .model import EVIDENCE, Citation, Domain
from .tables import Cell, Record, Table

__all__ = ["SIDE_COLUMNS", "TableBuilder", "find_header", "mangled"]

SIDE_COLUMNS = ("evidence", "sources", "remark", "remove")

_STATES = {"not_applicable": State.NOT_APPLICABLE, "not_permitted": State.NOT_PERMITTED, "refuse": State.REFUSED}


class _Text(NamedTuple):
    text: str
    place: Place
    origin: str


@dataclass
class _Draft:
    key: tuple[str, ...]
    place: Place
    origin: str
    cells: dict[str, _Text] = field(default_factory=dict)


def find_header(sheet: Sheet, column: str) -> int | None:
    """The position of the first row that names `column`. Rows above it are titles."""
    named = [i for i, row in enumerate(sheet.rows[:10]) if column.casefold() in map(str.casefold, row.cells)]
    return next((i for i in named if len(sheet.rows[i].cells) > 1), next(iter(named), None))


class TableBuilder:
    """Takes a table's files, the base edition's first. A later file changes only the cells that it fills."""

    def __init__(self, name: str, spec: Mapping, faults: list[Fault]) -> None:
        self.name, self.spec, self.faults = name, spec, faults
        self.keys = tuple(as_list(spec["rows"]["column"]))
        self.by = spec["rows"].get("by", "key")
        self.fields: dict[str, Mapping] = spec.get("fields", {})
        self.columns: dict[str, Place] = {column: place_of(self.fields, column) for column in self.fields}
        self.drafts: dict[tuple[str, ...], _Draft] = {}

    def fault(self, place: Place, text: str) -> None:
        self.faults.append(Fault(place, text, self.name))

    def add(self, sheet: Sheet, file: str, origin: str) -> None:
        start = find_header(sheet, self.keys[0])
        if start is None:
            self.fault(Place(file, 1), f"There is no header row with the column {self.keys[0]}. Add one.")
            return
        number = with_decimal_points if sheet.separator != "," else str
        header = self.header(Row(sheet.rows[start].place, [number(cell) for cell in sheet.rows[start].cells]))
        seen: dict[tuple[str, ...], Place] = {}
        numeric = [column for column in header if column in self.columns and self.holds_numbers(column)]
        rows = sheet.rows[start + 1 :]
        numbers = (text for row in rows for column, text in zip(header, row.cells, strict=False) if column in numeric)
        read = number_reader(numbers, sheet.separator)
        for row in rows:
            cells = {column: text for column, text in zip(header, row.cells, strict=False) if text}
            key = tuple(cells.pop(column, "") for column in self.keys)
            key = key if self.by == "key" else tuple(map(number, key))
            identity = tuple(fold(text.replace(" ", "") if self.by == "band" else text) for text in key)
            if len(row.cells) > len(header) or "" in cells:
                self.fault(row.place, "This row has a cell with no heading. Quote any cell that holds a comma.")
            elif not all(key):
                self.fault(row.place, f"This row has no {listed(self.keys)}. Fill it in, or delete the row.")
            elif advice := "".join(map(mangled, key)):
                self.fault(row.place, advice)
            elif identity in seen:
                self.fault(
                    row.place, f"The row {quoted(', '.join(key))} is also on line {seen[identity].line}. Keep one."
                )
            elif not self.removes(cells.pop("remove", "no"), identity, row.place):
                draft = self.drafts.setdefault(identity, _Draft(key, row.place, origin))
                for column, text in cells.items():
                    try:
                        text = read(text) if column in numeric and not mangled(text) else text
                    except Unreadable as error:
                        self.fault(row.place, f"Row {', '.join(key)}, column {column}: {error}")
                    draft.cells[column] = _Text(text, row.place, origin)
            seen.setdefault(identity, row.place)

    def cell_spec(self, column: str) -> Mapping:
        spec: Mapping = self.fields.get(column, self.spec.get("cells", Mapping()))
        return spec

    def holds_numbers(self, column: str) -> bool:
        spec = self.cell_spec(column)
        return bool(spec.get("type", "label" if "choices" in spec else "number") == "number")

    def header(self, row: Row) -> list[str]:
        known = {fold(name): name for name in (*self.keys, *self.columns, *SIDE_COLUMNS)}
        if "columns" in self.spec:
            known |= {name.lstrip("<>=≤≥ "): name for name in self.columns}
        header: list[str] = []
        for text in row.cells:
            column = text if text in self.columns else known.get(fold(text), text)
            if column and column in header:
                self.fault(row.place, f"The column {quoted(text)} is repeated. Keep one.")
            elif column and column not in known.values():
                if "columns" in self.spec and not mangled(text):
                    self.columns[column] = row.place
                else:
                    advice = suggest(text, known.values()) or f" Its columns are {', '.join(known.values())}."
                    self.fault(row.place, mangled(text) or f"The table has no column {quoted(text)}.{advice}")
            header.append(column)
        return header

    def removes(self, mark: str, identity: tuple[str, ...], place: Place) -> bool:
        try:
            if not read_flag(mark):
                return False
            if self.drafts.pop(identity, None) is None:
                self.fault(place, "There is no such row to remove. Check its spelling.")
        except Unreadable as error:
            self.fault(place, f"remove: {error}")
        return True

    def markers(self, ref: str) -> dict[str, tuple[float | Gap, bool]]:
        markers: dict[str, tuple[float | Gap, bool]] = {}
        for text, spec in self.spec.get("markers", {}).items():
            gaps = [Gap(state, spec[word], ref) for word, state in _STATES.items() if word in spec]
            markers[text.casefold()] = (gaps[0] if gaps else math.inf), spec.get("hold", False)
        return markers

    def advice(self, text: str) -> str:
        """For a faulty cell with no digit: the markers that it may have been meant as."""
        markers = self.spec.get("markers", {})
        if markers and not any(map(str.isdigit, text)) and not mangled(text):
            return f" A cell may also be {listed(markers, 'or')}."
        return day_count(text)

    def record(self, draft: _Draft, domains: dict[str, Domain], markers: dict[str, tuple[float | Gap, bool]]) -> Record:
        cells, empty = {}, []
        for column, domain in domains.items():
            text, place, origin = draft.cells.get(column, _Text("", draft.place, draft.origin))
            try:
                if not text and domain.kind not in ("set", "text"):
                    empty.append(column)
                elif advice := mangled(text):
                    raise Unreadable(advice)
                elif text.casefold() in markers and domain.kind != "text":
                    cells[column] = Cell(text, markers[text.casefold()][0], place, origin)
                else:
                    cells[column] = Cell(text, read_value(text, domain, "us"), place, origin)
            except Unreadable as error:
                self.fault(place, f"Row {', '.join(draft.key)}, column {column}: {error}{self.advice(text)}")
        if empty:
            near = suggest(
                draft.key[0], [other.key[0] for other in self.drafts.values() if other.origin != draft.origin]
            )
            self.fault(draft.place, f"The row {quoted(', '.join(draft.key))} lacks {listed(empty)}. Fill it in.{near}")
        evidence, place, _ = draft.cells.get("evidence", _Text("", draft.place, ""))
        if evidence and fold(evidence) not in EVIDENCE:
            self.fault(place, f"The evidence {quoted(evidence)} is not one of {', '.join(EVIDENCE)}.")
        return Record(draft.key, cells, fold(evidence), draft.place, draft.origin)

    def build(self, topic: str, citation: Citation, origin: str) -> Table | None:
        """The table, or None if it has faults."""
        before, place = len(self.faults), self.spec.place
        if not (self.drafts or "provider" in self.spec) or not self.columns:
            if not any(fault.name == self.name for fault in self.faults):
                text = f"The table {self.name} has no rows or no columns. Put them in tables/{self.name}.csv."
                self.fault(place, text)
            return None
        domains = {name: build_domain(self.cell_spec(name)) for name in self.columns}
        drafts, markers = list(self.drafts.values()), self.markers(citation.ref)
        unit = self.spec["rows"].get("unit", "")
        rows = build_axis(self.by, unit, [d.key for d in drafts], [d.place for d in drafts], self.faults)
        columns = None
        if (across := self.spec.get("columns")) is not None:
            headings: list[tuple[str, ...]] = [(name,) for name in self.columns]
            places = list(self.columns.values())
            columns = build_axis(across.get("by", "key"), across.get("unit", ""), headings, places, self.faults)
        records = [self.record(draft, domains, markers) for draft in drafts]
        interpolated = [axis for axis in (rows, columns) if axis and axis.by == "interpolation"]
        if len(interpolated) > 1 or (interpolated and any(domain.kind != "number" for domain in domains.values())):
            self.fault(place, "A table can interpolate only numbers, and only along its rows or its columns.")
        if (self.fields and columns) or (len(self.keys) > 1 and self.by != "key"):
            self.fault(place, "A table has fields or columns, not both; and only keys can span several columns.")
        if len(self.faults) > before:
            return None
        held = frozenset(gap for gap, hold in markers.values() if hold and isinstance(gap, Gap))
        title = self.spec.get("title", self.name)
        parts = (self.name, title, topic, citation, place, origin, self.keys, rows, columns, domains, records, held)
        return self.provided(Table(*parts)) if "provider" in self.spec else Table(*parts)

    def provided(self, table: Table) -> Table | None:
        from .provided_tables import ProvidedTable, check_column

        before, provider = len(self.faults), self.spec["provider"]
        if self.by != "key" or len(self.keys) > 1 or not self.fields:
            self.fault(table.place, "A table with a provider needs fields, and one column of keys.")
        for column in self.fields:
            try:
                check_column(provider, column, table.domains[column])
            except Unreadable as error:
                self.fault(self.columns[column], str(error))
        return ProvidedTable(**vars(table), provider=provider) if len(self.faults) == before else None
