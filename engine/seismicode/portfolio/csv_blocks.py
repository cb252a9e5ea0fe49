"""The rows of a delimited file of any size, block by block, with every cell as text.

pyarrow, where it is installed, parses each block whose lines are all plain rows. The csv module parses any other.
"""

from __future__ import annotations

import codecs
import csv
import io
from collections import deque
from collections.abc import Iterator
from importlib.util import find_spec
from itertools import product
from typing import IO, Any, NamedTuple

import numpy as np
import pandas as pd

from ..files.delimited import END, Row
from ..files.faults import InputError, Place
from ..files.phrases import sentences
from ..files.remedies import Action, Remedy, with_remedies
from ..files.text import LEGACY, NOT_TEXT
from ..language.arrays import Array
from ..readers.sheets.remarks import may_amend
from ..readers.sheets.table import Doubt, Fate, Table
from .remedies import PORTFOLIO_WORDING

BLOCK_CHARACTERS = 8_000_000
MOST_LINE = 1_000_000  # characters
MOST_ROWS = 100_000  # in one block, however short they are

_STRAYS = "seismicode-strays"


class Block(NamedTuple):
    """Some rows, under numbered columns. `faults` and `warnings` are by position among them."""

    frame: pd.DataFrame
    faults: dict[int, str]
    warnings: dict[int, str]


def _as_legacy(error: UnicodeError) -> tuple[str, int]:
    """The encoding was told from the file's beginning. A later byte that does not fit is taken as Windows has it."""
    assert isinstance(error, UnicodeDecodeError)
    return error.object[error.start : error.end].decode(LEGACY, "replace"), error.end


codecs.register_error(_STRAYS, _as_legacy)


def block_of(table: Table, rows: list[Row], broken: dict[int, str] | None = None) -> Block:
    """The buildings among a table's next rows. `broken` has, by line, the faults of rows that could not be parsed."""
    rows = table.sort(rows)
    while table.totals:
        table.doubt(Doubt.TOTAL, f"row {table.totals.pop(0).place.line}")
    width, delimited = len(table.headings), bool(table.sheet.separator)
    least = min((len(row.cells) for row in rows), default=0)
    records, faults, warnings = [], {}, {}
    for position, row in enumerate(rows):
        cells, doubts = row.cells[:width] + [""] * (width - len(row.cells)), _doubts(table, row, len(row.cells) > least)
        if broken and row.place.line in broken:
            faults[position] = broken[row.place.line]
        elif width > 2 and sum(map(bool, row.cells)) == 1 and not any(cells[column] for column in table.domains):
            faults[position] = f"Row {row.place.line} has no values. If it is a heading or a note, delete it."
        elif any(row.cells[width:]) and delimited:
            faults[position] = (
                f"Line {row.place.line} has {len(row.cells)} cells, but the header has {width}. "
                "Give each column a heading, and put quotes around text that holds the separator."
            )
        elif any(row.cells[width:]):
            doubts.append("The row has cells past the last heading, which are left out.")
        elif len(row.cells) < width and delimited:
            doubts.append("The row has fewer cells than the header. Check that none is under the wrong heading.")
        if not delimited:
            for column in table.numeric:
                cells[column] = table.number_at(row, column)
            cells = list(map(str, cells))
        if doubts:
            warnings[position] = sentences(*doubts)
        records.append(cells)
    return Block(pd.DataFrame(np.array(records, object).reshape(-1, width), dtype=str), faults, warnings)


def _doubts(table: Table, row: Row, ragged: bool) -> list[str]:
    """The warnings about one row."""
    found = list(dict.fromkeys(table.doubts_about(row)))
    if cells := table.split_number(row, ragged and len(row.cells) <= len(table.headings)):
        found.append((Doubt.SPLIT, cells))
    texts = [doubt.value.format(where) for doubt, where in found]
    for column in table.numeric:
        if column < len(row.cells) and (text := table.numerals.doubt(column, row.cells[column])):
            other = Remedy(Action.SET_OPTION, option="decimal", detail=table.numerals.other_mark)
            texts.append(with_remedies(f"{table.headings[column].name}: {text}", [other], PORTFOLIO_WORDING))
    return texts


