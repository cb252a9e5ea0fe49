"""The sentences in which editions tell their changes: which are told between two editions, and how they are checked."""

import json
import shutil
from itertools import permutations

import pytest

from roof_standard import HILLSIDE, overlay, standalone
from seismicode.comparing.diff import diff
from seismicode.editions import catalog as cataloging
from seismicode.editions.catalog import Catalog
from seismicode.files.resources import CODE_DATA
from seismicode.maintain.sentences import sentence_faults
from seismicode.writers.grids import as_text
from seismicode.writers.terminal.differences import diff_blocks

CATALOG = Catalog(())
HILLSIDE_TOLD = """
changes:
  - {impact: major, text: Hillsides have a minimum force., ref: Ordinance 12, explains: [Cs], also: [hillside]}
"""


def between(old, new, data=()):
    catalog = Catalog(data)
    return diff(catalog.load(old), catalog.load(new))


def told(found):
    return " ".join(sentence.text for sentence in found.sentences)


def printed(cli, *arguments):
    status, out, err = cli("diff", *arguments)
    assert (status, err) == (0, "")
    return " ".join(out.split())


@pytest.mark.parametrize("standard", ["ASCE 7", "AISC 341"])
def test_between_any_two_shipped_editions_all_is_told_without_names_or_formulas(standard):
    ids = [id for id in CATALOG.entries if CATALOG.standard(id) == standard]
    for old, new in permutations(ids, 2):
        if CATALOG.is_code(old) and CATALOG.is_code(new) and "IBC-2021" not in (old, new):
            continue  # there are a hundred such pairs, and each is told through the editions that they adopt
        found = between(old, new)
        text = as_text(diff_blocks(found))
        assert found.untold == [], (old, new)
        assert [mark for mark in ("_", " * ", "==", "(was") if mark in text] == [], (old, new)


@pytest.mark.parametrize("id", CATALOG.entries)
def test_each_shipped_edition_tells_its_own_step(id):
    assert list(sentence_faults(CATALOG, id)) == []


def test_7_16_to_7_22_leads_with_ground_motions_and_fits_two_pages(cli):
    lines = cli("diff", "7-16", "7-22")[1].splitlines()
    assert len(lines) <= 80
    assert lines[4].startswith("- Ground motions come from new USGS data")
    text = printed(cli, "7-16", "7-22")
    order = ["[Sec. 11.4.3]", "Snow loads are now at strength level", "Fluids and bulk", "S 0.75 -> 0.1"]
    assert sorted(order, key=text.index) == order
    assert "Cantilever column: RC, intermediate frame detailing omega0 1.25 -> 1.5" in text


def test_formulas_and_what_is_only_in_the_data_come_with_all(cli):
    short, full = printed(cli, "7-16", "7-22"), printed(cli, "7-16", "7-22", "--all")
    for text in ("no source shows it in 7-22", "Sa_method_1 / (R / Ie)", "Eq. 12.8-2 -> Eq. 12.8-3"):
        assert (text in short, text in full) == (False, True)


def test_what_a_later_edition_undid_is_left_out():
    assert "needs a site study" in told(between("7-05", "7-16"))
    assert "closed to an irregular one" in told(between("7-05", "7-16"))
    found = between("7-05", "7-22")
    for undone in ("Site Class D", "Site Class E", "site coefficients are revised", "closed to an irregular one"):
        assert undone not in told(found)
    assert {sentence.label for sentence in found.sentences} == {"7-10", "7-16", "7-22"}
    assert "7-16: A modal analysis is scaled up to 100%" in as_text(diff_blocks(found))


def test_supplements():
    assert {sentence.edition for sentence in between("7-16-original", "7-16").sentences} == {"7-16-s1", "7-16"}
    text = told(between("7-16-s1", "7-22"))
    assert ("1.5 factor" in text, "Supplement 3" in text) == (True, False)


def test_backwards_the_same_sentences_are_undone(cli):
    forth, back = between("7-10", "7-22"), between("7-22", "7-10")
    assert told(forth) == told(back)
    assert [{sentence.undone for sentence in found.sentences} for found in (forth, back)] == [{False}, {True}]
    assert "- Undoes 7-05: Supplement 2 adds" in printed(cli, "7-05", "7-05-original")


def test_a_building_keeps_the_sentences_on_what_it_used(cli, examples, write):
    text = (examples / "office.yaml").read_text(encoding="utf-8")
    on_C = printed(cli, "7-16", "7-22", "--building", examples / "office.yaml")
    on_D = printed(cli, "7-16", "7-22", "--building", write("d.yaml", text.replace("site_class: C", "site_class: D")))
    assert "Ground motions come from" in on_C
    assert ("1.5 factor" in on_C, "1.5 factor" in on_D, "Cross-laminated" in on_D) == (False, True, False)


def test_a_change_that_rests_on_memory_says_so():
    recalled = {sentence.text[:20]: sentence.recalled for sentence in between("7-16-s1", "7-16").sentences}
    assert (recalled["Supplement 3 puts th"], recalled["Supplement 3 lets a "]) == (False, True)


def test_json_points_from_each_difference_to_its_sentences(cli):
    document = json.loads(cli("diff", "7-16", "7-22", "--format", "json")[1])
    change = next(change for change in document["changes"] if change["name"] == "combination_table")
    (sentence,) = (document["sentences"][position] for position in change["sentences"])
    assert (sentence["text"][:10], sentence["impact"], sentence["edition"]) == ("Snow loads", "moderate", "7-22")


