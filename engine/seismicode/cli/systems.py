"""The command systems."""

from __future__ import annotations

from argparse import ArgumentParser, Namespace

from ..comparing.alternatives import Alternative, alternatives, notes_on
from ..comparing.comparison import JSON_FORMAT
from ..editions.roles import standards_of
from ..files.faults import InputError
from ..files.phrases import bracketed
from ..writers.display import grouped
from ..writers.grids import Block
from ..writers.terminal.alternatives import alternative_blocks, alternative_records
from . import options


def add_systems(parser: ArgumentParser) -> None:
    parser.add_argument("--all", action="store_true", help="also list the systems that are not permitted")
    options.add_editions(parser)
    options.add_building(parser)


def systems(args: Namespace) -> int:
    comparison = options.compared(args)
    found: list[Alternative] = []
    for edition in {result.label: result.rules for result in comparison}.values():
        own = [result for result in comparison if result.rules is edition]
        for result in own:
            result.faults = []
        try:
            found += alternatives(edition, {result.direction: result.inputs for result in own}, own[0].units)
        except InputError as error:
            for result in own:
                result.faults = list(error.faults)
    notes = notes_on([result for result in comparison if not result.faults])
    records = alternative_records([one for one in found if args.all or one.status != "fail"])
    standards = standards_of(result.rules for result in comparison)
    blocks: list[Block] = []
    for standard, alike in grouped(found, lambda one: standards[one.edition]).items():
        title = bracketed(comparison.name, standard if len({*standards.values()}) > 1 else "").strip()
        blocks += alternative_blocks(title, alike, args.all)
    options.emit(
        args.format,
        lambda: [*blocks, *notes],
        lambda: {"format": JSON_FORMAT, "systems": records, "notices": notes},
        lambda: records,
    )
    return options.conclude(comparison) if any(result.faults for result in comparison) else options.DONE
