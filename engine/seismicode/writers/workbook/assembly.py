"""From a comparison to its calculations: what each covers, without the lines that nothing reads."""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import dataclass

from ...comparing.comparison import Comparison
from ...comparing.roles import is_mixed
from ...evaluator.result import Result
from ...files.faults import InputError
from ...language.arrays import FLOAT_ERROR, Gap, State
from .calculation import Calculation, Shared
from .checks import count_of_changes, watch_inputs
from .computing import Computer
from .conclusion import check_line, conclude, is_asked_for, notices_on
from .fields import Fields, concerns, provided_labels, settings_of
from .given import scale_of
from .notices import filled_in
from .statuses import PASS, STEP, YES, Statuses
from .tables import Tables
from .terms import BEYOND_ANY, Line, Term
from .trees import ZERO, Cell, Formula, Literal, Region, Unsupported, leaves, literal
from .values import read_value


@dataclass
class Model:
    """`used` has every cell and region that a formula reads. `absent` has the results with no sheet, and why."""

    comparison: Comparison
    calcs: list[Calculation]
    shared: Shared
    used: set[object]
    absent: list[tuple[Result, str]]
    computer: Computer
    watched: list[tuple[Cell, Cell]]  # of each input cell: what was written in it, and whether that has changed


class _Reach:
    """The cells, regions, constants and lines that some formulas need. A line is kept whole, or not at all."""

    def __init__(self, calcs: list[Calculation]) -> None:
        self.calcs, self.found = calcs, set[object]()
        self.lines: dict[Formula, Line] = {}
        self.indexed: set[Line] = set()

    def of(self, formulas: Iterable[Formula]) -> set[object]:
        """What these need beyond what has been found."""
        for line in {line for calc in self.calcs for line in calc.lines} - self.indexed:
            self.indexed.add(line)
            self.lines |= dict.fromkeys(filter(None, (line.value, line.status, *line.aids.values())), line)
        new, waiting = set[object](), list(formulas)
        while waiting:
            for leaf in leaves(waiting.pop()):
                if leaf not in self.found and leaf not in new:
                    new.add(leaf)
                    if isinstance(leaf, Cell) and leaf.formula:
                        waiting.append(leaf.formula)
                    if not isinstance(leaf, Region) and (owner := self.lines.get(leaf)) and owner not in new:
                        new.add(owner)
                        waiting += owner.formulas()
                        if owner.whole:
                            waiting.append(owner.whole.value)
        return new

    def add(self, formulas: Iterable[Formula]) -> None:
        self.found |= self.of(formulas)


