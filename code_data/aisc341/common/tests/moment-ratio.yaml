- id: gravity-cancels-05
  source: "Worked from the formulas, apart from the engine"
  editions: [341-05, 341-10]
  building:
    {units: us, member: joint, system: SMF, material: A992, Zx: 224, d: 24.1, bf: 9.02, tf: 0.77, beams: 2, span: 360,
     V_gravity: 25, column_Zx: 320, column_Ag: 51.8, column_d: 15.2, columns: 2, column_Pu: 600, rbs_a: 5.5,
     rbs_b: 18, rbs_c: 2}
  expect: {moment_ratio: 1.171585, strong_column: pass}

- id: gravity-cancels-16
  source: "Worked from the formulas, apart from the engine"
  editions: [341-16, 341-22]
  building:
    {units: us, member: joint, system: SMF, material: A992, Zx: 224, d: 24.1, bf: 9.02, tf: 0.77, beams: 2, span: 360,
     V_gravity: 25, column_Zx: 320, column_Ag: 51.8, column_d: 15.2, columns: 2, column_Pu: 600, rbs_a: 5.5,
     rbs_b: 18, rbs_c: 2}
  expect: {moment_ratio: 1.120647, strong_column: pass}

- id: exterior-joint-05
  source: "Worked from the formulas, apart from the engine"
  editions: [341-05, 341-10]
  building:
    {units: us, member: joint, system: SMF, material: A992, Zx: 224, d: 24.1, bf: 9.02, tf: 0.77, beams: 1, span: 360,
     V_gravity: 25, column_Zx: 320, column_Ag: 51.8, column_d: 15.2, columns: 2, column_Pu: 600, rbs_a: 5.5,
     rbs_b: 18, rbs_c: 2}
  expect: {moment_ratio: 2.225964, strong_column: pass}

- id: exterior-joint-16
  source: "Worked from the formulas, apart from the engine"
  editions: [341-16, 341-22]
  building:
    {units: us, member: joint, system: SMF, material: A992, Zx: 224, d: 24.1, bf: 9.02, tf: 0.77, beams: 1, span: 360,
     V_gravity: 25, column_Zx: 320, column_Ag: 51.8, column_d: 15.2, columns: 2, column_Pu: 600, rbs_a: 5.5,
     rbs_b: 18, rbs_c: 2}
  expect: {moment_ratio: 2.133824, strong_column: pass}

- id: roof-joint-05
  source: "Worked from the formulas, apart from the engine"
  editions: [341-05, 341-10]
  building:
    {units: us, member: joint, system: SMF, material: A992, Zx: 224, d: 24.1, bf: 9.02, tf: 0.77, beams: 2, span: 360,
     V_gravity: 0, hinge_offset: 0, column_Zx: 320, column_Ag: 51.8, column_d: 15.2, columns: 1, column_Pu: 100}
  expect: {moment_ratio: 0.5435643, strong_column: fail}

- id: roof-joint-16
  source: "Worked from the formulas, apart from the engine"
  editions: [341-16, 341-22]
  building:
    {units: us, member: joint, system: SMF, material: A992, Zx: 224, d: 24.1, bf: 9.02, tf: 0.77, beams: 2, span: 360,
     V_gravity: 0, hinge_offset: 0, column_Zx: 320, column_Ag: 51.8, column_d: 15.2, columns: 1, column_Pu: 100}
  expect: {moment_ratio: 0.5199311, strong_column: fail}

- id: ASD-05
  source: "Worked from the formulas, apart from the engine"
  editions: [341-05, 341-10]
  building:
    {units: us, member: joint, system: SMF, material: A992, Zx: 224, d: 24.1, bf: 9.02, tf: 0.77, beams: 1, span: 360,
     V_gravity: 25, column_Zx: 320, column_Ag: 51.8, column_d: 15.2, columns: 2, column_Pu: 400, rbs_a: 5.5,
     rbs_b: 18, rbs_c: 2, method: ASD}
  expect: {moment_ratio: 2.171651, strong_column: pass}

