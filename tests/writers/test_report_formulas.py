"""The typeset working says what the rules compute."""

import math

import pytest
from hypothesis import assume, given
from hypothesis import strategies as st

import seismicode
from seismicode.language.syntax import parse
from seismicode.writers.report import working_html
from seismicode.writers.report.calculation import topics
from seismicode.writers.report.model import Step, length
from seismicode.writers.report.printed import PrintedEntry
from seismicode.writers.report.selection import Selection
from seismicode.writers.report.typesetting import Typesetter, equation
from seismicode.writers.symbols import Symbol, prose, symbol_of, unit_text
from writers.report_helpers import BUILDING, Page, printed_arithmetic, worth


@pytest.fixture(scope="module")
def result():
    return seismicode.calculate(BUILDING, "7-10")


def working(building, name, edition="7-10", **options):
    return Page(working_html(seismicode.calculate(building, edition, **options), name))


@pytest.mark.parametrize(
    ("name", "base", "sub"),
    [
        ("SDS", "S", "DS"),
        ("hn", "h", "n"),
        ("Cvx", "C", "vx"),
        ("rho", "ρ", ""),
        ("theta_max", "θ", "max"),
        ("Cs_drift", "C", "s,drift"),
        ("mass_center_X", "X", "CM"),
        ("omega0", "Ω", "0"),
        ("SDC", "SDC", ""),
        ("height_limit", "h", "max"),
        ("period_type", "period type", ""),
    ],
)
def test_symbols(result, name, base, sub):
    assert symbol_of(result.rules, name) == Symbol(base, sub)


def test_a_sentence_has_symbols_and_titles_for_names(result):
    runs = prose(result.rules, "The weight in my_file needs T_analysis and site_class if SDS >= 1.")
    period, acceleration = Symbol("T", "analysis"), Symbol("S", "DS")
    assert runs == ["The weight in my_file needs ", period, " and Site Class if ", acceleration, " ≥ 1."]


@pytest.mark.parametrize(
    ("written", "printed"),
    [
        ("over 65 ft, or 1,200 ft/s", "over 19.81 m, or 365.8 m/s"),
        ("from 10 to 20 psf", "from 0.4788 kPa to 0.9576 kPa"),
        ("a 6 in thick slab, at most 2 in.", "a 152.4 mm thick slab, at most 50.8 mm."),
        ("1.3 in Category D, as in Table 12.2-1 in full", "1.3 in Category D, as in Table 12.2-1 in full"),
    ],
)
def test_a_sentence_in_si(result, written, printed):
    assert (prose(result.rules, written, "si"), prose(result.rules, written)) == ([printed], [written])


def test_a_title_that_stands_for_a_name_is_in_si_too(result):
    assert "10 ft" in prose(result.rules, "rock_too_deep")[0]
    assert "3.048 m" in prose(result.rules, "rock_too_deep", "si")[0]


def test_units():
    assert [unit_text(unit) for unit in ("kip*ft", "in^4", "ft/s^2")] == ["kip·ft", "in⁴", "ft/s²"]


def _formulas(inner):
    two = st.builds("({}) {} ({})".format, inner, st.sampled_from("+-*/"), inner)
    forms = st.sampled_from(["-({})", "({})**2", "abs({})", "sqrt(abs({}))", "R**(({}) / 1000)", "max({}, Cd)"])
    return two | two | st.builds(str.format, forms, inner)


@given(st.lists(st.recursive(st.sampled_from(["R", "Cd", "Ss", "2", "0.3"]), _formulas, max_leaves=9), min_size=6))
def test_any_formula_reads_back_to_its_value(result, sources):
    entry = PrintedEntry(result, result.rules.rules["Cs"])
    for source in sources:
        try:
            expected = eval(source, {"sqrt": math.sqrt, "R": 8, "Cd": 5.5, "Ss": 1.5})
        except ArithmeticError:
            assume(False)
        for in_numbers in (False, True):
            for flat in (False, True):
                atoms = Typesetter(entry, in_numbers)(parse(source), flat)
                assert worth(atoms, {"R": 8, "Cd": 5.5, "SS": 1.5}) == pytest.approx(expected, abs=1e-9), source


