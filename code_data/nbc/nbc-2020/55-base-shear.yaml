topic: Base shear

rules:
  V_spectrum:
    title: Base shear at the period, before its bounds
    symbol: V_Ta
    <<: [&force {unit: kN, above: 0, safer: higher}, &shear {evidence: two_sources, sources: INFRASPECTIVE; CODEINDEX}]
    formula: S * Mv * IE * W / (Rd * Ro)
    ref: Sentence 4.1.8.11.(2)
  # Sources differ on whether Mv is that of the building's period or of the bound's. The latter is never the smaller.
  V_floor:
    title: Least base shear
    symbol: V_min
    <<: *force
    formula: S_floor * Mv_floor * IE * W / (Rd * Ro)
    ref: Clauses 4.1.8.11.(2)(a) and (b)
    evidence: assumed
    sources: INFRASPECTIVE (with Mv at Ta); CODEINDEX
  V_cap:
    title: Greatest base shear that need be taken
    symbol: V_max
    <<: [*force, *shear]
    not_applicable: {when: not cap_applies, text: "There is no upper bound where Rd is under 1.5, or on Site Class F."}
    formula: max(2 / 3 * S_02, Sa_05) * IE * W / (Rd * Ro)
    ref: Clause 4.1.8.11.(2)(c)
  cap_applies:
    title: The base shear has an upper bound
    type: flag
    safer: lower
    show: hidden
    formula: Rd >= 1.5 and not_known_that(site_class == "F")
    ref: Clause 4.1.8.11.(2)(c)
    <<: *shear
  V:
    title: Lateral earthquake force at the base
    <<: [*force, *shear]
    show: summary
    formula: V_spectrum
    ref: Sentence 4.1.8.11.(2)
    at_most:
      cap:
        when: cap_applies
        because: Rd is at least 1.5, and the site is not of Class F, so the force has an upper bound.
        formula: V_cap
        ref: Clause 4.1.8.11.(2)(c)
    at_least:
      minimum:
        because: The force is at least that at a period of {T_floor}.
        formula: V_floor
        ref: Clauses 4.1.8.11.(2)(a) and (b)
  shear_ratio:
    title: Base shear over the seismic weight
    symbol: V/W
    above: 0
    show: hidden
    formula: V / W
    ref: By definition
    evidence: derived

notices:
  site_class_assumed:
    about: V
    when: not given(site_class) and not given(V) and cap_applies and V_cap < V_spectrum
    warn: The upper bound lowers the base shear from {V_spectrum}, on the assumption that the site is not of Class F.
    advice: Give site_class.
    ref: Clause 4.1.8.11.(2)(c)
    evidence: derived
