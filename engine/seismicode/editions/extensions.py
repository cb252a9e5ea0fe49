"""A provision as it stands for a building that uses no extension, such as several systems in one direction.

An extension adds cases to rules that a firm may have signed off. For any other building, what was signed still holds.
"""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import replace

from ..language.syntax import Call, Constant, Gives, Name, Node, Operation
from .model import Edition

YES, NO = Constant(True), Constant(False)


def is_constant(node: Node, value: bool) -> bool:
    return isinstance(node, Constant) and node.value is value


def without(node: Node, flags: Collection[str]) -> Node:
    """The tree, simplified as far as it can be when these flags are false."""
    if isinstance(node, Name):
        return NO if node.id in flags else node
    if isinstance(node, Gives):
        return Gives((without(node.args[0], flags),), node.unit)
    if not isinstance(node, Operation | Call):
        return node
    args = tuple(without(arg, flags) for arg in node.args)
    if args == node.args:
        return node
    if isinstance(node, Call) and node.name == "if" and isinstance(args[0], Constant):
        return args[1] if args[0].value else args[2]
    if isinstance(node, Operation) and node.op == "not" and isinstance(args[0], Constant):
        return NO if args[0].value else YES
    if isinstance(node, Operation) and node.op in ("and", "or"):
        decisive = node.op == "or"
        if any(is_constant(arg, decisive) for arg in args):
            return Constant(decisive)
        rest = [arg for arg in args if not is_constant(arg, not decisive)]
        if len(rest) < len(args):
            return rest[0] if rest else Constant(not decisive)
    return replace(node, args=args)


def extension_flags(edition: Edition, in_use: Collection[str] = ()) -> set[str]:
    """The flags that are marked as extensions and are not `in_use`, and those that are false whenever they are."""
    flags = {name for name, rule in edition.rules.items() if rule.extension and name not in in_use}
    trees = {
        name: rule.parts[0].formula.tree
        for name, rule in edition.rules.items()
        if rule.domain.kind == "flag" and len(rule.parts) == 1 and rule.parts[0].formula
    }
    while flags and (
        more := {name for name in trees.keys() - flags if is_constant(without(trees[name], flags), False)}
    ):
        flags |= more
    return flags
