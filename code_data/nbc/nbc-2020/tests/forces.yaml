# Expected values are worked from the formulas, without the engine.
- id: walls-east-at-0.15-s
  building:
    {Sa: {periods: [0.2 s, 0.5 s, 1 s, 2 s, 5 s, 10 s], Sa: [0.84, 0.49, 0.26, 0.115, 0.028, 0.009]}, system_type: walls,
      T: 0.15 s, IE: 1, Rd: 3.5, Ro: 1.6, W: 2800 kN, site_class: C}
  expect: {S: 0.84, Mv: 1.0, J: 0.9, V: 280 kN, Ft: 0 kN}
- id: walls-east-at-0.21-s
  building:
    {Sa: {periods: [0.2 s, 0.5 s, 1 s, 2 s, 5 s, 10 s], Sa: [0.84, 0.49, 0.26, 0.115, 0.028, 0.009]}, system_type: walls,
      T: 0.21 s, IE: 1, Rd: 3.5, Ro: 1.6, W: 2800 kN, site_class: C}
  expect: {S: 0.828333, Mv: 1.0, J: 0.9, V: 280 kN, Ft: 0 kN}
- id: walls-east-at-0.5-s
  building:
    {Sa: {periods: [0.2 s, 0.5 s, 1 s, 2 s, 5 s, 10 s], Sa: [0.84, 0.49, 0.26, 0.115, 0.028, 0.009]}, system_type: walls,
      T: 0.5 s, IE: 1, Rd: 3.5, Ro: 1.6, W: 2800 kN, site_class: C}
  expect: {S: 0.49, Mv: 1.0, J: 0.9, V: 245 kN, Ft: 0 kN}
- id: walls-east-at-0.51-s
  building:
    {Sa: {periods: [0.2 s, 0.5 s, 1 s, 2 s, 5 s, 10 s], Sa: [0.84, 0.49, 0.26, 0.115, 0.028, 0.009]}, system_type: walls,
      T: 0.51 s, IE: 1, Rd: 3.5, Ro: 1.6, W: 2800 kN, site_class: C}
  expect: {S: 0.4854, Mv: 1.00134, J: 0.8959, V: 243.025 kN, Ft: 0 kN}
- id: walls-east-at-0.7-s
  building:
    {Sa: {periods: [0.2 s, 0.5 s, 1 s, 2 s, 5 s, 10 s], Sa: [0.84, 0.49, 0.26, 0.115, 0.028, 0.009]}, system_type: walls,
      T: 0.7 s, IE: 1, Rd: 3.5, Ro: 1.6, W: 2800 kN, site_class: C}
  expect: {S: 0.398, Mv: 1.03266, J: 0.818, V: 205.5 kN, Ft: 0 kN}
- id: walls-east-at-0.71-s
  building:
    {Sa: {periods: [0.2 s, 0.5 s, 1 s, 2 s, 5 s, 10 s], Sa: [0.84, 0.49, 0.26, 0.115, 0.028, 0.009]}, system_type: walls,
      T: 0.71 s, IE: 1, Rd: 3.5, Ro: 1.6, W: 2800 kN, site_class: C}
  expect: {S: 0.3934, Mv: 1.0347, J: 0.8139, V: 203.525 kN, Ft: 10.1152 kN}
- id: walls-east-at-1.5-s
  building:
    {Sa: {periods: [0.2 s, 0.5 s, 1 s, 2 s, 5 s, 10 s], Sa: [0.84, 0.49, 0.26, 0.115, 0.028, 0.009]}, system_type: walls,
      T: 1.5 s, IE: 1, Rd: 3.5, Ro: 1.6, W: 2800 kN, site_class: C}
  expect: {S: 0.1875, Mv: 1.2446, J: 0.6025, V: 116.681 kN, Ft: 12.2515 kN}
- id: walls-east-at-3.5-s
  building:
    {Sa: {periods: [0.2 s, 0.5 s, 1 s, 2 s, 5 s, 10 s], Sa: [0.84, 0.49, 0.26, 0.115, 0.028, 0.009]}, system_type: walls,
      T: 3.5 s, IE: 1, Rd: 3.5, Ro: 1.6, W: 2800 kN, site_class: C}
  expect: {S: 0.0715, Mv: 1.86451, J: 0.4, V: 66.6562 kN, Ft: 16.3308 kN}
