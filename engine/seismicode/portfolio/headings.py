"""What the headings of a portfolio mean: which columns are inputs, for which editions, and in what units."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from contextlib import contextmanager

from ..editions.catalog import Catalog
from ..editions.model import Edition
from ..files.faults import NOWHERE, Fault, InputError, Place, Unreadable
from ..files.phrases import listed, quoted, suggest
from ..files.remedies import Action, Remedy, with_remedies
from ..language.domains import Domain
from ..language.quantities import conversion, heading_in
from ..language.units import parse_unit
from ..readers.building.keys import names_by_word
from ..readers.building.sharing import Sharing
from ..readers.sheets.layout import split_heading
from ..readers.sheets.reading import squashed
from ..readers.sheets.stated_units import fits, is_unit, same_unit
from ..readers.sheets.xlsx import MOST_COLUMNS
from .columns import Column, Columns, basis_of, setting
from .hints import Hints
from .inventory import Inventory, position_of
from .remedies import PORTFOLIO_WORDING

_GIVEN = re.compile(r"\s*given\s*:\s*", re.IGNORECASE)
_EDITION = re.compile(r"\s*@\s*([^\[({]*)")


def _bare(heading: str) -> str:
    """The name in a heading of ours."""
    return re.split(r"[@\[({]", _GIVEN.sub("", heading, count=1))[0].strip()


@contextmanager
def _told(subject: str, faults: list[str]) -> Iterator[str]:
    try:
        yield subject
    except Unreadable as error:
        faults.append(f"{subject} cannot be used: {error}")


class Headings:
    """Reads headings for a choice of editions. The columns named in `ignore` are passed through unread."""

    def __init__(self, editions: list[Edition], catalog: Catalog, ignore: Iterable[str], inventory: Inventory) -> None:
        self.editions, self.catalog, self.ignore, self.inventory = editions, catalog, tuple(ignore), inventory
        self.rules = {name: rule for edition in editions for name, rule in edition.rules.items()}
        self.givable = {name: rule for name, rule in self.rules.items() if rule.is_single_value}
        self.usual = [name for name, rule in self.givable.items() if rule.section == "inputs" or rule.usually_given]
        hints: dict[str, str] = {}
        for edition in editions:
            hints |= names_by_word(edition, "aliases") | names_by_word(edition, "hints")
            hints |= {squashed(word): name for word, name in setting(edition, "hints").items()}
        self.hints = Hints([self.rules[name] for name in self.usual], hints)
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
        is_input = name is not None and (name in self.usual or bool(_GIVEN.match(heading)))
        return is_input or self.inventory.is_mapped(heading)

    def names_value(self, label: str) -> bool:
        """Whether a label outside the table, such as "Ss =" or "Site class", names an input."""
        return self.known(split_heading(label.rstrip("=: "), self.known).name)

    def domains(self, headings: list[str]) -> dict[int, Domain]:
        """By position, what the cells of each input column hold. Faults are left for `read` to tell."""
        found, _ = self._find(headings, Columns())
        translated = {self.meant(_bare(ours)) for ours, _ in self.inventory.labels}
        return {
            column.position: Domain("text") if column.name in translated else self.givable[column.name].domain
            for column, _ in sorted(found, key=lambda pair: pair[0].position)
            if column.position >= 0
        }

    def read(self, headings: list[str], place: Place = NOWHERE) -> Columns:
        if len(headings) > MOST_COLUMNS:
            raise InputError(f"The table is over the limit of {MOST_COLUMNS:,} columns. Remove some.", place)
        columns = Columns(compared=[edition.id for edition in self.editions])
        found, faults = self._find(headings, columns)
        if faults := faults + self._take(found, columns) + self._separate(columns):
            raise InputError(Fault(place, text) for text in faults)
        own = [column for column in columns.inputs if column.position >= 0]
        if all(column.unit or not self.givable[column.name].domain.needs_unit for column in own):
            columns.units = None  # it has nothing to say, and may well count dwellings
        columns.warnings += self._shared(columns)
        return columns

    def _find(self, headings: list[str], columns: Columns) -> tuple[list[tuple[Column, bool]], list[str]]:
        """The input columns, each with whether its name is exact; and the faults. The rest goes into `columns`."""
        faults = [
            f"There is no column {quoted(name)} to ignore.{suggest(name, headings)}"
            for name in self.ignore
            if name not in headings
        ]
        found: list[tuple[Column, bool]] = []
        for index, (ours, value) in enumerate(self.inventory.values):
            with _told(f"--set {quoted(f'{ours}={value}')}", faults) as option:
                found += self._assigned(~index, f"--set {ours}", ours, option, columns)
        taken = set()
        for ours, theirs in self.inventory.columns:
            with _told(f"--column {quoted(f'{ours}={theirs}')}", faults) as option:
                position = position_of(theirs, headings)
                if headings[position] in self.ignore:
                    raise Unreadable("--ignore names that column too. Keep one.")
                if squashed(ours) in ("id", "units"):
                    setattr(columns, squashed(ours), position)
                else:
                    found += self._assigned(position, headings[position], ours, option, columns)
                    taken.add(position)
        for position, heading in enumerate(headings):
            own = "" if heading in self.ignore else squashed(heading)
            if own == "id" and columns.id is None:
                columns.id = position
            elif own == "units" and columns.units is None:
                columns.units = position
            elif own and position not in (*taken, columns.id, columns.units):
                with _told(f"The column {quoted(heading)}", faults):
                    if column := self._column(position, heading, columns.warnings):
                        found.append(column)
        return found, faults

    def named_by(self, ours: str) -> Column | None:
        """What an option's heading stands for; None if only other editions of the standard have it."""
        warnings: list[str] = []
        found = self._column(0, f"given:{_GIVEN.sub('', ours, count=1)}", warnings)
        if warnings:
            raise Unreadable(f"{quoted(ours)} has a unit that does not suit {self.meant(_bare(ours))}. Correct it.")
        return found[0] if found else None

    def _assigned(
        self, position: int, heading: str, ours: str, option: str, columns: Columns
    ) -> list[tuple[Column, bool]]:
        """The column that an option makes, if any. The user's own heading may have the unit."""
        if (column := self.named_by(ours)) is None:
            columns.warnings.append(f"{option} is not used, since none of these editions has that value.")
            return []
        unit = split_heading(heading, lambda name: name != heading).unit if position >= 0 else ""
        if is_unit(unit) and self.givable[column.name].domain.kind == "number":
            if column.unit and not same_unit(unit, column.unit) and self.fits(column.name, unit):
                raise Unreadable(f"the column {quoted(heading)} is in {unit}, not {column.unit}. Make them agree.")
            if not column.unit and heading.rstrip()[-1] in ")]}":
                self._fits(column.name, column.name, unit)
                column = column._replace(unit=unit)
        return [(column._replace(position=position, heading=heading, option=option), True)]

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
        fits = self._fits(name, word, unit)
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

    def fits(self, name: str, unit: str) -> bool:
        return not unit or (self.givable[name].domain.kind == "number" and fits(unit, self.givable[name].domain.unit))

    def _fits(self, name: str, word: str, unit: str) -> bool:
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
        if guess := self.hints.likely_name(word):
            return f"Did you mean {guess} ({self.rules[guess].title})?"
        is_listed = word in self.rules and self.rules[word].section != "checks"
        if is_listed or any(word in edition.lists for edition in self.editions):
            return "A portfolio holds single values only; for lists, use a building file."
        return ""

    def _take(self, found: list[tuple[Column, bool]], columns: Columns) -> list[str]:
        """Makes inputs of the columns that were found, and gives the faults. An exact name beats a loose one."""
        rivals: dict[tuple[str | None, ...], list[tuple[Column, bool]]] = {}
        for column, exact in found:
            rivals.setdefault((column.name, column.family, column.edition), []).append((column, exact))
        faults = []
        for group in rivals.values():
            first, *others = [column for column, exact in group if exact] or [column for column, _ in group]
            if len(group) > 1 and any(column.option for column, _ in group):
                both = listed(column.option or f"the column {quoted(column.heading)}" for column, _ in group)
                faults.append(f"{both} give the same value, {first.name}. Keep one; --ignore sets a column aside.")
            elif others:
                both = listed(quoted(column.heading) for column in (first, *others))
                faults.append(f"The columns {both} give the same value, {first.name}. Keep one.")
            for column, exact in group:
                if not exact:
                    how = f"is read as {first.name}" if column is first else f"is not read, since {first.name} is there"
                    columns.warnings.append(f"The column {quoted(column.heading)} {how}.")
            columns.inputs.append(first)
        columns.inputs.sort(key=lambda column: column.position)
        return faults

    def _separate(self, columns: Columns) -> list[str]:
        """A column for all editions serves one standard alone, unless its name means the same in all of them."""
        layers = {edition.id: columns.layers(edition) for edition in self.editions}
        own = {id: {name for name, (first, *_) in found.items() if not first.is_shared} for id, found in layers.items()}
        sharing = Sharing(self.editions, {column.name: None for column in columns.inputs if column.is_shared}, own)
        faults = []
        for index, column in enumerate(columns.inputs):
            if sharing.is_mixed and column.is_shared and not sharing.common(column.name):
                owners = sharing.owners(column.name)
                columns.inputs[index] = column._replace(
                    serves=tuple(id for id, standard in sharing.standards.items() if standard in owners)
                )
                if len(owners) > 1:
                    text = f"{column.name} does not mean the same in {listed(sorted(owners))}."
                    faults.append(
                        with_remedies(text, [Remedy(Action.SEPARATE_STANDARDS, column.name)], PORTFOLIO_WORDING)
                    )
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
