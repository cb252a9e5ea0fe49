# Expected values are as their source prints them, or are worked without the engine.
- id: soil-factor
  source: Tests of SkyFrame
  building:
    {ag: 0.2 g, ground_type: D, spectrum_type: 1, q: 2.5, T: 0.5 s, levels: {elevation: [4 m, 7 m, 10 m], weight: [
          1000 kN, 1000 kN, 800 kN]}}
  expect: {S: 1.679557, Sd: 0.335911 g, Fb: 799.469 kN}
  notices: [must be designed for both types]
- id: soil-factor-at-0.9
  building: {ag: 0.9 m/s^2, ground_type: D, spectrum_type: 1, q: 2.5, T: 0.5 s}
  expect: {S: 2}
- id: soil-factor-at-1.3
  building: {ag: 1.3 m/s^2, ground_type: D, spectrum_type: 1, q: 2.5, T: 0.5 s}
  expect: {S: 1.9}
- id: soil-factor-at-3.7
  building: {ag: 3.7 m/s^2, ground_type: D, spectrum_type: 1, q: 2.5, T: 0.5 s}
  expect: {S: 1.1}
- id: soil-factor-at-4.1
  building: {ag: 4.1 m/s^2, ground_type: D, spectrum_type: 1, q: 2.5, T: 0.5 s}
  expect: {S: 1}
- id: mainland-1.3-2.3-at-0.6-s
  building:
    {zone_1: 1.3, zone_2: 2.3, importance_class: II, ground_type: B, q: 3, T: 0.6 s, levels: {elevation: [4 m,
          7 m, 10 m], weight: [1000 kN, 1000 kN, 800 kN], elastic_drift: [5 mm, 5 mm, 5 mm]}}
  expect: {Fb_type_1: 391.847 kN, Fb_type_2: 213.76 kN, Fb: 391.847 kN, spectrum_type: '1', nu: 0.4}
  no_notices: [must be designed for both types]
- id: mainland-1.3-2.3-at-0.2-s
  building:
    {zone_1: 1.3, zone_2: 2.3, importance_class: II, ground_type: B, q: 3, T: 0.2 s, levels: {elevation: [4 m,
          7 m, 10 m], weight: [1000 kN, 1000 kN, 800 kN], elastic_drift: [5 mm, 5 mm, 5 mm]}}
  expect: {Fb_type_1: 391.847 kN, Fb_type_2: 436.071 kN, Fb: 436.071 kN, spectrum_type: '2', nu: 0.55}
  no_notices: [must be designed for both types]
- id: mainland-1.6-2.5-at-0.3-s
  building:
    {zone_1: 1.6, zone_2: 2.5, importance_class: I, ground_type: A, q: 3, T: 0.3 s, levels: {elevation: [4 m, 7
            m, 10 m], weight: [1000 kN, 1000 kN, 800 kN], elastic_drift: [5 mm, 5 mm, 5 mm]}}
  expect: {Fb_type_1: 46.0104 kN, Fb_type_2: 101.122 kN, Fb: 101.122 kN, spectrum_type: '2', nu: 0.55}
  no_notices: [must be designed for both types]
- id: mainland-1.1-2.3-at-0.05-s
  building:
    {zone_1: 1.1, zone_2: 2.3, importance_class: IV, ground_type: C, q: 3, T: 0.05 s, levels: {elevation: [4 m,
          7 m, 10 m], weight: [1000 kN, 1000 kN, 800 kN], elastic_drift: [5 mm, 5 mm, 5 mm]}}
  expect: {Fb_type_1: 887.344 kN, Fb_type_2: 598.753 kN, Fb: 887.344 kN, spectrum_type: '1', nu: 0.4}
  no_notices: [must be designed for both types]
- id: mainland-1.2-2.4-at-0.9-s
  building:
    {zone_1: 1.2, zone_2: 2.4, importance_class: III, ground_type: D, q: 3, T: 0.9 s, levels: {elevation: [4 m,
          7 m, 10 m], weight: [1000 kN, 1000 kN, 800 kN], elastic_drift: [5 mm, 5 mm, 5 mm]}}
  expect: {Fb_type_1: 712.497 kN, Fb_type_2: 204.474 kN, Fb: 712.497 kN, spectrum_type: '1', nu: 0.4}
  no_notices: [must be designed for both types]
- id: mainland-1.5-2.4-at-0.4-s
  building:
    {zone_1: 1.5, zone_2: 2.4, importance_class: II, ground_type: E, q: 3, T: 0.4 s, levels: {elevation: [4 m,
          7 m, 10 m], weight: [1000 kN, 1000 kN, 800 kN], elastic_drift: [5 mm, 5 mm, 5 mm]}}
  expect: {Fb_type_1: 218.423 kN, Fb_type_2: 246.569 kN, Fb: 246.569 kN, spectrum_type: '2', nu: 0.55}
  no_notices: [must be designed for both types]
