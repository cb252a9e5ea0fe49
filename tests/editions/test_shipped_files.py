"""What the shipped rule files promise their reader."""

import csv
from pathlib import Path

import pytest

from seismicode.editions.catalog import Catalog
from seismicode.editions.drafts import OTHER_SECTIONS, VALUE_SECTIONS
from seismicode.editions.evidence import shipped_bibliography, source_key
from seismicode.editions.finding import all_provisions, citations_of
from seismicode.editions.signoff import REWORDED
from seismicode.files.resources import CODE_DATA
from seismicode.files.schema import checked_document
from seismicode.language.printing import with_units
from seismicode.maintain.copying import CHANGED_IN

SHIPPED = Catalog([])


def definitions(source):
    if not source.schema:
        return
    document, _ = checked_document(source.text, source.file, source.schema)
    for section in document.keys() & {*VALUE_SECTIONS, *OTHER_SECTIONS}:
        space = section if section in ("notices", "curves") else "values"
        yield from (((space, name), place) for name, place in document[section].places.items())


def top_folder(file):
    return Path(file).relative_to(CODE_DATA).parts[0]


def later_folders():
    """For each definition in a shared folder, the folders of its own standard or code that change it."""
    found = {}
    for id in SHIPPED.entries:
        shared = {}
        for source in SHIPPED.sources(id):
            for key, place in definitions(source):
                for earlier in shared.get(key, ()):
                    if top_folder(earlier.file) == top_folder(source.file):
                        found[earlier].add(Path(source.file).parent.name)
                if source.folder and not source.folder.startswith("shared/"):  # every standard changes those
                    shared.setdefault(key, []).append(place)
                    found.setdefault(place, set())
    return found


def test_a_shared_definition_names_the_folders_that_change_it():
    wrong = []
    for place, folders in later_folders().items():
        above = Path(place.file).read_text(encoding="utf-8").splitlines()[place.line - 2].strip()
        said = above if above.startswith(CHANGED_IN) else ""
        due = f"{CHANGED_IN}{', '.join(sorted(folders))}." if folders else ""
        if said != due:
            wrong.append(f"{place}: the line above must be {due or 'deleted'}")
    assert wrong == []


@pytest.mark.parametrize("id", SHIPPED.entries)
def test_clauses_stand_beside_the_formulas(id):
    assert [row.place for rows in SHIPPED.load(id).layers.citations.values() for row in rows if row.ref] == []


def test_every_entry_of_the_bibliography_is_cited():
    provisions = [provision for id in SHIPPED.entries for provision in all_provisions(SHIPPED.load(id))]
    cited = {source_key(source) for one in provisions for citation in citations_of(one) for source in citation.sources}
    assert cited == set(shipped_bibliography())


def test_every_reworded_condition_is_still_in_use():
    rules = [rule for id in SHIPPED.entries for rule in SHIPPED.load(id).rules.values()]
    in_use = {(rule.name, with_units(part.when.tree)) for rule in rules for part in rule.parts if part.when}
    rows = list(csv.reader(REWORDED.read_text(encoding="utf-8").splitlines()))[1:]
    assert {(rule, condition) for rule, condition, _ in rows} <= in_use
