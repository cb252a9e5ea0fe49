# Expected values are worked from the formulas, without the engine.
- id: least-hazard-at-1-in-100
  building: {probability: 1/100, Z: 0.05, subsoil: Ce, mu: 2, Sp: 0.77, T: 0.3 s}
  expect: {kp: 0.5, kpZ: 0.04}
- id: least-hazard-at-1-in-200
  building: {probability: 1/200, Z: 0.05, subsoil: Ce, mu: 2, Sp: 0.77, T: 0.3 s}
  expect: {kp: 0.7, kpZ: 0.056}
- id: least-hazard-at-1-in-250
  building: {probability: 1/250, Z: 0.05, subsoil: Ce, mu: 2, Sp: 0.77, T: 0.3 s}
  expect: {kp: 0.75, kpZ: 0.06}
- id: least-hazard-at-1-in-500
  building: {probability: 1/500, Z: 0.05, subsoil: Ce, mu: 2, Sp: 0.77, T: 0.3 s}
  expect: {kp: 1, kpZ: 0.08}
- id: least-hazard-at-1-in-800
  building: {probability: 1/800, Z: 0.05, subsoil: Ce, mu: 2, Sp: 0.77, T: 0.3 s}
  expect: {kp: 1.25, kpZ: 0.1}
- id: least-hazard-at-1-in-1000
  building: {probability: 1/1000, Z: 0.05, subsoil: Ce, mu: 2, Sp: 0.77, T: 0.3 s}
  expect: {kp: 1.3, kpZ: 0.1}
- id: least-hazard-at-1-in-1500
  building: {probability: 1/1500, Z: 0.05, subsoil: Ce, mu: 2, Sp: 0.77, T: 0.3 s}
  expect: {kp: 1.5, kpZ: 0.12}
- id: least-hazard-at-1-in-2000
  building: {probability: 1/2000, Z: 0.05, subsoil: Ce, mu: 2, Sp: 0.77, T: 0.3 s}
  expect: {kp: 1.7, kpZ: 0.14}
- id: least-hazard-at-1-in-2500
  building: {probability: 1/2500, Z: 0.05, subsoil: Ce, mu: 2, Sp: 0.77, T: 0.3 s}
  expect: {kp: 1.8, kpZ: 0.15}
- id: over-the-least-hazard
  building: {probability: 1000, Z: 0.08, subsoil: Ce, mu: 2, Sp: 0.77, T: 0.3 s}
  expect: {kpZ: 0.104}
  no_notices: [under 0.08]
- id: least-hazard-with-an-amended-Z
  building: {probability: 1/2500, Z: 0.08, subsoil: Ce, mu: 2, Sp: 0.77, T: 0.3 s}
  expect: {kpZ: 0.15}
  refs: {kpZ: Table 3.3}
- id: importance-level-2
  building: {importance_level: 2, Z: 0.1, subsoil: Ce, mu: 2, Sp: 0.77, T: 0.3 s}
  expect: {kp: 1}
- id: importance-level-3
  building: {importance_level: 3, Z: 0.1, subsoil: Ce, mu: 2, Sp: 0.77, T: 0.3 s}
  expect: {kp: 1.3}
- id: importance-level-4
  building: {importance_level: 4, Z: 0.1, subsoil: Ce, mu: 2, Sp: 0.77, T: 0.3 s}
  expect: {kp: 1.5}
- id: Ae-at-0.29-s
  building: {kpZ: 0.1, subsoil: Ae, mu: 2, Sp: 0.77, T: 0.29 s}
  expect: {Ch: 2.35}
- id: Ae-at-0.31-s
  building: {kpZ: 0.1, subsoil: Ae, mu: 2, Sp: 0.77, T: 0.31 s}
  expect: {Ch: 2.27097}
- id: Ae-at-1.51-s
  building: {kpZ: 0.1, subsoil: Ae, mu: 2, Sp: 0.77, T: 1.51 s}
  expect: {Ch: 0.463138}
- id: Be-at-0.29-s
  building: {kpZ: 0.1, subsoil: Be, mu: 2, Sp: 0.77, T: 0.29 s}
  expect: {Ch: 2.94}
- id: Be-at-0.31-s
  building: {kpZ: 0.1, subsoil: Be, mu: 2, Sp: 0.77, T: 0.31 s}
  expect: {Ch: 2.83871}
- id: Be-at-1.51-s
  building: {kpZ: 0.1, subsoil: Be, mu: 2, Sp: 0.77, T: 1.51 s}
  expect: {Ch: 0.578922}
- id: Ce-at-0.33-s
  building: {kpZ: 0.1, subsoil: Ce, mu: 2, Sp: 0.77, T: 0.33 s}
  expect: {Ch: 3.68}
- id: Ce-at-0.35-s
  building: {kpZ: 0.1, subsoil: Ce, mu: 2, Sp: 0.77, T: 0.35 s}
  expect: {Ch: 3.57143}
- id: Ce-at-1.51-s
  building: {kpZ: 0.1, subsoil: Ce, mu: 2, Sp: 0.77, T: 1.51 s}
  expect: {Ch: 0.821894}
