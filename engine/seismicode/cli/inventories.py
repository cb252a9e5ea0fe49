"""The options that say how to read a table of buildings, which batch and fetch share."""

from __future__ import annotations

from argparse import Namespace, _ActionsContainer
from pathlib import Path

from ..language.domains import as_list
from ..portfolio.inventory import EXAMPLES, Inventory, assignments, inventory_of
from ..readers.sheets.reading import MARKS

READING = ("sheet", "decimal", "ignore", "set", "column", "labels")


def add_reading(parser: _ActionsContainer) -> None:
    for option, form, use in (
        ("--set", "NAME=VALUE", "give every row this value"),
        ("--column", "NAME=COLUMN", "read one of your columns as this input"),
        ("--labels", "NAME=FILE", "translate a column by a file that has your labels, then ours"),
    ):
        parser.add_argument(option, action="append", metavar=form, help=f"{use}, as in {EXAMPLES[option]}; repeatable")
    parser.add_argument("--ignore", metavar="COLUMNS", help="pass these through unread, though they name an input")
    parser.add_argument("--sheet", metavar="NAME", help="the sheet to read, where a workbook has several")
    parser.add_argument(
        "--decimal", choices=MARKS, type=str.lower, help="the decimal mark (default: as the file shows)"
    )


def inventory_from(args: Namespace) -> Inventory:
    return inventory_of(*(assignments(option, vars(args)[option[2:]]) for option in EXAMPLES))


def files_read(args: Namespace, inventory: Inventory) -> list[Path]:
    return [Path(args.file), *(Path(translation.source) for _, translation in inventory.labels)]


def command_words(args: Namespace, *own: str) -> list[object]:
    """The command as it could be typed again, with the options named in `own` and those of reading."""
    words: list[object] = ["seismicode", args.command, args.file, "-o", args.output]
    for name in (*own, *READING):
        for value in as_list(vars(args)[name.replace("-", "_")]):
            words += [f"--{name}", value]
    return words
