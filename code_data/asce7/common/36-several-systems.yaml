# Different systems in one direction: side by side, or one above another. The forces are in 63 and 64.
topic: Several systems

lists:
  all_systems:
    title: Systems in this direction
    item: system

inputs:
  each_system:
    title: System
    key: system
    per: all_systems
    choices_from: systems
    ref: Table 12.2-1
    evidence: derived
  story_system:
    title: System of the story below the level
    key: system
    per: levels
    choices_from: systems
    complete: true
    shown_with: R_story
    hint: >
      Name a system on every level, or one at the top of the file for the levels that have none. Of several in one story,
      name the one with the least R.
    ref: Sec. 12.2.3.1
    evidence: derived
  use_rooftop_exception:
    title: Exception for a rooftop structure of at most two stories and 10% of the weight
    <<: &relaxation {type: flag, default: false}
  use_ten_percent_exception:
    title: Exception for a supported system of at most 10% of the weight
    <<: *relaxation
  use_dwelling_exception:
    title: Exception for a dwelling (vouches that it is a detached one- or two-family dwelling)
    <<: *relaxation
  use_independent_lines:
    title: Each line of resistance with its own R (vouches that the lines are independent)
    <<: *relaxation

rules:
  several_systems:
    title: There are several systems in this direction
    <<: &condition {type: flag, show: hidden, ref: Sec. 12.2.3, evidence: derived}
    formula: given(all_systems)
    extension: true
  stacked:
    title: The system changes over the height
    <<: *condition
    formula: several_systems and given(levels) and any(given(story_system))
  side_by_side:
    title: Different systems stand side by side
    <<: *condition
    formula: several_systems and not stacked
  by_story:
    title: Each story has its own design coefficients
    <<: *condition
    formula: stacked or use_two_stage

  # Side by side
  R_each:
    title: Tabulated R of the system
    symbol: R_i
    per: all_systems
    show: summary
    only_with: side_by_side
    formula: systems(each_system).R
    ref: Table 12.2-1
    evidence: derived
  limit_each:
    title: Tabulated height limit of the system
    symbol: h_limit,i
    per: all_systems
    unit: ft
    show: hidden
    like: tabulated_limit
    with: {system: each_system, SDC: SDC}
    ref: Table 12.2-1
    evidence: derived
  # Changed in 7-22.
  height_allowed_each:
    title: Height that the system allows
    symbol: h_allowed,i
    per: all_systems
    unit: ft
    above: 0
    safer: lower
    only_with: several_systems
    ref: Table 12.2-1
    evidence: derived
    cases:
      value:
        formula: >
          if(use_height_increase and height_increase_open and systems(each_system).notes has [height_increase],
          increased_limit, limit_each)
  independent_lines_open:
    title: The exception for independent lines is open, as far as can be seen
    <<: *condition
    formula: >
      side_by_side and risk_category <= "II" and not_known_that(stories > 2) and (light_frame or diaphragm == "flexible")
    ref: &horizontal {7-05: Sec. 12.2.3.2, 7-10: Sec. 12.2.3.3}
    evidence: recalled
  independent_lines:
    title: Each line takes its own R
    <<: *condition
    formula: use_independent_lines and independent_lines_open
    ref: *horizontal

  # Over the height
  R_tabulated:
    title: Tabulated R of the story's system
    symbol: R_table
    per: levels
    only_with: by_story
    formula: systems(story_system).R
    ref: Table 12.2-1
    evidence: derived
  light_top:
    title: The level and those above it weigh at most 10% of the structure
    <<: *condition
    per: levels
    formula: sum_above(weight) <= 0.10 * W
    ref: Sec. 12.2.3.1
    evidence: recalled
  story_excepted:
    title: The story's system does not bear on the stories below
    <<: *condition
    per: levels
    formula: >
      (use_rooftop_exception and light_top and levels_above < 2) or (use_ten_percent_exception and light_top)
      or (use_dwelling_exception and light_frame)
    ref: Sec. 12.2.3.1
    evidence: recalled
  # Changed in 7-22.
  story_stands_alone:
    title: The story keeps the coefficients of its own system
    <<: *condition
    per: levels
    formula: story_excepted or use_two_stage
    ref: Sec. 12.2.3.1
    evidence: recalled
  R_story:
    title: Response modification coefficient of the story
    symbol: R_x
    <<: &coefficient {per: levels, min: 1, show: summary, only_with: by_story, ref: Sec. 12.2.3.1, evidence: recalled}
    safer: lower
    cases:
      alone:
        when: story_stands_alone
        because: An exception, or the two-stage procedure, lets the story keep the R of its own system.
        formula: R_tabulated
      least_above:
        because: A story takes the least R of its own system and those above it.
        formula: smallest_above(if(story_stands_alone, largest(R_tabulated), R_tabulated))
  # Changed in 7-05.
  design_system:
    title: System whose coefficients the story takes
    per: levels
    choices_from: systems
    only_with: by_story
    formula: first_above(story_system, R_tabulated <= R_story)
    ref: Sec. 12.2.3.1
    evidence: recalled
  # Changed in 7-05.
  omega0_story:
    title: Overstrength factor of the story
    symbol: Ω_0,x
    <<: *coefficient
    safer: higher
    because: A story takes it from the system that sets its R.
    formula: systems(design_system).omega0
  # Changed in 7-05.
  Cd_story:
    title: Deflection amplification factor of the story
    symbol: C_d,x
    <<: *coefficient
    safer: higher
    because: A story takes it from the system that sets its R.
    formula: systems(design_system).Cd

