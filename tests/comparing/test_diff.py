"""What differs between editions. The expected cells are those of the editions' tables."""

import json

import pytest
import yaml

from roof_standard import HILLSIDE, ROOF, overlay, standalone
from seismicode.comparing.diff import diff
from seismicode.editions.catalog import Catalog
from seismicode.writers.grids import as_text
from seismicode.writers.terminal.differences import diff_blocks


def between(old, new, data=()):
    catalog = Catalog(data)
    return diff(catalog.load(old), catalog.load(new))


def brief(changes):
    return [
        (c.name, c.kind, *filter(None, [c.row, c.column]), c.old and c.old.text, c.new and c.new.text) for c in changes
    ]


@pytest.fixture
def roofs(write):
    def roofs(edits=(), **tables):
        standalone(write)
        return between("roof-1", "roof-2", standalone(write, "roof-2", edits, **tables))

    return roofs


@pytest.mark.parametrize("id", ["7-05", "7-16", "7-22", "341-16"])
def test_an_edition_does_not_differ_from_itself(id):
    found = between(id, id)
    assert (found.changes, found.renumbered) == ([], [])
    assert "No provision differs." in as_text(diff_blocks(found))


def test_supplement_2_is_the_floor_on_Cs():
    found = between("7-05-original", "7-05")
    assert ("Cs", "lower bound", "0.01", "max(0.044 * SDS * Ie, 0.01)") in brief(found.changes)
    assert {change.new.citation.ref for change in found.changes} == {"Eq. 12.8-5"}
    assert found.renumbered == []


def test_a_new_column_is_held_against_what_the_old_table_gave_there():
    cells = brief(between("7-10", "7-16").changes)
    assert ("Fa_table", "cell", "C", ">= 1.5 g", "1.0", "1.2") in cells
    assert ("Fv_table", "cell", "D", "0.2 g", "2.0", "2.2") in cells
    assert [cell for cell in cells if cell[0] == "Fa_table" and cell[2] in ("A", "D", "F")] == []


def test_renumbering_is_apart():
    found = between("7-16", "7-22")
    assert ("Cs", "Eq. 12.8-2", "Eq. 12.8-3") in [
        (c.name, c.old.citation.ref, c.new.citation.ref) for c in found.renumbered
    ]
    assert {change.part for change in found.changes if change.name == "Cs"} == {"method_1", "one_table"}
    assert ("Fa_table", "table", "removed") in [(c.name, c.kind, c.action) for c in found.changes]
    changed, renumbered = as_text(diff_blocks(found, True)).split("Renumbered or renamed only")
    assert "Eq. 12.8-2 -> Eq. 12.8-3" in renumbered
    assert "bearing_wall_clt_shear_wall" in changed


def test_merged_rows_are_followed_and_a_split_row_is_no_change():
    found = between("7-05", "7-10")
    row = "building_frame_steel_ebf (was building_frame_steel_ebf_non_moment_connections)"
    assert ("systems", "cell", row, "R", "7", "8") in brief(found.changes)
    assert [c for c in found.changes if c.name == "Ie_table" or "light_frame" in c.row] == []


def test_remarks_on_the_data_s_sources_are_not_changes():
    assert "limits_inferred" not in as_text(diff_blocks(between("7-10", "7-16"), True))


@pytest.mark.parametrize(
    "pair", [("7-05", "7-22"), ("7-16-original", "7-16"), ("341-05", "341-22"), ("7-16", "341-16")]
)
def test_each_change_is_cited_and_the_reverse_touches_the_same_things(pair):
    forth, back = between(*pair), between(*pair[::-1])
    assert {change.name for change in forth.changes} == {change.name for change in back.changes}
    for change in forth.changes:
        assert (change.old and change.old.text) != (change.new and change.new.text)
        assert all(side.citation.ref for side in (change.old, change.new) if side and (change.part or change.row))


