# Lists run from the bottom up. SD1 is high, so Cs is SDS / R unless a case says otherwise.
- id: frame-on-masonry-wall
  source: Public notes of a California seismic exam course, chapter 5, for R and the factor; the forces are by hand.
  note: Cvx is 1/21 to 6/21. V = 6000 / 5.5, and the frame's forces come from 6000 / 8 = 750 kip.
  building: &frame_on_wall
    <<: &site {SDS: 1.0, SD1: 1.0, S1: 0.5, site_class: C, risk_category: II, units: us}
    system: concrete SMF
    levels:
      - {elevation: 10, weight: 1000, system: &masonry building_frame_special_reinforced_masonry_shear_wall}
      - {elevation: 20, weight: 1000, system: *masonry}
      - {elevation: 30, weight: 1000, system: *masonry}
      - {elevation: 40, weight: 1000}
      - {elevation: 50, weight: 1000}
      - {elevation: 60, weight: 1000}
  expect:
    R_story: [5.5, 5.5, 5.5, 8, 8, 8]
    R: 5.5
    transfer_factor: 1.45455
    period_type: other
    V: 1090.91 kip
    Fx: [51.948 kip, _, 155.844 kip, 142.857 kip, _, 214.286 kip]
    Vx: [1090.91 kip, _, 935.065 kip, 535.714 kip, _, 214.286 kip]
    Mx: [47272.7 kip*ft, _, _, 11428.6 kip*ft, _, 2142.86 kip*ft]
    M_base: 47272.7 kip*ft
    Fpx: [200 kip, _, 233.766 kip, 200 kip, _, 214.286 kip]
    height_limit: 160 ft
- id: each-part-keeps-its-own-coefficients
  editions: [7-10, 7-16, 7-22]
  building: *frame_on_wall
  expect: {omega0_story: [2.5, 2.5, 2.5, 3, 3, 3], Cd_story: [4, 4, 4, 5.5, 5.5, 5.5], omega0: 2.5, Cd: 4}
- id: coefficients-are-at-least-those-above
  editions: [7-05]
  building: *frame_on_wall
  expect: {omega0_story: [3, 3, 3, 3, 3, 3], Cd_story: [5.5, 5.5, 5.5, 5.5, 5.5, 5.5], omega0: 3, Cd: 5.5}
- id: ratio-of-R-holds-when-the-minimum-governs
  note: Both systems take Cs = 0.044, so V = 0.044 x 6000 x (6/21 + 15/21 x 8/5.5).
  building: {<<: *frame_on_wall, SD1: 0.1, S1: 0.1}
  expect: {Cs: 0.044, V: 349.714 kip, Vx: [349.714 kip, _, _, 188.571 kip, _, _]}
- id: category-A-takes-no-R
  building: {<<: *frame_on_wall, SDS: 0.1, SD1: 0.05, S1: 0.04}
  expect: {V: 60 kip, Vx: [60 kip, 50 kip, 40 kip, 30 kip, 20 kip, 10 kip]}
- id: one-R-cannot-be-given
  building: {<<: *frame_on_wall, R: 6}
  refused: differ from story to story
- id: one-V-cannot-be-given
  building: {<<: *frame_on_wall, V: 900}
  refused: cannot be shared out
- id: one-Cs-cannot-be-given
  building: {<<: *frame_on_wall, Cs: 0.2}
  refused: cannot be shared out

- id: wall-on-frame
  source: The same notes, with the systems swapped.
  editions: [7-10, 7-16, 7-22]
  building: &wall_on_frame
    <<: *site
    levels: [{elevation: 10, weight: 550, system: concrete SMF}, {elevation: 20, weight: 550, system: *masonry}]
  expect: {R_story: [5.5, 5.5], omega0_story: [2.5, 2.5], Cd_story: [4, 4], transfer_factor: 1, V: 200 kip}
