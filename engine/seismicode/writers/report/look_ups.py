"""The note that says where in a table a value was read."""

from __future__ import annotations

from collections.abc import Iterator

from ...evaluator.interpolation import points_told
from ...evaluator.result import Result
from ...language.list_functions import LIST_FUNCTIONS
from ...language.syntax import Call, Name, Node
from ..symbols import short_title
from .model import Text, joined
from .printed import PrintedEntry, shown
from .reasons import called
from .simplifying import is_look_up
from .typesetting import Typesetter, equation

LONG_LABEL = 40  # characters; the report has a longer one in full elsewhere
MOST_WORDS = 2  # of a title that stands before its label


def look_ups(entry: PrintedEntry, node: Node) -> Iterator[Call]:
    if isinstance(node, Call) and is_look_up(entry, node):
        yield node
    elif not (isinstance(node, Call) and node.name in LIST_FUNCTIONS):
        for arg in getattr(node, "args", ()):
            yield from look_ups(entry, arg)


def is_label(result: Result, key: Node) -> bool:
    """Whether a look-up's key is a label that the user chose, which leaves nothing to work out."""
    if not (isinstance(key, Name) and key.id in result.inputs.given):
        return False
    return result.rules.rules[key.id].domain.kind != "number"


def _key(entry: PrintedEntry, node: Node, heading: str) -> Text:
    """A label goes with its title if that is short, or else with the heading of its column if it needs any."""
    rules, value = entry.edition.rules, shown(entry.item(node), entry.domain(node), entry.result.units)
    if entry.domain(node).kind == "number":
        return [equation(Typesetter(entry)(node, True)), "" if entry.varies(node) else f" = {value}"]
    name = node.id if isinstance(node, Name) and rules[node.id].show != "hidden" else heading
    is_short = name in rules and len(short_title(rules[name]).split()) <= MOST_WORDS
    title = called(entry, name) if is_short else [(heading or name).replace("_", " ")]
    if entry.varies(node) or len(value) > LONG_LABEL:
        words = node.id if isinstance(node, Name) else name
        return ["each " if entry.varies(node) else "this ", *(title if is_short else [words.replace("_", " ")])]
    value = f"“{value}”" if " " in value or value.islower() else value
    return [*title, f" {value}"] if is_short or value.islower() else [value]


def source(entry: PrintedEntry, node: Call, ref: str) -> Text:
    """Such as "for Site Class D and S1 = 0.3 g". The table is named unless it is the step's own clause, `ref`."""
    table = entry.edition.tables[node.name]
    headings = [*table.key_columns, *[""] * len(node.args)]
    keys = joined((_key(entry, arg, heading) for arg, heading in zip(node.args, headings, strict=False)), " and ")
    where = "for " if table.citation.ref in ref else f"from {table.citation.ref} for "
    points = "" if entry.varies(node) else points_told(entry, node, shown)
    return [where, *keys, points and f", {points}"]
