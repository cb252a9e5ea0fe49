"""The causes of a change in words: what moved, what followed, and what the editions say of it."""

from __future__ import annotations

from ...comparing.attribution import in_a_sentence
from ...comparing.shifts import Shift, Side
from ...comparing.why import Cause, Why
from ...editions.model import Edition
from ...files.phrases import listed, sentences
from ..symbols import label_text, short_title, unit_text
from .naming import symbol_text
from .sentences import sentence_text


def own_symbol(edition: Edition, name: str) -> str:
    """The symbol of a value that goes by one, such as V. That of a value with a name in words says too little alone."""
    symbol = "" if "_" in name else symbol_text(edition, name)
    return name if symbol.casefold() == name.casefold() else symbol


def subject_of(shift: Shift) -> str:
    """A value within a sentence: its symbol, or its title. One that is a statement, or has a pause, is quoted."""
    rule = shift.edition.rules.get(shift.name)
    title = short_title(rule) if rule else shift.title
    if symbol := own_symbol(shift.edition, shift.name):
        name = symbol
    elif "," in title or rule and rule.domain.kind == "flag":
        name = f'"{title}"'
    else:
        name = f"the {in_a_sentence(title)}"
    return f"{name} at {shift.entry}" if shift.entry else name


def _text(shift: Shift, side: Side) -> str:
    rule = shift.edition.rules.get(shift.name)
    if rule and isinstance(side.value, str) and not shift.is_check:
        return label_text(side.text, rule.domain)
    return unit_text(side.text)


def movement(shift: Shift, subject: str = "") -> str:
    """Such as "SD1 rose from 0.76 g to 1.01 g"."""
    before, after, subject = shift.before, shift.after, subject or subject_of(shift)
    if not before.edition or not after.edition:
        only = after if after.edition else before
        return f"{subject} is {_text(shift, only)} in {only.edition} only"
    if before.text == after.text:
        return f"{subject} stayed at {_text(shift, after)}"
    verb = "went"
    if shift.is_number:
        verb = "rose" if after.value > before.value else "fell"
    return f"{subject} {verb} from {_text(shift, before)} to {_text(shift, after)}"


def _effect(shift: Shift, has_share: bool) -> str:
    before, after = shift.before, shift.after
    if has_share and shift.is_number and before.ref != after.ref:
        return f"{subject_of(shift)} is set by {after.ref} of {after.edition}, not {before.ref}"
    return movement(shift)


def _account(cause: Cause, earlier: list[Cause], tabulated: set[str]) -> str:
    """The conditions behind a changed rule are left to its sentence, and the values in `tabulated` to their table."""
    values = cause.values
    if cause.kind == "rule" and cause.sentences:
        values = [value for value in values if value.is_number] or values[:1]
    moved = [movement(shift) for shift in values if shift.name not in tabulated]
    led = [*map(movement, cause.followers), *(_effect(effect, cause.change is not None) for effect in cause.effects)]
    text = ", so ".join(listed(clauses) for clauses in (moved, led) if clauses)
    shown = tabulated | {shift.name for other in earlier for shift in (*other.values, *other.followers)}
    woken = listed(movement(shift) for shift in cause.woken if shift.name not in shown)
    dated = len({sentence.label for sentence in cause.sentences}) > 1
    said = [sentence for other in earlier for sentence in other.sentences]
    told = [sentence_text(sentence, dated) for sentence in cause.sentences if sentence not in said]
    if cause.ref and not told:
        told = [f"[{cause.ref}]"]
    return sentences(f"{cause.title}:", text and f"{text}.", woken and f"Only here does it count that {woken}.", *told)


def accounts(why: Why) -> list[str]:
    """A short paragraph for each cause, which starts with its title. No sentence of an edition's is said twice."""
    tabulated = {shift.name for row in why.factors.values() for shift in row}
    return [_account(cause, why.steps[:position], tabulated) for position, cause in enumerate(why.steps)]
