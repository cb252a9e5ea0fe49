"""calculate_table: what its columns mean, and what comes out."""

import os
import runpy
import subprocess
import sys
import warnings
from decimal import Decimal
from pathlib import Path

import numpy as np
import pandas as pd
import pint
import pytest

import seismicode
from seismicode import InputError, calculate_table
from seismicode.language.arrays import GAPS, LABELS

ONLY = ["SDC", "Cs", "V"]
# On Site Class B under 7-10, SDS = 2/3 Ss = 1.0. A 20 ft frame is on the plateau, so Cs = SDS / R = 1/8.
LOW = {"Ss": 1.5, "S1": 0.6, "site_class": "B", "risk_category": "II", "system": "SMF", "hn [ft]": 20, "W [kip]": 800}


def table(*changes, editions="7-10", only=ONLY, without=(), **options):
    frame = pd.DataFrame([LOW | change for change in changes or [{}]]).drop(columns=list(without))
    return calculate_table(frame, editions, only=only, **options)


def test_the_columns_and_their_order():
    results = table({"id": "007", "owner": "City"}, {"id": "008", "owner": "County"}, editions="7-10,7-10,ASCE 7-10")
    assert list(results) == ["id", "edition", "status", "message", "SDC", "Cs", "V [kip]", "warnings", "owner"]
    assert results.iloc[0].tolist() == ["007", "7-10", "ok", "", "D", 0.125, 100, "", "City"]
    assert results.attrs["hashes"] == {"7-10": seismicode.calculate({"Ss": 1}, "7-10", only="Ss").hash}


def test_rows_keep_their_order_and_the_input_is_untouched():
    frame = pd.DataFrame([LOW | {"W [kip]": w, "note": w} for w in (8, -1, 16)], index=[5, 5, 1])
    before = frame.copy()
    with pytest.warns(UserWarning, match="The same Ss and S1 serve 7-05 and 7-10.* Ss@7-10"):
        results = calculate_table(frame, ["7-05", "7-10"], only="V")
    assert results[["id", "note"]].to_numpy().tolist() == [[1, 8], [1, 8], [2, -1], [2, -1], [3, 16], [3, 16]]
    assert results["edition"].tolist() == ["7-05", "7-10"] * 3
    np.testing.assert_array_equal(results["V [kip]"], [1, 1, np.nan, np.nan, 2, 2])
    pd.testing.assert_frame_equal(frame, before)


def test_a_named_index_is_a_column():
    frame = pd.DataFrame([LOW | {"id": "A-1"}]).set_index("id")
    assert calculate_table(frame, "7-10", only="V")["id"].tolist() == ["A-1"]


def test_no_rows_give_the_same_columns():
    frame = pd.DataFrame([LOW])
    assert list(calculate_table(frame[:0], "7-10")) == list(calculate_table(frame, "7-10"))


def test_without_only_the_summary_values_and_the_checks_come_out():
    (row,) = table({"system": "concrete OMF", "latitude": 34.1}, only=None).to_dict("records")
    assert (row["status"], row["system_permitted"], row["period_limit"]) == ("ok", "fail", "not_applicable")
    assert (row["SDS [g]"], row["R"], row["latitude"]) == (1, 3, 34.1)
    assert np.isnan(row["height_limit [ft]"])
    assert not {"M_base [kip*ft]", "drift_limit", "SDS_floor", "vs30 [ft/s]"} & row.keys()


def test_category_A_has_no_Cs_and_says_why_in_a_note():
    (row,) = table({"Ss": 0.1, "S1": 0.03}, only=None).to_dict("records")
    assert (row["SDC"], row["V [kip]"], row["system_permitted"]) == ("A", 8, "not_applicable")
    assert np.isnan(row["Cs"]) and row["notes"] == "category_A_forces"


@pytest.mark.parametrize("heading", ["W [kN]", "W (kN)", "W_kN", "W, kN", " W [ kN ] ", "given:W [kN]", "W [kN]@7-10"])
def test_units_in_a_heading(heading):
    assert table({heading: 800}, without=["W [kip]"], units="si")["V [kN]"].tolist() == [100]


def test_units_in_the_cells_or_in_a_column():
    cells = ["800 kip", "800000 lb", pint.Quantity(800, "kip"), "800", "800", "800"]
    results = table(
        *({"W": cell, "units": units} for cell, units in zip(cells, [None] * 4 + ["US", "si"], strict=True)),
        without=["W [kip]"],
    )
    np.testing.assert_allclose(results["V [kip]"], [100, 100, 100, np.nan, 100, 100 / 4.4482216152605])
    assert "W: 800 has no unit" in results["message"][3]


def test_a_column_of_dwelling_units_passes_through():
    assert table({"units": 24}).iloc[0][["status", "units"]].tolist() == ["ok", 24]


