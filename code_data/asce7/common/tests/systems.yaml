- id: coefficients
  building: &D {SDS: 1.0, SD1: 0.6, S1: 0.5, site_class: C, risk_category: II, system: SCBF, hn: 160 ft}
  expect: {R: 6, omega0: 2, Cd: 5, height_limit: 160 ft, system_permitted: pass}
- {id: over-the-limit, building: {<<: *D, hn: 160.1 ft}, expect: {system_permitted: fail}, notices: [use_height_increase would]}
- {id: no-limit-needs-no-height, building: {<<: *D, system: SMF, hn: null}, expect: {system_permitted: pass}}
- {id: limit-needs-a-height, building: {<<: *D, hn: null}, expect: {system_permitted: not_checked}, missing: {system_permitted: [hn]}}
- {id: not-permitted-needs-no-height, building: {<<: *D, system: OMF, hn: null}, expect: {system_permitted: fail}}
- {id: ambiguous-name, editions: [7-05], building: {system: EBF}, only: [R], refused: non_moment_connections}
- {id: later-id, editions: [7-05], building: {system: bearing_wall_light_frame_wood_wsp}, expect: {R: 6.5}}
- {id: system-of-another-edition, editions: [7-16], building: {system: CLT}, only: [R], refused: only in 7-22}

- {id: increase, building: &raised {<<: *D, hn: 240 ft, use_height_increase: true}, expect: {system_permitted: pass}}
- {id: over-the-increase, building: {<<: *raised, hn: 240.1 ft}, expect: {system_permitted: fail}}
- {id: increase-in-F, building: &F {<<: *raised, S1: 0.8, risk_category: IV}, expect: {height_limit: 160 ft}}
- {id: increase-with-torsion, building: {<<: *raised, irregularities: [torsional]}, expect: {height_limit: 240 ft}}
- id: increase-with-extreme-torsion
  building: {<<: *raised, irregularities: [extreme_torsional]}
  expect: {system_permitted: fail}
  notices: [increased height limit is not applied]
- id: increase-not-for-masonry
  building: {<<: *raised, system: bearing_wall_special_reinforced_masonry_shear_wall}
  expect: {height_limit: 160 ft}

- id: exception-is-off-until-asked-for
  building: {<<: *D, system: OMF, hn: 30 ft, stories: 1}
  expect: {system_permitted: fail}
  notices: [use_one_story_exception would]
- id: one-story
  building: &shed {<<: *D, system: OMF, hn: 65 ft, stories: 1, floor_dead_load: 20 psf, wall_dead_load: 20 psf, use_one_story_exception: true}
  expect: {system_permitted: pass}
- {id: one-story-too-tall, building: {<<: *shed, hn: 65.1 ft}, expect: {system_permitted: fail}}
- {id: two-stories, building: {<<: *shed, stories: 2}, expect: {system_permitted: fail}, notices: [not applied]}
- {id: one-story-heavy-roof, building: {<<: *shed, floor_dead_load: 21 psf}, expect: {system_permitted: fail}}
- {id: heavy-wall-to-35-ft, building: &heavy {<<: *shed, wall_dead_load: 21 psf, hn: 35 ft}, expect: {system_permitted: pass}}
- {id: heavy-wall-over-35-ft, building: {<<: *heavy, hn: 36 ft}, expect: {system_permitted: fail}}
- {id: heavy-wall-in-F, building: {<<: *heavy, S1: 0.8, risk_category: IV}, expect: {system_permitted: fail}}
- {id: one-story-IMF, building: {<<: *shed, system: IMF}, expect: {height_limit: 65 ft}}
- {id: one-story-OCBF, building: {<<: *heavy, system: OCBF, hn: 60 ft, S1: 0.8, risk_category: IV}, expect: {system_permitted: pass}}
- {id: one-story-OCBF-too-tall, building: {<<: *shed, system: OCBF, hn: 60.1 ft}, expect: {system_permitted: fail}}
- id: loads-from-the-take-off
  building:
    {<<: *D, system: OMF, hn: null, use_one_story_exception: true, levels: [{elevation: 30 ft, dead_load: 25 psf, area: 900 ft^2}]}
  expect: {system_permitted: fail}
