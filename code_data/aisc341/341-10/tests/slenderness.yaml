- id: web-high-at-break-10
  source: "Worked from the formulas, apart from the engine"
  building: {units: us, member: column, system: SCBF, shape: I, material: A992, Ca: 0.125}
  expect: {web_limit: 52.14462}
  tolerance: 0.0001%

- id: web-moderate-at-break-10
  source: "Worked from the formulas, apart from the engine"
  building: {units: us, member: beam, system: EBF, shape: I, material: A992, Ca: 0.125}
  expect: {web_limit: 59.42527}
  tolerance: 0.0001%

- id: web-high-past-break-10
  source: "Worked from the formulas, apart from the engine"
  building: {units: us, member: column, system: SCBF, shape: I, material: A992, Ca: 0.1251}
  expect: {web_limit: 52.01422}
  tolerance: 0.0001%

- id: web-moderate-past-break-10
  source: "Worked from the formulas, apart from the engine"
  building: {units: us, member: beam, system: EBF, shape: I, material: A992, Ca: 0.1251}
  expect: {web_limit: 59.47315}
  tolerance: 0.0001%

- id: web-high-mid-10
  source: "Worked from the formulas, apart from the engine"
  building: {units: us, member: column, system: SCBF, shape: I, material: A992, Ca: 0.6}
  expect: {web_limit: 43.20765}
  tolerance: 0.0001%

- id: web-moderate-mid-10
  source: "Worked from the formulas, apart from the engine"
  building: {units: us, member: beam, system: EBF, shape: I, material: A992, Ca: 0.6}
  expect: {web_limit: 46.66359}
  tolerance: 0.0001%

- id: web-high-floor-10
  source: "Worked from the formulas, apart from the engine"
  building: {units: us, member: column, system: SCBF, shape: I, material: A992, Ca: 1}
  expect: {web_limit: 35.88395}
  tolerance: 0.0001%

- id: web-moderate-floor-10
  source: "Worked from the formulas, apart from the engine"
  building: {units: us, member: beam, system: EBF, shape: I, material: A992, Ca: 1}
  expect: {web_limit: 35.88395}
  tolerance: 0.0001%

- id: brace-web-10
  source: "Worked from the formulas, apart from the engine"
  building: {units: us, member: brace, system: SCBF, shape: I, material: A992, Ca: 0.3}
  expect: {web_limit: 35.88395}

- id: column-just-under-10
  source: "Worked from the formulas, apart from the engine"
  building: {units: us, member: column, system: SMF, shape: I, material: A992, Ca: 0.3, bf_2tf: 7.22, h_tw: 48.766}
  expect: {flange_slenderness: pass, web_slenderness: pass}

- id: joint-just-under-10
  source: "Worked from the formulas, apart from the engine"
  building:
    {units: us, member: joint, system: SMF, shape: I, material: A992, ry: 2, Lb: 99.755, column_Ca: 0.3,
     column_bf_2tf: 7.22, column_h_tw: 48.766}
  expect: {beam_bracing: pass, column_flange_slenderness: pass, column_web_slenderness: pass}

- id: rectangular-just-under-10
  source: "Worked from the formulas, apart from the engine"
  building: {units: us, member: brace, system: SCBF, shape: rectangular, material: A500 Gr C, b_t: 13.241}
  expect: {wall_slenderness: pass}

- id: round-just-under-10
  source: "Worked from the formulas, apart from the engine"
  building:
    {units: us, member: brace, system: SCBF, shape: round, material: A500 Gr C, Ag: 11.9, r: 2.89, D_t: 23.952}
  expect: {wall_slenderness: pass}

- id: column-just-over-10
  source: "Worked from the formulas, apart from the engine"
  building: {units: us, member: column, system: SMF, shape: I, material: A992, Ca: 0.3, bf_2tf: 7.23, h_tw: 48.776}
  expect: {flange_slenderness: fail, web_slenderness: fail}

- id: joint-just-over-10
  source: "Worked from the formulas, apart from the engine"
  building:
    {units: us, member: joint, system: SMF, shape: I, material: A992, ry: 2, Lb: 99.765, column_Ca: 0.3,
     column_bf_2tf: 7.23, column_h_tw: 48.776}
  expect: {beam_bracing: fail, column_flange_slenderness: fail, column_web_slenderness: fail}

- id: rectangular-just-over-10
  source: "Worked from the formulas, apart from the engine"
  building: {units: us, member: brace, system: SCBF, shape: rectangular, material: A500 Gr C, b_t: 13.251}
  expect: {wall_slenderness: fail}

- id: round-just-over-10
  source: "Worked from the formulas, apart from the engine"
  building:
    {units: us, member: brace, system: SCBF, shape: round, material: A500 Gr C, Ag: 11.9, r: 2.89, D_t: 23.962}
  expect: {wall_slenderness: fail}

- id: V-braced-beam-10
  source: "Worked from the formulas, apart from the engine"
  building: {units: us, member: beam, system: SCBF, shape: I, material: A992, ry: 2, configuration: chevron}
  expect: {Lb_max: 197.2 in}
