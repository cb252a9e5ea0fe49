"""What an ETABS export gives each story, and the building's period. The edition's settings name the values."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial

from ...files.delimited import Sheet
from ...files.documents import Mapping
from ...files.faults import InputError
from ...files.phrases import listed
from .cells import some_of
from .etabs_cases import ACTING, chosen_rows, size_of
from .etabs_tables import AXES, DEFINITIONS, DRIFTS, MASSES, MODES, RESPONSE, STIFFNESS, TORSION, read_table
from .layout import Known
from .reading import NAME, RISE, Reading
from .stated_units import fits

DOMINANT = 0.5  # the share of the mass in a mode that is plainly the fundamental one


def story_records(reading: Reading, tables: dict[str, Sheet], known: Known) -> list[Mapping]:
    """A record for each story, from the top down as in ETABS, and for the base if a table has it."""
    export = _Export(reading, partial(read_table, reading, tables, known=known))
    export.add_masses()
    if DRIFTS in tables or RESPONSE not in tables:
        export.add_drifts(required=DRIFTS in tables or not {STIFFNESS, TORSION} & tables.keys())
    else:
        export.add_response()
    for title, role, add in (
        (STIFFNESS, "stiffness", export.add_stiffness),
        (TORSION, "torsion_ratio", export.add_torsion),
        (MODES, "period", export.add_period),
    ):
        key = export.keys.get(role)
        if title in tables and key in reading.typed:
            reading.note(f"{title} is passed over, since the building gives {key} itself.")
        elif title in tables and key in (*reading.fields, *reading.edition.rules):
            add(key)
    return list(export.stories.values())


class _Export:
    def __init__(self, reading: Reading, table: Callable[[str], list[Mapping]]) -> None:
        self.reading, self.table, self.keys = reading, table, reading.settings["etabs"]
        axis = str(reading.options.get("direction") or reading.direction).upper()
        self.axes = (axis,) if axis in AXES else AXES
        definitions = table(DEFINITIONS)
        if len(towers := {record.pop("tower", "") for record in definitions}) > 1:
            text = f"The model has {len(towers)} towers, and only one can be read. Export each to a file of its own."
            raise InputError(text, definitions[0].place)
        self.stories = _by_name(definitions, DEFINITIONS)
        self.is_defined = bool(definitions)

    def _story(self, record: Mapping) -> Mapping:
        name = record[NAME]
        if name not in self.stories:
            if self.is_defined:
                raise InputError(f"The story {name} is not in {DEFINITIONS}. Export both again.", record.place)
            self.stories[name] = Mapping(record.place)
            self.stories[name][NAME] = name
        return self.stories[name]

    def _put(self, key: str, rows: list[Mapping], worst: Callable[..., Mapping]) -> None:
        """Gives each story the value of its `worst` row."""
        by_story: dict[str, list[Mapping]] = {}
        for row in rows:
            by_story.setdefault(row[NAME], []).append(row)
        for own in by_story.values():
            row = worst(own, key=partial(size_of, key="value"))
            self._story(row).put(key, row["value"].lstrip("-−"), row.place)
        lacking = [
            name for name, story in self.stories.items() if key not in story and self.reading.number(story, RISE)
        ]
        if rows and lacking:
            self.reading.warn(f"The export has no {key} for {some_of(lacking)}. Export it with no filter.")

    def add_masses(self) -> None:
        masses = list(_by_name(self.table(MASSES), MASSES).values())
        has_one_more = len(masses) > len(self.stories)
        for record in masses:
            is_base = self.reading.is_named(record, "base") or (record is masses[-1] and has_one_more)
            if self.is_defined and record[NAME] not in self.stories and is_base:
                base = self.stories[record[NAME]] = Mapping(record.place)
                base.update({NAME: record[NAME], RISE: f"0 {self.reading.domain(RISE).unit}"})
            else:
                story, axis = self._story(record), max(self.axes, key=partial(size_of, record))
                if "mass" in self.keys:
                    story.put(self.keys["mass"], record[axis], record.place)

    def add_drifts(self, required: bool) -> None:
        if (key := self.keys.get("drift_ratio")) in self.reading.fields:
            rows, cases = chosen_rows(self.reading, self.table(DRIFTS), self.axes, "drifts", required)
            self._put(key, rows, max)
            if rows:
                self.reading.note(f"The drifts are the greatest of {cases}, and are taken as elastic.")

    def add_response(self) -> None:
        """The table of a plot names neither its case nor its quantity. Only the unit tells the quantity."""
        records = self.table(RESPONSE)
        rows = [row for row in _by_axis(records) if not self.reading.is_named(row, "base")]
        unit = rows[0]["value"].partition(" ")[2] if rows else ""
        key = self.keys.get("displacement" if unit else "drift_ratio")
        if not rows or key not in self.reading.fields or (unit and not fits(unit, "in")):
            raise InputError(f"{RESPONSE} holds no drifts. Export {DRIFTS}.", self.reading.place)
        peaks = {axis: max(size_of(row, "value") for row in rows if row["axis"] == axis) for axis in AXES}
        axis = max(self.axes, key=peaks.__getitem__)
        if peaks[axis] < ACTING * max(peaks.values()) or not peaks[axis]:
            raise InputError(
                f"The case of {RESPONSE} does not act along {axis}. Plot one that does.", self.reading.place
            )
        self._put(key, [row for row in rows if row["axis"] == axis], max)
        text = f"{RESPONSE} does not name its load case or what it plots. {axis}-Dir is read as {key}."
        self.reading.warn(f"{text} Check that it is that, under an elastic seismic case, or export {DRIFTS}.")

    def add_stiffness(self, key: str) -> None:
        rows, cases = chosen_rows(self.reading, _by_axis(self.table(STIFFNESS)), self.axes, "stiffnesses")
        self._put(key, [row for row in rows if size_of(row, "value")], min)
        if rows:
            self.reading.note(f"Each story's {key} is the least of {cases} in {STIFFNESS}.")

    def add_torsion(self, key: str) -> None:
        rows, cases = chosen_rows(self.reading, self.table(TORSION), self.axes, "torsion ratios")
        self._put(key, rows, max)
        if rows:
            text = f"Each story's {key} is the greatest of {cases} in {TORSION}."
            self.reading.note(f"{text} The cases must include accidental torsion.")

    def add_period(self, key: str) -> None:
        """That of the mode with the most mass along the axis. Of two axes, the shorter gives the greater force."""
        modes = self.table(MODES)
        if not modes:
            return
        dominant = {axis: max(modes, key=partial(size_of, key=axis)) for axis in self.axes}
        axis = min(dominant, key=lambda each: size_of(dominant[each], "value"))
        mode = dominant[axis]
        period, share = size_of(mode, "value"), size_of(mode, axis)
        text = f"mode {mode[NAME]} of {MODES}, which has {share:.0%} of the mass along {axis}"
        if share < DOMINANT or not period:
            self.reading.warn(
                f"The periods are not read, since none is plainly the fundamental one: at best {text}. Give {key}."
            )
            return
        self.reading.values[key] = period
        text = f"{key} is taken as {period:g} s, from {text}."
        if len(self.axes) > 1:
            self.reading.warn(
                f"{text} It is the shorter of {listed(AXES)}. Name the direction.",
                self.reading.option("direction", axis),
            )
        else:
            self.reading.note(text)


def _by_name(records: list[Mapping], title: str) -> dict[str, Mapping]:
    found: dict[str, Mapping] = {}
    for record in records:
        if found.setdefault(record[NAME], record) is not record:
            raise InputError(f"{title} has the story {record[NAME]} twice. Keep one.", record.place)
    return found


def _by_axis(records: list[Mapping]) -> list[Mapping]:
    """A table that has a column for each axis, as one that has a row for each."""
    rows = []
    for record in records:
        for axis in AXES:
            row = Mapping(record.place)
            row.update(record, axis=axis, value=record.get(axis, "0"))
            if f"size {axis}" in record:
                row["size"] = record[f"size {axis}"]
            rows.append(row)
    return rows
