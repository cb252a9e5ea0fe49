"""Checks a tree's names, kinds and units against an edition, and makes it runnable."""

from __future__ import annotations

from typing import TYPE_CHECKING

from .arrays import Values, constant, guarded, lacking, missing
from .errors import Unreadable, suggest
from .functions import FUNCTIONS
from .list_functions import LIST_FUNCTIONS
from .model import Domain, Edition, Expression, Type
from .operators import arithmetic, comparison, logic, membership, per_of, require, require_labels, undefined, words
from .printing import to_text
from .syntax import COMPARISONS, Call, Constant, Gives, Name, Node, Number
from .tables import Table
from .units import PURE, describe, parse_unit

if TYPE_CHECKING:
    from .evaluation import Evaluation

MOST_LISTS_AT_ONCE = 2


def type_of(domain: Domain, per: frozenset[str] = frozenset()) -> Type:
    return Type(domain.kind, parse_unit(domain.unit).dimension, () if domain.kind == "number" else domain.choices, per)


def compile_tree(node: Node, edition: Edition, own: frozenset[str] = frozenset()) -> Expression:
    """`own` holds the lists that the enclosing rule has a value for each entry of."""
    if isinstance(node, Name):
        return _name(node, edition)
    if isinstance(node, Number):
        unit = parse_unit(node.unit)
        return _fixed(node, Type("number", unit.dimension), constant(node.value * unit.size))
    if isinstance(node, Constant):
        type_ = Type("label", choices=(node.value,)) if isinstance(node.value, str) else Type("flag")
        return _fixed(node, type_, constant(node.value))
    args = [compile_tree(arg, edition, own) for arg in node.args]
    if len(per_of(args)) > MOST_LISTS_AT_ONCE:
        raise Unreadable("A formula can run along at most two lists at once. Give a part of it a rule of its own.")
    if isinstance(node, Gives):
        if args[0].type[:2] != ("number", PURE):
            raise Unreadable(
                f'With "gives", the formula must be a pure number, not {words(args[0].type)}. Add "takes".'
            )
        unit = parse_unit(node.unit)
        return _scaled(node, args[0], args[0].type._replace(dimension=unit.dimension), unit.size)
    if isinstance(node, Call):
        return _call(node, args, edition, own)
    if node.op in COMPARISONS:
        return comparison(node, args, edition.rules)
    if node.op in ("and", "or", "not"):
        return logic(node, args)
    return membership(node, args) if node.labels else arithmetic(node, args)


def _fixed(node: Node, type_: Type, values: Values) -> Expression:
    return Expression(node, type_, lambda context: values)


def _scaled(node: Node, inner: Expression, type_: Type, factor: float) -> Expression:
    def run(context: Evaluation) -> Values:
        return guarded(lambda data: data * factor, undefined(node), inner.run(context))

    return Expression(node, type_, inner.run if factor == 1 else run)


def _name(node: Name, edition: Edition) -> Expression:
    name = node.id
    if name in edition.lists:  # a list's own name is true at each of its entries
        return Expression(
            node,
            Type("flag", per=frozenset({name})),
            lambda context: constant(True) if name in context.entries else lacking(missing(name), "flag"),
        )
    if name not in edition.rules:
        raise Unreadable(
            f"{name} is not defined.{suggest(name, edition.rules) or ' Declare it under inputs or rules.'}"
        )
    rule = edition.rules[name]
    plain = Expression(node, type_of(rule.domain, frozenset(rule.per)), lambda context: context.get(name))
    if not node.unit:
        return plain
    unit = parse_unit(node.unit)
    if plain.type[:2] != ("number", unit.dimension):
        raise Unreadable(f'{name} is {words(plain.type)}, so it cannot be taken in {node.unit}. Correct "takes".')
    return _scaled(node, plain, plain.type._replace(dimension=PURE), 1 / unit.size)


def _call(node: Call, args: list[Expression], edition: Edition, own: frozenset[str]) -> Expression:
    if node.name in edition.tables:
        return _look_up(node, args, edition.tables[node.name])
    function = FUNCTIONS.get(node.name) or LIST_FUNCTIONS.get(node.name)
    if function is None or node.field:
        near = suggest(node.name, [*FUNCTIONS, *LIST_FUNCTIONS, *edition.tables])
        raise Unreadable(f"{node.name} is not a function or a table.{near or ' Write * to multiply.'}")
    fewest, most, _ = function
    if not fewest <= len(args) <= most:
        raise Unreadable(f"{node.name} takes {fewest if fewest == most else f'{fewest} to {most}'} values.")
    if node.name in FUNCTIONS:
        return FUNCTIONS[node.name][2](node, args)
    return LIST_FUNCTIONS[node.name][2](node, args, own)


def _look_up(node: Call, args: list[Expression], table: Table) -> Expression:
    axes = [(table.rows, position) for position in range(len(table.key_columns))]
    axes += [(table.columns, 0)] if table.columns else []
    if len(args) != len(axes) or bool(node.field) == bool(table.columns):
        form = (
            f"{', '.join(table.key_columns)}, column)" if table.columns else f"{', '.join(table.key_columns)}).column"
        )
        raise Unreadable(f"Look this table up as {table.name}({form}.")
    if node.field and node.field not in table.domains:
        raise Unreadable(f"{table.name} has no column {node.field}.{suggest(node.field, table.domains)}")
    for arg, (axis, position) in zip(args, axes, strict=True):
        require("label" if axis.by == "key" else "number", arg)
        if axis.by == "key" and isinstance(arg.tree, Constant):
            require_labels(arg.type.choices, axis.labels(position), table.name)
        dimension = parse_unit(axis.unit).dimension
        if axis.by != "key" and arg.type.dimension != dimension:
            raise Unreadable(f"{table.name} takes {describe(dimension)}, but {to_text(arg.tree)} is {words(arg.type)}.")
    return Expression(
        node,
        type_of(table.domain(node.field), per_of(args)),
        lambda context: context.look_up(context.edition.tables[node.name], [a.run(context) for a in args], node.field),
    )
