"""Causes of a change between ASCE 7 editions. Expected shares are worked here from the provisions."""

import json

import jsonschema
import pytest
import yaml
from pytest import approx

import seismicode
from conftest import ROOT
from roof_standard import HILLSIDE, overlay
from seismicode.writers.grids import as_text
from seismicode.writers.terminal.accounts import accounts
from seismicode.writers.terminal.causes import why_blocks

FRAME = {"risk_category": "II", "system": "SMF", "site_class": "C", "TL": 8, "hn": "65 ft", "W": "4235 kip"}
TA = 0.028 * 65**0.8
TALL = FRAME | {"hn": "400 ft", "Ss": 1.0, "S1": 0.3}
LOW = FRAME | {"system": "SCBF", "hn": "20 ft", "W": "1000 kip"}
LEVELS = [
    {"name": "2", "elevation": "10 ft", "weight": "600 kip"},
    {"name": "Roof", "elevation": "20 ft", "weight": "400 kip"},
]
STACKED = {key: value for key, value in LOW.items() if key not in ("hn", "W")} | {"levels": LEVELS}


def explain(building, editions, name="V", **options):
    comparison = seismicode.compare(building, editions, **options)
    assert [result.message for result in comparison if result.faults] == []
    (why,) = comparison.why(name)
    return why


def shares(why):
    return {step.title: step.change for step in why.steps}


def moved(shifts):
    return {shift.name: (shift.before.value, shift.after.value) for shift in shifts}


def test_hazard_maps_come_first_and_site_coefficients_at_the_new_hazard(examples):
    why = explain(examples / "office.yaml", "7-10,7-16")
    per_SM1 = 2 / 3 / (TA * 8) * 4235
    assert list(shares(why).items()) == [
        ("Hazard maps", approx(1.3 * (0.669 - 0.825) * per_SM1)),
        ("Site coefficients", approx((1.4 - 1.3) * 0.669 * per_SM1)),
    ]
    assert [moved(step.values) for step in why.steps] == [{"S1": (0.825, 0.669)}, {"Fv": (1.3, 1.4)}]  # not Ss or Fa
    assert [step.ref for step in why.steps] == ["Sec. 11.4.2", "Table 11.4-2"]


def test_the_other_order_gives_other_shares_of_the_same_total(examples):
    forth, back = (explain(examples / "office.yaml", editions) for editions in ("7-10,7-16", "7-16,7-10"))
    assert back.total == approx(-forth.total)
    assert shares(back)["Site coefficients"] == approx((1.3 - 1.4) * 0.825 * 2 / 3 / (TA * 8) * 4235)


@pytest.mark.parametrize(("editions", "sign"), [("7-05-original,7-05", 1), ("7-05,7-05-original", -1)])
def test_the_floor_of_supplement_2_is_the_one_cause(editions, sign):
    (step,) = explain(TALL, editions).steps
    cap = 2 / 3 * 1.5 * 0.3 / (0.028 * 400**0.8 * 8)
    assert (step.ref, step.kind) == ("Eq. 12.8-5", "rule")
    assert step.change == approx(sign * (0.044 * 2 / 3 - cap) * 4235)
    assert [{change.old.text, change.new.text} for change in step.provisions] == [
        {"0.01", "max(0.044 * SDS * Ie, 0.01)"}
    ]


def test_a_changed_rule_that_does_not_govern_is_no_cause():
    why = explain(FRAME | {"Ss": 1.0, "S1": 0.3}, "7-05-original,7-05")
    assert (why.total, why.steps) == (0, [])


def test_7_22_gets_nothing_from_Ss_through_Fa():
    why = explain(
        LOW | {"editions": {"7-16": {"Ss": 1.5, "S1": 0.5}, "7-22": {"Ss": 1.6, "S1": 0.5, "SMS": 1.7, "SM1": 0.8}}},
        "7-16,7-22",
    )
    assert shares(why) == {"Site-adjusted ground motions": approx((1.7 - 1.2 * 1.5) * 2 / 3 / 6 * 1000)}
    (value,) = why.steps[0].values
    assert (value.name, value.before.working, value.after.ref) == ("SMS", "Fa * Ss = 1.2 * 1.5", "given")


