"""The inputs of one edition and direction: what the building's file writes, then what its USGS reply adds."""

from __future__ import annotations

from ...editions.catalog import Catalog
from ...editions.model import Edition
from ...evaluator.inputs import Inputs
from ...evaluator.notices import Notice
from ...files.phrases import listed
from ..hazard.usgs import USGS
from .binder import Binder
from .file import Building
from .replies import add_reply


def bind(building: Building, edition: Edition, direction: str | None, catalog: Catalog, replies: bool = True) -> Inputs:
    binder = Binder(building, edition, catalog)
    written = binder.bind_written(direction)
    if replies and USGS in edition.settings:
        request = edition.settings[USGS].get("request", {})
        has_location = any(name in binder.inputs.given for name in request if "within" in request[name])
        if written.get(USGS):
            add_reply(binder, written[USGS][-1])
        elif USGS not in written and has_location:
            add_reply(binder, None)
    if binder.ignored:
        binder.inputs.notices.append(Notice("info", f"This edition has no use for {listed(binder.ignored)}."))
    return binder.inputs
