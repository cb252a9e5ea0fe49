"""The sheets that formulas look things up in: code tables, choices and messages. Being hidden, they do not print."""

from __future__ import annotations

from ...files.phrases import listed
from .assembly import Model
from .notices import cited
from .pages import CHARACTERS_IN_A_DIGIT, Book, Page
from .tables import Laid
from .trees import Cell, Region

MOST_WIDTH = 34
MOST_SHARING_ROWS = 20  # a longer table has a sheet to itself

_COLOR = "#A6A6A6"
_MESSAGES = (
    "Beside each value, to the right of the printed area, is its status: 0 where there is a value, and otherwise one "
    "of these codes. A formula is evaluated only where its status is 0, and the highest code is passed on."
)


def _widths(regions: list[Region]) -> list[float]:
    widths: dict[int, float] = {}
    for row in (row for region in regions for row in [region.headings, *region.content]):
        for column, item in enumerate(row):
            needed = min(MOST_WIDTH, len(item) / CHARACTERS_IN_A_DIGIT + 2) if isinstance(item, str) else 0
            widths[column] = max(widths.get(column, 7), needed)
    return list(widths.values())


def _page(book: Book, name: str, title: str, regions: list[Region]) -> Page:
    widths = _widths(regions)
    page = book.page(name, [width * max(1, 85 / sum(widths)) for width in widths], color=_COLOR)
    page.title(title)
    page.sheet.hide()
    return page


def _tables(book: Book, model: Model, name: str, title: str, tables: list[Laid]) -> None:
    indexes = {laid.region: [region for region in laid.indexes.values() if region in model.used] for laid in tables}
    page, row = _page(book, name, title, [*indexes, *(region for own in indexes.values() for region in own)]), 2
    for laid in tables:
        page.put(row, 0, f"{cited(laid.table.citation)}: {laid.table.title} ({laid.table.name})", "plain", bold=True)
        row = page.region(row + 1, laid.region) + 1
    for laid in tables:
        for region in indexes[laid.region]:
            page.put(row + 1, 0, f"{region.title} in {laid.table.name} (limits allow for float error)", "aid")
            row = page.region(row + 2, region, "detail")
    if len(tables[0].region.content) > MOST_SHARING_ROWS:
        page.sheet.freeze_panes(4, 1)


def table_sheets(book: Book, model: Model) -> None:
    laid_out = [
        laid
        for laid in model.shared.tables.laid.values()
        if laid.region in model.used or not model.used.isdisjoint(laid.indexes.values())
    ]
    for id, edition in {calc.edition.id: calc.edition for calc in model.calcs}.items():
        order = list(edition.tables)
        own = sorted(
            (laid for laid in laid_out if laid.editions[0] == id), key=lambda laid: order.index(laid.table.name)
        )
        if small := [laid for laid in own if len(laid.region.content) <= MOST_SHARING_ROWS]:
            _tables(book, model, f"{id} tables", f"{edition.title}: tables", small)
        for laid in own:
            if laid in small:
                continue
            name = laid.table.name if len(laid.editions) > 1 else f"{id} {laid.table.name}"
            _tables(book, model, name, listed(laid.editions) if len(laid.editions) > 1 else edition.title, [laid])


def choices_sheet(book: Book, model: Model, drop_downs: list[Region]) -> None:
    regions = [
        region for region in model.shared.fields.regions.values() if region in model.used or region in drop_downs
    ]
    if regions:
        page, row = _page(book, "Choices", "What can be typed or picked", regions), 2
        for region in regions:
            page.put(row, 0, region.title, "plain", bold=True)
            row = page.region(row + 1, region) + 1


def as_written_sheet(book: Book, model: Model) -> None:
    """Two columns for each input cell, by which a change is noticed."""
    if model.shared.changes in model.used:
        page = book.page("As written", [12], color=_COLOR)
        page.title("The inputs as they were written. Beside each is 1 where it has changed.")
        page.place(1, 0, model.shared.changes)
        page.put(1, 1, "cells have changed")
        for column, cell in enumerate(cell for pair in model.watched for cell in pair):
            page.place(3, column, cell)
        page.sheet.hide()


def messages_sheet(book: Book, model: Model) -> None:
    page = book.page("Messages", [10, 26, 16, 110], color=_COLOR)
    page.title("Messages")
    page.sheet.hide()
    page.paragraph(1, _MESSAGES)
    margin: Cell = model.shared.tolerance
    page.place(2, 0, margin, align="left")
    page.put(2, 1, f"{margin.name}: the relative float error by which a value may miss a threshold and still meet it")
    page.region(4, model.shared.statuses.region)