def unknown_soil(S1, later_S1, SM1, **changes):
    maps = {"7-16": {"Ss": 1.5, "S1": S1}, "7-22": {"S1": later_S1, "SMS": 1.8, "SM1": SM1}}
    return FRAME | {"site_class": "default", "hn": "120 ft", "editions": maps} | changes


PER_SM1 = 2 / 3 / (0.028 * 120**0.8 * 8) * 4235


def test_from_supplement_1_to_7_22_SD1_rises_and_the_factor_goes():
    why = explain(unknown_soil(0.5, 0.58, 1.2), "7-16-s1,7-22")
    assert list(shares(why).items()) == [
        ("Site-adjusted ground motions", approx(1.5 * (1.2 - 1.8 * 0.5) * PER_SM1)),
        ("Increase in Cs for Site Class D", approx(-0.5 * 1.2 * PER_SM1)),
    ]
    first, second = accounts(why)
    assert "SM1 rose from 0.9 g to 1.2 g, so SD1 rose from 0.6 g to 0.8 g" in first
    assert "The 1.5 factor of Sec. 11.4.8 that avoided one is gone" in second
    assert [len(step.sentences) for step in why.steps] == [1, 1]


def test_from_the_plateau_of_supplement_1_the_rise_in_SD1_is_told_with_the_cap():
    why = explain(unknown_soil(0.5, 0.58, 1.0, hn="55 ft"), "7-16-s1,7-22")
    assert shares(why) == {"Upper limit on Cs": approx((2 / 3 / (0.028 * 55**0.8) - 1.2) / 8 * 4235)}
    (text,) = accounts(why)
    assert ("SD1 rose from 0.6 g to 0.6667 g" in text, "The 1.5 factor" in text) == (True, True)


def test_an_overlay_s_rule_is_spelled_out_beside_its_parent_s_sentence(write):
    data = overlay(write, "7-22", HILLSIDE)
    why = explain(unknown_soil(0.5, 0.58, 1.2, hillside=True), "7-16-s1,local", data=data)
    assert [(bool(step.sentences), step.untold) for step in why.steps] == [(True, False), (True, True)]
    assert "0.3 * SDS" in as_text(why_blocks([why]))


def test_S1_does_not_switch_on_a_factor_that_7_22_lacks():
    why = explain(unknown_soil(0.19, 0.21, 0.6, hn="40 ft"), "7-16-s1,7-22")
    per_SM1 = 2 / 3 / (0.028 * 40**0.8 * 8) * 4235
    assert shares(why) == {"Site-adjusted ground motions": approx((0.6 - 2.22 * 0.19) * per_SM1)}


def test_S1_still_acts_through_the_near_fault_minimum():
    why = explain(unknown_soil(0.9, 1.0, 1.5, site_class="C", hn="400 ft"), "7-16,7-22")
    assert shares(why) == {"Hazard maps": approx(0.5 * (1.0 - 0.9) / 8 * 4235)}
    assert "near-fault minimum" in why.steps[0].sentences[0].text


def test_a_cause_has_only_the_sentences_on_what_the_building_used():
    """The conditions for the cap on Cs change for Site Classes D and E, and for Method 1."""
    maps = {"7-16": {"Ss": 0.7, "S1": 0.3}, "7-22": {"S1": 0.3, "SMS": 1.38 * 0.7, "SM1": 2.8 * 0.3}}
    (step,) = explain(TALL | {"site_class": "E", "hn": "200 ft", "editions": maps}, "7-16,7-22").steps
    assert [sentence.text[:22] for sentence in step.sentences] == ["Site Class E no longer"]


def test_7_22_with_design_values_and_a_class_that_7_16_lacks():
    own = {"site_class": "CD", "S1": 0.5, "SDS": 1.1, "SD1": 0.7}
    why = explain(LOW | {"editions": {"7-16": {"Ss": 1.5, "S1": 0.5}, "7-22": own}}, "7-16,7-22")
    assert shares(why) == {"Site-adjusted ground motions": approx((1.1 - 1.2) / 6 * 1000)}


