- {id: plateau, building: &D {SDS: 1.0, SD1: 0.6, S1: 0.5, site_class: C, risk_category: II, R: 8, T: 0.59 s}, expect: {Cs: 0.125}}
- {id: upper-bound, building: {<<: *D, T: 1 s}, expect: {Cs: 0.075}}
- {id: importance, building: {<<: *D, T: 1 s, risk_category: IV}, expect: {Cs: 0.1125}}
- {id: TL-not-needed-to-4-s, building: {<<: *D, R: 2, T: 4 s}, expect: {Cs: 0.075}}
- {id: TL-needed-past-4-s, building: {<<: *D, R: 2, T: 4.1 s}, refused: TL}
- {id: before-TL, building: {<<: *D, R: 2, T: 5 s, TL: 6 s}, expect: {Cs: 0.06}}
- {id: past-TL, building: {<<: *D, R: 2, T: 5 s, TL: 4 s}, expect: {Cs: 0.048}}
- {id: floor, editions: [7-05, 7-10, 7-16], building: &tall {<<: *D, T: 3 s}, expect: {Cs: 0.044}, refs: {Cs: Eq. 12.8-5}}
- {id: floor-renumbered, editions: [7-22], building: *tall, expect: {Cs: 0.044}, refs: {Cs: Eq. 12.8-6}}
- {id: floor-of-0.01, building: {<<: *tall, SDS: 0.2, SD1: 0.1, S1: 0.1}, expect: {Cs: 0.01}}
- {id: S1-under-0.6, building: {<<: *D, R: 4, T: 4 s, S1: 0.599}, expect: {Cs: 0.044}}
- {id: S1-of-0.6, building: {<<: *D, R: 4, T: 4 s, S1: 0.6}, expect: {Cs: 0.075}}
- {id: given-Cs-is-kept, building: {<<: *D, Cs: 0.1, W: 100 kip}, expect: {V: 10 kip}, notices: [less safe]}

- id: low-rise-cap  # SDS is taken as 1.0
  building: &cap
    {Ss: 1.5, SDS: 1.3, SD1: 0.8, S1: 0.5, site_class: C, risk_category: II, R: 5, T: 0.5 s, stories: 5, rho: 1.0,
     use_low_rise_cap: true}
  expect: {Cs: 0.2}
- {id: low-rise-cap-off, building: {<<: *cap, use_low_rise_cap: false}, expect: {Cs: 0.26}, notices: [would lower]}
- {id: low-rise-cap-period, building: {<<: *cap, T: 0.51 s}, expect: {Cs: 0.26}, notices: [is not applied]}
- {id: low-rise-cap-stories, building: {<<: *cap, stories: 6}, expect: {Cs: 0.26}}
- {id: low-rise-cap-irregular, building: {<<: *cap, irregularities: [nonparallel]}, expect: {Cs: 0.26}}
- {id: low-rise-cap-regular, building: {<<: *cap, irregularities: []}, expect: {Cs: 0.2}}
- {id: low-rise-cap-rho, editions: &later [7-16, 7-22], building: {<<: *cap, rho: 1.3}, expect: {Cs: 0.26}}
- {id: low-rise-cap-risk, editions: *later, building: {<<: *cap, risk_category: III}, expect: {Cs: 0.325}}
- {id: low-rise-cap-soft-site, editions: *later, building: {<<: *cap, site_class: E}, expect: {Cs: 0.26}}
- {id: low-rise-cap-70-percent, editions: *later, building: {<<: *cap, SDS: 1.6, R: 6.5}, expect: {Cs: 0.172308}}
- {id: low-rise-cap-lowers-Ev, editions: *later, building: *cap, expect: {Ev_factor: 0.2}}
- {id: low-rise-cap-R-of-3, editions: [7-22], building: {<<: *cap, R: 3}, expect: {Cs: 0.333333}}
- {id: low-rise-cap-R-under-3, editions: [7-22], building: {<<: *cap, R: 2.5}, expect: {Cs: 0.52}}

- {id: k-short, building: {<<: *D, T: 0.5 s}, expect: {k: 1}}
- {id: k-past-0.5-s, building: {<<: *D, T: 0.6 s}, expect: {k: 1.05}}
- {id: k-under-2.5-s, building: {<<: *D, T: 2.4 s}, expect: {k: 1.95}}
- {id: k-long, building: {<<: *D, T: 2.6 s}, expect: {k: 2}}
- id: heights-count-from-the-base
  building: &two
    {<<: *D, T: 0.4 s, base_elevation: 100 ft, levels: [{elevation: 110 ft, weight: 120 kip}, {elevation: 120 ft, weight: 120 kip}]}
  expect: {Cvx: [0.333333, 0.666667], V: 30 kip, Fx: [10 kip, 20 kip], Vx: [30 kip, 20 kip], Mx: [500 kip*ft, 200 kip*ft]}
- {id: level-at-the-base, building: {<<: *two, base_elevation: 110 ft}, refused: is not above the base}
- {id: base-not-stated, building: {<<: *two, base_elevation: null}, expect: {hx: [110 ft, 120 ft]}, notices: [give base_elevation]}

- id: diaphragm-floor-holds-Ie
  building: {<<: *D, risk_category: IV, levels: [{elevation: 10 ft, weight: 40 kip}]}
  expect: {Fpx: [12 kip]}
- {id: diaphragm-between-bounds, building: {<<: *two, R: 4}, expect: {Fpx: [30 kip, 40 kip]}}
- {id: diaphragm-upper-bound, building: {<<: *two, R: 2}, expect: {Fpx: [48 kip, 48 kip]}}
- {id: foundation, building: &frame {<<: *two, system: SMF}, expect: {M_base: 500 kip*ft, M_foundation: 375 kip*ft}}
- {id: foundation-of-a-pendulum, building: {<<: *frame, inverted_pendulum: true}, expect: {M_foundation: 500 kip*ft}}
- {id: foundation-of-cantilevers, building: {<<: *two, system: cantilever_column_timber}, expect: {overturning_factor: 1}}
- {id: foundation-with-modal-analysis, building: {<<: *frame, V_modal: 30 kip}, expect: {overturning_factor: 0.9}}
