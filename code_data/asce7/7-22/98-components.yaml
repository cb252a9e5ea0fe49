topic: Nonstructural components

tables:
  component_table:
    fields:
      CAR_grade: {min: 1, max: 3}
      CAR_above: {min: 1, max: 3}
      Rpo: {min: 1, max: 3}
      omega0p: {min: 1, max: 3}
    markers:
      NA: {refuse: "The table has no CAR for {component} at or below grade plane. Name another component, or correct at_grade."}

inputs:
  component:
    hint: Name its kind, such as RTU, chiller or unbraced parapet; or give CAR and Rpo, which replace ap and Rp in 7-22.

rules:
  on_grade:
    title: The component is taken to be supported at or below grade plane
    per: components
    type: flag
    show: hidden
    formula: if(given(at_grade), at_grade, z_over_h == 0)
    ref: Sec. 13.3.1
    evidence: assumed
  Hf_a1:
    title: Coefficient of the linear term of the height factor
    symbol: a_1
    only_with: components
    formula: 1 s / Ta_least
    ref: Sec. 13.3.1.1
    at_most:
      stiff: {formula: 2.5}
  Hf_a2:
    title: Coefficient of the roof term of the height factor
    symbol: a_2
    only_with: components
    formula: 1 - (0.4 s / Ta_least)^2
    ref: Sec. 13.3.1.1
    at_least:
      stiff: {formula: 0}
  Hf:
    title: Factor for amplification with height
    symbol: H_f
    <<: &shown {per: components, only_with: components, show: summary}
    min: 1
    usual_max: 3.5
    safer: higher
    ref: Sec. 13.3.1.1
    first_of:
      grade: {when: on_grade, formula: 1, because: &grade The component is supported at or below grade plane.}
      with_period: {when: known(Ta_least), formula: 1 + Hf_a1 * z_over_h + Hf_a2 * z_over_h^10, ref: Eq. 13.3-4}
      without_period:
        formula: 1 + 2.5 * z_over_h
        ref: Eq. 13.3-5
        because: The period of the supporting structure is not known.
  R_mu:
    title: Reduction factor for the ductility of the structure
    symbol: R_μ
    <<: *shown
    shown_with: Hf
    min: 1
    usual_max: 2.2
    safer: lower
    ref: Sec. 13.3.1.2
    first_of:
      grade: {when: on_grade, formula: 1, because: *grade}
      with_system:
        when: known(R_over_omega0_least)
        formula: max(sqrt(1.1 * R_over_omega0_least / Ie), 1.3)
        ref: Eq. 13.3-6
      without_system: {formula: 1.3, because: The system of the supporting structure is not known.}
  CAR:
    title: Component resonance ductility factor
    symbol: C_AR
    <<: *shown
    shown_with: Hf
    min: 1
    usual_max: 2.8
    safer: higher
    ref: Tables 13.5-1 and 13.6-1
    cases:
      grade: {when: on_grade, formula: component_table(component).CAR_grade, because: *grade}
      above_grade: {formula: component_table(component).CAR_above}
  Rpo:
    title: Component strength factor
    symbol: R_po
    <<: *shown
    shown_with: Hf
    min: 1
    usual_max: 3
    safer: lower
    formula: component_table(component).Rpo
    ref: Tables 13.5-1 and 13.6-1
  Fp_ratio:
    formula: 0.4 * SDS * Ip * (Hf / R_mu) * (CAR / Rpo)
    ref: Eq. 13.3-1
  anchorage_factor:
    formula: omega0p
    ref: Sec. 13.4.2

notices:
  grade_taken_from_height:
    about: on_grade
    when: not given(at_grade) and on_grade
    warn: >
      A component at or below the base is taken to be supported at or below grade plane. If the base is above grade
      plane, Fp differs.
    advice: 'Write "at_grade: true" or "at_grade: false".'
    ref: Sec. 13.3.1
    evidence: assumed
  structure_could_help:
    about: Fp_ratio
    when: any(not on_grade and not given(Hf) and not given(R_mu)) and not (known(Ta_least) and known(R_over_omega0_least))
    tip: The structure's system and hn may lower Fp, through Hf and R_mu. Give them if you know them.
    ref: Secs. 13.3.1.1 and 13.3.1.2
    evidence: derived
  equipment_on_platform:
    about: Fp_ratio
    when: component_table(component).group == "equipment_support"
    note: >
      The weight of a platform includes the equipment on it, and that equipment takes a CAR no lower than the
      platform's.
    advice: Give that CAR with the equipment.
    ref: Sec. 13.6.4.6
  supports_take_own_row:
    about: Fp_ratio
    when: >
      component_table(component).group == "distribution"
      and not any(known(component) and component_table(component).group == "distribution_support")
    note: The supports of a pipe, duct or raceway have coefficients of their own, and may take more force.
    advice: List them too, as support_cable or support_hot_rolled, for example.
    ref: Sec. 13.6.4.7
  heavy_component:
    about: Fp
    when: Wp >= 0.2 * W
    warn: >
      The component is at least 20% of the seismic weight W = {W}. It must be analyzed together with the structure,
      unless the ratio of their periods is under 0.5 or over 2.
    ref: Sec. 13.2.9
