"""One building under each of the editions that are asked for."""

from __future__ import annotations

from collections.abc import Iterable

from ..editions.catalog import Catalog
from ..editions.model import Edition
from ..editions.signoff import read_signatures
from ..evaluator.calculation import run
from ..evaluator.notices import Notice
from ..evaluator.result import Result
from ..evaluator.signed import show_signoff
from ..files.faults import Fault, InputError, Kind, Unreadable
from ..files.phrases import listed
from ..readers.building.binding import among_standards, bind
from ..readers.building.directions import add_directions
from ..readers.building.file import Building, read_units
from ..readers.building.pins import read_pins, warn_of_changed_data
from ..readers.building.sharing import sharing_of
from ..readers.building.standards import other_standard, usual_editions, written_for
from .comparison import Comparison, warn_of_bare_numbers, warn_of_shared_inputs
from .roles import counterpart

Names = str | Iterable[str] | None


def name_list(names: Names) -> list[str]:
    """Names given as a list, or as text with commas between them."""
    parts = names.split(",") if isinstance(names, str) else names or ()
    return list(dict.fromkeys(filter(None, (str(part).strip() for part in parts))))


def output_units(units: str | None, editions: Iterable[Edition] = ()) -> str:
    """Those that are asked for; or else SI, if any of the editions is SI throughout."""
    try:
        return read_units(units or ("si" if any(edition.units == "si" for edition in editions) else "us"))
    except Unreadable as error:
        raise InputError(str(error)) from None


def single_edition(building: Building, edition: str | None, catalog: Catalog, only: Names = None) -> list[str]:
    """An edition is never guessed. A file that names none is told which to name, along with its other faults."""
    if name := edition or building.edition:
        return [name]
    ids = list(dict.fromkeys(filter(None, map(catalog.find, building.compare))))
    ids = ids or usual_editions(catalog, _other_standard(building, catalog) or catalog.standard(catalog.defaults()[0]))
    suited, faults = _trial(building, catalog, ids, only)
    remedy = "Correct it, to" if any(own.key == "edition" for own in building.own_keys.values()) else "Add"
    text = f'The file names no known edition. {remedy} a line such as "edition: {suited[-1]}", or use --edition.'
    choice = f"Its values suit {listed(suited)}." if suited != ids else f"There are {listed(ids)}."
    raise InputError([*faults, Fault(building.place, f"{text} {choice}", "edition", kind=Kind.MISSING)])


def _other_standard(building: Building, catalog: Catalog) -> str | None:
    """The standard that the file's keys are for, if that is not the one compared by default."""
    return other_standard(catalog.load(catalog.defaults()[-1]), catalog, building.written_keys())


def _trial(building: Building, catalog: Catalog, ids: list[str], only: Names) -> tuple[list[str], list[Fault]]:
    """The editions under which a file has the fewest faults, and its faults under the last of them."""
    found: dict[str, list[Fault]] = {id: [] for id in ids}
    for result in evaluate(building, catalog, ids, only, None):
        # A direction may lack an answer only because of another's faults, which it then blames on nothing.
        found[result.label] += [fault for fault in result.faults if fault.subject or fault in result.inputs.faults]
    causes = {id: {(fault.place, fault.subject) for fault in faults} for id, faults in found.items()}
    suited = [id for id in ids if len(causes[id]) == min(map(len, causes.values()))]
    common = set.intersection(*causes.values())
    faults = found[suited[-1]]
    return suited, [
        each if (each.place, each.subject) in common else each.prefixed(f"[{suited[-1]}]") for each in faults
    ]


def _usual(building: Building, catalog: Catalog, only: Names) -> list[str]:
    """The editions to compare when none are named: those of the standard of the file's own `edition`."""
    if id := catalog.find(building.edition or ""):
        return usual_editions(catalog, catalog.standard(id))
    if standard := _other_standard(building, catalog):
        fault = written_for(standard, catalog.load(catalog.defaults()[-1]), catalog)._replace(place=building.place)
        raise InputError([fault, *_trial(building, catalog, usual_editions(catalog, standard), only)[1]])
    return catalog.defaults()


def evaluate(building: Building, catalog: Catalog, editions: Names, only: Names, units: str | None) -> Comparison:
    """Every result, whether or not it has an answer."""
    names = name_list(editions)
    if not names and building.faults:  # an unknown edition in the file's list is among those faults
        names = [name for name in building.compare if catalog.find(name)]
    chosen = {catalog.resolve(name): name for name in names or building.compare or _usual(building, catalog, only)}
    if not chosen:
        raise InputError(building.faults)
    pins = read_pins(building.settings, catalog, building.faults)
    wanted = name_list(only)
    building.compared = [catalog.load(id) for id in chosen]
    system = output_units(units or building.units, building.compared)
    for edition in building.compared:
        add_directions(building, edition)
    results = []
    for edition, name in zip(building.compared, chosen.values(), strict=True):
        own = [
            each if each in edition.rules else counterpart(each, edition, building.compared) or each for each in wanted
        ]
        results += _results(building, catalog, name, own, system)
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
    if any(result.faults for result in results) and sharing_of(building, edition, catalog).is_mixed:
        for result in results:
            result.faults = [among_standards(fault, edition, result.inputs) for fault in result.faults]
    if files := catalog.signoff_files(edition.id):
        signatures = read_signatures(files)
        for result in results:
            if not result.faults:
                show_signoff(result, signatures)
    return results
