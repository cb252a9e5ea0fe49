"""What a result says beside its numbers: the edition's notices, and doubts about given values."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from .arrays import Gap, holds
from .domains import format_value, range_tests
from .errors import listed
from .model import Rule
from .result import Inputs, Remark, Result
from .trace import Item, Trace

ROUNDING = 0.005  # a given number this close to its rule's is taken as the same one, rounded


def _where(trace: Trace, per: tuple[str, ...], positions: list[int]) -> str:
    return f" ({trace.entries_text(per, positions)})" if per else ""


def edition_notices(trace: Trace, used: set[str], system: str) -> Iterator[Remark]:
    for notice in trace.edition.notices.values():
        if notice.level != "refusal" and not used.isdisjoint(notice.about):
            per = tuple(sorted(notice.when.type.per))
            positions = np.flatnonzero(trace.flat(holds(trace.evaluate(notice.when.run)), per)).tolist()
            if positions:
                text = trace.fill_in(notice.text, system, positions[0], per) + _where(trace, per, positions)
                yield Remark(notice.level, text, notice.citation.ref)


def unfinished_notices(result: Result) -> Iterator[Remark]:
    """Names what a value lacks, if the user has given an input that it reads or the one that it goes with."""
    trace, rules = result.trace, result.rules.rules
    waiting = [name for name in result.lacks if rules[name].show == "summary" and rules[name].parts]
    done = [name for name in result if name in rules and rules[name].parts and name not in trace.given]
    idle = trace.given.keys() - set(trace.used_by(done) if waiting else ())
    groups: dict[str, list[str]] = {}
    for name in waiting:
        if name not in result.lacks[name] and (rules[name].only_with or not idle.isdisjoint(trace.used_by([name]))):
            groups.setdefault(listed(result.lacks[name]), []).append(name)
    for needs, names in groups.items():
        yield Remark("info", f"For {listed(names)}, give {needs}.")


def _direction(rule: Rule, given: Item, own: Item) -> str:
    """Whether a given value is higher or lower than its rule's; nothing if they agree or either is lacking."""
    if isinstance(given, Gap) or isinstance(own, Gap) or given == own:
        return ""
    if isinstance(given, str) and isinstance(own, str):
        order = rule.domain.choices
        return "higher" if rule.domain.kind != "label" or order.index(given) > order.index(own) else "lower"
    if abs(float(given) - float(own)) <= ROUNDING * min(abs(float(own)), abs(float(given))):
        return ""
    return "higher" if float(given) > float(own) else "lower"


def given_notices(trace: Trace, inputs: Inputs, rule: Rule, system: str) -> Iterator[Remark]:
    """A warning for a given value that is unusual, is less safe than its rule's, or hides a more specific input."""
    given = trace.items(trace.given[rule.name], rule.domain.kind, rule.per)

    def shown(item: Item) -> str:
        return "" if isinstance(item, Gap) else format_value(item, rule.domain, system)

    if rule.domain.kind == "number":
        for broken, usually in range_tests(
            rule.domain, trace.flat(trace.given[rule.name].data, rule.per), system, True
        ):
            if positions := np.flatnonzero(broken).tolist():
                text = f"{rule.name} = {shown(given[positions[0]])} is unusual: it is usually {usually}."
                yield Remark("warning", f"{text}{_where(trace, rule.per, positions)} {rule.domain.range_hint}".strip())
    if not rule.parts:
        return
    own = trace.items(trace.evaluate(lambda context: context.by_rule(rule)), rule.domain.kind, rule.per)
    directions = [_direction(rule, *pair) for pair in zip(given, own, strict=True)]
    layer = inputs.layers.get(rule.name, 0)
    hidden = [name for name in trace.used_by(trace.reads[rule.name]) if inputs.layers.get(name, 0) > layer]
    unsafe = [position for position, way in enumerate(directions) if way and rule.safer and way != rule.safer]
    if positions := unsafe or [position for position, way in enumerate(directions) if way and hidden]:
        first, step = positions[0], trace.governing(rule)[positions[0]]
        relation = "is less safe than" if unsafe and rule.safer != "same" else "differs from"
        source = f" from the more specific {listed(hidden)}" if hidden else ""
        text = f"The given {rule.name} = {shown(given[first])} {relation} the {shown(own[first])} that its rule gives"
        ref = step.part.citation.ref if step else rule.citation.ref
        yield Remark("warning", f"{text}{source}{_where(trace, rule.per, positions)}. The given value is used.", ref)
