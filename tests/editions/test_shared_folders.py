"""The levels and masses that any standard may include."""

import pytest

import seismicode
from readers.test_etabs import export
from seismicode.editions.catalog import Catalog
from stair_code import write_edition
from tower_code import BUILDING, write_towers


@pytest.fixture(scope="module")
def towers(tmp_path_factory):
    return write_towers(tmp_path_factory.mktemp("towers"))


def calculate(towers, **changes):
    building = {key: value for key, value in (BUILDING | changes).items() if value is not None}
    return seismicode.calculate(building, "towers", data=towers)


def test_a_mass_times_an_acceleration_is_a_force(towers):
    result, spectral = calculate(towers), 2 - (2 - 0.4903325) / 6
    assert result["total_mass"].m_as("t") == pytest.approx(1000)
    assert result["F"].m_as("kN") == pytest.approx(spectral * 1.32 * 30**0.1 / 3 * 1000)
    assert list(result["Fi"].m_as("kN")) == pytest.approx([spectral * mass for mass in (200, 300, 200)])


@pytest.mark.parametrize(
    ("name", "given", "expected", "unit"),
    [
        ("ag", "0.25 g", 2.4516625, "m/s^2"), ("ag", "25 %g", 2.4516625, "m/s^2"), ("ag", "2.45 m/s²", 2.45, "m/s^2"),
        ("ag", "245 cm/s2", 2.45, "m/s^2"), ("total_mass", "9806.65 kN", 1000, "t"),
        ("total_mass", "2000 kip", 907.18474, "t"), ("total_mass", "900000 kg", 900, "t"),
        ("W", "1000 t", 9806.65, "kN"),
    ],
)  # fmt: skip
def test_either_form_may_be_given(towers, name, given, expected, unit):
    assert calculate(towers, **{name: given})[name].m_as(unit) == pytest.approx(expected)


@pytest.mark.parametrize(("name", "given"), [("total_mass", "900000 g"), ("ag", "2 kN"), ("total_mass", "3 m/s^2")])
def test_another_kind_of_unit_is_refused(towers, name, given):
    with pytest.raises(seismicode.InputError, match="does not fit"):
        calculate(towers, **{name: given})


def test_a_bare_acceleration_is_not_taken_in_feet(towers):
    assert calculate(towers, ag=2.45)["ag"].m_as("m/s^2") == pytest.approx(2.45)
    with pytest.raises(seismicode.InputError, match='Write "0.25 g" or'):
        calculate(towers, ag=0.25, units="us")


def test_a_level_may_give_its_mass(towers):
    levels = [{"elevation": "4 m", "mass": "408 t"}, {"elevation": "8 m", "weight": "980.665 kN"}]
    assert list(calculate(towers, levels=levels)["level_mass"].m_as("t")) == pytest.approx([408, 100])


def test_a_mass_has_the_usual_unit_of_either_system(towers):
    domain = Catalog(towers).load("towers").rules["total_mass"].domain
    assert [domain.unit_in(system) for system in ("si", "us")] == ["t", "kip*s^2/ft"]


def test_a_level_under_the_base_is_refused(towers):
    with pytest.raises(seismicode.InputError, match="is not above the base"):
        calculate(towers, base_elevation="5 m")


def test_unlikely_heights_get_a_warning(towers):
    levels = [{"elevation": f"{z} m", "weight": "400 t"} for z in (400, 750)]
    assert any(
        "is unusual where the number of stories is 2" in n.text for n in calculate(towers, levels=levels).notices
    )


@pytest.mark.parametrize("column", ["Gk [kN]\n2,4,980.665\n1,3,1961.33", "Seismic mass [t]\n2,4,100\n1,3,200"])
def test_a_story_table_is_read_by_the_shared_headings_and_the_added_ones(towers, tmp_path, column):
    (tmp_path / "stories.csv").write_text(f"Storey,Storey height [m],{column}\n", encoding="utf-8")
    result = calculate(towers, levels=str(tmp_path / "stories.csv"))
    assert (result["hn"].m_as("m"), result["total_mass"].m_as("t")) == pytest.approx((7, 300))


def test_an_etabs_export_is_read(towers, write):
    result = calculate(towers, levels=str(write("model.xlsx", export())))
    assert result["hn"].m_as("ft") == pytest.approx(27)
    assert result["total_mass"].m_as("slug") == pytest.approx(23923.03 + 31080.95)


def test_a_definition_takes_the_topic_and_clause_of_the_file_that_names_it(towers):
    rules = Catalog(towers).load("towers").rules
    assert [(rules[name].topic, rules[name].parts[0].citation.ref) for name in ("total_mass", "W")] == [
        ("Forces", "Sec. 2"),
        ("Height and weight", "By definition"),
    ]


@pytest.mark.parametrize(("form", "has_others"), [("format: 2", True), ("", False)])
def test_only_an_overlay_in_the_first_format_replaces_shared_settings(tmp_path, form, has_others):
    own = "settings: {stories: {levels: {columns: {weight: [P]}}}}\n"
    write_edition(tmp_path / "ours", {"edition.yaml": f"id: ours\ntitle: Ours\nextends: towers\n{form}", "1.yaml": own})
    columns = Catalog(write_towers(tmp_path)).load("ours").settings["stories"]["levels"]["columns"]
    assert [heading in columns["weight"] for heading in ("P", "Gk", "wx")] == [True, has_others, has_others]
