"""An edition's layers written out as one folder that includes and extends nothing: a file for each topic."""

from __future__ import annotations

import csv
import io
import re
from textwrap import indent
from typing import Any

from ..editions.catalog import Catalog
from ..editions.chains import is_shallow
from ..editions.drafts import CITATION_KEYS, Draft, PartDraft, formula_text
from ..editions.evidence import Citation, entries_for, source_key
from ..editions.finding import all_provisions, citations_of
from ..editions.model import Edition, Part, Rule
from ..editions.patching import SHORTHAND
from ..editions.sources import EDITION_FILE, FORMAT, sheet_of
from ..editions.table_files import SIDE_COLUMNS, TableFiles
from ..files.phrases import sentences
from ..language.formulas import Written, tree_of
from ..language.printing import to_text
from .cases import cases_of
from .dumping import dumped

CASES_FILE = "tests/cases.yaml"
CHANGED_IN = "# Changed in "  # above a shared definition, for its reader; a copy has no later files

_SECTIONS = ("tables", "lists", "inputs", "rules", "checks", "notices", "curves")


def _citation_keys(citation: Citation, inherited: Citation) -> dict[str, Any]:
    """What must be written for `citation` where `inherited` would apply."""
    keys: dict[str, Any] = {}
    if citation.ref != inherited.ref:
        keys["ref"] = citation.ref
    if (citation.evidence, citation.sources) != (inherited.evidence, inherited.sources):
        keys["evidence"] = citation.evidence
        if citation.sources:
            keys["sources"] = list(citation.sources)
    return keys


def _uncited(spec: dict[str, Any]) -> dict[str, Any]:
    return {key: value for key, value in spec.items() if key not in (*CITATION_KEYS, "replace")}


def _part_keys(rule: Rule, part: Part, draft: PartDraft) -> tuple[str, dict[str, Any]]:
    """The key that a part goes under, and its own keys."""
    keys = _uncited(draft.spec) | _citation_keys(part.citation, rule.citation)
    if part.role != "case":
        return part.role, keys
    if draft.after is not None and (part.own_condition or not part.when):
        return "first_of", keys
    if draft.after:  # an overlay has changed an earlier case, and this one still gives way to the old condition
        keys["when"] = to_text(tree_of(Written(formula_text(keys["when"]), after=draft.after)).as_written)
    return "cases", keys


def _parts(rule: Rule, draft: Draft) -> dict[str, Any]:
    groups: dict[str, Any] = {}
    for part in rule.parts:
        if part.name in draft.parts:
            group, keys = _part_keys(rule, part, draft.parts[part.name])
            if group == "not_applicable":
                groups[group] = keys
            else:
                groups.setdefault(group, {})[part.name] = keys
    cases = groups.get("cases", {})
    if list(cases) == ["value"] and "first_of" not in groups and cases["value"].keys() <= set(SHORTHAND):
        groups |= groups.pop("cases")["value"]
    return groups


def _comments_at(lines: list[str], start: int) -> list[str]:
    """Those above and within the definition that begins on lines[start]."""
    margin = lines[start].removesuffix(lines[start].lstrip())
    first, last = start, start + 1
    while first and lines[first - 1].startswith(f"{margin}#"):
        first -= 1
    while last < len(lines) and lines[last].startswith(f"{margin} "):
        last += 1
    comments = [found[1] for line in lines[first:last] if (found := re.search(r"(?:^ *|\S  +)(# .*)", line))]
    return [comment for comment in comments if not comment.startswith(CHANGED_IN)]


def _definition(edition: Edition, name: str, draft: Draft) -> tuple[str, dict[str, Any]]:
    """Its section, and its keys."""
    keys = _uncited(draft.spec)
    if draft.section in ("lists", "curves"):
        return draft.section, keys
    if draft.section in ("tables", "notices"):
        provision = edition.tables[name] if draft.section == "tables" else edition.notices[name]
        return draft.section, keys | _citation_keys(provision.citation, Citation())
    rule = edition.rules[name]
    if "with" in keys and is_shallow(draft):
        held = [other for other in rule.needs if not edition.upstream(other).isdisjoint(keys["with"])]
        keys["with"] = {other: other for other in held} | keys["with"]
    parts, citation = _parts(rule, draft), _citation_keys(rule.citation, Citation())
    if "cases" in parts or "first_of" in parts:
        return rule.section, keys | citation | parts
    formula = {key: parts.pop(key) for key in SHORTHAND if key in parts}
    return rule.section, keys | formula | citation | parts