def test_7_22_with_a_spectrum_and_method_1():
    spectrum = {"periods": [0, 0.2, 0.5, 1, 2, 5, 10], "Sa": [0.6, 1.5, 1.4, 0.9, 0.4, 0.1, 0.05]}
    own = {"S1": 0.5, "design_spectrum": spectrum, "Cs_method": 1}
    why = explain(LOW | {"editions": {"7-16": {"Ss": 1.5, "S1": 0.5}, "7-22": own}}, "7-16,7-22")
    assert shares(why) == {
        "Design spectrum": approx((0.9 * 1.5 - 1.2) / 6 * 1000),
        "Method for Cs": approx(0.1 * 1.5 / 6 * 1000),
    }
    assert moved(why.steps[1].values)["Cs_method"] == (None, 1)


def test_causes_that_cancel_are_both_shown():
    why = explain(TALL | {"site_class": "D", "S1": 0.5, "hn": "200 ft"}, "7-16-s1,7-16")
    V = 1.5 * 2 / 3 * 1.8 * 0.5 / (0.028 * 200**0.8 * 8) * 4235
    assert why.total == approx(0, abs=1e-9)
    assert list(shares(why).values()) == approx([0.5 * V, -0.5 * V])
    assert all("Sec. 11.4.8" in step.ref for step in why.steps)


def test_a_lifted_cap_names_the_condition_behind_it():
    (step,) = explain(TALL | {"site_class": "E", "Ss": 0.5, "hn": "200 ft"}, "7-10,7-16").steps
    assert step.change == approx((2 / 3 * 1.7 * 0.5 - 2 / 3 * 2.8 * 0.3 / (0.028 * 200**0.8)) / 8 * 4235)
    assert moved(step.values)["class_E_long_trigger"] == (None, True)
    assert "Sec. 11.4.8" in step.ref


def test_system_factors_and_period_across_a_merged_row():
    building = FRAME | {"system": "building_frame_steel_brbf_non_moment_connections", "Ss": 1.5, "S1": 0.5}
    why = explain(building, "7-05,7-10")
    SD1_W, before, after = 2 / 3 * 1.3 * 0.5 * 4235, 0.02 * 65**0.75, 0.03 * 65**0.75
    assert shares(why) == {
        "System factors": approx(SD1_W / before * (1 / 8 - 1 / 7)),
        "Period": approx(SD1_W / 8 * (1 / after - 1 / before)),
    }
    assert moved(why.steps[0].values)["R"] == (7, 8)


def test_a_value_given_for_one_edition():
    why = explain(LOW | {"Ss": 1.5, "S1": 0.5, "editions": {"7-10": {"R": 5}}}, "7-05,7-10")
    assert shares(why) == {"Given R": approx(1000 / 5 - 1000 / 6)}


def test_an_input_that_is_withdrawn():
    why = explain(FRAME | {"Ss": 1.5, "S1": 0.5, "editions": {"7-05": {"T_analysis": 1.0}}}, "7-05,7-10")
    assert shares(why) == {"Period": approx(2 / 3 * 1.3 * 0.5 * 4235 / 8 * (1 / TA - 1))}
    assert why.steps[0].values[0].after.text == "not given"


def test_another_system_shows_the_factors_that_it_brings():
    (step,) = explain(LOW | {"Ss": 1.5, "S1": 0.5, "editions": {"7-10": {"system": "SMF"}}}, "7-05,7-10").steps
    assert moved(step.effects) == {"R": (6, 8)}


def test_si_units(examples):
    us, si = (explain(examples / "office.yaml", "7-10,7-16", units=units) for units in ("us", "si"))
    assert si.unit == "kN"
    assert list(shares(si).values()) == approx([4.4482216152605 * change for change in shares(us).values()])


QUIET = LOW | {"S1": 0.04, "editions": {"7-10": {"Ss": 0.22}, "7-16": {"Ss": 0.18}}}


def test_falling_into_category_A():
    why = explain(QUIET, "7-10,7-16")
    assert shares(why) == {"Hazard maps": approx(10 - 2 / 3 * 1.2 * 0.22 / 6 * 1000)}
    assert moved(why.steps[0].effects)["SDC"] == ("B", "A")


def test_a_given_Cs_that_kept_the_category_A_forces_away():
    why = explain(LOW | {"Ss": 0.1, "S1": 0.04, "editions": {"7-05": {"Cs": 0.05}}}, "7-05,7-10")
    assert shares(why) == {"Given Cs": approx(10 - 50)}


