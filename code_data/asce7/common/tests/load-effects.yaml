# The combinations run: two for strength, three for ASD, then the same five with overstrength.
- id: factors
  building: &D {SDS: 1.0, SD1: 0.6, S1: 0.5, site_class: C, risk_category: II, system: SMF, D: 100 kip, L: 40 kip, S: 20 kip, QE: -50 kip}
  expect:
    Eh: -65 kip
    Ev: 20 kip
    Emh: -150 kip
    D_factor: [1.4, 0.7, 1.14, 1.105, 0.46, 1.4, 0.7, 1.14, 1.105, 0.46]
    L_factor: [1, 0, 0, 0.75, 0, 1, 0, 0, 0.75, 0]
    QE_factor: [1.3, 1.3, 0.91, 0.6825, 0.91, 3, 3, 2.1, 1.575, 2.1]
- id: snow-at-service-level
  editions: [7-05, 7-10, 7-16]
  building: *D
  expect:
    S_factor: [0.2, 0, 0, 0.75, 0, 0.2, 0, 0, 0.75, 0]
    effect_max: [249 kip, 135 kip, 159.5 kip, 189.625 kip, 91.5 kip, 334 kip, _, _, _, _]
    effect_min: [119 kip, 5 kip, 68.5 kip, 121.375 kip, 0.5 kip, _, -80 kip, _, _, _]
- id: snow-at-strength-level
  editions: [7-22]
  building: *D
  expect:
    S_factor: [0.15, 0, 0, 0.1, 0, 0.15, 0, 0, 0.1, 0]
    effect_max: [248 kip, _, _, 176.625 kip, _, _, _, _, _, _]
- {id: numbers-in-7-05, editions: [7-05], building: *D, expect: {number: [5, 7, 5, 6, 8, 5, 7, 5, 6, 8]}}
- {id: numbers-in-7-10, editions: [7-10], building: *D, expect: {number: [5, 7, 5, 6b, 8, 5, 7, 5, 6b, 8]}}
- {id: numbers-from-7-16, editions: &later [7-16, 7-22], building: *D, expect: {number: [6, 7, 8, 9, 10, 6, 7, 8, 9, 10]}}
- {id: half-live-load, building: {<<: *D, use_half_live_load: true}, expect: {L_factor: [0.5, 0, 0, 0.75, 0, 0.5, 0, 0, 0.75, 0]}}

- id: Ev-is-kept-until-asked
  building: &B {SDS: 0.125, SD1: 0.1, S1: 0.1, site_class: C, risk_category: II, D: 100 kip}
  expect: {Ev: 2.5 kip}
  notices: [use_zero_Ev would]
- {id: Ev-left-out, building: &zero {<<: *B, use_zero_Ev: true}, expect: {Ev: 0 kip}}
- {id: Ev-over-0.125, editions: [7-05, 7-10], building: {<<: *zero, SDS: 0.126}, expect: {Ev: 2.52 kip}, notices: [is not applied]}
- {id: Ev-in-B, editions: *later, building: {<<: *zero, SDS: 0.3}, expect: {Ev: 0 kip}}
- {id: Ev-in-C, editions: *later, building: {<<: *zero, SD1: 0.15}, expect: {Ev: 2.5 kip}}
