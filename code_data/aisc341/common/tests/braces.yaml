- id: stocky-16
  source: "Worked from the formulas, apart from the engine"
  editions: [341-16, 341-22]
  building: {units: us, member: brace, system: SCBF, shape: round, material: A500 Gr C, Ag: 11.9, r: 1, Lc: 25}
  expect: {T_expected: 711.62 kip, C_expected: 711.62 kip, C_post_buckling: 213.486 kip}
  tolerance: 0.0001%

- id: inelastic-16
  source: "Worked from the formulas, apart from the engine"
  editions: [341-16, 341-22]
  building: {units: us, member: brace, system: SCBF, shape: round, material: A500 Gr C, Ag: 11.9, r: 1, Lc: 70}
  expect: {T_expected: 711.62 kip, C_expected: 528.6338 kip, C_post_buckling: 158.5901 kip}
  tolerance: 0.0001%

- id: elastic-16
  source: "Worked from the formulas, apart from the engine"
  editions: [341-16, 341-22]
  building: {units: us, member: brace, system: SCBF, shape: round, material: A500 Gr C, Ag: 11.9, r: 1, Lc: 150}
  expect: {T_expected: 711.62 kip, C_expected: 151.3778 kip, C_post_buckling: 45.41334 kip}
  tolerance: 0.0001%

- id: just-inelastic-16
  source: "Worked from the formulas, apart from the engine"
  editions: [341-16, 341-22]
  building: {units: us, member: brace, system: SCBF, shape: round, material: A500 Gr C, Ag: 11.9, r: 1, Lc: 103.75}
  expect: {T_expected: 711.62 kip, C_expected: 316.554 kip, C_post_buckling: 94.9662 kip}
  tolerance: 0.0001%

- id: just-elastic-16
  source: "Worked from the formulas, apart from the engine"
  editions: [341-16, 341-22]
  building: {units: us, member: brace, system: SCBF, shape: round, material: A500 Gr C, Ag: 11.9, r: 1, Lc: 103.79}
  expect: {T_expected: 711.62 kip, C_expected: 316.1795 kip, C_post_buckling: 94.85384 kip}
  tolerance: 0.0001%

- id: shorter-from-end-to-end-16
  source: "Worked from the formulas, apart from the engine"
  editions: [341-16, 341-22]
  building:
    {units: us, member: brace, system: SCBF, shape: round, material: A500 Gr C, Ag: 11.9, r: 1, Lc: 70, L_brace: 60}
  expect: {T_expected: 711.62 kip, C_expected: 592.2795 kip, C_post_buckling: 177.6838 kip}
  tolerance: 0.0001%

- id: longer-from-end-to-end-16
  source: "Worked from the formulas, apart from the engine"
  editions: [341-16, 341-22]
  building:
    {units: us, member: brace, system: SCBF, shape: round, material: A500 Gr C, Ag: 11.9, r: 1, Lc: 70, L_brace: 80}
  expect: {T_expected: 711.62 kip, C_expected: 528.6338 kip, C_post_buckling: 158.5901 kip}
  tolerance: 0.0001%

- id: OCBF-16
  source: "Worked from the formulas, apart from the engine"
  editions: [341-16, 341-22]
  building: {units: us, member: brace, system: OCBF, shape: round, material: A500 Gr C, Ag: 11.9, r: 1, Lc: 70}
  expect: {T_expected: 711.62 kip, C_expected: 528.6338 kip, C_post_buckling: 118.1074 kip}
  tolerance: 0.0001%

- id: chevron-3-4-5-16
  source: "Worked from the formulas, apart from the engine"
  editions: [341-16, 341-22]
  building:
    {units: us, member: brace, system: SCBF, shape: round, material: A500 Gr C, Ag: 11.9, r: 1, Lc: 70,
     configuration: chevron, span: 400, story_height: 150}
  expect:
    {unbalanced_vertical: 331.8179 kip, unbalanced_horizontal: 696.1681 kip, horizontal_at_buckling: 992.203 kip}

- id: X-has-no-unbalanced-force
  source: "Worked from the formulas, apart from the engine"
  building:
    {units: us, member: brace, system: SCBF, shape: round, material: A500 Gr C, Ag: 11.9, r: 2.89, Lc: 144,
     configuration: X}
  expect: {unbalanced_vertical: null}

