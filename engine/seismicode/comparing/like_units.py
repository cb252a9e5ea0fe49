"""Editions may declare one value in different units. Side by side, they are all shown in the first one's."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace
from typing import Any

from ..evaluator.result import Result, Value
from ..language.quantities import expressed_in
from ..language.units import convertible, parse_unit


def converted(item: Any, unit: str, wanted: str) -> Any:
    """A number, each number in a list, or the ordinates of a curve. Anything else is left as it is."""
    if isinstance(item, dict):
        (x, abscissas), (y, ordinates) = item.items()
        return {x: abscissas, y: converted(ordinates, unit, wanted)}
    if isinstance(item, list):
        return [converted(inner, unit, wanted) for inner in item]
    if isinstance(item, float) and unit != wanted:
        return expressed_in(item * parse_unit(unit).size, wanted)
    return item


def _in_unit(value: Value, unit: str) -> Value:
    """One that measures something else keeps its own unit."""
    if value.unit == unit or not convertible(value.unit, unit):
        return value
    return replace(value, value=converted(value.value, value.unit, unit), unit=unit)


def side_by_side(results: Iterable[Result], name: str) -> list[Value | None]:
    """Each result's value, in the unit of the first that has one."""
    return in_first_unit([result.outputs.get(name) for result in results])


def in_first_unit(values: list[Value | None]) -> list[Value | None]:
    unit = next((value.unit for value in values if value), "")
    return [value and _in_unit(value, unit) for value in values]


def in_like_units(results: list[Result]) -> list[Result]:
    """Copies, with all their values as side_by_side gives them."""
    units = {name: value.unit for result in reversed(results) for name, value in result.outputs.items()}
    return [
        replace(result, outputs={name: _in_unit(value, units[name]) for name, value in result.outputs.items()})
        for result in results
    ]
