"""The rows of a list's table as records: text by key, each number with a decimal point and its unit."""

from __future__ import annotations

import re
from functools import partial
from itertools import pairwise

from ...files.delimited import Row, Sheet
from ...files.documents import Mapping
from ...files.faults import Fault, InputError, Unreadable
from ...files.phrases import quoted
from ...files.remedies import Action, Remedy
from ...language.quantities import conversion
from ...language.units import parse_unit
from .cells import address, cell_at, damage, is_empty, is_number, some_of
from .columns import Columns
from .floors import check_one_floor_a_row
from .layout import Layout
from .numerals import is_ambiguous, plain_number
from .reading import MOST_ENTRIES, NAME, Reading, squashed
from .stated_units import fits, same_unit
from .table import STATISTIC, TOTAL, Doubt, Table, has_total_label
from .totals import without_totals

_BARE = re.compile(r"[-+−]?[\d.][\d ./-]*(?:[eE][-+]?\d+)?")
_COMMENTED_OUT = re.compile(r"#(?!\s*\d)\s|//")
_BASE_AT = re.compile(r"\bbase\b.{0,15}\b(?:el|elev|elevation)\b\D{0,12}[1-9]", re.IGNORECASE)
_DIVIDING = re.compile(
    r"building|bldg|tower|wing|block|scheme|option|phase|included?|used?|counted|active|status|direction"
)


def list_records(
    reading: Reading, sheet: Sheet, layout: Layout, columns: Columns, others: list[Sheet]
) -> list[Mapping]:
    """The entries of a table that someone laid out by hand. `others` are the workbook's other sheets."""
    chosen = columns.chosen(sheet, layout)
    domains = {column: reading.domain(key) for key, column in chosen.items()}
    table = Table(sheet, layout, domains, columns.known, reading.is_subject, reading.decimal_mark)
    if NAME in chosen:
        table.is_total = partial(_is_total, reading, chosen[NAME])
    rows = table.sort(sheet.rows[layout.start :])
    if (count := len(rows) + len(table.totals)) > 2 * MOST_ENTRIES:  # the exact limit is tested once the base is out
        raise InputError(f"The table has {count:,} rows. Give at most {MOST_ENTRIES:,}.", reading.place)
    _check_split_numbers(table, rows)
    columns.refuse_table_beside(table.header, table.headings, chosen, rows)
    rows = _without_strays(reading, table, rows, chosen.get(NAME))
    _heed_remarks(reading, table, rows)
    table.heed_sheets(others)
    table.settle_units(reading.units)
    if reading.has_base:
        check_one_floor_a_row(reading, table, rows, chosen.get(NAME))
        if reading.position in chosen:
            _check_stated_base(reading, table, rows)
    columns.account_for_others(table.headings, chosen, rows)
    for column in table.numeric:
        heading = table.headings[column]
        is_bare_mass = squashed(heading.name) in columns.masses and not heading.unit
        if is_bare_mass and any(_BARE.fullmatch(_quantity(table, row, column)) for row in rows):
            text = f'The column {quoted(heading.text)} has no unit. Add one, as in "Mass [kg]" or "Mass [tonne]".'
            raise InputError(text, table.header.place)
    records = without_totals(reading, read_records(reading, table, rows, chosen), _totals(table, chosen))
    for key, column in chosen.items():
        is_called_total = squashed(table.headings[column].name) in columns.last_resorts
        is_summed = key in reading.settings.get("masses", ()) and len(records) > 3  # three may grow so by chance
        if (is_called_total or is_summed) and _accumulates(reading, records, key):
            text = f"The column {quoted(table.headings[column].text)} grows row by row, as a running total does."
            reading.warn(f"{text} It is read as the {key} of each {reading.listing.item} alone.")
    reading.report(table.notices())
    return records


def _is_total(reading: Reading, names: int, row: Row) -> bool:
    """The row of an entry, such as "Roof total", is that entry, whatever was added up to make it."""
    name = re.sub(r"(?i)\W+total$", "", cell_at(row, names))
    return has_total_label(row) and (bool(TOTAL.match(name)) or not reading.names_entry(name))


def _check_split_numbers(table: Table, rows: list[Row]) -> None:
    """An unquoted 1,200 makes two cells, and moves those after it."""
    widths = table.sheet.widths
    if table.sheet.separator != "," or not rows:
        return
    width, least = widths[table.header.place.line], min(widths[row.place.line] for row in rows)
    for row in rows:
        is_longer = len(row.cells) > width or widths[row.place.line] > max(width, least)
        if is_longer and any(
            re.fullmatch(r"-?\d+", left) and right[:1].isdigit() for left, right in pairwise(row.cells)
        ):
            remedy = "Write numbers without commas, and quote any text that holds one."
            raise InputError(f"This row has more cells than the header. {remedy}", row.place)
        if cells := table.split_number(row, widths[row.place.line] > least):
            table.doubt(Doubt.SPLIT, cells)


