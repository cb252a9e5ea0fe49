topic: Drift and P-delta

inputs:
  stiffness: {ref: Cl. 6.7.2}
  elastic_displacement: {ref: Cl. 6.7.2}
  elastic_drift_ratio: {ref: Cl. 6.7.2}
  V_analysis: {ref: Cl. 6.7.2}

rules:
  elastic_drift: {symbol: "d_e,analysis", ref: Cl. 6.7.2}
  delta_xe: {symbol: d_e, ref: Cl. 6.7.2}
  drift:
    title: Design story drift
    symbol: d_st
    <<: [&drift {per: levels, unit: mm, min: 0, safer: higher}, &struclab {evidence: one_source, sources: STRUCLAB}]
    show: summary
    only_with: delta_xe
    formula: delta_xe * mu / Sp
    ref: Eq. 6.7(1)
  weight_above:
    title: Seismic weight at and above the level
    symbol: ΣW_j
    per: levels
    unit: kN
    above: 0
    safer: higher
    only_with: drift
    formula: sum_above(weight)
    ref: Cl. 6.7.3.1
    evidence: derived
  theta:
    title: Interstory stability coefficient
    per: levels
    min: 0
    safer: higher
    show: summary
    only_with: drift
    formula: drift * weight_above / (hsx * mu * Vx)
    ref: Eq. 6.7(2)
    <<: *struclab
  p_delta_factor:
    title: P-delta amplification factor
    symbol: f_θ
    per: levels
    min: 1
    safer: higher
    only_with: theta
    ref: Cl. 6.7.3.2
    first_of:
      negligible: {when: theta <= 0.1, formula: 1, because: theta is at most 0.1., ref: Cl. 6.7.3.1, <<: *struclab}
      amplified: {when: theta < 1, formula: 0.9 / (1 - theta), because: theta is over 0.1., evidence: recalled}
      unstable: {not_applicable: The story is unstable., evidence: derived}
  drift_checked:
    title: Design story drift, with any P-delta amplifier
    symbol: d_st,θ
    <<: *drift
    show: hidden
    ref: Cl. 6.7.3.2
    cases:
      amplified:
        when: known(p_delta_factor) and p_delta_factor > 1
        because: theta is over 0.1, so the drift is amplified for P-delta.
        formula: p_delta_factor * drift
        evidence: recalled
      plain: {formula: drift, evidence: derived}
  drift_allowable:
    title: Limit on the story drift
    symbol: d_lim
    <<: *drift
    safer: lower
    shown_with: drift
    formula: 0.015 * hsx
    ref: Cl. 5.4.4
    evidence: recalled

checks:
  drift_limit:
    title: Story drift
    per: levels
    show: summary
    require: drift_checked <= drift_allowable
    text: The story drift of {drift_checked} is over the limit of {drift_allowable}.
    advice: Stiffen the story.
    ref: Cl. 5.4.4
    evidence: recalled
  stability_limit:
    title: Story stability (P-delta)
    per: levels
    show: summary
    require: theta <= 0.2
    text: theta = {theta} is over 0.2, so the structure may be unstable and must be redesigned.
    advice: Stiffen the story.
    ref: Cl. 6.7.3.1
    <<: *struclab

notices:
  p_delta_matters:
    about: theta
    when: 0.1 < theta <= 0.2
    warn: >
      theta is over 0.1, so forces and drifts must be amplified for P-delta (by {p_delta_factor} at the lowest such
      story). The drift check includes this; the printed drifts and forces do not.
    ref: Cl. 6.7.3.2
    evidence: derived
