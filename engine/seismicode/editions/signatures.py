"""All that compiling a formula may know of an edition."""

from __future__ import annotations

import math

from ..language.types import ListSignature, Signature, TableSignature, Type, ValueSignature, type_of
from ..language.units import parse_unit
from .axes import Axis
from .model import Edition, Rule
from .tables import Table


def signatures_of(edition: Edition) -> dict[str, Signature]:
    signatures: dict[str, Signature] = {name: ListSignature(name) for name in edition.lists}
    for name, rule in edition.rules.items():
        signatures[name] = ValueSignature(type_of(rule.domain, frozenset(rule.per)), _span(rule))
    for name, table in edition.tables.items():
        signatures[name] = _table_signature(table)
    return signatures


def _span(rule: Rule) -> tuple[float, float] | None:
    low, high = rule.domain.min, rule.domain.max
    if rule.section != "inputs" or rule.per or (low is None and high is None):
        return None
    return -math.inf if low is None else low, math.inf if high is None else high


def _table_signature(table: Table) -> TableSignature:
    operands = [_operand(table.rows, position) for position in range(len(table.key_columns))]
    if table.columns:
        operands.append(_operand(table.columns, 0))
    columns = tuple((name, type_of(domain)) for name, domain in table.domains.items())
    return TableSignature(table.key_columns, tuple(operands), columns)


def _operand(axis: Axis, position: int) -> Type:
    if axis.by == "key" or (axis.groups and position < len(axis.groups.headings[0])):
        return Type("label", choices=axis.labels(position))
    return Type("number", parse_unit(axis.unit).dimension)
