topic: Spectrum and higher modes

# Table 4.1.8.11. has a column for 5 s only for walls. The other rows repeat their value at 2 s there.
tables:
  Mv_table:
    title: Higher mode factor
    <<: &modes
      ref: Table 4.1.8.11.
      evidence: two_sources
      sources: INFRASPECTIVE; SKYFRAME
      rows: {column: [kind, ratio], by: interpolation}
      columns: {by: interpolation, unit: s}
    cells: {min: 1, max: 10}
  J_table:
    title: Base overturning moment reduction factor
    <<: *modes
    cells: {above: 0, max: 1}

rules:
  S:
    title: Design spectral acceleration
    symbol: S(Ta)
    <<: &acceleration {unit: g, above: 0, safer: higher}
    usual_max: 4
    show: summary
    ref: Sentence 4.1.8.4.(6)
    evidence: two_sources
    sources: INFRASPECTIVE; SKYFRAME
    first_of:
      plateau: {when: T <= 0.2 s, formula: S_02, because: The period is at most 0.2 s.}
      linear:
        when: interpolation == "linear"
        because: The spectrum is interpolated linearly.
        formula: linear(T, 0.2 s, S_02, 0.5 s, Sa_05, 1 s, Sa_1, 2 s, Sa_2, 5 s, Sa_5, 10 s, Sa_10)
      log_log:
        because: The spectrum is interpolated on logarithmic scales.
        formula: >
          exp(linear(ln(T), ln(0.2), ln(S_02), ln(0.5), ln(Sa_05), ln(1), ln(Sa_1), ln(2), ln(Sa_2), ln(5), ln(Sa_5),
          ln(10), ln(Sa_10)))
        takes: {T: s}
  spectral_ratio:
    title: Spectral ratio, S(0.2) / S(5.0)
    symbol: r_S
    above: 0
    safer: same
    formula: S_02 / Sa_5
    ref: Table 4.1.8.11.
    <<: &two {evidence: two_sources, sources: INFRASPECTIVE; SKYFRAME}
  mode_kind:
    title: Rows of Table 4.1.8.11.
    choices: [moment_frame, coupled_walls, braced_frame, walls, other]
    show: hidden
    formula: type_table(system_type).kind
    ref: Table 4.1.8.11.
    evidence: derived
  T_floor:
    title: Period beyond which the base shear stops falling
    symbol: T_cut
    unit: s
    above: 0
    safer: lower
    show: hidden
    ref: Sentence 4.1.8.11.(2)
    evidence: two_sources
    sources: INFRASPECTIVE; CODEINDEX
    cases:
      walls: {when: "mode_kind in [walls, coupled_walls]", formula: 4 s, because: The system has walls.}
      others: {formula: 2 s, because: The system is not one of walls.}
  S_floor:
    title: Design spectral acceleration for the least base shear
    symbol: S(Tcut)
    <<: *acceleration
    show: hidden
    like: S
    with: {T: T_floor}
    ref: Sentence 4.1.8.11.(2)
    evidence: derived
  Mv_1:
    title: Higher mode factor at 1 s
    symbol: Mv(1.0)
    formula: Mv_table(mode_kind, spectral_ratio, 1 s)
    <<: &column {min: 1, show: hidden, ref: Table 4.1.8.11., evidence: derived}
  Mv_2: {title: Higher mode factor at 2 s, symbol: Mv(2.0), formula: "Mv_table(mode_kind, spectral_ratio, 2 s)", <<: *column}
  Mv_5: {title: Higher mode factor at 5 s, symbol: Mv(5.0), formula: "Mv_table(mode_kind, spectral_ratio, 5 s)", <<: *column}
  S_Mv:
    title: Product of S and Mv, interpolated on the period
    symbol: S·M_v
    <<: [*acceleration, &skyframe {evidence: one_source, sources: SKYFRAME}]
    show: hidden
    not_applicable: {when: T <= 0.5 s or interpolation != "linear", text: The product is not interpolated.}
    formula: linear(min(T, T_floor), 0.5 s, Sa_05, 1 s, Sa_1 * Mv_1, 2 s, Sa_2 * Mv_2, 5 s, Sa_5 * Mv_5)
    ref: Table 4.1.8.11.
  S_Mv_floor:
    title: Product of S and Mv for the least base shear
    symbol: S·M_v,cut
    <<: [*acceleration, *skyframe]
    show: hidden
    formula: linear(T_floor, 2 s, Sa_2 * Mv_2, 5 s, Sa_5 * Mv_5)
    ref: Table 4.1.8.11.
  Mv_floor:
    title: Higher mode factor for the least base shear
    symbol: M_v,cut
    min: 1
    show: hidden
    ref: Table 4.1.8.11.
    <<: *skyframe
    cases:
      product:
        when: interpolation == "linear" and T_floor > 2 s
        because: Between the columns of the table, the product of S and Mv is interpolated.
        formula: S_Mv_floor / S_floor
      tabulated: {formula: "Mv_table(mode_kind, spectral_ratio, T_floor)"}
  Mv:
    title: Higher mode factor
    min: 1
    usual_max: 6.4
    safer: higher
    show: summary
    ref: Table 4.1.8.11.
    first_of:
      short: {when: T <= 0.5 s, formula: 1, because: The period is at most 0.5 s., <<: *two}
      long:
        when: T >= T_floor
        because: Beyond {T_floor}, the factor keeps its value there.
        formula: Mv_floor
        evidence: two_sources
        sources: INFRASPECTIVE; NBC-INVENTORY; SKYFRAME
      product:
        when: interpolation == "linear"
        because: With a linear spectrum, the product of S and Mv is interpolated on the period.
        formula: S_Mv / S
        <<: *skyframe
      tabulated:
        because: With a log-log spectrum, Mv itself is interpolated on the period.
        formula: Mv_table(mode_kind, spectral_ratio, T)
        <<: *skyframe
  J:
    title: Base overturning moment reduction factor
    above: 0
    max: 1
    safer: higher
    show: summary
    formula: J_table(mode_kind, spectral_ratio, min(T, T_floor))
    ref: Table 4.1.8.11.
    <<: *two

curves:
  design_spectrum:
    title: Design spectrum
    x: T
    y: S
    keys: [periods, S]
    points: [0 s, 0.2 s, 0.3 s, 0.5 s, 0.75 s, 1 s, 1.5 s, 2 s, 3 s, 4 s, 5 s, 10 s]
