"""Follows the two guides of the manual step by step, and checks the examples of docs/rule-format.md."""

import json
import re

import pytest

import seismicode
from seismicode.files.resources import SCHEMAS
from stair_code import write_overlay

from .manual import blocks, follow, page


def test_adding_a_standard(cli, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    follow(cli, page("add-a-standard.md"))
    shape = 2.5 - 2 * (0.085 * 10.5**0.75 - 0.4) / 1.6
    theirs, ours = seismicode.compare("school.yaml", "7-22,vsc-2027", data="editions")
    assert ours["Fb"].m_as("kN") == pytest.approx(0.2 * 1.2 * shape * 8000 / 5)
    assert theirs["V"].m_as("kN") == pytest.approx(0.6 / 8 * 8000)


def test_the_guide(cli, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    follow(cli, page("maintaining.md"))

    def shear(SD1, Ct, R):
        return 10_000 * SD1 / (Ct * 100**0.8 * R)

    expected = {
        "7-22": shear(0.5, 0.028, 8),
        "low-r": shear(0.5, 0.028, 7),
        "city": 700,
        "7-next": shear(0.56, 0.025, 8),
    }
    results = seismicode.compare("frame.yaml", list(expected), data="editions")
    assert {result.edition: result["V"].m_as("kip") for result in results} == pytest.approx(expected)


def test_the_examples_of_the_reference(cli, tmp_path):
    rules, *_, cases = blocks(page("rule-format.md"), "yaml")
    write_overlay(tmp_path, files={"walls.yaml": rules, "tests/a.yaml": cases}, extends="7-16")
    status, out, err = cli("validate", tmp_path / "ours")
    assert (status, err) == (0, "")
    assert "1 of 1 cases pass" in out


def keys_of(schema):
    if not isinstance(schema, dict):
        return set()
    return {*schema.get("properties", ()), *(key for inner in schema.values() for key in keys_of(inner))}


@pytest.mark.parametrize("name", ["edition", "rules", "table", "case", "changes"])
def test_the_reference_has_every_key(name):
    code = " ".join(re.findall(r"```.*?```|`[^`]+`", page("rule-format.md"), re.DOTALL))
    keys = keys_of(json.loads((SCHEMAS / f"{name}.schema.json").read_text(encoding="utf-8")))
    assert keys - set(re.findall(r"\w+", code)) == set()
