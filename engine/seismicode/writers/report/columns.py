"""Tables with a column for each edition: the criteria, the inputs, and values side by side."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Iterator
from itertools import groupby

from ...comparing.comparison import merged_names
from ...editions.model import Rule
from ...evaluator.result import Result
from ..display import grouped
from ..symbols import has_symbol, symbols_of
from .model import Cell, Element, Table, Text, cells, length, styled
from .printed import title_of
from .tables import NOTHING

MOST_EDITIONS = 5  # across one table

Row = tuple[Text, Text, Callable[[Result], Text]]  # a title, a symbol, and what each result has to say


def editions_of(results: Iterable[Result]) -> dict[str, list[Result]]:
    return grouped(results, lambda result: result.label)


def rules_of(results: list[Result]) -> Iterator[tuple[Result, Rule]]:
    """The rules of all the editions in one order, each with the first result that has it."""
    for name in merged_names([list(result.rules.rules) for result in results]):
        result = next(result for result in results if name in result.rules.rules)
        yield result, result.rules.rules[name]


def rule_row(result: Result, rule: Rule, say: Callable[[Result], Text]) -> Row:
    symbol: Text = [*symbols_of(result.rules, rule.name)] if has_symbol(result.rules, rule.name) else []
    return title_of(result, rule), symbol, say


def _merged(texts: list[Text]) -> list[Cell]:
    """Words too long for one column are written once across the neighbors that share them."""
    merged = []
    for text, group in groupby(texts):
        count = len(list(group))
        merged += [Cell(text, count)] if length(text) > 16 else [Cell(text or [NOTHING])] * count
    return merged


def edition_tables(
    results: list[Result], subject: str, rows: list[Row], clause: Callable[[Result, int], str] | None = None
) -> list[Element]:
    """A row that differs between directions is written for each. With one edition, `clause` fills a last column."""
    editions = list(dict.fromkeys(result.label for result in results))
    directions = grouped(results, lambda result: result.direction)
    size = math.ceil(len(editions) / math.ceil(len(editions) / MOST_EDITIONS))
    cite = clause if len(editions) == 1 else None
    tables: list[Element] = []
    for start in range(0, len(editions), size):
        own = editions[start : start + size]
        head = [subject, "", *own, "Clause"] if cite else [subject, "", *own]
        side = "l" if len(editions) == 1 else "c"
        table = Table([cells(*head)], [], "ll".ljust(len(head), side), True)
        for position, (title, symbol, say) in enumerate(rows):
            lines: dict[str | None, list[Text]] = {}
            for direction, group in directions.items():
                found = {result.label: result for result in group}
                texts = lines[direction] = [say(found[edition]) if edition in found else [] for edition in own]
                if cite and any(texts):
                    texts.append([styled("quiet", cite(group[0], position))])
            if all(line == texts for line in lines.values()):
                lines = {None: texts}
            for direction, texts in lines.items():
                if any(texts):
                    label: Text = [*title, styled("strong", f", {direction}")] if direction else title
                    table.rows.append([*cells(label, symbol), *_merged(texts)])
        if table.rows:
            tables.append(table)
    return tables


def in_two(table: Table) -> Table:
    """A table of one edition's values, with the second half of its rows beside the first."""
    height = math.ceil(len(table.rows) / 2)
    if len(table.rows) < 2:
        return table
    rows = [*table.rows, cells(*[""] * len(table.align))]
    folded = [rows[at] + rows[at + height] for at in range(height)]
    return Table([table.head[0] * 2], folded, table.align * 2, True, 2)