def test_a_long_formula_can_break_into_lines(result):
    terms = " + ".join(["SDS * R * Cd"] * 12)
    atoms = Typesetter(PrintedEntry(result, result.rules.rules["Cs"]), True)(parse(f"sqrt({terms}) / max({terms}, 1)"))
    assert max(map(length, equation(atoms).pieces)) < 20


@pytest.mark.parametrize("units", ["us", "si"])
@pytest.mark.parametrize(
    "file", ["full-design.yaml", "steel/smf-joint.yaml", "steel/scbf-brace.yaml", "steel/ebf-link.yaml"]
)
def test_the_printed_numbers_come_to_the_printed_result(examples, file, units):
    if file.startswith("steel"):
        pytest.importorskip("efficalc")
    results = seismicode.compare(examples / file, units=units).results
    worked = [own for result in (results[0], results[-1]) for own in topics(Selection(result, True)).values()]
    steps = [element for elements in worked for element in elements if isinstance(element, Step)]
    pairs = [(step.title, *pair) for step in steps for pair in printed_arithmetic(step)]
    assert len(pairs) > 15
    assert [pair for pair in pairs if pair[1] != pytest.approx(pair[2], rel=3e-3)] == []


def test_a_step_has_symbols_numbers_result_and_clause():
    assert working(BUILDING, "V").steps[0] == "Seismic base shearV=CsW=0.125×(1,500 kip)=187.5 kipEq. 12.8-1 "


def test_the_governing_bound_is_marked():
    # hn = 100 ft: Ta = 0.028 * 100^0.8 = 1.115 s, and SD1 / (T * R) = 0.6 / (1.1147 * 8) = 0.06728.
    levels = [{"name": "Roof", "elevation": 100, "weight": 1000}]
    step = working(BUILDING | {"levels": levels}, "Cs").steps[0]
    assert step.count("governs") == 1 and "Eq. 12.8-3 governs" in step
    assert "does not apply since T=1.115 s≤TL=8 s" in step
    assert "Use Cs=0.06728" in step


def test_an_interpolation_names_its_two_cells():
    step = working(BUILDING | {"Ss": 0.6}, "Fa").steps[0]
    assert "Fa=1.32" in step and "interpolated between 1.4 at 0.5 g and 1.2 at 0.75 g" in step


def test_an_empirical_formula_keeps_its_own_units_in_si():
    step = working(BUILDING, "Ta", units="si").steps[0]
    assert "0.028×260.8=0.3794 s" in step and "with hn in ft" in step


def test_a_narrow_failure_has_enough_figures_to_be_seen():
    building = BUILDING | {"system": "SCBF", "levels": [{"name": "Roof", "elevation": 160.02, "weight": 1000}]}
    step = working(building, "system_permitted").steps[0]
    assert "hn=160.02 ft>hmax=160 ft" in step and "FAIL" in step


def test_a_value_for_each_level_is_worked_once_and_tabulated_with_its_sum():
    page = working(BUILDING, "Cvx")
    assert sum(step.startswith("Vertical distribution") for step in page.steps) == 1
    assert page.row("Roof") == ["500", "26", "13,000", "0.5"]
    assert page.row("Sum") == ["", "", "26,000", ""]


def test_a_test_of_each_level_is_worked_where_it_finds_something():
    weights = [1000, 1000, 2000, 1000, 1000]
    levels = [{"name": f"L{n}", "elevation": 13 * n, "weight": weight} for n, weight in enumerate(weights, 1)]
    step = working(BUILDING | {"levels": levels}, "heavy_at").steps[0]
    assert "(level L3)Yes: wx=2,000 kip>" in step


def test_a_formula_with_an_operand_that_does_not_apply_gives_the_reason():
    step = working(BUILDING | {"Ss": 0.1, "S1": 0.03}, "V_drift").steps[0]
    assert "Not applicable. " in step and "Category A" in step and "×" not in step


def test_a_value_that_lacks_inputs_says_which():
    assert "it needs" in working(BUILDING, "drift").text


def test_an_unknown_name_is_refused(result):
    with pytest.raises(seismicode.InputError, match="Did you mean Cvx"):
        working_html(result, "Cvxx")


def test_every_name_has_a_working(result):
    assert all(Page(working_html(result, name)).text for name in result.rules.rules)
