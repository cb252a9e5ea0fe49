"""From a formula's tree to a term."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from ...evaluator.checks import display_unit
from ...language.arrays import State
from ...language.comparisons import input_span
from ...language.operators import label_order, per_of
from ...language.printing import to_text
from ...language.syntax import COMPARISONS, Call, Constant, Gives, Name, Node, Number, Operation
from ...language.types import Expression
from ...language.units import parse_unit
from . import operations as ops
from .calculation import Calculation
from .entries import entries_of
from .given import is_positive, reading, scale_of
from .linear import linear
from .list_operations import LIST_OPERATIONS, NEIGHBORS, OF_ANY_KIND
from .look_ups import look_up
from .statuses import is_clear, only_from
from .terms import Term, lacking
from .trees import TRUE, Formula, Unsupported, call, literal, negation


def is_given(calc: Calculation, name: str) -> Formula:
    if name in calc.edition.lists:
        return literal(name in calc.result.trace.entries)
    rule = calc.edition.rules[name]
    if not calc.shared.fields.offers(calc.result, name):
        return literal(name in calc.result.inputs.given)
    typed, entries = calc.shared.fields.cell(calc.result, rule), entries_of(calc, rule.per[0]) if rule.per else None
    return negation(call("ISBLANK", entries.pick(typed) if entries else typed))


def _operands(node: Node, op: str) -> Iterator[Node]:
    if isinstance(node, Operation) and node.op == op:
        for arg in node.args:
            yield from _operands(arg, op)
    else:
        yield node


class Translator:
    """`own` holds the lists that the enclosing rule has a value for each entry of."""

    def __init__(self, calc: Calculation, own: frozenset[str] = frozenset()) -> None:
        self.calc, self.edition, self.own = calc, calc.edition, own

    def checked(self, node: Node) -> Expression:
        return self.edition.compile(node, self.own)

    def apart(self, node: Node, term: Term) -> Term:
        """The term on a line of its own, in a unit that can be named beside it."""
        kind = self.checked(node).type.kind
        if kind != "number":
            return self.calc.step(term, kind, to_text(node))
        unit = display_unit(node, self.edition, self.calc.result.units, self.own)
        if "." in unit:  # a root of a unit
            return self.calc.step(term, kind, to_text(node))
        return self.calc.step(term.in_scale(parse_unit(unit).size), kind, to_text(node), unit)

    def operand(self, node: Node) -> Term:
        term = self.term(node)
        return self.apart(node, term) if self.calc.is_long(term, self.checked(node).type.kind) else term

    def term(self, node: Node) -> Term:
        if isinstance(node, Number):
            return Term(literal(node.value), scale=parse_unit(node.unit).size, positive=node.value > 0)
        if isinstance(node, Constant):
            return Term(literal(node.value))
        if isinstance(node, Name):
            return self.name(node)
        if isinstance(node, Gives):
            return replace(self.term(node.args[0]).in_scale(1), scale=parse_unit(node.unit).size)
        return self.call(node) if isinstance(node, Call) else self.operation(node)

    def name(self, node: Name) -> Term:
        if node.id in self.edition.lists:
            return Term(TRUE) if entries_of(self.calc, node.id) else lacking(self.calc.missing(node.id))
        term = self.calc.value(node.id)
        return replace(term.in_scale(parse_unit(node.unit).size), scale=1.0) if node.unit else term

    def as_given(self, name: str) -> Term:
        """The input cell itself, since the value's own line may depend on this formula."""
        calc, rule = self.calc, self.edition.rules[name]
        absent = lacking(calc.missing(name))
        if not calc.shared.fields.offers(calc.result, name):
            return absent
        typed, _, fault = reading(calc, rule)
        found = Term(typed, fault, scale_of(calc, rule), is_positive(rule))
        return ops.choice(Term(is_given(calc, name)), found, absent)

    def operation(self, node: Operation) -> Term:
        if node.op in ("and", "or"):
            flags = []
            for arg in _operands(node, node.op):
                flags.append(flag := self.operand(arg))
                if (flag.fails if node.op == "and" else flag.holds) == TRUE:
                    return flag
            return ops.logic(node.op, flags)
        args = [self.operand(arg) for arg in node.args]
        if node.op == "not":
            return ops.negated(args[0])
        if node.labels:
            if node.op == "in":
                return ops.among(args[0], [*node.labels])
            return ops.holding(self.apart(node.args[0], args[0]), node.labels)
        if node.op not in COMPARISONS:
            return ops.arithmetic(self.calc, node.op, args, to_text(node))
        sides, ordered = [self.checked(arg) for arg in node.args], node.op not in ("==", "!=")
        if sides[0].type.kind != "number":
            return ops.labels_compared(node.op, args, label_order(sides) if ordered else ())
        ranges = [input_span(arg, self.edition.signatures) if ordered else None for arg in node.args]
        return ops.numbers_compared(self.calc, node.op, args, ranges)

    def call(self, node: Call) -> Term:
        calc, name, first = self.calc, node.name, node.args[0]
        if name in (*LIST_OPERATIONS, *OF_ANY_KIND):
            return self.along_list(node)
        if name == "given" and isinstance(first, Name):
            return Term(is_given(calc, first.id))
        if name == "as_given" and isinstance(first, Name):
            return self.as_given(first.id)
        if name in ("everywhere", "least_everywhere"):
            if len(calc.peers) == 1:
                return self.term(first)
            each = [self.in_direction(peer, first) for peer in calc.peers]
            return ops.logic("and", each) if name == "everywhere" else ops.extreme("min", each, ())
        if name == "if" and TRUE in ((condition := self.operand(first)).holds, condition.fails):
            return self.term(node.args[1 if condition.holds == TRUE else 2])
        args = [self.operand(arg) for arg in node.args]
        if name in self.edition.tables:
            return look_up(calc, node, args, [self.checked(arg).type for arg in node.args])
        if name in ("min", "max"):
            return ops.extreme(name, args, self.checked(node).type.choices)
        if name == "linear":
            return linear(calc, node, args)
        if name in ("abs", "sqrt", "ln", "log10", "exp"):
            return ops.arithmetic(calc, name, args, to_text(node))
        if name == "if":
            return ops.choice(*args)
        if name == "unlimited":
            return ops.is_unlimited(args[0])
        if name == "known":
            there = is_clear(args[0].status)
            return Term(there, only_from(args[0].status, State.REFUSED), if_true=there)
        raise Unsupported(f"uses the function {name}")

    def in_direction(self, peer: Calculation, node: Node) -> Term:
        """A term, on the sheet of the direction that it is about."""
        peer.working_on.append(self.calc.working_on[-1])
        try:
            there = Translator(peer, self.own)
            return there.apart(node, there.term(node))
        finally:
            peer.working_on.pop()

    def along_list(self, node: Call) -> Term:
        reducing = node.name not in NEIGHBORS and not node.name.endswith("_above")
        lists = per_of([self.checked(arg) for arg in node.args[: 1 if node.name in NEIGHBORS else 2]])
        (listing,) = lists - self.own if len(lists) > 1 else lists
        if (entries := entries_of(self.calc, listing)) is None:
            return lacking(self.calc.missing(listing))
        args = [self.operand(arg) for arg in node.args]
        if any(arg.rows not in (None, entries.rows) for arg in args):
            raise Unsupported("has values for two lists at once")
        if node.name in OF_ANY_KIND:
            term = OF_ANY_KIND[node.name](self.calc, entries, node, args, self.checked(node).type.kind)
        else:
            term = LIST_OPERATIONS[node.name](self.calc, entries, node, args)
        return self.apart(node, term) if reducing and self.own else term
