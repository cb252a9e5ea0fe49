"""The command fetch, for a table of buildings."""

from __future__ import annotations

import re
import sys
from argparse import Namespace
from functools import partial
from pathlib import Path

from ..files.faults import Fault, InputError, Place
from ..files.output import replacing
from ..files.phrases import counted, listed, quoted
from ..portfolio.asking import Asker
from ..portfolio.plan import Request
from ..portfolio.sinks import sink_for
from ..portfolio.sites import Sites, ask_for_sites
from ..portfolio.sources import open_portfolio
from ..portfolio.suggestions import typed
from ..readers.hazard.journal import Journal
from ..readers.hazard.usgs_client import Pace
from ..readers.sheets.reading import MARKS
from ..writers.grids import plain
from . import options
from .inventories import command_words, files_read, inventory_from

REQUESTS_A_LINE = 50  # of progress, where it goes to a file
LONG_WAIT = 5  # seconds; a longer one is explained


def _say(text: str) -> None:
    print(plain(text), flush=True)


def _show_progress(total: int, made: int) -> None:
    if sys.stderr.isatty():
        print(f"\r{made:,} of {total:,} requests", end="\n" if made == total else "\r", file=sys.stderr, flush=True)
    elif made % REQUESTS_A_LINE == 0:
        options.complain(f"{made:,} of {total:,} requests")


def _explain_wait(seconds: float) -> None:
    if seconds > LONG_WAIT:
        options.complain(f"Waiting {seconds:.0f} s before the next request.")


def _warnings(sites: Sites) -> list[str]:
    """Those about the columns that bear on a site. The rest are for batch to give."""
    plan = sites.plan
    names = {*plan.request.only, *(name for layers in plan.layers for name in layers)}
    warnings = [text for text in plan.columns.warnings if not names.isdisjoint(re.findall(r"\w+", text))]
    if sites.kept:
        own = listed(map(quoted, sites.kept))
        warnings.append(f"Your own {own} will serve, so USGS's is not added. To add it, name yours with --ignore.")
    return warnings + plan.supplied.untranslated()


def _forecast(sites: Sites, asker: Asker, rate: float) -> str:
    requests, saved = len(asker.waiting), len(asker.answers)
    text = f"{counted(sites.count, 'row')} for {listed(sites.added)}: {counted(requests, 'request')} to make"
    if (minutes := round(requests / rate / 60)) > 0:
        text += f", in {counted(minutes, 'minute')} or more"
    return f"{text}, and {saved:,} answered already in {asker.journal.path}." if saved else f"{text}."


def fetch_inventory(args: Namespace, base: str, rate: float) -> int:
    output = options.output_path(args.output)
    sink, inventory = sink_for(output), inventory_from(args)
    command = " ".join(map(typed, command_words(args, "editions", "base-url", "data")))
    request = Request(args.editions, None, None, args.data, args.ignore, inventory, command)
    ask_for_sites(request)
    with open_portfolio(Path(args.file), request.headings, args.sheet, MARKS.get(args.decimal)) as source:
        if source.mark == "," and output.suffix.lower() == ".parquet":
            raise InputError(
                "Parquet cannot say that numbers have decimal commas. Write CSV or xlsx.", Place(args.output)
            )
        sites = Sites(request, source)
        for text in [*(str(Fault(source.place, f"warning: {text}")) for text in _warnings(sites)), *source.remarks()]:
            options.complain(text)
    journal = Journal(output.with_name(f"{Path(args.file).stem}.usgs.jsonl"))
    asker = Asker(sites.lookups(), journal, args.refresh)
    with replacing(output, files_read(args, inventory)) as temporary:
        _say(_forecast(sites, asker, rate))
        try:
            asker.ask(base, args.timeout, Pace(1 / rate, _explain_wait), partial(_show_progress, len(asker.waiting)))
        except KeyboardInterrupt:
            options.complain(f"\nStopped. The replies so far are in {journal.path}. Run fetch again to go on.")
            raise
        sink(sites.written(asker.answers), temporary)
    _say(f"Wrote {output}.")
    if not sites.errors:
        return options.DONE
    [(commonest, _)] = sites.errors.most_common(1)
    options.complain(
        f"{output}: {sites.errors.total():,} of {sites.count:,} rows lack values. The commonest reason: {commonest}"
    )
    options.complain("Run the same command again to ask only for what is lacking.")
    return options.NO_ANSWER
