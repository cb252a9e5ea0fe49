# The forces where R differs between stories or between lines. Fx and Vx, in 65, read these.
topic: Base shear

rules:
  stacked_forces:
    title: The stories have their own R, within one structure
    type: flag
    show: hidden
    formula: stacked and not use_two_stage and not minimum_forces_only
    <<: &plain {ref: Sec. 12.2.3.1, evidence: derived}
  forces_by_story:
    title: Forces are passed down from one system to another
    type: flag
    show: hidden
    formula: stacked_forces or two_stage_forces
    <<: *plain
  Cs_story:
    title: Seismic response coefficient with the story's R
    symbol: C_s,x
    per: levels
    above: 0
    safer: higher
    show: summary
    only_with: stacked_forces
    like: Cs
    with: {R: R_story, low_rise_applies: false}
    ref: Sec. 12.8.1.1
    evidence: derived
  transfer_factor:
    title: Factor on the forces that the upper system passes down
    symbol: γ_t
    min: 1
    safer: higher
    show: summary
    only_with: forces_by_story
    <<: &cited {ref: Sec. 12.2.3.1, evidence: recalled}
    cases:
      two_stage:
        when: use_two_stage
        because: The forces of the upper part are raised by the ratio of R / rho of the two parts.
        formula: (R_upper / rho_upper) / (R / rho_lower)
        ref: &two_stage {7-05: Sec. 12.2.3.1, 7-10: Sec. 12.2.3.2}
      one_structure:
        because: Forces that pass from a system to one with a lower R are raised by the ratio of the two.
        formula: largest(R_story) / R
    at_least:
      never_down: {formula: 1, ref: *two_stage}
  story_transfer:
    title: Factor from the story's forces to those at the base
    symbol: γ_t,x
    per: levels
    above: 0
    only_with: forces_by_story
    <<: *cited
    cases:
      two_stage:
        when: use_two_stage
        because: The forces of the upper part are raised where they enter the podium.
        formula: if(in_upper, transfer_factor, 1)
        ref: *two_stage
      one_structure:
        because: Forces that pass from one system to another change in the ratio of their R.
        formula: max(R_story / R, Cs / Cs_story)

  R_line:
    title: Response modification coefficient of a line with this system
    symbol: R_line
    min: 1
    safer: lower
    <<: &line
      per: all_systems
      show: summary
      only_with: independent_lines
      ref: {7-05: Sec. 12.2.3.2, 7-10: Sec. 12.2.3.3}
      evidence: recalled
    formula: if(independent_lines, R_each, R)
  omega0_line:
    title: Overstrength factor of a line with this system
    symbol: Ω_0,line
    <<: *line
    formula: if(independent_lines, systems(each_system).omega0, omega0)
  Cd_line:
    title: Deflection amplification factor of a line with this system
    symbol: C_d,line
    <<: *line
    formula: if(independent_lines, systems(each_system).Cd, Cd)
  Cs_line:
    title: Seismic response coefficient of a line with this system
    above: 0
    safer: higher
    <<: *line
    like: Cs
    with: {R: R_line, low_rise_applies: low_rise_applies}
    ref: Sec. 12.8.1.1

notices:
  stories_take_no_whole_forces:
    about: Fx
    at: levels
    when: >
      forces_by_story and not any(given(Fx) or given(Vx))
      and (given(Cs) or abs(sum(Fx * story_transfer) - V) > 0.005 * V)
    refuse: >
      With systems over the height or in two stages, V follows from the forces of the stories. A Cs or V that is given,
      or set by an amendment, cannot be shared out among them. Leave it out, or give each level its Fx.
    ref: Sec. 12.2.3.1
    evidence: derived
  forces_with_own_R:
    about: Cs_story
    when: stacked_forces and any(R_story != R)
    note: >
      R, Cs and V are those of the lowest story. Each level's force is at its own story's R, and is scaled where it passes
      into another system, so the forces do not simply add up to V.
    ref: Sec. 12.2.3.1
    evidence: derived
  drifts_with_own_R:
    about: drift
    when: forces_by_story and any(known(elastic_drift))
    note: The elastic drifts are taken to come from the story shears that are listed here, each with its own story's R.
    ref: Sec. 12.8.6
    evidence: assumed
  effects_at_the_base:
    about: [Eh, Emh]
    when: forces_by_story and given(QE) and (rho_differs or any(omega0_story != omega0))
    warn: The load effects use rho = {rho} and omega0 = {omega0}, which do not hold for every story.
    ref: Sec. 12.2.3.1
    evidence: derived
  lines_used:
    about: Cs_line
    when: independent_lines
    note: >
      Each independent line takes its own Cs on the weight that it carries. V, the story forces, the drifts and the
      diaphragm forces keep the least R.
    ref: {7-05: Sec. 12.2.3.2, 7-10: Sec. 12.2.3.3}
    evidence: recalled
