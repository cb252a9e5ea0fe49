"""The columns that a calculation's table has for a list: what was given, what was found, and what governed."""

from __future__ import annotations

from collections.abc import Collection, Iterator

from ...editions.model import Rule
from ...language.syntax import Call, Name, walk
from ..symbols import symbols_of, unit_text
from .model import Element, Paragraph, Run, joined, length
from .printed import PrintedEntry, entry_text
from .selection import Selection
from .steps import is_bounded
from .tables import GIVEN_MARK, GIVEN_NOTE, Column, column_of, column_texts, legend, list_tables, replaces_rule
from .typesetting import Typesetter, equation

MOST_HEADING = 22  # characters of a summed term that has a column of its own
FEW_ENTRIES = 6

_BOUNDS = {"at_most": "maximum", "at_least": "minimum"}


def _sums(selection: Selection, rules: list[Rule]) -> dict[Call, PrintedEntry]:
    """The sums over one whole list that these rules' formulas take."""
    return {
        node: PrintedEntry(selection.result, rule)
        for rule in rules
        for step in selection.steps[rule.name]
        for line in step.lines
        for tree in line.trees
        for node in walk(tree)
        if isinstance(node, Call) and node.name == "sum" and len(node.args) == 1
    }


def _governing(selection: Selection, rule: Rule) -> Iterator[Column]:
    """What set a value at each entry, where that differs and the steps do not name the entries."""
    result, trace = selection.result, selection.result.trace
    if rule.domain.kind != "number" or trace.all_given(rule.name):
        return
    texts: list[Run] = [
        _BOUNDS.get(step.part.role, step.part.citation.ref) if step and step.part.formula and not given else ""
        for step, given in zip(trace.governing(rule), trace.given_at(rule), strict=True)
    ]
    is_telling = is_bounded(result, rule) or (rule.show == "summary" and len(texts) > FEW_ENTRIES)
    if is_telling and len({*texts} - {""}) > 1:
        yield Column([*symbols_of(result.rules, rule.name), " set by"], "", texts, "l", rule=rule.name)


def columns_of(selection: Selection, rules: list[Rule], also_given: Collection[str] = ()) -> list[Column]:
    """`rules` all run along the same lists. A term that is summed has its factors and its total, for checking."""
    result, per = selection.result, rules[0].per
    own = rules
    if selection.full:  # which has a table of the inputs
        own = [rule for rule in rules if replaces_rule(rule) or not result.trace.all_given(rule.name)]
    given = [rule for rule in own if not selection.steps[rule.name] or rule.name in also_given]
    columns = {rule.name: column_of(result, rule, exact=rule in given) for rule in own}
    factors: dict[str, Column] = {}
    terms: list[Column] = []
    totals = {  # of single values: in a short report, only those that add up a column which is there anyway
        node: entry
        for node, entry in _sums(selection, [rule for rule in selection.rules if not rule.per]).items()
        if getattr(node.args[0], "id", "") in columns or (selection.full and entry.rule.topic == rules[-1].topic)
    }
    for node, entry in (_sums(selection, rules) | totals).items():
        (term,) = node.args
        if len(per) > 1 or entry.compiled(term).type.per != {*per}:
            continue
        heading, domain = equation(Typesetter(entry)(term, True)), entry.domain(term)
        for name in (part.id for part in walk(term) if isinstance(part, Name)):
            factor = result.rules.rules.get(name)
            if factor and factor.per == per and name not in columns | factors and factor.domain.kind == "number":
                factors[name] = column_of(result, factor)
        items = [*PrintedEntry(result, rules[0]).items(term), entry.item(node)]
        *texts, total = column_texts(items, domain, result.units)
        if isinstance(term, Name) and not term.unit:
            (columns | factors)[term.id].total = total
        elif length(heading) <= MOST_HEADING:
            is_scaled = any(isinstance(part, Name) and part.unit for part in walk(term))
            terms.append(Column([heading], "" if is_scaled else domain.unit_in(result.units), [*texts], total=total))
    found = [
        column for rule in own if rule not in given for column in (columns[rule.name], *_governing(selection, rule))
    ]
    first = [*(columns[rule.name] for rule in given), *factors.values()]
    return [*first, *terms, *found] if first else [*found, *terms]


def tables_of(selection: Selection, rules: list[Rule], also_given: Collection[str]) -> Iterator[Element]:
    """A value that is the same at every entry takes a few words instead of a column, unless it is main or checked."""
    result, per, columns = selection.result, rules[0].per, columns_of(selection, rules, also_given)
    checked = [name for rule in rules if rule.section == "checks" for name in (rule.name, *rule.needs)]
    kept = {*checked, *(rule.name for rule in rules if rule.show == "summary")}
    even = [column for column in columns if column.is_even and column.rule and column.rule not in kept]
    varying = [column for column in columns if column not in even]
    words = [[entry_text(result, per, name) for name in result.trace.entries[per[0]]]]
    for column in [*varying]:  # labels that only repeat the entries' names, or an earlier column
        if column.rule and result.rules.rules[column.rule].domain.kind == "label":
            if column.entries in words:
                varying.remove(column)
            words.append([*map(str, column.entries)])
    shown = {column.rule for column in columns}
    unworked = [rule for rule in rules if not selection.steps[rule.name] or rule.name in also_given]
    yield from legend((result, rule) for rule in unworked if rule.name in shown)
    if even:
        where = " and ".join(result.rules.lists[listing].item for listing in per)
        values = joined([*c.name, " = ", c.entries[0], f"\xa0{unit_text(c.unit)}".rstrip()] for c in even)
        yield Paragraph([f"For every {where}: ", *values, "."], leads=bool(varying))
    yield from list_tables(result, per, varying)
    if any(GIVEN_MARK in str(entry) for column in columns for entry in column.entries):
        yield GIVEN_NOTE
