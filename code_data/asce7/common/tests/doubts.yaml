# A slip of each kind gets its warning, and buildings at the ends of what is real get none.
- id: drift-typed-for-elastic-drift
  building:
    <<: &office {SDS: 1.0, SD1: 0.6, S1: 0.5, site_class: C, TL: 8 s, risk_category: II, system: SMF, irregularities: []}
    levels: [{<<: &low {elevation: 14 ft, weight: 800 kip}, drift: 0.9 in}, {<<: &top {elevation: 28 ft, weight: 500 kip}, drift: 0.8 in}]
  notices: [give it as elastic_drift]
- id: elastic-drift  # 5.5 * 0.9
  building: &drifts {<<: *office, levels: [{<<: *low, elastic_drift: 0.9 in}, {<<: *top, elastic_drift: 0.8 in}]}
  expect: {drift: [4.95 in, 4.4 in], drift_limit: fail}
  no_notices: &quiet [unusual, Check, The given]
- {id: displacement-given, building: {<<: *office, levels: [{<<: *low, displacement: 1 in}]}, notices: [as elastic_displacement]}
- {id: delta-xe-given, building: {<<: *office, V_analysis: 50 kip, levels: [{<<: *low, delta_xe: 0.2 in}]}, notices: [scale factor of 2]}
- {id: Ta-given, building: {<<: *office, Ta: 2 s}, notices: [as T_analysis]}
- {id: T-given, building: {<<: *office, T: 2 s}, notices: [not checked against Cu]}
- {id: Cs-given, building: {<<: *office, Cs: 0.05}, notices: [with Ie and the lower bounds]}
- {id: V-given, building: {<<: *office, hn: 30 ft, V: 50 kip}, notices: [with Ie and without rho]}
- {id: Fx-given, building: {<<: *office, levels: [{elevation: 14 ft, Fx: 50 kip}]}, notices: [with Ie and without rho]}
- id: Mta-given
  building: {<<: *office, irregularities: [torsional], levels: [{<<: *low, Mta: 500 kip*ft}]}
  notices: [to include the amplifier]
- {id: Eh-given, building: {<<: *office, hn: 30 ft, Eh: 50 kip}, notices: [give it as QE]}
- {id: SMS-typed-as-SDS, building: {SMS: 1.5, SDS: 1.5}, only: [SDS], notices: [two thirds of it]}
- id: SD1-typed-as-SM1
  editions: [7-22]
  building: {site_class: C, S1: 0.5, SM1: 0.47}
  only: [SD1]
  notices: [not SD1 or S1]
- id: Px-of-one-level
  building: {<<: *office, levels: [{<<: *low, Px: 900 kip}, {<<: *top, Px: 600 kip}]}
  notices: [as gravity_load]
- id: drifts-typed-as-displacements
  building: {<<: *office, levels: [{<<: *low, elastic_displacement: 0.9 in}, {<<: *top, elastic_displacement: 0.8 in}]}
  notices: [If these are story drifts]

- {id: Ss-and-S1-swapped, building: {<<: *office, hn: 30 ft, Ss: 0.669, S1: 1.888}, notices: [whether they are swapped]}
- {id: SDS-and-SD1-swapped, building: {<<: *office, hn: 30 ft, SDS: 0.6, SD1: 1.0}, notices: [values are swapped]}
- {id: level-in-pounds, building: {<<: *office, levels: [{elevation: 13 ft, weight: 1200000 kip}]}, notices: [If it is in pounds]}
- {id: W-in-pounds, building: {<<: *office, hn: 39 ft, W: 2435000 kip}, notices: [If weights are in pounds]}
- id: house-in-pounds
  building: {<<: *office, plan_X: 40 ft, plan_Y: 30 ft, levels: [{elevation: 9 ft, weight: 30000 kip}]}
  notices: [unusual for the floor areas]
- {id: dead-load-in-ksf, building: {<<: *office, levels: [{elevation: 9 ft, area: 900 ft^2, dead_load: 0.085 psf}]}, notices: [in ksf]}
- {id: millimeters, building: {<<: *office, levels: [{elevation: 3960 m, weight: 100 kip}]}, notices: [unit of the heights]}
- id: millimeters-without-TL
  building: {<<: *office, TL: null, levels: [{elevation: 3960 m, weight: 100 kip}]}
  refused: higher than any building
- {id: inches, building: {<<: *office, hn: 468 ft, stories: 3}, notices: [unit of the heights]}
- {id: meters-as-feet, building: {<<: *office, hn: 12 ft, stories: 3}, notices: [unusually low]}
- {id: frequency-as-period, building: {<<: *office, hn: 13 ft, T_analysis: 4 s}, notices: [not a frequency]}
- id: ratio-typed-as-drift
  building: {<<: *office, levels: [{<<: *low, elastic_drift: 0.005 in}, {<<: *top, elastic_drift: 0.004 in}]}
  notices: [goes under elastic_drift_ratio]
- {id: percent-typed-as-ratio, building: {<<: *office, levels: [{<<: *low, elastic_drift_ratio: 0.15}]}, notices: [Write a percentage]}
- {id: stiffness-in-pounds, building: {<<: *office, levels: [{<<: *low, stiffness: 500000 kip/in}]}, notices: [unusually small]}
- {id: analysis-shear-in-pounds, building: {<<: *drifts, V_analysis: 162500 kip}, notices: [unusually small]}
- {id: modal-shear-in-pounds, building: {<<: *drifts, V_modal: 150000 kip}, notices: [is far from V]}
- {id: velocity-in-km-per-s, building: {soil_layers: [{thickness: 100 ft, vs: 0.4 m/s}]}, only: [vs30], notices: [unusual]}

- {id: supertall, building: {<<: *office, hn: 2717 ft, stories: 163, W: 1100000 kip, T_analysis: 11 s}, no_notices: *quiet}
- {id: assembly-hall, building: {<<: *office, hn: 526 ft, stories: 1, W: 200000 kip}, no_notices: *quiet}
- {id: vast-and-low, building: {<<: *office, hn: 77 ft, stories: 5, W: 1300000 kip}, no_notices: *quiet}
- id: shed
  building: {<<: *office, system: wood shear walls, plan_X: 6 ft, plan_Y: 8 ft, levels: [{elevation: 7 ft, weight: 0.4 kip}]}
  no_notices: *quiet
- id: concrete-box  # two walls of 200 ft by 12 in
  building:
    {<<: *office, system: bearing_wall_special_rc_shear_wall, levels: [{elevation: 20 ft, weight: 1500 kip, stiffness: 300000 kip/in}]}
  no_notices: *quiet
