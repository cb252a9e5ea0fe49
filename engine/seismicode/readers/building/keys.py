"""Which of an edition's keys a written one means, and what to say of one that means none."""

from __future__ import annotations

import re
from collections import abc
from functools import cached_property, lru_cache
from typing import TYPE_CHECKING, Any

from ...editions.model import FILE_KEYS, Edition, Listing, Rule
from ...files.documents import Mapping
from ...files.faults import NOWHERE
from ...files.phrases import bracketed, listed, quoted, suggest
from ...language.matching import words_of
from ..hazard.usgs import USGS
from ..sheets.reading import NAME, Reading, squashed
from .file import TITLE_BLOCK

if TYPE_CHECKING:
    from ..sheets.columns import Columns

MOST_SUGGESTED = 3
MOST_WORDS = 5  # of a value that may name a subject; a longer one is prose

_FOR_DIRECTION = re.compile(r"(.+?)[\s_-]*[XYxy]|[XYxy][\s_-]+(.+)")


def top_level_keys(edition: Edition) -> dict[str, Rule | Listing]:
    """What a building file may give, outside its lists."""
    values = {name: rule for name, rule in edition.rules.items() if rule.is_single_value}
    return {**values, **{name: listing for name, listing in edition.lists.items() if not listing.rows_of}}


def names_by_word(edition: Edition, setting: str) -> dict[str, str]:
    """The `aliases` or the `hints` of the setting keys: each word, squashed, with the name that it leads to."""
    found = edition.settings.get("keys", Mapping()).get(setting, {})
    return {squashed(word): name for name, words in found.items() for word in words}


def advice_on(edition: Edition, text: object) -> str:
    """What the edition says of a subject, such as one that is out of scope, that a key or a label names; or ""."""
    words = words_of(text) if isinstance(text, str) else ()
    if len(words) <= MOST_WORDS:
        for subject in edition.settings.get("keys", Mapping()).get("advice", {}).values():
            if any(f" {' '.join(words_of(phrase))} " in f" {' '.join(words)} " for phrase in subject["words"]):
                return " ".join(subject["text"].split())
    return ""


@lru_cache(maxsize=4096)
def _words(text: str) -> frozenset[str]:
    return frozenset(words_of(text))


def _holds_words(title: str, key: str) -> bool:
    return len(key) > 2 and bool(_words(key)) and _words(key) <= _words(title)


