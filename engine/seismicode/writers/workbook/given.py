"""Reading an input cell, and refusing what the reader of a file would refuse."""

from __future__ import annotations

from typing import NamedTuple

from ...editions.model import Rule
from ...files.phrases import listed
from ...language.domains import format_value
from ...language.units import parse_unit
from .calculation import Calculation
from .fields import namesake, numeric_choices
from .statuses import BAD_INPUT
from .terms import constant, widened
from .trees import (
    TRUE,
    Area,
    Cell,
    Formula,
    Literal,
    all_of,
    any_of,
    call,
    equal,
    negation,
    when,
)  # fmt: skip

FAULT = "Fault of the input"
REWRITE = "give it in the input file and write the workbook again."


class Reading(NamedTuple):
    """In a list, each of these is in the order of the input's own rows. `fault` is a status."""

    typed: Cell
    meaning: Cell
    fault: Formula


def scale_of(calc: Calculation, rule: Rule) -> float:
    return parse_unit(rule.domain.unit_in(calc.result.units)).size


def is_positive(rule: Rule) -> bool:
    domain = rule.domain
    return (domain.above is not None and domain.above >= 0) or (domain.min or 0) > 0


def bad_input(calc: Calculation, name: str, text: str) -> Literal:
    return calc.shared.statuses.code(BAD_INPUT, text, calc, f"bad input: {name.replace('_', ' ')}")


def limit_tests(calc: Calculation, rule: Rule, number: Formula, usual: bool = False) -> list[tuple[Formula, str]]:
    """For each limit of a number's domain: whether it is kept, and the limit in words."""
    domain, scale, tests = rule.domain, scale_of(calc, rule), list[tuple[Formula, str]]()

    def words(value: float) -> str:
        return format_value(value, domain, calc.result.units, 6)

    low, high = (domain.usual_min, domain.usual_max) if usual else (domain.min, domain.max)
    for end, op, side, phrase in ((low, ">=", "-", "at least"), (high, "<=", "+", "at most")):
        if end is not None:
            limit = widened(constant(end, scale), side, calc.shared.tolerance)
            tests.append((call(op, number, limit), f"{phrase} {words(end)}"))
    if not usual and domain.above is not None:
        tests.insert(0, (call(">", number, constant(domain.above, scale).value), f"greater than {words(domain.above)}"))
    if not usual and domain.whole:
        tests.append((call("=", number, call("INT", number)), "whole"))
    if not usual and domain.choices:
        allowed = [constant(value, scale).value for value in numeric_choices(domain)]
        tests.append((any_of(*[equal(number, choice) for choice in allowed]), listed(domain.choices, "or")))
    return tests


def reading(calc: Calculation, rule: Rule) -> Reading:
    typed = meaning = calc.shared.fields.cell(calc.result, rule)
    subject = calc.described(rule.name)
    if rule.domain.kind == "number":
        tests, unit = limit_tests(calc, rule, typed), rule.domain.unit_in(calc.result.units)
        sound = when(call("ISNUMBER", typed), all_of(TRUE, *[test for test, _ in tests]), False)
        number = f"a number of {unit}, typed without its unit" if unit else "a number"
        text = f"{subject} must be {number}" + (f", and {listed(words for _, words in tests)}." if tests else ".")
    else:
        name = "yes_or_no" if rule.domain.kind == "flag" else f"{rule.name}_choices"
        area = Area(calc.shared.fields.spellings(namesake(calc.result, rule)), 0, 2, name)
        trimmed = call("TRIM", call("&", typed, ""))
        found, meant = (call("VLOOKUP", trimmed, area, column, False) for column in (1, 2))
        # VLOOKUP takes * and ? as wildcards, so what it found is compared with what was typed.
        meaning = Cell(call("IFERROR", when(call("=", found, trimmed), meant, ""), ""), typed.rows)
        sound = negation(call("=", meaning, ""))
        text = f"{subject} is not one of the choices of {calc.edition.id}. Pick another from its list."
        if rule.domain.provider:
            text = f"{subject} is not one that this workbook holds. Pick another from its list, or {REWRITE}"
    fault = when(call("ISBLANK", typed), 0, when(sound, 0, bad_input(calc, rule.key, text)))
    return Reading(typed, meaning, fault)