def _without_strays(reading: Reading, table: Table, rows: list[Row], names: int | None) -> list[Row]:
    """The rows, less any that is commented out, and less any other table or working that stands apart below them."""
    kept: list[Row] = []
    always_filled, in_other_table = set(table.numeric), False
    for row in rows:
        filled = {column for column in table.numeric if is_number(cell_at(row, column))}
        is_apart = bool(kept) and row.place.line > kept[-1].place.line + 1
        is_entry = names is None or reading.names_entry(cell_at(row, names))
        is_stray = is_apart and not is_entry and not filled >= always_filled and reading.has_base
        in_other_table = in_other_table or (is_stray and not filled and sum(map(bool, row.cells)) > 1)
        if is_stray or in_other_table or _COMMENTED_OUT.match(next(filter(None, row.cells))):
            table.leave_unread(row)
        else:
            kept.append(row)
            always_filled &= filled
    return kept


def _heed_remarks(reading: Reading, table: Table, rows: list[Row]) -> None:
    """Text beside the table's own columns may state a unit, or say that some rows do not belong."""
    width = max((len(row.cells) for row in rows), default=0)
    table.remarks = [column for column in range(width) if _holds_words(table, rows, column)]
    for column, heading in enumerate(table.headings):
        cells = {cell_at(row, column) for row in rows} - {""}
        if column in table.domains:
            continue
        if not any(map(is_number, cells)):
            table.heed(heading.text, table.header.place.line)
        if len(cells) > 1 and _DIVIDING.fullmatch(squashed(heading.name)):
            text = f"The column {quoted(heading.text)} divides the rows ({some_of(sorted(cells))}), but all are read."
            reading.warn(f"{text} Keep only those that belong together.")
    for row in rows:
        for column, cell in enumerate(row.cells):
            if column not in table.domains and cell and not _is_unit_of(table, row, column - 1):
                table.heed(f"units {cell}" if _holds_units(table, column) else cell, row.place.line)


def _holds_words(table: Table, rows: list[Row], column: int) -> bool:
    """Any other column that is not read holds numbers, and is accounted for as a whole."""
    cells = [cell for row in rows if (cell := cell_at(row, column))]
    return column not in table.numeric and not all(map(is_number, cells))


def _check_stated_base(reading: Reading, table: Table, rows: list[Row]) -> None:
    setting, lines = reading.settings.get("datum"), {row.place.line for row in rows}
    for row in table.sheet.rows:
        if setting and not reading.datum and row.place.line not in lines and _BASE_AT.search(" ".join(row.cells)):
            reading.warn(f"Row {row.place.line} says where the base is, and is not read. Give {setting}.")


def _holds_units(table: Table, column: int) -> bool:
    """Whether a column's heading leaves it free to hold units. Under any other, N may mean no."""
    name = squashed(table.headings[column].text) if column < len(table.headings) else ""
    return not name or "unit" in name


def _is_unit_of(table: Table, row: Row, column: int) -> bool:
    """Whether the cell after a column's number is that number's unit."""
    if column not in table.numeric or not _holds_units(table, column + 1):
        return False
    unit, domain = cell_at(row, column + 1), table.domains[column]
    wanted = [domain.unit, *domain.other_units]
    return domain.needs_unit and unit not in ("N", "T") and any(fits(unit, each) for each in wanted)


def _quantity(table: Table, row: Row, column: int) -> str:
    cell = table.number_at(row, column)
    if not _BARE.fullmatch(cell):
        return cell
    unit = cell_at(row, column + 1) if _is_unit_of(table, row, column) else table.headings[column].unit
    return f"{cell} {unit}".strip()


def _totals(table: Table, chosen: dict[str, int]) -> list[Mapping]:
    """A total is only held against the rows, so nothing in it is a fault."""
    totals = []
    for row in table.totals:
        totals.append(Mapping(row.place))
        if not any(map(STATISTIC.fullmatch, row.cells)):
            totals[-1].update({key: _quantity(table, row, column) for key, column in chosen.items() if key != NAME})
    return totals


def _accumulates(reading: Reading, records: list[Mapping], key: str) -> bool:
    numbers = [reading.number(record, key) or 0 for record in records]
    steps = [second - first for first, second in pairwise(numbers)]
    if len(steps) < 2 or min(steps) * max(steps) <= 0:
        return False
    return min(map(abs, steps)) >= min(numbers) > 0


