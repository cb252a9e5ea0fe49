"""From a portfolio's headings to a plan: which columns are read, and which are written."""

from __future__ import annotations

from collections.abc import Iterable

import pandas as pd

from ..comparing.comparison import merged_names
from ..comparing.evaluating import Names, name_list, output_units
from ..editions.catalog import Catalog, DataPaths
from ..editions.model import Edition, Rule
from ..editions.roles import is_common, standards_of
from ..editions.signoff import read_signatures
from ..files.faults import NOWHERE, Fault, InputError, Place
from ..files.phrases import quoted, suggest
from ..readers.building.standards import other_standard, written_for
from ..readers.sheets.layout import split_heading
from .applied import Applied
from .cells import Cells
from .columns import basis_of
from .headings import Headings
from .inventory import Inventory
from .outputs import heading_of, lacking_inputs, spared_names, usual_names
from .remedies import PORTFOLIO_WORDING
from .suggestions import suggestion
from .supplied import Supplied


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
        self.only, self.system = name_list(only), output_units(units, self.editions)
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
        self.spared = [spared_names(edition) if not request.only else () for edition in self.editions]
        self.explained: list[dict[str, dict[str, str]]] = [{} for _ in self.editions]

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
        edition = self.editions[position]
        rivals = [
            other for other in self.editions if rule.name in other.rules and not self._alike(edition, other, rule)
        ]
        rules = self.outputs.setdefault(heading_of(rule, self.request.system, edition.id if rivals else ""), {})
        for other in rules.values():
            if (other.domain.kind, other.section == "checks") != (rule.domain.kind, rule.section == "checks"):
                raise InputError(f"{rule.name} is not the same kind of value in all these editions. Run them apart.")
        rules[position] = rule

    def _alike(self, edition: Edition, other: Edition, rule: Rule) -> bool:
        """Whether a name means the same in two editions, which may be of different standards."""
        standards = standards_of(self.editions)
        same_role = any(name == rule.name == other.roles.get(role) for role, name in edition.roles.items())
        return standards[edition.id] == standards[other.id] or is_common(rule.name) or same_role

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


def _in_order(editions: list[Edition], names: set[str]) -> list[str]:
    """`names` in reading order, checks last. One that only a later edition has follows its neighbor there."""
    checks = {name for edition in editions for name, rule in edition.rules.items() if rule.section == "checks"}
    ordered = merged_names([[name for name in edition.rules if name in names] for edition in editions])
    return sorted(ordered, key=checks.__contains__)
