"""The data that the results rest on, and how far it has been checked."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial

from ...comparing.comparison import Comparison
from ...version import __version__
from ..display import grouped
from .columns import editions_of
from .model import Element, Paragraph, Text, joined, styled
from .printed import worded
from .selection import Selection

_WEAK = {
    "recalled": "Recalled, with no source to confirm them",
    "assumed": "Interpreted, where the standard is silent",
    "unmarked": "Not marked with any evidence by their author",
}


def _clauses(selections: list[Selection], edition: str, evidence: str) -> str:
    """Of the provisions behind what the report shows, those that have this mark."""
    refs: dict[str, None] = {}
    for selection in selections:
        result = selection.result
        if result.label == edition:
            used = {*result.used}
            if not (selection.full or selection.compared):
                used &= {*result.trace.used_by(selection.steps)}
            cited = [own for name in result.used if name in used for own in result.trace.provisions(name).values()]
            refs |= {citation.ref: None for citation in cited if citation.evidence == evidence}
    return "; ".join(refs)


def basis(comparison: Comparison, selections: list[Selection], full: bool) -> Iterator[Element]:
    """One paragraph. A short report leaves out the interpretations."""
    editions = editions_of(comparison)
    hashes = joined(([f"{id} (hash ", styled("code", own[0].hash), ")"] for id, own in editions.items()), ", ")
    runs: Text = [f"Computed by seismicode {__version__} from its data for ", *hashes]
    runs.append(
        ". That data has not been checked against the printed standards; the engineer in responsible charge must "
        "verify the results. Numbers are rounded in print and carried unrounded."
    )
    for evidence, words in _WEAK.items():
        groups = grouped(editions, partial(_clauses, selections, evidence=evidence))
        lists = [f"{refs} ({', '.join(ids)})" if len(editions) > 1 else refs for refs, ids in groups.items() if refs]
        if lists and (full or evidence != "assumed"):
            runs += worded(comparison.results[0], f" {words}: {'; '.join(lists)}.")
    yield Paragraph([styled("quiet", styled("strong", "Basis. "), *runs)])
