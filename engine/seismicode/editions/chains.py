"""Running a chain of rules again with other values.

`{like: V, with: {T: Ta}}` must reach T even where V reads it only through Cs. So each value between gets a hidden copy
that reads the replacement, and the borrowed formulas read those copies. A value that the user gave stands in its copy
too, just as it would if the building were run again.
"""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path

from ..files.faults import Unreadable
from ..language.formulas import Changes, Written, compiled, tree_of
from ..language.lowering import lowered
from ..language.syntax import Name, parse, reads
from ..language.types import Expression, Type, ValueSignature, type_of
from .drafts import Draft, formula_text
from .model import NoticeRule, Part, Rule
from .ordering import set_needs
from .resolver import Resolver
from .sources import FROZEN

MOST_COPIES = 500


def is_shallow(draft: Draft) -> bool:
    """The first release replaced names only in the borrowed formulas, and its frozen rules keep their answers."""
    return Path(draft.place.file).is_relative_to(FROZEN)


def copy_chains(resolver: Resolver) -> bool:
    """Whether any copy was made. The rules' needs must be known, and hold no cycle."""
    edition, count = resolver.edition, len(resolver.edition.rules)
    borrowers = []
    for name, draft in resolver.layers.drafts.items():
        if "with" in draft.spec and "like" in draft.spec and not is_shallow(draft):
            borrowers.append(edition.rules[name])
    for rule in sorted(borrowers, key=lambda rule: len(edition.upstream(rule.name))):
        with resolver.reporting(rule.name, rule.place):
            _Chain(resolver, rule).copy()
            if len(edition.rules) - count > 2 * MOST_COPIES:
                raise Unreadable(f'"with" may run at most {MOST_COPIES} values again in all. Use it less.')
        if resolver.layers.faults:
            break
    return len(edition.rules) > count


class _Chain:
    def __init__(self, resolver: Resolver, borrower: Rule) -> None:
        self.resolver, self.edition, self.borrower = resolver, resolver.edition, borrower
        spec = resolver.layers.drafts[borrower.name].spec
        self.formulas = {old: formula_text(new) for old, new in spec["with"].items()}
        self.between: dict[str, bool] = {}  # for each value that was looked at, whether it reads a replaced one
        # Where a single value is replaced by one for each entry of a list, the copies run along that list too.
        self.per = [
            listing
            for old, new in self.formulas.items()
            if borrower.per
            for listing in self.edition.compile(lowered(parse(new)), borrower.per).type.per
            if listing not in self.edition.rules[old].per
        ]

    def reads_replaced(self, name: str) -> bool:
        if name in self.formulas:
            return self.formulas[name] != name  # {x: x} keeps x as the building has it
        if name not in self.between:
            found = [self.reads_replaced(other) for other in self.edition.rules[name].needs]
            self.between[name] = any(found)
        return self.between[name]

    def copy(self) -> None:
        rules, borrower = self.edition.rules, self.borrower
        for written in [written for part in borrower.parts for written in part.written.values()]:
            for node in reads(tree_of(written._replace(changes=())).lowered):
                if isinstance(node, Name) and node.id in rules:
                    self.reads_replaced(node.id)
        copies = {name: f"{name}_for_{borrower.name}" for name, needed in self.between.items() if needed}
        if not copies:
            return
        changes = Changes(tuple(self.formulas.items()), tuple(copies.items()))
        pairs = [(rules[name], self.declare(rules[name], copy)) for name, copy in copies.items()]
        for original, copy in pairs:
            computed = self.declare(original, f"{copy.name}_by_rule")
            computed.parts = [self.changed(computed, part, changes) for part in original.parts]
            copy.parts = [self.given_or_computed(original, copy, computed)]
            copy.refusals = [self.changed_refusal(copy, refusal, changes) for refusal in original.refusals]
            set_needs(self.edition, [computed, copy])
        borrower.parts = [self.changed(borrower, part, changes, own=True) for part in borrower.parts]
        set_needs(self.edition, [borrower])

    def declare(self, original: Rule, name: str) -> Rule:
        if name in self.edition.signatures:
            raise Unreadable(f'"with" needs the name {name} for a copy of {original.name}. Rename the other.')
        title = f"{original.title}, as run again for: {self.borrower.title}"
        copy = Rule(name, "rules", title, self.borrower.topic, original.domain, original.place, original.origin)
        copy.citation, copy.show, copy.original = original.citation, "hidden", original.name
        copy.per = tuple(dict.fromkeys([*original.per, *self.per]))
        self.edition.rules[name] = copy
        self.edition.signatures[name] = ValueSignature(type_of(copy.domain, frozenset(copy.per)))
        return copy

    def compile(self, rule: Rule, written: Written, is_condition: bool) -> Expression:
        per = frozenset(rule.per)
        wanted = Type("flag", per=per) if is_condition else type_of(rule.domain, per)
        return compiled(written, wanted, rule.name, self.edition.signatures)

    def changed(self, rule: Rule, part: Part, changes: Changes, own: bool = False) -> Part:
        """With `own`, the part is the borrower's, which has had these changes without the copies."""
        written = {
            key: old._replace(changes=(changes,) if own else (*old.changes, changes))
            for key, old in part.written.items()
        }
        when = self.compile(rule, written["when"], True) if part.when else None
        formula = self.compile(rule, written["formula"], False) if part.formula else None
        return replace(part, when=when, formula=formula, written=written, own_condition=None)

    def given_or_computed(self, original: Rule, copy: Rule, computed: Rule) -> Part:
        written = Written(f"if(given({original.name}), {original.name}, {computed.name})")
        formula, citation = self.compile(copy, written, False), original.citation._replace(evidence="derived")
        part = Part("value", "case", "formula", None, formula, "", citation, original.place, original.origin)
        part.written["formula"] = written
        return part

    def changed_refusal(self, copy: Rule, refusal: NoticeRule, changes: Changes) -> NoticeRule:
        written = refusal.written._replace(changes=(*refusal.written.changes, changes))
        return replace(refusal, when=self.compile(copy, written, True), written=written)
