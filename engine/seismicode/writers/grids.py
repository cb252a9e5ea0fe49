"""Tables of text, laid out for a terminal, for Markdown, for a web page and as CSV."""

from __future__ import annotations

import csv
import io
import re
import textwrap
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field
from html import escape
from itertools import zip_longest
from typing import Any

WIDTH = 118
NARROWEST = 24  # of a column that is wrapped

_CONTROL = re.compile(r"[\x00-\x1f\x7f-\x9f]")
_MARKUP = re.compile(r"([\\`|<>\[\]&#~$]|(?<!\s)\*|\*(?!\s)|(?<![^\W_])_|_(?![^\W_]))")


@dataclass
class Grid:
    """`align` has l or r for each column. A row of one cell is a heading, a line of text or a gap.

    In a terminal the columns in `wrapping` give way to keep it to the page's width. By default that is the last.
    """

    header: list[str]
    align: str
    rows: list[list[str]] = field(default_factory=list)
    wrapping: tuple[int, ...] = ()
    narrowest: int = NARROWEST


@dataclass
class Heading:
    text: str


@dataclass
class Bullets:
    items: list[str]


@dataclass
class Verbatim:
    """Lines whose indentation matters, such as the working of a rule."""

    lines: list[str]


Block = Grid | Heading | Bullets | Verbatim | str


def plain(text: str) -> str:
    """Without the control characters by which a user's text could steer a terminal."""
    return _CONTROL.sub(" ", text)


def _wrapped(text: str, first: str = "", later: str = "", width: int = WIDTH) -> str:
    return textwrap.fill(
        plain(text),
        width,
        initial_indent=first,
        subsequent_indent=later,
        break_on_hyphens=False,
        break_long_words=False,
    )


def _widths(grid: Grid, rows: list[list[str]]) -> list[int]:
    """Columns are narrowed until the table fits: at each step, the one where that wraps the fewest more cells."""
    columns = [[row[column] for row in rows if len(row) > 1] for column in range(len(grid.header))]
    lengths = [Counter(map(len, column)) for column in columns]
    widths = [max(own) for own in lengths]
    narrowest = grid.narrowest if grid.wrapping else 36
    least = {
        position: max([narrowest, *(len(word) + 2 for cell in columns[position] for word in cell.split())])
        for position in grid.wrapping or [len(columns) - 1]
    }
    while sum(width + 2 for width in widths if width) > WIDTH + 2:
        wide = [position for position in least if widths[position] > least[position]]
        if not wide:
            break
        widths[min(wide, key=lambda position: (lengths[position][widths[position]], -widths[position]))] -= 1
    return widths


def _grid_text(grid: Grid) -> str:
    rows = [[plain(cell) for cell in row] for row in [grid.header, *grid.rows]]
    widths = _widths(grid, rows)
    lines = []
    for row in [rows[0], ["-" * width for width in widths], *rows[1:]]:
        if len(row) == 1:
            lines.append(_wrapped(row[0], later="  "))
            continue
        cells = [_wrapped(cell, "", "  ", width).split("\n") for cell, width in zip(row, widths, strict=True) if width]
        sides = [(width, side) for width, side in zip(widths, grid.align, strict=True) if width]
        for parts in zip_longest(*cells, fillvalue=""):
            padded = zip(parts, sides, strict=True)
            lines.append("  ".join(t.ljust(width) if side == "l" else t.rjust(width) for t, (width, side) in padded))
    return "\n".join(line.rstrip() for line in lines)


def as_text(blocks: Iterable[Block]) -> str:
    def text(block: Block) -> str:
        if isinstance(block, Grid):
            return _grid_text(block)
        if isinstance(block, Bullets):
            return "\n".join(_wrapped(item, "- ", "  ") for item in block.items)
        if isinstance(block, Verbatim):
            return "\n".join(map(plain, block.lines))
        return _wrapped(block.text if isinstance(block, Heading) else block)

    return "\n\n".join(filter(None, map(text, blocks))) + "\n"


def _escaped(text: str) -> str:
    return _MARKUP.sub(r"\\\1", plain(text))


def as_markdown(blocks: Iterable[Block]) -> str:
    def text(block: Block) -> str:
        if isinstance(block, Grid):
            rule = [":--" if side == "l" else "--:" for side in block.align]
            rows = [
                [f"**{_escaped(row[0])}**", *[""] * (len(rule) - 1)] if len(row) == 1 else [*map(_escaped, row)]
                for row in [block.header, *block.rows]
                if row != [""]
            ]
            return "\n".join(f"| {' | '.join(row)} |" for row in [rows[0], rule, *rows[1:]])
        if isinstance(block, Bullets):
            return "\n".join(f"- {_escaped(item)}" for item in block.items)
        if isinstance(block, Verbatim):
            body = "\n".join(map(plain, block.lines))
            fence = "`" * max([3, *(len(run) + 1 for run in re.findall("`+", body))])
            return f"{fence}text\n{body}\n{fence}"
        return f"## {_escaped(block.text)}" if isinstance(block, Heading) else _escaped(block)

    return "\n\n".join(filter(None, map(text, blocks))) + "\n"


def _tag(name: str, text: str, attributes: str = "") -> str:
    return f"<{name}{attributes}>{escape(plain(text))}</{name}>"


def _grid_html(grid: Grid) -> str:
    def row(cells: list[str], name: str) -> str:
        if len(cells) == 1 < len(grid.header):
            return _tag("th", cells[0], f' class="l group" colspan="{len(grid.header)}"')
        return "".join(_tag(name, cell, f' class="{side}"') for cell, side in zip(cells, grid.align, strict=False))

    body = "".join(f"<tr>{row(cells, 'td')}</tr>" for cells in grid.rows if cells != [""])
    return f"<table><thead><tr>{row(grid.header, 'th')}</tr></thead><tbody>{body}</tbody></table>"


def as_html(blocks: Iterable[Block]) -> str:
    """A fragment with no styles. Each cell has the class l or r, and a heading row's also has group."""

    def text(block: Block) -> str:
        if isinstance(block, Grid):
            return _grid_html(block)
        if isinstance(block, Bullets):
            return f"<ul>{''.join(_tag('li', item) for item in block.items)}</ul>" if block.items else ""
        if isinstance(block, Verbatim):
            return "<pre>" + "\n".join(_tag("span", line) for line in block.lines) + "</pre>"
        return _tag("h3", block.text) if isinstance(block, Heading) else _tag("p", block)

    return "\n".join(text(block) for block in blocks if block)


def inert(cell: Any) -> Any:
    """Text that a spreadsheet would run as a formula gets a leading apostrophe."""
    return (
        f"'{cell}" if isinstance(cell, str) and cell.lstrip(" ").startswith(("=", "+", "-", "@", "\t", "\r")) else cell
    )


def as_csv(records: list[dict[str, Any]]) -> str:
    output = io.StringIO()
    writer = csv.writer(output, lineterminator="\n")
    headings = list(dict.fromkeys(key for record in records for key in record))
    rows: list[list[Any]] = [headings, *([record.get(key) for key in headings] for record in records)]
    writer.writerows(map(inert, row) for row in rows if row)
    return output.getvalue()
