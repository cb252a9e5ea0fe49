"""AISC 341 through the API: the examples, and which values a file's result holds."""

import numpy as np
import pytest
import yaml

import seismicode
from conftest import ROOT
from seismicode.editions.catalog import Catalog
from seismicode.files.faults import EditionError, InputError
from seismicode.language.domains import range_tests, read_value
from seismicode.readers.steel_shapes import AISC_SHAPES

EDITIONS = ["341-05", "341-10", "341-16", "341-22"]
# The example joint, by its properties: W24x84 beams and a W14x176 column.
JOINT = {
    "units": "us", "member": "joint", "system": "SMF", "material": "A992", "Zx": 224, "beams": 2, "span": 360,
    "hinge_offset": 0, "column_Zx": 320, "column_Ag": 51.8, "column_d": 15.2, "columns": 2, "column_Pu": 600,
}  # fmt: skip


@pytest.fixture
def example():
    pytest.importorskip("efficalc")
    return lambda name: yaml.safe_load((ROOT / "examples/steel" / f"{name}.yaml").read_text(encoding="utf-8"))


@pytest.mark.parametrize(
    ("cut", "ratios", "failed"),
    [
        ({}, [0.8688, 0.8688, 0.8311, 0.8311], ["strong_column"]),
        ({"rbs_a": "5.5 in", "rbs_b": "18 in", "rbs_c": "2.0 in"}, [1.1716, 1.1716, 1.1206, 1.1206], []),
    ],
)
def test_the_joint(example, cut, ratios, failed):
    comparison = seismicode.compare(example("smf-joint") | cut)
    assert [result.edition for result in comparison] == EDITIONS
    assert [result["moment_ratio"] for result in comparison] == pytest.approx(ratios, abs=5e-5)
    assert all(result.failed == failed for result in comparison)


def test_unlike_members_by_name(example):
    joint = example("smf-joint") | {"second_section": "W21x68", "upper_section": "W14x145", "upper_Pu": "450 kip"}
    columns = 320 * (50 - 600 / 51.8) + 260 * (50 - 450 / 42.7)
    beams = 1.15 * 55 * (224 + 160) * (1 + 15.2 / 344.8)
    assert seismicode.calculate(joint, "341-16")["moment_ratio"] == pytest.approx(columns / beams)


@pytest.mark.parametrize(
    ("unlike", "check", "status"),
    [
        ({"second_section": "W21x68"}, "second_flange_slenderness", "pass"),  # 6.04, limit 7.35
        ({"second_section": "W21x48"}, "second_flange_slenderness", "fail"),  # 9.47
        ({"second_section": "W24x55"}, "second_web_slenderness", "pass"),  # 54.6, limit 59.01
        ({"second_section": "W24x55", "Pu": "80 kip"}, "second_web_slenderness", "fail"),  # Ca 0.0998, limit 52.89
        ({"upper_section": "W14x145"}, "upper_flange_slenderness", "pass"),  # 7.11
        ({"upper_section": "W14x90"}, "upper_flange_slenderness", "fail"),  # 10.2
    ],
)
def test_unlike_members_are_held_to_the_same_limits(example, unlike, check, status):
    assert seismicode.calculate(example("smf-joint") | unlike, "341-16")[check] == status


@pytest.mark.parametrize("name", ["smf-joint", "scbf-brace", "ebf-link"])
def test_the_examples_get_no_warning(example, name):
    for result in seismicode.compare(example(name), ["341-05", "341-10", "341-16"]):
        assert [notice for notice in result.notices if notice[0] == "warning"] == []


@pytest.mark.parametrize(
    ("member", "system", "named", "unnamed"),
    [
        ("joint", "SMF", "the panel zone", "splices and bases"),
        ("column", "SCBF", "forces from yielding braces or links", "the panel zone"),
        ("beam", "OMF", "member strength under AISC 360", "the design of lateral braces"),
        ("brace", "SCBF", "connections and gussets", "bending from the link"),
        ("brace", "EBF", "bending from the link", "member strength under AISC 360"),
        ("link", "EBF", "stiffeners and connections", "connections and gussets"),
    ],
)
def test_each_kind_of_member_names_what_is_not_checked(member, system, named, unnamed):
    building = {"member": member, "system": system, "material": "A992", "shape": "I"}
    for result in seismicode.compare(building, EDITIONS):
        assert named in result.not_checked and unnamed not in result.not_checked


def test_no_listed_section_has_an_unusual_size():
    pytest.importorskip("efficalc")
    rules = Catalog([]).load("341-22").rules
    for row in map(AISC_SHAPES.row, AISC_SHAPES.names()):
        sizes = {"Ag": row["A"], "r": min(row["rx"], row["ry"])}
        own = ("Zx", "d", "bf", "tf", "tw", "ry", "bf_2tf", "h_tw") if row["shape"] == "I" else ("b_t", "D_t")
        sizes |= {name: row[name] for name in own if name in row}
        for name, size in sizes.items():
            domain = rules[name].domain
            tests = range_tests(domain, np.array(read_value(size, domain, "us")), usual=True)
            assert tests and not any(broken for broken, _ in tests), (name, size)


