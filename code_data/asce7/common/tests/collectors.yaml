# Expected values are by hand. V = 0.125 x 3,000 = 375 kip, so Fx is 62.5, 125 and 187.5 kip. Eq. 12.10-1 gives 125, 156.25
# and 187.5 kip, each under the least diaphragm force of 200 kip.
- id: overstrength-on-the-diaphragm-force
  editions: &later [7-10, 7-16, 7-22]
  building: &frame
    SDS: 1.0
    SD1: 0.9
    S1: 0.5
    site_class: C
    risk_category: II
    system: SMF
    irregularities: []
    levels: [{elevation: 10 ft, weight: 1000 kip}, {elevation: 20 ft, weight: 1000 kip}, {elevation: 30 ft, weight: 1000 kip}]
    collectors: [{elevation: 10 ft, share: 0.2}, {elevation: 30 ft, share: 0.2}, {elevation: 10 ft, share: 0.2, transfer: 10 kip}]
  expect: {Q_Fx: [12.5 kip, 37.5 kip, _], Q_Fpx: [25 kip, 37.5 kip, _], F_collector: [75 kip, 112.5 kip, 105 kip]}
- {id: overstrength-in-7-05, editions: [7-05], building: *frame, expect: {F_collector: [120 kip, 120 kip, 150 kip]}}
- id: the-least-force-takes-no-overstrength
  editions: *later
  source: Half the base shear; 3 x 12.5 = 37.5 is under 0.2 x 200, and 3 x 18.75 is over
  building: &flexible {<<: *frame, Cs: 0.0625}
  expect: {F_collector: [40 kip, 56.25 kip, 67.5 kip]}
- id: the-least-force-takes-the-increase-for-irregularity
  editions: *later
  source: 1.25 x 40; 1.25 x (40 + 1.3 x 10) = 66.25 is under 67.5
  building: {<<: *flexible, irregularities: [reentrant_corner]}
  expect: {F_collector: [50 kip, 56.25 kip, 67.5 kip]}
- {id: transfer-at-an-offset-in-7-10, editions: [7-10], building: &offset {<<: *flexible, irregularities: [out_of_plane_offset]}, expect: {Eh_transfer: [0 kip, 0 kip, 16.25 kip]}}
- {id: transfer-at-an-offset, editions: &latest [7-16, 7-22], building: *offset, expect: {F_collector: [50 kip, 56.25 kip, 80 kip]}}
- id: the-diaphragm-force-is-capped-first
  editions: *later
  source: At the lowest level, 600 kip is held to 400; at the roof, Fx = 900 kip governs
  building: {<<: *frame, Cs: 0.6}
  expect: {F_collector: [240 kip, 540 kip, _]}
- id: a-given-diaphragm-force
  building: {<<: *frame, levels: [{elevation: 10 ft, weight: 1000 kip, Fpx: 300 kip}], collectors: [{share: 0.2}]}
  expect: {F_collector: [180 kip]}
- {id: overstrength-in-C, building: {<<: *frame, SDC: C}, expect: {collector_overstrength: true}}
- {id: no-overstrength-in-B, building: {<<: *frame, SDC: B}, expect: {F_collector: [40 kip, 40 kip, 50 kip]}}
- {id: no-collectors-in-A, building: {<<: *frame, SDC: A}, expect: {F_collector: null}}
- {id: between-levels, building: {<<: *frame, collectors: [{elevation: 15 ft, share: 0.2}]}, refused: not the elevation of one level}
- {id: which-level, building: {<<: *frame, collectors: [{name: C1, share: 0.2}]}, refused: Collector C1 has no elevation.}

- id: light-frame-keeps-overstrength-until-asked
  editions: *later
  source: Fx = 130 / 6.5 = 20 kip, and the least diaphragm force is 26 kip
  building: &house {<<: *frame, system: wood shear walls, levels: [{elevation: 10 ft, weight: 130 kip}], collectors: [{share: 0.5}]}
  expect: {F_collector: [30 kip]}
  notices: [would leave the overstrength out]
- {id: light-frame, building: &asked {<<: *house, use_light_frame_collectors: true}, expect: {F_collector: [13 kip]}}
- {id: irregular-light-frame, building: {<<: *asked, irregularities: [reentrant_corner]}, expect: {F_collector: [16.25 kip]}}
- {id: steel-studs-before-7-16, editions: [7-05, 7-10], building: &CFS {<<: *asked, system: CFS shear walls}, expect: {F_collector: [13 kip]}}
- {id: steel-studs, editions: *latest, building: *CFS, expect: {F_collector: [30 kip]}, notices: [keep their overstrength]}
- {id: straps-are-not-shear-walls, building: {<<: *asked, system: bearing_wall_light_frame_flat_strap}, expect: {collector_overstrength: true}}
- {id: allowable-stress, building: {<<: *asked, method: ASD}, expect: {F_collector_asd: [9.1 kip]}}

- id: each-level-takes-its-own-omega0
  source: The frame has 3 and the wall under it 2.5
  building:
    <<: *frame
    system: null
    levels:
      - {elevation: 10 ft, weight: 1000 kip, system: bearing_wall_special_rc_shear_wall}
      - {elevation: 20 ft, weight: 1000 kip, system: SMF}
    collectors:
      - {elevation: 10 ft, share: 0.1, Q_Fx: 50 kip, Q_Fpx: 40 kip}
      - {elevation: 20 ft, share: 0.1, Q_Fx: 50 kip, Q_Fpx: 40 kip}
  editions: *later
  expect: {F_collector: [125 kip, 150 kip]}
  notices: [no transfer force from above]
