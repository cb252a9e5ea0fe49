"""What each formula comes to. The file stores it, for viewers that do not calculate."""

from __future__ import annotations

import math
import operator
from collections.abc import Callable
from typing import Any

from .trees import Apply, Area, Cell, Formula, Literal, Span

_ERRORS = (ArithmeticError, LookupError, TypeError, ValueError)


def _is_number(value: Any) -> bool:
    return isinstance(value, float | int) and not isinstance(value, bool)


def _ranked(value: Any) -> tuple[int, Any]:
    """A spreadsheet puts numbers before text and text before flags, and ignores letter case."""
    return (1, value.casefold()) if isinstance(value, str) else (2 if isinstance(value, bool) else 0, value or 0)


def _numbers(*operands: Any) -> list[float]:
    items = [item for operand in operands for item in (operand if isinstance(operand, list) else [operand])]
    return [item for item in items if _is_number(item)]


def _text(value: Any) -> str:
    if isinstance(value, bool):
        return str(value).upper()
    return f"{value:.15g}" if _is_number(value) else value or ""


def _flags(flags: tuple[Any, ...]) -> tuple[Any, ...]:
    if not all(isinstance(flag, bool) for flag in flags):
        raise TypeError(flags)
    return flags


def _index(area: Any, row: float, column: float = 1) -> Any:
    found = area[int(row) - 1]
    return found[int(column) - 1] if isinstance(found, list) else found


def _match(wanted: Any, area: Any, exact: float = 0) -> int:
    return [_ranked(item[0] if isinstance(item, list) else item) for item in area].index(_ranked(wanted)) + 1


def _vlookup(wanted: Any, area: Any, column: float, nearest: Any = True) -> Any:
    return _index(area, sum(row[0] <= wanted for row in area) if nearest else _match(wanted, area), column)


def _countif(column: list[Any], wanted: Any) -> int:
    if isinstance(wanted, str) and wanted.startswith("<="):
        return sum(number <= float(wanted[2:]) for number in _numbers(column))
    return sum(_ranked(item) == _ranked(wanted) for item in column)


def _comparing(test: Callable[[Any, Any], bool]) -> Callable[[Any, Any], bool]:
    return lambda a, b: test(_ranked(a), _ranked(b))


def _arithmetic(function: Callable[..., float]) -> Callable[..., float]:
    def compute(*operands: Any) -> float:
        if any(isinstance(operand, str) for operand in operands) or not math.isfinite(result := function(*operands)):
            raise ValueError(operands)
        return result

    return compute


# Every function that a workbook uses, beside IF, IFERROR, ISERROR, ISNUMBER and CHOOSE. Excel 2007 has them all.
FUNCTIONS: dict[str, Callable[..., Any]] = {
    "+": _arithmetic(operator.add), "-": _arithmetic(operator.sub), "*": _arithmetic(operator.mul),
    "/": _arithmetic(operator.truediv), "^": _arithmetic(math.pow), "negate": _arithmetic(operator.neg),
    "=": _comparing(operator.eq), "<>": _comparing(operator.ne), "<": _comparing(operator.lt),
    "<=": _comparing(operator.le), ">": _comparing(operator.gt), ">=": _comparing(operator.ge),
    "&": lambda *pieces: "".join(map(_text, pieces)),
    "ABS": abs,
    "AND": lambda *flags: all(_flags(flags)),
    "CHAR": lambda code: chr(int(code)),
    "COUNT": lambda *operands: len(_numbers(*operands)),
    "COUNTIF": _countif,
    "EXP": math.exp,
    "FIND": lambda part, text: _text(text).index(part) + 1,
    "INDEX": _index,
    "INT": math.floor,
    "ISBLANK": lambda value: value is None,
    "LARGE": lambda column, rank: sorted(_numbers(column))[-int(rank)],
    "LN": math.log,
    "LOG10": math.log10,
    "MATCH": _match,
    "MAX": lambda *operands: max(_numbers(*operands), default=0),
    "MID": lambda text, start, length: text[int(start) - 1 :][: int(length)],
    "MIN": lambda *operands: min(_numbers(*operands), default=0),
    "NOT": lambda flag: not _flags((flag,))[0],
    "OR": lambda *flags: any(_flags(flags)),
    "ROUND": lambda number, digits: round(number, int(digits)),
    "SMALL": lambda column, rank: sorted(_numbers(column))[int(rank) - 1],
    "SQRT": math.sqrt,
    "SUM": lambda *operands: sum(_numbers(*operands)),
    "TRIM": lambda text: " ".join(filter(None, text.split(" "))),
    "VLOOKUP": _vlookup,
}  # fmt: skip


class Computer:
    """Computes each cell once. `row` is the row of a list from which a formula is seen."""

    def __init__(self) -> None:
        self._known: dict[Cell, list[Any]] = {}
        self._areas: dict[Area, list[list[Any]]] = {}

    def column(self, cell: Cell) -> list[Any]:
        if cell not in self._known:
            count, formula = cell.rows.size if cell.rows else 1, cell.formula
            padded = [*cell.content, *[None] * (count - len(cell.content))]
            self._known[cell] = padded if formula is None else [self.value(formula, row) for row in range(count)]
        return self._known[cell]

    def value(self, formula: Formula, row: int = 0) -> Any:
        if isinstance(formula, Apply):
            return self._apply(formula.name, formula.args, row)
        if isinstance(formula, Literal):
            return formula.value
        if isinstance(formula, Cell):
            return self.column(formula)[row if formula.rows else 0]
        if isinstance(formula, Span):
            column = self.column(formula.cell)
            if formula.part in ("previous", "next"):
                return column[row + (1 if formula.part == "next" else -1)]
            return {"all": column, "down to": column[: row + 1], "down from": column[row:]}[formula.part]
        if formula not in self._areas:
            lines = [line[formula.first :][: formula.count] for line in formula.region.content]
            self._areas[formula] = [[self.value(x) if isinstance(x, Cell) else x for x in line] for line in lines]
        return self._areas[formula]

    def _apply(self, name: str, args: tuple[Formula, ...], row: int) -> Any:
        if name == "IF":
            return self.value(args[1 if _flags((self.value(args[0], row),))[0] else 2], row)
        if name == "CHOOSE":
            return self.value(args[int(self.value(args[0], row))], row)
        if name not in ("IFERROR", "ISERROR", "ISNUMBER"):
            return FUNCTIONS[name](*[self.value(arg, row) for arg in args])
        try:
            value = self.value(args[0], row)
        except _ERRORS:
            return self.value(args[1], row) if name == "IFERROR" else name == "ISERROR"
        return value if name == "IFERROR" else name == "ISNUMBER" and _is_number(value)
