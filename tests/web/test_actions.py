"""What the page is told: its fields, its faults, and the changes that the server makes to a building."""

import base64

import pytest

from usgs_replies import as_bytes, failure, reply

pytest.importorskip("flask")

from seismicode.web.app import create_app  # noqa: E402

SNOW = """\
id: snow-1
title: Snow loads
standard: Snow
main: [pf]
headline: pf
inputs:
  pg: {title: Ground snow load, unit: psf, min: 0}
rules:
  pf: {title: Flat roof load, unit: psf, formula: 0.7 * pg, ref: Eq. 1, evidence: derived, show: summary}
"""


def asker(data=()):
    client = create_app(data).test_client()
    return lambda action, **body: client.post(f"/api/{action}", json=body).json


@pytest.fixture(scope="module")
def ask():
    return asker()


@pytest.fixture
def office(ask):
    return ask("example", standard="ASCE 7")["document"] | {"compare": ["7-16", "7-22"]}


def upload(content, filename="reply.json"):
    return {"filename": filename, "content": base64.b64encode(content).decode()}


def row(results, name):
    values = results["directions"][0]["values"]
    return [cell and cell["text"] for cell in next(value for value in values if value["name"] == name)["cells"]]


def test_every_standard_starts_from_an_example_that_has_an_answer(ask):
    pytest.importorskip("efficalc")
    for standard in ask("start")["standards"]:
        results = ask("results", standard=standard["name"], **ask("example", standard=standard["name"]))
        assert results["faults"] == []
        assert results["directions"][0]["editions"] == standard["usual"]


def test_a_standard_with_no_settings_needs_no_code(write):
    ask = asker([write("snow/edition.yaml", SNOW).parent])
    document = ask("example", standard="Snow")["document"]
    assert [field["name"] for field in ask("form", document=document)["fields"]] == ["pg", "pf"]
    assert ask("results", document=document)["faults"][0]["name"] == "pg"
    assert row(ask("results", document=document | {"pg": "30"}), "pf") == ["21"]
    assert ask("plots", document=document | {"pg": "30"}) == {"plots": []}
    assert ask("open", standard="ASCE 7", **upload(b"pg: 30 psf"))["standard"] == "Snow"


def test_another_value_leads_a_card_that_lacks_the_headline(write):
    edition = SNOW.replace("headline: pf", "headline: ps\nsettings: {page: {headlines: [ps, pg]}}").replace(
        "rules:", "  ps: {title: Sloped roof load, unit: psf}\nrules:"
    )
    ask = asker([write("snow/edition.yaml", edition).parent])
    (card,) = ask("results", standard="Snow", document={"pg": "30 psf"})["directions"][0]["cards"]
    assert [figure["name"] for figure in card["figures"]] == ["pg", "pf"]


def test_an_overlay_joins_the_example_with_its_own_input(write):
    overlay = "id: firm\ntitle: Ours\nextends: 7-22\ninputs:\n  job: {title: Job number, essential: true}\n"
    ask = asker([write("firm/edition.yaml", overlay).parent])
    form = ask("form", **ask("example", standard="ASCE 7"))
    assert form["chosen"][-1]["id"] == "firm"
    assert next(field for field in form["fields"] if field["name"] == "job")["essential"] == ["firm"]
    assert [scope["editions"] for scope in form["scopes"][-2:]] == [["7-22", "firm"], ["firm"]]


def test_a_section_keeps_the_name_that_the_file_gave_it(ask):
    document = {"compare": ["IBC-2021", "7-16"], "editions": {"ASCE 7-16": {"Ss": "1"}}}
    scopes = ask("form", document=document)["scopes"]
    assert [(scope["path"], scope["editions"], scope["own"]) for scope in scopes[1:]] == [
        (["editions", "ASCE 7-16"], ["IBC-2021", "7-16"], True),
        (["editions", "IBC-2021"], ["IBC-2021"], True),
    ]


def test_the_fields_follow_the_kind_of_member(ask):
    def names(member):
        form = ask("form", standard="AISC 341", document={"member": member})
        return {field["name"] for field in form["fields"]}

    assert "column_section" in names("joint") - names("brace")
    assert "section" in names("brace")


@pytest.mark.parametrize(
    ("change", "path", "only"),
    [
        ({"site_class": "CD"}, ["site_class"], "7-16"),
        (
            {"levels": [{"elevation": "9", "weight": "1"}, {"elevation": "5", "weight": "x"}]},
            ["levels", 1, "weight"],
            "",
        ),
        ({"levels": {"elevation": ["9", "5"], "weight": ["1", "x"]}}, ["levels", "weight", 1], ""),
        ({"directions": {"X": {}, "Y": {"R": "-1"}}}, ["directions", "Y", "R"], "Y"),
        ({"colour": "red"}, ["colour"], ""),
    ],
)
def test_a_fault_has_the_path_of_its_value(ask, office, change, path, only):
    faults = ask("results", document=office | change)["faults"]
    assert [(fault["path"], fault["only"]) for fault in faults if fault["path"]] == [(path, only)]
    assert not any("editions:" in fault["text"] for fault in faults)


def test_changing_units_changes_no_value(ask, office):
    office["directions"] = {"X": {"editions": {"7-05": {"hn": "60", "T_analysis": "1.2"}}}}
    office["levels"][0]["weight"] = "1000 kN"
    metric = ask("units", document=office, units="si")["document"]
    assert metric["levels"][0] == {"name": "Roof", "elevation": "65 ft", "weight": "1000"}
    assert metric["directions"]["X"]["editions"]["7-05"] == {"hn": "60 ft", "T_analysis": "1.2"}
    assert row(ask("results", document=metric), "W") == ["18,793"] * 2  # 4,000 kip at 4.44822 kN each, and 1,000 kN
    assert ask("units", document=metric, units="us")["document"] == office


