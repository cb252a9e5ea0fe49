"""The checks and the notices."""

from __future__ import annotations

from collections.abc import Iterator

from ...editions.model import Rule
from ...evaluator.notices import Notice
from ...evaluator.result import Check, Result
from ...files.phrases import listed, sentences
from ...language.quantities import format_number
from ..display import grouped, is_unchecked, not_checked_text
from ..symbols import in_sentence, short_title, unit_text
from .columns import editions_of, rules_of
from .model import Element, Heading, Paragraph, Table, Text, cells, joined, styled
from .printed import title_of, worded
from .selection import Selection, left_out
from .steps import STATUSES


def subject_of(some: list[Result], every: list[Result]) -> str:
    """Such as "7-10 and 7-16", naming directions only where `some` lacks one of an edition's."""
    groups: dict[str, list[str]] = {}
    for edition, own in editions_of(some).items():
        directions = list(dict.fromkeys(str(result.direction) for result in own))
        whole = len(directions) == sum(result.label == edition for result in every)
        groups.setdefault("" if whole else f", direction {listed(directions)}", []).append(edition)
    return "; ".join(listed(editions) + directions for directions, editions in groups.items())


def _compared(check: Check) -> list[str]:
    """The value and the limit, with enough figures to tell them apart."""
    if check.value is None or check.limit is None:
        return ["", ""]
    digits = 4
    if check.status == "fail":
        while digits < 12 and format_number(check.value, digits) == format_number(check.limit, digits):
            digits += 1
    return [f"{format_number(n, digits)}\xa0{unit_text(check.unit or '')}".strip() for n in (check.value, check.limit)]


def _check_rules(results: list[Result], statuses: tuple[str, ...]) -> list[tuple[Result, Rule]]:
    names = {name for result in results for name, check in result.checks.items() if check.status in statuses}
    return [(result, rule) for result, rule in rules_of(results) if rule.name in names]


def check_tables(results: list[Result]) -> Iterator[Element]:
    """The checks that pass or fail, each with its value and its limit."""
    decided = _check_rules(results, ("pass", "fail"))
    several = len({result.label for result in results}) > 1
    head = ["Check", "Under" if several else "Direction", "Value", "Limit", "At", "Clause", "Result"]
    table = Table([cells(*head)], [], "llrrlll", True)
    for first, rule in decided:
        groups: dict[tuple[str, ...], list[Result]] = {}
        for result in results:
            if check := result.checks.get(rule.name):
                groups.setdefault((*_compared(check), check.at or "", check.ref, check.status), []).append(result)
        title = title_of(first, rule)
        for (*numbers, ref, status), own in groups.items():
            where = subject_of(own, results) if several else listed(str(result.direction) for result in own)
            if len(own) == len(results):
                where = "all" if len(results) > 1 else ""
            table.rows.append(cells(title, where, *numbers, styled("quiet", ref), STATUSES[status]))
            title = []
    empty = [at for at in range(len(head)) if all(row[at].runs == [""] for row in table.rows)]
    for row in [*table.head, *table.rows]:
        row[:] = [cell for at, cell in enumerate(row) if at not in empty]
    table.align = "".join(side for at, side in enumerate(table.align) if at not in empty)
    if table.rows:
        yield table


def _lacking(result: Result, check: Check) -> Text:
    found = [result.rules.rules.get(name) or result.rules.lists[name] for name in check.missing or ()]
    titles = [short_title(own) if isinstance(own, Rule) else own.title for own in found]
    return worded(result, "; ".join(map(in_sentence, titles)))


def _undecided(results: list[Result], status: str, head: list[str]) -> Iterator[Element]:
    table = Table([cells(*head)], [], "ll", True)
    for first, rule in _check_rules(results, (status,)):
        having = [result for result in results if getattr(result.checks.get(rule.name), "status", "") == status]
        said: list[Text] = []
        for own in grouped(having, lambda r: (r.checks[rule.name].fact, str(r.checks[rule.name].missing))).values():  # noqa: B023
            check = own[0].checks[rule.name]
            under = styled("quiet", f"{subject_of(own, results)}: " if len(own) < len(results) else "")
            said.append([under, *(_lacking(own[0], check) or worded(own[0], check.fact))])
        table.rows.append(cells(title_of(first, rule), joined(said, " ")))
    if table.rows:
        yield table


def _passed(results: list[Result]) -> list[str]:
    """A sentence on how many checks pass, if any do. Each edition and direction counts its own."""
    groups = grouped(results, lambda result: sum(check.status == "pass" for check in result.checks.values()))
    if len(groups) == 1:
        return [f"Checks passed: {count}." for count in groups if count]
    counts = [f"{count} under {subject_of(own, results)}" for count, own in groups.items() if count]
    return [f"Checks passed: {'; '.join(counts)}."]


