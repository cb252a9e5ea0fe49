"""What the headings of a portfolio mean: which columns are inputs, for which editions, and in what units."""

from __future__ import annotations

import difflib
import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from ..editions.catalog import Catalog
from ..editions.model import Edition, Rule
from ..files.faults import NOWHERE, Fault, InputError, Place, Unreadable
from ..files.phrases import listed, quoted, suggest
from ..files.remedies import Action, Remedy, with_remedies
from ..language.domains import Domain
from ..language.quantities import conversion, heading_in
from ..language.units import parse_unit
from ..readers.building.keys import names_by_word
from ..readers.sheets.columns import NEAR
from ..readers.sheets.layout import split_heading
from ..readers.sheets.reading import squashed
from ..readers.sheets.stated_units import is_unit
from ..readers.sheets.xlsx import MOST_COLUMNS
from .remedies import PORTFOLIO_WORDING

_GIVEN = re.compile(r"\s*given\s*:\s*", re.IGNORECASE)
_EDITION = re.compile(r"\s*@\s*([^\[({]*)")


class Column(NamedTuple):
    """An input column. It is for one family, one edition or all."""

    position: int
    heading: str
    name: str
    unit: str
    family: str | None = None
    edition: str | None = None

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
                and can_be_given(edition.rules[column.name])
                and column.family in (None, edition.family)
                and column.edition in ids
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


def can_be_given(rule: Rule) -> bool:
    return not rule.per and rule.section != "checks"


