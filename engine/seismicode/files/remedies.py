"""What a user can do about a fault or a warning, where that depends on how they came.

Someone with a building file edits a key, someone at the page presses a button, and someone with a portfolio adds a
column. So such a remedy is a value, and each front end has a Wording of it. Advice that suits them all is plain text.
"""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from enum import Enum, auto
from typing import NamedTuple

from .phrases import sentences


class Action(Enum):
    FOLLOW_HINT = auto()  # `detail` is the edition's own advice on a missing value
    GIVE_FOR_EDITION = auto()
    GIVE_EACH_EDITION = auto()
    SEPARATE_STANDARDS = auto()
    NAME_EDITIONS = auto()
    STATE_UNITS = auto()
    FETCH = auto()
    FETCH_AGAIN = auto()
    SUPPLY_REPLY = auto()
    SUPPLY_TABLE = auto()
    SET_OPTION = auto()  # of a table's reader: `option` is its name, and `detail` a value for it


class Remedy(NamedTuple):
    """`subject` is the value or list to act on."""

    action: Action
    subject: str = ""
    edition: str = ""
    option: str = ""
    detail: str = ""


# For each action, a sentence in which a remedy's fields stand between braces. An empty one says nothing.
Wording = Mapping[Action, str]

# For the command line and for Python, which take the same building.
FILE_WORDING: Wording = {
    Action.FOLLOW_HINT: "{detail}",
    Action.GIVE_FOR_EDITION: 'Give it under "editions: {edition}:".',
    Action.GIVE_EACH_EDITION: 'Give each edition its own, under "editions:".',
    Action.SEPARATE_STANDARDS: 'Move {subject} under "editions:", to each edition that it is meant for.',
    Action.NAME_EDITIONS: 'Name its editions, as in "compare: [{edition}]" or --editions {edition}.',
    Action.STATE_UNITS: 'Or add "units: us" or "units: si" to the building file.',
    Action.FETCH: 'Or give latitude and longitude, and run "seismicode fetch".',
    Action.FETCH_AGAIN: 'Correct the building file, or get a new reply ("seismicode fetch").',
    Action.SUPPLY_REPLY: "Give its values.",
    Action.SUPPLY_TABLE: "Give its values.",
    Action.SET_OPTION: 'The option is written as in "{subject}: {{file: ..., {option}: {detail}}}".',
}


def with_remedies(statement: str, remedies: Iterable[Remedy], wording: Wording = FILE_WORDING) -> str:
    return sentences(statement, *(wording[remedy.action].format_map(remedy._asdict()) for remedy in remedies))
