# A flexible upper part on a stiff podium. R, T, Cs and k, as they stand elsewhere, are then the podium's.
topic: Base shear

rules:
  two_stage_forces:
    title: The forces are found in two stages
    type: flag
    show: hidden
    formula: use_two_stage and not minimum_forces_only
    <<: &plain {ref: &clause {7-05: Sec. 12.2.3.1, 7-10: Sec. 12.2.3.2}, evidence: derived}
  podium_height:
    title: Height of the podium above the base
    symbol: h_lower
    unit: ft
    above: 0
    safer: same
    <<: &shown {show: summary, only_with: two_stage_forces, <<: &cited {ref: *clause, evidence: recalled}}
    cases:
      system_changes:
        when: stacked
        because: The podium ends where the system changes.
        formula: at_first(hx, story_system != above(story_system, story_system))
      one_system:
        refuse: >
          The two-stage procedure needs a system on each level, for the story below it. If the podium and the upper part
          have the same system, give podium_height too.
  in_upper:
    title: The level is in the upper part
    per: levels
    type: flag
    show: hidden
    formula: hx > podium_height
    <<: *cited
  upper_system:
    title: System of the upper part
    choices_from: systems
    <<: *shown
    formula: at_first(story_system, in_upper)
  hx_part:
    title: Height above the base of its own part
    symbol: h_x,part
    per: levels
    unit: ft
    above: 0
    only_with: two_stage_forces
    <<: *cited
    cases:
      upper: {when: in_upper, because: The level is in the upper part., formula: hx - podium_height}
      podium: {because: The level is in the podium., formula: hx}
  R_upper:
    title: Response modification coefficient of the upper part
    min: 1
    safer: lower
    <<: *shown
    formula: at_first(R_story, in_upper)
  hn_upper:
    title: Height of the upper part
    unit: ft
    above: 0
    safer: same
    <<: *shown
    formula: hn - podium_height
  W_upper:
    title: Seismic weight of the upper part
    <<: &force {unit: kip, above: 0, safer: higher, <<: *shown}
    formula: sum(weight, in_upper)
  W_lower:
    title: Seismic weight of the podium
    <<: *force
    formula: W - W_upper
  Ta_upper:
    title: Approximate period of the upper part
    unit: s
    above: 0
    safer: lower
    only_with: two_stage_forces
    formula: period_table(systems(upper_system).period_type).Ct * hn_upper^period_table(systems(upper_system).period_type).x
    takes: {hn_upper: ft}
    gives: s
    ref: {7-05: Eq. 12.8-7, 7-22: Eq. 12.8-8}
    evidence: derived
  T_upper:
    title: Period of the upper part
    unit: s
    above: 0
    safer: lower
    <<: *shown
    like: T
    with: {T_analysis: T_upper_analysis, Ta: Ta_upper, use_two_stage: false}
    ref: Sec. 12.8.2
  Cs_upper:
    title: Seismic response coefficient of the upper part
    above: 0
    safer: higher
    <<: *shown
    like: Cs
    with:
      T: T_upper
      R: R_upper
      category_A: category_A
      low_rise_applies: false
      Cs_capped: Cs_capped
      one_table_applies: false
    ref: Sec. 12.8.1.1
  k_upper:
    title: Distribution exponent of the upper part
    min: 1
    max: 2
    safer: higher
    <<: *shown
    like: k
    with: {T: T_upper, minimum_forces_only: minimum_forces_only}
    ref: Sec. 12.8.3
  V_upper:
    title: Base shear of the upper part
    <<: *force
    formula: Cs_upper * W_upper
  V_lower:
    title: Base shear of the podium, from its own weight
    <<: *force
    formula: Cs * W_lower
  rho_upper:
    title: Redundancy factor of the upper part
    <<: &redundancy {type: number, choices: [1.0, 1.3], safer: higher, <<: *shown}
    formula: rho
  rho_lower:
    title: Redundancy factor of the podium
    <<: *redundancy
    formula: rho
  rho_differs:
    title: The two parts differ in rho, from each other or from the building
    type: flag
    show: hidden
    formula: two_stage_forces and (rho_upper != rho or rho_lower != rho)
    <<: *plain
  rho_story:
    title: Redundancy factor of the story
    symbol: ρ_x
    per: levels
    only_with: rho_differs
    formula: if(rho_differs, if(in_upper, rho_upper, rho_lower), rho)
    <<: *plain
  Vx_with_rho:
    title: Story shear with the rho of each part
    symbol: E_h,x
    per: levels
    <<: *force
    only_with: rho_differs
    formula: sum_above(rho_story * Fx * story_transfer) / story_transfer
  K_upper:
    title: Stiffness of the upper part
    <<: &stiffness {unit: kip/in, above: 0, only_with: two_stage_forces, <<: *cited}
    safer: higher
    because: The stiffness of a part is its base shear over the elastic displacement of its top.
    formula: V_upper / sum(delta_xe, in_upper)
  K_lower:
    title: Stiffness of the podium
    <<: *stiffness
    safer: lower
    because: The stiffness of a part is its base shear over the elastic displacement of its top.
    formula: V / sum(delta_xe, not in_upper)

