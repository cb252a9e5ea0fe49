# The limits are the printed decimals, and a value on one is in the higher category.
- {id: SDS-0.166-III, building: {SDS: 0.166, risk_category: III}, expect: {SDC_short: A}}
- {id: SDS-0.167-III, building: {SDS: 0.167, risk_category: III}, expect: {SDC_short: B}}
- {id: SDS-0.329-III, building: {SDS: 0.329, risk_category: III}, expect: {SDC_short: B}}
- {id: SDS-0.33-III, building: {SDS: 0.33, risk_category: III}, expect: {SDC_short: C}}
- {id: SDS-0.499-III, building: {SDS: 0.499, risk_category: III}, expect: {SDC_short: C}}
- {id: SDS-0.50-III, building: {SDS: 0.50, risk_category: III}, expect: {SDC_short: D}}
- {id: SDS-0.166-IV, building: {SDS: 0.166, risk_category: IV}, expect: {SDC_short: A}}
- {id: SDS-0.167-IV, building: {SDS: 0.167, risk_category: IV}, expect: {SDC_short: C}}
- {id: SDS-0.329-IV, building: {SDS: 0.329, risk_category: IV}, expect: {SDC_short: C}}
- {id: SDS-0.33-IV, building: {SDS: 0.33, risk_category: IV}, expect: {SDC_short: D}}
- {id: SDS-0.499-IV, building: {SDS: 0.499, risk_category: IV}, expect: {SDC_short: D}}
- {id: SDS-0.50-IV, building: {SDS: 0.50, risk_category: IV}, expect: {SDC_short: D}}
- {id: SD1-0.066-III, building: {SD1: 0.066, risk_category: III}, expect: {SDC_long: A}}
- {id: SD1-0.067-III, building: {SD1: 0.067, risk_category: III}, expect: {SDC_long: B}}
- {id: SD1-0.132-III, building: {SD1: 0.132, risk_category: III}, expect: {SDC_long: B}}
- {id: SD1-0.133-III, building: {SD1: 0.133, risk_category: III}, expect: {SDC_long: C}}
- {id: SD1-0.199-III, building: {SD1: 0.199, risk_category: III}, expect: {SDC_long: C}}
- {id: SD1-0.20-III, building: {SD1: 0.20, risk_category: III}, expect: {SDC_long: D}}
- {id: SD1-0.066-IV, building: {SD1: 0.066, risk_category: IV}, expect: {SDC_long: A}}
- {id: SD1-0.067-IV, building: {SD1: 0.067, risk_category: IV}, expect: {SDC_long: C}}
- {id: SD1-0.132-IV, building: {SD1: 0.132, risk_category: IV}, expect: {SDC_long: C}}
- {id: SD1-0.133-IV, building: {SD1: 0.133, risk_category: IV}, expect: {SDC_long: D}}
- {id: SD1-0.199-IV, building: {SD1: 0.199, risk_category: IV}, expect: {SDC_long: D}}
- {id: SD1-0.20-IV, building: {SD1: 0.20, risk_category: IV}, expect: {SDC_long: D}}
- {id: importance-I, building: {risk_category: I}, expect: {Ie: 1.0}}
- {id: importance-II, building: {risk_category: II}, expect: {Ie: 1.0}}
- {id: importance-III, building: {risk_category: III}, expect: {Ie: 1.25}}
- {id: importance-IV, building: {risk_category: IV}, expect: {Ie: 1.5}}

- {id: S1-under-0.75, building: &near {SDS: 1.5, SD1: 0.8, S1: 0.749, site_class: C, risk_category: III}, expect: {SDC: D}}
- {id: S1-of-0.75, building: {<<: *near, S1: 0.75}, expect: {SDC: E}}
- {id: near-fault-II, building: {<<: *near, S1: 0.8, risk_category: II}, expect: {SDC: E}}
- {id: near-fault-IV, building: {<<: *near, S1: 0.8, risk_category: IV}, expect: {SDC: F}}

# Ts = 0.5 s. The tables give C from SDS and D from SD1.
- id: one-table-off
  building: &stiff {SDS: 0.4, SD1: 0.2, S1: 0.15, site_class: C, risk_category: II, R: 4, Ta: 0.399 s}
  expect: {SDC: D}
  notices: [use_short_period_sdc would give Category C]
- {id: one-table, building: &one {<<: *stiff, use_short_period_sdc: true}, expect: {SDC: C, Cs: 0.1}}
- {id: one-table-Ta-too-long, building: {<<: *one, Ta: 0.4 s}, expect: {SDC: D}, notices: [is not applied]}
- {id: one-table-drift-period, building: {<<: *one, T_analysis: 0.499 s}, expect: {SDC: C}}
- {id: one-table-drift-period-too-long, building: {<<: *one, T_analysis: 0.5 s}, expect: {SDC: D}}
- id: one-table-needs-every-direction
  building: {<<: *one, directions: {X: {}, Y: {Ta: 0.45 s}}}
  direction: X
  expect: {SDC: D}

- id: category-A-forces
  building:
    {SDS: 0.1, SD1: 0.05, S1: 0.04, site_class: C, risk_category: II,
     levels: [{elevation: 10 ft, weight: 300 kip}, {elevation: 20 ft, weight: 100 kip}]}
  expect: {SDC: A, Cs: null, V: 4 kip, Fx: [3 kip, 1 kip], Fpx: null, system_permitted: not_applicable, drift_limit: not_applicable}
  refs: {V: "11.7"}
- {id: percent-typed-as-g, building: {S1: 43.5}, only: [S1], refused: "%g"}
- {id: metres-per-second-squared-typed-as-g, building: {Ss: 4.26}, expect: {Ss: 4.26}, notices: [is unusual]}
- {id: 4-g-is-not-unusual, building: {Ss: 4}, expect: {Ss: 4}, no_notices: [is unusual]}