def test_steel():
    changes = brief(between("341-10", "341-16").changes)
    assert any(
        change[1] == "cell"
        and change[2] == "A500 Gr C, rectangular_HSS or round_HSS"
        and change[3:] == ("Ry", "1.4", "1.3")
        for change in changes
    )


def test_a_rule_that_is_like_another_shares_its_entry():
    found = between("341-16", "341-22")
    assert {change.copy_of for change in found.changes if change.name == "column_Ca"} == {"Ca"}
    text = as_text(diff_blocks(found, True))
    assert "likewise in column_Ca" in text
    assert "(column_Ca)" not in text


def test_a_copy_that_changes_in_its_own_way_has_its_own_entry(write):
    def copying(name):
        return "  grade:", f"  other_load: {{title: Other load, unit: psf, like: load, with: {{Ce: {name}}}}}\n  grade:"

    standalone(write, edits=[copying("Cr")])
    data = standalone(write, "roof-2", [copying("1"), ("0.7 * Ce", "0.8 * Ce")])
    found = between("roof-1", "roof-2", data)
    assert [(change.name, change.copy_of) for change in found.changes] == [("load", ""), ("other_load", "")]


def test_an_overlay(write):
    found = between("7-16", "local", overlay(write, "7-16", HILLSIDE, systems="id,R\nbuilding_frame_steel_scbf,5\n"))
    changes = brief(found.changes)
    assert changes[0] == ("systems", "cell", "building_frame_steel_scbf", "R", "6", "5")
    assert found.changes[0].new.citation.ref == "Table 12.2-1, per local"
    assert ("Cs", "lower bound", None, "0.3 * SDS, when hillside") in changes
    assert ("hillside", "input", None, "yes or no; default no") in changes


def test_layout_names_and_spelling_are_not_changes(roofs):
    found = roofs(
        [("  least: {", "  smallest_load: {"), ("0.7 * Ce * Cr", "(0.70*Ce) * Cr")],
        exposure_table="terrain,Ce,remark_text\ntown,1.10,row 2\nopen,0.90,row 1\nwooded,1.1,row 2\n",
        slope_table="slope,Cr\n40,0.6\n20,0.8\n0,1\n",
        class_table="load,grade\nload < 10,light\n10 <= load < 25,light\nload >= 25,heavy\n",
    )
    assert (found.changes, found.renumbered) == ([], [])


def test_a_moved_threshold_gives_the_range_that_changes(roofs):
    found = roofs(class_table="load,grade\nload < 20,light\n20 <= load,heavy\n")
    assert brief(found.changes) == [("class_table", "cell", "20 <= load < 25 [psf]", "grade", "light", "heavy")]


def test_a_threshold_that_changes_sides(roofs):
    found = roofs(class_table="load,grade\nload <= 25,light\n25 < load,heavy\n")
    assert brief(found.changes) == [("class_table", "cell", "load = 25 [psf]", "grade", "heavy", "light")]


def test_a_new_point_is_held_against_the_interpolation(roofs):
    found = roofs(slope_table="slope,Cr\n0,1.0\n10,1.0\n40,0.6\n")
    assert brief(found.changes) == [("slope_table", "cell", "10", "Cr", "0.9 (interpolated)", "1.0")]


def test_rows_added_removed_and_reworded(roofs):
    found = roofs(exposure_table="terrain,Ce,remark_text\ncoast,0.8,row 1\nopen,0.9,row 2\nwooded,1.1,row 2\n")
    assert brief(found.changes) == [
        ("exposure_table", "row", "coast", None, "Ce = 0.8; remark_text = row 1"),
        ("exposure_table", "row", "town", "Ce = 1.1; remark_text = row 2", None),
    ]
    assert brief(found.renumbered) == [("exposure_table", "cell", "open", "remark_text", "row 1", "row 2")]