def test_a_site_study_does_not_swallow_other_inputs():
    study = {"site_specific": True, "SMS": 1.65, "SM1": 0.7, "W": "1100 kip"}
    why = explain(LOW | {"Ss": 1.5, "S1": 0.5, "editions": {"7-10": study}}, "7-05,7-10")
    assert shares(why) == {
        "Given W": approx(100 / 6),
        "Site-adjusted ground motions": approx(0.1 / 6 * 1100),
    }


def test_a_value_that_ceases_to_apply_has_causes_but_no_shares():
    why = explain(QUIET, "7-10,7-16", "Cs")
    assert (why.after, why.total, why.steps[0].title, why.steps[0].change) == (None, None, "Hazard maps", None)


def test_causes_with_no_value_between_them_are_joined():
    """The new Ss with the old Fa gives Category A, which has no Cs."""
    why = explain(QUIET | {"editions": {"7-10": {"Ss": 0.22}, "7-16": {"Ss": 0.2}}}, "7-10,7-16", "Cs")
    assert shares(why) == {"Hazard maps, together with site coefficients": approx(2 / 3 * (1.3 * 0.2 - 1.2 * 0.22) / 6)}


def test_a_category_is_explained_by_all_that_moved_it():
    """Neither the maps (SDS = 0.312) nor Fa (0.312) would reach 0.33 alone."""
    why = explain(QUIET | {"editions": {"7-10": {"Ss": 0.36}, "7-16": {"Ss": 0.39}}}, "7-10,7-16", "SDC")
    assert (why.before, why.after, list(shares(why))) == ("B", "C", ["Hazard maps", "Site coefficients"])
    assert moved(why.steps[0].effects) == {"SDS": approx((0.288, 0.312))}
    assert moved(why.steps[1].effects) == {"SDS": approx((0.312, 0.338)), "SDC_short": ("B", "C"), "SDC": ("B", "C")}


def test_a_category_set_by_S1_leaves_out_the_other_changes(examples):
    (step,) = explain(examples / "office.yaml", "7-10,7-16", "SDC").steps
    assert moved(step.values) == {"S1": (0.825, 0.669)}


def test_a_check_is_explained_through_the_category_and_the_limit():
    building = QUIET | {"system": "OCBF", "hn": "50 ft", "Ss": 0.6, "editions": {}}
    why = explain(building, "7-10,7-16", "system_permitted")
    assert (why.before, why.after, list(shares(why))) == ("pass", "fail", ["Site coefficients"])
    effects = moved(why.steps[0].effects)
    assert (effects["SDC"], effects["height_limit"]) == (("C", "D"), (None, 35))


def test_a_value_per_level_has_a_share_at_each():
    why = explain(STACKED | {"Ss": 1.5, "S1": 0.5}, "7-10,7-16", "Fx")
    change = (1.2 - 1.0) / 6 * 1000
    assert why.entries == ["level 2", "level Roof"]
    assert shares(why) == {"Site coefficients": approx([change * 6 / 14, change * 8 / 14])}


def test_a_level_that_only_one_edition_has():
    added = {"7-10": {"levels": [{"name": "Top", "elevation": "24 ft", "weight": "200 kip"}]}}
    building = STACKED | {"Ss": 1.5, "S1": 0.5, "editions": added}
    assert shares(explain(building, "7-05,7-10")) == {"Given levels": approx(200 / 6)}
    assert explain(building, "7-05,7-10", "Fx").entries == ["level 2", "level Roof"]


def test_an_input_of_another_direction_is_named():
    """The category comes from SDS alone only while the period is short in both directions."""
    directions = {"X": {}, "Y": {"editions": {"7-10": {"T_analysis": 2.0}}}}
    building = LOW | {"Ss": 0.3, "S1": 0.15, "use_short_period_sdc": True, "directions": directions}
    x, y = seismicode.compare(building, "7-05,7-10").why("SDC")
    assert (x.direction, x.before, x.after, y.direction) == ("X", "B", "C", "Y")
    assert [(value.name, value.entry) for step in x.steps for value in step.values] == [
        ("T_analysis", "another direction")
    ]


