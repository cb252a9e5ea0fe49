"""Differences from the edition before that no sentence tells, and sentences that tell of none."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cache

from ..comparing.changes import Change
from ..comparing.diff import differences, untold
from ..comparing.history import Revision, history, revision
from ..editions.catalog import Catalog
from ..editions.sources import CHANGES_FOLDER
from ..files.faults import Fault, Place
from ..files.phrases import listed, quoted, suggest


def sentence_faults(catalog: Catalog, id: str) -> Iterator[Fault]:
    """Only a shipped edition has to tell every difference."""
    *earlier, own = history(catalog, id)
    entry, edition = catalog.entries[id], catalog.load(id)
    place = Place(str(entry.folder / CHANGES_FOLDER))
    if not own.before:
        if own.sentences or entry.shipped and _stands_apart(catalog, own):
            yield Fault(place, f'Nothing says which edition {id} follows. Name it with "from:" in a file here.')
        return

    @cache
    def since(before: str) -> list[Change]:
        return differences(catalog.load(before), edition).changes

    changes = since(own.before)
    for sentence in own.sentences:
        if not sentence.inputs and not any(map(sentence.is_about, changes)):
            text = f'This tells of no difference from {own.before}. Name one under "explains", or delete it.'
            yield Fault(sentence.place, text)
        for name in (*sentence.explains, *sentence.also):
            if not any(change.is_named(name) for each in earlier[::-1] for change in since(each.edition)):
                advice = suggest(name, map(_name, changes)) or " Correct it, or delete it."
                yield Fault(sentence.place, f"{quoted(name)} does not differ from {own.before}.{advice}")
        if sentence.until and sentence.until not in catalog.entries:
            advice = suggest(sentence.until, catalog.entries) or " Write the id of a later one."
            yield Fault(sentence.place, f"There is no edition {quoted(sentence.until)}.{advice}")
        for name in sentence.inputs:
            if name not in edition.rules or not edition.rules[name].per_edition:
                text = f'{quoted(name)} is not a value with "per_edition". Correct it, or put it under "explains".'
                yield Fault(sentence.place, text)
    if entry.shipped and (left := untold(changes, own.sentences)):
        names = listed(dict.fromkeys(_name(change) for change in left if not change.copy_of))
        yield Fault(place, f"No sentence tells how these differ from {own.before}: {names}. Add one to a file here.")


def _stands_apart(catalog: Catalog, own: Revision) -> bool:
    """Whether other shipped editions of its standard exist, and none of them follows it."""
    others = [other for other in catalog.siblings(own.edition) if catalog.entries[other].shipped]
    return bool(others) and all(revision(catalog, other).before != own.edition for other in others)


def _name(change: Change) -> str:
    """As a sentence would name it."""
    return f"{change.name}.{change.part}" if change.part not in ("", "value") else change.name
