"""The sheet of one edition and direction, with its single values. What the print leaves out is below and beside it."""

from __future__ import annotations

from ...files.phrases import bracketed
from ..display import in_direction, is_governed, not_checked_text
from ..symbols import Symbol, has_symbol, symbol_of, unit_text
from .assembly import Model
from .calculation import Calculation
from .conclusion import NO_ANSWER
from .given import FAULT
from .notices import RECALLED, cited
from .pages import Book, Page, height_for
from .statuses import FAIL, NOT_PERMITTED, REFUSED
from .styles import FITTED, NAVY, number_format
from .terms import BEYOND_ANY, Line
from .trees import Cell, fixed
from .wording import sentence_text, symbol_text, titles_of

_WIDTHS: list[float] = [37, 9, 13, 7, 31, 21]
_HEADINGS = ["", "Symbol", "Value", "  Unit", "Formula", "  Clause"]
_VALUE = 2  # the column
LONGEST_MESSAGE = 290  # the room that is kept for a message that an input may bring
LONGEST_WORD = 20

HEADER_ROW = 3
NAME, STATUS = "Name in a file", "Status"
_APPLIES, _CONDITION, _LABEL = "Applies", "Status of the condition", "Label"


def alarms(page: Page, rows: range, columns: range) -> None:
    for beginning in (NO_ANSWER, FAIL, NOT_PERMITTED, REFUSED, "bad input"):
        page.highlight(rows, columns, beginning, "alarm")


def format_of(book: Book, line: Line) -> str:
    values = book.computer.column(line.value)
    if line.kind != "number":
        return "General"
    if line.rule:
        whole = line.rule.domain.whole or bool(line.rule.domain.choices)
    else:
        whole = not line.unit and all(isinstance(value, int) for value in values)
    return "General" if whole else number_format(values, line.unlimited, aligned=bool(line.rows))


def letter_of(calc: Calculation, name: str) -> Symbol:
    """Beside a title, a symbol that is only words says nothing."""
    return symbol_of(calc.edition, name) if has_symbol(calc.edition, name) else Symbol("")


def is_wordy(line: Line) -> bool:
    """Whether it is a label whose titles need more room than a number."""
    return line.rule is not None and any(len(title) > LONGEST_WORD for title in titles_of(line.rule.domain).values())


def top_of(page: Page, model: Model, calc: Calculation, subject: str) -> None:
    result = calc.result
    page.title(", ".join(filter(None, [in_direction(calc.edition.title, result.direction), subject])))
    page.put(1, 0, " · ".join(filter(None, [model.comparison.name, f"data {result.hash}"])), "plain")
    page.heighten(2, height_for("x" * LONGEST_MESSAGE, sum(page.widths)))


def is_printed(calc: Calculation, line: Line) -> bool:
    """Whether it is a value that this building has, rather than a step, a test, or a default that has no cell."""
    rule, result = line.rule, calc.result
    if rule is None:
        return False
    if rule.name in (*calc.main, *calc.checks):
        return True
    if FAULT in line.aids or rule.name in result.inputs.given:
        return True
    if (rule.only_with or calc.parts_alone) and result.status == "ok" and rule.name not in result:
        return False
    computed = bool(rule.parts) and calc.terms[rule.name].possible
    return computed and rule.show != "hidden" and rule.domain.kind != "flag"


def printed_lines(calc: Calculation, lines: list[Line]) -> list[Line]:
    """In the edition's order."""
    order = {name: position for position, name in enumerate(calc.edition.rules)}
    printed = [line for line in lines if is_printed(calc, line)]
    return sorted(printed, key=lambda line: order[line.rule.name] if line.rule else 0)


def left_out(calcs: list[Calculation]) -> str:
    """The values that the engine reports for this file, and these sheets do not hold."""
    absent: list[str] = []
    for calc in calcs:
        result, rules = calc.result, calc.edition.rules
        covered = {rules[name].topic for name in calc.by_name if rules[name].parts and name in result.outputs}
        for name, output in result.outputs.items():
            rule = rules.get(name)
            if (
                rule
                and rule.parts
                and rule.show == "summary"
                and name not in calc.by_name
                and output.value is not False
            ):
                absent.append(symbol_text(calc.edition, name) if rule.topic in covered else rule.topic.lower())
        absent += calc.left_out
    return (
        f"Not in this workbook: {'; '.join(dict.fromkeys(absent))}. For these, run seismicode calc." if absent else ""
    )


def _fixed_notes(calc: Calculation) -> list[str]:
    """What the reader of the file said, and the warnings that no cell can give."""
    result = calc.result
    live = {notice.subject for notice in calc.notices}
    warnings = [notice for notice in result.notices if notice.level == "warning" and notice.subject not in live]
    facts = [notice.fact for notice in [*warnings, *result.inputs.notices]]
    return [sentence_text(calc.edition, fact) for fact in dict.fromkeys(facts) if fact]


