"""Giving an edition the values of a USGS reply, once the building's own are bound."""

from __future__ import annotations

import math
import os
from collections import abc
from pathlib import Path, PurePath
from typing import Any

from ...editions.model import Edition
from ...evaluator.inputs import Inputs
from ...evaluator.notices import Notice
from ...evaluator.trace import Item, Trace
from ...files.documents import Mapping
from ...files.faults import Fault, InputError, Place, Unreadable
from ...files.phrases import listed, sentences
from ...files.remedies import Action, Remedy
from ...files.text import read_bytes
from ...language.arrays import Gap, State
from ...language.domains import format_value, read_value
from ..hazard.usgs import USGS, Reply, asked_for, edition_of, is_for, parse_reply, reply_values, usgs_label, usgs_number
from ..sheets.reading import squashed
from .attachments import attached, file_named
from .binder import Binder
from .file import Building
from .layers import Written

FAMILY_RANK = 1  # a fetched reply is as specific as a value under "editions:", though any typed value beats it


def fetched_path(building: Building, edition: Edition) -> Path | None:
    """Where fetch saves a reply for the building, and calculations look for one."""
    if building.folder is None or not building.place.file:
        return None
    document = edition.settings[USGS]["document"].lower()
    return building.folder / f"{PurePath(building.place.file).stem}.usgs-{document}.json"


def site_of(edition: Edition, inputs: Inputs) -> dict[str, Item]:
    """The building's own value for each part of a request, whether it is given or computed."""
    trace = Trace(edition, inputs.given, inputs.entries)
    trace.peers = [trace]
    return {name: trace.items_of(name)[0] for name in edition.settings[USGS].get("request", {})}


def conflicts(reply: Reply, edition: Edition, site: dict[str, Item]) -> list[str]:
    """Each way in which the reply is for another site than the building's."""
    asked, found = asked_for(reply, edition), []
    for name, spec in edition.settings[USGS].get("request", {}).items():
        rule, own = edition.rules[name], site[name]
        if "default" in spec or isinstance(own, Gap):
            continue
        if name not in asked:
            found.append(f"does not say which {name} it is for")
            continue
        if isinstance(own, str):
            agree = squashed(usgs_label(edition, name, own)) == squashed(usgs_label(edition, name, str(asked[name])))
        else:
            theirs = _number(asked[name], edition, name)
            distance = math.inf if theirs is None else usgs_number(spec["as"], theirs) - usgs_number(spec["as"], own)
            agree = abs(distance) <= float(spec.get("within", 0)) + 1e-9
        if not agree:
            found.append(f"is for {name} {asked[name]}, but the building has {format_value(own, rule.domain, 'us', 8)}")
    return found


def _number(raw: Any, edition: Edition, name: str) -> float | None:
    try:
        value = read_value(raw, edition.rules[name].domain, "us")
    except Unreadable:
        return None
    return value if isinstance(value, float) else None


def add_reply(binder: Binder, named: Written | None) -> None:
    """Adds the reply that the file names, which beats the values of earlier layers; or else one that was fetched."""
    try:
        if named:
            _add(binder, _named_reply(binder.building, named), named.rank, PurePath(file_named(named.raw) or "").name)
        elif (path := fetched_path(binder.building, binder.edition)) and os.path.isfile(path):
            binder.building.files.add(path)
            _add(binder, parse_reply(read_bytes(path), Place(str(path))), -1, path.name)
    except InputError as error:
        _refuse(binder, error, named.place if named else binder.building.place)


def _named_reply(building: Building, named: Written) -> Reply:
    """What is written is the name of a saved reply, or the reply itself."""
    if (name := file_named(named.raw)) is not None:
        path = attached(building, USGS, name, named.place, Action.SUPPLY_REPLY)
        return parse_reply(read_bytes(path), Place(str(path)))
    if not isinstance(named.raw, abc.Mapping):
        raise InputError(f"{USGS} takes the name of one saved reply.", named.place, Remedy(Action.GIVE_EACH_EDITION))
    return parse_reply(named.raw, named.place)


def _refuse(binder: Binder, error: InputError, place: Place) -> None:
    """What the reply would have given is not called missing as well."""
    for fault in error.faults:
        binder.fault(fault.place if fault.place.file else place, fault.statement, USGS, *fault.remedies)
    settings = binder.edition.settings[USGS]
    adopted = [name for name, spec in settings.get("request", {}).items() if spec.get("adopt")]
    for name in (*settings.get("values", {}), *adopted):
        if name in binder.edition.rules and name not in binder.inputs.given:
            binder.spoil(binder.edition.rules[name])


def _add(binder: Binder, reply: Reply, rank: int, file: str) -> None:
    edition, inputs, settings = binder.edition, binder.inputs, binder.edition.settings[USGS]
    if reply.document and not is_for(reply, edition):
        edition_of(reply, binder.catalog)  # which refuses one of another standard as such
    values, asked, site = reply_values(reply, edition), asked_for(reply, edition), site_of(edition, inputs)
    if problems := conflicts(reply, edition, site):
        remedies = (Remedy(Action.FETCH_AGAIN),)
        raise InputError(Fault(reply.place, f"This USGS reply {problem}.", USGS, remedies) for problem in problems)
    typed = {name for name in (*inputs.given, *inputs.entries) if _is_set(edition, inputs, name)}
    typed -= {name for name in values if inputs.layers.get(name, rank) < rank}
    specs = settings.get("values", {})
    for name in list(values):
        if typed.intersection(specs[name].get("unless", ())):
            del values[name]
    for name, spec in settings.get("request", {}).items():
        gap = site[name]
        if spec.get("adopt") and name in asked and isinstance(gap, Gap) and gap.state == State.MISSING:
            values.put(name, asked[name], reply.place)
    taken = [name for name in values if _give(binder, values, name, rank)]
    shown = [name for name in taken if name in edition.lists or edition.rules[name].show != "hidden"]
    if shown:
        about = ", ".join(f"{name} {asked[name]}" for name in asked if "default" not in settings["request"][name])
        source = sentences("the USGS reply", file, reply.date and f"of {reply.date}")
        inputs.notices.append(Notice("info", f"From {source} ({about}): {listed(shown)}."))


def _is_set(edition: Edition, inputs: Inputs, name: str) -> bool:
    """A flag that is written as false counts as left out."""
    rule = edition.rules.get(name)
    return rule is None or rule.domain.kind != "flag" or bool(inputs.given[name].data.any())


def _give(binder: Binder, values: Mapping, name: str, rank: int) -> bool:
    """Binds one of the reply's values, unless the building's own beats it. Where the two differ, it says so."""
    edition, inputs = binder.edition, binder.inputs
    kept = name in inputs.layers and inputs.layers[name] >= rank
    if name in inputs.given and inputs.given[name].gaps is None:
        own, theirs = float(inputs.given[name].data[0]), _number(values[name], edition, name)
        if theirs is not None and not math.isclose(own, theirs, rel_tol=1e-6):
            ours, its = (format_value(number, edition.rules[name].domain, "us") for number in (own, theirs))
            used = "The given value is used." if kept else "The reply's is used, since it is named for this edition."
            inputs.notices.append(Notice("warning", f"{name} is given as {ours}, but USGS has {its}. {used}"))
    if not kept:
        inputs.layers[name] = rank if rank >= 0 else FAMILY_RANK
        inputs.specific.add(name)
        binder.give(name, values[name], values.places[name])
    return not kept