- id: at-200
  source: "Worked from the formulas, apart from the engine"
  editions: [341-10, 341-16, 341-22]
  building: {units: us, member: brace, system: SCBF, shape: round, material: A500 Gr C, Ag: 11.9, r: 1, Lc: 200}
  expect: {brace_slenderness: pass}

- id: over-200
  source: "Worked from the formulas, apart from the engine"
  building: {units: us, member: brace, system: SCBF, shape: round, material: A500 Gr C, Ag: 11.9, r: 1, Lc: 200.1}
  expect: {brace_slenderness: fail}

- id: OCBF-V-under-4s
  source: "Worked from the formulas, apart from the engine"
  building:
    {units: us, member: brace, system: OCBF, shape: round, material: A500 Gr C, Ag: 11.9, r: 1, Lc: 100.4,
     configuration: V}
  expect: {brace_slenderness: pass}

- id: OCBF-V-over-4s
  source: "Worked from the formulas, apart from the engine"
  building:
    {units: us, member: brace, system: OCBF, shape: round, material: A500 Gr C, Ag: 11.9, r: 1, Lc: 100.5,
     configuration: V}
  expect: {brace_slenderness: fail}

- id: OCBF-X
  source: "Worked from the formulas, apart from the engine"
  building:
    {units: us, member: brace, system: OCBF, shape: round, material: A500 Gr C, Ag: 11.9, r: 1, Lc: 250,
     configuration: X}
  expect: {brace_slenderness: not_applicable}

- id: OCBF-of-unknown-layout
  source: "Worked from the formulas, apart from the engine"
  building: {units: us, member: brace, system: OCBF, shape: round, material: A500 Gr C, Ag: 11.9, r: 1, Lc: 50}
  expect: {brace_slenderness: not_checked}

- id: no-length
  source: "Worked from the formulas, apart from the engine"
  building: {units: us, member: brace, system: SCBF, shape: round, material: A500 Gr C, Ag: 11.9, r: 1}
  expect: {brace_slenderness: not_checked}
  missing: {brace_slenderness: [Lc]}

- id: net-area-equal
  source: "Worked from the formulas, apart from the engine"
  editions: [341-10, 341-16, 341-22]
  building:
    {units: us, member: brace, system: SCBF, shape: round, material: A500 Gr C, Ag: 11.9, r: 2.89, Ae: 11.9}
  expect: {net_area: pass}

- id: net-area-under
  source: "Worked from the formulas, apart from the engine"
  editions: [341-10, 341-16, 341-22]
  building:
    {units: us, member: brace, system: SCBF, shape: round, material: A500 Gr C, Ag: 11.9, r: 2.89, Ae: 11.89}
  expect: {net_area: fail}

- id: net-area-unknown
  source: "Worked from the formulas, apart from the engine"
  editions: [341-10, 341-16, 341-22]
  building: {units: us, member: brace, system: SCBF, shape: round, material: A500 Gr C, Ag: 11.9, r: 2.89}
  expect: {net_area: not_checked}

- id: tension-only-OCBF-200
  source: "Worked from the formulas, apart from the engine"
  editions: [341-16, 341-22]
  building:
    {units: us, member: brace, system: OCBF, shape: round, material: A500 Gr C, Ag: 11.9, r: 1, Lc: 200,
     tension_only: true}
  expect: {ductility: moderate}

- id: tension-only-OCBF-200.1
  source: "Worked from the formulas, apart from the engine"
  editions: [341-16, 341-22]
  building:
    {units: us, member: brace, system: OCBF, shape: round, material: A500 Gr C, Ag: 11.9, r: 1, Lc: 200.1,
     tension_only: true}
  expect: {ductility: none}

- id: tension-only-SCBF
  source: "Worked from the formulas, apart from the engine"
  editions: [341-16, 341-22]
  building:
    {units: us, member: brace, system: SCBF, shape: round, material: A500 Gr C, Ag: 11.9, r: 2.89, tension_only: true}
  expect: {compression_braces: fail}

- id: tension-only-uncovered
  source: "Worked from the formulas, apart from the engine"
  editions: [341-05, 341-10]
  building:
    {units: us, member: brace, system: SCBF, shape: round, material: A500 Gr C, Ag: 11.9, r: 2.89, tension_only: true}
  notices: [tension-only braces are not applied]
