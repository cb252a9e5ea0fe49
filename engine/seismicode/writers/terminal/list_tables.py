"""Values that belong to the entries of a list, as tables with a row for each entry."""

from __future__ import annotations

from itertools import product
from typing import Any, NamedTuple

from ...comparing.like_units import in_like_units
from ...evaluator.result import Result
from ...files.phrases import bracketed, sentences
from ..display import clauses_text, heading_text, value_text
from ..grids import NARROWEST, WIDTH, Block, Grid
from .naming import edition_of, entry_titles, heading_symbol, item_words, rule_of, with_unit


class _Column(NamedTuple):
    heading: str
    cells: list[str]
    is_words: bool = False

    @property
    def width(self) -> int:
        """The least that it needs, with the gap after it."""
        width = max(map(len, [self.heading, *self.cells]))
        return 2 + (min(width, NARROWEST) if self.is_words else width)


def _items(result: Result, name: str) -> list[Any]:
    """The value at each entry; nothing if the result lacks it."""
    output = result.outputs.get(name)
    if output is None or output.value is None:
        return []
    return output.value if len(output.per) == 1 else [item for row in output.value for item in row]


def _cells(result: Result, name: str, count: int) -> list[str]:
    cells = [item_words(result.rules.rules[name], item) for item in _items(result, name)]
    return cells or [value_text(result.outputs.get(name))] * count


def _labels(results: list[Result], name: str, cells: list[list[str]]) -> list[str]:
    """A label that the editions share has the last one's title. A long one is not repeated down the page."""
    items = [_items(result, name) or [None] * len(own) for result, own in zip(results, cells, strict=True)]
    merged = [
        texts[-1] if labels[0] and labels.count(labels[0]) == len(labels) else clauses_text(results, [*texts])
        for texts, labels in zip(zip(*cells, strict=True), zip(*items, strict=True), strict=True)
    ]
    top_first = edition_of(results, name).lists[rule_of(results, name).per[0]].top_first
    above = [*merged[1:], ""] if top_first else ["", *merged[:-1]]
    return [
        "as above" if text == own and len(text) > NARROWEST else text for text, own in zip(merged, above, strict=True)
    ]


def _columns(results: list[Result], name: str, count: int) -> list[_Column]:
    """One column for labels, or for a value that all the editions share; else one for each that has it."""
    label = with_unit(heading_symbol(edition_of(results, name), name), results, name)
    cells = [_cells(result, name, count) for result in results]
    if rule_of(results, name).domain.kind in ("label", "set", "text"):
        return [_Column(label, _labels(results, name, cells), True)]
    if all(own == cells[0] for own in cells):
        return [_Column(label, cells[0])]
    first, *rest = (
        _Column(result.label, own) for result, own in zip(results, cells, strict=True) if name in result.outputs
    )
    return [first._replace(heading=f"{label} {first.heading}"), *rest]


def _legend(results: list[Result], name: str, named: bool) -> str:
    refs = [result.outputs[name].ref if name in result.outputs else None for result in results]
    clause = clauses_text(results, refs).removeprefix("given").removeprefix("; ")
    text = bracketed(f"{heading_symbol(edition_of(results, name), name)}: {rule_of(results, name).title}", clause)
    return sentences(text, f"[{name}]" if named else "") + "."


def list_tables(results: list[Result], per: tuple[str, ...], names: list[str], named: bool = False) -> list[Block]:
    """As many tables as it takes to keep to the page's width, then what each symbol is, with its clause."""
    results = in_like_units([result for result in results if any(name in result.outputs for name in names)])
    entries = results[0].trace.entry_names(per)
    if any(result.trace.entry_names(per) != entries for result in results):
        apart: list[Block] = []
        for result in results:
            own = [name for name in names if name in result.outputs]
            apart += [f"{result.label}:", *list_tables([result], per, own, named)]
        return apart
    listing = results[0].rules.lists[per[0]]
    first = _Column(listing.item.capitalize(), entry_titles(listing, entries), True)
    tables = [[first]]
    for name in names:
        columns = _columns(results, name, len(entries))
        if len(tables[-1]) > 1 and sum(column.width for column in tables[-1] + columns) > WIDTH + 2:
            tables.append([first])
        tables[-1] += columns
    blocks: list[Block] = []
    for columns in tables:
        rows = [list(row) for row in zip(*(column.cells for column in columns), strict=True)]
        align = "".join("l" if column.is_words else "r" for column in columns)
        wrapping = tuple(position for position, column in enumerate(columns) if column.is_words)
        blocks.append(
            Grid([column.heading for column in columns], align, rows[:: -1 if listing.top_first else 1], wrapping)
        )
    return [*blocks, " ".join(_legend(results, name, named) for name in names)]


def list_records(results: list[Result], per: tuple[str, ...], names: list[str]) -> list[dict[str, Any]]:
    """A row for each edition, direction and entry, unrounded."""
    results, rows = in_like_units(results), []
    for result in results:
        entries = list(product(*(result.trace.entries.get(listing, ()) for listing in per)))
        items = [result.rules.lists[listing].item for listing in per]
        columns = {heading_text(results, name): _items(result, name) or [None] * len(entries) for name in names}
        for position, entry in enumerate(entries):
            row = {"edition": result.edition, "direction": result.direction, **dict(zip(items, entry, strict=True))}
            rows.append(row | {label: column[position] for label, column in columns.items()} | {"code": result.code})
    return rows
