"""One difference between two editions' data."""

from __future__ import annotations

import re
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from ..editions.evidence import Citation
from ..editions.model import Part

WEAK_EVIDENCE = ("recalled", "assumed")

_BETWEEN_KEYS = re.compile(r", | or |; | \(was |\)$")


class Version(NamedTuple):
    """A provision as one edition has it. `uses` is what an evaluation must have touched to have applied it."""

    text: str
    citation: Citation
    uses: frozenset[tuple[str, ...]] = frozenset()
    part: Part | None = None


@dataclass
class Change:
    """`name` is the rule, table, list or notice, and `kind` what about it differs.

    `old` or `new` is None where that edition lacks the provision. `row` and `column` place a cell.
    A change that is `cosmetic` is one of numbering or wording, and can alter no result.
    `copy_of` names the rule with the same change, where this one is written as `like` it.
    A notice that is `reworded` says other words under the same condition.
    """

    topic: str
    name: str
    title: str
    kind: str
    old: Version | None
    new: Version | None
    part: str = ""
    row: str = ""
    column: str = ""
    copy_of: str = ""
    cosmetic: bool = field(default=False, repr=False)
    reworded: bool = field(default=False, repr=False)

    @property
    def sides(self) -> list[Version]:
        return [side for side in (self.old, self.new) if side]

    @property
    def within(self) -> set[str]:
        """The names of its case or bound, or the keys of its row and its column."""
        parts = [side.part.name for side in self.sides if side.part]
        return {*parts, *_BETWEEN_KEYS.split(self.row), self.column} - {""}

    def overlaps(self, other: Change) -> bool:
        """Whether two differences, of any editions, are in the same provision, or one in a part of the other's."""
        return self.name == other.name and (self.within <= other.within or other.within <= self.within)

    def is_named(self, provision: str) -> bool:
        """Whether it is, or lies within, a provision such as "V", "Cs.minimum" or "systems.SMF.R"."""
        name, *within = provision.split(".")
        return name in (self.name, self.copy_of) and self.within.issuperset(within)

    @property
    def action(self) -> str:
        if self.old and self.new:
            return "changed"
        return "added" if self.new else "removed"

    def to_dict(self) -> dict[str, Any]:
        found: dict[str, Any] = {"topic": self.topic, "name": self.name, "title": self.title}
        found |= {"kind": self.kind, "action": self.action}
        found |= {key: text for key in ("part", "row", "column", "copy_of") if (text := getattr(self, key))}
        for key, version in (("old", self.old), ("new", self.new)):
            found[key] = version and version.text
            found[f"{key}_ref"] = version and version.citation.ref
            found[f"{key}_evidence"] = version and version.citation.evidence
        return found
