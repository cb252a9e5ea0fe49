"""A comparison as the page shows it: text ready for each cell, and each fault with the path of its field."""

from __future__ import annotations

from itertools import pairwise

from ..comparing.comparison import differ, merged_names, percent_change
from ..comparing.like_units import side_by_side
from ..comparing.roles import by_standard, is_mixed, roles_of
from ..editions.model import Rule
from ..editions.roles import agreed
from ..evaluator.result import Result, Value
from ..files.documents import Mapping
from ..files.faults import MOST_FAULTS_SHOWN
from ..files.phrases import counted, sentences
from ..writers.display import (
    answer_names,
    check_text,
    grouped,
    in_summary,
    not_checked_text,
    percent_text,
    value_text,
)
from ..writers.symbols import short_title, symbol_of
from ..writers.terminal.naming import entry_titles, heading_symbol, item_words
from ..writers.terminal.roles import design_bases, entry_items
from .draft import Draft, Json
from .messages import fault_messages, messages
from .roles import role_row, role_sheet


def results(draft: Draft, everything: bool) -> Json:
    comparison = draft.compared()
    faults = fault_messages(draft, comparison)
    return {
        "faults": faults[:MOST_FAULTS_SHOWN],
        "more_faults": len(faults[MOST_FAULTS_SHOWN:]),
        "directions": [_direction(name, group, everything) for name, group in comparison.by_direction().items()],
    }


def _direction(direction: str | None, group: list[Result], everything: bool) -> Json:
    done = [result for result in group if result.status == "ok"]
    standards = by_standard(done)
    before = {later.label: earlier for own in standards.values() for earlier, later in pairwise(own)}
    unchecked = [(f"{name}: " if len(standards) > 1 else "", not_checked_text(own)) for name, own in standards.items()]
    return {
        "direction": direction,
        "cards": [_card(result, before.get(result.label)) for result in group],
        **(_across_standards if is_mixed(done) else _tables)(done, everything),
        "not_checked": " ".join(lead + text for lead, text in unchecked if text),
        **messages(done),
        "sources": [{"edition": r.label, "hash": r.hash, "recalled": r.recalled} for r in done],
    }


def _across_standards(done: list[Result], everything: bool) -> Json:
    """The roles. A standard's own tables follow with `everything`, or if the roles leave out its answer."""
    roles = roles_of(done)
    lists = grouped((role for role in roles if role.per), lambda role: (role.per, *entry_items(role)[0]))
    has_shears = all("base_shear" in result.rules.roles for result in done)
    return {
        "editions": [result.label for result in done],
        "headline": "base_shear" if has_shears else "",
        "headline_label": "the base shear",
        "caution": [agreed("caution"), *design_bases(result.rules for result in done)],
        "values": [role_row(role) for role in roles if role.found[0].value and not role.per],
        "lists": [role_sheet(own) for own in lists.values()],
        "checks": [role_row(role) | {"needs": []} for role in roles if role.found[0].check],
        "standards": [
            {"title": standard, **_tables(own, everything)}
            for standard, own in by_standard(done).items()
            if everything or own[0].rules.headline not in own[0].rules.roles.values()
        ],
    }


def _tables(done: list[Result], everything: bool) -> Json:
    """Of the editions of one standard."""
    rules = {name: rule for result in done for name, rule in result.rules.rules.items()}
    order = merged_names([list(result.rules.rules) for result in done])
    shown = [rules[name] for name in order if any(_wanted(result, name, everything) for result in done)]
    values = [rule for rule in shown if rule.section != "checks"]
    headline = _headline(done[0]) if done else ""
    return {
        "editions": [result.label for result in done],
        "headline": headline if all(headline in result.outputs for result in done) else "",
        "headline_label": heading_symbol(done[0].rules, headline) if headline else "",
        "lists_lead": bool(headline and rules[headline].per),
        "values": [_row(done, rule) for rule in values if not rule.per],
        "lists": [
            _sheet(done, per, [rule for rule in values if rule.per == per])
            for per in dict.fromkeys(rule.per for rule in values if rule.per)
        ],
        "checks": [_check(done, rule) for rule in shown if rule.section == "checks"],
    }


def _wanted(result: Result, name: str, everything: bool) -> bool:
    """The summary values, whatever replaces a rule, and every check that applies."""
    if name in result.checks:
        return everything or result.checks[name].status != "not_applicable"
    return name in result.outputs and (everything or in_summary(result, name))


def _headline(result: Result) -> str:
    others = result.rules.settings.get("page", Mapping()).get("headlines", ())
    of_lists = result.rules.settings.get("parts", Mapping()).get("main", {}).values()
    return next((name for name in (result.rules.headline, *others, *of_lists) if name in result.outputs), "")


