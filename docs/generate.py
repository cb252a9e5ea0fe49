"""Writes the manual's generated pages from the shipped editions. Run it after changing their data."""

from __future__ import annotations

import json
from collections import Counter
from functools import cache, partial
from pathlib import Path

from seismicode.comparing.comparison import merged_names
from seismicode.editions.catalog import Catalog
from seismicode.editions.evidence import EVIDENCE, NOT_RECORDED, Citation
from seismicode.editions.model import Edition, Rule
from seismicode.files.resources import SCHEMAS
from seismicode.language.domains import format_value
from seismicode.writers.grids import Grid, as_markdown

MARKS = {
    "recalled": "**R**",
    "assumed": "**A**",
    "one_source": "1",
    "two_sources": "2",
    "enacted_law": "L",
    "derived": "d",
}
COVERAGE = """# What is covered

Generated from the data by `python docs/generate.py`. [Scope](scope.md) lists what is not covered.

Each cell has the edition's clause, and the evidence marks of the provision's cases, bounds and conditions:
**R** recalled, **A** assumed, 1 one source, 2 two sources, L enacted law, d derived.
[Verification](verification.md) explains them. "Same" repeats the cell to its left.
`seismicode show EDITION NAME` prints a provision, and `seismicode review EDITION` lists every part of each.
"""
INPUTS = """# Inputs

Generated from the data by `python docs/generate.py`. Any other value, such as `rho`, `Cs` or `T`, may be given
too; [What is covered](coverage.md) lists those. A key such as `levels: weight` belongs in each entry of that list.
The units are those of a bare number, in a file with `units: us` or `units: si`.
"""
SYSTEMS = """# Systems

Generated from the data by `python docs/generate.py`. After `system:`, type a name from the second column, or
[everyday words](building-file.md#systems) such as `wood shear walls`. `seismicode systems FILE` lists those
that are permitted for your building, and `seismicode show 7-22 systems` prints the whole table with its height limits.
A dash means that the edition has no such row, and "same" repeats the cell to its left.
The values have [not been checked](verification.md) against the printed standards.
"""
COMPONENTS = """# Component types

Generated from the data by `python docs/generate.py`. After `component:`, type a name from the second column, or
[everyday words](components.md) such as `rooftop unit`.
A dash means that the edition has no such row, and "same" repeats the cell to its left.
The values have [not been checked](verification.md) against the printed standards.
"""
SETTINGS = """# Settings

Generated from `schemas/settings` by `python docs/generate.py`. These keys go under `settings:` in a
[rule file](rule-format.md#settings) of your own edition, as [Add a standard](add-a-standard.md) shows.
A dot stands for one step of indentation, and NAME for a name of your own.
"""
# The columns of a table that are printed, each with its heading.
SYSTEM_COLUMNS = {"row": "row", "R": "R", "omega0": "Ω0", "Cd": "Cd", "mu": "μ", "Sp": "Sp", "Rd": "Rd", "Ro": "Ro"} | {
    f"q_{ductility}": f"q for {ductility}" for ductility in ("DCL", "DCM", "DCH")
}
COMPONENT_COLUMNS = {
    "ap": "ap",
    "Rp": "Rp",
    "CAR_grade": "CAR at grade",
    "CAR_above": "CAR above",
    "Rpo": "Rpo",
    "omega0p": "Ω0",
}


@cache
def shipped() -> list[Edition]:
    """Every edition, with the default ones first."""
    catalog = Catalog([])
    return sorted(map(catalog.load, catalog.entries), key=lambda edition: edition.id not in catalog.defaults())


def standards() -> dict[str, list[Edition]]:
    """The editions that extend no other, by standard."""
    found: dict[str, list[Edition]] = {}
    for edition in shipped():
        if not edition.ancestors:
            found.setdefault(edition.standard, []).append(edition)
    return found


def without_repeats(cells: list[str]) -> list[str]:
    return ["same" if text == left != "-" else text for left, text in zip(["", *cells], cells, strict=False)]


def citations(edition: Edition, rule: Rule) -> list[Citation]:
    """Those of a rule's parts, of its tables, and of the hidden rules that serve it."""
    found = [part.citation for part in rule.parts] + [edition.tables[name].citation for name in rule.tables]
    for other in map(edition.rules.__getitem__, rule.needs):
        if other.show == "hidden" and other.topic == rule.topic:
            found += citations(edition, other)
    return found


def cell(edition: Edition, name: str) -> str:
    if not (rule := edition.rules.get(name)) or not rule.parts:
        return "-"
    evidence = {citation.evidence for citation in citations(edition, rule)} - {"derived"} or {"derived"}
    return f"{rule.citation.ref} ({', '.join(MARKS[mark] for mark in EVIDENCE[::-1] if mark in evidence)})"


def markdown(header: list[str], rows: list[list[str]]) -> str:
    table = as_markdown([Grid(header, "l" * len(header), rows)])
    return table.replace(r"\*\*", "**")


def by_topic(editions: list[Edition]) -> dict[str, list[Rule]]:
    rules = {name: rule for edition in editions for name, rule in edition.rules.items()}
    topics: dict[str, list[Rule]] = {}
    for name in merged_names([list(edition.rules) for edition in editions]):
        topics.setdefault(rules[name].topic, []).append(rules[name])
    return topics


