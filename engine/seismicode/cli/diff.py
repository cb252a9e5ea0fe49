"""The command diff."""

from __future__ import annotations

from argparse import ArgumentParser, Namespace

from ..comparing import diff as comparing
from ..comparing.evaluating import evaluate
from ..editions.catalog import Catalog
from ..readers.building.file import read_building
from ..writers.terminal.differences import diff_blocks
from . import options


def add_diff(parser: ArgumentParser) -> None:
    parser.add_argument("old", metavar="A", help="the edition to start from, such as 7-16")
    parser.add_argument("new", metavar="B", help="the edition to hold against it")
    parser.add_argument("--building", metavar="FILE", help="keep only what touches this building")
    parser.add_argument("--all", action="store_true", help="add each formula that differs, and what is renumbered")
    options.add_format(parser, ("text", "json", "markdown"))
    options.add_data(parser)


def diff(args: Namespace) -> int:
    catalog = Catalog(args.data)
    found = comparing.diff(catalog.load(args.old), catalog.load(args.new))
    if args.building:
        comparison = evaluate(read_building(args.building, catalog), catalog, [found.old.id, found.new.id], None, None)
        if any(result.faults for result in comparison):
            return options.conclude(comparison)
        found = comparing.touching(found, comparison)
    options.emit(args.format, lambda: diff_blocks(found, args.all), found.to_dict)
    return options.DONE
