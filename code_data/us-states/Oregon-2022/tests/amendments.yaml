# All by hand.
- id: walls-count-at-the-roof
  note: The roof weighs 30 kip and the upper half of the walls 27 kip, on 2,000 square feet.
  building: &shed
    {Ss: 1.0, S1: 0.4, site_class: C, risk_category: II, system: OMF, use_one_story_exception: true,
     plan_X: 50 ft, plan_Y: 40 ft, cladding: 15 psf, levels: [{elevation: 20 ft, dead_load: 15 psf}]}
  expect: {W: 57 kip, roof_seismic_load: 28.5 psf, system_permitted: fail}
  notices: [is 28.5 psf]
- id: roof-of-20-psf
  building: &light {<<: *shed, cladding: null, levels: null, hn: 20 ft, W: 40 kip}
  expect: {system_permitted: pass}
  refs: {height_limit: OSSC Secs. 1613.4.3}
- {id: roof-over-20-psf, building: &heavy {<<: *light, W: 40.1 kip}, expect: {system_permitted: fail}}
- {id: enclosure-over-20-psf, building: {<<: *heavy, use_one_story_exception: false, use_equipment_exception: true}, expect: {system_permitted: fail}}
- {id: roof-area-unknown, building: {<<: *light, plan_X: null}, expect: {system_permitted: pass}, notices: [That is not checked]}
- {id: braced-frame-with-walls-of-20-psf, building: &braced {<<: *light, system: OCBF, hn: 50 ft, cladding: 20 psf}, expect: {system_permitted: pass}}
- {id: braced-frame-with-heavier-walls, building: {<<: *braced, cladding: 21 psf}, expect: {system_permitted: fail}}
- {id: heavier-walls-to-35-ft, building: {<<: *light, hn: 35 ft, cladding: 21 psf}, expect: {system_permitted: pass}}
- {id: heavier-walls-over-35-ft, building: {<<: *light, hn: 36 ft, cladding: 21 psf}, expect: {system_permitted: fail}}

- {id: cantilever-columns, building: &canopy {<<: *light, system: cantilever_column_steel_ordinary, hn: 12 ft}, expect: {system_permitted: pass}}
- {id: cantilever-until-asked, building: {<<: *canopy, use_one_story_exception: false}, expect: {system_permitted: fail}, notices: [use_one_story_exception would]}
- {id: cantilever-of-35-ft, building: {<<: *canopy, hn: 35 ft}, expect: {system_permitted: pass}}
- {id: cantilever-over-35-ft, building: {<<: *canopy, hn: 36 ft}, expect: {system_permitted: fail}}
- {id: cantilever-over-20-psf, building: {<<: *canopy, W: 41 kip}, expect: {system_permitted: fail}}
- {id: cantilever-of-two-stories, building: {<<: *canopy, stories: 2}, expect: {system_permitted: fail}}

- id: extreme-torsion-with-small-drift
  note: The corner drifts 4 x 0.075 in, which is 0.25% of 120 in.
  building: &twisting
    {SDC: E, Ie: 1, system: EBF, irregularities: [], use_small_drift_exception: true,
     levels: [{elevation: 10 ft, edge_drift_1: 0.075 in, edge_drift_2: 0.02 in}]}
  expect: {extreme_torsional: true, corner_drift_ratio: [0.0025], irregularity_permitted: pass}
- id: extreme-torsion-with-more-drift
  building: {<<: *twisting, levels: [{elevation: 10 ft, edge_drift_1: 0.076 in, edge_drift_2: 0.02 in}]}
  expect: {irregularity_permitted: fail}
  notices: [still counts]
- id: small-drift-until-asked
  building: {<<: *twisting, use_small_drift_exception: false}
  expect: {irregularity_permitted: fail}
  notices: [use_small_drift_exception would]
- id: declared-torsion-is-not-excused
  building: {SDC: E, irregularities: [extreme_torsional], use_small_drift_exception: true}
  expect: {irregularity_permitted: fail}
- {id: height-increase-with-small-drift, building: &tall {<<: *twisting, use_height_increase: true}, expect: {height_limit: 240 ft}}
- {id: height-increase-without, building: {<<: *tall, use_small_drift_exception: false}, expect: {height_limit: 160 ft}}

- id: upper-part-of-160-ft
  note: The building is 180 ft tall. With a reentrant corner, it qualifies only by height.
  building: &podium
    {SDS: 1.0, SD1: 0.6, S1: 0.5, site_class: C, risk_category: III, use_two_stage: true, irregularities: [reentrant_corner],
     levels: [{elevation: 20 ft, weight: 500 kip, system: bearing_wall_special_rc_shear_wall},
              {elevation: 100 ft, weight: 500 kip, system: SMF}, {elevation: 180 ft, weight: 500 kip, system: SMF}]}
  expect: {elf_permitted: pass}
  refs: {elf_permitted: OSSC Sec. 1613.4.1}
- id: upper-part-over-160-ft
  building:
    {<<: *podium,
     levels: [{elevation: 19 ft, weight: 500 kip, system: bearing_wall_special_rc_shear_wall},
              {elevation: 100 ft, weight: 500 kip, system: SMF}, {elevation: 180 ft, weight: 500 kip, system: SMF}]}
  expect: {elf_permitted: not_applicable}

- id: component-of-75-lb
  building: &fan
    {SDS: 0.45, SD1: 0.15, S1: 0.1, risk_category: II, hn: 20 ft, components: [{component: fan, Wp: 75 lb, z: 20 ft}]}
  only: [Fp]
  notices: [at most 75 lb]
- {id: component-over-75-lb, building: {<<: *fan, components: [{component: fan, Wp: 76 lb, z: 20 ft}]}, only: [Fp], no_notices: [at most 75 lb]}
- id: library
  building: {<<: *shed, levels: [{elevation: 20 ft, dead_load: 15 psf, live_load: 150 psf}]}
  expect: {W: 57 kip}
  notices: [Library stack rooms]
- id: library-as-storage
  building: {<<: *shed, levels: [{elevation: 20 ft, dead_load: 15 psf, storage_load: 150 psf}]}
  expect: {W: 132 kip}

- id: site-study
  note: 0.8 x 2/3 x 2.5 x 0.4.
  building: &study {Ss: 1.0, S1: 0.4, site_class: D, site_specific: true}
  expect: {SD1_least: 0.533333}
- {id: half-from-cascadia, building: {<<: *study, cascadia_share: 0.5}, expect: {Fv_study: 2.2, SD1_least: 0.469333}}
- {id: all-from-cascadia, building: {<<: *study, site_class: E, cascadia_share: 1}, expect: {Fv_study: 2.4}}
- {id: cascadia-on-class-C, building: {<<: *study, site_class: C, cascadia_share: 1}, expect: {Fv_study: 1.5}}
- id: category-A-by-the-standard
  building: {Ss: 0.15, S1: 0.04, site_class: E, risk_category: II, use_sdc_a_shortcut: true}
  expect: {SDC: A}
  notices: [Oregon deletes]
