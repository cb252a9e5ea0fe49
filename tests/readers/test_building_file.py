"""The building file: how values may be written, how layers combine, and how faults are reported."""

import json
from contextlib import suppress

import numpy as np
import pandas as pd
import pint
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import seismicode
from seismicode import InputError

SITE = {"SDS": 1.0, "SD1": 0.6, "S1": 0.5, "risk_category": "II", "system": "SMF"}
SITE_TEXT = "".join(f"{key}: {value}\n" for key, value in SITE.items())
LEVELS = [
    {"name": "2", "elevation": "12.5 ft", "weight": "1200 kip"},
    {"name": "Roof", "elevation": "25 ft", "weight": "400 kip"},
]
KIP_IN_KN, FOOT_IN_M, KIP_IN_KG = 4.4482216152605, 0.3048, 453.59237


def calc(building, edition="7-10", **options):
    return seismicode.calculate(building, edition, units="us", **options)


def value(result, name):
    return result.outputs[name].value


def faults_of(building, edition="7-10"):
    with pytest.raises(InputError) as caught:
        calc(building, edition)
    return caught.value.faults


def test_every_fault_is_reported_at_once_with_its_line(write):
    text = """\
Ss: 1.5 ft
S1: .nan
site_class: Q
sytem: SMF
TL: 8 s
TL: 6 s
levels:
  - {name: "2", elevation: 13 ft, weight: -5 kip}
  - {name: "3", elevation: 156 in, weight: 10 kip}
  - {name: "4", elevation: 39 ft, weight: 0 kip}
  - {name: "5", elevation: 52, weight: 1e999 kip}
  - {name: "5", elevation: 65 ft, weight: 1 kip, wieght: 1 kip}
editions:
  7-61: {Ss: 1}
"""
    expected = [
        (0, "risk_category (Risk Category) is missing"),
        (1, "must be an acceleration"),
        (2, "not a finite number"),
        (3, '"Q" is not one of'),
        (4, "Did you mean system?"),
        (6, "TL is repeated; it is also on line 5"),
        (8, "greater than zero"),
        (9, "The elevation is repeated"),
        (10, "greater than zero"),
        (11, "52 has no unit"),
        (11, "not a finite number"),
        (12, "name 5 is repeated"),
        (12, "Did you mean weight?"),
        (14, 'no edition "7-61"'),
    ]
    path = write("b.yaml", text)
    with pytest.raises(InputError) as caught:
        calc(path, only="SDC,Ie,W")
    faults = caught.value.faults
    assert {fault.place.file for fault in faults} == {str(path)}
    assert [pair for pair in expected if not any(f.place.line == pair[0] and pair[1] in f.text for f in faults)] == []
    assert len(faults) == len(expected)


@pytest.mark.parametrize(
    "elevation",
    ["12'-6\"", "12' 6\"", "12’-6”", "12 ft 6 in", "12 1/2 ft", "12.5'", "12.5FT", "150 in", "3.81 m", "3,810 mm"],
)
def test_a_length_as_engineers_write_it(write, elevation):
    file = write("b.yaml", f"{SITE_TEXT}levels:\n  - {{elevation: {elevation}, weight: 1 kip}}\n")
    assert value(calc(file), "hn") == pytest.approx(12.5)


@pytest.mark.parametrize(
    "weight",
    [
        *("1,200 kips", "1200k", "1.2e3 kip", "1,200,000 lb", "1200000 lbs", f"{1200 * KIP_IN_KN} kN"),
        *(f"{1200 * KIP_IN_KG} kg", f"{1.2 * KIP_IN_KG} tonnes", f"{1.2 * KIP_IN_KG} tf", "37.29714 kip-s²/ft"),
    ],
)
def test_a_weight_as_a_force_or_a_mass(write, weight):
    file = write("b.yaml", f"{SITE_TEXT}levels:\n  - {{weight: {weight}, elevation: 10 ft}}\n")
    assert value(calc(file), "W") == pytest.approx(1200)


