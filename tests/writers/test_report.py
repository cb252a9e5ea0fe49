"""The report's contents, read from its HTML, and the command that writes it."""

import json
import sys
import zipfile

import pytest

import seismicode
from seismicode.writers.report import html_report
from writers.report_helpers import AWKWARD, BUILDING, Page, tower

pytest.importorskip("matplotlib")

TANK = """
topic: Tank
lists:
  rings: {title: Rings of the shell, item: ring, order_by: depth}
inputs:
  radius: {title: Radius, unit: ft}
  gamma: {title: Unit weight, unit: pcf, default: 62.4}
  depth: {title: Depth of the ring, per: rings, unit: ft}
rules:
  Nh: {title: Hoop force, per: rings, unit: plf, show: summary, formula: gamma * depth * radius, ref: Sec. 1}
  Nh_max: {title: Greatest hoop force, unit: plf, show: summary, formula: largest(Nh), ref: Sec. 2, evidence: recalled}
checks:
  hoop: {title: The shell holds, require: Nh_max <= 10 klf, ref: Sec. 3}
"""


def report(building=BUILDING, editions="7-10", full=False, **options):
    return Page(html_report(seismicode.compare(building, editions, **options), full=full))


@pytest.fixture(scope="module")
def page():
    block = {"project": "Job 41", "engineer": "Engineer of record", "date": "2026-01-15"}
    return report(BUILDING | block | {"company": "The Firm", "address": "1 Main St", "checked_by": "A checker"})


@pytest.fixture(scope="module")
def whole():
    return report(full=True)


@pytest.fixture
def tank(write):
    """The report of a standard that has nothing to do with earthquakes."""

    def tank(settings="", **options):
        folder = write("tank/edition.yaml", "{id: T-1, title: Tanks 1, standard: Tanks, main: [Nh_max]}").parent
        write("tank/rules.yaml", TANK + settings)
        rings = [{"name": AWKWARD[:8], "depth": "5 ft"}, {"name": "low", "depth": "10 ft"}]
        return report({"radius": "20 ft", "rings": rings}, "T-1", data=folder, **options)

    return tank


def test_the_title_block(page):
    assert "ProjectJob 41Address1 Main StEngineerEngineer of recordChecked byA checkerDate2026-01-15" in page.text
    assert "The FirmTwo stories" in page.text and "Seal" in page.text


def test_the_criteria_for_the_drawings(page):
    criteria = {row[1] or row[0]: row[2] for row in page.rows[1:19]}
    expected = {
        "Risk Category": "II", "Ie": "1", "SS": "1.5 g", "S1": "0.6 g", "Site Class": "D", "SDS": "1 g", "SD1": "0.6 g",
        "SDC": "D", "Seismic force-resisting system": "Steel special moment frame", "R": "8", "Cs": "0.125",
        "V": "187.5 kip", "Analysis procedure": "Equivalent lateral force procedure",
    }  # fmt: skip
    assert expected.items() <= criteria.items()
    assert page.row("Seismic base shear")[-1] == "Eq. 12.8-1" and "Missing" not in page.text


def test_a_criterion_that_the_drawings_need_is_named_if_it_is_missing():
    design_values = {key: value for key, value in BUILDING.items() if key not in ("Ss", "site_class")}
    page = report(design_values | {"SDS": 1.0, "SD1": 0.6})
    assert page.row("Site Class")[1] == "not given"
    assert "Missing from the criteria: SS and the Site Class. The drawings must state them (IBC Sec. 1603" in page.text


def test_the_short_report_works_out_the_base_shear_and_the_full_one_everything(page, whole):
    assert "V=CsW=0.125×(1,500 kip)=187.5 kip" in page.step("Seismic base shear")
    assert page.row("Roof")[:6] == ["26", "500", "13,000", "0.5", "93.75", "93.8"]
    for words in ("Contents", "Mx=", "Load combinations", "Not applicable"):
        assert words in whole.text and words not in page.text


def test_a_default_is_listed_only_where_a_formula_names_it(page, whole):
    assert "(default)" not in page.text and "no (default)" not in whole.text and "Base elevation" not in whole.text
    stable = report(tower(2, stiffness="4000 kip/in", gravity_load=1200))
    assert stable.text.count("(default)") == 1 and "β1 (default)" in stable.text


