"""The working of one value: symbol = formula = numbers = result, for its case and each bound."""

from __future__ import annotations

from collections.abc import Iterator

from ...editions.model import Part, Rule
from ...evaluator.checks import status_of
from ...evaluator.interpolation import calls_made, is_linear, points_told
from ...evaluator.result import Result
from ...files.phrases import listed
from ...language.arrays import Gap, State
from ...language.syntax import Call, Constant, Name, Node, Number, Operation, walk
from ..display import grouped
from ..symbols import has_symbol, symbol_of, symbols_of, unit_text
from .look_ups import is_label, look_ups, source
from .model import Math, Step, StepLine, Styled, Text, joined, styled
from .printed import PrintedEntry, entry_text, given_text, shown, worded
from .reasons import facts, reason, sentence, since, statement
from .simplifying import in_own_units, simplified
from .typesetting import FUNCTIONS, MOST_NAMING, Typesetter, equated, equation, signed

MOST_ENTRIES = 3  # worked in full for one value; a table has the rest

STATUSES: dict[str, Styled] = {
    "pass": styled("pass", "Pass"),
    "fail": styled("fail", "FAIL"),
    "not_applicable": styled("quiet", "Not applicable"),
    "not_checked": styled("warn", "Not checked"),
}
_BOUNDS = {"at_most": "≤", "at_least": "≥"}


def _asides(entry: PrintedEntry, formula: Node) -> Iterator[Text]:
    """What the symbols do not say: the units of an empirical formula, and the reach of a sum."""
    for node in dict.fromkeys(walk(formula)):
        if isinstance(node, Name) and node.unit:
            if node.unit != entry.domain(Name(node.id)).unit_in(entry.result.units):
                yield ["with ", symbol_of(entry.edition, node.id), f" in {unit_text(node.unit)}"]
        elif isinstance(node, Call) and node.name in ("sum_above", "largest_above", "smallest_above", "above"):
            for item in (entry.edition.lists[listing].item for listing in entry.compiled(node.args[0]).type.per):
                if node.name != "above":
                    yield [FUNCTIONS[node.name], f" is over this {item} and those above it"]
                elif not isinstance(node.args[0], Name):
                    yield [f"above(…) is taken at the next {item} up"]


def _note(asides: Text, why: Text, part: Part) -> Text:
    return joined([asides, why], ". " if part.because else "; ")


def _no_value(entry: PrintedEntry, state: str, why: str) -> Text:
    return [f"{state.replace('_', ' ').capitalize()}. ", *sentence(entry, why)]


def _formula_line(entry: PrintedEntry, part: Part, tree: Node, ref: str) -> StepLine:
    """A look-up or a constant is only its value. Where the entries differ, a formula stays in symbols."""
    rule, formula = entry.rule, simplified(entry, in_own_units(entry, tree))
    read = list(dict.fromkeys(look_ups(entry, formula)))
    is_count = any(formula == Call("count", (Name(listing),)) for listing in entry.edition.lists)
    is_plain = read == [formula] or is_count or isinstance(formula, Constant | Number)
    varies = any(entry.varies(node) for node in [formula, *walk(formula)] if not isinstance(node, Number | Constant))
    value = [] if varies else signed(shown(entry.item(tree), rule.domain, entry.result.units))
    sides = [] if is_plain else [Typesetter(entry)(formula)]
    if sides and not varies and not isinstance(formula, Name):
        sides.append(Typesetter(entry, True)(formula))
    sources = [source(entry, node, ref) for node in read]
    if not is_plain:
        alike = grouped(range(len(read)), lambda at: repr(sources[at])).values()
        cells: list[Text] = [[equation(Typesetter(entry)(node))] for node in read]
        sources = [[*joined((cells[at] for at in own), " and "), " ", *sources[own[0]]] for own in alike]
    elif varies:
        sources = [["tabulated ", *own] if own[0] == "for " else own for own in sources]
    elif part.because and all(is_label(entry.result, key) for node in read for key in node.args):
        sources = []
    if not varies:
        sources += [[points_told(entry, node, shown)] for node in calls_made(entry, tree) if is_linear(entry, node)]
    why = reason(entry, part)
    line = StepLine([], ref, _note(joined([*sources, *_asides(entry, formula)]), why, part), trees=[formula])
    if rule.domain.kind != "number" and not has_symbol(entry.edition, rule.name):
        line.runs = [str(value[0]) if value else "See the table below."]
    else:
        symbol: Math = [*symbols_of(entry.edition, rule.name)]
        line.runs = [equation(*equated(symbol, *sides, value, sign=_BOUNDS.get(part.role, "=")))]
    return line


