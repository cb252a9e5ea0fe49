"""The names of editions, where they are found, and their hashes."""

import os
import shutil

import pytest

import seismicode
from seismicode.editions.catalog import Catalog
from seismicode.files.faults import InputError
from stair_code import EDITION, FILES, write_edition, write_overlay

SHIPPED = Catalog([])
SITE = {"Ss": 1.0, "site_class": "C"}


@pytest.mark.parametrize(
    ("name", "id"),
    [
        *((name, "7-16") for name in ("7-16", "ASCE 7-16", "asce7-16", "ASCE/SEI 7-16", "7-16-s3", "ASCE 7–16 S3")),
        ("7-05-s2", "7-05"), ("ASCE 7-16-S1", "7-16-s1"), ("7_22", "7-22"), ("AISC 341-16", "341-16"),
        ("IBC-2006", "7-05-original"), ("IBC-2009", "7-05"), ("IBC-2012", "7-10"), ("IBC-2015", "7-10"),
        ("IBC-2018", "7-16-original"), ("IBC-2021", "7-16-s1"), ("ibc 2021", "7-16-s1"), ("2024 IBC", "7-22"),
    ],
)  # fmt: skip
def test_names(name, id):
    assert SHIPPED.load(name).adopted == id


@pytest.mark.parametrize("name", ["7-02", "IBC-2020", "7-16-s2", "ASCE", ""])
def test_an_unknown_name_is_never_guessed(name):
    with pytest.raises(InputError, match="There are: .*7-22"):
        SHIPPED.resolve(name)


@pytest.mark.parametrize(("name", "said"), [("XBC-2021", True), ("2021 xbc", True), ("ours", False)])
def test_a_building_code_with_no_folder_gets_a_notice(write, name, said):
    path = write("ours/edition.yaml", "id: ours\ntitle: Ours\nextends: 7-16\nadopted_by: [XBC-2021]\n")
    notices = seismicode.calculate(SITE, name, only="Fa", data=path).notices
    assert any("XBC's own amendments are not included" in notice.text for notice in notices) == said


@pytest.mark.parametrize(("key", "reached"), [("7-16", ["7-16", "7-16-s1"]), ("7-16-s3", ["7-16"])])
def test_a_family_name_reaches_its_variants_and_an_alias_does_not(key, reached):
    results = seismicode.compare(SITE | {"editions": {key: {"Ss": 2.0}}}, "7-10,7-16,7-16-s1", only="Ss")
    assert [result.edition for result in results if result["Ss"] == 2.0] == reached


def test_an_overlay_inherits_its_family(tmp_path):
    catalog = Catalog(write_overlay(tmp_path, extends="IBC-2021"))
    assert (catalog.family("ours"), catalog.load("ours").ancestors) == ("7-16", ("IBC-2021", "7-16-s1", "7-16"))
    assert catalog.defaults() == ["7-05", "7-10", "7-16", "7-22"]


def test_data_is_a_folder_a_file_or_several(tmp_path, monkeypatch):
    write_overlay(tmp_path / "codes")
    folders = [tmp_path / "codes/ours", tmp_path / "codes/stairs-1"]
    monkeypatch.setenv("SEISMICODE_DATA", os.pathsep.join(map(str, folders)))
    for data in (None, tmp_path, tmp_path / "codes", [*folders, tmp_path], [folders[0] / "edition.yaml", folders[1]]):
        assert Catalog(data).load("ours").ancestors == ("stairs-1",)
    assert "ours" not in Catalog([]).entries


@pytest.mark.parametrize(
    ("files", "words"),
    [
        ({}, "There is no such folder"),
        ({"notes.txt": ""}, "There is no edition.yaml here. Name an edition's folder"),
        ({"edition.yml": ""}, "Rename edition.yml"),
        ({"edition.yaml": ""}, "lacks id and title"),
        ({"edition.yaml": "id: my edition\ntitle: T\n"}, "edition.yaml:1: .*An id has letters"),
        ({"edition.yaml": "id: a\ntitle: T\nextend: 7-16\n"}, "edition.yaml:3: .*Did you mean extends"),
        *(({"edition.yaml": f"id: {id}\ntitle: T\n"}, "is taken") for id in ("7-16", "ASCE7-16", "IBC-2021")),
    ],
)
def test_a_folder_that_introduces_no_edition(tmp_path, files, words):
    with pytest.raises(InputError, match=words):
        Catalog(write_edition(tmp_path / "data", files))


def test_an_edition_with_an_unknown_parent_does_not_stop_the_others(tmp_path):
    write_overlay(tmp_path, extends="nothing")
    assert seismicode.calculate(SITE | {"Cs_method": 2}, "7-10", only="Fa", data=tmp_path)["Fa"] == 1.0


def hash_of(folder, files):
    return Catalog(write_edition(folder, files)).hash("stairs-1")


def test_the_hash_ignores_line_ends_encodings_location_and_tests(tmp_path):
    forms = [
        FILES,
        {name: text.replace("\n", "\r\n") for name, text in FILES.items()},
        {name: text.replace("\n", "\r").encode("utf-16") for name, text in FILES.items()},
        {name: text.rstrip().encode("utf-8-sig") for name, text in FILES.items()},
        FILES | {"tests/cases.yaml": "", "notes.txt": "x", "signoff.csv": "", "tables/~$uses.csv": "x"},
    ]
    assert len({hash_of(tmp_path / f"place {i}" / "é", files) for i, files in enumerate(forms)}) == 1


def test_any_change_of_content_changes_the_hash(tmp_path):
    changes = [
        {},
        {"edition.yaml": EDITION.replace("36 in", "37 in")},
        {"more.yaml": "topic: More\n"},
        *({"clauses.csv": f"provision,ref\nwidth,{ref}\n"} for ref in ("12.1", "12.10")),
        *(
            {"tables/crowding.csv": FILES["tables/crowding.csv"].replace("300", point)}
            for point in ("30", '"1,200"', "1.200", "1.02")
        ),
    ]
    assert len({hash_of(tmp_path / str(i), FILES | change) for i, change in enumerate(changes)}) == len(changes)


def test_a_change_in_the_parent_changes_the_overlay_while_a_program_runs(tmp_path):
    building = {"use": "home", "occupants": 1}
    before = seismicode.calculate(building, "ours", data=write_overlay(tmp_path))
    write_edition(tmp_path / "stairs-1", {"edition.yaml": EDITION.replace("36 in", "37 in")})
    after = seismicode.calculate(building, "ours", data=tmp_path)
    assert after["width"].m_as("in") == pytest.approx(37)
    assert after.hash != before.hash


def test_the_hash_of_a_shipped_edition_does_not_depend_on_where_it_is_installed(tmp_path, monkeypatch):
    moved = shutil.copytree(SHIPPED.entries["7-22"].folder.parents[1], tmp_path / "code_data")
    here = {id: SHIPPED.hash(id) for id in SHIPPED.entries}
    for module in ("catalog", "sources"):
        monkeypatch.setattr(f"seismicode.editions.{module}.CODE_DATA", moved)
    there = Catalog([])
    assert moved in there.entries["7-22"].folder.parents
    assert {id: there.hash(id) for id in there.entries} == here
    assert len(set(here.values())) == len(here)


def test_a_code_may_know_only_the_words_of_its_own_files():
    assert [
        id for id in SHIPPED.siblings("7-22") if SHIPPED.is_code(id) and SHIPPED.may_know(id, "Cascadia share")
    ] == ["Oregon-2022"]
    assert SHIPPED.may_know("CBC-2025", "mapped_SDC")
    assert SHIPPED.may_know("7-16", "anything")
