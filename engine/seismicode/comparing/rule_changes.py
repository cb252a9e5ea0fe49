"""How two editions' inputs, rules, checks and notices differ."""

from __future__ import annotations

from collections.abc import Iterator

from ..editions.evidence import Citation
from ..editions.model import Listing, NoticeRule, Part, Rule
from ..files.phrases import bracketed
from ..language.domains import Domain, format_value
from ..language.printing import to_text
from ..language.syntax import Gives, Name, walk
from ..language.types import Expression
from .changes import Change, Version
from .matching import paired_parts, substance

_ROLES = {"case": "case", "at_most": "upper bound", "at_least": "lower bound", "not_applicable": "exclusion"}
_OUTCOMES = {
    "not_applicable": "not applicable",
    "not_permitted": "not permitted",
    "refuse": "refused",
    "needs": "must be given",
}
_LEVELS = {"info": "note", "warning": "warning", "refusal": "refusal", "not_checked": "not checked"}
_KINDS = {"number": "a number", "flag": "yes or no", "label": "a label", "set": "a set of labels", "text": "text"}
_SECTIONS = {"inputs": "input", "rules": "value", "checks": "check"}


def _formula(expression: Expression) -> str:
    """With the units of an empirical formula, which its printed form leaves out."""
    tree = expression.tree
    units = dict.fromkeys(f"{node.id} in {node.unit}" for node in walk(tree) if isinstance(node, Name) and node.unit)
    if isinstance(tree, Gives):
        units[f"giving {tree.unit}"] = None
    return bracketed(to_text(tree), ", ".join(units))


def _part(name: str, part: Part | None) -> Version | None:
    if part is None:
        return None
    text = _formula(part.formula) if part.formula else _OUTCOMES[part.outcome]
    if part.when:
        text += f", when {to_text(part.when.tree)}"
    return Version(text, part.citation, frozenset({("part", name, part.name)}), part)


def part_change(rule: Rule, old: Part | None, new: Part | None) -> Change:
    part = new or old
    assert part is not None
    only_case = part.role == "case" and not part.when and sum(other.role == "case" for other in rule.parts) <= 1
    formula = "requirement" if rule.section == "checks" else "formula"
    kind = formula if only_case else _ROLES[part.role]
    if old and new and old.outcome == new.outcome:
        if (old.formula and old.formula.tree) == (new.formula and new.formula.tree):
            kind = "condition"
        elif kind == "case" and (old.when and old.when.tree) == (new.when and new.when.tree):
            kind = formula
    return Change(rule.topic, rule.name, rule.title, kind, _part(rule.name, old), _part(rule.name, new), part.name)


def _whole(rule: Rule, text: str, uses: str = "value") -> Version:
    return Version(text, rule.citation, frozenset({(uses, rule.name)}))


def _range(domain: Domain) -> str:
    limits = {"over": domain.above, "at least": domain.min, "at most": domain.max}
    words = [f"{word} {format_value(end, domain, 'us', 12)}" for word, end in limits.items() if end is not None]
    if domain.whole:
        words.append("whole")
    return ", ".join(words) or "any"


def _features(rule: Rule) -> dict[str, str]:
    """What a rule declares beside its formulas, as far as that can change a result or refuse an input."""
    domain = rule.domain
    sort = f"a number in {domain.unit}" if domain.unit else _KINDS[domain.kind]
    if domain.count_per:
        sort = f"a count for each {domain.count_per}"
    return {
        "type": sort + "".join(f", for each of the {listing}" for listing in rule.per),
        "choices": ", ".join(domain.choices),
        "range": _range(domain),
        "default": "none" if rule.default is None else format_value(rule.default, domain, "us", 12),
    }


def _alone(rule: Rule, added: bool) -> Iterator[Change]:
    """A rule that only one edition has."""
    if not rule.parts:
        features = _features(rule)
        text = features["choices"] or features["type"]
        if rule.default is not None:
            text += f"; default {features['default']}"
        sides = (None, _whole(rule, text)) if added else (_whole(rule, text), None)
        yield Change(rule.topic, rule.name, rule.title, _SECTIONS[rule.section], *sides)
    for part in rule.parts:
        change = part_change(rule, None, part) if added else part_change(rule, part, None)
        change.kind = _SECTIONS[rule.section] if change.kind in ("formula", "requirement") else change.kind
        yield change


def rule_changes(old: Rule | None, new: Rule | None, tabulated: bool = False) -> Iterator[Change]:
    """`tabulated` is for a value whose choices are the rows of a table, and so are compared with it."""
    if old is None or new is None:
        for rule in filter(None, (old, new)):
            yield from _alone(rule, rule is new)
        return
    about = new.topic, new.name, new.title
    ours, theirs = _features(old), _features(new)
    for kind in ours:
        if ours[kind] != theirs[kind] and not (kind == "choices" and tabulated):
            uses = "default" if kind == "default" else "declaration"
            yield Change(*about, kind, _whole(old, ours[kind], uses), _whole(new, theirs[kind], uses))
    for first, second in paired_parts(old, new):
        if substance(first) != substance(second):
            yield part_change(new, first, second)
        elif first and second and first.citation.ref != second.citation.ref:
            change = part_change(new, first, second)
            change.kind, change.cosmetic = "clause", True
            yield change
    renumbered = old.citation.ref and new.citation.ref and old.citation.ref != new.citation.ref
    if renumbered and not old.parts and not new.parts:
        yield Change(*about, "clause", _whole(old, theirs["type"]), _whole(new, theirs["type"]), cosmetic=True)


def _notice(notice: NoticeRule | None, scope: bool = False) -> Version | None:
    """Its condition and text; or with `scope`, its level and the values that it is about."""
    if notice is None:
        return None
    text = f'when {to_text(notice.when.tree)}: "{notice.text}"'
    if scope:
        text = f"{_LEVELS[notice.level]} on {', '.join(notice.about)}"
    return Version(text, notice.citation, frozenset({("notice", notice.name)}))


def notice_changes(old: NoticeRule | None, new: NoticeRule | None) -> Iterator[Change]:
    notice = new or old
    assert notice is not None
    title = f"Said of {', '.join(notice.about)}"
    change = Change(notice.topic, notice.name, title, _LEVELS[notice.level], _notice(old), _notice(new))
    if old is None or new is None or (old.when.tree, old.text) != (new.when.tree, new.text):
        change.reworded = bool(old and new and (old.when.tree, old.level) == (new.when.tree, new.level))
        yield change
    elif (old.level, old.about) != (new.level, new.about):
        change.old, change.new = _notice(old, scope=True), _notice(new, scope=True)
        yield change
    elif old.citation.ref != new.citation.ref:
        change.kind, change.cosmetic = "clause", True
        yield change


def list_changes(old: Listing | None, new: Listing | None, topic: str) -> Iterator[Change]:
    def version(listing: Listing | None) -> Version | None:
        if listing is None:
            return None
        text = f"the rows of {listing.rows_of}" if listing.rows_of else f"one entry for each {listing.item}"
        order = f", in order of {listing.order_by}" if listing.order_by else ""
        return Version(text + order, Citation(), frozenset({("list", listing.name)}))

    listing = new or old
    if listing and not (old and new and (old.rows_of, old.order_by) == (new.rows_of, new.order_by)):
        yield Change(topic, listing.name, listing.title, "list", version(old), version(new))
