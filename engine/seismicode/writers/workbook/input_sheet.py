"""The sheet Inputs: every cell that can be changed, with the main results beside them."""

from __future__ import annotations

from typing import Any

from ...editions.model import Rule
from ...files.phrases import bracketed, listed, sentences
from ...language.quantities import expressed_in, heading_in
from ..display import cell_text, grouped, in_direction, not_checked_text
from ..symbols import unit_text
from .assembly import Model
from .calculation import Calculation
from .comparison_sheet import answer, of_each_standard
from .edition_sheets import LONGEST_WORD, NAME, alarms, format_of, letter_of
from .fields import Field, Group, Schedule, numeric_choices
from .given import FAULT, REWRITE
from .pages import Book, Page, height_for
from .styles import YELLOW
from .trees import Area, Cell, Region
from .wording import sentence_text, titles_of

_FIRST = 2  # the first column of values
_WIDTH, _WIDE = 12, 36  # of a column, and of one that holds titles
_GUIDE = (
    "Change the yellow cells; every other sheet follows. A blank cell means that the value is not given. "
    "Type numbers without their units."
)


def _label(group: Group) -> str:
    edition, direction = group
    return in_direction(edition or "", direction)


def _key(field: Field) -> str:
    return field.rule.key.replace("_", " ")


def _is_wordy(field: Field) -> bool:
    return any(len(choice) > LONGEST_WORD for choices in field.choices.values() for choice in choices)


