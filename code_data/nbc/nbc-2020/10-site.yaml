topic: Site

lists:
  Sa:
    title: Spectral accelerations of the site
    item: point
    order_by: Sa_period
    hint: 'Give Sa at 0.2, 0.5, 1, 2, 5 and 10 s for the site designation, from the NBC 2020 Seismic Hazard Tool.'

inputs:
  Sa_period: {title: Period of the point, symbol: T, key: periods, per: Sa, unit: s, min: 0, complete: true, essential: true}
  Sa_value:
    title: Spectral acceleration, for 2% in 50 years
    symbol: S_a
    key: Sa
    per: Sa
    <<: &acceleration
      unit: g
      above: 0
      max: 10
      usual_max: 4
      range_hint: Accelerations are in g. For other units write them out, as in "4.26 m/s^2".
    complete: true
    essential: true
    ref: Sentence 4.1.8.4.(1)
  site_class:
    title: Site class
    evidence: one_source
    sources: INFRASPECTIVE
    choices: [A, B, C, D, E, F]
    aliases: {XA: A, XB: B, XC: C, XD: D, XE: E, XF: F}
    show: summary
    ref: Table 4.1.8.4.-B
  interpolation:
    title: Interpolation of the spectrum
    evidence: two_sources
    sources: INFRASPECTIVE; SKYFRAME
    choices: {linear: Linear, log_log: Log-log}
    aliases: {log: log_log, logarithmic: log_log, loglog: log_log}
    default: linear
    ref: Sentence 4.1.8.4.(6)

rules:
  Sa_02:
    title: Spectral acceleration at 0.2 s
    symbol: Sa(0.2)
    <<: [*acceleration, &point {safer: higher, usually_given: true, ref: Sentence 4.1.8.4.(1), evidence: derived}]
    cases:
      listed:
        when: given(Sa) and any(Sa_period == 0.2 s)
        because: The point is in the given spectrum.
        formula: at_first(Sa_value, Sa_period == 0.2 s)
      unknown: &unlisted {needs: "Give Sa at 0.2, 0.5, 1, 2, 5 and 10 s, from the NBC 2020 Seismic Hazard Tool."}
  Sa_05:
    title: Spectral acceleration at 0.5 s
    symbol: Sa(0.5)
    <<: [*acceleration, *point]
    cases:
      listed:
        when: given(Sa) and any(Sa_period == 0.5 s)
        because: The point is in the given spectrum.
        formula: at_first(Sa_value, Sa_period == 0.5 s)
      unknown: *unlisted
  Sa_1:
    title: Spectral acceleration at 1 s
    symbol: Sa(1.0)
    <<: [*acceleration, *point]
    cases:
      listed:
        when: given(Sa) and any(Sa_period == 1 s)
        because: The point is in the given spectrum.
        formula: at_first(Sa_value, Sa_period == 1 s)
      unknown: *unlisted
  Sa_2:
    title: Spectral acceleration at 2 s
    symbol: Sa(2.0)
    <<: [*acceleration, *point]
    cases:
      listed:
        when: given(Sa) and any(Sa_period == 2 s)
        because: The point is in the given spectrum.
        formula: at_first(Sa_value, Sa_period == 2 s)
      unknown: *unlisted
  Sa_5:
    title: Spectral acceleration at 5 s
    symbol: Sa(5.0)
    <<: [*acceleration, *point]
    cases:
      listed:
        when: given(Sa) and any(Sa_period == 5 s)
        because: The point is in the given spectrum.
        formula: at_first(Sa_value, Sa_period == 5 s)
      unknown: *unlisted
  Sa_10:
    title: Spectral acceleration at 10 s
    symbol: Sa(10.0)
    <<: [*acceleration, *point]
    cases:
      listed:
        when: given(Sa) and any(Sa_period == 10 s)
        because: The point is in the given spectrum.
        formula: at_first(Sa_value, Sa_period == 10 s)
      unknown: *unlisted
  S_02:
    title: Design spectral acceleration at 0.2 s
    symbol: S(0.2)
    <<: *acceleration
    safer: higher
    show: summary
    formula: max(Sa_02, Sa_05)
    ref: Sentence 4.1.8.4.(6)
    evidence: two_sources
    sources: INFRASPECTIVE; NBC-INVENTORY; SKYFRAME

notices:
  site_class_F:
    about: S
    when: site_class == "F"
    warn: Site Class F needs a site-specific evaluation. The given Sa are taken to come from it.
    ref: Article 4.1.8.4.
    evidence: recalled
  site_class_not_applied:
    about: S
    when: site_class != "F"
    note: The given Sa are taken to be those for Site Class {site_class}. No site coefficient is applied.
    ref: Sentence 4.1.8.4.(1)
    evidence: two_sources
    sources: INFRASPECTIVE; SKYFRAME
