"""Buildings whose workbooks have many input cells, and random changes to what is typed in them.

Numbers are bare, so that a file and a cell take the same text.
"""

import copy

ASCE = ["7-05-original", "7-05", "7-10", "7-16-original", "7-16-s1", "7-16", "7-22"]
AISC = ["341-05", "341-10", "341-16", "341-22"]


def levels(count, height=13, **more):
    return [{"name": f"L{n}", "elevation": height * n, **more} for n in range(count, 0, -1)]


def hazard(**latest):
    return {
        "7-05": {"Ss": 1.2, "S1": 0.45}, "7-10": {"Ss": 1.3, "S1": 0.5}, "7-16": {"Ss": 1.1, "S1": 0.4},
        "7-22": {"S1": 0.5, "SMS": 1.6, "SM1": 0.9} | latest,
    }  # fmt: skip


OFFICE = {
    "units": "us", "compare": ASCE, "risk_category": "II", "system": "steel_special_moment_frame", "site_class": "C",
    "TL": 8, "T_analysis": 0.9, "levels": levels(4, weight=900), "editions": hazard(),
}  # fmt: skip
FLAGS = ("use_short_period_sdc", "use_sdc_a_shortcut", "use_low_rise_cap", "use_height_increase")
SPECTRUM = [
    {"periods": period, "Sa": Sa}
    for period, Sa in [(0, 0.5), (0.1, 0.9), (0.25, 1.3), (0.5, 1.2), (0.9, 0.9), (2, 0.45), (5, 0.17), (10, 0.05)]
]
SOIL = [{"thickness": 30, "vs": 700}, {"thickness": 40, "vs": 1100}, {"thickness": 60, "vs": 2400}]
WOOD, CONCRETE = "bearing_wall_light_frame_wood_wsp", "bearing_wall_special_rc_shear_wall"
PODIUM = [
    *({**level, "system": WOOD, "stiffness": 900} for level in levels(4, 10, weight=600)[:3]),
    *levels(1, 10, weight=3000, system=CONCRETE, stiffness=30_000),
]
COMPONENTS = [
    {"name": "RTU-1", "component": "hvac_air_side", "Wp": 2400, "z": 40, "Ip": 1.0},
    {"name": "CH-1", "component": "isolated_spring", "Wp": 9500, "z": 20, "snubber_gap": 0.25},
    {"name": "GEN-1", "component": "generator_transformer", "Wp": 300, "z": 0, "Ip": 1.5},
]
STEEL = {"units": "us", "compare": AISC, "material": "A992", "method": "LRFD", "Pu": 40, "span": 360}

BASES = {
    "office": OFFICE,
    "relaxed": OFFICE | dict.fromkeys(FLAGS, True) | {
        "units": "si", "levels": levels(3, 4, weight=4000), "rho": 1.0, "irregularities": [], "T_analysis": None,
        "system": None, "directions": {
            "X": {"system": "building_frame_steel_scbf", "T_analysis": 0.3},
            "Y": {"system": "rc_special_moment_frame", "T_analysis": 0.45},
        },
    },
    "given": OFFICE | {
        "R": 6, "T": 0.5, "Cs": 0.2, "SDC": "D", "SD1": 0.9, "Fa": 1.1, "hn": 50, "W": 3000, "base_elevation": 2,
        "site_specific": False,
    },
    "spectrum": OFFICE | {
        "site_specific": True, "design_spectrum": SPECTRUM, "Cs_method": 1, "editions": hazard(SMS=None, SM1=None),
    },
    "take-off": OFFICE | {
        "site_class": None, "soil_layers": SOIL, "plan_X": 120, "plan_Y": 90, "cladding": 15, "snow_load": 40,
        "levels": levels(4, dead_load=85, partitions=8, storage_load=125), "Ta_method": "stories",
    },
    "stiffness": OFFICE | {
        "levels": levels(4, weight=900, stiffness=700, gravity_load=1500), "beta": 0.8, "irregularities": [],
        "T_analysis": 1.4, "use_low_rise_drift_limit": False,
    },
    "drifts": OFFICE | {
        "levels": levels(4, weight=900, elastic_drift=0.45, Px=6000), "V_analysis": 400, "analysis_has_p_delta": False,
    },
    "displacements": OFFICE | {
        "levels": [level | {"elastic_displacement": level["elevation"] / 30} for level in levels(3, weight=900)],
        "V_analysis": 300,
    },
    "allowable": OFFICE | {"method": "ASD"},
    "stacked": OFFICE | {"system": None, "levels": PODIUM, "use_ten_percent_exception": False},
    "podium": OFFICE | {
        "system": None, "levels": PODIUM, "use_two_stage": True, "T_analysis": 0.5, "T_upper_analysis": 0.48,
        "method": "ASD", "rho_lower": 1.0,
    },
    "side by side": OFFICE | {
        "system": [WOOD, CONCRETE], "levels": levels(2, weight=90), "use_independent_lines": True,
    },
    "equipment": OFFICE | {"system": None, "levels": None, "T_analysis": None, "h": 40, "components": COMPONENTS},
    "parts": OFFICE | {
        "components": COMPONENTS, "use_anchor_reduction": False,
        "wall_anchors": [
            {"name": "Long", "wall_weight": 100, "tributary_height": 18, "Lf": 150, "spacing": 4, "z": 26},
            {"name": "End", "wall_weight": 75, "tributary_height": 12, "Lf": 0, "z": 13},
        ],
    },
    "joint": STEEL | {
        "member": "joint", "system": "SMF", "section": "W24X84", "beams": 2, "V_gravity": 20, "Lb": 84, "rbs_a": 5.5,
        "rbs_b": 18, "rbs_c": 2, "column_section": "W14X176", "columns": 2, "column_Pu": 600,
    },
    "brace": STEEL | {
        "member": "brace", "system": "SCBF", "material": "A500 Gr C", "section": "HSS8.625X0.500", "Lc": 144,
        "L_brace": 140, "Ae": 12.5, "configuration": "inverted_V", "story_height": 150,
    },
    "link": STEEL | {
        "member": "link", "system": "EBF", "section": "W18X50", "e": 36, "Vu": 140, "story_height": 156,
        "elastic_drift": 0.3, "drift": 1.2,
    },
}  # fmt: skip

