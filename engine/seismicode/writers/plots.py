"""The plots that an edition's settings ask for, with the editions overlaid."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import Any

import numpy as np

from ..comparing.comparison import Comparison
from ..comparing.like_units import converted
from ..comparing.roles import is_mixed, roles_of
from ..comparing.why import why
from ..editions.model import Curve, Edition
from ..evaluator.curves import sweep
from ..evaluator.result import Result
from ..files.documents import place_of
from ..files.extras import require_extra
from ..files.faults import EditionError, Unreadable
from ..files.phrases import bracketed
from ..language.quantities import expressed_in, format_number, parse_quantity
from ..language.units import convertible, parse_unit
from .display import in_direction
from .drawing import AxisTitle, Bar, Lines, Series, Waterfall, draw
from .symbols import settings_of, short_title, symbol_of, unit_text

POINTS = 200  # of a curve, besides its declared ones
MOST_TICKS = 12
MOST_MARKS = 20

ORDER_NOTE = "Causes are applied from the top down. Another order would give other shares of the same change."

Spec = dict[str, Any]
Pens = dict[int, Result]  # each edition keeps its pen in every plot


@dataclass(frozen=True)
class Plot:
    """A `wide` plot is twice as wide as the others."""

    name: str
    title: str
    svg: str
    wide: bool = False
    direction: str | None = None
    note: str = ""


def _specs(edition: Edition) -> dict[str, Spec]:
    usual: dict[str, Spec] = {name: {"curve": name} for name in edition.curves}
    specs: dict[str, Spec] = settings_of(edition).get("plots", usual | {"causes": {"why": edition.headline}})
    return specs


def _unit(result: Result, name: str) -> str:
    return result.rules.rules[name].domain.unit_in(result.units)


def _axis_title(result: Result, name: str, words: str | None = None) -> AxisTitle:
    words, symbol = words or short_title(result.rules.rules[name]), symbol_of(result.rules, name)
    unit = unit_text(_unit(result, name))
    if not symbol.is_letter:
        return AxisTitle(words, None, unit)
    return AxisTitle(words if len(words) < 35 else "", symbol, unit)


def _numbers(result: Result, name: str, unit: str) -> list[float]:
    """With NaN for any entry that lacks a number. Empty if all do, or if it is not a quantity of this unit."""
    if name not in result.rules.rules or not convertible(_unit(result, name), unit):
        return []
    found = [
        expressed_in(item, unit) if isinstance(item, float) and math.isfinite(item) else math.nan
        for item in result.trace.items_of(name)
    ]
    return [] if all(map(math.isnan, found)) else found


def _own_numbers(result: Result, name: str) -> list[float]:
    return _numbers(result, name, _unit(result, name)) if name in result.rules.rules else []


def _declared(result: Result, curve: Curve) -> list[float]:
    found = [result.trace.evaluate(point.run) for point in curve.points]
    return [point.data.item() for point in found if point.gaps is None]


def _end(result: Result, curve: Curve, spec: Spec) -> float:
    """In the evaluator's units."""
    own, unit = result.trace.items_of(curve.x)[0], result.rules.rules[curve.x].domain.unit
    try:
        end = parse_quantity(spec["to"], unit, unit) if "to" in spec else max(_declared(result, curve), default=0)
    except Unreadable as error:
        raise EditionError(f"The plot of {curve.name} cannot end there: {error}", place_of(spec, "to")) from None
    return max(end, 1.25 * own) if isinstance(own, float) else end


