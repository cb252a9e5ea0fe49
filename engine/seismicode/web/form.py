"""What the form holds: a field for each value that the chosen editions take, and where each may be written."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import suppress

from ..comparing.comparison import merged_names
from ..editions.model import Edition, Rule
from ..editions.roles import is_common
from ..editions.scope import kinds_of
from ..files.documents import Mapping
from ..files.faults import InputError, Unreadable
from ..language.domains import Domain, format_value, read_label
from ..language.providers import provided_names
from ..language.units import SYSTEMS
from ..readers.building.file import TITLE_BLOCK, Layer, section_layer
from ..readers.building.lookup import can_look_up
from ..readers.building.sharing import Sharing
from ..readers.hazard.usgs import USGS
from ..readers.labels import Labels, table_of
from ..readers.sheets.stories import OPTIONS
from ..writers.display import grouped
from .draft import Draft, Json
from .replies import described
from .spellings import entry_keys, spellings


def form(draft: Draft) -> Json:
    editions = draft.editions()
    fields = _Fields(draft.building.units)
    scopes = [scope for name in (None, *draft.building.directions) for scope in _scopes(draft, editions, name)]
    topics = merged_names([list(dict.fromkeys(rule.topic for rule in e.rules.values())) for e in editions])
    pages = [edition.settings.get("page", Mapping()) for edition in editions]
    spelled, sharing = draft.spellings(), draft.sharing()
    singles, lists = [], []
    for own, takes in _parts(editions, sharing):
        values = [{name: rule for name, rule in _single_values(draft, e).items() if takes(name)} for e in own]
        names = merged_names(
            [[name for name, each in e.lists.items() if takes(name) and not each.rows_of] for e in own]
        )
        singles += fields.merged(own, values, spelled)
        lists += [_listing(draft, own, name, spelled.get(name, name), fields) for name in names]
    return {
        "standard": draft.standard,
        "subject": pages[0].get("subject", "building"),
        "edition_help": " ".join(dict.fromkeys(filter(None, (own.get("edition_help") for own in pages)))),
        "takes_usgs": any(USGS in edition.settings for edition in editions),
        "looked_up_by": list(dict.fromkeys(n for e in editions if can_look_up(e) for n in e.settings[USGS]["request"])),
        "title_block": TITLE_BLOCK,
        "spellings": spelled,
        "units": draft.building.units,
        "table_options": {key: choices for key, choices in OPTIONS.items() if key != "file"},
        "chosen": [{"id": id, "written": name} for id, name in draft.names.items()],
        "decides_fields": [edition.settings["scope"]["by"] for edition in editions if "scope" in edition.settings],
        "directions": draft.building.directions,
        "scopes": scopes,
        "topics": topics,
        "fields": [_placed(item, sharing, scopes) for item in singles],
        "lists": [_placed(item, sharing, scopes) for item in lists],
        "choices": fields.choices,
    }


def _parts(editions: list[Edition], sharing: Sharing) -> list[tuple[list[Edition], Callable[[str], bool]]]:
    """The editions that share some fields, each group with a test of which those are."""
    if not sharing.is_mixed:
        return [(editions, lambda name: True)]
    groups = grouped(editions, lambda edition: sharing.standards[edition.id]).values()
    return [(editions, is_common), *((own, lambda name: not is_common(name)) for own in groups)]


def _placed(item: Json, sharing: Sharing, scopes: list[Json]) -> Json:
    """`scope` is where a field or list is edited. Among several standards, one's own stands under its edition."""
    if not sharing.is_mixed or is_common(item["name"]):
        return item | {"scope": 0}
    standard, key = sharing.standards[item["editions"][0]], item["key"]
    if standard == sharing.home or (key in sharing.shared and standard in (sharing.owners(key) or [standard])):
        return item | {"scope": 0}
    own = (at for at, scope in enumerate(scopes) if scope["own"] and {*scope["editions"]} & {*item["editions"]})
    return item | {"scope": next(own)}


