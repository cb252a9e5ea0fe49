topic: Period

tables:
  period_table:
    title: Period coefficients, for heights in meters
    ref: Cl. 6.2.3
    evidence: recalled
    sources: MIDAS (the four values, without their systems)
    rows: {column: period_type}
    fields:
      kt: {above: 0, max: 0.2}

inputs:
  T_analysis: {ref: Cl. 6.2.3}

rules:
  kt:
    title: Period coefficient, for heights in meters
    above: 0
    usual_min: 0.05
    usual_max: 0.11
    safer: lower
    formula: period_table(systems(system).period_type).kt
    ref: Cl. 6.2.3
    evidence: derived
  Ta:
    title: Period by the formula
    symbol: T_1,formula
    <<: &period {unit: s, above: 0, usual_max: 15, safer: lower}
    formula: 1.25 * kt * hn^0.75
    takes: {hn: m}
    gives: s
    ref: Eq. 6.2(7)
    evidence: two_sources
    sources: MIDAS; SKYFRAME
  T:
    title: Fundamental natural period
    symbol: T_1
    <<: *period
    show: summary
    ref: Cl. 6.2.3
    evidence: derived
    cases:
      analysis: {when: given(T_analysis), formula: T_analysis, because: The period comes from an analysis of the structure.}
      approximate: {formula: Ta, because: The period is that of the formula., ref: Eq. 6.2(7)}