- id: mainland-1.4-2.3-at-0.4-s
  building:
    {zone_1: 1.4, zone_2: 2.3, importance_class: II, ground_type: B, q: 3, T: 0.4 s, levels: {elevation: [4 m,
          7 m, 10 m], weight: [1000 kN, 1000 kN, 800 kN], elastic_drift: [5 mm, 5 mm, 5 mm]}}
  expect: {Fb_type_1: 273.029 kN, Fb_type_2: 272.544 kN, Fb: 273.029 kN, spectrum_type: '1', nu: 0.549024}
  no_notices: [must be designed for both types]
- id: azores-class-III
  building:
    {region: azores, zone_2: 2.1, importance_class: III, ground_type: B, q: 3, T: 0.4 s, levels: {elevation: [
          4 m, 7 m, 10 m], weight: [1000 kN, 1000 kN, 800 kN]}}
  expect: {Fb: 411.104 kN, Fb_type_1: null}
- id: azores-class-IV
  building:
    {region: azores, zone_2: 2.2, importance_class: IV, ground_type: B, q: 3, T: 0.4 s, levels: {elevation: [4
            m, 7 m, 10 m], weight: [1000 kN, 1000 kN, 800 kN]}}
  expect: {Fb: 393.048 kN, Fb_type_1: null}
- id: azores-class-I
  building:
    {region: azores, zone_2: 2.4, importance_class: I, ground_type: B, q: 3, T: 0.4 s, levels: {elevation: [4 m,
          7 m, 10 m], weight: [1000 kN, 1000 kN, 800 kN]}}
  expect: {Fb: 159.551 kN, Fb_type_1: null}
- id: madeira
  building:
    {region: madeira, zone_1: 1.6, importance_class: III, ground_type: B, q: 3, T: 0.4 s, levels: {elevation: [
          4 m, 7 m, 10 m], weight: [1000 kN, 1000 kN, 800 kN]}}
  expect: {Fb: 138.562 kN}
  no_notices: [must be designed for both types]
- id: mainland-needs-both-zones
  building:
    {zone_1: 1.3, importance_class: III, ground_type: B, q: 3, T: 0.4 s, levels: {elevation: [4 m, 7 m, 10 m],
        weight: [1000 kN, 1000 kN, 800 kN]}}
  refused: zone_2
- id: one-agR-cannot-serve-both
  building:
    {zone_1: 1.3, zone_2: 2.3, agR: 1.5 m/s^2, importance_class: III, ground_type: B, q: 3, T: 0.4 s, levels: {
        elevation: [4 m, 7 m, 10 m], weight: [1000 kN, 1000 kN, 800 kN]}}
  refused: cannot serve both
- id: special-ground
  building:
    {zone_1: 1.3, zone_2: 2.3, importance_class: III, ground_type: S1, q: 3, T: 0.4 s, levels: {elevation: [4 m,
          7 m, 10 m], weight: [1000 kN, 1000 kN, 800 kN]}}
  refused: needs a special study
- id: method-suits-type-2-at-1-s
  building:
    {zone_1: 1.1, zone_2: 2.5, importance_class: III, ground_type: B, q: 3, T: 1 s, levels: {elevation: [4 m, 7
            m, 10 m], weight: [1000 kN, 1000 kN, 800 kN]}, regular_in_elevation: true}
  expect: {spectrum_type: '1', static_permitted: pass}
- id: method-suits-type-2-at-1.01-s
  building:
    {zone_1: 1.1, zone_2: 2.5, importance_class: III, ground_type: B, q: 3, T: 1.01 s, levels: {elevation: [4 m,
          7 m, 10 m], weight: [1000 kN, 1000 kN, 800 kN]}, regular_in_elevation: true}
  expect: {spectrum_type: '1', static_permitted: fail}
- id: DCL-in-zone-2.5
  source: Type 1 governs, and its seismicity is low.
  building:
    {zone_1: 1.5, zone_2: 2.5, importance_class: II, ground_type: A, T: 0.8 s, levels: {elevation: [4 m, 7 m, 10
            m], weight: [1000 kN, 1000 kN, 800 kN]}, system: concrete_moment_frame, ductility_class: DCL}
  expect: {spectrum_type: '1'}
  no_notices: [DCL is recommended only]
- id: DCL-in-zone-2.4
  source: Type 1 governs, and its seismicity is low.
  building:
    {zone_1: 1.5, zone_2: 2.4, importance_class: II, ground_type: A, T: 0.8 s, levels: {elevation: [4 m, 7 m, 10
            m], weight: [1000 kN, 1000 kN, 800 kN]}, system: concrete_moment_frame, ductility_class: DCL}
  expect: {spectrum_type: '1'}
  notices: [DCL is recommended only]