- id: walls-east-at-3.6-s
  building:
    {Sa: {periods: [0.2 s, 0.5 s, 1 s, 2 s, 5 s, 10 s], Sa: [0.84, 0.49, 0.26, 0.115, 0.028, 0.009]}, system_type: walls,
      T: 3.6 s, IE: 1, Rd: 3.5, Ro: 1.6, W: 2800 kN, site_class: C}
  expect: {S: 0.0686, Mv: 1.90357, J: 0.392667, V: 65.2925 kN, Ft: 16.3231 kN}
- id: walls-east-at-3.99-s
  building:
    {Sa: {periods: [0.2 s, 0.5 s, 1 s, 2 s, 5 s, 10 s], Sa: [0.84, 0.49, 0.26, 0.115, 0.028, 0.009]}, system_type: walls,
      T: 3.99 s, IE: 1, Rd: 3.5, Ro: 1.6, W: 2800 kN, site_class: C}
  expect: {S: 0.05729, Mv: 2.09369, J: 0.364067, V: 59.9739 kN, Ft: 14.9935 kN}
- id: walls-east-at-4.01-s
  building:
    {Sa: {periods: [0.2 s, 0.5 s, 1 s, 2 s, 5 s, 10 s], Sa: [0.84, 0.49, 0.26, 0.115, 0.028, 0.009]}, system_type: walls,
      T: 4.01 s, IE: 1, Rd: 3.5, Ro: 1.6, W: 2800 kN, site_class: C}
  expect: {S: 0.05671, Mv: 2.09956, J: 0.363333, V: 59.8375 kN, Ft: 14.9594 kN}
- id: walls-east-at-6-s
  building:
    {Sa: {periods: [0.2 s, 0.5 s, 1 s, 2 s, 5 s, 10 s], Sa: [0.84, 0.49, 0.26, 0.115, 0.028, 0.009]}, system_type: walls,
      T: 6 s, IE: 1, Rd: 3.5, Ro: 1.6, W: 2800 kN, site_class: C}
  expect: {S: 0.0242, Mv: 2.09956, J: 0.363333, V: 59.8375 kN, Ft: 14.9594 kN}
- id: walls-east-log-at-0.15-s
  building:
    {Sa: {periods: [0.2 s, 0.5 s, 1 s, 2 s, 5 s, 10 s], Sa: [0.84, 0.49, 0.26, 0.115, 0.028, 0.009]}, system_type: walls,
      T: 0.15 s, interpolation: log-log, IE: 1, Rd: 3.5, Ro: 1.6, W: 2800 kN, site_class: C}
  expect: {S: 0.84, Mv: 1.0, J: 0.9, V: 280 kN, Ft: 0 kN}
- id: walls-east-log-at-0.35-s
  building:
    {Sa: {periods: [0.2 s, 0.5 s, 1 s, 2 s, 5 s, 10 s], Sa: [0.84, 0.49, 0.26, 0.115, 0.028, 0.009]}, system_type: walls,
      T: 0.35 s, interpolation: log-log, IE: 1, Rd: 3.5, Ro: 1.6, W: 2800 kN, site_class: C}
  expect: {S: 0.604387, Mv: 1.0, J: 0.9, V: 280 kN, Ft: 0 kN}
- id: walls-east-log-at-1.5-s
  building:
    {Sa: {periods: [0.2 s, 0.5 s, 1 s, 2 s, 5 s, 10 s], Sa: [0.84, 0.49, 0.26, 0.115, 0.028, 0.009]}, system_type: walls,
      T: 1.5 s, interpolation: log-log, IE: 1, Rd: 3.5, Ro: 1.6, W: 2800 kN, site_class: C}
  expect: {S: 0.161338, Mv: 1.32, J: 0.6025, V: 106.483 kN, Ft: 11.1807 kN}