class EditionSheet:
    def __init__(self, book: Book, model: Model, calc: Calculation) -> None:
        self.book, self.calc = book, calc
        self.page = page = book.page(calc.label, _WIDTHS, calc, NAVY)
        lines = [line for line in calc.lines if not line.rows]
        aids = [heading for line in lines for heading in line.aids]
        self.aids = list(dict.fromkeys([NAME, STATUS, _CONDITION, _LABEL, *aids, _APPLIES, "Condition"]))
        top_of(page, model, calc, "")
        page.place(2, 0, calc.summary, "banner", len(_WIDTHS))
        page.across(HEADER_ROW, _HEADINGS, "heading", right=range(_VALUE, _VALUE + 1))
        page.across(HEADER_ROW, self.aids, "aid", len(_WIDTHS) + 1)
        page.sheet.set_column(len(_WIDTHS) + 1, len(_WIDTHS) + len(self.aids), 18)
        page.sheet.freeze_panes(HEADER_ROW + 1, 0)
        self.row, topic = HEADER_ROW + 1, None
        wholes = [line for line in lines if not line.whole]
        printed, unprinted_cases = printed_lines(calc, wholes), []
        for line in printed:
            assert line.rule
            if line.rule.topic != topic:
                self.section(topic := line.rule.topic)
            self.value(line)
            if is_governed(calc.result, line.rule.name):
                self.values(line.parts)
            elif line.parts:
                unprinted_cases.append(line)
        self.notes()
        page.print_above(self.row, HEADER_ROW + 1)
        self.row += 1
        self.section("Cases and bounds", "not printed")
        for line in unprinted_cases:
            self.row = page.paragraph(self.row, line.title, "cell")
            self.values(line.parts)
        self.section("Intermediate steps", "not printed")
        for line in wholes:
            if line not in printed:
                self.values([line, *line.parts])
        self.hide_idle_units()
        alarms(page, range(2, 3), range(1))
        alarms(page, range(HEADER_ROW + 1, self.row), range(_VALUE, _VALUE + 1))
        page.highlight(range(HEADER_ROW + 1, self.row), range(1), FAIL, "alarm")
        for row, (title, cell) in enumerate(calc.aids, self.row + 1):
            page.put(row, 0, title, "aid")
            page.place(row, 1, cell, "aid", align="left")
        for line in [*printed, *wholes]:
            if line.value.name:
                page.speller.name(line.value)

    def hide_idle_units(self) -> None:
        """A unit is white beside a word, or beside "no limit"."""
        value, white = f"C{HEADER_ROW + 2}", self.book.file.add_format({"font_color": "#FFFFFF"})
        rule = {"type": "formula", "criteria": f"=OR(ISTEXT({value}),{value}>{BEYOND_ANY:G})", "format": white}
        self.page.sheet.conditional_format(HEADER_ROW + 1, _VALUE + 1, self.row, _VALUE + 1, rule)

    def section(self, title: str, aside: str = "") -> None:
        self.page.sections.append(self.row)
        self.row = self.page.paragraph(self.row, bracketed(title, aside), "subheading")

    def values(self, lines: list[Line]) -> None:
        for line in lines:
            self.value(line)

    def notes(self) -> None:
        """The cell of the notes is tall enough for those that hold now, and for two more."""
        page, calc, width = self.page, self.calc, sum(_WIDTHS)
        self.section("Notes")
        page.place(self.row, 0, calc.notes, "text", len(_WIDTHS))
        page.heighten(
            self.row, height_for(self.book.computer.value(calc.notes), width) + 24 * min(2, len(calc.notices))
        )
        texts = [f"Not live; said of the file as it was written: {text}" for text in _fixed_notes(calc)]
        texts += filter(None, [not_checked_text([calc.result]), left_out([calc])])
        texts.append(f"{RECALLED} The provision is recalled, not sourced. Check it against the standard.")
        self.row += 1
        for text in texts:
            self.row = page.paragraph(self.row, text)

    def value(self, line: Line) -> None:
        page, row, rule, calc = self.page, self.row, line.rule, self.calc
        style, bold = "cell" if rule else "detail", bool(rule and rule.show == "summary")
        aids = line.aids | {STATUS: line.status, "Condition": Cell(content=[line.when])}
        page.put(row, 0, sentence_text(calc.edition, line.title), style, indent=2 if line.whole else 0)
        if rule:
            page.symbol(row, 1, letter_of(calc, rule.name), "", style, bold=bold, **FITTED)
            aids[NAME] = Cell(content=[rule.name])
        else:
            page.place(row, 1, line.governs or Cell(), style, **FITTED)
        if line.condition:
            aids |= {_APPLIES: line.condition.value, _CONDITION: line.condition.status}
        if (shown := calc.titled(line)) is not line.value:
            page.put(
                row, _VALUE, shown, "worded" if is_wordy(line) else "result", 3 if is_wordy(line) else 1, bold=bold
            )
            aids[_LABEL] = line.value
        else:
            page.place(row, _VALUE, line.value, "result", bold=bold, num_format=format_of(self.book, line))
        if not is_wordy(line):
            page.put(row, _VALUE + 1, unit_text(line.unit), style, indent=1, **FITTED)
            page.put(row, _VALUE + 2, line.text, style)
        if line.kind == "set" and (members := fixed(line.value)) is not None and not line.status:
            page.put(row, _VALUE, members.replace("_", " ").replace(";", ", ") or "none", "result", text_wrap=True)
        page.place(row, _VALUE + 3, line.clause or Cell(content=[cited(line.citation)]), style, indent=1)
        for column, heading in enumerate(self.aids, len(_WIDTHS) + 1):
            if aid := aids.get(heading):
                page.place(row, column, aid, "aid", align="left")
        self.row += 1
