- id: floor-of-0.01-alone
  building: &tall {SDS: 1.0, SD1: 0.6, S1: 0.5, risk_category: II, R: 8, T: 3 s}
  expect: {Cs: 0.025}
- {id: floor-governs, building: {<<: *tall, SD1: 0.2}, expect: {Cs: 0.01}, refs: {Cs: Eq. 12.8-5}}