- id: wall-on-frame-mixes-the-coefficients
  editions: [7-05]
  building: *wall_on_frame
  expect: {R_story: [5.5, 5.5], omega0_story: [3, 2.5], Cd_story: [5.5, 4], V: 200 kip}
- id: equal-R-keeps-each-its-own-Cd
  editions: [7-10, 7-16, 7-22]
  building:
    <<: *site
    levels: [{elevation: 10, weight: 400, system: EBF}, {elevation: 20, weight: 400, system: SMF}]
  expect: {R_story: [8, 8], Cd_story: [4, 5.5], omega0_story: [2, 3], V: 100 kip}
- id: three-stacked-systems
  source: The same notes. The lowest frame may not go back to 8.
  building:
    <<: *site
    levels:
      - {elevation: 10, weight: 1100, system: concrete SMF}
      - {elevation: 20, weight: 1100, system: *masonry}
      - {elevation: 30, weight: 1100, system: concrete SMF}
  expect: {R_story: [5.5, 5.5, 8], V: 600 kip, Vx: [600 kip, 500 kip, 206.25 kip]}
- id: a-level-with-no-system
  building: {<<: *site, levels: [{elevation: 10, weight: 400, system: SMF}, {name: Roof, elevation: 20, weight: 400}]}
  refused: Level Roof has no system

- id: drift-follows-the-story
  note: Vx is 200 and 91.667 kip. The wall's limit is 0.007 h, and the frame's 0.02 h / 1.3.
  editions: [7-10, 7-16, 7-22]
  building: &stiff
    <<: *site
    levels:
      - {elevation: 10, weight: 550, stiffness: 1000, Px: 1200, system: *masonry}
      - {elevation: 20, weight: 550, stiffness: 275, Px: 600, system: concrete SMF}
  expect:
    drift: [0.8 in, 1.83333 in]
    drift_allowable: [0.84 in, 1.84615 in]
    drift_limit: pass
    theta: [0.01, 0.0181818]
    theta_max_story: [0.125, _]
    stability_limit: pass
- id: the-upper-story-fails-by-its-own-Cd
  building:
    <<: *site
    levels:
      - {elevation: 10, weight: 550, stiffness: 2000, system: *masonry}
      - {elevation: 20, weight: 550, stiffness: 270, system: concrete SMF}
  expect: {drift: [_, 1.86728 in], drift_limit: fail}
- id: the-upper-story-is-unstable-by-its-own-Cd
  note: theta = 3500 / (275 x 120) = 0.106, which is within the wall's limit and over the frame's.
  building:
    <<: *site
    levels:
      - {elevation: 10, weight: 550, stiffness: 1000, Px: 4000, system: *masonry}
      - {elevation: 20, weight: 550, stiffness: 275, Px: 3500, system: concrete SMF}
  expect: {theta: [0.0333333, 0.106061], stability_limit: fail}

- id: a-light-top-binds-the-rest-until-asked
  building: &penthouse
    <<: *site
    levels: [{elevation: 10, weight: 900, system: SCBF}, {elevation: 20, weight: 100, system: OCBF}]
  expect: {R_story: [3.25, 3.25], V: 307.692 kip}
  notices: [use_ten_percent_exception would]
- id: ten-percent-exception-at-its-limit
  note: The top takes 2/11 of 1000 / 3.25.
  building: {<<: *penthouse, use_ten_percent_exception: true}
  expect: {R_story: [6, 3.25], V: 166.667 kip, Vx: [166.667 kip, 55.944 kip], transfer_factor: 1}
- id: ten-percent-exception-past-its-limit
  building:
    <<: *site
    use_ten_percent_exception: true
    levels: [{elevation: 10, weight: 899, system: SCBF}, {elevation: 20, weight: 101, system: OCBF}]
  expect: {R_story: [3.25, 3.25]}
  notices: [asked for and not applied]
- id: rooftop-of-two-stories
  building:
    <<: *site
    use_rooftop_exception: true
    system: OCBF
    levels: [{elevation: 8, weight: 940, system: SCBF}, {elevation: 16, weight: 30}, {elevation: 24, weight: 30}]
  expect: {R_story: [6, 3.25, 3.25]}
