"""The options that several commands share, and printing in the format that was asked for."""

from __future__ import annotations

import json
import os
import sys
from argparse import ArgumentParser, Namespace
from collections.abc import Callable
from pathlib import Path
from typing import Any

from ..comparing.comparison import Comparison
from ..comparing.evaluating import evaluate
from ..editions.catalog import Catalog
from ..editions.sources import CITATION_FILES, EDITION_FILE, SIGNOFF_FILE, is_inside
from ..files.faults import Fault, InputError, Kind, Place, by_fault, list_faults
from ..files.phrases import sentences
from ..files.resources import CODE_DATA
from ..readers.building.file import read_building
from ..writers.grids import Block, as_csv, as_markdown, as_text, plain

DONE, CHECK_FAILS, NO_ANSWER = 0, 1, 2
FORMATS = ("text", "json", "csv", "markdown")


def add_data(parser: ArgumentParser) -> None:
    parser.add_argument(
        "--data", action="append", metavar="DIR", help="a folder with editions of your own (default: SEISMICODE_DATA)"
    )


def add_format(parser: ArgumentParser, formats: tuple[str, ...] = FORMATS) -> None:
    parser.add_argument("--format", choices=formats, default="text", type=str.lower, help="default: text")


def add_units(parser: ArgumentParser) -> None:
    parser.add_argument("--units", choices=("us", "si"), type=str.lower, help="units of the output")


def add_editions(parser: ArgumentParser, default: str = "the file's compare list, or the four main editions") -> None:
    parser.add_argument("--editions", "--edition", metavar="A,B", help=f"default: {default}")


def add_building(parser: ArgumentParser) -> None:
    """A building file, and the options of any command that prints something about it."""
    parser.add_argument("file", metavar="FILE", help="a building file, YAML or JSON")
    add_format(parser)
    add_units(parser)
    add_data(parser)


def add_only(parser: ArgumentParser) -> None:
    parser.add_argument("--only", metavar="NAMES", help="compute just these values, as in Fa,Fv")


def output_path(name: str) -> Path:
    """Refuses a name that an edition reads, whether or not this run uses that edition."""
    for path in (Path(os.path.abspath(name)), Path(os.path.realpath(name))):
        if _belongs_to_edition(path):
            text = "This is a name for one of an edition's files. Choose another name or folder for the output."
            raise InputError(text, Place(name))
    return Path(name)


def _belongs_to_edition(path: Path) -> bool:
    name = path.name.lower()
    if is_inside(path, CODE_DATA):
        return True
    if path.parent.name.lower() in ("tables", "tests") and os.path.isfile(path.parent.parent / EDITION_FILE):
        return True
    is_read = name in (*CITATION_FILES, SIGNOFF_FILE) or name.endswith((".yaml", ".yml"))
    return is_read and os.path.isfile(path.parent / EDITION_FILE)


def compared(args: Namespace, only: str | None = None) -> Comparison:
    """The results for the building file of a command that has the options of add_building."""
    catalog = Catalog(args.data)
    return evaluate(read_building(args.file, catalog), catalog, args.editions, only, args.units)


def emit(
    format: str,
    blocks: Callable[[], list[Block]],
    document: Callable[[], Any],
    records: Callable[[], list[dict[str, Any]]] = list,
) -> None:
    """Prints the one of these three forms that `format` needs."""
    if format == "json":
        print(json.dumps(document(), indent=2, allow_nan=False))
    elif format == "csv":
        sys.stdout.write(as_csv(records()))
    elif content := blocks():
        sys.stdout.write((as_text if format == "text" else as_markdown)(content))


def complain(message: str) -> None:
    sys.stdout.flush()  # so that it comes after the output
    print("\n".join(map(plain, message.split("\n"))), file=sys.stderr)


def complain_of(faults: dict[str, list[Fault]]) -> None:
    """`faults` has those of each edition. Each is printed once, with its editions unless that is all of them."""
    stopped = by_fault(faults.items()).items()
    named = [fault if len(ids) == len(faults) else fault.prefixed(f"[{', '.join(ids)}]") for fault, ids in stopped]
    complain(list_faults([fault for fault in named if fault.kind != Kind.WAITING] or named))


def conclude(comparison: Comparison) -> int:
    """Prints any faults, and gives the exit status."""
    if any(result.faults for result in comparison):
        complain_of({sentences(result.label, result.direction or ""): result.faults for result in comparison})
        return NO_ANSWER
    return CHECK_FAILS if any(result.failed for result in comparison) else DONE
