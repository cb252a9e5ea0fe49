"""A formula's tree as mathematics: in symbols, or with the numbers in their place."""

from __future__ import annotations

from dataclasses import dataclass, replace

from ...files.phrases import listed
from ...language.domains import Domain
from ...language.list_functions import LIST_FUNCTIONS
from ...language.printing import needs_brackets
from ...language.syntax import Call, Constant, Gives, Name, Node, Number, Operation, walk
from ...language.units import in_system, parse_unit
from ..display import cell_text
from ..symbols import Symbol, in_sentence, short_title, symbol_of, symbols_of, unit_text
from .model import Brackets, Equation, Fraction, Math, Power, Root, Sign, length
from .printed import PrintedEntry, shown

THIN = "\u2009"
MOST_WIDTH = 52  # characters that fit on a line of working
MOST_NAMING = 44  # characters, of the entries that a sum or a case is said to be for

SIGNS = {
    "+": "+", "-": "−", "<": "<", "<=": "≤", ">": ">", ">=": "≥", "==": "=", "!=": "≠",
    "and": "and", "or": "or", "in": "is one of", "has": "includes",
}  # fmt: skip
_OPENED = ("min", "max", "abs", "sqrt", "if", "ln", "log10", "exp")  # shown with numbers for their arguments
FUNCTIONS = {
    "sum": Symbol("Σ"), "sum_above": Symbol("Σ", "above"), "largest": Symbol("max"), "smallest": Symbol("min"),
    "largest_above": Symbol("max", "above"), "smallest_above": Symbol("min", "above"),
    "least_everywhere": Symbol("min", "directions"), "log10": Symbol("log", "10"),
}  # fmt: skip


def signed(text: str) -> Math:
    """A value in words or figures, with a true minus sign."""
    return ["−" + text[1:] if text.startswith("-") else text] if text else []


def _is_word(atom: object) -> bool:
    return _is_word(atom.base[0]) if isinstance(atom, Power) else isinstance(atom, Symbol) and not atom.is_letter


def _is_range(node: Operation) -> bool:
    """Whether it is a < x and x < b."""
    low, high = node.args
    if not (isinstance(low, Operation) and isinstance(high, Operation)):
        return False
    return {low.op, high.op} <= {"<", "<="} and low.args[1] == high.args[0]


def _has_unit(math: Math) -> bool:
    """Whether it is one number that would read wrongly beside a × or under a power: 13 ft, or −2."""
    return len(math) == 1 and isinstance(math[0], str) and ("\xa0" in math[0] or math[0].startswith("−"))


