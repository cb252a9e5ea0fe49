"""From a portfolio's headings to a plan, and from each run of its rows to their results."""

from __future__ import annotations

from collections.abc import Generator, Iterable, Iterator
from typing import Any

import numpy as np
import pandas as pd

from ..comparing.comparison import merged_names
from ..comparing.evaluating import Names, name_list, output_units
from ..editions.catalog import Catalog, DataPaths
from ..editions.model import Edition, Rule
from ..editions.signoff import read_signatures
from ..evaluator.verdict import Verdict
from ..files.faults import NOWHERE, Fault, InputError, Place
from ..files.phrases import quoted, suggest
from ..language.arrays import FALSE, NOT_GIVEN, Values, choose, every, holds, some
from ..readers.building.standards import other_standard, written_for
from ..readers.building.values import ValueReader
from ..readers.sheets.layout import split_heading
from .applied import Applied, NotingBlock
from .block import Block
from .cells import Cells
from .columns import Column, basis_of
from .headings import Headings
from .inventory import Inventory
from .messages import Messages, RowMessages, by_edition, categorical, same_message
from .outputs import Output, heading_of, lacking_inputs, usual_names
from .reading import CellReader, Read, read_systems
from .remedies import PORTFOLIO_WORDING
from .suggestions import suggestion
from .supplied import Supplied

BLOCK = 131_072  # rows evaluated at once: enough to hide Python's overhead, few enough to stay in the cache


class Request:
    """What is asked of a portfolio, whatever its columns. `command` is as it was typed, unless Python asks."""

    def __init__(
        self,
        editions: Names,
        only: Names,
        units: str | None,
        data: DataPaths,
        ignore: Names,
        inventory: Inventory,
        command: str = "",
    ) -> None:
        self.inventory, self.command = inventory, command
        self.catalog = catalog = Catalog(data)
        editions = name_list(editions)
        chosen = {catalog.resolve(name): name for name in editions or catalog.defaults()}
        self.editions = [catalog.load(id) for id in chosen]
        self.named = bool(editions)
        self.notices = [notice for name in chosen.values() if (notice := catalog.adoption_notice(name))]
        self.only, self.system = name_list(only), output_units(units)
        self.headings = Headings(self.editions, catalog, name_list(ignore), inventory)
        if faults := [Fault(NOWHERE, text) for name in self.only if (text := self._fault(name))]:
            raise InputError(faults)

    def _fault(self, name: str) -> str:
        rules = [edition.rules[name] for edition in self.editions if name in edition.rules]
        if any(rule.per for rule in rules) or any(name in edition.curves for edition in self.editions):
            return f"{name} is not a single value, so a portfolio has no column for it. Use calc on a building file."
        return "" if rules else f"There is no value named {name}.{suggest(name, self.headings.rules)}"