- id: walls-east-log-at-3-s
  building:
    {Sa: {periods: [0.2 s, 0.5 s, 1 s, 2 s, 5 s, 10 s], Sa: [0.84, 0.49, 0.26, 0.115, 0.028, 0.009]}, system_type: walls,
      T: 3 s, interpolation: log-log, IE: 1, Rd: 3.5, Ro: 1.6, W: 2800 kN, site_class: C}
  expect: {S: 0.0615463, Mv: 2.11, J: 0.436667, V: 64.9314 kN, Ft: 13.6356 kN}
- id: walls-east-log-at-4.5-s
  building:
    {Sa: {periods: [0.2 s, 0.5 s, 1 s, 2 s, 5 s, 10 s], Sa: [0.84, 0.49, 0.26, 0.115, 0.028, 0.009]}, system_type: walls,
      T: 4.5 s, interpolation: log-log, IE: 1, Rd: 3.5, Ro: 1.6, W: 2800 kN, site_class: C}
  expect: {S: 0.0329387, Mv: 2.705, J: 0.363333, V: 53.4208 kN, Ft: 13.3552 kN}
- id: other-east-at-1.99-s
  building:
    {Sa: {periods: [0.2 s, 0.5 s, 1 s, 2 s, 5 s, 10 s], Sa: [0.84, 0.49, 0.26, 0.115, 0.028, 0.009]}, system_type: other,
      T: 1.99 s, IE: 1, Rd: 3.5, Ro: 1.6, W: 2800 kN, site_class: C}
  expect: {S: 0.11645, Mv: 1.50629, J: 0.52175, V: 87.7039 kN, Ft: 12.2171 kN}
- id: other-east-at-2.01-s
  building:
    {Sa: {periods: [0.2 s, 0.5 s, 1 s, 2 s, 5 s, 10 s], Sa: [0.84, 0.49, 0.26, 0.115, 0.028, 0.009]}, system_type: other,
      T: 2.01 s, IE: 1, Rd: 3.5, Ro: 1.6, W: 2800 kN, site_class: C}
  expect: {S: 0.11471, Mv: 1.515, J: 0.52, V: 87.1125 kN, Ft: 12.2567 kN}
- id: steel-moment-frame-steep-at-0.8-s
  building:
    {Sa: {periods: [0.2 s, 0.5 s, 1 s, 2 s, 5 s, 10 s], Sa: [0.9, 0.4, 0.17, 0.06, 0.012, 0.004]}, system_type: steel_moment_frame,
      T: 0.8 s, IE: 1, Rd: 3.5, Ro: 1.6, W: 2800 kN, site_class: C}
  expect: {S: 0.262, Mv: 1.0, J: 0.92, V: 131 kN, Ft: 7.336 kN}
- id: steel-moment-frame-steep-at-3-s
  building:
    {Sa: {periods: [0.2 s, 0.5 s, 1 s, 2 s, 5 s, 10 s], Sa: [0.9, 0.4, 0.17, 0.06, 0.012, 0.004]}, system_type: steel_moment_frame,
      T: 3 s, IE: 1, Rd: 3.5, Ro: 1.6, W: 2800 kN, site_class: C}
  expect: {S: 0.044, Mv: 1.0, J: 0.7, V: 30 kN, Ft: 6.3 kN}
- id: coupled-walls-steep-at-0.8-s
  building:
    {Sa: {periods: [0.2 s, 0.5 s, 1 s, 2 s, 5 s, 10 s], Sa: [0.9, 0.4, 0.17, 0.06, 0.012, 0.004]}, system_type: coupled_walls,
      T: 0.8 s, IE: 1, Rd: 3.5, Ro: 1.6, W: 2800 kN, site_class: C}
  expect: {S: 0.262, Mv: 1.0, J: 0.92, V: 131 kN, Ft: 7.336 kN}
- id: coupled-walls-steep-at-3-s
  building:
    {Sa: {periods: [0.2 s, 0.5 s, 1 s, 2 s, 5 s, 10 s], Sa: [0.9, 0.4, 0.17, 0.06, 0.012, 0.004]}, system_type: coupled_walls,
      T: 3 s, IE: 1, Rd: 3.5, Ro: 1.6, W: 2800 kN, site_class: C}
  expect: {S: 0.044, Mv: 1.08182, J: 0.6, V: 23.8 kN, Ft: 4.998 kN}
