"""A portfolio that is a Dask DataFrame. Each worker loads the editions for itself, and sends back plain columns."""

from __future__ import annotations

import threading
from functools import lru_cache
from typing import Any, NamedTuple

import pandas as pd

from ..files.faults import InputError
from .inventory import Inventory
from .plan import Plan, Request
from .running import Run

_LOADING = threading.Lock()


class _Job(NamedTuple):
    """All that a worker needs to make the plan again. A plan itself holds codes that mean nothing elsewhere."""

    editions: tuple[str, ...]
    hashes: tuple[str, ...]
    only: tuple[str, ...]
    units: str
    data: tuple[str, ...]
    ignore: tuple[str, ...]
    inventory: Inventory
    headings: tuple[str, ...]


@lru_cache(maxsize=8)
def _plan(job: _Job) -> Plan:
    plan = Plan(Request(job.editions, job.only, job.units, job.data, job.ignore, job.inventory), job.headings)
    for edition, expected in zip(plan.editions, job.hashes, strict=True):
        if edition.hash != expected:
            raise InputError(
                f"A worker has other data for {edition.id} than the caller. "
                "Give every machine the same seismicode, and the same editions in the same folders."
            )
    return plan


def _run(partition: pd.DataFrame, job: _Job) -> pd.DataFrame:
    with _LOADING:
        plan = _plan(job)
    results = Run(plan, partition).results(threaded=False)  # Dask has the cores
    # Categories that differ from one partition to the next would trouble whatever Dask is asked to do later.
    return results.astype({name: "string" for name in plan.own[1:] if results[name].dtype == "category"})


def spread_over_workers(plan: Plan, frame: Any) -> Any:
    """The results as a Dask DataFrame. Nothing is computed yet."""
    from dask.dataframe.utils import make_meta, meta_nonempty

    request = plan.request
    plan.require_units(meta_nonempty(make_meta(frame)))
    if plan.columns.id is None:
        spare = max(plan.headings, key=len) + "_"  # a name that no column has, and so not the user's own "id"
        frame = frame.assign(**{spare: 1})
        frame = frame.assign(**{spare: frame[spare].cumsum()}).rename(columns={spare: "id"})
    job = _Job(
        tuple(edition.id for edition in plan.editions),
        tuple(edition.hash for edition in plan.editions),
        tuple(request.only),
        request.system,
        tuple(str(path.resolve()) for path in request.catalog.data),
        request.headings.ignore,
        request.inventory,
        tuple(map(str, frame.columns)),
    )
    return frame.map_partitions(_run, job, meta=_run(make_meta(frame), job), clear_divisions=True)
