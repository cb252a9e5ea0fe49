"""The inputs of one edition and direction: what the building's file writes, then what its USGS reply adds."""

from __future__ import annotations

from collections.abc import Iterator

from ...editions.catalog import Catalog
from ...editions.model import Edition
from ...editions.roles import is_common
from ...evaluator.inputs import Inputs
from ...evaluator.notices import Notice
from ...files.faults import Fault, Kind
from ...files.phrases import listed, sentences
from ...files.remedies import Action, Remedy
from ..hazard.usgs import USGS
from ..sheets.cells import some_of
from .binder import Binder
from .file import Building
from .replies import add_reply


def bind(building: Building, edition: Edition, direction: str | None, catalog: Catalog, replies: bool = True) -> Inputs:
    binder = Binder(building, edition, catalog, direction)
    written = binder.bind_written()
    if replies and USGS in edition.settings:
        request = edition.settings[USGS].get("request", {})
        has_location = any(name in binder.inputs.given for name in request if "within" in request[name])
        if written.get(USGS):
            add_reply(binder, written[USGS][-1])
        elif USGS not in written and has_location:
            add_reply(binder, None)
    if ignored := binder.layers.ignored:
        note = Notice("info", f"This edition has no use for {listed(ignored)}.")
        if binder.layers.sharing.is_mixed:  # as is to be expected, so a report leaves it out
            note.fact = ""
        binder.inputs.notices.append(note)
    binder.inputs.notices += [*binder.layers.withheld.values(), *_unscaled(binder)]
    binder.inputs.faults = _folded(binder.inputs.faults)
    return binder.inputs


def _unscaled(binder: Binder) -> Iterator[Notice]:
    """Warns of a common value that another standard holds to be each edition's own, if this one says nothing of it."""
    sharing, inputs, edition = binder.layers.sharing, binder.inputs, binder.edition
    for name in inputs.given if sharing.is_mixed else ():
        doubted = any(other.rules[name].per_edition for other in sharing.editions if name in other.rules)
        if doubted and is_common(name) and name not in inputs.specific and not edition.rules[name].per_edition:
            text = f"{name} is written for several standards, and {edition.id} uses it as it is, without scaling."
            yield Notice("warning", text, remedies=(Remedy(Action.GIVE_FOR_EDITION, name, edition.id),), subject=name)


def among_standards(fault: Fault, edition: Edition, inputs: Inputs) -> Fault:
    """Where a file serves several standards, an input that is missing belongs under its edition."""
    if fault.kind != Kind.MISSING or is_common(fault.subject):
        return fault
    withheld = [notice.statement for notice in inputs.notices if notice.subject == fault.subject]
    remedies = dict.fromkeys([*fault.remedies, Remedy(Action.GIVE_FOR_EDITION, fault.subject, edition.id)])
    return fault._replace(statement=sentences(fault.statement, *withheld), remedies=tuple(remedies))


def _folded(faults: list[Fault]) -> list[Fault]:
    """A slip that is made on line after line is reported at the first of them, with the others' numbers."""
    groups: dict[object, list[Fault]] = {}
    for fault in faults:
        lacks_units = any(remedy.action == Action.STATE_UNITS for remedy in fault.remedies)
        slip = Action.STATE_UNITS if lacks_units else (fault.subject, fault.statement.split(": ", 1)[-1])
        groups.setdefault((fault.place.file, slip) if fault.place.line else fault, []).append(fault)
    folded = []
    for first, *others in groups.values():
        lines = sorted({fault.place.line for fault in others} - {first.place.line})
        if len(lines) < 2:
            folded += [first, *others]
        else:
            also = Remedy(Action.FOLLOW_HINT, detail=f"The same goes for lines {some_of(map(str, lines))}.")
            folded.append(first._replace(remedies=(*first.remedies, also)))
    return folded
