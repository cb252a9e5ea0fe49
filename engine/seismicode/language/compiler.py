"""Checks a tree's names, kinds and units against an edition, and makes it runnable."""

from __future__ import annotations

from collections.abc import Mapping
from functools import lru_cache

from ..files.faults import Unreadable
from ..files.phrases import suggest
from .arrays import Values, constant, guarded, lacking, missing
from .comparisons import comparison
from .functions import FUNCTIONS
from .list_functions import LIST_FUNCTIONS
from .lowering import NOT_KNOWN_THAT
from .math_functions import MATH_FUNCTIONS
from .operators import arithmetic, logic, membership, per_of, require, require_labels, undefined, words
from .printing import to_text
from .syntax import COMPARISONS, Call, Constant, Gives, Name, Node, Number
from .types import Context, Expression, ListSignature, Signature, TableSignature, Type, ValueSignature
from .units import PURE, parse_unit

MOST_LISTS_AT_ONCE = 2
MOST_SHARED = 8_192  # compiled formulas, and parts of them, that are kept for other rules and editions

Signatures = Mapping[str, Signature]

_PLAIN = FUNCTIONS | MATH_FUNCTIONS


def compile_tree(node: Node, signatures: Signatures, own: frozenset[str] = frozenset()) -> Expression:
    """`own` holds the lists that the enclosing rule has a value for each entry of."""
    if isinstance(node, Name):
        if not isinstance(signature := signatures.get(node.id), ValueSignature | ListSignature):
            advice = suggest(node.id, _names_of(ValueSignature, signatures)) or " Declare it under inputs or rules."
            raise Unreadable(f"{node.id} is not defined.{advice}")
        return _name(node, signature)
    if isinstance(node, Number | Constant):
        return _fixed(node)
    args = [compile_tree(arg, signatures, own) for arg in node.args]
    if len(per_of(args)) > MOST_LISTS_AT_ONCE:
        raise Unreadable("A formula can run along at most two lists at once. Give a part of it a rule of its own.")
    if isinstance(node, Gives):
        if not args[0].type.measures_like(Type("number")):
            raise Unreadable(
                f'With "gives", the formula must be a pure number, not {words(args[0].type)}. Add "takes".'
            )
        unit = parse_unit(node.unit)
        return _scaled(node, args[0], args[0].type._replace(dimension=unit.dimension), unit.size)
    if isinstance(node, Call):
        return _call(node, args, signatures, own)
    if node.op in COMPARISONS:
        return comparison(node, args, signatures)
    if node.op in ("and", "or", "not"):
        return logic(node, args)
    return membership(node, args) if node.labels else arithmetic(node, args)


@lru_cache(maxsize=MOST_SHARED)
def _fixed(node: Number | Constant) -> Expression:
    if isinstance(node, Number):
        unit = parse_unit(node.unit)
        type_, values = Type("number", unit.dimension), constant(node.value * unit.size)
    else:
        type_ = Type("label", choices=(node.value,)) if isinstance(node.value, str) else Type("flag")
        values = constant(node.value)
    return Expression(node, type_, lambda context: values)


def _scaled(node: Node, inner: Expression, type_: Type, factor: float) -> Expression:
    def run(context: Context) -> Values:
        return guarded(lambda data: data * factor, undefined(node), inner.run(context))

    return Expression(node, type_, inner.run if factor == 1 else run)


@lru_cache(maxsize=MOST_SHARED)
def _name(node: Name, signature: ValueSignature | ListSignature) -> Expression:
    name = node.id
    if isinstance(signature, ListSignature):  # a list's own name is true at each of its entries
        return Expression(
            node,
            Type("flag", per=frozenset({name})),
            lambda context: constant(True) if name in context.entries else lacking(missing(name), "flag"),
        )
    plain = Expression(node, signature.type, lambda context: context.get(name))
    if not node.unit:
        return plain
    unit = parse_unit(node.unit)
    if not plain.type.measures_like(Type("number", unit.dimension)):
        raise Unreadable(f'{name} is {words(plain.type)}, so it cannot be taken in {node.unit}. Correct "takes".')
    return _scaled(node, plain, plain.type._replace(dimension=PURE), 1 / unit.size)


def _names_of(kind: type, signatures: Signatures) -> list[str]:
    return [name for name, signature in signatures.items() if isinstance(signature, kind)]


def _call(node: Call, args: list[Expression], signatures: Signatures, own: frozenset[str]) -> Expression:
    if isinstance(table := signatures.get(node.name), TableSignature):
        return _look_up(node, args, table)
    function = _PLAIN.get(node.name) or LIST_FUNCTIONS.get(node.name)
    if function is None or node.field:
        near = suggest(node.name, [*_PLAIN, *LIST_FUNCTIONS, NOT_KNOWN_THAT, *_names_of(TableSignature, signatures)])
        raise Unreadable(f"{node.name} is not a function or a table.{near or ' Write * to multiply.'}")
    fewest, most, _ = function
    if not fewest <= len(args) <= most:
        raise Unreadable(f"{node.name} takes {fewest if fewest == most else f'{fewest} to {most}'} values.")
    if node.name in _PLAIN:
        return _PLAIN[node.name][2](node, args)
    return LIST_FUNCTIONS[node.name][2](node, args, own)


def _look_up(node: Call, args: list[Expression], table: TableSignature) -> Expression:
    name, columns = node.name, dict(table.columns)
    if len(args) != len(table.operands) or bool(node.field) == table.is_grid:
        keys = ", ".join(table.key_columns)
        form = f"{name}({keys}, column)" if table.is_grid else f"{name}({keys}).column"
        raise Unreadable(f"Look this table up as {form}.")
    if node.field and node.field not in columns:
        raise Unreadable(f"{name} has no column {node.field}.{suggest(node.field, columns)}")
    for arg, wanted in zip(args, table.operands, strict=True):
        require(wanted.kind, arg)
        if wanted.kind == "label" and isinstance(arg.tree, Constant):
            require_labels(arg.type.choices, wanted.choices, name)
        if not arg.type.measures_like(wanted):
            raise Unreadable(f"{name} takes {words(wanted)}, but {to_text(arg.tree)} is {words(arg.type)}.")
    cells = columns[node.field or next(iter(columns))]
    return Expression(
        node,
        cells._replace(per=per_of(args)),
        lambda context: context.look_up(name, [arg.run(context) for arg in args], node.field),
    )
