"""Follows docs/tutorial.md by each of its two routes to the hazard values, and types what the README shows."""

import re
import shlex
import shutil
from pathlib import Path

import pytest
import yaml

import seismicode
from usgs_replies import as_bytes, reply

from .test_guide import DOCS, FENCE, apply_change, run_commands

pytest_plugins = ["usgs_service"]

README = (DOCS.parent / "README.md").read_text(encoding="utf-8")
FORMS = re.findall(r"^\| .* \| `(\w+: .*)` \|$", README, re.MULTILINE)
# What USGS gives for 34 N, 118 W on Site Class C, but for the spectrum of 7-22.
REPLIES = [
    reply("7-16", ss=1.888, s1=0.669, **{"t-sub-l": 8}),
    reply("7-22", ss=2.15, s1=0.75, sms=2.19, sm1=1.05),
]


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    pytest.importorskip("typst")
    monkeypatch.chdir(tmp_path)


def follow(cli, text):
    for prose, kind, block in FENCE.findall(text):
        if kind == "console":
            run_commands(cli, block)
        elif kind == "sh":
            for line in block.splitlines():
                assert cli(*shlex.split(line, comments=True)[1:])[0] in (0, 1), line
        elif kind == "diff":
            apply_change(Path(prose.split("`")[-2]), block)
        else:
            Path(prose.split("`")[-2]).write_text(block, encoding="utf-8")


@pytest.mark.parametrize(("skipped", "requests"), [("Or type them", 2), ("Fetch them", 0)], ids=["fetched", "typed"])
def test_the_tutorial(cli, server, skipped, requests):
    server.script += [(200, as_bytes(document)) for document in REPLIES]
    text = (DOCS / "tutorial.md").read_text(encoding="utf-8")
    follow(cli, re.sub(rf"### {skipped}\n.*?(?=^##)", "", text, flags=re.DOTALL | re.MULTILINE))
    assert len(server.requests) == requests

    period = 0.028 * 40**0.8
    shears = [2400 * (2 / 3 * SM1) / (period * 8) for SM1 in (1.4 * 0.669, 1.05)]
    assert [result["V"].m_as("kip") for result in seismicode.compare("office.yaml")] == pytest.approx(shears)
    assert [Path(name).read_bytes()[:5] for name in ("office.pdf", "comparison.pdf")] == [b"%PDF-"] * 2


def test_the_commands_of_the_readme(cli, examples):
    pytest.importorskip("efficalc")
    shutil.copytree(examples, "examples")
    follow(cli, README)
    assert seismicode.calculate("house.yaml")["V"].m_as("kip") == pytest.approx(75 * (2 / 3 * 2.19) / 6.5)


@pytest.mark.parametrize("form", FORMS, ids=lambda form: form[:30])
def test_each_form_in_the_readme_gives_an_answer_with_no_warning(cli, write, form):
    house = next(yaml.safe_load(block) for _, kind, block in FENCE.findall(README) if kind == "yaml")
    status, out, err = cli("calc", write("house.yaml", yaml.safe_dump(house | yaml.safe_load(form))))
    assert (status, err) == (0, "")
    assert "Warning" not in out
