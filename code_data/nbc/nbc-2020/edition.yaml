id: nbc-2020
title: NBC 2020
standard: NBC
aliases: [NBCC 2020]
format: 2
include: [shared/levels, shared/statics]
main: [S, Mv, J, IE, Rd, Ro]
headline: V
units: si
design_basis: >
  The hazard is the short-period spectral acceleration on the site's soil, for a return period of 2,475 years, and is
  not reduced. Forces take a load factor of 1.
roles:
  base_shear: V
  base_shear_ratio: shear_ratio
  hazard: S_02
  importance: IE
  force_reduction: force_reduction
  category: SC
  system: system
  story_force: Fx
  story_shear: Vx
  story_drift: drift
  drift_check: drift_limit