class InputSheet:
    """`lists` gathers the drop-down lists, which have their place only once the sheet of choices is written."""

    def __init__(self, book: Book, model: Model) -> None:
        self.book, self.model = book, model
        self.lists: list[tuple[Cell, Region]] = []
        fields = model.shared.fields
        order = [name for calc in model.calcs for name in calc.edition.rules]
        self.fields = sorted(self.used([*fields.single.values()]), key=lambda field: order.index(field.rule.name))
        self.schedules = [schedule for schedule in fields.schedules.values() if schedule.names in model.used]
        self.page = page = book.page("Inputs", self.widths(), color=YELLOW)
        page.title(": ".join(filter(None, ["Inputs", model.comparison.name])))
        self.row = page.paragraph(1, _GUIDE)
        self.results()
        grains = grouped(self.fields, lambda field: (field.by_edition, field.by_direction))
        for grain in sorted(grains):
            self.singles(grains[grain])
        frozen = [name.replace("_", " ") for calc in model.calcs for name in calc.frozen]
        self.row -= 1
        if provided := [_key(field) for field in self.fields if field.rule.domain.provider]:
            text = f"The list for {listed(dict.fromkeys(provided))} holds only what the file names. To use another,"
            self.row = page.paragraph(self.row, f"{text} {REWRITE}")
        fixed = f"{listed(dict.fromkeys(frozen))}, or " if frozen else ""
        self.row = page.paragraph(self.row, f"To change {fixed}a value that has no cell here, {REWRITE}") + 1
        for schedule in self.schedules:
            self.schedule(schedule)
        page.print_above(self.row - 1)

    def widths(self) -> list[float]:
        tables = [[field for field, _ in self.columns(schedule)] for schedule in self.schedules]
        counts = [len(field.cells) + _FIRST for field in self.fields] + [len(self.model.calcs) + _FIRST, 5]
        widths: list[float] = [38, *[_WIDTH] * (max(counts + [1 + len(table) for table in tables]) - 1)]
        for field in filter(_is_wordy, self.fields):
            if field.by_direction and not field.by_edition:
                widths[_FIRST : _FIRST + len(field.cells)] = [_WIDE / 1.5] * len(field.cells)
        for table in tables:
            for column, field in enumerate(table, 1):
                if _is_wordy(field):
                    widths[column] = _WIDE
        return widths

    def used(self, fields: list[Field]) -> list[Field]:
        return [field for field in fields if not self.model.used.isdisjoint(field.cells.values())]

    def columns(self, schedule: Schedule) -> list[tuple[Field, Group]]:
        fields = sorted(self.used([*schedule.fields.values()]), key=lambda f: f.rule.name != schedule.listing.order_by)
        return [(field, group) for field in fields for group, cell in field.cells.items() if cell in self.model.used]

    def owner(self, rule: Rule) -> Calculation:
        return next(calc for calc in self.model.calcs if calc.edition.rules.get(rule.name) is rule)

    def results(self) -> None:
        page, calcs, top = self.page, self.model.calcs, self.row
        columns = range(_FIRST, _FIRST + len(calcs))
        page.across(top, ["Results", "", *(calc.label for calc in calcs)], "subheading", right=columns)
        for own in of_each_standard(calcs):
            for name in dict.fromkeys(name for calc in own for name in calc.leading):
                if having := [calc for calc in own if name in calc.by_name and not calc.by_name[name].rows]:
                    self.row, line = self.row + 1, having[0].by_name[name]
                    page.put(self.row, 0, line.title, "cell")
                    page.symbol(self.row, 1, letter_of(having[0], name), line.unit, "cell")
                    for column, calc in zip(columns, calcs, strict=True):
                        shown = answer(calc, name, line.unit) if calc in own else "-"
                        page.put(self.row, column, shown, "result", num_format=format_of(self.book, line))
        self.row += 1
        page.across(self.row, ["Checks (the sheet Comparison has any message)", ""], "cell")
        for column, calc in zip(columns, calcs, strict=True):
            page.put(self.row, column, calc.brief, "result")
        alarms(page, range(top + 1, self.row + 1), columns)
        self.row += 1
        page.sheet.freeze_panes(self.row, 0)
        if left_out := not_checked_text(self.model.comparison.results):
            self.row = page.paragraph(self.row, left_out)
        self.row += 1

    def singles(self, fields: list[Field]) -> None:
        page, groups = self.page, list(dict.fromkeys(group for field in fields for group in field.cells))
        kinds = [
            kind for kind, own in (("edition", fields[0].by_edition), ("direction", fields[0].by_direction)) if own
        ]
        span = 1 if kinds else 3
        headings = [_label(group) for group in groups] if kinds else ["", "", "Value"]
        title = f"For each {' and '.join(kinds)}" if kinds else "For all the sheets"
        page.across(self.row, [title, "Symbol", *headings], "heading", right=range(_FIRST, 99))
        page.put(self.row, len(page.widths) + 1, NAME, "aid")
        for field in fields:
            self.row += 1
            blank, calc = self.if_blank(field), self.owner(field.rule)
            title = sentence_text(calc.edition, field.rule.title)
            page.put(self.row, 0, bracketed(title, blank and f"if blank, {blank}"), "cell")
            page.symbol(self.row, 1, letter_of(calc, field.rule.name), field.unit, "cell")
            page.put(self.row, len(page.widths) + 1, field.rule.key, "aid")
            for column, group in enumerate(groups, _FIRST):
                if field.cells.get(group) in self.model.used:
                    self.input(self.row, column, field, group, span)
                else:
                    page.put(self.row, column, "-", "detail", align="right")
        self.row += 2

    def if_blank(self, field: Field) -> str:
        lines = [line for calc in self.model.calcs if (line := calc.by_name.get(field.rule.name))]
        if any(line.parts and FAULT in line.aids for line in lines):
            return "its rule applies"
        default = field.rule.default
        if isinstance(default, float):
            return f"{expressed_in(default, field.unit):g}"
        return "" if default is None else titles_of(field.rule.domain).get(str(default), cell_text(default))

    def schedule(self, schedule: Schedule) -> None:
        page, listing, columns = self.page, schedule.listing, self.columns(schedule)
        sharing = [calc.label for calc in self.model.calcs if any(calc.result is r for r in schedule.results)]
        extent = "" if len(sharing) == len(self.model.calcs) else f", for {', '.join(sharing)}"
        page.sections.append(self.row)
        order = "in any order; " if listing.order_by else ""
        self.row = page.paragraph(self.row, f"{listing.title}{extent} ({order}fill in a spare row to add one)", "text")
        headings = [
            sentences(heading_in(_key(field), unit_text(field.unit)), _label(group)) for field, group in columns
        ]
        page.across(self.row, [listing.item.capitalize(), *headings], "heading", right=range(1, 999))
        page.place(self.row + 1, 0, schedule.names, "input", align="left", num_format="@")
        for column, (field, group) in enumerate(columns, 1):
            self.input(self.row + 1, column, field, group, 1)
        self.row += schedule.rows.size + 2

    def input(self, row: int, column: int, field: Field, group: Group, span: int) -> None:
        cell, domain = field.cells[group], field.rule.domain
        choices: list[Any] = list(field.choices.get(group, ()))
        self.page.place(row, column, cell, "input", span, text_wrap=_is_wordy(field))
        if _is_wordy(field) and not cell.rows:
            width = sum(self.page.widths[column : column + span])
            self.page.heighten(row, max(height_for(choice, width) for choice in choices))
        if choices:
            if domain.kind == "number":
                choices = [expressed_in(value, field.unit) for value in numeric_choices(domain)]
            title = "yes or no" if domain.kind == "flag" else domain.provider or field.rule.name
            rows = [[choice] for choice in choices]
            self.lists.append((cell, self.model.shared.fields.region(f"{title}: the drop-down list", ["Choice"], rows)))
        else:
            unit = f" of {field.unit}, without its unit" if field.unit else ""
            bounds = {"validate": "decimal", "criteria": "between", "minimum": -1e15, "maximum": 1e15}
            _validate(self.page, cell, bounds | {"error_message": f"Type a number{unit}."})

    def drop_downs(self) -> None:
        for cell, region in self.lists:
            source = self.page.speller.name(Area(region, 0, 1, "list_of_" + region.title.split(":")[0]))
            _validate(self.page, cell, {"validate": "list", "source": f"={source}"})


def _validate(page: Page, cell: Cell, rule: dict[str, Any]) -> None:
    assert cell.position
    _, row, column = cell.position
    page.sheet.data_validation(row, column, row + (cell.rows.size - 1 if cell.rows else 0), column, rule)