def test_an_overlay_without_sentences_is_shown_in_full_after_its_parent_s(cli, write):
    """7-22's own sentence on this cell must not pass for the overlay's change to it."""
    data = overlay(write, "7-22", HILLSIDE, combination_table="id,S\nstrength_gravity,0.7\n")
    text = printed(cli, "7-16", "local", "--data", data)
    sentences, others = text.split("Other differences")
    assert ("Ground motions come from" in sentences, "0.7 " in sentences) == (True, False)
    assert "0.3 * SDS, when hillside" in others
    assert "strength_gravity S 0.2 0.7" in others
    assert "Sa_method_1" not in others
    assert "0.3 * SDS, when hillside" in printed(cli, "7-22", "local", "--data", data)


@pytest.fixture
def city(write):
    """An overlay of 7-16, and a function that writes its sentences and gives the folder for --data."""
    data = overlay(write, "7-16", HILLSIDE)
    folder, before = Catalog(data).entries["local"].folder, Catalog(data).hash("local")

    def tell(text):
        (folder / "changes").mkdir(exist_ok=True)
        (folder / "changes" / "city.yaml").write_text(text, encoding="utf-8")
        assert Catalog(data).hash("local") == before
        return data

    return tell


def test_an_overlay_may_tell_its_changes(cli, city):
    data = city(HILLSIDE_TOLD)
    text = printed(cli, "7-16", "local", "--data", data)
    assert ("- Hillsides have a minimum force. [Ordinance 12]" in text, "0.3 * SDS" in text) == (True, False)
    text = printed(cli, "local", "7-22", "--data", data)
    assert ("Undoes local: Hillsides" in text, "7-22: Ground motions" in text) == (True, True)
    status, out, _ = cli("validate", "local", "--data", data)
    assert (status, "city.yaml" in out) == (0, False)


def test_an_edition_that_stands_alone_may_name_the_one_before(write):
    standalone(write)
    data = standalone(write, "roof-2", [("0.7 * Ce", "0.8 * Ce")])
    folder = Catalog(data).entries["roof-2"].folder / "changes"
    folder.mkdir()
    text = "from: roof-1\nchanges: [{impact: major, text: Loads rise by a seventh., explains: [load]}]"
    (folder / "roofs.yaml").write_text(text, encoding="utf-8")
    found = between("roof-1", "roof-2", data)
    assert (told(found), found.untold) == ("Loads rise by a seventh.", [])


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (HILLSIDE_TOLD.replace("major", "huge"), "must be major, moderate, minor or data"),
        (HILLSIDE_TOLD.replace("explains", "explain"), "Did you mean explains?"),
        ("from: 7-99" + HILLSIDE_TOLD, "There is no edition"),
        ("from: local" + HILLSIDE_TOLD, "Name one edition that comes before local"),
        ("", "lacks changes"),
    ],
)
def test_a_faulty_file_is_named_and_stops_no_calculation(cli, city, examples, text, message):
    data = city(text)
    status, _, err = cli("diff", "7-16", "local", "--data", data)
    assert (status, "city.yaml" in err, message in " ".join(err.split())) == (2, True, True)
    assert cli("validate", "local", "--data", data)[0] == 1
    assert Catalog(data).load("local").id == "local"


@pytest.mark.parametrize(
    ("edit", "message"),
    [
        (("[Cs]", "[Cu]"), "This tells of no difference from 7-16"),
        (("[hillside]", "[hilside]"), '"hilside" does not differ from 7-16. Did you mean hillside?'),
        (("also", "inputs"), '"hillside" is not a value with "per_edition"'),
        (("ref:", "until: 7-99, ref:"), 'There is no edition "7-99"'),
    ],
)
def test_a_sentence_that_tells_of_nothing_is_found(city, edit, message):
    faults = list(sentence_faults(Catalog(city(HILLSIDE_TOLD.replace(*edit))), "local"))
    assert any(message in fault.text and fault.place.line == 3 for fault in faults)


@pytest.mark.parametrize(
    ("file", "edit", "message"),
    [
        ("edition.yaml", ("headline", "rules: {Lh: {formula: 9 ft, ref: X}}\nheadline"), "differ from 341-16: Lh."),
        ("changes/members.yaml", ("[Lb_max]", "[Mpr]"), "This tells of no difference from 341-16"),
        ("changes/members.yaml", ("from: 341-16", ""), "Nothing says which edition 341-22 follows"),
    ],
)
def test_validate_fails_a_shipped_edition(cli, tmp_path, monkeypatch, file, edit, message):
    for id in ("341-05", "341-10", "341-16", "341-22"):
        shutil.copytree(CODE_DATA / "aisc341" / id, tmp_path / id)
    path = tmp_path / "341-22" / file
    path.write_text(path.read_text(encoding="utf-8").replace(*edit), encoding="utf-8")
    monkeypatch.setattr(cataloging, "CODE_DATA", tmp_path)
    monkeypatch.setattr("seismicode.maintain.validation.cases_of", lambda *_: [])
    status, out, err = cli("validate", "341-22")
    assert (status, message in " ".join((out + err).split())) == (1, True)