- id: ASD-16
  source: "Worked from the formulas, apart from the engine"
  editions: [341-16, 341-22]
  building:
    {units: us, member: joint, system: SMF, material: A992, Zx: 224, d: 24.1, bf: 9.02, tf: 0.77, beams: 1, span: 360,
     V_gravity: 25, column_Zx: 320, column_Ag: 51.8, column_d: 15.2, columns: 2, column_Pu: 400, rbs_a: 5.5,
     rbs_b: 18, rbs_c: 2, method: ASD}
  expect: {moment_ratio: 2.083863, strong_column: pass}

- id: offset-hinge-05
  source: "Worked from the formulas, apart from the engine"
  editions: [341-05, 341-10]
  building:
    {units: us, member: joint, system: SMF, material: A992, Zx: 224, d: 24.1, bf: 9.02, tf: 0.77, beams: 2, span: 360,
     V_gravity: 0, hinge_offset: 12, column_Zx: 320, column_Ag: 51.8, column_d: 15.2, columns: 2, column_Pu: 600}
  expect: {moment_ratio: 0.8083543, strong_column: fail}

- id: offset-hinge-16
  source: "Worked from the formulas, apart from the engine"
  editions: [341-16, 341-22]
  building:
    {units: us, member: joint, system: SMF, material: A992, Zx: 224, d: 24.1, bf: 9.02, tf: 0.77, beams: 2, span: 360,
     V_gravity: 0, hinge_offset: 12, column_Zx: 320, column_Ag: 51.8, column_d: 15.2, columns: 2, column_Pu: 600}
  expect: {moment_ratio: 0.7732085, strong_column: fail}

- id: stronger-column-steel-05
  source: "Worked from the formulas, apart from the engine"
  editions: [341-05, 341-10]
  building:
    {units: us, member: joint, system: SMF, material: A992, Zx: 224, d: 24.1, bf: 9.02, tf: 0.77, beams: 2, span: 360,
     V_gravity: 0, hinge_offset: 0, column_Zx: 320, column_Ag: 51.8, column_d: 15.2, columns: 2, column_Pu: 600,
     column_material: A913 Gr 65}
  expect: {moment_ratio: 1.208066, strong_column: pass}

- id: stronger-column-steel-16
  source: "Worked from the formulas, apart from the engine"
  editions: [341-16, 341-22]
  building:
    {units: us, member: joint, system: SMF, material: A992, Zx: 224, d: 24.1, bf: 9.02, tf: 0.77, beams: 2, span: 360,
     V_gravity: 0, hinge_offset: 0, column_Zx: 320, column_Ag: 51.8, column_d: 15.2, columns: 2, column_Pu: 600,
     column_material: A913 Gr 65}
  expect: {moment_ratio: 1.155542, strong_column: pass}

- id: WUF-W-05
  source: "Worked from the formulas, apart from the engine"
  editions: [341-05, 341-10]
  building:
    {units: us, member: joint, system: SMF, material: A992, Zx: 224, d: 24.1, bf: 9.02, tf: 0.77, beams: 2, span: 360,
     V_gravity: 0, column_Zx: 320, column_Ag: 51.8, column_d: 15.2, columns: 2, column_Pu: 600, connection: WUF-W}
  expect: {moment_ratio: 0.8688297, strong_column: fail}

- id: WUF-W-16
  source: "Worked from the formulas, apart from the engine"
  editions: [341-16, 341-22]
  building:
    {units: us, member: joint, system: SMF, material: A992, Zx: 224, d: 24.1, bf: 9.02, tf: 0.77, beams: 2, span: 360,
     V_gravity: 0, column_Zx: 320, column_Ag: 51.8, column_d: 15.2, columns: 2, column_Pu: 600, connection: WUF-W}
  expect: {moment_ratio: 0.6826519, strong_column: fail}

