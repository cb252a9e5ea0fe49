"""What an overlay can change. Under stairs-1, an office for 200 needs 200 x 0.3 in x 1.1 = 66 in."""

import pytest

import seismicode
from seismicode.editions.catalog import Catalog
from stair_code import FILES, write_edition, write_overlay

OFFICE = {"use": "office", "occupants": 200, "flights": [{"rise": "7 ft", "steps": 12}]}


@pytest.fixture
def under(tmp_path):
    def calculate(text="", files=None, extends="stairs-1", **values):
        building = OFFICE if extends == "stairs-1" else {}
        return seismicode.calculate(building | values, "ours", data=write_overlay(tmp_path, text, files, extends))

    return calculate


def width(result):
    return pytest.approx(result["width"].m_as("in")), result.outputs["width"].ref


def test_an_empty_overlay_changes_nothing(under):
    assert width(under()) == (66, "Eq. 1")


def test_change_a_cell(under, tmp_path):
    files = {"tables/uses.csv": "use,per_person\noffice,0.4\n"}
    assert width(under(files=files)) == (88, "Eq. 1, per ours")
    assert under(files=files).checks["riser_limit"].limit == pytest.approx(7)
    assert width(under(files=files, use="home")) == (44, "Eq. 1")
    assert width(seismicode.calculate(OFFICE, "stairs-1", data=tmp_path)) == (66, "Eq. 1")


def test_change_a_cell_of_a_shipped_table(under):
    files = {"tables/systems.csv": "id,R\nsteel_special_moment_frame,7\n"}
    result = under("", files, "7-16", system="SMF", risk_category="II", SDS=1.0, SD1=0.15, S1=0.1, hn="10 ft")
    assert (result["R"], result["Cd"]) == (7, 5.5)
    assert result["Cs"] == pytest.approx(0.15 / (0.028 * 10**0.8) / 7)
    assert (result.outputs["R"].ref, result.outputs["Cd"].ref) == ("Table 12.2-1, per ours", "Table 12.2-1")


def test_only_the_edited_cell_of_a_copied_table_cites_the_overlay(under):
    files = {"tables/uses.csv": "use,per_person,tallest_riser\noffice,0.3,7\nhome,0.25,7.75\nloft,0.2,NL\n"}
    assert width(under(files=files)) == (66, "Eq. 1")
    assert width(under(files=files, use="home")) == (55, "Eq. 1, per ours")


def test_a_changed_row_does_not_keep_its_evidence(tmp_path):
    write_overlay(tmp_path, files={"tables/uses.csv": "use,per_person\noffice,0.4\n"})
    assert [record.evidence for record in Catalog(tmp_path).load("ours").tables["uses"].records] == ["unmarked", "", ""]


def test_add_a_row(under):
    files = {"tables/uses.csv": "use,per_person,tallest_riser\nschool,0.5,6\n"}
    result = under(files=files, use="school")
    assert width(result) == (110, "Eq. 1, per ours")
    assert result.failed == ["riser_limit"]


def test_add_a_point_between_others(under):
    assert width(under(files={"tables/crowding.csv": "occupants,factor\n200,1.15\n"}))[0] == 69


def test_a_heading_matches_by_its_value_however_excel_writes_it(under):
    files = {
        "tables/handrails.csv": "width,count\n44 <= w < 88,5\n",
        "tables/crowding.csv": "occupants,factor\n300.0,1.4",
    }
    result = under(files=files)
    assert (width(result)[0], result["rails"]) == (72, 5)


def test_a_column_of_a_grid_matches_by_its_value(under, tmp_path):
    write_overlay(tmp_path, files={"tables/Fa_table.csv": "site_class;1\r\nD;1,15\r\n"}, extends="7-10")
    result = seismicode.calculate({"Ss": 1.0, "site_class": "D"}, "ours", only="Fa", data=tmp_path)
    assert result["Fa"] == pytest.approx(1.15)


def test_remove_a_row(under):
    files = {"tables/uses.csv": "use,remove\nloft,yes\n"}
    assert width(under(files=files))[0] == 66
    with pytest.raises(seismicode.InputError, match="loft exists only in stairs-1"):
        under(files=files, use="loft")


def test_replace_a_whole_table(under):
    text = "tables:\n  crowding: {replace: true, rows: {column: n, by: band}, fields: {factor: {}}, ref: Table 9}\n"
    assert width(under(text, {"tables/crowding.csv": "n,factor\nn < 150,1\nn >= 150,2\n"}))[0] == 120


def test_replace_a_formula_and_keep_its_bounds(under):
    text = "rules:\n  width: {formula: occupants * 0.25 in, ref: Local 1}\n"
    assert width(under(text)) == (50, "Local 1")
    assert width(under(text, occupants=10)) == (36, "Sec. 2")


def test_replace_a_whole_rule(under):
    text = "rules:\n  width: {replace: true, title: W, unit: in, formula: occupants * 0.25 in, ref: Local 1}\n"
    assert width(under(text, occupants=10)) == (2.5, "Local 1")


def test_add_a_case(under):
    text = "rules:\n  width:\n    cases:\n      lofts: {when: 'use == \"loft\"', formula: 40 in, ref: Local 1}\n"
    assert width(under(text, use="loft")) == (40, "Local 1")
    assert width(under(text)) == (66, "Eq. 1")


def test_add_a_rule_and_remove_one(under):
    result = under("rules:\n  landing: {title: Landing, unit: in, formula: width + 1 ft, ref: L}\n  rails: remove\n")
    assert result["landing"].m_as("in") == pytest.approx(78)
    assert "rails" not in result