- id: Ce-at-1.5-s
  building: {kpZ: 0.1, subsoil: Ce, mu: 2, Sp: 0.77, T: 1.5 s}
  expect: {Ch: 0.833333}
- id: De-at-0.53-s
  building: {kpZ: 0.1, subsoil: De, mu: 2, Sp: 0.77, T: 0.53 s}
  expect: {Ch: 3.68}
- id: De-at-0.55-s
  building: {kpZ: 0.1, subsoil: De, mu: 2, Sp: 0.77, T: 0.55 s}
  expect: {Ch: 3.6}
- id: De-at-1.51-s
  building: {kpZ: 0.1, subsoil: De, mu: 2, Sp: 0.77, T: 1.51 s}
  expect: {Ch: 1.30257}
- id: Ee-at-0.83-s
  building: {kpZ: 0.1, subsoil: Ee, mu: 2, Sp: 0.77, T: 0.83 s}
  expect: {Ch: 3.68}
- id: Ee-at-0.85-s
  building: {kpZ: 0.1, subsoil: Ee, mu: 2, Sp: 0.77, T: 0.85 s}
  expect: {Ch: 3.62353}
- id: Ee-at-1.51-s
  building: {kpZ: 0.1, subsoil: Ee, mu: 2, Sp: 0.77, T: 1.51 s}
  expect: {Ch: 2.02623}
- id: steel-OMRF
  building: {kpZ: 0.1, subsoil: Ce, system: steel OMRF, hn: 16 m}
  expect: {mu: 2, Sp: 0.77, T: 1.1 s, system_permitted: pass}
- id: steel-IMRF
  building: {kpZ: 0.1, subsoil: Ce, system: steel IMRF, hn: 16 m}
  expect: {mu: 3, Sp: 0.67, T: 1.1 s, system_permitted: pass}
- id: concrete-SMRF
  building: {kpZ: 0.1, subsoil: Ce, system: concrete SMRF, hn: 16 m}
  expect: {mu: 4, Sp: 0.67, T: 0.75 s, system_permitted: fail}
- id: EBF
  building: {kpZ: 0.1, subsoil: Ce, system: EBF, hn: 16 m}
  expect: {mu: 4, Sp: 0.67, T: 0.6 s, system_permitted: fail}
- id: limited-ductile-concrete-shear-walls
  building: {kpZ: 0.1, subsoil: Ce, system: limited ductile concrete shear walls, hn: 16 m}
  expect: {mu: 2, Sp: 0.77, T: 0.5 s, system_permitted: pass}
- id: non-ductile-walls
  building: {kpZ: 0.1, subsoil: Ce, system: non-ductile walls, hn: 16 m}
  expect: {mu: 1, Sp: 0.77, T: 0.5 s, system_permitted: pass}
- id: URM
  building: {kpZ: 0.1, subsoil: Ce, system: URM, hn: 16 m}
  expect: {mu: 1.25, Sp: 0.77, T: 0.5 s, system_permitted: pass}
- id: analysis-period-clears-the-floor
  source: The formula gives 0.5 s and 962.5 kN, so the floor of 673.75 kN starts at 0.714 s.
  building: {kpZ: 0.1, subsoil: Ce, mu: 2, Sp: 0.77, kt: 0.05, hn: 16 m, W: 10000 kN, T_analysis: 0.71 s}
  expect: {V: 677.817 kN}
  refs: {V: Eq. 6.2(1)}
- id: analysis-period-meets-the-floor
  source: The formula gives 0.5 s and 962.5 kN, so the floor of 673.75 kN starts at 0.714 s.
  building: {kpZ: 0.1, subsoil: Ce, mu: 2, Sp: 0.77, kt: 0.05, hn: 16 m, W: 10000 kN, T_analysis: 0.72 s}
  expect: {V: 673.75 kN, V_formula: 962.5 kN, k: 1.11}
  refs: {V: Cl. 6.2.3}
- id: given-period-clears-the-floor
  source: The formula gives 0.5 s and 962.5 kN, so the floor of 673.75 kN starts at 0.714 s.
  building: {kpZ: 0.1, subsoil: Ce, mu: 2, Sp: 0.77, kt: 0.05, hn: 16 m, W: 10000 kN, T: 0.71 s}
  expect: {period_limit: pass}
- id: given-period-is-too-long
  source: The formula gives 0.5 s and 962.5 kN, so the floor of 673.75 kN starts at 0.714 s.
  building: {kpZ: 0.1, subsoil: Ce, mu: 2, Sp: 0.77, kt: 0.05, hn: 16 m, W: 10000 kN, T: 0.72 s}
  expect: {V: 668.403 kN, period_limit: fail}
- id: forces-at-0.49-s
  building:
    {kpZ: 0.1, subsoil: Ce, mu: 2, Sp: 0.77, T: 0.49 s, plan_X: 30 m, plan_Y: 20 m, force_direction: Y, levels: {
        elevation: [4 m, 7 m, 10 m], weight: [1000 kN, 1000 kN, 800 kN]}}
  expect:
    {k: 1, Fx: [57.8947 kN, 101.316 kN, 115.789 kN], Mta: [173.684 kN*m, 303.947 kN*m, 347.368 kN*m], M_base: 2098.68
        kN*m}
