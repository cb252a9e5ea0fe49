topic: Damage limitation

tables:
  drift_table:
    title: Limits on the interstory drift, as a share of the story height
    ref: Eqs. 4.31 to 4.33
    <<: &ourocode {evidence: one_source, sources: OUROCODE}
    rows: {column: nonstructural}
    fields:
      limit: {above: 0, max: 0.05}

inputs:
  stiffness: {ref: Cl. 4.3.4(1)}
  elastic_displacement: {ref: Cl. 4.3.4(1)}
  elastic_drift_ratio: {ref: Cl. 4.3.4(1)}
  V_analysis: {ref: Cl. 4.3.4(1)}
  nonstructural:
    title: Nonstructural elements
    evidence: one_source
    sources: OUROCODE
    choices:
      brittle: Brittle, and attached to the structure
      ductile: Ductile
      separated: Separated from the structure, or absent
    aliases: {none: separated, absent: separated, isolated: separated}
    default: brittle
    ref: Cl. 4.4.3.2(1)

rules:
  elastic_drift: {symbol: "d_e,analysis", ref: Cl. 4.3.4(1)}
  delta_xe: {symbol: d_e, title: Elastic interstory drift, ref: Cl. 4.3.4(1)}
  drift:
    title: Design interstory drift
    symbol: d_r
    <<: &drift {per: levels, unit: mm, min: 0, safer: higher}
    show: summary
    only_with: delta_xe
    formula: q * delta_xe
    ref: Eq. 4.23
    evidence: one_source
    sources: STEEL-LECTURE
  nu:
    title: Reduction factor for damage limitation
    above: 0
    max: 1
    safer: higher
    only_with: drift
    ref: Cl. 4.4.3.2(2)
    evidence: recalled
    cases:
      ordinary: {when: importance_class <= "II", formula: 0.5, because: The importance class is I or II.}
      important: {formula: 0.4, because: The importance class is III or IV.}
  drift_checked:
    title: Interstory drift for damage limitation
    symbol: νd_r
    <<: [*drift, *ourocode]
    shown_with: drift
    only_with: drift
    formula: nu * drift
    ref: Cl. 4.4.3.2(1)
  drift_allowable:
    title: Limit on the interstory drift
    symbol: d_lim
    <<: *drift
    safer: lower
    shown_with: drift
    formula: drift_table(nonstructural).limit * hsx
    ref: Cl. 4.4.3.2(1)
    evidence: derived

checks:
  drift_limit:
    title: Damage limitation
    per: levels
    show: summary
    require: drift_checked <= drift_allowable
    text: The reduced drift of {drift_checked} is over the limit of {drift_allowable}.
    advice: Stiffen the story.
    ref: Cl. 4.4.3.2(1)
    <<: *ourocode

notices:
  other_elements_could_help:
    about: drift_limit
    when: any(not drift_limit) and not given(nonstructural)
    tip: 'The drift limit is that for brittle elements. "nonstructural: ductile" or "separated" would raise it.'
    ref: Cl. 4.4.3.2(1)
    evidence: derived
