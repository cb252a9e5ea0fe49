- id: A36-shape
  source: "Worked from the formulas, apart from the engine"
  building: {units: us, material: A36, form: shape}
  expect: {Fye: 54 ksi, Fue: 69.6 ksi}

- id: A36-plate
  source: "Worked from the formulas, apart from the engine"
  building: {units: us, material: A36, form: plate}
  expect: {Fye: 46.8 ksi, Fue: 69.6 ksi}

- id: A992-shape
  source: "Worked from the formulas, apart from the engine"
  building: {units: us, material: A992, form: shape}
  expect: {Fye: 55 ksi, Fue: 71.5 ksi}

- id: A572-Gr-50-shape
  source: "Worked from the formulas, apart from the engine"
  building: {units: us, material: A572 Gr 50, form: shape}
  expect: {Fye: 55 ksi, Fue: 71.5 ksi}

- id: A572-Gr-50-plate
  source: "Worked from the formulas, apart from the engine"
  building: {units: us, material: A572 Gr 50, form: plate}
  expect: {Fye: 55 ksi, Fue: 78 ksi}

- id: A572-Gr-55-shape
  source: "Worked from the formulas, apart from the engine"
  building: {units: us, material: A572 Gr 55, form: shape}
  expect: {Fye: 60.5 ksi, Fue: 77 ksi}

- id: A913-Gr-50-shape
  source: "Worked from the formulas, apart from the engine"
  building: {units: us, material: A913 Gr 50, form: shape}
  expect: {Fye: 55 ksi, Fue: 71.5 ksi}

- id: A913-Gr-60-shape
  source: "Worked from the formulas, apart from the engine"
  building: {units: us, material: A913 Gr 60, form: shape}
  expect: {Fye: 66 ksi, Fue: 82.5 ksi}

- id: A913-Gr-65-shape
  source: "Worked from the formulas, apart from the engine"
  building: {units: us, material: A913 Gr 65, form: shape}
  expect: {Fye: 71.5 ksi, Fue: 88 ksi}

- id: A913-Gr-70-shape
  source: "Worked from the formulas, apart from the engine"
  editions: [341-16, 341-22]
  building: {units: us, material: A913 Gr 70, form: shape}
  expect: {Fye: 77 ksi, Fue: 99 ksi}

- id: A913-Gr-70-shape-unlisted
  source: "Worked from the formulas, apart from the engine"
  editions: [341-05, 341-10]
  building: {units: us, material: A913 Gr 70, form: shape}
  only: [Ry]
  refused: does not list the grade

- id: A500-Gr-B-rectangular_HSS
  source: "Worked from the formulas, apart from the engine"
  building: {units: us, material: A500 Gr B, form: rectangular_HSS}
  expect: {Fye: 64.4 ksi, Fue: 75.4 ksi}

- id: A500-Gr-B-round_HSS
  source: "Worked from the formulas, apart from the engine"
  building: {units: us, material: A500 Gr B, form: round_HSS}
  expect: {Fye: 58.8 ksi, Fue: 75.4 ksi}

- id: A500-Gr-C-rectangular_HSS-05
  source: "Worked from the formulas, apart from the engine"
  editions: [341-05, 341-10]
  building: {units: us, material: A500 Gr C, form: rectangular_HSS}
  expect: {Fye: 70 ksi, Fue: 80.6 ksi}

- id: A500-Gr-C-rectangular_HSS-16
  source: "Worked from the formulas, apart from the engine"
  editions: [341-16, 341-22]
  building: {units: us, material: A500 Gr C, form: rectangular_HSS}
  expect: {Fye: 65 ksi, Fue: 74.4 ksi}

- id: A500-Gr-C-round_HSS-05
  source: "Worked from the formulas, apart from the engine"
  editions: [341-05, 341-10]
  building: {units: us, material: A500 Gr C, form: round_HSS}
  expect: {Fye: 64.4 ksi, Fue: 80.6 ksi}

- id: A500-Gr-C-round_HSS-16
  source: "Worked from the formulas, apart from the engine"
  editions: [341-16, 341-22]
  building: {units: us, material: A500 Gr C, form: round_HSS}
  expect: {Fye: 59.8 ksi, Fue: 74.4 ksi}

- id: A53-Gr-B-round_HSS
  source: "Worked from the formulas, apart from the engine"
  building: {units: us, material: A53 Gr B, form: round_HSS}
  expect: {Fye: 56 ksi, Fue: 72 ksi}

- id: A1085-round_HSS
  source: "Worked from the formulas, apart from the engine"
  editions: [341-16, 341-22]
  building: {units: us, material: A1085, form: round_HSS}
  expect: {Fye: 62.5 ksi, Fue: 74.75 ksi}

- id: A1085-round_HSS-unlisted
  source: "Worked from the formulas, apart from the engine"
  editions: [341-05, 341-10]
  building: {units: us, material: A1085, form: round_HSS}
  only: [Ry]
  refused: does not list the grade

- id: unlisted-with-its-ratios
  source: "Worked from the formulas, apart from the engine"
  building: {units: us, material: A1085, form: round_HSS, Ry: 1.25}
  expect: {Fye: 62.5 ksi}

- id: HSS-grade-in-a-W
  source: "Worked from the formulas, apart from the engine"
  building: {units: us, member: beam, system: SMF, shape: I, material: A500 Gr C}
  refused: no values for A500 Gr C

- id: Fy-over-Fu
  source: "Worked from the formulas, apart from the engine"
  building: {units: us, member: beam, system: SMF, shape: I, material: A992, Fy: 70}
  refused: over the tensile strength

- id: Fy-beam-at-cap
  source: "Worked from the formulas, apart from the engine"
  building: {units: us, member: beam, system: SMF, shape: I, material: A992}
  no_notices: [over the cap]

- id: Fy-beam-over-cap
  source: "Worked from the formulas, apart from the engine"
  building: {units: us, member: beam, system: SMF, shape: I, material: A572 Gr 55}
  notices: [over the cap]

- id: Fy-OMF-at-cap
  source: "Worked from the formulas, apart from the engine"
  building: {units: us, member: beam, system: OMF, shape: I, material: A572 Gr 55}
  no_notices: [over the cap]

- id: Fy-OMF-over-cap
  source: "Worked from the formulas, apart from the engine"
  building: {units: us, member: beam, system: OMF, shape: I, material: A913 Gr 60}
  notices: [over the cap]

- id: Fy-column-at-cap
  source: "Worked from the formulas, apart from the engine"
  building: {units: us, member: column, system: SMF, shape: I, material: A913 Gr 65}
  no_notices: [over the cap]

- id: Fy-column-70-warned
  source: "Worked from the formulas, apart from the engine"
  editions: [341-05, 341-10]
  building: {units: us, member: column, system: SMF, shape: I, material: A992, Fy: 70, Fu: 90}
  notices: [over the cap of 65 ksi]

- id: Fy-column-70-allowed
  source: "Worked from the formulas, apart from the engine"
  editions: [341-16, 341-22]
  building: {units: us, member: column, system: SMF, shape: I, material: A992, Fy: 70, Fu: 90}
  no_notices: [over the cap]

- id: Fy-column-over-70
  source: "Worked from the formulas, apart from the engine"
  building:
    {units: us, member: joint, system: SMF, material: A992, Zx: 224, d: 24.1, bf: 9.02, tf: 0.77, beams: 2, span: 360,
     V_gravity: 0, hinge_offset: 0, column_Zx: 320, column_Ag: 51.8, column_d: 15.2, columns: 2, column_Pu: 600,
     column_Fy: 71}
  notices: [column's Fy = 71 ksi is over the cap]
