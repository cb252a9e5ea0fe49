"""The input columns of a portfolio, and which of them serve each edition."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any, NamedTuple

from ..editions.model import Edition


class Column(NamedTuple):
    """An input column. It is for one family, one edition or all. One that --set makes has a negative position."""

    position: int
    heading: str
    name: str
    unit: str
    family: str | None = None
    edition: str | None = None
    option: str = ""  # the --set or --column that it comes from, as it would be typed
    serves: tuple[str, ...] | None = None  # where the run has several standards, the editions of its own

    @property
    def is_shared(self) -> bool:
        return not (self.family or self.edition)


@dataclass
class Columns:
    """`id` and `units` are positions. `warnings` has the doubts about the headings."""

    inputs: list[Column] = field(default_factory=list)
    id: int | None = None
    units: int | None = None
    warnings: list[str] = field(default_factory=list)
    compared: list[str] = field(default_factory=list)  # the ids of the editions of this run

    def layers(self, edition: Edition) -> dict[str, list[Column]]:
        """For each value, its columns for this edition, the most specific first."""
        found: dict[str, list[Column]] = {}
        ids = (None, *edition.served_by({column.family or column.edition for column in self.inputs}, self.compared))
        for column in self.inputs:
            if (
                column.name in edition.rules
                and edition.rules[column.name].is_single_value
                and column.family in (None, edition.family)
                and column.edition in ids
                and (column.serves is None or edition.id in column.serves)
            ):
                found.setdefault(column.name, []).append(column)
        return {name: sorted(own, key=lambda c: (-ids.index(c.edition), not c.family)) for name, own in found.items()}

    def common(self, edition: Edition) -> dict[str, list[Column]]:
        """The layers of the values that each edition should have its own of, but that have a column for all."""
        layers = self.layers(edition)
        wanted = [name for name in (*edition.main, edition.headline) if name]
        return {
            name: own
            for name, own in layers.items()
            if edition.rules[name].per_edition
            and edition.rules[name].scaled_by not in layers
            and own[-1].is_shared
            and any(name in edition.upstream(result) for result in wanted)
        }


def setting(edition: Edition, key: str) -> Any:
    """A list or mapping under `settings: batch:`. One that is absent is empty."""
    return edition.settings["batch"].get(key, {}) if "batch" in edition.settings else {}


def basis_of(edition: Edition, name: str) -> str:
    return edition.rules[name].basis or edition.family