- id: braced-frame-steep-at-0.8-s
  building:
    {Sa: {periods: [0.2 s, 0.5 s, 1 s, 2 s, 5 s, 10 s], Sa: [0.9, 0.4, 0.17, 0.06, 0.012, 0.004]}, system_type: braced_frame,
      T: 0.8 s, IE: 1, Rd: 3.5, Ro: 1.6, W: 2800 kN, site_class: C}
  expect: {S: 0.262, Mv: 1.0, J: 0.826, V: 131 kN, Ft: 7.336 kN}
- id: braced-frame-steep-at-3-s
  building:
    {Sa: {periods: [0.2 s, 0.5 s, 1 s, 2 s, 5 s, 10 s], Sa: [0.9, 0.4, 0.17, 0.06, 0.012, 0.004]}, system_type: braced_frame,
      T: 3 s, IE: 1, Rd: 3.5, Ro: 1.6, W: 2800 kN, site_class: C}
  expect: {S: 0.044, Mv: 1.19, J: 0.61, V: 35.7 kN, Ft: 7.497 kN}
- id: walls-steep-at-0.8-s
  building:
    {Sa: {periods: [0.2 s, 0.5 s, 1 s, 2 s, 5 s, 10 s], Sa: [0.9, 0.4, 0.17, 0.06, 0.012, 0.004]}, system_type: walls,
      T: 0.8 s, IE: 1, Rd: 3.5, Ro: 1.6, W: 2800 kN, site_class: C}
  expect: {S: 0.262, Mv: 1.09733, J: 0.656, V: 143.75 kN, Ft: 8.05 kN}
- id: walls-steep-at-3-s
  building:
    {Sa: {periods: [0.2 s, 0.5 s, 1 s, 2 s, 5 s, 10 s], Sa: [0.9, 0.4, 0.17, 0.06, 0.012, 0.004]}, system_type: walls,
      T: 3 s, IE: 1, Rd: 3.5, Ro: 1.6, W: 2800 kN, site_class: C}
  expect: {S: 0.044, Mv: 2.67273, J: 0.26, V: 58.8 kN, Ft: 12.348 kN}
- id: other-steep-at-0.8-s
  building:
    {Sa: {periods: [0.2 s, 0.5 s, 1 s, 2 s, 5 s, 10 s], Sa: [0.9, 0.4, 0.17, 0.06, 0.012, 0.004]}, system_type: other,
      T: 0.8 s, IE: 1, Rd: 3.5, Ro: 1.6, W: 2800 kN, site_class: C}
  expect: {S: 0.262, Mv: 1.14405, J: 0.656, V: 149.87 kN, Ft: 8.39272 kN}
- id: other-steep-at-3-s
  building:
    {Sa: {periods: [0.2 s, 0.5 s, 1 s, 2 s, 5 s, 10 s], Sa: [0.9, 0.4, 0.17, 0.06, 0.012, 0.004]}, system_type: other,
      T: 3 s, IE: 1, Rd: 3.5, Ro: 1.6, W: 2800 kN, site_class: C}
  expect: {S: 0.044, Mv: 2.3, J: 0.3, V: 69 kN, Ft: 14.49 kN}
- id: braced-frame-east-log-at-2.5-s
  building:
    {Sa: {periods: [0.2 s, 0.5 s, 1 s, 2 s, 5 s, 10 s], Sa: [0.84, 0.49, 0.26, 0.115, 0.028, 0.009]}, system_type: braced_frame,
      T: 2.5 s, interpolation: log-log, IE: 1, Rd: 3.5, Ro: 1.6, W: 2800 kN, site_class: C}
  expect: {S: 0.0815235, Mv: 1.0, J: 0.76, V: 57.5 kN, Ft: 10.0625 kN}
