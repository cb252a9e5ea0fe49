"""Why the main results change from one edition to the next."""

from __future__ import annotations

from collections.abc import Iterator

from ...comparing.comparison import Comparison
from ...comparing.why import Why, why
from ...evaluator.result import Result
from ...language.quantities import format_number
from ..display import in_direction
from ..plots import ORDER_NOTE
from ..symbols import settings_of, unit_text
from ..terminal.accounts import accounts
from .model import Element, Heading, Paragraph, Table, Text, cells, styled
from .printed import title_of, worded
from .tables import Column, decimals_for, entry_tables, number_text


def _amount(number: float, unit: str, sign: str = "") -> str:
    return f"{'−' if number < 0 else sign}{format_number(abs(number))}\xa0{unit_text(unit)}".strip()


def _accounts(pair: Why, result: Result) -> list[Text]:
    """Each cause in the editions' own sentences, with its title set off."""
    texts: list[Text] = []
    for cause, account in zip(pair.steps, accounts(pair), strict=True):
        title = cause.title if account.startswith(cause.title) else ""
        texts.append([styled("strong", *worded(result, title)), *worded(result, account.removeprefix(title))])
    return texts


def _shares(pair: Why, result: Result, total: float) -> Table:
    ends = f"From {_amount(pair.before, pair.unit)} to {_amount(pair.after, pair.unit)}"
    rows = [
        cells(account, _amount(cause.change, pair.unit, "+") if isinstance(cause.change, float) else "")
        for cause, account in zip(pair.steps, _accounts(pair, result), strict=True)
    ]
    rows.append(cells(styled("strong", ends), styled("strong", _amount(total, pair.unit, "+"))))
    return Table([cells("Cause", "Change")], rows, "lr", True)


def _by_entry(pair: Why, result: Result) -> Iterator[Element]:
    """The causes are numbered, and each has a column between the two editions' values."""
    for number, account in enumerate(_accounts(pair, result), 1):
        yield Paragraph([f"({number}) ", *account], "note")
    shares = {f"({number})": cause.change for number, cause in enumerate(pair.steps, 1)}
    numbers = {pair.old: pair.before, **shares, pair.new: pair.after}
    decimals = decimals_for([item for item in (*pair.before, *pair.after) if isinstance(item, float)])
    columns = [
        Column([heading], pair.unit, [number_text(item, decimals, heading in shares) for item in items])
        for heading, items in numbers.items()
        if isinstance(items, list)
    ]
    yield from entry_tables(result, result.rules.rules[pair.name].per[0], columns)


def _explained(comparison: Comparison, results: list[Result]) -> Iterator[Element]:
    edition = results[-1].rules
    settings = settings_of(edition)
    plotted = [plot["why"] for plot in settings.get("plots", {}).values() if "why" in plot]
    for name in settings.get("causes", plotted or [edition.headline]):
        if not any(name in result.outputs for result in results):
            continue
        for pair in why(comparison, name):
            result = comparison[pair.new, pair.direction] if pair.direction else comparison[pair.new]
            if not pair.steps or pair.total is None or len(result.rules.rules[name].per) > 1:
                continue
            where = in_direction(f", {pair.old} to {pair.new}", pair.direction)
            yield Heading([*title_of(result, result.rules.rules[name]), where], 2)
            if isinstance(pair.total, float):
                yield _shares(pair, result, pair.total)
            else:
                yield from _by_entry(pair, result)


def causes(comparison: Comparison) -> Iterator[Element]:
    results = [result for result in comparison if result.status == "ok"]
    if len({result.label for result in results}) > 1 and (elements := list(_explained(comparison, results))):
        yield Heading(["Causes of the change"])
        yield from elements
        yield Paragraph([styled("quiet", ORDER_NOTE)])
