"""Faults that a user can mend, each with its place."""

from __future__ import annotations

from collections.abc import Iterable
from typing import NamedTuple

MOST_FAULTS_SHOWN = 50
MOST_FAULTS = 200  # in an edition, the search stops here


class Place(NamedTuple):
    """A line of a file. Input that came from Python has neither."""

    file: str = ""
    line: int = 0

    def __str__(self) -> str:
        return f"{self.file}:{self.line}" if self.file and self.line else self.file


NOWHERE = Place()


class Fault(NamedTuple):
    """One thing that is wrong. `name` is the value that it concerns, where there is one."""

    place: Place
    text: str
    name: str = ""

    def __str__(self) -> str:
        return f"{self.place}: {self.text}" if self.place.file else self.text


def list_faults(faults: Iterable[Fault]) -> str:
    lines = list(dict.fromkeys(map(str, faults)))
    if len(lines) > MOST_FAULTS_SHOWN:
        lines[MOST_FAULTS_SHOWN:] = [f"... and {len(lines) - MOST_FAULTS_SHOWN} more faults."]
    return "\n".join(lines)


class InputError(ValueError):
    """There is no answer. `faults` holds every cause that was found."""

    def __init__(self, faults: str | Iterable[Fault], place: Place = NOWHERE) -> None:
        self.faults = [Fault(place, faults)] if isinstance(faults, str) else list(dict.fromkeys(faults))
        super().__init__(self.faults)

    def __str__(self) -> str:
        return list_faults(self.faults)


class EditionError(InputError):
    """The fault is in an edition's data."""


class Unreadable(ValueError):
    """A piece of text makes no sense. Whoever catches this knows where the text came from."""


def quoted(value: object) -> str:
    """A user's text, short enough for a message."""
    text = str(value)
    return '"' + (text if len(text) <= 60 else text[:57] + "...") + '"'


def listed(words: Iterable[str], joint: str = "and") -> str:
    items = list(words)
    return f"{', '.join(items[:-1])} {joint} {items[-1]}" if len(items) > 1 else "".join(items)


def suggest(word: object, options: Iterable[str], most: int = 1) -> str:
    """A sentence that offers the nearest options, with a leading space; or nothing."""
    text = str(word)[:80].casefold()
    folded = {option.casefold(): option for option in options}
    if folded.get(text) == word:  # it is there, but is not the kind of thing that was asked for
        del folded[text]
    if text in folded:
        return f" Letter case matters: write {folded[text]}."
    from difflib import get_close_matches

    near = get_close_matches(text, folded, most)
    return f" Did you mean {listed((folded[match] for match in near), 'or')}?" if near else ""