class Headings:
    """Reads headings for a choice of editions. The columns named in `ignore` are passed through unread."""

    def __init__(self, editions: list[Edition], catalog: Catalog, ignore: Iterable[str] = ()) -> None:
        self.editions, self.catalog, self.ignore = editions, catalog, tuple(ignore)
        self.rules = {name: rule for edition in editions for name, rule in edition.rules.items()}
        self.givable = {name: rule for name, rule in self.rules.items() if can_be_given(rule)}
        self.usual = [name for name, rule in self.givable.items() if rule.section == "inputs" or rule.usually_given]
        hints: dict[str, str] = {}
        for edition in editions:
            hints |= names_by_word(edition, "aliases") | names_by_word(edition, "hints")
            hints |= {squashed(word): name for word, name in setting(edition, "hints").items()}
        self.hints = {word: name for word, name in hints.items() if name in self.usual}
        self._spellings: dict[str, list[str]] = {}
        for name in self.givable:
            self._spellings.setdefault(squashed(name), []).append(name)

    def meant(self, word: str) -> str | None:
        """The one value that `word` names, in any letter case and with any spaces."""
        if word in self.rules:
            return word if word in self.givable else None
        names = self._spellings.get(squashed(word), [])
        return names[0] if len(names) == 1 else None

    def known(self, heading: str) -> bool:
        """Whether a heading, without its unit, is read."""
        name = self.meant(_GIVEN.sub("", heading, count=1).partition("@")[0].strip())
        return name is not None and (name in self.usual or bool(_GIVEN.match(heading)))

    def names_value(self, label: str) -> bool:
        """Whether a label outside the table, such as "Ss =" or "Site class", names an input."""
        return self.known(split_heading(label.rstrip("=: "), self.known).name)

    def domain_of(self, heading: str) -> Domain | None:
        """That of the value which a column gives; None if it is the user's own, or has a fault."""
        try:
            found = None if heading in self.ignore else self._column(0, heading, [])
        except Unreadable:
            return None
        return self.givable[found[0].name].domain if found else None

    def read(self, headings: list[str], place: Place = NOWHERE) -> Columns:
        if len(headings) > MOST_COLUMNS:
            raise InputError(f"The table is over the limit of {MOST_COLUMNS:,} columns. Remove some.", place)
        columns = Columns(compared=[edition.id for edition in self.editions])
        faults = [
            f"There is no column {quoted(name)} to ignore.{suggest(name, headings)}"
            for name in self.ignore
            if name not in headings
        ]
        found: list[tuple[Column, bool]] = []
        for position, heading in enumerate(headings):
            own = "" if heading in self.ignore else squashed(heading)
            if own == "id" and columns.id is None:
                columns.id = position
            elif own == "units" and columns.units is None:
                columns.units = position
            elif own:
                try:
                    if column := self._column(position, heading, columns.warnings):
                        found.append(column)
                except Unreadable as error:
                    faults.append(f"The column {quoted(heading)} cannot be used: {error}")
        faults += self._take(found, columns)
        if not faults and not columns.inputs:
            faults.append(" ".join([self.none_known(), *columns.warnings]))
        if faults:
            raise InputError(Fault(place, text) for text in faults)
        if all(column.unit or not self.givable[column.name].domain.needs_unit for column in columns.inputs):
            columns.units = None  # it has nothing to say, and may well count dwellings
        columns.warnings += self._shared(columns)
        return columns

    def none_known(self) -> str:
        usual = [name for name in self.usual if self.rules[name].essential] or self.usual[:6]
        return f"No column is named for an input. Give one building a row, under headings such as {listed(usual)}."

    def _column(self, position: int, heading: str, warnings: list[str]) -> tuple[Column, bool] | None:
        """The column, and whether its name is spelled exactly; None if it is the user's own."""
        explicit, at = _GIVEN.match(heading), _EDITION.search(heading)
        rest = _EDITION.sub(" ", heading[explicit.end() if explicit else 0 :], count=1)
        _, word, unit = split_heading(rest, lambda word: self.meant(word) is not None)
        name = self.meant(word)
        if explicit and name is None:
            if any(word in self.catalog.load(id).rules for id in self._siblings()) and word not in self.rules:
                return None
            raise Unreadable(f"{word} is not a single value that can be given.{suggest(word, self.givable)}")
        if name is None or not (explicit or name in self.usual):
            if advice := self._advice(word, name):
                warnings.append(f"The column {quoted(heading)} is not read. {advice}")
            return None
        domain = self.givable[name].domain
        fits = self._fits(name, word, unit, heading)
        if not fits or (len(word) == 1 and word != name and not unit and not explicit):
            example = heading_in(name, domain.unit)
            warnings.append(f'The column {quoted(heading)} is not read. If it holds {name}, name it "{example}".')
            return None
        family = self.catalog.find_family(at[1].strip()) if at else None
        edition = self.catalog.find(at[1].strip()) if at and not family else None
        if at and not (family or edition):
            raise Unreadable(
                f"there is no edition {quoted(at[1].strip())}. Write it as in {name}@{self.editions[0].id}."
            )
        return Column(position, heading, name, unit, family, edition), word == name

    def _siblings(self) -> list[str]:
        return [id for edition in self.editions for id in self.catalog.siblings(edition.id)]

    def _fits(self, name: str, word: str, unit: str, heading: str) -> bool:
        """Whether the unit suits the value. Where the name is exact and the value a number, it must."""
        domain = self.givable[name].domain
        if not unit or domain.kind != "number":
            return not unit
        try:
            conversion(parse_unit(unit), domain.unit)
        except Unreadable as error:
            if word != name and (len(word) == 1 or not is_unit(unit)):
                return False
            raise Unreadable(f"{error} If it does not hold {name}, rename it, or name it with --ignore.") from None
        return True

    def _advice(self, word: str, name: str | None) -> str:
        """What to say of a column that is passed through, but may have been meant as an input."""
        if name is not None:
            return f'If it should replace the computed {name}, name it "given:{name}".' if word == name else ""
        if guess := self._likely_name(word):
            return f"Did you mean {guess} ({self.rules[guess].title})?"
        is_listed = word in self.rules and self.rules[word].section != "checks"
        if is_listed or any(word in edition.lists for edition in self.editions):
            return "A portfolio holds single values only; for lists, use a building file."
        return ""

    def _likely_name(self, word: str) -> str | None:
        key = squashed(word)
        spelled = {squashed(name): name for name in self.usual}
        titles = {squashed(self.rules[name].title): name for name in self.usual}
        near = difflib.get_close_matches(key[:60], [other for other in spelled if len(other) > 2], 1, NEAR)
        if guess := self.hints.get(key) or titles.get(key) or spelled.get(near[0] if near else key.replace("l", "1")):
            return guess
        first = re.split(r"[\W_]+", word)[0]
        return first if first in self.usual and first != first.lower() and len(first) > 1 else None

    def _take(self, found: list[tuple[Column, bool]], columns: Columns) -> list[str]:
        """Makes inputs of the columns that were found, and gives the faults. An exact name beats a loose one."""
        rivals: dict[tuple[str | None, ...], list[tuple[Column, bool]]] = {}
        for column, exact in found:
            rivals.setdefault((column.name, column.family, column.edition), []).append((column, exact))
        faults = []
        for group in rivals.values():
            first, *others = [column for column, exact in group if exact] or [column for column, _ in group]
            if others:
                both = listed(quoted(column.heading) for column in (first, *others))
                faults.append(f"The columns {both} give the same value, {first.name}. Keep one.")
            for column, exact in group:
                if not exact:
                    how = f"is read as {first.name}" if column is first else f"is not read, since {first.name} is there"
                    columns.warnings.append(f"The column {quoted(column.heading)} {how}.")
            columns.inputs.append(first)
        columns.inputs.sort()
        return faults

    def _shared(self, columns: Columns) -> list[str]:
        """Warnings where one column is all that there is for editions that each need their own."""
        if len(self.editions) == 1:
            return []
        served: dict[str, dict[str, str]] = {}  # by value, the basis of each such edition
        for edition in self.editions:
            for name, (column, *_) in columns.common(edition).items():
                if column.is_shared:
                    served.setdefault(name, {})[edition.id] = basis_of(edition, name)
        groups: dict[tuple[str, ...], list[str]] = {}
        for name, bases in served.items():
            if len(set(bases.values())) > 1:
                groups.setdefault(tuple(bases), []).append(name)
        warnings = []
        for ids, names in groups.items():
            subject = f"The same {listed(names)} {'serve' if len(names) > 1 else 'serves'}"
            text = f"{subject} {listed(ids)}. {self.rules[names[0]].per_edition}"
            remedy = Remedy(Action.GIVE_EACH_EDITION, names[0], ids[-1])
            warnings.append(with_remedies(text, [remedy], PORTFOLIO_WORDING))
        return warnings
