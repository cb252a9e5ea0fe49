"""The values that a name may take, and reading what a user typed as one of them."""

from __future__ import annotations

import math
import re
import unicodedata
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Any

import numpy as np

from ..files.documents import Mapping
from ..files.faults import Unreadable
from ..files.phrases import listed, quoted, suggest, visible
from .arrays import Array, lowered, raised
from .providers import provided_name
from .quantities import expressed_in, format_number, looks_like_count, parse_quantity, scaled_count, split_quantity
from .units import in_system, parse_unit

MOST_CHOICES_LISTED = 16

FLAG_WORDS = {"yes": ("yes", "true", "y", "on", "1"), "no": ("no", "false", "n", "off", "0")}
_FLAGS = {word: meaning == "yes" for meaning, words in FLAG_WORDS.items() for word in words}
_PLURAL = re.compile(r"(?<=[a-z]{3})s$")
_LIMITS = ("above", "min", "max", "usual_min", "usual_max")


@dataclass
class Domain:
    """The values that a name, or a column of a table, may take. Limits are in the evaluator's units."""

    kind: str = "number"
    unit: str = ""
    si: str = ""
    choices: tuple[str, ...] = ()
    aliases: dict[str, tuple[str, ...]] = field(default_factory=dict)
    descriptions: dict[str, str] = field(default_factory=dict)
    above: float | None = None
    min: float | None = None
    max: float | None = None
    usual_min: float | None = None
    usual_max: float | None = None
    whole: bool = False
    count_per: str = ""  # for a count over a length, such as blows in 12 in: that length
    range_hint: str = ""
    other_units: tuple[str, ...] = ()  # for a column of a sheet: the other kinds of unit that it may be in
    provider: str = ""  # for a label: any name of this provider's will do too, so `choices` may be empty

    def unit_in(self, system: str) -> str:
        return self.si if system == "si" and self.si else in_system(self.unit, system)

    @property
    def needs_unit(self) -> bool:
        """Whether a bare number means one thing in US units and another in SI."""
        return self.kind == "number" and self.unit_in("us") != self.unit_in("si")


class UnknownLabel(Unreadable):
    """A label that this domain lacks, though another edition's may have it."""


def as_list(value: Any) -> list[Any]:
    return [] if value is None else list(value) if isinstance(value, list | tuple) else [value]


@lru_cache(maxsize=1024)
def _declared(number: str | float, unit: str) -> float:
    return parse_quantity(number, unit, unit)


def build_domain(spec: Mapping, kind: str = "") -> Domain:
    """The domain that a declaration in an edition's YAML describes."""
    has_labels = "choices" in spec or "choices_from" in spec
    domain = Domain(
        kind=kind or spec.get("type", "label" if has_labels else "number"),
        unit=spec.get("unit", ""),
        si=spec.get("si", ""),
        choices=tuple(spec.get("choices", ())),
        aliases={alias: tuple(as_list(meant)) for alias, meant in spec.get("aliases", {}).items()},
        whole=spec.get("whole", False),
        count_per=spec.get("count_per", ""),
        range_hint=spec.get("range_hint", ""),
    )
    if isinstance(spec.get("choices"), dict):
        domain.descriptions = dict(spec["choices"])
    dimension = parse_unit(domain.unit).dimension
    if domain.si and parse_unit(domain.si).dimension != dimension:
        raise Unreadable(f'{domain.si} and {domain.unit} do not measure the same thing. Correct "si" or "unit".')
    if domain.count_per and (domain.unit or split_quantity(domain.count_per)[1] is None):
        raise Unreadable('"count_per" needs its unit, as in 12 in, and is only for a value that has none.')
    for limit in _LIMITS:
        if limit in spec:
            setattr(domain, limit, _declared(spec[limit], domain.unit))
    if domain.kind == "number":
        for choice in domain.choices:
            _declared(choice, domain.unit)
    return domain


def fold(label: object) -> str:
    """A label without its letter case, and with spaces, hyphens and the like made alike."""
    if isinstance(label, float) and label.is_integer():
        label = int(label)
    return _folded(str(label))


@lru_cache(maxsize=4096)
def _folded(text: str) -> str:
    return re.sub(r"[\s_,:-]+", "_", unicodedata.normalize("NFKC", visible(text)).strip().casefold())


def _meanings(label: object, domain: Domain) -> list[str]:
    """Each alias is followed once, however many others lead to it."""
    if label in domain.choices:
        return [str(label)]
    aliases = {fold(alias): meant for alias, meant in domain.aliases.items()}
    found: list[str] = []
    waiting, seen = [label], set()
    while waiting:
        if (folded := fold(name := waiting.pop())) not in seen:
            seen.add(folded)
            own = [str(name)] if name in domain.choices else [c for c in domain.choices if folded == fold(c)]
            if own or folded not in aliases:
                found += own or [choice for choice, words in domain.descriptions.items() if folded == fold(words)]
            else:
                waiting += aliases[folded][::-1]
    return found


def meanings_of(raw: object, domain: Domain) -> list[str]:
    """The choices that a label, or its singular, names outright or by an alias."""
    return list(dict.fromkeys(_meanings(raw, domain) or _meanings(_PLURAL.sub("", fold(raw)), domain)))