def test_an_overlay_s_cell_and_its_new_minimum(write):
    data = overlay(write, "7-16", HILLSIDE, systems="id,R\nbuilding_frame_steel_scbf,5\n")
    why = explain(LOW | {"Ss": 1.5, "S1": 0.5, "hillside": True}, "7-16,local", data=data)
    assert [(step.ref, step.change) for step in why.steps] == [
        ("Table 12.2-1, per local", approx(1200 / 5 - 1200 / 6)),
        ("Ordinance 12", approx(0.3 * 1200 - 1200 / 5)),
    ]
    assert moved(why.steps[1].values)["hillside"] == (None, True)


def test_a_value_first_read_by_a_new_rule_is_shown_with_it():
    building = TALL | {"editions": {"7-05-original": {"Ss": 1.2}}}
    (step,) = explain(building, "7-05-original,7-05").steps
    assert moved(step.woken) == {"SDS": approx((0.8, 2 / 3))}


def test_json_follows_the_schema(cli, examples):
    schema = json.loads((ROOT / "schemas/result.schema.json").read_text(encoding="utf-8"))
    for name in ("SDC", "Fx", "Fa", "V"):
        status, out, _ = cli("compare", examples / "office.yaml", "--why", name, "--format", "json")
        document = json.loads(out)
        jsonschema.validate(document, schema)
        assert status == 0
    values = [result["values"]["V"]["value"] for result in document["results"]]
    assert [(why["from"], why["to"], why["unit"], why["total"]) for why in document["why"]] == [
        (old, new, "kip", values[at + 1] - values[at])
        for at, (old, new) in enumerate([("7-05", "7-10"), ("7-10", "7-16"), ("7-16", "7-22")])
    ]


def test_text_markdown_and_csv(cli, examples):
    command = ("compare", examples / "office.yaml", "--editions", "7-10,7-16", "--why", "V", "--format")
    text = " ".join(cli(*command, "text")[1].split())
    assert "Site coefficients +29.9 +6.2% Total" in text
    assert "- Site coefficients: Fv rose from 1.3 to 1.4. The site coefficients are revised." in text
    assert "_" not in text
    assert "| Site coefficients | +29.9 | +6.2% |" in cli(*command, "markdown")[1]
    header, _, second = cli(*command, "csv")[1].splitlines()
    assert header == "from,to,direction,name,entry,cause,ref,change,unit,sentences"
    assert second.startswith("7-10,7-16,,V,,Site coefficients,Table 11.4-2,29.89")
    assert "The site coefficients are revised." in second


def test_plain_compare_ends_with_a_line_for_each_pair(cli, examples):
    assert cli("compare", examples / "office.yaml", "--editions", "7-05,7-10,7-16")[1].splitlines()[-2:] == [
        "- V, 7-05 to 7-10: +23.8 kip (hazard maps +23.8).",
        "- V, 7-10 to 7-16: -60.7 kip (hazard maps -90.6; site coefficients +29.9).",
    ]


def test_with_no_weight_the_line_is_on_Cs(cli, write):
    file = write("b.yaml", yaml.safe_dump({k: v for k, v in LOW.items() if k != "W"} | {"Ss": 1.5, "S1": 0.5}))
    last = cli("compare", file, "--editions", "7-10,7-16")[1].splitlines()[-1]
    assert last == "- Cs, 7-10 to 7-16: +0.0333 (site coefficients +0.0333)."


def test_an_edition_with_no_answer_is_passed_over(cli, write):
    file = write("b.yaml", yaml.safe_dump(LOW | {"Ss": 1.5, "S1": 0.5}))
    status, out, err = cli("compare", file, "--editions", "7-10,7-22,7-16", "--why", "V", "--format", "json")
    assert (status, [(why["from"], why["to"]) for why in json.loads(out)["why"]]) == (2, [("7-10", "7-16")])
    assert "SMS" in err


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["--why", "cs"], "write Cs"),
        (["--why", "levels"], "name a single value"),
        (["--why", "V", "--editions", "7-16"], "two editions"),
        (["--why", "Fa", "--editions", "7-16,7-22"], "7-22 has no Fa"),
        (["--why", "V_modal"], "it was not given"),
    ],
)
def test_what_cannot_be_explained_is_refused(cli, examples, arguments, message):
    status, _, err = cli("compare", examples / "office.yaml", *arguments)
    assert status == 2
    assert message in err
