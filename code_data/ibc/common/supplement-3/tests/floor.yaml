- id: class-D-with-the-increase
  note: By hand. Fa = 1.14 and Fv = 1.85, so SMS = 1.026 rises to 1.5 x 1.85 x 0.45.
  building: &site {Ss: 0.9, S1: 0.45, site_class: D, risk_category: II, system: SMF, hn: 15 ft, W: 1000 kip, TL: 8 s}
  expect: {SMS: 1.24875, SM1: 1.24875, V: 104.0625 kip}
  notices: [which gives 0.684]
- id: class-D-without-it
  building: {<<: *site, use_unincreased_SM1: true}
  expect: {SMS: 1.026, SM1: 1.24875, V: 85.5 kip}
- id: raised-even-without-it
  note: Fa = 1.4, so SMS = 0.7 rises to 1.85 x 0.45.
  building: {<<: *site, Ss: 0.5, use_unincreased_SM1: true}
  expect: {SMS: 0.8325}
