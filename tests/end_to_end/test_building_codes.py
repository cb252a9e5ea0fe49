"""A building code beside the edition that it adopts. The codes' own numbers are tested by their YAML cases."""

import csv
import io
import json

import pandas as pd
import pytest

import seismicode
from seismicode.editions.catalog import Catalog

pytest_plugins = ["usgs_service"]

# Fa = 2.4 and Fv = 3.84, so V is 2/3 x 0.48 / 8 of the weight by ASCE 7, and 2/3 x 0.5376 / 8 by the IBC.
FRAME = {"risk_category": "II", "system": "SMF", "site_class": "E", "hn": "15 ft", "W": "1000 kip"}
SOFT = FRAME | {"Ss": 0.2, "S1": 0.14}
PAIR = "7-16-s1,IBC-2021"


@pytest.fixture
def soft(write):
    return write("soft.yaml", json.dumps(SOFT))


def weights(editions, sections, **others):
    comparison = seismicode.compare(SOFT | {"editions": sections} | others, editions, only="W")
    return [result["W"].magnitude for result in comparison]


def kips(**sections):
    return {name.replace("_", "-").lstrip("-"): {"W": f"{weight} kip"} for name, weight in sections.items()}


def test_the_edition_stays_the_adopted_one():
    result = seismicode.calculate(SOFT, "2021 ibc")
    assert (result.edition, result.code, result.label) == ("7-16-s1", "IBC-2021", "IBC-2021")
    assert result["V"].magnitude == pytest.approx(44.8)
    assert {(row["edition"], row["code"]) for row in result.records()} == {("7-16-s1", "IBC-2021")}
    assert result.to_dict().items() >= {"edition": "7-16-s1", "code": "IBC-2021"}.items()
    assert seismicode.calculate(SOFT, "7-16-s1").to_dict()["code"] is None


def test_a_comparison_finds_a_code_by_either_name():
    alone = seismicode.compare(SOFT, "7-10,IBC-2021")
    assert alone["7-16-s1"] is alone["IBC-2021"]
    both = seismicode.compare(SOFT, "IBC-2021,7-16-s1")
    assert (both["7-16-s1"].code, both["IBC-2021"].code) == (None, "IBC-2021")
    assert both.to_frame().loc["V"].to_dict() == pytest.approx({"IBC-2021": 44.8, "7-16-s1": 40})
    with pytest.raises(KeyError):
        seismicode.compare(SOFT, "Oregon-2022,Washington-2021")["7-16"]


def test_the_terminal_gives_each_a_column_and_tells_why(cli, soft):
    command = ["compare", soft, "--editions", f"{PAIR},Massachusetts-2024"]
    text = " ".join(cli(*command)[1].split())
    assert "7-16-s1 IBC-2021 Massachusetts-2024" in text
    assert "40 44.8 44.8" in text
    text = " ".join(cli(*command, "--why", "V")[1].split())
    assert "7-16-s1 to IBC-2021" in text
    assert "Lower limit on SMS" in text


@pytest.mark.parametrize("command", [["compare"], ["systems"], ["table", "levels"]])
def test_csv_names_both(cli, write, command):
    levels = {"levels": [{"elevation": "15 ft", "weight": "1000 kip"}]}
    path = write("b.yaml", json.dumps(SOFT | levels))
    out = cli(command[0], path, *command[1:], "--editions", PAIR, "--format", "csv")[1]
    rows = csv.DictReader(io.StringIO(out))
    assert {(row["edition"], row["code"]) for row in rows} == {("7-16-s1", ""), ("7-16-s1", "IBC-2021")}


def test_values_reach_a_code_from_all_that_it_rests_on():
    editions = "7-16,7-16-s1,IBC-2021,Massachusetts-2024,Oregon-2022"
    assert weights(editions, kips(_7_16=1)) == [1, 1, 1, 1, 1]
    assert weights(editions, kips(_7_16_s1=2)) == [1000, 2, 2, 2, 1000]
    assert weights(editions, kips(IBC_2021=3)) == [1000, 1000, 3, 3, 3]
    assert weights(editions, kips(Massachusetts_2024=4, IBC_2021=3, _7_16_s1=2, _7_16=1)) == [1, 2, 3, 4, 3]


def test_a_direction_beats_a_code():
    assert weights("Oregon-2022", kips(Oregon_2022=4), directions={"X": {"W": "5 kip"}}) == [5]


def test_a_codes_values_reach_its_edition_unless_both_are_named():
    assert weights("7-16-s1", kips(IBC_2021=3)) == [3]
    assert weights("7-10,IBC-2012", kips(IBC_2015=3)) == [3, 3]
    assert weights("IBC-2012,IBC-2015", kips(IBC_2015=3)) == [1000, 3]
    assert weights("7-16-s1", kips(IBC_2021=3), compare=PAIR) == [1000]
    assert weights("7-10", kips(IBC_2012=2, IBC_2015=3)) == [1000]
    assert weights("7-16-s1", kips(Massachusetts_2024=4)) == [1000]


