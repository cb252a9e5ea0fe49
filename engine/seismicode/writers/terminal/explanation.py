"""The working of a result as lines of text: symbol = formula = numbers = result, with the clause."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

from ...editions.extensions import extension_flags, is_constant, without
from ...evaluator.interpolation import calls_made, points_told
from ...evaluator.result import Result
from ...evaluator.signed import extensions_used
from ...evaluator.working import Line, RuleEntry, Working, equation, explained_names, in_numbers, item_text, workings
from ...files.phrases import bracketed, listed
from ...language.printing import to_text
from ...language.syntax import Name, Node
from ..display import BOUNDS, in_direction
from ..grids import Block, Heading, Verbatim
from ..symbols import label_text, symbol_of, unit_text
from .naming import symbol_text


@dataclass
class _Writer:
    """Writes in symbols and words; or if `named`, as the rule files do."""

    result: Result
    named: bool

    @cached_property
    def unused(self) -> set[str]:
        """The flags of the edition's extensions, if the building uses none. Their cases are then left out."""
        return set() if self.named or extensions_used(self.result) else extension_flags(self.result.rules)

    def is_idle(self, line: Line) -> bool:
        when = line.part.when
        return not line.applies and when is not None and is_constant(without(when.tree, self.unused), False)

    def symbol(self, name: str) -> str:
        return name if self.named else str(symbol_of(self.result.rules, name))

    def words(self, text: str) -> str:
        return text if self.named else text.replace("_", " ")

    def formula(self, tree: Node) -> str:
        def symbol(node: Node) -> str | None:
            return self.symbol(node.id) if isinstance(node, Name) and node.id in self.result.rules.rules else None

        return self.words(to_text(tree, symbol))

    def outcome(self, working: Working) -> str:
        if self.named or working.rule.domain.kind == "text":
            return working.result
        return unit_text(label_text(working.result, working.rule.domain))

    def equation(self, line: Line, spelled_out: bool) -> str:
        written = self.formula(line.part.formula.tree) if line.part.formula and spelled_out else ""
        steps = [written, *self.words(equation(line, symbols=False)).split(" = ")]
        return " = ".join(dict.fromkeys(filter(None, steps)))

    def reason(self, working: Working, line: Line, position: int) -> str:
        """Why a case or bound applies, or when it would."""
        part, result = line.part, self.result
        if part.because and line.applies and not self.named:
            return result.trace.fill_in(part.because, result.units, position, working.rule.per)
        if not part.when:
            return ""
        numbers = self.words(in_numbers(part.when, line))
        tree = without(part.when.tree, self.unused)
        if is_constant(tree, True):
            return ""
        condition = bracketed(self.formula(tree), numbers and f"testing {numbers}")
        return f"{'since' if line.applies else 'only when'} {condition}"

    def entry_lines(self, working: Working, position: int, first: bool) -> Iterator[str]:
        """The formulas and conditions are spelled out for a list's first entry, and wherever they change."""
        start = f"  {working.entry}: " if working.entry else "  "
        start += f"{self.symbol(working.rule.name)} = "
        if not working.lines:
            yield f"{start}{self.outcome(working)}  [{'given' if working.given else 'default'}]"
        bounded = any(line.part.role in BOUNDS and line.applies for line in working.lines)
        for line in working.lines:
            if self.is_idle(line):
                continue
            part, mark = line.part, ""
            if bounded:
                mark = ", governs" if line.governs else ", does not govern"
            if part.role not in BOUNDS:
                said = self.result.trace.fill_in(part.text, self.result.units, position, working.rule.per)
                said = f": {said}" if part.formula is None else ""
                yield f"{start}{self.equation(line, first)}{said}  [{line.ref}{mark}]"
            elif line.applies or first:
                mark = mark if line.applies else ", does not apply"
                yield f"    {BOUNDS[part.role]} {self.equation(line, first)}  [{line.ref}{mark}]"
            if part.formula and line.applies:
                entry = RuleEntry(self.result, working.rule, position)
                told = (points_told(entry, node, item_text) for node in calls_made(entry, part.formula.tree))
                yield from (f"      {text if self.named else unit_text(text)}" for text in told if text)
            if first and (reason := self.reason(working, line, position)):
                yield f"      {reason}"
        if bounded:
            yield start + self.outcome(working)

    def lines(self, name: str) -> Iterator[str]:
        result, rule, found = self.result, self.result.rules.rules[name], workings(self.result, name)
        symbol = name if self.named else symbol_text(result.rules, name)
        title = f"{rule.title}, {symbol}" if symbol else rule.title
        if not any(working.lines for working in found) and not result.trace.is_missing(name):
            source = "given" if any(working.given for working in found) else "default"
            if source == "given" or not rule.per:
                yield f"{title}: {', '.join(map(self.outcome, found))}  [{source}]"
            return
        yield title
        earlier = None
        for position, working in enumerate(found):
            parts = [line.part.name for line in working.lines if line.applies]
            yield from self.entry_lines(working, position, parts != earlier)
            earlier = parts
        if lacking := result.trace.lacking(name):
            yield f"  needs {listed(lacking)}"


def explanation(result: Result, name: str = "", named: bool = False) -> list[Block]:
    """The working of `name` and of all that it comes from; or of the whole result."""
    writer = _Writer(result, named)
    lines = [line for current in explained_names(result, name) for line in writer.lines(current)]
    subject = f"Working of {writer.symbol(name)}" if name else "Working"
    return [Heading(f"{subject}: {in_direction(result.rules.title, result.direction)}"), Verbatim(lines)]
