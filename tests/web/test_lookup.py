"""The button that looks up hazard values, against a server of the tests' own."""

import pytest

from usgs_replies import as_bytes, failure, reply

pytest.importorskip("flask")

from seismicode.web.app import create_app  # noqa: E402
from web.test_actions import row  # noqa: E402

pytest_plugins = ["web.page_fixtures", "usgs_service"]

SITE = {"latitude": "34.05", "longitude": "-118.25"}


@pytest.fixture
def ask(server):
    client = create_app().test_client()
    return lambda action, **body: client.post(f"/api/{action}", json=body).json


@pytest.fixture
def office(ask):
    return ask("example", standard="ASCE 7")["document"] | SITE | {"compare": ["7-16-s1", "7-16", "7-22"]}


@pytest.fixture
def address(server):
    from web.page_fixtures import serving

    with serving(server.url) as address:
        yield address


def test_each_family_is_asked_once_for_the_site_and_nothing_else(ask, office, server):
    found = ask("lookup", document=office)
    sent = SITE | {"riskCategory": "II", "siteClass": "C", "title": "seismicode"}
    assert server.requests == [("/ws/asce7-16/calculate", sent), ("/ws/asce7-22/calculate", sent)]
    assert found["errors"] == []
    document = ask("usgs", document=office, replies=found["replies"])["document"]
    assert row(ask("results", document=document), "SDS") == ["1.2", "1.2", "1.08"]  # 2/3 * 1.2 * 1.5; 0.9 * 1.2
    assert "is for latitude 34.05" in ask("results", document=document | {"latitude": "35"})["faults"][0]["text"]
    assert len(server.requests) == 2


def test_the_address_is_the_servers_own(ask, office, server):
    other = f"{server.url}/other"
    ask("lookup", document=office | {"base_url": other}, service=other, base_url=other)
    assert [path for path, _ in server.requests] == ["/ws/asce7-16/calculate", "/ws/asce7-22/calculate"]
    assert ask("start")["service"] == server.url


def test_a_bad_address_is_told_when_the_button_is_pressed(office):
    answer = create_app(base_url="none").test_client().post("/api/lookup", json={"document": office})
    assert "is not a plain web address" in answer.json["error"]


def test_nothing_is_sent_without_a_site(ask, office, server):
    (error,) = ask("lookup", document=office | {"latitude": None})["errors"]
    assert error.startswith("7-16, 7-22: latitude") and server.requests == []


@pytest.mark.parametrize(
    ("answer", "words"),
    [(failure("7-16"), "out of bounds"), (reply("7-16", latitude=40, longitude=-118.25), "is for latitude 40")],
)
def test_one_editions_failure_leaves_the_others_their_values(ask, office, server, answer, words):
    server.script = [(200, as_bytes(answer))]
    found = ask("lookup", document=office)
    assert [own["request"]["referenceDocument"] for own in found["replies"]] == ["ASCE7-22"]
    assert [error.startswith("7-16: ") and words in error for error in found["errors"]] == [True]


def test_a_host_that_does_not_answer_is_not_waited_for_again(ask, office, server):
    server.script = ["hang up"] * 9
    found = ask("lookup", document=office)
    assert found["replies"] == [] and len(server.requests) == 3
    assert found["errors"][0].startswith("7-16, 7-22: The service gave no reply")


def test_the_button_fills_in_each_edition(page, server):
    from web.page_steps import button, expect, figures, shears

    expect(page.locator(".lookup")).to_contain_text(f"and nothing else, to {server.url}")
    button(page, "Look up").click()
    expect(page.locator("#message")).to_contain_text("Give it in decimal degrees")
    page.get_by_label("Latitude").fill("34.05")
    page.get_by_label("Longitude").fill("-118.25")
    expect(figures(page)).to_have_text(shears())
    assert server.requests == []
    button(page, "Look up").click()
    for edition in ("7-05", "7-10", "7-16", "7-22"):
        expect(page.get_by_label(f"Ss, {edition}")).to_have_attribute("placeholder", "1.5")
    expect(page.locator("#results:not([aria-busy]) [data-value=SDS]")).to_have_text(["1", "1", "1.2", "1.08"])
    button(page, "Undo").click()
    expect(figures(page)).to_have_text(shears())
    assert len(server.requests) == 4
