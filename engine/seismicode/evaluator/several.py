"""A label that the entries of a list may each have their own of, as the levels may each name a system.

What is given for the whole serves the entries that have none. If the entries then agree, the label is theirs. If not,
it is left to its rule, and its `several` list gets an entry for each different one.
"""

from __future__ import annotations

import numpy as np

from ..editions.model import Edition, Rule
from ..files.faults import Fault
from ..language.arrays import INVALID, LABELS, NOT_GIVEN, Values, choose, constant, some
from .evaluation import laid_along
from .inputs import Inputs
from .notices import Notice


def gather_several(edition: Edition, inputs: Inputs) -> None:
    for whole in edition.rules.values():
        if whole.several:
            for field in map(edition.rules.__getitem__, list(inputs.given)):
                if field.key == whole.key and field.per not in ((), (whole.several,)):
                    _gather(edition, inputs, whole, field)


def _gather(edition: Edition, inputs: Inputs, whole: Rule, field: Rule) -> None:
    values, shared = inputs.given[field.name], inputs.given.pop(whole.name, None)
    item, each = edition.lists[field.per[0]].item, edition.fields_of(whole.several)[whole.key]
    if whole.several in inputs.entries:
        text = f"{whole.key} lists several, so no {item} can have its own. Keep one way or the other."
        inputs.faults.append(Fault(inputs.place_of(whole.name), text, whole.name))
        return
    if shared is not None and values.gaps is not None and some(left_out := values.gaps == NOT_GIVEN):
        values = inputs.given[field.name] = choose(left_out, shared, values)
    if values.gaps is not None:  # an entry is faulty or has none, which is reported at that entry
        inputs.entries[whole.several] = ["1"]
        for spoiled in (whole, each):
            inputs.given[spoiled.name] = Values(constant("").data, np.array([INVALID], np.int32))
        return
    codes = list(dict.fromkeys(values.data.ravel().tolist()))
    if shared is not None and (shared.gaps is not None or shared.data.item() not in codes):
        inputs.notices.append(Notice("warning", f"Each {item} has its own {whole.key}, so the other is not used."))
    if len(codes) == 1:
        inputs.given[whole.name] = Values(np.array(codes))
    else:
        inputs.entries[whole.several] = [LABELS.items[code] for code in codes]
        inputs.given[each.name] = Values(laid_along(np.array(codes), edition, whole.several))