def read_records(reading: Reading, table: Table, rows: list[Row], chosen: dict[str, int]) -> list[Mapping]:
    """Each row's cells by key. `chosen` has the column of each key."""
    records, faults = [], []
    for row in rows:
        record = Mapping(row.place)
        for doubt, where in table.doubts_about(row):
            table.doubt(doubt, where)
        for key, column in chosen.items():
            cell = cell_at(row, column)
            if cause := _cause(reading, table, cell, key):
                heading = " ".join(table.headings[column].name.split())
                faults.append(Fault(row.place, f"{address(row, column)}, under {quoted(heading)}: {cause}"))
            elif column in table.numeric and not is_empty(cell):
                record.put(key, _quantity(table, row, column), row.place)
            elif column not in table.numeric and cell:
                record.put(key, " ".join(cell.split()), row.place)
        records.append(record)
    for key, column in chosen.items():
        if column in table.numeric:
            _check_marks(reading, table, rows, column)
            _check_bare_among_units(reading, table, rows, column)
            faults += _unit_faults(reading, table, rows, key, column)
    if faults:
        raise InputError(faults)
    return records


def _cause(reading: Reading, table: Table, cell: str, key: str) -> str:
    """Why a cell cannot be read, whatever its column wants; or ""."""
    separator = table.sheet.separator
    if separator and separator in cell.partition("\n")[2]:
        return "It runs on into the rows below. Look for an open quote."
    if key == NAME:
        return damage(cell) if cell.startswith("#") else ""  # a date may be a name
    return damage(cell, reading.units)


def _check_marks(reading: Reading, table: Table, rows: list[Row], column: int) -> None:
    """A guess at the decimal mark that changes a number is either refused or reported."""
    numerals = table.numerals
    for row in rows:
        cell = cell_at(row, column)
        if numerals.is_unsure and "." in cell and is_ambiguous(cell):
            text = f"{quoted(cell)} can mean {plain_number(cell, '.')} or {plain_number(cell, ',')}."
            remedy = "Say whether decimals follow a point or a comma."
            raise InputError(f"{text} {remedy}", row.place, reading.option("decimal", "point"))
        if doubt := numerals.doubt(column, cell):
            other = reading.option("decimal", numerals.other_mark)
            reading.warn(f"In {address(row, column)}, {doubt} Check the column's decimal marks.", other)
            return


def _check_bare_among_units(reading: Reading, table: Table, rows: list[Row], column: int) -> None:
    """A unit that is written beside one number of a column may be meant for all."""
    heading, domain = table.headings[column], table.domains[column]
    if heading.unit or not reading.units or not domain.needs_unit:
        return
    usual = domain.unit_in(reading.units)
    cells = [_quantity(table, row, column) for row in rows]
    units = [_BARE.sub("", cell, count=1) for cell in cells]
    wanted = [domain.unit, *domain.other_units]
    others = [unit for unit in units if any(fits(unit, each) for each in wanted) and not same_unit(unit, usual)]
    if others and any(map(_BARE.fullmatch, cells)):
        text = f"Some cells of {quoted(heading.text)} are in {others[0]}, but those with no unit are read in {usual}."
        reading.warn(f"{text} Put their unit in the heading.")


def _unit_faults(reading: Reading, table: Table, rows: list[Row], key: str, column: int) -> list[Fault]:
    """What is wrong with the unit of a column that holds bare numbers. It is said once, not for each row."""
    heading, wanted = table.headings[column], table.domains[column]
    subject = f"The column {quoted(heading.text)}"
    bare = (row for row in rows if not _is_unit_of(table, row, column))
    if key not in reading.keys or not any(_BARE.fullmatch(table.number_at(row, column)) for row in bare):
        return []
    if not heading.unit and not reading.units and wanted.needs_unit:
        text = f'{subject} has no unit. Head it "{heading.name} [{wanted.unit}]".'
        return [Fault(table.header.place, text, remedies=(Remedy(Action.STATE_UNITS),))]
    if squashed(heading.unit) == "ftin":
        return [Fault(table.header.place, f"{subject} needs the marks of feet and inches in each cell, as in 14'-6\".")]
    try:
        if heading.unit and not any(fits(heading.unit, other) for other in wanted.other_units):
            conversion(parse_unit(heading.unit), wanted.unit)
    except Unreadable as error:
        return [Fault(table.header.place, f"{subject} cannot be read: {error} To leave it out, rename it.")]
    return []
