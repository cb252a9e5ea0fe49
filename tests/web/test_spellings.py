"""Files as engineers type them: with aliases, story heights, values by direction and lists of parts."""

import pytest
import yaml

import seismicode
from seismicode.comparing.comparison import same

pytest.importorskip("flask")

from web.test_actions import asker, upload  # noqa: E402

pytest_plugins = ["web.page_fixtures"]

SHOP = """\
title: Shop  # as on the drawings
standard: ASCE 7-16
firm: Acme Engineers
checked_by: JD
unit_system: imperial
risk: II
soil class: C
SS: 1.5
s1: 0.6
system: {X: SMF, Y: [SCBF, SMF]}
structural height: {X: 26, Y: 27}
floors:
  - {name: "2", story_height: 14, wt: 600, stiffness: {X: 1200, Y: 3000}}
  - {name: Roof, story_height: 12, wt: 400, stiffness: {X: 900, Y: 2000}}
components:
  - {name: Ceiling, component: ceiling, Wp: 4 psf, z: 14}
  - {name: Fan, component: exhaust fan, Wp: 500, z: 26}
"""


@pytest.fixture(scope="module")
def ask():
    return asker()


@pytest.fixture
def shop(ask):
    return ask("open", **upload(SHOP.encode(), "shop.yaml"))["document"]


def test_each_value_has_its_field_under_the_key_that_the_file_gave_it(ask, shop):
    form = ask("form", document=shop)
    keys = {field["name"]: field["key"] for field in form["fields"]}
    assert [keys[name] for name in ("risk_category", "Ss", "hn", "R")] == ["risk", "SS", "structural height", "R"]
    levels = next(listing for listing in form["lists"] if listing["name"] == "levels")
    assert levels["key"] == "floors" and {"story_height", "wt"} <= {column["key"] for column in levels["columns"]}
    assert (form["spellings"]["company"], form["spellings"]["name"], form["units"]) == ("firm", "title", "us")


def test_changing_units_changes_no_value(ask, shop):
    metric = ask("units", document=shop, units="si")["document"]
    assert metric["floors"][0]["stiffness"] == {"X": "1200 kip/in", "Y": "3000 kip/in"}
    assert (metric["unit_system"], "units" in metric) == ("si", False)
    for before, after in zip(*(seismicode.compare(own, "7-16", units="us") for own in (shop, metric)), strict=True):
        assert "Fp_area" in before and list(after) == list(before)
        assert [name for name, own in before.outputs.items() if not same(own.value, after.outputs[name].value)] == []


def test_a_whole_list_for_each_direction_keeps_its_size(ask):
    document = {"units": "us", "levels": {"X": [{"elevation": "9"}], "Y": {"elevation": ["12"]}}}
    metric = ask("units", document=document, units="si")["document"]
    assert metric["levels"] == {"X": [{"elevation": "9 ft"}], "Y": {"elevation": ["12 ft"]}}


def test_directions_may_be_a_list_of_names(ask):
    assert ask("form", document={"directions": ["X", "Y"]})["directions"] == ["X", "Y"]


def test_such_a_file_is_edited_and_saved_as_it_is_spelled(page):
    from web.page_steps import choose_file, downloaded, expect, figures

    choose_file(page, "Open", "shop.yaml", SHOP.encode())
    expect(page.get_by_label("Building name")).to_have_value("Shop")
    expect(page.get_by_label("Company")).to_have_value("Acme Engineers")
    expect(page.locator(".leftover")).to_have_text(["standard ASCE 7-16✕"])
    assert downloaded(page, "Save").path().read_text(encoding="utf-8") == SHOP
    page.get_by_label("wt, row 2").fill("1000")
    page.get_by_label("stiffness, row 1").fill("{X: 1,500, Y: 3000}")
    page.get_by_label("Seismic force-resisting system", exact=True).fill("{X: SCBF; SMF, Y: SMF}")
    page.keyboard.press("Tab")
    expect(figures(page)).to_have_text(["320"])  # SDS = 1.2 on the plateau, the least R is 6, and W = 1,600
    text = downloaded(page, "Save").path().read_text(encoding="utf-8")
    expected = yaml.safe_load(SHOP) | {"system": {"X": ["SCBF", "SMF"], "Y": "SMF"}}
    expected["floors"][1]["wt"], expected["floors"][0]["stiffness"]["X"] = 1000, "1,500"
    assert yaml.safe_load(text) == expected and text.startswith("title: Shop  # as on the drawings")


def test_a_component_a_podium_and_allowable_stress_are_entered_from_the_folds(page):
    from web.page_steps import button, expect, figures

    def value(name):
        return page.locator(f"#results:not([aria-busy]) table [data-value={name}][data-edition='7-16']")

    expect(button(page, "Add item")).to_be_hidden()
    page.get_by_label("Find an input").fill("design method")
    page.get_by_label("Design method", exact=True).select_option("ASD")
    expect(figures(page, "V_asd").nth(2)).to_have_text("380.9")  # 0.7 * 1.3 * 418.5
    page.get_by_label("Find an input").fill("components")
    button(page, "Add item").click()
    page.get_by_label("component, row 1").fill("rooftop uni")
    page.get_by_role("option", name="Air-side HVAC").click()
    page.get_by_label("Wp, row 1").fill("1000")
    page.get_by_label("z, row 1").fill("65")
    expect(value("Fp")).to_have_text("755.2")  # 0.4 * 2.5 * 1.5104 / 6 * 3 * 1,000
    page.get_by_label("Find an input").fill("system of the story")
    button(page, "Enter system by level").click()
    page.get_by_label("system, row 5").fill("SCBF")
    page.keyboard.press("Enter")
    expect(page.locator("#results:not([aria-busy]) [data-value=R_story]")).to_have_text(["8", "8", "8", "8", "6"])
