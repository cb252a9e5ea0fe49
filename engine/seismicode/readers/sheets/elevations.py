"""Placing a table's rows: elevations from story heights, and the rows at or below the base."""

from __future__ import annotations

import math
from itertools import accumulate, pairwise
from statistics import median

from ...files.documents import Mapping
from ...files.faults import Fault, InputError, Unreadable
from ...files.phrases import listed, quoted, suggest
from ...language.domains import Domain, format_value, read_value
from ...language.quantities import expressed_in
from .naming import bottom_up, check_numbering, out_of_order
from .reading import EITHER, FROM_DATUM, HEIGHTS, NAME, RISE, Reading, squashed

# A height that grows all the way up, to this many times its lowest value, looks as if it counts from the base.
GROWTH = 1.5
CLEAR_GROWTH = 1.8  # of only two heights
CLOSE = 0.15  # of the usual story height; no story is so low
PARAPET = 0.45  # of it too; a top row so low may give the height above each level
ROUNDING = 0.02  # how far two columns may differ on the height of a story


def placed(reading: Reading, records: list[Mapping]) -> list[Mapping]:
    """The records above the base. Each has its elevation, if the table gives that in any form."""
    keys = [key for key in (reading.position, *HEIGHTS) if any(key in record for record in records)]
    key = keys[0] if keys else ""
    if keys:
        check_numbering(reading, records)
    if keys == [RISE, EITHER] or keys == [EITHER]:
        key = _settle_either(reading, records, keys)
    if key in (reading.position, FROM_DATUM):
        if key == FROM_DATUM:
            for record, height in zip(records, _heights(reading, records, key, False), strict=True):
                _place(reading, record, key, height)
        _check_order(reading, records)
        for other in keys[1:]:
            _check_against(reading, records, other)
        records = _by_elevation(reading, records)
    else:
        records = _stacked(reading, records, key)
    for record in records:
        for spare in HEIGHTS:
            record.pop(spare, None)
    return records


def _settle_either(reading: Reading, records: list[Mapping], keys: list[str]) -> str:
    """Gives the heights whose heading does not say what they are to the key that they fit; and gives that key."""
    if RISE in keys:
        reading.note("The story heights are used, and the other heights are not read.")
        return RISE
    upward = bottom_up(reading, records)
    meant = _meaning(reading, upward or records, bool(upward))
    for record in records:
        if EITHER in record:
            record[meant] = record.pop(EITHER)
    return meant


def _stacked(reading: Reading, records: list[Mapping], key: str) -> list[Mapping]:
    """The records from the base up, with their story heights summed if `key` says that they have them."""
    upward = bottom_up(reading, records)
    if not upward and (key or "base" in reading.options):
        remedy = "Say top_first or bottom_first." if reading.is_table else "Number them, as in L2 and L3."
        text = f"The names do not show which {reading.listing.item} is at the top. {remedy}"
        raise InputError(text, reading.place, reading.option("order", "top_first"))
    records = upward or records
    below = 0
    if "base" in reading.options:
        base = _base(reading, records)
        below = next(position for position, record in enumerate(records, 1) if record is base)
    elif records and _is_base(reading, records[0], key):
        below = 1
    _leave_out(reading, records[:below])
    records = records[below:]
    if not key or not records:
        return records
    heights = _heights(reading, records, key, True)
    for record, height in zip(records, accumulate(heights), strict=True):
        _place(reading, record, key, height)
    if "order" in reading.options and (doubt := out_of_order(reading, [each.get(NAME, "") for each in records])):
        reading.warn(f"{doubt} Put the rows in order, since their heights are summed.")
    text = f"The {reading.position}s are summed from the heights, with {_label(records[0])} the first above the base."
    if len(heights) > 1 and _grows(heights):
        remedy = f"If they count from the base, {reading.heading(reading.position)}."
        reading.warn(f"The story heights grow all the way up, as {reading.position}s do. {text} {remedy}")
    elif reading.is_named(records[0], "ground", "base") or heights[-1] < PARAPET * median(heights):
        reading.warn(f"{text} Each height must be that of the story below its row.")
    elif reading.has_word(records[0].get(NAME, ""), "basements") and "base" not in reading.options:
        reading.warn(f"{text} If it is below grade, name the base.", reading.option("base", _label(records[0])))
    else:
        reading.note(text)
    return records


