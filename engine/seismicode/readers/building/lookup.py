"""Asking the USGS design service about a building's site: what is sent, and whether the reply fits."""

from __future__ import annotations

import os
from dataclasses import dataclass
from functools import cached_property

from ...editions.catalog import Catalog
from ...editions.model import Edition
from ...evaluator.findings import missing_fault
from ...evaluator.trace import Item
from ...files.faults import Fault, InputError
from ...language.arrays import Gap, State
from ..hazard.usgs import USGS, Reply, reply_values, usgs_label, usgs_number
from ..hazard.usgs_client import BASE_URL, request_urls
from .binding import bind
from .file import Building
from .replies import conflicts, site_of

URL_VARIABLE = "SEISMICODE_USGS_URL"


def service_url(given: str | None = None) -> str:
    """The one that is given, or else that of the environment, or else USGS's own."""
    return next(url for url in (given, os.environ.get(URL_VARIABLE) or None, BASE_URL) if url is not None)


def can_look_up(edition: Edition) -> bool:
    return {"path", "document", "request"} <= edition.settings.get(USGS, {}).keys()


@dataclass
class Lookup:
    """One edition's question about a site."""

    edition: Edition
    site: dict[str, Item]

    @property
    def parameters(self) -> dict[str, str]:
        """All that is sent."""
        request = self.edition.settings[USGS]["request"]
        return {spec["as"]: self._sent(name, spec["as"]) for name, spec in request.items()}

    @cached_property
    def key(self) -> str:
        """The same for all the lookups that one reply serves."""
        return " ".join([self.edition.settings[USGS]["document"], *self.parameters.values()])

    def _sent(self, name: str, parameter: str) -> str:
        value = self.site[name]
        if not isinstance(value, float):
            return usgs_label(self.edition, name, str(value))
        return f"{usgs_number(parameter, value):.8f}".rstrip("0").rstrip(".")

    def urls(self, base: str) -> list[str]:
        return request_urls(base, self.edition.settings[USGS], self.parameters)

    def check(self, reply: Reply) -> None:
        """Refuses a reply that lacks a value, or is for another edition or site."""
        reply_values(reply, self.edition)
        for problem in conflicts(reply, self.edition, self.site):
            raise InputError(f"The reply that came {problem}, so it is not saved. Check the base URL.")


def lookup_for(building: Building, edition: Edition, catalog: Catalog) -> Lookup:
    """Faults elsewhere in the building, which may be unfinished, matter only if they leave the site unknown."""
    inputs = bind(building, edition, next(iter(building.directions), None), catalog, replies=False)
    site, faults = site_of(edition, inputs), []
    for name, spec in edition.settings[USGS]["request"].items():
        if not isinstance(gap := site[name], Gap):
            continue
        if gap.state == State.MISSING and "default" in spec:
            site[name] = spec["default"]
        elif gap.state == State.MISSING:
            faults.append(missing_fault(edition, name)._replace(place=inputs.place_of(name)))
        else:
            text = f"{name} cannot be found from these inputs." if gap.text else ""
            faults.append(Fault(inputs.place_of(name), text, name))
    if faults:
        raise InputError(fault for fault in (*inputs.faults, *faults) if fault.text)
    return Lookup(edition, site)
