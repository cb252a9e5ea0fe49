"""An invented code for stairs, in two editions. It has nothing to do with earthquakes, and includes nothing shipped."""

EDITION = """\
id: stairs-1
title: Stair Code, first edition
standard: Stair Code
main: [width]
headline: width
topic: Stairs

lists:
  flights: {title: Flights, item: flight}

tables:
  uses:
    title: Width and riser by use
    rows: {column: use}
    fields:
      per_person: {unit: in, above: 0, max: 2}
      tallest_riser: {unit: in, above: 0, max: 12}
    markers:
      NL: {unlimited: true}
    ref: Table 1
    evidence: two_sources
  crowding:
    title: Crowding factor
    rows: {column: occupants, by: interpolation}
    fields:
      factor: {min: 1, max: 2}
    ref: Table 2
    evidence: recalled
  handrails:
    title: Handrails by width
    rows: {column: width, by: band, unit: in}
    fields:
      count: {min: 1}
    ref: Table 3
    evidence: one_source

inputs:
  use: {title: Use, choices_from: uses, show: summary}
  occupants: {title: Occupants, above: 0, whole: true, show: summary}
  rise: {title: Rise of the flight, per: flights, unit: in, above: 0}
  steps: {title: Steps in the flight, per: flights, min: 1}

rules:
  width:
    title: Clear width
    unit: in
    show: summary
    formula: occupants * uses(use).per_person * crowding(occupants).factor
    ref: Eq. 1
    evidence: two_sources
    at_least:
      passage: {formula: 36 in, ref: Sec. 2, evidence: assumed}
  rails: {title: Handrails, show: summary, formula: handrails(width).count, ref: Sec. 3, evidence: two_sources}
  riser: {title: Riser, per: flights, unit: in, show: summary, formula: rise / steps, ref: Sec. 4, evidence: derived}

checks:
  riser_limit:
    title: No riser is too tall
    per: flights
    show: summary
    require: riser <= uses(use).tallest_riser
    ref: Sec. 5
    evidence: two_sources
"""
FILES = {
    "edition.yaml": EDITION,
    "tables/uses.csv": "use,per_person,tallest_riser\noffice,0.30,7\nhome,0.2,7.75\nloft,0.2,NL\n",
    "tables/crowding.csv": "occupants,factor\n<=100,1.0\n300,1.2\n>=500,1.5\n",
    "tables/handrails.csv": "width,count\nw < 44,1\n44 <= w < 88.0,2\n88.0 <= w,3\n",
    # 200 x 0.3 in x 1.1
    "tests/cases.yaml": "- id: office\n  building: {use: office, occupants: 200}\n  expect: {width: 66 in, rails: 2}\n",
}
SECOND = {
    "edition.yaml": "id: stairs-2\ntitle: Stair Code, second edition\nextends: stairs-1\nfamily: stairs-2\n"
    "rules:\n  width:\n    at_least:\n      passage: {formula: 44 in, ref: Sec. 2.1}\n",
    "tables/uses.csv": "use,per_person\noffice,0.4\n",
}
STAIR = """\
name: East stair
use: office
occupants: 200
flights:
  - {name: lower, rise: 7 ft, steps: 12}
  - {name: upper, rise: 65 in, steps: 10}
compare: [stairs-1, stairs-2]
"""


def write_edition(folder, files):
    for name, text in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(text if isinstance(text, bytes) else text.encode("utf-8"))
    return folder


def write_overlay(root, text="", files=None, extends="stairs-1"):
    """The first edition and an overlay named "ours", whose `text` starts on line 4 of its edition.yaml."""
    write_edition(root / "stairs-1", FILES)
    write_edition(
        root / "ours", {"edition.yaml": f"id: ours\ntitle: Ours\nextends: {extends}\n{text}", **(files or {})}
    )
    return root
