"""A firm's sign-off of provisions that it has read against the printed standard.

A sign-off holds the fingerprint of what was read, and lapses when the provision no longer has it.
"""

from __future__ import annotations

import hashlib
from collections.abc import Collection, Iterable
from functools import cache
from itertools import chain
from pathlib import Path
from typing import Any, NamedTuple

from ..files.delimited import Row, parse_sheet
from ..files.faults import EditionError, Fault, InputError, Place
from ..files.phrases import listed
from ..files.resources import CODE_DATA
from ..files.text import read_text
from ..language.arrays import Gap
from ..language.domains import fold
from ..language.printing import with_units
from ..language.types import Expression
from .extensions import NO, without
from .model import Edition, NoticeRule, Rule
from .sources import read_inside
from .tables import Table

COLUMNS = ("provision", "fingerprint", "checked_by", "date")
REWORDED = CODE_DATA / "reworded.csv"
_NEVER = with_units(NO)

Provision = Rule | Table | NoticeRule


class Signature(NamedTuple):
    fingerprint: str
    by: str
    date: str
    place: Place
    remark: str = ""

    def __str__(self) -> str:
        return f"{self.by} ({self.date})" if self.date else self.by


Signatures = dict[str, list[Signature]]


def provisions(edition: Edition) -> dict[str, Provision]:
    """All that can be signed. An input counts if it has a default or choices, which then shape the results."""
    rules = {
        name: rule
        for name, rule in edition.rules.items()
        if rule.parts or (rule.key and (rule.default is not None or rule.domain.choices))
    }
    named: dict[str, Provision] = {**edition.tables, **rules}
    return named | {f"notice {name}" if name in named else name: notice for name, notice in edition.notices.items()}


def _value(value: object) -> object:
    if isinstance(value, Gap):
        return value.state.name
    return f"{value:.12g}" if isinstance(value, float) else value


@cache
def _first_wordings() -> dict[tuple[str, str], str]:
    """By rule and present wording, the wording that each reworded condition had when it could first be signed."""
    rows = parse_sheet(read_text(REWORDED), str(REWORDED)).rows[1:]
    return {(rule, now): first for rule, now, first in (row.cells for row in rows)}


def _table_content(table: Table) -> Any:
    axes = [
        (axis.by, axis.headings if axis.by == "key" else [*map(_value, chain(axis.points, *axis.bands))])
        for axis in (table.rows, table.columns)
        if axis
    ]
    if table.rows.groups:
        axes.append(("key", [heading[:-1] for heading in table.rows.headings]))
    cells = [[(_value(cell.value), cell.value in table.held) for cell in row.cells.values()] for row in table.records]
    return axes, [] if table.columns else list(table.domains), cells, table.citation.ref


def _text(expression: Expression, unused: Collection[str]) -> str:
    return with_units(without(expression.tree, unused))


def _rule_content(rule: Rule, in_any_order: bool, unused: Collection[str]) -> Any:
    parts = []
    for part in rule.parts:
        when = _text(part.when, unused) if part.when else None
        if unused and when == _NEVER:
            continue
        # Release 0.1.0 signed a user's own condition as it stood, even if it reads like one that is reworded.
        if when and (in_any_order or Path(part.place.file).is_relative_to(CODE_DATA)):
            when = _first_wordings().get((rule.name, when), when)
        formula = _text(part.formula, unused) if part.formula else None
        parts.append((part.role, part.outcome, part.citation.ref, [when, formula]))
    refusals = [_text(notice.when, unused) for notice in rule.refusals]
    if unused:
        refusals = [when for when in refusals if when != _NEVER]
        if len(parts) < len(rule.parts) and [outcome for _, outcome, *_ in parts] == ["needs"]:  # it was an input
            parts = []
    if in_any_order:
        parts.sort(key=ascii)
        refusals.sort()
    domain = rule.domain
    return parts, refusals, rule.per, _value(rule.default), domain.unit, domain.choices, domain.aliases


def fingerprint(provision: Provision, in_any_order: bool = True, unused: Collection[str] = ()) -> str:
    """Of what bears on a result, and the clauses; not of titles, messages, evidence or the layout of the files.

    Release 0.1.0 took a rule's parts in their written order. The letter keeps a spreadsheet from reading a number.
    `unused` has the flags of the extensions to leave out.
    """
    if isinstance(provision, NoticeRule):
        content = provision.level, provision.about, _text(provision.when, unused), provision.citation.ref
    elif isinstance(provision, Table):
        content = _table_content(provision)
    else:
        content = _rule_content(provision, in_any_order, unused)
    return "p" + hashlib.sha256(ascii((provision.name, content)).encode()).hexdigest()[:12]


def signoff_rows(path: Path) -> tuple[Row, list[Row]]:
    """The header of a sign-off file, and the rows under it."""
    try:
        rows = parse_sheet(read_inside(path, path.parent), str(path)).rows
    except InputError as error:
        raise EditionError(error.faults) from None
    for position, row in enumerate(rows[:10]):
        if set(COLUMNS[:3]) <= set(map(fold, row.cells)):
            return row, rows[position + 1 :]
    remedy = 'Start from the checklist that "seismicode review" writes.'
    raise EditionError(f"The header must have the columns {listed(COLUMNS[:3])}. {remedy}", Place(str(path), 1))


def read_signatures(paths: Iterable[Path]) -> Signatures:
    """The rows that someone has put a name to. The others are still to be read."""
    signatures: Signatures = {}
    faults = []
    for header, rows in map(signoff_rows, paths):
        for row in rows:
            cells = dict(zip(map(fold, header.cells), row.cells, strict=False))
            name, mark, by, date, remark = (cells.get(column, "") for column in (*COLUMNS, "remark"))
            if by and name and mark:
                signatures.setdefault(name, []).append(Signature(mark.lower(), by, date, row.place, remark))
            elif by:
                faults.append(
                    Fault(row.place, "This row lacks its provision or fingerprint. Copy it from a checklist.")
                )
    if faults:
        raise EditionError(faults)
    return signatures


def standing(
    name: str, provision: Provision, signatures: Signatures, unused: Collection[str] = ()
) -> tuple[str, Signature | None]:
    """signed, lapsed or unsigned; and the latest signature that makes it so.

    A signature from before an extension holds where that extension's flags are among `unused`.
    """
    if name not in signatures:
        return "unsigned", None
    accepted = {fingerprint(provision, any_order, flags) for any_order in (True, False) for flags in ((), unused)}
    valid = [signature for signature in signatures[name] if signature.fingerprint in accepted]
    return ("signed", valid[-1]) if valid else ("lapsed", signatures[name][-1])