- id: probable-moment
  source: "Worked from the formulas, apart from the engine"
  editions: [341-05, 341-10]
  building:
    {units: us, member: joint, system: SMF, material: A992, Zx: 224, d: 24.1, bf: 9.02, tf: 0.77, beams: 2, span: 360,
     V_gravity: 0, hinge_offset: 0, column_Zx: 320, column_Ag: 51.8, column_d: 15.2, columns: 2, column_Pu: 600,
     use_probable_moment: true}
  expect: {moment_ratio: 0.8310545, strong_column: fail}

- id: lighter-column-above-05
  source: "Worked from the formulas, apart from the engine"
  editions: [341-05, 341-10]
  building:
    {units: us, member: joint, system: SMF, material: A992, Zx: 224, d: 24.1, bf: 9.02, tf: 0.77, beams: 2, span: 360,
     V_gravity: 0, hinge_offset: 0, column_Zx: 320, column_Ag: 51.8, column_d: 15.2, columns: 2, column_Pu: 600,
     upper_Zx: 260, upper_Ag: 42.7, upper_Pu: 450}
  expect: {moment_ratio: 0.7969722, strong_column: fail}

- id: lighter-column-above-16
  source: "Worked from the formulas, apart from the engine"
  editions: [341-16, 341-22]
  building:
    {units: us, member: joint, system: SMF, material: A992, Zx: 224, d: 24.1, bf: 9.02, tf: 0.77, beams: 2, span: 360,
     V_gravity: 0, hinge_offset: 0, column_Zx: 320, column_Ag: 51.8, column_d: 15.2, columns: 2, column_Pu: 600,
     upper_Zx: 260, upper_Ag: 42.7, upper_Pu: 450}
  expect: {moment_ratio: 0.7623213, strong_column: fail}

- id: unlike-beams-05
  source: "Worked from the formulas, apart from the engine"
  editions: [341-05, 341-10]
  building:
    {units: us, member: joint, system: SMF, material: A992, Zx: 224, d: 24.1, bf: 9.02, tf: 0.77, beams: 2, span: 360,
     V_gravity: 25, column_Zx: 320, column_Ag: 51.8, column_d: 15.2, columns: 2, column_Pu: 600, rbs_a: 5.5,
     rbs_b: 18, rbs_c: 2, second_Zx: 160, second_d: 21.1, second_tf: 0.685, second_rbs_a: 5, second_rbs_b: 16,
     second_rbs_c: 1.75, second_span: 240, second_V_gravity: 40}
  expect: {moment_ratio: 1.302563, strong_column: pass}

- id: unlike-beams-16
  source: "Worked from the formulas, apart from the engine"
  editions: [341-16, 341-22]
  building:
    {units: us, member: joint, system: SMF, material: A992, Zx: 224, d: 24.1, bf: 9.02, tf: 0.77, beams: 2, span: 360,
     V_gravity: 25, column_Zx: 320, column_Ag: 51.8, column_d: 15.2, columns: 2, column_Pu: 600, rbs_a: 5.5,
     rbs_b: 18, rbs_c: 2, second_Zx: 160, second_d: 21.1, second_tf: 0.685, second_rbs_a: 5, second_rbs_b: 16,
     second_rbs_c: 1.75, second_span: 240, second_V_gravity: 40}
  expect: {moment_ratio: 1.24671, strong_column: pass}

- id: second-beam-needs-its-cut
  source: "Worked from the formulas, apart from the engine"
  building:
    {units: us, member: joint, system: SMF, material: A992, Zx: 224, d: 24.1, bf: 9.02, tf: 0.77, beams: 2, span: 360,
     V_gravity: 0, column_Zx: 320, column_Ag: 51.8, column_d: 15.2, columns: 2, column_Pu: 600, rbs_a: 5.5, rbs_b: 18,
     rbs_c: 2, second_Zx: 160, second_d: 21.1, second_tf: 0.685}
  expect: {strong_column: not_checked}
  missing: {strong_column: [second_rbs_a, second_rbs_b, second_rbs_c]}

