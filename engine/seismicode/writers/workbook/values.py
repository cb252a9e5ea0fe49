"""A named value as a line of cells: what is typed or else what its rule gives, unless that is refused."""

from __future__ import annotations

from ...editions.evidence import Citation
from ...editions.model import Rule
from ...language.arrays import Gap
from ...language.printing import to_text
from . import operations as ops
from .calculation import Calculation
from .entries import entries_of, orphan
from .expressions import is_given
from .fields import namesake
from .given import FAULT, is_positive, reading
from .notices import cited, given_warnings
from .parts import Parts
from .statuses import FAIL, YES, is_clear, worst
from .terms import Line, Term, constant, lacking
from .trees import FALSE, TRUE, ZERO, Cell, Formula, Unsupported, all_of, any_of, call, equal, first_of, when


def read_value(calc: Calculation, name: str) -> Term:
    rule = calc.edition.rules[name]
    for listing in rule.per:
        if entries_of(calc, listing) is None:
            return lacking(calc.missing(listing))
    if len(rule.per) > 1:
        raise Unsupported("has values for two lists at once")
    return _Value(calc, rule).term()


class _Value(Parts):
    def __init__(self, calc: Calculation, rule: Rule) -> None:
        super().__init__(calc, rule)
        self.aids: dict[str, Cell] = {}

    def term(self) -> Term:
        calc, rule = self.calc, self.rule
        given = is_given(calc, rule.name)
        own = term = self.frozen() if given == TRUE else self.by_rule()
        offered = given not in (TRUE, FALSE)
        if offered:
            if rule.parts and own.possible:
                text = self.in_symbols([tried for tried in self.tried if not tried.line])
                _, own = self.part_line("By its rule", text, Term(TRUE), own, Citation())
                self.parts.insert(0, self.parts.pop())
            term = self.or_typed(given, own)
        term = self.refused(term)
        blank = own.status if offered and own.status == calc.missing(rule.name) else None
        line = calc.line(rule.title, term, self.kind, self.rows, blank=blank, rule=rule, unit=self.unit, aids=self.aids)
        line.value.name = "" if self.rows else rule.name
        line.parts = self.parts
        calc.by_name[rule.name] = line
        for part in self.parts:
            part.whole = line
        self.describe(line, given, own)
        found = calc.term_of(line, term)
        calc.warnings[rule.name] = given_warnings(calc, rule, given, found, own) if offered else []
        if self.kind == "check":
            failing = call("=", line.value, FAIL)
            calc.failures[rule.name] = [(all_of(failing, t.sets), t.part.text) for t in self.tried if t.part.formula]
        return found

    def describe(self, line: Line, given: Formula, own: Term) -> None:
        """Gives the line its formula in symbols and its clause, which follow the part that governs."""
        rule, tried = self.rule, self.tried if own.possible or len(self.tried) > 1 else []
        line.citation = tried[0].part.citation if len(tried) == 1 else rule.citation
        if given == TRUE or not tried:
            line.text = self.origin(given, own)
            return
        if self.rows or (len(tried) == 1 and given == FALSE):
            line.text = self.in_symbols(tried)
            if given != FALSE:
                line.text = f"input, or if that is blank: {line.text}"
            return
        ranked = sorted(enumerate(tried, 1), key=lambda pair: (pair[1].part.role != "not_applicable", -pair[0]))
        number = first_of([(given, 0), *[(step.sets, position) for position, step in ranked]], 0)
        if line.status and rule.section != "checks":
            number = when(any_of(is_clear(line.status), *[t.sets for t in tried if not t.part.formula]), number, 0)
        governing = self.aids["Part that governs"] = self.calc.cell(number)
        choice, clauses = call("+", governing, 1), [cited(step.part.citation) for step in tried]
        line.clause = Cell(call("CHOOSE", choice, when(given, "given", cited(rule.citation)), *clauses))
        line.text = call("CHOOSE", choice, when(given, "input", ""), *[self.outcome_text(t.part) for t in tried])
        for position, step in enumerate(tried, 1):
            if step.line:
                step.line.governs = Cell(when(call("=", governing, position), "governs", ""))

    def origin(self, given: Formula, own: Term) -> str:
        if given == TRUE and self.rows:
            return ""
        if given != FALSE:
            return "from the file; fixed" if given == TRUE else "input"
        if own.possible:
            return "its default; fixed"
        return "" if self.rule.parts else "not in the file; fixed"

    def frozen(self) -> Term:
        """A given value that has no cell of its own."""
        if self.entries and self.entries.labels:
            return Term(self.entries.pick(self.entries.labels), self.entries.status)
        if self.rows:
            if (whole := namesake(self.calc.result, self.rule)).several:
                return self.calc.value(whole.name)  # the entries all have the same label
            raise Unsupported(f"depends on {self.rule.name}, which is a set or a text for each entry of a list")
        (item,) = self.calc.result.trace.items(self.calc.result.inputs.given[self.rule.name], self.kind)
        assert not isinstance(item, Gap)
        return constant(item, self.scale)

    def or_typed(self, given: Formula, own: Term) -> Term:
        """What is typed, and where that is blank, what the rule gives. A bad input anywhere stops both."""
        typed, meaning, fault = reading(self.calc, self.rule)
        if meaning is not typed:
            self.aids["What is typed means"] = meaning
        if self.entries:
            fault = worst(fault, orphan(self.calc, self.entries, typed))
        self.aids[FAULT] = Cell(fault, self.rows, options=fault.options)
        value = self.entries.pick(meaning) if self.entries else meaning
        value = equal(value, YES) if self.kind == "flag" else value
        found = ops.choice(Term(given), Term(value, ZERO, self.scale, is_positive(self.rule)), own)
        return ops.with_status(found, worst(self.calc.stop, found.status))

    def refused(self, term: Term) -> Term:
        calc, rule, statuses = self.calc, self.rule, []
        calc.terms[rule.name] = term  # a refusal's condition may read the value that it is about
        try:
            for notice in rule.refusals:
                condition = self.translator.term(notice.when.tree)
                condition = calc.step(condition, "flag", f"refused if {to_text(notice.when.tree)}")
                code = calc.refusal(notice.text, notice.citation.ref)
                statuses.append(when(condition.holds, code, condition.status))
        finally:
            del calc.terms[rule.name]
        return ops.with_status(term, worst(term.status, *statuses))
