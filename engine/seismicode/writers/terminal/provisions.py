"""An edition's provisions as an engineer reads them: each with its clause, its evidence and its file."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from pathlib import Path

from ...editions.evidence import Citation, entries_for
from ...editions.finding import citations_of, citing, mentions_of
from ...editions.model import Curve, Edition, Listing, NoticeRule, Part, Rule
from ...editions.signoff import Provision
from ...editions.tables import Cell, Table
from ...files.faults import InputError, Place
from ...files.phrases import bracketed, listed, quoted, sentences, suggest
from ...files.resources import CODE_DATA
from ...language.arrays import Gap
from ...language.domains import format_value
from ...language.printing import to_text, with_units
from ...language.providers import PROVIDERS
from ...language.quantities import heading_in
from ...language.types import Expression
from ...language.units import AS_DECLARED
from ..grids import Block, Bullets, Grid, Heading

MOST_CHOICES = 16
MOST_CELL = 40  # longer text is left to a table's last column, which wraps

_KINDS = {"flag": "True or false", "label": "A label", "set": "A set of labels", "text": "Text"}
_LEVELS = {"info": "Note", "warning": "Warning", "refusal": "No answer", "not_checked": "Not checked"}
_OUTCOMES = {
    "not_applicable": "not applicable", "not_permitted": "not permitted", "refuse": "no answer",
    "needs": "must be given",
}  # fmt: skip


def short_place(place: Place) -> str:
    """A shipped file from code_data on, so that it reads the same wherever the package is installed."""
    path = Path(place.file)
    if path.is_relative_to(CODE_DATA):
        return str(place._replace(file=path.relative_to(CODE_DATA.parent).as_posix()))
    return str(place)


def written_text(expression: Expression) -> str:
    return with_units(expression.as_written or expression.tree)


def part_text(rule: Rule, part: Part) -> str:
    """One case or bound, as a line to hold against the printed page."""
    if part.formula is None:
        statement = f"{_OUTCOMES[part.outcome]} ({part.text})"
    elif rule.section == "checks":
        statement = f"require {written_text(part.formula)}"
    else:
        lead = f"{rule.name} =" if part.role == "case" else part.role.replace("_", " ")
        statement = f"{lead} {written_text(part.formula)}"
    if part.own_condition:
        earlier = [other.name for other in rule.parts[: rule.parts.index(part)] if other.own_condition]
        unless = f", unless {listed(earlier, 'or')} applies" if earlier else ""
        return f"{statement}, when {to_text(part.own_condition)}{unless}"
    if part.when:
        return f"{statement}, when {written_text(part.when)}"
    if part.role == "case" and sum(other.role == "case" for other in rule.parts) > 1:
        return f"{statement}, otherwise"
    return statement


def reading_order(rule: Rule) -> list[Part]:
    """A rule's parts, with the case that has no condition after the other cases."""
    roles = [part.role for part in rule.parts]
    return sorted(rule.parts, key=lambda part: (roles.index(part.role), part.role == "case" and not part.when))


def notice_text(notice: NoticeRule) -> str:
    return f"{_LEVELS[notice.level]} for {listed(notice.about)}, when {written_text(notice.when)}: {notice.text}"


def _cited(citation: Citation) -> list[str]:
    if not citation.ref:
        return []
    text = f"Clause: {citation.ref}. Evidence: {citation.evidence}."
    return [f"{text} Sources: {citation.sources_text}." if citation.sources_text else text]


def source_lines(citations: dict[str, Citation], what: str = "") -> list[str]:
    """The sources of parts or rows, by their names. Those with the same sources share a line."""
    sharing: dict[str, list[str]] = {}
    for name, citation in citations.items():
        if citation.sources_text:
            sharing.setdefault(citation.sources_text, []).append(name)
    if [*sharing.values()] == [[*citations]]:
        return [f"Sources{f' of the {what}' if what else ''}: {text}." for text in sharing]
    return [f"Sources of {listed(names)}: {text}." for text, names in sharing.items()]


def row_source_lines(table: Table) -> list[str]:
    own = [record for record in table.records if record.evidence or record.sources]
    if not own:
        return []
    return source_lines({", ".join(record.key): table.citation_of(record) for record in table.records}, "rows")