def read_label(raw: object, domain: Domain) -> str:
    if isinstance(raw, list | tuple | dict | np.ndarray):
        raise Unreadable("this takes one word, not a list.")
    meanings = meanings_of(raw, domain)
    if not meanings and domain.provider:
        return provided_name(domain.provider, raw)
    if len(meanings) == 1:
        return meanings[0]
    if meanings:
        raise Unreadable(f"{quoted(raw)} can mean {listed(meanings, 'or')}. Name one of them.")
    if len(domain.choices) <= MOST_CHOICES_LISTED:
        raise UnknownLabel(f"{quoted(raw)} is not one of {', '.join(domain.choices)}.")
    words = set(fold(raw).split("_"))
    having = [choice for choice in domain.choices if words.issubset(fold(choice).split("_"))]
    if 0 < len(having) <= MOST_CHOICES_LISTED:
        raise UnknownLabel(f"{quoted(raw)} is not known. Did you mean {listed(having, 'or')}?")
    usable = [alias for alias in domain.aliases if _meanings(alias, domain)]
    near = suggest(fold(raw), [*domain.choices, *usable], 3)
    raise UnknownLabel(f"{quoted(raw)} is not known.{near or f' Use a name such as {domain.choices[0]}.'}")


def read_set(raw: object, domain: Domain) -> str:
    """The members in their declared order, joined by ";". The word none is the empty set."""
    members = list(raw) if isinstance(raw, list | tuple | set) else re.split(r"[;,]", str(raw).strip("[] "))
    chosen = {read_label(member, domain) for member in members if fold(member) not in ("", "none")}
    return ";".join(choice for choice in domain.choices if choice in chosen)


def read_flag(raw: object) -> bool:
    if fold(raw) not in _FLAGS:
        raise Unreadable(f"{quoted(raw)} is neither true nor false. Write one of the two.")
    return _FLAGS[fold(raw)]


def range_tests(domain: Domain, numbers: Array, system: str = "us", usual: bool = False) -> list[tuple[Array, str]]:
    """For each limit of the domain: which numbers break it, and what they must be instead."""

    def limit(value: float) -> str:
        return format_value(value, domain, system, 6)

    low, high = (domain.usual_min, domain.usual_max) if usual else (domain.min, domain.max)
    tests = []
    if low is not None:
        tests.append((numbers < lowered(np.array(low)), f"at least {limit(low)}"))
    if high is not None:
        tests.append((numbers > raised(np.array(high)), f"at most {limit(high)}"))
    if usual:
        return tests
    if domain.above is not None:
        tests.append((numbers <= domain.above, f"greater than {limit(domain.above) if domain.above else 'zero'}"))
    if domain.whole:
        tests.append((numbers > np.floor(numbers), "a whole number"))
    if domain.choices:
        allowed = [_declared(choice, domain.unit) for choice in domain.choices]
        tests.append((~np.isin(numbers, allowed) & ~np.isnan(numbers), listed(domain.choices, "or")))
    return tests


def _plainly_within(domain: Domain, number: float) -> bool:
    """A quick test that spares most numbers the arrays and messages of range_tests."""
    return (
        not (domain.whole or domain.choices)
        and (domain.above is None or number > domain.above)
        and (domain.min is None or number >= domain.min)
        and (domain.max is None or number <= domain.max)
    )


def refuse_shorthand(raw: object, domain: Domain) -> None:
    """A pure number that a user writes as 50/6 is in some trade's shorthand, which only the data can explain."""
    if domain.kind == "number" and not domain.unit and not domain.count_per and looks_like_count(raw):
        raise Unreadable(f"{quoted(raw)} may be a count over a length rather than a fraction. Write it as a decimal.")


def read_value(raw: object, domain: Domain, system: str | None) -> float | bool | str:
    """`raw` as the evaluator holds it. `system` gives bare numbers their unit, where they need one."""
    if domain.kind == "flag":
        return read_flag(raw)
    if domain.kind == "label":
        return read_label(raw, domain)
    if domain.kind == "set":
        return read_set(raw, domain)
    if domain.kind == "text":
        return str(raw)
    number = scaled_count(raw, domain.count_per, system) if domain.count_per else None
    if number is None:
        bare = domain.unit_in(system or "us") if system or not domain.needs_unit else None
        number = parse_quantity(raw, domain.unit, bare)
    if _plainly_within(domain, number):
        return number
    for broken, must_be in range_tests(domain, np.array(number), system or "us"):
        if broken:
            hint = domain.range_hint if number > 0 else ""
            raise Unreadable(f"{quoted(raw)} is out of range: it must be {must_be}. {hint}".strip())
    return number


def format_value(value: float | bool | str, domain: Domain, system: str, digits: int = 4) -> str:
    """A value of the evaluator's, with its unit, for a message."""
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, str):
        return (value.replace(";", ", ") or "none") if domain.kind == "set" else value
    unit = "" if math.isinf(value) else domain.unit_in(system)
    return f"{format_number(expressed_in(value, unit), digits)} {unit}".strip()
