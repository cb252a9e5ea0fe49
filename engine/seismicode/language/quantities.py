"""Numbers with units, as engineers type them and as they read them."""

from __future__ import annotations

import math
import re
import unicodedata
from decimal import Decimal
from functools import lru_cache
from numbers import Real

from ..files.faults import Unreadable
from ..files.phrases import quoted, sentences, visible
from ..files.remedies import Action, Remedy
from .units import PURE, Unit, convertible, describe, from_pint, parse_unit

MOST_CHARACTERS = 100

_TYPOGRAPHY = str.maketrans(
    {"−": "-", "–": "-", "′": "'", "’": "'", "″": '"', "”": '"', "\xa0": " ", "\u202f": " ", "⁄": "/"}
)
_DECIMAL = r"(?:[1-9]\d{0,2}(?:,\d{3})+(?:\.\d*)?|\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?"
_AMOUNT = rf"(?:(?:\d+[ -])?\d+/[1-9]\d*|{_DECIMAL})"
_QUANTITY = re.compile(rf"([-+]?)({_AMOUNT})\s*([^\d,.\s].*)?", re.ASCII)
_FEET_AND_INCHES = re.compile(
    rf"""([-+]?)({_DECIMAL})\s*(?:'|ft\.?|feet|foot)\s*-?\s*({_AMOUNT})\s*(?:"|''|in\.?|inch|inches)""",
    re.ASCII | re.IGNORECASE,
)
_VULGAR_FRACTION = re.compile(r"(\d?) ?([¼-¾⅐-⅞])")
_RANGE_OR_BOUND = re.compile(r"[<>≤≥~].*\d.*|[\d.,]+\s*(?:\+|(?:-|to)\s*\d.*)")
_COUNT_OVER_LENGTH = re.compile(r"(\d+)\s*(?:blows?\s*)?(?:/|for|per|in|@)\s*([\d.].*)", re.IGNORECASE)
_FRACTION = re.compile(r"(\d+)/(\d+)")
_MARKS = {"'": "ft", '"': "in", "''": "in"}


def _amount(text: str) -> float:
    if "/" not in text:
        return float(text.replace(",", ""))
    *whole, above, below = map(float, re.split(r"[ /-]", text))
    return sum(whole) + above / below


def is_quantity(raw: object) -> bool:
    """Whether it is a pint quantity, of any registry."""
    return hasattr(raw, "magnitude") and hasattr(raw, "dimensionality")


def split_quantity(raw: object) -> tuple[float, Unit | None]:
    """The number in `raw`, and its unit if it has one."""
    if is_quantity(raw):
        return from_pint(raw)
    if isinstance(raw, Real | Decimal) and not isinstance(raw, bool):
        try:
            return float(raw), None
        except (OverflowError, ValueError):
            return math.inf, None
    if not isinstance(raw, str) or len(raw.strip()) > MOST_CHARACTERS:
        raise _not_a_number(raw)
    return _split_text(raw.strip())


def is_bare(raw: object) -> bool:
    """Whether it is a number with no unit."""
    try:
        return split_quantity(raw)[1] is None
    except Unreadable:
        return False


def _not_a_number(raw: object) -> Unreadable:
    return Unreadable(f"{quoted(raw)} is not a number. Write one such as 1.5, with its unit if it has one.")


def _typed(raw: str) -> str:
    """As it would be typed on a plain keyboard: 4½ is 4 1/2."""

    def spelled(match: re.Match[str]) -> str:
        return sentences(match[1], unicodedata.normalize("NFKC", match[2]))

    return _VULGAR_FRACTION.sub(spelled, visible(raw)).translate(_TYPOGRAPHY).strip()


@lru_cache(maxsize=4096)
def _split_text(raw: str) -> tuple[float, Unit | None]:
    text = _typed(raw)
    if match := _FEET_AND_INCHES.fullmatch(text):
        if _amount(match[3]) >= 12:
            raise Unreadable(f"{quoted(raw)} has 12 or more inches after the feet. Check it.")
        return float(match[1] + "1") * (_amount(match[2]) + _amount(match[3]) / 12), parse_unit("ft")
    match = _QUANTITY.fullmatch(text)
    if _RANGE_OR_BOUND.fullmatch(text) and not (match and "/" in match[2]):  # 5-1/2 is a number
        raise Unreadable(f"{quoted(raw)} is a range or a limit, not a number. Write the one value to design for.")
    if match:
        unit = parse_unit(_MARKS.get(match[3], match[3])) if match[3] else None
        return float(match[1] + "1") * _amount(match[2]), unit
    if re.match(r"[-+]?[\d.]*\d,\d", text):
        raise Unreadable(f"{quoted(raw)} seems to have a decimal comma. Write a decimal point, as in 1.5.")
    if text.lstrip("+-.").casefold() in ("nan", "inf", "infinity"):
        return math.nan, None
    raise _not_a_number(raw)