- id: equipment
  editions: [7-10, 7-16, 7-22]
  building: &plant {<<: *shed, hn: 200 ft, use_equipment_exception: true}
  expect: {system_permitted: pass}
- {id: equipment-not-yet, editions: [7-05], building: *plant, expect: {system_permitted: fail}}
- {id: equipment-not-in-F, building: {<<: *plant, S1: 0.8, risk_category: IV}, expect: {system_permitted: fail}}

- id: light-frame
  building: &house
    {<<: *D, system: OMF, hn: 35 ft, stories: 3, floor_dead_load: 35 psf, light_frame: true, use_light_weight_exception: true}
  expect: {system_permitted: pass}
- {id: light-frame-too-tall, building: {<<: *house, hn: 35.1 ft}, expect: {system_permitted: fail}}
- {id: light-frame-heavy-floor, building: {<<: *house, floor_dead_load: 36 psf}, expect: {system_permitted: fail}}
- {id: light-frame-heavy-wall, building: {<<: *house, wall_dead_load: 21 psf}, expect: {system_permitted: fail}}
- {id: OMF-needs-light-frame, building: {<<: *house, light_frame: null}, expect: {system_permitted: fail}}
- {id: light-OMF-not-in-F, building: {<<: *house, S1: 0.8, risk_category: IV}, expect: {system_permitted: fail}}
- {id: light-IMF-in-E, building: &imf {<<: *house, system: IMF, light_frame: null, S1: 0.8}, expect: {system_permitted: pass}}
- {id: IMF-in-F-needs-light-frame, building: {<<: *imf, risk_category: IV}, expect: {system_permitted: fail}}
- {id: light-frame-IMF-in-F, building: {<<: *imf, risk_category: IV, light_frame: true}, expect: {system_permitted: pass}}

- id: warehouse
  building: &store {<<: *D, system: bearing_wall_intermediate_precast_shear_wall, hn: 45 ft, use_warehouse_exception: true}
  expect: {system_permitted: pass}
- {id: warehouse-too-tall, building: {<<: *store, hn: 45.1 ft}, expect: {system_permitted: fail}}
- {id: warehouse-of-two-stories, building: {<<: *store, stories: 2}, expect: {height_limit: 40 ft}}

- id: bolted-frame-of-one-story
  editions: &since [7-10, 7-16, 7-22]
  building: &bolted {<<: *D, system: cfs_special_bolted_moment_frame, hn: 20 ft, stories: 1}
  expect: {system_permitted: pass}
- {id: bolted-frame-of-two, editions: *since, building: {<<: *bolted, stories: 2}, expect: {system_permitted: fail}}
- {id: bolted-frame-stories-unknown, editions: *since, building: {<<: *bolted, stories: null}, missing: {system_permitted: [stories]}}
- {id: bolted-frame-too-tall, editions: *since, building: {<<: *bolted, stories: null, hn: 36 ft}, expect: {system_permitted: fail}}
- id: least-height
  editions: [7-22]
  building: &coupled {<<: *D, system: dual_smf_rc_ductile_coupled_wall, hn: 60 ft}
  expect: {system_permitted: pass}
  notices: [25% of the design force]
- {id: under-the-least-height, editions: [7-22], building: {<<: *coupled, hn: 59.9 ft}, expect: {system_permitted: fail}}

- {id: flexible-diaphragm, building: &flex {system: SMF, diaphragm: flexible}, expect: {omega0: 3}, notices: [would lower omega0]}
- {id: reduced-omega0, building: &less {<<: *flex, use_reduced_omega0: true}, expect: {omega0: 2.5}}
- {id: reduced-from-2.5, building: {<<: *less, system: dual_smf_steel_scbf}, expect: {omega0: 2.0}}
- {id: not-reduced-from-2, building: {<<: *less, system: SCBF}, expect: {omega0: 2.0}, notices: [is not applied]}
- {id: not-reduced-when-rigid, building: {<<: *less, diaphragm: rigid}, expect: {omega0: 3}}
