"""Calculating one building, under one edition or several."""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import Path

from .compare.comparison import Comparison, warn_of_shared_inputs
from .readers.binding import bind
from .readers.building import Building, BuildingSource, read_building, read_units
from .rules.calculation import run
from .rules.catalog import Catalog, DataPaths
from .rules.errors import InputError, Unreadable, listed, quoted
from .rules.pins import read_pins, warn_of_changed_data
from .rules.result import Remark, Result

Names = str | Iterable[str] | None

_TITLE_BLOCK = ("project", "engineer", "date")


def name_list(names: Names) -> list[str]:
    """Names given as a list, or as text with commas between them."""
    parts = names.split(",") if isinstance(names, str) else names or ()
    return list(dict.fromkeys(filter(None, (str(part).strip() for part in parts))))


def output_units(units: str | None, fallback: str | None = None) -> str:
    try:
        return read_units(units or fallback or "us")
    except Unreadable as error:
        raise InputError(str(error)) from None


def _with_signoff(results: list[Result], files: list[Path]) -> list[Result]:
    if files:
        from .rules.signoff import read_signatures, show_signoff

        signatures = read_signatures(files)
        for result in (result for result in results if not result.faults):
            show_signoff(result, signatures)
    return results


def evaluate(building: Building, catalog: Catalog, editions: Names, only: Names, units: str | None) -> Comparison:
    """Every result, whether or not it has an answer."""
    system, results = output_units(units, building.units), []
    if not name_list(editions) and building.faults and building.compare:
        editions = [name for name in building.compare if catalog.find(name)]
    chosen = {catalog.resolve(name): name for name in name_list(editions) or building.compare or catalog.defaults()}
    if not chosen:
        raise InputError(building.faults)
    pins = read_pins(building.settings, catalog, building.faults)
    for id, name in chosen.items():
        edition = catalog.load(id)
        directions: list[str | None] = [*building.directions] or [None]
        inputs = {direction: bind(building, edition, direction, catalog) for direction in directions}
        for bound in inputs.values() if (adoption := catalog.adoption_notice(name)) else ():
            bound.notices.append(Remark("info", adoption))
        results += _with_signoff(run(edition, inputs, name_list(only), system), catalog.signoff_files(id))
    warn_of_shared_inputs(results)
    warn_of_changed_data(results, pins)
    title_block = {key: str(building.settings[key]) for key in _TITLE_BLOCK if key in building.settings}
    return Comparison(building.name, results, title_block)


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
    return comparison


def single_edition(building: Building, edition: str | None, catalog: Catalog) -> list[str]:
    if not (name := edition or building.edition):
        raise InputError(f"Name an edition, such as {listed(catalog.defaults(), 'or')}.", building.place)
    return [name]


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
    results = evaluate(described, catalog, single_edition(described, edition, catalog), only, units).results
    chosen = [result for result in results if direction is None or result.direction == str(direction)]
    if len(chosen) != 1:
        problem = "Choose one with direction=." if chosen else f"It has no direction {quoted(direction)}."
        has = f"the directions {listed(described.directions)}" if described.directions else "no directions"
        raise InputError(f"The building has {has}. {problem}", described.place)
    if chosen[0].faults:
        raise InputError(chosen[0].faults)
    return chosen[0]
