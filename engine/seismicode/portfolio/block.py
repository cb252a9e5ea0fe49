"""One edition, applied to a block of rows, and the verdict's findings as a message for each row."""

from __future__ import annotations

from typing import Any

import numpy as np

from ..editions.model import Edition, Rule
from ..evaluator.evaluation import Evaluation
from ..evaluator.findings import Finding
from ..files.phrases import bracketed, sentences
from ..files.remedies import Action, Remedy, with_remedies
from ..language.arrays import LABELS, TRUE, Array, Values
from ..language.domains import format_value
from ..language.templates import PLACEHOLDER, names_in_template
from .columns import setting
from .messages import RowMessages, grouped, same_message
from .remedies import PORTFOLIO_WORDING


class Block(Evaluation):
    """`texts` has the free text that negative codes stand for. `system` is that of the messages' units."""

    def __init__(self, edition: Edition, given: dict[str, Values], count: int, system: str, texts: list[str]) -> None:
        super().__init__(edition, given)
        self.count, self.system, self.texts = count, system, texts
        self._found: dict[tuple[object, ...], tuple[Values, list[Values]]] = {}

    def look_up(self, table: str, operands: list[Values], column: str) -> Values:
        """Many rules read the same cell of a system's row. The operands are kept, so that their ids stay theirs."""
        key = (table, column, *map(id, operands))
        if key not in self._found:
            self._found[key] = super().look_up(table, operands, column), operands
        return self._found[key][0]

    def rows(self, mask: Array) -> Array:
        return np.broadcast_to(mask, self.count).nonzero()[0]

    def label(self, code: int) -> str:
        return LABELS.items[code] if code >= 0 else self.texts[~code]

    def messages(self, finding: Finding) -> RowMessages:
        """Rows whose values in the text are alike share one message."""
        rows = self.rows(finding.buildings)
        text = bracketed(finding.text, finding.ref) if finding.level == "error" else finding.text
        ending = with_remedies(finding.advice, map(self._own_remedy, finding.remedies), PORTFOLIO_WORDING)
        names = names_in_template(text) if finding.is_template else []
        if not names:
            return same_message(rows, sentences(text, ending))
        shown = finding.shown or {name: (self.edition.rules[name], self.quotable(name)) for name in names}
        known = [self._at(TRUE.data if values.gaps is None else values.gaps == 0, rows) for _, values in shown.values()]
        data = [self._at(values.data, rows) for _, values in shown.values()]
        which, examples = grouped(len(rows), known + data)
        words = {}
        for (name, (rule, _)), items, flags in zip(shown.items(), data, known, strict=True):
            pairs = zip(items[examples].tolist(), flags[examples].tolist(), strict=True)
            words[name] = [self._shown(item, rule) if there else name for item, there in pairs]
        pieces = PLACEHOLDER.split(text)  # text and names by turns
        columns = [words[piece] if position % 2 else [piece] * len(examples) for position, piece in enumerate(pieces)]
        return RowMessages(rows, which, [sentences("".join(parts), ending) for parts in zip(*columns, strict=True)])

    def _own_remedy(self, remedy: Remedy) -> Remedy:
        """A hint is written for a building file, so an edition may have another for a portfolio."""
        hint = setting(self.edition, "remedies").get(remedy.subject) if remedy.action == Action.FOLLOW_HINT else None
        return remedy._replace(detail=" ".join(hint.split())) if hint else remedy

    def _at(self, array: Array, rows: Array) -> Array:
        """The items of some rows; of a value per entry, those of the first entry."""
        return np.broadcast_to(array.reshape(-1, array.shape[-1])[0], self.count)[rows]

    def _shown(self, item: Any, rule: Rule) -> str:
        worded = rule.domain.kind in ("label", "set", "text")
        return format_value(self.label(item) if worded else item, rule.domain, self.system)
