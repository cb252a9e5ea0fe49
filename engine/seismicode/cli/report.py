"""The command report."""

from __future__ import annotations

from argparse import ArgumentParser, Namespace

from ..comparing.comparison import Comparison
from ..comparing.evaluating import evaluate
from ..editions.catalog import Catalog
from ..files.faults import InputError, Place
from ..files.output import replacing
from ..readers.building.file import read_building
from ..writers.display import in_direction
from ..writers.grids import plain
from . import options

_SUFFIXES = (".html", ".htm", ".pdf", ".xlsx")


def add_report(parser: ArgumentParser) -> None:
    parser.add_argument("file", metavar="FILE", help="a building file, YAML or JSON")
    options.add_editions(parser, "the file's compare list, or its edition, or the four main editions")
    parser.add_argument("-o", "--output", required=True, metavar="OUT", help="a .html, .pdf or .xlsx file")
    parser.add_argument("--full", action="store_true", help="every value, table and plot, not only what is needed")
    options.add_units(parser)
    options.add_data(parser)


def _content(comparison: Comparison, suffix: str, full: bool) -> bytes:
    if suffix == ".xlsx":
        from ..writers.workbook import workbook

        return workbook(comparison)
    from ..writers.report import html_report, pdf_report

    return pdf_report(comparison, full) if suffix == ".pdf" else html_report(comparison, full).encode("utf-8")


def report(args: Namespace) -> int:
    """Where no edition has an answer, nothing is written, and an earlier report stays as it was."""
    output = options.output_path(args.output)
    suffix = output.suffix.lower()
    if suffix not in _SUFFIXES:
        raise InputError("A report's name must end in .html, .pdf or .xlsx.", Place(args.output))
    catalog = Catalog(args.data)
    building = read_building(args.file, catalog)
    comparison = evaluate(building, catalog, args.editions or building.compare or building.edition, None, args.units)
    if any(result.status == "ok" for result in comparison):
        with replacing(output, building.files) as temporary:
            temporary.write_bytes(_content(comparison, suffix, args.full))
        print(plain(f"Wrote {args.output}."))
    for result in comparison:
        if result.failed:
            print(plain(f"FAILS under {in_direction(result.label, result.direction)}: {', '.join(result.failed)}."))
    return options.conclude(comparison)
