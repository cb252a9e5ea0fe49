"""Whether a calculation has an answer, whether its checks pass, and its notes."""

from __future__ import annotations

from ...editions.model import Rule
from ...files.phrases import sentences
from ...language.arrays import State
from ...language.printing import to_text
from .calculation import Calculation, LiveNotice
from .checks import checks_in_words
from .expressions import Translator
from .given import FAULT
from .list_operations import over
from .notices import cited, filled_in, live_notice
from .statuses import FAIL, NOT_APPLICABLE, NOT_CHECKED, PASS, is_clear, is_in, only_from, worst
from .terms import Line, Term
from .trees import (
    FALSE,
    TRUE,
    ZERO,
    Cell,
    Formula,
    Span,
    Unsupported,
    all_of,
    call,
    first_of,
    joined,
    literal,
    negation,
    when,
)  # fmt: skip
from .wording import symbol_text

NO_ANSWER = "No answer"


def check_line(calc: Calculation, name: str) -> Line:
    """A check's one outcome. One failing entry fails it, and it passes only if none is in doubt."""
    line = calc.by_name[name]
    if line.rows is None:
        return line
    entries = calc.entries(line.rows)
    found = [(call(">", call("COUNTIF", Span(line.value), word), 0), word) for word in (FAIL, NOT_CHECKED, PASS)]
    outcome = first_of([(negation(is_clear(entries.status)), NOT_CHECKED), *found], NOT_APPLICABLE)
    text = f"at every {entries.listing.item}"
    return calc.line(line.title, Term(outcome), "text", rule=line.rule, citation=line.citation, text=text)


def notices_on(calc: Calculation, names: set[str]) -> list[LiveNotice]:
    """Everything that may be said about these values."""
    found: list[LiveNotice] = []
    for name, line in calc.checks.items():
        own, subject = calc.by_name[name], f"{FAIL}: {symbol_text(calc.edition, name)}."
        for flag, text in calc.failures[name]:
            found.append(live_notice(calc, flag, f"{subject} {text or own.title + ': no.'}", name))
        if own.status and not own.rows:
            barred = is_in(own.status, State.NOT_PERMITTED)
            calc.barred.append((barred, joined(f"{subject} ", calc.shared.statuses.text(line.status or ZERO))))
    for name in calc.edition.rules:
        if name in names:
            found += [live_notice(calc, flag, f"Warning: {text}", name) for flag, text in calc.warnings[name]]
    for notice in sorted(calc.edition.notices.values(), key=lambda notice: notice.level != "warning"):
        if notice.level not in ("warning", "info") or notice.is_tip:
            continue
        if not any(name in names and calc.terms[name].possible for name in notice.about):
            continue
        warning, tree = notice.level == "warning", notice.when.tree
        try:
            condition = calc.step(Translator(calc, notice.when.type.per).term(tree), "flag", to_text(tree))
        except Unsupported:
            if warning:
                calc.left_out.append(f"the warning {notice.name.replace('_', ' ')}")
            continue
        text = sentences("Warning:" if warning else "", f"{notice.text} ({cited(notice.citation)})")
        found.append(live_notice(calc, condition.holds, text, notice.name, warning))
    return [notice for notice in found if notice.holds != FALSE]


def is_asked_for(calc: Calculation, rule: Rule) -> bool:
    """Whether the file has what a value is only reported with. With no answer yet, whether the input cells can."""
    result = calc.result
    if rule.name in result.inputs.given:
        return True
    if not rule.only_with:
        return not calc.parts_alone
    if rule.only_with in calc.edition.lists:
        return rule.only_with in result.trace.entries
    if result.status == "ok":
        return rule.name in result
    companion = calc.value(rule.only_with)
    return companion.holds != FALSE if calc.edition.rules[rule.only_with].domain.kind == "flag" else companion.possible


def _is_reported(calc: Calculation, rule: Rule) -> Formula:
    if rule.show == "hidden" or not rule.only_with:
        return literal(rule.show != "hidden")
    companion = calc.by_name.get(rule.only_with)
    if companion is None or companion.rows:
        return literal(rule.name in calc.result or rule.only_with in calc.result.trace.entries)
    term = calc.terms[rule.only_with]
    return term.holds if companion.kind == "flag" else negation(is_in(term.status, State.MISSING))


def _fault(calc: Calculation) -> Formula:
    """As in the engine: a refusal of anything reported, or any lack of a main value but its not being applicable."""
    reported, main = [], []
    for line in calc.lines:
        if (rule := line.rule) is None or line.status is None:
            continue
        status = over(line.status)
        reported.append(when(TRUE if FAULT in line.aids else _is_reported(calc, rule), status, 0))
        if rule.name in calc.main and rule.section != "checks":
            main.append(when(is_in(status, State.NOT_APPLICABLE), 0, status))
        if rule.complete and line.rows:
            some = call(">", call("COUNTIF", Span(line.status), 0), 0)
            main.append(when(all_of(some, is_in(status, State.MISSING)), status, 0))
    gravest = calc.cell(worst(*reported))
    calc.aids.append(("Worst status of a reported value", gravest))
    return worst(calc.stop, only_from(gravest, State.REFUSED), *main)


def conclude(calc: Calculation, notices: list[LiveNotice]) -> None:
    """Once the calculation's lines are settled, fills in the cells that look over all of them."""
    faults = [over(line.aids[FAULT]) for line in calc.lines if FAULT in line.aids]
    calc.stop.formula, calc.no_answer.formula = worst(*faults), _fault(calc)
    calc.aids.append(("Status that leaves no answer", calc.no_answer))
    answered = call("=", calc.no_answer, 0)
    brief, in_full = checks_in_words(calc)
    reason = joined(f"{NO_ANSWER}. ", calc.shared.statuses.text(calc.no_answer))
    calc.brief.formula = when(answered, brief, NO_ANSWER.lower())
    calc.summary.formula = when(answered, in_full, reason)
    calc.notices = notices
    said = [*calc.barred, *((notice.holds, filled_in(calc, notice.text, notice.row)) for notice in notices)]
    notes = [Cell(when(flag, joined("• ", text, call("CHAR", 10)), "")) for flag, text in said if flag != FALSE]
    calc.aids += [("Note", note) for note in notes]
    every = Cell(joined(*notes))
    noted = all_of(answered, call("<>", every, ""))
    calc.notes.formula = when(noted, every, when(answered, "None.", ""))
    calc.summary_and_count.formula = joined(calc.summary, when(noted, " Read the notes on its sheet.", ""))
    calc.aids += [("All the notes", every), ("In a word", calc.brief), ("In a line", calc.summary_and_count)]