def _card(result: Result, before: Result | None) -> Json:
    edition, headline = result.rules, _headline(result)
    card: Json = {"edition": edition.id, "title": edition.title, "standard": edition.standard, "status": result.status}
    if result.status != "ok":
        return card
    names = [
        name for name in dict.fromkeys([headline, *edition.main, *answer_names(edition)]) if name in result.outputs
    ]
    rules = [edition.rules[name] for name in names if not edition.rules[name].per]
    card["figures"] = [
        _about([result], rule) | {"text": _text(result, rule.name, result.outputs[rule.name])} for rule in rules
    ]
    card["counts"] = [
        counted(len(result.trace.entries[name]), edition.lists[name].item)
        for name in edition.settings.get("parts", Mapping()).get("main", ())
        if result.trace.entries.get(name)
    ]
    statuses = [check.status for check in result.checks.values()]
    card |= {status: statuses.count(status) for status in ("pass", "fail", "not_checked")}
    change = percent_change(before, result, headline) if before is not None else None
    if before is not None and change is not None:
        card["change"] = percent_text(change).replace("-", "−") + f" from {before.label}"
    return card


def _about(done: list[Result], rule: Rule) -> Json:
    """`symbol` is a letter and its subscript, or an abbreviation; a value that is named in words has none."""
    result = next(result for result in done if rule.name in result)
    symbol = symbol_of(result.rules, rule.name)
    return {
        "name": rule.name,
        "symbol": [symbol.base, symbol.sub] if symbol.is_letter or symbol.base.isupper() else None,
        "label": heading_symbol(result.rules, rule.name),
        "title": short_title(rule),
        "topic": rule.topic,
        "unit": result.outputs[rule.name].unit if rule.name in result.outputs else "",
    }


def _text(result: Result, name: str, output: Value) -> str:
    is_label = isinstance(output.value, str | list)
    return item_words(result.rules.rules[name], output.value) if is_label else value_text(output)


def _with_unit(text: str, output: Value, unit: str) -> str:
    """A value that cannot be put in the unit of its row or column states its own."""
    return text if output.unit == unit or output.state != "ok" else sentences(text, output.unit or "(no unit)")


def _row(done: list[Result], rule: Rule) -> Json:
    about, outputs = _about(done, rule), side_by_side(done, rule.name)
    cells = [
        output and {"text": _with_unit(_text(result, rule.name, output), output, about["unit"]), "ref": output.ref}
        for result, output in zip(done, outputs, strict=True)
    ]
    return about | {"cells": cells, "differs": differ(outputs)}


def _texts(result: Result, name: str, output: Value, unit: str) -> dict[str, str]:
    """A value's text for each entry of its lists."""
    entries, items = result.trace.entry_names(output.per), output.value
    if items is None:
        return dict.fromkeys(entries, value_text(output))
    for _ in output.per[1:]:
        items = [item for row in items for item in row]
    texts = [item_words(result.rules.rules[name], item) for item in items]
    return {entry: _with_unit(text, output, unit) for entry, text in zip(entries, texts, strict=True)}


def _sheet(done: list[Result], per: tuple[str, ...], rules: list[Rule]) -> Json:
    """A row for each entry. A value has a column for each edition, or one for all where they agree."""
    having = [result for result in done if any(rule.name in result.outputs for rule in rules)]
    lists = {name: listing for result in having for name, listing in result.rules.lists.items()}
    entries = merged_names([result.trace.entry_names(per) for result in having])
    entries = entries[::-1] if lists[per[0]].top_first else entries
    values = []
    for rule in rules:
        about = _about(done, rule)
        texts = {
            result.label: _texts(result, rule.name, output, about["unit"])
            for result, output in zip(done, side_by_side(done, rule.name), strict=True)
            if output and output.per == per
        }
        columns = [{"edition": id, "cells": [own.get(entry, "") for entry in entries]} for id, own in texts.items()]
        words = rule.domain.kind in ("label", "set", "text")  # one label may have another title in each edition
        alike = not differ(side_by_side(done, rule.name)) if words else False
        alike = alike or all(column["cells"] == columns[0]["cells"] for column in columns)
        shared = alike and len(columns) == len(done)
        layout = {"columns": columns[-1:] if shared else columns, "shared": shared, "editions": list(texts)}
        values.append(about | layout | {"words": words})
    item = lists[per[0]].item
    return {
        "title": ", by ".join([lists[per[0]].title, *(lists[name].item for name in per[1:])]),
        "item": item,
        "entries": entry_titles(lists[per[0]], entries),
        "values": values,
    }


def _check(done: list[Result], rule: Rule) -> Json:
    checks = [result.checks.get(rule.name) for result in done]
    cells = [
        check and {"status": check.status, "ref": check.ref, "text": "" if check.missing else check_text(check)}
        for check in checks
    ]
    needs = dict.fromkeys(name for check in checks if check for name in check.missing or ())
    return _about(done, rule) | {"cells": cells, "needs": list(needs)}