@pytest.mark.parametrize(
    "dtype", ["float32", "Float64", "object", "category", "string", "string[python]", "float32[pyarrow]"]
)
def test_any_dtype_meets_a_threshold_as_written(dtype):
    """SDS = 0.167 is the foot of Category B, and the nearest float32 lies below it."""
    frame = pd.DataFrame({"SDS": [0.167, 0.166, None], "SD1": 0.01, "S1": 0.01, "risk_category": 2.0})
    results = calculate_table(frame.astype({"SDS": dtype}), "7-22", only="SDC")
    assert results["SDC"].tolist()[:2] == ["B", "A"]
    assert results["status"].tolist() == ["ok", "ok", "error"]


def test_mixed_objects_are_each_read_for_what_they_are():
    results = table(*({"Ss": cell} for cell in [1, True, Decimal("1.5"), "150 %g", [1], np.inf, 10**400, np.int8(3)]))
    assert results["status"].tolist() == ["ok", "error", "ok", "ok", "error", "error", "error", "ok"]
    assert results["Cs"].dropna().tolist() == pytest.approx([1 / 12, 1 / 8, 1 / 8, 0.4 / (0.028 * 20**0.8) / 8])


def test_an_empty_optional_cell_leaves_the_rule_to_apply():
    results = table(*({"R": cell} for cell in ["4", "", None, " n/a ", "NA"]))
    assert results["Cs"].tolist() == [0.25, 0.125, 0.125, 0.125, 0.125]


def test_a_column_for_one_edition_beats_its_family_and_the_rest_row_by_row():
    rows = [{"R": 2, "R@7-16": 4, "R@7-16-s1": 5}, {"R": 2}, {"R": "x", "R@7-16": 4}]
    results = table(*rows, editions="7-10,7-16,7-16-s1", only="R", without=["Ss", "S1"])
    np.testing.assert_array_equal(results["R"], [2, 4, 5, 2, 2, 2, np.nan, 4, 4])


def test_falling_back_on_another_editions_map_is_a_warning():
    own = {"Ss@7-16": 1.5, "S1@7-16": 0.6}
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        results = table(own, own | {"Ss@7-16": None}, editions="7-10,7-16")
    assert [text.startswith("Ss@7-16 is empty, so Ss is used") for text in results["warnings"]] == [0, 0, 0, 1]


def test_an_edition_without_an_answer_does_not_stop_the_others():
    with pytest.warns(UserWarning):
        results = table({}, {"site_class": "CD"}, editions="7-10,7-22")
    assert results["status"].tolist() == ["ok", "error", "error", "error"]
    assert "7-22 has no Fa or Fv" in results["message"][1] and "SMS@7-22" in results["message"][1]
    assert "fetch" not in results["message"][1]
    assert "exists only in 7-22" in results["message"][2] and "site_class@7-10" in results["message"][2]


def test_a_value_that_one_edition_lacks():
    results = table(editions="7-10,7-22", only="Fa", without=["S1"])
    assert results["Fa"][0] == 1 and results["message"][1].startswith("7-22 has no value named Fa")


def test_an_old_result_replaces_a_rule_only_when_asked_to():
    with pytest.warns(UserWarning, match='name it "given:(SDC|x)"'):
        (row,) = table({"SDC": "B", "x": 551_000, "status": "listed"}).to_dict("records")
    assert [row[name] for name in ("SDC", "input:SDC", "x", "status", "input:status")] == [
        *("D", "B", 551_000, "ok", "listed")
    ]
    (row,) = table({"given:SDC": "B"}).to_dict("records")
    assert row["SDC"] == "B" and "The given SDC = B is less safe than the D" in row["warnings"]


def test_warnings_carry_each_rows_own_numbers():
    results = table({"Ss": 4.5}, {}, {"Ss": 6}, {"use_low_rise_cap": "yes", "hn [ft]": 200})
    assert [text[:20] for text in results["warnings"]] == [
        *("Ss = 4.5 g is unusua", "", "Ss = 6 g is unusual:", "The cap on Ss for a ")
    ]
    assert f"(here {0.028 * 200**0.8:.4g} s)" in results["warnings"][3]


@pytest.mark.parametrize(
    ("heading", "meant"),
    [("T_analyis", "T_analysis"), ("height [ft]", "hn"), ("Sl", "S1"), ("r", "R"), ("Ss_2014", "Ss")]
    + [("levels", "building file"), ("site_class (assumed)", "site_class")],
)
def test_a_heading_that_is_nearly_known_is_a_warning(heading, meant):
    with pytest.warns(UserWarning, match=f"is not read.*{meant}"):
        results = table({heading: 3})
    assert results[["Cs", heading]].to_numpy().tolist() == [[0.125, 3]]


def test_ordinary_inventory_headings_pass_in_silence():
    headings = ["name", "address", "owner", "year_built", "email@work", "y", "use", "zip", "area_sqft", "site_name"]
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        assert list(table(dict.fromkeys(headings, 1)))[-len(headings) :] == headings


def test_another_letter_case_is_read_and_said():
    frame = pd.DataFrame([LOW]).rename(columns=lambda name: name.upper().replace("_", " "))
    with pytest.warns(UserWarning, match="is read as"):
        assert calculate_table(frame, "7-10", only="V")["V [kip]"].tolist() == [100]


