"""One edition's calculation, topic by topic: the steps, then a table of whatever has many entries."""

from __future__ import annotations

from collections.abc import Iterator

from ...rules.arrays import Gap, State
from ...rules.model import Rule
from ...rules.result import Result
from ...rules.syntax import Call, Name, walk
from ...rules.working import explained_names
from .formulas import Typesetter, equation
from .model import Block, Heading, Paragraph, styled
from .scope import Scope
from .steps import steps
from .tables import Column, column_of, column_texts, list_tables, with_unit


def _sums(result: Result, rules: list[Rule]) -> Iterator[tuple[Scope, Call]]:
    """The sums over one whole list that these rules took."""
    for rule in rules:
        for step in result.trace.steps[rule.name] if rule.name not in result.inputs.given else ():
            for node in walk(step.part.formula.tree) if step.part.formula and step.applies.any() else ():
                if isinstance(node, Call) and node.name == "sum" and len(node.args) == 1:
                    yield Scope(result, rule), node


def _tables(result: Result, rules: list[Rule]) -> Iterator[Block]:
    """A term that is summed gets a column with its total, so that the sum can be checked."""
    for per in dict.fromkeys(rule.per for rule in rules if rule.per):
        own = [rule for rule in rules if rule.per == per]
        columns = {rule.name: column_of(result, rule) for rule in own}
        terms: list[Column] = []
        for node, scope in {node: scope for scope, node in _sums(result, rules)}.items():
            term, spread = node.args[0], Scope(result, own[0])
            if len(per) > 1 or scope.compiled(term).type.per != {*per}:
                continue
            domain, plain = scope.domain(term), isinstance(term, Name) and not term.unit
            *texts, total = column_texts([*spread.items(term), scope.item(node)], domain, result.units)
            if plain and isinstance(term, Name) and term.id in columns:
                columns[term.id].total = total
            else:
                title = with_unit([equation(Typesetter(scope)(term, True))], domain.unit_in(result.units))
                terms.append(Column(title, [*texts], total=total))
        yield from list_tables(result, per, [*columns.values(), *terms])


def _worth_showing(result: Result, rule: Rule) -> bool:
    """A check with no verdict is in the table of checks. A detail that does not apply is left out."""
    if rule.section == "checks":
        return rule.name in result.checks and result.checks[rule.name].status in ("pass", "fail")
    items = result.trace.items_of(rule.name)
    if all(isinstance(item, Gap) and item.state != State.NOT_PERMITTED for item in items):
        return rule.show == "summary" and not rule.per and bool(rule.parts)
    return bool(rule.parts) or not rule.per or rule.name in result.inputs.given


def topics(result: Result) -> dict[str, list[Block]]:
    """In the edition's order of topics. Within one, each value follows those that it reads."""
    rules = result.rules.rules
    grouped: dict[str, list[Rule]] = {rule.topic: [] for rule in rules.values()}
    for name in explained_names(result):
        if _worth_showing(result, rules[name]):
            grouped[rules[name].topic].append(rules[name])
    found: dict[str, list[Block]] = {}
    for topic, own in grouped.items():
        if worked := [step for rule in own for step in steps(result, rule)]:
            computed = {rule.per for rule in own if not all(result.trace.given_at(rule))}
            found[topic] = [*worked, *_tables(result, [rule for rule in own if rule.per in computed])]
    return found


def calculation(results: list[Result]) -> Iterator[Block]:
    """One edition, in each direction. A later direction has only what differs from the first."""
    first: dict[str, list[Block]] = {}
    for result in results:
        direction = f", direction {result.direction}" if result.direction else ""
        yield Heading([f"Calculation to {result.rules.title}{direction}"], new_page=not first)
        if first:
            yield Paragraph([styled("quiet", f"Whatever is not shown here is as in direction {results[0].direction}.")])
        own = topics(result)
        for topic, blocks in own.items():
            if differing := [block for block in blocks if block not in first.get(topic, ())]:
                yield from [Heading([topic], 2)] if topic else []
                yield from differing
        first = first or own


def working(result: Result, name: str) -> list[Block]:
    """The value itself, then all that it comes from, nearest first."""
    rule, *sources = (result.rules.rules[current] for current in reversed(explained_names(result, name)))
    blocks: list[Block] = [*steps(result, rule)]
    if result.trace.entries.keys() >= {*rule.per}:
        blocks += _tables(result, [rule])
    if absent := sorted({absent for item in result.trace.items_of(name) for absent in getattr(item, "names", ())}):
        blocks.append(Paragraph([f"{rule.title}: it needs {', '.join(absent)}."]))
    earlier = [step for source in sources for step in steps(result, source)]
    return [*blocks, Heading(["It comes from"], 2), *earlier] if earlier else blocks
