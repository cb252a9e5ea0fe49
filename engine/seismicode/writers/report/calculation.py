"""One edition's calculation, topic by topic: the steps, then a table of whatever has many entries."""

from __future__ import annotations

from collections.abc import Collection, Iterator
from dataclasses import dataclass, replace

from ...editions.model import Rule
from ...evaluator.result import Result
from ...language.syntax import Call, Constant, Name, Number
from ..display import grouped, in_direction
from .entries import columns_of, tables_of
from .look_ups import is_label
from .model import Element, Heading, Paragraph, Step, StepLine, Table, joined
from .printed import worded
from .selection import Selection
from .tables import Column, column_of, legend, list_tables

MOST_REPEATED_ROWS = 15
FEW_VALUES = 4  # in a short report, fewer join the table of the values that they come from
MOST_VALUES = 10  # in a table that several topics share


@dataclass
class _Slot:
    """The values of one table, and the topic that it follows."""

    topic: str
    rules: list[Rule]


def _only_tree(steps: list[Step]) -> object:
    """The formula of a value that has just one."""
    lines = [line for step in steps for line in step.lines]
    return lines[0].trees[0] if len(lines) == 1 and len(lines[0].trees) == 1 else None


def _table_read(result: Result, steps: list[Step]) -> str:
    """The table of which a value is simply a cell."""
    tree = _only_tree(steps)
    return tree.name if isinstance(tree, Call) and tree.name in result.rules.tables else ""


def _steps(selection: Selection, rules: list[Rule], stated: Collection[str]) -> list[Step]:
    """Values that are read from one row of a table share a line. A cell or check `stated` elsewhere has none."""
    result, steps = selection.result, list[Step]()
    rows: dict[str, tuple[Step, list[Rule]]] = {}
    for rule in rules:
        own, is_stated = selection.steps[rule.name], not rule.per and rule.name in stated
        if not rule.per and (not rule.parts or rule.name in result.inputs.given):
            continue
        if rule.section == "checks" and rule.name in stated:
            continue
        if not (table := _table_read(result, own)):
            is_bare = isinstance(_only_tree(own), Number | Constant) and not own[0].lines[0].note
            steps += [] if is_bare and is_stated else own
            continue
        line = own[0].lines[0]
        if is_stated and all(is_label(result, key) for key in getattr(line.trees[0], "args", ())):
            continue
        step, sharing = rows.setdefault(repr([table, line.ref, line.note, own[0].where]), (replace(own[0]), []))
        sharing.append(rule)
        if len(sharing) == 1:
            steps.append(step)
            continue
        step.title = worded(result, result.rules.tables[table].title)
        step.lines = [StepLine([*step.lines[0].runs, ",\u2002", *line.runs], line.ref, line.note)]
    return steps


def _repeats(selection: Selection) -> dict[str, str]:
    """Each value of a list that is only another name for one that was given, with that one."""
    result, found = selection.result, {}
    for rule in selection.rules:
        tree = _only_tree(selection.steps[rule.name])
        if not (rule.per and isinstance(tree, Name) and result.trace.all_given(tree.id)):
            continue
        if result.trace.items_of(tree.id) == result.trace.items_of(rule.name):
            found[rule.name] = tree.id
    return found


def _tabled(selection: Selection, by_topic: dict[str, list[Rule]], given: Collection[str]) -> list[_Slot]:
    """In a short report, topics share a table while it has room. Its results stay near their working."""
    tables: list[_Slot] = []
    before = ""
    for topic, rules in by_topic.items():
        for per, own in grouped((rule for rule in rules if rule.per), lambda rule: rule.per).items():
            earlier = [table for table in tables if not selection.full and table.rules[0].per == per]
            roomy = [table for table in earlier if len(table.rules + own) <= MOST_VALUES]
            needs = {name for rule in own for name in rule.needs}
            sources = [table for table in roomy if any(rule.name in needs for rule in table.rules)]
            last = roomy[-1] if roomy and roomy[-1] is earlier[-1] else None
            worked = [rule for rule in last.rules if selection.steps[rule.name]] if last else []
            has_results = any(rule.show == "summary" and rule.name not in given for rule in worked)
            is_small = bool(sources) and len(own) < FEW_VALUES
            if last and (not has_results or (last.topic == before and not is_small)):
                last.topic, last.rules = topic, last.rules + own
            elif is_small:
                sources[-1].rules += own
            else:
                tables.append(_Slot(topic, own))
        before = topic if rules else before
    return tables


