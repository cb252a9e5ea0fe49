"""Does what a page of the manual tells its reader to do."""

import re
import shlex
from pathlib import Path

DOCS = Path(__file__).parents[2] / "docs"
FENCE = re.compile(r"(.*?)^```(\w+)\n(.*?)^```\n", re.DOTALL | re.MULTILINE)


def page(name):
    return (DOCS / name).read_text(encoding="utf-8")


def blocks(text, kind):
    return [block for _, own, block in FENCE.findall(text) if own == kind]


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


def run_for_an_answer(cli, block):
    """Commands that are shown without their output. A check may fail, but there must be an answer."""
    for command in block.splitlines():
        status, _, err = cli(*shlex.split(command, comments=True)[1:])
        assert status in (0, 1), f"{command}\n{err}"


def apply_change(path, block):
    old, new = ("".join(line[1:] for line in block.splitlines(True) if line[0] != mark) for mark in "+-")
    text = path.read_text(encoding="utf-8")
    assert text.count(old) == 1, old
    path.write_text(text.replace(old, new), encoding="utf-8")


def follow(cli, text):
    """A block that is no command is saved as, or changes, the file that the prose before it names last."""
    for prose, kind, block in FENCE.findall(text):
        if kind == "console":
            run_commands(cli, block)
        elif kind == "sh":
            run_for_an_answer(cli, block)
        elif kind == "diff":
            apply_change(Path(prose.split("`")[-2]), block)
        else:
            path = Path(prose.split("`")[-2])
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_text(block, encoding="utf-8")