- id: walls-soft-at-0.1-s
  building:
    {Sa: {periods: [0.2 s, 0.5 s, 1 s, 2 s, 5 s, 10 s], Sa: [0.3, 0.4, 0.35, 0.25, 0.1, 0.04]}, system_type: walls,
      T: 0.1 s, IE: 1, Rd: 3.5, Ro: 1.6, W: 2800 kN, site_class: C}
  expect: {S: 0.4, Mv: 1.0, J: 1.0, V: 200 kN, Ft: 0 kN}
- id: walls-soft-at-3-s
  building:
    {Sa: {periods: [0.2 s, 0.5 s, 1 s, 2 s, 5 s, 10 s], Sa: [0.3, 0.4, 0.35, 0.25, 0.1, 0.04]}, system_type: walls,
      T: 3 s, IE: 1, Rd: 3.5, Ro: 1.6, W: 2800 kN, site_class: C}
  expect: {S: 0.2, Mv: 1.04, J: 0.810667, V: 104 kN, Ft: 21.84 kN}
- id: cap-at-Rd-1.5
  source: 2/3 x 0.84 = 0.56 is over S(0.5).
  building:
    {Sa: {periods: [0.2 s, 0.5 s, 1 s, 2 s, 5 s, 10 s], Sa: [0.84, 0.49, 0.26, 0.115, 0.028, 0.009]}, system_type: walls,
      T: 0.2 s, IE: 1, Rd: 1.5, Ro: 1, W: 2800 kN, site_class: C}
  expect: {V: 1045.33 kN}
  no_notices: [not of Class F]
- id: no-cap-under-Rd-1.5
  building:
    {Sa: {periods: [0.2 s, 0.5 s, 1 s, 2 s, 5 s, 10 s], Sa: [0.84, 0.49, 0.26, 0.115, 0.028, 0.009]}, system_type: walls,
      T: 0.2 s, IE: 1, Rd: 1.49, Ro: 1, W: 2800 kN, site_class: C}
  expect: {V: 1578.52 kN, V_cap: null}
- id: no-cap-on-class-F
  building:
    {Sa: {periods: [0.2 s, 0.5 s, 1 s, 2 s, 5 s, 10 s], Sa: [0.84, 0.49, 0.26, 0.115, 0.028, 0.009]}, system_type: walls,
      T: 0.2 s, IE: 1, Rd: 3.5, Ro: 1.6, W: 2800 kN, site_class: F}
  expect: {V: 420 kN}
  notices: [site-specific]
- id: a-point-is-missing
  building:
    {Sa: {periods: [0.2 s, 0.5 s, 1 s, 2 s], Sa: [0.84, 0.49, 0.26, 0.115]}, system_type: walls, T: 0.2 s, IE: 1,
      Rd: 3.5, Ro: 1.6, W: 2800 kN, site_class: C}
  refused: Give Sa at 0.2
- id: points-given-singly
  building:
    {system_type: walls, T: 0.2 s, IE: 1, Rd: 3.5, Ro: 1.6, W: 2800 kN, site_class: C, Sa_02: 0.84, Sa_05: 0.49,
      Sa_1: 0.26, Sa_2: 0.115, Sa_5: 0.028}
  expect: {V: 280 kN}
- id: period-of-steel-moment-frame-under-its-cap
  building:
    {Sa: {periods: [0.2 s, 0.5 s, 1 s, 2 s, 5 s, 10 s], Sa: [0.848, 0.751, 0.425, 0.257, 0.08, 0.029]}, system_type: steel_moment_frame,
      hn: 16 m, stories: 5, T_analysis: 1.0098 s}
  expect: {Ta: 0.68 s, T: 1.0098 s}
- id: period-of-steel-moment-frame-over-its-cap
  building:
    {Sa: {periods: [0.2 s, 0.5 s, 1 s, 2 s, 5 s, 10 s], Sa: [0.848, 0.751, 0.425, 0.257, 0.08, 0.029]}, system_type: steel_moment_frame,
      hn: 16 m, stories: 5, T_analysis: 1.0302 s}
  expect: {Ta: 0.68 s, T: 1.02 s}