def topics(selection: Selection, stated: Collection[str] = ()) -> dict[str, list[Element]]:
    """In the edition's order of topics. Within one, each value follows those that it names."""
    result, repeats = selection.result, {} if selection.full else _repeats(selection)
    by_topic: dict[str, list[Rule]] = {rule.topic: [] for rule in result.rules.rules.values()}
    for rule in selection.rules:
        if rule.name not in repeats.values():
            by_topic[rule.topic if selection.steps[rule.name] else selection.topic_of(rule)].append(rule)
    found: dict[str, list[Element]] = {
        topic: [*_steps(selection, [rule for rule in rules if rule.name not in repeats], stated)]
        for topic, rules in by_topic.items()
    }
    for table in _tabled(selection, by_topic, repeats):
        found[table.topic] += tables_of(selection, table.rules, repeats)
    return {topic: elements for topic, elements in found.items() if elements}


def _once(element: Element, edition: str, printed: list[tuple[Table, str]]) -> Element:
    """A long table that an earlier edition has already is only pointed to."""
    if not isinstance(element, Table) or len(element.rows) * element.folds <= MOST_REPEATED_ROWS:
        return element
    if earlier := next((id for table, id in printed if table == element), ""):
        titles = joined((cell.runs for cell in element.head[0][1 : len(element.head[0]) // element.folds]), ", ")
        return Paragraph(["The table of ", *titles, f" is the same as under {earlier}."])
    printed.append((element, edition))
    return element


def _gist(element: Element) -> object:
    """A step, whatever the numbers of its clauses."""
    if not isinstance(element, Step):
        return element
    return element.title, element.where, [(line.runs, line.note, line.mark) for line in element.lines]


def _differing(elements: list[Element], earlier: list[Element]) -> list[Element]:
    """A legend goes with its table."""
    known = [_gist(element) for element in earlier]
    new = [_gist(element) not in known for element in elements]
    leads = [isinstance(element, Paragraph) and element.leads for element in elements]
    return [element for at, element in enumerate(elements) if new[at] or (leads[at] and any(new[at : at + 3]))]


def calculations(editions: list[list[Selection]], stated: Collection[str]) -> Iterator[Element]:
    """A later direction has only what differs from the first. In a short report, so has a later edition."""
    printed: list[tuple[Table, str]] = []
    earlier: dict[str, list[Element]] = {}
    before = ""
    for selections in editions:
        first = topics(selections[0], stated)
        for selection in selections:
            result, is_first = selection.result, selection is selections[0]
            title = in_direction(f"Calculation to {result.rules.title}", result.direction)
            yield Heading([title], new_page=is_first and selection.full)
            if not is_first:
                yield Paragraph([f"Only what differs from direction {selections[0].result.direction} is shown."])
            elif earlier:
                yield Paragraph([f"Only what differs from {before} in more than its clause number is shown."])
            for topic, elements in (first if is_first else topics(selection, stated)).items():
                if differing := _differing(elements, (earlier if is_first else first).get(topic, [])):
                    if topic:  # a lone step's title says enough
                        yield Heading([topic] if selection.full or len(differing) > 1 else [], 2)
                    where = in_direction(result.label, result.direction)
                    yield from (_once(element, where, printed) for element in differing)
        if not selections[0].full:
            earlier, before = first, selections[0].result.label


def working(result: Result, name: str) -> list[Element]:
    """The value itself, then all that it comes from, nearest first."""
    selection, rule = Selection(result, True, name=name), result.rules.rules[name]
    elements: list[Element] = [*selection.steps[name]]
    if rule.per and not result.trace.is_missing(name) and result.trace.entries.keys() >= {*rule.per}:
        columns: list[Column] = columns_of(selection, [rule]) or [column_of(result, rule)]
        elements = (elements or legend([(result, rule)])) + list_tables(result, rule.per, columns)
    if absent := result.trace.lacking(name):
        elements.append(Paragraph([f"{rule.title}: it needs {', '.join(absent)}."]))
    earlier = [step for other in reversed(selection.steps) if other != name for step in selection.steps[other]]
    return [*elements, Heading(["It comes from"], 2), *earlier] if earlier else elements
