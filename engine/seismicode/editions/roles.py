"""What standards have in common: the keys that mean the same in all, and the roles by which other values pair up."""

from __future__ import annotations

from collections.abc import Iterable
from functools import cache
from pathlib import Path
from typing import Any

from ..files.documents import parse_document, place_of
from ..files.faults import Unreadable
from ..files.phrases import suggest
from ..files.resources import CODE_DATA
from ..files.text import read_text
from ..language.units import convertible
from .model import Edition
from .resolver import Resolver

ACROSS_STANDARDS = CODE_DATA / "across-standards.yaml"


@cache
def _agreed() -> Any:
    return parse_document(read_text(ACROSS_STANDARDS), str(ACROSS_STANDARDS), [])


def is_common(key: str) -> bool:
    return key in _agreed()["common"]


def role_titles() -> dict[str, str]:
    return {role: spec["title"] for role, spec in _agreed()["roles"].items()}


def agreed(words: str) -> str:
    """The `caution` that goes wherever standards stand side by side, or their `report_title`."""
    return str(_agreed()[words]).strip()


def standards_of(editions: Iterable[Edition]) -> dict[str, str]:
    """Each edition's standard, by its id.

    One that states neither a standard nor roles, as a copied folder may not, joins any with the same main values.
    """
    editions = list(editions)
    stated = [edition for edition in editions if edition.layers.about.keys() & {"standard", "roles"}]
    found = {edition.id: edition.standard for edition in stated}
    for edition in editions:
        alike = (other for other in (*stated, *editions) if other.main == edition.main)
        found.setdefault(edition.id, next(alike).standard)
    return found


def load_roles(resolver: Resolver) -> None:
    """A role that the edition does not itself name is left out if its value is gone, or of another kind."""
    edition, written = resolver.edition, resolver.layers.about.get("roles", {})
    common = {role: spec["common"] for role, spec in _agreed()["roles"].items() if "common" in spec}
    for role, name in {**common, **written}.items():
        place = place_of(written, role)
        with resolver.reporting(role, place):
            try:
                _check_role(resolver, role, name)
                edition.roles[role] = name
            except Unreadable:
                if role in written and Path(place.file).parent == edition.folder:
                    raise


def _check_role(resolver: Resolver, role: str, name: str) -> None:
    roles = _agreed()["roles"]
    if role not in roles:
        raise Unreadable(f"There is no such role.{suggest(role, roles)} There are: {', '.join(roles)}.")
    resolver.require_values(name)
    spec, rule = roles[role], resolver.edition.rules[name]
    if (rule.section == "checks") != ("section" in spec):
        raise Unreadable(f"{name} cannot have this role. Name a {'check' if 'section' in spec else 'value'}.")
    if rule.section != "checks" and "".join(rule.per) != spec.get("per", ""):
        wanted = f"a value that is per {spec['per']}" if "per" in spec else "a single value"
        raise Unreadable(f"{name} cannot have this role. Name {wanted}.")
    if "unit" in spec and (rule.domain.kind != "number" or not convertible(rule.domain.unit, spec["unit"])):
        wanted = f"a value in a unit such as {spec['unit']}" if spec["unit"] else "a pure number"
        raise Unreadable(f"{name} cannot have this role. Name {wanted}.")
