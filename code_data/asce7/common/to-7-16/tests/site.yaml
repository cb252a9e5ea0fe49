- id: shortcut  # class E gives SDS = 0.24 or more
  building: &low {Ss: 0.15, S1: 0.04, site_class: E, risk_category: II, use_sdc_a_shortcut: true}
  expect: {SDC: A}
- {id: shortcut-off, building: {<<: *low, use_sdc_a_shortcut: false}, expect: {SDC: B}, notices: [would give Category A]}
- {id: shortcut-Ss-too-high, building: {<<: *low, Ss: 0.151}, expect: {SDC: B}, notices: [is not applied]}
- {id: shortcut-S1-too-high, building: {<<: *low, S1: 0.041}, expect: {SDC: B}}
- {id: class-F, building: {Ss: 1, S1: 0.4, site_class: F, risk_category: II, R: 8, T: 1 s}, refused: site study}

# Site Class A has Fa = Fv = 0.8, so the mapped values are SDS = 0.8 and SD1 = 0.32.
- id: study-at-80-percent
  building: &study {Ss: 1.5, S1: 0.6, site_class: A, site_specific: true, SDS: 0.64, SD1: 0.256}
  expect: {SDS_floor: pass, SD1_floor: pass}
- {id: study-under-80-percent, building: {<<: *study, SDS: 0.63, SD1: 0.25}, expect: {SDS_floor: fail, SD1_floor: fail}}
- {id: study-without-values, building: {Ss: 1.5, S1: 0.6, site_class: A, site_specific: true}, only: [SDS], refused: give the study's}