def _label(record: Mapping) -> str:
    return str(record.get(NAME) or f"row {record.place.line}")


def _grows(heights: list[float]) -> bool:
    return all(lower < upper for lower, upper in pairwise(heights)) and heights[-1] >= GROWTH * heights[0]


def _is_ordered(numbers: list[float]) -> bool:
    return numbers in (sorted(numbers), sorted(numbers, reverse=True))


def _elevations(reading: Reading, records: list[Mapping]) -> list[tuple[float, Mapping]]:
    numbers = [(reading.number(record, reading.position), record) for record in records]
    return [(number, record) for number, record in numbers if number is not None]


def _check_order(reading: Reading, records: list[Mapping]) -> None:
    """Elevations that do not follow the rows, or the names, come from two tables or are the heights of stories."""
    key, found = reading.position, _elevations(reading, records)
    numbers = [number for number, _ in found]
    blocks = [[number] for number in numbers[:1]]
    for (_, before), (number, record) in pairwise(found):
        if record.place.line > before.place.line + 1:
            blocks.append([])
        blocks[-1].append(number)
    if 1 < len(blocks) < len(numbers) and all(map(_is_ordered, blocks)) and not _is_ordered(numbers):
        last, following = (record.place for _, record in found[len(blocks[0]) - 1 : len(blocks[0]) + 1])
        text = f"The {key}s start again after row {last.line}, as in a second table."
        remedy = "Keep one table, or put the rows in order."
        if len(blocks) == 2 and min(map(len, blocks)) > 1:
            raise InputError(f"{text} {remedy}", following)
        reading.warn(f"{text} All are read. {remedy}")
    remedy = f"If they are story heights, {reading.heading((reading.settings.get('rises') or ['height'])[0])}."
    if len(numbers) > 1 and 2 * len(set(numbers)) <= len(numbers) + 1 and max(numbers) < 2 * min(numbers):
        raise InputError(f"The {key}s repeat, as the heights of stories do. {remedy}", reading.place)
    rising = [record for _, record in sorted(found, key=lambda pair: pair[0])]
    steps = [upper - lower for lower, upper in pairwise(sorted(numbers))]
    for step, pair in zip(steps, pairwise(rising), strict=True):
        if 0 < step < CLOSE * median(steps):
            text = f"{listed(map(_label, pair))} have nearly the same {key}, and both are read."
            reading.warn(f"{text} If they are two versions of one {reading.listing.item}, keep one.")
    if len(set(numbers)) == len(numbers) > 1 and (
        doubt := out_of_order(reading, [each[NAME] for each in rising if NAME in each])
    ):
        reading.warn(f"{doubt} {remedy}")


def _check_against(reading: Reading, records: list[Mapping], key: str) -> None:
    """Warns where a second column of heights tells of another building than the elevations do."""
    found = sorted(_elevations(reading, records), key=lambda pair: pair[0])
    above_base = [number - reading.datum for number, _ in found]
    rises = [upper - lower for lower, upper in pairwise([0.0, *above_base])]
    meanings = [] if key == RISE else [above_base]
    if key != FROM_DATUM:
        meanings += [rises, rises[1:]]  # the story below each row, or the one above it
    stated = [reading.number(record, key) for _, record in found]
    for expected in meanings:
        pairs = zip(stated, expected, strict=False)
        if all(not own or math.isclose(own, other, rel_tol=ROUNDING) for own, other in pairs):
            return
    text = f"There are two sets of heights that disagree. The {reading.position}s are used"
    shown = format_value(max(above_base, default=0), reading.domain(key), reading.units or "us")
    reading.warn(f"{text}, which put the top at {shown} above the base. Mend or remove one set.")


def _is_base(reading: Reading, record: Mapping, key: str) -> bool:
    """Whether the lowest row has no story below it."""
    if not key:
        return reading.is_named(record, "base")
    return reading.number(record, key) == 0 or (key not in record and reading.is_named(record, "base", "ground"))


def _base(reading: Reading, records: list[Mapping]) -> Mapping:
    name = reading.options["base"]
    for record in records:
        if squashed(record.get(NAME, "")) == squashed(name):
            return record
    near = suggest(name, [record.get(NAME, "") for record in records]) or " Check the name after base."
    raise InputError(f"There is no {reading.listing.item} {quoted(name)} here.{near}", reading.place)


