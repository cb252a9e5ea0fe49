"""A rule's cases and bounds as lines of cells, taken as the engine takes them."""

from __future__ import annotations

from dataclasses import replace
from functools import reduce
from typing import NamedTuple

from ...editions.evidence import Citation
from ...editions.model import Part, Rule
from ...files.phrases import sentences
from ...language.arrays import STATE_OF, Gap
from ..display import BOUNDS
from . import operations as ops
from .calculation import Calculation
from .entries import entries_of
from .expressions import Translator
from .given import scale_of
from .statuses import after, worst
from .terms import Line, Term, constant, lacking, settled
from .trees import FALSE, TRUE, ZERO, Formula, any_of, call, flattened, negation, when
from .wording import formula_text

_OUTCOMES = {"refuse": "refused", "needs": "needs input"}
_ROLES = {"not_applicable": "Exclusion", "case": "Case", "at_most": "At most", "at_least": "At least"}


class Tried(NamedTuple):
    """A part that some inputs can bring into play, and where it sets the value."""

    part: Part
    line: Line | None
    sets: Formula


class Parts:
    """`by_rule` gives the rule's own value, and leaves the lines of its parts in `parts`."""

    def __init__(self, calc: Calculation, rule: Rule) -> None:
        self.calc, self.rule = calc, rule
        self.kind = "check" if rule.section == "checks" else rule.domain.kind
        self.translator = Translator(calc, frozenset(rule.per))
        self.entries = entries_of(calc, rule.per[0]) if rule.per else None
        self.rows = self.entries.rows if self.entries else None
        self.scale, self.unit = scale_of(calc, rule), rule.domain.unit_in(calc.result.units)
        self.tried: list[Tried] = []
        self.parts: list[Line] = []

    def outcome_text(self, part: Part) -> str:
        if part.formula:
            return formula_text(self.calc.edition, part.formula.tree)
        return _OUTCOMES.get(part.outcome, part.outcome.replace("_", " "))

    def when_text(self, part: Part) -> str:
        if part.when:
            return f"when {formula_text(self.calc.edition, part.own_condition or part.when.tree)}"
        others = part.role == "case" and any(t.part.role == "case" and t.part is not part for t in self.tried)
        return "otherwise" if others else ""

    def in_symbols(self, parts: list[Tried]) -> str:
        formulas = [(self.outcome_text(tried.part), tried.part) for tried in parts if tried.part.formula]
        texts = dict.fromkeys(text for text, _ in formulas)
        if len(parts) == 1 or len(texts) == 1 < len(formulas):
            return "".join(texts)
        lines = [(sentences(BOUNDS.get(part.role, ""), text), self.when_text(part)) for text, part in formulas]
        return "\n".join(", ".join(filter(None, line)) for line in lines)

    def by_rule(self) -> Term:
        calc, rule = self.calc, self.rule
        if self.entries and self.entries.listing.rows_of and rule.name == self.entries.listing.item:
            return Term(self.entries.names)
        if not rule.parts:
            return lacking(calc.missing(rule.name)) if rule.default is None else constant(rule.default, self.scale)
        first = rule.parts[0]
        excluded = self.condition(first) if first.role == "not_applicable" else Term(FALSE)
        if excluded.holds == TRUE:
            return self.outcome(first)
        if excluded.holds != FALSE:
            excluded, _ = self.shown(first, excluded, self.outcome(first))
        bounds = [(part, self.condition(part)) for part in rule.parts if part.role.startswith("at_")]
        bounds = [(part, condition) for part, condition in bounds if condition.fails != TRUE]
        term = self.by_cases(alone=not bounds)
        for part, condition in bounds:
            term = self.bounded(term, part, condition)
        status = worst(excluded.status, term.status)
        if excluded.holds != FALSE:
            status = when(excluded.holds, self.outcome(first).status, status)
        return ops.with_status(term, status)

    def condition(self, part: Part) -> Term:
        return self.translator.term(part.when.tree) if part.when else Term(TRUE)

    def outcome(self, part: Part) -> Term:
        calc, rule = self.calc, self.rule
        if part.outcome == "needs":
            return lacking(calc.missing(rule.name))
        if part.formula is None:
            return lacking(calc.code(Gap(STATE_OF[part.outcome], part.text, part.citation.ref)))
        term = self.translator.term(part.formula.tree).in_scale(self.scale)
        foreign = [label for label in part.formula.type.choices if label not in rule.domain.choices]
        if self.kind != "label" or not foreign:
            return term
        code = calc.refusal(f"{rule.name} gets a label that is not among its choices.")
        return ops.with_status(term, after(term.status, when(ops.among(term, foreign).value, code, 0)))

    def part_line(self, title: str, text: str, condition: Term, term: Term, citation: Citation) -> tuple[Line, Term]:
        """A line that is empty where its condition does not hold."""
        calc, test, holds = self.calc, None, condition.holds
        if holds != TRUE:
            test = calc.line(title, condition, "flag", self.rows)
            holds = calc.term_of(test, condition).holds
        line = calc.line(title, term, self.kind, self.rows, holds, text=text, unit=self.unit, citation=citation)
        if test:
            line.condition, test.whole = test, line
        self.parts.append(line)
        return line, replace(calc.term_of(line, term), if_true=None, if_false=None)

    def shown(self, part: Part, condition: Term, term: Term) -> tuple[Term, Term]:
        """A part's condition and outcome, as they are read from its line. In a list, a short case needs none."""
        line = None
        if not self.rows or part.role.startswith("at_"):
            title = _ROLES[part.role]
            if part.name not in (part.role, "value"):
                title += f": {part.name.replace('_', ' ')}"
            line, term = self.part_line(title, self.outcome_text(part), condition, term, part.citation)
            line.when = self.when_text(part)
            condition = self.calc.term_of(line.condition, condition) if line.condition else condition
        else:
            if self.calc.is_long(condition, "flag"):
                condition = self.calc.step(condition, "flag", self.when_text(part))
            if self.calc.is_long(term, self.rule.domain.kind):
                term = self.calc.step(term, self.rule.domain.kind, self.outcome_text(part), self.unit)
        self.tried.append(Tried(part, line, condition.holds))
        return condition, term

    def by_cases(self, alone: bool) -> Term:
        """Exactly one case must hold. The case without a condition holds where all others are known not to."""
        calc, rule = self.calc, self.rule
        cases = [(part, self.condition(part)) for part in rule.parts if part.role == "case" and part.when]
        default = next((part for part in rule.parts if part.role == "case" and not part.when), None)
        doubts = [condition.status for _, condition in cases if condition.holds == FALSE]
        cases = [(part, condition) for part, condition in cases if condition.holds != FALSE]
        certain = [part for part, condition in cases if condition.holds == TRUE]
        if not cases and default and worst(*doubts) == ZERO:
            certain = [default]
        if alone and certain and len(cases) <= 1:
            self.tried.append(Tried(certain[0], None, TRUE))
            return self.outcome(certain[0])
        live = [self.shown(part, condition, self.outcome(part)) for part, condition in cases]
        holding = [condition.holds for condition, _ in live]
        taken, doubt = any_of(*holding), worst(*doubts, *[condition.status for condition, _ in live])
        rest = lacking(after(doubt, calc.refusal(f"No case of {rule.name} covers these inputs.")))
        if default and taken != TRUE:
            remaining = settled(Term(negation(taken), when(taken, 0, doubt)))
            _, outcome = self.shown(default, remaining, self.outcome(default))
            rest = ops.with_status(outcome, after(doubt, outcome.status))
        term = reduce(lambda later, case: ops.choice(Term(case[0].holds), case[1], later), live[::-1], rest)
        if len(live) > 1:
            count = reduce(lambda total, flag: call("+", total, flag), holding)
            code = calc.refusal(f"Two cases of {rule.name} hold at once.")
            term = ops.with_status(term, when(call(">", count, 1), code, term.status))
        return term

    def bounded(self, term: Term, part: Part, condition: Term) -> Term:
        """A bound's cell is empty where it does not apply, and MIN and MAX pass over an empty cell."""
        if condition.holds == FALSE:
            return ops.with_status(term, worst(term.status, condition.status))
        condition, bound = self.shown(part, condition, self.outcome(part))
        line, upper = self.tried[-1].line, part.role == "at_most"
        assert line
        status = worst(term.status, condition.status, when(condition.holds, bound.status, 0))
        if not (term.possible and bound.possible):
            self.tried[-1] = self.tried[-1]._replace(sets=FALSE)
            return ops.with_status(term, status)
        tighter = ops.compare(self.calc, ">" if upper else "<", term, bound)
        sets = when(condition.holds, call("IFERROR", tighter, False), FALSE)
        self.tried[-1] = self.tried[-1]._replace(sets=sets)
        name = "MIN" if upper else "MAX"
        value = call(name, *flattened(name, [term.value]), line.value)
        positive = term.positive and (bound.positive or not upper)
        return settled(Term(value, status, self.scale, positive, term.unlimited or bound.unlimited))
