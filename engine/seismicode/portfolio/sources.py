"""A portfolio's file, CSV, xlsx or Parquet, as its headings and a stream of its rows."""

from __future__ import annotations

import codecs
import io
import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from importlib.util import find_spec
from itertools import chain, islice
from pathlib import Path
from typing import IO

import pandas as pd

from ..evaluator.notices import Notice
from ..files.delimited import Row, Sheet, parse_sheet
from ..files.extras import require_extra
from ..files.faults import InputError, Place
from ..files.phrases import listed, quoted, suggest
from ..files.remedies import Action, Remedy
from ..files.text import NOT_TEXT, encoding_of, guess_note, open_bytes, unreadable
from ..readers.sheets.cells import cell_at, is_number
from ..readers.sheets.layout import (
    GLANCE,
    Known,
    Layout,
    choose_sheet,
    find_layout,
    known_names,
    split_heading,
    unread_sheets,
)
from ..readers.sheets.reading import squashed
from ..readers.sheets.stated_units import same_unit
from ..readers.sheets.table import SAMPLE, TOTAL, Doubt, Table, has_total_label
from ..readers.sheets.xlsx import Worksheet, is_workbook, open_workbook
from ..readers.sheets.xlsx_runs import Runs
from .cells import UNSURE
from .csv_blocks import MOST_ROWS, Block, DelimitedBlocks, block_of, frame_of
from .headings import Headings
from .remedies import PORTFOLIO_WORDING

HEAD_BYTES = 256_000  # of a delimited file: enough to find its header and its decimal mark
MOST_UNZIPPED = 2_000_000_000  # bytes; a full sheet of a million rows is well under it
SHEET_ROWS = 10_000  # in one block

_PARQUET = b"PAR1"
_REVISED = re.compile(r"[\s_(]*(?:revised|updated|corrected|new|final|override)[\s_)]*", re.IGNORECASE)


@dataclass
class Source:
    """`mark` is the decimal mark of numbers in text. `progress` gives the share that is read, where that is known."""

    place: Place
    headings: list[str]
    blocks: Iterator[Block]
    progress: Callable[[], float] | None = None
    mark: str = "."
    table: Table | None = None
    about_file: list[Notice] = field(default_factory=list)

    def notices(self) -> list[Notice]:
        """What there is to say of the file, once its blocks have been read."""
        if self.table is None:
            return self.about_file
        self.table.settle_units(None, adopt=False)  # against the notes below the table
        return [*self.about_file, *self.table.notices()]

    def remarks(self) -> list[str]:
        """The notices as lines for standard error."""
        labels = {"info": "note", "warning": "warning"}
        return [f"{self.place}: {labels[each.level]}: {each.worded(PORTFOLIO_WORDING)}" for each in self.notices()]


@contextmanager
def open_portfolio(
    path: Path, headings: Headings, sheet: str | None = None, mark: str | None = None
) -> Iterator[Source]:
    """The format is told from the content, whatever the name. So is the decimal mark, unless it is given."""
    place = Place(str(path))
    with open_bytes(path) as file:
        try:
            head, size = file.read(HEAD_BYTES), path.stat().st_size
            file.seek(0)
        except OSError as error:
            raise unreadable(path, error) from None
        if is_workbook(head):
            with open_workbook(path, place.file, MOST_UNZIPPED) as workbook:
                yield _from_workbook(workbook, sheet, headings, mark or "", place)
        elif sheet is not None:
            raise InputError("This is not a workbook, so it has no sheets. Leave --sheet out.", place)
        elif head.startswith(_PARQUET):
            yield replace(_from_parquet(file, place), mark=mark or ".")
        else:
            source = _from_text(file, head, headings, mark or "", place)
            yield replace(source, progress=lambda: 1.0 if file.closed else file.tell() / size)


