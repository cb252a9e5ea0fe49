id: as1170.4
title: AS 1170.4-2007 (Amendments 1 and 2)
standard: AS 1170.4
aliases: [AS 1170.4-2007]
format: 2
include: [shared/levels, shared/statics]
main: [Cd]
headline: V
units: si
design_basis: >
  The hazard is the peak acceleration of rock, for a return period of 500 years. The probability factor scales it, and
  the soil is allowed for later. Forces are for the ultimate limit state.
roles:
  base_shear: V
  base_shear_ratio: shear_ratio
  hazard: Z
  importance: kp
  force_reduction: force_reduction
  category: EDC
  system: system
  story_force: Fx
  story_shear: Vx
  story_drift: drift
  drift_check: drift_limit
  stability_check: stability_limit
