"""The page in headless Chromium, against a server of our own on loopback."""

import shutil
import threading
from contextlib import contextmanager

import pytest

CHROMIUM = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome", "chrome"))), None)
QUIET = "disable-gpu disable-quic no-first-run disable-background-networking disable-component-update disable-sync"


@pytest.fixture(scope="module")
def address():
    with serving("none") as address:  # not an address, so no test can reach USGS
        yield address


@contextmanager
def serving(service):
    pytest.importorskip("flask")
    pytest.importorskip("waitress")
    from seismicode.web.app import create_app
    from seismicode.web.server import listening, server_of

    listener = listening(0)
    server = server_of(create_app([], base_url=service), listener)
    thread = threading.Thread(target=server.run, daemon=True)
    thread.start()
    yield f"http://127.0.0.1:{listener.getsockname()[1]}/"
    server.task_dispatcher.shutdown()
    server.trigger.pull_trigger(lambda: [channel.close() for channel in list(server._map.values())])
    thread.join(10)


@pytest.fixture(scope="module")
def browser():
    if CHROMIUM is None:
        pytest.skip("Chromium is not on PATH")
    playwright = pytest.importorskip("playwright.sync_api")
    with playwright.sync_playwright() as driver:
        browser = driver.chromium.launch(executable_path=CHROMIUM, args=[f"--{flag}" for flag in QUIET.split()])
        yield browser
        browser.close()


@pytest.fixture
def page(browser, address):
    """The example, with no plots unless a test asks for them. No script may fail, and nothing else be fetched."""
    page, problems = browser.new_page(viewport={"width": 1440, "height": 900}), []
    page.on("pageerror", lambda error: problems.append(error))
    page.on("request", lambda request: request.url.startswith((address, "data:", "blob:")) or problems.append(request))
    page.route("**/api/plots", lambda route: route.fulfill(json={"plots": []}))
    page.goto(address)
    page.wait_for_selector("#results .card")
    yield page
    page.close()
    assert problems == []
