"""Results of several standards. Their values pair up by the roles that the data gives them, and never by name."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

from ..editions.model import Edition, Rule
from ..editions.roles import is_common, role_titles, standards_of
from ..evaluator.outputs import value_output
from ..evaluator.result import Check, Result, Value
from .like_units import in_first_unit


def by_standard(results: Iterable[Result]) -> dict[str, list[Result]]:
    results = list(results)
    standards, groups = standards_of(result.rules for result in results), dict[str, list[Result]]()
    for result in results:
        groups.setdefault(standards[result.rules.id], []).append(result)
    return groups


def is_mixed(results: Iterable[Result]) -> bool:
    """Whether those that have an answer are of several standards."""
    return len(by_standard(result for result in results if result.status == "ok")) > 1


def role_named(name: str, editions: Iterable[Edition]) -> str:
    """The role of this name, or of the value of this name in the first edition that has one; or ""."""
    for edition in editions:
        if name in edition.rules:
            return next((role for role, own in edition.roles.items() if own == name), "")
    return name if name in role_titles() else ""


def counterpart(name: str, edition: Edition, editions: list[Edition]) -> str:
    """What a value or role that the user names is called in one of the editions; or "" if nothing answers to it."""
    owner, standards = next((each for each in editions if name in each.rules), None), standards_of(editions)
    is_own = owner is not None and standards[owner.id] == standards[edition.id]
    return name if is_own or is_common(name) else edition.roles.get(role_named(name, editions), "")


@dataclass
class Paired:
    """What one result has in a role: a value, or else a check."""

    result: Result
    rule: Rule
    value: Value | None
    check: Check | None

    @property
    def ref(self) -> str:
        return own.ref if (own := self.value or self.check) else ""

    def plain(self) -> dict[str, Any]:
        """For a row of a CSV file."""
        if self.value is None:
            return {"value": self.check and self.check.status, "unit": "", "ref": self.ref}
        return {"value": self.value.value, "unit": self.value.unit, "ref": self.ref}

    def to_dict(self) -> dict[str, Any]:
        content = own.to_dict() if (own := self.value or self.check) else {}
        return {**self.result.rules.identity(), "name": self.rule.name, "title": self.rule.title, **content}


@dataclass
class Role:
    """`cells` has an item for each result, which is None where it has nothing in this role."""

    name: str
    title: str
    cells: list[Paired | None]

    @property
    def found(self) -> list[Paired]:
        return [cell for cell in self.cells if cell]

    @property
    def per(self) -> tuple[str, ...]:
        """The list that its values run along. A check has one outcome."""
        return value.per if (value := self.found[0].value) else ()

    def to_dict(self) -> dict[str, Any]:
        about = {"role": self.name, "title": self.title, "direction": self.found[0].result.direction}
        return about | {"values": [cell.to_dict() for cell in self.found]}


def role_value(result: Result, name: str) -> Value | None:
    """A value that an edition keeps only for its role is hidden, and so is not among its outputs."""
    rule = result.rules.rules.get(name)
    if rule and rule.show == "hidden" and rule.section != "checks" and not result.only:
        value = None if result.trace.is_missing(name) else value_output(result.trace, rule, result.units)
        return value if value and value.state == "ok" else None
    return result.outputs.get(name)


def roles_of(results: list[Result]) -> list[Role]:
    """Each role that any of one direction's results has something in, with its values in like units."""
    roles = []
    for role, title in role_titles().items():
        names = [result.rules.roles.get(role, "") for result in results]
        values = in_first_unit([role_value(result, name) for result, name in zip(results, names, strict=True)])
        cells = [
            Paired(result, result.rules.rules[name], value, result.checks.get(name))
            if value or name in result.checks
            else None
            for result, name, value in zip(results, names, values, strict=True)
        ]
        if any(cells):
            roles.append(Role(role, title, cells))
    return roles
