- id: saw-tooth-roof
  note: By hand, 1.4 x 100 + 40 + 0.7 x 50 + 60.
  building: &member
    {SDS: 1.0, SD1: 0.6, S1: 0.5, site_class: C, risk_category: II, system: SMF, rho: 1.0,
     D: 100 kip, L: 40 kip, S: 50 kip, QE: 60 kip, roof_holds_snow: true}
  expect: {S_factor: [0.7, 0, 0, 0.75, 0, 0.2, 0, 0, 0.75, 0], effect_max: [275 kip, _, _, _, _, _, _, _, _, _]}
- id: other-roof
  building: {<<: *member, roof_holds_snow: null}
  expect: {effect_max: [250 kip, _, _, _, _, _, _, _, _, _]}
  notices: [taken to shed snow]
- id: half-live-load
  building: {<<: *member, use_half_live_load: true}
  expect: {effect_max: [255 kip, _, _, _, _, _, _, _, _, _]}
  notices: [halves any live load]
- {id: clause, building: {<<: *member, snow_load: 40 psf}, refs: {snow_share: IBC Sec. 1605.3}}