def _condition_line(entry: PrintedEntry, part: Part, tree: Node, ref: str) -> StepLine:
    """What a flag or a check found. A flag gives only the tests that it meets, where it holds."""
    item, is_check = entry.item(tree), entry.rule.section == "checks"
    found = list(facts(entry, tree, deep=True)) if is_check or item is True else []
    said = [(fact, text) for fact in found if (is_check or fact[2]) and (text := statement(fact, detailed=True))]
    runs, why = joined(text for _, text in said), reason(entry, part)
    line = StepLine(runs, ref, why, trees=[node for (_, node, _), _ in said])
    if elsewhere := [own for (own, _, _), _ in said if own.rule.per != entry.rule.per and own.rule.per]:
        line.note = _note([f"at {elsewhere[0].name}"], why, part)
    if not is_check:
        answer = "Yes, where" if entry.varies(tree) and runs else shown(item, entry.rule.domain, "us").capitalize()
        line.runs = joined([[answer], runs], " " if entry.varies(tree) else ": ")
        return line
    line.mark = [STATUSES[status_of(item)]]
    if isinstance(item, Gap) and item.text:
        line.runs = sentence(entry, item.text)
    elif not runs:
        line.runs, line.note = ([styled("quiet", *why)] if part.because else ["Met" if item is True else "Not met"]), []
    return line


def _line(entry: PrintedEntry, part: Part, ref: str) -> StepLine:
    if part.formula is None:
        return StepLine(_no_value(entry, part.outcome, part.text), ref)
    tree = part.formula.tree
    if entry.rule.domain.kind == "flag" or entry.rule.section == "checks":
        return _condition_line(entry, part, tree, ref)
    if isinstance(gap := entry.item(tree), Gap):
        return StepLine(_no_value(entry, gap.state.name if gap.text else "not determined", gap.text), gap.ref or ref)
    return _formula_line(entry, part, tree, ref)


def _idle_bound(entry: PrintedEntry, part: Part, ref: str) -> Iterator[StepLine]:
    """A bound that does not apply, if that is for a value on the other side of a threshold."""
    found = [node for _, node, _ in facts(entry, part.when.tree)] if part.when else []
    has_threshold = any(isinstance(node, Operation) and node.op[0] in "<>" for node in found)
    if part.formula and has_threshold and (why := since(entry, part)):
        limit = Typesetter(entry)(simplified(entry, part.formula.tree), True)
        bound = equation(*equated([*symbols_of(entry.edition, entry.rule.name)], limit, sign=_BOUNDS[part.role]))
        yield StepLine([bound], ref, ["does not apply ", *why], faint=True)


