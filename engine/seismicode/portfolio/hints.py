"""Which input a column of the user's own may have been meant as. A hint is only ever said, and never acted on."""

from __future__ import annotations

import difflib
import re

from ..editions.model import Rule
from ..readers.sheets.columns import NEAR
from ..readers.sheets.reading import squashed


class Hints:
    """`usual` has the values that people give, and `words` the name that each squashed word suggests."""

    def __init__(self, usual: list[Rule], words: dict[str, str]) -> None:
        self.names = [rule.name for rule in usual]
        self.spelled = {squashed(name): name for name in self.names}
        self.words = {squashed(rule.title): rule.name for rule in usual}
        self.words |= {word: name for word, name in words.items() if name in self.names}

    def likely_name(self, word: str) -> str | None:
        key = squashed(word)
        near = difflib.get_close_matches(key[:60], [other for other in self.spelled if len(other) > 2], 1, NEAR)
        if guess := self.words.get(key) or self.spelled.get(near[0] if near else key.replace("l", "1")):
            return guess
        first = re.split(r"[\W_]+", word)[0]
        return first if first in self.names and first != first.lower() and len(first) > 1 else None
