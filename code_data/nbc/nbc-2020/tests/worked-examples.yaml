# The figures are those of the tests of SkyFrame.
- id: cap-governs
  source: S(0.5) sets the cap, so the smaller of the two caps would fail this.
  building:
    {Sa: {periods: [0.2 s, 0.5 s, 1 s, 2 s, 5 s, 10 s], Sa: [0.848, 0.751, 0.425, 0.257, 0.08, 0.029]}, system_type: concrete_moment_frame,
      IE: 1, Rd: 4, Ro: 1.7, levels: {elevation: [4 m, 7 m, 10 m], weight: [1000 kN, 1000 kN, 800 kN]}}
  expect: {T: 0.421756 s, S: 0.776299, Mv: 1, J: 1, V_spectrum: 319.65 kN, V_floor: 105.82 kN, V: 309.235 kN, Ft: 0 kN}
  notices: [not of Class F]
- id: braced-top-force
  source: The source gives RdRo = 3.9.
  building:
    {Sa: {periods: [0.2 s, 0.5 s, 1 s, 2 s, 5 s, 10 s], Sa: [0.848, 0.751, 0.425, 0.257, 0.08, 0.029]}, system_type: braced_frame,
      IE: 1, Rd: 3, Ro: 1.3, levels: {elevation: [6 m, 12 m, 18 m, 24 m, 30 m, 36 m], weight: [100 t, 100 t, 100
            t, 100 t, 100 t, 100 t]}}
  expect: {T: 0.9 s, spectral_ratio: 10.6, S: 0.4902, J: 0.963093, V: 739.574 kN, Ft: 46.593 kN}
- id: wall-two-way-interpolation
  source: The ratio is imposed, to test the table.
  building:
    {Sa: {periods: [0.2 s, 0.5 s, 1 s, 2 s, 5 s, 10 s], Sa: [0.848, 0.751, 0.425, 0.257, 0.08, 0.029]}, system_type: walls,
      spectral_ratio: 30, T: 1.5 s}
  expect: {S_Mv: 0.43374, J: 0.6025}
- id: wall-past-four-seconds
  source: The ratio is imposed, to test the table.
  building:
    {Sa: {periods: [0.2 s, 0.5 s, 1 s, 2 s, 5 s, 10 s], Sa: [0.848, 0.751, 0.425, 0.257, 0.08, 0.029]}, system_type: walls,
      spectral_ratio: 30, T: 4.5 s}
  expect: {S_Mv: 0.305785, J: 0.363333}
