"""One edition, applied to a block of rows: which rows have no answer and why, and which earn a warning.

This is rules/calculation.py and rules/remarks.py for many buildings at once. A property test holds the two together.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np

from ..readers.portfolio_cells import Said
from ..readers.portfolio_columns import reworded, setting
from ..rules.arrays import (
    FALSE,
    GAPS,
    INVALID,
    LABELS,
    NOT_GIVEN,
    TRUE,
    Array,
    State,
    Values,
    codes_in,
    holds,
    only_where,
    some,
    states,
)  # fmt: skip
from ..rules.axes import label_ranks
from ..rules.calculation import missing_text
from ..rules.domains import format_value, range_tests
from ..rules.evaluation import Evaluation
from ..rules.loading import PLACEHOLDER
from ..rules.model import Edition, Notice, Rule
from ..rules.remarks import ROUNDING
from ..rules.scope import kinds_of
from .messages import grouped, said_of


def at_any_entry(mask: Array) -> Array:
    """For each row, whether a mask is true at any entry of its lists."""
    return mask if mask.ndim == 1 else np.asarray(mask.reshape(-1, mask.shape[-1]).any(0))


def label_text(code: int, texts: list[str]) -> str:
    return LABELS.items[code] if code >= 0 else texts[~code]


class Rows(Evaluation):
    """`texts` has the free text that negative codes stand for. `system` is that of the messages' units."""

    def __init__(self, edition: Edition, given: dict[str, Values], count: int, system: str, texts: list[str]) -> None:
        super().__init__(edition, given)
        self.count, self.system, self.texts = count, system, texts

    def where(self, mask: Array) -> Array:
        return np.broadcast_to(mask, self.count).nonzero()[0]

    def pick(self, array: Array, rows: Array) -> Array:
        """The items of some rows; of a value per entry, those of the first entry."""
        return np.broadcast_to(array.reshape(-1, array.shape[-1])[0], self.count)[rows]

    def is_given(self, name: str) -> Array:
        values = self.given.get(name)
        return FALSE.data if values is None else TRUE.data if values.gaps is None else values.gaps != NOT_GIVEN

    def is_there(self, name: str) -> Array:
        """Where a value does not lack inputs."""
        gaps = self.value(name).gaps
        return TRUE.data if gaps is None else at_any_entry(states(gaps) != State.MISSING)

    def concerns(self, name: str) -> Array:
        """Where a value is for the kind of thing that the row describes."""
        if (kinds := kinds_of(self.edition, name)) is None:
            return TRUE.data
        kind = self.value(self.edition.settings["scope"]["by"])
        return holds(Values(label_ranks(tuple(kinds)).take(kind.data, mode="clip") >= 0, kind.gaps))

    def is_reported(self, rule: Rule) -> Array:
        """Where the full result of the one building would have the value."""
        mask, other = self.concerns(rule.name), rule.only_with
        if not other or other in self.entries:
            return mask
        if other in self.edition.lists:
            present = FALSE.data
        elif self.edition.rules[other].domain.kind == "flag":
            present = at_any_entry(holds(self.value(other)))
        else:
            present = self.is_there(other)
        return mask & (present | self.is_given(rule.name))

    def filled(self, text: str, mask: Array, shown: dict[str, tuple[Rule, Values]] | None = None) -> Said:
        """A message for the rows of `mask`, with each {name} replaced by the row's value, or by one of `shown`."""
        rows, names = self.where(mask), dict.fromkeys(PLACEHOLDER.findall(text))
        if not names:
            return said_of(rows, text)
        found = shown or {name: (self.edition.rules[name], self.value(name)) for name in names}
        known = [self.pick(TRUE.data if v.gaps is None else v.gaps == 0, rows) for _, v in found.values()]
        data = [self.pick(values.data, rows) for _, values in found.values()]
        which, examples = grouped(len(rows), known + data)
        words = {
            name: [
                self._shown(item, rule) if there else name
                for item, there in zip(items[examples].tolist(), flags[examples].tolist(), strict=True)
            ]
            for (name, (rule, _)), items, flags in zip(found.items(), data, known, strict=True)
        }
        pieces = PLACEHOLDER.split(text)
        columns = [words[piece] if odd % 2 else [piece] * len(examples) for odd, piece in enumerate(pieces)]
        return Said(rows, which, ["".join(parts) for parts in zip(*columns, strict=True)])

    def _shown(self, item: Any, rule: Rule) -> str:
        worded = rule.domain.kind in ("label", "set", "text")
        return format_value(label_text(item, self.texts) if worded else item, rule.domain, self.system)

    def faults(self, only: list[str] | None) -> Iterator[Said]:
        """A refusal anywhere is a fault. So is any other gap in what was asked for, unless it is not applicable."""
        rules = self.edition.rules
        required = [name for name in rules if name in self.edition.main] if only is None else only
        masks = {name: self.is_given(name) for name in self.given}
        for rule in (rule for rule in rules.values() if only is None and rule.show != "hidden"):
            if self.entries.keys() >= set(rule.per) or rule.refusals:
                masks[rule.name] = masks.get(rule.name, FALSE.data) | self.is_reported(rule)
        masks |= dict.fromkeys(required, TRUE.data)
        stopped: dict[int, Array] = {}
        lacking: dict[str, Array] = {}
        for name, mask in masks.items():
            if not some(mask) or (gaps := only_where(mask, self.value(name).gaps)) is None:
                continue
            needed = name in required and rules[name].section != "checks"
            for code in codes_in(gaps):
                state = GAPS.items[code].state
                if (state == State.REFUSED and code != INVALID) or (state == State.NOT_PERMITTED and needed):
                    stopped[code] = stopped.get(code, FALSE.data) | at_any_entry(gaps == code)
                elif state == State.MISSING and needed:
                    lacking[name] = lacking.get(name, 0) + gaps * (gaps == code)
        for code, mask in stopped.items():
            gap = GAPS.items[code]
            yield self.filled(reworded(gap.text, gap.at, self.edition.id) + f" ({gap.ref})" * bool(gap.ref), mask)
        if lacking:
            yield self._missing({name: lacking[name] for name in required if name in lacking})

    def _missing(self, lacking: dict[str, Array]) -> Said:
        edition, rows = self.edition, self.where(np.asarray(sum(lacking.values())))
        columns = [self.pick(gaps, rows) for gaps in lacking.values()]
        which, examples = grouped(len(rows), columns)
        texts = []
        for row in examples:
            needs = {name: GAPS.items[codes[row]].names for name, codes in zip(lacking, columns, strict=True)}
            absent = frozenset[str]().union(*needs.values())
            names = (name for name in (*edition.rules, *edition.lists) if name in absent)
            texts.append(
                " ".join(_missing_text(edition, name, [n for n in needs if name in needs[n]]) for name in names)
            )
        return Said(rows, which, texts)

    def applies(self, notice: Notice, reached: set[str]) -> Array:
        """Where a notice's condition holds, and it is about a value that the row has and an output can depend on."""
        if reached.isdisjoint(notice.about) or not self.entries.keys() >= notice.when.type.per:
            return FALSE.data
        mask = at_any_entry(holds(self.evaluate(notice.when.run)))
        if some(mask):
            there = FALSE.data
            for name in reached.intersection(notice.about):
                there = there | (self.concerns(name) & self.is_there(name))
            mask = mask & there
        return mask

    def doubts(self, rule: Rule) -> Iterator[Said]:
        """Warnings for given values that are unusual, or less safe than their rule's."""
        domain, given = rule.domain, self.given[rule.name]
        if domain.usual_min is not None or domain.usual_max is not None:
            for broken, usually in range_tests(domain, given.data, self.system, True):
                if some(broken := holds(Values(broken, given.gaps))):
                    text = f"{rule.name} = {{given}} is unusual: it is usually {usually}. {domain.range_hint}"
                    yield self.filled(text.strip(), broken, {"given": (rule, given)})
        if not (rule.parts and rule.safer):
            return
        own = self.evaluate(lambda context: context.by_rule(rule))
        if own.gaps is not None and own.gaps.all():
            return
        mask = holds(Values(holds(Values(_less_safe(rule, given.data, own.data), given.gaps)), own.gaps))
        if some(mask):
            relation = "differs from" if rule.safer == "same" else "is less safe than"
            text = f"The given {rule.name} = {{given}} {relation} the {{own}} that its rule gives."
            yield self.filled(f"{text} The given value is used.", mask, {"given": (rule, given), "own": (rule, own)})


def _missing_text(edition: Edition, name: str, purposes: list[str]) -> str:
    text, hint = missing_text(edition, name, purposes), (edition.rules.get(name) or edition.lists[name]).hint
    if hint and (remedy := setting(edition, "remedies").get(name)):
        return text.removesuffix(hint) + " ".join(remedy.split())
    return reworded(text, name, edition.id)


def _less_safe(rule: Rule, given: Array, own: Array) -> Array:
    differs, higher = given != own, TRUE.data
    if rule.domain.kind == "label":
        ranks = label_ranks(rule.domain.choices)
        higher = ranks.take(given, mode="clip") > ranks.take(own, mode="clip")
    elif rule.domain.kind == "flag":
        higher = given
    elif rule.domain.kind == "number":
        with np.errstate(all="ignore"):
            differs, higher = abs(given - own) > ROUNDING * np.minimum(abs(given), abs(own)), given > own
    unsafe: Array = differs if rule.safer == "same" else differs & (higher != (rule.safer == "higher"))
    return unsafe
