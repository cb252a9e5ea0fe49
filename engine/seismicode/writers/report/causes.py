"""Why the main result changes from one edition to the next."""

from __future__ import annotations

from collections.abc import Iterator

from ...comparing.comparison import Comparison
from ...comparing.why import Why, why
from ...evaluator.result import Result
from ...language.quantities import format_number
from ..display import in_direction
from ..symbols import settings_of, symbol_of, unit_text
from .model import Element, Heading, Table, Text, cells, styled
from .printed import worded


def _explained(results: list[Result]) -> list[str]:
    """The values whose causes the settings plot, or else the headline, where they are single numbers."""
    edition = results[-1].rules
    names = [plot["why"] for plot in settings_of(edition).get("plots", {}).values() if "why" in plot]
    found = {name for result in results for name, output in result.outputs.items() if isinstance(output.value, float)}
    return [name for name in names or [edition.headline] if name in found]


def _amount(number: object, unit: str, sign: str = "") -> str:
    if not isinstance(number, float):
        return ""
    return f"{'−' if number < 0 else sign}{format_number(abs(number))}\xa0{unit_text(unit)}".strip()


def _rows(pair: Why, result: Result) -> Iterator[list[Text]]:
    ends = f" goes from {_amount(pair.before, pair.unit)} to {_amount(pair.after, pair.unit)}"
    lead = in_direction(f"{pair.old} to {pair.new}", pair.direction) + ": "
    title = styled("strong", lead, symbol_of(result.rules, pair.name), ends if pair.total else " is unchanged")
    yield [[title], [], [styled("strong", _amount(pair.total, pair.unit, "+"))]]
    for cause in pair.steps:
        yield [worded(result, cause.title), [styled("quiet", cause.ref)], [_amount(cause.change, pair.unit, "+")]]


def causes(comparison: Comparison) -> Iterator[Element]:
    results = [result for result in comparison if result.status == "ok"]
    if len({result.edition for result in results}) < 2:
        return
    pairs = [pair for name in _explained(results) for pair in why(comparison, name) if isinstance(pair.total, float)]
    editions = {result.edition: result for result in results}
    if rows := [cells(*row) for pair in pairs for row in _rows(pair, editions[pair.new])]:
        yield Heading(["Causes of the change"])
        yield Table([cells("Cause", "Clause", "Change")], rows, "llr", True)
