"""The sheet Comparison: the editions' results side by side."""

from __future__ import annotations

from itertools import pairwise

from ...comparing.comparison import merged_names
from ...editions.roles import agreed, role_titles
from ...files.phrases import sentences
from ...language.units import convertible, parse_unit
from ..display import clauses_text, grouped, not_checked_text
from ..symbols import Symbol
from ..terminal.roles import design_bases
from .assembly import Model
from .calculation import Calculation
from .checks import carried_checks, carried_outcome
from .conclusion import NO_ANSWER
from .edition_sheets import LONGEST_MESSAGE, alarms, format_of, is_printed, is_wordy, left_out, letter_of
from .fields import settings_of
from .notices import RECALLED, cited
from .pages import Book, height_for
from .styles import FITTED, GRAY
from .terms import Line, Term
from .trees import Formula, Operand, all_of, call, joined, literal, when
from .wording import sentence_text

_FIRST = 2  # the first column of values
_GUIDE = (
    "Blue values follow the yellow cells of the sheet Inputs. Each edition's sheet has the working. "
    "The code tables are on hidden sheets."
)


def _gated(calc: Calculation, shown: Operand, otherwise: str = NO_ANSWER.lower()) -> Formula:
    return when(call("=", calc.no_answer, 0), shown, otherwise)


def _in_unit(calc: Calculation, line: Line, unit: str) -> Formula:
    """A line's value in the unit of its row or column. Another kind of quantity is text, with its own unit."""
    if line.kind != "number" or line.unit == unit:
        return calc.titled(line)
    if convertible(line.unit, unit):
        shown = Term(line.value, scale=parse_unit(line.unit).size).in_scale(parse_unit(unit).size).value
    else:
        shown = joined(call("ROUND", line.value, 4), f" [{line.unit or 'no unit'}]")
    return when(call("ISNUMBER", line.value), shown, line.value)


def answer(calc: Calculation, name: str, unit: str) -> Formula:
    """As in the engine, an edition that has no answer gives no value at all."""
    line = calc.checks.get(name) or calc.by_name.get(name)
    return _gated(calc, _in_unit(calc, line, unit)) if line and not line.rows else literal("-")


def of_each_standard(calcs: list[Calculation]) -> list[list[Calculation]]:
    return list(grouped(calcs, lambda calc: calc.shared.fields.standards[calc.edition.id]).values())


def _is_compared(calc: Calculation, name: str, with_others: bool) -> bool:
    """Whether a value of each entry gets a table here, beside its column on the sheet of its list."""
    rule, named = calc.edition.rules[name], settings_of(calc.result).get("values", ())
    if not (named == "all" or name in (*named, *calc.leading)) or not rule.parts:
        return False
    return with_others or rule.per[0] in calc.of_parts


