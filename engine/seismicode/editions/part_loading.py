"""From the drafts of a rule's cases and bounds, its own and those that it borrows, to its parts."""

from __future__ import annotations

from ..files.documents import place_of
from ..files.faults import Unreadable
from ..files.phrases import listed
from ..language.formulas import Changes, Written, tree_of
from ..language.operators import require_labels
from ..language.syntax import parse
from ..language.types import Type, type_of
from .drafts import Draft, PartDraft, formula_text
from .evidence import Citation
from .model import Part, Rule
from .resolver import Resolver

_OUTCOMES = ("formula", "require", "not_applicable", "not_permitted", "refuse", "needs")
_ROLES = ("not_applicable", "case", "at_most", "at_least")


class PartLoader:
    def __init__(self, resolver: Resolver, rule: Rule, draft: Draft) -> None:
        self.resolver = resolver
        self.rule = rule
        self.draft = draft
        self.changes: tuple[Changes, ...] = ()
        self.ordered: tuple[str, ...] = ()  # the conditions of the ordered cases so far
        self.faulty = False

    def load(self) -> None:
        rule, resolver = self.rule, self.resolver
        drafts = self.borrowed() | {label: (rule.name, part) for label, part in self.draft.parts.items()}
        for position, (label, (owner, part)) in enumerate(drafts.items()):
            self.faulty = len(rule.parts) < position
            citation = resolver.citations.of_part(owner, resolver.layers.drafts[owner], label, part)
            with resolver.reporting(rule.name, part.place):
                rule.parts.append(self.part(label, part, citation))
        rule.parts.sort(key=lambda part: _ROLES.index(part.role))
        cases = [part for _, part in drafts.values() if part.role == "case"]
        if drafts and not cases:
            raise Unreadable("This has bounds but no formula. Add one.")
        if sum("when" not in case.spec for case in cases) > 1:
            raise Unreadable('Only one case can do without "when". Give the others a condition.')
        if rule.parts and not rule.citation.ref:
            rule.citation = next((part for part in rule.parts[::-1] if part.role == "case"), rule.parts[0]).citation

    def borrowed(self) -> dict[str, tuple[str, PartDraft]]:
        """The parts that "like" brings, each with the name of the rule that owns it."""
        spec = self.draft.spec
        if "like" not in spec:
            return {}
        (name,) = self.resolver.require_values(spec["like"])
        model = self.resolver.layers.drafts.get(name)
        if model is None or "like" in model.spec or not model.parts:
            raise Unreadable('"like" must name a rule that has formulas of its own.')
        without = tuple(spec.get("without", ()))
        if self.draft.origins.get("without") == self.resolver.edition.id:  # a later edition may have removed the part
            require_labels(without, tuple(model.parts), name)
        formulas = tuple((old, formula_text(new)) for old, new in spec.get("with", {}).items())
        self.changes = (Changes(formulas),)
        for old, new in formulas:
            self.resolver.require_values(old)
            parse(new)
        return {label: (name, part) for label, part in model.parts.items() if label not in without}

    def part(self, label: str, draft: PartDraft, citation: Citation) -> Part:
        rule, spec, message = self.rule, draft.spec, self.resolver.message
        part = Part(label, draft.role, draft.role, None, None, "", citation, draft.place, draft.origin)
        part.because, part.advice = message(spec.get("because", "")), " ".join(spec.get("advice", "").split())
        if "when" in spec:
            self.add_condition(part, draft)
        if draft.role == "not_applicable":
            part.text = message(spec["text"])
            return part
        outcomes = [key for key in _OUTCOMES if key in spec]
        if len(outcomes) != 1:
            raise Unreadable(f"A case needs exactly one of {listed(_OUTCOMES, 'or')}.")
        (key,) = outcomes
        if key not in ("formula", "require"):
            part.outcome, part.text = key, message(spec[key])
            if key == "needs":
                rule.hint = part.text
            return part
        if draft.role != "case" and rule.domain.kind != "number":
            raise Unreadable("Only a number can have bounds. Use cases instead.")
        takes = tuple(spec.get("takes", {}).items())
        written = Written(formula_text(spec[key]), takes, spec.get("gives", ""), self.changes)
        wanted = type_of(rule.domain, frozenset(rule.per))
        part.formula = self.resolver.expression(rule.name, written, place_of(spec, key), wanted)
        part.written["formula"] = written
        part.outcome, part.text = "formula", message(spec.get("text", ""))
        return part

    def add_condition(self, part: Part, draft: PartDraft) -> None:
        own = Written(formula_text(draft.spec["when"]), changes=self.changes)
        written = own
        if draft.after and not self.faulty:  # or the fault of an earlier condition would be reported again here
            written = own._replace(after=draft.after)
        wanted = Type("flag", per=frozenset(self.rule.per))
        part.when = self.resolver.expression(self.rule.name, written, place_of(draft.spec, "when"), wanted)
        part.written["when"] = written
        if draft.after == self.ordered:
            part.own_condition = tree_of(own).as_written
            self.ordered += (own.source,)
