"""From merged drafts to a checked, runnable edition."""

from __future__ import annotations

from collections.abc import Callable

from ..files.documents import place_of
from ..files.faults import EditionError, Place, Unreadable
from ..files.phrases import sentences, suggest
from ..files.remedies import Action
from ..language.domains import Domain, as_list, build_domain, read_value
from ..language.formulas import Written
from ..language.functions import FUNCTIONS
from ..language.list_functions import LIST_FUNCTIONS
from ..language.syntax import KEYWORDS
from ..language.types import Type, type_of
from ..language.units import AS_DECLARED
from .chains import copy_chains
from .drafts import VALUE_SECTIONS, Draft, Layers, formula_text
from .model import FILE_KEYS, Curve, Edition, Listing, NoticeRule, Rule
from .ordering import put_in_order
from .part_loading import PartLoader
from .patching import NOTICE_LEVELS
from .resolver import AlreadyReported, Resolver
from .roles import load_roles
from .scope import scope_faults
from .signatures import signatures_of
from .sources import EDITION_FILE, sheet_of
from .table_loading import TableBuilder

MOST_LISTS = 20

_RULE_KEYS = {
    "show", "only_with", "shown_with", "hint", "safer", "usually_given", "essential", "per_edition", "basis",
    "scaled_by", "from_direction", "complete", "symbol", "several", "extension",
}  # fmt: skip


def build_edition(edition: Edition, layers: Layers) -> None:
    """Fills `edition` in, or raises every fault that can be found."""
    edition.layers = layers
    edition.settings = layers.settings
    edition.units = layers.about.get("units", "")
    edition.design_basis = " ".join(layers.about.get("design_basis", "").split())
    if not layers.unreadable:
        _Loader(edition, layers).load()
    if layers.faults:
        raise EditionError(sorted(layers.faults, key=lambda fault: fault.place))


