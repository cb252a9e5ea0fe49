"""What one edition gives for one building in one direction."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from ..editions.model import Edition
from ..files.faults import Fault, InputError, list_faults
from ..language.quantities import is_pure
from ..language.units import to_pint
from .inputs import Inputs
from .notices import Notice
from .trace import Trace, traces_together


@dataclass
class Value:
    """A value in output units. `state` is ok, not_applicable, not_permitted or unlimited; `note` says why."""

    value: Any
    unit: str
    ref: str
    given: bool
    per: tuple[str, ...] = ()
    refs: list[str] = field(default_factory=list)  # one for each entry, where they differ
    state: str = "ok"
    note: str = ""

    def to_dict(self) -> dict[str, Any]:
        content = {"value": self.value, "unit": self.unit, "ref": self.ref, "given": self.given}
        state = "" if self.state == "ok" else self.state
        extras = {"per": list(self.per), "refs": self.refs, "state": state, "note": self.note}
        return content | {key: extra for key, extra in extras.items() if extra}


@dataclass
class Check:
    """`value` and `limit` are those of the entry nearest to its limit, or furthest past it, which `at` names."""

    status: str
    ref: str
    value: float | None = None
    limit: float | None = None
    unit: str | None = None
    at: str | None = None
    missing: list[str] | None = None
    message: str | None = None
    advice: str | None = None  # what to type about a failure, with which the message ends

    @property
    def fact(self) -> str:
        """The message without its advice, for a report."""
        return (self.message or "").removesuffix(self.advice or "").strip()

    def to_dict(self) -> dict[str, Any]:
        return {key: item for key, item in vars(self).items() if item is not None}


@dataclass(eq=False, repr=False)
class Result(Mapping[str, Any]):
    """`result["V"]` is a value: a pint quantity if it has a dimension, None if it is not applicable."""

    rules: Edition
    direction: str | None
    units: str
    inputs: Inputs
    trace: Trace
    only: tuple[str, ...] = ()
    outputs: dict[str, Value] = field(default_factory=dict)
    checks: dict[str, Check] = field(default_factory=dict)
    notices: list[Notice] = field(default_factory=list)
    used: list[str] = field(default_factory=list)  # every value behind the outputs and the decided checks
    recalled: list[str] = field(default_factory=list)
    not_checked: list[str] = field(default_factory=list)  # what an engineer would expect, and the data leaves out
    faults: list[Fault] = field(default_factory=list)
    lacks: dict[str, list[str]] = field(default_factory=dict)  # the inputs that each absent value needs
    signoff: dict[str, list[str]] = field(default_factory=dict)  # by; and the provisions signed, lapsed and unsigned

    @property
    def edition(self) -> str:
        """Under a building code, the edition that it adopts."""
        return self.rules.adopted

    @property
    def code(self) -> str | None:
        return self.rules.code

    @property
    def label(self) -> str:
        """The code, or else the edition. It heads the result's column, and tells it from the others."""
        return self.rules.id

    @property
    def hash(self) -> str:
        return self.rules.hash

    @property
    def status(self) -> str:
        return "error" if self.faults else "ok"

    @property
    def message(self) -> str:
        return list_faults(self.faults)

    @property
    def failed(self) -> list[str]:
        """The names of the checks that fail."""
        return [name for name, check in self.checks.items() if check.status == "fail"]

    def __getitem__(self, name: str) -> Any:
        if name in self.checks:
            return self.checks[name].status
        if name not in self.outputs:
            cause = f"it needs {', '.join(self.lacks[name])}" if name in self.lacks else "it was not computed"
            raise NoSuchValue(self.faults or f"The result has no {name}: {cause}.")
        output = self.outputs[name]
        if output.value is None or isinstance(output.value, dict) or is_pure(output.unit):
            return output.value
        magnitude = np.array(output.value, float) if output.per else output.value
        return to_pint(magnitude, output.unit, self.inputs.quantity_class)

    def __contains__(self, name: object) -> bool:
        return name in self.outputs or name in self.checks

    def __iter__(self) -> Iterator[str]:
        return iter([*self.outputs, *self.checks])

    def __len__(self) -> int:
        return len(self.outputs) + len(self.checks)

    def __repr__(self) -> str:
        return f"<Result {self.label}{' ' + self.direction if self.direction else ''}: {self.status}>"

    def __reduce__(self) -> tuple[Any, ...]:
        """The trace holds compiled formulas, so what it takes to make it again is pickled in its place."""
        trace, fields = self.trace, {name: value for name, value in vars(self).items() if name != "trace"}
        directions = [(peer.given, peer.entries) for peer in trace.peers]
        return _unpickled, (type(self), fields, directions, trace.peers.index(trace), list(trace.values))

    def to_dict(self) -> dict[str, Any]:
        """One entry of "results" in the JSON output."""
        needed = {listing for output in self.outputs.values() for listing in output.per}
        return {
            **self.rules.identity(),
            "hash": self.hash,
            "direction": self.direction,
            "status": self.status,
            **({"message": self.message} if self.faults else {}),
            **{
                name: self.trace.entries.get(name, [])
                for name, listing in self.rules.lists.items()
                if name in needed or listing.top_first
            },
            "values": {name: output.to_dict() for name, output in self.outputs.items()},
            "checks": {name: check.to_dict() for name, check in self.checks.items()},
            "notices": [notice._asdict() for notice in self.notices],
            "recalled": self.recalled,
            "not_checked": self.not_checked,
            **({"signoff": self.signoff} if self.signoff else {}),
        }

    def records(self) -> list[dict[str, Any]]:
        """A row for each value, each entry of a list, each point of a curve and each check."""
        rows: list[tuple[Any, ...]] = [("error", "", self.message, "", "", False)] if self.faults else []
        for name, output in self.outputs.items():
            entries, items = [""], [output.value]
            if isinstance(output.value, dict):
                entries, items = output.value.values()
            elif output.per and output.value is not None:
                entries, items = self.trace.entry_names(output.per), output.value
                for _ in output.per[1:]:
                    items = [item for inner in items for item in inner]
            refs = output.refs or [output.ref] * len(items)
            for entry, item, ref in zip(entries, items, refs, strict=True):
                item = ";".join(item) if isinstance(item, list) else item
                rows.append(
                    (name, entry, item if output.state == "ok" else output.state, output.unit, ref, output.given)
                )
        rows += [(name, check.at or "", check.status, "", check.ref, False) for name, check in self.checks.items()]
        rows += [(notice.level, "", notice.text, "", notice.ref, False) for notice in self.notices]
        keys = ("edition", "direction", "name", "entry", "value", "unit", "ref", "given", "code")
        return [dict(zip(keys, (self.edition, self.direction, *row, self.code), strict=True)) for row in rows]


def _unpickled(cls: type[Result], fields: dict[str, Any], directions: Any, position: int, names: list[str]) -> Result:
    trace = traces_together(fields["rules"], directions)[position]
    for name in names:
        trace.value(name)
    return cls(trace=trace, **fields)


class NoSuchValue(InputError, KeyError):
    """A result was asked for a value that it does not hold."""
