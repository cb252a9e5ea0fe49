- {id: amplified, building: {Cd: 5.5, Ie: 1.25, levels: [{elevation: 13 ft, elastic_drift: 0.5 in}]}, expect: {drift: [2.2 in]}}
- id: from-displacements
  building: {units: us, Cd: 4, Ie: 1, levels: {elevation: [10, 20], elastic_displacement: [0.5, 0.75]}}
  expect: {drift: [2 in, 1 in], displacement: [2 in, 3 in]}
- {id: from-a-ratio, building: {Cd: 4, Ie: 1, levels: [{elevation: 10 ft, elastic_drift_ratio: 0.005}]}, expect: {drift: [2.4 in]}}
- id: story-drifts-beat-displacements  # as they must for a modal analysis
  building: {units: us, Cd: 4, Ie: 1, levels: {elevation: [10, 20], elastic_displacement: [0.5, 0.75], elastic_drift: [0.5, 0.4]}}
  expect: {drift: [2 in, 1.6 in]}

# Cu Ta = 2 s. Drift takes the computed 3 s, and from 7-10 drops the general lower bound.
- id: drift-forces
  editions: &since [7-10, 7-16, 7-22]
  building: &soft
    {units: us, SDS: 1.0, SD1: 0.6, S1: 0.5, site_class: C, risk_category: II, system: SMF, Ta: 1.428571 s, T_analysis: 3 s,
     levels: [{elevation: 10, weight: 1000, stiffness: 100, Px: 1200}]}
  expect: {Cs: 0.044, Cs_drift: 0.025, V_drift: 25 kip, drift: [1.375 in]}
- {id: drift-forces-near-a-fault, editions: *since, building: {<<: *soft, S1: 0.6}, expect: {Cs_drift: 0.0375}}
- {id: drift-forces-keep-the-floor, editions: [7-05], building: *soft, expect: {Cs_drift: 0.044, drift: [2.42 in]}}
- {id: given-forces-serve-for-drift, building: {<<: *soft, Cs: 0.1}, expect: {drift: [5.5 in]}}
- {id: theta-pairs-drift-and-shear, building: *soft, expect: {theta: [0.1]}}  # Px / (stiffness * hsx)
- id: drift-forces-take-their-own-k  # k = 2 at 3 s, so the upper level takes 4/5 of 50 kip
  editions: *since
  building: {<<: *soft, levels: {elevation: [10, 20], weight: [1000, 1000], stiffness: [100, 100]}}
  expect: {Vx_drift: [50 kip, 40 kip]}
- id: scaled-from-the-analysis  # theta = 1200 * 0.5 / (100 * 120)
  editions: *since
  building: &model {<<: *soft, V_analysis: 100, levels: [{elevation: 10, weight: 1000, elastic_drift: 0.5, Px: 1200}]}
  expect: {drift: [0.6875 in], theta: [0.05]}
- id: base-shear-of-the-analysis-not-stated  # theta = 1200 * 0.5 / (44 * 120)
  editions: *since
  building: {<<: *model, V_analysis: null}
  expect: {drift: [2.75 in], theta: [0.113636]}
  notices: [State their base shear]

# The story is 100 in tall.
- id: allowable
  building: &D {SDC: D, risk_category: II, system: SCBF, levels: [{elevation: 100 in, drift: 2 in}]}
  expect: {drift_allowable: [2 in], drift_limit: pass}
- {id: over-the-allowable, building: &over {<<: *D, levels: [{elevation: 100 in, drift: 2.01 in}]}, expect: {drift_limit: fail}}
- {id: risk-III, building: {<<: *D, risk_category: III}, expect: {drift_allowable: [1.5 in]}}
- {id: risk-IV, building: {<<: *D, risk_category: IV}, expect: {drift_allowable: [1 in]}}
- {id: moment-frame-in-D, building: {<<: *D, system: SMF}, expect: {drift_allowable: [1.538462 in]}}
- {id: moment-frame-in-C, building: {<<: *D, system: SMF, SDC: C, rho: 1.3}, expect: {drift_allowable: [2 in]}}
- {id: redundant-moment-frame, building: {<<: *D, system: SMF, rho: 1.0}, expect: {drift_allowable: [2 in]}}
- {id: dual-system, building: {<<: *D, system: dual_smf_steel_scbf}, expect: {drift_allowable: [2 in]}}
- id: masonry
  building: &masonry {<<: *D, system: bearing_wall_special_reinforced_masonry_shear_wall}
  expect: {drift_allowable: [0.7 in]}
