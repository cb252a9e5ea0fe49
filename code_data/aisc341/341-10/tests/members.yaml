- id: SCBF-beam-10
  source: The class that the system needs
  building: {units: us, member: beam, system: SCBF}
  expect: {ductility: moderate}

- id: BRBF-beam-10
  source: The class that the system needs
  building: {units: us, member: beam, system: BRBF}
  expect: {ductility: high}

- id: BRBF-column-10
  source: The class that the system needs
  building: {units: us, member: column, system: BRBF}
  expect: {ductility: high}

- id: stocky-10
  source: "Worked from the formulas, apart from the engine"
  building: {units: us, member: brace, system: SCBF, shape: round, material: A500 Gr C, Ag: 11.9, r: 1, Lc: 25}
  expect: {T_expected: 766.36 kip, C_expected: 766.36 kip, C_post_buckling: 229.908 kip}
  tolerance: 0.0001%

- id: inelastic-10
  source: "Worked from the formulas, apart from the engine"
  building: {units: us, member: brace, system: SCBF, shape: round, material: A500 Gr C, Ag: 11.9, r: 1, Lc: 70}
  expect: {T_expected: 766.36 kip, C_expected: 550.7178 kip, C_post_buckling: 165.2154 kip}
  tolerance: 0.0001%

- id: elastic-10
  source: "Worked from the formulas, apart from the engine"
  building: {units: us, member: brace, system: SCBF, shape: round, material: A500 Gr C, Ag: 11.9, r: 1, Lc: 150}
  expect: {T_expected: 766.36 kip, C_expected: 151.3445 kip, C_post_buckling: 45.40335 kip}
  tolerance: 0.0001%

- id: just-inelastic-10
  source: "Worked from the formulas, apart from the engine"
  building: {units: us, member: brace, system: SCBF, shape: round, material: A500 Gr C, Ag: 11.9, r: 1, Lc: 99.98}
  expect: {T_expected: 766.36 kip, C_expected: 340.8037 kip, C_post_buckling: 102.2411 kip}
  tolerance: 0.0001%

- id: just-elastic-10
  source: "Worked from the formulas, apart from the engine"
  building: {units: us, member: brace, system: SCBF, shape: round, material: A500 Gr C, Ag: 11.9, r: 1, Lc: 100.02}
  expect: {T_expected: 766.36 kip, C_expected: 340.3889 kip, C_post_buckling: 102.1167 kip}
  tolerance: 0.0001%

- id: shorter-from-end-to-end-10
  source: "Worked from the formulas, apart from the engine"
  building:
    {units: us, member: brace, system: SCBF, shape: round, material: A500 Gr C, Ag: 11.9, r: 1, Lc: 70, L_brace: 60}
  expect: {T_expected: 766.36 kip, C_expected: 622.4418 kip, C_post_buckling: 186.7325 kip}
  tolerance: 0.0001%

- id: longer-from-end-to-end-10
  source: "Worked from the formulas, apart from the engine"
  building:
    {units: us, member: brace, system: SCBF, shape: round, material: A500 Gr C, Ag: 11.9, r: 1, Lc: 70, L_brace: 80}
  expect: {T_expected: 766.36 kip, C_expected: 550.7178 kip, C_post_buckling: 165.2154 kip}
  tolerance: 0.0001%

- id: OCBF-10
  source: "Worked from the formulas, apart from the engine"
  building: {units: us, member: brace, system: OCBF, shape: round, material: A500 Gr C, Ag: 11.9, r: 1, Lc: 70}
  expect: {T_expected: 766.36 kip, C_expected: 550.7178 kip, C_post_buckling: 118.1074 kip}
  tolerance: 0.0001%

- id: chevron-3-4-5-10
  source: "Worked from the formulas, apart from the engine"
  building:
    {units: us, member: brace, system: SCBF, shape: round, material: A500 Gr C, Ag: 11.9, r: 1, Lc: 70,
     configuration: chevron, span: 400, story_height: 150}
  expect:
    {unbalanced_vertical: 360.6868 kip, unbalanced_horizontal: 745.2603 kip, horizontal_at_buckling: 1053.662 kip}
