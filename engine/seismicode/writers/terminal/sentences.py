"""What changed between two editions, for a reader who has no use for formulas: sentences, and table values."""

from __future__ import annotations

from ...comparing.changes import Change
from ...comparing.diff import Diff
from ...comparing.history import Sentence
from ...editions.tables import Table
from ...files.phrases import bracketed, counted, listed
from ..display import grouped
from ..grids import Block, Bullets, Grid, Heading

MOST_ROWS_NAMED = 3
MOST_LINES = 6  # for one table

_HEADINGS = {
    "major": "Changes that can move a whole design",
    "moderate": "Changes for some buildings, or some of their parts",
    "minor": "Lesser changes",
    "data": "Differences in the data, and not in the standard",
}


def sentence_text(sentence: Sentence, dated: bool) -> str:
    edition = f"{sentence.label}: " if dated else ""
    if sentence.undone:
        edition = f"Undoes {sentence.label}: "
    marks = "; ".join(filter(None, [sentence.ref, "partly from memory" if sentence.recalled else ""]))
    return f"{edition}{sentence.text} [{marks}]" if marks else f"{edition}{sentence.text}"


def sentence_blocks(diff: Diff, everything: bool) -> list[Block]:
    """Each sentence names the edition that made the change, if there are several."""
    shown = [sentence for sentence in diff.sentences if everything or sentence.impact != "data"]
    dated = len({sentence.label for sentence in shown}) > 1
    blocks: list[Block] = []
    if any(sentence.undone for sentence in shown):
        blocks.append(f'A change marked "Undoes" is told as it was made. Going to {diff.new.id} reverses it.')
    for impact, group in grouped(shown, lambda sentence: sentence.impact).items():
        blocks += [Heading(_HEADINGS[impact]), Bullets([sentence_text(sentence, dated) for sentence in group])]
    return blocks


def _words(label: str) -> str:
    return label.replace("_", " ")


def _row(diff: Diff, change: Change) -> str:
    """By its field "name", where the table has one. A row that was merged into another goes by its old name."""
    for edition in (diff.old, diff.new):
        table = edition.tables[change.name]
        for record in table.records:
            if "name" in record.cells and change.within.issuperset(record.key):
                return record.cells["name"].text
    return _words(change.row)


def _cells(table: Table, changes: list[Change]) -> str:
    """The changed cells of one row. Columns with the same change are named together."""
    texts = []
    for (old, new), group in grouped(changes, lambda change: tuple(side.text for side in change.sides)).items():
        columns = listed(_words(change.column) for change in group)
        shift = f"{_words(old)} -> {_words(new)}"
        texts.append(f"{shift} at {columns}" if table.columns else f"{columns} {shift}")
    return "; ".join(texts)


def _rows(diff: Diff, changes: list[Change]) -> str:
    """A few rows by name, and more by their number."""
    if len(changes) > MOST_ROWS_NAMED:
        return counted(len(changes), "row")
    return "; ".join(_row(diff, change) for change in changes)


def _table(diff: Diff, changes: list[Change]) -> list[list[str]]:
    """Rows with the same changes share a line. A table's notes are left to the sentences."""
    table = diff.new.tables[changes[0].name]
    cells = [c for c in changes if c.kind == "cell" and table.domain("" if table.columns else c.column).kind != "set"]
    rows = grouped(cells, lambda change: change.row).values()
    alike = grouped(rows, lambda row: _cells(table, row))
    lines = [[_rows(diff, [row[0] for row in group]), text] for text, group in alike.items()]
    if len(lines) > MOST_LINES:
        columns = listed(dict.fromkeys(_words(change.column) for change in cells))
        lines = [[counted(len(rows), "row"), f"{columns} changed"]]
    for action, group in grouped((c for c in changes if c.kind == "row"), lambda change: change.action).items():
        lines.append([_rows(diff, group), action])
    return [[bracketed(table.title, table.citation.ref)], *([f"  {row}", text] for row, text in lines)] if lines else []


def table_blocks(diff: Diff) -> list[Block]:
    """The cells and rows that the sentences tell of as changes of the standard."""
    sentences = [sentence for sentence in diff.sentences if sentence.impact != "data"]
    told = [
        change
        for change in diff.changes
        if change.row and change not in diff.untold and any(sentence.is_about(change) for sentence in sentences)
    ]
    lines = [line for changes in grouped(told, lambda change: change.name).values() for line in _table(diff, changes)]
    return [Grid(["Table values", f"{diff.old.id} -> {diff.new.id}"], "ll", lines, wrapping=(0, 1))] if lines else []
