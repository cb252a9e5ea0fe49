"""One building with each choice of a label, such as every structural system. The choices are the rows of one block."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ..editions.model import Edition, Rule
from ..evaluator.calculation import run
from ..evaluator.checks import NOT_CHECKED, STATUSES, statuses
from ..evaluator.evaluation import Evaluation
from ..evaluator.findings import missing_fault
from ..evaluator.inputs import Inputs
from ..evaluator.result import Result
from ..evaluator.verdict import Verdict
from ..files.documents import place_of
from ..files.faults import EditionError, Fault, InputError
from ..files.phrases import listed, suggest
from ..language.arrays import GAPS, LABELS, Array, State, Values, codes_in, constant, holds, some
from ..language.quantities import expressed_in

_WITHHELD = {
    State.MISSING: None,
    State.NOT_APPLICABLE: "not applicable",
    State.NOT_PERMITTED: "not permitted",
    State.REFUSED: "no answer",
}


@dataclass
class Alternative:
    """`status` is that of the deciding check. A value is a number in `units`, or words that say why there is none."""

    edition: str
    direction: str | None
    name: str
    choice: str
    status: str
    values: dict[str, float | str | None]
    units: dict[str, str]
    identity: dict[str, str | None]  # of the edition, for JSON and CSV
    title: str = ""  # of the choice


def _settings(edition: Edition) -> Any:
    settings: Any = edition.settings.get("options", {})
    if not {"of", "check"} <= settings.keys():
        raise InputError(
            f'{edition.id} has no alternatives to list. An edition declares them under "settings: options:".'
        )
    for key, names in (("of", [settings["of"]]), ("check", [settings["check"]]), ("show", settings.get("show", ()))):
        for name in names:
            rule = edition.rules.get(name)
            if rule is None or rule.per or (rule.section == "checks") != (key == "check"):
                text = f"options: {name} is not a single {'check' if key == 'check' else 'value'}."
                raise EditionError(text + (suggest(name, edition.rules) or " Name one."), place_of(settings, key))
    return settings


def notes_on(results: list[Result]) -> list[str]:
    """What a reader must know of how the alternatives stand to the file's own results."""
    left_out: dict[str, None] = {}
    notes: dict[str, None] = {}
    for result in results:
        settings = _settings(result.rules)
        left_out |= dict.fromkeys(name for name in settings.get("set_aside", ()) if name in result.inputs.given)
        for flag, note in settings.get("notes", {}).items():
            if flag in result.rules.rules and some(holds(result.trace.value(flag))):
                notes[note] = None
    if not left_out:
        return [*notes]
    verb = "are" if len(left_out) > 1 else "is"
    return [f"The file's own {listed(left_out)} would not serve another system, and {verb} left out.", *notes]


def _with_choices(edition: Edition, inputs: Inputs, choices: Values) -> Inputs:
    """The choices replace the file's own, whether it has one, a list of several, or one on each entry of a list."""
    settings = _settings(edition)
    varied = edition.rules[settings["of"]]
    replaced = {varied.name}
    if varied.several:
        replaced |= {varied.several, *(name for name, rule in edition.rules.items() if rule.key == varied.key)}
    dropped = replaced.union(settings.get("set_aside", ()))
    return replace(
        inputs,
        given={name: values for name, values in inputs.given.items() if name not in dropped} | {varied.name: choices},
        entries={name: entries for name, entries in inputs.entries.items() if name not in dropped},
        faults=[fault for fault in inputs.faults if fault.subject not in replaced],
    )


def _blocks(edition: Edition, directions: dict[str | None, Inputs], units: str) -> dict[str | None, Evaluation]:
    """An evaluation of all the choices for each direction. A choice with a fault is run alone, to word that fault."""
    settings = _settings(edition)
    choices, only = edition.rules[settings["of"]].domain.choices, [settings["check"]]
    every_choice = Values(np.array([LABELS.code(choice) for choice in choices]))
    inputs = {direction: _with_choices(edition, own, every_choice) for direction, own in directions.items()}
    blocks = {direction: Evaluation(edition, own.given, own.entries) for direction, own in inputs.items()}
    for block in blocks.values():
        block.peers = [*blocks.values()]
    faulty = np.full(len(choices), any(own.faults for own in inputs.values()))
    for block in blocks.values():
        for finding in Verdict(block, only, units).faults():
            faulty |= finding.buildings
    if some(faulty):
        first = constant(choices[faulty.argmax()])
        alone = {direction: _with_choices(edition, own, first) for direction, own in directions.items()}
        raise InputError(fault for result in run(edition, alone, only, units) for fault in result.faults)
    return blocks


def _each(array: Array, count: int) -> list[Any]:
    items: list[Any] = np.broadcast_to(array.ravel(), count).tolist()
    return items


def _column(block: Evaluation, rule: Rule, unit: str, count: int) -> list[float | str | None]:
    """A value under each choice."""

    def shown(item: Any, gap: int) -> float | str | None:
        if gap:
            return _WITHHELD[GAPS.items[gap].state]
        if rule.domain.kind == "number":
            return "no limit" if math.isinf(item) else expressed_in(item, unit)
        return str(item) if rule.domain.kind == "flag" else LABELS.items[item]

    data, gaps = block.value(rule.name)
    return list(map(shown, _each(data, count), [0] * count if gaps is None else _each(gaps, count)))


def _lacking(block: Evaluation, check: str, inputs: Inputs) -> list[Fault]:
    edition, gaps = block.edition, block.value(check).gaps
    assert gaps is not None
    absent = {name for code in codes_in(gaps) for name in GAPS.items[code].names}
    names = [name for name in (*edition.lists, *edition.rules) if name in absent]
    return [missing_fault(edition, name, [check])._replace(place=inputs.place) for name in names]


def alternatives(edition: Edition, directions: dict[str | None, Inputs], units: str) -> list[Alternative]:
    """Raises InputError where the building has a fault, or lacks what the check needs whatever the choice."""
    settings = _settings(edition)
    varied, check = edition.rules[settings["of"]], settings["check"]
    choices, titles = varied.domain.choices, varied.domain.descriptions
    unit_of = {name: edition.rules[name].domain.unit_in(units) for name in settings.get("show", ())}
    blocks = _blocks(edition, directions, units)
    outcomes = {key: _each(statuses(block.value(check)), len(choices)) for key, block in blocks.items()}
    if all(outcome == NOT_CHECKED for own in outcomes.values() for outcome in own):
        lacking = [fault for key, block in blocks.items() for fault in _lacking(block, check, directions[key])]
        raise InputError(dict.fromkeys(lacking))
    columns = {
        key: {name: _column(block, edition.rules[name], unit, len(choices)) for name, unit in unit_of.items()}
        for key, block in blocks.items()
    }
    found = []
    for row, choice in enumerate(choices):
        for direction in directions:
            status, title = STATUSES[outcomes[direction][row]], titles.get(choice, "")
            values = {name: column[row] for name, column in columns[direction].items()}
            found.append(
                Alternative(
                    edition.id, direction, varied.name, choice, status, values, unit_of, edition.identity(), title
                )
            )
    return found