def _leave_out(reading: Reading, records: list[Mapping]) -> None:
    if not records:
        return
    names = listed(map(_label, records))
    subject = f"{names} are at or below" if len(records) > 1 else f"{names} is at"
    text = f"{subject} the base, and left out with any weight there."
    has_weight = any(reading.number(records[0], key) for key in reading.settings.get("masses", ()))
    if has_weight and "base" not in reading.options and not reading.is_named(records[0], "base", "ground"):
        remedy = f"Each {reading.position} must be that of the top of its story. Name the base to confirm it."
        reading.warn(f"{text} {remedy}", reading.option("base", _label(records[0])))
    else:
        reading.note(text)


def _by_elevation(reading: Reading, records: list[Mapping]) -> list[Mapping]:
    """A row that is called the base must lie where the building file puts it. Lower rows go only if it is named."""
    key, datum = reading.position, reading.datum
    named = "base" in reading.options
    bases = [_base(reading, records)] if named else [each for each in records if reading.is_named(each, "base")]
    for record in bases:
        at = reading.number(record, key)
        if at is not None and not math.isclose(at, datum, abs_tol=1e-6):
            taken = format_value(datum, reading.domain(key), reading.units or "us")
            setting = reading.settings.get("datum")
            remedy = f'Add "{setting}: {record[key]}" to the building file.' if setting else "Count from it."
            text = f"{record[NAME]} is at {record[key]}, but the base is taken at {taken}. {remedy}"
            raise InputError(text, record.place)

    def stays(record: Mapping) -> bool:
        if (at := reading.number(record, key)) is None:
            return key in record or not reading.is_named(record, "base")
        return not (math.isclose(at, datum, abs_tol=1e-6) or (named and at < datum))

    _leave_out(reading, [record for record in records if not stays(record)])
    return list(filter(stays, records))


def _meaning(reading: Reading, records: list[Mapping], ordered: bool) -> str:
    """Whether a column of heights holds those of the stories, or counts from the base."""
    present = [record for record in records if EITHER in record]
    heights = [height for height in _heights(reading, present, EITHER, False) if height]
    if not ordered and heights[:1] > heights[-1:]:
        heights.reverse()
    names = [(reading.settings.get(setting) or [reading.position])[0] for setting in ("rises", "from_datum")]
    if len(heights) < 2 or _grows(heights):
        text = "The heights grow all the way up, so they are read as heights above the base."
        if len(heights) == 2 and heights[1] < CLEAR_GROWTH * heights[0]:
            reading.warn(f"{text} If they are story heights, {reading.heading(names[0])}.")
        else:
            reading.note(text)
        return FROM_DATUM
    rising = all(lower < upper for lower, upper in pairwise(heights))
    if not rising and heights[-1] < GROWTH * heights[0]:
        return RISE
    text = f"The heights may be of each story, or from the base. To say which, {reading.heading(*names)}."
    raise InputError(text, reading.place)


def _heights(reading: Reading, records: list[Mapping], key: str, positive: bool) -> list[float]:
    own = reading.domain(key)
    domain, heights, faults = Domain(unit=own.unit, si=own.si, above=0 if positive else None), [], []
    for record in records:
        subject = f"{reading.listing.item} {record[NAME]}" if NAME in record else f"this {reading.listing.item}"
        try:
            if key in record:
                heights.append(float(read_value(record[key], domain, reading.units)))
            elif not positive and reading.is_named(record, "base"):
                heights.append(0.0)
            else:
                remedy = " Give each the height of the story below it." if positive else " Add it."
                faults.append(Fault(record.place, f"There is no height for {subject}.{remedy}"))
        except Unreadable as error:
            faults.append(Fault(record.place, f"height of {subject}: {error.statement}", remedies=error.remedies))
    if faults:
        raise InputError(faults)
    return heights


def _place(reading: Reading, record: Mapping, key: str, height: float) -> None:
    unit = reading.domain(key).unit_in(reading.units or "us")
    record.pop(key, None)
    record.put(reading.position, f"{expressed_in(reading.datum + height, unit):.14g} {unit}", record.place)
