"""The first page: the criteria that go on the drawings, and any edition that has no answer."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial
from typing import Any

from ...comparing.comparison import Comparison, percent_change
from ...editions.model import Rule
from ...evaluator.result import Result
from ...files.phrases import sentences
from ..display import grouped, is_governed, percent_text
from ..symbols import has_symbol, in_sentence, settings_of, short_title, symbol_of
from .columns import Row, edition_tables, rule_row, rules_of
from .model import Element, Heading, Paragraph, Text, joined, styled
from .printed import entry_text, given_text, shown, worded
from .sections import subject_of
from .selection import holds, left_out
from .tables import GIVEN_MARK, GIVEN_NOTE, overrides

MOST_FAULTS = 3


def _required(result: Result) -> list[str]:
    """The values that the drawings must state for this building."""
    required = settings_of(result.rules).get("required")
    return required["values"] if required and holds(result, required) else []


def _absent(result: Result) -> list[str]:
    return [name for name in _required(result) if name in result.rules.rules and name not in result.outputs]


def _by_entry(result: Result, rule: Rule) -> Text:
    """Each value that the entries of a list take, with those that take it."""
    items = result.trace.items_of(rule.name)
    texts: list[Text] = []
    for item, positions in grouped(range(len(items)), items.__getitem__).items():
        value = shown(item, rule.domain, result.units)
        where = entry_text(result, rule.per, result.trace.entries_text(rule.per, positions))
        texts.append([value, styled("quiet", "" if isinstance(item, str) and value in where else f" ({where})")])
    return joined(texts)


def value_text(name: str, result: Result) -> Text:
    """Nothing for what does not concern this building, unless the drawings must state it."""
    output = result.outputs.get(name)
    if name in _absent(result):
        return [styled("warn", "not given")]
    if output is None or name not in result.rules.rules:
        return []
    if name in left_out(result) or (output.state == "not_applicable" and name not in _required(result)):
        return []
    rule = result.rules.rules[name]
    if rule.per:
        return _by_entry(result, rule)
    text = (given_text if output.given else shown)(result.trace.items_of(name)[0], rule.domain, result.units)
    if title := rule.domain.descriptions.get(text):  # of a label that is only initials
        text = title if text in title else f"{title} ({text})"
    if overrides(result, rule)[0]:
        text += f"\xa0{GIVEN_MARK}"
    is_main = output.state == "ok" and name in (*result.rules.main, result.rules.headline)
    return [styled("strong", text) if is_main else text]


def _statement(spec: dict[str, Any], result: Result) -> Text:
    if spec not in settings_of(result.rules).get("criteria", ()):
        return []
    return next(([case["text"]] for case in spec["cases"] if holds(result, case)), [])


def _ref(result: Result, name: str) -> str:
    return result.outputs[name].ref if name in result.outputs else ""


def _clause(name: str, result: Result) -> Text:
    return [styled("quiet", result.outputs[name].ref)] if name in result.outputs else []


def _change(results: list[Result], name: str, result: Result) -> Text:
    own = [other for other in results if other.direction == result.direction]
    position = next(position for position, other in enumerate(own) if other is result)
    change = percent_change(own[position - 1], result, name) if position else None
    return [] if change is None else [styled("quiet", percent_text(change).replace("-", "−"))]


def value_tables(results: list[Result], criteria: list[Any]) -> Iterator[Element]:
    """Side by side, a main value with bounds has a row for the one that governs, and the headline for its change."""
    rules = {rule.name: (result, rule) for result, rule in rules_of(results)}
    rows: list[Row] = []
    names: list[str] = []
    several = len({result.label for result in results}) > 1
    for criterion in criteria:
        if isinstance(criterion, dict):
            rows.append(([criterion["title"]], [], partial(_statement, criterion)))
        elif criterion in rules:
            result, rule = rules[criterion]
            rows.append(rule_row(result, rule, partial(value_text, criterion)))
            if several and is_governed(result, criterion):
                rows.append(([styled("quiet", "\u2003governed by")], [], partial(_clause, criterion)))
            if several and criterion == result.rules.headline:
                title = styled("quiet", "\u2003change from the edition before")
                rows.append(([title], [], partial(_change, results, criterion)))
        names += [str(criterion)] * (len(rows) - len(names))
    yield from edition_tables(results, "Item", rows, lambda result, row: _ref(result, names[row]))
    if any(GIVEN_MARK in str(value_text(name, result)) for name in names for result in results):
        yield GIVEN_NOTE


def criteria_of(results: list[Result]) -> list[Any]:
    criteria: list[Any] = []
    for result in results:
        usual = [name for name, rule in result.rules.rules.items() if rule.show == "summary" and not rule.per]
        criteria += [item for item in settings_of(result.rules).get("criteria", usual) if item not in criteria]
    return criteria


def no_answer(comparison: Comparison) -> Iterator[Element]:
    for texts, results in grouped(comparison, lambda r: tuple(dict.fromkeys(fault.text for fault in r.faults))).items():
        if texts:
            more = f"There are {len(texts)} faults in all." if len(texts) > MOST_FAULTS else ""
            lead = styled("strong", f"No answer under {subject_of(results, comparison.results)}. ")
            yield Paragraph([lead, *worded(results[0], sentences(*texts[:MOST_FAULTS], more))], "fail")


def _missing(results: list[Result]) -> Iterator[Element]:
    for names, own in grouped(results, lambda result: tuple(_absent(result))).items():
        if names:
            edition = own[0].rules
            called: list[Text] = [
                [symbol_of(edition, name) if has_symbol(edition, name) else f"the {in_sentence(short_title(rule))}"]
                for name, rule in edition.rules.items()
                if name in names
            ]
            under = f" under {subject_of(own, results)}" if len(own) < len(results) else ""
            items = joined([joined(called[:-1], ", "), called[-1]], " and ")
            ref = settings_of(edition)["required"]["ref"]
            lead = styled("strong", f"Missing from the criteria{under}: ")
            them = "them" if len(names) > 1 else "it"
            yield Paragraph([lead, *items, f". The drawings must state {them} ({ref})."], "warn")


def front(comparison: Comparison) -> Iterator[Element]:
    results = [result for result in comparison if result.status == "ok"]
    elements = list(no_answer(comparison))
    if results:
        elements += [*value_tables(results, criteria_of(results)), *_missing(results)]
    if elements:
        yield Heading([settings_of(comparison.results[0].rules).get("criteria_title", "Results")])
        yield from elements
