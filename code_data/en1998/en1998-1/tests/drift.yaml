# Expected values are worked from the formulas, without the engine. The story is 3 m high, and Fb = 0.3 x 1000 = 300 kN with q = 2.5.
- id: brittle-pass
  building:
    {agR: 0.25 g, importance_class: II, ground_type: B, spectrum_type: 1, q: 2.5, T: 0.4 s, levels: {elevation: [
          3 m], weight: [1000 kN], elastic_drift: [12 mm]}}
  expect: {drift: [30 mm], drift_allowable: [15 mm], drift_limit: pass}
- id: brittle-fail
  building:
    {agR: 0.25 g, importance_class: II, ground_type: B, spectrum_type: 1, q: 2.5, T: 0.4 s, levels: {elevation: [
          3 m], weight: [1000 kN], elastic_drift: [12.1 mm]}}
  expect: {drift: [30.25 mm], drift_allowable: [15 mm], drift_limit: fail}
- id: ductile-pass
  building:
    {agR: 0.25 g, importance_class: II, ground_type: B, spectrum_type: 1, q: 2.5, T: 0.4 s, nonstructural: ductile,
      levels: {elevation: [3 m], weight: [1000 kN], elastic_drift: [18 mm]}}
  expect: {drift: [45 mm], drift_allowable: [22.5 mm], drift_limit: pass}
- id: ductile-fail
  building:
    {agR: 0.25 g, importance_class: II, ground_type: B, spectrum_type: 1, q: 2.5, T: 0.4 s, nonstructural: ductile,
      levels: {elevation: [3 m], weight: [1000 kN], elastic_drift: [18.1 mm]}}
  expect: {drift: [45.25 mm], drift_allowable: [22.5 mm], drift_limit: fail}
- id: separated-pass
  building:
    {agR: 0.25 g, importance_class: II, ground_type: B, spectrum_type: 1, q: 2.5, T: 0.4 s, nonstructural: separated,
      levels: {elevation: [3 m], weight: [1000 kN], elastic_drift: [24 mm]}}
  expect: {drift: [60 mm], drift_allowable: [30 mm], drift_limit: pass}
- id: separated-fail
  building:
    {agR: 0.25 g, importance_class: II, ground_type: B, spectrum_type: 1, q: 2.5, T: 0.4 s, nonstructural: separated,
      levels: {elevation: [3 m], weight: [1000 kN], elastic_drift: [24.1 mm]}}
  expect: {drift: [60.25 mm], drift_allowable: [30 mm], drift_limit: fail}
- id: class-III-is-reduced-more
  building:
    {agR: 0.25 g, importance_class: III, ground_type: B, spectrum_type: 1, q: 2.5, T: 0.4 s, levels: {elevation: [
          3 m], weight: [1000 kN], elastic_drift: [15 mm]}}
  expect: {nu: 0.4, drift_checked: [15 mm], drift_limit: pass}
- id: from-stiffness
  building:
    {agR: 0.25 g, importance_class: II, ground_type: B, spectrum_type: 1, q: 2.5, T: 0.4 s, levels: {elevation: [
          3 m], weight: [1000 kN], stiffness: [50 kN/mm]}}
  expect: {drift: [15 mm], stability_limit: not_checked}
- id: scaled-from-another-base-shear
  building:
    {agR: 0.25 g, importance_class: II, ground_type: B, spectrum_type: 1, q: 2.5, T: 0.4 s, V_analysis: 600 kN,
      levels: {elevation: [3 m], weight: [1000 kN], elastic_drift_ratio: [0.004]}}
  expect: {drift: [15 mm]}
- id: from-displacements
  building:
    {agR: 0.25 g, importance_class: II, ground_type: B, spectrum_type: 1, q: 2.5, T: 0.4 s, levels: {elevation: [
          3 m, 6 m], weight: [500 kN, 500 kN], elastic_displacement: [4 mm, 10 mm], gravity_load: [600 kN, 550
            kN]}}
  expect: {drift: [10 mm, 15 mm], Px: [1150 kN, 550 kN], theta: [0.0127778, 0.01375]}
- id: theta-0.1
  building:
    {agR: 0.25 g, importance_class: II, ground_type: B, spectrum_type: 1, q: 2.5, T: 0.4 s, levels: {elevation: [
          3 m], weight: [1000 kN], elastic_drift: [12 mm], Px: [3000 kN]}}
  expect: {theta: [0.1], p_delta_factor: [1.0], stability_limit: pass}
  no_notices: [must be amplified]
- id: theta-0.101
  building:
    {agR: 0.25 g, importance_class: II, ground_type: B, spectrum_type: 1, q: 2.5, T: 0.4 s, levels: {elevation: [
          3 m], weight: [1000 kN], elastic_drift: [12 mm], Px: [3030 kN]}}
  expect: {theta: [0.101], p_delta_factor: [1.11235], stability_limit: pass}
  notices: [must be amplified]
- id: theta-0.2
  building:
    {agR: 0.25 g, importance_class: II, ground_type: B, spectrum_type: 1, q: 2.5, T: 0.4 s, levels: {elevation: [
          3 m], weight: [1000 kN], elastic_drift: [12 mm], Px: [6000 kN]}}
  expect: {theta: [0.2], p_delta_factor: [1.25], stability_limit: pass}
  notices: [must be amplified]
- id: theta-0.201
  building:
    {agR: 0.25 g, importance_class: II, ground_type: B, spectrum_type: 1, q: 2.5, T: 0.4 s, levels: {elevation: [
          3 m], weight: [1000 kN], elastic_drift: [12 mm], Px: [6030 kN]}}
  expect: {theta: [0.201], p_delta_factor: [null], stability_limit: pass}
  notices: [second-order analysis]
- id: theta-0.3
  building:
    {agR: 0.25 g, importance_class: II, ground_type: B, spectrum_type: 1, q: 2.5, T: 0.4 s, levels: {elevation: [
          3 m], weight: [1000 kN], elastic_drift: [12 mm], Px: [9000 kN]}}
  expect: {theta: [0.3], p_delta_factor: [null], stability_limit: pass}
  notices: [second-order analysis]
- id: theta-0.301
  building:
    {agR: 0.25 g, importance_class: II, ground_type: B, spectrum_type: 1, q: 2.5, T: 0.4 s, levels: {elevation: [
          3 m], weight: [1000 kN], elastic_drift: [12 mm], Px: [9030 kN]}}
  expect: {theta: [0.301], p_delta_factor: [null], stability_limit: fail}
  no_notices: [must be amplified]
