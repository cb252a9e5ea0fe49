id: 7-05
title: ASCE 7-05 with Supplement 2
standard: ASCE 7
prefixes: [ASCE, ASCE/SEI]
aliases: [7-05-s2]
adopted_by: [IBC-2009]
compare_by_default: true
format: 2
include: [shared/levels, asce7/common, asce7/common/to-7-16, asce7/common/to-7-10]
numbering: 7-05
main: [SDC, Cs]
headline: V
design_basis: >
  The hazard is the short-period spectral acceleration on the site's soil, at two-thirds of
  a motion with a return period of about 2,475 years.
  Forces are for strength design, and leave out the redundancy factor.
roles:
  base_shear: V
  base_shear_ratio: shear_ratio
  hazard: SDS
  importance: Ie
  force_reduction: R
  category: SDC
  system: system
  story_force: Fx
  story_shear: Vx
  story_drift: drift
  drift_check: drift_limit
  stability_check: stability_limit
