topic: System

tables:
  systems:
    title: Structural ductility and performance factors
    ref: Table 6.5(A)
    evidence: one_source
    sources: AS3600-NOTES
    rows: {column: id}
    fields:
      name: {type: text}
      mu: {min: 1, max: 6}
      Sp: {above: 0, max: 1}
      period_type: {choices: [steel_frame, concrete_frame, eccentric_bracing, other]}

inputs:
  system:
    title: Structural system
    evidence: derived
    choices_from: systems
    show: summary
    essential: true
    hint: Name one, such as "limited ductile concrete walls"; or give mu and Sp, with kt.
    ref: Table 6.5(A)

rules:
  mu:
    title: Structural ductility factor
    min: 1
    max: 6
    safer: lower
    formula: systems(system).mu
    <<: &tabulated {show: summary, usually_given: true, ref: Table 6.5(A), evidence: derived}
  Sp:
    title: Structural performance factor
    above: 0
    max: 1
    usual_min: 0.67
    safer: higher
    formula: systems(system).Sp
    <<: *tabulated
  force_reduction:
    title: Whole reduction of the elastic force
    symbol: μ/Sp
    above: 0
    show: hidden
    formula: mu / Sp
    ref: By definition
    evidence: derived

checks:
  system_permitted:
    title: Ductility within the scope of the standard
    show: summary
    require: mu <= 3
    text: With mu = {mu}, which is over 3, the structure must be designed to the New Zealand standards.
    advice: Choose a system of moderate or limited ductility.
    ref: Cl. 2.2
    evidence: one_source
    sources: AS3600-NOTES (for concrete)
