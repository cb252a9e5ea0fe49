"""fetch of a table of buildings, against a server of the tests' own on the loopback address."""

import csv
import os
from types import SimpleNamespace

import pytest

from seismicode.readers.hazard import usgs_client
from usgs_replies import as_bytes, failure, reply

pd = pytest.importorskip("pandas")
pytest_plugins = ["usgs_service"]

TABLE = """\
id,Note,latitude,longitude,site_class,risk_category,system,hn [ft],W [kip]
007,"Pier 4, north",34.050,-118.25,C,II,SCBF,30,1200
008,café,34.05,-118.25,C,IV,SCBF,30,1200
009,,37.9,-122.3,C,II,SCBF,30,1200
"""
DOWN = (503, b"")


@pytest.fixture(autouse=True)
def waits(monkeypatch, server):
    """The pauses that the client would have made."""
    waits, time = [], usgs_client.time
    monkeypatch.setattr(usgs_client, "time", SimpleNamespace(sleep=waits.append, monotonic=time.monotonic))
    return waits


@pytest.fixture
def out(tmp_path):
    return tmp_path / "out.csv"


@pytest.fixture
def fetch(cli, write, server, out):
    def run(*args, table=TABLE, editions="7-16", output=out):
        file = write("in.csv", table)
        return cli("fetch", file, "-o", output, "--editions", editions, "--base-url", server.url, *args)

    return run


def rows(path):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def column(path, heading):
    return [row[heading] for row in rows(path)]


def latitudes(server):
    return [query["latitude"] for _, query in server.requests]


def many(count):
    return "latitude,longitude,site_class\n" + "".join(f"{30 + n},-118,D\n" for n in range(count))


def test_each_site_is_asked_once_a_family_and_batch_reads_the_table(cli, fetch, server, out, tmp_path, waits):
    status, said, errors = fetch(editions="7-16,7-16-s1,IBC-2021,7-22")
    assert (status, errors, len(server.requests), waits) == (0, "", 4, [0.5] * 3)
    assert said.startswith("3 rows for 7-16 and 7-22: 4 requests to make.")
    for before, after in zip(rows(tmp_path / "in.csv"), rows(out), strict=True):
        assert list(after.items())[: len(before)] == list(before.items())
    assert list(rows(out)[0].items())[9:] == [
        *{"Ss@7-16 [g]": "1.5", "S1@7-16 [g]": "0.6", "TL@7-16 [s]": "12"}.items(),
        *{"Ss@7-22 [g]": "1.5", "S1@7-22 [g]": "0.6", "TL@7-22 [s]": "8"}.items(),
        *{"SMS@7-22 [g]": "1.62", "SM1@7-22 [g]": "0.9", "fetch_message": ""}.items(),
    ]
    results = tmp_path / "results.csv"
    assert cli("batch", out, "-o", results, "--editions", "7-16,7-22")[::2] == (0, "")
    shears = [float(cell) for cell in column(results, "V [kip]")[:2]]
    assert shears == pytest.approx([2 / 3 * SMS / 6 * 1200 for SMS in (1.2 * 1.5, 1.62)])


def test_each_row_gets_the_values_of_its_own_site(fetch, server, out):
    server.script += [(200, as_bytes(reply(latitude=34.05, longitude=-118.25, ss=2.1)))]
    assert fetch()[0] == 0
    assert column(out, "Ss@7-16 [g]") == ["2.1", "2.1", "1.5"]


def test_a_later_run_asks_only_for_what_failed(fetch, server, out):
    server.script += [(200, as_bytes(failure("7-16")))]
    status, _, errors = fetch()
    assert status == 2 and "2 of 3 rows lack values" in errors
    assert column(out, "Ss@7-16 [g]") == ["", "", "1.5"]
    assert ["out of bounds" in text for text in column(out, "fetch_message")] == [True, True, False]
    status, said, _ = fetch()
    assert status == 0 and "1 request to make, and 1 answered already" in said
    assert fetch()[0] == 0 and latitudes(server) == ["34.05", "37.9", "34.05"]
    assert column(out, "TL@7-16 [s]") == ["12"] * 3
    assert fetch("--refresh")[0] == 0 and len(server.requests) == 5


@pytest.mark.parametrize("wrong", [reply(latitude=10), reply("7-10"), reply(latitude=30, site_class="D", ss=-1)])
def test_a_reply_that_does_not_fit_is_neither_used_nor_kept(fetch, server, out, wrong):
    server.script += [(200, as_bytes(wrong))]
    assert fetch(table=many(1))[0] == 2 and column(out, "S1@7-16 [g]") == [""]
    assert fetch(table=many(1))[0] == 0 and len(server.requests) == 2


