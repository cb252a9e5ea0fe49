"""Applying an edition to one building: which values to report, and when there is no answer."""

from __future__ import annotations

import math
from collections.abc import Iterable
from typing import Any

import numpy as np

from .arrays import Gap, State, constant
from .checks import summarise
from .curves import points_of
from .domains import fold
from .errors import Fault, listed, suggest
from .model import Edition, Rule
from .quantities import expressed_in
from .remarks import edition_notices, given_notices, unfinished_notices
from .result import Inputs, Remark, Result, Value
from .scope import in_scope, scope_warnings
from .trace import Item, Trace


def run(edition: Edition, directions: dict[str | None, Inputs], only: Iterable[str], units: str) -> list[Result]:
    """A result for each direction. They are computed together, since a rule may ask what holds in all."""
    for direction, inputs in directions.items():
        _give_direction(edition, direction, inputs)
    results = [
        Result(edition, direction, units, inputs, Trace(edition, inputs.given, inputs.entries), tuple(only))
        for direction, inputs in directions.items()
    ]
    for result in results:
        result.trace.peers = [other.trace for other in results]
    for result in results:
        _complete(result)
    return results


def _give_direction(edition: Edition, direction: str | None, inputs: Inputs) -> None:
    for rule in edition.rules.values() if direction else ():
        for choice in rule.domain.choices if rule.from_direction else ():
            if fold(choice) == fold(direction):
                inputs.given.setdefault(rule.name, constant(choice))


def missing_text(edition: Edition, name: str, purposes: Iterable[str]) -> str:
    """What to tell a user who has left out the value or list `name`."""
    subject = edition.rules.get(name) or edition.lists[name]
    others = [purpose for purpose in purposes if purpose != name]
    need = f", and {listed(others)} cannot be computed without it" if others else ""
    return f"{name} ({subject.title}) is missing{need}. {subject.hint or 'Add it.'}"


def _is_reported(trace: Trace, rule: Rule) -> bool:
    if rule.show == "hidden":
        return False
    if not rule.only_with or rule.name in trace.given or rule.only_with in trace.entries:
        return True
    if rule.only_with in trace.edition.lists or trace.is_missing(rule.only_with):
        return False
    return trace.edition.rules[rule.only_with].domain.kind != "flag" or True in trace.items_of(rule.only_with)


def _complete(result: Result) -> None:
    edition, trace = result.rules, result.trace
    curves = [name for name in result.only if name in edition.curves]
    names = [name for name in result.only if name in edition.rules]
    if not result.only:
        names = in_scope(trace, [name for name, rule in edition.rules.items() if _is_reported(trace, rule)])
    result.faults = result.inputs.faults + [
        Fault(
            result.inputs.place._replace(file=""),
            f"{edition.id} has no value named {name}.{suggest(name, edition.rules)}",
        )
        for name in result.only
        if name not in names + curves
    ]
    result.faults += _faults(result, names + [edition.curves[name].y for name in curves if not _curve(result, name)])
    if result.faults:
        result.outputs = {}
        result.faults.sort(key=lambda fault: (not fault.place.line, fault.place))
        result.faults = result.faults if any(fault.text for fault in result.faults) else [_other_direction(result)]
        result.faults = [fault for fault in result.faults if fault.text]
        return
    for name in names:
        rule = edition.rules[name]
        if rule.section == "checks":
            result.checks[name] = summarise(trace, rule, result.units)
        elif (value := _value(result, rule)) is not None:
            result.outputs[name] = value
    decided = [name for name, check in result.checks.items() if check.status != "not_checked"]
    reported = [edition.curves[name].y if name in curves else name for name in result.outputs]
    used = [name for name in trace.used_by(reported + decided) if name in decided or not trace.is_missing(name)]
    result.used = used
    result.recalled = trace.recalled(set(used))
    notices = [*result.inputs.notices, *edition_notices(trace, {*used, *result.checks}, result.units)]
    notices += [Remark("warning", text) for text in scope_warnings(trace)]
    notices += unfinished_notices(result)
    for name in (name for name in used if name in trace.given):
        notices += given_notices(trace, result.inputs, edition.rules[name], result.units)
    result.notices = sorted(dict.fromkeys(notices), key=lambda notice: notice.level != "warning")


def _other_direction(result: Result) -> Fault:
    return Fault(result.inputs.place, "This direction depends on another, whose input has faults. Mend those.")


