"""For a table that lacks inputs: the options that would read its likely columns. None is applied unasked."""

from __future__ import annotations

import re
import shlex
from collections.abc import Collection

from ..files.phrases import listed, sentences
from ..language.quantities import heading_in
from ..language.units import SYSTEMS
from ..readers.labels import table_of
from ..readers.sheets.layout import split_heading
from ..readers.sheets.stated_units import is_unit
from .columns import Columns, setting
from .headings import Headings
from .outputs import lacking_inputs

_WORD_BREAK = re.compile(r"(?<=[a-z])(?=[A-Z])|[\s_]+")


def typed(argument: object) -> str:
    """As it is typed in a terminal. Double quotes serve on every system, unless a shell would look inside them."""
    text = str(argument)
    if re.search(r'["$`!]', text):
        return shlex.quote(text)
    return text if re.fullmatch(r"[\w@=:,./+-]+", text) else f'"{text}"'


def _likely_heading(headings: Headings, heading: str) -> tuple[str, str] | None:
    """The input that a column may hold, and the heading that would give it: hn and "hn [m]" for HeightM."""
    _, word, unit = split_heading(heading, lambda name: False)
    name = headings.hints.likely_name(word)
    *words, last = _WORD_BREAK.split(word)
    if not unit and is_unit(last.lower()) and (shorter := headings.hints.likely_name(" ".join(words))):
        usual = {own.lower(): own for own in map(headings.rules[shorter].domain.unit_in, SYSTEMS)}
        name, unit = shorter, usual.get(last.lower(), last)
    if name is None or not headings.fits(name, unit):
        return None
    return name, heading_in(name, unit or ("UNIT" if headings.rules[name].domain.needs_unit else ""))


def _still_needed(headings: Headings, columns: Columns, only: list[str], likely: Collection[str]) -> list[str]:
    """The inputs that no column has or seems to have."""
    needed: dict[str, None] = {}
    for edition in headings.editions:
        there = {*columns.layers(edition), *likely} & edition.rules.keys()
        wanted = [name for name in only or (*edition.main, edition.headline) if name in edition.rules]
        lacking = lacking_inputs(edition, there, only)
        usual = {*wanted, *edition.upstream(*wanted)} - edition.upstream(*there & columns.layers(edition).keys())
        for name in setting(edition, "needs") or lacking:
            if name not in there and (name in usual or name in lacking):
                others = edition.rules.keys() & setting(edition, "instead").get(name, ())
                needed |= dict.fromkeys(sorted(others - there) if others & there else [name])
    return list(needed)


def suggestion(headings: Headings, columns: Columns, unread: list[str], only: list[str], command: str) -> str:
    """`unread` has the headings of the user's own columns. `command` is as it was typed; or "" in Python."""
    likely: dict[str, tuple[str, str]] = {}  # by input, our heading and theirs
    asked = [(edition, edition.rules.keys() & only) for edition in headings.editions]
    useful = {name for edition, names in asked for name in (*names, *edition.upstream(*names))}
    useful |= {own for edition, _ in asked for name in useful for own in setting(edition, "instead").get(name, ())}
    for heading in unread:
        found = _likely_heading(headings, heading)
        if found and (found[0] in useful or not only) and not any(column.name == found[0] for column in columns.inputs):
            likely.setdefault(found[0], (found[1], heading))
    coded = [
        name
        for name in likely
        if any(name in edition.rules and table_of(edition, edition.rules[name]) for edition in headings.editions)
    ]
    if command:
        options = [f"--column {typed(f'{ours}={theirs}')}" for ours, theirs in likely.values()]
        call = " ".join([command, *options, *(f"--labels {name}={name}-labels.csv" for name in coded)])
        how = "Name a column for each with --column, or give one value for every row with --set."
    else:
        labels = f", labels={ {name: f'{name}-labels.csv' for name in coded} }" if coded else ""
        call = f"calculate_table(..., columns={dict(likely.values())}{labels})"
        how = "Name a column for each in columns=, or give one value for every row in values=."
    after = []
    if any(ours.endswith("[UNIT]") for ours, _ in likely.values()):
        after.append("Put the column's unit in place of UNIT.")
    if coded:
        after.append("A labels file has each of your labels, and then ours.")
    if needed := _still_needed(headings, columns, only, likely):
        after.append(f"No column seems to hold {listed(needed, 'or')}. {how}")
    lead = f"If these columns hold what their headings suggest, run:\n  {call}\n" if likely else ""
    return (lead + sentences(*after)).strip()
