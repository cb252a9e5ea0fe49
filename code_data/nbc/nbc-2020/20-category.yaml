topic: Seismic category

tables:
  importance_table:
    title: Importance factors
    ref: Table 4.1.8.5.-A
    <<: &calculator {evidence: one_source, sources: INFRASPECTIVE}
    rows: {column: importance_category}
    fields:
      IE: {above: 0, max: 2}
  SC_short_table:
    title: Seismic category by IE S(0.2)
    <<: &category
      <<: *calculator
      ref: Table 4.1.8.5.-B
      rows: {column: IE_S, by: band, unit: g}
      fields:
        SC: {choices: [SC1, SC2, SC3, SC4]}
  SC_long_table:
    title: Seismic category by IE S(1.0)
    <<: *category

inputs:
  importance_category:
    title: Importance category
    evidence: one_source
    sources: INFRASPECTIVE
    choices: [Low, Normal, High, Post-disaster]
    show: summary
    essential: true
    ref: Table 4.1.2.1.

rules:
  IE:
    title: Importance factor
    min: 0.8
    usual_max: 1.5
    safer: higher
    show: summary
    formula: importance_table(importance_category).IE
    ref: Table 4.1.8.5.-A
    evidence: derived
  SC:
    title: Seismic category
    choices: [SC1, SC2, SC3, SC4]
    safer: higher
    show: summary
    formula: max(SC_short_table(IE * S_02).SC, SC_long_table(IE * Sa_1).SC)
    ref: Table 4.1.8.5.-B
    <<: *calculator
