"""An edition once it is loaded: its values, tables, lists, notices and curves."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterable, Iterator
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path

from ..files.documents import Mapping
from ..files.faults import NOWHERE, Place
from ..files.remedies import Action
from ..language.compiler import compile_tree
from ..language.domains import Domain
from ..language.formulas import Written
from ..language.syntax import Node
from ..language.types import Expression, Signature
from .drafts import Layers
from .evidence import Citation
from .tables import Table

# The keys that are a building file's own.
FILE_KEYS = ("name", "project", "engineer", "date", "units", "edition", "editions", "directions", "compare", "pin")


@dataclass
class Part:
    """One case or bound of a rule.

    `role` is not_applicable (tested first), case, at_most or at_least. `outcome` is formula, or one of
    not_applicable, not_permitted, refuse and needs, which `text` explains. In a check, `text` is what
    is said on failing, and `advice` what to type then. `because` tells the reader of a report why it applies.
    """

    name: str
    role: str
    outcome: str
    when: Expression | None
    formula: Expression | None
    text: str
    citation: Citation
    place: Place
    origin: str  # the id of the edition that wrote it
    own_condition: Node | None = None  # of an ordered case, as written; `when` also rules out the earlier ones
    written: dict[str, Written] = field(default_factory=dict)  # what `when` and `formula` were compiled from
    because: str = ""
    advice: str = ""


@dataclass
class Rule:
    """A named value. `section` is inputs, rules or checks; an input has no parts."""

    name: str
    section: str
    title: str
    topic: str
    domain: Domain
    place: Place = NOWHERE
    origin: str = ""
    citation: Citation = field(default_factory=Citation)
    per: tuple[str, ...] = ()
    key: str = ""  # its name within an entry of its list
    original: str = ""  # for a copy that "with" made, the value that it runs again
    symbol: str = ""  # as it is printed, with its subscript after "_"
    other_units: tuple[str, ...] = ()  # the values that take what is given under this key in another kind of unit
    several: str = ""  # the list that takes what is given under this key, if that is several
    show: str = "detail"
    only_with: str = ""  # the value or list without which it is not reported
    shown_with: str = ""  # the value with which it joins the summary
    hint: str = ""
    remedies: tuple[Action, ...] = ()  # other ways to supply it when it is missing, which each front end words
    default: float | bool | str | None = None
    safer: str = ""
    usually_given: bool = False
    essential: bool = False
    per_edition: str = ""  # why one value should not serve several families
    basis: str = ""  # editions of one basis may share it all the same
    scaled_by: str = ""  # and so may any, if this is given
    from_direction: bool = False
    complete: bool = False
    extension: bool = False  # a flag that is false for any building that the rules could take before it was added
    parts: list[Part] = field(default_factory=list)
    refusals: list[NoticeRule] = field(default_factory=list)
    needs: tuple[str, ...] = ()  # the values that its parts and refusals read
    tables: tuple[str, ...] = ()

    def expressions(self) -> Iterator[Expression]:
        for part in self.parts:
            yield from (expression for expression in (part.when, part.formula) if expression)

    @property
    def is_single_value(self) -> bool:
        """Whether it can be given outside a list: at the top of a building file, or in a portfolio's column."""
        return not self.per and self.section != "checks"


@dataclass
class NoticeRule:
    """Something said about the values in `about`. `level` is info, warning, refusal or not_checked.

    `advice` is what to type about it, and a tip is nothing but such advice. A report leaves both out.
    """

    name: str
    level: str
    text: str
    about: tuple[str, ...]
    when: Expression
    written: Written  # what `when` was compiled from
    at: str
    citation: Citation
    topic: str
    place: Place
    origin: str
    advice: str = ""
    is_tip: bool = False


@dataclass
class Listing:
    """A list, such as the levels. Its entries come from the user, or are the rows of a table."""

    name: str
    title: str
    item: str
    order_by: str
    rows_of: str
    top_first: bool
    hint: str
    place: Place


@dataclass
class Curve:
    """The value `y` as the value `x` is swept through `points`."""

    name: str
    title: str
    x: str
    y: str
    points: list[Expression]
    keys: tuple[str, str]
    topic: str
    place: Place