checks:
  two_stage_stiffness:
    title: Two-stage procedure, stiffness of the podium
    <<: *shown
    require: K_lower >= 10 * K_upper
    text: The stiffness of the podium, {K_lower}, is less than 10 times that of the upper part, {K_upper}.
    advice: Stiffen the podium, or leave out use_two_stage and design the building as one structure.
  two_stage_period:
    title: Two-stage procedure, period of the whole
    <<: *shown
    require: T_analysis <= 1.1 * T_upper_analysis
    text: The period of the whole structure, {T_analysis}, is over 1.1 times that of the upper part, {T_upper_analysis}.
    advice: Stiffen the podium, or leave out use_two_stage and design the building as one structure.

notices:
  podium_not_at_a_level:
    about: podium_height
    when: not any(abs(hx - podium_height) < 0.01 ft) or largest(hx) <= podium_height
    refuse: The podium must end at a level under the top one. Give that level's height above the base as podium_height.
    <<: *plain
  parts_need_one_system:
    about: upper_system
    at: use_two_stage
    when: any(story_system != if(in_upper, upper_system, system))
    refuse: >
      In the two-stage procedure each part takes one system. On all the levels of a part, name its system with the least
      R. If the podium is not the lowest system alone, give podium_height.
    <<: *plain
  two_stage_takes_no_whole_values:
    about: [V_upper, V_lower]
    at: use_two_stage
    when: >
      use_two_stage and (given(T) or given(Ta) or given(Ct) or given(x) or given(period_type) or given(k) or given(Cs)
      or given(V_modal) or given(W) or given(hn))
    refuse: >
      Each part has its own height, weight, period and Cs, so hn, W, T, Ta, Ct, x, period_type, k, Cs and V_modal cannot
      be given for the whole. Leave them out; T_analysis and T_upper_analysis take periods from an analysis.
    <<: *plain
  two_stage_used:
    about: V_lower
    when: two_stage_forces
    note: >
      The two-stage procedure is used. R, T and Cs with no subscript are those of the podium. The factor of
      {transfer_factor} applies to the shear and overturning from the upper part, and not to its gravity loads or Ev.
    <<: *plain
  two_stage_unproven:
    about: V_lower
    when: two_stage_forces and not (known(two_stage_stiffness) and known(two_stage_period))
    warn: >
      The two-stage procedure needs a podium at least 10 times as stiff as the upper part, and a period of the whole
      structure at most 1.1 times that of the upper part. That has not been fully checked.
    advice: To check it, give each level its stiffness (or give K_upper and K_lower), with T_analysis and T_upper_analysis.
    <<: *plain
  rho_by_part:
    about: V_lower
    when: rho_differs
    warn: >
      The parts have their own rho, so do not multiply V or a podium shear by one rho: the story shears with the rho of
      each part are listed. The conditions for rho = 1.0 are not checked.
    <<: *plain
  podium_diaphragm:
    about: V_lower
    when: two_stage_forces
    not_checked: transfer forces in the podium slab, and overstrength under the walls that end on it
    <<: *plain
  two_stage_could_help:
    about: V
    when: >
      stacked and not use_two_stage and not minimum_forces_only
      and systems(system).notes has [concrete_wall, masonry_wall] and not light_frame
    tip: >
      The building is designed as one structure. If the lower system is a stiff podium, add "use_two_stage: true", and
      each part is designed with its own height, weight and period.
    <<: *plain