def test_category_A_has_no_period_and_no_response_coefficient():
    page = report(BUILDING | {"Ss": 0.1, "S1": 0.03})
    assert "V=0.01W=0.01×(1,500 kip)=15 kip" in page.step("Seismic base shear")
    assert "Ta=" not in page.text and "Period" not in page.text
    assert page.row("Seismic response coefficient")[1] == "not applicable" and "Overstrength" not in page.text


def test_advice_on_what_to_type_is_left_out_and_the_warning_stays():
    building = BUILDING | {"use_reduced_omega0": True}
    (warning,) = (notice for notice in seismicode.calculate(building, "7-10").notices if notice.level == "warning")
    assert "leave out use_reduced_omega0" in warning.text
    for full in (False, True):
        text = report(building, full=full).text
        assert "Warning. The reduction of Ω0 is not applied." in text and "leave out" not in text


@pytest.mark.parametrize(
    ("change", "procedure"), [({"Ss": 0.1, "S1": 0.03}, "Category A"), ({"V_modal": 170}, "Modal response")]
)
def test_the_procedure_follows_the_building(change, procedure):
    assert procedure in report(BUILDING | change).row("Analysis procedure")[1]


def test_the_page_loads_and_runs_nothing(whole):
    page = whole
    assert not page.tags & {"script", "link", "img", "iframe", "object", "image"}
    assert all(target.startswith("#") for key, target in page.attributes if key in ("href", "xlink:href", "src"))
    assert {"svg", "math", "mfrac", "msub"} <= page.tags


def test_the_hash_and_the_recalled_provisions(page, whole):
    result = seismicode.calculate(BUILDING, "7-10")
    assert all(f"7-10 (hash {result.hash}). That data has not been checked" in each.text for each in (page, whole))
    assert result.recalled and f"Recalled, with no source to confirm them: {'; '.join(result.recalled)}." in whole.text


def test_a_check_that_lacks_inputs_is_not_passed(page, whole):
    assert "Not checked, for lack of inputs: limits on irregularities; story drift; story stability." in page.text
    assert "Not checked by seismicode: " in page.text
    assert "elastic story drift" in whole.row("Story drift")[0]


def test_a_given_value_is_marked_and_its_warning_printed():
    page = report(BUILDING | {"Cs": 0.1})
    assert page.row("Seismic response coefficient")[1:] == ["0.1 †", "given"]
    assert "† Given in place" in page.text and "Warning. The given Cs = 0.1 is less safe than the 0.125" in page.text


def test_inputs_keep_every_figure_that_was_typed():
    page = report(BUILDING | {"levels": [{"name": "Roof", "elevation": 13.125, "weight": 4275.45}]})
    assert page.row("Roof")[:2] == ["13.125", "4,275.45"]


def test_editions_stand_side_by_side_and_one_with_no_answer_says_why():
    page = report(BUILDING | {"editions": {"7-05": {"Ss": 1.8}}}, "7-05,7-10,7-22")
    assert page.row("Seismic base shear") == ["V", "225 kip", "187.5 kip"]
    assert page.row("\u2003change from the edition before")[-1] == "−16.7%"
    assert "No answer under 7-22. SMS" in page.text and "Calculation to ASCE 7-22" not in page.text


def test_a_comparison_gives_the_causes_of_the_change():
    # SDS falls from 2/3 * 1.8 = 1.2 to 1.0, and V = SDS / 8 * 1500 with it.
    page = report(BUILDING | {"editions": {"7-05": {"Ss": 1.8}}}, "7-05,7-10")
    assert page.row("From 225 kip to 187.5 kip")[-1] == "−37.5 kip"
    assert [row[-1] for row in page.rows if row[0].startswith("Hazard maps")] == ["−37.5 kip"]
    assert sum(step.startswith("Effective seismic weight") for step in page.steps) == 1


def test_a_report_in_which_no_edition_has_an_answer():
    page = report(BUILDING, "7-22")
    assert "No answer under 7-22" in page.text and not page.steps


