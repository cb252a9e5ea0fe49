"""The first page of a report under several standards: their values side by side, role by role."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from functools import partial

from ...comparing.comparison import Comparison
from ...comparing.roles import Role, by_standard, roles_of
from ...editions.roles import agreed
from ...evaluator.result import Result
from ..display import grouped, in_direction
from ..symbols import has_symbol, symbols_of
from ..terminal.roles import design_bases, paired_text
from .columns import Row, edition_tables
from .front import no_answer
from .model import Element, Heading, Paragraph, Text, joined, styled
from .sections import failures
from .steps import STATUSES
from .tables import column_of, entry_tables


def _stated(roles: list[Role], result: Result) -> Text:
    for cell in (cell for role in roles for cell in role.found if cell.result is result):
        if cell.check:
            return [STATUSES[cell.check.status]]
        edition, name = result.rules, cell.rule.name
        symbol: Text = [*symbols_of(edition, name), "\xa0=\xa0"] if has_symbol(edition, name) else []
        return [*symbol, paired_text(cell)]
    return []


def _cited(roles: list[Role], result: Result) -> Text:
    return [styled("quiet", cell.ref) for role in roles for cell in role.found if cell.result is result]


def _entries(roles: list[Role]) -> Iterator[Element]:
    """Editions that are given other entries get a table of their own."""
    cells = [(role, cell) for role in roles for cell in role.found]
    for own in grouped(cells, lambda pair: tuple(pair[1].result.trace.entry_names(pair[0].per))).values():
        (listing,), first = own[0][0].per, own[0][1].result
        yield Heading([in_direction(first.rules.lists[listing].title, first.direction)], 2)
        columns, said = [], list[Text]()
        for role, cell in own:
            beside = [item for other in role.found for item in other.result.trace.items_of(other.rule.name)]
            column = column_of(cell.result, cell.rule, beside=beside)
            columns.append(replace(column, name=[role.title], subtitle=cell.result.label))
            lead = f"{role.title}: " if cell is role.found[0] else ""
            said.append([lead, *symbols_of(cell.result.rules, cell.rule.name), f" ({cell.result.label}, {cell.ref})"])
        yield Paragraph([styled("quiet", *joined(said, "; "), ".")], leads=True)
        yield from entry_tables(first, listing, columns)


def side_by_side(comparison: Comparison) -> Iterator[Element]:
    results = [result for result in comparison if result.status == "ok"]
    directions = [roles_of(own) for own in grouped(results, lambda result: result.direction).values()]
    yield Heading(["Results side by side"])
    yield from no_answer(comparison)
    rows: list[Row] = []
    for title, own in grouped(
        (role for roles in directions for role in roles if not role.per), lambda r: r.title
    ).items():
        rows += [([title], [], partial(_stated, own)), ([], [], partial(_cited, own))]
    yield from edition_tables(results, "Item", rows) if results else ()
    yield Paragraph([styled("strong", agreed("caution"))], "warn")
    for text in design_bases(result.rules for result in results):
        yield Paragraph([text], "note")
    for own_results in by_standard(results).values():
        yield from failures(own_results)
    for roles in directions:
        yield from _entries([role for role in roles if role.per])
