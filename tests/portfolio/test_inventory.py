"""Tables that were made for something else: --set, --column and --labels, and what is said without them."""

import csv
import io
import json
import shlex
import warnings
from pathlib import Path

import openpyxl
import pandas as pd
import pytest

import seismicode
from seismicode import InputError, calculate_table
from stair_code import write_overlay

# On Site Class B under 7-10, SDS = 1.0. A 20 ft building is on the plateau, so V = W / R: 8 for an SMF, 6 for an SCBF.
SITE = {"Ss": 1.5, "S1": 0.6, "site_class": "B", "risk_category": "II"}
SET = [word for name, value in SITE.items() for word in ("--set", f"{name}={value}")]
TABLE = "Bldg,HeightM,Weight (kip),StructureType\n07,6.096,1200,S1\n08,6.096,1200,s2\n"
COLUMNS = {"id": "Bldg", "hn [m]": "HeightM", "W": "Weight (kip)", "system": "StructureType"}
MAPPED = [word for ours, theirs in COLUMNS.items() for word in ("--column", f"{ours}={theirs}")]
TYPES = "S1,SMF\nS2,SCBF\n"


@pytest.fixture
def batch(cli, write, tmp_path):
    def run(*options, table=TABLE, types=TYPES, editions="7-10"):
        labels = [] if types is None else ["--labels", f"system={write('types.csv', types)}"]
        output = tmp_path / "out.csv"
        status, text, errors = cli(
            "batch", write("in.csv", table), "--editions", editions, "--only", "V", "-o", output, *labels, *options
        )
        rows = list(csv.DictReader(io.StringIO(output.read_text("utf-8-sig")))) if output.exists() else []
        return status, rows, " ".join((text + errors).split())

    return run


def shears(rows):
    return [float(row["V [kip]"]) if row["V [kip]"] else row["message"] for row in rows]


def frame():
    return pd.read_csv(io.StringIO(TABLE))


def test_an_inventory_runs_as_it_is_and_keeps_its_columns(batch):
    status, rows, said = batch(*SET, *MAPPED)
    assert (status, shears(rows)) == (0, [150, 200])
    assert [(row["id"], row["HeightM"], row["StructureType"]) for row in rows] == [
        ("07", "6.096", "S1"),
        ("08", "6.096", "s2"),
    ]
    assert "warning" not in said


@pytest.mark.parametrize(
    "types",
    [
        "theirs,ours\n" + TYPES,
        "Our types\n\n;Type;system\n;s1 ;SMF\n;S2;SCBF\n;S2;SCBF\n;URM;\n",
        "Type,Description,system\nS1,SCBF,SMF\nS2,SMF,SCBF\n",
        ("\ufeff" + TYPES).replace(",", "\t").encode("utf-16-le"),
    ],
)
def test_labels_as_people_save_them(batch, types):
    assert shears(batch(*SET, *MAPPED, types=types)[1]) == [150, 200]


def test_labels_in_a_workbook(batch, tmp_path):
    book = openpyxl.Workbook()
    for row in ([1, "SMF"], [2, "SCBF"]):
        book.active.append(row)
    book.active.row_dimensions[2].hidden = True
    book.save(tmp_path / "types.xlsx")
    table = TABLE.replace("S1", "1").replace("s2", "2")
    _, rows, said = batch(*SET, *MAPPED, "--labels", f"system={tmp_path / 'types.xlsx'}", table=table, types=None)
    assert shears(rows) == [150, 200] and "hidden or struck through are read (2)" in said


def test_a_label_without_a_translation_is_never_read_as_one_of_ours(batch):
    status, rows, said = batch(
        *SET, *MAPPED, table=TABLE + "09,6,1,SMF\n10,6,1,C1\n11,6,1,\n", types="S1,SMF\nS2,SBCF\n"
    )
    first, misspelled, ours, lacking, empty = shears(rows)
    assert (status, first) == (2, 150)
    assert '"SBCF" is not known' in misspelled and "types.csv:2" in misspelled
    assert "Your label goes first" in ours and '"C1" has no translation' in lacking and "is missing" in empty
    assert 'has no translation for "C1" and "SMF"' in said


