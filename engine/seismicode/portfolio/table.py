"""calculate_table: a DataFrame of buildings in, a DataFrame of results out."""

from __future__ import annotations

import sys
import warnings
from typing import Any, TypeVar, cast

import pandas as pd

from ..api import Names
from ..rules.catalog import DataPaths
from ..rules.errors import InputError
from .plan import Plan, Request

SAMPLE = 1_000  # rows that show whether a column has units

Frame = TypeVar("Frame")


def calculate_table(
    frame: Frame,
    editions: Names = None,
    *,
    only: Names = None,
    units: str | None = None,
    data: DataPaths = None,
    ignore: Names = None,
) -> Frame:
    """What each edition gives for each building of a pandas or Dask DataFrame, which has one building a row.

    The result has a row for each building and edition. One that has no answer is marked "error", with its reason.
    A fault of the whole table raises InputError, and a doubt about a heading is a UserWarning. The columns named in
    `ignore` are passed through unread, even if they bear the name of an input.
    """
    dask = sys.modules.get("dask.dataframe")
    if not isinstance(frame, pd.DataFrame) and not (dask and isinstance(frame, dask.DataFrame)):
        raise InputError(f"A portfolio is a pandas or Dask DataFrame, not a {type(frame).__name__}.")
    table: Any = frame
    names = table.index.names if isinstance(table, pd.DataFrame) else [table.index.name]
    if any(names) and not any(name in table.columns for name in names):
        table = table.reset_index()
    plan = Plan(Request(editions, only, units, data, ignore), table.columns)
    for text in plan.columns.warnings:
        warnings.warn(text, stacklevel=2)
    if not isinstance(table, pd.DataFrame):
        from .cluster import spread_over_workers

        return cast(Frame, spread_over_workers(plan, table))
    plan.require_units(table.iloc[:SAMPLE])
    results = plan.run(table)
    results.attrs["hashes"] = {edition.id: edition.hash for edition in plan.editions}
    return cast(Frame, results)
