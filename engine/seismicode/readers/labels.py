"""A label that names a table's row: by its id, an alias, its printed number or everyday words."""

from __future__ import annotations

from dataclasses import replace
from functools import cached_property

from ..editions.model import Edition, Rule
from ..files.documents import Mapping
from ..files.faults import Unreadable
from ..files.phrases import bracketed, listed, quoted
from ..language.domains import UnknownLabel, fold, meanings_of, read_label
from ..language.matching import Match, Matcher, Row, words_of

MOST_OFFERED = 8


def table_of(edition: Edition, rule: Rule) -> str:
    """The table whose rows are a label's choices; or ""."""
    draft = edition.layers.drafts.get(rule.name)
    return str(draft.spec.get("choices_from", "")) if draft and rule.domain.kind == "label" else ""


class Labels:
    """The choices of a value that takes them from a table. It has the aliases of every value that does the same."""

    def __init__(self, edition: Edition, rule: Rule) -> None:
        self.table = edition.tables[table_of(edition, rule)]
        self.settings = edition.settings.get("labels", Mapping()).get(self.table.name)
        alike = [other for other in edition.rules.values() if table_of(edition, other) == self.table.name]
        aliases = {alias: meant for other in (*alike, rule) for alias, meant in other.domain.aliases.items()}
        self.domain = replace(rule.domain, aliases=aliases)

    @cached_property
    def matcher(self) -> Matcher:
        settings, rows = self.settings or {}, []
        for record in self.table.records:
            cells = {column: cell.text for column, cell in record.cells.items()}
            facts = tuple(f"{column} = {cells[column]}" for column in settings.get("shows", ()) if column in cells)
            rows.append(Row(record.key[0], cells.get("name", ""), cells.get(settings.get("row", ""), ""), facts))
        return Matcher(rows, settings)

    def read(self, raw: object) -> str:
        if self.settings is None or not isinstance(raw, str):
            return read_label(raw, self.domain)
        ids, certain = self.match(raw)
        if certain:
            return ids[0]
        if len(ids) > 1:
            raise Unreadable(f"{quoted(raw)} can mean {self._offer(ids, MOST_OFFERED)}. Write one of them.")
        if near := ids or self.matcher.nearest(raw):
            raise UnknownLabel(f"{quoted(raw)} is not known. Did you mean {self._offer(near[:4], 4)}?")
        example = self.domain.choices[0]
        raise UnknownLabel(
            f"{quoted(raw)} is not known. Use words of a name in {self.table.citation.ref}, or {example}."
        )

    def match(self, raw: object) -> Match:
        ids = self._aliased(str(raw))
        return Match(ids, len(ids) == 1) if ids or self.settings is None else self.matcher.match(raw)

    def ranked(self, query: str) -> list[str]:
        """The choices that a search should show, best first. The query may be unfinished."""
        found = [*self._aliased(query), *self.matcher.match(query).ids, *self.matcher.nearest(query)]
        return list(dict.fromkeys(found))

    def echo(self, raw: object, id: str) -> str:
        """The full name of the row that `raw` was taken for; or "" if `raw` is that name, or an abbreviation."""
        is_abbreviation = len(words_of(raw)) == 1 and bool(meanings_of(raw, self.domain))
        if self.settings is None or is_abbreviation or fold(raw) == fold(id):
            return ""
        row = self.matcher.rows[id]
        where = ", ".join(filter(None, [row.number and f"row {row.number}", *row.facts]))
        return "" if fold(raw) == fold(row.title) else bracketed(row.title or id, where)

    def _aliased(self, raw: str) -> list[str]:
        """What an id, a title or an alias means. An alias may come in any word order."""
        if found := meanings_of(raw, self.domain):
            return found
        words = sorted(words_of(raw))
        aliases = [alias for alias in self.domain.aliases if sorted(words_of(alias)) == words]
        return list(dict.fromkeys(id for alias in aliases for id in meanings_of(alias, self.domain)))

    def _offer(self, ids: list[str], most: int) -> str:
        """Each as it is to be typed. Row numbers are left out, since they differ between editions."""
        offers = []
        for row in (self.matcher.rows[id] for id in ids[:most]):
            says_more = len(set(self.matcher.meaning(row.title)).difference(self.matcher.meaning(row.id))) > 2
            offers.append(bracketed(row.id, "; ".join([row.title, *row.facts] if says_more else row.facts)))
        if len(ids) > most:
            offers.append(f"{len(ids) - most} more, which a further word would tell apart")
        return listed(offers, "or")