class _Loader(Resolver):
    def load(self) -> None:
        edition, layers = self.edition, self.layers
        edition.bibliography = self.citations.bibliography
        self.declare(("tables",), self.table)
        self.declare(("lists",), self.listing)
        self.declare(VALUE_SECTIONS, self.rule)
        edition.signatures = signatures_of(edition)
        for rule in edition.rules.values():
            if rule.name in layers.drafts:
                with self.reporting(rule.name, rule.place):
                    PartLoader(self, rule, layers.drafts[rule.name]).load()
                    self.require_values(*{rule.only_with, rule.shown_with, rule.scaled_by} - {"", *edition.lists})
                    self.require_values(*rule.other_units)
                    if rule.several and rule.several not in edition.lists:
                        raise self.undefined(rule.several, edition.lists, "list")
        for drafts, build in ((layers.notices, self.notice), (layers.curves, self.curve)):
            for name, draft in drafts.items():
                with self.reporting(name, draft.place):
                    build(name, draft)
        self.check_named_values()
        load_roles(self)
        layers.faults += put_in_order(edition)
        if not layers.faults and copy_chains(self):
            layers.faults += put_in_order(edition)
        if not layers.faults:
            layers.faults += scope_faults(edition)
        if not layers.faults:
            self.citations.report_unused()

    def declare(self, sections: tuple[str, ...], build: Callable[[str, Draft], None]) -> None:
        broken = self.layers.broken
        for name, draft in self.layers.drafts.items():
            if draft.section in sections and name not in broken:
                broken.add(name)
                with self.reporting(name, draft.place):
                    if name in KEYWORDS or name in FUNCTIONS or name in LIST_FUNCTIONS or name in FILE_KEYS:
                        raise Unreadable("This name is reserved. Choose another.")
                    build(name, draft)
                    broken.remove(name)

    def check_named_values(self) -> None:
        """Those that edition.yaml and the lists name."""
        edition, whole_file = self.edition, Place(str(self.edition.folder / EDITION_FILE))
        for key, names in (("main", edition.main), ("headline", filter(None, [edition.headline]))):
            with self.reporting(key, self.layers.about.places.get(key, whole_file)):
                self.require_values(*names)
        for listing in edition.lists.values():
            if listing.order_by:
                with self.reporting(listing.name, listing.place):
                    self.require_values(listing.order_by)
                    rule = edition.rules[listing.order_by]
                    if rule.per != (listing.name,) or rule.domain.kind != "number":
                        raise Unreadable(f"order_by must name a number that is per {listing.name}.")

    def table(self, name: str, draft: Draft) -> None:
        if "rows" not in draft.spec:
            raise Unreadable('A table needs "rows", to say which column is looked up.')
        builder = TableBuilder(name, draft.spec, self.layers.faults)
        for source in draft.sheets:
            builder.add(sheet_of(source.text, source.file), source.file, source.origin)
        first = draft.sheets[0].origin if draft.sheets else draft.origin
        table = builder.build(draft.topic, self.citations.of_definition(name, draft, required=True), first)
        if table is None:
            raise AlreadyReported
        for record in table.records:
            cell = builder.sources[record.key]
            # In the first format, this column was free text.
            if record.sources and cell.origin in self.layers.current:
                self.citations.check_sources(record.sources, cell.place)
        self.edition.tables[name] = table

    def listing(self, name: str, draft: Draft) -> None:
        spec = draft.spec
        if len(self.edition.lists) == MOST_LISTS:
            raise Unreadable(f"An edition may have at most {MOST_LISTS} lists. Remove one.")
        listing = Listing(
            name, spec.get("title", name), spec.get("item", "entry"), spec.get("order_by", ""),
            spec.get("rows_of", ""), spec.get("top_first", False), spec.get("hint", ""), draft.place,
        )  # fmt: skip
        if listing.rows_of:
            if listing.rows_of not in self.edition.tables:
                raise self.undefined(listing.rows_of, self.edition.tables, "table")
            if listing.item in self.layers.drafts or listing.item in self.edition.rules:
                raise Unreadable(f"The item's name, {listing.item}, is taken. Choose another.")
            domain = Domain("label", choices=self.edition.tables[listing.rows_of].rows.labels())
            self.edition.rules[listing.item] = Rule(
                listing.item, "inputs", listing.title, draft.topic, domain, draft.place, per=(name,), show="hidden"
            )
        self.edition.lists[name] = listing

    def rule(self, name: str, draft: Draft) -> None:
        spec, computed = draft.spec, bool(draft.parts) or "like" in draft.spec
        if not computed and draft.section != "inputs":
            near = suggest(name, [other for other in self.layers.drafts if other != name])
            raise Unreadable(f"This has no formula and no cases. Add one, or move it under inputs.{near}")
        if "title" not in spec:
            near = suggest(name, [other for other in self.layers.drafts if other != name])
            raise Unreadable(f'A new value needs a "title".{near}')
        domain = build_domain(spec, "flag" if draft.section == "checks" else "")
        if source := spec.get("choices_from"):
            if source not in self.edition.tables:
                raise self.undefined(source, self.edition.tables, "table")
            table = self.edition.tables[source]
            domain.choices = table.rows.labels()
            domain.provider = self.layers.drafts[source].spec.get("provider", "")
            domain.descriptions = {row.key[0]: row.cells["name"].text for row in table.records if "name" in row.cells}
        section = draft.section
        if section != "checks":
            section = "rules" if computed else "inputs"
        rule = Rule(name, section, spec["title"], draft.topic, domain, draft.place, draft.origin)
        rule.citation = self.citations.of_definition(name, draft, required=False)
        rule.per, rule.key = tuple(as_list(spec.get("per"))), spec.get("key", name)
        for listing in rule.per:
            if listing not in self.edition.lists:
                raise self.undefined(listing, self.edition.lists, "list")
        for key in spec.keys() & _RULE_KEYS:
            setattr(rule, key, spec[key])
        rule.other_units = tuple(as_list(spec.get("other_units")))
        rule.remedies = tuple(Action[word.upper()] for word in spec.get("remedies", ()))
        if "default" in spec:
            if computed:
                raise Unreadable("Only an input has a default. In a rule, use a case with no condition.")
            rule.default = read_value(spec["default"], domain, AS_DECLARED)
        self.edition.rules[name] = rule

    def notice(self, name: str, draft: Draft) -> None:
        spec = draft.spec
        citation = self.citations.of_definition(name, draft, required=True)
        kinds = [key for key in NOTICE_LEVELS if key in spec]
        if len(kinds) != 1 or "about" not in spec or "when" not in spec:
            raise Unreadable(
                'A notice needs "about", "when", and exactly one of note, tip, warn, refuse or not_checked.'
            )
        about, level = self.require_values(*as_list(spec["about"])), NOTICE_LEVELS[kinds[0]]
        per = frozenset(self.edition.lists)
        if level == "refusal":
            per = per.intersection(*[self.edition.rules[value].per for value in about])
        written = Written(formula_text(spec["when"]))
        when = self.expression(name, written, place_of(spec, "when"), Type("flag", per=per))
        at = spec.get("at", about[0])
        self.require_values(*({at} - self.edition.lists.keys()))
        text = self.message(spec[kinds[0]])
        notice = NoticeRule(
            name, level, text, about, when, written, at, citation, draft.topic, draft.place, draft.origin
        )
        notice.advice, notice.is_tip = " ".join(spec.get("advice", "").split()), "tip" in spec
        if level == "refusal":  # no report is made of a refusal
            notice.text, notice.advice = sentences(notice.text, notice.advice), ""
        self.edition.notices[name] = notice
        if level == "refusal":
            for value in about:
                self.edition.rules[value].refusals.append(notice)

    def curve(self, name: str, draft: Draft) -> None:
        spec = draft.spec
        if not {"x", "y", "points"} <= spec.keys():
            raise Unreadable('A curve needs "x", "y" and "points".')
        x, y = self.require_values(spec["x"], spec["y"])
        if any(self.edition.rules[value].per or self.edition.rules[value].domain.kind != "number" for value in (x, y)):
            raise Unreadable("The x and y of a curve must be single numbers.")
        texts, wanted = spec["points"], type_of(self.edition.rules[x].domain)
        points = [self.expression(name, Written(text), place_of(texts, at), wanted) for at, text in enumerate(texts)]
        first, second = spec.get("keys", (x, y))
        title = spec.get("title", name)
        self.edition.curves[name] = Curve(name, title, x, y, points, (first, second), draft.topic, draft.place)
