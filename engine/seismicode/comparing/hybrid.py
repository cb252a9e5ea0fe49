"""One edition's rules, with some inputs and values taken from another edition."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..editions.model import Rule
from ..evaluator.trace import Trace
from ..language.arrays import FLOAT_ERROR, LABELS, Array, Values, states
from ..language.units import convertible

Names = frozenset[str]


class Hybrid(Trace):
    """`old`'s rules. The inputs and lists in `given` are as `new` has them, and the values in `fixed` are its results.

    Those in `held` keep `old`'s results until they are fixed. A hybrid is arithmetic and never a design, so the
    editions' refusals do not stop it.
    """

    def __init__(self, old: Trace, new: Trace, given: Names, fixed: Names, held: Names) -> None:
        rules, lists = old.edition.rules, given & old.edition.lists.keys()
        entries = {name: names for name, names in old.entries.items() if name not in lists}
        entries |= {name: new.entries[name] for name in lists if name in new.entries}
        super().__init__(old.edition, {}, entries)
        self.old, self.new, self.fixed, self.held = old, new, fixed, held
        self.given = {n: v for n, v in old.given.items() if n not in given and lists.isdisjoint(rules[n].per)}
        for name, values in new.given.items():
            if (name in given or not lists.isdisjoint(new.edition.rules[name].per)) and fits(name, self, new):
                self.given[name] = carried(values, rules[name].per, new, self)

    def resolve(self, rule: Rule) -> None:
        if rule.name in self.fixed and fits(rule.name, self, self.new):
            self.values[rule.name] = carried(self.new.value(rule.name), rule.per, self.new, self)
            return
        super().resolve(replace(rule, refusals=[]) if rule.refusals else rule)
        if rule.name in self.held and rule.name not in self.given and fits(rule.name, self, self.old):
            self.values[rule.name] = self.old.value(rule.name)


def hybrid(old: Trace, new: Trace, given: Names, fixed: Names, held: Names = frozenset()) -> Trace:
    """The hybrid of one direction. Those of the file's other directions are its peers."""
    peers = [Hybrid(a, b, given, fixed, held) for a, b in peer_pairs(old, new)]
    for peer in peers:
        peer.peers = [*peers]
    return peers[0]


def peer_pairs(old: Trace, new: Trace) -> list[tuple[Trace, Trace]]:
    """The two editions' traces of each direction, these two first."""
    others = [[p for p in trace.peers if p is not trace and isinstance(p, Trace)] for trace in (old, new)]
    return [(old, new), *zip(*others, strict=True)]


def alike(old: Rule, new: Rule) -> bool:
    """Whether two editions mean the same sort of thing by a name."""
    a, b = old.domain, new.domain
    units = convertible(a.unit, b.unit)
    return a.kind == b.kind and old.per == new.per and units


def fits(name: str, old: Trace, new: Trace) -> bool:
    """Whether `old`'s rules can read `new`'s value. They cannot read a label that their edition lacks."""
    ours, theirs = old.edition.rules.get(name), new.edition.rules.get(name)
    if ours is None or theirs is None or not alike(ours, theirs):
        return False
    if any(old.entries.get(listing) != new.entries.get(listing) for listing in ours.per):
        return False
    if ours.domain.kind != "label" or ours.domain.provider or ours.domain.choices == theirs.domain.choices:
        return True
    return all(LABELS.items[code] in ("", *ours.domain.choices) for code in new.value(name).data.ravel().tolist())


def carried(values: Values, per: tuple[str, ...], source: Trace, target: Trace) -> Values:
    """Values laid along `target`'s dimensions, which differ where an edition has other lists."""
    per = tuple(listing for listing in per if listing in source.entries)
    places = [target.dimension(listing) for listing in per]
    if places == [source.dimension(listing) for listing in per]:
        return values
    shape = [len(source.entries[listing]) for listing in per] + [1] * (-min(places) - len(per))

    def turned(array: Array) -> Array:
        return np.moveaxis(source.flat(array, per).reshape(shape), range(len(per)), places)

    return Values(turned(values.data), None if values.gaps is None else turned(values.gaps))


def agree(first: Values, second: Values) -> bool:
    """Whether two arrays of one layout hold the same values, and lack the others for the same sort of reason."""
    a, b = first.data, second.data
    if first.gaps is None and second.gaps is None and a.size == b.size == 1:
        x, y = a.item(), b.item()
        return bool(x == y or abs(x - y) < FLOAT_ERROR * min(abs(x), abs(y)))
    ours, theirs = (0 if gaps is None else states(gaps) for gaps in (first.gaps, second.gaps))
    equal = np.isclose(a, b, rtol=FLOAT_ERROR, atol=0) if a.dtype.kind == "f" else a == b
    return bool(np.all((ours == theirs) & (equal | (ours != 0))))


def same_value(name: str, old: Trace, new: Trace) -> bool:
    """Whether two traces, of any editions, have one value for a name that both define."""
    ours, theirs = old.edition.rules[name], new.edition.rules[name]
    if not alike(ours, theirs) or any(old.entries.get(listing) != new.entries.get(listing) for listing in ours.per):
        return False
    return agree(old.value(name), carried(new.value(name), ours.per, new, old))
