"""What the steps that turn a table into a list's entries have in common."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field, replace
from functools import cached_property, lru_cache
from pathlib import PurePath
from typing import Any

from ...editions.model import Edition, Listing, Rule
from ...evaluator.notices import Notice
from ...files.documents import Mapping
from ...files.faults import Place, Unreadable
from ...files.phrases import listed, quoted
from ...files.remedies import Action, Remedy
from ...language.domains import Domain, read_value

MOST_ENTRIES = 1_000

# Keys of a record that is not yet an entry. Its other keys are those of the list's values.
NAME = "name"
RISE = "(rise)"  # how far the entry is above the one below
FROM_DATUM = "(from datum)"  # how far it is above the base
EITHER = "(either)"  # one of those two, under a heading that does not say which
HEIGHTS = (FROM_DATUM, RISE, EITHER)

MARKS = {"point": ".", "comma": ","}


def squashed(text: object) -> str:
    """A heading or a name without its letter case, spaces and punctuation."""
    return re.sub(r"[\W_]+", "", unicodedata.normalize("NFKC", str(text)).casefold())


@lru_cache(maxsize=8192)
def _number(text: str, unit: str, si: str, system: str | None) -> float | None:
    try:
        return float(read_value(text, Domain(unit=unit, si=si), system))
    except Unreadable:
        return None


@dataclass
class Reading:
    """One table, being read for one list. `datum` is where the list's order_by counts from.

    `typed` has the values that the building gives itself, and `values` any single ones that the table gives.
    """

    edition: Edition
    listing: Listing
    place: Place
    options: dict[str, Any] = field(default_factory=dict)
    units: str | None = None
    direction: str | None = None
    datum: float = 0.0
    typed: set[str] = field(default_factory=set)
    values: dict[str, float] = field(default_factory=dict)
    notes: list[Notice] = field(default_factory=list)
    is_table: bool = True  # or else entries that are typed, which have keys for columns and take no options
    is_for_another: Callable[[str], bool] = lambda heading: False  # of the standards that the table serves

    @property
    def settings(self) -> dict[str, Any]:
        found: dict[str, Any] = self.edition.settings.get("stories", Mapping()).get(self.listing.name, {})
        return found

    @property
    def position(self) -> str:
        """The key of the value that orders the entries; or ""."""
        return self.edition.rules[self.listing.order_by].key if self.listing.order_by else ""

    @property
    def has_base(self) -> bool:
        """Whether the entries stand one above another, on a base."""
        return "base" in self.settings and bool(self.position)

    @property
    def decimal_mark(self) -> str:
        return MARKS.get(self.options.get("decimal", ""), "")

    @cached_property
    def fields(self) -> dict[str, Rule]:
        return self.edition.fields_of(self.listing.name)

    @property
    def keys(self) -> tuple[str, ...]:
        """Those that a record may have, besides its name."""
        return *self.fields, *HEIGHTS

    def domain(self, key: str) -> Domain:
        if key == NAME:
            return Domain("text")
        rule = self.fields[self.position if key.startswith("(") else key]
        others = tuple(self.edition.rules[name].domain.unit for name in rule.other_units)
        return replace(rule.domain, other_units=others) if others else rule.domain

    def number(self, record: Mapping, key: str) -> float | None:
        """None where there is no number. Why not is said when the entry is bound."""
        if key not in record or self.domain(key).kind != "number":
            return None
        return _number(record[key], self.domain(key).unit, self.domain(key).si, self.units)

    def is_named(self, record: Mapping, *settings: str) -> bool:
        """Whether the record's name is one of those that the settings list."""
        return squashed(record.get(NAME, "")) in self._words(*settings)

    def _words(self, *settings: str) -> set[str]:
        return {squashed(word) for setting in settings for word in self.settings.get(setting, ())}

    def has_word(self, name: str, *settings: str) -> bool:
        """Whether a word of the name is one of those that the settings list."""
        return not self._words(*settings).isdisjoint(re.findall(r"[^\W\d_]+", name.casefold()))

    def names_entry(self, name: str) -> bool:
        """Whether a label reads like the name of an entry, such as 3, L3, Story 3 or Roof."""
        is_numbered = re.fullmatch(r"[^\W\d]{0,7}\W{0,2}\d{1,3}(?:st|nd|rd|th)?(?: floor)?", name, re.IGNORECASE)
        is_known = self.has_word(name, "top") or squashed(name) in self._words("base", "ground")
        return bool(is_numbered or is_known) and name not in self.edition.rules

    def is_subject(self, label: str) -> bool:
        """Whether a label outside the table names an entry, or one of the building's values."""
        return self.names_entry(label) or re.split(r"\s*[=:(\[]", label)[0] in self.edition.rules

    def note(self, text: str) -> None:
        self.report([Notice("info", text)])

    def warn(self, text: str, *remedies: Remedy) -> None:
        self.report([Notice("warning", text, remedies=remedies)])

    def report(self, notices: Iterable[Notice]) -> None:
        source = (self.is_table and PurePath(self.place.file).name) or self.listing.name
        for notice in notices:
            self.notes.append(Notice(notice.level, f"{source}: {notice.statement}", remedies=notice.remedies))

    def heading(self, *names: str) -> str:
        """How to say what some heights are, as the end of a sentence."""
        if self.is_table:
            return f"head their column {listed(map(quoted, names), 'or')}"
        return f"give them the key {listed((quoted(name.replace(' ', '_')) for name in names), 'or')}"

    def option(self, key: str, example: str) -> Remedy:
        if not self.is_table:
            return Remedy(Action.FOLLOW_HINT, detail=f"Or give each {self.listing.item} its {self.position}.")
        return Remedy(Action.SET_OPTION, self.listing.name, option=key, detail=example)