@dataclass(frozen=True)
class Adoption:
    """How an edition stands to the building codes."""

    chain: tuple[str, ...] = ()  # for a code: the edition that it adopts, then the codes that it amends
    peers: tuple[str, ...] = ()  # the other codes that select the same edition, by its adopted_by


@dataclass
class Edition:
    id: str
    title: str
    standard: str
    family: str
    folder: Path
    ancestors: tuple[str, ...]  # nearest first
    hash: str
    main: tuple[str, ...]
    headline: str
    units: str = ""  # the system that it is written in throughout, if any
    design_basis: str = ""  # its return period and load factor, in words
    roles: dict[str, str] = field(default_factory=dict)  # the name of its value for each
    adoption: Adoption = Adoption()
    rules: dict[str, Rule] = field(default_factory=dict)  # inputs, rules and checks, in reading order
    tables: dict[str, Table] = field(default_factory=dict)
    lists: dict[str, Listing] = field(default_factory=dict)
    notices: dict[str, NoticeRule] = field(default_factory=dict)
    curves: dict[str, Curve] = field(default_factory=dict)
    settings: dict[str, Mapping] = field(default_factory=dict)  # for readers and writers; see schemas/settings
    bibliography: dict[str, str] = field(default_factory=dict)  # the sources that its marks may name
    signatures: dict[str, Signature] = field(default_factory=dict)  # of its values, lists and tables
    layers: Layers = field(default_factory=Layers, repr=False)  # what its files wrote, and where
    data: tuple[Path, ...] = ()  # for a user's edition, the folders in which it and its relatives were found
    rebuild: Callable[[], Edition] | None = field(default=None, repr=False)  # from the text of its files

    def __reduce__(self) -> tuple[Callable[[], Edition] | None, tuple[()]]:
        """Compiled formulas do not pickle, so the text that they came from goes in their place."""
        return self.rebuild, ()

    @property
    def adopted(self) -> str:
        """The edition that a building code adopts; for any other, its own id."""
        return (*self.adoption.chain, self.id)[0]

    @property
    def code(self) -> str | None:
        return self.id if self.adoption.chain else None

    def identity(self) -> dict[str, str | None]:
        """The fields that name it in JSON and CSV."""
        return {"edition": self.adopted, "code": self.code}

    def served_by(self, written: Collection[str | None], *compared: Collection[str]) -> tuple[str, ...]:
        """The editions whose own values it takes, least specific first. `written` has those that have any.

        A code's values also serve the edition that it adopts, unless the two are written or compared together.
        """
        lent = [id for id in self.adoption.peers if id in written]
        if len(lent) != 1 or any(self.id in ids and lent[0] in ids for ids in (written, *compared)):
            lent = []
        return (*self.adoption.chain, self.id, *lent)

    @cached_property
    def is_amended(self) -> bool:
        """Whether any cell of a table is an overlay's, or has a clause of its own."""
        return any(table.amendments(row.cells.values()) for table in self.tables.values() for row in table.records)

    def compile(self, tree: Node, per: Iterable[str] = ()) -> Expression:
        """`per` has the lists that the formula is to have a value for each entry of."""
        return compile_tree(tree, self.signatures, frozenset(per))

    def fields_of(self, listing: str) -> dict[str, Rule]:
        """The values that an entry of a list may give, by their key."""
        return {rule.key: rule for rule in self.rules.values() if rule.per == (listing,) and rule.section != "checks"}

    def downstream(self, name: str) -> set[str]:
        """`name`, and every value that can depend on it."""
        found = {name}
        while more := {rule.name for rule in self.rules.values() if not found.isdisjoint(rule.needs)} - found:
            found |= more
        return found

    def upstream(self, *names: str) -> set[str]:
        """Every value that one of `names` can depend on."""
        found: set[str] = set()
        waiting = [other for name in names for other in self.rules[name].needs]
        while waiting:
            if (other := waiting.pop()) not in found:
                found.add(other)
                waiting += self.rules[other].needs
        return found