@pytest.mark.parametrize("Ss", ["1.5", "1.5 g", "1.5g", "150 %g", "150%", "14.709975 m/s^2", "14.709975 m/s²"])
def test_an_acceleration(Ss):
    assert calc({"Ss": Ss, "site_class": "B"}, only="SMS")["SMS"] == pytest.approx(1.5)


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("W: 1,5 kip", "decimal comma"),
        ("W: 1.200,5 kN", "decimal comma"),
        ("W: 1 200 kip", "not a number"),
        ("W: 50 tons", "2,000 lb or 1,000 kg"),
        ("W: 100 kN/m", "must be a force"),
        ("W: [1, 2]", "not a number"),
        ("W: true", "not a number"),
        ("hn: 12 ft 14 in", "12 or more inches"),
        ("hn: 10-12 ft", "not a"),
        ("Ss: 43.5", "%g"),
        ("t: 1.5", "Letter case matters: write T"),
        ("weight: 5 kip", "belongs in each entry of levels"),
        ("system_permitted: true", "is a check"),
        ("units: furlongs", "us or si"),
        ("levels: []", "has 0 entries"),
        ("levels: [13 ft, 26 ft]", "must be a list"),
        ("levels: {elevation: [1 ft, 2 ft], weight: [1 kip]}", "equally long"),
        ("editions: [7-10, 7-16]", "use compare"),
        ("editions: {7-16: {}, ASCE 7-16: {}}", "mean the same edition"),
        ("editions: {7-16: {units: si}}", "belongs at the top level"),
        ("site_class: CD", "exists only in 7-22"),
    ],
)
def test_a_doubtful_value_is_refused_on_its_line(write, line, message):
    faults = faults_of(write("b.yaml", f"{SITE_TEXT}T: 0.5\n{line}\n"))
    assert [message in fault.text for fault in faults if fault.place.line == 7] == [True]


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("", "not a building file"),
        ("name,elevation\n2,13\n", "not a building file"),
        ("levels:\n\t- a: 1\n", "not tabs"),
        (b"PK\x03\x04\x00\x00", "not text"),
        ("a: " + "[" * 50, "nested more than"),
        ("#" * 2_000_001, "over the limit"),
    ],
    ids=lambda value: str(value)[:20],
)
def test_what_is_no_building_file_is_refused(write, content, message):
    assert message in faults_of(write("b.yaml", content))[0].text


def test_bare_numbers_follow_units_and_so_does_the_output():
    levels = [{"elevation": 25 * FOOT_IN_M, "weight": 1600 * KIP_IN_KN}]
    result = seismicode.calculate({**SITE, "units": "SI", "levels": levels}, "7-10")
    assert (result.outputs["V"].unit, value(result, "V")) == ("kN", pytest.approx(1600 / 8 * KIP_IN_KN))
    assert result["hn"].m_as("ft") == pytest.approx(25)


UNITS = pint.UnitRegistry()
FORMS = {
    "entries, top first": LEVELS[::-1],
    "columns": {"name": [2, "Roof"], "elevation": ("12.5 ft", "25 ft"), "weight": ["1200 kip", "400 kip"]},
    "quantities": [
        {"name": 2, "elevation": 3.81 * UNITS.m, "weight": 1200e3 * UNITS.lb},
        {"name": "Roof", "elevation": 300 * UNITS.inch, "weight": 400 * UNITS.kip},
    ],
    "arrays": {"name": ["2", "Roof"], "elevation": np.array([12.5, 25]) * UNITS.ft, "weight": [1200, 400] * UNITS.kip},
    "frame": pd.DataFrame(LEVELS),
    "frame with units": pd.DataFrame(
        {
            "Level": ["2", "Roof"],
            "z [ft]": [12.5, 25],
            "weight (kip)": [1200, 400],
            "hx": pd.array([None, None], "Int64"),
        }
    ).set_index("Level"),
    "frame of quantities": pd.DataFrame([level | {"weight": UNITS(level["weight"]), "Fx": pd.NA} for level in LEVELS]),
}


@pytest.mark.parametrize("levels", FORMS.values(), ids=FORMS)
def test_levels_from_python(levels):
    result = calc({**SITE, "levels": levels})
    assert result.to_dict()["levels"] == ["2", "Roof"]
    assert value(result, "Fx") == pytest.approx([120, 80])  # V = 1600 / 8, shared as 1200 * 12.5 to 400 * 25