def test_mending_misspelt_units_assumes_none(ask):
    assert ask("units", document={"units": "metric", "hn": "20"}, units="si")["document"] == {"units": "si", "hn": "20"}


def test_a_usgs_reply_replaces_typed_values_and_stays_tied_to_its_site(ask, office):
    loaded = ask("usgs", document=office, **upload(as_bytes(reply("7-22", pga=0.5))))
    document = loaded["document"]
    assert "They replace the Ss, S1, SMS and SM1" in loaded["text"]
    assert "pga" not in document["editions"]["7-22"]["usgs"]["response"]["data"]
    assert row(ask("results", document=document), "SDS")[1] == "1.08"
    (fault,) = ask("results", document=document | {"site_class": "B"})["faults"]
    assert "is for site_class C, but the building has B" in fault["text"]
    assert fault["path"][:3] == ["editions", "7-22", "usgs"]


def test_a_usgs_error_is_refused(ask, office):
    assert "out of bounds" in ask("usgs", document=office, **upload(as_bytes(failure())))["error"]


def test_an_uploaded_table_keeps_its_order_and_counts_from_the_base(ask, office):
    table = "Story;Story height (ft);Weight (kN)\nRoof;12;400\nL2;14,5;900\n".encode("utf-16")
    found = ask("entries", document=office | {"base_elevation": "100"}, list="levels", **upload(table, "a.csv"))
    assert found["entries"] == [
        {"name": "Roof", "elevation": "126.5", "weight": "400 kN"},
        {"name": "L2", "elevation": "114.5", "weight": "900 kN"},
    ]


def test_a_table_option_is_asked_for_in_the_pages_words(ask, office):
    body = {"document": office, "list": "levels", "text": "Story\tStory height\tWeight\nAlpha\t12\t1\nBeta\t14\t2"}
    assert '"order: top_first", under Options' in ask("entries", **body)["error"]
    assert ask("entries", **body, options={"order": "top_first"})["entries"][0]["elevation"] == "26"


def test_a_tables_warnings_come_first_and_are_called_so(ask, office):
    text = "Level\tElevation\tWeight\tMech\nRoof\t24\t250\t40\n2\t12\t900\t5\nTotal\t\t1150"
    found = ask("entries", document=office, list="levels", text=text)
    assert found["level"] == "warning"
    assert [note.startswith("Warning: ") for note in found["notes"]] == [True, False]


def test_the_page_offers_the_options_of_a_table(ask, office):
    options = ask("form", document=office)["table_options"]
    assert (options["order"], options["sheet"]) == (["top_first", "bottom_first"], []) and "file" not in options


def test_a_fault_that_differs_only_in_its_edition_is_told_once(ask, office):
    (fault,) = ask("results", document=office | {"compare": ["7-05", "7-10", "7-22"], "site_class": "CD"})["faults"]
    assert "For 7-05 and 7-10, use" in fault["text"] and fault["editions"] == ["7-05", "7-10"]


def test_a_failed_check_has_its_advice_and_its_tips_beside_it_and_nowhere_else(ask, office):
    for level in office["levels"]:
        level["stiffness"] = "400"
    result = ask("results", document=office | {"levels": office["levels"][1:]})["directions"][0]
    (failure,) = result["failures"]
    texts = {line["level"]: line["text"] for line in failure["lines"]}
    assert failure["name"] == "drift_limit" and "use_low_rise_drift_limit" in texts["tip"]
    assert texts["advice"] not in texts["fail"]
    assert not any("use_low_rise_drift_limit" in notice["text"] for notice in result["notices"])


@pytest.mark.parametrize(
    ("words", "first", "certain"),
    [("moment frames special steel", "steel_special_moment_frame", True), ("special concrete shear wall", None, False)],
)
def test_the_search_reads_words_as_a_file_does(ask, office, words, first, certain):
    found = ask("search", editions=office["compare"], name="system", query=words)
    faults = ask("results", document=office | {"system": words})["faults"]
    assert (found["certain"], faults == []) == (certain, certain)
    if certain:
        assert found["choices"][0] == {"value": first, "facts": "R = 8"}
    else:
        assert {"R = 5", "R = 6"} <= {choice["facts"] for choice in found["choices"]}


def test_a_file_that_names_others_says_so(ask):
    content = b"levels: floors.xlsx\neditions:\n  7-16: {usgs: site.json}\n"
    opened = ask("open", **upload(content, "a.yaml"))
    assert "It names floors.xlsx and site.json" in opened["notes"][0]
    assert opened["document"]["levels"] == "floors.xlsx"


def test_no_report_is_written_while_an_edition_has_no_answer(ask, office):
    assert "no answer for 7-16" in ask("report", document=office | {"site_class": "CD"}, format="html")["error"]


def test_values_over_two_lists_keep_their_entries(ask, examples):
    document = ask("open", **upload((examples / "full-design.yaml").read_bytes()))["document"]
    sheets = ask("results", document=document | {"compare": ["7-22"]}, everything=True)["directions"][0]["lists"]
    sheet = next(sheet for sheet in sheets if "frame_shear" in [value["name"] for value in sheet["values"]])
    assert len(sheet["entries"]) == 5 * 4
    assert all(all(value["columns"][0]["cells"]) for value in sheet["values"])
