"""Building files as people type and paste them: each is read rightly, or refused for its real cause."""

import pytest

import seismicode
from seismicode import InputError
from seismicode.files.faults import MOST_FAULTS, Unreadable
from seismicode.language.domains import Domain, read_value

OFFICE = "SDS: 1.0\nSD1: 0.6\nS1: 0.5\nrisk_category: II\nsystem: SMF\nhn: 30 ft\nW: 1000 kip\n"


@pytest.fixture
def calc(write):
    return lambda text, edition="7-10": seismicode.calculate(write("a.yaml", text), edition)


@pytest.mark.parametrize(
    ("old", "new", "name", "expected"),
    [
        ("30 ft", "13'-4½\"", "hn", 13 + 4.5 / 12),
        ("30 ft", "12 ¾ ft", "hn", 12.75),
        ("30 ft", "12-1/2 ft", "hn", 12.5),
        ("SDS: 1.0", "SDS: 1.25\u200b", "SDS", 1.25),
        ("SDS: 1.0", "\u200bSDS: 1.25", "SDS", 1.25),
        ("SMF", "\u200eSMF", "R", 8),
        ("SMF", "ＳＭＦ", "R", 8),
        ("SMF", "Steel special moment frames", "R", 8),
        ("SMF", "SMF\nR: 3 1/4", "R", 3.25),
        ("SMF", "SMF\nx: 3/4", "x", 0.75),
    ],
)
def test_what_is_read(calc, old, new, name, expected):
    assert calc(OFFICE.replace(old, new)).outputs[name].value == pytest.approx(expected)


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("SDS", "name: Job 12: Office\nSDS", 'second colon.*name: "Job 12: Office"'),
        ("S1", "Sl", "Did you mean S1"),
        ("SMF", "cantilever column", "cantilever_column_timber .*cantilever_column_steel_special"),
        ("hn: 30 ft", 'levels: "C:\\Users\\me\\levels.csv"', "single quotes"),
        ("hn: 30 ft", 'levels: "tables\\new.csv"', "single quotes"),
        ("SDS", "```yaml\nSDS", "Delete the lines"),
        ("30 ft", "30-35 ft", "a range"),
        ("SMF", "SMF\nR: 50/6", "rather than a fraction"),
    ],
)
def test_what_is_refused(calc, old, new, cause):
    with pytest.raises(InputError, match=cause):
        calc(OFFICE.replace(old, new), "7-05")


@pytest.mark.parametrize("edition", ["7-10", "7-16", "7-22"])
@pytest.mark.parametrize("name", ["bare.csv", "absent.csv"])
def test_a_list_that_cannot_be_read_is_the_only_fault(calc, write, edition, name):
    write("bare.csv", "0,0.5\n0.2,1.2\n1,0.7\n5,0.15\n")
    text = OFFICE.replace("SDS: 1.0\nSD1: 0.6\n", f"site_class: C\nSs: 1.5\nTL: 8 s\ndesign_spectrum: {name}\n")
    with pytest.raises(InputError, match=name) as caught:
        calc(text, edition)
    assert len(caught.value.faults) == 1


@pytest.mark.parametrize(
    ("start", "line"), [("", "k{}: 1\n"), ("", "S1: {}\n"), ("editions:\n", "  e{}: {{}}\n"), ("pin:\n", "  e{}: a\n")]
)
def test_the_search_for_faults_is_bounded(calc, start, line):
    with pytest.raises(InputError) as caught:
        calc(OFFICE + start + "".join(map(line.format, range(2_000))))
    assert len(caught.value.faults) <= MOST_FAULTS


def test_a_boring_logs_refusal_is_not_a_fraction(calc):
    site = "Ss: 1.0\nS1: 0.4\nsoil_layers: [{thickness: 10 ft, N: 25}, {thickness: 90 ft, N: 50/6}]\n"
    result = calc(site + "risk_category: II\nsystem: SCBF\nhn: 30 ft\nW: 1000 kip\n")
    assert (result["N_avg"], result["site_class"]) == (pytest.approx(100 / (10 / 25 + 90 / 100)), "C")
    assert result.outputs["V"].value == pytest.approx(2 / 3 * 1.0 / 6 * 1000)


BLOWS = Domain(count_per="12 in")


@pytest.mark.parametrize(
    ("written", "system", "count"),
    [
        ("25", None, 25),
        ("50/6", None, 100),
        ('50/3"', "us", 200),
        ("50 for 6 in", None, 100),
        ("50/5½", "us", 50 * 12 / 5.5),
        ("1/12", None, 1),
        ("2/18 in", None, 2 * 12 / 18),
        ("50/150 mm", "si", 50 * 304.8 / 150),
    ],
)
def test_a_count_over_another_length_is_scaled(written, system, count):
    assert read_value(written, BLOWS, system) == pytest.approx(count)


@pytest.mark.parametrize(
    ("written", "system", "cause"),
    [
        ("10-15", None, "a range"),
        ("4-6-9", None, "a range"),
        (">50", None, "a limit"),
        ("50+", None, "a limit"),
        ("12-50/3", None, "not one count"),
        ("4/6/9", None, "not one count"),
        ("50/150", None, "the unit of its length"),
        ("50/10", "si", "the unit of its length"),
        ("50/0", None, "above zero"),
        ("50/6 s", None, "a length"),
    ],
)
def test_a_count_in_doubt_is_refused(written, system, cause):
    with pytest.raises(Unreadable, match=cause):
        read_value(written, BLOWS, system)


def test_a_list_of_one_faulty_entry(calc):
    with pytest.raises(InputError, match="is not a number"):
        calc(OFFICE.replace("SDS: 1.0\nSD1: 0.6", "site_class: C\ndesign_spectrum: [{periods: x, Sa: y}]"), "7-22")


@pytest.mark.parametrize("wall", ["5/16", "0.313", ".3125"])
def test_a_wall_in_decimals(calc, wall):
    pytest.importorskip("efficalc")
    brace = f"member: brace\nsystem: SCBF\nmaterial: A500 Gr B\nsection: HSS4X4X{wall}\nLc: 16 ft\n"
    assert calc(brace, "341-16")["section"] == "HSS4X4X5/16"


def test_a_level_at_the_base_is_refused_with_its_elevation(calc):
    levels = "levels: [{elevation: 0 ft, weight: 9 kip}, {elevation: 13 ft, weight: 9 kip}]"
    with pytest.raises(InputError, match="The elevation 0 ft is not above"):
        calc(OFFICE.replace("hn: 30 ft\nW: 1000 kip", levels))