@pytest.mark.parametrize("name", ["scbf-brace", "ebf-link"])
def test_the_brace_and_the_link_pass_every_check(example, name):
    for result in seismicode.compare(example(name)):
        assert {check.status for check in result.checks.values()} == {"pass"}


@pytest.mark.parametrize(
    ("name", "held", "absent"),
    [
        ("smf-joint", ["Mpr", "strong_column"], ["wall_limit", "rbs_depth", "tension_only", "Vp", "second_Mv"]),
        ("scbf-brace", ["T_expected", "wall_slenderness"], ["Zx", "flange_slenderness", "column_form", "link_shear"]),
        ("ebf-link", ["Vp", "link_shear"], ["link_length", "beam_bracing", "Mpr", "brace_slenderness"]),
    ],
)
def test_a_result_holds_only_what_applies(example, name, held, absent):
    result = seismicode.calculate(example(name), "341-22")
    assert [value for value in held + absent if value in list(result)] == held


def test_millimeters_and_megapascals_give_the_same_answer():
    metric = {
        "units": "si", "Zx": 224 * 25.4**3, "span": 9144, "column_Zx": 320 * 25.4**3, "column_Ag": 51.8 * 25.4**2,
        "column_d": 386.08, "column_Pu": 2668.933,
    }  # fmt: skip
    result = seismicode.calculate(JOINT | metric, "341-16")
    assert result["moment_ratio"] == pytest.approx(0.8311, abs=5e-5)
    assert (result.outputs["Fy"].value, result.outputs["Fy"].unit) == (pytest.approx(344.74, abs=0.01), "MPa")
    assert (result.outputs["Mpr"].value, result.outputs["Mpr"].unit) == (pytest.approx(1600.77, abs=0.01), "kN*m")


def test_a_span_in_feet_without_its_unit_is_refused():
    with pytest.raises(InputError, match="in inches or millimeters"):
        seismicode.calculate(JOINT | {"span": 30}, "341-16")


@pytest.mark.parametrize("left_out", [key for key in JOINT if key != "units"])
def test_a_joint_that_lacks_any_input_does_not_pass(left_out):
    strong = JOINT | {"column_Zx": 900}
    assert seismicode.calculate(strong, "341-16")["strong_column"] == "pass"
    (result,) = seismicode.compare({key: value for key, value in strong.items() if key != left_out}, "341-16")
    assert result.status == "error" or result["strong_column"] == "not_checked"


def test_a_file_with_nothing_to_check_is_an_error(cli, write):
    file = write("empty.yaml", "member: joint\nsystem: SMF\nmaterial: A992\n")
    status, output, errors = cli("calc", file, "--edition", "AISC 341-16")
    assert (status, output.strip()) == (2, "")
    assert "nothing to check" in errors


def test_an_input_for_another_member_gets_a_warning():
    result = seismicode.calculate(JOINT | {"Lc": 144}, "341-16")
    assert ("warning", "With member: joint, there is no use for Lc.") in [notice[:2] for notice in result.notices]
    assert "Lc" not in list(result)


def test_a_value_out_of_scope_can_still_be_asked_for():
    assert seismicode.calculate(JOINT, "341-16", only="link_shear")["link_shear"] == "not_applicable"


@pytest.mark.parametrize(
    ("setting", "words"), [("by: Fy", "has choices"), ("only: {Brace: [brase]}", "Did you mean brace?")]
)
def test_a_faulty_scope_is_refused(write, tmp_path, setting, words):
    write("firm/edition.yaml", f"id: firm\ntitle: Firm\nextends: 341-16\nsettings:\n  scope:\n    {setting}\n")
    with pytest.raises(EditionError, match=words):
        Catalog(tmp_path).load("firm")


def test_the_settings_name_only_what_exists():
    edition = Catalog([]).load("341-22")
    settings, topics = edition.settings, {rule.topic for rule in edition.rules.values()}
    names = {*settings["scope"]["only"], *settings["report"]["criteria"]}
    assert names - topics - edition.rules.keys() == set()


def test_no_edition_extends_another():
    assert [Catalog([]).load(id).ancestors for id in EDITIONS] == [()] * 4


def test_the_file_in_the_manual():
    pytest.importorskip("efficalc")
    block = (ROOT / "docs/steel.md").read_text(encoding="utf-8").split("```yaml\n")[1].split("```")[0]
    limits = [result["web_limit"] for result in seismicode.compare(yaml.safe_load(block))]
    assert limits == pytest.approx([49.43, 33.32], abs=0.005)
