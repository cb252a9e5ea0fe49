- id: house-in-category-D
  note: By hand. V = 65 / 6.5, shared as 400 to 500; Fpx is at its least, 0.2 w, on the floor and 0.2222 w on the roof.
  building: &house
    {SDS: 1.0, SD1: 0.6, S1: 0.5, site_class: C, risk_category: II, system: wood shear walls, method: ASD,
     levels: [{elevation: 10 ft, weight: 40 kip}, {elevation: 20 ft, weight: 25 kip}]}
  expect:
    V: 10 kip
    V_asd: 9.1 kip
    Fx_asd: [4.04444 kip, 5.05556 kip]
    Vx_asd: [9.1 kip, 5.05556 kip]
    Fpx_asd: [5.6 kip, 3.88889 kip]
  notices: [include 0.7 and rho]
- id: rho-is-one-in-category-C
  building: {<<: *house, SDS: 0.39, SD1: 0.19, S1: 0.1}
  expect: {V: 3.9 kip, V_asd: 2.73 kip}
- id: category-A
  building: {<<: *house, SDS: 0.1, SD1: 0.05, S1: 0.04}
  expect: {V_asd: 0.455 kip, Fpx_asd: null}
