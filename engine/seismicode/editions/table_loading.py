"""From a table's declaration, and the rows that its files hold, to a Table."""

from __future__ import annotations

import math

from ..files.documents import Mapping
from ..files.excel import day_count, mangled
from ..files.faults import Fault, Unreadable
from ..files.phrases import listed, quoted, suggest
from ..language.arrays import STATE_OF, Gap
from ..language.domains import Domain, build_domain, fold, read_value
from ..language.units import AS_DECLARED
from .axes import build_axis
from .evidence import EVIDENCE, Citation, split_sources
from .provided_tables import ProvidedTable, check_column
from .table_files import RowDraft, TableFiles, Text
from .tables import Cell, Record, Table

_Markers = dict[str, tuple[float | Gap, bool]]


class TableBuilder(TableFiles):
    def __init__(self, name: str, spec: Mapping, faults: list[Fault]) -> None:
        super().__init__(name, spec, faults)
        self.values: dict[tuple[str, str], float | bool | str | Gap] = {}  # by column and text; most cells repeat
        self.sources: dict[tuple[str, ...], Text] = {}  # the cell that names each row's sources

    def markers(self, ref: str) -> _Markers:
        markers: _Markers = {}
        for text, spec in self.spec.get("markers", {}).items():
            gaps = [Gap(state, spec[word], ref) for word, state in STATE_OF.items() if word in spec]
            markers[text.casefold()] = (gaps[0] if gaps else math.inf), spec.get("hold", False)
        return markers

    def advice(self, text: str) -> str:
        """For a faulty cell with no digit: the markers that it may have been meant as."""
        markers = self.spec.get("markers", {})
        if markers and not any(map(str.isdigit, text)) and not mangled(text):
            return f" A cell may also be {listed(markers, 'or')}."
        return day_count(text)

    def value(self, text: str, domain: Domain, markers: _Markers) -> float | bool | str | Gap:
        if advice := mangled(text):
            raise Unreadable(advice)
        if text.casefold() in markers and domain.kind != "text":
            return markers[text.casefold()][0]
        return read_value(text, domain, AS_DECLARED)

    def record(self, draft: RowDraft, domains: dict[str, Domain], markers: _Markers) -> Record:
        cells, empty, blank = {}, [], Text("", draft.place, draft.origin)
        for column, domain in domains.items():
            text, place, origin, ref = draft.cells.get(column, blank)
            if not text and domain.kind not in ("set", "text"):
                empty.append(column)
                continue
            try:
                if (column, text) not in self.values:
                    self.values[column, text] = self.value(text, domain, markers)
                cells[column] = Cell(text, self.values[column, text], place, origin, ref)
            except Unreadable as error:
                self.fault(place, f"Row {', '.join(draft.key)}, column {column}: {error}{self.advice(text)}")
        if empty:
            near = suggest(
                draft.key[0], [other.key[0] for other in self.drafts.values() if other.origin != draft.origin]
            )
            self.fault(draft.place, f"The row {quoted(', '.join(draft.key))} lacks {listed(empty)}. Fill it in.{near}")
        evidence, place, *_ = draft.cells.get("evidence", blank)
        if evidence and fold(evidence) not in EVIDENCE:
            self.fault(place, f"The evidence {quoted(evidence)} is not one of {', '.join(EVIDENCE)}.")
        sources = self.sources[draft.key] = draft.cells.get("sources", blank)
        return Record(draft.key, cells, fold(evidence), draft.place, draft.origin, split_sources(sources.text))

    def build(self, topic: str, citation: Citation, origin: str) -> Table | None:
        """The table, or None if it has faults."""
        before, place = len(self.faults), self.spec.place
        if not (self.drafts or "provider" in self.spec) or not self.columns:
            if not any(fault.subject == self.name for fault in self.faults):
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
        if interpolated and any(domain.kind != "number" for domain in domains.values()):
            self.fault(place, "A table can interpolate only numbers. Move its other columns to a table of their own.")
        if len(interpolated) == 2 and any(value == math.inf for value, _ in markers.values()):
            self.fault(place, "A table that interpolates on two axes cannot have unlimited cells. Write numbers.")
        if self.fields and columns:
            self.fault(place, "A table has fields or columns, not both. Remove one.")
        if len(self.faults) > before:
            return None
        held = frozenset(gap for gap, hold in markers.values() if hold and isinstance(gap, Gap))
        title = self.spec.get("title", self.name)
        parts = (self.name, title, topic, citation, place, origin, self.keys, rows, columns, domains, records, held)
        return self.provided(Table(*parts)) if "provider" in self.spec else Table(*parts)

    def provided(self, table: Table) -> Table | None:
        before, provider = len(self.faults), self.spec["provider"]
        if self.by != "key" or len(self.keys) > 1 or not self.fields:
            self.fault(table.place, "A table with a provider needs fields, and one column of keys.")
        for column in self.fields:
            try:
                check_column(provider, column, table.domains[column])
            except Unreadable as error:
                self.fault(self.columns[column], str(error))
        return ProvidedTable(**vars(table), provider=provider) if len(self.faults) == before else None
