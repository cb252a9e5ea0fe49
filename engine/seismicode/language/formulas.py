"""From a formula as it is written to a checked expression, which editions share where they can."""

from __future__ import annotations

from collections.abc import Hashable
from dataclasses import replace
from functools import lru_cache
from itertools import islice
from typing import NamedTuple

from ..files.faults import Unreadable
from .compiler import MOST_SHARED, Signatures, compile_tree
from .lowering import after_cases, lowered
from .operators import require_labels, words
from .printing import to_text
from .syntax import OF_GIVEN, Call, Gives, Name, Node, Operation, parse, reads, rename, walk
from .types import Expression, Type

MOST_NODES = 2_000

Pairs = tuple[tuple[str, str], ...]


class Changes(NamedTuple):
    """One "with": the formula that stands for each name, and the copy that stands for each value between."""

    formulas: Pairs
    copies: Pairs = ()


class Written(NamedTuple):
    """A formula with its "takes" and "gives", and the "with" of each rule that borrows it.

    For an ordered case's condition, `after` has the conditions of the cases before it.
    """

    source: str
    takes: Pairs = ()
    gives: str = ""
    changes: tuple[Changes, ...] = ()
    after: tuple[str, ...] = ()


class Trees(NamedTuple):
    lowered: Node
    as_written: Node
    names: tuple[str, ...]  # all that `lowered` has


def _names(nodes: list[Node]) -> tuple[str, ...]:
    return tuple(dict.fromkeys(n.id if isinstance(n, Name) else n.name for n in nodes if isinstance(n, Name | Call)))


def _changed(node: Node, formulas: dict[str, str], copies: dict[str, str]) -> Node:
    if isinstance(node, Call) and node.name in OF_GIVEN:  # the user gives a value, never its copy
        copies = {}
    if isinstance(node, Gives):
        return Gives((_changed(node.args[0], formulas, copies),), node.unit)
    if isinstance(node, Operation | Call):
        return replace(node, args=tuple(_changed(arg, formulas, copies) for arg in node.args))
    if not isinstance(node, Name):
        return node
    new = parse(formulas[node.id]) if node.id in formulas else Name(copies.get(node.id, node.id))
    if node.unit and not isinstance(new, Name):
        raise Unreadable(f'{node.id} is under "takes", so "with" must give a plain name for it.')
    return Name(new.id, node.unit) if isinstance(new, Name) else new


def _with_changes(tree: Node, written: Written) -> Node:
    if takes := dict(written.takes):
        tree = rename(tree, lambda node: Name(node.id, takes.get(node.id, "")))
    if written.gives:
        tree = Gives((tree,), written.gives)
    for changes in written.changes:
        tree = _changed(tree, dict(changes.formulas), dict(changes.copies))
        if next(islice(walk(tree), MOST_NODES, None), None):
            raise Unreadable('With "with", the formula is too long. Give its parts rules of their own.')
    return tree


@lru_cache(maxsize=MOST_SHARED)
def tree_of(written: Written) -> Trees:
    parsed = parse(written.source)
    if written.after:
        parsed = after_cases([parse(earlier) for earlier in written.after], parsed)
    plain = lowered(parsed)
    tree = _with_changes(plain, written)
    return Trees(tree, tree if plain is parsed else _with_changes(parsed, written), _names([*walk(tree)]))


_shared: dict[Hashable, Expression] = {}


def compiled(written: Written, wanted: Type, owner: str, signatures: Signatures) -> Expression:
    """The formula as an expression of the type `wanted`. Editions whose names in it are alike compile it once."""
    tree, as_written, names = tree_of(written)
    key = (written, wanted, *map(signatures.get, names))
    if (expression := _shared.get(key)) is None:
        expression = compile_tree(tree, signatures, wanted.per)
        expression = expression._replace(reads=_names([*reads(tree)]), as_written=as_written)
        _require_type(expression, wanted, owner)
        if len(_shared) >= MOST_SHARED:
            _shared.clear()
        _shared[key] = expression
    return expression


def _require_type(expression: Expression, wanted: Type, owner: str) -> None:
    tree, found = expression.tree, expression.type
    if not found.measures_like(wanted):
        remedy = "Write a comparison." if wanted.kind == "flag" else "Correct the formula, or the rule's unit or type."
        if wanted.kind == found.kind == "number":
            remedy += ' If the formula is empirical, say which units it "takes" and "gives".'
        raise Unreadable(f"{to_text(tree)} is {words(found)}, but must be {words(wanted)}. {remedy}")
    if extra := sorted(found.per - wanted.per):
        raise Unreadable(f'This has a value for each of the {extra[0]}. Add "per: {extra[0]}", or use sum or any.')
    if not isinstance(tree, Name):  # a name passes its label on, and the case's condition narrows it
        require_labels(found.choices, wanted.choices, owner)
