"""The values and labels of an Inventory, fitted to a table's columns. What no edition can use is refused or named."""

from __future__ import annotations

import numpy as np
import pandas as pd

from ..files.faults import Fault, InputError, Place, Unreadable
from ..files.phrases import quoted
from ..readers.building.values import ValueReader
from .cells import Cells
from .columns import Column, Columns
from .headings import Headings
from .labels import Translator
from .messages import categorical
from .reading import CellReader


class Supplied:
    """`reached` has, for each edition, the values that its outputs can depend on. Doubts go to `columns.warnings`."""

    def __init__(self, headings: Headings, columns: Columns, reached: list[set[str]], place: Place) -> None:
        self.headings, self.columns, self.editions = headings, columns, headings.editions
        self.values = {~index: value for index, (_, value) in enumerate(headings.inventory.values)}  # by position
        self.translators: list[dict[str, Translator]] = [{} for _ in self.editions]  # for each edition, by value
        self._layers = [columns.layers(edition) for edition in self.editions]
        faults = [*self._fit_labels(), *filter(None, map(self._fault_of_value, columns.inputs))]
        if faults:
            raise InputError(Fault(place, text) for text in faults)
        for column in columns.inputs:
            if column.option and not any(column.name in reached[position] for position in self._served(column)):
                columns.warnings.append(f"{column.option} is not used, since no result of this run depends on it.")

    def cells(self, count: int) -> dict[int, Cells]:
        """A column of `count` cells for each value that is set."""
        same = np.zeros(count, np.int8)
        return {position: Cells(pd.Series(categorical(same, [value]))) for position, value in self.values.items()}

    def translates(self, column: Column) -> bool:
        return any(column.name in own for own in self.translators)

    def untranslated(self) -> list[str]:
        """Warnings that name the labels which the rows so far have had, and the user's lists have not."""
        translators = dict.fromkeys(translator for own in self.translators for translator in own.values())
        return [translator.warning() for translator in translators if translator.lacking]

    def _served(self, column: Column) -> list[int]:
        return [position for position, layers in enumerate(self._layers) if column in layers.get(column.name, ())]

    def _fault_of_value(self, column: Column) -> str:
        """A value that only some editions refuse, such as a new site class, is an error of their rows."""
        if column.position >= 0:
            return ""
        reasons = []
        for edition in (self.editions[position] for position in self._served(column)):
            rule, cells = edition.rules[column.name], self.cells(1)[column.position]
            if not column.unit and rule.domain.needs_unit and cells.are_bare():
                example = quoted(f"{column.name}={self.values[column.position]} {rule.domain.unit_in('us')}")
                return f"{column.option} has no unit. Write it as in --set {example}."
            reader = CellReader(ValueReader(edition, self.headings.catalog, self.editions), None, {})
            values, faults = reader.read(cells, rule, column.unit, column.is_shared)
            if values.gaps is None:
                return ""
            reasons.append(faults.texts[faults.which[0]] if faults else "It gives no value. Write one.")
        return f"{column.option} cannot be used. {reasons[0]}" if reasons else ""

    def _fit_labels(self) -> list[str]:
        """Each edition takes, for each value, the most specific labels that are for it."""
        faults, lists = [], Columns(compared=self.columns.compared)
        for index, (ours, translation) in enumerate(self.headings.inventory.labels):
            self.columns.warnings += translation.warnings
            try:
                target = self.headings.named_by(ours)
                if target is None or not any(
                    own.name == target.name and own.position >= 0 for own in self.columns.inputs
                ):
                    raise Unreadable(f'no column gives it. Name one, as in --column "{ours}=COLUMN".')
                if target.unit:
                    raise Unreadable("a unit belongs in the labels file, or in --column. Leave it out here.")
                if any(target[2:] == other[2:] for other in lists.inputs):
                    raise Unreadable("another --labels is for the same value. Keep one.")
                lists.inputs.append(target._replace(position=index))
            except Unreadable as error:
                faults.append(f"--labels {ours} cannot be used: {error}")
        translators = [Translator(translation) for _, translation in self.headings.inventory.labels]
        for own, edition in zip(self.translators, self.editions, strict=True):
            own |= {name: translators[first.position] for name, (first, *_) in lists.layers(edition).items()}
        for target in lists.inputs:
            if not any(translators[target.position] in own.values() for own in self.translators):
                ours = self.headings.inventory.labels[target.position][0]
                self.columns.warnings.append(f"--labels {ours} is not used, since it is for none of these editions.")
        return faults
