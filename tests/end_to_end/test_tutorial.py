"""Follows docs/tutorial.md by each of its two routes to the hazard values, and types what other pages show."""

import re
import shutil
from pathlib import Path

import pytest
import yaml

import seismicode
from usgs_replies import as_bytes, reply

from .manual import DOCS, blocks, follow, page, run_commands, run_for_an_answer

pytest_plugins = ["usgs_service"]

README = page("../README.md")
FORMS = re.findall(r"^\| .* \| `(\w+: .*)` \|$", README, re.MULTILINE)
GUIDES = {"tutorial.md", "maintaining.md", "add-a-standard.md"}  # each is followed as a whole
TASKS = [path.name for path in sorted(DOCS.glob("*.md")) if re.search("```(sh|console)", page(path.name))]
# What USGS gives for 34 N, 118 W on Site Class C, but for the spectrum of 7-22.
REPLIES = [
    reply("7-16", ss=1.888, s1=0.669, **{"t-sub-l": 8}),
    reply("7-22", ss=2.15, s1=0.75, sms=2.19, sm1=1.05),
]


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch, examples):
    for extra in ("typst", "xlsxwriter", "efficalc"):
        pytest.importorskip(extra)
    shutil.copytree(examples, tmp_path / "examples")
    monkeypatch.chdir(tmp_path)


@pytest.mark.parametrize(("skipped", "requests"), [("Or type them", 2), ("Fetch them", 0)], ids=["fetched", "typed"])
def test_the_tutorial(cli, server, skipped, requests):
    server.script += [(200, as_bytes(document)) for document in REPLIES]
    follow(cli, re.sub(rf"### {skipped}\n.*?(?=^##)", "", page("tutorial.md"), flags=re.DOTALL | re.MULTILINE))
    assert len(server.requests) == requests

    period = 0.028 * 40**0.8
    shears = [2400 * (2 / 3 * SM1) / (period * 8) for SM1 in (1.4 * 0.669, 1.05)]
    assert [result["V"].m_as("kip") for result in seismicode.compare("office.yaml")] == pytest.approx(shears)
    assert [Path(name).read_bytes()[:5] for name in ("office.pdf", "comparison.pdf")] == [b"%PDF-"] * 2


def test_the_commands_of_the_readme(cli):
    follow(cli, README)
    assert seismicode.calculate("house.yaml")["V"].m_as("kip") == pytest.approx(75 * (2 / 3 * 2.19) / 6.5)


@pytest.mark.parametrize("form", FORMS, ids=lambda form: form[:30])
def test_each_form_in_the_readme_gives_an_answer_with_no_warning(cli, write, form):
    house = yaml.safe_load(blocks(README, "yaml")[0])
    status, out, err = cli("calc", write("house.yaml", yaml.safe_dump(house | yaml.safe_load(form))))
    assert (status, err) == (0, "")
    assert "Warning" not in out


@pytest.mark.parametrize("name", [name for name in TASKS if name not in GUIDES])
def test_the_commands_of_a_task_page(cli, name):
    for block in blocks(page(name), "console"):
        run_commands(cli, block)
    for block in blocks(page(name), "sh"):
        run_for_an_answer(cli, block)


def test_the_python_of_the_manual(capsys):
    exec("".join(blocks(page("python.md"), "python")), {})
    assert "Site-adjusted ground motions" in capsys.readouterr().out
