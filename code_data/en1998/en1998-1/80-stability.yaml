topic: Second-order effects

inputs:
  gravity_load:
    title: Gravity load of the level, in the seismic design situation
    symbol: P_i
    <<: &gravity {per: levels, unit: kN, above: 0, safer: higher, ref: Cl. 4.4.2.2(2)}

rules:
  Px:
    title: Gravity load at and above the level
    symbol: P_tot
    <<: *gravity
    evidence: derived
    cases:
      summed:
        when: any(given(gravity_load))
        because: The gravity loads are summed from the top down.
        formula: sum_above(gravity_load)
      unknown: {needs: "Give each level its Px or its gravity_load."}
  theta:
    title: Interstory drift sensitivity coefficient
    per: levels
    min: 0
    safer: higher
    show: summary
    only_with: Px
    formula: Px * drift / (Vx * hsx)
    ref: Eq. 4.28
    evidence: two_sources
    sources: OUROCODE; STEEL-LECTURE
  p_delta_factor:
    title: Factor on the action effects, for second-order effects
    symbol: f_θ
    per: levels
    min: 1
    safer: higher
    only_with: theta
    ref: Cl. 4.4.2.2(3)
    evidence: one_source
    sources: OUROCODE
    first_of:
      negligible: {when: theta <= 0.1, formula: 1, because: theta is at most 0.1., ref: Cl. 4.4.2.2(2)}
      amplified: {when: theta <= 0.2, formula: 1 / (1 - theta), because: theta is between 0.1 and 0.2.}
      analysis: {not_applicable: "Where theta is over 0.2, no factor can stand in for a second-order analysis."}

checks:
  stability_limit:
    title: Second-order sensitivity
    per: levels
    show: summary
    require: theta <= 0.3
    text: theta = {theta} is over the limit of 0.3.
    advice: Stiffen the story.
    ref: Cl. 4.4.2.2(4)
    evidence: recalled

notices:
  p_delta_matters:
    about: theta
    when: 0.1 < theta <= 0.2
    warn: >
      theta is over 0.1, so the action effects must be amplified (by {p_delta_factor} at the lowest such story). The
      printed forces and drifts, and the check of damage limitation, do not include this.
    ref: Cl. 4.4.2.2(3)
    evidence: derived
  second_order_analysis:
    about: theta
    when: 0.2 < theta <= 0.3
    warn: theta = {theta} is over 0.2, so the structure needs a second-order analysis.
    ref: Cl. 4.4.2.2(3)
    evidence: derived