- id: period-of-concrete-moment-frame-under-its-cap
  building:
    {Sa: {periods: [0.2 s, 0.5 s, 1 s, 2 s, 5 s, 10 s], Sa: [0.848, 0.751, 0.425, 0.257, 0.08, 0.029]}, system_type: concrete_moment_frame,
      hn: 16 m, stories: 5, T_analysis: 0.891 s}
  expect: {Ta: 0.6 s, T: 0.891 s}
- id: period-of-concrete-moment-frame-over-its-cap
  building:
    {Sa: {periods: [0.2 s, 0.5 s, 1 s, 2 s, 5 s, 10 s], Sa: [0.848, 0.751, 0.425, 0.257, 0.08, 0.029]}, system_type: concrete_moment_frame,
      hn: 16 m, stories: 5, T_analysis: 0.909 s}
  expect: {Ta: 0.6 s, T: 0.9 s}
- id: period-of-other-moment-frame-under-its-cap
  building:
    {Sa: {periods: [0.2 s, 0.5 s, 1 s, 2 s, 5 s, 10 s], Sa: [0.848, 0.751, 0.425, 0.257, 0.08, 0.029]}, system_type: other_moment_frame,
      hn: 16 m, stories: 5, T_analysis: 0.7425 s}
  expect: {Ta: 0.5 s, T: 0.7425 s}
- id: period-of-other-moment-frame-over-its-cap
  building:
    {Sa: {periods: [0.2 s, 0.5 s, 1 s, 2 s, 5 s, 10 s], Sa: [0.848, 0.751, 0.425, 0.257, 0.08, 0.029]}, system_type: other_moment_frame,
      hn: 16 m, stories: 5, T_analysis: 0.7575 s}
  expect: {Ta: 0.5 s, T: 0.75 s}
- id: period-of-braced-frame-under-its-cap
  building:
    {Sa: {periods: [0.2 s, 0.5 s, 1 s, 2 s, 5 s, 10 s], Sa: [0.848, 0.751, 0.425, 0.257, 0.08, 0.029]}, system_type: braced_frame,
      hn: 16 m, stories: 5, T_analysis: 0.792 s}
  expect: {Ta: 0.4 s, T: 0.792 s}
- id: period-of-braced-frame-over-its-cap
  building:
    {Sa: {periods: [0.2 s, 0.5 s, 1 s, 2 s, 5 s, 10 s], Sa: [0.848, 0.751, 0.425, 0.257, 0.08, 0.029]}, system_type: braced_frame,
      hn: 16 m, stories: 5, T_analysis: 0.808 s}
  expect: {Ta: 0.4 s, T: 0.8 s}
- id: period-of-walls-under-its-cap
  building:
    {Sa: {periods: [0.2 s, 0.5 s, 1 s, 2 s, 5 s, 10 s], Sa: [0.848, 0.751, 0.425, 0.257, 0.08, 0.029]}, system_type: walls,
      hn: 16 m, stories: 5, T_analysis: 0.792 s}
  expect: {Ta: 0.4 s, T: 0.792 s}
- id: period-of-walls-over-its-cap
  building:
    {Sa: {periods: [0.2 s, 0.5 s, 1 s, 2 s, 5 s, 10 s], Sa: [0.848, 0.751, 0.425, 0.257, 0.08, 0.029]}, system_type: walls,
      hn: 16 m, stories: 5, T_analysis: 0.808 s}
  expect: {Ta: 0.4 s, T: 0.8 s}
- id: period-of-coupled-walls-under-its-cap
  building:
    {Sa: {periods: [0.2 s, 0.5 s, 1 s, 2 s, 5 s, 10 s], Sa: [0.848, 0.751, 0.425, 0.257, 0.08, 0.029]}, system_type: coupled_walls,
      hn: 16 m, stories: 5, T_analysis: 0.792 s}
  expect: {Ta: 0.4 s, T: 0.792 s}
- id: period-of-coupled-walls-over-its-cap
  building:
    {Sa: {periods: [0.2 s, 0.5 s, 1 s, 2 s, 5 s, 10 s], Sa: [0.848, 0.751, 0.425, 0.257, 0.08, 0.029]}, system_type: coupled_walls,
      hn: 16 m, stories: 5, T_analysis: 0.808 s}
  expect: {Ta: 0.4 s, T: 0.8 s}
