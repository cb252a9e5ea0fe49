"""Tables with a row for each entry of a list, such as the levels, cut to the width of a page."""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import dataclass, replace
from itertools import groupby

from ...editions.model import Rule
from ...evaluator.checks import status_of
from ...evaluator.result import Result
from ...evaluator.trace import Item
from ...language.arrays import Gap, State
from ...language.domains import Domain
from ...language.quantities import expressed_in, format_number
from ..symbols import has_symbol, symbols_of, unit_text
from .model import Cell, Element, Paragraph, Run, Table, Text, cells, joined, length, styled
from .printed import GIVEN_DIGITS, entry_text, is_round, shown, title_of
from .steps import STATUSES

PAGE_WIDTH = 128  # characters of a table
MOST_CELL = 40  # longer text wraps
LEAST_FOLD = 12  # rows
GIVEN_MARK = "†"
GIVEN_NOTE = Paragraph([styled("quiet", f"{GIVEN_MARK} Given in place of the value that the edition's rule computes.")])
NOTHING = "–"

_GAPS = {State.NOT_APPLICABLE: "n/a", State.NOT_PERMITTED: "not permitted"}


@dataclass
class Column:
    """Neighbors with the same `title` share it, and are told apart by `subtitle`. `rule` names its value."""

    name: Text
    unit: str
    entries: list[Run]
    align: str = "r"
    subtitle: str = ""
    total: str = ""
    rule: str = ""

    @property
    def title(self) -> Text:
        return [*self.name, f" ({unit_text(self.unit)})"] if self.unit else self.name

    @property
    def is_even(self) -> bool:
        """Whether three or more entries, with no total, are all alike."""
        return not self.total and len(self.entries) > 2 and all(entry == self.entries[0] for entry in self.entries)

    def width(self) -> float:
        words = [word for run in self.title for word in (str(getattr(run, "base", run)).split() or [""])]
        title = 0 if self.subtitle else min(length(self.title), max(map(len, words), default=0) + 4, 18)
        longest = max(map(length, [*self.entries, self.total]))
        return max(title, min(len(self.subtitle), 16), min(longest, MOST_CELL)) + 2


def decimals_for(numbers: list[float], exact: bool = False) -> int:
    """The same for a whole column: four figures of the largest and two of the smallest, or all that were typed."""
    sizes = [math.floor(math.log10(abs(number))) for number in numbers if number] or [0]
    most = min(max(3 - max(sizes), 1 - min(sizes)), 5 - max(sizes))
    if exact and all(map(is_round, numbers)):
        most = GIVEN_DIGITS - 1 - max(sizes)
    texts = [f"{number:.{max(most, 0)}f}" for number in numbers]
    return max((len(text.partition(".")[2].rstrip("0")) for text in texts), default=0)


def number_text(number: float | None, decimals: int, signed: bool = False) -> str:
    if number is None:
        return NOTHING
    plain, rounded = abs(number) < 1e12 and decimals < 9, round(number, decimals) + 0.0
    text = f"{rounded:,.{decimals}f}" if plain else format_number(number)
    return f"+{text}" if signed and rounded > 0 else text.replace("-", "−")


def column_texts(items: list[Item], domain: Domain, system: str, exact: bool = False) -> list[str]:
    unit = domain.unit_in(system)
    numbers = {at: expressed_in(item, unit) for at, item in enumerate(items) if isinstance(item, float)}
    decimals = decimals_for([number for number in numbers.values() if math.isfinite(number)], exact)

    def text(position: int, item: Item) -> str:
        if isinstance(item, Gap):
            return _GAPS.get(item.state, NOTHING)
        if position not in numbers:
            return shown(item, domain, system)
        return number_text(numbers[position], decimals)

    return [text(position, item) for position, item in enumerate(items)]


def replaces_rule(rule: Rule) -> bool:
    """Whether giving this value sets a formula aside."""
    return any(part.formula for part in rule.parts) and not (rule.usually_given or rule.essential)


def overrides(result: Result, rule: Rule) -> list[bool]:
    """For each entry, whether its value was given in place of another that the rule computes."""
    trace, given = result.trace, result.trace.given_at(rule)
    if not (any(given) and replaces_rule(rule)):
        return [False] * len(given)
    own = trace.items(trace.own_value(rule), rule.domain.kind, rule.per)
    found = zip(given, own, trace.items_of(rule.name), strict=True)
    return [is_given and not isinstance(item, Gap) and item != used for is_given, item, used in found]


