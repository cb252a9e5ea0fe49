"""Units: what their names mean, and their size in the evaluator's feet, kips and seconds."""

from __future__ import annotations

import re
from contextlib import suppress
from functools import lru_cache
from typing import Any, NamedTuple

from ..files.faults import Unreadable
from ..files.phrases import quoted, suggest
from .unit_sizes import DEFINITIONS, sizes

SYSTEMS = ("us", "si")
AS_DECLARED = "declared"  # in place of a system: each value's own unit, as bare numbers in an edition's files have

_NAMES = {
    name.casefold(): parts[0]
    for parts in (line.split(" = ") for line in DEFINITIONS if " = " in line)
    for name in (parts[0], *parts[2:])
}
# For each system, its usual counterpart of each unit of the other.
_COUNTERPARTS = {
    "si": {
        "foot": "m", "inch": "mm", "yard": "m", "square_foot": "m^2", "fps": "m/s", "kip": "kN", "pound": "N",
        "slug": "kg", "ksi": "MPa", "psi": "MPa", "psf": "kPa", "ksf": "kPa", "plf": "N/m",
        "klf": "kN/m", "pcf": "kN/m^3",
    },
    "us": {
        "meter": "ft", "centimeter": "in", "millimeter": "in", "newton": "lbf", "kilonewton": "kip",
        "meganewton": "kip", "kilogram_force": "lbf", "tonne_force": "kip", "kilogram": "slug", "tonne": "kip*s^2/ft",
        "pascal": "psf", "kilopascal": "psf", "megapascal": "ksi", "gigapascal": "ksi",
    },
}  # fmt: skip
_SHORTER = {"kN*s^2/m": "t", "kN*s^2/mm": "t", "N*s^2/m": "kg", "N*s^2/mm": "t"}
_BASE_UNITS = {"us": ("kip", "ft", "s"), "si": ("kN", "m", "s")}
_TERM = re.compile(r"\s*([*/-]?)\s*([A-Za-z_]+)\.?(?:\s*(?:\^|\*\*)\s*(-?\d)|(\d))?")
_SPELLINGS = str.maketrans({"²": "2", "³": "3", "⁴": "4", "·": "*", "⋅": "*", "%": " percent "})
_WORDS = {
    "": "a pure number", "ft": "a length", "kip": "a force", "s": "a time", "ft^2": "an area",
    "ft/s": "a velocity", "ft/s^2": "an acceleration", "psf": "a pressure", "kip*ft": "a moment",
    "kip/ft": "a force per length", "kg": "a mass",
}  # fmt: skip


class Dimension(NamedTuple):
    """The power of each."""

    force: float = 0
    length: float = 0
    time: float = 0

    def times(self, other: Dimension) -> Dimension:
        return Dimension(self.force + other.force, self.length + other.length, self.time + other.time)

    def __pow__(self, power: float) -> Dimension:
        return Dimension(self.force * power, self.length * power, self.time * power)


PURE = Dimension()


class Unit(NamedTuple):
    size: float  # in the evaluator's units
    dimension: Dimension


def unit_name(word: str) -> str | None:
    """The full name of a unit written in any letter case, singular or plural."""
    folded = word.casefold()
    return _NAMES.get(folded) or (_NAMES.get(folded[:-1]) if len(folded) > 2 and folded[-1] == "s" else None)


def _spelled_out(text: str) -> str:
    source = re.sub(r"(?i)\bsq\.? ?(ft|in|m)\b", r"\g<1>2", text.translate(_SPELLINGS)).strip()
    return re.sub(r"(?i)\b(kN|N)\.?(mm|m)\b", r"\1*\2", source)


@lru_cache(maxsize=512)
def parse_unit(text: str) -> Unit:
    """A unit as engineers write it: kip-ft, kN/m2, %g, lb-s²/ft."""
    source = _spelled_out(text)
    powers: dict[str, int] = {}
    position = 0
    while position < len(source):
        term = _TERM.match(source, position)
        if not term or position > 40 or (term[1] and not position):
            raise Unreadable(f"{quoted(text)} is not a unit. Write one such as ft, kip, kN*m or psf.")
        name = unit_name(term[2])
        if term[2].casefold() in ("ton", "tons"):
            raise Unreadable('"ton" can be 2,000 lb or 1,000 kg. Write kip or tonne.')
        if name is None:
            raise Unreadable(f"{quoted(term[2])} is not a known unit.{suggest(term[2], _NAMES)}")
        powers[name] = powers.get(name, 0) + int(term[3] or term[4] or 1) * (-1 if term[1] == "/" else 1)
        position = term.end()
    unit = Unit(1.0, PURE)
    for name, power in powers.items():
        size, *dimension = sizes()[name]
        unit = Unit(unit.size * size**power, unit.dimension.times(Dimension(*dimension) ** power))
    return unit


def convertible(unit: str, other: str) -> bool:
    return parse_unit(unit).dimension == parse_unit(other).dimension


@lru_cache(maxsize=512)
def in_system(unit: str, system: str) -> str:
    """A unit of either system, as one of `system`: kN*m for kip*ft in SI, and kip for kN in US units."""
    if system == AS_DECLARED:
        return unit
    counterparts = _COUNTERPARTS[system]
    spelled = _spelled_out(unit)
    changed = re.sub(r"[A-Za-z_]+", lambda word: counterparts.get(unit_name(word[0]) or "", word[0]), spelled)
    if changed == spelled:
        return unit
    with suppress(Unreadable):
        if convertible(changed, unit):
            return _SHORTER.get(changed, changed)
    return base_unit(parse_unit(unit).dimension, system)  # a compound counterpart stood under a power or a slash


def base_unit(dimension: Dimension, system: str) -> str:
    powers = zip(_BASE_UNITS[system], dimension, strict=True)
    return "*".join(unit if power == 1 else f"{unit}^{power:g}" for unit, power in powers if power)


def describe(dimension: Dimension) -> str:
    for unit, words in _WORDS.items():
        if parse_unit(unit).dimension == dimension:
            return words
    return f"a quantity in {base_unit(dimension, 'us')}"


def from_pint(quantity: Any) -> tuple[float, Unit]:
    """The magnitude and unit of a quantity from any pint registry."""
    import pint

    try:
        powers = dict(quantity.dimensionality)
        mass, length, time = (powers.pop(name, 0) for name in ("[mass]", "[length]", "[time]"))
        own = {"kip": mass, "ft": length - mass, "s": time + 2 * mass}  # so that a number of kips stays exact
        unit = "*".join(f"{name}^{power:g}" for name, power in own.items() if power)
        return float(quantity.m_as(unit)), parse_unit(unit)
    except (TypeError, ValueError, pint.PintError):
        raise Unreadable(f"{quoted(quantity)} is not one number with a unit of length, force or time.") from None


def to_pint(magnitude: Any, unit: str, quantity_class: Any = None) -> Any:
    """A quantity of the registry that `quantity_class` belongs to; by default, of pint's application registry."""
    import pint

    lacking = {"psf": "(lbf/ft**2)", "ksf": "(kip/ft**2)", "plf": "(lbf/ft)", "klf": "(kip/ft)", "lb": "lbf"}
    spelled = re.sub(r"[A-Za-z]+", lambda word: lacking.get(word[0], word[0]), unit)
    return (quantity_class or pint.Quantity)(magnitude, spelled)
