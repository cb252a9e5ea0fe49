"""Causes under standards that have no settings for them: AISC 341, and a made-up one."""

import pytest
import yaml
from pytest import approx

from comparing.test_why import explain, moved, shares
from roof_standard import ROOF, standalone

STIFFER = "terrain,Ce,remark_text\nopen,1.0,row 1\nwooded or town,1.1,row 2\n"


@pytest.fixture
def data(write):
    standalone(write)
    return standalone(write, "roof-2", [("0.7 * Ce", "0.8 * Ce")], exposure_table=STIFFER)


MAPPED = ROOF | {"editions": {"roof-2": {"ground": "35 psf"}}}


def test_an_input_a_table_and_a_rule(data):
    why = explain(MAPPED, "roof-1,roof-2", "total", data=data)
    assert [(step.title, step.kind, step.ref, step.change) for step in why.steps] == [
        ("Given ground", "input", "Map 1", approx(0.7 * 0.9 * 5 * 1.5)),
        ("Tabulated Ce", "table", "Table 1", approx(0.7 * 0.1 * 35 * 1.5)),
        ("Rule for load", "rule", "Eq. 1", approx(0.1 * 35 * 1.5)),
    ]


@pytest.mark.parametrize(("name", "ends"), [("grade", ("light", "heavy")), ("strong_enough", ("pass", "fail"))])
def test_a_label_and_a_check_list_every_push_towards_the_threshold(data, name, ends):
    why = explain(MAPPED, "roof-1,roof-2", name, data=data)
    assert (why.before, why.after) == ends
    loads = [moved([*step.values, *step.effects])["load"] for step in why.steps]
    assert loads == [approx((18.9, 22.05)), approx((22.05, 24.5)), approx((24.5, 28))]


def test_the_line_that_ends_compare(data, cli, write):
    out = cli("compare", write("roof.yaml", yaml.safe_dump(ROOF)), "--editions", "roof-1,roof-2", "--data", data)[1]
    assert (
        out.splitlines()[-1]
        == "- Force on the roof, roof-1 to roof-2: +7.65 kip (tabulated Ce +3.15; rule for load +4.50)."
    )


def test_a_changed_default(write):
    standalone(write)
    data = standalone(write, "roof-2", [("Slope, default: 0", "Slope, default: 20")])
    assert shares(explain(ROOF, "roof-1,roof-2", "load", data=data)) == {"Default slope": approx(-0.2 * 18.9)}


def test_a_removed_bound_is_cited_in_the_edition_that_had_it(write):
    standalone(write)
    data = standalone(write, "roof-2", [("    at_least:\n      least: {formula: 10 psf, ref: Eq. 2}\n", "")])
    (step,) = explain(ROOF | {"ground": "10 psf"}, "roof-1,roof-2", "load", data=data).steps
    assert (step.ref, step.change) == ("roof-1: Eq. 2", approx(6.3 - 10))


def test_editions_whose_lists_are_laid_out_differently(write):
    standalone(write)
    edits = [("lists:\n", "lists:\n  drains: {title: Drains, item: drain}\n"), ("load * area", "1.1 * load * area")]
    data = standalone(write, "roof-2", edits)
    building = ROOF | {"editions": {"roof-2": {"bays": [{"name": "B", "area": "600 ft^2"}]}}}
    for editions, expected in (("roof-1,roof-2", [1.89, 3.024]), ("roof-2,roof-1", [-2.079, -2.835])):
        assert list(shares(explain(building, editions, "total", data=data)).values()) == approx(expected)


def test_a_name_that_changes_its_meaning_is_not_compared(write):
    standalone(write)
    edits = [("unit: kip, formula: sum(force)", "unit: ft^2, formula: sum(area)")]
    why = explain(ROOF, "roof-1,roof-2", "total", data=standalone(write, "roof-2", edits))
    assert (why.steps, why.note) == ([], "total is not the same sort of value in roof-1 and roof-2.")


def test_the_moment_ratio_falls_with_the_beam_s_hinge_moment(examples):
    """1.1 Ry Fy Z gives way to Cpr Ry Fy Z, with Cpr = 1.15, and all of the beams' term scales with it."""
    why = explain(examples / "steel/smf-joint.yaml", "341-10,341-16", "moment_ratio")
    (step,) = why.steps
    assert (step.ref, step.change) == ("Sec. E3.4a", approx(why.before * (1.1 / 1.15 - 1)))
    assert list(moved(step.values).values()) == [approx((1.1 * 1.1 * 50 * 224, 1.15 * 1.1 * 50 * 224))]


def test_a_brace_s_expected_strength_falls_with_Ry(examples):
    (step,) = explain(examples / "steel/scbf-brace.yaml", "341-10,341-16", "T_expected").steps
    assert (moved(step.values), step.change) == ({"Ry": (1.4, 1.3)}, approx(-0.1 * 46 * 11.9))


def test_a_steel_check_that_comes_to_fail(examples):
    joint = yaml.safe_load((examples / "steel/smf-joint.yaml").read_text(encoding="utf-8")) | {"Lb": "7.5 ft"}
    why = explain(joint, "341-16,341-22", "beam_bracing")
    (step,) = why.steps
    ry_E_over_RyFy = 1.95 * 29000 / 55
    assert (why.before, why.after) == ("pass", "fail")
    assert moved(step.values)["Lb_max"] == approx((0.095 * ry_E_over_RyFy, 0.086 * ry_E_over_RyFy))
