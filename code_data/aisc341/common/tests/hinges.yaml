- id: Cpr-capped
  source: "Worked from the formulas, apart from the engine"
  building: {units: us, member: beam, system: SMF, shape: I, material: A36}
  expect: {Cpr: 1.2}

- id: Cpr-under-its-cap
  source: "Worked from the formulas, apart from the engine"
  building: {units: us, member: beam, system: SMF, shape: I, material: A992, Fu: 69.9}
  expect: {Cpr: 1.199}

- id: face-moment
  source: "Worked from the formulas, apart from the engine"
  building:
    {units: us, member: beam, system: SMF, material: A992, Zx: 224, d: 24.1, bf: 9.02, tf: 0.77, rbs_a: 5.5,
     rbs_b: 18, rbs_c: 2, clear_span: 344.8, V_gravity: 25}
  expect: {Sh: 14.5 in, Lh: 315.8 in, Vh: 85.94416 kip, Mf: 10869.27 kip*in, face_moment: pass}

- id: face-moment-just-under
  source: "Worked from the formulas, apart from the engine"
  building:
    {units: us, member: beam, system: SMF, material: A992, Zx: 224, d: 24.1, bf: 9.02, tf: 0.77, rbs_a: 5.5,
     rbs_b: 18, rbs_c: 2, clear_span: 344.8, V_gravity: 125.04}
  expect: {face_moment: pass}

- id: face-moment-just-over
  source: "Worked from the formulas, apart from the engine"
  building:
    {units: us, member: beam, system: SMF, material: A992, Zx: 224, d: 24.1, bf: 9.02, tf: 0.77, rbs_a: 5.5,
     rbs_b: 18, rbs_c: 2, clear_span: 344.8, V_gravity: 125.06}
  expect: {face_moment: fail}

- id: face-moment-needs-gravity
  source: "Worked from the formulas, apart from the engine"
  building:
    {units: us, member: beam, system: SMF, material: A992, Zx: 224, d: 24.1, bf: 9.02, tf: 0.77, rbs_a: 5.5,
     rbs_b: 18, rbs_c: 2, clear_span: 344.8}
  expect: {face_moment: not_checked}
  missing: {face_moment: [V_gravity]}

- id: cut-least
  source: "Worked from the formulas, apart from the engine"
  building:
    {units: us, member: beam, system: SMF, shape: I, material: A992, bf: 10, d: 20, rbs_a: 5, rbs_b: 13, rbs_c: 1}
  expect: {rbs_start: pass, rbs_length: pass, rbs_depth: pass}

- id: cut-too-small
  source: "Worked from the formulas, apart from the engine"
  building:
    {units: us, member: beam, system: SMF, shape: I, material: A992, bf: 10, d: 20, rbs_a: 4.99, rbs_b: 12.99,
     rbs_c: 0.99}
  expect: {rbs_start: fail, rbs_length: fail, rbs_depth: fail}

- id: cut-most
  source: "Worked from the formulas, apart from the engine"
  building:
    {units: us, member: beam, system: SMF, shape: I, material: A992, bf: 10, d: 20, rbs_a: 7.5, rbs_b: 17, rbs_c: 2.5}
  expect: {rbs_start: pass, rbs_length: pass, rbs_depth: pass}

- id: cut-too-large
  source: "Worked from the formulas, apart from the engine"
  building:
    {units: us, member: beam, system: SMF, shape: I, material: A992, bf: 10, d: 20, rbs_a: 7.51, rbs_b: 17.01,
     rbs_c: 2.51}
  expect: {rbs_start: fail, rbs_length: fail, rbs_depth: fail}

- id: no-cut
  source: "Worked from the formulas, apart from the engine"
  building: {units: us, member: beam, system: SMF, material: A992, Zx: 224, d: 24.1, bf: 9.02, tf: 0.77}
  expect: {rbs_start: not_applicable, face_moment: not_applicable, Ze: 224 in^3}

- id: cut-through
  source: "Worked from the formulas, apart from the engine"
  building:
    {units: us, member: beam, system: SMF, material: A992, Zx: 224, d: 24.1, bf: 9.02, tf: 0.77, rbs_a: 5.5,
     rbs_b: 18, rbs_c: 4.51}
  refused: leave nothing of a flange

- id: cut-in-WUF-W
  source: "Worked from the formulas, apart from the engine"
  building:
    {units: us, member: beam, system: SMF, material: A992, Zx: 224, d: 24.1, bf: 9.02, tf: 0.77, rbs_a: 5.5,
     rbs_b: 18, rbs_c: 2, connection: WUF-W}
  refused: Only an RBS connection has a cut

- id: hinges-meet
  source: "Worked from the formulas, apart from the engine"
  building:
    {units: us, member: beam, system: SMF, material: A992, Zx: 224, d: 24.1, bf: 9.02, tf: 0.77, clear_span: 48,
     hinge_offset: 24}
  refused: leave no beam between them

- id: full-flange-width
  source: "Worked from the formulas, apart from the engine"
  building:
    {units: us, member: beam, system: SMF, shape: I, material: A992, bf: 12, tf: 0.75, rbs_a: 5.5, rbs_b: 18,
     rbs_c: 2}
  expect: {flange_slenderness: fail}
  notices: [With use_reduced_flange_width]

- id: reduced-flange-width
  source: "Worked from the formulas, apart from the engine"
  building:
    {units: us, member: beam, system: SMF, shape: I, material: A992, bf: 12, tf: 0.75, rbs_a: 5.5, rbs_b: 18,
     rbs_c: 2, use_reduced_flange_width: true}
  expect: {bf_rbs: 9.7293 in, flange_slenderness: pass}

- id: SMF-qualified
  source: "Worked from the formulas, apart from the engine"
  building:
    {units: us, member: beam, system: SMF, material: A992, Zx: 224, d: 24.1, bf: 9.02, tf: 0.77,
     tested_drift_angle: 0.04}
  expect: {required_drift_angle: 0.04, M_connection: 8960 kip*in, connection_qualified: pass}

- id: SMF-not-qualified
  source: "Worked from the formulas, apart from the engine"
  building:
    {units: us, member: beam, system: SMF, material: A992, Zx: 224, d: 24.1, bf: 9.02, tf: 0.77,
     tested_drift_angle: 0.039}
  expect: {connection_qualified: fail}

- id: IMF-qualified
  source: "Worked from the formulas, apart from the engine"
  building:
    {units: us, member: beam, system: IMF, material: A992, Zx: 224, d: 24.1, bf: 9.02, tf: 0.77,
     tested_drift_angle: 0.02}
  expect: {required_drift_angle: 0.02, M_connection: 8960 kip*in, connection_qualified: pass}

- id: IMF-not-qualified
  source: "Worked from the formulas, apart from the engine"
  building:
    {units: us, member: beam, system: IMF, material: A992, Zx: 224, d: 24.1, bf: 9.02, tf: 0.77,
     tested_drift_angle: 0.019}
  expect: {connection_qualified: fail}

- id: OMF-connection
  source: "Worked from the formulas, apart from the engine"
  building: {units: us, member: beam, system: OMF, material: A992, Zx: 224, d: 24.1, bf: 9.02, tf: 0.77}
  expect: {M_connection: 13552 kip*in, connection_qualified: not_applicable}

- id: OMF-connection-in-ASD
  source: "Worked from the formulas, apart from the engine"
  building:
    {units: us, member: beam, system: OMF, material: A992, Zx: 224, d: 24.1, bf: 9.02, tf: 0.77, method: ASD}
  expect: {M_connection: 9034.667 kip*in}