def test_it_resumes_after_an_interruption_and_a_line_cut_short(fetch, server, out, tmp_path, monkeypatch):
    def interrupt(seconds):
        if len(server.requests) == 2:
            raise KeyboardInterrupt

    out.write_bytes(b"earlier")
    with monkeypatch.context() as patch, pytest.raises(KeyboardInterrupt):
        patch.setattr(usgs_client.time, "sleep", interrupt)
        fetch(table=many(3))
    assert (out.read_bytes(), sorted(os.listdir(tmp_path))) == (b"earlier", ["in.csv", "in.usgs.jsonl", "out.csv"])
    journal = tmp_path / "in.usgs.jsonl"
    journal.write_bytes(journal.read_bytes()[:-20])
    assert (fetch(table=many(3))[0], fetch(table=many(3))[0]) == (0, 0)
    assert latitudes(server) == ["30", "31", "31", "32"]


def busy(seconds):
    return 429, b"", {"Retry-After": seconds, "Content-Length": 0}


def test_retry_after_is_heeded_in_full_and_by_the_next_site_too(fetch, server, waits):
    server.script += [busy(120), DOWN, busy(30)]
    _, _, errors = fetch("--rate", "4", table=many(3))
    assert waits == [120, 0.25, 30, 0.25] and "Waiting 120 s" in errors


def test_a_very_long_wait_ends_the_asking(fetch, server, out, waits):
    server.script += [None, busy(3600)]
    assert (fetch(table=many(3), editions="7-16,7-22")[0], len(server.requests), waits) == (2, 2, [0.5])
    assert column(out, "Ss@7-16 [g]") == ["1.5", "", ""]
    assert all("a wait of 60 minutes" in text for text in column(out, "fetch_message"))


def test_a_host_that_is_down_is_left_alone(fetch, server, out):
    server.script += ["hang up"] * 99
    assert (fetch(table=many(9), editions="7-16,7-22")[0], len(server.requests)) == (2, 3 * 3)
    assert column(out, "fetch_message")[-1].startswith("Not asked.")


def test_sites_that_always_fail_do_not_keep_the_others_from_being_asked(fetch, server):
    server.script += [DOWN] * 9
    assert fetch(table=many(5))[0] == 2 and latitudes(server)[::3] == ["30", "31", "32"]
    assert fetch(table=many(5))[0] == 0 and latitudes(server)[9:] == ["33", "34", "30", "31", "32"]


def test_progress_is_shown(fetch):
    assert "50 of 55 requests" in fetch(table=many(55))[2]


def test_only_a_fault_in_its_site_costs_a_row_its_values(fetch, server, out):
    table = "latitude,longitude,site_class,system\n34,-118,D,what?\n134,-118,D,\n35,,D,\n36,-118,CD,\n37,-118,D,SMF,x\n"
    assert (fetch(table=table, editions="7-16,7-22")[0], latitudes(server)) == (2, ["34", "34", "36"])
    fine, far, empty, new, ragged = column(out, "fetch_message")
    assert (fine, column(out, "SMS@7-22 [g]")) == ("", ["1.62", "", "", "1.62", ""])
    assert "latitude" in far and "longitude" in empty and new.startswith("[7-16]") and "has 5 cells" in ragged


def test_set_column_and_labels_are_as_for_batch(fetch, server, write, out):
    labels = write("soils.csv", "Soil,site_class\nrock,B\n")
    mapped = ["--column", "latitude=Y", "--column", "longitude=X"]
    table = "Y,X,Soil\n34.5,-118,rock\n"
    assert fetch(*mapped, "--column", "site_class=Soil", "--labels", f"site_class={labels}", table=table)[0] == 0
    assert fetch(*mapped, "--set", "site_class=default", table=table)[0] == 0
    assert [query["siteClass"] for _, query in server.requests] == ["B", "D-default"]
    assert list(rows(out)[0].items())[2:4] == [("Soil", "rock"), ("site_class", "default")]


def test_the_class_may_follow_from_vs30(fetch, server):
    assert fetch(table="latitude,longitude,vs30 [ft/s]\n34,-118,1300\n", editions="7-16,7-22")[0] == 0
    assert [query["siteClass"] for _, query in server.requests] == ["C", "CD"]