def _single_values(draft: Draft, edition: Edition) -> dict[str, Rule]:
    """Where a file describes one of several kinds of thing, only the values for the kinds that it names."""
    kinds: set[object] = set()
    if "scope" in edition.settings:
        by = edition.rules[edition.settings["scope"]["by"]]
        key = draft.spellings().get(by.name, by.name)
        for layer in draft.building.layers:
            if (raw := layer.values.get(key)) is not None:
                with suppress(Unreadable):
                    kinds.add(read_label(raw, by.domain))
        kinds = kinds or {by.default}
    return {
        name: rule
        for name, rule in edition.rules.items()
        if rule.is_single_value and ((own := kinds_of(edition, name)) is None or kinds & {*own})
    }


def _labels(edition: Edition, rule: Rule | None) -> Labels | None:
    """The choices of a value that a file may name in everyday words."""
    if rule and table_of(edition, rule) in edition.settings.get("labels", ()):
        return Labels(edition, rule)
    return None


def search(editions: list[Edition], name: str, query: str) -> Json:
    """The choices that some words may mean, best first. `certain` says that a file would get the first."""
    found: dict[str, str] = {}
    matches = []
    for edition in reversed(editions):
        if labels := _labels(edition, edition.rules.get(name)):
            matches.append(labels.match(query))
            for choice in labels.ranked(query):
                found.setdefault(choice, ", ".join(labels.matcher.rows[choice].facts))
    meant = {choice for match in matches for choice in match.ids}
    certain = all(match.certain for match in matches) and meant == set(list(found)[:1])
    return {"choices": [{"value": value, "facts": facts} for value, facts in found.items()], "certain": certain}


def _provided(domain: Domain) -> list[str]:
    """Names from an installed package. Without the package, the engine says what to install when one is typed."""
    try:
        return provided_names(domain.provider) if domain.provider else []
    except InputError:
        return []


def _listing(draft: Draft, editions: list[Edition], name: str, key: str, fields: _Fields) -> Json:
    editions = [edition for edition in editions if name in edition.lists]
    listing = editions[0].lists[name]
    written = [own for layer in draft.building.layers for own in entry_keys(layer.values.get(key))]
    columns = fields.merged(editions, [e.fields_of(name) for e in editions], spellings(written, editions, name))
    return {
        "name": name,
        "key": key,
        "title": listing.title,
        "item": listing.item,
        "hint": listing.hint,
        "top_first": listing.top_first,
        "order_by": listing.order_by,
        "topic": columns[0]["topic"] if columns else "",
        "editions": [edition.id for edition in editions],
        "columns": columns,
        "starts_with": editions[0].settings.get("page", Mapping()).get("columns", {}).get(name),
    }


