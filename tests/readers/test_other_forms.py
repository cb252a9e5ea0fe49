"""A value in another kind of unit, several labels under one key, and the title block."""

import pytest

import seismicode
from seismicode import InputError

EDITION = """
id: racks
title: Racks
format: 2
main: [total]
lists:
  loads: {item: load}
  finishes: {item: finish}
inputs:
  address: {title: Bay number}
  finish: {title: Finish, choices: [paint, zinc], several: finishes}
  each_finish: {title: Finish, choices: [paint, zinc], per: finishes, key: finish}
  load: {title: Kind of load, choices: [box, pipe], per: loads}
  P: {title: Point load, unit: lb, per: loads, other_units: [P_line, P_area], default: 0}
  P_line: {title: Line load, unit: lb/ft, per: loads, default: 0}
  P_area: {title: Area load, unit: psf, per: loads, default: 0}
rules:
  total: {title: Total, unit: lb, formula: sum(P + P_line * 10 ft + P_area * 100 ft^2), ref: R}
  zinc: {title: Zinc finishes, formula: count(each_finish == "zinc"), ref: R}
"""


@pytest.fixture
def racks(tmp_path):
    (tmp_path / "racks").mkdir()
    (tmp_path / "racks" / "edition.yaml").write_text(EDITION, encoding="utf-8")

    def run(text, table="", only="total"):
        (tmp_path / "b.yaml").write_text(text, encoding="utf-8")
        (tmp_path / "loads.csv").write_text(table, encoding="utf-8")
        return seismicode.compare(tmp_path / "b.yaml", ["racks"], only=only, data=tmp_path / "racks")

    return run


def test_a_value_goes_by_its_unit(racks):
    (result,) = racks("loads: [{P: 5 lb}, {P: 2 plf}, {P: 3 psf}]")
    assert result["total"].m_as("lbf") == pytest.approx(5 + 20 + 300)


@pytest.mark.parametrize(
    ("table", "pounds"),
    [
        ("Load,P\nbox,5 lb\npipe,2 lb/ft\nbox,3 psf", 325),
        ("Load,P,Unit\nbox,5,lb\npipe,2,plf\nbox,3,psf", 325),
        ("Load,P (lb)\nbox,5\npipe,2 plf", 25),
        ("Load,P (psf)\nbox,1\nbox,3", 400),
    ],
)
def test_a_schedule_may_mix_kinds_of_unit(racks, table, pounds):
    (result,) = racks("loads: loads.csv", table)
    assert result["total"].m_as("lbf") == pytest.approx(pounds)
    assert not [notice for notice in result.notices if notice.level == "warning"]


@pytest.mark.parametrize(
    ("entry", "words"), [("{P: 5 ft}", "such as lb, lb/ft or psf"), ("{P: 2 plf, P_line: 3 plf}", "Keep one")]
)
def test_a_unit_that_fits_none_or_gives_a_value_twice_is_refused(racks, entry, words):
    with pytest.raises(InputError, match=words):
        racks(f"loads: [{entry}]")


def test_several_labels_become_a_list(racks):
    assert racks("finish: [zinc, paint, ZINC]", only="zinc")["racks"]["zinc"] == 1  # each is kept once
    assert racks("finish: [zinc]", only="finish")["racks"]["finish"] == "zinc"
    with pytest.raises(InputError, match="b.yaml:3: finish: .gold. is not one of"):
        racks("finish:\n  - zinc\n  - gold", only="zinc")
    with pytest.raises(InputError, match="Keep one"):
        racks("finish: [zinc, paint]\nfinishes: [{finish: zinc}]", only="zinc")


def test_the_title_block_gives_way_to_a_declared_value(racks):
    comparison = racks("Firm: Acme\nchecked by: JD\naddress: 12", only="address")
    assert comparison.title_block == {"company": "Acme", "checked_by": "JD"}
    assert comparison["racks"]["address"] == 12
    with pytest.raises(InputError, match="company and firm are two names"):
        racks("firm: Acme\ncompany: Acme\naddress: 12", only="address")