def test_a_portfolio_names_both_and_reads_each_ones_columns():
    row = {"risk_category": "II", "system": "SMF", "site_class": "E", "hn [ft]": 15, "Ss": 0.2, "S1": 0.14}
    frame = pd.DataFrame([row | {"W [kip]": 1000, "W@IBC-2021 [kip]": 2000}] * 2)
    results = seismicode.calculate_table(frame, PAIR)
    assert list(results["edition"]) == ["7-16-s1"] * 4
    assert list(results["code"]) == ["", "IBC-2021"] * 2
    assert list(results["V [kip]"]) == pytest.approx([40, 89.6] * 2)
    alone = seismicode.calculate_table(frame, "7-16-s1")
    assert "code" not in alone
    assert list(alone["V [kip]"]) == pytest.approx([80, 80])


def test_pins():
    def warned(editions, pin):
        comparison = seismicode.compare(SOFT | {"pin": pin}, editions)
        return [any("has changed" in notice.text for notice in result.notices) for result in comparison]

    edition, code = map(Catalog().hash, PAIR.split(","))
    assert warned(PAIR, {"7-16-s1": edition, "IBC-2021": code}) == [False, False]
    assert warned(PAIR, {"7-16-s1": edition, "IBC-2021": edition}) == [False, True]
    assert warned(PAIR, {"7-16-s1": edition}) == [False, False]
    assert warned("IBC-2021", {"7-16-s1": edition}) == [True]


def test_an_overlay_on_a_code_is_an_edition_unless_it_says_that_it_is_a_code(write, tmp_path):
    write("data/firm/edition.yaml", "id: firm\ntitle: Ours\nextends: IBC-2021\n")
    write("data/city/edition.yaml", "id: city\ntitle: City\nformat: 2\ncode: true\nextends: Oregon-2022\n")
    building = SOFT | {"editions": kips(IBC_2021=2000)}
    firm, city = seismicode.compare(building, "firm,city", data=tmp_path / "data")
    assert [(firm.edition, firm.code), (city.edition, city.code)] == [("firm", None), ("7-16", "city")]
    assert [firm["V"].magnitude, city["V"].magnitude] == pytest.approx([44.8, 89.6])


def test_an_unknown_model_code_is_a_fault(write, tmp_path):
    write("city/edition.yaml", "id: city\ntitle: City\nformat: 2\ncode: true\nextends: 7-16\nmodel_code: IBC-2020\n")
    with pytest.raises(seismicode.InputError, match=r"edition.yaml:6: There is no edition \"IBC-2020\""):
        seismicode.calculate(SOFT, "city", data=tmp_path / "city")


def test_a_stored_edition_keeps_a_name_that_a_code_has_taken_since(write, tmp_path):
    write("own/edition.yaml", "id: Oregon-2022\ntitle: Ours\nextends: 7-16\n")
    result = seismicode.calculate(SOFT, "Oregon-2022", data=tmp_path / "own")
    assert (result.edition, result["V"].magnitude) == ("Oregon-2022", pytest.approx(40))


def test_a_sign_off_of_the_adopted_edition_holds_where_no_amendment_acts(cli, write, tmp_path):
    path = write("firm/edition.yaml", "id: firm\ntitle: Ours\nextends: 7-16-s1\n")
    signed = ["SMS", "SDC_short", "Cs"]
    assert cli("review", "firm", "--data", path.parent, "--sign", ",".join(signed), "--by", "A. B.")[0] == 0
    write("firm/edition.yaml", "id: firm\ntitle: Ours\nextends: IBC-2021\n")
    firm_soil = seismicode.calculate(SOFT | {"site_class": "C", "Ss": 0.5}, "firm", data=path.parent).signoff
    assert (set(firm_soil["signed"]), firm_soil["lapsed"]) == (set(signed), [])
    assert set(seismicode.calculate(SOFT, "firm", data=path.parent).signoff["lapsed"]) == {"SMS", "SDC_short"}


def test_diff_tells_a_state_code_in_sentences(cli):
    text = " ".join(cli("diff", "7-16", "Oregon-2022")[1].split())
    assert "SMS may not be less than SM1" in text
    assert "Ordinary steel cantilever columns are permitted" in text
    assert "_" not in text


def test_the_list_of_editions_has_the_codes_apart(cli):
    editions, codes = cli("editions")[1].split("Building code")
    assert "Oregon-2022" not in editions
    assert "Oregon-2022 7-16 " in " ".join(codes.split())


def test_a_report_names_the_code_and_what_the_drawings_lack(cli, write, tmp_path):
    path = write("b.yaml", json.dumps(FRAME | {"site_class": "C", "SDS": 1.0, "SD1": 0.6, "S1": 0.5}))
    assert cli("report", path, "--editions", "7-22,IBC-2024", "-o", tmp_path / "r.html")[0] == 0
    page = (tmp_path / "r.html").read_text(encoding="utf-8")
    assert "IBC-2024" in page
    assert "Missing from the criteria" in page


def test_codes_share_the_usgs_reply_of_their_edition(cli, server, write):
    path = write("b.yaml", json.dumps(FRAME | {"site_class": "C", "latitude": 34.05, "longitude": -118.25}))
    assert cli("fetch", path, "--editions", "IBC-2021,Oregon-2022")[0] == 0
    assert [address for address, _ in server.requests] == ["/ws/asce7-16/calculate"]
    assert [result["Ss"] for result in seismicode.compare(path, f"{PAIR},Oregon-2022")] == [1.5] * 3
