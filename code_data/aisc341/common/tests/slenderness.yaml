- id: web-needs-the-load
  source: "Worked from the formulas, apart from the engine"
  building: {units: us, member: column, system: SMF, shape: I, material: A992, Ag: 51.8, h_tw: 13.7}
  expect: {web_slenderness: not_checked}
  missing: {web_slenderness: [Pu]}

- id: Ca-in-ASD-05
  source: "Worked from the formulas, apart from the engine"
  editions: [341-05, 341-10]
  building: {units: us, member: column, system: SMF, shape: I, material: A992, method: ASD, Ag: 51.8, Pu: 400}
  expect: {Ca: 0.2579151}

- id: load-under-yield-05
  source: "Worked from the formulas, apart from the engine"
  editions: [341-05, 341-10]
  building: {units: us, member: column, system: SMF, shape: I, material: A992, Ag: 10, Pu: 499}
  expect: {Ca: 1.108889}

- id: load-at-yield
  source: "Worked from the formulas, apart from the engine"
  building: {units: us, member: column, system: SMF, shape: I, material: A992, Ag: 10, Pu: 500}
  refused: would yield the whole section

- id: flange-from-its-sizes
  source: "Worked from the formulas, apart from the engine"
  building: {units: us, member: beam, system: SMF, shape: I, material: A992, bf: 9, tf: 0.75}
  expect: {bf_2tf: 6}

- id: X-braced-beam
  source: "Worked from the formulas, apart from the engine"
  building: {units: us, member: beam, system: SCBF, shape: I, material: A992, ry: 2, configuration: X}
  expect: {beam_bracing: not_applicable}
