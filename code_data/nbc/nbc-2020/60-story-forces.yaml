topic: Story forces

inputs:
  force_direction: {ref: Sentence 4.1.8.11.(11), evidence: derived}
  plan_X: {ref: Sentence 4.1.8.11.(11)}
  plan_Y: {ref: Sentence 4.1.8.11.(11)}
  ex:
    title: Distance from the center of rigidity to the center of mass, across the force
    symbol: e_x
    per: levels
    unit: m
    ref: Sentence 4.1.8.11.(11)

rules:
  Ft:
    title: Part of the force that acts at the top
    unit: kN
    min: 0
    safer: higher
    show: summary
    ref: Sentence 4.1.8.11.(7)
    <<: &forces {evidence: two_sources, sources: INFRASPECTIVE; WOODWORKS}
    cases:
      short: {when: T <= 0.7 s, formula: 0 kN, because: The period is at most 0.7 s.}
      long: {formula: 0.07 * T * V, takes: {T: s, V: kN}, gives: kN, because: The period is over 0.7 s.}
    at_most:
      quarter: {formula: 0.25 * V, because: It need not exceed a quarter of the base shear.}
  Fx:
    title: Lateral force at the level
    per: levels
    unit: kN
    above: 0
    safer: higher
    show: summary
    ref: Sentence 4.1.8.11.(7)
    <<: *forces
    cases:
      top:
        when: levels_above == 0
        because: The top level takes Ft too.
        formula: (V - Ft) * weight * hx / sum(weight * hx) + Ft
      lower: {formula: (V - Ft) * weight * hx / sum(weight * hx)}
  Vx: {symbol: V_x}
  Jx:
    title: Overturning reduction factor at the bottom of the story
    per: levels
    above: 0
    max: 1
    safer: higher
    formula: min(J + (1 - J) * (hx - hsx) / (0.6 * hn), 1)
    ref: Sentence 4.1.8.11.(8)
    <<: *forces
  Mx:
    formula: Jx * sum_above(Vx * hsx)
    ref: Sentence 4.1.8.11.(8)
    <<: *forces
  M_base:
    formula: J * sum(Fx * hx)
    ref: Sentence 4.1.8.11.(8)
    <<: *forces
  plan_width: {symbol: D_nx, ref: Sentence 4.1.8.11.(11)}
  eccentricity:
    title: Accidental eccentricity, to either side
    symbol: e_a
    per: levels
    unit: m
    min: 0
    safer: higher
    show: summary
    only_with: plan_width
    formula: 0.10 * plan_width
    <<: &torsion {ref: Sentence 4.1.8.11.(11), evidence: one_source, sources: INFRASPECTIVE}
  Mta:
    title: Accidental torsional moment at the level
    symbol: T_x,acc
    <<: [&moment {per: levels, unit: kN*m, show: summary}, *torsion]
    min: 0
    safer: higher
    only_with: eccentricity
    formula: eccentricity * Fx
  torsion_plus:
    title: Torsional moment with the accidental eccentricity added
    symbol: T_x,+
    <<: [*moment, *torsion]
    only_with: ex
    formula: Fx * (ex + eccentricity)
  torsion_minus:
    title: Torsional moment with the accidental eccentricity taken away
    symbol: T_x,−
    <<: [*moment, *torsion]
    only_with: ex
    formula: Fx * (ex - eccentricity)
