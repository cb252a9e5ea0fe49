topic: Allowable stress forces

inputs:
  method:
    title: Design method
    choices:
      strength: Strength design
      ASD: Allowable stress design
    aliases: {LRFD: strength, USD: strength, strength design: strength, allowable stress: ASD, allowable stress design: ASD, WSD: ASD}
    default: strength
    ref: Chapter 2
    evidence: derived

rules:
  allowable_stress:
    title: The design is by allowable stress
    type: flag
    show: hidden
    formula: method == "ASD"
    ref: Chapter 2
    evidence: derived
  V_asd:
    title: Base shear for ASD, with 0.7 and rho
    symbol: V_ASD
    <<: &force
      unit: kip
      above: 0
      safer: higher
      show: summary
      only_with: allowable_stress
      ref: {7-05: Secs. 2.4.1 and 12.4.2, 7-16: Secs. 2.4.5 and 12.4.2}
      evidence: derived
    cases:
      value: {formula: 0.7 * rho * V}
      two_stage: {when: rho_differs, formula: 0.7 * at_first(Vx_with_rho), because: Each part has its own rho.}
  Fx_asd:
    title: Lateral force for ASD, with 0.7 and rho
    symbol: F_x,ASD
    <<: *force
    per: levels
    cases:
      value: {formula: 0.7 * rho * Fx}
      two_stage: {when: rho_differs, formula: 0.7 * rho_story * Fx, because: Each part has its own rho.}
  Vx_asd:
    title: Story shear for ASD, with 0.7 and rho
    symbol: V_x,ASD
    <<: *force
    per: levels
    cases:
      value: {formula: 0.7 * rho * Vx}
      two_stage: {when: rho_differs, formula: 0.7 * Vx_with_rho, because: Each part has its own rho.}
  Fpx_asd:
    title: Diaphragm force for ASD, with 0.7 and without rho
    symbol: F_px,ASD
    <<: *force
    per: levels
    formula: 0.7 * Fpx

notices:
  asd_forces:
    about: V_asd
    when: allowable_stress
    note: >
      The ASD base shear and story forces include 0.7 and rho; do not apply either again. Forces that are not marked
      ASD, and the drifts, are at strength level.
    ref: {7-05: Secs. 2.4.1 and 12.4.2, 7-16: Secs. 2.4.5 and 12.4.2}
    evidence: derived