- id: period-of-other-under-its-cap
  building:
    {Sa: {periods: [0.2 s, 0.5 s, 1 s, 2 s, 5 s, 10 s], Sa: [0.848, 0.751, 0.425, 0.257, 0.08, 0.029]}, system_type: other,
      hn: 16 m, stories: 5, T_analysis: 0.396 s}
  expect: {Ta: 0.4 s, T: 0.396 s}
- id: period-of-other-over-its-cap
  building:
    {Sa: {periods: [0.2 s, 0.5 s, 1 s, 2 s, 5 s, 10 s], Sa: [0.848, 0.751, 0.425, 0.257, 0.08, 0.029]}, system_type: other,
      hn: 16 m, stories: 5, T_analysis: 0.404 s}
  expect: {Ta: 0.4 s, T: 0.4 s}
- id: given-period-of-0.8-s
  building:
    {Sa: {periods: [0.2 s, 0.5 s, 1 s, 2 s, 5 s, 10 s], Sa: [0.848, 0.751, 0.425, 0.257, 0.08, 0.029]}, system_type: walls,
      hn: 16 m, T: 0.8 s}
  expect: {T: 0.8 s, period_limit: pass}
- id: given-period-of-0.81-s
  building:
    {Sa: {periods: [0.2 s, 0.5 s, 1 s, 2 s, 5 s, 10 s], Sa: [0.848, 0.751, 0.425, 0.257, 0.08, 0.029]}, system_type: walls,
      hn: 16 m, T: 0.81 s}
  expect: {T: 0.81 s, period_limit: fail}
- id: story-forces-overturning-and-torsion
  building:
    {Sa: {periods: [0.2 s, 0.5 s, 1 s, 2 s, 5 s, 10 s], Sa: [0.84, 0.49, 0.26, 0.115, 0.028, 0.009]}, system_type: walls,
      T: 1 s, IE: 1, Rd: 3.5, Ro: 1.6, site_class: C, plan_X: 30 m, plan_Y: 20 m, force_direction: X, levels: {
        elevation: [5 m, 10 m, 15 m, 20 m, 25 m], weight: [600 kN, 600 kN, 600 kN, 600 kN, 400 kN], ex: [0.5 m,
          0.5 m, 0.5 m, 0.5 m, 0.5 m]}}
  expect:
    {Fx: [10.2009 kN, 20.4019 kN, 30.6028 kN, 40.8038 kN, 44.2406 kN], Jx: [0.695, 0.796667, 0.898333, 1.0, 1.0],
      Mx: [1832.13 kN*m, 1517.58 kN*m, 1100.15 kN*m, 646.425 kN*m, 221.203 kN*m], M_base: 1832.13 kN*m, Mta: [
        20.4019 kN*m, 40.8038 kN*m, 61.2056 kN*m, 81.6075 kN*m, 88.4812 kN*m], torsion_plus: [25.5023 kN*m, 51.0047
          kN*m, 76.507 kN*m, 102.009 kN*m, 110.602 kN*m], torsion_minus: [-15.3014 kN*m, -30.6028 kN*m, -45.9042
          kN*m, -61.2056 kN*m, -66.3609 kN*m]}
- id: drift-Low-pass
  building:
    {Sa: {periods: [0.2 s, 0.5 s, 1 s, 2 s, 5 s, 10 s], Sa: [0.84, 0.49, 0.26, 0.115, 0.028, 0.009]}, system_type: walls,
      T: 0.2 s, Rd: 4, Ro: 1.25, site_class: C, importance_category: Low, levels: {elevation: [3 m], weight: [
          1000 kN], elastic_drift: [12 mm]}}
  expect: {IE: 0.8, drift: [75 mm], drift_limit: pass}