- id: second-beam-of-one
  source: "Worked from the formulas, apart from the engine"
  building:
    {units: us, member: joint, system: SMF, material: A992, Zx: 224, d: 24.1, bf: 9.02, tf: 0.77, beams: 1, span: 360,
     V_gravity: 0, hinge_offset: 0, column_Zx: 320, column_Ag: 51.8, column_d: 15.2, columns: 2, column_Pu: 600,
     second_span: 240}
  refused: but beams is 1

- id: upper-column-of-one
  source: "Worked from the formulas, apart from the engine"
  building:
    {units: us, member: joint, system: SMF, material: A992, Zx: 224, d: 24.1, bf: 9.02, tf: 0.77, beams: 2, span: 360,
     V_gravity: 0, hinge_offset: 0, column_Zx: 320, column_Ag: 51.8, column_d: 15.2, columns: 1, column_Pu: 600,
     upper_Pu: 100}
  refused: but columns is 1

- id: WUF-W-warning
  source: "Worked from the formulas, apart from the engine"
  editions: [341-05, 341-10]
  building:
    {units: us, member: joint, system: SMF, material: A992, Zx: 224, d: 24.1, bf: 9.02, tf: 0.77, beams: 2, span: 360,
     V_gravity: 0, hinge_offset: 0, column_Zx: 320, column_Ag: 51.8, column_d: 15.2, columns: 2, column_Pu: 600,
     connection: WUF-W}
  notices: [Cpr = 1.4]

- id: ratio-exactly-one
  source: "Worked from the formulas, apart from the engine"
  building: {units: us, member: joint, system: SMF, shape: I, material: A992, sum_Mpc: 20000, sum_Mpb: 20000}
  expect: {strong_column: fail}

- id: ratio-just-over-one
  source: "Worked from the formulas, apart from the engine"
  building: {units: us, member: joint, system: SMF, shape: I, material: A992, sum_Mpc: 20001, sum_Mpb: 20000}
  expect: {strong_column: pass}

- id: no-span-can-fail-05
  source: "Worked from the formulas, apart from the engine"
  editions: [341-05, 341-10]
  building:
    {units: us, member: joint, system: SMF, material: A992, Zx: 224, d: 24.1, bf: 9.02, tf: 0.77, beams: 2,
     V_gravity: 0, hinge_offset: 0, column_Zx: 320, column_Ag: 51.8, column_d: 15.2, columns: 2, column_Pu: 600}
  expect: {moment_ratio_bound: 0.9071308, strong_column: fail}

- id: no-span-can-fail-16
  source: "Worked from the formulas, apart from the engine"
  editions: [341-16, 341-22]
  building:
    {units: us, member: joint, system: SMF, material: A992, Zx: 224, d: 24.1, bf: 9.02, tf: 0.77, beams: 2,
     V_gravity: 0, hinge_offset: 0, column_Zx: 320, column_Ag: 51.8, column_d: 15.2, columns: 2, column_Pu: 600}
  expect: {moment_ratio_bound: 0.8676903, strong_column: fail}

- id: no-span-cannot-pass
  source: "Worked from the formulas, apart from the engine"
  building:
    {units: us, member: joint, system: SMF, material: A992, Zx: 224, d: 24.1, bf: 9.02, tf: 0.77, beams: 2,
     V_gravity: 0, hinge_offset: 0, column_Zx: 900, column_Ag: 51.8, column_d: 15.2, columns: 2, column_Pu: 600}
  expect: {strong_column: not_checked}
  missing: {strong_column: [span]}

- id: no-load-cannot-pass
  source: "Worked from the formulas, apart from the engine"
  building:
    {units: us, member: joint, system: SMF, material: A992, Zx: 224, d: 24.1, bf: 9.02, tf: 0.77, beams: 2, span: 360,
     V_gravity: 0, hinge_offset: 0, column_Zx: 900, column_Ag: 51.8, column_d: 15.2, columns: 2}
  expect: {strong_column: not_checked}
  missing: {strong_column: [column_Pu]}

