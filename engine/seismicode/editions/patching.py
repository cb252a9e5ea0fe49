"""How a later file changes a definition: key by key, and a case or a bound at a time."""

from __future__ import annotations

from ..files.documents import Mapping, place_of
from ..files.faults import Place
from ..files.phrases import suggest
from .drafts import CITATION_KEYS, VALUE_SECTIONS, Draft, Layers, PartDraft, formula_text

MOST_PARTS = 100
GROUPS = {"cases": "case", "first_of": "case", "at_most": "at_most", "at_least": "at_least"}
SHORTHAND = ("formula", "require", "takes", "gives", "text", "advice", "because")
NOTICE_LEVELS = {"note": "info", "tip": "info", "warn": "warning", "refuse": "refusal", "not_checked": "not_checked"}

_MERGED = ("aliases", "fields", "markers", "with")


def _picked(spec: Mapping, keys: list[str], place: Place) -> Mapping:
    picked = Mapping(place)
    for key in keys:
        picked.put(key, spec[key], place_of(spec, key))
    return picked


def _merged(earlier: Mapping, later: Mapping) -> Mapping:
    merged = Mapping(later.place)
    merged.update({**earlier, **later})
    merged.places = {**earlier.places, **later.places}
    return merged


def patch(layers: Layers, draft: Draft, spec: Mapping, place: Place, origin: str) -> None:
    """A later layer changes the keys that it names. A case or bound that it names is replaced whole."""
    draft.patches[place] = spec
    shorthand = [key for key in SHORTHAND if key in spec and draft.section in VALUE_SECTIONS]
    if shorthand:
        if "cases" in spec or "first_of" in spec:
            layers.fault(place, f"A rule with cases cannot also have {shorthand[0]}. Move it into a case.")
        draft.parts = {name: part for name, part in draft.parts.items() if part.role != "case"}
        draft.parts["value"] = PartDraft("case", _picked(spec, shorthand, place), place, origin)
        draft.place, draft.origin = place, origin
    # Written beside new cases or bounds of an inherited rule, a citation is theirs and not the whole rule's.
    adds_parts = origin != draft.origin and any(key in spec for key in GROUPS)
    citation = [key for key in CITATION_KEYS if adds_parts and key in spec]
    if draft.section == "notices" and any(key in spec for key in NOTICE_LEVELS):
        for key in (*NOTICE_LEVELS, "advice"):
            draft.spec.pop(key, None)
    for key, value in spec.items():
        if key in GROUPS or key == "not_applicable":
            group = value if key in GROUPS else _picked(spec, [key], place)
            after = () if key == "first_of" else None
            for name, own in group.items():
                if citation and isinstance(own, Mapping):
                    own = _merged(_picked(spec, citation, own.place), own)
                part = PartDraft(GROUPS.get(key, key), own, place_of(group, name), origin, after)
                _patch_part(layers, draft, name, part)
        elif key not in shorthand + citation:
            if key in _MERGED and key in draft.spec:
                value = _merged(draft.spec[key], value)
            draft.spec.put(key, value, place_of(spec, key))
            draft.origins[key] = origin
    if "first_of" in spec:
        _check_first_of(layers, spec)
        _keep_written_order(layers, draft, spec["first_of"])
        _chain_ordered_cases(draft)


def _patch_part(layers: Layers, draft: Draft, name: str, part: PartDraft) -> None:
    earlier = draft.parts.get(name)
    if earlier and earlier.role != part.role:
        layers.fault(part.place, f"{name} already names another part of this rule, under {earlier.role}. Rename it.")
    elif len(draft.parts) >= MOST_PARTS and not earlier:
        layers.fault(part.place, f"A rule may have at most {MOST_PARTS} cases and bounds. Use a table.")
    elif isinstance(part.spec, Mapping):
        if earlier and earlier.after is None and part.after is not None:  # it joins the ordered cases, as their last
            del draft.parts[name]
        draft.parts[name] = part
    elif draft.parts.pop(name, None) is None:
        advice = suggest(name, draft.parts) or " Delete the line."
        layers.fault(part.place, f"This rule has no part {name} to remove.{advice}")


def _check_first_of(layers: Layers, spec: Mapping) -> None:
    group = spec["first_of"]
    names = [name for name, case in group.items() if isinstance(case, Mapping)]
    for name in names:
        if isinstance(spec.get("cases", {}).get(name), Mapping):
            layers.fault(place_of(group, name), f"{name} is under both cases and first_of. Keep one.")
        elif "when" not in group[name] and name != names[-1]:
            text = f'{name} has no "when", so no later case could apply. Give it one, or put it last.'
            layers.fault(place_of(group, name), text)


def _keep_written_order(layers: Layers, draft: Draft, group: Mapping) -> None:
    """An inherited case keeps its place and a new one comes last, unless the file lists them all."""
    ordered = [name for name, part in draft.parts.items() if part.after is not None and "when" in part.spec]
    written = [name for name in group if name in ordered]
    if written == [name for name in ordered if name in group]:
        return
    if len(written) < len(ordered):
        layers.fault(group.place, f"These cases are in the order {', '.join(ordered)}. List them all to change it.")
    for name in written:
        draft.parts[name] = draft.parts.pop(name)


def _chain_ordered_cases(draft: Draft) -> None:
    """Only "first_of" does this, so a case that an overlay changes under "cases" leaves the others as they were."""
    conditions: tuple[str, ...] = ()
    for name, part in draft.parts.items():
        if part.after is not None and "when" in part.spec:
            draft.parts[name] = part._replace(after=conditions)
            conditions += (formula_text(part.spec["when"]),)
