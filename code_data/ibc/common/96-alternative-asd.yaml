topic: Alternative allowable stress design

tables:
  alternative_table:
    title: Alternative ASD combinations with seismic effects
    ref: &clause {7-05: IBC Sec. 1605.3.2, IBC-2021: IBC Sec. 1605.2}
    rows: {column: id}
    fields:
      D: {min: 0, max: 2}
      Ev: {min: -1, max: 1}  # the sense in which it acts
      L: {min: 0, max: 2}
      S: {min: 0, max: 2}

lists:
  alternative_combinations:
    title: Alternative ASD combinations
    item: alternative
    rows_of: alternative_table

inputs:
  use_alternative_asd:
    title: Alternative ASD combinations, with E / 1.4
    type: flag
    default: false
    ref: *clause
  use_zero_Ev_for_foundations:
    title: Vertical effect left out of the alternative ASD combinations (vouches that they size a foundation)
    type: flag
    default: false
    only_with: use_alternative_asd
    ref: *clause

rules:
  alternative_asd:
    title: The alternative ASD combinations are used
    <<: &asked {type: flag, show: hidden, ref: *clause, evidence: derived}
    extension: true
    formula: use_alternative_asd
  alternative_effects:
    title: The alternative ASD combinations are used, and a seismic effect is given
    <<: *asked
    formula: alternative_asd and given(QE)
  overturning_factor:
    at_least:
      alternative_asd:
        when: alternative_asd
        because: The alternative ASD combinations may not be used with a reduced overturning moment.
        formula: 1
        ref: *clause
        evidence: enacted_law
        sources: TX

  V_alternative:
    title: Base shear for alternative ASD, with rho and over 1.4
    symbol: V_ASD,alt
    <<: &force
      unit: kip
      above: 0
      safer: higher
      show: summary
      only_with: alternative_asd
      ref: *clause
      evidence: recalled
    cases:
      value: {formula: rho * V / 1.4}
      two_stage: {when: rho_differs, formula: at_first(Vx_with_rho) / 1.4, because: Each part has its own rho.}
  Fx_alternative:
    title: Lateral force for alternative ASD, with rho and over 1.4
    symbol: F_x,ASD,alt
    <<: *force
    per: levels
    cases:
      value: {formula: rho * Fx / 1.4}
      two_stage: {when: rho_differs, formula: rho_story * Fx / 1.4, because: Each part has its own rho.}
  Vx_alternative:
    title: Story shear for alternative ASD, with rho and over 1.4
    symbol: V_x,ASD,alt
    <<: *force
    per: levels
    cases:
      value: {formula: rho * Vx / 1.4}
      two_stage: {when: rho_differs, formula: Vx_with_rho / 1.4, because: Each part has its own rho.}

  Ev_alternative:
    title: Vertical seismic load effect in alternative ASD
    symbol: E_v,alt
    unit: kip
    only_with: alternative_effects
    ref: *clause
    evidence: enacted_law
    sources: TX
    cases:
      foundation:
        when: use_zero_Ev_for_foundations
        because: The engineer states that the combinations size a foundation.
        formula: 0 kip
      value: {formula: Ev, evidence: derived}
  gravity_effect_alternative:
    title: Combined effect of the dead, live, snow and vertical seismic loads in alternative ASD
    symbol: U_g,alt
    <<: &effect
      per: alternative_combinations
      unit: kip
      show: summary
      only_with: alternative_effects
      ref: *clause
      evidence: recalled
    show: hidden
    formula: >
      alternative_table(alternative).D * D + alternative_table(alternative).L * L
      + alternative_table(alternative).S * snow_share * S + alternative_table(alternative).Ev * Ev_alternative / 1.4
  effect_max_alternative:
    title: Greatest combined effect in alternative ASD
    symbol: U_max,alt
    <<: *effect
    formula: gravity_effect_alternative + rho * abs(QE) / 1.4
  effect_min_alternative:
    title: Least combined effect in alternative ASD
    symbol: U_min,alt
    <<: *effect
    formula: gravity_effect_alternative - rho * abs(QE) / 1.4

notices:
  reduction_not_for_alternative_asd:
    about: M_foundation
    when: overturning_factor < 1 and not given(M_foundation)
    note: The reduced overturning moment may not be used with the alternative ASD combinations.
    ref: *clause
    evidence: enacted_law
    sources: TX
  overturning_not_reduced:
    about: M_foundation
    when: alternative_asd and not given(M_foundation)
    note: With the alternative ASD combinations, the overturning moment at the soil is not reduced.
    ref: *clause
    evidence: derived
  two_sets_of_asd_forces:
    about: [V_asd, Fp_ratio, Fp_anchor]
    when: alternative_asd and allowable_stress
    warn: >
      The forces marked ASD have the 0.7 of the basic combinations, those on diaphragms, walls and components too. The
      alternative combinations divide by 1.4, which gives 2% more.
    ref: *clause
    evidence: derived
  zero_Ev_needs_alternative_asd:
    about: Ev_factor
    when: use_zero_Ev_for_foundations and not alternative_asd
    warn: The vertical effect is kept, since only the alternative ASD combinations may leave it out for foundations.
    advice: Leave out use_zero_Ev_for_foundations.
    ref: *clause
    evidence: derived