def _step(entry: PrintedEntry, idle_bounds: bool) -> Step:
    rule, result, trace = entry.rule, entry.result, entry.result.trace
    given, governing = trace.given_at(rule)[entry.position], trace.governing(rule)[entry.position]
    applying = [step for step in trace.steps[rule.name] if trace.flat(step.applies, rule.per)[entry.position]]
    bounded = not given and any(step.part.role in _BOUNDS for step in applying)
    lines: list[StepLine] = []
    for step in () if given else trace.steps[rule.name]:
        if any(step is other for other in applying):
            lines.append(_line(entry, step.part, trace.ref(rule, step)))
            if bounded and step is governing:
                lines[-1].mark = [styled("strong", "governs")]
        elif idle_bounds and step.part.role in _BOUNDS and not isinstance(entry.item(Name(rule.name)), Gap):
            lines += _idle_bound(entry, step.part, trace.ref(rule, step))
    value = (given_text if given else shown)(entry.item(Name(rule.name)), rule.domain, result.units)
    outcome: Text = [equation(*equated([*symbols_of(entry.edition, rule.name)], signed(value)))]
    if bounded:
        lines.append(StepLine([styled("strong", "Use "), *outcome]))
    if not lines:
        lines = [StepLine(outcome if rule.domain.kind == "number" else [value], "given" if given else "default")]
    return Step(worded(result, rule.title), lines, entry.name if len(trace.given_at(rule)) > 1 else "")


def worked_steps(result: Result, rule: Rule, idle_bounds: bool = True) -> list[Step]:
    """For a value with many entries: one for each case or bound that governs somewhere, and one where a flag holds."""
    trace, items = result.trace, result.trace.items_of(rule.name)
    positions = [at for at, item in enumerate(items) if not isinstance(item, Gap)] or [
        at for at, item in enumerate(items) if isinstance(item, Gap) and item.state != State.MISSING
    ]
    if not positions:
        return []
    worst = result.checks[rule.name].at if rule.name in result.checks else None
    names, given, governing = trace.entry_names(rule.per), trace.given_at(rule), trace.governing(rule)
    chosen: dict[int, int] = {}
    for at in sorted(positions, key=lambda at: (names[at] != worst, items[at] is not True)):
        if not rule.per or (governing[at] and not given[at]):
            chosen.setdefault(id(governing[at]), at)
    return [_step(PrintedEntry(result, rule, at), idle_bounds) for at in [*chosen.values()][:MOST_ENTRIES]]


def is_bounded(result: Result, rule: Rule) -> bool:
    return any(step.part.role in _BOUNDS and step.applies.any() for step in result.trace.steps[rule.name])


def general_steps(result: Result, rule: Rule) -> list[Step]:
    """One step for all the entries of a list, with each formula that serves any of them once."""
    trace, lines = result.trace, []
    items, given, governing = trace.items_of(rule.name), trace.given_at(rule), trace.governing(rule)
    worked = [at for at, item in enumerate(items) if not given[at] and getattr(item, "state", None) != State.MISSING]
    for step in trace.steps[rule.name]:
        applies, part = trace.flat(step.applies, rule.per), step.part
        forms: dict[object, list[int]] = {}
        for at in (at for at in worked if applies[at]):
            entry = PrintedEntry(result, rule, at)
            if part.formula is None or rule.domain.kind == "flag":
                forms.setdefault(None, []).append(at)
            elif not isinstance(entry.item(part.formula.tree), Gap):
                forms.setdefault(simplified(entry, part.formula.tree), []).append(at)
        for positions in forms.values():
            first = next((at for at in positions if items[at] is True), positions[0])
            line = _line(PrintedEntry(result, rule, first, positions), part, trace.ref(rule, step))
            if is_bounded(result, rule) and all(governing[at] is step for at in worked):
                line.mark = [styled("strong", "governs")]
            if len(positions) < len(worked):
                entries = trace.entries[rule.per[0]] if len(rule.per) == 1 else trace.entry_names(rule.per)
                names = entry_text(result, rule.per, listed(entries[at] for at in positions))
                where = names if len(names) <= MOST_NAMING else f"{len(positions)} of the {len(items)}"
                line.note = joined([[f"for {where}"], line.note], ": ")
            lines.append(line)
    is_words = rule.domain.kind == "label" and not has_symbol(result.rules, rule.name)
    is_idle = is_words and not any(line.note for line in lines)  # its column says all that there is to say
    return [Step(worded(result, rule.title), lines)] if lines and not is_idle else []
