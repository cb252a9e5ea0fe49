"""Following a plan: from some rows of a portfolio to their results, with a block of them on each core."""

from __future__ import annotations

import os
from collections.abc import Generator, Iterator
from concurrent.futures import ThreadPoolExecutor
from typing import Any

import numpy as np
import pandas as pd

from ..evaluator.verdict import Verdict
from ..language.arrays import FALSE, NOT_GIVEN, Values, choose, every, holds, some
from ..readers.building.values import ValueReader
from .applied import NotingBlock
from .block import Block
from .cells import Cells
from .columns import Column
from .messages import Messages, RowMessages, by_edition, categorical, same_message
from .outputs import Output
from .plan import Plan
from .reading import CellReader, Read, read_systems

BLOCK = 100_000  # rows evaluated at once: enough to hide Python's overhead, few enough to stay in the cache
THREADS = min(os.cpu_count() or 1, 4)  # NumPy lets go of Python's lock; with more, they would mostly wait for it


def _keep_freed_memory() -> None:
    """Once glibc has freed an array this large, it keeps twice as much at hand.

    Otherwise it gives each block's arrays back to the system, and getting them again takes a quarter of the time.
    """
    np.empty(31_000_000, np.int8)


class Run:
    """`mark` is the decimal mark of the numbers in text. `messages` has the reader's own faults and warnings."""

    def __init__(
        self, plan: Plan, frame: pd.DataFrame, mark: str = ".", messages: dict[str, RowMessages] | None = None
    ) -> None:
        self.plan, self.frame, self.mark = plan, frame, mark
        count, width = len(frame), len(plan.editions)
        self.texts = {"message": Messages(count, width), "warnings": Messages(count, width)}
        if "notes" in plan.own:
            self.texts["notes"] = Messages(count, width, ";")
        for name, found in (messages or {}).items():
            for position in range(width):
                self.texts[name].add(found, position)
        self.outputs = {name: Output(rules, count, width, plan.request.system) for name, rules in plan.outputs.items()}
        read = [plan.columns.units, *(column.position for column in plan.columns.inputs)]
        self.columns = {at: frame.iloc[:, at] for at in read if at is not None and at >= 0}

    def results(self, first: int = 1, threaded: bool = True) -> pd.DataFrame:
        """Buildings that have no id are numbered from `first`."""
        plan, count = self.plan, len(self.frame)
        starts = range(0, count, BLOCK)
        _keep_freed_memory()
        if threaded and THREADS > 1 and len(starts) > 1:
            with ThreadPoolExecutor(THREADS) as pool:
                list(pool.map(self._fill, starts))
        else:
            list(map(self._fill, starts))
        failed = self.texts["message"].filled()
        results = {name: output.column(failed) for name, output in self.outputs.items()}
        results |= {name: column.column(None if name == "message" else failed) for name, column in self.texts.items()}
        results["edition"] = by_edition([edition.adopted for edition in plan.editions], count)
        if "code" in plan.own:
            results["code"] = by_edition([edition.code or "" for edition in plan.editions], count)
        errors = np.zeros(count * len(plan.editions), bool) if failed is None else failed.ravel()
        results["status"] = categorical(errors.view(np.int8), ["ok", "error"])
        results |= self._carried(first)
        return pd.DataFrame({name: results[name] for name in (*plan.own, *plan.others)}, copy=False)

    def _fill(self, start: int) -> None:
        """One block of rows, under every edition."""
        cells = {at: Cells(column.iloc[start : start + BLOCK], self.mark) for at, column in self.columns.items()}
        cells |= self.plan.supplied.cells(min(BLOCK, len(self.frame) - start))
        for position in range(len(self.plan.editions)):
            for name, found in self._block(position, cells, start):
                self.texts[name].add(found, position, start)

    def _carried(self, first: int) -> dict[str, Any]:
        """The id and the user's own columns, with each row once for each edition."""
        frame, width = self.frame, len(self.plan.editions)
        own = {} if self.plan.columns.id is None else {"id": self.plan.columns.id}
        carried: dict[str, Any] = {}
        for name, position in (own | self.plan.others).items():
            column = frame.iloc[:, position]
            carried[name] = (column.repeat(width) if width > 1 else column).reset_index(drop=True)
        if not own:
            numbers = np.arange(first, first + len(frame), dtype=np.int64)
            carried["id"] = numbers.repeat(width) if width > 1 else numbers
        return carried

    def _block(self, position: int, cells: dict[int, Cells], start: int) -> Iterator[tuple[str, RowMessages]]:
        """Fills in one edition's outputs for a block of rows, and yields what is to be said, each with its column."""
        edition, request = self.plan.editions[position], self.plan.request
        count, given = len(next(iter(cells.values())).series), {}
        systems = None
        if self.plan.columns.units is not None:
            values, faults = read_systems(cells[self.plan.columns.units])
            systems = values.data
            if faults:
                yield "message", faults
        reader = CellReader(
            ValueReader(edition, request.catalog, self.plan.editions), systems, self.plan.explained[position]
        )
        for name in self.plan.layers[position]:
            given[name] = yield from self._read(reader, position, name, cells)
        block = (NotingBlock if self.plan.applied else Block)(edition, given, count, request.system, list(reader.texts))
        verdict = Verdict(block, request.only, request.system)
        for output in self.outputs.values():
            output.fill(block, verdict, position, start)
        failed = FALSE.data
        for fault in verdict.faults(spared=self.plan.spared[position]):
            failed = failed | fault.buildings
            if fault.text:
                yield "message", block.messages(fault)
        if isinstance(block, NotingBlock) and not every(failed):
            names = [rules[position].name for rules in self.plan.outputs.values() if position in rules]
            self.plan.applied[position].add(block, [name for name in names if some(verdict.is_result(name))])
        for notice in verdict.notices(["warning"] if request.only else ["warning", "info"], {}):
            if notice.level == "warning":
                yield "warnings", block.messages(notice)
            else:
                yield "notes", same_message(block.rows(notice.buildings), notice.subject)
        block.peers.clear()  # it is its own peer, which would keep its arrays until the garbage collector next runs

    def _read(
        self, reader: CellReader, position: int, name: str, cells: dict[int, Cells]
    ) -> Generator[tuple[str, RowMessages], None, Values]:
        """Each row's value from the most specific of its columns whose cell is not empty."""
        rule, (first, *others) = self.plan.editions[position].rules[name], self.plan.layers[position][name]
        translator = self.plan.supplied.translators[position].get(name)

        def read(column: Column) -> Read:
            if translator and column.position >= 0:
                return reader.translated(cells[column.position], translator, rule, column.unit, column.is_shared)
            return reader.read(cells[column.position], rule, column.unit, column.is_shared)

        values, faults = read(first)
        if faults:
            yield "message", faults
        for column in others:
            if values.gaps is None or not some(left_out := values.gaps == NOT_GIVEN):
                break
            own, faults = read(column)
            values = choose(left_out, own, values)
            if faults:
                kept = left_out[faults.rows]
                yield "message", RowMessages(faults.rows[kept], faults.which[kept], faults.texts)
            if column is others[-1] and name in self.plan.borrowed[position]:
                text = f"{first.heading} is empty, so {column.heading} is used, which serves other editions too."
                yield "warnings", same_message(holds(Values(left_out, own.gaps)).nonzero()[0], text)
        for column in (first, *others):
            if "notes" in self.plan.own and (echoes := reader.echoes(cells[column.position], rule)):
                yield "notes", echoes
        return values