def bibliography_lines(edition: Edition, citations: Iterable[Citation]) -> list[str]:
    return [f"{key}: {entry}" for key, entry in entries_for(citations, edition.bibliography).items()]


def domain_text(rule: Rule) -> str:
    """What may be given for a value, in a sentence or two."""
    domain = rule.domain
    text = _KINDS.get(domain.kind) or (f"A number, in {domain.unit}" if domain.unit else "A number")
    limits = (("over", domain.above), ("at least", domain.min), ("at most", domain.max))
    words = [f"{word} {format_value(limit, domain, AS_DECLARED, 6)}" for word, limit in limits if limit is not None]
    if domain.provider:
        words.append(f"such as {PROVIDERS[domain.provider].example}")
    elif len(domain.choices) > MOST_CHOICES:
        words.append(f"from {', '.join(domain.choices[:3])} and {len(domain.choices) - 3} more")
    elif domain.choices:
        words.append(f"from {', '.join(domain.choices)}")
    if domain.whole:
        words.append("whole")
    if rule.per:
        words.append(
            bracketed(f"for each entry of {listed(rule.per)}", f"as {rule.key}" if rule.key != rule.name else "")
        )
    default = "" if rule.default is None else f"The default is {format_value(rule.default, domain, AS_DECLARED, 6)}."
    return sentences(f"{', '.join([text, *words])}.", default)


def _files(places: list[tuple[str, Place]], labeled: bool = False) -> str:
    """Each file once, at its first line, with what it holds unless it holds all."""
    files = list(dict.fromkeys(place.file for _, place in places))
    named = []
    for file in files:
        held = sorted((item for item in places if item[1].file == file), key=lambda item: item[1].line)
        labels = ", ".join(dict.fromkeys(label for label, _ in held if label))
        named.append(bracketed(short_place(held[0][1]), labels if labeled or len(files) > 1 else ""))
    return listed(named)


def _closing_lines(edition: Edition, provision: Provision, defining: list[tuple[str, Place]]) -> list[str]:
    """Its sources in full, then every file that shapes it."""
    files = {place.file for _, place in defining}
    others = [(what, place) for place, what in mentions_of(edition, provision) if place.file not in files]
    also = f"Also shaped by {_files(others, labeled=True)}." if others else ""
    return [*bibliography_lines(edition, citations_of(provision)), sentences(f"Defined in {_files(defining)}.", also)]


def _rule_blocks(edition: Edition, rule: Rule) -> Iterator[Block]:
    yield Heading(f"{rule.name}: {rule.title}")
    parts = reading_order(rule)
    if parts:
        rows = [[part.name, part.citation.ref, part.citation.evidence, part_text(rule, part)] for part in parts]
        yield Grid(["Part", "Clause", "Evidence", "Rule"], "llll", rows)
    facts = [] if rule.section == "checks" else [domain_text(rule)]
    if not parts:
        facts += [*filter(None, [rule.hint]), *_cited(rule.citation)]
    facts += [f"{notice_text(notice)} ({notice.name}, {notice.citation.ref})" for notice in rule.refusals]
    if reads := rule.needs + rule.tables:
        facts.append(f"Reads {', '.join(reads)}.")
    if readers := [other.name for other in edition.rules.values() if rule.name in other.needs]:
        facts.append(f"Read by {', '.join(readers)}.")
    facts += source_lines({part.name: part.citation for part in parts})
    defining = [("", rule.place), *((part.name, part.place) for part in rule.parts)]
    yield Bullets(facts + _closing_lines(edition, rule, defining))


def table_grid(table: Table) -> Grid:
    """The cells as they are written. One that an overlay wrote is marked *."""

    def text(cell: Cell) -> str:
        return cell.text if cell.origin == table.origin else f"{cell.text}*"

    def heading(column: str) -> str:
        return heading_in(column, "" if table.columns else table.domains[column].unit)

    marked = any(record.evidence for record in table.records)
    columns = sorted(table.domains, key=lambda name: any(len(r.cells[name].text) > MOST_CELL for r in table.records))
    align = "".join("r" if table.domains[column].kind == "number" else "l" for column in columns)
    grid = Grid([*table.key_columns, *map(heading, columns)], "l" * len(table.key_columns) + align)
    grid.rows = [[*record.key, *(text(record.cells[column]) for column in columns)] for record in table.records]
    if marked:
        at = len(grid.header) - 1 if align[-1] == "l" else len(grid.header)
        grid.header.insert(at, "evidence")
        grid.align = f"{grid.align[:at]}l{grid.align[at:]}"
        for row, record in zip(grid.rows, table.records, strict=True):
            row.insert(at, record.evidence or table.citation.evidence)
    return grid


