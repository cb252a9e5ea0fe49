- {id: between-columns, building: {Ss: 0.6, S1: 0.25, site_class: D}, expect: {Fa: 1.32, Fv: 1.9}}
- {id: before-the-first-column, building: {Ss: 0.1, S1: 0.05, site_class: E}, expect: {Fa: 2.5, Fv: 3.5}}
- {id: past-the-last-column, building: {Ss: 2, S1: 0.9, site_class: E}, expect: {Fa: 0.9, Fv: 2.4}}
- {id: default-class-is-D, building: {Ss: 1.5, S1: 0.6, site_class: default}, expect: {Fa: 1.0, Fv: 1.5}}
- id: float-error-at-a-limit  # 2/3 * 0.3 is 0.19999999999999998
  building: {Ss: 0.3, S1: 0.3, site_class: B, risk_category: II}
  expect: {SDC: D}
- {id: class-D-has-no-increase, building: {Ss: 1.5, S1: 0.6, site_class: D, risk_category: II, R: 8, T: 1.2 s}, expect: {Cs: 0.0625}}
- id: low-rise-cap  # Ss is taken as 1.5, so SDS is 1.0
  building: &cap {Ss: 2.4, S1: 0.5, site_class: D, risk_category: II, R: 6.5, T: 0.3 s, use_low_rise_cap: true}
  expect: {Cs: 0.153846, SDS: 1.6}
- {id: low-rise-cap-leaves-Ev, building: *cap, expect: {Ev_factor: 0.32}}
- id: study-spectrum  # SDS = max(1.0, 0.9 * 1.2); SD1 = max(0.5, 2 * 0.3)
  building: {site_specific: true, design_spectrum: {periods: [0, 0.2, 0.4, 1, 2, 4], Sa: [0.4, 1.0, 1.2, 0.5, 0.3, 0.2]}}
  expect: {SDS: 1.08, SD1: 0.6}
