"""An invented standard in SI, whose names V, Cd, system and drift are ASCE 7's too, and mean other things."""

from stair_code import write_edition

ABOUT = """
id: island
title: Island Code
standard: Island Code
format: 2
include: [shared/levels]
units: si
main: [V]
headline: V
"""
ROLES = """
design_basis: The hazard is the acceleration of rock, once in 300 years.
roles: {base_shear: V, hazard: Z, force_reduction: mu, story_force: Fi, drift_check: drift_limit, system: system}
"""
RULES = """
topic: Forces
inputs:
  Z: {title: Zone factor, above: 0}
  system: {title: Kind of structure, choices: [frame, wall]}
  elastic_drift: {title: Elastic drift, per: levels, unit: mm}
rules:
  mu: {title: Ductility, formula: 'if(system == "frame", 4, 2)', ref: Cl. 1}
  Cd: {title: Force coefficient, show: summary, formula: 2.5 * Z / mu, ref: Cl. 2}
  V: {title: Design shear, unit: kN, show: summary, formula: Cd * W, ref: Cl. 3}
  Fi: {title: Force at a floor, per: levels, unit: kN, show: summary, formula: V * weight / W, ref: Cl. 4}
  drift: {title: Drift as a share of the story, per: levels, formula: mu * elastic_drift / hsx, ref: Cl. 5}
checks:
  drift_limit: {title: Sway, per: levels, require: drift <= 0.015, ref: Cl. 6}
"""
LEVELS = [
    {"name": "L2", "elevation": "4 m", "weight": "600 kN"},
    {"name": "Roof", "elevation": "8 m", "weight": "400 kN"},
]
ASCE = {"risk_category": "II", "system": "SMF", "SDS": 1.0, "SD1": 0.6, "S1": 0.5, "TL": "8 s", "site_class": "C"}
ISLAND = {"Z": 0.2, "system": "wall"}
BOTH = {"levels": LEVELS, "compare": ["7-22", "island"], "editions": {"7-22": ASCE, "island": ISLAND}}
SHEARS = {"7-22": 1000 * 1.0 / 8, "island": 1000 * 2.5 * 0.2 / 2}  # in kN


def write_island(root, roles=ROLES):
    write_edition(root / "island", {"edition.yaml": ABOUT + roles, "10-forces.yaml": RULES})
    return root
