"""Editions for the tests of why and diff: a made-up standard for roofs, and overlays on any edition."""

RULES = """\
id: roof-1
title: Roof code, first edition
main: [load]
headline: total
topic: Loads

lists:
  bays: {title: Bays, item: bay}
tables:
  exposure_table:
    title: Exposure factor
    rows: {column: terrain}
    fields: {Ce: {above: 0}, remark_text: {type: text}}
    ref: Table 1
  slope_table:
    title: Slope factor
    rows: {column: slope, by: interpolation}
    fields: {Cr: {min: 0}}
    ref: Table 2
  class_table:
    title: Load class
    rows: {column: load, by: band, unit: psf}
    fields: {grade: {choices: [light, heavy]}}
    ref: Table 3
inputs:
  ground: {title: Ground load, unit: psf, ref: Map 1}
  terrain: {title: Terrain, choices_from: exposure_table, ref: Sec. 1}
  slope: {title: Slope, default: 0, ref: Sec. 2}
  capacity: {title: Capacity, unit: psf, default: 25}
  area: {title: Area of the bay, per: bays, unit: ft^2}
rules:
  Ce: {title: Exposure factor, formula: exposure_table(terrain).Ce, ref: Table 1}
  Cr: {title: Slope factor, formula: slope_table(slope).Cr, ref: Table 2}
  load:
    title: Roof load
    unit: psf
    formula: 0.7 * Ce * Cr * ground
    ref: Eq. 1
    at_least:
      least: {formula: 10 psf, ref: Eq. 2}
  grade: {title: Load class, choices: [light, heavy], formula: class_table(load).grade, ref: Table 3}
  force: {title: Force on the bay, per: bays, unit: kip, formula: load * area, ref: Eq. 3}
  total: {title: Force on the roof, unit: kip, formula: sum(force), ref: Eq. 4}
checks:
  strong_enough: {title: The roof carries its load, require: load <= capacity, ref: Sec. 5}
"""
TABLES = {
    "exposure_table": "terrain,Ce,remark_text\nopen,0.9,row 1\nwooded or town,1.1,row 2\n",
    "slope_table": "slope,Cr\n0,1.0\n40,0.6\n",
    "class_table": "load,grade\nload < 25,light\n25 <= load,heavy\n",
}
ROOF = {
    "ground": "30 psf",
    "terrain": "open",
    "bays": [{"name": "A", "area": "1000 ft^2"}, {"name": "B", "area": "500 ft^2"}],
}
HILLSIDE = """
inputs:
  hillside: {title: On a hillside, type: flag, default: false}
rules:
  Cs:
    at_least:
      hillside: {when: hillside, formula: 0.3 * SDS, ref: Ordinance 12}
"""


def standalone(write, id="roof-1", edits=(), **tables):
    """A whole edition, with each (old, new) of `edits` made in its rules. Gives the folder that holds it."""
    rules = RULES.replace("id: roof-1", f"id: {id}\nstandard: Roof code")
    for old, new in edits:
        assert old in rules
        rules = rules.replace(old, new)
    for name, text in (TABLES | tables).items():
        write(f"data/{id}/tables/{name}.csv", text)
    return write(f"data/{id}/edition.yaml", rules).parents[1]


def overlay(write, extends, rules="", id="local", **tables):
    for name, text in tables.items():
        write(f"data/{id}/tables/{name}.csv", text)
    return write(f"data/{id}/edition.yaml", f"id: {id}\ntitle: Local rules\nextends: {extends}\n{rules}").parents[1]
