"""Follows the two guides of the manual step by step, and checks the examples of docs/rule-format.md."""

import json
import re
import shlex
from pathlib import Path

import pytest

import seismicode
from seismicode.files.resources import SCHEMAS
from stair_code import write_overlay

DOCS = Path(__file__).parents[2] / "docs"
FENCE = re.compile(r"(.*?)^```(\w+)\n(.*?)^```\n", re.DOTALL | re.MULTILINE)


def run_commands(cli, block):
    """Each line under a command must be in its output, in order, whatever the spacing."""
    for step in block.split("$ ")[1:]:
        command, *expected = step.splitlines()
        program, *args = shlex.split(command, comments=True)
        status, out, err = cli(*args)
        assert (program, status) == ("seismicode", int(command.partition("# exit status ")[2] or 0)), (
            f"{command}\n{err}"
        )
        rest = " ".join((out + err).split())
        for piece in (" ".join(piece.split()) for line in expected for piece in line.split("...")):
            assert piece in rest, f"{command}\n{out}{err}"
            rest = rest[rest.index(piece) + len(piece) :]


def apply_change(path, block):
    old, new = ("".join(line[1:] for line in block.splitlines(True) if line[0] != mark) for mark in "+-")
    text = path.read_text(encoding="utf-8")
    assert text.count(old) == 1, old
    path.write_text(text.replace(old, new), encoding="utf-8")


def follow(cli, page):
    for prose, kind, block in FENCE.findall((DOCS / page).read_text(encoding="utf-8")):
        if kind == "console":
            run_commands(cli, block)
        elif kind == "diff":
            apply_change(Path(prose.split("`")[-2]), block)
        else:
            path = Path(prose.split("`")[-2])
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_text(block, encoding="utf-8")


def test_adding_a_standard(cli, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    follow(cli, "add-a-standard.md")
    shape = 2.5 - 2 * (0.085 * 10.5**0.75 - 0.4) / 1.6
    theirs, ours = seismicode.compare("school.yaml", "7-22,vsc-2027", data="editions")
    assert ours["Fb"].m_as("kN") == pytest.approx(0.2 * 1.2 * shape * 8000 / 5)
    assert theirs["V"].m_as("kN") == pytest.approx(0.6 / 8 * 8000)


def test_the_guide(cli, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    follow(cli, "maintaining.md")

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
    blocks = FENCE.findall((DOCS / "rule-format.md").read_text(encoding="utf-8"))
    rules, *_, cases = (block for _, kind, block in blocks if kind == "yaml")
    write_overlay(tmp_path, files={"walls.yaml": rules, "tests/a.yaml": cases}, extends="7-16")
    status, out, err = cli("validate", tmp_path / "ours")
    assert (status, err) == (0, "")
    assert "1 of 1 cases pass" in out


def keys_of(schema):
    if not isinstance(schema, dict):
        return set()
    return {*schema.get("properties", ()), *(key for inner in schema.values() for key in keys_of(inner))}


@pytest.mark.parametrize("name", ["edition", "rules", "table", "case"])
def test_the_reference_has_every_key(name):
    code = " ".join(re.findall(r"```.*?```|`[^`]+`", (DOCS / "rule-format.md").read_text(encoding="utf-8"), re.DOTALL))
    keys = keys_of(json.loads((SCHEMAS / f"{name}.schema.json").read_text(encoding="utf-8")))
    assert keys - set(re.findall(r"\w+", code)) == set()
