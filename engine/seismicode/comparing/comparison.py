"""Results of several editions, side by side."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from itertools import combinations, pairwise
from typing import Any

from ..editions.roles import agreed
from ..evaluator.notices import Notice
from ..evaluator.result import Result, Value
from ..files.phrases import listed
from ..files.remedies import Action, Remedy
from ..language.arrays import FLOAT_ERROR
from .hybrid import same_value
from .like_units import side_by_side
from .roles import by_standard, is_mixed, roles_of

JSON_FORMAT = 1


@dataclass
class Comparison:
    """A result for each edition and direction, in the order that the editions were named."""

    name: str
    results: list[Result]
    title_block: dict[str, str] = field(default_factory=dict)  # project, engineer and date, where they are given

    def __iter__(self) -> Iterator[Result]:
        return iter(self.results)

    def __len__(self) -> int:
        return len(self.results)

    def __getitem__(self, key: str | tuple[str, str]) -> Result:
        """comparison["7-16"], or with directions comparison["7-16", "X"]. A code is also found by what it adopts."""
        name, direction = (key, None) if isinstance(key, str) else key
        named = [r for r in self.results if r.label == name] or [r for r in self.results if r.rules.adopted == name]
        found = [r for r in named if direction in (None, r.direction)]
        if len(found) != 1:
            raise KeyError(key)
        return found[0]

    def by_direction(self) -> dict[str | None, list[Result]]:
        groups: dict[str | None, list[Result]] = {}
        for result in self.results:
            groups.setdefault(result.direction, []).append(result)
        return groups

    def by_standard(self) -> dict[str, Comparison]:
        return {standard: replace(self, results=own) for standard, own in by_standard(self.results).items()}

    def neighbours(self) -> Iterator[tuple[Result, Result]]:
        """In each direction, each pair of neighbors among the editions that have an answer."""
        for results in self.by_direction().values():
            yield from pairwise(result for result in results if result.status == "ok")

    def records(self) -> list[dict[str, Any]]:
        """What `--format csv` prints. Across standards, a row also has its standard and its role, if any."""
        if not is_mixed(self.results):
            return [row for result in self.results for row in result.records()]
        rows = []
        for result in self.results:
            cells = {role.name: role.found[0] for role in roles_of([result])}
            hidden = {cell.rule.name: cell.value for cell in cells.values() if cell.value}
            roles = {cell.rule.name: role for role, cell in cells.items()}
            for row in replace(result, outputs=result.outputs | hidden).records():
                rows.append(row | {"standard": result.rules.standard, "role": roles.get(row["name"], "")})
        return rows

    def to_dict(self) -> dict[str, Any]:
        """What `--format json` prints."""
        content = {"format": JSON_FORMAT, "results": [result.to_dict() for result in self.results]}
        if is_mixed(self.results):
            content["roles"] = [role.to_dict() for group in self.by_direction().values() for role in roles_of(group)]
            content["caution"] = agreed("caution")
            content["design_bases"] = {result.label: result.rules.design_basis for result in self.results}
        return content


def merged_names(orders: list[list[str]]) -> list[str]:
    """All the names of several editions, each new one placed after the name that it follows in its own."""
    merged: list[str] = []
    for order in orders:
        position = 0
        for name in order:
            if name not in merged:
                merged.insert(position, name)
            position = merged.index(name) + 1
    return merged


def same(first: Any, second: Any) -> bool:
    """Whether two reported values, or lists of them, differ by no more than float error. True is not 1."""
    if isinstance(first, list) and isinstance(second, list):
        return len(first) == len(second) and all(map(same, first, second))
    if isinstance(first, float) and isinstance(second, float):
        return math.isclose(first, second, rel_tol=FLOAT_ERROR)
    return type(first) is type(second) and bool(first == second)


def differ(values: Iterable[Value | None]) -> bool:
    """Whether any two of the values that side_by_side gives are unlike."""
    pairs = pairwise(value for value in values if value)
    return any((a.state, a.unit) != (b.state, b.unit) or not same(a.value, b.value) for a, b in pairs)


def percent_change(before: Result, after: Result, name: str) -> float | None:
    old, new = side_by_side([before, after], name)
    if old is None or new is None or old.unit != new.unit:
        return None
    if isinstance(old.value, float) and isinstance(new.value, float) and old.value:
        return 100 * (new.value / old.value - 1)
    return None


def warn_of_bare_numbers(comparison: Comparison) -> None:
    """Warns where one number without a unit serves editions that read it in different units."""
    for group in comparison.by_direction().values():
        for first, second in combinations([result for result in group if result.status == "ok"], 2):
            for name in _read_differently(first, second):
                text = f"{name} is written without its unit, which differs between these editions. Write the unit."
                notice = Notice("warning", text)
                for result in (first, second):
                    if notice not in result.notices:
                        result.notices.insert(0, notice)


def _read_differently(first: Result, second: Result) -> list[str]:
    ours, theirs = first.inputs, second.inputs
    shared = [name for name in ours.given if name in theirs.given and name not in ours.specific | theirs.specific]
    unlike = [name for name in shared if first.rules.rules[name].domain.unit != second.rules.rules[name].domain.unit]
    return [name for name in unlike if not same_value(name, first.trace, second.trace)]


def _written_for_all(result: Result) -> dict[str, str]:
    """The values that a result computed from, and that should be an edition's own but are not: each with its basis."""
    inputs, trace = result.inputs, result.trace
    read = {other for name in result.used if not trace.all_given(name) for other in trace.reads[name]}
    shared = read & (inputs.given.keys() - inputs.specific)
    rules = [result.rules.rules[name] for name in result.used if name in shared]
    own = [rule for rule in rules if rule.per_edition and rule.scaled_by not in inputs.given]
    return {rule.name: rule.basis or result.rules.family for rule in own}


def warn_of_shared_inputs(results: list[Result]) -> None:
    """Warns where one written value serves editions of several bases, though the data says that each has its own."""
    done = [result for result in results if result.status == "ok"]
    if len({result.label for result in done}) < 2:
        return
    bases = [_written_for_all(result) for result in done]
    reasons: dict[str, dict[str, None]] = {}
    for result, own in zip(done, bases, strict=True):
        for name, basis in own.items():
            if any(other.get(name, basis) != basis for other in bases):
                reasons.setdefault(result.rules.rules[name].per_edition, {})[name] = None
    for reason, names in reasons.items():
        served = [result for result, own in zip(done, bases, strict=True) if own.keys() & names]
        subject = f"The same {listed(names)} {'serve' if len(names) > 1 else 'serves'}"
        text = f"{subject} {listed(dict.fromkeys(result.label for result in served))}. {reason}"
        for result in served:
            rule = result.rules.rules[next(name for name in names if name in result.rules.rules)]
            remedies = () if rule.scaled_by else (Remedy(Action.GIVE_EACH_EDITION),)
            result.notices.insert(0, Notice("warning", text, remedies=remedies))
