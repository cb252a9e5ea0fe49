topic: Period

tables:
  type_table:
    title: Upper limit on the period, and the rows of Table 4.1.8.11., by type of system
    ref: Clause 4.1.8.11.(3)(d)
    <<: &periods {evidence: two_sources, sources: INFRASPECTIVE; CODEINDEX; SKYFRAME}
    rows: {column: system_type}
    fields:
      period_cap: {min: 1, max: 3}
      kind: {choices: [moment_frame, coupled_walls, braced_frame, walls, other]}

inputs:
  T_analysis: {ref: Clause 4.1.8.11.(3)(d)}

rules:
  Ta:
    title: Empirical period
    symbol: T_a,emp
    <<: [&period {unit: s, above: 0, usual_max: 15, safer: lower}, *periods]
    ref: Clause 4.1.8.11.(3)(a)
    cases:
      steel_moment_frame:
        when: system_type == "steel_moment_frame"
        because: The system is a steel moment frame.
        formula: 0.085 * hn^0.75
        <<: &empirical {takes: {hn: m}, gives: s}
      concrete_moment_frame:
        when: system_type == "concrete_moment_frame"
        because: The system is a concrete moment frame.
        formula: 0.075 * hn^0.75
        <<: *empirical
      other_moment_frame:
        when: system_type == "other_moment_frame"
        because: The system is a moment frame of another material.
        formula: 0.1 * stories
        gives: s
      braced_frame:
        when: system_type == "braced_frame"
        because: The system is a braced frame.
        formula: 0.025 * hn
        <<: *empirical
        ref: Clause 4.1.8.11.(3)(b)
      other:
        because: The system is neither a moment frame nor a braced frame.
        formula: 0.05 * hn^0.75
        <<: *empirical
        ref: Clause 4.1.8.11.(3)(c)
  T_limit:
    title: Upper limit on a period from analysis
    symbol: T_a,max
    <<: *period
    only_with: T_analysis
    formula: type_table(system_type).period_cap * Ta
    ref: Clause 4.1.8.11.(3)(d)
    evidence: derived
  T:
    title: Fundamental lateral period
    symbol: T_a
    <<: [*period, *periods]
    show: summary
    ref: Sentence 4.1.8.11.(3)
    cases:
      analysis: {when: given(T_analysis), formula: T_analysis, because: The period comes from an analysis of the structure.}
      approximate: {formula: Ta, because: The empirical period is used.}
    at_most:
      limit:
        when: given(T_analysis)
        because: A period from an analysis has an upper limit.
        formula: T_limit
        ref: Clause 4.1.8.11.(3)(d)

checks:
  period_limit:
    title: Upper limit on the period
    ref: Clause 4.1.8.11.(3)(d)
    <<: *periods
    cases:
      given:
        when: given(T)
        because: The period is given in place of the empirical one.
        require: T <= T_limit
        text: The given T = {T} is over the limit of {T_limit}.
        advice: Give it as T_analysis, and the limit is applied for you.
      computed: {not_applicable: The period is not given in place of its rule.}