def test_a_code_is_not_taken_for_the_row_of_that_number(batch):
    _, rows, _ = batch(*SET, *MAPPED, table=TABLE.replace("S1", "C1").replace("s2", "C.1"), types=None)
    code, row_number = shears(rows)
    assert "--labels system=FILE" in code and row_number == 150


def test_each_edition_can_have_its_own_value_column_and_labels(batch, write):
    table = "Soil,Type,Old\nB,S1,0.75\n"
    options = ["--set", "Ss=1.5", "--column", "Ss@7-05=Old", "--set", "S1=0.6", "--set", "risk_category=II"]
    options += ["--set", "hn=20 ft", "--set", "W [kip]=1200", "--column", "site_class=soil", "--column", "system=Type"]
    options += ["--labels", f"system@7-05={write('old.csv', 'S1,SCBF')}"]
    assert shears(batch(*options, table=table, editions="7-05,7-10")[1]) == [pytest.approx(100), 150]


def test_labels_can_stand_for_numbers(batch, write):
    weights = write("weights.csv", "Type,W [kip]\nS1,800\nS2,600\n")
    options = [*MAPPED[:4], *MAPPED[6:], "--column", "W=StructureType", "--labels", f"W={weights}"]
    assert shears(batch(*SET, *options)[1]) == [100, 100]


@pytest.mark.parametrize(
    ("options", "words"),
    [
        (["--set", "hn=20 ft"], '--set "hn=20 ft" and --column "hn [m]=HeightM" give the same value'),
        (["--set", "Ss=1"], "--set gives Ss twice"),
        (["--set", "TL"], "is not complete"),
        (["--set", "TL=-"], "It gives no value"),
        (["--set", "TL=long"], '--set "TL=long" cannot be used'),
        (["--set", "plan_X=20"], 'has no unit. Write it as in --set "plan_X=20 ft"'),
        (["--set", "T_analyis=1"], "Did you mean T_analysis?"),
        (["--set", "Ss@7-11=1"], "there is no edition"),
        (["--column", "stories=Storys"], 'has no column "Storys". It has "Bldg"'),
        (["--column", "W@7-10 [kN]=Weight"], "is in kip, not kN"),
        (["--column", "plan_X=Weight (kip)"], "cannot be used"),
        (["--column", "plan_X=HeightM"], 'Write --column "plan_X [ft]=HeightM"'),
        (["--ignore", "HeightM"], "--ignore names that column too"),
    ],
)
def test_an_option_that_cannot_be_followed_is_refused(batch, options, words):
    status, rows, said = batch(*SET, *MAPPED, *options)
    assert (status, rows) == (2, []) and words in said


@pytest.mark.parametrize(
    ("types", "words"),
    [
        (TYPES + "s1,OMF\n", 'types.csv:3: "s1" is translated as both "SMF" and "OMF"'),
        ("S1\nS2\n", "has two columns"),
        ("S1,steel special moment frame,OMF\n", "more than two columns"),
    ],
)
def test_labels_that_could_be_misread_are_refused(batch, types, words):
    status, rows, said = batch(*SET, *MAPPED, types=types)
    assert (status, rows) == (2, []) and words in said


def test_a_value_does_not_override_a_column_unless_that_is_set_aside(batch):
    table = "SS,system\n0.1,S1\n"
    options = [*SET, "--set", "hn=20 ft", "--set", "W=8 kip"]
    assert 'and the column "SS" give the same value' in batch(*options, table=table)[2]
    assert shears(batch(*options, "--ignore", "SS", table=table)[1]) == [1]


def test_what_has_no_use_is_named(batch, write):
    said = batch(
        *SET, *MAPPED, "--set", "Ss@7-16=2", "--set", "Cd=4", "--labels", f"system@7-16={write('t.csv', TYPES)}"
    )[2]
    for option in ('--set "Ss@7-16=2"', '--set "Cd=4"', "--labels system@7-16"):
        assert f"{option} is not used" in said
    assert "--labels system cannot be used: no column gives it" in batch(*SET, *MAPPED[:6], "--set", "system=SMF")[2]


