"""The commands calc and compare."""

from __future__ import annotations

from argparse import ArgumentParser, Namespace

from ..comparing.comparison import Comparison
from ..comparing.evaluating import evaluate, single_edition
from ..comparing.why import require_value, why
from ..editions.catalog import Catalog
from ..files.faults import InputError
from ..readers.building.file import read_building
from ..writers.grids import Block
from ..writers.terminal.causes import brief_blocks, why_blocks
from ..writers.terminal.explanation import explanation
from ..writers.terminal.remarks import alerts_alone
from ..writers.terminal.summary import summary
from . import options


def _add_shared(parser: ArgumentParser) -> None:
    options.add_only(parser)
    parser.add_argument(
        "--all", action="store_true", help="print every value with its name, the hashes and what is recalled"
    )
    parser.add_argument(
        "--explain", nargs="?", const="", metavar="NAME", help="print the working of one value, or of all"
    )
    options.add_building(parser)


def add_calc(parser: ArgumentParser) -> None:
    parser.add_argument("--edition", help="such as 7-16 or IBC-2021 (default: the file's edition)")
    _add_shared(parser)


def add_compare(parser: ArgumentParser) -> None:
    options.add_editions(parser)
    parser.add_argument("--why", metavar="NAME", help="split the change in a value, category or check into its causes")
    _add_shared(parser)


def calc(args: Namespace) -> int:
    catalog = Catalog(args.data)
    building = read_building(args.file, catalog)
    comparison = evaluate(
        building, catalog, single_edition(building, args.edition, catalog, args.only), args.only, args.units
    )
    _check_explain(comparison, args)
    return _show(comparison, args)


def compare(args: Namespace) -> int:
    comparison = options.compared(args, args.only)
    _check_explain(comparison, args)
    if args.why is not None:
        return _why(comparison, args)
    return _show(comparison, args)


def _show(comparison: Comparison, args: Namespace) -> int:
    def blocks() -> list[Block]:
        if args.explain is None:
            return [*summary(comparison, args.all), *brief_blocks(comparison)]
        return [*_workings(comparison, args), *alerts_alone(comparison, [args.explain] if args.explain else None)]

    options.emit(args.format, blocks, comparison.to_dict, comparison.records)
    return options.conclude(comparison)


def _why(comparison: Comparison, args: Namespace) -> int:
    if len({result.label for result in comparison}) < 2:
        raise InputError("--why needs two editions or more. Name them with --editions A,B.")
    whys = why(comparison, args.why)
    asked = None if args.explain == "" else [args.why, args.explain or args.why]
    options.emit(
        args.format,
        lambda: [*why_blocks(whys, args.all), *_workings(comparison, args), *alerts_alone(comparison, asked)],
        lambda: comparison.to_dict() | {"why": [each.to_dict() for each in whys]},
        lambda: [row for each in whys for row in each.records()],
    )
    status = options.conclude(comparison)
    if whys and all(each.note for each in whys):
        options.complain("\n".join(dict.fromkeys(each.note for each in whys)))
        return options.NO_ANSWER
    return status


def _check_explain(comparison: Comparison, args: Namespace) -> None:
    name = args.explain
    if name is not None and args.format in ("json", "csv"):
        raise InputError("--explain prints text. Use it with --format text or markdown.")
    if name:
        require_value(comparison, name)


def _workings(comparison: Comparison, args: Namespace) -> list[Block]:
    blocks: list[Block] = []
    for result in comparison:
        if result.status == "ok" and (args.explain == "" or args.explain in result.rules.rules):
            blocks += explanation(result, args.explain, args.all)
    return blocks