def _curve_series(pen: int, result: Result, curve: Curve, end: float, x_unit: str, y_unit: str) -> Series | None:
    if not (convertible(_unit(result, curve.x), x_unit) and convertible(_unit(result, curve.y), y_unit)):
        return None
    own, declared = result.trace.items_of(curve.x)[0], _declared(result, curve)
    if not declared or curve.y in result.inputs.given:
        return None
    points = [*np.linspace(min(declared), end, POINTS), *declared, own]
    for listing in result.trace.entries:  # the corners of a curve that is given as a list of points
        if key := result.rules.fields_of(listing).get(curve.keys[0]):
            points += result.trace.items_of(key.name)
    xs = np.unique([point for point in points if isinstance(point, float) and point <= end])
    data, gaps = sweep(result.trace, curve.x, curve.y, xs)
    ys = np.broadcast_to(np.where(0 if gaps is None else gaps, np.nan, data), xs.shape)
    if not np.isfinite(ys).any():
        return None
    label = result.label
    marks = tuple(at for at, x in enumerate(xs.tolist()) if x == own and math.isfinite(ys[at]))
    xs, ys = xs / parse_unit(x_unit).size, ys / parse_unit(y_unit).size
    if marks:
        at = f"{format_number(xs[marks[0]], 3)} {unit_text(x_unit)}"
        label += f", {symbol_of(result.rules, curve.x)} = {at}".rstrip()
    return Series(label, pen, tuple(xs.tolist()), tuple(ys.tolist()), marks)


def _curves(pens: Pens, spec: Spec) -> tuple[str, Lines] | None:
    curves = {pen: curve for pen, result in pens.items() if (curve := result.rules.curves.get(spec["curve"]))}
    if not curves:
        return None
    end = max(_end(pens[pen], curve, spec) for pen, curve in curves.items())
    result, curve = pens[min(curves)], curves[min(curves)]
    units = _unit(result, curve.x), _unit(result, curve.y)
    series = [found for pen, own in curves.items() if (found := _curve_series(pen, pens[pen], own, end, *units))]
    if not series:
        return None
    x, y = _axis_title(result, curve.x, spec.get("x")), _axis_title(result, curve.y, spec.get("y"))
    return curve.title, Lines(x, y, tuple(series), drops=True)


def _profile(pen: int, result: Result, name: str, spec: Spec, unit: str, height_unit: str | None) -> Series | None:
    """At each entry of the plot's value, whose limit may be one number; without `height_unit`, evenly spaced."""
    if not (xs := _numbers(result, name, unit)):
        return None
    per, own = (result.rules.rules[each].per for each in (spec["value"], name))
    if len(per) != 1 or own not in (per, ()):
        return None
    xs = xs if own else xs * len(result.trace.entries[per[0]])
    ys = [position + 1.0 for position in range(len(xs))]
    if height_unit is not None:
        ys = _numbers(result, spec["along"], height_unit)
    if len(ys) != len(xs):
        return None
    if not spec.get("steps"):
        marks = tuple(range(len(xs))) if len(xs) <= MOST_MARKS else ()
        return Series(result.label, pen, tuple(xs), tuple(ys), marks)
    corners = tuple(y for span in pairwise([0.0, *ys]) for y in span)
    return Series(result.label, pen, tuple(np.repeat(xs, 2).tolist()), corners)


def _profiles(pens: Pens, spec: Spec) -> tuple[str, Lines] | None:
    """The axes are those of the first edition that has the value."""
    name, bound, along = spec["value"], spec.get("limit", ""), spec.get("along", "")
    result = next((result for result in pens.values() if _own_numbers(result, name)), None)
    if result is None:
        return None
    has_heights = len(_own_numbers(result, along)) == len(_own_numbers(result, name))
    units = _unit(result, name), _unit(result, along) if has_heights else None
    values = {pen: found for pen, own in pens.items() if (found := _profile(pen, own, name, spec, *units))}
    if not values:
        return None
    limits = [
        replace(found, label=f"{found.label} limit", marks=(), is_limit=True)
        for pen in values
        if (found := _profile(pen, pens[pen], bound, spec, *units))
    ]
    if len(limits) == len(values) and len({(limit.xs, limit.ys) for limit in limits}) == 1:
        limits = [replace(limits[0], label="Limit", pen=None)]
    rule = result.rules.rules[name]
    x, series = _axis_title(result, name, spec.get("x")), (*values.values(), *limits)
    if has_heights:
        return rule.title, Lines(x, _axis_title(result, along, spec.get("y")), series)
    entries = result.trace.entries[rule.per[0]]
    stride = math.ceil(len(entries) / MOST_TICKS)
    ticks = tuple((position + 1.0, entry) for position, entry in enumerate(entries))[::-stride]
    return rule.title, Lines(x, AxisTitle(result.rules.lists[rule.per[0]].item.capitalize()), series, ticks=ticks)


