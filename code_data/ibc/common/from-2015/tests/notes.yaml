- {id: steel-in-C, building: &C {SDC: C, system: OCBF, hn: 30 ft}, expect: {system_permitted: pass}, notices: [AISC 341]}
- {id: steel-in-D, building: {<<: *C, SDC: D}, expect: {system_permitted: pass}, no_notices: [AISC 341]}
- id: steel-without-detailing
  building: {<<: *C, system: steel_not_seismically_detailed}
  expect: {system_permitted: pass}
  no_notices: [AISC 341]
- id: wall-anchors
  note: By hand, 0.4 x 1.0 x 100 psf x 10 ft.
  building:
    {SDS: 1.0, SD1: 0.6, S1: 0.5, site_class: C, risk_category: II,
     wall_anchors: [{wall_weight: 100 psf, tributary_height: 10 ft, Lf: 0 ft}]}
  expect: {Fp_anchor: [400 lb/ft]}
  notices: [no further overstrength]
