"""The HTML report as a browser lays it out."""

import shutil

import pytest

import seismicode
from seismicode.writers.report import html_report

playwright = pytest.importorskip("playwright.sync_api")
CHROMIUM = shutil.which("chromium") or shutil.which("chromium-browser")
FLAGS = "--disable-gpu --disable-quic --no-first-run --disable-background-networking --disable-component-update"

OVERFLOWING = """[...document.querySelectorAll('html, .scroll, .line > div')]
    .filter(element => element.scrollWidth > element.clientWidth + 2).map(element => element.textContent)"""


@pytest.mark.skipif(not CHROMIUM, reason="Chromium is not installed")
@pytest.mark.parametrize(("editions", "full"), [("7-16", False), ("7-16,7-22", True)])
def test_it_asks_for_nothing_and_nothing_overflows_on_screen_or_paper(examples, write, editions, full):
    file = write("report.html", html_report(seismicode.compare(examples / "full-design.yaml", editions), full))
    with playwright.sync_playwright() as driver:
        browser = driver.chromium.launch(executable_path=CHROMIUM, args=[*FLAGS.split(), "--disable-sync"])
        page, requests, complaints = browser.new_page(viewport={"width": 1000, "height": 800}), [], []
        page.on("request", lambda request: requests.append(request.url))
        page.on("console", lambda message: complaints.append(message.text))
        page.goto(file.as_uri())
        assert (requests, complaints, page.evaluate(OVERFLOWING)) == ([file.as_uri()], [], [])
        above, below = (page.locator("mfrac").first.locator("> mrow").nth(n).bounding_box() for n in (0, 1))
        assert above["y"] + above["height"] <= below["y"]
        page.emulate_media(media="print")
        page.set_viewport_size({"width": 657, "height": 800})  # A4, less its margins
        assert page.evaluate(OVERFLOWING) == []
        browser.close()
