"""The commands calc and compare."""

from __future__ import annotations

from argparse import ArgumentParser, Namespace

from ..api import evaluate, single_edition
from ..compare.comparison import Comparison
from ..readers.building import read_building
from ..rules.catalog import Catalog
from ..rules.errors import InputError, suggest
from ..writers.explanation import explanation
from ..writers.grids import Block
from ..writers.summary import summary
from . import options


def _add_shared(parser: ArgumentParser) -> None:
    parser.add_argument("file", metavar="FILE", help="a building file, YAML or JSON")
    options.add_only(parser)
    parser.add_argument("--all", action="store_true", help="print every value, not only the main ones")
    parser.add_argument(
        "--explain", nargs="?", const="", metavar="NAME", help="print the working of one value, or of all"
    )
    options.add_format(parser)
    options.add_units(parser)
    options.add_data(parser)


def add_calc(parser: ArgumentParser) -> None:
    parser.add_argument("--edition", help="such as 7-16 or IBC-2021 (default: the file's edition)")
    _add_shared(parser)


def add_compare(parser: ArgumentParser) -> None:
    options.add_editions(parser)
    _add_shared(parser)


def calc(args: Namespace) -> int:
    catalog = Catalog(args.data)
    building = read_building(args.file, catalog)
    editions = single_edition(building, args.edition, catalog)
    return _show(evaluate(building, catalog, editions, args.only, args.units), args)


def compare(args: Namespace) -> int:
    catalog = Catalog(args.data)
    return _show(evaluate(read_building(args.file, catalog), catalog, args.editions, args.only, args.units), args)


def _show(comparison: Comparison, args: Namespace) -> int:
    name = args.explain
    if name is not None and args.format in ("json", "csv"):
        raise InputError("--explain prints text. Use it with --format text or markdown.")
    known = {known for result in comparison for known in result.rules.rules}
    if name and name not in known:
        raise InputError(f"There is no value {name} to explain.{suggest(name, known)}")

    def blocks() -> list[Block]:
        done = [r for r in comparison if r.status == "ok" and name is not None and (not name or name in r.rules.rules)]
        return [*summary(comparison, args.all), *(block for result in done for block in explanation(result, name))]

    options.emit(args.format, blocks, comparison.to_dict, lambda: [row for r in comparison for row in r.records()])
    return options.conclude(comparison)
