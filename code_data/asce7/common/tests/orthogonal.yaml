# Expected values are by hand: 20 + 0.3 x 15 = 24.5 kip.
- id: a-fifth-of-the-strength
  building: &D
    SDC: D
    irregularities: []
    orthogonal_effects:
      - {effect_x: 15 kip, effect_y: -20 kip, axial_strength: 100 kip}
      - {effect_x: 15 kip, effect_y: -20 kip, axial_strength: 101 kip}
      - {effect_x: -20 kip, effect_y: 15 kip, shared: false}
  expect: {QE_orthogonal: [24.5 kip, 20 kip, 20 kip]}
  no_notices: [is taken to be in two]
- {id: shared-members-in-C, building: {<<: *D, SDC: C}, expect: {QE_orthogonal: [20 kip, 20 kip, 20 kip]}}
- id: shared-until-told-otherwise
  building: {<<: *D, orthogonal_effects: [{effect_x: 15 kip, effect_y: 20 kip}]}
  expect: {QE_orthogonal: [24.5 kip]}
  notices: [is taken to be in two]
- {id: nonparallel-in-B, building: {<<: *D, SDC: B, irregularities: [nonparallel]}, expect: {QE_orthogonal: [20 kip, 20 kip, 20 kip]}}
- {id: nonparallel-in-C, building: {<<: *D, SDC: C, irregularities: [nonparallel]}, expect: {QE_orthogonal: [24.5 kip, 24.5 kip, 24.5 kip]}}
- id: torsion-before-7-22
  editions: [7-05, 7-10, 7-16]
  building: &twist {<<: *D, SDC: C, irregularities: [torsional]}
  expect: {QE_orthogonal: [20 kip, 20 kip, 20 kip]}
- {id: torsion-in-7-22, editions: [7-22], building: *twist, expect: {QE_orthogonal: [24.5 kip, 24.5 kip, 24.5 kip]}}
- {id: torsion-in-B, building: {<<: *twist, SDC: B}, expect: {QE_orthogonal: [20 kip, 20 kip, 20 kip]}}
- id: required-with-no-effects-given
  building: &frame {SDS: 1.0, SD1: 0.6, S1: 0.5, site_class: C, risk_category: II, system: SMF, hn: 30 ft, irregularities: [nonparallel]}
  notices: [with 30% of that of the other]
- {id: not-required, building: {<<: *frame, irregularities: []}, no_notices: [with 30% of that of the other]}
