"""The parts of the page that the writers draw: workings, plots, causes, provisions, differences and reports."""

from __future__ import annotations

from dataclasses import replace
from typing import NamedTuple

from ..comparing.comparison import Comparison
from ..comparing.diff import diff, touching
from ..comparing.evaluating import evaluate
from ..comparing.why import why
from ..editions.model import Rule
from ..editions.tables import Table
from ..files.faults import InputError
from ..files.phrases import quoted
from ..writers.grids import as_html
from ..writers.plots import plots
from ..writers.report import html_report, pdf_report, working_html
from ..writers.terminal.causes import why_blocks
from ..writers.terminal.differences import diff_blocks
from ..writers.terminal.provisions import provision_blocks
from ..writers.workbook import workbook
from .draft import Json
from .page_request import PageRequest


class Download(NamedTuple):
    content: bytes | str
    type: str


def _in_direction(request: PageRequest, editions: list[str] | None = None) -> Comparison:
    comparison, direction = request.draft().compared(editions), request.get("direction", str, "")
    return replace(comparison, results=[result for result in comparison if (result.direction or "") == direction])


def working(request: PageRequest) -> Json:
    for result in _in_direction(request, [request.get("edition", str)]):
        if result.faults:
            raise InputError(result.faults)
        return {"html": working_html(result, request.get("name", str))}
    raise InputError("The building has no such direction.")


def pictures(request: PageRequest) -> Json:
    return {"plots": [vars(plot) for plot in plots(_in_direction(request)) if not plot.wide]}


def causes(request: PageRequest) -> Json:
    """The wide plots are the waterfalls of causes, which need more room than there is beside the values."""
    comparison = _in_direction(request)
    return {
        "html": as_html(why_blocks(why(comparison, request.get("name", str)), request.get("formulas", bool, False))),
        "plots": [vars(plot) for plot in plots(comparison) if plot.wide],
    }


def contents(request: PageRequest) -> Json:
    """An edition's tables, then its rules and checks by topic."""
    edition = request.catalog.load(request.get("edition", str))
    rules = [rule for rule in edition.rules.values() if rule.parts]
    items: list[tuple[str, Table | Rule]] = [("Tables", table) for table in edition.tables.values()]
    items += [(f"Rules: {rule.topic}", rule) for rule in rules]
    return {
        "items": [
            {"group": group.rstrip(": "), "name": item.name, "title": item.title, "ref": item.citation.ref}
            for group, item in items
        ]
    }


def provision(request: PageRequest) -> Json:
    return {
        "html": as_html(provision_blocks(request.catalog.load(request.get("edition", str)), request.get("name", str)))
    }


def differences(request: PageRequest) -> Json:
    old, new = (request.catalog.load(request.get(key, str)) for key in ("old", "new"))
    found = diff(old, new)
    if request.get("touching", bool, False):
        comparison = evaluate(request.draft().building, request.catalog, [old.id, new.id], None, None)
        if faults := [f"{result.label}: {fault.text}" for result in comparison for fault in result.faults]:
            raise InputError("\n".join(["This needs an answer from both editions.", *faults]))
        found = touching(found, comparison)
    return {"html": as_html(diff_blocks(found, request.get("formulas", bool, False)))}


def report(request: PageRequest) -> Download:
    """The page may be scrolled away from a fault, so a report is refused until every edition has an answer."""
    comparison, format = request.draft().compared(), request.get("format", str)
    full = request.get("full", bool, False)
    if lacking := list(dict.fromkeys(result.label for result in comparison if result.status != "ok")):
        raise InputError(f"There is no answer for {', '.join(lacking)}. Mend the marked inputs, or untick the edition.")
    if format == "html":
        return Download(html_report(comparison, full=full), "text/html")
    if format == "pdf":
        return Download(pdf_report(comparison, full=full), "application/pdf")
    if format == "xlsx":
        return Download(workbook(comparison), "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet")
    raise InputError(f"There is no report in the format {quoted(format)}. Use pdf, html or xlsx.")
