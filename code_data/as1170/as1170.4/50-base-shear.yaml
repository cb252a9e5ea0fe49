topic: Base shear

tables:
  shape_table:
    title: Spectral shape factors
    ref: Table 6.4
    <<: &shape {evidence: two_sources, sources: UTILITYSCRIPTS; MIDAS}
    rows: {column: subsoil}
    fields: {peak: &factor {above: 0, max: 5}, a: *factor, b: *factor}

rules:
  Ch:
    title: Spectral shape factor
    symbol: C_h
    above: 0
    max: 3.68
    safer: higher
    show: summary
    ref: Table 6.4
    <<: *shape
    first_of:
      plateau:
        when: shape_table(subsoil).peak * T <= shape_table(subsoil).a * 1 s
        because: The period is on the plateau, which a static analysis keeps down to zero.
        formula: shape_table(subsoil).peak
      falling:
        when: T <= 1.5 s
        because: The period is past the plateau, and at most 1.5 s.
        formula: shape_table(subsoil).a / T
        takes: {T: s}
      long_period:
        because: The period is over 1.5 s.
        formula: shape_table(subsoil).b / T^2
        takes: {T: s}
  Cd:
    title: Horizontal design action coefficient
    above: 0
    usual_max: 1
    range_hint: Here Cd is the base shear over the weight, and not a factor on deflections.
    safer: higher
    show: summary
    formula: kpZ * Ch * Sp / mu
    ref: Eq. 6.2(4)
    <<: &shear {evidence: two_sources, sources: UTILITYSCRIPTS; STRUCLAB}
  Ch_formula:
    title: Spectral shape factor at the period of the formula
    symbol: C_h,formula
    above: 0
    safer: higher
    only_with: T_analysis
    like: Ch
    with: {T: Ta}
    ref: Table 6.4
    evidence: derived
  V_formula:
    title: Base shear at the period of the formula
    symbol: V_formula
    unit: kN
    above: 0
    safer: higher
    only_with: T_analysis
    formula: kpZ * Ch_formula * Sp / mu * W
    ref: Cl. 6.2.3
    evidence: derived
  V:
    title: Horizontal equivalent static base shear
    unit: kN
    above: 0
    safer: higher
    show: summary
    formula: Cd * W
    ref: Eq. 6.2(1)
    <<: *shear
    at_least:
      analysis_floor:
        when: given(T_analysis)
        because: A period from an analysis may lower the base shear only to 70% of that at the period of the formula.
        formula: 0.7 * V_formula
        ref: Cl. 6.2.3
        evidence: recalled
  shear_ratio:
    title: Base shear over the seismic weight
    symbol: V/W
    above: 0
    show: hidden
    formula: V / W
    ref: By definition
    evidence: derived

checks:
  period_limit:
    title: Least base shear for a given period
    ref: Cl. 6.2.3
    evidence: recalled
    cases:
      given:
        when: given(T)
        because: The period is given in place of that of the formula.
        require: V >= 0.7 * V_formula
        text: With the given T = {T}, the base shear is under 70% of the {V_formula} at the period of the formula.
        advice: Give it as T_analysis, and the least base shear is applied for you.
      computed: {not_applicable: The period is not given in place of its rule.}

curves:
  design_spectrum:
    title: Horizontal design action coefficient
    x: T
    y: Cd
    keys: [periods, Cd]
    points: [0 s, 0.1 s, 0.2 s, 0.3 s, 0.34 s, 0.4 s, 0.5 s, 0.54 s, 0.6 s, 0.7 s, 0.84 s, 1 s, 1.25 s, 1.5 s, 2 s, 2.5 s, 3 s, 4 s, 5 s]