def _waterfall(pens: Pens, spec: Spec) -> tuple[str, Waterfall] | None:
    name = spec["why"]
    results = {r.label: r for r in pens.values() if isinstance(getattr(r.outputs.get(name), "value", None), float)}
    if not results:
        return None
    first = next(iter(results.values()))
    unit = _unit(first, name)
    totals = {id: found[0] for id, result in results.items() if (found := _numbers(result, name, unit))}
    if len(totals) < 2:
        return None
    bars = [Bar(first.label, 0, totals[first.label], True)]
    for pair in why(Comparison("", [results[id] for id in totals]), name):
        for cause in pair.steps:
            if isinstance(cause.change, float):
                label = bracketed(cause.title, cause.ref if len(cause.ref) < 45 else "")
                bars.append(Bar(label, bars[-1].start + bars[-1].size, converted(cause.change, pair.unit, unit)))
        bars.append(Bar(pair.new, 0, totals[pair.new], True))
    return f"Causes of the change in {symbol_of(first.rules, name)}", Waterfall(_axis_title(first, name), tuple(bars))


def _role_profiles(pens: Pens) -> Iterator[tuple[str, str, Lines]]:
    """Each role along a list, against the value that orders the list. Standards pair up in no other plot."""
    for role in (role for role in roles_of(list(pens.values())) if role.per):
        first, listing = role.found[0], role.found[0].result.rules.lists[role.per[0]]
        if len(role.found) < 2 or not listing.order_by:
            continue
        unit, height_unit = _unit(first.result, first.rule.name), _unit(first.result, listing.order_by)
        series = []
        for pen, cell in zip(pens, role.cells, strict=True):
            if cell:
                spec = {"value": cell.rule.name, "along": listing.order_by}
                series.append(_profile(pen, cell.result, cell.rule.name, spec, unit, height_unit))
        x = AxisTitle(role.title, None, unit_text(unit))
        yield role.name, role.title, Lines(x, _axis_title(first.result, listing.order_by), tuple(filter(None, series)))


def _own_charts(pens: Pens) -> Iterator[tuple[str, str, Lines | Waterfall]]:
    specs = {name: spec for result in pens.values() for name, spec in _specs(result.rules).items()}
    for name, spec in specs.items():
        for key, build in (("curve", _curves), ("value", _profiles), ("why", _waterfall)):
            if key in spec and (built := build(pens, spec)):
                yield name, spec.get("title", built[0]), built[1]


def charts(comparison: Comparison) -> Iterator[tuple[str, str, str | None, Lines | Waterfall]]:
    """The name, title, direction and data of each plot that has something to show."""
    editions = list(dict.fromkeys(result.label for result in comparison))
    for direction, group in comparison.by_direction().items():
        pens = {editions.index(result.label): result for result in group if result.status == "ok"}
        for name, title, chart in (_role_profiles if is_mixed(group) else _own_charts)(pens):
            yield name, title, direction, chart


def plots(comparison: Comparison) -> list[Plot]:
    """Every plot, for each direction in turn. Safe to call from several threads."""
    require_extra("report", "A plot", "matplotlib")
    return [
        Plot(
            f"{name}-{direction}" if direction else name,
            in_direction(title, direction),
            draw(chart),
            isinstance(chart, Waterfall),
            direction,
            ORDER_NOTE if isinstance(chart, Waterfall) else "",
        )
        for name, title, direction, chart in charts(comparison)
    ]