class DelimitedBlocks:
    """The rows of `file` from line `start` on."""

    def __init__(self, file: IO[bytes], encoding: str, table: Table, start: int) -> None:
        self.text = io.TextIOWrapper(file, encoding, _STRAYS if "8" in encoding else "replace")
        self.table, self.name = table, table.header.place.file
        self.separator, self.width = table.sheet.separator, len(table.headings)
        self.line = 0  # how many have been read
        self.waiting: deque[str] = deque()
        self.sample_has_split = any(table.split_number(row, False) for row in table.sample)
        for _ in range(start - 1):
            self.line += bool(self._read_line())

    def _read_line(self) -> str:
        line = self.text.readline(MOST_LINE)
        if len(line) == MOST_LINE:
            text = f"A line is over the limit of {MOST_LINE:,} characters. Check that this is the right file."
            raise InputError(text, Place(self.name))
        return line

    def __iter__(self) -> Iterator[Block]:
        while block := self.text.read(BLOCK_CHARACTERS):
            block = (block + self._read_line()).removesuffix(END)
            block += "" if block.endswith("\n") else "\n"
            if "\0" in block:
                raise InputError(NOT_TEXT, Place(self.name))
            frame = self._by_arrow(block) if find_spec("pyarrow") else None
            if frame is None:
                self.waiting.extend(io.StringIO(block))
                while self.waiting:
                    yield self._by_csv()
            else:
                self.line += block.count("\n")
                for start in range(0, len(frame), MOST_ROWS):
                    yield Block(frame.iloc[start : start + MOST_ROWS], {}, {})

    def _by_arrow(self, block: str) -> pd.DataFrame | None:
        import pyarrow as pa
        import pyarrow.compute as pc
        import pyarrow.csv

        quotes = '"' in block
        if quotes and (f'{self.separator} "' in block or not self.separator.isascii()):
            return None
        names = [str(position) for position in range(self.width)]
        content = block.encode("utf-8", "replace")
        try:
            table = pyarrow.csv.read_csv(
                pa.py_buffer(content),
                pyarrow.csv.ReadOptions(column_names=names, block_size=len(content) + 1, use_threads=False),
                pyarrow.csv.ParseOptions(delimiter=self.separator),
                pyarrow.csv.ConvertOptions(column_types=dict.fromkeys(names, pa.string()), check_utf8=False),
            )
        except (pa.ArrowInvalid, ValueError):
            return None
        joins_lines = quotes and (len(table) != block.count("\n") or table.columns[-1][-1].as_py().endswith("\n"))
        if joins_lines and any(pc.any(pc.match_substring(column, "\n")).as_py() for column in table.columns):
            return None  # either a cell of several lines, or a quote that was left open
        columns = [pc.utf8_trim_whitespace(c) if _may_have_spaces(c) else c for c in table.columns]
        has_split, self.sample_has_split = self.sample_has_split, False
        if has_split or self._has_doubtful_marks(columns, quotes):
            return None
        return frame_of(self.table, columns)

    def _has_doubtful_marks(self, block: Any, quotes: bool) -> bool:
        """Whether a cell such as 1.940 may be misread. The search is spared wherever none could be."""
        numerals = self.table.numerals
        for column, mark in product(self.table.numeric, ".,"):
            if (quotes or mark != self.separator) and numerals.may_doubt(column, mark):
                cells = _with_three_after(block[column], mark)
                if any(numerals.doubt(column, cell) for cell in cells):
                    return True
        return False

    def _by_csv(self) -> Block:
        taken: list[str] = []

        def lines() -> Iterator[str]:
            while True:  # past the block only to finish a quoted cell
                taken.append(self.waiting.popleft() if self.waiting else self._read_line() or END)
                yield taken[-1]
                if taken and taken[-1] == END:
                    return

        rows: list[Row] = []
        open_quotes = {}
        reader = csv.reader(lines(), delimiter=self.separator, skipinitialspace=True)
        while self.waiting and len(rows) < MOST_ROWS:
            taken.clear()
            try:
                cells = next(reader)
            except csv.Error:  # a cell is past the module's limit
                cells = []
                taken.append(END)
            if taken[-1] == END or (len(taken) > 1 and self._holds_rows(taken)):
                self.waiting.extendleft(line for line in taken[:0:-1] if line != END)
                del taken[1:]
                cells = [cell[:200] for cell in taken[0].split(self.separator)]
                text = "has a quote that is left open, or a cell that is far too long. Mend it."
                open_quotes[self.line + 1] = f"Line {self.line + 1} {text}"
                reader = csv.reader(lines(), delimiter=self.separator, skipinitialspace=True)
            if any(cells := [cell.strip() for cell in cells]):
                rows.append(Row(Place(self.name, self.line + 1), cells))
            self.line += len(taken)
        return block_of(self.table, rows, open_quotes)

    def _holds_rows(self, lines: list[str]) -> bool:
        """Whether the lines that a quote has joined into one row look like rows of their own."""
        return sum(line.count(self.separator) >= max(self.width - 1, 1) for line in lines) > 1


