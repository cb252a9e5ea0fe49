"""Opening, uploading, saving and downloading, in a browser."""

import json
import zipfile

import pytest
import yaml

from usgs_replies import as_bytes, reply
from web.page_steps import button, choose_file, downloaded, expect, figures, shears

pytest_plugins = ["web.page_fixtures"]

ODD = "=1+1 <b> #x"


def test_open_then_save_loses_nothing(page):
    original = """\
# Checked against the survey.
name: Shop
compare: [IBC-2021, 7-22]
risk_category: 2
system: SCBF
site_class: c
irregularities: []
colour: {of: [walls, roof]}
levels: {name: ["2", Roof], elevation: [12 ft, 24 ft], weight: [600 kip, 400 kip]}
frames:
  - {name: North, along: X, position: 0 ft, stiffness: 850 kip/in, maker: unknown}
editions:
  7-05: {Ss: 1.10, S1: 0.4}  # not compared
  ASCE 7-16: {Ss: 1.5, S1: 0.6}
  7-22: {S1: 0.6, design_spectrum: {periods: [0, 0.2, 1, 5], Sa: [0.5, 1.2, 0.6, 0.1]}}
directions:
  X: {T_analysis: 0.3 s, editions: {7-22: {R: 5, system: null}}}
  Y:
"""
    choose_file(page, "Open", "shop.yaml", original.encode())
    expect(page.get_by_label("Building name")).to_have_value("Shop")
    expect(page.locator(".leftover", has_text="colour")).to_contain_text("is not a known key")
    download = downloaded(page, "Save")
    assert (download.suggested_filename, download.path().read_text(encoding="utf-8")) == ("shop.yaml", original)
    page.get_by_label("weight, row 2", exact=True).fill("450 kip")
    page.get_by_label("S1, ASCE 7-16").fill("0.65")
    text = downloaded(page, "Save").path().read_text(encoding="utf-8")
    assert yaml.safe_load(text) == yaml.safe_load(original.replace("400", "450").replace("S1: 0.6}", "S1: 0.65}"))
    assert text.startswith("# Checked against the survey.")
    assert "1.10, S1: 0.4}  # not compared" in text
    choose_file(page, "Open", "broken.yaml", b"name: [")
    expect(page.locator("#message")).to_contain_text("broken.yaml")
    expect(page.get_by_label("Building name")).to_have_value("Shop")


def test_the_files_that_a_building_names_are_uploaded(page):
    building = {"risk_category": "II", "system": "SCBF", "site_class": "C", "compare": ["7-16"], "levels": "floors.csv"}
    content = json.dumps(building | {"editions": {"7-16": {"usgs": "site.json"}}}).encode()
    choose_file(page, "Open", "a.json", content)
    expect(page.locator("#message")).to_contain_text("It names floors.csv and site.json")
    expect(page.locator("#form [data-name=levels] .errors")).to_contain_text("Press Paste from Excel")
    choose_file(page, "Load a USGS reply", "site.json", as_bytes(reply("7-16")))
    expect(page.get_by_label("Ss, 7-16")).to_have_attribute("placeholder", "1.5")
    button(page, "Paste from Excel").first.click()
    choose_file(page, "Read a CSV or Excel file", "floors.csv", b"Level,Elevation (ft),Weight (kip)\nRoof,20,1000\n")
    expect(figures(page)).to_have_text(["200"])  # 2/3 * 1.2 * 1.5 / 6 * 1,000
    page.get_by_label("Site Class", exact=True).select_option("D")
    expect(page.locator("#form .errors p")).to_contain_text("is for site_class C, but the building has D")


def test_reports_download_and_a_name_stays_text(page):
    page.get_by_label("Building name").fill(ODD)
    page.get_by_label("name, row 1").fill(ODD)
    for edition in ("7-05", "7-10", "7-16"):
        page.get_by_role("checkbox", name=edition, exact=True).uncheck()
    expect(figures(page)).to_have_text(shears()[3:])
    page.locator("#results tr", has=page.get_by_role("rowheader", name=ODD)).locator("[data-value=Fx]").click()
    expect(page.get_by_role("dialog")).to_contain_text(ODD)
    assert page.locator("b", has_text="#x").count() == 0
    page.keyboard.press("Escape")
    assert yaml.safe_load(downloaded(page, "Save").path().read_text(encoding="utf-8"))["name"] == ODD
    download = downloaded(page, "HTML")
    html = download.path().read_text(encoding="utf-8")
    assert download.suggested_filename == "1-1-b-x.html"
    assert "=1+1 &lt;b&gt; #x" in html
    assert shears()[3] in html
    page.get_by_label("Length of the PDF or HTML report").select_option("full")
    assert len(downloaded(page, "HTML").path().read_text(encoding="utf-8")) > 1.2 * len(html)
    with zipfile.ZipFile(downloaded(page, "Excel").path()) as workbook:
        assert "=1+1 &lt;b&gt; #x" in workbook.read("xl/sharedStrings.xml").decode()
    pytest.importorskip("typst")
    assert downloaded(page, "PDF").path().read_bytes().startswith(b"%PDF")
