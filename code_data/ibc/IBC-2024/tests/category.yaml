- id: mapped-category
  building: &site {SDS: 0.4, SD1: 0.15, S1: 0.1, site_class: D, risk_category: II, mapped_SDC: D}
  expect: {SDC: D, rho: 1.3}
  refs: {SDC: IBC Sec. 1613.2}
  no_notices: [is lower than]
- {id: no-map, building: {<<: *site, mapped_SDC: null}, expect: {SDC: C}}
- {id: map-under-the-tables, building: {<<: *site, mapped_SDC: B}, expect: {SDC: B}, notices: [is lower than]}
- {id: map-near-a-fault, building: {<<: *site, S1: 0.75}, expect: {SDC: E}}
- {id: map-on-soft-soil, building: {<<: *site, site_class: DE}, only: [SDC], refused: may not be used on Site Class DE}
- {id: risk-category-III, building: {risk_category: III}, expect: {Ie: 1.25}, notices: [Group I-2]}
- {id: no-floor-on-SMS, building: {SMS: 0.48, SM1: 0.6}, expect: {SDS: 0.32}, no_notices: [less than SM1]}
