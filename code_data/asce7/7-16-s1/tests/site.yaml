# SDS = 1.0 and SD1 = 0.68, so 1.5 Ts = 1.02 s.
- id: class-D-increase-once
  building: &D {Ss: 1.5, S1: 0.6, site_class: D, risk_category: II, R: 8, T: 1.2 s}
  expect: {SD1: 0.68, Cs: 0.10625}
  refs: {Cs: 11.4.8}
- {id: class-D-plateau, building: {<<: *D, T: 1.0 s}, expect: {Cs: 0.125}}
- {id: class-D-past-TL, building: {<<: *D, R: 2, T: 5 s, TL: 4 s, S1: 0.5}, expect: {Cs: 0.072}}  # 1.5 * 0.6 * 4 / (25 * 2)
- {id: class-D-under-0.2, building: {<<: *D, S1: 0.19, R: 4}, expect: {Cs: 0.0585833}}  # 2/3 * 2.22 * 0.19 / 4.8
- {id: class-D-drift-keeps-the-exception, building: {<<: *D, T_analysis: 2 s}, expect: {Cs_drift: 0.06375}}
- {id: increase-given-twice, building: {<<: *D, SD1: 1.02}, expect: {Cs: 0.125}, notices: [counted twice]}

# SDS = 0.8 and SD1 = 0.64, so Ts = 0.8 s.
- id: class-E-up-to-Ts
  building: &E {Ss: 1.0, S1: 0.4, site_class: E, risk_category: II, R: 8, T: 0.8 s}
  expect: {Fa: 1.2, Fv: 2.4, Cs: 0.1}
- {id: class-E-past-Ts, building: {<<: *E, T: 0.81 s}, refused: needs a site study}
- {id: class-E-holds-Fa, building: {Ss: 0.99, S1: 0.1625, site_class: E}, expect: {Fa: 1.3, Fv: 3.6375}}
