"""What a user says about a table that was not made for us: values for every row, other headings, and other labels."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import Any, NamedTuple

from ..files.faults import InputError, Unreadable
from ..files.phrases import quoted, suggest
from ..readers.sheets.cells import some_of
from ..readers.sheets.layout import split_heading
from .labels import Translation, folded, translation_of

EXAMPLES = {"--set": "Ss=1.5", "--column": '"hn [m]=HeightM"', "--labels": "system=types.csv"}


class Inventory(NamedTuple):
    """Each pair starts with a heading of ours. It is plain data, so that it can be sent to a Dask worker."""

    values: tuple[tuple[str, str], ...] = ()
    columns: tuple[tuple[str, str], ...] = ()
    labels: tuple[tuple[str, Translation], ...] = ()

    def is_mapped(self, name: str) -> bool:
        """Whether a heading, with or without its unit, is one that `columns` names."""
        return any(folded(name) in (folded(theirs), _without_unit(theirs)) for _, theirs in self.columns)


def _without_unit(heading: str) -> str:
    return folded(split_heading(heading, lambda name: False).name)


def position_of(name: str, headings: list[str]) -> int:
    """The column that has this heading; failing that, in any letter case; failing that, apart from its unit."""
    exact = [position for position, heading in enumerate(headings) if heading == name]
    alike = [position for position, heading in enumerate(headings) if folded(heading) == folded(name)]
    found = exact or alike or [position for position, own in enumerate(headings) if _without_unit(own) == folded(name)]
    if len(found) > 1:
        raise Unreadable(f"{len(found)} columns are headed {quoted(name)}. Give each its own heading.")
    if not found:
        advice = suggest(name, headings) or f" It has {some_of(map(quoted, filter(None, headings)))}."
        raise Unreadable(f"the table has no column {quoted(name)}.{advice}")
    return found[0]


def inventory_of(values: Any = None, columns: Any = None, labels: Any = None) -> Inventory:
    """From the mappings that calculate_table takes."""
    for name, given in (("values", values), ("columns", columns), ("labels", labels)):
        if given is not None and not isinstance(given, Mapping):
            raise InputError(f"{name}= takes a dict whose keys are our names, not a {type(given).__name__}.")
    return Inventory(
        tuple((str(ours), _as_cell(ours, value)) for ours, value in (values or {}).items()),
        tuple((str(ours), str(theirs)) for ours, theirs in (columns or {}).items()),
        tuple((str(ours), translation_of(source, str(ours))) for ours, source in (labels or {}).items()),
    )


def _as_cell(name: object, value: object) -> str:
    if isinstance(value, list | tuple | set | Mapping):
        raise InputError(f"The value for {name} must be what one cell would hold, not a {type(value).__name__}.")
    return "" if value is None else str(value).strip()


def assignments(option: str, texts: Iterable[str] | None) -> dict[str, str]:
    """The NAME=TEXT of each use of a command's option."""
    found: dict[str, str] = {}
    for text in texts or ():
        name, _, rest = (part.strip() for part in text.partition("="))
        if not name or not rest:
            raise InputError(f"{option} {quoted(text)} is not complete. Write it as in {option} {EXAMPLES[option]}.")
        if found.setdefault(name, rest) != rest:
            raise InputError(f"{option} gives {name} twice, as {quoted(found[name])} and {quoted(rest)}. Keep one.")
    return found
