# All by hand.
- id: agawam
  note: SDS = 2/3 x 1.3 x 0.168 and SD1 = 0.055, which elsewhere give Category A and 10 kip.
  building: &agawam
    {Ss: 0.168, S1: 0.055, site_class: C, risk_category: II, system: steel_not_seismically_detailed, hn: 20 ft, W: 1000 kip}
  expect: {SDC: B, V: 48.5333 kip, system_permitted: pass}
  refs: {SDC: 780 CMR 1613.1}
  notices: [twice the seismic force, for the city or town, by town]
- {id: B-by-the-tables, building: {<<: *agawam, site_class: D}, expect: {SDC: B}, refs: {SDC: Tables 11.6-1}}
- {id: A-from-SDS-alone, building: {<<: *agawam, S1: 0.08, use_short_period_sdc: true}, expect: {SDC: B}, refs: {SDC: 780 CMR 1613.1}}
- {id: A-from-mapped-values, building: {<<: *agawam, Ss: 0.15, S1: 0.04, use_sdc_a_shortcut: true}, expect: {SDC: B}}
- {id: A-is-refused, building: {<<: *agawam, SDC: A}, refused: no Category A}
- {id: SMS-has-the-floor-of-the-IBC, building: {Ss: 0.2, S1: 0.14, site_class: E}, expect: {SMS: 0.5376}}

- id: boston
  building: &boston {<<: *agawam, Ss: 0.270, S1: 0.065, site_class: D, hn: 120 ft}
  expect: {SDC: B, system_permitted: fail}
  refs: {system_permitted: 780 CMR 1613}
- {id: steel-of-100-ft, building: {<<: *boston, hn: 100 ft}, expect: {system_permitted: pass}}
- {id: steel-over-100-ft, building: {<<: *boston, hn: 101 ft}, expect: {system_permitted: fail}}
- {id: steel-of-65-ft-in-C, building: &C {<<: *boston, risk_category: IV, hn: 65 ft}, expect: {SDC: C, system_permitted: pass}}
- {id: steel-over-65-ft-in-C, building: {<<: *C, hn: 66 ft}, expect: {system_permitted: fail}}

# The rows that are not permitted, by their numbers in Table 12.2-1.
- {id: A.3-in-B, building: {SDC: B, system: A.3, hn: 10 ft}, expect: {system_permitted: fail}}
- {id: A.4-in-B, building: {SDC: B, system: A.4, hn: 10 ft}, expect: {system_permitted: fail}}
- {id: A.9-in-B, building: {SDC: B, system: A.9, hn: 10 ft}, expect: {system_permitted: fail}}
- {id: A.10-in-B, building: {SDC: B, system: A.10, hn: 10 ft}, expect: {system_permitted: fail}}
- {id: A.11-in-B, building: {SDC: B, system: A.11, hn: 10 ft}, expect: {system_permitted: fail}}
- {id: A.13-in-B, building: {SDC: B, system: A.13, hn: 10 ft}, expect: {system_permitted: fail}}
- {id: A.14-in-B, building: {SDC: B, system: A.14, hn: 10 ft}, expect: {system_permitted: fail}}
- {id: B.6-in-B, building: {SDC: B, system: B.6, hn: 10 ft}, expect: {system_permitted: fail}}
- {id: B.7-in-B, building: {SDC: B, system: B.7, hn: 10 ft}, expect: {system_permitted: fail}}
- {id: B.18-in-B, building: {SDC: B, system: B.18, hn: 10 ft}, expect: {system_permitted: fail}}
- {id: B.19-in-B, building: {SDC: B, system: B.19, hn: 10 ft}, expect: {system_permitted: fail}}
- {id: B.20-in-B, building: {SDC: B, system: B.20, hn: 10 ft}, expect: {system_permitted: fail}}
- {id: C.7-in-B, building: {SDC: B, system: C.7, hn: 10 ft}, expect: {system_permitted: fail}}
- {id: E.3-in-B, building: {SDC: B, system: E.3, hn: 10 ft}, expect: {system_permitted: fail}}
- {id: F.1-in-B, building: {SDC: B, system: F.1, hn: 10 ft}, expect: {system_permitted: fail}}
- {id: A.9-in-C, building: {SDC: C, system: A.9, hn: 10 ft}, expect: {system_permitted: fail}}
- {id: A.13-in-C, building: {SDC: C, system: A.13, hn: 10 ft}, expect: {system_permitted: fail}}
- {id: B.18-in-C, building: {SDC: C, system: B.18, hn: 10 ft}, expect: {system_permitted: fail}}
- {id: E.3-in-C, building: {SDC: C, system: E.3, hn: 10 ft}, expect: {system_permitted: fail}}
- {id: A.8-is-permitted, building: {SDC: B, system: A.8, hn: 10 ft}, expect: {system_permitted: pass}}
- {id: barred-system-beside-another, building: {SDC: B, system: [C.7, A.17], hn: 10 ft}, expect: {system_permitted: fail}}

- id: other-panels
  building: &panels
    {SDC: B, risk_category: II, system: bearing_wall_light_frame_other_panels, plan_X: 50 ft, plan_Y: 40 ft,
     levels: [{elevation: 35 ft, weight: 50 kip}]}
  expect: {system_permitted: pass, other_panels_permitted: pass}
  notices: [exterior walls and fire-rated walls]
- {id: other-panels-over-35-ft, building: {<<: *panels, levels: [{elevation: 36 ft, weight: 50 kip}]}, expect: {system_permitted: fail}}
- {id: other-panels-over-25-psf, building: {<<: *panels, levels: [{elevation: 35 ft, weight: 51 kip}]}, expect: {other_panels_permitted: fail}}
- {id: other-panels-in-IV, building: {<<: *panels, SDC: C, risk_category: IV}, expect: {other_panels_permitted: fail}}
- {id: other-panels-beside-another, building: {<<: *panels, system: [G.2, B.24], risk_category: IV}, expect: {other_panels_permitted: fail}}

- id: steel-asd
  note: Two thirds of 250 kip, and of 70 - 60.
  building: &member
    {SDS: 1.0, SD1: 0.6, S1: 0.5, site_class: C, risk_category: II, system: SMF, rho: 1.0,
     D: 100 kip, L: 40 kip, S: 50 kip, QE: 60 kip}
  expect:
    effect_max_steel: [166.667 kip, _, null, null, null, _, _, null, null, null]
    effect_min_steel: [_, 6.66667 kip, _, _, _, _, _, _, _, _]
  notices: [not for structural steel]
- id: no-alternative-asd
  building: {<<: *agawam, hn: null, W: null, levels: [{elevation: 20 ft, weight: 1000 kip}], use_alternative_asd: true}
  expect: {V: 48.5333 kip, overturning_factor: 0.75}
  notices: [deletes the alternative]
