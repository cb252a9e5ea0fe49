"""How names, labels, units and sentences look in print: SDS as S with DS below it, omega as ω, kip*ft as kip·ft."""

from __future__ import annotations

import re
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

from ..editions.model import Edition, Rule
from ..language.domains import Domain, format_value
from ..language.units import parse_unit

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
_NUMBER = r"\d+(?:,\d{3})*(?:\.\d+)?"
_INCH = r"in(?!\s+(?!(?:and|or|of|at|for|thick|wide|deep|long|apart)\b)\w)"  # not the "in" of "1.3 in Category D"
_US_QUANTITY = re.compile(
    rf"(?<![\w.-])(?:({_NUMBER})( to | and | or ))?({_NUMBER})[ -]"
    rf"((?:ft|feet|kips?|lbf?|[pk]sf|[pk]lf|[pk]si|pcf|{_INCH})(?:[/*](?:s|ft|in))?(?:\^\d)?)(?!\w)"
    rf"(?: \({_NUMBER} (?:[mk]?[mN]|[kM]Pa)(?:/[ms])?\))?"  # a sentence's own conversion would only repeat it
)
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
    if rule and rule.original:
        original = symbol_of(edition, rule.original)
        return Symbol(original.base, f"{original.sub}′")
    if written := settings_of(edition).get("symbols", {}).get(name) or (rule and rule.symbol):
        base, _, sub = written.partition("_")
        return Symbol(base, sub)
    return _spelled(name, rule is not None and rule.domain.kind == "number")


def symbols_of(edition: Edition, name: str) -> list[str | Symbol]:
    """The symbol, or for a ratio that is written as Fp/Wp, its two symbols with the slash between them."""
    symbol = symbol_of(edition, name)
    above, slash, below = symbol.base.partition("/")
    if not (above and below) or above.startswith("("):
        return [symbol]
    return [_spelled(above, True), slash, Symbol(below, symbol.sub) if symbol.sub else _spelled(below, True)]


def has_symbol(edition: Edition, name: str) -> bool:
    """Whether it prints as a letter or as initials, or as the data says, rather than as the words of its name."""
    symbol, rule = symbol_of(edition, name), edition.rules.get(name)
    is_written = bool(rule and rule.symbol) or name in settings_of(edition).get("symbols", {})
    return symbol.is_letter or symbol.base.isupper() or is_written


def short_title(rule: Rule) -> str:
    """Without the aside in brackets that ends some titles."""
    return re.sub(r" \([^()]*\)$", "", rule.title)


def unit_text(unit: str) -> str:
    return re.sub(r"\^(-?\d+)(?![\d.])", lambda match: match[1].translate(_POWERS), unit).replace("*", "·")


def label_text(label: str, domain: Domain) -> str:
    """A label as an engineer would write it. One that is an identifier gives way to its description."""
    if domain.kind == "text" or not ("_" in label or label.islower()):
        return label
    return domain.descriptions.get(label) or label.replace("_", " ")


def _metric(match: re.Match[str]) -> str:
    low, joint, high, unit = match.groups()

    def converted(number: str) -> str:
        return unit_text(format_value(float(number.replace(",", "")) * parse_unit(unit).size, Domain(unit=unit), "si"))

    return f"{converted(low)}{joint}{converted(high)}" if low else converted(high)


def in_sentence(title: str) -> str:
    """A title within a sentence. One with further capitals, such as Site Class or SDS, is a proper name."""
    first, *rest = title.split()
    is_proper = not first[1:].islower() or (bool(rest) and rest[0].istitle() and len(rest[0]) > 3 and first != "The")
    return title if is_proper and first != "A" else title[0].lower() + title[1:]


def _spoken(edition: Edition, name: str) -> str | Symbol:
    """What stands for a name with an underscore. One that is not the edition's, such as a file's, is left alone."""
    if rule := edition.rules.get(name):
        symbol = symbol_of(edition, name)
        if rule.symbol or symbol.is_letter:
            return symbol
        title = in_sentence(short_title(rule))
        return f"“{title}”" if rule.domain.kind == "flag" else title
    for rule in edition.rules.values():
        if name in rule.domain.choices and rule.domain.kind == "label":
            return label_text(name, rule.domain)
        if name in rule.domain.choices or name == rule.key:
            return name.replace("_", " ")
    return name.replace("_", " ") if name in edition.lists or name in edition.curves else name


def prose(edition: Edition, text: str, system: str = "us") -> list[str | Symbol]:
    """An edition's own sentence in the units of `system`, with symbols for the names that cannot be plain words."""
    if system == "si":
        text = _US_QUANTITY.sub(_metric, text)
    for typed, printed in _SIGNS.items():
        text = text.replace(typed, printed)
    runs: list[str | Symbol] = []
    pieces = re.split(r"(\w+)", text)
    for word, following in zip(pieces, [*pieces[1:], ""], strict=True):
        run: str | Symbol = word
        if "_" in word:
            run = _spoken(edition, word)
            run = _US_QUANTITY.sub(_metric, run) if system == "si" and isinstance(run, str) else run
        elif word in edition.rules and word not in _ENGLISH and symbol_of(edition, word).is_letter:
            distinct = len(word) > 1 and (not word.islower() or word.rstrip("0123456789") in _GREEK)
            if distinct or (len(word) == 1 and following.strip() in ("=", "<", ">", "≤", "≥")):
                run = symbol_of(edition, word)
        if isinstance(run, str) and runs and isinstance(runs[-1], str):
            runs[-1] += run
        elif run:
            runs.append(run)
    return runs
