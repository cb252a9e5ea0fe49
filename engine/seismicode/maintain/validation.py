"""Checking editions: all that stops one from loading, then its cases and what else a maintainer should know."""

from __future__ import annotations

import os
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from ..editions.catalog import Catalog, edition_folders
from ..editions.extensions import extension_flags
from ..editions.model import Edition
from ..editions.signoff import provisions, read_signatures, standing
from ..editions.sources import (
    CHANGES_FOLDER,
    EDITION_FILE,
    EVIDENCE_FILE,
    child,
    files_in,
    includes_frozen_rules,
    is_current,
    is_inside,
    names_in,
)
from ..files.documents import place_of
from ..files.faults import Fault, InputError, Place
from ..language.syntax import walk
from .cases import cases_of, run_case
from .overlaps import case_faults
from .sentences import sentence_faults
from .settings import setting_faults

_FROZEN = (
    "The shared rules that this includes are frozen as release 0.1.0 had them, and get no corrections. To move on, "
    'start again with "seismicode new ID --extends EDITION" (or --copy) and carry over your changes; '
    '"seismicode diff" lists them.'
)


@dataclass
class Validation:
    """With `faults`, the edition cannot be used. `failures` are wrong answers, and `notes` are only advice."""

    edition: str
    folder: Path
    hash: str = ""
    cases: int = 0
    failed: int = 0
    faults: list[Fault] = field(default_factory=list)
    failures: list[Fault] = field(default_factory=list)
    notes: list[Fault] = field(default_factory=list)

    @property
    def status(self) -> str:
        if self.faults:
            return "faulty"
        return "fails" if self.failures else "ok"

    def to_dict(self) -> dict[str, Any]:
        lists = {"faults": self.faults, "failures": self.failures, "notes": self.notes}
        return {
            "edition": self.edition,
            "folder": str(self.folder),
            "status": self.status,
            "hash": self.hash or None,
            "cases": self.cases,
            "cases_failed": self.failed,
            **{
                key: [{**fault.place._asdict(), "text": fault.text} for fault in faults]
                for key, faults in lists.items()
            },
        }


def validate(target: str | None, data: list[str] | None) -> list[Validation]:
    """The editions in the folder `target`, or the edition of that name; with neither, all that there are."""
    rejected: dict[Path, list[Fault]] = {}
    catalog = Catalog(data, rejected)
    ids = list(catalog.entries)
    if target is not None and not os.path.exists(target) and (id := catalog.find(target)):
        ids, rejected = [id], {}
    elif target is not None:
        folders, rejected = [folder.resolve() for folder in edition_folders(Path(target))], {}
        catalog = Catalog([*catalog.data, target], rejected)
        ids = [id for id, entry in catalog.entries.items() if entry.folder.resolve() in folders]
    unnamed = {folder.resolve(): Validation(str(folder), folder, faults=faults) for folder, faults in rejected.items()}
    return [*(_validated(catalog, id) for id in ids), *unnamed.values()]


def _validated(catalog: Catalog, id: str) -> Validation:
    entry = catalog.entries[id]
    validation = Validation(id, entry.folder)
    edition, cases = None, []
    try:
        edition = catalog.load(id)
        validation.hash = edition.hash
        validation.faults += setting_faults(catalog, edition)
        validation.notes += _lapses(catalog, edition)
    except InputError as error:
        validation.faults += error.faults
    try:
        cases = cases_of(catalog, id)
    except InputError as error:
        validation.failures += error.faults
    if edition is None or validation.faults:
        return validation
    validation.failures += case_faults(edition)
    outcomes = [run_case(catalog, id, case) for case in cases]
    validation.cases, validation.failed = len(cases), sum(map(bool, outcomes))
    validation.failures += [fault for faults in outcomes for fault in faults]
    try:
        (validation.failures if entry.shipped else validation.notes).extend(sentence_faults(catalog, id))
    except InputError as error:
        validation.failures += error.faults
    if not entry.shipped:
        validation.notes += [*_unread(edition), *_passed_over(entry.folder)]
    if includes_frozen_rules(entry.about):
        validation.notes.append(Fault(place_of(entry.about, "include"), _FROZEN))
    if not is_current(entry.about) and (path := child(entry.folder, EVIDENCE_FILE)).is_file():
        text = f'This file is read only if {EDITION_FILE} says "format: 2".'
        validation.notes.append(Fault(Place(str(path)), text))
    return validation


def _lapses(catalog: Catalog, edition: Edition) -> Iterator[Fault]:
    found, signatures = provisions(edition), read_signatures(catalog.signoff_files(edition.id))
    unused = extension_flags(edition)
    for name, (*_, last) in signatures.items():
        if name not in found:
            yield Fault(last.place, f"{name} is signed off, but {edition.id} has no such provision. Check its name.")
        elif standing(name, found[name], signatures, unused)[0] == "lapsed":
            yield Fault(last.place, f"The sign-off of {name} has lapsed: it has changed. Review it, and sign again.")


def _unread(edition: Edition) -> Iterator[Fault]:
    """An input or a table of the edition's own that no formula reads changes no result."""
    trees = [expression.tree for rule in edition.rules.values() for expression in rule.expressions()]
    trees += [notice.when.tree for notice in edition.notices.values()]
    read = {getattr(node, key, "") for tree in trees for node in walk(tree) for key in ("id", "name")}
    read |= {name for listing in edition.lists.values() for name in (listing.order_by, listing.rows_of)}
    read |= set(re.findall(r"\w+", str(edition.settings)))  # as for the location that a hazard service is asked about
    inputs = [rule for rule in edition.rules.values() if not rule.parts and rule.key]
    places = {rule.name: rule.place for rule in inputs} | {name: table.place for name, table in edition.tables.items()}
    for name, place in places.items():
        if name not in read and Path(place.file).parent == edition.folder:
            yield Fault(place, f"No formula reads {name}, so it changes no result. Use it in a rule, or remove it.")


def _passed_over(folder: Path) -> Iterator[Fault]:
    """Rule files are read from the edition's own folder only."""
    others = [child(folder, name) for name in ("tests", CHANGES_FOLDER)]
    for inner in (folder / name for name in names_in(folder)):
        if inner not in others and is_inside(inner, folder) and EDITION_FILE not in names_in(inner):
            for path in files_in(inner, ".yaml", ".yml")[:1]:
                yield Fault(Place(str(path)), f"Files in {inner.name} are not read. If they hold rules, move them up.")
