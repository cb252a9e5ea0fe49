"""The command fetch, against a server of the tests' own on the loopback address."""

import json
import os
import socket
import ssl

import pytest

import seismicode
from seismicode import InputError
from seismicode.readers.hazard import usgs_client
from usgs_replies import as_bytes, failure, reply

pytest_plugins = ["usgs_service"]
pytestmark = pytest.mark.usefixtures("server")

BUILDING = """\
latitude: 34.05
longitude: -118.25
site_class: default
risk_category: III
system: SMF
levels: [{elevation: 20 ft, weight: 100 kip}]
"""
PAGE = b"<html><h1>Down for maintenance</h1></html>"
DETAIL = b'{"detail": "Something happened"}'
DEFAULT_CLASSES = {"asce7-05": "D", "asce7-10": "D", "asce7-16": "D-default", "asce7-22": "Default"}


@pytest.fixture
def file(write):
    return write("office.yaml", BUILDING)


def saved(file):
    return sorted(name for name in os.listdir(file.parent) if name != file.name)


def test_each_edition_is_asked_in_its_own_words_and_later_runs_find_the_replies(cli, server, file):
    assert cli("fetch", file)[0] == 0
    site = {"latitude": "34.05", "longitude": "-118.25", "riskCategory": "III", "title": "seismicode"}
    assert server.requests == [
        (f"/ws/{name}/calculate", site | {"siteClass": default}) for name, default in DEFAULT_CLASSES.items()
    ]
    assert saved(file) == [f"office.usgs-{name}.json" for name in DEFAULT_CLASSES]
    results = seismicode.compare(file, "7-05,7-10,7-16-s1,7-22")
    assert [result["SMS"] for result in results] == pytest.approx([1.5, 1.5, 1.2 * 1.5, 1.62])
    assert len(server.requests) == 4


def test_a_calculation_never_asks(cli, server, file):
    assert (cli("compare", file)[0], server.requests) == (2, [])


def test_a_saved_reply_is_kept_until_the_site_changes(cli, server, file):
    cli("fetch", file, "--editions", "7-16,7-16-s1")
    assert "kept" in cli("fetch", file, "--editions", "7-16")[1]
    assert len(server.requests) == 1
    assert "saved" in cli("fetch", file, "--editions", "7-16", "--refresh")[1]
    file.write_text(BUILDING.replace("34.05", "35"), encoding="utf-8")
    with pytest.raises(InputError, match='latitude 34.05, but the building has 35.*"seismicode fetch"'):
        seismicode.calculate(file, "7-16")
    assert "saved" in cli("fetch", file, "--editions", "7-16")[1]
    assert seismicode.calculate(file, "7-16")["Ss"] == 1.5


def test_typed_values_beat_a_fetched_reply_and_null_turns_it_off(cli, file):
    cli("fetch", file, "--editions", "7-10")
    file.write_text(BUILDING + "Ss: 2\n", encoding="utf-8")
    result = seismicode.calculate(file, "7-10")
    assert (result["Ss"], result["S1"]) == (2, 0.6)
    file.write_text(BUILDING + "usgs: null\n", encoding="utf-8")
    with pytest.raises(InputError, match="Ss .* is missing"):
        seismicode.calculate(file, "7-10")


@pytest.mark.parametrize(
    "step", [(503, PAGE), (200, PAGE), (429, b""), (200, b""), (500, b"{}"), (500, DETAIL), "hang up", "cut"], ids=str
)
def test_an_outage_is_tried_again(cli, server, file, step):
    server.script += [step, step]
    assert cli("fetch", file, "--editions", "7-16")[0] == 0
    assert len(server.requests) == 3


@pytest.mark.parametrize("step", ["silence", "drip"])
def test_a_slow_service_times_out(cli, server, file, step):
    server.script += [step] * 3
    status, _, errors = cli("fetch", file, "--timeout", "0.1", "--editions", "7-16")
    assert (status, saved(file)) == (2, [])
    assert "no answer within 0.1 s" in errors


def test_retries_are_bounded_spare_the_saved_reply_and_do_not_stop_the_others(cli, server, file):
    cli("fetch", file, "--editions", "7-05")
    path = file.with_name(saved(file)[0])
    before, server.requests[:] = path.read_bytes(), []
    server.script += [(200, PAGE)] * 6  # three for each of its two addresses
    status, _, errors = cli("fetch", file, "--refresh")
    assert (status, len(server.requests), path.read_bytes(), len(saved(file))) == (2, 9, before, 4)
    assert "[7-05] The service gave no reply in 3 attempts (a web page" in errors


def test_a_silent_host_is_tried_once_for_each_later_edition_and_each_address_is_printed(cli, server, file):
    server.script += ["hang up"] * 9
    status, _, errors = cli("fetch", file)
    assert (status, len(server.requests)) == (2, 3 + 1 + 1 + 1)
    for name in DEFAULT_CLASSES:
        assert f"office.usgs-{name}.json from a browser: {server.url}/{name}/calculate?latitude=34.05" in errors


def test_the_old_address_is_tried_when_the_new_one_is_unknown(cli, server, file):
    server.script.append((404, b'{"detail": "Not Found"}'))
    assert cli("fetch", file, "--editions", "7-10", "--base-url", server.url + "/building-codes")[0] == 0
    paths = [path for path, _ in server.requests]
    assert paths == ["/ws/building-codes/asce7-10/calculate", "/ws/designmaps/asce7-10.json"]


