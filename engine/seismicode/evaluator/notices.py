"""What a result says beside its numbers."""

from __future__ import annotations

from typing import NamedTuple

from ..files.remedies import Remedy, Wording, with_remedies


class _Fields(NamedTuple):
    level: str  # info or warning
    text: str
    ref: str


class Notice(_Fields):
    """A tuple of its level, text and clause. The text is made of a `statement` and `remedies`, as a Fault's is."""

    statement: str
    remedies: tuple[Remedy, ...]
    subject: str  # the edition's notice that it comes from, or the given value that it doubts; or nothing
    fact: str  # the statement without advice on what to type, for a report; empty for a tip

    def __new__(
        cls, level: str, statement: str, ref: str = "", remedies: tuple[Remedy, ...] = (), subject: str = ""
    ) -> Notice:
        notice = super().__new__(cls, level, with_remedies(statement, remedies), ref)
        notice.statement, notice.remedies, notice.subject = statement, remedies, subject
        notice.fact = statement
        return notice

    def worded(self, wording: Wording) -> str:
        return with_remedies(self.statement, self.remedies, wording)
