id: 7-10
title: ASCE 7-10
standard: ASCE 7
prefixes: [ASCE, ASCE/SEI]
adopted_by: [IBC-2012, IBC-2015]
compare_by_default: true
format: 2
include: [shared/levels, asce7/common, asce7/common/to-7-16, asce7/common/to-7-10, asce7/common/from-7-10,
          asce7/common/7-10-and-7-16]
numbering: 7-10
main: [SDC, Cs]
headline: V
design_basis: >
  The hazard is the short-period spectral acceleration on the site's soil, at two-thirds of
  the risk-targeted maximum considered earthquake.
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