- id: IMF-has-no-ratio
  source: "Worked from the formulas, apart from the engine"
  building:
    {units: us, member: joint, system: IMF, material: A992, Zx: 224, d: 24.1, bf: 9.02, tf: 0.77, beams: 2, span: 360,
     V_gravity: 0, hinge_offset: 0, column_Zx: 320, column_Ag: 51.8, column_d: 15.2, columns: 2, column_Pu: 600}
  expect: {moment_ratio: null, strong_column: not_applicable}

- id: exempt-under-0.3
  source: "Worked from the formulas, apart from the engine"
  building:
    {units: us, member: joint, system: SMF, material: A992, Zx: 224, d: 24.1, bf: 9.02, tf: 0.77, beams: 2, span: 360,
     V_gravity: 0, hinge_offset: 0, column_Zx: 320, column_Ag: 51.8, column_d: 15.2, columns: 2, column_Pu: 600,
     use_low_axial_exemption: true, column_Prc: 776.9}
  expect: {strong_column: not_applicable}

- id: not-exempt-at-0.3
  source: "Worked from the formulas, apart from the engine"
  building:
    {units: us, member: joint, system: SMF, material: A992, Zx: 224, d: 24.1, bf: 9.02, tf: 0.77, beams: 2, span: 360,
     V_gravity: 0, hinge_offset: 0, column_Zx: 320, column_Ag: 51.8, column_d: 15.2, columns: 2, column_Pu: 600,
     use_low_axial_exemption: true, column_Prc: 777}
  expect: {strong_column: fail}
  notices: [exemption is not applied]

- id: not-exempt-in-ASD
  source: "Worked from the formulas, apart from the engine"
  building:
    {units: us, member: joint, system: SMF, material: A992, Zx: 224, d: 24.1, bf: 9.02, tf: 0.77, beams: 2, span: 360,
     V_gravity: 0, hinge_offset: 0, column_Zx: 320, column_Ag: 51.8, column_d: 15.2, columns: 2, column_Pu: 600,
     use_low_axial_exemption: true, column_Prc: 518, method: ASD}
  expect: {strong_column: fail}

- id: not-exempt-without-the-load
  source: "Worked from the formulas, apart from the engine"
  building:
    {units: us, member: joint, system: SMF, material: A992, Zx: 224, d: 24.1, bf: 9.02, tf: 0.77, beams: 2, span: 360,
     V_gravity: 0, hinge_offset: 0, column_Zx: 320, column_Ag: 51.8, column_d: 15.2, columns: 2, column_Pu: 600,
     use_low_axial_exemption: true}
  expect: {strong_column: fail}
  notices: [exemption is not applied]

- id: not-exempt-unless-claimed
  source: "Worked from the formulas, apart from the engine"
  building:
    {units: us, member: joint, system: SMF, material: A992, Zx: 224, d: 24.1, bf: 9.02, tf: 0.77, beams: 2, span: 360,
     V_gravity: 0, hinge_offset: 0, column_Zx: 320, column_Ag: 51.8, column_d: 15.2, columns: 1, column_Pu: 600,
     column_Prc: 100}
  expect: {strong_column: fail}
  notices: [To claim that]

- id: strong-story-exempt
  source: "Worked from the formulas, apart from the engine"
  building:
    {units: us, member: joint, system: SMF, material: A992, Zx: 224, d: 24.1, bf: 9.02, tf: 0.77, beams: 2, span: 360,
     V_gravity: 0, hinge_offset: 0, column_Zx: 320, column_Ag: 51.8, column_d: 15.2, columns: 2, column_Pu: 600,
     use_strong_story_exemption: true}
  expect: {strong_column: not_applicable}

- id: column-at-yield
  source: "Worked from the formulas, apart from the engine"
  building:
    {units: us, member: joint, system: SMF, material: A992, Zx: 224, d: 24.1, bf: 9.02, tf: 0.77, beams: 2, span: 360,
     V_gravity: 0, hinge_offset: 0, column_Zx: 320, column_Ag: 51.8, column_d: 15.2, columns: 2, column_Pu: 2590}
  refused: would yield the whole column