notices:
  story_systems_need_own_coefficients:
    about: [R, omega0, Cd]
    when: by_story and (given(R) or given(omega0) or given(Cd))
    refuse: >
      With systems over the height or in two stages, R, omega0 and Cd differ from story to story. Leave them out, or give
      the levels their R_story, omega0_story and Cd_story.
    ref: Sec. 12.2.3.1
    evidence: derived
  story_exception_denied:
    about: R_story
    when: >
      stacked and (use_rooftop_exception or use_ten_percent_exception or use_dwelling_exception)
      and not any(story_excepted and story_system != below(story_system, story_system))
    warn: >
      An exception to the rule on systems over the height is asked for and not applied. The upper system must carry at
      most 10% of the weight (and, on a rooftop, two stories), or a dwelling must be all of light-frame construction.
    ref: Sec. 12.2.3.1
    evidence: derived
  story_exception_could_help:
    about: R_story
    when: stacked and any(light_top and not story_excepted and R_tabulated < below(R_tabulated, R_tabulated))
    tip: use_ten_percent_exception would free the stories below from the lower R of the light top.
    ref: Sec. 12.2.3.1
    evidence: derived
  independent_lines_denied:
    about: R
    when: use_independent_lines and not independent_lines_open
    warn: >
      The exception for independent lines is not applied. It needs systems side by side, Risk Category I or II, at most
      two stories, and light-frame construction or flexible diaphragms.
    advice: Leave out use_independent_lines, or give what it needs.
    ref: *horizontal
    evidence: derived
  independent_lines_could_help:
    about: R
    when: not use_independent_lines and independent_lines_open and largest(R_each) > R
    tip: use_independent_lines would let each independent line of resistance take the R of its own system.
    ref: *horizontal
    evidence: derived
  shared_members:
    about: R
    when: several_systems and not category_A
    note: A member that two systems share is detailed for the one with the higher R.
    ref: Sec. 12.2.4
    evidence: recalled
  other_systems_have_conditions:
    about: system_permitted
    when: >
      several_systems and not category_A and any(each_system != system
      and systems(each_system).notes has [dual_25, interactive_shares, cantilever_rules, smf_continuity])
    not_checked: the further conditions on dual systems, cantilever columns and special moment frames
    ref: Sec. 12.2.5
    evidence: derived
