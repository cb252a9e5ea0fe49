"""Which column of a table feeds which value of a list."""

from __future__ import annotations

import difflib
import re

from ...files.delimited import Row, Sheet
from ...files.faults import InputError
from ...files.phrases import listed, quoted
from ...language.domains import as_list
from .cells import cell_at, column_letters, is_number, some_of
from .layout import Heading, Layout, split_heading
from .reading import EITHER, FROM_DATUM, HEIGHTS, NAME, RISE, Reading, squashed
from .stated_units import is_unit

GIVEN = "given:"
NEAR = 0.8  # how alike a heading and a name must be for a suggestion

_FORMULA = re.compile(r"\^|\w\)?\s*[*×·]\s*\(?\w|[Σ∑]")  # the heading of a column of working, such as wx*hx^k
_SERIAL = ("", "no", "item", "index", "row", "i", "x", "unnamed0")


class Columns:
    """The headings that a list knows. One of its results needs "given:", since it may be an old one."""

    def __init__(self, reading: Reading) -> None:
        settings = reading.settings
        self.reading, self.fields = reading, reading.fields
        self.masses = self._headings("masses")
        self.last_resorts = self._headings("last_resorts")
        self.advice = {squashed(heading): text for heading, text in settings.get("advice", {}).items()}
        self.computed = {squashed(key): key for key in settings.get("results", ()) if key in self.fields}
        self.working = set(map(squashed, settings.get("working", ())))
        self.ignored = set(map(squashed, as_list(reading.options.get("ignore"))))
        heights = {RISE: "rises", FROM_DATUM: "from_datum", EITHER: "either"} if reading.position else {}
        names = (NAME, reading.listing.item, *settings.get("names", ()))
        self.keys = {
            **{squashed(rule.title): key for key, rule in self.fields.items() if not rule.parts},
            **{squashed(key): key for key in self.fields if squashed(key) not in self.computed},
            **{squashed(GIVEN + key): key for key in self.fields},
            **self._headings("columns"),
            **self.masses,
            **self.last_resorts,
            **{squashed(name): key for key, setting in heights.items() for name in settings.get(setting, ())},
            **{squashed(name): NAME for name in names if name not in self.fields},
        }
        self.keys.pop("", None)

    def _headings(self, setting: str) -> dict[str, str]:
        synonyms = self.reading.settings.get(setting, {})
        keys = {rule.name: key for key, rule in self.fields.items()} | {key: key for key in self.fields}
        return {squashed(heading): keys[name] for name in synonyms if name in keys for heading in synonyms[name]}

    def key_of(self, name: str) -> str | None:
        """Two keys may differ only in letter case, so an exact match comes first. "Weight, wx" has two names."""
        exact = name.removeprefix(GIVEN).strip()
        if exact in self.fields and (exact != name or self.keys.get(squashed(name)) in self.fields):
            return exact
        if _FORMULA.search(name):
            return None
        words, _, symbol = re.sub(r"[_,/]", " ", name).rpartition(" ")
        if squashed(words) in self.keys and is_unit(symbol):  # "W, t" is in tonnes, and is not "Wt"
            return None
        first, second = self.keys.get(squashed(words)), self.keys.get(squashed(symbol))
        agree = (second, second), (EITHER, RISE), (EITHER, FROM_DATUM), (self.reading.position, FROM_DATUM)
        return self.keys.get(squashed(name)) or (second if (first, second) in agree else None)

    def known(self, name: str) -> bool:
        return self.key_of(name) is not None

    def _is_ignored(self, heading: Heading, column: int) -> bool:
        names = [heading.text, heading.name] if heading.text else [column_letters(column)]
        return any(squashed(name) in self.ignored for name in names) or self.reading.is_for_another(heading.name)

    def chosen(self, sheet: Sheet, layout: Layout) -> dict[str, int]:
        """The column that feeds each key. A weight is preferred to a mass, and the first column of names to others."""
        header, headings = sheet.rows[layout.header], layout.headings
        found: dict[str, list[int]] = {}
        for column, heading in enumerate(headings):
            if (key := self.key_of(heading.name)) and not self._is_ignored(heading, column):
                found.setdefault(key, []).append(column)
        chosen = {}
        for key, columns in found.items():
            for lesser in (self.masses, self.last_resorts):
                columns = [column for column in columns if squashed(headings[column].name) not in lesser] or columns
            if len(columns) > 1 and key != NAME:
                twins = listed(f"{quoted(headings[column].text)} ({column_letters(column)})" for column in columns)
                text = f"The columns {twins} give the same thing."
                remedy = "Add them up if they are its parts. Of two versions, or two tables side by side, keep one."
                raise InputError(f"{text} {remedy}", header.place)
            chosen[key] = columns[0]
        before = min(chosen.values(), default=0) - 1
        if NAME not in chosen and before >= 0 and not headings[before].text:  # the corner is often left empty
            names = [cell_at(row, before) for row in sheet.rows[layout.start :]]
            if any(self.reading.names_entry(name) and not name.isdecimal() for name in names):
                chosen[NAME] = before
        for part, whole in self.reading.settings.get("alone", {}).items():
            if whole not in self.fields:
                continue
            alike = [key for key in chosen if self.reading.domain(key).unit == self.reading.domain(whole).unit]
            if alike == [part] and part not in headings[chosen[part]].name:
                chosen[whole] = chosen.pop(part)
        return chosen

    def refuse_table_beside(
        self, header: Row, headings: list[Heading], chosen: dict[str, int], rows: list[Row]
    ) -> None:
        """Columns after a second column of names belong to those names, so the two must agree."""
        for column, heading in enumerate(headings):
            if self.key_of(heading.name) != NAME or NAME not in chosen or column == chosen[NAME]:
                continue
            follows_values = any(chosen[NAME] < other < column for key, other in chosen.items() if key != NAME)
            differs = any(cell_at(row, column) != cell_at(row, chosen[NAME]) for row in rows)
            if follows_values and column < max(chosen.values()) and differs:
                text = f"A second table starts in column {column_letters(column)}, with its own names. Join the two."
                raise InputError(text, header.place)

    def account_for_others(self, headings: list[Heading], chosen: dict[str, int], rows: list[Row]) -> None:
        """Names each column that is not read, with a warning if it could be data."""
        lacking = {name: key for name, key in self.keys.items() if key in self.fields and key not in chosen}
        texts, numbers, computed = [], [], []
        for column in range(max([len(headings), *(len(row.cells) for row in rows)])):
            heading = headings[column] if column < len(headings) else Heading("", "", "")
            cells = [cell for row in rows if (cell := cell_at(row, column))]
            if is_number(heading.text):  # no heading, but a value beside the table
                cells.append(heading.text)
                heading = Heading("", "", "")
            if column in chosen.values() or not cells:
                continue
            label = " ".join(heading.text.split()) or column_letters(column)
            name = squashed(split_heading(heading.text, self._is_familiar).name)
            subject = f"The column {quoted(label)} is not read."
            is_serial = name in _SERIAL and _counts_rows(cells)
            is_working = name in self.working or self._is_derived(heading.name, lacking)
            if self._is_ignored(heading, column) or is_serial or is_working:
                texts.append(quoted(label))
            elif name in self.advice:
                self.reading.warn(f"{subject} {self.advice[name].strip()}")
            elif name in self.computed:
                computed.append(self.computed[name])
            elif name in self.masses or self.keys.get(name) == NAME:
                texts.append(quoted(label))
            elif name not in self.keys and (near := difflib.get_close_matches(name, lacking, 1, NEAR)):
                self.reading.warn(f"{subject} Did you mean {lacking[near[0]]}?")
            elif any(map(is_number, cells)):
                numbers.append(label)
            else:
                texts.append(quoted(label))
        if numbers:
            text = f"These columns hold numbers, and are not read: {some_of(map(quoted, numbers))}."
            remedy = "Head any that should count with the name of its value, and ignore the others."
            self.reading.warn(f"{text} {remedy}", self.reading.option("ignore", f"['{numbers[0]}']"))
        if computed:
            remedy = f'To give one in place of its rule, head its column "{GIVEN}{computed[0]}".'
            self.reading.note(f"These are computed, so their columns are not read: {listed(computed)}. {remedy}")
        if texts:
            self.reading.note(f"These columns are not read: {some_of(texts)}.")

    def _is_derived(self, name: str, lacking: dict[str, str]) -> bool:
        """Whether a heading is a formula of what the table gives already. Any other may hold what it lacks."""
        words = [squashed(word) for word in re.findall(r"[A-Za-z_]+", name)]
        is_of_table = any(word in self.keys or word in self.computed or word in self.working for word in words)
        return bool(_FORMULA.search(name)) and is_of_table and lacking.keys().isdisjoint(words)

    def _is_familiar(self, name: str) -> bool:
        return self.known(name) or squashed(name) in self.computed or squashed(name) in self.advice

    def feeds_values(self, headings: list[Heading]) -> bool:
        return any(self.key_of(heading.name) in (*self.fields, *HEIGHTS) for heading in headings)


def _counts_rows(cells: list[str]) -> bool:
    numbers = sorted(int(cell) for cell in cells if cell.isdecimal() and len(cell) < 6)
    return numbers in (list(range(len(cells))), list(range(1, len(cells) + 1)))
