- id: W24x76-bracing-22
  source: "Recalled from the AISC Seismic Design Manual, with the arithmetic worked again"
  building: {units: us, member: beam, system: SMF, shape: I, material: A992, ry: 1.92}
  expect: {Lb_max: 87.06 in}

- id: A992-SMF-beam-22
  source: "Computed apart from the engine, to two decimals; no evidence for the provisions"
  building: {units: us, member: beam, system: SMF, shape: I, material: A992, Ca: 0, ry: 1}
  expect: {flange_limit: 6.89, web_limit: 57.41, Lb_max: 45.35 in}
  tolerance: 0.07%

- id: A992-IMF-beam-22
  source: "Computed apart from the engine, to two decimals; no evidence for the provisions"
  building: {units: us, member: beam, system: IMF, shape: I, material: A992, Ca: 0, ry: 1}
  expect: {flange_limit: 8.73, web_limit: 124, Lb_max: 89.64 in}
  tolerance: 0.07%

- id: A992-braced-web-high-22
  source: "Computed apart from the engine, to two decimals; no evidence for the provisions"
  building: {units: us, member: column, system: SCBF, shape: I, material: A992, Ca: 0}
  expect: {web_limit: 56.26}
  tolerance: 0.07%

- id: A992-braced-web-moderate-22
  source: "Computed apart from the engine, to two decimals; no evidence for the provisions"
  building: {units: us, member: beam, system: EBF, shape: I, material: A992, Ca: 0}
  expect: {web_limit: 86.34}
  tolerance: 0.07%

- id: W14x176-column-22
  source: "Computed apart from the engine, to two decimals; no evidence for the provisions"
  building: {units: us, member: column, system: SMF, shape: I, material: A992, Ag: 51.8, Pu: 600}
  expect: {Ca: 0.2106, web_limit: 33.32}
  tolerance: 0.07%

- id: W14x176-at-a-joint-22
  source: "Computed apart from the engine, to two decimals; no evidence for the provisions"
  building:
    {units: us, member: joint, system: SMF, material: A992, Zx: 224, d: 24.1, bf: 9.02, tf: 0.77, beams: 2, span: 360,
     V_gravity: 0, hinge_offset: 0, column_Zx: 320, column_Ag: 51.8, column_d: 15.2, columns: 2, column_Pu: 600}
  expect: {column_Ca: 0.2106, column_web_limit: 33.32, column_flange_limit: 6.89}
  tolerance: 0.07%
