"""What a sheet says in words: clauses, messages with their values filled in, and warnings about given values."""

from __future__ import annotations

from ...editions.evidence import Citation
from ...editions.model import Rule
from ...evaluator.doubts import ROUNDING
from ...language.domains import format_value
from ...language.templates import PLACEHOLDER
from ..symbols import unit_text
from .calculation import NOTES, Calculation, LiveNotice
from .given import limit_tests
from .statuses import is_clear
from .terms import Entries, Term
from .trees import FALSE, Formula, Operand, Span, all_of, call, equal, fixed, joined, literal, negation, when
from .wording import sentence_text, symbol_text

RECALLED = "†"


def cited(citation: Citation) -> str:
    return f"{citation.ref} {RECALLED}" if citation.evidence == "recalled" else citation.ref


def live_notice(calc: Calculation, flag: Formula, text: str, subject: str, important: bool = True) -> LiveNotice:
    """In a list, it is said if the flag is true at any entry, and quotes the first such entry."""
    if flag.rows is None:
        return LiveNotice(flag, text, subject, important)
    entries = calc.entries(flag.rows)
    column = calc.line(f"For {NOTES}", Term(when(flag, entries.number, "")), "number", text=f"row of {subject}").value
    row = call("MAX" if entries.listing.top_first else "MIN", Span(column))
    return LiveNotice(call(">", call("COUNT", Span(column)), 0), text, subject, important, (entries, row))


def filled_in(calc: Calculation, text: str, row: tuple[Entries, Formula] | None = None) -> Formula:
    """A message with each {name} replaced by its value, or by its symbol where the sheet has no one value for it."""

    def value(name: str) -> Operand:
        line, term, domain = calc.by_name.get(name), calc.terms.get(name), calc.edition.rules[name].domain
        symbol = symbol_text(calc.edition, name)
        if line is None or (line.rows and not (row and row[0].rows is line.rows)):
            known = fixed(term.value) if term and term.possible else None
            if term is None or known is None:
                return symbol
            return format_value(known * term.scale if domain.kind == "number" else known, domain, calc.result.units)
        shown, status = (
            call("INDEX", Span(cell), row[1]) if cell and cell.rows and row else cell
            for cell in (line.value, line.status)
        )
        assert shown
        if domain.kind == "number":
            shown = joined(call("ROUND", shown, 4), f" {unit_text(line.unit)}".rstrip())
        else:
            shown = calc.titled(line, shown)
        return when(is_clear(status), shown, symbol) if status else shown

    pieces: list[Operand] = []
    for position, piece in enumerate(PLACEHOLDER.split(text)):  # the names are at the odd positions
        is_name = position % 2 and piece in calc.edition.rules
        pieces.append(value(piece) if is_name else sentence_text(calc.edition, piece, calc.result.units))
    if row:
        entries, number = row
        pieces += [f" See {entries.listing.item} ", call("INDEX", Span(entries.names), number), "."]
    return joined(*pieces)


def _less_safe(rule: Rule, given: Formula, own: Formula) -> Formula:
    differs = negation(equal(given, own))
    if rule.domain.kind == "number":
        allowed = call("*", ROUNDING, call("MIN", call("ABS", given), call("ABS", own)))
        differs = call(">", call("ABS", call("-", given, own)), allowed)
    elif rule.domain.kind == "label":
        given, own = (call("MATCH", label, literal(rule.domain.choices), 0) for label in (given, own))
    if rule.safer == "same":
        return differs
    return all_of(differs, call("<" if rule.safer == "higher" else ">", given, own))


def given_warnings(calc: Calculation, rule: Rule, given: Formula, value: Term, own: Term) -> list[tuple[Formula, str]]:
    """For a typed value that is unusual, or less safe than its rule's: each condition, and what to say."""
    typed, warnings = all_of(given, is_clear(value.status)), []
    subject = f"{symbol_text(calc.edition, rule.name)} = {{{rule.name}}}"
    for kept, usually in limit_tests(calc, rule, value.value, usual=True):
        text = f"{subject} is unusual: it is usually {usually}. {rule.domain.range_hint}".strip()
        warnings.append((when(typed, negation(kept), FALSE), text))
    if rule.parts and rule.safer and own.possible and not rule.domain.provider:
        relation = "differs from" if rule.safer == "same" else "is less safe than"
        text = f"The given {subject} {relation} the value that its rule gives. The given value is used."
        comparable = all_of(typed, is_clear(own.status))
        warnings.append((when(comparable, _less_safe(rule, value.value, own.value), FALSE), text))
    return warnings
