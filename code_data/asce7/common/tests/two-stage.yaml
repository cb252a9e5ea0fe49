# Lists run from the bottom up. The values are by hand.
- id: wood-over-concrete
  note: The upper part has the sum of w h = 92,500 kip-ft, and an overturning moment of 500 x 3,225,000 / 92,500.
  building: &podium
    <<: &site {SDS: 1.0, SD1: 0.6, S1: 0.5, site_class: C, risk_category: II, units: us, use_two_stage: true}
    system: wood shear walls
    levels:
      - {elevation: 15, weight: 4500, system: &walls bearing_wall_special_rc_shear_wall}
      - {elevation: 25, weight: 700}
      - {elevation: 35, weight: 700}
      - {elevation: 45, weight: 700}
      - {elevation: 55, weight: 700}
      - {elevation: 65, weight: 450}
  expect:
    T: 0.152440 s
    T_upper: 0.376060 s
    V_upper: 500 kip
    V_lower: 900 kip
    transfer_factor: 1.3
    V: 1550 kip
    R_story: [5, 6.5, 6.5, 6.5, 6.5, 6.5]
    Cd_story: [5, 4, 4, 4, 4, 4]
    omega0_story: [2.5, 3, 3, 3, 3, 3]
    Fx: [900 kip, 37.838 kip, _, _, _, 121.622 kip]
    Vx: [1550 kip, 500 kip, _, _, _, 121.622 kip]
    Mx: [45912.2 kip*ft, 17432.4 kip*ft, _, _, _, _]
    M_base: 45912.2 kip*ft
    Fpx: [900 kip, 140 kip, _, _, _, 121.622 kip]
    system_permitted: pass
    two_stage_stiffness: not_checked
    two_stage_period: not_checked
  missing: {two_stage_period: [T_analysis, T_upper_analysis]}
  notices: [has not been fully checked]
- id: as-one-structure-it-is-pointed-to-two-stages
  building: {<<: *podium, use_two_stage: false}
  expect: {V: 1550 kip, T: 0.457841 s}
  notices: ["use_two_stage: true"]
- id: lower-rho-of-the-podium-cancels-the-factor
  note: (6.5 / 1.3) / (5 / 1.0) = 1. With rho, the base takes 900 + 1.3 x 500.
  building: {<<: *podium, rho_lower: 1.0, method: ASD}
  expect: {transfer_factor: 1, V: 1400 kip, Vx_with_rho: [1550 kip, 650 kip, _, _, _, _], V_asd: 1085 kip}
  notices: [do not multiply V]
- id: lower-rho-of-the-upper-part-raises-the-factor
  building: {<<: *podium, rho_upper: 1.0, method: ASD}
  expect: {transfer_factor: 1.69, V: 1745 kip, Vx_asd: [1410.5 kip, 350 kip, _, _, _, _]}
- id: the-factor-is-never-under-one
  building:
    <<: *site
    rho_lower: 1.0
    levels: [{elevation: 15, weight: 600, system: building_frame_special_rc_shear_wall}, {elevation: 25, weight: 65, system: wood shear walls}]
  expect: {transfer_factor: 1, V: 110 kip}
- id: the-upper-period-is-capped
  note: Cu Ta = 1.4 x 0.37606, and Cs = 0.4 / (0.52648 x 6.5).
  building: {<<: *podium, SD1: 0.4, T_upper_analysis: 0.7, T_analysis: 0.77}
  expect: {T_upper: 0.526484 s, Cs_upper: 0.116886, k_upper: 1.01324, T: 0.152440 s, Cs: 0.2, two_stage_period: pass}
- id: the-whole-is-too-slow
  building: {<<: *podium, T_upper_analysis: 0.7, T_analysis: 0.771}
  expect: {two_stage_period: fail, V_lower: 900 kip}
- id: stiffness-from-the-stories-at-its-limit
  building:
    <<: *site
    levels:
      - {elevation: 15, weight: 500, stiffness: 1000, system: *walls}
      - {elevation: 25, weight: 65, stiffness: 100, system: wood shear walls}
  expect: {K_upper: 100 kip/in, K_lower: 1000 kip/in, two_stage_stiffness: pass, drift: [0.565 in, 0.4 in]}
- id: stiffness-past-its-limit
  building: {<<: *podium, K_upper: 100, K_lower: 999}
  expect: {two_stage_stiffness: fail}

- id: the-limit-counts-from-the-base
  editions: [7-05, 7-10, 7-16]
  building: &tall
    <<: *site
    levels: [{elevation: 20, weight: 4500, system: *walls}, {elevation: 85, weight: 3250, system: wood shear walls}]
  expect: {height_limit: 65 ft, system_permitted: fail}
  notices: [From the top of the podium]
- id: the-limit-counts-from-the-podium
  editions: [7-22]
  building: *tall
  expect: {height_limit: 85 ft, system_permitted: pass}
- id: past-the-limit-from-the-podium
  building: {<<: *site, levels: [{elevation: 20, weight: 4500, system: *walls}, {elevation: 85.5, weight: 3250, system: wood shear walls}]}
  expect: {system_permitted: fail}
- id: the-podium-keeps-a-higher-R
  editions: [7-05, 7-10, 7-16]
  building: &weak_top
    <<: *site
    levels: [{elevation: 15, weight: 650, system: *walls}, {elevation: 25, weight: 65, system: OCBF}]
  expect: {R: 5, V_lower: 130 kip, V_upper: 20 kip, transfer_factor: 1, V: 150 kip}
- id: the-podium-takes-the-lower-R-from-above
  editions: [7-22]
  building: *weak_top
  expect: {R: 3.25, V_lower: 200 kip, V_upper: 20 kip, transfer_factor: 1, V: 220 kip}
- id: a-podium-of-two-levels-and-one-system
  note: The podium's forces are 1/3 and 2/3 of 200 kip.
  building: &one_system
    <<: *site
    podium_height: 20
    levels:
      - {elevation: 10, weight: 500, system: *walls}
      - {elevation: 20, weight: 500, system: *walls}
      - {elevation: 30, weight: 100, system: *walls}
  expect: {V: 220 kip, Fx: [66.6667 kip, 133.333 kip, 20 kip], Fpx: [100 kip, 133.333 kip, 20 kip]}
- id: the-podium-ends-between-levels
  building: {<<: *one_system, podium_height: 15}
  refused: must end at a level
- id: no-podium-is-marked
  building: {<<: *site, system: SMF, levels: [{elevation: 10, weight: 500}, {elevation: 20, weight: 500}]}
  refused: needs a system on each level
- id: a-part-with-two-systems
  building:
    <<: *site
    levels:
      - {elevation: 10, weight: 500, system: *walls}
      - {elevation: 20, weight: 100, system: SCBF}
      - {elevation: 30, weight: 100, system: wood shear walls}
  refused: each part takes one system
- id: one-period-cannot-be-given
  building: {<<: *podium, T: 0.4}
  refused: cannot be given for the whole
- id: category-A-has-no-stages
  building: {<<: *podium, SDS: 0.1, SD1: 0.05, S1: 0.04}
  expect: {V: 77.5 kip}
- id: the-category-never-comes-from-the-podiums-period
  building: {<<: *podium, SDS: 0.3, SD1: 0.2, S1: 0.1, use_short_period_sdc: true}
  expect: {SDC: D}
