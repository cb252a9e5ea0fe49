"""A standard that has nothing to do with earthquakes goes through the same commands."""

import json

import pytest

from stair_code import FILES, SECOND, STAIR, write_edition


@pytest.fixture
def run(cli, write, tmp_path, monkeypatch):
    write_edition(tmp_path / "codes/stairs-1", FILES)
    write_edition(tmp_path / "codes/stairs-2", SECOND)
    write("stair.yaml", STAIR)
    monkeypatch.chdir(tmp_path)

    def run(command, status=0):
        found, out, err = cli(*command.split(), "--data", "codes")
        assert found == status, err
        return json.loads(out) if "json" in command else out

    return run


def test_calc(run):
    (result,) = run("calc stair.yaml --edition stairs-1 --format json")["results"]
    assert result["values"]["width"]["value"] == pytest.approx(200 * 0.3 * 1.1)
    assert result["values"]["riser"]["value"] == pytest.approx([7, 6.5])
    assert result["checks"]["riser_limit"]["status"] == "pass"
    assert result["recalled"] == ["Table 2"]


def test_calc_in_si_with_its_working(run):
    out = run("calc stair.yaml --edition stairs-1 --units si --explain width --all")
    assert "1,676 mm" in out
    assert "width = occupants * uses(use).per_person * crowding(occupants).factor" in out


def test_compare_has_no_word_of_earthquakes(run):
    out = run("compare stair.yaml")
    assert "+33.3%" in out
    assert not any(word in out.lower() for word in ("seismic", "asce", "base shear", "level"))


def test_why(run):
    (why,) = run("compare stair.yaml --why width --format json")["why"]
    assert why["total"] == pytest.approx(200 * 0.1 * 1.1)
    (step,) = why["steps"]
    assert step["ref"] == "Eq. 1, per stairs-2"
    assert step["change"] == pytest.approx(22)


def test_diff(run):
    out = run("diff stairs-1 stairs-2")
    assert all(text in out for text in ("office", "0.4", "36 in", "44 in", "Sec. 2.1"))


def test_the_maintainers_commands(run):
    assert "1 of 1 cases pass" in run("validate codes")
    assert "at least 44 in" in run("show stairs-2 width")
    assert run("review stairs-1 --format json")["provisions"][0]["provision"] == "crowding"
    run("new stairs-3 --extends stairs-2")
    (result,) = run("calc stair.yaml --edition stairs-3 --format json")["results"]
    assert result["values"]["width"]["value"] == pytest.approx(88)
    assert result["values"]["rails"]["value"] == 3
