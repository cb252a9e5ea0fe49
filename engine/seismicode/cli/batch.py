"""The command batch."""

from __future__ import annotations

import sys
from argparse import ArgumentParser, Namespace
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from importlib.util import find_spec
from pathlib import Path

from ..files.faults import Fault
from ..portfolio.plan import Plan, Request
from ..portfolio.sinks import sink_for
from ..portfolio.sources import Source, open_portfolio
from ..portfolio.stream import stream
from ..portfolio.suggestions import typed
from ..portfolio.summary import summary_blocks, summary_records
from ..readers.sheets.reading import MARKS
from . import options
from .inventories import add_reading, command_words, files_read, inventory_from

QUIET_SECONDS = 1.0  # a run that ends sooner shows no progress


def add_batch(parser: ArgumentParser) -> None:
    parser.add_argument("file", metavar="IN", type=Path, help="CSV, xlsx or Parquet, with one building a row")
    parser.add_argument(
        "-o", "--output", metavar="OUT", required=True, help="a name ending in .csv, .tsv, .xlsx or .parquet"
    )
    options.add_editions(parser, "the four main editions")
    options.add_only(parser)
    add_reading(parser)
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


def batch(args: Namespace) -> int:
    output = options.output_path(args.output)
    sink = sink_for(output)
    inventory = inventory_from(args)
    command = " ".join(map(typed, command_words(args, "editions", "only", "units", "data")))
    request = Request(args.editions, args.only, args.units, args.data, args.ignore, inventory, command)
    inputs = files_read(args, inventory)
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
