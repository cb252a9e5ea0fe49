"""Laying a model out as the sheets of a file."""

from __future__ import annotations

from typing import BinaryIO

import xlsxwriter

from .assembly import Model
from .comparison_sheet import ComparisonSheet
from .edition_sheets import EditionSheet
from .input_sheet import InputSheet
from .list_sheets import list_sheet
from .pages import Book
from .reference_sheets import as_written_sheet, choices_sheet, messages_sheet, table_sheets


def write(model: Model, output: BinaryIO) -> None:
    file = xlsxwriter.Workbook(output, {"in_memory": True})
    book = Book(file, model.computer, model.comparison.name, model.comparison.title_block)
    ComparisonSheet(book, model)
    inputs = InputSheet(book, model)
    for calc in model.calcs:
        EditionSheet(book, model, calc)
        for entries in calc.lists.values():
            if entries.line in calc.lines:
                list_sheet(book, model, calc, entries)
    table_sheets(book, model)
    choices_sheet(book, model, [region for _, region in inputs.lists])
    messages_sheet(book, model)
    as_written_sheet(book, model)
    inputs.drop_downs()
    book.finish()
    file.close()
