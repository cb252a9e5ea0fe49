"""An invented standard in SI, on the shared levels. It works in masses, and interpolates in every way there is."""

from stair_code import write_edition

EDITION = """
id: towers
title: Tower Code
format: 2
include: [shared/levels, shared/mass]
main: [F]
headline: F
"""
SITE = """
topic: Site
inputs:
  ag: {title: Ground acceleration, symbol: a_g, unit: m/s^2, above: 0, ref: Sec. 1}
  kind: {title: Kind of structure, choices: [frame, wall]}
  ratio: {title: Spectral ratio, symbol: r}
"""
FORCES = """
topic: Forces
tables:
  Mv_table:
    title: Higher mode factor
    ref: Table 1
    rows: {column: [kind, ratio], by: interpolation}
    columns: {by: interpolation, unit: s}
    markers:
      NP: {not_permitted: It is too slender.}
      end: {refuse: It needs a study., hold: true}
rules:
  total_mass: {ref: Sec. 2}
  S:
    title: Spectral acceleration
    unit: m/s^2
    show: summary
    formula: linear(T_analysis, 0.2 s, 2.5 * ag, 1 s, ag, 4 s, 0.05 * gravity)
    ref: Eq. 1
  Mv: {title: Higher mode factor, show: summary, formula: "Mv_table(kind, ratio, T_analysis)", ref: Table 1}
  damping: {title: Damping factor, symbol: η, formula: exp(ln(ratio) / 10) / log10(100 * hn / 1 m), ref: Eq. 2}
  F: {title: Base force, unit: kN, show: summary, formula: S * Mv * damping * total_mass, ref: Eq. 3}
  Fi:
    title: Force on the level
    per: levels
    unit: kN
    show: summary
    formula: linear(hx, 5 m, 0.5, hn, 1) * S * level_mass
    ref: Eq. 4
settings:
  stories:
    levels:
      columns: {weight: [Gk]}
"""
MV_TABLE = """kind,ratio,<=0.5,1,>=2
frame,5,1,1,1
frame,70,1,1,1.19
wall,5,1,1,1
wall,20,1,1,1.18
wall,40,1,1.25,1.85
wall,70,1,1.25,2.3
"""
BUILDING = {
    "units": "si",
    "ag": "2 m/s^2",
    "kind": "wall",
    "ratio": 30,
    "T_analysis": "1.5 s",
    "levels": [{"elevation": f"{z} m", "weight": f"{m} t"} for z, m in ((4, 400), (7.5, 400), (10, 200))],
}


def write_towers(root, table=MV_TABLE):
    files = {"edition.yaml": EDITION, "10-site.yaml": SITE, "20-forces.yaml": FORCES, "tables/Mv_table.csv": table}
    write_edition(root / "towers", files)
    return root


def write_annex(root, table):
    about = "id: annex\ntitle: Annex\nformat: 2\nextends: towers\n"
    write_edition(root / "annex", {"edition.yaml": about, "tables/Mv_table.csv": table})
    return root