def test_a_value_that_one_edition_lacks_fails_only_its_rows(batch):
    options = [word.replace("site_class=B", "site_class=BC") for word in SET]
    _, rows, _ = batch(*options, *MAPPED, "--set", "SMS@7-22=1.5", "--set", "SM1@7-22=0.9", editions="7-10,7-22")
    assert [row["status"] for row in rows] == ["error", "ok"] * 2


def test_the_labels_are_not_written_over(cli, write):
    types = write("types.csv", TYPES)
    assert cli("batch", write("in.csv", TABLE), *SET, *MAPPED, "--labels", f"system={types}", "-o", types)[0] == 2
    assert types.read_text("utf-8") == TYPES


@pytest.mark.parametrize("known", ["Zone", "Latitude"])
def test_the_printed_command_maps_the_likely_columns(cli, write, tmp_path, monkeypatch, known):
    monkeypatch.chdir(tmp_path)
    write("my list.csv", f"Survey\n\nHeightM,Weight (kip),StructureType,{known}\n6.096,1200,S1,37\n")
    status, _, errors = cli("batch", "my list.csv", "--editions", "7-10", "-o", "out.csv")
    assert status == 2 and "No column seems to hold Ss, S1, site_class or risk_category." in errors
    (command,) = (line for line in errors.splitlines() if line.startswith("  seismicode "))
    write("system-labels.csv", TYPES)
    assert cli(*shlex.split(command)[1:], *SET)[0] == 0
    assert pd.read_csv("out.csv")["V [kip]"].tolist() == [150]


def test_no_unit_is_guessed(cli, write, tmp_path):
    errors = cli("batch", write("in.csv", "Height,Mass\n6,1\n"), "-o", tmp_path / "out.csv")[2]
    assert '--column "hn [UNIT]=Height" --column "W [UNIT]=Mass"' in errors


def test_python_takes_the_same(write):
    for labels in ({"S1": "SMF", "S2": "SCBF"}, write("types.csv", TYPES)):
        with warnings.catch_warnings():
            warnings.simplefilter("error")
            results = calculate_table(frame(), "7-10", values=SITE, columns=COLUMNS, labels={"system": labels})
        assert results["V [kip]"].tolist() == [150, 200] and results["id"].tolist() == [7, 8]
    with pytest.raises(InputError, match=r"columns=\{'hn \[m\]': 'HeightM', 'W \[kip\]': 'Weight \(kip\)'"):
        calculate_table(frame())
    with pytest.raises(InputError, match="values= takes a dict"):
        calculate_table(frame(), values=["Ss=1"])


def test_whole_numbers_match_though_pandas_has_made_them_floats():
    table = frame().assign(StructureType=[1, None])
    results = calculate_table(table, "7-10", values=SITE, columns=COLUMNS, labels={"system": {1: "SMF"}})
    assert results["V [kip]"][0] == 150 and "is missing" in results["message"][1]


def test_dask_gives_the_same_rows():
    import dask.dataframe as dd

    options = {"values": SITE, "columns": COLUMNS, "labels": {"system": {"S1": "SMF", "S2": "SCBF"}}}
    results = calculate_table(dd.from_pandas(frame(), 2), "7-10", **options).compute(scheduler="synchronous")
    assert results["V [kip]"].tolist() == [150, 200] and results["id"].tolist() == [7, 8]


@pytest.mark.parametrize("edition", ["7-05", "7-16"])
def test_the_summary_has_what_calc_says_is_recalled(batch, edition):
    building = SITE | {"system": "SMF", "hn": "20 ft", "W": "1200 kip"}
    names = "V,system_permitted,elf_permitted,rho"
    said = batch(
        *SET, *MAPPED, "--format", "json", "--only", names, table=TABLE[: TABLE.index("08")], editions=edition
    )[2]
    expected = seismicode.calculate(building, edition, only=names).recalled
    assert sorted(json.loads(said)["editions"][0]["recalled"]) == sorted(expected)


