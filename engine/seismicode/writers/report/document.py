"""The report as a whole: its sections, in order."""

from __future__ import annotations

from collections.abc import Collection, Iterator
from dataclasses import replace
from itertools import groupby

from ...comparing.comparison import Comparison
from ...comparing.roles import is_mixed
from ...editions.roles import agreed
from ...evaluator.result import Result
from ...files.phrases import listed
from ...version import __version__
from ..display import grouped, in_direction, in_summary
from ..plots import Plot, plots
from ..symbols import settings_of
from .basis import basis
from .calculation import calculations
from .causes import causes
from .columns import editions_of, rules_of
from .front import criteria_of, front, value_tables
from .inputs import inputs
from .model import Contents, Document, Element, Figures, Heading
from .roles import side_by_side
from .sections import checks, notices
from .selection import Selection, left_out
from .tables import Column, column_of, entry_tables, legend

_FIELDS = ("project", "address", "engineer", "checked_by", "date")


def entry_values(results: list[Result], names: Collection[str] | None = None) -> Iterator[Element]:
    """The main values of each list's entries, or those in `names`, for one direction.

    One that differs between editions has a column for each.
    """
    wanted = [
        (result, rule)
        for result, rule in rules_of(results)
        if len(rule.per) == 1
        and (names is None or rule.name in names)
        and any(_is_main(other, rule.name) for other in results)
    ]
    for listing in dict.fromkeys(rule.per[0] for _, rule in wanted):
        listing_results = [result for result in results if listing in result.trace.entries]
        for own in grouped(listing_results, lambda r: tuple(r.trace.entries[listing])).values():  # noqa: B023
            rules = [rule for _, rule in wanted if rule.per == (listing,) and any(_has(r, rule.name) for r in own)]
            columns: list[Column] = []
            for rule in rules:
                having = [r for r in own if _has(r, rule.name)]
                items = [item for r in having for item in r.trace.items_of(rule.name)]
                found = {r.label: column_of(r, r.rules.rules[rule.name], beside=items) for r in having}
                first = next(iter(found.values()))
                if len(found) == len(own) and all(column == first for column in found.values()):
                    columns.append(first)
                else:
                    columns += [replace(column, name=first.name, subtitle=id) for id, column in found.items()]
            if columns:
                editions = f": {listed(result.label for result in own)}" if len(own) < len(results) else ""
                yield Heading([in_direction(own[0].rules.lists[listing].title, own[0].direction) + editions], 2)
                yield from legend([(next(r for r in own if _has(r, rule.name)), rule) for rule in rules])
                yield from entry_tables(own[0], listing, columns)


def _has(result: Result, name: str) -> bool:
    return name in result.outputs and result.outputs[name].state == "ok"


def _is_main(result: Result, name: str) -> bool:
    return _has(result, name) and in_summary(result, name) and name not in left_out(result)


def _results(results: list[Result]) -> list[Element]:
    """The main values that the first page has no room for."""
    listed_already = criteria_of(results)
    names = [
        rule.name
        for _, rule in rules_of(results)
        if rule.name not in listed_already
        and not rule.per
        and any(_is_main(r, rule.name) and rule.parts and not r.outputs[rule.name].given for r in results)
    ]
    elements = list(value_tables(results, names))
    for group in grouped(results, lambda result: result.direction).values():
        elements += entry_values(group)
    return [Heading(["Further results"]), *elements] if elements else []


def _plots(found: list[Plot]) -> list[Element]:
    figures = [Figures([*own]) for _, own in groupby(found, lambda plot: plot.direction)]
    return [Heading(["Plots"]), *figures] if figures else []


def _across_standards(comparison: Comparison, full: bool) -> Iterator[Element]:
    """After the roles, each standard that has an answer gets the report that it would get alone."""
    yield from side_by_side(comparison)
    if full:
        yield Contents()
        yield from _plots(plots(comparison) if is_mixed(comparison) else [])
    for standard, own in comparison.by_standard().items():
        elements = list(_body(own, full)) if any(result.status == "ok" for result in own) else []
        for element in elements:
            if isinstance(element, Heading) and element.level == 1 and standard not in str(element.runs):
                element.runs = [*element.runs, f": {standard}"]
                element.new_page = element is elements[0]
            if not isinstance(element, Contents):
                yield element


def _body(comparison: Comparison, full: bool) -> Iterator[Element]:
    results = [result for result in comparison if result.status == "ok"]
    compared = len(editions_of(results)) > 1
    selections = [Selection(result, full, compared) for result in results]
    stated = [] if full else [name for name in criteria_of(results) if isinstance(name, str)]
    if not full and not compared:
        stated += [name for result in results for name in result.checks]
    yield from front(comparison)
    if not full and not compared:
        for result in results:
            yield from entry_values([result], settings_of(result.rules).get("schedules", ()))
    yield from checks(selections, full)
    yield from notices(selections)
    if full:
        yield Contents()
    yield from causes(comparison)
    yield from inputs(comparison.results, selections, stated, full or compared)
    if full or compared:
        yield from _results(results)
    if full:
        yield from _plots(plots(comparison))
    yield from calculations([*grouped(selections, lambda selection: selection.result.label).values()], stated)
    yield from basis(comparison, selections, full)


def document(comparison: Comparison, full: bool = False) -> Document:
    mixed = len(comparison.by_standard()) > 1
    elements = list((_across_standards if mixed else _body)(comparison, full))
    sections = [element for element in elements if isinstance(element, Heading) and element.level == 1]
    for number, heading in enumerate(sections, 1):
        heading.number = str(number)

    first, editions = comparison.results[0], [own[0].rules for own in editions_of(comparison).values()]
    block = comparison.title_block
    title = settings_of(first.rules).get("title", f"{first.rules.standard} calculation")
    return Document(
        title=agreed("report_title") if mixed else title,
        subject=comparison.name,
        editions="; ".join(edition.title for edition in editions),
        firm=block.get("company", ""),
        fields=[(key.replace("_", " ").capitalize(), block.get(key, "")) for key in _FIELDS],
        footer=f"seismicode {__version__} · {', '.join(edition.id for edition in editions)}",
        paper="a4" if first.units == "si" else "us-letter",
        elements=elements,
    )