class ComparisonSheet:
    def __init__(self, book: Book, model: Model) -> None:
        self.book, self.model = book, model
        groups = grouped(model.calcs, lambda calc: calc.result.direction)
        count = max(map(len, groups.values()))
        self.widths: list[float] = [42, 12, *[max(13, 34 // count)] * count, 25]
        self.page = page = book.page("Comparison", self.widths, color="#70AD47")
        page.title(model.comparison.name or "Comparison")
        self.row = 1
        for key, text in model.comparison.title_block.items():
            self.row = page.paragraph(self.row, f"{key.replace('_', ' ').capitalize()}: {text}", "text")
        self.row = page.paragraph(self.row, _GUIDE)
        for result, reason in model.absent:
            label = sentences(result.label, result.direction or "")
            self.row = page.paragraph(self.row, f"{NO_ANSWER} and no sheet for {label}. {reason}", "text")
        for text in (not_checked_text(model.comparison.results), left_out(model.calcs)):
            if text:
                self.row = page.paragraph(self.row, text, "text")
        hashes = ", ".join(dict.fromkeys(f"{calc.edition.id} {calc.result.hash}" for calc in model.calcs))
        self.row = page.paragraph(self.row, f"Data: {hashes}. {RECALLED} The provision is recalled, not sourced.")
        if is_mixed := len(of_each_standard(model.calcs)) > 1:
            for text in (agreed("caution"), *design_bases(calc.edition for calc in model.calcs)):
                self.row = page.paragraph(self.row, text, "text")
        top = self.row
        for direction, calcs in groups.items():
            if self.row > top:
                page.sections.append(self.row)
            if is_mixed:
                self.roles(direction, calcs)
            for own in of_each_standard(calcs):
                self.direction(direction, own)
        alarms(page, range(1, self.row), range(len(self.widths)))
        page.print_above(self.row)
        if len(groups) == 1 and not is_mixed:
            page.sheet.freeze_panes(top + 1, 0)

    def heading(self, title: str, calcs: list[Calculation], style: str, second: str, last: str) -> None:
        headings = [title, second, *(calc.edition.id for calc in calcs)]
        headings += [*[""] * (len(self.widths) - len(headings) - 1), last]
        self.page.across(self.row, headings, style, right=range(_FIRST, len(self.widths) - 1))
        self.row += 1

    def roles(self, direction: str | None, calcs: list[Calculation]) -> None:
        """Under each value stand its own symbol and clause."""
        self.heading(f"Direction {direction}" if direction else "", calcs, "heading", "Unit", "")
        listed = []
        for role, title in role_titles().items():
            names = [calc.edition.roles.get(role, "") for calc in calcs]
            lines = [calc.checks.get(name) or calc.by_name.get(name) for calc, name in zip(calcs, names, strict=True)]
            if (first := next(filter(None, lines), None)) and first.rows:
                listed.append((title, lines))
            elif first:
                self.labels(title, "", "cell")
                self.page.symbol(self.row, 1, Symbol(""), first.unit, "cell")
                for column, (calc, name, line) in enumerate(zip(calcs, names, lines, strict=True), _FIRST):
                    shown, form = answer(calc, name, first.unit), format_of(self.book, first)
                    self.page.put(self.row, column, shown, "result", num_format=form, text_wrap=is_wordy(first))
                    if line:
                        own = joined(f"{letter_of(calc, name)}  ", line.clause or cited(line.citation))
                        self.page.put(self.row + 1, column, _gated(calc, own, ""), "detail", align="right", **FITTED)
                self.row += 2
        for title, lines in listed:
            self.per_entry("", calcs, lines, title)
        self.row += 2

    def direction(self, direction: str | None, calcs: list[Calculation]) -> None:
        page = self.page
        self.heading(f"Direction {direction}" if direction else "", calcs, "heading", "Symbol", "  Clause")
        names = merged_names([[name for name in calc.edition.rules if name in calc.by_name] for calc in calcs])
        lines = {name: [calc.by_name.get(name) for calc in calcs] for name in names}
        names = [name for name in names if any(self.is_shown(*pair) for pair in zip(calcs, lines[name], strict=True))]
        checks = [name for name in names if any(name in calc.checks for calc in calcs)]
        columns = [name for name in names if name not in checks and any(line and line.rows for line in lines[name])]
        for name in [*(name for name in names if name not in checks + columns), *checks]:
            self.single(name, calcs, [calc.checks.get(name) or calc.by_name.get(name) for calc in calcs])
        self.carried(calcs)
        self.row += 1
        for calc in calcs:
            page.put(self.row, 0, calc.edition.title, "banner")
            page.put(self.row, 1, calc.summary_and_count, "banner", len(self.widths) - 1, bold=False)
            page.heighten(self.row, height_for("x" * LONGEST_MESSAGE, sum(self.widths[1:])))
            self.row += 1
        for name in columns:
            if any(_is_compared(calc, name, len(calcs) > 1) for calc in calcs if name in calc.by_name):
                self.per_entry(name, calcs, lines[name])
        self.row += 1

    def carried(self, calcs: list[Calculation]) -> None:
        outcomes = [carried_checks(calc) for calc in calcs]
        names = merged_names([list(own) for own in outcomes])
        if names:
            self.heading("Checks that are not live, as the file was written", calcs, "subheading", "", "")
        for name in names:
            rules = [calc.edition.rules.get(name) for calc in calcs]
            refs = [cited(rule.citation) if rule else None for rule in rules]
            title = sentence_text(calcs[0].edition, next(filter(None, rules)).title)
            self.labels(title, clauses_text([calc.result for calc in calcs], refs), "cell")
            for column, (calc, own) in enumerate(zip(calcs, outcomes, strict=True), _FIRST):
                shown = _gated(calc, carried_outcome(calc, own[name])) if name in own else "-"
                self.page.put(self.row, column, shown, "result", font_color=GRAY)
            self.row += 1

    @staticmethod
    def is_shown(calc: Calculation, line: Line | None) -> bool:
        if line is None or line.rule is None:
            return False
        name = line.rule.name
        replaced = name in calc.result.inputs.given and bool(line.rule.parts)
        wanted = name in (*calc.leading, *calc.checks)
        usual = line.rule.show == "summary" or line.rule.shown_with in calc.result
        usual = usual and line.kind != "flag" and is_printed(calc, line)
        return wanted or replaced or usual

    def clause(self, calcs: list[Calculation], lines: list[Line | None]) -> str:
        refs = [cited(line.citation) if line else None for line in lines]
        return clauses_text([calc.result for calc in calcs], refs)

    def labels(self, title: str, clause: str, style: str, bold: bool = False) -> None:
        self.page.put(self.row, 0, title, style, bold=bold, indent=2 if style == "detail" else 0)
        self.page.put(self.row, 1, "", style)
        self.page.put(self.row, len(self.widths) - 1, clause, "detail", indent=1)

    def single(self, name: str, calcs: list[Calculation], lines: list[Line | None]) -> None:
        page, first, edition = self.page, next(filter(None, lines)), calcs[0].edition
        main = name in calcs[0].leading
        self.labels(sentence_text(edition, first.title), self.clause(calcs, lines), "cell", main)
        page.symbol(self.row, 1, letter_of(calcs[lines.index(first)], name), first.unit, "cell", bold=main, **FITTED)
        for column, (calc, line) in enumerate(zip(calcs, lines, strict=True), _FIRST):
            form = format_of(self.book, line if line and line.unit == first.unit else first)
            shown = answer(calc, name, first.unit)
            page.put(self.row, column, shown, "result", bold=main, num_format=form, text_wrap=is_wordy(first))
        self.row += 1
        if main and any(line and line.clause for line in lines):
            self.labels("governed by", "", "detail")
            for column, (calc, line) in enumerate(zip(calcs, lines, strict=True), _FIRST):
                clause = (line.clause or cited(line.citation)) if line else "-"
                page.put(self.row, column, _gated(calc, clause, ""), "detail", align="right", **FITTED)
            self.row += 1
        if name == edition.headline and first.kind == "number" and len(calcs) > 1:
            self.labels("change from the edition to its left", "", "detail")
            page.put(self.row, _FIRST, "", "result")
            for column, pair in enumerate(pairwise(calcs), _FIRST + 1):
                old, new = (answer(calc, name, first.unit) for calc in pair)
                change = call("IFERROR", call("-", call("/", new, old), 1), "-")
                numbers = all_of(call("ISNUMBER", old), call("ISNUMBER", new))
                page.put(self.row, column, when(numbers, change, "-"), "result", num_format="+0.0%;-0.0%;0.0%")
            self.row += 1

    def per_entry(self, name: str, calcs: list[Calculation], lines: list[Line | None], title: str = "") -> None:
        """Editions whose lists have other entries get a table of their own. A role has a `title`, and no `name`."""
        for rows in dict.fromkeys(line.rows for line in lines if line and line.rows):
            self.row += 1
            own = [line if line and line.rows is rows else None for line in lines]
            calc, first = next((calc, line) for calc, line in zip(calcs, own, strict=True) if line)
            entries = calc.entries(rows)
            self.page.sections.append(self.row)
            self.heading(title or first.title, calcs, "subheading", "", "  " + self.clause(calcs, own))
            self.page.symbol(self.row - 1, 1, letter_of(calc, name) if name else Symbol(""), first.unit, "subheading")
            self.page.column(self.row, 0, entries.names, "plain", align="left")
            for column, (other, line) in enumerate(zip(calcs, own, strict=True), _FIRST):
                if line:
                    shown = when(call("=", entries.names, ""), "", _gated(other, _in_unit(other, line, first.unit)))
                    form = format_of(self.book, first)
                    self.page.column(self.row, column, shown, "result", num_format=form, bottom=0)
            self.row += rows.size - 1