def _can_be_barred(calc: Calculation, check: Term) -> bool:
    """Whether a check that lacks an input can still fail as not permitted, where the main values have an answer."""
    fatal = {code for name in calc.main if name in calc.terms for code in calc.terms[name].status.options or ()}
    return any(code // STEP == State.NOT_PERMITTED for code in set(check.status.options or ()) - fatal)


def _cover(calc: Calculation) -> list[Line]:
    """The lines of the values that the settings ask for, as far as the workbook's inputs can give them."""
    edition, result, wanted = calc.edition, calc.result, settings_of(calc.result).get("values", ())
    if wanted == "all":
        wanted = [name for name, rule in edition.rules.items() if rule.show != "hidden" and rule.parts]
    of_parts = [rule for rule in edition.rules.values() if set(rule.per) & set(calc.of_parts)]
    wanted = [*wanted, *(rule.name for rule in of_parts if rule.show == "summary" and rule.parts)]
    wanted += edition.roles.values() if is_mixed(calc.shared.fields.results) else ()
    lines = []
    for name in dict.fromkeys([*calc.leading, *wanted]):
        if name not in edition.rules or not (name in calc.main or concerns(result, name)):
            continue
        try:
            if name not in calc.leading and not is_asked_for(calc, edition.rules[name]):
                continue
            term = calc.value(name)
        except Unsupported as error:
            if name in edition.main:
                raise Unsupported(f"{name} {error}, which cell formulas cannot follow.") from None
            continue  # it is named as left out
        check = edition.rules[name].section == "checks"
        if name in calc.by_name and (term.possible or name in calc.main or (check and _can_be_barred(calc, term))):
            if check:
                calc.checks[name] = check_line(calc, name)
            lines.append(calc.checks.get(name) or calc.by_name[name])
    return lines + [calc.by_name[name] for name in calc.frozen]


def _build(results: list[Result]) -> tuple[list[Calculation], Shared, set[object], dict[str, str]]:
    provided = provided_labels(results)
    tolerance = Cell(content=[FLOAT_ERROR], name="Tol")
    shared = Shared(Statuses(), Fields(results, provided), Tables(provided), tolerance, Cell(ZERO, name="Changes"))
    calcs, failed = [Calculation(result, shared, read_value) for result in results], {}
    reach = _Reach(calcs)
    for calc in calcs:
        calc.peers = [other for other in calcs if other.edition is calc.edition]
    for calc in calcs:
        try:
            reach.add([line.value for line in _cover(calc)])
        except Unsupported as error:
            failed[calc.edition.id] = str(error)
    notices = {}
    for calc in calcs:
        said = notices_on(calc, {name for name, line in calc.by_name.items() if line in reach.found})
        reach.add(notice.holds for notice in said if notice.important)
        notices[calc] = [n for n in said if not any(isinstance(x, Line) and x.rule for x in reach.of([n.holds]))]
        reach.add(notice.holds for notice in notices[calc])
    for calc in calcs:
        calc.lines = [line for line in calc.lines if line in reach.found]
        calc.by_name = {name: line for name, line in calc.by_name.items() if line in reach.found}
        conclude(calc, notices[calc])
        reach.add(calc.titled(line) for line in calc.by_name.values())
        reach.add([calc.summary, calc.notes, *(cell.formula for _, cell in calc.aids if cell.formula)])
    codes = {leaf.value for leaf in reach.found if isinstance(leaf, Literal) and leaf.kind == "status"}
    for row, message in shared.statuses.keep(codes):
        owner = message.owner
        row.append(Cell(filled_in(owner, message.text) if isinstance(owner, Calculation) else literal(message.text)))
    return calcs, shared, reach.found, failed


def _difference(calc: Calculation, computer: Computer) -> str:
    """Why the calculation, as it is written, does not say what the engine said. Nothing if it does."""
    result = calc.result
    for line in calc.lines:  # in this order each cell finds its operands done, however long the calculation
        computer.column(line.value)
    if result.status != "ok":
        return "" if computer.value(calc.no_answer) else result.message
    for name, line in calc.by_name.items():
        rule = calc.edition.rules[name]
        items = result.trace.items_of(name)[:: -1 if rule.per and calc.edition.lists[rule.per[0]].top_first else 1]
        statuses = computer.column(line.status) if line.status else [0] * len(items)
        for item, value, status in zip(items, computer.column(line.value), statuses, strict=False):
            if isinstance(item, Gap) or status:
                same = isinstance(item, Gap) and bool(status)
            elif rule.domain.kind == "number":
                number = math.inf if value > BEYOND_ANY else value * scale_of(calc, rule)
                same = math.isclose(number, float(item), rel_tol=1e-9, abs_tol=1e-12)
            else:
                same = item == (value in (PASS, YES) if rule.domain.kind == "flag" else value)
            if not same:
                return f"Its cell formulas do not reproduce {name}. Use calc, or a report in HTML or PDF."
    return ""


def assemble(comparison: Comparison) -> Model:
    """An edition that cannot be live is left out in all its directions, since a rule may ask what holds in all."""
    reasons = {result.label: result.message for result in comparison if result.inputs.faults}
    while results := [result for result in comparison if result.label not in reasons]:
        calcs, shared, used, failed = _build(results)
        computer = Computer()
        failed = failed or {calc.edition.id: why for calc in calcs if (why := _difference(calc, computer))}
        if not failed:
            absent = [(result, reasons[result.label]) for result in comparison if result.label in reasons]
            watched = watch_inputs([cell for cell in shared.fields.cells() if cell in used])
            shared.changes.formula = count_of_changes(watched)
            return Model(comparison, calcs, shared, used, absent, computer, watched)
        reasons |= failed
    raise InputError("No workbook can be written. " + " ".join(f"{id}: {why}" for id, why in reasons.items()))
