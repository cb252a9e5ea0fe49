"""Causes of a change in the forces on components, walls and podiums. Expected shares are worked from the provisions."""

import json

import jsonschema
import yaml
from pytest import approx

import seismicode
from conftest import ROOT
from seismicode.writers.grids import WIDTH, as_text
from seismicode.writers.terminal.causes import brief_blocks, why_blocks

SITE = {"risk_category": "II", "site_class": "C", "h": "40 ft", "Ss": 1.25, "S1": 0.5}  # SDS is 1.0 in 7-16
MAPS = {"editions": {"7-22": {"SMS": 1.8, "SM1": 0.75}}}  # and 1.2 in 7-22
ROOFTOP = {"name": "RTU", "component": "hvac_air_side", "Wp": "1000 lb", "z": "40 ft", "Ip": 1}
GENERATOR = {"name": "GEN", "component": "generator_transformer", "Wp": "2000 lb", "z": "0 ft", "Ip": 1}


def explain(building, editions, name):
    (why,) = seismicode.compare(building, editions).why(name)
    return why


def shares(why):
    return {step.title: step.change for step in why.steps}


def rows(why):
    return [" ".join(line.split()) for line in as_text(why_blocks([why])).splitlines()]


def test_what_7_22_does_to_each_component():
    why = explain(SITE | MAPS | {"components": [ROOFTOP, GENERATOR]}, "7-16,7-22", "Fp")
    before, after = 0.4 * 2.5 * 3 / 6, 0.4 * 3.5 / 1.3 * 1.4 / 2  # the generator stays at its minimum of 0.3
    assert shares(why) == {
        "Site-adjusted ground motions": approx([0.2 * before * 1000, 0.2 * 0.3 * 2000]),
        "Component formula": approx([1.2 * (after - before) * 1000, 0]),
    }
    assert why.steps[1].sentences[0].text.startswith("The force on a nonstructural component has a new formula")
    assert "RTU 2.5 6 3.5 1.3 1.4 2 0.5 -> 0.9046" in rows(why)
    assert "GEN 1 2.5 1 1 1 1.5 0.3 (minimum) -> 0.36 (minimum)" in rows(why)


def test_a_schedule_of_40_has_a_line_for_each_and_one_for_each_set_of_factors():
    items = [kind | {"name": f"{kind['name']}-{n}"} for kind in (ROOFTOP, GENERATOR) for n in range(20)]
    lines = rows(explain(SITE | MAPS | {"components": items}, "7-16,7-22", "Fp"))
    assert sum(line.endswith("%") for line in lines) == 40
    assert sum("->" in line for line in lines) == 2
    assert len(lines) < 80
    assert not any("_" in line or len(line) > WIDTH for line in lines)


def test_an_item_with_a_weight_per_length_is_explained_by_its_ratio():
    pipe = {"name": "Pipe", "component": "pipe_b31_welded", "Wp": "30 lb/ft", "z": "40 ft", "Ip": 1}
    building = SITE | MAPS | {"components": [ROOFTOP, pipe]}
    listed = [
        [row.split()[1] for row in rows(explain(building, "7-16,7-22", name)) if row.endswith("%")]
        for name in ("Fp", "Fp_ratio")
    ]
    assert listed == [["RTU"], ["RTU", "Pipe"]]


def test_a_changed_cell_is_shown_at_the_item_that_reads_it():
    sign = ROOFTOP | {"name": "Sign", "component": "sign"}
    why = explain(SITE | {"Ss": 1.5, "components": [ROOFTOP, sign]}, "7-05,7-10", "Fp")
    assert shares(why) == {"Component coefficients": approx([0, 0.4 * 2.5 * 3 * (1 / 3 - 1 / 2.5) * 1000])}
    assert {"RTU 6", "Sign 2.5 -> 3"} <= set(rows(why))
    assert [sentence.text[:19] for sentence in why.steps[0].sentences] == ["The forces on signs"]


def test_wall_anchorage_from_7_05_to_7_10():
    wall = {"name": "End", "wall_weight": "100 psf", "tributary_height": "18 ft", "Lf": "50 ft"}
    building = SITE | {"Ss": 1.5, "hn": "30 ft", "diaphragm": "flexible", "wall_anchors": [wall]}
    why = explain(building | {"system": "bearing_wall_intermediate_precast_shear_wall"}, "7-05,7-10", "Fp_anchor")
    assert shares(why) == {"Anchorage formula": approx([(0.4 * 1.5 - 0.8) * 1800])}
    assert "grows with the span" in why.steps[0].sentences[0].text


def test_a_file_of_components_ends_with_the_range_of_their_changes():
    comparison = seismicode.compare(SITE | MAPS | {"components": [ROOFTOP, GENERATOR]}, "7-16,7-22")
    line = " ".join(as_text(brief_blocks(comparison)).split())
    assert line.endswith("7-16 to 7-22: +20.0% to +80.9% (site-adjusted ground motions; component formula).")


def test_json_has_the_factors(cli, write):
    file = write("b.yaml", yaml.safe_dump(SITE | MAPS | {"components": [ROOFTOP]}))
    document = json.loads(cli("compare", file, "--editions", "7-16,7-22", "--why", "Fp", "--format", "json")[1])
    jsonschema.validate(document, json.loads((ROOT / "schemas/result.schema.json").read_text(encoding="utf-8")))
    factors = {each["name"]: each["after"]["value"] for each in document["why"][0]["factors"]}
    assert (factors["Rp"], factors["Hf"]) == (None, 3.5)


def test_a_podium_follows_its_ground_motions(examples):
    """The example has V = 1,550 kip at SDS = 1.0, with both parts on the plateau."""
    building = yaml.safe_load((examples / "podium.yaml").read_text(encoding="utf-8"))
    building = {key: value for key, value in building.items() if key not in ("SDS", "SD1", "editions", "compare")}
    why = explain(building | {"site_class": "C", "Ss": 1.25, "S1": 0.5, "SD1": 0.7} | MAPS, "7-16,7-22", "V")
    assert shares(why) == {"Site-adjusted ground motions": approx(0.2 * 1550)}