def test_a_bad_certificate_is_final(cli, file, monkeypatch):
    tries = []

    def refuse(*args, **kwargs):
        tries.append(args)
        raise ssl.SSLCertVerificationError(1, "certificate verify failed")

    monkeypatch.setattr(socket, "create_connection", refuse)
    status, _, errors = cli("fetch", file, "--editions", "7-10")
    assert (status, len(tries)) == (2, 1)
    assert "SSL_CERT_FILE" in errors and "Try later" not in errors


@pytest.mark.parametrize(
    ("header", "pause"), [("20", 20), ("9999", 60), ("Fri, 01 Jan 2100 00:00:00 GMT", 60), ("soon", 0)]
)
def test_retry_after_is_heeded_up_to_a_limit(cli, server, file, monkeypatch, header, pause):
    pauses = []
    monkeypatch.setattr(usgs_client.time, "sleep", pauses.append)
    server.script.append((429, b"", {"Retry-After": header, "Content-Length": 0}))
    assert (cli("fetch", file, "--editions", "7-16")[0], pauses[0]) == (0, pause)


@pytest.mark.parametrize(("written", "sent"), [("286", "-74"), ("175", "-185"), ("144.8", "144.8"), ("-215", "145")])
def test_a_longitude_is_sent_within_the_maps(cli, server, write, written, sent):
    file = write("a.yaml", BUILDING.replace("-118.25", written))
    assert cli("fetch", file, "--editions", "7-10")[0] == 0
    assert server.requests[0][1]["longitude"] == sent
    assert seismicode.calculate(file, "7-10")["Ss"] == 1.5


@pytest.mark.parametrize(
    ("step", "message"),
    [
        ((200, as_bytes(failure())), "out of bounds"),
        ((500, as_bytes(failure())), "out of bounds"),
        ((422, json.dumps({"detail": [{"msg": "no such class"}]}).encode()), "no such class"),
        ((404, PAGE), "HTTP 404"),
        ((404, DETAIL), "no such edition at this address"),
        ((200, as_bytes(reply("7-10"))), "not ASCE7-16"),
        ((200, as_bytes(reply("7-16"))), "is not saved"),
        ((200, b" " * 2_100_000), "over the limit"),
    ],
    ids=lambda value: value if isinstance(value, str) else value[0],
)
def test_a_final_error_is_not_tried_again_or_saved_and_the_others_go_on(cli, server, file, step, message):
    server.script.append(step)
    status, _, errors = cli("fetch", file, "--editions", "7-16,7-22")
    assert (status, len(server.requests), saved(file)) == (2, 2, ["office.usgs-asce7-22.json"])
    assert message in errors


def test_a_redirect_is_followed_but_not_for_ever(cli, server, file):
    moved = (301, b"", {"Location": server.url + "/new/asce7-16/calculate?{query}"})
    server.script.append(moved)
    assert cli("fetch", file, "--editions", "7-16")[0] == 0
    assert server.requests[1][0] == "/ws/new/asce7-16/calculate"
    server.script += [moved] * 20
    assert "redirects more than 5 times" in cli("fetch", file, "--editions", "7-10")[2]


def test_a_redirect_may_not_leave_the_host(cli, server, file):
    server.script.append((302, b"", {"Location": f"http://localhost:{server.server_port}/ws"}))
    assert "another host" in cli("fetch", file, "--editions", "7-16")[2]
    assert len(server.requests) == 1


def test_a_redirect_keeps_https(server):
    host = f"127.0.0.1:{server.server_port}"
    assert usgs_client.redirected(f"https://{host}/old", f"http://{host}/new?a=1") == f"https://{host}/new?a=1"


def test_the_option_beats_the_environment(cli, server, file):
    assert cli("fetch", file, "--editions", "7-16", "--base-url", server.url + "/mirror/")[0] == 0
    assert server.requests[0][0] == "/ws/mirror/asce7-16/calculate"


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("latitude", "lattitude", "Did you mean latitude?"),
        ("34.05", "-118", "out of range"),
        ("site_class: default", "", "site_class (Site Class) is missing"),
        ("default", "CD", "exists only in 7-22"),
    ],
)
def test_nothing_is_asked_until_the_site_is_known(cli, server, write, old, new, message):
    status, _, errors = cli("fetch", write("a.yaml", BUILDING.replace(old, new)), "--editions", "7-16")
    assert (status, server.requests) == (2, [])
    assert message in errors


def test_an_unfinished_building_can_be_fetched_for(cli, server, write):
    file = write("a.yaml", "latitude: 34\nlongitude: -118\nsite_class: C\nlevels: to-come.csv\ncompare: [7-22]\n")
    assert cli("fetch", file)[0] == 0
    assert [query["latitude"] for _, query in server.requests] == ["34"]


@pytest.mark.parametrize("option", [("--base-url", "none"), ("--base-url", ""), ("--timeout", "nan")], ids=str)
def test_a_bad_option_is_refused(cli, server, file, option):
    assert (cli("fetch", file, *option)[0], server.requests) == (2, [])
