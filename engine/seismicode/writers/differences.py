"""The readable form of what differs between two editions."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from typing import TypeVar

from ..compare.changes import Change, Version
from ..compare.diff import Diff
from ..rules.errors import listed
from .grids import Block, Grid, Heading

K = TypeVar("K")
_WEAK = ("recalled", "assumed")
_NOTICES = ("note", "warning", "refusal")


def _grouped(changes: Iterable[Change], key: Callable[[Change], K]) -> dict[K, list[Change]]:
    groups: dict[K, list[Change]] = {}
    for change in changes:
        groups.setdefault(key(change), []).append(change)
    return groups


def _cited(version: Version) -> str:
    ref, evidence = version.citation
    marks = ", ".join(filter(None, [ref, evidence * (evidence in _WEAK)]))
    return f"{version.text}  [{marks}]" if marks else version.text


def _cells(diff: Diff, changes: list[Change]) -> list[Block]:
    """The changed cells of one table."""
    name = changes[0].name
    old, new = diff.old.tables[name], diff.new.tables[name]
    refs = list(dict.fromkeys(table.citation.ref for table in (old, new)))
    grid = Grid([", ".join(new.key_columns), "Column", diff.old.id, diff.new.id, ""], "lllll")
    for row, cells in _grouped(changes, lambda change: change.row).items():
        label = row
        if " (was " in row:
            grid.rows.append([row])
            label = ""
        for change in cells:
            assert change.old and change.new
            sides = ((diff.old, change.old), (diff.new, change.new))
            remarks = [version.citation.ref for _, version in sides if version.citation.ref not in refs]
            for mark in _WEAK:
                weak = [edition.id for edition, version in sides if version.citation.evidence == mark]
                remarks += [f"{mark} in {'both' if len(weak) > 1 else weak[0]}"] if weak else []
            grid.rows.append(
                [label, change.column, change.old.text, change.new.text, "; ".join(dict.fromkeys(remarks))]
            )
            label = ""
    return [f"{new.title} ({name}; {', now '.join(refs)}): changed cells", grid]


def _subject(change: Change) -> str:
    return f"{change.title} ({change.name})" if change.kind not in _NOTICES else "Notices"


def _provisions(diff: Diff, changes: list[Change]) -> list[Block]:
    """Each provision's old text above its new."""
    grid = Grid(["Change", "Edition", "Provision  [clause]"], "lll")
    for subject, group in _grouped(changes, _subject).items():
        grid.rows.append([subject])
        for change in group:
            what = f"  {change.kind} {change.action}"
            where = "".join(f"{label}: " for label in (change.row, change.column) if label)
            for edition, version in ((diff.old, change.old), (diff.new, change.new)):
                if version:
                    grid.rows.append([what, edition.id, where + _cited(version)])
                    what = ""
    return [grid] if grid.rows else []


def _renumbering(diff: Diff) -> list[Block]:
    clauses = Grid([diff.old.id, diff.new.id, "Of"], "lll")
    moved = [change for change in diff.renumbered if change.kind == "clause"]
    for refs, group in _grouped(moved, lambda c: tuple(side.citation.ref for side in (c.old, c.new) if side)).items():
        clauses.rows.append([*refs, ", ".join(dict.fromkeys(change.name for change in group))])
    blocks: list[Block] = [clauses] if moved else []
    others = [change for change in diff.renumbered if change.kind != "clause"]
    for (name, column), group in _grouped(others, lambda change: (change.name, change.column)).items():
        table = diff.new.tables[name]
        pairs = [f"{c.old.text} is now {c.new.text}" if column else c.row for c in group if c.old and c.new]
        what = f"column {column}" if column else "rows renamed, merged or split"
        blocks.append(f"{table.title} ({table.citation.ref}), {what}: {'; '.join(dict.fromkeys(pairs))}.")
    return [Heading("Renumbered or renamed only"), *blocks] if blocks else []


def diff_blocks(diff: Diff) -> list[Block]:
    scope = "" if diff.building is None else f", as far as it touches {diff.building or 'the building'}"
    topics = _grouped(diff.changes, lambda change: change.topic)
    count = len(diff.changes)
    blocks: list[Block] = [Heading(f"From {diff.old.title} to {diff.new.title}{scope}")]
    blocks.append(f"{count} difference{'s' * (count > 1)}, in {listed(topics)}." if count else "No provision differs.")
    for topic, changes in topics.items():
        blocks.append(Heading(topic))
        for cells in _grouped((c for c in changes if c.kind == "cell"), lambda change: change.name).values():
            blocks += _cells(diff, cells)
        blocks += _provisions(diff, [change for change in changes if change.kind != "cell"])
    data = f"Data: {diff.old.id} {diff.old.hash}, {diff.new.id} {diff.new.hash}."
    return [*blocks, *_renumbering(diff), f"{data} Only provisions that the data holds are compared."]