def column_of(
    result: Result, rule: Rule, items: list[Item] | None = None, beside: Iterable[Item] = (), exact: bool = False
) -> Column:
    """Of the value's own items, unless others are passed. It has the decimals that would suit `beside` as well.

    What was given, or is `exact`, keeps every figure that was typed.
    """
    items, given = items or result.trace.items_of(rule.name), result.trace.given_at(rule)
    if rule.section == "checks":
        return Column(title_of(result, rule), "", [STATUSES[status_of(item)] for item in items], "l", rule=rule.name)
    is_lettered = has_symbol(result.rules, rule.name)
    name: Text = [*symbols_of(result.rules, rule.name)] if is_lettered else title_of(result, rule)
    texts = column_texts([*items, *beside], rule.domain, result.units, exact or all(given))[: len(items)]
    marks = [GIVEN_MARK if own else "" for own in overrides(result, rule)]
    entries: list[Run] = [mark + text for text, mark in zip(texts, marks, strict=True)]
    align = "r" if rule.domain.kind == "number" else "l"
    return Column(name, rule.domain.unit_in(result.units), entries, align, rule=rule.name)


def _table(key: Column, columns: list[Column], reverse: bool) -> Table:
    every = [key, *columns]
    head = [cells(*(column.title for column in every))]
    if any(column.subtitle for column in columns):
        titles = [Cell(title, len(list(group))) for title, group in groupby(column.title for column in every)]
        head = [titles, cells(*(column.subtitle for column in every))]
    rows = [cells(*row) for row in zip(*(column.entries for column in every), strict=True)][:: -1 if reverse else 1]
    if len(rows) > 1 and any(column.total for column in columns):
        rows.append(cells("Sum", *(column.total for column in columns)))
    folds = max(1, min(int(PAGE_WIDTH / sum(column.width() for column in every)), len(rows) // LEAST_FOLD))
    height = math.ceil(len(rows) / folds)
    rows += [cells(*[""] * len(every))] * (height * folds - len(rows))
    folded = [[cell for row in rows[start::height] for cell in row] for start in range(height)]
    return Table([row * folds for row in head], folded, "".join(column.align for column in every) * folds, folds=folds)


def entry_tables(result: Result, name: str, columns: list[Column]) -> list[Element]:
    """As few tables as will fit the page, with the columns of one value kept together where they can be."""
    listing = result.rules.lists[name]
    entries = [entry_text(result, [name], entry) for entry in result.trace.entries[name]]
    key = Column([listing.item.replace("_", " ").capitalize()], "", [*entries], "l")
    room, groups = PAGE_WIDTH - key.width(), [list[Column]()]
    for _, same in groupby(columns, lambda column: column.rule or column.title):
        together = list(same)
        batches = [together] if sum(c.width() for c in together) <= room else [[column] for column in together]
        for batch in batches:
            if groups[-1] and sum(column.width() for column in groups[-1] + batch) > room:
                groups.append([])
            groups[-1] += batch
    return [_table(key, group, listing.top_first) for group in groups if group]


def list_tables(result: Result, per: tuple[str, ...], columns: list[Column]) -> list[Element]:
    """With two lists, the first runs down the page and the second across it."""
    entries = result.trace.entries
    if len(per) > 1:
        across = result.trace.entry_names(per[1:])
        columns = [
            replace(column, entries=column.entries[position :: len(across)], subtitle=name)
            for column in columns
            for position, name in enumerate(entries[per[1]] if len(per) == 2 else across)
        ]
    return entry_tables(result, per[0], columns)


def legend(values: Iterable[tuple[Result, Rule]]) -> list[Element]:
    """What the symbols at the head of a table stand for."""
    entries: list[Text] = [
        [*symbols_of(result.rules, rule.name), ": ", *title_of(result, rule)]
        for result, rule in values
        if has_symbol(result.rules, rule.name)
    ]
    return [Paragraph([styled("quiet", *joined(entries, ". "), ".")], leads=True)] if entries else []