def failures(results: list[Result]) -> Iterator[Element]:
    for first, rule in _check_rules(results, ("fail",)):
        failing = [result for result in results if rule.name in result.failed]
        runs: Text = [styled("strong", f"FAILS under {subject_of(failing, results)}: ", *title_of(first, rule), ". ")]
        said = grouped(failing, lambda result: result.checks[rule.name].fact)  # noqa: B023
        for text, own in said.items():
            runs += [f"{subject_of(own, results)}: " if len(said) > 1 and text else "", *worded(own[0], text), " "]
        yield Paragraph(runs, "fail")


def _verdict(results: list[Result]) -> Iterator[Element]:
    """A check that lacks inputs is named, and never taken as passed."""
    unchecked = [result for result in results if is_unchecked(result)]
    none_made = f"No check was made under {subject_of(unchecked, results)}." if unchecked else ""
    runs: Text = [sentences(none_made, *_passed(results))]
    if titles := [in_sentence(short_title(rule)) for _, rule in _check_rules(results, ("not_checked",))]:
        runs += worded(results[0], f" Not checked, for lack of inputs: {'; '.join(titles)}.")
    yield Paragraph([*runs, " ", *worded(results[0], not_checked_text(results))])


def _findings(selections: list[Selection]) -> Iterator[Element]:
    """One edition's checks, each with its working. Directions that agree share a row."""
    table = Table([cells("Check", "Finding", "Clause", "Result")], [], "llll", True)
    results = [selection.result for selection in selections]
    for first, rule in _check_rules(results, ("pass", "fail")):
        made = [(own, own.steps[rule.name][0]) for own in selections if own.steps.get(rule.name)]
        earlier: Text = []
        for alike in grouped(made, lambda pair: repr(pair[1])).values():
            (own, step), directions = alike[0], listed(str(pair[0].result.direction) for pair in alike)
            title = [*title_of(first, rule), styled("strong", f", {directions}" if len(alike) < len(results) else "")]
            line, where = step.lines[-1], f"\u2002at {step.where}" if step.where else ""
            note = ["\u2002", *line.note] if line.note and line.note != earlier else []
            finding, earlier = [*line.runs, styled("quiet", where, *note)], line.note
            status = STATUSES[own.result.checks[rule.name].status]
            table.rows.append(cells(title, finding, styled("quiet", line.ref), status))
    if table.rows:
        yield table


def checks(selections: list[Selection], full: bool) -> Iterator[Element]:
    results = [selection.result for selection in selections]
    if not any(result.checks or result.not_checked for result in results):
        return
    yield Heading(["Checks"])
    yield from failures(results)
    yield from check_tables(results) if full or len(editions_of(results)) > 1 else _findings(selections)
    yield from _verdict(results)
    if full:
        yield from _undecided(results, "not_checked", ["Not checked", "Inputs that it lacks"])
        yield from _undecided(results, "not_applicable", ["Not applicable", "Why"])


def _bears(selection: Selection, notice: Notice) -> bool:
    """A warning always stays, and a tip never. A short report drops a note on values that it leaves out."""
    own = selection.result.rules.notices.get(notice.subject)
    if notice.level == "warning":
        return True
    if own is None or selection.full:
        return bool(notice.fact)
    return bool(notice.fact) and not {*own.about} <= left_out(selection.result) - selection.steps.keys()


def notices(selections: list[Selection]) -> Iterator[Element]:
    """Each once, warnings first."""
    results = [selection.result for selection in selections]
    found: dict[tuple[bool, str], dict[str, list[Result]]] = {}
    for selection in selections:
        for notice in selection.result.notices:
            if _bears(selection, notice):
                refs = found.setdefault((notice.level != "warning", notice.fact or notice.statement), {})
                refs.setdefault(notice.ref, []).append(selection.result)
    if not all(mild for mild, _ in found):
        yield Heading(["Warnings and notes"])
    for (mild, text), refs in sorted(found.items(), key=lambda item: item[0][0]):
        own = [result for group in refs.values() for result in group]
        under = f"{subject_of(own, results)}: " if len(own) < len(results) else ""
        clauses = "; ".join(f"{subject_of(refs[ref], results)}: {ref}" if len(refs) > 1 else ref for ref in refs if ref)
        lead = styled("strong", f"{'Note' if mild else 'Warning'}. {under}")
        runs: Text = [lead, *worded(own[0], text), styled("quiet", f" ({clauses})" if clauses else "")]
        yield Paragraph(runs, "note" if mild else "warn")