def test_the_table_s_own_values_and_site_studies_are_not_overridden(fetch, out):
    table = "latitude,longitude,site_class,site_specific,TL [s]\n34,-118,D,yes,6\n34,-118,D,,6\n34,-118,F,yes,6\n"
    status, _, errors = fetch(table=table, editions="7-22")
    assert status == 0 and '"TL [s]"' in errors and "TL@7-22 [s]" not in rows(out)[0]
    assert (column(out, "SMS@7-22 [g]"), column(out, "S1@7-22 [g]")) == (["", "1.62", ""], ["0.6"] * 3)
    assert fetch("--ignore", "TL [s]", table=table, editions="7-22")[0] == 0
    assert column(out, "TL@7-22 [s]") == ["8"] * 3


@pytest.mark.parametrize("suffix", [".csv", ".xlsx"])
def test_decimal_commas_reach_batch(cli, fetch, tmp_path, suffix):
    pytest.importorskip({".csv": "pandas", ".xlsx": "xlsxwriter"}[suffix])
    table = "latitude;longitude;site_class;hn [m];Note;Note\n34,05;-118,25;C;9,125;a;b\n"
    hazard, results = tmp_path / f"hazard{suffix}", tmp_path / "results.csv"
    assert fetch(table=table, output=hazard)[0] == 0
    assert cli("batch", hazard, "-o", results, "--editions", "7-16", "--only", "SMS,hn", "--units", "si")[0] == 0
    [row] = rows(results)
    assert (float(row["SMS [g]"]), float(row["hn [m]"])) == pytest.approx((1.2 * 1.5, 9.125))
    assert {"a", "b"} <= set(row.values())


def test_decimal_commas_are_not_written_to_parquet(fetch, tmp_path):
    pytest.importorskip("pyarrow")
    table = "latitude;longitude;site_class\n34,05;-118,25;C\n"
    assert "Write CSV or xlsx" in fetch(table=table, output=tmp_path / "out.parquet")[2]


def test_a_workbook_that_fetch_wrote_takes_another_edition(cli, fetch, server, tmp_path, out):
    pytest.importorskip("xlsxwriter")
    assert fetch(output=(book := tmp_path / "first.xlsx"))[0] == 0
    assert cli("fetch", book, "-o", out, "--editions", "7-16,7-22", "--base-url", server.url)[0] == 0
    row = rows(out)[0]
    assert [row[name] for name in ("id", "Note", "Ss@7-16 [g]", "SMS@7-22 [g]")] == [
        "007",
        "Pier 4, north",
        "1.5",
        "1.62",
    ]
    assert len(server.requests) == 2 + 2


def test_parquet_keeps_its_types(cli, server, tmp_path):
    pytest.importorskip("pyarrow")
    frame = pd.DataFrame({"id": [7, 8], "latitude": [34.05, None], "longitude": -118.0, "site_class": "C"})
    frame.to_parquet(file := tmp_path / "in.parquet")
    output = tmp_path / "out.parquet"
    assert cli("fetch", file, "-o", output, "--editions", "7-10", "--base-url", server.url)[0] == 2
    written = pd.read_parquet(output)
    pd.testing.assert_frame_equal(written.iloc[:, :4], frame)
    assert written["Ss@7-10 [g]"].fillna(0).tolist() == [1.5, 0]


@pytest.mark.parametrize(
    ("arguments", "changes", "message"),
    [
        ([], {"table": "Lat,Lon,site_class\n34,-118,D\n"}, "--column latitude=Lat --column longitude=Lon"),
        ([], {"table": "latitude,longitude\n34,-118\n"}, "No column seems to hold site_class"),
        ([], {"table": many(0)}, "There is no row"),
        ([], {"table": "latitude,longitude,site_class,Ss,S1,TL [s]\n34,-118,D,1,1,8\n"}, "already"),
        ([], {"editions": "341-16"}, "takes no values from USGS"),
        (["--rate", "nan"], {}, "--rate must be"),
    ],
)
def test_what_cannot_work_is_refused_before_any_request(fetch, server, out, arguments, changes, message):
    status, _, errors = fetch(*arguments, **changes)
    assert (status, server.requests, out.exists()) == (2, [], False) and message in errors


def test_it_never_writes_over_its_input_and_needs_an_output(cli, fetch, server, write, tmp_path):
    file = tmp_path / "in.csv"
    assert "one of the inputs" in fetch(output=file)[2]
    assert "cannot be written" in fetch(output=tmp_path / "no folder" / "out.csv")[2]
    assert "-o hazard.csv" in cli("fetch", file, "--base-url", server.url)[2]
    building = write("a.yaml", "latitude: 34\n")
    assert "--set is for a table" in cli("fetch", building, "--set", "Ss=1", "--base-url", server.url)[2]
    assert (file.read_text(encoding="utf-8"), server.requests) == (TABLE, [])
