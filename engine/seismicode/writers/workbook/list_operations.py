"""The functions that work along a list, as formulas over columns."""

from __future__ import annotations

from dataclasses import replace

from ...language.list_functions import no_entry
from ...language.printing import to_text
from ...language.syntax import Call, Name
from .calculation import Calculation
from .operations import alike, arithmetic, choice, compare, with_status, worst_status
from .statuses import NO, YES, after, is_clear, worst
from .terms import Entries, Term, lacking, settled
from .trees import ZERO, Apply, Cell, Formula, Literal, Span, any_of, call, literal, negation, when

_TOTALS = {"sum": "SUM", "largest": "MAX", "smallest": "MIN"}


def _column(calc: Calculation, entries: Entries, term: Term, text: str, kind: str = "number") -> tuple[Cell, Formula]:
    """The term as a column of values, and its status as a column or as one for all."""
    if isinstance(term.value, Apply) and term.value == call("=", term.value.args[0], YES) and kind == "flag":
        inner = Term(term.value.args[0], term.status)
        if inner.in_cell and inner.value.rows:
            term = inner
    if not (term.in_cell and term.value.rows):
        term = calc.step(term, kind, text, rows=entries.rows)
    assert isinstance(term.value, Cell)
    return term.value, term.status


def over(status: Formula, part: str = "all") -> Formula:
    """The worst of a column of statuses."""
    if isinstance(status, Cell) and status.rows:
        return call("MAX", Span(status, part), options=status.options)
    return status


def _never(calc: Calculation, entries: Entries, term: Term, text: str) -> Term:
    """A function of values that no entry can have."""
    status = over(_column(calc, entries, term, text, "text")[1]) if term.rows else term.status
    return lacking(worst(entries.status, status))


def total(calc: Calculation, entries: Entries, node: Call, args: list[Term]) -> Term:
    term, text = args[0], to_text(node.args[0])
    if len(args) > 1:
        condition, text = args[1], f"{text}, where {to_text(node.args[1])}"
        value, status = when(condition.holds, term.value, ""), when(condition.holds, term.status, condition.status)
        term = settled(replace(term, value=value, status=status))
    if not term.possible:
        return _never(calc, entries, term, text)
    column, status = _column(calc, entries, term, text)
    status = worst(entries.status, over(status))
    if len(args) > 1 and node.name != "sum":
        code = calc.refusal(f"No entry of {entries.listing.name} meets {to_text(node.args[1])}. Add one.")
        status = after(status, when(is_clear(call("COUNT", Span(column))), code, 0))
    value = call(_TOTALS[node.name], Span(column))
    return Term(value, status, term.scale, term.positive and (len(args) == 1 or node.name != "sum"), term.unlimited)


def tally(calc: Calculation, entries: Entries, node: Call, args: list[Term]) -> Term:
    """count, any and all. One entry can decide any or all, whatever the others lack."""
    (flag,), text = args, to_text(node.args[0])
    if not flag.possible:
        return _never(calc, entries, flag, text)
    if isinstance(flag.value, Literal) and flag.status == ZERO:
        if node.name != "count":
            return flag
        return Term(when(flag.value, entries.count, 0), entries.status, positive=flag.value.value)
    column, status = _column(calc, entries, flag, text, "flag")
    found = call("COUNTIF", Span(column), NO if node.name == "all" else YES)
    status = worst(entries.status, over(status))
    if node.name == "count":
        return Term(found, status)
    decided = call(">", found, 0)
    return Term(decided if node.name == "any" else negation(decided), when(decided, 0, status))


def _onward(entries: Entries) -> str:
    """The part of a column that holds an entry and those after it."""
    return "down to" if entries.listing.top_first else "down from"


def total_above(calc: Calculation, entries: Entries, node: Call, args: list[Term]) -> Term:
    (term,), part = args, _onward(entries)
    if not term.possible and not term.rows:
        return term
    column, status = _column(calc, entries, term, to_text(node.args[0]))
    value = call(_TOTALS[node.name.removesuffix("_above")], Span(column, part))
    return settled(replace(term, value=value, status=over(status, part)))


