topic: Site

tables:
  Fa_table:
    title: Short-period site coefficient, by Ss
    <<: &site_coefficients
      rows: {column: site_class}
      columns: {by: interpolation, unit: g}
      cells: {above: 0, max: 10}
    markers:
      SS:
        not_permitted: The table gives no Fa for this site, so a site study is needed.
        hold: true  # up to this cell the last number holds, as in the USGS service
    ref: Table 11.4-1
  Fv_table:
    title: Long-period site coefficient, by S1
    <<: *site_coefficients
    markers:
      SS:
        not_permitted: The table gives no Fv for this site, so a site study is needed.
        hold: true
    ref: Table 11.4-2

rules:
  table_class:
    title: Row of the site coefficient tables
    choices: [A, B, C, D, E, F]
    show: hidden
    ref: {7-05: Sec. 11.4.2, 7-16: Sec. 11.4.3}
    cases:
      default:
        when: site_class == "default"
        because: The soil is not known, so Site Class D is taken by default.
        formula: '"D"'
        ref: {7-05: Sec. 11.4.2, 7-16: Sec. 11.4.3}
      estimated:
        when: site_class == "B-estimated"
        because: The site is on rock whose shear wave velocity is not measured.
        formula: '"B"'
      measured: {formula: site_class}
  # Changed in 7-16, 7-16-s1.
  Fa:
    title: Short-period site coefficient
    above: 0
    usual_max: 2.5
    safer: higher
    show: summary
    ref: Table 11.4-1
    cases:
      table:
        formula: Fa_table(table_class, Ss)
  # Changed in 7-16.
  Fv:
    title: Long-period site coefficient
    above: 0
    usual_max: 4.2
    safer: higher
    show: summary
    ref: Table 11.4-2
    cases:
      table:
        formula: Fv_table(table_class, S1)

  spectrum_governs:
    title: The ground motions come from the given spectrum
    type: flag
    show: hidden
    formula: site_specific and given(design_spectrum)
    ref: {7-05: Sec. 11.4.7, 7-16: Sec. 11.4.8}
  SMS:
    cases:
      site_study:
        when: site_specific and not spectrum_governs
        needs: With site_specific, give the study's SMS and SM1, its SDS and SD1, or its design_spectrum.
        ref: Sec. 21.4
      mapped: {formula: Fa * Ss}
  # Changed in 7-16, 7-16-s1.
  SM1:
    cases:
      site_study:
        when: site_specific and not spectrum_governs
        needs: With site_specific, give the study's SMS and SM1, its SDS and SD1, or its design_spectrum.
        ref: Sec. 21.4
      mapped: {formula: Fv * S1}

notices:
  spectrum_unused:
    about: [SDS, SD1]
    when: given(design_spectrum) and not site_specific
    note: The given design spectrum is not used, since this edition takes one only from a site study.
    advice: 'If it comes from one, add "site_specific: true".'
    ref: {7-05: Sec. 11.4.7, 7-16: Sec. 11.4.8}