def test_ignore_passes_an_inputs_name_through():
    assert table({"cladding": "brick"})["status"].tolist() == ["error"]
    assert table({"cladding": "brick"}, ignore="cladding").iloc[0][["V [kip]", "cladding"]].tolist() == [100, "brick"]


@pytest.mark.parametrize(
    ("change", "options", "message"),
    [
        ({"hn": 20}, {"without": ["hn [ft]"]}, r'has no unit. Name it "hn \[ft\]" or "hn \[m\]"'),
        ({"hn [m]": 6}, {}, "give the same value, hn"),
        ({"TL [kip]": 6}, {}, "it is a force, but must be a time"),
        ({"Ss@7-61": 1}, {}, 'there is no edition "7-61"'),
        ({"given:SDCC": "B"}, {}, "Did you mean SDC"),
        ({"given:system_permitted": "yes"}, {}, "not a single value that can be given"),
        ({"owner": 1}, {"without": list(LOW)}, "No column is named for an input"),
        ({}, {"only": "Fx"}, "Fx is not a single value"),
        ({}, {"only": "v"}, "write V"),
        ({}, {"editions": "7-99"}, "no edition"),
        ({}, {"units": "furlongs"}, "us or si"),
        ({}, {"ignore": "ss"}, "no column"),
    ],
)
def test_a_fault_of_the_whole_table_is_raised(change, options, message):
    with pytest.raises(InputError, match=message):
        table(change, **options)


def test_only_a_dataframe_will_do():
    with pytest.raises(InputError, match="not a list"):
        calculate_table([LOW], "7-10")


def test_many_unknown_labels_each_get_a_reason_and_none_is_kept():
    table({"system": "nothing"})
    before = len(LABELS.items), len(GAPS.items)
    results = table(*({"system": f"type {n}"} for n in range(120)), {"system": "steel smf"})
    assert all(f'"type {n}" is not known' in text for n, text in enumerate(results["message"][:120]))
    assert results["Cs"][120] == 0.125
    assert (len(LABELS.items), len(GAPS.items)) == before


def test_steel_members_of_several_kinds():
    pytest.importorskip("efficalc")
    brace = {"member": "brace", "system": "SCBF", "material": "A500 Gr C", "section": "hss6x6x1/2", "Lc [ft]": 12}
    link = {"member": "link", "system": "EBF", "material": "A992", "section": "W18x50", "e [in]": 36, "Pu [kip]": 0}
    first, second = calculate_table(pd.DataFrame([brace, link]), "341-16").to_dict("records")
    assert first["T_expected [kip]"] == pytest.approx(1.3 * 50 * 9.74)  # Ry Fy Ag
    assert second["Vp [kip]"] == pytest.approx(0.6 * 50 * (18 - 2 * 0.57) * 0.355)
    assert np.isnan(first["Vp [kip]"]) and first["link_shear"] == "not_applicable"


BAKING = """
id: bread
title: Bread
main: [water]
headline: water
inputs:
  flour: {title: Flour, unit: lb, above: 0}
  baker: {title: Baker, type: text}
  taster: {title: Taster, type: text}
  seeds: {title: Seeds, type: set, choices: [poppy, sesame], default: none, show: summary}
rules:
  water: {title: Water, unit: lb, formula: 0.7 * flour, ref: A}
  signed: {title: Signed by, type: text, show: summary, formula: baker, ref: B}
checks:
  independent: {title: Another tastes it, require: baker != taster, ref: C}
"""


def test_a_standard_of_ones_own_with_free_text(write):
    data = write("bread/edition.yaml", BAKING).parent
    rows = [[10, "night shift", "day shift", "sesame, poppy"], [20, "day shift", "day shift", None]]
    frame = pd.DataFrame(rows, columns=["flour [lb]", "baker", "taster", "seeds"])
    results = calculate_table(frame, "bread", data=data)
    assert results[["water [lb]", "signed", "seeds", "independent"]].to_numpy().tolist() == [
        [7, "night shift", "poppy;sesame", "pass"],
        [14, "day shift", "none", "fail"],
    ]
    assert "night shift" not in LABELS.items


def test_agrees_with_the_calculation_by_hand_in_numpy(shared):
    baseline = runpy.run_path(str(shared / "baseline.py"))
    frame = baseline["portfolio"](150_000)
    results, expected = calculate_table(frame, "7-10", only=ONLY), baseline["base_shear"](frame)
    pd.testing.assert_frame_equal(results[list(expected)], expected, rtol=1e-10, check_categorical=False)


def test_importing_the_package_does_not_import_pandas():
    code = "import sys, seismicode; assert 'calculate_table' in dir(seismicode); sys.exit('pandas' in sys.modules)"
    environment = os.environ | {"PYTHONPATH": str(Path(seismicode.__file__).parents[1])}
    assert subprocess.run([sys.executable, "-c", code], env=environment, check=False).returncode == 0