- id: drift-Low-fail
  building:
    {Sa: {periods: [0.2 s, 0.5 s, 1 s, 2 s, 5 s, 10 s], Sa: [0.84, 0.49, 0.26, 0.115, 0.028, 0.009]}, system_type: walls,
      T: 0.2 s, Rd: 4, Ro: 1.25, site_class: C, importance_category: Low, levels: {elevation: [3 m], weight: [
          1000 kN], elastic_drift: [12.1 mm]}}
  expect: {IE: 0.8, drift: [75.625 mm], drift_limit: fail}
- id: drift-Normal-pass
  building:
    {Sa: {periods: [0.2 s, 0.5 s, 1 s, 2 s, 5 s, 10 s], Sa: [0.84, 0.49, 0.26, 0.115, 0.028, 0.009]}, system_type: walls,
      T: 0.2 s, Rd: 4, Ro: 1.25, site_class: C, importance_category: Normal, levels: {elevation: [3 m], weight: [
          1000 kN], elastic_drift: [15 mm]}}
  expect: {IE: 1, drift: [75 mm], drift_limit: pass}
- id: drift-Normal-fail
  building:
    {Sa: {periods: [0.2 s, 0.5 s, 1 s, 2 s, 5 s, 10 s], Sa: [0.84, 0.49, 0.26, 0.115, 0.028, 0.009]}, system_type: walls,
      T: 0.2 s, Rd: 4, Ro: 1.25, site_class: C, importance_category: Normal, levels: {elevation: [3 m], weight: [
          1000 kN], elastic_drift: [15.1 mm]}}
  expect: {IE: 1, drift: [75.5 mm], drift_limit: fail}
- id: drift-High-pass
  building:
    {Sa: {periods: [0.2 s, 0.5 s, 1 s, 2 s, 5 s, 10 s], Sa: [0.84, 0.49, 0.26, 0.115, 0.028, 0.009]}, system_type: walls,
      T: 0.2 s, Rd: 4, Ro: 1.25, site_class: C, importance_category: High, levels: {elevation: [3 m], weight: [
          1000 kN], elastic_drift: [15.6 mm]}}
  expect: {IE: 1.3, drift: [60 mm], drift_limit: pass}
- id: drift-High-fail
  building:
    {Sa: {periods: [0.2 s, 0.5 s, 1 s, 2 s, 5 s, 10 s], Sa: [0.84, 0.49, 0.26, 0.115, 0.028, 0.009]}, system_type: walls,
      T: 0.2 s, Rd: 4, Ro: 1.25, site_class: C, importance_category: High, levels: {elevation: [3 m], weight: [
          1000 kN], elastic_drift: [15.7 mm]}}
  expect: {IE: 1.3, drift: [60.3846 mm], drift_limit: fail}
- id: drift-Post-disaster-pass
  building:
    {Sa: {periods: [0.2 s, 0.5 s, 1 s, 2 s, 5 s, 10 s], Sa: [0.84, 0.49, 0.26, 0.115, 0.028, 0.009]}, system_type: walls,
      T: 0.2 s, Rd: 4, Ro: 1.25, site_class: C, importance_category: Post-disaster, levels: {elevation: [3 m],
        weight: [1000 kN], elastic_drift: [9 mm]}}
  expect: {IE: 1.5, drift: [30 mm], drift_limit: pass}
- id: drift-Post-disaster-fail
  building:
    {Sa: {periods: [0.2 s, 0.5 s, 1 s, 2 s, 5 s, 10 s], Sa: [0.84, 0.49, 0.26, 0.115, 0.028, 0.009]}, system_type: walls,
      T: 0.2 s, Rd: 4, Ro: 1.25, site_class: C, importance_category: Post-disaster, levels: {elevation: [3 m],
        weight: [1000 kN], elastic_drift: [9.1 mm]}}
  expect: {IE: 1.5, drift: [30.3333 mm], drift_limit: fail}
- id: spectrum-written-as-pairs
  building:
    {Sa: {0.2: 0.84, 0.5: 0.49, 1 s: 0.26, 2.0: 0.115, 5: 0.028, 10: 0.009}, system_type: walls, T: 0.21 s, IE: 1, Rd: 3.5,
     Ro: 1.6, W: 2800 kN, site_class: C}
  expect: {S: 0.828333, V: 280 kN}
