"""Faults that a user can mend, each with its place."""

from __future__ import annotations

from collections.abc import Iterable
from enum import Enum, auto
from typing import NamedTuple, TypeVar

from .remedies import FILE_WORDING, Remedy, Wording, with_remedies

T = TypeVar("T")

MOST_FAULTS_SHOWN = 50
MOST_FAULTS = 200  # in an edition, the search stops here


class Place(NamedTuple):
    """A line of a file. Input that came from Python has neither."""

    file: str = ""
    line: int = 0

    def __str__(self) -> str:
        return f"{self.file}:{self.line}" if self.file and self.line else self.file


NOWHERE = Place()


class Kind(Enum):
    INVALID = auto()  # what was written cannot be used
    MISSING = auto()  # an input is left out
    INCOMPLETE = auto()  # one entry of a list leaves out what the others give
    REFUSED = auto()  # the inputs are sound, and the standard has no answer for them
    WAITING = auto()  # it follows from the faults of another direction


class Fault(NamedTuple):
    """One thing that is wrong.

    `subject` is the value or list that it concerns, where there is one. `statement` says what is wrong, with any
    advice that suits every front end. `remedies` are for a front end to word.
    """

    place: Place
    statement: str
    subject: str = ""
    remedies: tuple[Remedy, ...] = ()
    kind: Kind = Kind.INVALID

    def worded(self, wording: Wording) -> str:
        return with_remedies(self.statement, self.remedies, wording)

    def prefixed(self, prefix: str) -> Fault:
        return self._replace(statement=f"{prefix} {self.statement}")

    def line(self, wording: Wording = FILE_WORDING) -> str:
        text = self.worded(wording)
        return f"{self.place}: {text}" if self.place.file else text

    def __str__(self) -> str:
        return self.line()

    @property
    def text(self) -> str:
        return self.worded(FILE_WORDING)

    @property
    def name(self) -> str:
        """The public name of `subject`."""
        return self.subject


def by_fault(holders: Iterable[tuple[T, Iterable[Fault]]]) -> dict[Fault, list[T]]:
    """Each fault once, with the editions or the like that have it."""
    found: dict[Fault, list[T]] = {}
    for holder, faults in holders:
        for fault in faults:
            found.setdefault(fault, []).append(holder)
    return found


def list_faults(faults: Iterable[Fault], wording: Wording = FILE_WORDING) -> str:
    lines = list(dict.fromkeys(fault.line(wording) for fault in faults))
    if len(lines) > MOST_FAULTS_SHOWN:
        lines[MOST_FAULTS_SHOWN:] = [f"... and {len(lines) - MOST_FAULTS_SHOWN} more faults."]
    return "\n".join(lines)


class InputError(ValueError):
    """There is no answer. `faults` holds every cause that was found."""

    def __init__(self, faults: str | Iterable[Fault], place: Place = NOWHERE, *remedies: Remedy) -> None:
        if isinstance(faults, str):
            faults = [Fault(place, faults, remedies=remedies)]
        self.faults = list(dict.fromkeys(faults))
        super().__init__(self.faults)

    def __str__(self) -> str:
        return list_faults(self.faults)


class EditionError(InputError):
    """The fault is in an edition's data."""


class Unreadable(ValueError):
    """A piece of text makes no sense. Whoever catches this knows where the text came from."""

    def __init__(self, statement: str, *remedies: Remedy) -> None:
        super().__init__(statement, *remedies)
        self.statement, self.remedies = statement, remedies

    def __str__(self) -> str:
        return with_remedies(self.statement, self.remedies)
