- id: A992-SMF-beam-05
  source: "Computed apart from the engine, to two decimals; no evidence for the provisions"
  editions: [341-05, 341-10]
  building: {units: us, member: beam, system: SMF, shape: I, material: A992, Ca: 0, ry: 1}
  expect: {flange_limit: 7.22, web_limit: 59, Lb_max: 49.88 in}
  tolerance: 0.07%

- id: A992-IMF-beam-05
  source: "Computed apart from the engine, to two decimals; no evidence for the provisions"
  editions: [341-05, 341-10]
  building: {units: us, member: beam, system: IMF, shape: I, material: A992, Ca: 0, ry: 1}
  expect: {flange_limit: 9.15, web_limit: 90.55, Lb_max: 98.6 in}
  tolerance: 0.07%

- id: rectangular-high-16
  source: "Computed apart from the engine, to two decimals; no evidence for the provisions"
  editions: [341-16, 341-22]
  building: {units: us, member: brace, system: SCBF, shape: rectangular, material: A500 Gr C}
  expect: {wall_limit: 13.73}
  tolerance: 0.07%

- id: rectangular-moderate-05
  source: "Computed apart from the engine, to two decimals; no evidence for the provisions"
  editions: [341-05, 341-10]
  building: {units: us, member: brace, system: OCBF, shape: rectangular, material: A500 Gr C}
  expect: {wall_limit: 15.41}
  tolerance: 0.07%

- id: rectangular-moderate-16
  source: "Computed apart from the engine, to two decimals; no evidence for the provisions"
  editions: [341-16, 341-22]
  building: {units: us, member: brace, system: OCBF, shape: rectangular, material: A500 Gr C}
  expect: {wall_limit: 16.05}
  tolerance: 0.07%

- id: round-high-16
  source: "Computed apart from the engine, to two decimals; no evidence for the provisions"
  editions: [341-16, 341-22]
  building: {units: us, member: brace, system: SCBF, shape: round, material: A500 Gr C, Ag: 11.9, r: 2.89}
  expect: {wall_limit: 25.7}
  tolerance: 0.07%

- id: round-moderate-05
  source: "Computed apart from the engine, to two decimals; no evidence for the provisions"
  editions: [341-05, 341-10]
  building: {units: us, member: brace, system: OCBF, shape: round, material: A500 Gr C, Ag: 11.9, r: 2.89}
  expect: {wall_limit: 27.74}
  tolerance: 0.07%

- id: round-moderate-16
  source: "Computed apart from the engine, to two decimals; no evidence for the provisions"
  editions: [341-16, 341-22]
  building: {units: us, member: brace, system: OCBF, shape: round, material: A500 Gr C, Ag: 11.9, r: 2.89}
  expect: {wall_limit: 30.07}
  tolerance: 0.07%

- id: HSS8.625-compression
  source: "Computed apart from the engine, to two decimals; no evidence for the provisions"
  editions: [341-16, 341-22]
  building: {units: us, member: brace, system: SCBF, shape: round, material: A500 Gr C, Ag: 11.9, r: 2.89, Lc: 144}
  expect: {Fcre: 48.13 ksi, C_expected: 653.07 kip, C_post_buckling: 195.92 kip}

- id: W14x176-and-W24x84-16
  source: "Computed apart from the engine, to four decimals"
  editions: [341-16, 341-22]
  building:
    {units: us, member: joint, system: SMF, material: A992, Zx: 224, d: 24.1, bf: 9.02, tf: 0.77, beams: 2, span: 360,
     V_gravity: 0, hinge_offset: 0, column_Zx: 320, column_Ag: 51.8, column_d: 15.2, columns: 2, column_Pu: 600}
  expect: {moment_ratio: 0.8311, strong_column: fail}
  refs: {moment_ratio: Eq. E3-1}
  tolerance: 0.006%

- id: W14x176-and-reduced-W24x84-05
  source: "Computed apart from the engine, to four decimals"
  editions: [341-05, 341-10]
  building:
    {units: us, member: joint, system: SMF, material: A992, Zx: 224, d: 24.1, bf: 9.02, tf: 0.77, beams: 2, span: 360,
     V_gravity: 0, column_Zx: 320, column_Ag: 51.8, column_d: 15.2, columns: 2, column_Pu: 600, rbs_a: 5.5, rbs_b: 18,
     rbs_c: 2}
  expect: {moment_ratio: 1.1716, strong_column: pass}
  tolerance: 0.006%

- id: W14x176-and-reduced-W24x84-16
  source: "Computed apart from the engine, to four decimals"
  editions: [341-16, 341-22]
  building:
    {units: us, member: joint, system: SMF, material: A992, Zx: 224, d: 24.1, bf: 9.02, tf: 0.77, beams: 2, span: 360,
     V_gravity: 0, column_Zx: 320, column_Ag: 51.8, column_d: 15.2, columns: 2, column_Pu: 600, rbs_a: 5.5, rbs_b: 18,
     rbs_c: 2}
  expect: {moment_ratio: 1.1206, strong_column: pass}
  tolerance: 0.006%
