"""One building under each of the editions that are asked for."""

from __future__ import annotations

from collections.abc import Iterable

from ..editions.catalog import Catalog
from ..editions.signoff import read_signatures
from ..evaluator.calculation import run
from ..evaluator.notices import Notice
from ..evaluator.result import Result
from ..evaluator.signed import show_signoff
from ..files.faults import InputError, Unreadable
from ..files.phrases import listed
from ..readers.building.binding import bind
from ..readers.building.file import Building, read_units
from ..readers.building.pins import read_pins, warn_of_changed_data
from .comparison import Comparison, warn_of_bare_numbers, warn_of_shared_inputs

Names = str | Iterable[str] | None


def name_list(names: Names) -> list[str]:
    """Names given as a list, or as text with commas between them."""
    parts = names.split(",") if isinstance(names, str) else names or ()
    return list(dict.fromkeys(filter(None, (str(part).strip() for part in parts))))


def output_units(units: str | None, fallback: str | None = None) -> str:
    try:
        return read_units(units or fallback or "us")
    except Unreadable as error:
        raise InputError(str(error)) from None


def single_edition(building: Building, edition: str | None, catalog: Catalog) -> list[str]:
    if not (name := edition or building.edition):
        raise InputError(f"Name an edition, such as {listed(catalog.defaults(), 'or')}.", building.place)
    return [name]


def evaluate(building: Building, catalog: Catalog, editions: Names, only: Names, units: str | None) -> Comparison:
    """Every result, whether or not it has an answer."""
    system, names = output_units(units, building.units), name_list(editions)
    if not names and building.faults:  # an unknown edition in the file's list is among those faults
        names = [name for name in building.compare if catalog.find(name)]
    chosen = {catalog.resolve(name): name for name in names or building.compare or catalog.defaults()}
    if not chosen:
        raise InputError(building.faults)
    pins = read_pins(building.settings, catalog, building.faults)
    wanted = name_list(only)
    building.compared = [catalog.load(id) for id in chosen]
    results = [result for name in chosen.values() for result in _results(building, catalog, name, wanted, system)]
    warn_of_shared_inputs(results)
    warn_of_changed_data(results, pins)
    comparison = Comparison(building.name, results, building.title_block())
    warn_of_bare_numbers(comparison)
    return comparison


def _results(building: Building, catalog: Catalog, name: str, only: list[str], system: str) -> list[Result]:
    """One edition's result for each direction."""
    edition = catalog.load(name)
    directions: list[str | None] = [*building.directions] or [None]
    inputs = {direction: bind(building, edition, direction, catalog) for direction in directions}
    if adoption := catalog.adoption_notice(name):
        for bound in inputs.values():
            bound.notices.append(Notice("info", adoption))
    results = run(edition, inputs, only, system)
    if files := catalog.signoff_files(edition.id):
        signatures = read_signatures(files)
        for result in results:
            if not result.faults:
                show_signoff(result, signatures)
    return results
