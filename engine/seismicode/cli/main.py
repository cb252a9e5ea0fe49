"""The entry point. A command's module is imported only when it runs, since batch alone needs pandas."""

from __future__ import annotations

import gc
import os
import signal
import sys
from argparse import ArgumentParser
from importlib import import_module

from ..files.faults import Fault, InputError, Place
from ..version import __version__
from . import options
from .streams import Stream

# name: (module, summary). The module has add_NAME(parser) and NAME(args), which gives the exit status.
COMMANDS = {
    "calc": ("calc", "what one edition requires of a building"),
    "compare": ("calc", "several editions side by side"),
    "systems": ("systems", "the structural systems that each edition permits for a building"),
    "table": ("table", "every value by level, by frame or by load combination"),
    "report": ("report", "write a calculation as HTML, PDF or a live Excel workbook"),
    "serve": ("serve", "open a local web page"),
    "batch": ("batch", "run a portfolio, one building a row"),
    "fetch": ("fetch", "save the USGS hazard values for a building's location"),
    "editions": ("editions", "list the editions"),
    "diff": ("diff", "what changed between two editions"),
    "show": ("maintain", "print an edition's rules and tables"),
    "new": ("maintain", "start an edition of your own"),
    "validate": ("maintain", "check editions, and run their cases"),
    "review": ("maintain", "a checklist for reading an edition against the printed standard"),
    "schema": ("maintain", "write the JSON Schemas that give an editor completion"),
}
BRIEF = ("calc", "compare", "systems", "table", "editions", "diff", "show")  # they keep nearly all that they make


def main(argv: list[str] | None = None) -> int:
    argv = sys.argv[1:] if argv is None else argv
    parser = ArgumentParser(
        prog="seismicode",
        description="Seismic provisions as data, edition by edition.",
        epilog="Exit status: 0 done; 1 done, and a code check fails; 2 bad input, or no answer.",
    )
    parser.add_argument("--version", action="version", version=f"seismicode {__version__}")
    commands = parser.add_subparsers(dest="command", metavar="COMMAND", required=True)
    for name, (module, summary) in COMMANDS.items():
        command = commands.add_parser(name, help=summary, description=summary, allow_abbrev=False)
        if argv[:1] == [name]:
            loaded = import_module(f".{module}", __package__)
            getattr(loaded, f"add_{name}")(command)
            command.set_defaults(run=getattr(loaded, name))
    args = parser.parse_args(argv)
    try:
        return int(args.run(args))
    except InputError as error:
        options.complain(str(error))
    except OSError as error:
        text = f"The system refused this ({error.strerror or error}). Check the name, and that you may open it."
        options.complain(str(Fault(Place(str(error.filename or "")), text)))
    return options.NO_ANSWER


def run() -> None:
    output = sys.stdout = Stream(sys.stdout)
    sys.stderr = Stream(sys.stderr)
    _stop_cleanly_on("SIGTERM", "SIGHUP")
    if sys.argv[1:] and sys.argv[1] in BRIEF:
        gc.set_threshold(1_000_000)  # looking for garbage as the rules load would take a fifth of the run
    try:
        status = main()
    except SystemExit as stop:  # from argparse, or a signal
        status = int(stop.code or 0)
    except KeyboardInterrupt:
        status = 128 + signal.SIGINT
    output.flush()
    if loss := output.loss():
        options.complain(f"The output cannot be written ({loss}). Send it somewhere else.")
        status = options.NO_ANSWER
    sys.stderr.flush()
    os._exit(status)  # all is written; freeing each object in turn would add a quarter to a short run


def _stop_cleanly_on(*names: str) -> None:
    """By raising an exception, so that partial files are removed. A signal that is ignored, as by nohup, stays so."""
    for name in names:
        number = getattr(signal, name, None)  # Windows has no SIGHUP
        if number and signal.getsignal(number) == signal.SIG_DFL:
            signal.signal(number, lambda number, frame: sys.exit(128 + number))