def _table(sheet: Sheet, layout: Layout, headings: Headings, mark: str, others: list[Sheet]) -> Table:
    domains = headings.domains([str(heading.text) for heading in layout.headings])
    table = Table(sheet, layout, domains, headings.known, headings.names_value, mark)
    labels = [column for column in domains if column not in table.numeric]

    def is_total(row: Row) -> bool:
        """A building may be called Total Wine, but then it has a system or a class."""
        if TOTAL.fullmatch(row.cells[0]) and len(row.cells[0]) <= len("grand total"):
            return True
        cells = (cell_at(row, column) for column in labels)
        return not any(cell and not TOTAL.match(cell) for cell in cells) and has_total_label(row)

    table.is_total = is_total
    table.heed_sheets(others)
    table.settle_units(None, adopt=not any(squashed(heading.text) == "units" for heading in layout.headings))
    _heed_columns_of_units(table)
    _heed_revised_columns(table)
    return table


def _heed_columns_of_units(table: Table) -> None:
    """A column such as "W unit" only passes through, so it must not contradict the headings."""
    own = [table.headings[column].unit for column in table.numeric if table.domains[column].needs_unit]
    if not all(own):
        return
    for column, heading in enumerate(table.headings):
        if column not in table.domains and "unit" in squashed(heading.text):
            for row in table.sample:
                cell = cell_at(row, column)
                if not any(same_unit(cell, unit) for unit in own):
                    table.heed(f"units {cell}", row.place.line)


def _heed_revised_columns(table: Table) -> None:
    """A column such as "Revised W" only passes through, though it may be meant in place of W."""
    for column, heading in enumerate(table.headings):
        others = _REVISED.sub("", heading.text)
        if (
            column not in table.domains
            and others != heading.text
            and table.known(split_heading(others, table.known).name)
        ):
            table.doubt(Doubt.REVISED, quoted(heading.text))


def _named(table: Table, headings: Headings) -> list[str]:
    """Each heading with its unit, which may have come from elsewhere in the sheet."""
    names = []
    for heading in table.headings:
        lacks_unit = heading.unit and not split_heading(heading.text, headings.known).unit
        names.append(f"{heading.text} [{heading.unit}]" if lacks_unit else str(heading.text))
    return names


def _settled(sheet: Sheet, found: Layout | None, known: Known) -> Layout | None:
    """Where no heading is known, the header is the first of the rows that have the most words.

    So it is where the row that was `found` is more likely a building, whose structure type is S1 or W.
    """
    counts = [sum(bool(cell) and not is_number(cell) for cell in row.cells) for row in sheet.rows[:GLANCE]]
    if not any(counts):
        return found
    header = counts.index(max(counts))
    if found:
        row = sheet.rows[found.header]
        is_weak = any(map(is_number, row.cells)) or len(known_names(row, known)) == 1
        if not (is_weak and header < found.top and 2 * counts[header] > len(row.cells) > 1):
            return found
        if above := find_layout(sheet.rows[: found.header], known):
            return above
    headings = [split_heading(cell, lambda name: False) for cell in sheet.rows[header].cells]
    return Layout(headings, header, header, header + 1)


def _beginning(head: bytes, place: Place) -> tuple[Sheet, int]:
    """The rows in a delimited file's first bytes, and the first line after them."""
    text = codecs.getincrementaldecoder(encoding_of(head))("replace").decode(head)
    if "\0" in text:
        raise InputError(NOT_TEXT, place)
    lines = io.StringIO(text, newline=None).readlines()
    whole = len(head) < HEAD_BYTES
    lines = lines if whole else lines[:-1]
    try:
        return parse_sheet("".join(lines), place.file, whole), len(lines) + 1
    except InputError as error:  # that is only one row's fault, so the layout is told from the lines above it
        line = error.faults[0].place.line
        if line == 1:
            raise
        return parse_sheet("".join(lines[: line - 1]), place.file), line


def _from_text(file: IO[bytes], head: bytes, headings: Headings, mark: str, place: Place) -> Source:
    if not head.strip():
        raise InputError("The file is empty. Check that it is the right one.", place)
    sheet, next_line = _beginning(head, place)
    if (layout := _settled(sheet, find_layout(sheet.rows, headings.known), headings.known)) is None:
        raise InputError(headings.none_known(), place)
    table = _table(sheet, layout, headings, mark, [])
    start = sheet.rows[layout.start].place.line if layout.start < len(sheet.rows) else next_line
    blocks = DelimitedBlocks(file, encoding_of(head), table, start)
    source = Source(place, _named(table, headings), iter(blocks), table=table)
    source.mark = UNSURE if table.numerals.is_unsure else table.numerals.mark
    if note := guess_note(head):
        source.about_file.append(Notice("info", note))
    return source


