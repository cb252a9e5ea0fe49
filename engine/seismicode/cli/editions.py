"""The command editions."""

from __future__ import annotations

from argparse import ArgumentParser, Namespace

from ..comparing.comparison import JSON_FORMAT
from ..editions.catalog import Catalog
from ..writers.grids import Block, Grid
from . import options


def add_editions(parser: ArgumentParser) -> None:
    options.add_format(parser)
    options.add_data(parser)


def editions(args: Namespace) -> int:
    catalog = Catalog(args.data)
    rows = [
        {
            "id": id,
            "title": entry.about["title"],
            "family": catalog.family(id),
            "hash": catalog.hash(id),
            "also": [*entry.about.get("aliases", ()), *entry.about.get("adopted_by", ())],
            "adopts": catalog.adoption(id).chain[0] if catalog.is_code(id) else None,
        }
        for id, entry in catalog.entries.items()
    ]
    flat = [{**row, "also": ", ".join(row["also"])} for row in rows]
    plain = [[row[key] for key in ("id", "title", "family", "hash", "also")] for row in flat if not row["adopts"]]
    codes = [[row[key] for key in ("id", "adopts", "hash")] for row in flat if row["adopts"]]
    grids: list[Block] = [
        Grid(["Id", "Title", "Family", "Hash", "Also named, or adopted by"], "lllll", plain),
        Grid(["Building code", "Adopts", "Hash"], "lll", codes),
    ]
    options.emit(args.format, lambda: grids, lambda: {"format": JSON_FORMAT, "editions": rows}, lambda: flat)
    return options.DONE
