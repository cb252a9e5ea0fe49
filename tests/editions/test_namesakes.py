"""An overlay from the first release keeps a name of its own that the shipped editions have taken since."""

import pytest

import seismicode
from seismicode.editions.catalog import Catalog
from seismicode.editions.sources import FROZEN
from stair_code import write_overlay

SITE = {"SDS": 1.0, "SD1": 0.6, "S1": 0.5, "site_class": "C", "risk_category": "II", "units": "us"}
LEVELS = [
    {"elevation": 15, "weight": 4500, "system": "bearing_wall_special_rc_shear_wall"},
    {"elevation": 65, "weight": 3250, "system": "wood shear walls"},
]


def own_rule(name):
    return f"  {name}: {{title: Ours, unit: kip, formula: 0.3 * SDS * W, ref: Memo 1}}\n"


@pytest.mark.parametrize("parent", ["7-05", "7-16", "7-22"])
def test_it_may_have_every_name_that_is_new(tmp_path, parent):
    shipped, released = Catalog().load(parent), (FROZEN / "asce7/names.txt").read_text(encoding="utf-8").split()
    names = [name for name in shipped.layers.drafts if name not in released]
    assert {"V_asd", "method", "all_systems"} <= set(names)
    data = write_overlay(tmp_path, "rules:\n" + "".join(map(own_rule, names)), extends=parent)
    result = seismicode.calculate(SITE | {"system": "SCBF", "hn": 20, "W": 600}, "ours", data=data)
    assert result["V"].m_as("kip") == pytest.approx(100)
    assert [result[name].m_as("kip") for name in names] == pytest.approx([180] * len(names))


def test_the_shipped_value_works_on_under_another_name(tmp_path):
    data = write_overlay(tmp_path, "rules:\n" + own_rule("V_upper") + own_rule("story_system"), extends="7-16")
    result = seismicode.calculate(SITE | {"levels": LEVELS, "use_two_stage": True}, "ours", data=data)
    assert [result[name].m_as("kip") for name in ("V_upper", "V_upper_shipped", "V")] == pytest.approx(
        [2325, 500, 1550]
    )


def test_an_overlay_in_the_current_format_changes_the_shipped_value(tmp_path):
    text = "format: 2\nrules:\n  V_upper: {title: Ours, formula: 0.2 * W_upper, ref: Memo 1}\n"
    data = write_overlay(tmp_path, text, extends="7-16")
    result = seismicode.calculate(SITE | {"levels": LEVELS, "use_two_stage": True}, "ours", data=data)
    assert result["V"].m_as("kip") == pytest.approx(900 + 1.3 * 650)