def looks_like_count(raw: object) -> bool:
    """Whether it is written as 50/6 is. A plain number may be 5/4, but is not written so."""
    match = _FRACTION.search(_typed(raw[:MOST_CHARACTERS])) if isinstance(raw, str) else None
    return match is not None and int(match[1]) >= max(10, int(match[2])) and int(match[2]) > 0


def scaled_count(raw: object, length: str, system: str | None) -> float | None:
    """A count over another length, as the count over `length`: 50/6 is 100 over 12 in. None for a plain number."""
    text = _typed(raw) if isinstance(raw, str) and len(raw) <= MOST_CHARACTERS else ""
    match = _COUNT_OVER_LENGTH.fullmatch(text)
    if match is None and "/" not in text:
        return None
    advice = f'Write the count for {length}, or a count and its length with a unit, as in "50/6 in".'
    if match is None or "/" in match[2].partition(" ")[0]:
        raise Unreadable(f"{quoted(raw)} is not one count. {advice}")
    (whole, usual), (part, unit) = split_quantity(length), split_quantity(match[2])
    assert usual
    if unit is None and (system == "si" or part > whole):
        raise Unreadable(f"{quoted(raw)} does not give the unit of its length. {advice}")
    unit = unit or usual
    if unit.dimension != usual.dimension or not 0 < part < math.inf:
        raise Unreadable(f"{quoted(raw)} does not count over a length above zero. {advice}")
    return float(f"{int(match[1]) * whole * usual.size / (part * unit.size):.15g}")


def conversion(found: Unit, wanted: str) -> float:
    """What turns a number in `found` into the evaluator's units, for a value declared in `wanted`."""
    dimension = parse_unit(wanted).dimension
    if found.dimension == dimension:
        return found.size
    gravity = parse_unit("standard_gravity")
    if wanted == "g" and found.dimension == gravity.dimension:
        return found.size / gravity.size
    if dimension.force and found.dimension.times(gravity.dimension) == dimension:
        return found.size * gravity.size  # a mass, given for its weight
    if dimension == gravity.dimension and found.dimension == PURE:
        return found.size * gravity.size  # a multiple of g, given for an acceleration
    if dimension.force and dimension.time and dimension.times(gravity.dimension) == found.dimension:
        return found.size / gravity.size  # a weight, given for its mass
    needed = "an acceleration" if wanted == "g" else describe(dimension)
    remedy = f"Use a unit such as {wanted}." if wanted else "Leave the unit out."
    raise Unreadable(f"it is {describe(found.dimension)}, but must be {needed}. {remedy}")


def parse_quantity(raw: object, wanted: str, bare: str | None) -> float:
    """`raw` in the evaluator's units. `bare` is the unit of a number that has none; None refuses one."""
    number, unit = split_quantity(raw)
    if unit is None and bare is None and math.isfinite(number):
        raise Unreadable(f'{number:g} has no unit. Write "{number:g} {wanted}".', Remedy(Action.STATE_UNITS))
    if unit is None and bare and bare != wanted and convertible(bare, "standard_gravity"):  # few would mean ft/s^2
        raise Unreadable(f'{number:g} has no unit. Write "{number:g} g" or "{number:g} {wanted}".')
    unit = unit or parse_unit(bare or wanted)
    try:
        value = number * conversion(unit, wanted)
    except Unreadable as error:
        raise Unreadable(f"{quoted(raw)} does not fit: {error}") from None
    if not math.isfinite(value):
        raise Unreadable("this is not a finite number. Give its real value.")
    return value


def expressed_in(value: float, unit: str) -> float:
    """An evaluator's number in `unit`, less the last-digit noise that converting adds."""
    size = parse_unit(unit).size
    return value if size == 1 else float(f"{value / size:.15g}")


def is_pure(unit: str) -> bool:
    return parse_unit(unit).dimension == PURE


def heading_in(name: str, unit: str) -> str:
    """A column's heading: V [kip], or just the name of a pure number."""
    return f"{name} [{unit}]" if unit else name


def format_number(number: float, digits: int = 4) -> str:
    """A number to `digits` significant figures, but never rounded left of the decimal point."""
    if math.isinf(number):
        return "no limit"
    if number == 0 or not 1e-6 <= abs(number) < 1e12:
        return f"{number + 0.0:.{digits}g}"
    text = f"{number:,.{max(0, digits - 1 - math.floor(math.log10(abs(number))))}f}"
    return text.rstrip("0").rstrip(".") if "." in text else text
