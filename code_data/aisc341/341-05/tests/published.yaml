- id: W14x43-web
  source: "STRUCTURE magazine, for h/tw = 37.4; the load is ours"
  building: {units: us, member: column, system: SCBF, shape: I, material: A992, Ag: 12.6, Pu: 565, h_tw: 37.4}
  expect: {web_limit: 35.96946, web_slenderness: fail}

- id: web-floor
  source: "STRUCTURE magazine, \"Gravity controls over seismic\", gives 35.9"
  building: {units: us, member: column, system: SCBF, shape: I, material: A992, Ca: 1, h_tw: 37.4}
  expect: {web_limit: 35.88, web_slenderness: fail}
  tolerance: 0.02%

- id: compact-flange
  source: STAAD.Pro verification examples of AISC 360
  building: {units: us, member: beam, system: IMF, shape: I, material: A992}
  expect: {flange_limit: 9.15}
  tolerance: 0.05%

- id: compact-wall
  source: STAAD.Pro verification examples of AISC 360
  building: {units: us, member: brace, system: EBF, shape: rectangular, material: A500 Gr C}
  expect: {wall_limit: 27}
  tolerance: 0.2%

- id: A992-braced-web-high-05
  source: "Computed apart from the engine, to two decimals; no evidence for the provisions"
  building: {units: us, member: column, system: SCBF, shape: I, material: A992, Ca: 0}
  expect: {web_limit: 75.62}
  tolerance: 0.07%

- id: W14x176-column-05
  source: "Computed apart from the engine, to two decimals; no evidence for the provisions"
  building: {units: us, member: column, system: SMF, shape: I, material: A992, Ag: 51.8, Pu: 600}
  expect: {Ca: 0.2574, web_limit: 55.9}
  tolerance: 0.07%

- id: W14x176-at-a-joint-05
  source: "Computed apart from the engine, to two decimals; no evidence for the provisions"
  building:
    {units: us, member: joint, system: SMF, material: A992, Zx: 224, d: 24.1, bf: 9.02, tf: 0.77, beams: 2, span: 360,
     V_gravity: 0, hinge_offset: 0, column_Zx: 320, column_Ag: 51.8, column_d: 15.2, columns: 2, column_Pu: 600}
  expect: {column_Ca: 0.2574, column_web_limit: 55.9, column_flange_limit: 7.22}
  tolerance: 0.07%

- id: rectangular-high-05
  source: "Computed apart from the engine, to two decimals; no evidence for the provisions"
  building: {units: us, member: brace, system: SCBF, shape: rectangular, material: A500 Gr C}
  expect: {wall_limit: 15.41}
  tolerance: 0.07%

- id: round-high-05
  source: "Computed apart from the engine, to two decimals; no evidence for the provisions"
  building: {units: us, member: brace, system: SCBF, shape: round, material: A500 Gr C, Ag: 11.9, r: 2.89}
  expect: {wall_limit: 27.74}
  tolerance: 0.07%

- id: W14x176-and-W24x84-05
  source: "Computed apart from the engine, to four decimals"
  building:
    {units: us, member: joint, system: SMF, material: A992, Zx: 224, d: 24.1, bf: 9.02, tf: 0.77, beams: 2, span: 360,
     V_gravity: 0, hinge_offset: 0, column_Zx: 320, column_Ag: 51.8, column_d: 15.2, columns: 2, column_Pu: 600}
  expect: {moment_ratio: 0.8688, strong_column: fail}
  refs: {moment_ratio: Eq. 9-3}
  tolerance: 0.006%
