# Expected values are as their source prints them, or are worked without the engine.
- id: timber-two-story
  source: Tests of ourocode, which takes g as 9.81. The weights are summed from its area loads.
  building:
    {zone: 4, importance_class: II, ground_type: C, q: 3, T: 0.2559 s, gravity: 9.81 m/s^2, levels: {elevation: [
          3.5 m, 7 m], weight: [1993.905 kN, 461.7 kN]}}
  expect: {ag: 1.6 m/s^2, Fb: 500.633 kN, Fx: [_, 158.463 kN]}
- id: plateau
  source: Tests of SkyFrame
  building:
    {zone: 3, agR: 0.1 g, gamma_I: 1.2, ground_type: C, q: 3, T: 0.3 s, levels: {elevation: [4 m, 7 m, 10 m], weight: [
          1000 kN, 1000 kN, 800 kN]}}
  expect: {S: 1.5, TC: 0.4 s, Sd: 0.15 g, lambda: 0.85, Fb: 357.0 kN}
- id: zone-1
  building: {zone: 1, importance_class: II, ground_type: C, q: 3, T: 0.3 s}
  expect: {ag: 0.4 m/s^2, Sd: 0.5 m/s^2}
  notices: [no seismic design]
- id: zone-2
  building: {zone: 2, importance_class: II, ground_type: C, q: 3, T: 0.3 s}
  expect: {ag: 0.7 m/s^2, Sd: 0.875 m/s^2}
  notices: [no seismic design]
- id: zone-3
  building: {zone: 3, importance_class: II, ground_type: C, q: 3, T: 0.3 s}
  expect: {ag: 1.1 m/s^2, Sd: 1.375 m/s^2}
  no_notices: [no seismic design]
- id: zone-4
  building: {zone: 4, importance_class: II, ground_type: C, q: 3, T: 0.3 s}
  expect: {ag: 1.6 m/s^2, Sd: 2 m/s^2}
  no_notices: [no seismic design]
- id: zone-5
  building: {zone: 5, importance_class: II, ground_type: C, q: 3, T: 0.3 s}
  expect: {ag: 3 m/s^2, Sd: 2.875 m/s^2}
  no_notices: [no seismic design]
- id: zone-2-class-III
  building: {zone: 2, importance_class: III, ground_type: C, q: 3, T: 0.3 s}
  expect: {Sd: 1.05 m/s^2}
  no_notices: [no seismic design]
- id: zone-4-class-I
  building: {zone: 4, importance_class: I, ground_type: C, q: 3, T: 0.3 s}
  expect: {Sd: 1.6 m/s^2}
  notices: [no seismic design]
- id: ground-A
  building: {zone: 3, importance_class: II, ground_type: A, q: 3, T: 0.3 s}
  expect: {S: 1.0, TB: 0.03 s, TC: 0.2 s, TD: 2.5 s}
- id: ground-B
  building: {zone: 3, importance_class: II, ground_type: B, q: 3, T: 0.3 s}
  expect: {S: 1.35, TB: 0.05 s, TC: 0.25 s, TD: 2.5 s}
- id: ground-C
  building: {zone: 3, importance_class: II, ground_type: C, q: 3, T: 0.3 s}
  expect: {S: 1.5, TB: 0.06 s, TC: 0.4 s, TD: 2 s}
- id: ground-D
  building: {zone: 3, importance_class: II, ground_type: D, q: 3, T: 0.3 s}
  expect: {S: 1.6, TB: 0.1 s, TC: 0.6 s, TD: 1.5 s}
- id: ground-E
  building: {zone: 3, importance_class: II, ground_type: E, q: 3, T: 0.3 s}
  expect: {S: 1.8, TB: 0.08 s, TC: 0.45 s, TD: 1.25 s}
- id: nu-in-class-II
  building:
    {zone: 4, importance_class: II, ground_type: C, q: 3, T: 0.3 s, levels: {elevation: [3 m], weight: [1000 kN],
        elastic_drift: [12.5 mm]}}
  expect: {nu: 0.4, drift_checked: [15 mm], drift_limit: pass}
