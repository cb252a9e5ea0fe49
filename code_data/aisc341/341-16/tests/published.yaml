- id: A992-limits
  source: "The tests of apeSteel, which label them 341-22"
  building: {units: us, member: beam, system: SMF, shape: I, material: A992, Ca: 0}
  expect: {flange_limit: 7.35, web_limit: 59}
  tolerance: 0.05%

- id: Ry-A500-Gr-C-16
  source: Bentley note KB0116762
  building: {units: us, member: brace, system: SCBF, shape: rectangular, material: A500 Gr C}
  expect: {Ry: 1.3}

- id: Ry-A1085
  source: Bentley note KB0116762
  building: {units: us, member: brace, system: SCBF, shape: rectangular, material: A1085}
  expect: {Ry: 1.25}

- id: W24x76-bracing-16
  source: "Recalled from the AISC Seismic Design Manual, with the arithmetic worked again"
  building: {units: us, member: beam, system: SMF, shape: I, material: A992, ry: 1.92}
  expect: {Lb_max: 96.17 in}

- id: HSS8.625-Gr-C
  source: "Recalled from the AISC Seismic Design Manual, with the arithmetic worked again"
  building: {units: us, member: brace, system: SCBF, shape: round, material: A500 Gr C, Ag: 11.9, r: 2.89}
  expect: {T_expected: 711.62 kip, wall_limit: 25.7}
  tolerance: 0.02%

- id: A992-SMF-beam-16
  source: "Computed apart from the engine, to two decimals; no evidence for the provisions"
  building: {units: us, member: beam, system: SMF, shape: I, material: A992, Ca: 0, ry: 1}
  expect: {flange_limit: 7.35, web_limit: 59.01, Lb_max: 50.09 in}
  tolerance: 0.07%

- id: A992-IMF-beam-16
  source: "Computed apart from the engine, to two decimals; no evidence for the provisions"
  building: {units: us, member: beam, system: IMF, shape: I, material: A992, Ca: 0, ry: 1}
  expect: {flange_limit: 9.18, web_limit: 90.93, Lb_max: 100.18 in}
  tolerance: 0.07%

- id: A992-braced-web-high-16
  source: "Computed apart from the engine, to two decimals; no evidence for the provisions"
  building: {units: us, member: column, system: SCBF, shape: I, material: A992, Ca: 0}
  expect: {web_limit: 59.01}
  tolerance: 0.07%

- id: A992-braced-web-moderate-16
  source: "Computed apart from the engine, to two decimals; no evidence for the provisions"
  building: {units: us, member: beam, system: EBF, shape: I, material: A992, Ca: 0}
  expect: {web_limit: 90.93}
  tolerance: 0.07%

- id: W14x176-column-16
  source: "Computed apart from the engine, to two decimals; no evidence for the provisions"
  building: {units: us, member: column, system: SMF, shape: I, material: A992, Ag: 51.8, Pu: 600}
  expect: {Ca: 0.234, web_limit: 49.43}
  tolerance: 0.07%

- id: W14x176-at-a-joint-16
  source: "Computed apart from the engine, to two decimals; no evidence for the provisions"
  building:
    {units: us, member: joint, system: SMF, material: A992, Zx: 224, d: 24.1, bf: 9.02, tf: 0.77, beams: 2, span: 360,
     V_gravity: 0, hinge_offset: 0, column_Zx: 320, column_Ag: 51.8, column_d: 15.2, columns: 2, column_Pu: 600}
  expect: {column_Ca: 0.234, column_web_limit: 49.43, column_flange_limit: 7.35}
  tolerance: 0.07%
