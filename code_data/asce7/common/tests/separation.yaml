# Expected values are by hand.
- id: root-sum-of-squares
  editions: &later [7-10, 7-16, 7-22]
  source: 5.5 x 1.2 / 1.25 = 5.28 in, and 5.28, 7.04 and 8.8 are as 3, 4 and 5
  building: &joint
    SDC: D
    risk_category: III
    system: SMF
    separations: [{delta_max: 1.2 in, delta_other: 7.04 in, gap: 8.8 in}]
  expect: {delta_M: [5.28 in], separation: [8.8 in], separation_provided: pass}
  no_notices: [sum of the story drifts]
- {id: the-sum-in-7-05, editions: [7-05], building: *joint, expect: {separation: [12.32 in], separation_provided: fail}}
- id: too-narrow
  building: {<<: *joint, separations: [{delta_max: 1.2 in, delta_other: 7.04 in, gap: 8.7 in}]}
  expect: {separation_provided: fail}
- id: property-line
  editions: *later
  building: &line {<<: *joint, separations: [{delta_M: 3 in, property_line: true}]}
  expect: {separation: [3 in]}
- {id: no-setback-in-7-05, editions: [7-05], building: *line, expect: {separation: null}}
- id: scaled-to-the-edition
  building: {<<: *joint, V_analysis: 100 kip, V_drift: 150 kip}
  expect: {delta_M: [7.92 in]}
- id: from-the-story-drifts
  building:
    <<: *joint
    levels: [{elevation: 12 ft, drift: 1 in}, {elevation: 24 ft, drift: 2 in}, {elevation: 36 ft, drift: 1.5 in}]
    separations: [{z: 12 ft}, {z: 13 ft}, {name: roof}, {z: 50 ft}]
  expect: {delta_M: [1 in, 3 in, 4.5 in, 4.5 in]}
  notices: [sum of the story drifts]
- id: the-greatest-Cd
  source: 5.5 of the frame, over 5 of the wall
  building:
    <<: *joint
    system: null
    levels: [{elevation: 12 ft, system: bearing_wall_special_rc_shear_wall}, {elevation: 24 ft, system: SMF}]
  expect: {delta_M: [5.28 in]}