class Keys:
    """The keys of a file's top level, or of the entries of one list."""

    def __init__(self, edition: Edition, listing: str = "") -> None:
        self.edition, self.listing = edition, listing
        self.declared: abc.Mapping[str, Rule | Listing] = (
            edition.fields_of(listing) if listing else top_level_keys(edition)
        )

    @cached_property
    def columns(self) -> Columns:
        """An entry takes the keys that a table of the list takes as headings."""
        from ..sheets.columns import Columns  # slow to import, and a file with exact keys does without it

        return Columns(Reading(self.edition, self.edition.lists[self.listing], NOWHERE))

    @cached_property
    def _shown(self) -> dict[str, Rule | Listing]:
        return {key: own for key, own in self.declared.items() if not isinstance(own, Rule) or own.show != "hidden"}

    @cached_property
    def _usual(self) -> dict[str, Rule | Listing]:
        """Those that people give, rather than have computed."""
        return {
            key: own
            for key, own in self._shown.items()
            if not isinstance(own, Rule) or own.section == "inputs" or own.usually_given
        }

    @cached_property
    def _hints(self) -> dict[str, str]:
        hints = {} if self.listing else names_by_word(self.edition, "hints")
        return {word: name for word, name in hints.items() if name in self.declared}

    @cached_property
    def _spellings(self) -> dict[str, list[str]]:
        """By squashed word, the keys that it could be. A single letter in another case is another symbol."""
        found: dict[str, list[str]] = {}
        for key in self.declared:
            if len(key) > 1:
                found.setdefault(squashed(key), []).append(key)
        found = {word: keys for word, keys in found.items() if keys[0] in self._shown or len(keys) > 1}
        if self.listing:
            return found
        titles = {squashed(own.title): key for key, own in self._usual.items()}
        others = titles | names_by_word(self.edition, "aliases")
        return {word: [name] for word, name in others.items() if name in self.declared} | found

    def meant(self, key: str, raw: Any = None) -> str | None:
        """The declared key; for an entry also NAME, or one of the HEIGHTS. None if it means none, or several.

        A word may be both a value's key and a list's alias. It means the list if `raw` is one of entries.
        """
        if not self.listing and isinstance(raw, list | tuple) and any(isinstance(row, abc.Mapping) for row in raw):
            alias = names_by_word(self.edition, "aliases").get(squashed(key), "")
            if alias in self.edition.lists and key not in self.edition.lists:
                return alias
        if key in self.declared or (self.listing and key == NAME):
            return key
        if not self.listing and (key in self.edition.rules or squashed(key) in self._hints):
            return None
        if spelled := self._spellings.get(squashed(key)):
            if isinstance(self.declared[spelled[0]], Rule) and self._holds_keys(raw):  # as in "brace:" over its keys
                return None
            return spelled[0] if len(spelled) == 1 else None
        return self.columns.key_of(key) if self.listing else None

    def _holds_keys(self, raw: Any) -> bool:
        """A direction may be called x, so a single letter does not count."""
        return isinstance(raw, abc.Mapping) and any(len(str(inner)) > 1 and self.meant(str(inner)) for inner in raw)

    def is_understood(self, key: str, raw: Any) -> bool:
        """Whether a line says only what the edition does in any case."""
        setting = self.edition.settings.get("keys", Mapping()).get("understood")
        if self.listing or not setting or not isinstance(raw, str):
            return False
        return squashed(key) in map(squashed, setting["keys"]) and squashed(raw) in map(squashed, setting["values"])

    def is_group(self, key: str, raw: Any) -> bool:
        """Whether an unknown key only gathers others under it."""
        has_keys = isinstance(raw, abc.Mapping) and any(self.meant(str(inner)) for inner in raw)
        return has_keys and not advice_on(self.edition, key)

    def explain(self, key: str, raw: Any) -> str:
        """The fault of a key that means none. Its meaning is sought before its spelling."""
        rule, word = self.edition.rules.get(key), squashed(key)
        if rule and rule.section == "checks":
            return f"{key} is a check, so it cannot be given. Remove it."
        if key in (*FILE_KEYS, *TITLE_BLOCK):
            return f"{key} belongs at the top level of the file."
        unknown = f"{quoted(key)} is not a known key."
        if self.is_group(key, raw):
            return f"{unknown} Delete it, and move the keys under it out to its place."
        if advice := self.columns.advice.get(word) if self.listing else advice_on(self.edition, key):
            return f"{unknown} {advice.strip()}"
        if not self.listing and (advice := advice_on(self.edition, raw)):
            return f"{key}: {quoted(raw)} cannot be used. {advice}"
        home = self._home(key)
        if near := [self._hints[word]] if word in self._hints else self._spellings.get(word):
            there = f" Or else it belongs {home}." if home and rule else ""
            return f"{unknown} {self._offer(near)}{there}"
        if self.listing and not rule and (near := self._titled(key)):
            return f"{unknown} {self._offer(near)}"
        if home:
            return f"{key} belongs {home}."
        return f"{unknown} {self._guess(key) or 'Check its spelling, or remove it.'}"

    def _home(self, key: str) -> str:
        """Where else in the file a key would be known."""
        others = [Keys(self.edition, name) for name in ("", *self.edition.lists) if name != self.listing]
        homes = [other.listing for other in others if key in other.declared]
        homes = homes or [other.listing for other in others if len(key) > 1 and other.meant(key) not in (None, NAME)]
        if "" in homes:
            return f"outside {self.listing}"
        return f"in each entry of {listed(homes, 'or')}" if homes else ""

    def _guess(self, key: str) -> str:
        if ":" in key:
            return "Put a space after the colon."
        stem = match[1] or match[2] if (match := _FOR_DIRECTION.fullmatch(key)) else ""
        if stem and self.meant(stem):
            return f'For a value in each direction, write "{stem}: {{X: ..., Y: ...}}".'
        if near := self._titled(key):
            return self._offer(near)
        if any(_holds_words(rule.title, key) for rule in self.edition.rules.values()):
            return ""  # it is a word of the field, so it is no misspelling of another
        own = (NAME,) if self.listing else (*FILE_KEYS, *TITLE_BLOCK, USGS)
        others = self.columns.keys if self.listing else names_by_word(self.edition, "aliases")
        spelled = {*map(squashed, self.declared)}
        return suggest(key, [*(word for word in others if word not in spelled), *own, *self._shown]).strip()

    def _titled(self, key: str) -> list[str]:
        """The usual keys whose names and titles hold all the words of this one, shortest first."""
        titles = {name: f"{name} {own.title}" for name, own in self._usual.items()}
        return sorted((name for name in titles if _holds_words(titles[name], key)), key=lambda name: len(titles[name]))

    def _offer(self, keys: list[str]) -> str:
        offers = (bracketed(key, self.declared[key].title) for key in keys[:MOST_SUGGESTED])
        return f"Did you mean {listed(offers, 'or')}?"
