id: en1998-1
title: EN 1998-1:2004
standard: EN 1998-1
aliases: [EC8, Eurocode 8, "EN 1998-1:2004"]
format: 2
include: [shared/levels, shared/mass, shared/statics]
main: [Sd]
headline: Fb
units: si
design_basis: >
  The hazard is the peak acceleration of rock, for a recommended return period of 475 years. Importance scales it, and
  the soil is allowed for later. Forces take a load factor of 1.
roles:
  base_shear: Fb
  base_shear_ratio: shear_ratio
  hazard: agR
  importance: gamma_I
  force_reduction: q
  system: system
  story_force: Fx
  story_shear: Vx
  story_drift: drift
  drift_check: drift_limit
  stability_check: stability_limit
