"""Applying an edition to one building: its verdict, put into values, checks, faults and notices."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

import numpy as np

from ..editions.model import Edition
from ..files.faults import Fault, Kind, Place
from ..files.phrases import bracketed, listed, sentences
from ..language.arrays import constant, some
from ..language.domains import fold
from .checks import summarize
from .findings import Finding
from .inputs import Inputs
from .notices import Notice
from .outputs import curve_output, value_output
from .result import Result
from .several import gather_several
from .trace import traces_together
from .verdict import LEVELS, Verdict


def run(edition: Edition, directions: dict[str | None, Inputs], only: Iterable[str], units: str) -> list[Result]:
    """A result for each direction. They are computed together, since a rule may ask what holds in all."""
    for direction, inputs in directions.items():
        if direction:
            _give_direction(edition, direction, inputs)
        gather_several(edition, inputs)
    traces = traces_together(edition, [(inputs.given, inputs.entries) for inputs in directions.values()])
    results = [
        Result(edition, direction, units, inputs, trace, tuple(only))
        for (direction, inputs), trace in zip(directions.items(), traces, strict=True)
    ]
    for result in results:
        _complete(result)
    return results


def _give_direction(edition: Edition, direction: str, inputs: Inputs) -> None:
    for rule in edition.rules.values():
        if rule.from_direction:
            for choice in rule.domain.choices:
                if fold(choice) == fold(direction):
                    inputs.given.setdefault(rule.name, constant(choice))


def _complete(result: Result) -> None:
    edition, trace = result.rules, result.trace
    verdict = Verdict(trace, result.only, result.units)
    curves = {name: edition.curves[name] for name in result.only if name in edition.curves}
    drawn = {name: output for name in curves if (output := curve_output(trace, curves[name], result.units))}
    faults = result.inputs.faults + [fault for found in verdict.faults(drawn) for fault in _faults(result, found)]
    if faults:
        result.faults = _in_order(faults, result.inputs.place)
        return
    result.outputs |= drawn
    behind = [curve.y for curve in curves.values()]
    for name in result.only or edition.rules:
        rule = edition.rules.get(name)
        if rule is None or not some(verdict.is_wanted(name)):
            continue
        is_result = some(verdict.is_result(name))
        if is_result:
            behind.append(name)
        if rule.section == "checks":
            result.checks[name] = summarize(trace, rule, result.units)
        elif is_result:
            result.outputs[name] = value_output(trace, rule, result.units)
        elif trace.is_missing(name):
            result.lacks[name] = trace.lacking(name)
    for name in behind:
        trace.value(name)
    result.used = [name for name in trace.used_by(behind) if not trace.is_missing(name)]
    result.recalled = trace.recalled(set(result.used))
    found = [_notice(result, finding) for finding in verdict.notices(LEVELS, result.inputs.layers)]
    result.not_checked = [notice.text for notice in found if notice.level == "not_checked"]
    said = [notice for notice in found if notice.level != "not_checked"]
    notices = [*result.inputs.notices, *said, *_unfinished(result)]
    result.notices = sorted(dict.fromkeys(notices), key=lambda notice: notice.level != "warning")


def _faults(result: Result, finding: Finding) -> Iterator[Fault]:
    """A fault for each entry that the finding holds at, placed where that entry was written."""
    trace, inputs, subject = result.trace, result.inputs, finding.subject
    for position in np.flatnonzero(finding.where).tolist():
        text = finding.text
        if finding.kind == Kind.REFUSED:
            text = trace.fill_in(text, result.units, position, finding.per)
            by_entry = subject in result.rules.rules and result.rules.rules[subject].per == finding.per
            place = inputs.place_of(subject, position if by_entry else 0)
        elif finding.kind == Kind.INCOMPLETE:
            entry = trace.entry_names(finding.per)[position]
            place, text = inputs.place_of(finding.per[0], position), f"{entry[0].upper()}{entry[1:]} {text}"
        else:
            place = inputs.place if subject else Place()
        yield Fault(place, bracketed(text, finding.ref), subject, finding.remedies, finding.kind or Kind.INVALID)


def _in_order(faults: list[Fault], place: Place) -> list[Fault]:
    """Each once, by line. A fault with no statement stands for one that a reader reported, in this direction or not."""
    stated = [fault for fault in dict.fromkeys(faults) if fault.statement]
    if not stated:
        return [
            Fault(place, "This direction depends on another, whose input has faults. Mend those.", kind=Kind.WAITING)
        ]
    return sorted(stated, key=lambda fault: (not fault.place.line, fault.place))


def _notice(result: Result, finding: Finding) -> Notice:
    trace, ref = result.trace, finding.ref
    positions = np.flatnonzero(finding.where).tolist()
    text = trace.fill_in(finding.text, result.units, positions[0], finding.per, finding.shown)
    if finding.per:
        text = bracketed(text, trace.entries_text(finding.per, positions))
    if finding.shown and "own" in finding.shown:  # the clause is that of the case or bound that would have governed
        rule = result.rules.rules[finding.subject]
        step = trace.governing(rule)[positions[0]]
        ref = step.part.citation.ref if step else rule.citation.ref
    notice = Notice(finding.level, sentences(text, finding.advice), ref, subject=finding.subject)
    own = result.rules.notices.get(finding.subject)
    notice.fact = "" if own and own.is_tip else text
    return notice


def _unfinished(result: Result) -> Iterator[Notice]:
    """Names what a value lacks, if it is the headline, or the user gave an input that it reads or goes with."""
    trace, rules = result.trace, result.rules.rules
    waiting = [name for name in result.lacks if rules[name].show == "summary" and rules[name].parts]
    if not waiting:
        return
    done = [name for name in result if name in rules and rules[name].parts and name not in trace.given]
    idle = trace.given.keys() - set(trace.used_by(done))
    groups: dict[str, list[str]] = {}
    for name in waiting:
        is_awaited = name == result.rules.headline or rules[name].only_with
        if name not in result.lacks[name] and (is_awaited or not idle.isdisjoint(trace.used_by([name]))):
            groups.setdefault(listed(result.lacks[name]), []).append(name)
    for needs, names in groups.items():
        tip = Notice("info", f"For {listed(names)}, give {needs}.")
        tip.fact = ""
        yield tip