def test_the_summary_has_the_signoff_and_its_lapse(cli, write, tmp_path):
    codes = write_overlay(tmp_path / "codes")
    run = ["batch", write("in.csv", "use,occupants\noffice,200\n"), "--editions", "ours", "--data", codes]
    run += ["-o", tmp_path / "out.csv"]
    assert "signoff" not in json.loads(cli(*run, "--format", "json")[1])["editions"][0]
    cli("review", "ours", "--sign", "uses,width", "--by", "QA", "--data", codes)
    expected = seismicode.calculate({"use": "office", "occupants": 200}, "ours", data=codes).signoff
    assert json.loads(cli(*run, "--format", "json")[1])["editions"][0]["signoff"] == expected
    assert ",ours,signoff signed,width" in cli(*run, "--format", "csv")[1]
    write_overlay(codes, "", {"tables/uses.csv": "use,per_person\nhome,0.25\n"})
    said = " ".join(cli(*run)[1].split())
    assert "ours: The sign-off has lapsed for uses" in said and "ours: Signed off by QA" in said


def test_each_row_has_its_height_or_else_its_stories_times_the_story_height():
    table = pd.DataFrame(
        {"hn [ft]": [50, None, None, 48], "stories": [4, 4, 4, 4], "story_height [m]": [3, 3.048, None, None]}
    )
    results = calculate_table(table, "7-16", only="hn,story_height")
    assert results["hn [ft]"].dropna().tolist() == pytest.approx([50, 40, 48])
    assert results["story_height [ft]"][[1, 3]].tolist() == pytest.approx([10, 12])
    assert "stories and story_height" in results["message"][2] and not any(results["warnings"])


def test_a_name_that_two_standards_use_for_different_things_is_kept_apart():
    with pytest.raises(InputError, match="Cd does not mean the same in"):
        calculate_table(pd.DataFrame({"given:Cd": [4]}), "7-16,as1170.4", only="Cd")
    results = calculate_table(pd.DataFrame({"given:Cd@7-16": [4], "hn [m]": [9]}), "7-16,as1170.4", only="Cd,hn")
    assert list(results)[4:7] == ["Cd@7-16", "Cd@as1170.4", "hn [m]"] and results["Cd@7-16"][0] == 4


def test_an_empty_label_is_not_given():
    table = pd.DataFrame({"Soil": ["rock", "", None], "vs30 [ft/s]": [None, 700, 700]})
    options = {"columns": {"site_class": "Soil"}, "labels": {"site_class": {"rock": "B"}}}
    assert calculate_table(table, "7-10", only="site_class", **options)["site_class"].tolist() == ["B", "D", "D"]


def test_the_manuals_command_runs_the_example(cli, tmp_path, monkeypatch):
    root = Path(__file__).parents[2]
    monkeypatch.chdir(root)
    manual = (root / "docs" / "portfolios.md").read_text("utf-8")
    command = manual[manual.index("batch examples/inventory.csv") :].partition("```")[0]
    assert cli(*shlex.split(command), "-o", tmp_path / "out.csv")[0] == 0
    # The fire station is an SCBF of Risk Category IV on the plateau: SDS = 1.2, so Cs = 1.2 x 1.5 / 6.
    assert pd.read_csv(tmp_path / "out.csv", dtype={"id": str}).set_index("id")["Cs"]["0103"] == pytest.approx(0.3)


def test_an_empty_cell_is_never_given_a_system(batch):
    _, rows, said = batch(*SET, *MAPPED, table=TABLE.replace("s2", ""), types="S1,SMF\n,SCBF\n")
    assert "is missing" in shears(rows)[1] and "no label of yours are not read (2)" in said


def test_the_default_columns_run_from_the_site_to_the_shear():
    results = calculate_table(frame(), "7-10", values=SITE, columns=COLUMNS, labels={"system": {"S1": "SMF"}})
    names = ["Ss [g]", "SDC", "R", "hn [ft]", "W [kip]", "Ta [s]", "V [kip]", "rho"]
    assert [name for name in results if name in names] == names and len(results.columns) <= 38
