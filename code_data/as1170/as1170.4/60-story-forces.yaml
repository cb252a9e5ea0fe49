topic: Story forces

inputs:
  force_direction: {ref: Cl. 6.6, evidence: derived}
  plan_X: {ref: Cl. 6.6}
  plan_Y: {ref: Cl. 6.6}

rules:
  k:
    title: Distribution exponent
    min: 1
    max: 2
    safer: higher
    show: summary
    formula: linear(T, 0.5 s, 1, 2.5 s, 2)
    ref: Cl. 6.3
    <<: &distribution {evidence: two_sources, sources: MIDAS; STRUCLAB}
  kF:
    title: Seismic distribution factor
    symbol: k_F,i
    per: levels
    above: 0
    max: 1
    safer: same
    formula: weight * hx^k / sum(weight * hx^k)
    takes: {hx: m}
    ref: Eq. 6.3(2)
    <<: *distribution
  Fx:
    title: Horizontal force at the level
    symbol: F_i
    per: levels
    unit: kN
    above: 0
    safer: higher
    show: summary
    formula: kF * V
    ref: Eq. 6.3(1)
    <<: *distribution
  Vx: {symbol: V_i, ref: Cl. 6.3}
  Mx: {symbol: M_i}
  M_base: {symbol: M_base}
  plan_width: {symbol: b, ref: Cl. 6.6}
  eccentricity:
    title: Accidental eccentricity, to either side
    symbol: e
    per: levels
    unit: m
    min: 0
    safer: higher
    show: summary
    only_with: plan_width
    formula: 0.1 * plan_width
    ref: Cl. 6.6
    evidence: one_source
    sources: STRUCLAB
  Mta:
    title: Accidental torsional moment at the level
    symbol: M_t,i
    per: levels
    unit: kN*m
    min: 0
    safer: higher
    show: summary
    only_with: eccentricity
    formula: eccentricity * Fx
    ref: Cl. 6.6
    evidence: derived
