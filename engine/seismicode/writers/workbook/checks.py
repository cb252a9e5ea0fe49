"""What a workbook says of its checks: those that it computes, and those that it only carries from the engine."""

from __future__ import annotations

from collections import Counter

from ...language.arrays import State
from .calculation import Calculation
from .fields import concerns
from .statuses import FAIL, NOT_APPLICABLE, NOT_CHECKED, PASS, states
from .trees import FALSE, Cell, Formula, Span, all_of, call, first_of, joined, literal, negation, when
from .wording import symbol_text

FAILED_AS_WRITTEN, RECHECK, NONE_CHECKED = f"{FAIL} as written", "recheck", "none checked"

_WORDS = {"pass": PASS, "fail": FAIL, "not_checked": NOT_CHECKED, "not_applicable": NOT_APPLICABLE}


def carried_checks(calc: Calculation) -> dict[str, str]:
    """The outcome, when the workbook was written, of each check that is not live and that could apply."""
    result, carried = calc.result, {}
    for name, rule in calc.edition.rules.items():
        if rule.section != "checks" or name in calc.checks or not concerns(result, name):
            continue
        if name in calc.terms and states(calc.terms[name].status) == {State.NOT_APPLICABLE}:
            continue
        if name in result.checks:
            carried[name] = _WORDS[result.checks[name].status]
        elif result.status != "ok":
            carried[name] = NOT_CHECKED
    return carried


def carried_outcome(calc: Calculation, word: str) -> Formula:
    """A failure stays in sight once the inputs have changed. A pass does not."""
    if word in (FAIL, NOT_CHECKED):
        return literal(FAILED_AS_WRITTEN if word == FAIL else word)
    return when(calc.shared.inputs_changed, RECHECK, word)


def _names_showing(calc: Calculation, word: str, title: str) -> tuple[Formula, Formula]:
    """Whether any live check shows this word, and the names of those that do."""
    texts = {line.value: f", {symbol_text(calc.edition, name)}" for name, line in calc.checks.items()}
    names = Cell(joined(*[when(call("=", outcome, word), text, "") for outcome, text in texts.items()]))
    calc.aids.append((title, names))
    return call("<>", names, ""), call("MID", names, 2, 9999)


def checks_in_words(calc: Calculation) -> tuple[Formula, Formula]:
    """The state of all the checks: in a word or two, and in sentences that name any failure first."""
    carried = carried_checks(calc)
    counts = Counter(carried.values())
    fails, failing = _names_showing(calc, FAIL, "Checks that fail")
    lacks, lacking = _names_showing(calc, NOT_CHECKED, "Checks that lack inputs")
    passed = Cell(call("SUM", 0, *[when(call("=", line.value, PASS), 1, 0) for line in calc.checks.values()]))
    calc.aids.append(("Live checks that pass", passed))
    stale = calc.shared.inputs_changed if carried else FALSE
    none_made = FALSE if counts[PASS] or counts[FAIL] else all_of(call("=", passed, 0), negation(fails))

    words = [
        (fails, FAIL),
        (literal(counts[FAIL] > 0), FAILED_AS_WRITTEN),
        (lacks, NOT_CHECKED),
        (stale, RECHECK),
        (none_made, NONE_CHECKED),
    ]
    brief = first_of(words, f"{PASS}; {counts[NOT_CHECKED]} {NOT_CHECKED}" if counts[NOT_CHECKED] else PASS)

    failed = ", ".join(symbol_text(calc.edition, name) for name, word in carried.items() if word == FAIL)
    others = ", ".join(f"{counts[word]} {word}" for word in (PASS, NOT_CHECKED) if counts[word])
    sentences = [
        (fails, joined("FAILS:", failing, ". ")),
        (literal(bool(failed)), literal(f"FAILS as the file was written (not live): {failed}. ")),
        (lacks, joined("Not checked:", lacking, ". ")),
        (none_made, literal("No check was made. ")),
        (call(">", passed, 0), joined("Live checks that pass: ", passed, ". ")),
        (negation(stale) if others else FALSE, literal(f"Not live, as the file was written: {others}. ")),
        (stale, literal("Inputs have changed: for the checks that are not live, change the file and run it again.")),
    ]
    return brief, call("TRIM", joined(*[when(holds, text, "") for holds, text in sentences]))


def watch_inputs(inputs: list[Cell]) -> list[tuple[Cell, Cell]]:
    """For each input cell: a copy of it as written, and 1 where it now differs. As text, a blank is not 0."""
    pairs = []
    for cell in inputs:
        written = Cell(rows=cell.rows, content=list(cell.content))
        differs = call("<>", call("&", cell, ""), call("&", written, ""))
        pairs.append((written, Cell(when(differs, 1, 0), cell.rows)))
    return pairs


def count_of_changes(pairs: list[tuple[Cell, Cell]]) -> Formula:
    return call("SUM", 0, *[Span(differs) if differs.rows else differs for _, differs in pairs])
