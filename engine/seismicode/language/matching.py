"""Finding a table's rows from the words that someone typed. schemas/settings/labels.schema.json has the settings."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Mapping
from difflib import get_close_matches
from itertools import pairwise
from typing import Any, NamedTuple

from .domains import fold

MOST_CHARACTERS = 300

Words = tuple[str, ...]

_WORD = re.compile(r"[^\W_]+(?:=\d+(?:\.\d+)?)?")
_ROW_NUMBER = re.compile(r"(?<![^\W_])([a-z])[._](?=\d)")
_PLURAL = re.compile(r"(?<=[a-z][a-rt-z])s$|(?<=ss)es$|(?<=x)es$|(?<=[cs]h)es$")
_NEGATION = re.compile(r"\b(?:not|non|no|without) ")


def words_of(text: object) -> Words:
    """In lower case and in the singular. C.5 is one word, and so is R = 5."""
    folded = _ROW_NUMBER.sub(r"\1", re.sub(r"_?=_?", "=", fold(str(text)[:MOST_CHARACTERS])))
    words = (re.sub(r"\.0+$", "", word) for word in _WORD.findall(folded))
    return tuple(_PLURAL.sub("", re.sub(r"(?<=[a-z]{2})ies$", "y", word)) for word in words)


class Row(NamedTuple):
    id: str
    title: str
    number: str  # as printed; or ""
    facts: tuple[str, ...]  # such as "R = 5"


class Match(NamedTuple):
    """The rows that have every word typed, best first. If it is `certain`, there is one, and it may be taken."""

    ids: list[str]
    certain: bool


class Matcher:
    def __init__(self, rows: list[Row], settings: Mapping[str, Any]) -> None:
        self.rows = {row.id: row for row in rows}
        self._meanings: dict[Words, Words] = dict.fromkeys(map(words_of, settings.get("ignore", ())), ())
        for meaning, others in settings.get("words", {}).items():
            self._meanings |= dict.fromkeys(map(words_of, others), words_of(meaning))
        self._longest = max(map(len, self._meanings), default=1)
        self._grades = set(self.meaning(" ".join(settings.get("grades", ()))))
        self._only_if_typed = set(self.meaning(" ".join(settings.get("only_if_typed", ()))))
        self._names = {row.id: [row.title, row.id, *settings.get("names", {}).get(row.id, ())] for row in rows}
        self._meant = {id: [set(self.meaning(name)) for name in names] for id, names in self._names.items()}
        self._own = {row.id: self._meant[row.id][0] | self._meant[row.id][1] for row in rows}
        self._marks = {row.id: set(words_of(" ".join([row.number, *row.facts]))) for row in rows}

    def meaning(self, text: object) -> Words:
        """The words with each trade word replaced, and with a "not" joined to the word that it denies."""
        words, start = words_of(text), 0
        meant: list[str] = []
        while start < len(words):
            phrases = (words[start : start + length] for length in range(self._longest, 1, -1))
            phrase = next((each for each in phrases if each in self._meanings), words[start : start + 1])
            meant += self._meanings.get(phrase, phrase)
            start += len(phrase)
        return tuple(_NEGATION.sub("non", " ".join(meant)).split())

    def match(self, text: object) -> Match:
        words, plain = self.meaning(text), sorted(words_of(text))
        named = [
            id
            for id, names in self._names.items()
            if set(words) in self._meant[id] or any(sorted(words_of(name)) == plain for name in names)
        ]
        if words and (named := [id for id in named if self._keeps_grades(id, words)]):
            return Match(named, len(named) == 1)
        holding = [id for id in self.rows if words and self._holds(id, words)]
        holding.sort(key=lambda id: self._distance(id, words))
        asked = [id for id in holding if not self._unasked(id, words)]
        return Match(asked or holding, len(asked) == 1)

    def nearest(self, text: object) -> list[str]:
        """The rows that have the most of the words, where each may be misspelled or cut short."""
        vocabulary = {id: self._marks[id].union(*self._meant[id]) for id in self.rows}
        counts = Counter(word for own in vocabulary.values() for word in own)
        spellings: dict[str, Words] = {word: (word,) for word in counts}
        spellings |= {phrase[0]: meant for phrase, meant in self._meanings.items() if len(phrase) == 1 and meant}
        scores: dict[str, float] = dict.fromkeys(self.rows, 0.0)
        words: list[str] = []
        for word in dict.fromkeys(self.meaning(text)):
            guesses = [word] if word in counts else [other for other in counts if other.startswith(word)]
            guesses = guesses or [other for other in spellings if other.startswith(word)]
            guesses = guesses or get_close_matches(word, spellings, 1, 0.75)
            having = [id for id in self.rows if any(vocabulary[id].issuperset(spellings[one]) for one in guesses)]
            words += [meant for one in guesses for meant in spellings[one]]
            for id in having:
                scores[id] += 1 + 0.5 / len(having)
        best = max(scores.values(), default=0)
        near = [id for id in self.rows if scores[id] and scores[id] > best - 0.5]
        return sorted(near, key=lambda id: (-round(scores[id], 1), self._distance(id, tuple(words))))

    def names_number(self, id: str, text: object) -> bool:
        """Whether a row's printed number is among the words."""
        return not set(words_of(self.rows[id].number)).isdisjoint(words_of(text))

    def _holds(self, id: str, words: Words) -> bool:
        rest = set(words) - self._own[id] - self._marks[id]
        return any(rest <= name for name in self._meant[id]) and self._keeps_grades(id, words)

    def _keeps_grades(self, id: str, words: Words) -> bool:
        """Whether each grade is typed before a word that it qualifies, in a name that has two."""
        sides = [set(self.meaning(side)) for side in self.rows[id].title.split(":")]
        if sum(not side.isdisjoint(self._grades) for side in sides) < 2:
            return True
        pairs = [{grade, word} for grade, word in pairwise(words) if grade in self._grades]
        return all(any(pair <= side for side in sides) for pair in pairs)

    def _unasked(self, id: str, words: Words) -> set[str]:
        """The words that set a row apart and were not typed. Its number stands for them."""
        if not set(words_of(self.rows[id].number)).isdisjoint(words):
            return set()
        return self._own[id].intersection(self._only_if_typed).difference(words)

    def _distance(self, id: str, words: Words) -> tuple[int, int]:
        return len(self._unasked(id, words)), len(self._meant[id][0].difference(words))