@dataclass
class Typesetter:
    entry: PrintedEntry
    in_numbers: bool = False
    throughout: bool = False  # within a sum or the like, whose terms are not this entry's alone

    def __call__(self, node: Node, flat: bool = False) -> Math:
        """With `flat`, a quotient is set with a slash, as it is within a fraction or an exponent."""
        if isinstance(node, Number):
            system = self.entry.result.units
            if in_system(node.unit, system) != node.unit:
                return signed(shown(node.value * parse_unit(node.unit).size, Domain(unit=node.unit), system))
            return [f"{node.value:,.12g}\xa0{unit_text(node.unit)}".strip()]
        if isinstance(node, Constant):
            return [cell_text(node.value).replace("_", " ")]
        if isinstance(node, Gives):
            return self(node.args[0], flat)
        if isinstance(node, Operation):
            return self.operation(node, flat)
        if self.in_numbers and (isinstance(node, Name) or node.name not in _OPENED):
            return signed(self.entry.text(node))
        return self.name(node.id) if isinstance(node, Name) else self.call(node, flat)

    def name(self, name: str) -> Math:
        """A flag, as in the condition of a sum, is put in the words of its title."""
        rule = self.entry.edition.rules.get(name)
        if rule and rule.domain.kind == "flag":
            return [in_sentence(short_title(rule))]
        return [*symbols_of(self.entry.edition, name)]

    def operand(self, node: Operation, position: int, flat: bool) -> Math:
        child, math = node.args[position], self(node.args[position], flat)
        if len(math) == 1 and isinstance(math[0], Fraction) and node.op != "**":
            return math
        if node.op == "*" and isinstance(child, Operation) and child.op == "*":
            return math
        negative = isinstance(math[0], str) and math[0].startswith("−") and position > 0 and node.op in "+-"
        tight = node.op in ("*", "/", "**", "negate") and _has_unit(math)
        tight = tight or (node.op in ("*", "/", "**") and isinstance(child, Name) and "/" in math)
        mixed = node.op == "or" and isinstance(child, Operation) and child.op == "and"
        return [Brackets(math)] if needs_brackets(node, position) or negative or tight or mixed else math

    def operation(self, node: Operation, flat: bool) -> Math:
        if node.op == "/" and not flat and not all(isinstance(arg, Number) for arg in node.args):
            fraction = Fraction(self(node.args[0], True), self(node.args[1], True))
            if length(fraction) <= MOST_WIDTH:
                return [fraction]
        left = self.operand(node, 0, flat or node.op == "/")
        if node.labels:
            return [*left, Sign(SIGNS[node.op]), *_separated([[label.replace("_", " ")] for label in node.labels])]
        if len(node.args) == 1:
            return ["−" if node.op == "negate" else "not\xa0", *left]
        if node.op == "**":
            return [Power([Brackets(left)] if _is_word(left[-1]) else left, self(node.args[1], True))]
        right = self.operand(node, 1, flat or node.op == "/")
        if node.op == "and" and _is_range(node) and isinstance(upper := node.args[1], Operation):
            return [*left, Sign(SIGNS[upper.op]), *self.operand(upper, 1, flat)]
        if node.op != "*":
            return [*left, "/" if node.op == "/" else Sign(SIGNS[node.op]), *right]
        if "/" in left:  # a/b c could be read as a/(b c)
            left = [Brackets(left)]
        first = right[0].base[0] if isinstance(right[0], Power) else right[0]
        if self.in_numbers or isinstance(first, str) or (isinstance(first, Fraction) and isinstance(left[-1], str)):
            return [*left, Sign("×"), *right]
        return [*left, Sign("·") if _is_word(left[-1]) or _is_word(first) else THIN, *right]

    def tabulated(self, node: Call) -> Math:
        """A look-up within a formula is its number, if it has just one. The step's note says where it was read."""
        entry, edition = self.entry, self.entry.edition
        if not ((self.throughout and entry.compiled(node).type.per) or entry.varies(node)):
            return signed(shown(entry.item(node), entry.domain(node), entry.result.units))
        if not node.field:
            return [Symbol("tabulated value")]
        symbol = symbol_of(edition, node.field)
        if symbol.is_letter:
            return [replace(symbol, sub=f"{symbol.sub},table".lstrip(","))]
        return [Symbol(f"tabulated {symbol.base}", symbol.sub)]

    def call(self, node: Call, flat: bool) -> Math:
        edition = self.entry.edition
        inner = replace(self, throughout=True) if node.name in LIST_FUNCTIONS else self
        args = [inner(arg, flat) for arg in node.args]
        if node.name in edition.tables:
            return self.tabulated(node)
        if node.name == "sqrt":
            return [Root(args[0])] if length(args[0]) < MOST_WIDTH else [Power([Brackets(args[0])], ["1/2"])]
        if node.name == "interpolate":
            return [*(args[1] if len(args[1]) == 1 else [Brackets(args[1])]), Brackets(args[2])]
        if node.name == "abs":
            return [Brackets(args[0], "|", "|")]
        if node.name == "if":
            return [Brackets([*args[1], Sign("if"), *args[0], ",\xa0", "otherwise\xa0", *args[2]])]
        if node.name in ("above", "below"):
            if len(args[0]) == 1 and isinstance(symbol := args[0][0], Symbol):
                return [replace(symbol, sub=f"{symbol.sub},{node.name}".lstrip(","))]
            args = args[:1]
        if node.name in ("at_first", "first_above") or (node.name in FUNCTIONS and len(args) == 2):
            body = [*args[0], *self.reach(node)]
            return [FUNCTIONS[node.name], Brackets(body)] if node.name in FUNCTIONS else [Brackets(body)]
        return [FUNCTIONS.get(node.name) or Symbol(node.name.replace("_", " ")), Brackets(_separated(args))]

    def reach(self, node: Call) -> Math:
        """Which entries a function takes: by their names if those are few, and otherwise by its condition."""
        names = self.entry.picked(node)
        if names and node.name == "at_first":
            (listing,) = self.entry.compiled(node.args[0]).type.per | self.entry.compiled(node.args[-1]).type.per
            return [Sign("at"), f"{self.entry.edition.lists[listing].item} {names[0]}"]
        if names and len(listed(names)) <= MOST_NAMING:
            return [Sign("of"), listed(names)]
        if len(node.args) < 2:
            return [Sign("at"), "the first"]
        named = (self.entry.domain(part) for part in walk(node.args[1]) if isinstance(part, Name))
        if node.name in FUNCTIONS and any(domain.kind == "label" for domain in named):
            return [Sign("of"), "those that count"]
        condition, word = node.args[1], "where" if node.name in FUNCTIONS else "at the first from here up where"
        if isinstance(condition, Operation) and condition.op == "not":
            condition, word = condition.args[0], "except where" if node.name in FUNCTIONS else f"{word} not"
        return [Sign(word), *replace(self, throughout=True)(condition, True)]


def _separated(items: list[Math]) -> Math:
    return [atom for item in items for atom in (",\xa0", *item)][1:]


def _is_solid(math: Math) -> bool:
    return len(math) == 1 and isinstance(math[0], Fraction)


def _opened(math: Math) -> Math:
    """Brackets around more than a line become plain characters, so that the line can break within them."""
    opened: Math = []
    for atom in math:
        if isinstance(atom, Brackets) and not _is_solid(atom.body) and length(atom) > MOST_WIDTH - 8:
            opened += [atom.left, *_opened(atom.body), atom.right]
        elif isinstance(atom, Power) and length(atom) > MOST_WIDTH:
            *rest, last = _opened(atom.base)
            opened += [*rest, Power([last], atom.exponent)]
        else:
            opened.append(atom)
    return opened


def equation(*maths: Math) -> Equation:
    """Each of `maths` stays on one line if it can, and otherwise breaks before a sign or after a comma."""
    pieces: list[Math] = []
    for math in filter(None, maths):
        after_long = len(pieces) > 1 and max(length(math), length(maths[1])) > MOST_WIDTH - 8
        pieces += [[], []] if after_long and length(math) > 20 else [[]]
        for atom in _opened(math):
            breaks = isinstance(atom, Sign) or atom == THIN or pieces[-1][-1:] == [",\xa0"]
            if breaks and pieces[-1] and length(math) > MOST_WIDTH - 8:
                pieces.append([])
            pieces[-1].append(atom)
    return Equation(pieces)


def equated(*sides: Math, sign: str = "=") -> list[Math]:
    """first = second = third, less any side that only repeats another. `sign` follows the first."""
    kept: list[Math] = []
    for side in filter(None, sides):
        if kept and len(side) == 1 and isinstance(side[0], str) and kept[-1] == [side[0].removesuffix("\xa0g")]:
            kept.pop()
        if side not in kept:
            kept.append(side)
    return [[Sign(sign if position == 1 else "="), *side] if position else side for position, side in enumerate(kept)]
