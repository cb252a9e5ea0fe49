"""The command batch."""

from __future__ import annotations

import sys
from argparse import ArgumentParser, Namespace
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from importlib.util import find_spec
from pathlib import Path

from ..files.faults import Fault
from ..language.domains import as_list
from ..portfolio.inventory import EXAMPLES, assignments, inventory_of
from ..portfolio.plan import Plan, Request
from ..portfolio.sinks import sink_for
from ..portfolio.sources import Source, open_portfolio
from ..portfolio.stream import stream
from ..portfolio.suggestions import typed
from ..portfolio.summary import summary_blocks, summary_records
from ..readers.sheets.reading import MARKS
from . import options

QUIET_SECONDS = 1.0  # a run that ends sooner shows no progress


def add_batch(parser: ArgumentParser) -> None:
    parser.add_argument("file", metavar="IN", type=Path, help="CSV, xlsx or Parquet, with one building a row")
    parser.add_argument(
        "-o", "--output", metavar="OUT", required=True, help="a name ending in .csv, .tsv, .xlsx or .parquet"
    )
    options.add_editions(parser, "the four main editions")
    options.add_only(parser)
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
    options.add_format(parser)
    options.add_units(parser)
    options.add_data(parser)


@contextmanager
def _progress(source: Source) -> Iterator[Callable[[int], None]]:
    """A bar on a terminal. Without tqdm, a count."""
    if not sys.stderr.isatty():
        yield lambda buildings: None
    elif not find_spec("tqdm"):
        try:
            yield lambda buildings: print(f"\r{buildings:,} buildings", end="", file=sys.stderr, flush=True)
        finally:
            print("\r" + " " * 30 + "\r", end="", file=sys.stderr)
    else:
        from tqdm import tqdm

        layout = "{percentage:3.0f}%|{bar}| {desc} [{elapsed}<{remaining}]" if source.progress else "{desc} [{elapsed}]"
        with tqdm(total=1, bar_format=layout, delay=QUIET_SECONDS, leave=False, miniters=0, mininterval=0) as bar:

            def advance(buildings: int) -> None:
                bar.set_description_str(f"{buildings:,} buildings", refresh=False)
                bar.update(min(source.progress(), 1) - bar.n if source.progress else 0)

            yield advance


def _command(args: Namespace) -> str:
    """The command as it could be typed again."""
    words = ["seismicode", "batch", args.file, "-o", args.output]
    for name in ("editions", "only", "units", "data", "sheet", "decimal", "ignore", "set", "column", "labels"):
        for value in as_list(vars(args)[name]):
            words += [f"--{name}", value]
    return " ".join(map(typed, words))


def batch(args: Namespace) -> int:
    output = options.output_path(args.output)
    sink = sink_for(output)
    inventory = inventory_of(*(assignments(option, vars(args)[option[2:]]) for option in EXAMPLES))
    request = Request(args.editions, args.only, args.units, args.data, args.ignore, inventory, _command(args))
    inputs = [args.file, *(Path(translation.source) for _, translation in inventory.labels)]
    with open_portfolio(args.file, request.headings, args.sheet, MARKS.get(args.decimal)) as source:
        plan = Plan(request, source.headings, source.place)
        for text in plan.columns.warnings:
            options.complain(str(Fault(source.place, f"warning: {text}")))
        with _progress(source) as advance:
            tally = stream(source, plan, sink, output, inputs, advance)
        for text in source.remarks():
            options.complain(text)
    options.emit(args.format, lambda: summary_blocks(tally, output), tally.to_dict, lambda: summary_records(tally))
    if errors := tally.total("status", "error"):
        rows, first = tally.buildings * len(tally.ids), tally.commonest("message")[0]["text"]
        options.complain(f"{args.output}: {errors:,} of {rows:,} rows have no answer. The commonest reason: {first}")
        if not all(counts["status", "ok"] for counts in tally.counts) and (advice := plan.suggestion()):
            options.complain(advice)
        return options.NO_ANSWER
    return options.CHECK_FAILS if any(tally.total(check, "fail") for check in tally.checks) else options.DONE
