"""A report as data, which markup.py and report.typ both render. A str is always text, never markup."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field

from ...language.syntax import Node
from ..plots import Plot
from ..symbols import Symbol


@dataclass(frozen=True)
class Sign:
    """An operator or a relation, with space on both sides."""

    text: str


@dataclass(frozen=True)
class Fraction:
    above: Math
    below: Math


@dataclass(frozen=True)
class Power:
    base: Math
    exponent: Math


@dataclass(frozen=True)
class Root:
    body: Math


@dataclass(frozen=True)
class Brackets:
    body: Math
    left: str = "("
    right: str = ")"


Atom = str | Symbol | Sign | Fraction | Power | Root | Brackets
Math = list[Atom]


@dataclass(frozen=True)
class Equation:
    """A line may break between `pieces`, and nowhere else. It must break at an empty one."""

    pieces: list[Math]


@dataclass(frozen=True)
class Styled:
    """`style` is strong, quiet, pass, fail, warn or code."""

    style: str
    runs: Text


Run = str | Symbol | Equation | Styled
Text = list[Run]


@dataclass
class Heading:
    """Level 1 is numbered and listed in the contents. One with no words is a rule across the page."""

    runs: Text
    level: int = 1
    number: str = ""
    new_page: bool = False


@dataclass
class Paragraph:
    """With a `tone`, fail, warn or note, it has a bar beside it. One that `leads` stays on the page of what follows."""

    runs: Text
    tone: str = ""
    leads: bool = False


@dataclass
class Cell:
    runs: Text
    span: int = 1


@dataclass
class Table:
    """`align` has l, c or r for each column. The header repeats on every page.

    A long, narrow table is cut into `folds` that stand side by side, and `align` covers them all.
    """

    head: list[list[Cell]]
    rows: list[list[Cell]]
    align: str
    full_width: bool = False
    folds: int = 1


@dataclass
class StepLine:
    """`note` follows the equation, and `mark` the clause. A `faint` line does not apply. `trees` are its formulas."""

    runs: Text
    ref: str = ""
    note: Text = field(default_factory=list)
    mark: Text = field(default_factory=list)
    faint: bool = False
    trees: list[Node] = field(default_factory=list, compare=False)


@dataclass
class Step:
    """How one value was reached. `where` names the entry, for a value that has many."""

    title: Text
    lines: list[StepLine]
    where: str = ""


@dataclass
class Figures:
    plots: list[Plot]


@dataclass
class Contents:
    pass


Element = Heading | Paragraph | Table | Step | Figures | Contents


@dataclass
class Document:
    """`firm` and `fields` make up the title block. `footer` is repeated on every page."""

    title: str
    subject: str
    editions: str
    firm: str
    fields: list[tuple[str, str]]
    footer: str
    paper: str
    elements: list[Element]


def styled(style: str, *runs: Run) -> Styled:
    return Styled(style, list(runs))


def joined(texts: Iterable[Text], joint: str = "; ") -> Text:
    """Each text once, with `joint` between them."""
    distinct = {repr(text): text for text in texts if text}
    return [run for text in distinct.values() for run in (joint, *text)][1:]


def cells(*contents: Run | Text) -> list[Cell]:
    return [Cell(content if isinstance(content, list) else [content]) for content in contents]


def length(item: Atom | Run | Math | Text) -> float:
    """About how many characters wide it prints."""
    if isinstance(item, list):
        return sum(map(length, item))
    if isinstance(item, str):
        return len(item)
    if isinstance(item, Symbol):
        return len(item.base) + 0.8 * len(item.sub) + 0.5
    if isinstance(item, Sign):
        return len(item.text) + 1.5
    if isinstance(item, Fraction):
        return max(length(item.above), length(item.below)) + 1
    if isinstance(item, Power):
        return length(item.base) + 0.75 * length(item.exponent)
    if isinstance(item, Root | Brackets):
        return length(item.body) + 2
    return length(item.runs) if isinstance(item, Styled) else sum(map(length, item.pieces))


def is_tall(math: Math) -> bool:
    """Whether brackets around it must be stretched."""
    inner = [atom.body for atom in math if isinstance(atom, Root | Brackets)]
    inner += [atom.base for atom in math if isinstance(atom, Power)]
    return any(isinstance(atom, Fraction) for atom in math) or any(map(is_tall, inner))
