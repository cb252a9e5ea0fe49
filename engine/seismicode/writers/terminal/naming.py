"""What values and labels are called in plain text: by their titles and symbols."""

from __future__ import annotations

from typing import Any

from ...editions.model import Edition, Listing, Rule
from ...evaluator.result import Result
from ...files.phrases import sentences
from ..display import cell_text, heading_text, value_text
from ..symbols import has_symbol, label_text, symbol_of, unit_text


def edition_of(results: list[Result], name: str) -> Edition:
    """The last edition that has this value, whose words serve for all."""
    return next(result.rules for result in reversed(results) if name in result.rules.rules)


def rule_of(results: list[Result], name: str) -> Rule:
    return edition_of(results, name).rules[name]


def symbol_text(edition: Edition, name: str) -> str:
    """A value's symbol or abbreviation; nothing if it has only a name in words."""
    return str(symbol_of(edition, name)) if has_symbol(edition, name) else ""


def heading_symbol(edition: Edition, name: str) -> str:
    """A value's symbol; or if it has none, the words of its key."""
    symbol, key = str(symbol_of(edition, name)), edition.rules[name].key
    return key.replace("_", " ") if key and symbol == name.replace("_", " ") else symbol


def with_unit(text: str, results: list[Result], name: str) -> str:
    return sentences(text, unit_text(heading_text(results, name).removeprefix(name).strip()))


def entry_titles(listing: Listing, entries: list[str]) -> list[str]:
    """For the first column of a table. The names of a table's rows, unlike a user's, are identifiers."""
    names = [entry.removeprefix(f"{listing.item} ") for entry in entries]
    return [name.replace("_", " ") for name in names] if listing.rows_of else names


def item_words(rule: Rule, item: Any) -> str:
    """A number, or a label by its title."""
    if isinstance(item, str):
        return label_text(item, rule.domain)
    if isinstance(item, list):
        return cell_text([item_words(rule, member) for member in item])
    return cell_text(item)


def value_words(result: Result, name: str) -> str:
    output = result.outputs.get(name)
    if output and not output.per and isinstance(output.value, str | list):
        return item_words(result.rules.rules[name], output.value)
    return value_text(output)