- {id: masonry-cantilevers, building: {<<: *masonry, use_cantilever_wall_drift_limit: true}, expect: {drift_allowable: [1 in]}}
- {id: masonry-is-not-low-rise, building: {<<: *masonry, use_low_rise_drift_limit: true}, expect: {drift_allowable: [0.7 in]}}
- {id: low-rise-could-help, building: *over, expect: {drift_limit: fail}, notices: [use_low_rise_drift_limit would]}
- {id: four-stories, building: &low {<<: *D, use_low_rise_drift_limit: true, stories: 4}, expect: {drift_allowable: [2.5 in]}}
- {id: five-stories, building: {<<: *low, stories: 5}, expect: {drift_allowable: [2 in]}, notices: [is not applied]}
- {id: one-story-has-no-limit, building: {<<: *low, stories: null}, expect: {drift_limit: not_applicable}}
- {id: no-drifts, building: {<<: *D, levels: [{elevation: 10 ft}]}, missing: {drift_limit: [elastic_drift]}}
- {id: one-story-unknown, building: {<<: *D, levels: [{elevation: 10 ft, drift: 1 in}, {elevation: 20 ft}]}, expect: {drift_limit: not_checked}}
- {id: one-story-fails, building: {<<: *D, levels: [{elevation: 10 ft, drift: 3 in}, {elevation: 20 ft}]}, expect: {drift_limit: fail}}

- id: torsion-needs-the-edges
  building: &twist {<<: *D, irregularities: [torsional], levels: [{elevation: 100 in, elastic_drift: 0.35 in}]}
  missing: {drift_limit: [edge_drift_1, edge_drift_2]}
- {id: torsion-in-B, building: {<<: *twist, SDC: B}, expect: {drift_limit: pass}}
- {id: the-center-can-fail, building: {<<: *twist, levels: [{elevation: 100 in, elastic_drift: 0.5 in}]}, expect: {drift_limit: fail}}
- id: the-edge-governs
  building: {<<: *twist, levels: [{elevation: 100 in, elastic_drift: 0.35 in, edge_drift_1: 0.25 in, edge_drift_2: 0.45 in}]}
  expect: {drift: [2.25 in], drift_limit: fail}

- id: theta-takes-the-elastic-drift  # 10,000 * 0.5 / (500 * 156)
  building: &P {units: us, SDC: D, risk_category: III, system: SMF, levels: [&story {elevation: 13, Vx: 500, elastic_drift: 0.5, Px: 10000}]}
  expect: {theta: [0.0641026], p_delta_factor: [1], stability_limit: pass}
- {id: theta-from-a-design-drift, building: {<<: *P, levels: [{elevation: 13, Vx: 500, drift: 2.2, Px: 10000}]}, expect: {theta: [0.0641026]}}
- id: theta-of-0.095
  editions: &old [7-05, 7-10, 7-16]
  building: &near {<<: *P, levels: [{<<: *story, Px: 14820}]}
  expect: {theta: [0.095], theta_max: 0.0909091, stability_limit: fail, p_delta_factor: null}
- {id: theta-of-0.09, building: {<<: *P, levels: [{<<: *story, Px: 14040}]}, expect: {stability_limit: pass}}
- {id: theta-of-0.095-in-7-22, editions: [7-22], building: *near, expect: {theta_max: 0.1, stability_limit: pass}}
- {id: theta-over-0.1-in-7-22, editions: [7-22], building: {<<: *P, levels: [{<<: *story, Px: 15700}]}, expect: {stability_limit: fail}}
- {id: second-order-analysis, building: {<<: *near, analysis_has_p_delta: true}, expect: {stability_limit: pass}}  # 0.095 / 1.095
- {id: theta-max-ceiling, building: {Cd: 1.5}, expect: {theta_max: 0.25}}
- {id: beta, building: {system: SMF, beta: 0.5}, expect: {theta_max: 0.181818}}
- {id: low-beta, editions: *old, building: {system: SMF, beta: 0.4}, expect: {theta_max: 0.227273}}
- {id: beta-has-a-floor, editions: [7-22], building: {system: SMF, beta: 0.4}, expect: {theta_max: 0.218182}}  # 1.25 / 3
- {id: no-amplifier-at-0.1, building: &Cd {<<: *P, Cd: 3, rho: 1.0, levels: [{<<: *story, Px: 15600}]}, expect: {p_delta_factor: [1]}}
- id: amplifier  # 2.1 in passes 2.34 in; 2.1 / (1 - 0.125) does not
  building: {<<: *Cd, levels: [{<<: *story, elastic_drift: 0.875, Vx: 700, Px: 15600}]}
  expect: {theta: [0.125], p_delta_factor: [1.142857], drift: [2.1 in], drift_limit: fail, stability_limit: pass}
- {id: no-gravity-load, building: {<<: *P, levels: [{<<: *story, Px: null}]}, missing: {stability_limit: [Px]}}