@pytest.mark.parametrize(
    ("bound", "occupants", "expected"),
    [
        ("at_least: {passage: {formula: 48 in, ref: Local 1}}", 10, (48, "Local 1")),
        ("at_least: {passage: {formula: 30 in, ref: Local 1}}", 10, (30, "Local 1")),
        ("at_least: {more: {formula: 30 in, ref: Local 1}}", 10, (36, "Sec. 2")),
        ("at_least: {passage: remove}", 10, (3, "Eq. 1")),
        ("at_most: {cap: {formula: 5 ft, ref: Local 1}}", 200, (60, "Local 1")),
    ],
)
def test_replace_add_or_remove_a_bound(under, bound, occupants, expected):
    assert width(under(f"rules:\n  width:\n    {bound}\n", occupants=occupants)) == expected


def test_a_clause_beside_a_new_bound_is_not_the_inherited_formulas(under):
    text = "rules:\n  width:\n    ref: Local 1\n    at_least: {more: {formula: 50 in}}\n"
    assert width(under(text)) == (66, "Eq. 1")
    assert width(under(text, occupants=10)) == (50, "Local 1")


@pytest.mark.parametrize(
    ("text", "files"), [("rules:\n  width: {ref: Eq. 7}\n", {}), ("", {"clauses.csv": "provision,ref\nwidth,Eq. 7\n"})]
)
def test_renumber_a_rule(under, text, files):
    assert width(under(text, files)) == (66, "Eq. 7")


def test_add_an_input(under):
    text = (
        "inputs:\n  stretcher: {title: Stretchers pass, type: flag, hint: Ask the fire service.}\n"
        "rules:\n  width:\n    at_least:\n      stretcher: {when: stretcher, formula: 6 ft, ref: Local 1}\n"
    )
    assert width(under(text, stretcher=True)) == (72, "Local 1")
    assert width(under(text, stretcher=False)) == (66, "Eq. 1")
    with pytest.raises(seismicode.InputError, match="Ask the fire service"):
        under(text)


def test_change_an_input(under):
    assert width(under("inputs:\n  occupants: {default: 300}\n", occupants=None))[0] == 108
    with pytest.raises(seismicode.InputError, match="at most 150"):
        under("inputs:\n  occupants: {max: 150}\n")


def test_add_replace_and_remove_a_check(under):
    assert under("checks:\n  narrow: {title: N, require: width <= 5 ft, ref: Local 1}\n").failed == ["narrow"]
    check = under("checks:\n  riser_limit: {require: riser <= 6 in, ref: Local 2}\n").checks["riser_limit"]
    assert (check.status, check.ref) == ("fail", "Local 2")
    assert under("checks:\n  riser_limit: remove\n").checks == {}


def test_add_a_notice_and_make_it_graver(under, tmp_path):
    text = 'notices:\n  wide: {about: width, when: width > 5 ft, note: "{width} is wide.", ref: Local 1}\n'
    assert under(text).notices == [("info", "66 in is wide.", "Local 1")]
    again = "id: again\ntitle: Again\nextends: ours\nnotices:\n  wide: {refuse: Too wide.}\n"
    write_edition(tmp_path / "again", {"edition.yaml": again})
    with pytest.raises(seismicode.InputError, match="Too wide"):
        seismicode.calculate(OFFICE, "again", data=tmp_path)


def test_an_overlay_runs_its_own_cases_and_not_its_parents(cli, tmp_path):
    case = "- id: wider\n  building: {use: office, occupants: 200}\n  expect: {width: 88 in}\n"
    write_overlay(tmp_path, files={"tables/uses.csv": "use,per_person\noffice,0.4\n", "tests/ours.yaml": case})
    status, out, err = cli("validate", "ours", "--data", tmp_path)
    assert (status, err) == (0, "")
    assert "1 of 1 cases pass" in out


def test_folders_in_another_letter_case_are_read(under):
    assert width(under(files={"Tables/USES.CSV": "Use,Per_Person\nOFFICE,0.4\n"}))[0] == 88


SAVED = {
    "BOM and CRLF": lambda text: "\ufeff" + text.replace("\n", "\r\n"),
    "semicolons and decimal commas": lambda text: text.replace(",", ";").replace(".", ","),
    "trailing empty rows and columns": lambda text: text.replace("\n", ",,\n") + ",,,\n,,,\n\n",
    "Unicode text": lambda text: text.replace(",", "\t").encode("utf-16"),
    "numbers in the General format": lambda text: text.replace("0.30", "0.3").replace(",1.0", ",1"),
    "every cell quoted": lambda text: '"' + text.strip().replace(",", '","').replace("\n", '"\n"') + '"\n',
}


@pytest.mark.parametrize("how", SAVED)
def test_tables_saved_by_excel_give_the_same_result_and_hash(tmp_path, how):
    saved = FILES | {name: SAVED[how](text) for name, text in FILES.items() if name.endswith(".csv")}
    clean, other = (write_edition(tmp_path / name, files) for name, files in (("a", FILES), ("b", saved)))
    first, second = (seismicode.calculate(OFFICE, "stairs-1", data=folder) for folder in (clean, other))
    assert width(second)[0] == 66
    assert second.to_dict() == first.to_dict()


def test_remove_a_bound_that_a_shipped_rule_borrows_without(under):
    building = {"system": "SMF", "risk_category": "II", "SDS": 1.0, "SD1": 0.6, "S1": 0.1}
    levels = [{"elevation": "10 ft", "weight": "80 kip"}]
    result = under("rules:\n  Fpx: {at_least: {least: remove}}\n", None, "7-16", levels=levels, **building)
    assert result["Fpx"].m_as("kip") == pytest.approx([80 / 8])