_SYSTEMS = [
    "SMF", "steel_ordinary_moment_frame", "building_frame_steel_scbf", "bearing_wall_special_rc_shear_wall",
    "bearing_wall_light_frame_wood_wsp", "building_frame_steel_ocbf", "rc_intermediate_moment_frame",
    "building_frame_steel_ebf", "bearing_wall_ordinary_plain_concrete_shear_wall", "dual_smf_steel_scbf",
]  # fmt: skip
_PICKS = {
    "site_class": ["A", "B", "C", "D", "D", "E", "E", "F", "default", "B-estimated", "CD", "d"],
    "risk_category": ["I", "II", "III", "IV", 2],
    "Ss": [0.1, 0.15, 0.25, 0.2505, 0.495, 0.5, 0.75, 0.9, 1, 1.25, 1.5, 2.4],
    "S1": [0.03, 0.04, 0.1, 0.1005, 0.15, 0.2, 0.3, 0.45, 0.6, 0.75, 0.9],
    "SMS": [0.1, 0.2505, 0.495, 0.75, 1.5, 2.4],
    "SM1": [0.05, 0.1005, 0.1995, 0.3, 0.6, 1.4],
    "T_analysis": [None, None, 0.2, 0.5, 1, 2.5, 4, 6],
    "TL": [None, 4, 6, 12],
    "beta": [None, 0.5, 0.8, 1],
    "rho": [None, 1.0, 1.3],
    "rho_lower": [None, 1.0, 1.3],
    "Cs_method": [None, 1, 2],
    "SDC": [None, None, "A", "C", "F"],
    "Ta_method": ["height", "stories", None],
    "method": ["LRFD", "ASD", None],
    "material": ["A992", "A992", "A992", "A36", "A500 Gr C", "A500 Gr B"],
    "configuration": ["V", "inverted_V", None],
    "Ip": [None, 1.0, 1.5],
    "component": ["hvac_air_side", "isolated_spring", "parapet_unbraced", "ceiling", "pipe_b31_welded"],
    "beams": [1, 2],
    "columns": [1, 2],
}
_OPTIONAL = ("R", "T", "Cs", "SD1", "Fa", "hn", "W", "base_elevation", "partitions", "storage_load", "snow_load")
_SECTIONS = ("section", "column_section")
_KEPT = ("name", "units", "compare", "member", "irregularities", "elevation", "periods", *_SECTIONS)
_BAD = [None, None, "soon", -1, 0, "*"]


def _changed(random, key, value, steel):
    if key in _KEPT or value is None:
        return value
    if key == "system" and isinstance(value, list):
        return random.sample(_SYSTEMS, random.randint(2, 3))
    if isinstance(value, dict):
        return {inner: _changed(random, inner, item, steel) for inner, item in value.items()}
    if isinstance(value, list):
        return _entries(random, key, [_changed(random, key, entry, steel) for entry in value])
    if random.random() < 0.008:
        return random.choice(_BAD)
    if isinstance(value, bool):
        return random.choice([True, True, False, None])
    if key == "system":
        return random.choice([value] * 9 + ["IMF", "OMF", "OCBF"] if steel else _SYSTEMS)
    if key in _PICKS and (isinstance(value, str) or key not in ("Ss", "S1") or random.random() < 0.7):
        return value if steel and random.random() < 0.6 else random.choice(_PICKS[key])
    if key in _OPTIONAL and random.random() < 0.6:
        return None
    return round(value * random.uniform(0.5, 1.6), 3)


def _entries(random, key, entries):
    """Levels come in another number, of another height, in any order, and now and then twice."""
    if key == "levels":
        count, height = random.randint(1, len(entries) + 4), entries[-1]["elevation"] * random.choice([0.8, 1, 2, 12])
        entries = [random.choice(entries) | level for level in levels(count, round(height, 2))]
        if "system" in entries[0]:  # two systems at least, and often just two, as the two-stage procedure needs
            entries += levels(count + 1, round(height, 2), weight=500, stiffness=800, system="OMF")[:1]
            podium, lower, upper = random.randint(1, count), *random.sample(_SYSTEMS, 2)
            for story, level in enumerate(sorted(entries, key=lambda level: level["elevation"])):
                level["system"] = lower if story < podium else upper
            if count > 1 and random.random() < 0.3:
                entries[0]["system"] = "BRBF"
        if random.random() < 0.03:
            entries[0]["elevation"] = entries[-1]["elevation"]
    elif len(entries) > 1 and random.random() < 0.15:
        del entries[random.choice([0, -1])]
    random.shuffle(entries)
    return entries


def varied(random, base):
    """A workbook holds only the sections that its file names, so those are the ones to pick from."""
    held = {key: base[key] for key in _SECTIONS if key in base}
    picked = {key: random.choice([own, own, *held.values()]) for key, own in held.items()}
    return _changed(random, "", copy.deepcopy(base), "member" in base) | picked
