"""A portfolio from file to file, a block of rows at a time."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from pathlib import Path

import numpy as np
import pandas as pd

from ..files.faults import InputError
from ..files.output import replacing
from ..readers.sheets.table import SAMPLE
from .messages import RowMessages
from .plan import Plan
from .remedies import PORTFOLIO_WORDING
from .running import Run
from .sinks import Sink
from .sources import Source
from .tally import Tally

MOST_CELLS = 4_000_000  # of results in memory at once, however many editions and columns there are


def _messages(texts: dict[int, str], start: int, stop: int) -> RowMessages:
    rows = [row for row in texts if start <= row < stop]
    which, found = pd.factorize(np.array([texts[row] for row in rows], object))
    return RowMessages(np.array(rows, np.intp) - start, which, found.tolist())


def stream(
    source: Source, plan: Plan, sink: Sink, output: Path, inputs: list[Path], advance: Callable[[int], None]
) -> Tally:
    """Writes the results, whole or not at all. `advance` is told how many buildings are done."""
    tally = Tally(plan)
    plan.note_provisions()
    step = max(MOST_CELLS // (len(plan.editions) * (len(plan.own) + len(plan.others))), 1)

    def results() -> Iterator[pd.DataFrame]:
        for frame, faults, warnings in source.blocks:
            if not tally.buildings and len(frame):
                plan.require_units(frame.iloc[:SAMPLE], source.mark)
            for start in range(0, len(frame), step):
                about = {"message": faults, "warnings": warnings}
                messages = {name: _messages(texts, start, start + step) for name, texts in about.items() if texts}
                done = Run(plan, frame.iloc[start : start + step], source.mark, messages).results(tally.buildings + 1)
                tally.add(done)
                yield done
                advance(tally.buildings)
        if not tally.buildings:
            raise InputError("There is no row under the headings. Add one for each building.", source.place)

    with replacing(output, inputs) as temporary:
        sink(results(), temporary)
    warnings = [notice.worded(PORTFOLIO_WORDING) for notice in source.notices() if notice.level == "warning"]
    tally.file_warnings = [*plan.columns.warnings, *plan.supplied.untranslated(), *warnings]
    return tally
