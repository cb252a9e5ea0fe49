"""Names, formulas and labels as people read them: Ω0 for omega0, and a system by its title."""

from __future__ import annotations

import re
from collections import Counter

from ...editions.model import Edition
from ...language.domains import Domain
from ...language.printing import to_text, with_units
from ...language.syntax import Call, Constant, Name, Node
from ..symbols import label_text, prose, symbol_of

MOST_LOOKED_UP = 255  # characters of a text that Excel can look up

_SIGNS = {" * ": " × ", " >= ": " ≥ ", " <= ": " ≤ ", " == ": " = ", " != ": " ≠ ", "_": " "}


def symbol_text(edition: Edition, name: str) -> str:
    """Within a text no subscript can be set low, and there Ss reads better than SS."""
    text = str(symbol_of(edition, name))
    return name if text.casefold() == name.casefold() else text


def sentence_text(edition: Edition, text: str, system: str = "us") -> str:
    spelled = {symbol_of(edition, word): symbol_text(edition, word) for word in re.findall(r"\w+", text)}
    return "".join(run if isinstance(run, str) else spelled[run] for run in prose(edition, text, system))


def formula_text(edition: Edition, tree: Node) -> str:
    def substitute(node: Node) -> str | None:
        if isinstance(node, Name):
            return symbol_text(edition, node.id)
        if isinstance(node, Constant):
            return {True: "yes", False: "no"}[node.value] if isinstance(node.value, bool) else node.value
        if isinstance(node, Call) and node.name in edition.tables:
            return edition.tables[node.name].citation.ref
        if isinstance(node, Call) and node.name in ("given", "known") and isinstance(node.args[0], Name):
            return f"{substitute(node.args[0])} is {node.name}"
        return None

    text = to_text(tree, substitute) + with_units(tree).removeprefix(to_text(tree))
    for typed, printed in _SIGNS.items():
        text = text.replace(typed, printed)
    return text


def titles_of(domain: Domain) -> dict[str, str]:
    """The labels that go by a title. One that a look-up could take for another, or could not find, keeps its name."""
    if domain.kind != "label":
        return {}
    titles = {label: " ".join(label_text(label, domain).split()) for label in domain.choices}
    titles = {label: title for label, title in titles.items() if title != label}
    counts = Counter(text.casefold() for text in (*titles.values(), *domain.choices))
    return {
        label: title
        for label, title in titles.items()
        if counts[title.casefold()] == 1 and len(title) <= MOST_LOOKED_UP and set(title).isdisjoint("*?~")
    }
