- id: web-high-at-break-22
  source: "Worked from the formulas, apart from the engine"
  building: {units: us, member: column, system: SCBF, shape: I, material: A992, Ca: 0.113}
  expect: {web_limit: 49.6465}
  tolerance: 0.0001%

- id: web-moderate-at-break-22
  source: "Worked from the formulas, apart from the engine"
  building: {units: us, member: beam, system: EBF, shape: I, material: A992, Ca: 0.113}
  expect: {web_limit: 56.58207}
  tolerance: 0.0001%

- id: web-high-past-break-22
  source: "Worked from the formulas, apart from the engine"
  building: {units: us, member: column, system: SCBF, shape: I, material: A992, Ca: 0.1131}
  expect: {web_limit: 49.66472}
  tolerance: 0.0001%

- id: web-moderate-past-break-22
  source: "Worked from the formulas, apart from the engine"
  building: {units: us, member: beam, system: EBF, shape: I, material: A992, Ca: 0.1131}
  expect: {web_limit: 56.61055}
  tolerance: 0.0001%

- id: web-high-mid-22
  source: "Worked from the formulas, apart from the engine"
  building: {units: us, member: column, system: SCBF, shape: I, material: A992, Ca: 0.6}
  expect: {web_limit: 40.06299}
  tolerance: 0.0001%

- id: web-moderate-mid-22
  source: "Worked from the formulas, apart from the engine"
  building: {units: us, member: beam, system: EBF, shape: I, material: A992, Ca: 0.6}
  expect: {web_limit: 42.31193}
  tolerance: 0.0001%

- id: web-high-floor-22
  source: "Worked from the formulas, apart from the engine"
  building: {units: us, member: column, system: SCBF, shape: I, material: A992, Ca: 1}
  expect: {web_limit: 35.82138}
  tolerance: 0.0001%

- id: web-moderate-floor-22
  source: "Worked from the formulas, apart from the engine"
  building: {units: us, member: beam, system: EBF, shape: I, material: A992, Ca: 1}
  expect: {web_limit: 35.82138}
  tolerance: 0.0001%

- id: moment-frame-web-has-no-floor
  source: "Worked from the formulas, apart from the engine"
  building: {units: us, member: column, system: SMF, shape: I, material: A992, Ca: 0.7}
  expect: {web_limit: 3.600282}

- id: moderate-moment-frame-web
  source: "Worked from the formulas, apart from the engine"
  building: {units: us, member: column, system: IMF, shape: I, material: A992, Ca: 0.3}
  expect: {web_limit: 54.59299}

- id: brace-web-22
  source: "Worked from the formulas, apart from the engine"
  building: {units: us, member: brace, system: SCBF, shape: I, material: A992, Ca: 0.3}
  expect: {web_limit: 34.21401}

- id: Ca-in-ASD-22
  source: "Worked from the formulas, apart from the engine"
  building: {units: us, member: column, system: SMF, shape: I, material: A992, method: ASD, Ag: 51.8, Pu: 400}
  expect: {Ca: 0.2106002}

- id: load-under-yield-22
  source: "Worked from the formulas, apart from the engine"
  building: {units: us, member: column, system: SMF, shape: I, material: A992, Ag: 10, Pu: 499}
  expect: {Ca: 0.9072727}

- id: column-just-under-22
  source: "Worked from the formulas, apart from the engine"
  building: {units: us, member: column, system: SMF, shape: I, material: A992, Ca: 0.3, bf_2tf: 6.884, h_tw: 25.27}
  expect: {flange_slenderness: pass, web_slenderness: pass}

- id: joint-just-under-22
  source: "Worked from the formulas, apart from the engine"
  building:
    {units: us, member: joint, system: SMF, shape: I, material: A992, ry: 2, Lb: 90.686, column_Ca: 0.3,
     column_bf_2tf: 6.884, column_h_tw: 25.27}
  expect: {beam_bracing: pass, column_flange_slenderness: pass, column_web_slenderness: pass}

- id: rectangular-just-under-22
  source: "Worked from the formulas, apart from the engine"
  building: {units: us, member: brace, system: SCBF, shape: rectangular, material: A500 Gr C, b_t: 13.725}
  expect: {wall_slenderness: pass}

- id: round-just-under-22
  source: "Worked from the formulas, apart from the engine"
  building:
    {units: us, member: brace, system: SCBF, shape: round, material: A500 Gr C, Ag: 11.9, r: 2.89, D_t: 25.697}
  expect: {wall_slenderness: pass}

- id: column-just-over-22
  source: "Worked from the formulas, apart from the engine"
  building: {units: us, member: column, system: SMF, shape: I, material: A992, Ca: 0.3, bf_2tf: 6.894, h_tw: 25.28}
  expect: {flange_slenderness: fail, web_slenderness: fail}

- id: joint-just-over-22
  source: "Worked from the formulas, apart from the engine"
  building:
    {units: us, member: joint, system: SMF, shape: I, material: A992, ry: 2, Lb: 90.696, column_Ca: 0.3,
     column_bf_2tf: 6.894, column_h_tw: 25.28}
  expect: {beam_bracing: fail, column_flange_slenderness: fail, column_web_slenderness: fail}

- id: rectangular-just-over-22
  source: "Worked from the formulas, apart from the engine"
  building: {units: us, member: brace, system: SCBF, shape: rectangular, material: A500 Gr C, b_t: 13.735}
  expect: {wall_slenderness: fail}

- id: round-just-over-22
  source: "Worked from the formulas, apart from the engine"
  building:
    {units: us, member: brace, system: SCBF, shape: round, material: A500 Gr C, Ag: 11.9, r: 2.89, D_t: 25.707}
  expect: {wall_slenderness: fail}

- id: disputed-b_t-11.61
  source: "Worked from the formulas, apart from the engine"
  building: {units: us, member: brace, system: SCBF, shape: rectangular, material: A500 Gr C, b_t: 11.61}
  no_notices: [Sources disagree]

- id: disputed-b_t-11.63
  source: "Worked from the formulas, apart from the engine"
  building: {units: us, member: brace, system: SCBF, shape: rectangular, material: A500 Gr C, b_t: 11.63}
  notices: [Sources disagree]

- id: disputed-b_t-13.72
  source: "Worked from the formulas, apart from the engine"
  building: {units: us, member: brace, system: SCBF, shape: rectangular, material: A500 Gr C, b_t: 13.72}
  notices: [Sources disagree]

- id: disputed-b_t-13.74
  source: "Worked from the formulas, apart from the engine"
  building: {units: us, member: brace, system: SCBF, shape: rectangular, material: A500 Gr C, b_t: 13.74}
  no_notices: [Sources disagree]

- id: disputed-D_t-18.42
  source: "Worked from the formulas, apart from the engine"
  building:
    {units: us, member: brace, system: SCBF, shape: round, material: A500 Gr C, Ag: 11.9, r: 2.89, D_t: 18.42}
  no_notices: [Sources disagree]

- id: disputed-D_t-18.44
  source: "Worked from the formulas, apart from the engine"
  building:
    {units: us, member: brace, system: SCBF, shape: round, material: A500 Gr C, Ag: 11.9, r: 2.89, D_t: 18.44}
  notices: [Sources disagree]

- id: V-braced-beam-22
  source: "Worked from the formulas, apart from the engine"
  building: {units: us, member: beam, system: SCBF, shape: I, material: A992, ry: 2, configuration: chevron}
  expect: {Lb_max: 179.2727 in}
