- id: post-buckling-stress
  source: "NSR-10 chapter F.3, an adaptation of 341-10, gives 15 MPa at KL/r = 200; unrounded, 2.146 ksi"
  building: {units: us, member: brace, system: SCBF, shape: round, material: A500 Gr C, Ag: 1, r: 1, Lc: 200}
  expect: {C_post_buckling: 2.146 kip}
  tolerance: 0.03%

- id: Ry-A500-Gr-C-10
  source: Bentley note KB0116762
  building: {units: us, member: brace, system: SCBF, shape: rectangular, material: A500 Gr C}
  expect: {Ry: 1.4}

- id: HSS8.625-Gr-B
  source: "Recalled from the AISC Seismic Design Manual, with the arithmetic worked again"
  building: {units: us, member: brace, system: SCBF, shape: round, material: A500 Gr B, Ag: 11.9, r: 2.89}
  expect: {T_expected: 699.72 kip, wall_limit: 26.24}

- id: A992-braced-web-high-10
  source: "Computed apart from the engine, to two decimals; no evidence for the provisions"
  building: {units: us, member: column, system: SCBF, shape: I, material: A992, Ca: 0}
  expect: {web_limit: 59}
  tolerance: 0.07%

- id: A992-braced-web-moderate-10
  source: "Computed apart from the engine, to two decimals; no evidence for the provisions"
  building: {units: us, member: beam, system: EBF, shape: I, material: A992, Ca: 0}
  expect: {web_limit: 90.55}
  tolerance: 0.07%

- id: W14x176-column-10
  source: "Computed apart from the engine, to two decimals; no evidence for the provisions"
  building: {units: us, member: column, system: SMF, shape: I, material: A992, Ag: 51.8, Pu: 600}
  expect: {Ca: 0.2574, web_limit: 49.56}
  tolerance: 0.07%

- id: W14x176-at-a-joint-10
  source: "Computed apart from the engine, to two decimals; no evidence for the provisions"
  building:
    {units: us, member: joint, system: SMF, material: A992, Zx: 224, d: 24.1, bf: 9.02, tf: 0.77, beams: 2, span: 360,
     V_gravity: 0, hinge_offset: 0, column_Zx: 320, column_Ag: 51.8, column_d: 15.2, columns: 2, column_Pu: 600}
  expect: {column_Ca: 0.2574, column_web_limit: 49.56, column_flange_limit: 7.22}
  tolerance: 0.07%

- id: rectangular-high-10
  source: "Computed apart from the engine, to two decimals; no evidence for the provisions"
  building: {units: us, member: brace, system: SCBF, shape: rectangular, material: A500 Gr C}
  expect: {wall_limit: 13.25}
  tolerance: 0.07%

- id: round-high-10
  source: "Computed apart from the engine, to two decimals; no evidence for the provisions"
  building: {units: us, member: brace, system: SCBF, shape: round, material: A500 Gr C, Ag: 11.9, r: 2.89}
  expect: {wall_limit: 23.96}
  tolerance: 0.07%

- id: W14x176-and-W24x84-10
  source: "Computed apart from the engine, to four decimals"
  building:
    {units: us, member: joint, system: SMF, material: A992, Zx: 224, d: 24.1, bf: 9.02, tf: 0.77, beams: 2, span: 360,
     V_gravity: 0, hinge_offset: 0, column_Zx: 320, column_Ag: 51.8, column_d: 15.2, columns: 2, column_Pu: 600}
  expect: {moment_ratio: 0.8688, strong_column: fail}
  refs: {moment_ratio: Eq. E3-1}
  tolerance: 0.006%