- id: rooftop-of-three-stories
  building:
    <<: *site
    use_rooftop_exception: true
    system: OCBF
    levels:
      [{elevation: 8, weight: 940, system: SCBF}, {elevation: 16, weight: 20}, {elevation: 24, weight: 20}, {elevation: 32, weight: 20}]
  expect: {R_story: [3.25, 3.25, 3.25, 3.25]}
- id: light-frame-dwelling
  building:
    <<: *site
    use_dwelling_exception: true
    levels:
      - {elevation: 10, weight: 35, system: wood shear walls}
      - {elevation: 20, weight: 30, system: bearing_wall_light_frame_other_panels}
  expect: {R_story: [6.5, 2], V: 10 kip}
- id: dwelling-on-masonry
  building:
    <<: *site
    use_dwelling_exception: true
    levels:
      - {elevation: 10, weight: 35, system: *masonry}
      - {elevation: 20, weight: 30, system: bearing_wall_light_frame_other_panels}
  expect: {R_story: [2, 2], V: 32.5 kip}
  notices: [asked for and not applied]

- id: the-upper-limit-binds-the-whole-at-it
  building: {<<: *site, levels: [{elevation: 20, weight: 900, system: SCBF}, {elevation: 35, weight: 500, system: OCBF}]}
  expect: {height_limit: 35 ft, system_permitted: pass}
- id: the-upper-limit-binds-the-whole-past-it
  building: {<<: *site, levels: [{elevation: 20, weight: 900, system: SCBF}, {elevation: 36, weight: 500, system: OCBF}]}
  expect: {system_permitted: fail}
- id: an-upper-system-that-is-not-permitted
  building: {<<: *site, levels: [{elevation: 10, weight: 900, system: SMF}, {elevation: 20, weight: 500, system: concrete OMF}]}
  expect: {system_permitted: fail}

- id: walls-beside-frames
  source: The same notes.
  building: &beside
    {<<: *site, SDS: 0.35, SD1: 0.19, S1: 0.1, hn: 20, W: 1000, stories: 2, system: [building_frame_special_rc_shear_wall, OMF]}
  expect: {R: 3.5, R_line: [3.5, 3.5], omega0: 3, Cd: 3, period_type: other, V: 100 kip, system_permitted: pass}
- id: the-limit-of-the-system-with-the-higher-R-holds-too
  building: {<<: *site, hn: 66, W: 1000, system: [SCBF, wood shear walls]}
  expect: {R: 6, height_limit: 65 ft, system_permitted: fail}
- id: equal-R-takes-the-greater-coefficients
  building: {<<: *site, hn: 30, W: 1000, system: [SCBF, building_frame_special_rc_shear_wall]}
  expect: {R: 6, omega0: 2.5, Cd: 5}
- id: two-moment-frames-of-one-type-keep-its-period
  building: {<<: *site, hn: 30, W: 1000, system: [SMF, IMF]}
  expect: {R: 4.5, period_type: steel_mrf}
- id: independent-lines
  source: The same notes.
  building: &lines
    {<<: *site, hn: 20, W: 600, stories: 2, diaphragm: flexible, use_independent_lines: true, system: [SPSW, SCBF]}
  expect: {R_line: [7, 6], Cs_line: [0.142857, 0.166667], Cd_line: [6, 5], R: 6, V: 100 kip}
- id: independent-lines-of-three-stories
  building: {<<: *lines, stories: 3}
  expect: {R_line: [6, 6], R: 6}
  notices: [independent lines is not applied]
- id: independent-lines-in-risk-category-III
  building: {<<: *lines, risk_category: III}
  expect: {R_line: [6, 6]}
- id: independent-lines-under-a-rigid-diaphragm
  building: {<<: *lines, diaphragm: rigid}
  expect: {R_line: [6, 6]}
