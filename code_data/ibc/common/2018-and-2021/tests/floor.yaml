# All by hand.
- id: soft-site
  note: Fa = 2.4 and Fv = 3.84, so SMS = 0.48 rises to SM1 = 0.5376. ASCE 7 alone gives 40 kip.
  editions: &supplement_1 [IBC-2021, Oregon-2022, Washington-2021]
  building: &soft {Ss: 0.2, S1: 0.14, site_class: E, risk_category: II, system: SMF, hn: 15 ft, W: 1000 kip, TL: 8 s}
  expect: {SMS: 0.5376, SDS: 0.3584, Ts: 1 s, V: 44.8 kip, SDC_short: B, SDC: D}
  refs: {SMS: IBC Sec. 1613.2.3}
  notices: [SMS is raised from 0.48]
- id: soft-site-as-first-printed
  note: Fv holds at 4.2, so SM1 = 0.588.
  editions: [IBC-2018]
  building: *soft
  expect: {SMS: 0.588, V: 49 kip}
- id: SM1-just-under-SMS
  building: &edge {<<: *soft, Ss: 0.176, S1: 0.1}
  expect: {SMS: 0.4224, SM1: 0.42}
  refs: {SMS: Eq. 11.4-1}
  no_notices: [is raised]
- {id: SM1-just-over-SMS, building: &raised {<<: *edge, Ss: 0.174}, expect: {SMS: 0.42, V: 35 kip}, notices: [is raised]}
- id: category-from-SDS-alone-is-not-raised
  note: Before the limit, SDS = 0.16 gives Category A; after it, 0.28 would give B.
  building: {<<: *raised, Ss: 0.1, use_short_period_sdc: true}
  expect: {SDS: 0.28, SDC: A}
- id: walls-and-components-take-the-raised-SDS
  note: 0.4 x 0.28 x 100 psf, and 0.4 x 2.5 x 0.28 x 3 / 2.5.
  building:
    {<<: *raised, Ss: 0.1, wall_anchors: [{wall_weight: 100 psf, tributary_height: 10 ft, Lf: 0 ft}],
     components: [{ap: 2.5, Rp: 2.5, Wp: 1 kip, z: 15 ft}]}
  expect: {Fp_wall: [11.2 psf], Fp_ratio: [0.336]}
- {id: given-SM1-sets-the-limit, building: {<<: *raised, SM1: 0.45}, expect: {SDS: 0.3}}
- {id: given-SD1-over-SDS, building: {<<: *raised, SD1: 0.3}, expect: {SDS: 0.28}, notices: [does not let SMS]}
- id: given-SDS-is-kept
  building: &given {SDS: 0.25, SD1: 0.28, S1: 0.1, risk_category: II}
  expect: {SDS: 0.25}
  notices: [does not let SMS be less than SM1]
- {id: given-SMS-is-kept, building: {<<: *raised, SMS: 0.3}, expect: {SDS: 0.2}, notices: [does not let SMS]}
- {id: given-SDS-at-the-limit, building: {<<: *given, SDS: 0.28}, expect: {SDS: 0.28}, no_notices: [does not let SMS]}
- {id: site-study-has-no-such-limit, building: {<<: *given, site_specific: true}, expect: {SDS: 0.25}, no_notices: [does not let SMS]}
- {id: without-S1, building: {Ss: 0.2, site_class: C}, expect: {SDS: 0.173333}, notices: [since SM1 is not known]}
