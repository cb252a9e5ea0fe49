topic: Drift

tables:
  drift_table:
    title: Limits on the interstory deflection, as a share of the story height
    ref: Sentence 4.1.8.13.(3)
    <<: &limits {evidence: two_sources, sources: INFRASPECTIVE; OBC-ONLINE}
    rows: {column: importance_category}
    fields:
      limit: {above: 0, max: 0.05}

inputs:
  stiffness: {ref: Sentence 4.1.8.13.(2)}
  elastic_displacement: {ref: Sentence 4.1.8.13.(2)}
  elastic_drift_ratio: {ref: Sentence 4.1.8.13.(2)}
  V_analysis: {ref: Sentence 4.1.8.13.(2)}

rules:
  elastic_drift: {ref: Sentence 4.1.8.13.(2)}
  delta_xe: {title: Elastic interstory deflection, ref: Sentence 4.1.8.13.(2)}
  drift:
    title: Anticipated interstory deflection
    symbol: Δ
    <<: &drift {per: levels, unit: mm, min: 0}
    safer: higher
    show: summary
    only_with: delta_xe
    formula: delta_xe * Rd * Ro / IE
    ref: Sentence 4.1.8.13.(2)
    evidence: one_source
    sources: OBC-ONLINE
  drift_allowable:
    title: Limit on the interstory deflection
    symbol: Δ_lim
    <<: *drift
    safer: lower
    shown_with: drift
    formula: drift_table(importance_category).limit * hsx
    ref: Sentence 4.1.8.13.(3)
    evidence: derived

checks:
  drift_limit:
    title: Interstory deflection
    per: levels
    show: summary
    require: drift <= drift_allowable
    text: The interstory deflection of {drift} is over the limit of {drift_allowable}.
    advice: Stiffen the story.
    ref: Sentence 4.1.8.13.(3)
    <<: *limits

notices:
  drift_without_torsion:
    about: drift_limit
    when: all(drift_limit)
    note: The limit is on the largest deflection in a story, with torsion. None is added here to the drifts that are given or computed.
    advice: Give the drift of the worst edge as elastic_drift.
    ref: Sentence 4.1.8.13.(2)
    evidence: recalled
