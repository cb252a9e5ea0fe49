"""Reading a report back: its text, its tables, and the value of the arithmetic that it prints."""

import math
import re
from html.parser import HTMLParser

from seismicode.language.units import parse_unit
from seismicode.writers.report.model import Brackets, Equation, Fraction, Power, Root, Sign
from seismicode.writers.symbols import Symbol

AWKWARD = "=1+1 <b> #x $a_b$ \\n \"q\" 'r' &amp; ]*"

# Site Class D under 7-10: Fa = 1.0 and Fv = 1.5, so SDS = 1.0 and SD1 = 0.6.
# Ta = 0.028 * 26^0.8 = 0.3794 s, Cs = 1.0 / 8 = 0.125, V = 0.125 * 1500 = 187.5 kip, and k = 1.
# Both levels have w * h = 13,000 kip*ft, so each takes half of V.
BUILDING = {
    "name": "Two stories",
    "units": "us",
    "risk_category": "II",
    "system": "SMF",
    "site_class": "D",
    "Ss": 1.5,
    "S1": 0.6,
    "TL": 8,
    "levels": [{"name": "2", "elevation": 13, "weight": 1000}, {"name": "Roof", "elevation": 26, "weight": 500}],
}
HOUSE = {
    "name": "Two-story house",
    "risk_category": "II",
    "system": "wood shear walls",
    "site_class": "default",
    "Ss": 1.5,
    "S1": 0.6,
    "levels": [
        {"name": "2nd Floor", "elevation": "10 ft", "weight": "45 kip"},
        {"name": "Roof", "elevation": "19 ft", "weight": "30 kip"},
    ],
}


def tower(count, **fields):
    levels = [{"name": f"L{n}", "elevation": 13 * n, "weight": 1000 + n, **fields} for n in range(1, count + 1)]
    return BUILDING | {"levels": levels}


class Page(HTMLParser):
    """`rows` has the cells of every table row, and `steps` the text of every step."""

    def __init__(self, html):
        super().__init__()
        self.tags, self.attributes, self.rows, self.steps = set(), [], [], []
        self.text, self._cell, self._depth = "", False, 0
        self.feed(re.sub(r"<style>.*?</style>", "", html, flags=re.DOTALL))

    def handle_starttag(self, tag, attributes):
        self.tags.add(tag)
        self.attributes += attributes
        if tag == "tr":
            self.rows.append([])
        elif tag in ("td", "th"):
            self.rows[-1].append("")
            self._cell = True
        elif tag == "div" and (self._depth or ("class", "step") in attributes):
            self.steps += [""] * (not self._depth)
            self._depth += 1

    def handle_endtag(self, tag):
        self._cell &= tag not in ("td", "th")
        self._depth -= tag == "div" and self._depth > 0

    def handle_data(self, data):
        data = data.replace("\xa0", " ").replace("\u2009", "")
        self.text += data
        if self._cell:
            self.rows[-1][-1] += data
        if self._depth:
            self.steps[-1] += data

    def row(self, title):
        return next(row[1:] for row in self.rows if row[0] == title)

    def step(self, title):
        return next(step for step in self.steps if step.startswith(title))


_NUMBER = re.compile(r"(−?[\d,.]+(?:e[-+]\d+)?)(?:\xa0(.+))?")
_PLAIN = {"×": "*", "·": "*", "\u2009": "*", "−": "-", "+": "+", "/": "/", "(": "(", ")": ")", ",\xa0": ","}


def _python(atoms, names):
    """Read as a person would: by the usual precedence, with a fraction bar as the only unwritten bracket."""
    source = ""
    for atom in atoms:
        if isinstance(atom, Fraction):
            source += f"(({_python(atom.above, names)})/({_python(atom.below, names)}))"
        elif isinstance(atom, Power):
            source += f"{_python(atom.base, names)}**({_python(atom.exponent, names)})"
        elif isinstance(atom, Root):
            source += f"sqrt({_python(atom.body, names)})"
        elif isinstance(atom, Brackets):
            source += f"{'abs' * (atom.left == '|')}({_python(atom.body, names)})"
        elif isinstance(atom, Symbol):
            source += atom.base if atom.base in ("min", "max") else f"({names[str(atom)]})"
        elif isinstance(atom, str) and (match := _NUMBER.fullmatch(atom)) and atom != ",\xa0":
            number = match[1].replace(",", "").replace("−", "-")
            source += f"({number}*{parse_unit(match[2].replace('⁻¹', '^-1')).size})" if match[2] else number
        else:
            source += _PLAIN[atom.text if isinstance(atom, Sign) else atom]
    return source


def worth(atoms, names=None):
    """In feet, kips and seconds. Raises KeyError for anything but arithmetic."""
    return eval(_python(atoms, names or {}), {"sqrt": math.sqrt})


def printed_arithmetic(step):
    """For each line of a step that ends "= numbers = result": what the numbers come to, and the result."""
    for equation in (run for line in step.lines for run in line.runs if isinstance(run, Equation)):
        sides, signs = [[]], []
        for atom in (atom for piece in equation.pieces for atom in piece):
            if isinstance(atom, Sign) and atom.text in "=<≤>≥≠":
                sides.append([])
                signs.append(atom.text)
            else:
                sides[-1].append(atom)
        if len(sides) > 2 and signs[-1] == "=":
            try:
                yield worth(sides[-2]), worth(sides[-1])
            except KeyError:
                continue
