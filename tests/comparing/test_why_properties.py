"""What must hold of the causes for any building and any pair of editions."""

import json
import math
import random

import pytest
from pytest import approx

import seismicode
from seismicode.writers.grids import as_text
from seismicode.writers.terminal.causes import brief_blocks, why_blocks

EDITIONS = ["7-05-original", "7-05", "7-10", "7-16-original", "7-16-s1", "7-16", "7-22"]
SYSTEMS = ["SMF", "SCBF", "OCBF", "wood shear walls", "building_frame_steel_brbf_non_moment_connections"]
PERIODS = [0, 0.1, 0.2, 0.5, 1, 2, 3, 5, 10]


def ground_motions(rng, edition, scale):
    Ss, S1 = scale * rng.uniform(0.8, 1.25), scale * rng.uniform(0.2, 0.45)
    SDS, SD1 = Ss * rng.uniform(0.6, 1.1), S1 * rng.uniform(0.7, 1.6)
    spectrum = {"periods": PERIODS, "Sa": [min(1.1 * SDS, SD1 / T) if T else 0.4 * SDS for T in PERIODS]}
    direct = [{"SMS": 1.5 * SDS, "SM1": 1.5 * SD1}, {"SDS": SDS, "SD1": SD1}, {"design_spectrum": spectrum}]
    if edition != "7-22":
        return {"Ss": Ss, "S1": S1} | ({"site_specific": True} | rng.choice(direct) if rng.random() < 0.15 else {})
    values = {"S1": S1} | rng.choice(direct) | rng.choice([{}, {"Ss": Ss}, {"site_class": "CD"}])
    return values | ({"Cs_method": rng.choice([1, 2])} if "design_spectrum" in values else {})


def random_building(rng):
    scale, stories = rng.choice([0.12, 0.18, 0.3, 0.6, 1.2, 2.0]), rng.choice([1, 2, 4])
    height = rng.choice([10, 15, 40, 90])
    extras = [
        {"T_analysis": rng.uniform(0.2, 5)}, {"T": rng.uniform(0.1, 1)}, {"R": rng.uniform(3, 8)}, {"Fa": 1.15},
        {"Cs": rng.uniform(0.02, 0.2)}, {"system": "SMF"}, {"risk_category": "IV"}, {"rho": 1.0}, {"SDC": "D"},
        {"levels": [{"name": "1", "weight": "900 kip"}]}, {"levels": [{"name": "1", "Fx": "40 kip"}]},
        {"levels": [{"name": "Top", "elevation": "380 ft", "weight": "50 kip", "stiffness": "80 kip/in"}]},
    ]  # fmt: skip
    building = {
        "risk_category": rng.choice(["I", "II", "III", "IV"]),
        "system": rng.choice(SYSTEMS),
        "site_class": rng.choice(["A", "B", "B-estimated", "C", "D", "D", "default", "E", "E"]),
        "TL": rng.choice([4, 8]),
        "levels": [
            {"name": str(n), "elevation": f"{n * height} ft", "weight": "500 kip", "stiffness": "400 kip/in"}
            for n in range(1, stories + 1)
        ],
        **{f"use_{flag}": rng.random() < 0.3 for flag in ("short_period_sdc", "sdc_a_shortcut", "low_rise_cap")},
    }
    editions = rng.sample(EDITIONS, 4)
    variants = {"7-05": "7-05-s2", "7-16": "7-16-s3"}  # these ids alone would name the whole family
    building["editions"] = {
        variants.get(id, id): ground_motions(rng, id, scale) | (rng.choice(extras) if rng.random() < 0.3 else {})
        for id in editions
    }
    if rng.random() < 0.25:
        building["directions"] = {"X": {}, "Y": {"system": "SCBF", "editions": {editions[1]: {"T_analysis": 1.5}}}}
    return building, editions


def as_list(amount):
    return amount if isinstance(amount, list) else [amount]


def check(why, comparison):
    old, new = (comparison[edition, why.direction] for edition in (why.old, why.new))
    assert len({step.title for step in why.steps}) == len(why.steps)
    for step in why.steps:
        assert step.values
        assert step.ref or step.kind == "input"
        assert any(value.before != value.after for value in step.values)
        assert step.kind != "rule" or step.provisions or len(step.values) > 1
    if why.total is None:
        assert why.note or bool(why.steps) == (why.before != why.after or why.ends.before.text != why.ends.after.text)
        return
    if not why.entries:
        assert why.total == new.outputs[why.name].value - old.outputs[why.name].value
    size = max(abs(end) for end in as_list(why.before) + as_list(why.after) if end is not None)
    for at, total in enumerate(as_list(why.total)):
        if total is not None:
            assert math.fsum(as_list(step.change)[at] for step in why.steps) == approx(total, rel=0, abs=1e-11 * size)
    assert all(max(abs(change or 0) for change in as_list(step.change)) > 1e-13 * size for step in why.steps)


@pytest.mark.parametrize("seed", range(24))
def test_causes_add_up_and_none_is_empty(seed):
    rng = random.Random(seed)
    building, editions = random_building(rng)
    comparison = seismicode.compare(building, editions, units=rng.choice(["us", "si"]))
    assert list(comparison.neighbours())
    others = ["SD1", "T", "Fx", "M_base", "drift", "theta", "system_permitted", "drift_limit", "elf_permitted"]
    for name in ["V", "Cs", "SDC", *rng.sample(others, 2)]:
        whys = comparison.why(name)
        for why in whys:
            check(why, comparison)
        json.dumps([why.to_dict() for why in whys], allow_nan=False)
        assert as_text([*why_blocks(whys), *brief_blocks(comparison)]).count("Why ") == len(whys)


@pytest.mark.parametrize("seed", range(10))
def test_the_maps_share_is_the_old_edition_run_with_the_new_maps(seed):
    rng = random.Random(seed)
    building = {key: value for key, value in random_building(rng)[0].items() if key not in ("editions", "directions")}
    first, second = ({"Ss": rng.uniform(0.1, 2), "S1": rng.uniform(0.03, 0.8)} for _ in range(2))
    new = rng.choice(["7-10", "7-16"])
    (why,) = seismicode.compare(building | first | {"editions": {new: second}}, ["7-05-original", new]).why("V")
    before, after = (seismicode.calculate(building | maps, "7-05-original")["V"].magnitude for maps in (first, second))
    assert sum(step.change for step in why.steps if step.title == "Hazard maps") == approx(after - before)


def test_every_value_and_check_of_the_examples_can_be_explained(examples):
    for file, editions in (("full-design.yaml", "7-05,7-22"), ("steel/smf-joint.yaml", "341-05,341-22")):
        comparison = seismicode.compare(examples / file, editions)
        old, new = comparison.results
        changed = [name for name in new if name in new.rules.rules and name in old and str(old[name]) != str(new[name])]
        assert len(changed) > 5
        for name in changed:
            (why,) = comparison.why(name)
            check(why, comparison)