def frame_of(table: Table, columns: list[Any]) -> pd.DataFrame | None:
    """Arrow columns of text as a block's frame; None unless every row that is filled is plainly a building."""
    import pyarrow as pa
    import pyarrow.compute as pc

    block = pa.table(columns, [str(position) for position in range(len(columns))])
    if pc.min(pc.binary_length(block[0])).as_py() == 0:
        block = block.filter(pc.not_equal(pc.binary_join_element_wise(*block.columns, ""), ""))
    has_remarks = any(any(map(may_amend, block[column].unique().to_pylist())) for column in table.remarks)
    if has_remarks or _has_other_rows(table, block):
        return None
    frame: pd.DataFrame = block.to_pandas(types_mapper=pd.ArrowDtype)
    return frame


def _has_other_rows(table: Table, block: Any) -> bool:
    """Whether a header, a note or a total is among the rows. It lacks numbers or labels, or is the last."""
    import pyarrow.compute as pc

    numeric = table.numeric
    labels = [column for column in table.domains if column not in numeric and column > 0]
    without_numbers = without_labels = block
    for column in numeric:
        cells = without_numbers[column]
        without_numbers = _rows_where(without_numbers, pc.or_(pc.less(cells, "0"), pc.greater(cells, ":")))
    for column in labels:
        without_labels = _rows_where(without_labels, pc.equal(without_labels[column], ""))
    if not labels:
        without_labels = _rows_where(block, pc.match_substring_regex(block[0], "(?i)^$|total|sum|σ|∑"))
    for suspects in (without_numbers, without_labels, block.slice(max(len(block) - 1, 0))):
        for cells in zip(*(column.to_pylist() for column in suspects.columns), strict=True):
            row = Row(table.header.place, list(cells))
            if table.is_other_header(row) or table.fate(row) is not Fate.READ:
                return True
    return False


def _rows_where(block: Any, mask: Any) -> Any:
    return block.filter(mask) if any(chunk.true_count for chunk in mask.chunks) else block.slice(0, 0)


def _with_three_after(column: Any, mark: str) -> list[str]:
    """The distinct cells that start as 1.940 does. A pattern is slow, so it sees only those that are long enough."""
    import pyarrow.compute as pc

    if not (_bytes_of(column) == ord(mark)).any():
        return []
    at = pc.find_substring(column, mark)
    is_long = pc.and_(pc.greater(at, 0), pc.greater(pc.subtract(pc.binary_length(column), at), 3))
    cells = _rows_where(column, is_long)
    found: list[str] = (
        cells.filter(pc.match_substring_regex(cells, rf"^-?[1-9]\d{{0,2}}[{mark}]\d{{3}}(\D|$)")).unique().to_pylist()
    )
    return found


def _bytes_of(column: Any) -> Array:
    """All the text of an Arrow column. A look at it is quicker than a search of each cell."""
    buffers = [chunk.buffers()[2] for chunk in column.chunks]
    return np.concatenate([np.frombuffer(buffer or b"", np.int8) for buffer in buffers] or [np.zeros(0, np.int8)])


def _may_have_spaces(column: Any) -> bool:
    content = _bytes_of(column)
    return bool(content.size and content.min() <= ord(" "))  # bytes past ASCII are negative