def _rule_files(edition: Edition, lines: dict[str, list[str]]) -> dict[str, str]:
    layers = edition.layers
    # The files' order sets that of the topics in a result.
    topics: dict[str, dict[str, list[str]]] = {rule.topic: {} for rule in edition.rules.values() if rule.key}
    for drafts in (layers.drafts, layers.notices, layers.curves):
        for name, draft in drafts.items():
            section, keys = _definition(edition, name, draft)
            comments = [line for place in draft.patches for line in _comments_at(lines[place.file], place.line - 1)]
            text = "\n".join([*comments, dumped({name: keys})])
            topics.setdefault(draft.topic, {}).setdefault(section, []).append(indent(text, "  "))
    files = {}
    for position, (topic, sections) in enumerate(topics.items(), 1):
        number = str(position * 10).zfill(len(str(len(topics) * 10)))
        words = re.findall(r"[a-z0-9]+", topic.casefold()[:40])
        texts = [f"{section}:\n{''.join(sections[section])}" for section in _SECTIONS if section in sections]
        files["-".join([number, *words]) + ".yaml"] = "\n".join([dumped({"topic": topic}), *texts])
    return files


def _table_text(edition: Edition, name: str, draft: Draft) -> str:
    """Its rows, with every overlay applied."""
    table = TableFiles(name, draft.spec, [])
    for source in draft.sheets:
        table.add(sheet_of(source.text, source.file), source.file, source.origin)
    rows = []
    for row, record in zip(table.drafts.values(), edition.tables[name].records, strict=True):
        cells = dict(zip(table.keys, row.key, strict=True)) | {column: cell.text for column, cell in row.cells.items()}
        if any(source_key(source) not in edition.bibliography for source in record.sources):  # format 1 took any text
            cells["remark"] = sentences(cells.get("remark", ""), cells.pop("sources"))
        rows.append(cells)
    sides = [column for column in SIDE_COLUMNS if any(row.get(column) for row in rows)]
    text = io.StringIO()
    writer = csv.DictWriter(text, [*table.keys, *table.columns, *sides], extrasaction="ignore", lineterminator="\n")
    writer.writeheader()
    writer.writerows(rows)
    return text.getvalue()


def _cases(catalog: Catalog, edition: Edition, id: str) -> list[dict[str, Any]]:
    """The original's cases. The values that one gives for the original's family become the copy's."""
    cases = []
    for case in cases_of(catalog, edition.id):
        building = dict(case["building"])
        if isinstance(by_edition := building.pop("editions", None), dict):
            own: dict[str, Any] = {}
            for name in (edition.family, edition.id):
                own |= by_edition.get(name) or {}
            building["editions"] = {id: own}
        cases.append({key: value for key, value in case.items() if key != "editions"} | {"building": building})
    return cases


def copied_files(catalog: Catalog, edition: Edition, id: str, title: str | None) -> dict[str, str]:
    """The text of each file, by its path. The copy is a family of its own, in the same standard."""
    title = title or f"{id}, started from {edition.title}"
    about = {
        "id": id,
        "title": title,
        "format": FORMAT,
        "standard": edition.standard,
        "main": list(edition.main),
        "headline": edition.headline,
        "units": edition.units,
        "design_basis": edition.design_basis,
        "roles": "roles" in edition.layers.about and edition.roles,
    }
    files = {EDITION_FILE: dumped({key: value for key, value in about.items() if value})}
    files |= _rule_files(edition, {source.file: source.text.splitlines() for source in catalog.sources(edition.id)})
    for name, draft in edition.layers.drafts.items():
        if draft.sheets:
            files[f"tables/{name}.csv"] = _table_text(edition, name, draft)
    for name, values in edition.settings.items():
        files[f"settings-{name}.yaml"] = dumped({"settings": {name: values}})
    citations = [citation for provision in all_provisions(edition) for citation in citations_of(provision)]
    if entries := entries_for(citations, edition.bibliography):
        files["bibliography.yaml"] = dumped({"bibliography": dict(sorted(entries.items()))})
    if cases := _cases(catalog, edition, id):
        files[CASES_FILE] = "\n".join(dumped([case]) for case in cases)
    return files
