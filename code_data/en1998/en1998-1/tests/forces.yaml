# Expected values are worked from the formulas, without the engine.
- id: spectrum-at-0.14-s
  building: {agR: 0.25 g, importance_class: II, ground_type: B, spectrum_type: 1, q: 1.5, T: 0.14 s}
  expect: {Sd: 4.70719 m/s^2}
  refs: {Sd: Eq. 3.13}
- id: spectrum-at-0.16-s
  building: {agR: 0.25 g, importance_class: II, ground_type: B, spectrum_type: 1, q: 1.5, T: 0.16 s}
  expect: {Sd: 4.90332 m/s^2}
  refs: {Sd: Eq. 3.14}
- id: spectrum-at-0.5-s
  building: {agR: 0.25 g, importance_class: II, ground_type: B, spectrum_type: 1, q: 1.5, T: 0.5 s}
  expect: {Sd: 4.90332 m/s^2}
  refs: {Sd: Eq. 3.14}
- id: spectrum-at-0.51-s
  building: {agR: 0.25 g, importance_class: II, ground_type: B, spectrum_type: 1, q: 1.5, T: 0.51 s}
  expect: {Sd: 4.80718 m/s^2}
  refs: {Sd: Eq. 3.15}
- id: spectrum-at-2-s
  building: {agR: 0.25 g, importance_class: II, ground_type: B, spectrum_type: 1, q: 1.5, T: 2 s}
  expect: {Sd: 1.22583 m/s^2}
  refs: {Sd: Eq. 3.15}
- id: spectrum-at-2.01-s
  building: {agR: 0.25 g, importance_class: II, ground_type: B, spectrum_type: 1, q: 1.5, T: 2.01 s}
  expect: {Sd: 1.21366 m/s^2}
  refs: {Sd: Eq. 3.16}
- id: just-clears-the-lower-bound
  source: With q = 4, the bound of 0.05 g starts at 1.875 s.
  building: {agR: 0.25 g, importance_class: II, ground_type: B, spectrum_type: 1, q: 4, T: 1.85 s}
  expect: {Sd: 0.496959 m/s^2}
- id: lower-bound-has-no-soil-factor
  source: With q = 4, the bound of 0.05 g starts at 1.875 s.
  building: {agR: 0.25 g, importance_class: II, ground_type: B, spectrum_type: 1, q: 4, T: 1.9 s}
  expect: {Sd: 0.490333 m/s^2}
- id: no-lower-bound-on-the-plateau
  source: 2.5 x 1.2 / 8 = 0.375 is under the given beta.
  building: {agR: 0.25 g, importance_class: II, ground_type: B, spectrum_type: 1, q: 8, beta: 0.5, T: 0.5 s}
  expect: {Sd: 0.919373 m/s^2}
- id: type-1-ground-A
  building: {agR: 0.25 g, importance_class: II, ground_type: A, spectrum_type: 1, q: 3, T: 1 s}
  expect: {S: 1.0, TB: 0.15 s, TC: 0.4 s, TD: 2 s}
- id: type-2-ground-A
  building: {agR: 0.25 g, importance_class: II, ground_type: A, spectrum_type: 2, q: 3, T: 1 s}
  expect: {S: 1.0, TB: 0.05 s, TC: 0.25 s, TD: 1.2 s}
- id: type-1-ground-B
  building: {agR: 0.25 g, importance_class: II, ground_type: B, spectrum_type: 1, q: 3, T: 1 s}
  expect: {S: 1.2, TB: 0.15 s, TC: 0.5 s, TD: 2 s}
- id: type-2-ground-B
  building: {agR: 0.25 g, importance_class: II, ground_type: B, spectrum_type: 2, q: 3, T: 1 s}
  expect: {S: 1.35, TB: 0.05 s, TC: 0.25 s, TD: 1.2 s}
- id: type-1-ground-C
  building: {agR: 0.25 g, importance_class: II, ground_type: C, spectrum_type: 1, q: 3, T: 1 s}
  expect: {S: 1.15, TB: 0.2 s, TC: 0.6 s, TD: 2 s}
- id: type-2-ground-C
  building: {agR: 0.25 g, importance_class: II, ground_type: C, spectrum_type: 2, q: 3, T: 1 s}
  expect: {S: 1.5, TB: 0.1 s, TC: 0.25 s, TD: 1.2 s}