def coverage() -> str:
    page = [COVERAGE]
    for standard, editions in standards().items():
        ids = [edition.id for edition in editions]
        cited = [
            [part.citation for rule in edition.rules.values() for part in rule.parts]
            + [table.citation for table in edition.tables.values()]
            for edition in editions
        ]
        counts = [Counter(citation.evidence for citation in own) for own in cited]
        rows = [[mark.replace("_", " "), *(str(count[mark]) for count in counts)] for mark in MARKS]
        unrecorded = [sum(NOT_RECORDED in citation.sources_text for citation in own) for own in cited]
        rows.append([f"of all these, with a {NOT_RECORDED}", *map(str, unrecorded)])
        page += [f"## {standard}\n", markdown(["Cases, bounds and tables", *ids], rows)]
        for topic, rules in by_topic(editions).items():
            shown = [rule for rule in rules if rule.parts and rule.show != "hidden"]
            rows = [[rule.name, rule.title, *without_repeats([cell(e, rule.name) for e in editions])] for rule in shown]
            if rows:
                page += [f"### {topic}\n", markdown(["Name", "What", *ids], rows)]
    return "\n".join(page)


def takes(rule: Rule) -> str:
    domain = rule.domain
    if domain.kind == "flag":
        return "true or false"
    if domain.provider or len(domain.choices) > 14:
        return "a name"
    if domain.choices:
        choices = ", ".join(domain.choices)
        return f"a list of: {choices}" if domain.kind == "set" else choices
    return " or ".join(dict.fromkeys([domain.unit, domain.unit_in("si")])) or "a number"


def is_input(edition: Edition, rule: Rule) -> bool:
    """An input, a value that is usually given, or one whose rule may ask for it."""
    asked = not rule.parts or rule.usually_given or any(part.outcome == "needs" for part in rule.parts)
    return asked and (rule.show != "hidden" or any(not edition.lists[name].rows_of for name in rule.per))


def input_rows(rules: list[Rule], editions: list[Edition]) -> list[list[str]]:
    rows = []
    for rule in rules:
        having = [e.id for e in editions if rule.name in e.rules and is_input(e, e.rules[rule.name])]
        default = "" if rule.default is None else format_value(rule.default, rule.domain, "us")
        where = "all" if len(having) == len(editions) else ", ".join(having)
        if having:
            rows.append([": ".join([*rule.per, rule.key]), rule.title, takes(rule), default, where])
    return rows


def inputs() -> str:
    page, header = [INPUTS], ["Key", "What", "Takes", "Default", "Editions"]
    for standard, editions in standards().items():
        page.append(f"## {standard}\n")
        for topic, rules in by_topic(editions).items():
            if rows := input_rows(rules, editions):
                page += [f"### {topic}\n", markdown(header, rows)]
        family = [edition for edition in shipped() if edition.standard == standard]
        known = {name for edition in editions for name in edition.rules}
        added = [rule for rules in by_topic(family).values() for rule in rules if rule.name not in known]
        if rows := input_rows(added, family):
            page += [f"### Added by the codes and variants of {standard}\n", markdown(header, rows)]
    return "\n".join(page)


def choices(opening: str, label: str, table: str, columns: dict[str, str]) -> str:
    """A page with each standard's rows of one table, from which `label` is chosen."""
    page = [opening]
    for standard, editions in standards().items():
        if not all(table in edition.tables for edition in editions):
            continue
        records = [{record.key[0]: record.cells for record in e.tables[table].records} for e in editions]
        shown = [[column for column in columns if column in e.tables[table].domains] for e in editions]
        aliases, rows = editions[-1].rules[label].domain.aliases, []
        for id in merged_names([list(own) for own in records]):
            title = [own[id]["name"].text for own in records if id in own][-1]
            initials = [alias for alias, meant in aliases.items() if meant == (id,) and alias.isupper()]
            cells = [
                ", ".join(own[id][column].text for column in names) if id in own else "-"
                for own, names in zip(records, shown, strict=True)
            ]
            rows.append([title, " or ".join([*initials[:1], id]), *without_repeats(cells)])
        heads = [f"{e.id}: {', '.join(map(columns.get, names))}" for e, names in zip(editions, shown, strict=True)]
        page += [f"## {standard}\n", markdown([label.capitalize(), "What to type", *heads], rows)]
    return "\n".join(page)


def described(schema: object, path: list[str]) -> list[list[str]]:
    """A row for each key under a schema that has a description."""
    if not isinstance(schema, dict):
        return []
    rows = []
    for key, inner in schema.get("properties", {}).items():
        if isinstance(inner, dict) and "description" in inner:
            rows.append([".".join([*path, key]), inner["description"]])
        rows += described(inner, [*path, key])
    for inner in [schema.get("items"), *schema.get("oneOf", ()), *schema.get("anyOf", ())]:
        rows += described(inner, path)
    return rows + described(schema.get("additionalProperties"), [*path, "NAME"])


def settings() -> str:
    page = [SETTINGS]
    for path in sorted((SCHEMAS / "settings").glob("*.schema.json")):
        schema = json.loads(path.read_text(encoding="utf-8"))
        heading = f"## {path.name.partition('.')[0]}\n\n{schema['description']}\n"
        page += [heading, markdown(["Key", "Meaning"], described(schema, []))]
    return "\n".join(page)


PAGES = {
    "settings.md": settings,
    "coverage.md": coverage,
    "inputs.md": inputs,
    "systems.md": partial(choices, SYSTEMS, "system", "systems", SYSTEM_COLUMNS),
    "component-types.md": partial(choices, COMPONENTS, "component", "component_table", COMPONENT_COLUMNS),
}

if __name__ == "__main__":
    for file, text in PAGES.items():
        Path(__file__).with_name(file).write_text(text(), encoding="utf-8", newline="\n")
