"""What was given: single values in one table, and each list in a table of its own."""

from __future__ import annotations

from collections.abc import Collection, Iterator
from functools import partial

from ...evaluator.result import Result
from ...language.arrays import Gap
from ..display import grouped
from .columns import Row, edition_tables, in_two, rule_row, rules_of
from .model import Element, Heading, Table, Text, styled
from .printed import given_text, shown, worded
from .sections import subject_of
from .selection import Selection
from .tables import GIVEN_MARK, GIVEN_NOTE, column_of, legend, list_tables, overrides


def _input_text(name: str, named: dict[int, Collection[str]], result: Result) -> Text:
    """A default is listed where a printed formula names it."""
    rule = result.rules.rules.get(name)
    if rule is None or (rule.from_direction and result.trace.items_of(name) == [result.direction]):
        return []
    if name in result.inputs.given:
        item = result.trace.items(result.inputs.given[name], rule.domain.kind)[0]
        text = "not accepted" if isinstance(item, Gap) else given_text(item, rule.domain, result.units)
        return [f"{text}\xa0{GIVEN_MARK}" if overrides(result, rule)[0] else text]
    if name in named.get(id(result), ()) and not rule.parts and rule.default is not None and rule.default is not False:
        return [shown(rule.default, rule.domain, result.units), styled("quiet", " (default)")]
    return []


def _lists(result: Result) -> Iterator[tuple[str, list[Element]]]:
    given = [rule for name, rule in result.rules.rules.items() if name in result.inputs.given and rule.per]
    given = [rule for rule in given if result.trace.entries.keys() >= {*rule.per}]
    for per, rules in grouped(given, lambda rule: rule.per).items():
        columns = [
            column_of(result, rule, result.trace.items(result.inputs.given[rule.name], rule.domain.kind, per))
            for rule in rules
        ]
        title = " and ".join(result.rules.lists[listing].title for listing in per)
        yield title, [*legend((result, rule) for rule in rules), *list_tables(result, per, columns)]


def inputs(
    results: list[Result], selections: list[Selection], stated: Collection[str], with_lists: bool
) -> list[Element]:
    """Those that are not `stated` already. Unless `with_lists`, a list's are left to the tables of its working."""
    named: dict[int, Collection[str]] = {id(selection.result): selection.steps for selection in selections}
    rows: list[Row] = []
    for result, rule in rules_of(results):
        if not rule.per and rule.name not in stated:
            _, symbol, say = rule_row(result, rule, partial(_input_text, rule.name, named))
            rows.append((worded(result, rule.title), symbol, say))
    elements = edition_tables(results, "Input", rows)
    if len({result.label for result in results}) == 1:
        elements = [in_two(table) for table in elements if isinstance(table, Table)]
    lists = [(title, own, result) for result in results if with_lists for title, own in _lists(result)]
    for alike in grouped(lists, lambda found: repr(found[:2])).values():
        title, tables, _ = alike[0]
        own = [result for _, _, result in alike]
        under = f": {subject_of(own, results)}" if len(own) < len(results) else ""
        elements += [Heading([title + under], 2), *tables]
    if any(GIVEN_MARK in repr(element) for element in elements):
        elements.append(GIVEN_NOTE)
    return [Heading(["Other inputs" if stated else "Inputs"]), *elements] if elements else []