- id: type-1-ground-D
  building: {agR: 0.25 g, importance_class: II, ground_type: D, spectrum_type: 1, q: 3, T: 1 s}
  expect: {S: 1.35, TB: 0.2 s, TC: 0.8 s, TD: 2 s}
- id: type-2-ground-D
  building: {agR: 0.25 g, importance_class: II, ground_type: D, spectrum_type: 2, q: 3, T: 1 s}
  expect: {S: 1.8, TB: 0.1 s, TC: 0.3 s, TD: 1.2 s}
- id: type-1-ground-E
  building: {agR: 0.25 g, importance_class: II, ground_type: E, spectrum_type: 1, q: 3, T: 1 s}
  expect: {S: 1.4, TB: 0.15 s, TC: 0.5 s, TD: 2 s}
- id: type-2-ground-E
  building: {agR: 0.25 g, importance_class: II, ground_type: E, spectrum_type: 2, q: 3, T: 1 s}
  expect: {S: 1.6, TB: 0.05 s, TC: 0.25 s, TD: 1.2 s}
- id: class-I
  building: {agR: 1.6 m/s^2, importance_class: I, ground_type: B, spectrum_type: 1, q: 3, T: 1 s}
  expect: {ag: 1.28 m/s^2}
- id: class-III
  building: {agR: 1.6 m/s^2, importance_class: III, ground_type: B, spectrum_type: 1, q: 3, T: 1 s}
  expect: {ag: 1.92 m/s^2}
- id: class-IV
  building: {agR: 1.6 m/s^2, importance_class: IV, ground_type: B, spectrum_type: 1, q: 3, T: 1 s}
  expect: {ag: 2.24 m/s^2}
- id: bare-agR-is-in-g
  building: {agR: 0.25, importance_class: II, ground_type: B, spectrum_type: 1, units: si, q: 3, T: 1}
  expect: {ag: 2.45166 m/s^2}
- id: bare-agR-that-looks-metric
  building: {agR: 0.7, importance_class: II, ground_type: B, spectrum_type: 1, q: 3, T: 1 s}
  expect: {ag: 6.86465 m/s^2}
  notices: [A bare number is in g]
- id: special-ground
  building:
    {agR: 0.25 g, importance_class: II, ground_type: S2, spectrum_type: 1, q: 3, levels: {elevation: [4 m, 7 m,
          10 m], weight: [1000 kN, 1000 kN, 800 kN]}, T: 1 s}
  refused: needs a special study
- id: special-ground-with-its-study
  building:
    {agR: 0.25 g, importance_class: II, ground_type: S2, spectrum_type: 1, q: 3, levels: {elevation: [4 m, 7 m,
          10 m], weight: [1000 kN, 1000 kN, 800 kN]}, T: 1 s, S: 1.5, TB: 0.2 s, TC: 1 s, TD: 2 s}
  expect: {Sd: 0.3125 g}
- id: lambda-at-twice-TC
  building:
    {agR: 0.25 g, importance_class: II, ground_type: B, spectrum_type: 1, q: 3, levels: {elevation: [4 m, 7 m,
          10 m], weight: [1000 kN, 1000 kN, 800 kN]}, T: 1 s}
  expect: {lambda: 0.85, Fb: 297.5 kN}
- id: lambda-past-twice-TC
  building:
    {agR: 0.25 g, importance_class: II, ground_type: B, spectrum_type: 1, q: 3, levels: {elevation: [4 m, 7 m,
          10 m], weight: [1000 kN, 1000 kN, 800 kN]}, T: 1.01 s}
  expect: {lambda: 1, Fb: 346.535 kN}
- id: lambda-of-two-stories
  building:
    {agR: 0.25 g, importance_class: II, ground_type: B, spectrum_type: 1, q: 3, levels: {elevation: [4 m, 7 m],
        weight: [1000 kN, 800 kN]}, T: 0.4 s}
  expect: {lambda: 1, Fb: 450 kN}
- id: period-of-steel-moment-frame
  building: {agR: 0.25 g, importance_class: II, ground_type: B, spectrum_type: 1, q: 3, system: steel_moment_frame, hn: 40 m}
  expect: {T: 1.35196 s}
- id: period-of-concrete-moment-frame
  building:
    {agR: 0.25 g, importance_class: II, ground_type: B, spectrum_type: 1, q: 3, system: concrete_moment_frame,
      hn: 40 m}
  expect: {T: 1.19291 s}