def test_a_second_direction_has_only_what_differs():
    page = report(BUILDING | {"directions": {"X": {}, "Y": {"system": "SCBF"}}})
    assert [page.row(f"Seismic base shear, {axis}")[1] for axis in "XY"] == ["187.5 kip", "250 kip"]
    counts = [sum(step.startswith(title) for step in page.steps) for title in ("Effective", "Seismic base shear")]
    assert counts == [1, 2]


@pytest.mark.parametrize("full", [False, True])
def test_a_failing_check_comes_before_the_calculation(full):
    front = report(BUILDING | {"system": "concrete OMF"}, full=full).text.split("Calculation to")[0]
    assert "FAILS under 7-10: System permitted at this height. This system is not permitted in Category D." in front


def test_a_second_direction_keeps_a_step_that_only_looks_like_another():
    kinds = {"X": {"irregularities": ["reentrant_corner"]}, "Y": {"irregularities": ["nonparallel"]}}
    second = report(BUILDING | {"directions": kinds}).text.split("Only what differs")[1]
    assert "Nonparallel" in second


def test_sixty_stories_take_few_more_steps_than_two_and_lose_no_level(page):
    tall = report(tower(60))
    assert len(tall.steps) < len(page.steps) + 10
    cells = [cell for row in tall.rows for cell in row]
    assert len({cells.count(f"L{n}") for n in range(1, 61)}) == 1 and "L60" in cells


def test_names_stay_text():
    levels = [{"name": AWKWARD, "elevation": 13, "weight": 1000}, BUILDING["levels"][1]]
    names = dict.fromkeys(["name", "company", "project", "address", "engineer", "checked_by", "date"], AWKWARD)
    page = report(BUILDING | names | {"levels": levels, "directions": {AWKWARD: {}}}, full=True)
    assert "b" not in page.tags and page.row(AWKWARD) == ["13", "1,000"]
    assert AWKWARD.join(["Project", "Address", "Engineer", "Checked by", "Date", ""]) in page.text
    assert f"Story forces, direction {AWKWARD}" in page.text and f"(level {AWKWARD})" in page.text


def test_another_standard_needs_no_settings(tank):
    page = tank()
    assert "Tanks calculation" in page.text and "FAILS under T-1: The shell holds." in page.text
    assert page.row("Greatest hoop force") == ["Nh,max", "12,480 plf", "Sec. 2"]
    assert "Nh=γ·depth·radius" in page.step("Hoop force") and page.row("low") == ["10", "12,480"]
    assert "Nh=γ·depth·radius=(62.4 pcf)×(5 ft)×(20 ft)=6,240 plf" in tank(full=True).step("Hoop force")
    assert page.row("Radius") == ["", "20 ft", "Unit weight", "γ", "62.4 pcf (default)"]
    assert "Recalled, with no source to confirm them: Sec. 2." in page.text


def test_settings_choose_the_title_symbols_criteria_and_plots(tank):
    page = tank(
        """
settings:
  report:
    title: Shell check
    symbols: {radius: r_i}
    criteria: [radius, absent, {title: Size, cases: [{when: radius > 30 ft, text: Large}, {text: Small}]}]
    plots: {hoop: {title: Hoop forces, value: Nh, limit: Nh_max}, none: {curve: absent}}
""",
        full=True,
    )
    assert [row[:3] for row in page.rows[1:3]] == [["Radius", "ri", "20 ft"], ["Size", "", "Small"]]
    assert "Shell check" in page.text and AWKWARD[:8] in page.text.split("Hoop forces")[1].split("Calculation")[0]
    assert "Limit" in page.text.split("Hoop forces")[1].split("Calculation")[0]


@pytest.mark.parametrize("when", ["radios > 3 ft", "radius", "depth > 1 ft"])
def test_a_faulty_criterion_is_reported_at_its_line(tank, when):
    with pytest.raises(seismicode.InputError, match=r"rules.yaml:\d+: The report's criterion cannot be read"):
        tank(f"settings: {{report: {{criteria: [{{title: Size, cases: [{{when: {when}, text: Large}}]}}]}}}}")