class Plan:
    """A request, fitted to a table's headings. Every run of rows gets the same columns."""

    def __init__(self, request: Request, headings: Iterable[object], place: Place = NOWHERE) -> None:
        self.request, self.editions, self.place = request, request.editions, place
        self.headings = [str(heading) for heading in headings]
        if not request.named:
            self._require_own_standard()
        self.columns = request.headings.read(self.headings, place)
        self.layers = [self.columns.layers(edition) for edition in self.editions]
        if not self.columns.inputs:
            raise InputError(
                " ".join([request.headings.none_known(), *self.columns.warnings, self.suggestion()]), place
            )
        self.outputs: dict[str, dict[int, Rule]] = {}  # by heading, the rule in each edition that has it
        for name in request.only or self._usual_names():
            for position, edition in enumerate(self.editions):
                if name in edition.rules and not edition.rules[name].per:
                    self._add_output(position, edition.rules[name])
        self.reached = [self._reached(position) for position in range(len(self.editions))]
        self.borrowed = self._borrowed()
        self.supplied = Supplied(request.headings, self.columns, self.reached, place)
        naming = ["edition", "code"] if any(edition.code for edition in self.editions) else ["edition"]
        self.own = ["id", *naming, "status", "message", *self.outputs, "warnings"]
        if not request.only:
            self.own.append("notes")
        self.others = self._others()
        self.applied: list[Applied] = []  # for each edition, if anyone wants to know
        self._explained: list[dict[str, dict[str, str]]] = [{} for _ in self.editions]

    def _require_own_standard(self) -> None:
        """Refuses a table that is for another standard than the default editions are."""
        inventory = self.request.inventory
        headings = [ours for ours, _ in (*inventory.values, *inventory.columns)] or self.headings
        names = {split_heading(heading, lambda name: False).name for heading in headings}
        edition, catalog = self.editions[0], self.request.catalog
        if standard := other_standard(edition, catalog, names):
            raise InputError(written_for(standard, edition, catalog).worded(PORTFOLIO_WORDING), self.place)

    def note_provisions(self) -> None:
        """From now on, keeps track of the provisions that are applied."""
        for edition in self.editions:
            files = self.request.catalog.signoff_files(edition.id)
            self.applied.append(Applied(edition, read_signatures(files) if files else None))

    def suggestion(self) -> str:
        """What to do about inputs that every row lacks; or nothing, if there are none."""
        request, pairs = self.request, zip(self.editions, self.layers, strict=True)
        if self.columns.inputs and not any(lacking_inputs(edition, own, request.only) for edition, own in pairs):
            return ""
        read = {self.columns.id, *(column.position for column in self.columns.inputs)}
        unread = [own for at, own in enumerate(self.headings) if at not in read and own not in request.headings.ignore]
        return suggestion(request.headings, self.columns, unread, request.only, request.command)

    def _others(self) -> dict[str, int]:
        """The columns that pass through, by their headings in the output: all but the inputs that bear our names."""
        plain = [column for column in self.columns.inputs if not (column.option or self.supplied.translates(column))]
        used = {column.position for column in plain if any(column.name in own for own in self.reached)}
        others: dict[str, int] = {}
        for position, heading in enumerate(self.headings):
            if position not in used and position not in (self.columns.id, self.columns.units):
                heading = heading or f"column {position + 1}"
                while heading in self.own or heading in others:
                    heading = f"input:{heading}"
                others[heading] = position
        return others

    def _usual_names(self) -> list[str]:
        names: set[str] = set()
        for edition, layers in zip(self.editions, self.layers, strict=True):
            names.update(usual_names(edition, layers))
        return _in_order(self.editions, names)

    def _add_output(self, position: int, rule: Rule) -> None:
        rules = self.outputs.setdefault(heading_of(rule, self.request.system), {})
        for other in rules.values():
            if (other.domain.kind, other.section == "checks") != (rule.domain.kind, rule.section == "checks"):
                raise InputError(f"{rule.name} is not the same kind of value in all these editions. Run them apart.")
        rules[position] = rule

    def _reached(self, position: int) -> set[str]:
        """The values that an edition's outputs can depend on."""
        names = [rules[position].name for rules in self.outputs.values() if position in rules]
        return set(names) | self.editions[position].upstream(*names)

    def _borrowed(self) -> list[set[str]]:
        """For each edition, the values whose column for all editions may have been meant for another."""
        if len(self.editions) == 1:
            return [set()]
        bases = [{name: basis_of(edition, name) for name in self.columns.common(edition)} for edition in self.editions]
        return [
            {name for name in own if any(own[name] != other.get(name, own[name]) for other in bases)} for own in bases
        ]

    def require_units(self, frame: pd.DataFrame, mark: str = ".") -> None:
        """Refuses a column of bare lengths or forces, given the first rows. Each of its rows would be an error."""
        if self.columns.units is not None:
            return
        faults = []
        for column in self.columns.inputs:
            rule = self.request.headings.rules[column.name]
            if column.unit or not rule.domain.needs_unit or column.position < 0 or self.supplied.translates(column):
                continue
            if Cells(frame.iloc[:, column.position], mark).are_bare():
                units = [rule.domain.unit_in(system) for system in ("us", "si")]
                if column.option:
                    us, si = (f'--column "{column.name} [{unit}]={column.heading}"' for unit in units)
                else:
                    us, si = (f'"{column.heading} [{unit}]"' for unit in units)
                remedy = f"{'Write' if column.option else 'Name it'} {us} or {si}."
                faults.append(Fault(self.place, f"The column {quoted(column.heading)} has no unit. {remedy}"))
        if faults:
            raise InputError(faults)

    def run(
        self, frame: pd.DataFrame, first: int = 1, mark: str = ".", messages: dict[str, RowMessages] | None = None
    ) -> pd.DataFrame:
        """The results of some rows, numbered from `first`. `messages` has their reader's faults and warnings."""
        count, width = len(frame), len(self.editions)
        texts = {"message": Messages(count, width), "warnings": Messages(count, width)}
        if "notes" in self.own:
            texts["notes"] = Messages(count, width, ";")
        outputs = {name: Output(rules, count, width, self.request.system) for name, rules in self.outputs.items()}
        for name, found in (messages or {}).items():
            for position in range(width):
                texts[name].add(found, position)
        read = [self.columns.units, *(column.position for column in self.columns.inputs)]
        columns = {position: frame.iloc[:, position] for position in read if position is not None and position >= 0}
        for start in range(0, count, BLOCK):
            cells = {position: Cells(column.iloc[start : start + BLOCK], mark) for position, column in columns.items()}
            cells |= self.supplied.cells(min(BLOCK, count - start))
            for position in range(width):
                for name, found in self._block(position, cells, outputs.values(), start):
                    texts[name].add(found, position, start)
        failed = texts["message"].filled()
        results = {name: output.column(failed) for name, output in outputs.items()}
        results |= {name: column.column(None if name == "message" else failed) for name, column in texts.items()}
        results["edition"] = by_edition([edition.adopted for edition in self.editions], count)
        if "code" in self.own:
            results["code"] = by_edition([edition.code or "" for edition in self.editions], count)
        errors = np.zeros(count * width, bool) if failed is None else failed.ravel()
        results["status"] = categorical(errors.view(np.int8), ["ok", "error"])
        results |= self._carried(frame, first)
        return pd.DataFrame({name: results[name] for name in (*self.own, *self.others)}, copy=False)

    def _carried(self, frame: pd.DataFrame, first: int) -> dict[str, Any]:
        """The id and the user's own columns, with each row once for each edition."""
        width = len(self.editions)
        own = {} if self.columns.id is None else {"id": self.columns.id}
        carried: dict[str, Any] = {}
        for name, position in (own | self.others).items():
            column = frame.iloc[:, position]
            carried[name] = (column.repeat(width) if width > 1 else column).reset_index(drop=True)
        if not own:
            numbers = np.arange(first, first + len(frame), dtype=np.int64)
            carried["id"] = numbers.repeat(width) if width > 1 else numbers
        return carried

    def _block(
        self, position: int, cells: dict[int, Cells], outputs: Iterable[Output], start: int
    ) -> Iterator[tuple[str, RowMessages]]:
        """Fills in one edition's outputs for a block of rows, and yields what is to be said, each with its column."""
        edition, request = self.editions[position], self.request
        count, given = len(next(iter(cells.values())).series), {}
        systems = None
        if self.columns.units is not None:
            values, faults = read_systems(cells[self.columns.units])
            systems = values.data
            if faults:
                yield "message", faults
        reader = CellReader(ValueReader(edition, request.catalog, self.editions), systems, self._explained[position])
        for name in self.layers[position]:
            given[name] = yield from self._read(reader, position, name, cells)
        block = (NotingBlock if self.applied else Block)(edition, given, count, request.system, list(reader.texts))
        verdict = Verdict(block, request.only, request.system)
        for output in outputs:
            output.fill(block, verdict, position, start)
        failed = FALSE.data
        for fault in verdict.faults():
            failed = failed | fault.buildings
            if fault.text:
                yield "message", block.messages(fault)
        if isinstance(block, NotingBlock) and not every(failed):
            names = [rules[position].name for rules in self.outputs.values() if position in rules]
            self.applied[position].add(block, [name for name in names if some(verdict.is_result(name))])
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
        rule, (first, *others) = self.editions[position].rules[name], self.layers[position][name]
        translator = self.supplied.translators[position].get(name)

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
            if column is others[-1] and name in self.borrowed[position]:
                text = f"{first.heading} is empty, so {column.heading} is used, which serves other editions too."
                yield "warnings", same_message(holds(Values(left_out, own.gaps)).nonzero()[0], text)
        for column in (first, *others):
            if "notes" in self.own and (echoes := reader.echoes(cells[column.position], rule)):
                yield "notes", echoes
        return values


def _in_order(editions: list[Edition], names: set[str]) -> list[str]:
    """`names` in reading order, checks last. One that only a later edition has follows its neighbor there."""
    checks = {name for edition in editions for name, rule in edition.rules.items() if rule.section == "checks"}
    ordered = merged_names([[name for name in edition.rules if name in names] for edition in editions])
    return sorted(ordered, key=checks.__contains__)
