"""The public names: the functions, and the results with their conveniences."""

from __future__ import annotations

from collections.abc import Mapping
from os import PathLike
from typing import TYPE_CHECKING, Any, TypeVar, cast

from .comparing import comparison as plain_comparison
from .comparing.evaluating import Names, evaluate, single_edition
from .comparing.like_units import side_by_side
from .comparing.roles import by_standard, roles_of
from .comparing.why import Why, why
from .editions.catalog import Catalog, DataPaths
from .evaluator import result as plain_result
from .files.faults import InputError
from .files.phrases import listed, quoted
from .readers.building.file import BuildingSource, read_building
from .writers.terminal.notebook import notebook_html

if TYPE_CHECKING:
    import pandas as pd

Frame = TypeVar("Frame")
Cell = plain_result.Value | plain_result.Check | None


class Result(plain_result.Result):
    """What one edition gives for one building in one direction.

    `result["V"]` is a value: a pint quantity if it has a dimension, None if it is not applicable.
    """

    def to_frame(self) -> pd.DataFrame:
        import pandas as pd

        return pd.DataFrame(self.records())

    def _repr_html_(self) -> str:
        return notebook_html(self)


class Comparison(plain_comparison.Comparison):
    """A result for each edition and direction, in the order that the editions were named."""

    def __getitem__(self, key: str | tuple[str, str]) -> Result:
        return cast(Result, super().__getitem__(key))

    def why(self, name: str) -> list[Why]:
        """The causes of the change in a value, category or check, for each pair of neighbors."""
        return why(self, name)

    def to_frame(self) -> pd.DataFrame:
        """A row for each value and check, and a column for each edition (and direction, where there are any).

        Across standards the roles come first, and a name that several use has a row for each, as in "Cd (ASCE 7)".
        """
        import pandas as pd

        rows = _rows(self.results)
        found = {name: [cell for cell in row if isinstance(cell, plain_result.Value)] for name, row in rows.items()}
        units = {name: values[0].unit for name, values in found.items() if values}
        columns = {}
        for position, result in enumerate(self.results):
            cells = [_cell(row[position], units.get(name, "")) for name, row in rows.items()]
            column = [result.status, result.message, *cells]
            columns[result.label if result.direction is None else (result.label, result.direction)] = column
        frame = pd.DataFrame(columns, index=["status", "message", *rows], dtype=object)
        frame.attrs["units"] = units
        return frame

    def _repr_html_(self) -> str:
        return notebook_html(self)


def _rows(results: list[plain_result.Result]) -> dict[str, list[Cell]]:
    rows: dict[str, list[Cell]] = {}
    groups = by_standard(results)
    for role in roles_of(results) if len(groups) > 1 else ():
        rows[role.name] = [(cell.value or cell.check) if cell else None for cell in role.cells]
    for standard, own in groups.items():
        taken = {name for other in groups.values() if other is not own for result in other for name in result}
        for name in plain_comparison.merged_names([list(result) for result in own]):
            values = zip(own, side_by_side(own, name), strict=True)
            cells = {id(result): value or result.checks.get(name) for result, value in values}
            label = f"{name} ({standard})" if name in taken or name in rows else name
            rows[label] = [cells.get(id(result)) for result in results]
    return rows


def _cell(value: Cell, unit: str) -> object:
    """A value that cannot be put in its row's unit is text, with its own."""
    if isinstance(value, plain_result.Check):
        return value.status
    if value is None or value.value is None:
        return None
    return value.value if value.unit == unit else f"{value.value} {value.unit}".strip()


def compare(
    building: BuildingSource,
    editions: Names = None,
    *,
    only: Names = None,
    units: str | None = None,
    data: DataPaths = None,
) -> Comparison:
    """What each of several editions gives for a building, which is a path or a dict.

    An edition that has no answer is marked "error". A fault that is the input's own, whatever the
    edition, raises InputError.
    """
    catalog = Catalog(data)
    comparison = evaluate(read_building(building, catalog), catalog, editions, only, units)
    first, *others = comparison.results
    common = [fault for fault in first.inputs.faults if all(fault in other.inputs.faults for other in others)]
    unknown = [name for name in first.only if not any(name in {**r.rules.rules, **r.rules.curves} for r in comparison)]
    if common or unknown:
        raise InputError(fault for result in comparison for fault in result.faults)
    return Comparison(comparison.name, [Result(**vars(result)) for result in comparison], comparison.title_block)


def calculate(
    building: BuildingSource,
    edition: str | None = None,
    *,
    direction: str | None = None,
    only: Names = None,
    units: str | None = None,
    data: DataPaths = None,
) -> Result:
    """What one edition gives for a building, which is a path or a dict. Raises InputError if it has no answer."""
    catalog = Catalog(data)
    described = read_building(building, catalog)
    results = evaluate(described, catalog, single_edition(described, edition, catalog, only), only, units).results
    chosen = [result for result in results if direction is None or result.direction == str(direction)]
    if len(chosen) != 1:
        problem = "Choose one with direction=." if chosen else f"It has no direction {quoted(direction)}."
        has = f"the directions {listed(described.directions)}" if described.directions else "no directions"
        raise InputError(f"The building has {has}. {problem}", described.place)
    if chosen[0].faults:
        raise InputError(chosen[0].faults)
    return Result(**vars(chosen[0]))


def calculate_table(
    frame: Frame,
    editions: Names = None,
    *,
    only: Names = None,
    units: str | None = None,
    data: DataPaths = None,
    ignore: Names = None,
    values: Mapping[str, object] | None = None,
    columns: Mapping[str, str] | None = None,
    labels: Mapping[str, Mapping[Any, object] | str | PathLike[str]] | None = None,
) -> Frame:
    """What each edition gives for each building of a pandas or Dask DataFrame, which has one building a row.

    The result has a row for each building and edition. One that has no answer is marked "error", with its reason.
    A fault of the whole table raises InputError, and a doubt about a heading is a UserWarning. The columns named in
    `ignore` are passed through unread, even if they bear the name of an input.

    For a table that was made for something else, `values={"Ss": 1.5}` gives every row a value,
    `columns={"hn [m]": "HeightM"}` reads a column under a heading of ours, and `labels={"site_class": {"Rock": "B"}}`
    translates a column's labels. In place of the inner dict may stand the path of a file with those two columns.
    """
    from .portfolio.inventory import inventory_of
    from .portfolio.plan import Request  # which imports pandas
    from .portfolio.table import table_results

    request = Request(editions, only, units, data, ignore, inventory_of(values, columns, labels))
    return cast(Frame, table_results(frame, request))