def test_a_dict_is_left_as_it_was():
    building = {**SITE, "levels": LEVELS, "directions": {"X": {"levels": [{"name": "Roof", "weight": "1 kip"}]}}}
    before = json.dumps(building)
    assert value(calc(building), "W") == 1201
    assert json.dumps(building) == before


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
@pytest.mark.parametrize("indent", [None, "\t"])
def test_json(write, encoding, indent):
    text = json.dumps({**SITE, "name": "Café", "levels": LEVELS}, indent=indent, ensure_ascii=False)
    comparison = seismicode.compare(write("b.json", text.encode(encoding)), "7-10")
    assert (comparison.name, value(comparison["7-10"], "V")) == ("Café", pytest.approx(200))


def test_later_layers_beat_earlier_ones():
    building = {
        "directions": {
            "X": {"editions": {"7-16-s1": {"W": 6}, "7-16": {"W": 5}}, "W": 4},
            "Y": None,
        },
        "editions": {"7-16-s1": {"W": 3}, "ASCE 7-16": {"W": 2}, "7-16-s3": {"W": 7}},
        "W": 1,
        "units": "us",
    }
    results = seismicode.compare(building, "7-10,7-16-original,7-16-s1,7-16", only="W")
    assert [value(result, "W") for result in results if result.direction == "Y"] == [1, 2, 3, 7]
    assert [value(result, "W") for result in results if result.direction == "X"] == [4, 5, 6, 5]


def test_null_takes_a_value_back():
    building = {**SITE, "levels": LEVELS, "W": "5 kip", "editions": {"7-16": {"W": None}}}
    assert [value(result, "W") for result in seismicode.compare(building, "7-10,7-16", only="W")] == [5, 1600]


def test_levels_merge_by_name_and_a_misspelt_name_is_caught():
    def with_y(name):
        return {**SITE, "levels": LEVELS, "directions": {"X": {}, "Y": {"levels": [{"name": name, "weight": "1 kip"}]}}}

    assert [value(result, "W") for result in seismicode.compare(with_y("Roof"), "7-10")] == [1600, 1201]
    with pytest.raises(InputError, match="The level Rof has no elevation. Add it. Did you mean Roof?"):
        calc(with_y("Rof"), direction="Y")


def test_directions_may_be_only_named():
    building = {**SITE, "levels": LEVELS, "directions": ["X", "Y"]}
    assert [result.direction for result in seismicode.compare(building, "7-10")] == ["X", "Y"]


def test_a_key_of_another_edition_is_accepted():
    result = calc({**SITE, "levels": LEVELS, "Cs_method": 2})
    assert "This edition has no use for Cs_method." in [notice.text for notice in result.notices]


KEYS = st.sampled_from(
    [
        "name",
        "units",
        "edition",
        "editions",
        "directions",
        "compare",
        "levels",
        "usgs",
        "design_spectrum",
        "site_class",
        "system",
        "W",
        "Ss",
        "site_specific",
        "base_elevation",
        "latitude",
        "elevation",
        "weight",
        "periods",
        "file",
        "request",
        "response",
        "X",
        "7-10",
        "7-22",
    ]
)
JUNK = st.recursive(
    st.none()
    | st.booleans()
    | st.floats()
    | st.integers()
    | st.sampled_from(["", "1 ft", "D", "7-10", "\0", "a" * 300]),
    lambda inner: (
        st.lists(inner, max_size=3) | st.tuples(inner) | st.dictionaries(KEYS | st.integers(), inner, max_size=3)
    ),
    max_leaves=8,
)


@settings(max_examples=100)
@given(st.dictionaries(KEYS, JUNK, min_size=1, max_size=3))
def test_any_input_gets_an_answer_or_an_input_error(junk):
    with suppress(InputError):
        for result in seismicode.compare({**SITE, "levels": LEVELS, **junk}, "7-10"):
            assert result.status == "ok" or result.message


def test_a_file_for_another_standard_is_one_fault():
    (fault,) = faults_of({"member": "link", "section": "W14X68", "material": "A992"})
    assert "written for AISC 341, not for ASCE 7" in fault.text