@pytest.mark.parametrize(
    ("change", "arguments", "status", "written"),
    [
        ({}, ["--edition", "7-10"], 0, True),
        ({"edition": "7-10"}, [], 0, True),
        ({"system": "concrete OMF"}, ["--editions", "7-10"], 1, True),
        ({}, ["--editions", "7-10,7-22"], 2, True),
        ({}, ["--edition", "7-22"], 2, False),
        ({"Ss": "high"}, ["--edition", "7-10"], 2, False),
    ],
)
def test_exit_status(cli, write, change, arguments, status, written):
    file, output = write("b.json", json.dumps(BUILDING | change)), write("out.HTML", "an earlier report")
    found, printed, errors = cli("report", file, *arguments, "-o", output)
    assert (found, bool(errors), "FAILS" in printed) == (status, status == 2, status == 1)
    assert output.read_text(encoding="utf-8").startswith("<!DOCTYPE html>" if written else "an earlier report")


def test_the_command_takes_full(cli, write, tmp_path):
    file, output = write("b.json", json.dumps(BUILDING)), tmp_path / "out.html"
    for flags in ([], ["--full"]):
        assert cli("report", file, "--edition", "7-10", "-o", output, *flags)[0] == 0
        assert ("<svg" in output.read_text(encoding="utf-8")) == bool(flags)


@pytest.mark.parametrize(
    ("name", "message"),
    [
        ("out.docx", "must end in .html, .pdf or .xlsx"),
        ("b.html", "one of the inputs"),
        ("no/out.html", "cannot be written"),
    ],
)
def test_an_output_that_will_not_do(cli, write, tmp_path, name, message):
    file = write("b.html", json.dumps(BUILDING))
    status, _, errors = cli("report", file, "--edition", "7-10", "-o", tmp_path / name)
    assert status == 2 and message in errors
    assert list(tmp_path.iterdir()) == [file] and json.loads(file.read_text(encoding="utf-8")) == BUILDING


def test_a_missing_extra_is_named(cli, write, tmp_path, monkeypatch):
    monkeypatch.setitem(sys.modules, "typst", None)
    file = write("b.json", json.dumps(BUILDING))
    status, _, errors = cli("report", file, "--edition", "7-10", "-o", tmp_path / "out.pdf")
    assert status == 2 and 'pip install ".[pdf]"' in errors and list(tmp_path.iterdir()) == [file]


def test_xlsx_gives_the_workbook(cli, write, tmp_path):
    pytest.importorskip("xlsxwriter")
    assert cli("report", write("b.json", json.dumps(BUILDING)), "--edition", "7-10", "-o", tmp_path / "b.xlsx")[0] == 0
    with zipfile.ZipFile(tmp_path / "b.xlsx") as book:
        assert "xl/workbook.xml" in book.namelist()


def test_a_podium_states_both_systems_and_works_out_each_part(examples):
    # 3,250 kip of wood at 1 / 6.5, on 4,500 kip at 1 / 5; the factor is 6.5 / 5.
    page = report(examples / "podium.yaml", "7-22")
    assert (
        page.row("Response modification coefficient of the story")[1] == "5 (level Podium); 6.5 (level 3 to level Roof)"
    )
    assert page.row("Analysis procedure")[1].startswith("Two-stage")
    assert "=900 kip+1.3×(500 kip)=1,550 kip" in page.step("Seismic base shear")


def test_the_forces_on_components_come_before_their_working(examples):
    page = report(examples / "equipment" / "equipment.yaml", "7-22")
    assert page.row("RTU-1")[:2] == ["2,400", "2,641"] and "2,641" in page.text.split("Calculation to")[0]


def test_components_alone_need_no_base_shear_and_each_has_its_causes(examples):
    page = report(examples / "equipment" / "equipment.yaml", "7-16,7-22")
    assert not any(words in page.text for words in ("base shear", "Missing from", "Analysis procedure"))
    assert "Horizontal design force, 7-16 to 7-22" in page.text
    # On the roof under 7-16: 0.4 * 2.5 * 1.5104 * 3 / 6 * 2,400 lb.
    # Under 7-22: 0.4 * 1.46 * 3.5 / 1.3 * 1.4 / 2 * 2,400.
    before, *shares, after = (float(cell.replace(",", "").replace("−", "-")) for cell in page.row("RTU-1"))
    assert (before, after) == (1812, 2641) and sum(shares) == pytest.approx(after - before, abs=1)
