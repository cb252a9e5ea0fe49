- id: office-65ft-drift  # 5.5 * 455.756 / 400, against 0.020 * 156 / 1.3
  building:
    {units: us, SDS: 1.0, SD1: 0.68, S1: 0.6, site_class: D, TL: 8 s, risk_category: II, system: SMF,
     levels: {elevation: [13, 26, 39, 52, 65], weight: [999.9, 999.9, 999.9, 999.9, 234.9], stiffness: [400, 400, 400, 400, 400]}}
  expect: {drift: [6.26665 in, _, _, _, _], drift_allowable: [2.4 in, _, _, _, _], drift_limit: fail}
