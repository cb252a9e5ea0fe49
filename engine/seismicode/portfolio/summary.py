"""The summary that ends a run, for a terminal or as records."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path
from typing import Any

from ..evaluator.signed import signoff_notices
from ..files.phrases import counted, listed
from ..language.templates import PLACEHOLDER
from ..writers.grids import Block, Bullets, Grid, Heading
from .tally import Tally

MOST_SHOWN = 5
FOR_EXCEL = (
    "For Excel, end the output's name in .xlsx. In a text file, Excel takes an edition such as 7-16 for a date,"
    " and drops the zeros of an id such as 001."
)


def _subjects(tally: Tally, count: int) -> str:
    """So many buildings, or whatever a row of the standard describes."""
    page = tally.plan.editions[0].settings.get("page")
    return counted(count, page.get("subject", "building") if page else "building")


def summary_blocks(tally: Tally, output: Path) -> list[Block]:
    counts = tally.to_dict()
    blocks: list[Block] = [
        Heading(f"{_subjects(tally, tally.buildings)} under {listed(tally.ids)}, written to {output}"),
        _overview(tally, counts["editions"]),
    ]
    for step in counts["steps"]:
        both = f"{_subjects(tally, step['buildings'])} with an answer in both"
        blocks.append(Heading(f"From {step['from']} to {step['to']}: {both}"))
        if step["buildings"]:
            blocks += _changes(tally, step)
    for key, title, total in (("errors", "Errors", "error"), ("warnings", "Warnings", "warned")):
        if shown := counts[key][:MOST_SHOWN]:
            items = [*map(_reason, shown)]
            if rest := tally.total("status", total) - sum(own["rows"] for own in shown):
                items.append(f"{counted(rest, 'more row')}: see the output.")
            blocks += [Heading(title), Bullets(items)]
    if tally.file_warnings:
        blocks += [Heading(f"Warnings about {tally.plan.place}"), Bullets(tally.file_warnings)]
    if notes := [*tally.plan.request.notices, *_notes(tally, counts["editions"])]:
        blocks += [Heading("Notes"), Bullets(notes)]
    if provisions := list(_provisions(counts["editions"], tally.ids)):
        blocks += [Heading("Provisions behind the results"), Bullets(provisions)]
    if output.suffix.lower() in (".csv", ".tsv"):
        blocks.append(FOR_EXCEL)
    return blocks


def _provisions(editions: list[dict[str, Any]], ids: list[str]) -> Iterator[str]:
    for id, edition in zip(ids, editions, strict=True):
        if "signoff" in edition:
            yield from (f"{id}: {notice.text}" for notice in signoff_notices(edition["signoff"]))
        if edition["recalled"]:
            yield f"{id}: Recalled, not sourced: {'; '.join(edition['recalled'])}."


def _reason(reason: dict[str, Any]) -> str:
    rows = f"{counted(reason['rows'], 'row')} ({', '.join(reason['editions'])})"
    return f"{rows}, such as: {reason['text']}" if reason["varies"] else f"{rows}: {reason['text']}"


def _overview(tally: Tally, editions: list[dict[str, Any]]) -> Grid:
    grid = Grid(["", *tally.ids], "l" + "r" * len(editions))

    def add(title: str, counts: list[int], always: bool = False) -> None:
        if always or any(counts):
            grid.rows.append([title, *(f"{count:,}" for count in counts)])

    add("With an answer", [edition["ok"] for edition in editions], True)
    add("With an error", [edition["errors"] for edition in editions], True)
    add("With a warning", [edition["warned"] for edition in editions])
    for name in tally.labels:
        found = [edition["labels"][name] for edition in editions]
        if name in tally.minor and not any(step.moves[name] for step in tally.transitions):
            continue
        for label in dict.fromkeys([*tally.rules[name].domain.choices, *(label for own in found for label in own)]):
            add(f"{name} {label}", [own.get(label, 0) for own in found])
    for name in tally.checks:
        add(
            f"{name} fails",
            [edition["checks"][name].get("fail", 0) for edition in editions],
            name in tally.failure_titles,
        )
        add(f"{name} not checked", [edition["checks"][name].get("not_checked", 0) for edition in editions])
    grid.rows.append(["Content hash", *(edition["hash"][:8] for edition in editions)])
    return grid


def _changes(tally: Tally, step: dict[str, Any]) -> list[Block]:
    items = []
    for name, moves in step["moves"].items():
        if name in tally.minor and not moves:
            continue
        each = ", ".join(f"{move['buildings']:,} from {move['from']} to {move['to']}" for move in moves)
        total = sum(move["buildings"] for move in moves)
        items.append(f"{name} changes for {_subjects(tally, total)}: {each}." if moves else f"No {name} changes.")
    grid = Grid(
        ["Change in", "Falls", "Same", "Rises", "Least", "5%", "25%", "Median", "75%", "95%", "Most"], "l" + "r" * 10
    )
    for name, change in step["changes"].items():
        if name in tally.minor and not (change["rise"] or change["fall"]):
            continue
        ways = [f"{change[way]:,}" for way in ("fall", "same", "rise")]
        grid.rows.append([name, *ways, *(f"{p:+.1f}%" if p else "0%" for p in change["percent"].values())])
    for name, check in step["checks"].items():
        each = ", ".join(f"{label or 'unnamed'} ({count:,})" for label, count in check["by"].items())
        title = tally.failure_titles.get(name, f"{name} newly fails")
        if check["newly_failing"]:
            failing = _subjects(tally, check["newly_failing"])
            items.append(f"{title}: {failing}, with {each}." if each else f"{title}: {failing}.")
        elif name in tally.failure_titles:
            items.append(f"{title}: none.")
        if check["newly_passing"]:
            items.append(f"{name} no longer fails: {_subjects(tally, check['newly_passing'])}.")
    blocks: list[Block] = [Bullets(items)] if items else []
    return [*blocks, grid] if grid.rows else blocks


def _notes(tally: Tally, editions: list[dict[str, Any]]) -> Iterator[str]:
    """What the names in the notes column stand for."""
    found: dict[tuple[str, str], dict[str, int]] = {}
    for edition, own in zip(tally.plan.editions, editions, strict=True):
        for name, count in own["notes"].items():
            notice = edition.notices.get(name)  # or else it says what a label was read as
            text = PLACEHOLDER.sub(r"<\1>", notice.text) if notice else ""
            found.setdefault((name, text), {})[edition.id] = count
    for (name, text), counts in found.items():
        rows = f"{counted(sum(counts.values()), 'row')} ({', '.join(counts)})"
        yield f"{name}, {rows}: {text}" if text else f"{rows}: {name}"


def summary_records(tally: Tally) -> list[dict[str, Any]]:
    """The numbers of the JSON summary and its warnings about the file, one a row."""

    def flat(item: Any, path: tuple[str, ...]) -> Iterator[tuple[str, Any]]:
        if path[:1] == ("moves",) and isinstance(item, list):
            item = {f"{move['from']} to {move['to']}": move["buildings"] for move in item}
        if isinstance(item, list):
            yield from ((" ".join(path), inner) for inner in item)
        elif isinstance(item, dict):
            for key, inner in item.items():
                yield from flat(inner, (*path, key))
        else:
            yield " ".join(path), item

    counts = tally.to_dict()
    parts = [("", own.pop("edition"), own) for own in counts["editions"]]
    for _, _, own in parts:
        if not own["code"]:
            del own["code"]
    parts += [(own.pop("from"), own.pop("to"), own) for own in counts["steps"]]
    parts += [("", "", {"file_warning": text}) for text in tally.file_warnings]
    return [
        {"from": old, "edition": new, "name": name, "value": value}
        for old, new, own in parts
        for name, value in flat(own, ())
    ]
