# All by hand.
- id: ordinary-building
  building: &frame
    {SDS: 0.45, SD1: 0.18, S1: 0.15, site_class: C, risk_category: II, system: SMF, hn: 30 ft, stories: 2, W: 1000 kip,
     irregularities: [extreme_soft_story]}
  expect: {SDC: C, rho: 1.0, irregularity_permitted: pass}
  notices: [give agency, Chapter 16A]
- id: college
  building: &college {<<: *frame, agency: DSA-SS/CC}
  expect: {SDC: D, rho: 1.3, irregularity_permitted: fail}
  refs: {SDC: CBC Sec. 1617.10.1, irregularity_permitted: CBC Sec. 1617.12.6}
- {id: college-with-a-soft-story, building: {<<: *college, irregularities: [soft_story]}, expect: {irregularity_permitted: pass}}
- id: health-building
  building: &health {<<: *frame, agency: OSHPD-2}
  expect: {SDC: D, irregularity_permitted: pass}
  refs: {SDC: CBC Sec. 1613.2}
- {id: near-a-fault, building: {<<: *college, S1: 0.75}, expect: {SDC: E}}
- {id: low-hazard, building: {<<: *health, agency: OSHPD-5, SDS: 0.1, SD1: 0.05, hn: 10 ft, stories: 1}, expect: {SDC: D, V: 12.5 kip}}
- {id: from-SDS-alone, building: {<<: *college, hn: 10 ft, stories: 1, use_short_period_sdc: true}, expect: {SDC: D}}
- {id: from-the-map, building: {<<: *college, mapped_SDC: C}, expect: {SDC: D}}
- {id: given-under-D, building: {<<: *college, SDC: C}, refused: Category D or higher}
- {id: hospital, building: {<<: *frame, agency: OSHPD-1}, refused: Chapter 16A}
- {id: school, building: {<<: *frame, agency: DSA-SS}, refused: Chapter 16A}

- {id: other-panels, building: &panels {SDC: D, system: bearing_wall_light_frame_other_panels, hn: 20 ft}, expect: {system_permitted: pass}}
- {id: other-panels-in-a-college, building: &barred {<<: *panels, agency: DSA-SS/CC}, expect: {system_permitted: fail}}
- {id: other-panels-approved, building: {<<: *barred, use_approved_system: true}, expect: {system_permitted: pass}}
- {id: other-panels-in-a-health-building, building: {<<: *panels, agency: OSHPD-1R}, expect: {system_permitted: pass}}
- id: barred-system-beside-another
  building: {<<: *barred, stories: 1, system: [OCBF, cfs_special_bolted_moment_frame]}
  expect: {R: 3.25, system_permitted: fail}
- {id: bolted-frame, building: &bolted {SDC: D, system: cfs_special_bolted_moment_frame, hn: 20 ft, stories: 1}, expect: {system_permitted: pass}}
- {id: bolted-frame-in-a-health-building, building: {<<: *bolted, agency: OSHPD-2}, expect: {system_permitted: fail}}
- {id: enclosure, building: &enclosure {SDC: D, system: OMF, hn: 80 ft, use_equipment_exception: true}, expect: {system_permitted: pass}}
- id: enclosure-in-a-college
  building: {<<: *enclosure, agency: DSA-SS/CC}
  expect: {system_permitted: fail}
  notices: [does not allow the exception]

- id: wall-anchors
  note: 0.4 x 1.0 x 100 psf, on 6.9 ft and on 7.1 ft.
  building: &walls
    {SDS: 1.0, SD1: 0.6, S1: 0.5, risk_category: II,
     wall_anchors: [{wall_weight: 100 psf, tributary_height: 6.9 ft, Lf: 0 ft}, {wall_weight: 100 psf, tributary_height: 7.1 ft, Lf: 0 ft}]}
  expect: {Fp_anchor: [276 lb/ft, 284 lb/ft]}
- id: wall-anchors-in-a-college
  building: {<<: *walls, agency: DSA-SS/CC, method: ASD}
  expect: {Fp_anchor: [280 lb/ft, 284 lb/ft], Fp_anchor_asd: [196 lb/ft, 198.8 lb/ft]}
- {id: notes-for-a-college, building: *college, only: [V], notices: [earth pressure, yield mechanism]}
