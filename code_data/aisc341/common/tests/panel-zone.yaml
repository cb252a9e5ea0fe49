# Expected values are by hand. The beams are W24x76 (d = 23.9, tf = 0.68, Zx = 200) with Ze = 136.8416 and Mpr = 8,655.23;
# Sh = 14.5 and Lh = 315.8. The column is a W14x176 (d = 15.2, tw = 0.83, bf = 15.7, tf = 1.31, A = 51.8).
- id: two-beams-need-a-doubler
  source: >
    Rn = 0.6 x 50 x (15.2 x 0.83 + 3 x 15.7 x 1.31^2 / 23.9); Ru = 2 x 8,655.23 x (1 + 29 / 315.8) / 23.22;
    the doubler is (813.96 - 479.94) / (30 x 15.2)
  building: &joint
    member: joint
    system: SMF
    material: A992
    section: W24x76
    beams: 2
    span: 30 ft
    V_gravity: 20 kip
    rbs_a: 5.5 in
    rbs_b: 18 in
    rbs_c: 2 in
    column_section: W14x176
    columns: 2
    column_Pu: 600 kip
    doubler: 0 in
  expect:
    panel_strength: 479.94 kip
    panel_shear: 813.96 kip
    panel_t_min: 0.39022 in
    doubler_required: 0.73250 in
    panel_zone: fail
    panel_zone_thickness: pass
  notices: [give V_column]
- {id: doubler-just-too-thin, building: {<<: *joint, doubler: 0.73 in}, expect: {panel_zone: fail}}
- {id: doubler-just-enough, building: {<<: *joint, doubler: 0.735 in}, expect: {panel_zone: pass, panel_zone_thickness: pass}}
- id: weaker-plate
  building: {<<: *joint, doubler: 0.75 in, doubler_Fy: 36 ksi}
  expect: {doubler_required: 1.01736 in, panel_zone: fail}
- id: one-beam
  source: (8,655.23 + (54.815 + 20) x 14.5) / 23.22
  building: {<<: *joint, beams: 1}
  expect: {panel_shear: 419.47 kip, doubler_required: 0 in, panel_zone: pass}
- id: unlike-gravity-shears
  source: 813.96 + 30 x 14.5 / 23.22
  building: {<<: *joint, second_V_gravity: 50 kip}
  expect: {panel_shear: 832.69 kip}
- id: the-deeper-beam
  source: The second beam is a W27x84, with d = 26.7 and tf = 0.64
  building: {<<: *joint, second_section: W27x84, second_rbs_a: 6 in, second_rbs_b: 20 in, second_rbs_c: 2 in}
  expect: {panel_strength: 469.30 kip, panel_t_min: 0.42222 in}
- id: column-shear
  source: The shear needs (613.96 - 479.94) / 456 = 0.29390 in, which is under the least thickness
  building: &sheared {<<: *joint, V_column: 200 kip}
  expect: {panel_shear: 613.96 kip, doubler_required: 0.39022 in}
- {id: column-shear-in-the-wrong-unit, building: {<<: *joint, V_column: 900 kip}, only: [panel_zone], refused: over half}
- {id: plate-too-slender, building: {<<: *sheared, doubler: 0.39 in}, expect: {panel_zone: pass, panel_zone_thickness: fail}}
- {id: plate-stocky-enough, building: {<<: *sheared, doubler: 0.391 in}, expect: {panel_zone_thickness: pass}}
- id: two-plates
  building: {<<: *sheared, doubler: 0.75 in, doublers: 2}
  expect: {doubler_required: 0.78044 in, panel_zone_thickness: fail}
- id: plug-welds
  building: {<<: *sheared, doubler: 0.3 in, use_plug_welds: true}
  expect: {doubler_required: 0.29390 in, panel_zone_thickness: pass}
- {id: web-too-slender, building: {<<: *joint, column_tw: 0.39 in, doubler: 1.25 in}, expect: {panel_zone_thickness: fail}}
- {id: three-quarters-of-yield, building: {<<: *joint, column_Pu: 1942.5 kip}, expect: {panel_strength: 479.94 kip}}
- {id: over-three-quarters-of-yield, building: {<<: *joint, column_Pu: 2072 kip}, expect: {panel_strength: 451.14 kip}}
- id: allowable-stress
  building: {<<: *joint, method: ASD, column_Pu: 400 kip}
  expect: {panel_strength: 319.96 kip, panel_shear: 542.64 kip, doubler_required: 0.73250 in}
- {id: allowable-stress-and-a-heavy-load, building: {<<: *joint, method: ASD, column_Pu: 1243.2 kip}, expect: {panel_axial_factor: 0.94}}
- {id: only-in-an-SMF, building: {<<: *joint, system: IMF}, expect: {panel_zone: not_applicable}}
- {id: only-on-request, building: {<<: *joint, doubler: null}, notices: [To have the panel zone checked]}
- {id: asked-for-by-name, building: {<<: *joint, doubler: null}, expect: {doubler_required: 0.73250 in, panel_zone: fail}}