def _faults(result: Result, names: list[str]) -> list[Fault]:
    """A refusal anywhere is a fault. So is any other gap in what was asked for, unless it is not applicable."""
    edition, trace, inputs = result.rules, result.trace, result.inputs
    required = set(names if result.only else edition.main)
    faults: list[Fault] = []
    lacking: dict[str, list[str]] = {}
    refusals: set[Gap] = set()
    for name in dict.fromkeys([*trace.given, *names, *required]):
        rule, gaps = edition.rules[name], trace.value(name).gaps
        if gaps is None:
            continue
        items, needed = trace.items_of(name), name in required and rule.section != "checks"
        partial = rule.complete and not all(isinstance(item, Gap) for item in items)
        own: set[Gap] = set()
        for position, gap in enumerate(items):
            if not isinstance(gap, Gap) or gap in refusals:
                continue
            if gap.state == State.REFUSED or (gap.state == State.NOT_PERMITTED and needed):
                own.add(gap)
                text = trace.fill_in(gap.text, result.units, position, rule.per)
                at = gap.at in edition.rules and edition.rules[gap.at].per == rule.per
                faults.append(
                    Fault(inputs.place_of(gap.at, position * at), text + f" ({gap.ref})" * bool(gap.ref), gap.at)
                )
            elif gap.state == State.MISSING and partial:
                entry = trace.entry_names(rule.per)[position]
                text = f"{entry[0].upper()}{entry[1:]} has no {rule.key}, though others have. {rule.hint or 'Add it.'}"
                faults.append(Fault(inputs.place_of(rule.per[0], position), text, name))
            elif gap.state == State.MISSING and needed:
                for absent in gap.names:
                    lacking.setdefault(absent, []).append(name)
        refusals |= own
    for name in (name for name in (*edition.rules, *edition.lists) if name in lacking):
        faults.append(Fault(inputs.place, missing_text(edition, name, dict.fromkeys(lacking[name])), name))
    return list(dict.fromkeys(faults))


def _plain(item: Item, kind: str, unit: str) -> Any:
    if isinstance(item, Gap) or (isinstance(item, float) and math.isinf(item)):
        return None
    if kind == "set":
        return [member for member in str(item).split(";") if member]
    return expressed_in(float(item), unit) if kind == "number" else item


def _value(result: Result, rule: Rule) -> Value | None:
    """None for a value that lacks inputs, and for the unstated default of a list's field."""
    trace = result.trace
    if trace.is_missing(rule.name):
        result.lacks[rule.name] = trace.lacking(rule.name)
        return None
    items, given = trace.items_of(rule.name), trace.given_at(rule)
    if rule.per and not rule.parts and not any(given) and not result.only:
        return None
    refs = [
        "given" if was_given else trace.ref(rule, step) if step else rule.citation.ref or "default"
        for was_given, step in zip(given, trace.governing(rule), strict=True)
    ]
    unit = rule.domain.unit_in(result.units)
    plain = [_plain(item, rule.domain.kind, unit) for item in items]
    distinct = list(dict.fromkeys(ref for ref, item in zip(refs, items, strict=True) if not isinstance(item, Gap)))
    value = Value(plain[0], unit, "; ".join(distinct), any(given), rule.per, refs if len(distinct) > 1 else [])
    if not distinct:
        gap = max((item for item in items if isinstance(item, Gap)), key=lambda gap: gap.state)
        value.ref, value.state, value.note = gap.ref, gap.state.name.lower(), trace.fill_in(gap.text, result.units)
    elif rule.per:
        for listing in rule.per[:0:-1]:
            size = len(trace.entries[listing])
            plain = [plain[start : start + size] for start in range(0, len(plain), size)]
        value.value = plain
    elif plain[0] is None:
        value.state = "unlimited"
    return value


def _curve(result: Result, name: str) -> bool:
    """Adds the curve's known points to the result, if it has any."""
    curve = result.rules.curves[name]
    x, y = result.rules.rules[curve.x], result.rules.rules[curve.y]
    points, values = points_of(result.trace, curve)
    known = np.ones(points.shape, bool) if values.gaps is None else values.gaps == 0
    if known.any():
        columns = [
            [expressed_in(number, rule.domain.unit_in(result.units)) for number in numbers[known].tolist()]
            for rule, numbers in ((x, points), (y, values.data))
        ]
        result.trace.value(y.name)
        unit = y.domain.unit_in(result.units)
        result.outputs[name] = Value(dict(zip(curve.keys, columns, strict=True)), unit, y.citation.ref, False)
    return bool(known.any())
