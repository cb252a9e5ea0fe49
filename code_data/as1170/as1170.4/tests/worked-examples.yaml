# The figures are as the source prints them.
- id: struclab-four-story
  source: StrucLab LabKit's default calculation, which cites the 2024 edition. W includes 2400 kN at the base.
  building:
    {kpZ: 0.09, subsoil: Be, kt: 0.06, mu: 2, Sp: 0.77, W: 12000 kN, levels: {elevation: [3.5 m, 7 m, 10.5 m, 14
            m], weight: [2400 kN, 2400 kN, 2400 kN, 2400 kN]}}
  expect: {T: 0.543 s, Ch: 1.621, Cd: 0.0562, k: 1.021, V: 674 kN, Fx: [65.9 kN, 133.9 kN, 202.5 kN, 271.7 kN]}
  tolerance: printed
- id: struclab-stability
  source: StrucLab LabKit's default calculation of P-delta. The site and period are ours, and play no part.
  building:
    {kpZ: 0.09, subsoil: Be, T: 1 s, mu: 2, Sp: 0.77, levels: {elevation: [3.5 m], weight: [115000 kN], Vx: [5600
            kN], elastic_drift: [45 mm]}}
  expect: {drift: [116.9 mm], theta: [0.3429], p_delta_factor: [1.37], stability_limit: fail}
  tolerance: 0.05%
- id: three-story-frame
  source: Tests of SkyFrame
  building:
    {Z: 0.1, kp: 1, subsoil: Ce, kt: 0.075, mu: 2, Sp: 0.77, levels: {elevation: [4 m, 7 m, 10 m], weight: [1000
            kN, 1000 kN, 800 kN]}}
  expect: {T: 0.527195 s, Ch: 2.371039, Cd: 0.091285, k: 1.013597, V: 255.598 kN}
- id: minimum-hazard-long-period
  source: Tests of SkyFrame
  building: {Z: 0.05, kp: 1, subsoil: De, T: 2.0 s, mu: 3, Sp: 0.67}
  expect: {kpZ: 0.08, Ch: 0.7425, Cd: 0.013266}
  notices: [under 0.08]
- id: plateau-Ae
  source: Tests of utilityscripts
  building: {kpZ: 0.08, T: 0.1 s, mu: 2, Sp: 0.77, subsoil: Ae}
  expect: {Cd: 0.072}
  tolerance: printed
- id: plateau-Be
  source: Tests of utilityscripts
  building: {kpZ: 0.08, T: 0.1 s, mu: 2, Sp: 0.77, subsoil: Be}
  expect: {Cd: 0.091}
  tolerance: printed
- id: plateau-Ce
  source: Tests of utilityscripts
  building: {kpZ: 0.08, T: 0.1 s, mu: 2, Sp: 0.77, subsoil: Ce}
  expect: {Cd: 0.113}
  tolerance: printed
- id: plateau-De
  source: Tests of utilityscripts
  building: {kpZ: 0.08, T: 0.1 s, mu: 2, Sp: 0.77, subsoil: De}
  expect: {Cd: 0.113}
  tolerance: printed
- id: plateau-Ee
  source: Tests of utilityscripts
  building: {kpZ: 0.08, T: 0.1 s, mu: 2, Sp: 0.77, subsoil: Ee}
  expect: {Cd: 0.113}
  tolerance: printed