def _choosing(name: str) -> Remedy:
    return Remedy(Action.SET_OPTION, option="sheet", detail=quoted(name))


def _from_workbook(
    workbook: dict[str, Worksheet], chosen: str | None, headings: Headings, mark: str, place: Place
) -> Source:
    """The named sheet, or else the only one that has a portfolio's headings."""
    if chosen is not None:
        if chosen not in workbook:
            advice = suggest(chosen, workbook) or f" It has {listed(map(quoted, workbook))}."
            raise InputError(f"The workbook has no sheet {quoted(chosen)}.{advice}", place)
        workbook = {chosen: workbook[chosen]}
    sheets = [Sheet(list(islice(rows, GLANCE)), "", name, hidden=hidden) for name, (rows, hidden) in workbook.items()]
    try:
        found = choose_sheet(sheets, headings.known, "portfolio", place, _choosing)
    except InputError as error:
        raise InputError(error.faults[0].worded(PORTFOLIO_WORDING), error.faults[0].place) from None
    sheet, layout = found or (max(sheets, key=lambda sheet: len(sheet.rows), default=Sheet([], "")), None)
    if (layout := _settled(sheet, layout, headings.known)) is None:
        raise InputError(headings.none_known(), place)
    rest = workbook[sheet.name].rows
    sheet.rows.extend(islice(rest, SAMPLE))
    others = [other for other in sheets if other is not sheet]
    table = _table(sheet, layout, headings, mark, others)

    def in_blocks(rows: Iterator[Row]) -> Iterator[Block]:
        while some := list(islice(rows, SHEET_ROWS)):
            yield block_of(table, some)

    def blocks() -> Iterator[Block]:
        runs = Runs(rest, sheet.rows[-1].place.line, len(table.headings), table.domains, table.numeric)
        if len(sheet.rows) < SAMPLE or not find_spec("pyarrow") or not runs.is_possible():
            yield from in_blocks(chain(sheet.rows[layout.start :], rest))
            return
        import pyarrow as pa

        yield block_of(table, sheet.rows[layout.start :])
        for columns, rows in runs:
            frame = frame_of(table, [pa.array(cells, pa.string()) for cells in columns]) if columns else None
            yield from in_blocks(rows) if frame is None else [Block(frame, {}, {})]

    source = Source(table.header.place._replace(line=0), _named(table, headings), blocks(), table=table)
    if warning := unread_sheets(others):
        source.about_file.append(Notice("warning", warning, remedies=(_choosing(sheet.name),)))
    return source


def _from_parquet(file: IO[bytes], place: Place) -> Source:
    require_extra("batch", "Reading Parquet", "pyarrow")
    import pyarrow as pa
    import pyarrow.parquet

    @contextmanager
    def reading() -> Iterator[None]:
        try:
            yield
        except (pa.ArrowException, OSError) as error:
            raise InputError(f"This Parquet file cannot be read ({quoted(error)}). Write it again.", place) from None

    with reading():
        parquet = pyarrow.parquet.ParquetFile(file, pre_buffer=False, buffer_size=1 << 20)
    kept = [i for i, name in enumerate(parquet.schema_arrow.names) if not name.startswith("__index_level_")]
    done = 0

    def blocks() -> Iterator[Block]:
        nonlocal done
        with reading():
            for batch in parquet.iter_batches(MOST_ROWS, use_threads=False):
                columns = [batch.column(position) for position in kept]
                plain = [c.dictionary_decode() if pa.types.is_dictionary(c.type) else c for c in columns]
                done += len(batch)
                yield Block(pa.table(plain, [*map(str, kept)]).to_pandas(types_mapper=pd.ArrowDtype), {}, {})

    names = [parquet.schema_arrow.names[position] for position in kept]
    return Source(place, names, blocks(), lambda: done / (parquet.metadata.num_rows or 1))