@pytest.mark.parametrize(
    ("old", "new", "expected"),
    [
        ("0.7 * Ce", "0.8 * Ce", ("load", "formula", "0.7 * Ce * Cr * ground", "0.8 * Ce * Cr * ground")),
        ("formula: 10 psf", "formula: 12 psf", ("load", "lower bound", "10 psf", "12 psf")),
        ("{formula: 10", "{when: slope < 15, formula: 10", ("load", "condition", "10 psf", "10 psf, when slope < 15")),
        (
            "load <= capacity",
            "load < capacity",
            ("strong_enough", "requirement", "load <= capacity", "load < capacity"),
        ),
        ("default: 25", "default: 30", ("capacity", "default", "25 psf", "30 psf")),
        ("Slope, default", "Slope, max: 60, default", ("slope", "range", "any", "at most 60")),
    ],
)
def test_each_kind_of_change_to_a_rule(roofs, old, new, expected):
    assert brief(roofs([(old, new)]).changes) == [expected]


def test_a_table_that_is_looked_up_in_another_way(roofs):
    found = roofs([("by: interpolation", "by: band")], slope_table="slope,Cr\nslope < 20,1\n20 <= slope,0.6\n")
    ((name, kind, old, new),) = brief(found.changes)
    assert (name, kind, "interpolation" in old, "band" in new) == ("slope_table", "table", True, True)


def touching(cli, file, *arguments):
    status, out, _ = cli("diff", *arguments, "--building", file, "--format", "json")
    assert status == 0
    return json.loads(out)["changes"]


def test_a_building_keeps_only_the_cells_and_rules_that_it_used(cli, examples):
    changes = touching(cli, examples / "office.yaml", "7-10", "7-16")
    assert {(c["name"], c["row"]) for c in changes if c["kind"] == "cell"} == {("Fa_table", "C"), ("Fv_table", "C")}
    assert {c["name"] for c in changes}.isdisjoint({"SM1", "Cs_capped", "class_D_trigger", "SDS_low_rise"})


def test_a_building_on_site_class_D_keeps_section_11_4_8(cli, examples, write):
    text = (examples / "office.yaml").read_text(encoding="utf-8").replace("site_class: C", "site_class: D")
    assert {"SM1", "class_D_trigger"} <= {c["name"] for c in touching(cli, write("d.yaml", text), "7-10", "7-16")}


def test_a_bound_touches_a_building_where_it_applies_though_it_does_not_govern(cli, write):
    standalone(write)
    edits = [("{formula: 10", "{when: slope < 15, formula: 12"), ("default: 25", "default: 30")]
    data = standalone(
        write, "roof-2", edits, exposure_table="terrain,Ce,remark_text\nopen,0.9,row 1\nwooded or town,1.2,row 2\n"
    )
    file = write("roof.yaml", yaml.safe_dump(ROOF | {"capacity": "40 psf"}))
    assert [(c["name"], c["kind"]) for c in touching(cli, file, "roof-1", "roof-2", "--data", data)] == [
        ("load", "lower bound")
    ]


def test_formats(cli):
    document = json.loads(cli("diff", "ASCE 7-05-original", "IBC-2009", "--format", "json")[1])
    change = next(change for change in document["changes"] if change["name"] == "Cs")
    assert (document["from"], document["to"], document["building"]) == ("7-05-original", "IBC-2009", None)
    assert [change[key] for key in ("topic", "action", "old", "new_ref")] == [
        "Base shear",
        "changed",
        "0.01",
        "Eq. 12.8-5",
    ]
    assert "## Base shear" in cli("diff", "7-05-original", "7-05", "--all", "--format", "markdown")[1]


def test_faults_are_reported(cli, write):
    assert "There is no edition" in cli("diff", "7-16", "7-99")[2]
    file = write("b.yaml", "{risk_category: II, system: SMF, site_class: C, hn: 20 ft, Ss: 1, S1: 0.3}")
    status, out, err = cli("diff", "7-16", "7-22", "--building", file)
    assert (status, out, "SMS" in err) == (2, "", True)