def first(calc: Calculation, entries: Entries, node: Call, args: list[Term], kind: str) -> Term:
    """at_first and first_above. The search stops at an entry that meets the condition, or leaves it in doubt."""
    term, text, top_first = args[0], to_text(node.args[0]), entries.listing.top_first
    row: Formula = entries.count if top_first else literal(1)
    status = entries.status
    if len(args) > 1:
        condition, wanted = args[1], to_text(node.args[1])
        term = with_status(term, after(condition.status, term.status))
        stops = calc.step(Term(when(condition.fails, "", entries.number)), "number", wanted, rows=entries.rows).value
        assert isinstance(stops, Cell)
        row = call("MAX" if top_first else "MIN", Span(stops, "all" if node.name == "at_first" else _onward(entries)))
        code = calc.refusal(no_entry(node, entries.listing.name).text)
        status = after(status, when(call("=", row, 0), code, 0))
    column, own = _column(calc, entries, term, text, kind if term.possible else "text")
    if isinstance(own, Cell) and own.rows:
        own = call("INDEX", Span(own), row, options=own.options)
    value = call("INDEX", Span(column), row)
    value = call("=", value, YES) if kind == "flag" else value
    return settled(Term(value, after(status, own), term.scale, term.positive, term.unlimited))


def neighbor(calc: Calculation, entries: Entries, node: Call, args: list[Term], kind: str) -> Term:
    """above, below and difference."""
    part = "previous" if (node.name == "above") == entries.listing.top_first else "next"
    term = other = args[0]
    if term.rows:
        column, status = _column(calc, entries, term, to_text(node.args[0]), kind)
        value = call("=", Span(column, part), YES) if kind == "flag" else Span(column, part)
        status = Span(status, part) if isinstance(status, Cell) and status.rows else status
        other = settled(Term(value, status, term.scale, term.positive, term.unlimited))
    last = Term(call("=", entries.number, 1 if part == "previous" else entries.count))
    shifted = choice(last, args[1] if len(args) > 1 else Term(ZERO, scale=term.scale), other)
    return arithmetic(calc, "-", [term, shifted], to_text(node)) if node.name == "difference" else shifted


def interpolate(calc: Calculation, entries: Entries, node: Call, args: list[Term]) -> Term:
    if not all(arg.possible for arg in args):
        return _never(calc, entries, lacking(worst_status(args)), to_text(node))
    (along, x), listing, texts = alike([args[0], args[2]]), entries.listing, [to_text(arg) for arg in node.args]
    xs, x_status = _column(calc, entries, along, texts[0])
    ys, y_status = _column(calc, entries, args[1], texts[1])
    first, last = (Term(call(end, Span(xs)), positive=along.positive) for end in ("MIN", "MAX"))
    outside = [compare(calc, "<", x, first), compare(calc, ">", x, last)]
    if node.args[0] != Name(listing.order_by):
        falls = call(">=" if listing.top_first else "<=", xs, Span(xs, "previous"))
        falls = when(call("=", entries.number, 1), False, falls)
        flags, _ = _column(calc, entries, Term(falls), f"{texts[0]} falls", "flag")
        outside.append(call(">", call("COUNTIF", Span(flags), YES), 0))
    code = calc.refusal(f"The {texts[0]} of {listing.name} must rise, and reach {texts[2]}. Add points.")
    status = worst(entries.status, over(x_status), over(y_status), x.status)
    status = after(status, when(any_of(*outside), code, 0))
    passed = call("COUNTIF", Span(xs), call("&", "<=", x.value))
    row = call("-", entries.count, passed) if listing.top_first else passed
    row = call("MAX", 1, call("MIN", call("-", entries.count, 1), row))
    start = calc.step(Term(row, status), "number", f"row of {listing.name} where the line through {texts[2]} starts")
    x0, x1, y0, y1 = (call("INDEX", Span(c), i) for c in (xs, ys) for i in (start.value, call("+", start.value, 1)))
    line = call("+", y0, call("/", call("*", call("-", y1, y0), call("-", x.value, x0)), call("-", x1, x0)))
    return Term(when(call("=", entries.count, 1), y0, line), start.status, args[1].scale, args[1].positive)


NEIGHBORS = ("above", "below", "difference")
OF_ANY_KIND = {**dict.fromkeys(NEIGHBORS, neighbor), "at_first": first, "first_above": first}
LIST_OPERATIONS = {
    **dict.fromkeys(_TOTALS, total),
    **{f"{name}_above": total_above for name in _TOTALS},
    **dict.fromkeys(("count", "any", "all"), tally),
    "interpolate": interpolate,
}