def table_notes(table: Table) -> list[str]:
    """How the table is read, and what its markers mean."""
    rows = "rows of each key" if table.rows.groups else "rows"
    ways = {"band": "bands", "interpolation": "points to interpolate between; past either end, the end value holds"}
    notes = [
        f"The {side} are {ways[axis.by]}{f' (unit: {axis.unit})' if axis.unit else ''}."
        for side, axis in (
            (rows, table.rows),
            ("columns", table.columns),
        )
        if axis and axis.by in ways
    ]
    if provider := getattr(table, "provider", ""):
        notes.append(f"Rows come from {PROVIDERS[provider].title}. Its columns are {', '.join(table.domains)}.")
    cells = [cell for record in table.records for cell in record.cells.values()]
    markers = {cell.text: cell.value for cell in cells if isinstance(cell.value, Gap) or cell.value == float("inf")}
    return notes + [f"{text}: {gap.text if isinstance(gap, Gap) else 'No limit.'}" for text, gap in markers.items()]


def _table_blocks(edition: Edition, table: Table) -> Iterator[Block]:
    yield Heading(f"{table.name}: {table.title}")
    if table.records:
        yield table_grid(table)
    cells = [cell for record in table.records for cell in record.cells.values()]
    facts = _cited(table.citation) + table_notes(table)
    if overlays := dict.fromkeys(cell.origin for cell in cells if cell.origin != table.origin):
        facts.append(f"The cells marked * were written by {listed(overlays)}.")
    if readers := [rule.name for rule in edition.rules.values() if table.name in rule.tables]:
        facts.append(f"Read by {', '.join(readers)}.")
    sheets = dict.fromkeys(Place(cell.place.file) for cell in cells)
    defining = [("", table.place), *(("cells", place) for place in sheets)]
    yield Bullets(facts + row_source_lines(table) + _closing_lines(edition, table, defining))


def _notice_blocks(edition: Edition, notice: NoticeRule) -> Iterator[Block]:
    yield Heading(f"{notice.name}: Notice")
    yield Bullets(
        [notice_text(notice), *_cited(notice.citation), *_closing_lines(edition, notice, [("", notice.place)])]
    )


def _other_blocks(edition: Edition, item: Curve | Listing) -> Iterator[Block]:
    if isinstance(item, Curve):
        points = ", ".join(to_text(point.tree) for point in item.points)
        facts = [f"{item.y} as {item.x} takes the values {points}."]
    else:
        source = f"The entries are the rows of {item.rows_of}." if item.rows_of else ""
        keys = f"Each {item.item} has {listed(edition.fields_of(item.name))}."
        facts = [*filter(None, [source, keys, item.order_by and f"Sorted by {item.order_by}."])]
    yield Heading(f"{item.name}: {item.title}")
    yield Bullets([*facts, f"Defined in {short_place(item.place)}."])


def look_up(edition: Edition, query: str) -> list[Provision | Curve | Listing]:
    """What has this name; or else the provisions that cite this clause."""
    kinds = (edition.rules, edition.tables, edition.notices, edition.curves, edition.lists)
    found: list[Provision | Curve | Listing] = [kind[query] for kind in kinds if query in kind]
    if found := found or [*citing(edition, query)]:
        return found
    near = suggest(query, [name for kind in kinds for name in kind], 3)
    remedy = f' "seismicode show {edition.id}" lists them all.'
    raise InputError(
        f"{edition.id} has no rule or table named {quoted(query)}, and cites no such clause.{near}{remedy}"
    )


def provision_blocks(edition: Edition, query: str) -> list[Block]:
    blocks: list[Block] = []
    for item in look_up(edition, query):
        if isinstance(item, Rule):
            blocks += _rule_blocks(edition, item)
        elif isinstance(item, Table):
            blocks += _table_blocks(edition, item)
        elif isinstance(item, NoticeRule):
            blocks += _notice_blocks(edition, item)
        else:
            blocks += _other_blocks(edition, item)
    return blocks
