"""The checklist for reading an edition against the printed standard, and signing its items off."""

from __future__ import annotations

import csv
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from ..editions.catalog import Catalog
from ..editions.evidence import EVIDENCE, Citation, entries_for
from ..editions.extensions import extension_flags
from ..editions.model import Edition, NoticeRule, Rule
from ..editions.signoff import (
    COLUMNS,
    Provision,
    Signature,
    fingerprint,
    provisions,
    read_signatures,
    signoff_rows,
    standing,
)
from ..editions.sources import SIGNOFF_FILE, child
from ..editions.tables import Table
from ..files.faults import InputError
from ..files.output import replacing
from ..files.phrases import listed, quoted, suggest
from ..language.domains import fold
from ..writers.grids import Block, Bullets, Heading, inert
from ..writers.terminal.contents import about
from ..writers.terminal.provisions import (
    domain_text,
    notice_text,
    part_text,
    reading_order,
    row_source_lines,
    short_place,
    source_lines,
    table_grid,
    table_notes,
)

EVERYTHING = "all"

_UNCITED = ""  # an input with no clause has nothing to hold against the page, so it comes last
_MEANINGS = {
    "unmarked": "Unmarked: the author gave no evidence mark",
    "recalled": "Recalled: written from memory, with no source to confirm it",
    "assumed": "Assumed: a reading of our own, where the standard is silent",
    "one_source": "One source",
    "two_sources": "Two sources",
    "enacted_law": "Enacted law: seen in a building code",
    "derived": "Derived: statics, or a definition",
    _UNCITED: "Inputs that cite no clause",
}


@dataclass
class Item:
    name: str
    provision: Provision
    status: str
    signature: Signature | None

    @property
    def citations(self) -> list[Citation]:
        provision = self.provision
        if isinstance(provision, Table):
            return [provision.citation_of(record) for record in provision.records] or [provision.citation]
        parts = reading_order(provision) if isinstance(provision, Rule) else []
        return [part.citation for part in parts] or [provision.citation]

    @property
    def evidence(self) -> str:
        """The weakest mark of its parts or rows."""
        return min((cited.evidence for cited in self.citations if cited.ref), key=EVIDENCE.index, default=_UNCITED)

    @property
    def clause(self) -> str:
        return "; ".join(dict.fromkeys(citation.ref for citation in self.citations))

    @property
    def title(self) -> str:
        return about(self.provision)["title"]

    def lines(self) -> list[str]:
        """What to hold against the page; for a table, what its cells do not show."""
        provision = self.provision
        if isinstance(provision, NoticeRule):
            return [notice_text(provision)]
        if isinstance(provision, Rule):
            lines = [
                f"{part_text(provision, part)}  [{part.citation.ref}, {part.citation.evidence}]"
                for part in reading_order(provision)
            ]
            return lines or [domain_text(provision)]
        marks = dict(zip((", ".join(record.key) for record in provision.records), self.citations, strict=False))
        weakest = [key for key, citation in marks.items() if citation.evidence == self.evidence]
        first = [f"Rows marked {self.evidence}: {listed(weakest)}."] if len(weakest) < len(marks) else []
        return first + table_notes(provision)

    def source_lines(self) -> list[str]:
        provision = self.provision
        if isinstance(provision, Table) and (lines := row_source_lines(provision)):
            return lines
        if isinstance(provision, Rule) and provision.parts:
            return source_lines({part.name: part.citation for part in reading_order(provision)})
        return source_lines({self.name: provision.citation})

    def record(self) -> dict[str, str]:
        """A row of the checklist. With checked_by filled in, it is a row of signoff.csv."""
        signed = self.signature if self.status == "signed" else None
        return {
            "provision": self.name, "kind": about(self.provision)["kind"], "title": self.title, "clause": self.clause,
            "evidence": self.evidence, "status": self.status, "checked_by": signed.by if signed else "",
            "date": signed.date if signed else "", "remark": signed.remark if signed else "",
            "content": "\n".join(self.lines()), "file": short_place(self.provision.place),
            "fingerprint": signed.fingerprint if signed else fingerprint(self.provision),
            "sources": "\n".join(self.source_lines()),
        }  # fmt: skip


def checklist(catalog: Catalog, id: str) -> list[Item]:
    """Every table, rule, check and notice, weakest evidence first."""
    signatures = read_signatures(catalog.signoff_files(id))
    found, unused = provisions(catalog.load(id)), extension_flags(catalog.load(id))
    items = [Item(name, each, *standing(name, each, signatures, unused)) for name, each in found.items()]
    return sorted(items, key=lambda item: list(_MEANINGS).index(item.evidence))


def bibliography(edition: Edition, items: list[Item]) -> dict[str, str]:
    citations = [citation for item in items for citation in item.citations]
    return dict(sorted(entries_for(citations, edition.bibliography).items()))


def checklist_blocks(catalog: Catalog, id: str, items: list[Item]) -> Iterator[Block]:
    edition = catalog.load(id)
    counts = {status: sum(item.status == status for item in items) for status in ("signed", "lapsed")}
    yield Heading(f"Checklist for {edition.title} ({id}, hash {edition.hash})")
    yield (
        f"{len(items)} provisions, weakest evidence first: {counts['signed']} signed, {counts['lapsed']} lapsed. The "
        "data that comes with seismicode has not been checked against the printed standard. Read each item against "
        "your copy. The marks that come with it are model-labelled."
    )
    for mark, meaning in _MEANINGS.items():
        if group := [item for item in items if item.evidence == mark]:
            yield Heading(f"{meaning} ({len(group)})")
        for item in group:
            signed = {"signed": f" Signed by {item.signature}.", "lapsed": f" LAPSED: changed since {item.signature}."}
            box = "[x]" if item.status == "signed" else "[ ]"
            clause = f" {item.clause}." if item.clause else ""
            yield f"{box} {item.name}: {item.title}.{clause}{signed.get(item.status, '')}"
            if isinstance(item.provision, Table) and item.provision.records:
                yield table_grid(item.provision)
            yield Bullets(item.lines() + item.source_lines())
    if entries := bibliography(edition, items):
        yield Heading("Sources")
        yield Bullets([f"{key}: {entry}" for key, entry in entries.items()])


def sign(catalog: Catalog, id: str, names: list[str], by: str, date: str) -> tuple[Path, int]:
    """Adds a row for each name to the edition's signoff.csv. Gives that file, and the number of rows added."""
    entry, found = catalog.entries[id], provisions(catalog.load(id))
    if entry.shipped:
        remedy = f'Start one with "seismicode new our-{id} --extends {id}", and sign that.'
        raise InputError(f"A sign-off is kept in an edition of your own, not in the shipped {id}. {remedy}")
    names = list(found) if names == [EVERYTHING] else names
    for name in names:
        if name not in found:
            advice = suggest(name, found) or " Use a name in the checklist."
            raise InputError(f"{id} has no provision {quoted(name)}.{advice}")
    path = child(entry.folder, SIGNOFF_FILE)
    header, rows = list(COLUMNS), []
    if path.exists():
        first, others = signoff_rows(path)
        header, rows = [*first.cells], [row.cells for row in others]
        header += [column for column in COLUMNS if column not in map(fold, first.cells)]
    for name in names:
        cells = dict(zip(COLUMNS, (name, fingerprint(found[name]), by, date), strict=True))
        rows.append([cells.get(fold(column), "") for column in header])
    with replacing(path) as temporary, temporary.open("w", encoding="utf-8-sig", newline="") as file:
        csv.writer(file).writerows([map(inert, row) for row in [header, *rows]])
    return path, len(names)
