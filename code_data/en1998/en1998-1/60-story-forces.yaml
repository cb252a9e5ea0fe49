topic: Story forces

inputs:
  force_direction: {ref: Cl. 4.3.2(1), evidence: derived}
  plan_X: {ref: Cl. 4.3.2(1)}
  plan_Y: {ref: Cl. 4.3.2(1)}

rules:
  Fx:
    title: Horizontal force at the level
    symbol: F_i
    per: levels
    unit: kN
    above: 0
    safer: higher
    show: summary
    formula: Fb * hx * level_mass / sum(hx * level_mass)
    ref: Eq. 4.11
    evidence: two_sources
    sources: STABILEO; ROBOT
  Vx: {symbol: V_tot}
  Mx: {symbol: M_i}
  M_base: {symbol: M_b}
  plan_width: {symbol: L_i, ref: Cl. 4.3.2(1)}
  eccentricity:
    title: Accidental eccentricity, to either side
    symbol: e_ai
    per: levels
    unit: m
    min: 0
    safer: higher
    show: summary
    only_with: plan_width
    formula: 0.05 * plan_width
    ref: Eq. 4.3
    evidence: one_source
    sources: STABILEO
  Mta:
    title: Accidental torsional moment at the level
    symbol: M_ai
    per: levels
    unit: kN*m
    min: 0
    safer: higher
    show: summary
    only_with: eccentricity
    formula: eccentricity * Fx
    ref: Eq. 4.17
    evidence: derived
