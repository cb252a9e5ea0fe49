"""The readable form of what differs between two editions."""

from __future__ import annotations

from ...comparing.changes import WEAK_EVIDENCE, Change, Version
from ...comparing.diff import Diff
from ...editions.model import Edition
from ...files.phrases import counted, listed
from ..display import grouped
from ..grids import Block, Bullets, Grid, Heading
from .roles import caution_blocks, provision_roles, role_blocks
from .sentences import sentence_blocks, table_blocks

MOST_ROW_NAME = 32

_NOTICES = ("note", "warning", "refusal")


def _cited(version: Version) -> str:
    ref, evidence, _ = version.citation
    marks = ", ".join(filter(None, [ref, evidence if evidence in WEAK_EVIDENCE else ""]))
    return f"{version.text}  [{marks}]" if marks else version.text


def _versions(diff: Diff, change: Change) -> list[tuple[Edition, Version]]:
    return [(edition, version) for edition, version in ((diff.old, change.old), (diff.new, change.new)) if version]


def _asides(diff: Diff, change: Change) -> str:
    """What a cell's labels mean, which overlay wrote it, and whether its evidence is weak."""
    asides: list[str] = []
    weak: dict[str, list[str]] = {}
    for edition, version in _versions(diff, change):
        table = edition.tables[change.name]
        if (domain := table.domains.get(change.column)) and domain.kind == "set":
            asides += [domain.descriptions.get(member, "") for member in version.text.split(", ")]
        if version.citation.ref != table.citation.ref:
            asides.append(version.citation.ref)
        if version.citation.evidence in WEAK_EVIDENCE:
            weak.setdefault(version.citation.evidence, []).append(edition.id)
    asides += [f"{mark} in {'both' if len(ids) > 1 else ids[0]}" for mark, ids in weak.items()]
    return "; ".join(dict.fromkeys(filter(None, asides)))


def _cells(diff: Diff, changes: list[Change]) -> list[Block]:
    """The changed cells of one table. A long name for a row has a line to itself."""
    name = changes[0].name
    old, new = diff.old.tables[name], diff.new.tables[name]
    grid = Grid([", ".join(new.key_columns), "Column", diff.old.id, diff.new.id, ""], "lllll")
    apart = any(len(change.row) > MOST_ROW_NAME for change in changes)
    for row, cells in grouped(changes, lambda change: change.row).items():
        if apart:
            grid.rows.append([row])
        for change in cells:
            texts = [version.text for version in (change.old, change.new) if version]
            label = row if change is cells[0] and not apart else ""
            grid.rows.append([label, change.column, *texts, _asides(diff, change)])
    refs = ", now ".join(dict.fromkeys(table.citation.ref for table in (old, new)))
    return [f"{new.title} ({name}; {refs}): changed cells", grid]


def _subject(change: Change) -> str:
    return f"{change.title} ({change.name})" if change.kind not in _NOTICES else "Notices"


def _provisions(diff: Diff, changes: list[Change]) -> list[Block]:
    """Each provision's old text above its new."""
    copies = grouped((change for change in diff.changes if change.copy_of), lambda c: (c.copy_of, c.part))
    grid = Grid(["Change", "Edition", "Provision  [clause]"], "lll")
    for subject, group in grouped(changes, _subject).items():
        grid.rows.append([subject])
        for change in group:
            what = f"  {change.kind} {change.action}"
            where = "".join(f"{label}: " for label in (change.row, change.column) if label)
            for edition, version in _versions(diff, change):
                grid.rows.append([what, edition.id, where + _cited(version)])
                what = ""
            if others := copies.get((change.name, change.part)):
                grid.rows.append(["", "", f"likewise in {listed(other.name for other in others)}"])
    return [grid] if grid.rows else []


def _renumbering(diff: Diff) -> list[Block]:
    items = []
    clauses = [change for change in diff.renumbered if change.kind == "clause"]
    for refs, group in grouped(clauses, lambda c: tuple(side.citation.ref for side in (c.old, c.new) if side)).items():
        items.append(f"{' -> '.join(refs)}: {', '.join(dict.fromkeys(change.name for change in group))}")
    others = [change for change in diff.renumbered if change.kind != "clause"]
    for (name, column), group in grouped(others, lambda change: (change.name, change.column)).items():
        where = f"{diff.new.tables[name].citation.ref}, {f'column {column}' if column else 'row'}"
        texts = [f"{c.old.text} -> {c.new.text}" if column else c.row for c in group if c.old and c.new]
        texts = list(dict.fromkeys(texts))
        short = max(map(len, texts)) <= MOST_ROW_NAME
        items += [f"{where}: {text}" for text in (["; ".join(texts)] if short else texts)]
    return [Heading("Renumbered or renamed only"), Bullets(items)] if items else []


def _details(diff: Diff, changes: list[Change]) -> list[Block]:
    """By topic. A rule that is written as like another is named under that one."""
    parts = {(change.name, change.part) for change in changes}
    shown = [change for change in changes if (change.copy_of, change.part) not in parts]
    topics = grouped(shown, lambda change: change.topic)
    blocks: list[Block] = [f"{counted(len(shown), 'difference')}, in {listed(topics)}."] if shown else []
    for topic, own in topics.items():
        blocks.append(Heading(topic))
        for cells in grouped((c for c in own if c.kind == "cell"), lambda change: change.name).values():
            blocks += _cells(diff, cells)
        blocks += _provisions(diff, [change for change in own if change.kind != "cell"])
    return blocks


def _across_standards(diff: Diff) -> list[Block]:
    """With a building, its values in each role take the place of the provisions."""
    blocks: list[Block] = ["These are different standards, so only the values that have a role are compared."]
    for direction, results in grouped(diff.results, lambda result: result.direction).items():
        blocks += [f"Direction {direction}:" if direction else "", *role_blocks(results)]
    if not diff.old.roles.keys() & diff.new.roles.keys():
        blocks.append("They have no role in common.")
    elif not diff.results:
        blocks += [provision_roles(diff.old, diff.new), *caution_blocks([diff.old, diff.new])]
    return [*blocks, '"seismicode show EDITION" lists all the provisions of either.']


def diff_blocks(diff: Diff, everything: bool = False) -> list[Block]:
    """The sentences and the table values that they tell of, then in full what they do not tell, or `everything`."""
    extent = "" if diff.building is None else f", as far as it touches {diff.building or 'the building'}"
    blocks: list[Block] = [Heading(f"From {diff.old.title} to {diff.new.title}{extent}")]
    if diff.is_across_standards:
        return [*blocks, *_across_standards(diff)]
    everything = everything or len(diff.untold) == len(diff.changes) and not diff.sentences
    told = sentence_blocks(diff, everything)
    shown = diff.changes if everything else diff.untold
    blocks += told if everything else [*told, *table_blocks(diff)]
    if told and shown:
        blocks.append(Heading("Every difference" if everything else "Other differences"))
    elif not told and not shown:
        blocks.append("No change of the standard applies." if diff.changes else "No provision differs.")
    blocks += _details(diff, shown)
    scope = "Only provisions that the data holds are compared."
    if everything:
        return [
            *blocks,
            *_renumbering(diff),
            f"Data: {diff.old.id} {diff.old.hash}, {diff.new.id} {diff.new.hash}. {scope}",
        ]
    return [*blocks, f"{scope} The data has not been checked against the printed standard."]
