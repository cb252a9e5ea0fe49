"""calculate_table: a DataFrame of buildings in, a DataFrame of results out."""

from __future__ import annotations

import warnings
from typing import Any

import pandas as pd

from ..files.faults import InputError
from ..readers.sheets.table import SAMPLE
from .cluster import spread_over_workers
from .plan import Plan, Request
from .running import Run


def table_results(table: Any, request: Request) -> Any:
    is_dask = type(table).__module__.startswith("dask") and type(table).__name__ == "DataFrame"
    if not isinstance(table, pd.DataFrame) and not is_dask:
        raise InputError(f"A portfolio is a pandas or Dask DataFrame, not a {type(table).__name__}.")
    names = table.index.names if isinstance(table, pd.DataFrame) else [table.index.name]
    if any(names) and not any(name in table.columns for name in names):
        table = table.reset_index()
    plan = Plan(request, table.columns)
    for text in plan.columns.warnings:
        warnings.warn(text, stacklevel=3)
    if is_dask:
        return spread_over_workers(plan, table)
    plan.require_units(table.iloc[:SAMPLE])
    results = Run(plan, table).results()
    if len(results) and results["status"].array.codes.all() and (advice := plan.suggestion()):
        warnings.warn(f"No row has an answer. {advice}", stacklevel=3)
    adopted = {edition.adopted: edition.hash for edition in plan.editions}
    results.attrs["hashes"] = adopted | {edition.id: edition.hash for edition in plan.editions}
    return results