class _Fields:
    """A list of choices, which may be long, is sent once however many fields share it."""

    def __init__(self, units: str | None) -> None:
        self.units = units
        self.choices: list[list[Json]] = []

    def merged(self, editions: list[Edition], rules: list[dict[str, Rule]], spelled: dict[str, str]) -> list[Json]:
        """A field's `key` is as the file spells it."""
        found = []
        for key in merged_names([list(own) for own in rules]):
            having = [(edition, own[key]) for edition, own in zip(editions, rules, strict=True) if key in own]
            field = self.field({edition.id: rule for edition, rule in having})
            searched = any(_labels(edition, rule) for edition, rule in having)
            if any(rule.name in edition.settings.get("page", Mapping()).get("inputs", ()) for edition, rule in having):
                field["usually_given"] = True
            found.append(field | {"key": spelled.get(key, key), "declared": key, "searched": searched})
        return found

    def field(self, rules: dict[str, Rule]) -> Json:
        rule = [*rules.values()][-1]
        domain = rule.domain
        defaults = {own.default for own in rules.values()}
        default = rule.default if len(defaults) == 1 else None
        usual = "" if default is None else format_value(default, domain, self.units or "us")
        systems = [self.units] if self.units else SYSTEMS
        units = {own.domain.unit_in(system) for own in rules.values() for system in systems}
        unit = units.pop() if len(units) == 1 else ""  # that of a bare number, if it can have only one
        return {
            "name": rule.name,
            "title": rule.title,
            "topic": rule.topic,
            "hint": rule.hint,
            "kind": domain.kind,
            "unit": unit,
            "default": usual.removesuffix(f" {unit}"),
            "computed": any(part.formula for own in rules.values() for part in own.parts),
            "hidden": all(own.show == "hidden" and bool(own.parts) for own in rules.values()),
            "usually_given": any(own.usually_given for own in rules.values()),
            "per_edition": any(own.per_edition for own in rules.values()),
            "several": any(own.several for own in rules.values()),
            "editions": list(rules),
            "essential": [id for id, own in rules.items() if own.essential],
            "choices": self.pooled(rules) if domain.choices or _provided(domain) else None,
        }

    def pooled(self, rules: dict[str, Rule]) -> int:
        """`in` names the editions that take a choice, where not all do; `also` has the other words for it."""
        taken = {id: {*rule.domain.choices, *rule.domain.aliases} for id, rule in rules.items()}
        choices: dict[str, Json] = {}
        for domain in [rule.domain for rule in rules.values()][::-1]:
            for value in domain.choices:
                if value not in choices:
                    choices[value] = {"value": value}
                    if value in domain.descriptions:
                        choices[value]["text"] = domain.descriptions[value]
                    if len(having := [id for id in rules if value in taken[id]]) < len(rules):
                        choices[value]["in"] = having
            choices |= {value: {"value": value} for value in _provided(domain) if value not in choices}
            for alias, meant in domain.aliases.items():
                for value in (value for one in meant for value in domain.aliases.get(one, (one,))):
                    if value in choices and alias not in choices[value].setdefault("also", []):
                        choices[value]["also"].append(alias)
        if (found := list(choices.values())) not in self.choices:
            self.choices.append(found)
        return self.choices.index(found)


def _directions(draft: Draft) -> Json:
    """Each direction's own values. A file may also just list their names."""
    written = draft.document.get("directions")
    return written if isinstance(written, dict) else {}


def _scopes(draft: Draft, editions: list[Edition], direction: str | None) -> list[Json]:
    """The parts of the file that can hold values for the chosen editions. `own` marks those of one edition."""
    catalog = draft.catalog
    start = [] if direction is None else ["directions", direction]
    holder = draft.document if direction is None else _directions(draft).get(direction)
    sections = (holder or {}).get("editions")
    sections = sections if isinstance(sections, dict) else {}

    def layer_of(key: str) -> Layer:
        return section_layer(catalog, key, Mapping(), direction)

    def scope(key: str, layer: Layer, own: bool) -> Json:
        served = [e for e in editions if draft.building.serves(layer, e)]
        section = sections.get(key)
        reply = section.get(USGS) if isinstance(section, dict) else None
        return {
            "reply": described(reply, served[0]),
            "path": [*start, "editions", key] if key else start,
            "direction": direction,
            "label": key,
            "editions": [edition.id for edition in served],
            "rank": layer.rank,
            "own": own,
        }

    layers = {key: layer_of(key) for key in sections}
    found = {"": scope("", Layer(Mapping(), direction), False)}
    for edition in editions:
        keys = [
            key
            for key, layer in layers.items()
            if (layer.family or layer.edition) and draft.building.serves(layer, edition)
        ]
        own = [key for key in keys if edition.id in (layers[key].family, layers[key].edition)] or [edition.id]
        for key in sorted({*keys, *own}, key=lambda key: layer_of(key).rank):
            if key in own or key not in found:
                found[key] = scope(key, layer_of(key), key in own)
    return list(found.values())
