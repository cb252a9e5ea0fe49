- id: semirigid-diaphragm
  building: &frame {SDS: 1.0, SD1: 0.6, S1: 0.5, site_class: C, risk_category: II, system: SMF, hn: 15 ft, W: 800 kip}
  expect: {V: 100 kip}
  no_notices: [counts as rigid]
- {id: may-count-as-rigid, building: {<<: *frame, diaphragm: semirigid}, expect: {V: 100 kip}, notices: [counts as rigid]}
