topic: Seismic action

tables:
  importance_table:
    title: Importance factors
    ref: Cl. 4.2.5(5)
    evidence: two_sources
    sources: STABILEO; EUROCODEPY
    rows: {column: importance_class}
    fields:
      gamma_I: {above: 0, max: 3}
  spectrum_table:
    title: Parameters of the response spectra
    ref: Tables 3.2 and 3.3
    evidence: two_sources
    sources: STABILEO; EUROCODEPY; EC8-MODULE
    rows: {column: [spectrum_type, ground_type]}
    fields:
      S: {min: 1, max: 3}
      TB: {unit: s, above: 0}
      TC: {unit: s, above: 0}
      TD: {unit: s, above: 0}
    markers:
      study: {refuse: "Ground type {ground_type} needs a special study of the seismic action. Give S, TB, TC and TD from it."}

inputs:
  # In g, so that a bare number that was meant in m/s^2 errs on the safe side.
  agR:
    title: Reference peak ground acceleration on rock
    symbol: a_gR
    unit: g
    above: 0
    max: 1
    usual_max: 0.5
    range_hint: A bare number is in g. For other units write them out, as in "1.6 m/s^2".
    safer: higher
    show: summary
    essential: true
    hint: Take it from the map of the national annex, as in "0.25 g" or "1.6 m/s^2".
    ref: Cl. 3.2.1(2)
  importance_class:
    title: Importance class
    evidence: recalled
    choices:
      I: Minor importance for public safety
      II: Ordinary building
      III: School, assembly hall or the like
      IV: Vital for civil protection
    aliases: {"1": I, "2": II, "3": III, "4": IV}
    show: summary
    essential: true
    ref: Table 4.3
  ground_type:
    title: Ground type
    evidence: recalled
    choices:
      A: Rock, over 800 m/s
      B: Very dense or very stiff soil, 360 to 800 m/s
      C: Dense or stiff soil, 180 to 360 m/s
      D: Loose or soft soil, under 180 m/s
      E: 5 to 20 m of type C or D on rock
      S1: Deep soft clay or silt
      S2: Liquefiable soil or sensitive clay
    show: summary
    essential: true
    ref: Table 3.1
  spectrum_type:
    title: Spectrum type
    evidence: one_source
    sources: EC8-MODULE
    choices: {"1": Type 1, "2": Type 2}
    aliases: {Type 1: "1", Type 2: "2"}
    show: summary
    essential: true
    hint: The national annex sets it. Type 2 is advised where the governing earthquakes have a magnitude Ms of 5.5 or less.
    ref: Cl. 3.2.2.2(2)

rules:
  gravity: {ref: By definition}
  gamma_I:
    title: Importance factor
    symbol: γ_I
    above: 0
    usual_max: 2
    safer: higher
    show: summary
    formula: importance_table(importance_class).gamma_I
    ref: Cl. 4.2.5(5)
    evidence: derived
  ag:
    title: Design ground acceleration on rock
    symbol: a_g
    unit: m/s^2
    above: 0
    usual_min: 0.6
    usual_max: 8
    range_hint: If it is in g, write the unit, as in "0.25 g".
    safer: higher
    show: summary
    formula: gamma_I * agR * gravity
    ref: Cl. 3.2.1(3)
    evidence: two_sources
    sources: STABILEO; EUROCODEPY
  S:
    title: Soil factor
    min: 1
    usual_max: 2
    safer: higher
    show: summary
    formula: spectrum_table(spectrum_type, ground_type).S
    <<: &tabulated {ref: Cl. 3.2.2.2, evidence: derived}
  TB:
    title: Period at the start of the plateau
    <<: [&corner {unit: s, above: 0, usual_max: 4, safer: same}, *tabulated]
    formula: spectrum_table(spectrum_type, ground_type).TB
  TC:
    title: Period at the end of the plateau
    <<: [*corner, *tabulated]
    show: summary
    formula: spectrum_table(spectrum_type, ground_type).TC
  TD:
    title: Period at the start of constant displacement
    <<: [*corner, *tabulated]
    formula: spectrum_table(spectrum_type, ground_type).TD
  low_seismicity:
    title: The seismicity is low
    type: flag
    safer: lower
    formula: ag <= 0.08 * gravity or ag * S <= 0.1 * gravity
    ref: Cl. 3.2.1(4)
    evidence: recalled

notices:
  recommended_values:
    about: Sd
    when: true
    note: These are the recommended values of EN 1998-1. The national annex of the country may set others.
    ref: Foreword
    evidence: derived
