"""A report as PDF. Typst is handed the document as JSON, so no text of a user's is ever read as markup."""

from __future__ import annotations

import json
from dataclasses import is_dataclass, replace
from importlib.resources import files
from pathlib import Path
from typing import Any

from ..grids import plain
from ..symbols import Symbol
from .long_tables import column_lengths, long_table
from .model import Brackets, Cell, Document, Table, is_tall


def _is_bare(cell: Cell) -> bool:
    """Whether it is a few plain characters, as most of a long table is. Typst sets those much faster as they are."""
    return cell.span == 1 and len(cell.runs) == 1 and isinstance(cell.runs[0], str) and len(cell.runs[0]) < 25


def _data(item: Any) -> Any:
    if isinstance(item, Cell) and _is_bare(item):
        item = item.runs[0]
    if isinstance(item, str):
        return plain(item)
    if isinstance(item, list | tuple):
        return [_data(member) for member in item]
    if not is_dataclass(item):
        return item
    if isinstance(item, Table) and (long := long_table(item)):
        bands = [[run if isinstance(run, str) else _data(run) for run in band] for band in long.bands]
        return {"kind": "LongTable", "head": _data(long.head), "widths": long.widths, "bands": bands}
    members = {name: _data(member) for name, member in vars(item).items() if name != "trees"}
    data = {"kind": type(item).__name__} | members
    if isinstance(item, Symbol):
        data["italic"] = item.is_italic
    elif isinstance(item, Brackets):
        data["tall"] = is_tall(item.body)
    elif isinstance(item, Table):
        data["lengths"], data["bodies"] = column_lengths(item), column_lengths(replace(item, head=[]))
    return data


def pdf(document: Document) -> bytes:
    """Set in the fonts that come with Typst and Matplotlib. The system's supply any letter that those lack."""
    import matplotlib
    import typst

    template = files(__package__).joinpath("report.typ").read_bytes()
    fonts: list[Any] = [str(Path(matplotlib.get_data_path(), "fonts", "ttf"))]
    report = json.dumps(_data(document))
    del document  # so that Typst can have its memory
    return typst.compile(template, font_paths=fonts, sys_inputs={"report": report})
