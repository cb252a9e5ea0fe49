topic: Several systems

rules:
  # The podium of the two-stage procedure must still meet the rule for systems over the height.
  story_stands_alone:
    formula: story_excepted
    ref: Secs. 12.2.3.1 and 12.2.3.2
    <<: &seen {evidence: one_source, sources: QAQC}
  height_allowed_each:
    cases:
      above_podium:
        when: use_two_stage and each_system == upper_system
        because: In the two-stage procedure, the limit of the upper system is measured from the top of the podium.
        formula: >
          podium_height + if(use_height_increase and height_increase_open and systems(each_system).notes has [height_increase],
          increased_limit, limit_each)
        ref: Table 12.2-1, Sec. 12.2.3.2
        <<: *seen

  # What the force on a component needs to know of the structure.
  Ta_whole:
    title: Approximate period of the podium and the upper part together
    symbol: T_a,whole
    unit: s
    show: hidden
    formula: period_table("other").Ct * hn^period_table("other").x
    takes: {hn: ft}
    gives: s
    ref: Eq. 12.8-8
    evidence: assumed
  Ta_least:
    title: Least approximate period of the structure, in any direction
    symbol: T_a
    unit: s
    above: 0
    show: hidden
    formula: least_everywhere(if(use_two_stage, Ta_whole, Ta))
    ref: Sec. 13.3.1.1
    <<: *seen
  R_over_omega0_least:
    title: Least ratio of R to omega0 of any system of the structure
    symbol: R/Ω_0
    above: 0
    show: hidden
    formula: >
      least_everywhere(if(several_systems, smallest(R_each / systems(each_system).omega0),
      R / if(given(omega0), omega0, systems(system).omega0)))
    ref: Sec. 13.3.1.2
    <<: *seen
