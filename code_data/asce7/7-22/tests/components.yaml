# Expected values are by hand.
- id: from-the-building
  source: Ta = 0.028 x 65^0.8 = 0.78976 s, so a1 = 1.26621 and a2 = 0.74347; R_mu = sqrt(1.1 x 8 / 3)
  building: &frame
    SDS: 1.0
    risk_category: II
    system: SMF
    hn: 65 ft
    components: [{component: RTU, z: 65 ft}, {component: RTU, z: 32.5 ft}]
  expect: {Hf: [3.00968, 1.63383], R_mu: [1.71270, 1.71270], Fp_ratio: [0.49204, 0.3]}
  refs: {Hf: Eq. 13.3-4, R_mu: Eq. 13.3-6}
  no_notices: [may lower Fp]
- {id: Ie-lowers-R_mu, building: {<<: *frame, risk_category: IV}, expect: {R_mu: [1.39841, 1.39841]}}
- id: R_mu-takes-the-tabulated-omega0
  building: {<<: *frame, diaphragm: flexible, use_reduced_omega0: true}
  expect: {omega0: 2.5, R_mu: [1.71270, 1.71270]}
- id: R_mu-on-each-side-of-its-floor
  source: sqrt(1.1 x 3 / 2) = 1.2845
  building: {<<: *frame, system: null, R: 3, omega0: 2}
  expect: {R_mu: [1.3, 1.3]}
- id: no-structure
  building: {<<: *frame, system: null}
  expect: {Hf: [3.5, 2.25], R_mu: [1.3, 1.3]}
  only: [Fp_ratio]
  notices: [may lower Fp]
- {id: period-of-any-structure, building: {<<: *frame, system: null, period_type: other}, expect: {Hf: [3.42088, _]}, source: Ta = 0.45784 s}
- {id: under-0.4-s, building: {<<: *frame, Ta: 0.39 s}, expect: {Hf_a1: 2.5, Hf_a2: 0}}
- {id: over-0.4-s, building: {<<: *frame, Ta: 0.41 s}, expect: {Hf_a1: 2.43902, Hf_a2: 0.048186}}
- {id: the-analysis-period-plays-no-part, building: {<<: *frame, T_analysis: 1.1 s}, expect: {Hf: [3.00968, _]}}
- id: grade-is-not-the-base
  source: At grade, 0.4 x 1.8 / 1.5; at a base above grade, 0.4 / 1.71270 x 2.2 / 1.5
  building:
    <<: *frame
    components:
      - {component: sign, z: 0 ft, at_grade: true}
      - {component: sign, z: 0 ft, at_grade: false}
      - {component: sign, z: 12 ft, at_grade: true}
  expect: {Fp_ratio: [0.48, 0.34254, 0.48]}
  no_notices: [taken to be supported]
- id: the-base-is-taken-for-grade
  building: {<<: *frame, components: [{component: sign, z: 0 ft}, {component: sign, z: 0.1 ft}]}
  expect: {CAR: [1.8, 2.2]}
  notices: [taken to be supported]
- id: no-penthouse-at-grade
  building: {<<: *frame, components: [{component: penthouse_other, at_grade: true}]}
  only: [Fp_ratio]
  refused: no CAR for penthouse_other at or below grade
- id: earlier-coefficients-do-not-serve
  building: {<<: *frame, components: [{ap: 2.5, Rp: 6, z: 10 ft}]}
  refused: give CAR and Rpo
- {id: platform, building: {<<: *frame, components: [{component: platform_other, z: 65 ft}]}, only: [Fp_ratio], notices: [no lower than the platform's]}
- {id: supports, building: {<<: *frame, components: [{component: conduit, z: 65 ft}]}, only: [Fp_ratio], notices: [coefficients of their own]}
- id: the-stiffer-and-less-ductile-direction-governs
  source: The walls have Ta = 0.02 x 65^0.75 = 0.45784 s, and R_mu = sqrt(1.1 x 5 / 2.5)
  building: {<<: *frame, system: null, directions: {X: {system: SMF}, Y: {system: bearing_wall_special_rc_shear_wall}}}
  direction: X
  expect: {Hf: [3.42088, _], R_mu: [1.48324, 1.48324]}
- id: systems-side-by-side
  building: {<<: *frame, system: [SMF, bearing_wall_special_rc_shear_wall]}
  expect: {Hf: [3.42088, _], R_mu: [1.48324, 1.48324]}