- id: period-of-steel-eccentric-bracing
  building:
    {agR: 0.25 g, importance_class: II, ground_type: B, spectrum_type: 1, q: 3, system: steel_eccentric_bracing,
      hn: 40 m}
  expect: {T: 1.19291 s}
- id: period-of-concrete-coupled-walls
  building:
    {agR: 0.25 g, importance_class: II, ground_type: B, spectrum_type: 1, q: 3, system: concrete_coupled_walls,
      hn: 40 m}
  expect: {T: 0.795271 s}
- id: no-formula-over-40-m
  building:
    {agR: 0.25 g, importance_class: II, ground_type: B, spectrum_type: 1, q: 3, system: steel_moment_frame, hn: 40.1
        m}
  refused: only up to 40 m
- id: analysis-period-has-no-cap
  building:
    {agR: 0.25 g, importance_class: II, ground_type: B, spectrum_type: 1, q: 3, system: steel_moment_frame, hn: 10
        m, T_analysis: 1.9 s}
  expect: {T: 1.9 s}
- id: period-from-walls
  building:
    {agR: 0.25 g, importance_class: II, ground_type: B, spectrum_type: 1, q: 3, system: concrete_coupled_walls,
      hn: 16 m, Ac: 4 m^2}
  expect: {T: 0.3 s}
- id: wall-area-in-a-frame
  building:
    {agR: 0.25 g, importance_class: II, ground_type: B, spectrum_type: 1, q: 3, system: steel_moment_frame, hn: 16
        m, Ac: 4 m^2}
  refused: shear walls
- id: period-from-sway
  building: {agR: 0.25 g, importance_class: II, ground_type: B, spectrum_type: 1, q: 3, top_sway: 90 mm}
  expect: {T: 0.6 s}
- id: method-at-four-TC
  building: {agR: 0.25 g, importance_class: II, ground_type: A, spectrum_type: 1, q: 3, regular_in_elevation: true, T: 1.6 s}
  expect: {static_permitted: pass}
- id: method-past-four-TC
  building:
    {agR: 0.25 g, importance_class: II, ground_type: A, spectrum_type: 1, q: 3, regular_in_elevation: true, T: 1.61
        s}
  expect: {static_permitted: fail}
- id: method-at-2-s
  building: {agR: 0.25 g, importance_class: II, ground_type: D, spectrum_type: 1, q: 3, regular_in_elevation: true, T: 2 s}
  expect: {static_permitted: pass}
- id: method-past-2-s
  building:
    {agR: 0.25 g, importance_class: II, ground_type: D, spectrum_type: 1, q: 3, regular_in_elevation: true, T: 2.01
        s}
  expect: {static_permitted: fail}
- id: method-irregular
  building:
    {agR: 0.25 g, importance_class: II, ground_type: B, spectrum_type: 1, q: 3, regular_in_elevation: false, T: 0.5
        s}
  expect: {static_permitted: fail}
- id: method-needs-regularity
  building: {agR: 0.25 g, importance_class: II, ground_type: B, spectrum_type: 1, q: 3, T: 0.5 s}
  expect: {static_permitted: not_checked}
  missing: {static_permitted: [regular_in_elevation]}
- id: method-fails-on-the-period-alone
  building: {agR: 0.25 g, importance_class: II, ground_type: B, spectrum_type: 1, q: 3, T: 2.5 s}
  expect: {static_permitted: fail}
- id: forces-overturning-and-torsion
  source: Fb = 0.25 x 2800 x 0.85 = 595 kN
  building:
    {agR: 0.25 g, importance_class: II, ground_type: B, spectrum_type: 1, q: 3, levels: {elevation: [4 m, 7 m,
          10 m], weight: [1000 kN, 1000 kN, 800 kN]}, T: 0.4 s, plan_X: 30 m, plan_Y: 20 m, force_direction: X}
  expect:
    {Fx: [125.263 kN, 219.211 kN, 250.526 kN], Vx: [595 kN, 469.737 kN, 250.526 kN], M_base: 4540.79 kN*m, Mx: [
        4540.79 kN*m, 2160.79 kN*m, 751.579 kN*m], Mta: [125.263 kN*m, 219.211 kN*m, 250.526 kN*m]}
  no_notices: [accidental torsion]
