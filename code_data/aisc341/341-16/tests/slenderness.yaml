- id: web-high-at-break-16
  source: "Worked from the formulas, apart from the engine"
  building: {units: us, member: column, system: SCBF, shape: I, material: A992, Ca: 0.114}
  expect: {web_limit: 52.01679}
  tolerance: 0.0001%

- id: web-moderate-at-break-16
  source: "Worked from the formulas, apart from the engine"
  building: {units: us, member: beam, system: EBF, shape: I, material: A992, Ca: 0.114}
  expect: {web_limit: 59.41807}
  tolerance: 0.0001%

- id: web-high-past-break-16
  source: "Worked from the formulas, apart from the engine"
  building: {units: us, member: column, system: SCBF, shape: I, material: A992, Ca: 0.1141}
  expect: {web_limit: 51.84896}
  tolerance: 0.0001%

- id: web-moderate-past-break-16
  source: "Worked from the formulas, apart from the engine"
  building: {units: us, member: beam, system: EBF, shape: I, material: A992, Ca: 0.1141}
  expect: {web_limit: 59.41781}
  tolerance: 0.0001%

- id: web-high-mid-16
  source: "Worked from the formulas, apart from the engine"
  building: {units: us, member: column, system: SCBF, shape: I, material: A992, Ca: 0.6}
  expect: {web_limit: 42.03041}
  tolerance: 0.0001%

- id: web-moderate-mid-16
  source: "Worked from the formulas, apart from the engine"
  building: {units: us, member: beam, system: EBF, shape: I, material: A992, Ca: 0.6}
  expect: {web_limit: 45.02471}
  tolerance: 0.0001%

- id: web-high-floor-16
  source: "Worked from the formulas, apart from the engine"
  building: {units: us, member: column, system: SCBF, shape: I, material: A992, Ca: 1}
  expect: {web_limit: 36.051}
  tolerance: 0.0001%

- id: web-moderate-floor-16
  source: "Worked from the formulas, apart from the engine"
  building: {units: us, member: beam, system: EBF, shape: I, material: A992, Ca: 1}
  expect: {web_limit: 36.051}
  tolerance: 0.0001%

- id: brace-web-16
  source: "Worked from the formulas, apart from the engine"
  building: {units: us, member: brace, system: SCBF, shape: I, material: A992, Ca: 0.3}
  expect: {web_limit: 36.051}

- id: Ca-in-ASD-16
  source: "Worked from the formulas, apart from the engine"
  building: {units: us, member: column, system: SMF, shape: I, material: A992, method: ASD, Ag: 51.8, Pu: 400}
  expect: {Ca: 0.2344682}

- id: load-under-yield-16
  source: "Worked from the formulas, apart from the engine"
  building: {units: us, member: column, system: SMF, shape: I, material: A992, Ag: 10, Pu: 499}
  expect: {Ca: 1.008081}

- id: column-just-under-16
  source: "Worked from the formulas, apart from the engine"
  building:
    {units: us, member: column, system: SMF, shape: I, material: A992, Ca: 0.3, bf_2tf: 7.343, h_tw: 48.087}
  expect: {flange_slenderness: pass, web_slenderness: pass}

- id: joint-just-under-16
  source: "Worked from the formulas, apart from the engine"
  building:
    {units: us, member: joint, system: SMF, shape: I, material: A992, ry: 2, Lb: 100.177, column_Ca: 0.3,
     column_bf_2tf: 7.343, column_h_tw: 48.087}
  expect: {beam_bracing: pass, column_flange_slenderness: pass, column_web_slenderness: pass}

- id: rectangular-just-under-16
  source: "Worked from the formulas, apart from the engine"
  building: {units: us, member: brace, system: SCBF, shape: rectangular, material: A500 Gr C, b_t: 13.725}
  expect: {wall_slenderness: pass}

- id: round-just-under-16
  source: "Worked from the formulas, apart from the engine"
  building:
    {units: us, member: brace, system: SCBF, shape: round, material: A500 Gr C, Ag: 11.9, r: 2.89, D_t: 25.697}
  expect: {wall_slenderness: pass}

- id: column-just-over-16
  source: "Worked from the formulas, apart from the engine"
  building:
    {units: us, member: column, system: SMF, shape: I, material: A992, Ca: 0.3, bf_2tf: 7.353, h_tw: 48.097}
  expect: {flange_slenderness: fail, web_slenderness: fail}

- id: joint-just-over-16
  source: "Worked from the formulas, apart from the engine"
  building:
    {units: us, member: joint, system: SMF, shape: I, material: A992, ry: 2, Lb: 100.187, column_Ca: 0.3,
     column_bf_2tf: 7.353, column_h_tw: 48.097}
  expect: {beam_bracing: fail, column_flange_slenderness: fail, column_web_slenderness: fail}

- id: rectangular-just-over-16
  source: "Worked from the formulas, apart from the engine"
  building: {units: us, member: brace, system: SCBF, shape: rectangular, material: A500 Gr C, b_t: 13.735}
  expect: {wall_slenderness: fail}

- id: round-just-over-16
  source: "Worked from the formulas, apart from the engine"
  building:
    {units: us, member: brace, system: SCBF, shape: round, material: A500 Gr C, Ag: 11.9, r: 2.89, D_t: 25.707}
  expect: {wall_slenderness: fail}

- id: V-braced-beam-16
  source: "Worked from the formulas, apart from the engine"
  building: {units: us, member: beam, system: SCBF, shape: I, material: A992, ry: 2, configuration: chevron}
  expect: {Lb_max: 200.3636 in}
