"""How names, labels and units look in print: SDS as S with DS below it, omega as ω, kip*ft as kip·ft."""

from __future__ import annotations

import re
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

from ..editions.model import Edition, Rule
from ..language.domains import Domain

_GREEK_NAMES = "alpha beta gamma delta epsilon zeta eta theta kappa lambda mu nu xi pi rho sigma tau phi chi psi omega"
_GREEK = dict(zip(_GREEK_NAMES.split(), "αβγδεζηθκλμνξπρστφχψω", strict=True))
_GREEK |= {name.capitalize(): letter.upper() for name, letter in _GREEK.items()}
_STEM = re.compile(
    rf"({'|'.join(_GREEK)})(\d*)|([A-Z])([A-Za-z\d]{{0,2}}|[^aeiourl_][a-z\d]{{2}})|([a-z])([a-z\d]?|[^aeiou][a-z\d])"
)
_ENGLISH = frozenset(
    re.findall(r"\w+", "An As At Be By Do If In Is It No Of On Or So To Up We as at by in is no of on to")
)
_SIGNS = {" >= ": " ≥ ", " <= ": " ≤ ", " * ": " × ", "kip*": "kip·", "kN*": "kN·"}
_POWERS = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


@dataclass(frozen=True)
class Symbol:
    """A letter with its subscript. A longer `base` is a word or several, set upright."""

    base: str
    sub: str = ""

    @property
    def is_letter(self) -> bool:
        return len(self.base) == 1

    @property
    def is_italic(self) -> bool:
        """Greek capitals are upright by custom."""
        return self.is_letter and not "Α" <= self.base <= "Ω"

    def __str__(self) -> str:
        return self.base + self.sub


def settings_of(edition: Edition) -> dict[str, Any]:
    return edition.settings.get("report", {})


@lru_cache(maxsize=2048)
def _spelled(name: str, is_number: bool) -> Symbol:
    stem, *qualifiers = name.split("_")
    match = _STEM.fullmatch(stem) if is_number and not (stem in _ENGLISH and stem.islower()) else None
    if match is None:
        if qualifiers and (last := _spelled(qualifiers[-1], is_number)).is_letter and last.base.isalpha():
            return Symbol(last.base, f"{last.sub},{' '.join([stem, *qualifiers[:-1]])}".lstrip(","))  # column_Fy
        return Symbol(name.replace("_", " ").strip() or name)
    letter, sub = (group for group in match.groups() if group is not None)
    return Symbol(_GREEK.get(letter, letter), ",".join(filter(None, [sub, " ".join(qualifiers)])))


def symbol_of(edition: Edition, name: str) -> Symbol:
    rule = edition.rules.get(name)
    if written := settings_of(edition).get("symbols", {}).get(name) or (rule and rule.symbol):
        base, _, sub = written.partition("_")
        return Symbol(base, sub)
    return _spelled(name, rule is not None and rule.domain.kind == "number")


def prose(edition: Edition, text: str) -> list[str | Symbol]:
    """An edition's own sentence, with the names in it that can only be symbols set as symbols."""
    for typed, printed in _SIGNS.items():
        text = text.replace(typed, printed)
    runs: list[str | Symbol] = [""]
    for word in re.split(r"(\w+)", text):
        distinct = (not word.islower() or word.rstrip("0123456789") in _GREEK) and len(word) > 1 and "_" not in word
        if word in edition.rules and distinct and word not in _ENGLISH and symbol_of(edition, word).is_letter:
            runs += [symbol_of(edition, word), ""]
        else:
            runs[-1] = f"{runs[-1]}{word}"
    return [run for run in runs if run]


def short_title(rule: Rule) -> str:
    """Without the aside in brackets that ends some titles."""
    return re.sub(r" \([^()]*\)$", "", rule.title)


def unit_text(unit: str) -> str:
    return re.sub(r"\^(-?\d+)(?![\d.])", lambda match: match[1].translate(_POWERS), unit).replace("*", "·")


def label_text(label: str, domain: Domain) -> str:
    """A label as an engineer would write it. One that is an identifier gives way to its description."""
    if "_" in label and domain.kind != "text":
        return domain.descriptions.get(label) or label.replace("_", " ")
    return label
