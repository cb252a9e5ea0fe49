"""A file for several standards, in the page."""

import pytest
import yaml

from seismicode.editions.catalog import Catalog
from seismicode.web.building_file import opened
from seismicode.web.draft import Draft
from seismicode.web.unit_switch import with_units
from web.page_fixtures import address, browser, page  # noqa: F401
from web.page_steps import beside, choose_file, downloaded, expect, figures


def test_the_example_is_opened_edited_and_saved(page, examples):  # noqa: F811
    text = (examples / "four-standards.yaml").read_text(encoding="utf-8")
    choose_file(page, "Open", "four.yaml", text.encode())
    expect(figures(page)).to_have_text(["1,178", "435.8", "1,286"])
    expect(page.locator(".leftover")).to_have_count(0)
    page.get_by_label("Hazard design factor", exact=True).fill("0.22")
    expect(figures(page)).to_have_text(["1,178", "871.6", "1,286"])
    page.locator("table[aria-label=Values] [data-value=q]").click()
    expect(page.locator("dialog[open]")).to_contain_text("Behavior factor")
    page.keyboard.press("Escape")
    saved = downloaded(page, "Save").path().read_text(encoding="utf-8")
    assert yaml.safe_load(saved) == yaml.safe_load(text.replace("Z: 0.11", "Z: 0.22"))
    assert text.splitlines()[0] in saved


def test_a_standard_that_is_ticked_gets_fields_of_its_own(page):  # noqa: F811
    page.get_by_text("Other standards").click()
    page.get_by_label("as1170.4", exact=True).check()
    system = page.locator('[data-name=system][data-editions="as1170.4"] [data-path]')
    expect(beside(system)).to_contain_text("is needed")
    assert system.get_attribute("data-path") == '["editions","as1170.4","system"]'
    expect(figures(page)).to_have_count(4)


@pytest.mark.parametrize("compared", ["[7-22]", "[7-22, en1998-1]"])
def test_a_change_of_units_reaches_the_section_of_another_standard(compared):
    document = opened(f"units: si\ncompare: {compared}\neditions: {{en1998-1: {{W: 900}}}}", "")
    assert with_units(Draft(document, "ASCE 7", Catalog()), "us")["editions"]["en1998-1"] == {"W": "900 kN"}
