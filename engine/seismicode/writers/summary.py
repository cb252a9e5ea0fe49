"""The readable form of results: one edition's, or several side by side."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import numpy as np

from ..compare.comparison import Comparison, merged_names, percent_change, same
from ..rules.errors import listed
from ..rules.model import Rule
from ..rules.quantities import format_number
from ..rules.result import Check, Result, Value
from .grids import Block, Bullets, Grid, Heading

MOST_CELL = 22  # a longer label is printed under the table
MOST_COLUMNS = 8

_STATES = {"not_applicable": "n/a", "not_permitted": "not permitted", "unlimited": "no limit"}
_STATUSES = {"pass": "pass", "fail": "FAIL", "not_applicable": "n/a", "not_checked": "not checked"}


def item_text(item: Any, digits: int = 4) -> str:
    if isinstance(item, bool):
        return "yes" if item else "no"
    if isinstance(item, list):
        return ", ".join(item) or "none"
    return "-" if item is None else format_number(item, digits) if isinstance(item, float) else str(item)


def value_text(value: Value | None) -> str:
    return "-" if value is None else _STATES.get(value.state) or item_text(value.value, 6 if value.given else 4)


def check_text(check: Check) -> str:
    """What a check compared, or what it lacks."""
    if check.missing:
        return f"needs {', '.join(check.missing)}"
    if check.value is None or check.limit is None:
        return ""
    numbers = f"{format_number(check.value)}, limit {format_number(check.limit)} {check.unit}".strip()
    return numbers + (f" ({check.at})" if check.at else "")


def _rule(results: list[Result], name: str) -> Rule:
    return next(result.rules.rules[name] for result in results if name in result.rules.rules)


def _label(results: list[Result], name: str) -> str:
    unit = next((result.outputs[name].unit for result in results if name in result.outputs), "")
    return f"{name} [{unit}]" if unit else name


def _clauses(results: list[Result], refs: list[str | None]) -> str:
    """The commonest clause, then the editions whose clause is another."""
    groups: dict[str, list[str]] = {}
    for result, ref in zip(results, refs, strict=True):
        if ref is not None:
            groups.setdefault(ref, []).append(result.edition)
    usual = max(groups, key=lambda ref: len(groups[ref]), default="")
    return "; ".join([usual, *(f"{', '.join(editions)}: {ref}" for ref, editions in groups.items() if ref != usual)])


def _shown(results: list[Result], everything: bool) -> list[str]:
    """The summary values, whatever replaces a rule, and any check that fails."""

    def wanted(result: Result, name: str) -> bool:
        rule, check = result.rules.rules.get(name), result.checks.get(name)
        if rule is None or everything or result.only:
            return rule is not None
        if check:
            return rule.show == "summary" or check.status in ("pass", "fail")
        output = result.outputs[name]
        return rule.show == "summary" or (output.given and bool(rule.parts))

    chosen = {name for result in results for name in result if wanted(result, name)}
    return [name for name in merged_names([list(result.rules.rules) for result in results]) if name in chosen]


def _single_values(result: Result, names: list[str]) -> list[Block]:
    grid = Grid(["", "Value", "", "Clause"], "lrll")
    long = []
    for name in names:
        text, output = value_text(result.outputs[name]), result.outputs[name]
        if len(text) > MOST_CELL:
            long.append(f"{name}: {text}")
        else:
            grid.rows.append([_label([result], name), text, result.rules.rules[name].title.split(" (")[0], output.ref])
    return [*long, grid] if grid.rows else [*long]


def _compared_values(results: list[Result], names: list[str]) -> list[Block]:
    grid = Grid(["", "", *(result.edition for result in results), "Clause"], "ll" + "r" * len(results) + "l")
    long: list[Block] = []
    for name in names:
        outputs = [result.outputs.get(name) for result in results]
        texts, rule = [value_text(output) for output in outputs], _rule(results, name)
        if max(map(len, texts)) > MOST_CELL:
            long.append(f"{name}: {_clauses(results, [*texts])}")
            continue
        present = [output for output in outputs if output]
        differs = any(
            not same(present[0].value, output.value) or output.state != present[0].state for output in present
        )
        refs = [output.ref if output else None for output in outputs]
        governed = name in results[0].rules.main and any(part.role.startswith("at_") for part in rule.parts)
        clause = rule.citation.ref if governed else _clauses(results, refs)
        grid.rows.append([_label(results, name), "*" * differs, *texts, clause])
        if governed:
            grid.rows.append(["  governed by", "", *(ref or "-" for ref in refs), ""])
        if name == results[0].rules.headline:
            changes = [percent_change(a, b, name) for a, b in zip(results, results[1:], strict=False)]
            texts = ["-" if change is None else f"{round(change, 1) + 0.0:+.1f}%" for change in changes]
            grid.rows.append(["  change", "", "", *texts, "from the edition to its left"])
    return [*long, grid] if grid.rows else long


def _entry_cells(result: Result, name: str, count: int) -> list[str]:
    output = result.outputs.get(name)
    if output is None or output.value is None:
        return [value_text(output)] * count
    items = output.value if len(output.per) == 1 else np.array(output.value, object).ravel().tolist()
    return [item_text(item) for item in items]


def _list_values(results: list[Result], per: tuple[str, ...], names: list[str]) -> list[Block]:
    """A row for each entry. A value that differs between editions has a column for each."""
    results = [result for result in results if any(name in result.outputs for name in names)]
    first, entries = results[0], results[0].trace.entry_names(per)
    if any(result.trace.entry_names(per) != entries for result in results):
        return [
            block for r in results for block in [f"{r.edition}:", *_list_values([r], per, [n for n in names if n in r])]
        ]
    listing = first.rules.lists[per[0]]
    entries = [entry.removeprefix(f"{listing.item} ") for entry in entries]
    groups: list[list[tuple[str, list[list[str]]]]] = [[]]
    for name in names:
        columns = [_entry_cells(result, name, len(entries)) for result in results]
        columns = columns[:1] if all(column == columns[0] for column in columns) else columns
        if groups[-1] and sum(len(own) for _, own in groups[-1]) + len(columns) > MOST_COLUMNS + 2 * (len(results) > 1):
            groups.append([])
        groups[-1].append((name, columns))
    blocks: list[Block] = []
    for group in groups:
        header, cells = [listing.item.capitalize()], [entries]
        for name, columns in group:
            label = _label(results, name)
            header += (
                [label] if len(columns) == 1 else [f"{label} {results[0].edition}", *(r.edition for r in results[1:])]
            )
            cells += columns
        rows = [list(row) for row in zip(*cells, strict=True)]
        blocks.append(Grid(header, "l" + "r" * (len(header) - 1), rows[::-1] if listing.top_first else rows))
    refs = {name: _clauses(results, [r.outputs[name].ref if name in r else None for r in results]) for name in names}
    return [*blocks, " ".join(f"{name}: {ref}." for name, ref in refs.items() if ref != "given")]


def _checks(results: list[Result], names: list[str]) -> list[Block]:
    several = len(results) > 1
    header = [result.edition for result in results] if several else ["Status", ""]
    grid = Grid(["Check", *header, "Clause"], "l" * (len(header) + 2))
    for name in names:
        checks = [result.checks.get(name) for result in results]
        cells = [_STATUSES[check.status] if check else "-" for check in checks]
        clause = _clauses(results, [check.ref if check else None for check in checks])
        if several:
            lacking = dict.fromkeys(absent for check in checks if check for absent in check.missing or ())
            clause = f"needs {', '.join(lacking)}" if lacking else clause
        else:
            cells += [check_text(check) for check in checks if check]
        grid.rows.append([name, *cells, clause])
    return [grid] if grid.rows else []


def _gathered(results: list[Result], lines: Callable[[Result], list[tuple[str, str]]]) -> list[str]:
    """Each (text, clause) once, with the editions that it is for unless that is all of them."""
    found: dict[str, dict[str, str]] = {}
    for result in results:
        for text, ref in lines(result):
            found.setdefault(text, {})[result.edition] = ref
    gathered = []
    for text, refs in found.items():
        clause = _clauses(results, [refs.get(result.edition) for result in results])
        prefix = f"{', '.join(refs)}: " if len(refs) < len(results) and not all(id in text for id in refs) else ""
        gathered.append(prefix + text + (f" ({clause})" if clause else ""))
    return gathered


def _remarks(result: Result) -> list[tuple[str, str]]:
    failures = [(name, result.checks[name]) for name in result.failed]
    lines = [(f"{name} FAILS. {check.message or check_text(check)}", check.ref) for name, check in failures]
    return lines + [(("Warning: " if n.level == "warning" else "") + n.text, n.ref) for n in result.notices]


def _provenance(results: list[Result]) -> str:
    hashes = ", ".join(f"{result.edition} {result.hash}" for result in results)
    recalled = [f"{r.edition}: " * (len(results) > 1) + "; ".join(r.recalled) + "." for r in results if r.recalled]
    return f"Data: {hashes}." + (f" Recalled, not sourced: {' '.join(recalled)}" if recalled else "")


def _direction(results: list[Result], everything: bool) -> list[Block]:
    names = _shown(results, everything)
    rules = {name: _rule(results, name) for name in names}
    checks = [name for name in names if rules[name].section == "checks"]
    scalars = [name for name in names if name not in checks and not rules[name].per]
    blocks = _compared_values(results, scalars) if len(results) > 1 else _single_values(results[0], scalars)
    for per in dict.fromkeys(rules[name].per for name in names if name not in checks and rules[name].per):
        blocks += _list_values(results, per, [name for name in names if rules[name].per == per and name not in checks])
    for result in results:
        for name, output in result.outputs.items():
            if isinstance(output.value, dict):
                rows = [[item_text(x), item_text(y)] for x, y in zip(*output.value.values(), strict=True)]
                blocks += [f"{name}, {result.edition} ({output.ref})", Grid(list(output.value), "rr", rows)]
    remarks = _gathered(results, _remarks)
    return [*blocks, *_checks(results, checks), *([Bullets(remarks)] if remarks else [])]


def summary(comparison: Comparison, everything: bool = False) -> list[Block]:
    """The editions that have an answer. With `everything`, the details too."""
    blocks: list[Block] = []
    for direction, group in comparison.by_direction().items():
        results = [result for result in group if result.status == "ok"]
        if results:
            subject = results[0].rules.title if len(results) == 1 else listed(result.edition for result in results)
            title = ", ".join(filter(None, [comparison.name, direction and f"direction {direction}"]))
            marks = " (* differs)" if len(results) > 1 else ""
            blocks += [Heading(f"{title}: {subject}{marks}" if title else subject + marks)]
            blocks += _direction(results, everything)
            if lacking := [result.edition for result in group if result.status != "ok"]:
                blocks.append(f"No answer for {listed(lacking)}; see the errors.")
            blocks.append(_provenance(results))
    return blocks
