"""Names that a stored overlay defined before the shipped editions took them.

An overlay from release 0.1.0 may have an Fp of its own, say. It keeps that name, and the shipped Fp takes another.
"""

from __future__ import annotations

import re
from contextlib import suppress
from pathlib import Path
from typing import Any

from ..files.documents import Mapping, Sequence, place_of
from ..files.faults import InputError
from ..files.resources import CODE_DATA
from ..files.schema import checked_document
from ..files.text import read_text
from .drafts import OTHER_SECTIONS, VALUE_SECTIONS, Draft, Layers
from .sources import EDITION_FILE, FROZEN, Source, is_current

SUFFIX = "_shipped"

# The keys of a definition that hold formulas or names. Any other text can name a value only between braces.
_NAMING = {
    "formula", "require", "when", "takes", "like", "with", "per", "only_with", "shown_with", "scaled_by", "several",
    "other_units", "choices_from", "about", "at", "order_by", "rows_of", "x", "y", "points",
}  # fmt: skip


def make_room(layers: Layers, sources: list[Source]) -> None:
    """`sources` are the files of the next edition to apply."""
    if not layers.drafts:
        return
    documents = {}
    for source in sources:
        if not source.schema or Path(source.file).is_relative_to(CODE_DATA):
            continue
        with suppress(InputError):  # reported when the file is applied
            documents[source.name] = checked_document(source.text, source.file, source.schema)[0]
    if not documents or is_current(documents.get(EDITION_FILE, Mapping())):
        return
    released = _released_names(layers)
    for document in documents.values() if released else ():
        for section in (*VALUE_SECTIONS, *OTHER_SECTIONS):
            definitions = document.get(section) if isinstance(document, dict) else None
            for name, spec in definitions.items() if isinstance(definitions, dict) else ():
                shipped = layers.drafts_of(section).get(name)
                is_whole = isinstance(spec, dict) and (section in OTHER_SECTIONS or "title" in spec)
                if is_whole and shipped and name not in released and Path(shipped.place.file).is_relative_to(CODE_DATA):
                    _rename(layers, layers.drafts_of(section), name)


def _released_names(layers: Layers) -> set[str]:
    """Those that the standard had at the release; none if it was not shipped then."""
    files = {Path(file) for file in {draft.place.file for draft in layers.drafts.values()}}
    folders = {file.relative_to(CODE_DATA).parts[0] for file in files if file.is_relative_to(CODE_DATA)}
    lists = (FROZEN / folder / "names.txt" for folder in folders)
    return {name for names in lists if names.is_file() for name in read_text(names).split()}


def _rename(layers: Layers, drafts: dict[str, Draft], name: str) -> None:
    if "per" in drafts[name].spec:  # an entry of its list still gives it by the usual key
        drafts[name].spec.setdefault("key", name)
    renamed = {other + SUFFIX if other == name else other: draft for other, draft in drafts.items()}
    drafts.clear()
    drafts.update(renamed)
    for provision in [provision for provision in layers.citations if provision.partition(".")[0] == name]:
        layers.citations[provision.replace(name, name + SUFFIX, 1)] = layers.citations.pop(provision)
    if drafts is not layers.drafts:
        return
    for draft in (*layers.drafts.values(), *layers.notices.values(), *layers.curves.values()):
        draft.spec = _renamed(draft.spec, name)
        for label, part in draft.parts.items():
            after = part.after and tuple(_renamed(condition, name, True) for condition in part.after)
            draft.parts[label] = part._replace(spec=_renamed(part.spec, name), after=after)


def _renamed(written: Any, name: str, naming: bool = False) -> Any:
    if isinstance(written, str):
        pattern = rf"(?<![\w.\"]){name}\b" if naming else rf"(?<=\{{){name}(?=\}})"
        return re.sub(pattern, name + SUFFIX, written)
    if isinstance(written, Mapping):
        mapping = Mapping(written.place)
        for key, value in written.items():
            mapping.put(
                _renamed(key, name, naming), _renamed(value, name, naming or key in _NAMING), place_of(written, key)
            )
        return mapping
    if isinstance(written, Sequence):
        sequence = Sequence(written.place)
        sequence += [_renamed(item, name, naming) for item in written]
        sequence.places = written.places
        return sequence
    return written