- id: forces-at-0.52-s
  building:
    {kpZ: 0.1, subsoil: Ce, mu: 2, Sp: 0.77, T: 0.52 s, plan_X: 30 m, plan_Y: 20 m, force_direction: Y, levels: {
        elevation: [4 m, 7 m, 10 m], weight: [1000 kN, 1000 kN, 800 kN]}}
  expect:
    {k: 1.01, Fx: [54.2323 kN, 95.4392 kN, 109.463 kN], Mta: [162.697 kN*m, 286.318 kN*m, 328.389 kN*m], M_base: 1979.63
        kN*m}
- id: forces-at-2.48-s
  building:
    {kpZ: 0.1, subsoil: Ce, mu: 2, Sp: 0.77, T: 2.48 s, plan_X: 30 m, plan_Y: 20 m, force_direction: Y, levels: {
        elevation: [4 m, 7 m, 10 m], weight: [1000 kN, 1000 kN, 800 kN]}}
  expect:
    {k: 1.99, Fx: [3.64966 kN, 11.1147 kN, 18.0818 kN], Mta: [10.949 kN*m, 33.3441 kN*m, 54.2455 kN*m], M_base: 273.22
        kN*m}
- id: forces-at-2.51-s
  building:
    {kpZ: 0.1, subsoil: Ce, mu: 2, Sp: 0.77, T: 2.51 s, plan_X: 30 m, plan_Y: 20 m, force_direction: Y, levels: {
        elevation: [4 m, 7 m, 10 m], weight: [1000 kN, 1000 kN, 800 kN]}}
  expect:
    {k: 2, Fx: [3.53829 kN, 10.836 kN, 17.6914 kN], Mta: [10.6149 kN*m, 32.508 kN*m, 53.0743 kN*m], M_base: 266.919
        kN*m}
- id: stability-at-12-mm
  source: V = 0.1 x 1.25 x 0.4 x 1000 = 50 kN, so theta is the design drift over 300 mm.
  building:
    {kpZ: 0.1, subsoil: Ce, mu: 2, Sp: 0.8, T: 1 s, levels: {elevation: [3 m], weight: [1000 kN], elastic_drift: [
          12 mm]}}
  expect: {theta: [0.1], p_delta_factor: [1.0], stability_limit: pass}
  no_notices: [must be amplified]
- id: stability-at-12.1-mm
  source: V = 0.1 x 1.25 x 0.4 x 1000 = 50 kN, so theta is the design drift over 300 mm.
  building:
    {kpZ: 0.1, subsoil: Ce, mu: 2, Sp: 0.8, T: 1 s, levels: {elevation: [3 m], weight: [1000 kN], elastic_drift: [
          12.1 mm]}}
  expect: {theta: [0.100833], p_delta_factor: [1.00093], stability_limit: pass}
  notices: [must be amplified]
- id: stability-at-24-mm
  source: V = 0.1 x 1.25 x 0.4 x 1000 = 50 kN, so theta is the design drift over 300 mm.
  building:
    {kpZ: 0.1, subsoil: Ce, mu: 2, Sp: 0.8, T: 1 s, levels: {elevation: [3 m], weight: [1000 kN], elastic_drift: [
          24 mm]}}
  expect: {theta: [0.2], p_delta_factor: [1.125], stability_limit: pass}
  notices: [must be amplified]
- id: stability-at-24.1-mm
  source: V = 0.1 x 1.25 x 0.4 x 1000 = 50 kN, so theta is the design drift over 300 mm.
  building:
    {kpZ: 0.1, subsoil: Ce, mu: 2, Sp: 0.8, T: 1 s, levels: {elevation: [3 m], weight: [1000 kN], elastic_drift: [
          24.1 mm]}}
  expect: {theta: [0.200833], p_delta_factor: [1.12617], stability_limit: fail}
  no_notices: [must be amplified]
- id: drift-at-18-mm
  building:
    {kpZ: 0.1, subsoil: Ce, mu: 2, Sp: 0.8, T: 0.3 s, levels: {elevation: [3 m], weight: [1000 kN], elastic_drift: [
          18 mm]}}
  expect: {drift: [45 mm], drift_limit: pass}
- id: drift-at-18.1-mm
  building:
    {kpZ: 0.1, subsoil: Ce, mu: 2, Sp: 0.8, T: 0.3 s, levels: {elevation: [3 m], weight: [1000 kN], elastic_drift: [
          18.1 mm]}}
  expect: {drift: [45.25 mm], drift_limit: fail}
- id: p-delta-fails-the-drift
  source: V = 0.1 x 1.25 x 0.4 x 1000 = 50 kN, so theta is the design drift over 300 mm.
  building:
    {kpZ: 0.1, subsoil: Ce, mu: 2, Sp: 0.8, T: 1 s, levels: {elevation: [3 m], weight: [1000 kN], elastic_drift: [
          17.5 mm]}}
  expect: {drift: [43.75 mm], drift_limit: fail}
