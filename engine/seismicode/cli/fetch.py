"""The command fetch."""

from __future__ import annotations

from argparse import ArgumentParser, Namespace
from dataclasses import dataclass, field
from pathlib import Path

from ..comparing.evaluating import name_list
from ..editions.catalog import Catalog
from ..editions.model import Edition
from ..files.extras import require_extra
from ..files.faults import Fault, InputError, Place
from ..files.output import replacing
from ..files.text import read_bytes
from ..readers.building.file import Building, read_building
from ..readers.building.lookup import URL_VARIABLE, Lookup, can_look_up, lookup_for, service_url
from ..readers.building.replies import fetched_path
from ..readers.hazard.usgs import USGS, Reply, parse_reply
from ..readers.hazard.usgs_client import BASE_URL, Unavailable, Unreachable, check_base_url, fetch_reply
from ..writers.grids import plain
from . import options
from .inventories import READING, add_reading

MOST_SECONDS = 600
RATE, MOST_RATE = 2, 10  # requests a second
TABLE_SUFFIXES = (".csv", ".tsv", ".xlsx", ".xlsm", ".parquet")


def add_base_url(parser: ArgumentParser) -> None:
    parser.add_argument("--base-url", metavar="URL", help=f"of USGS (default: {URL_VARIABLE}, or else {BASE_URL})")


def add_fetch(parser: ArgumentParser) -> None:
    parser.add_argument(
        "file", metavar="FILE", help="a building file, or a table as for batch, with latitude and longitude"
    )
    options.add_editions(parser)
    parser.add_argument("--refresh", action="store_true", help="ask again, even where a reply for this site is saved")
    add_base_url(parser)
    parser.add_argument("--timeout", type=float, default=30, metavar="SECONDS", help="for each try (default: 30)")
    options.add_data(parser)
    table = parser.add_argument_group("for a table of buildings")
    table.add_argument("-o", "--output", metavar="OUT", help="the table with the values: .csv, .tsv, .xlsx or .parquet")
    table.add_argument("--rate", type=float, metavar="N", help=f"requests a second, at most (default: {RATE})")
    add_reading(table)


def fetch(args: Namespace) -> int:
    base = service_url(args.base_url)
    check_base_url(base)
    if not 0 < args.timeout <= MOST_SECONDS:
        raise InputError(f"--timeout must be above 0 and at most {MOST_SECONDS} seconds.")
    suffix = Path(args.file).suffix.lower()
    if suffix in TABLE_SUFFIXES or (args.output and suffix not in (".yaml", ".yml", ".json")):
        return _fetch_table(args, base)
    if unused := [name for name in ("output", "rate", *READING) if vars(args)[name] is not None]:
        raise InputError(f"--{unused[0]} is for a table of buildings. For a building file, leave it out.")
    return _fetch_building(args, base)


def _fetch_table(args: Namespace, base: str) -> int:
    if not args.output:
        raise InputError("The table is written out again with the values. Name that file, as in -o hazard.csv.")
    rate = RATE if args.rate is None else args.rate
    if not 0.01 <= rate <= MOST_RATE:
        raise InputError(f"--rate must be from 0.01 to {MOST_RATE} requests a second.")
    require_extra("batch", "Reading a table of buildings", "pandas")
    from .fetch_inventory import fetch_inventory

    return fetch_inventory(args, base, rate)


def _fetch_building(args: Namespace, base: str) -> int:
    catalog = Catalog(args.data)
    building = read_building(args.file, catalog)
    if building.faults:
        raise InputError(building.faults)
    own = [*building.compare, *filter(None, [building.edition])]
    editions = [catalog.load(name) for name in name_list(args.editions) or own or catalog.defaults()]
    building.compared = editions
    faults: dict[str, list[Fault]] = {edition.id: [] for edition in editions}
    fetcher = _Fetcher(building, catalog, base, args.timeout, args.refresh)
    for edition in editions:
        try:
            print(plain(f"{edition.id}: {fetcher.fetch(edition)}"), flush=True)
        except InputError as error:
            faults[edition.id] = error.faults
    if any(faults.values()):
        options.complain_of(faults)
        return options.NO_ANSWER
    return options.DONE


@dataclass
class _Fetcher:
    building: Building
    catalog: Catalog
    base: str
    timeout: float
    refresh: bool
    handled: set[Path] = field(default_factory=set)  # the files of this run; the editions of a family share one
    retry: bool = True  # until the host has been found not to answer at all

    def fetch(self, edition: Edition) -> str:
        """Says what was done."""
        building = self.building
        if not can_look_up(edition):
            raise InputError("This edition takes no values from USGS. Choose another with --editions.")
        direction = next(iter(building.directions), None)
        if any(USGS in layer.values for layer in building.layers_for(edition, direction)):
            return f'not fetched, since the building file sets "{USGS}" for it.'
        lookup, path = lookup_for(building, edition, self.catalog), fetched_path(building, edition)
        assert path
        if (path in self.handled or not self.refresh) and _is_saved(path, lookup):
            self.handled.add(path)
            return f"kept {path}, which is for this site."
        if path in self.handled:
            raise InputError(f'Its site differs from that of {path.name}. Give it a reply with "usgs:".')
        content, reply = self._ask(lookup.urls(self.base), path)
        lookup.check(reply)
        with replacing(path, building.files) as temporary:
            temporary.write_bytes(content)
        self.handled.add(path)
        return f"saved {path} ({', '.join(f'{key} {value}' for key, value in lookup.parameters.items())})."

    def _ask(self, urls: list[str], path: Path) -> tuple[bytes, Reply]:
        try:
            return fetch_reply(urls, self.timeout, self.retry)
        except Unavailable as error:
            if isinstance(error, Unreachable):
                self.retry = False
            by_hand = Fault(Place(), f"Or save the reply as {path} from a browser: {' or '.join(urls)}")
            raise InputError([*error.faults, by_hand]) from None


def _is_saved(path: Path, lookup: Lookup) -> bool:
    try:
        lookup.check(parse_reply(read_bytes(path), Place()))
    except InputError:
        return False
    return True
