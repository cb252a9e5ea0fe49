topic: Site

lists:
  design_spectrum:
    title: Multi-period design spectrum
    item: point
    order_by: periods
    hint: Add design_spectrum with its periods and Sa, from USGS or from the site study.

inputs:
  Ss:
    title: Mapped spectral acceleration at short periods
    symbol: S_S
    <<: &acceleration
      unit: g
      above: 0
      usual_max: 4
      max: 10
      range_hint: Accelerations are in g. For other units write them out, as in "43.5 %g" or "4.26 m/s^2".
      per_edition: Each edition has its own hazard maps.
      show: summary
    essential: true
    hint: Look it up in the ASCE Hazard Tool.
    remedies: [fetch]
    ref: {7-05: Sec. 11.4.1, 7-16: Sec. 11.4.2, 7-22: Sec. 11.4.3}
  S1:
    title: Mapped spectral acceleration at 1 s
    <<: *acceleration
    essential: true
    hint: Look it up in the ASCE Hazard Tool.
    remedies: [fetch]
    ref: {7-05: Sec. 11.4.1, 7-16: Sec. 11.4.2, 7-22: Sec. 11.4.3}
  TL:
    title: Long-period transition period
    unit: s
    min: 4  # the least mapped value, so TL is not asked for where T is shorter
    usual_max: 16
    hint: It is needed for periods over 4 s. Read it from the maps in Chapter 22.
    ref: {7-05: Sec. 11.4.5, 7-16: Sec. 11.4.6, 7-22: Sec. 11.4.5.2}
  site_specific:
    title: Site-specific ground motions
    type: flag
    default: false
    ref: {7-05: Sec. 11.4.7, 7-16: Sec. 11.4.8, 7-22: Sec. 11.4.7}
  periods:
    title: Period of a spectrum point
    symbol: T
    per: design_spectrum
    unit: s
    min: 0
    usual_max: 20
    show: hidden
  Sa:
    title: Design acceleration of a spectrum point
    per: design_spectrum
    <<: *acceleration
    complete: true
    show: hidden

rules:
  # Changed in 7-22.
  site_class:
    title: Site Class
    choices: {A: "", B: "", B-estimated: "", C: "", D: "", default: D (default), E: "", F: ""}
    aliases: {D-default: default, default D: default, D (default): default, B (estimated): B-estimated}
    show: summary
    essential: true
    usually_given: true
    safer: same
    ref: {7-05: Sec. 11.4.2, 7-16: Sec. 11.4.3, 7-22: Sec. 11.4.2}
    first_of:
      special_soil:
        when: soil_needs_study
        because: The profile holds liquefiable soil, or enough peat, very plastic clay or soft clay for Site Class F.
        formula: '"F"'
        ref: {7-05: Sec. 20.3.1, 7-22: Sec. 20.2.1}
      soft_clay:
        when: soft_clay
        because: The profile holds over 10 ft of soft clay.
        formula: '"E"'
        ref: {7-05: Sec. 20.3.2, 7-22: Sec. 20.2.2}
      soil_on_rock:
        when: rock_too_deep and class_by_averages <= "B"
        because: Over 10 ft of soil between the foundation and the rock rules out Site Classes A and B.
        formula: '"C"'
        ref: Sec. 20.1
      averages:
        when: soil_described
        because: The site class follows from the average properties of the top 100 ft.
        formula: class_by_averages
        ref: {7-05: Table 20.3-1, 7-22: Table 20.2-1}
      unknown:
        needs: Give it or vs30, or write "default" where the soil is not known.

  # Changed in 7-22, to-7-16.
  SMS:
    title: MCE spectral acceleration at short periods
    <<: *acceleration
    safer: higher
    usually_given: true
    show: detail
    ref: {7-05: Eq. 11.4-1, 7-22: Sec. 11.4.3}
    cases:
      from_spectrum:
        when: spectrum_governs
        because: The design values are taken from the multi-period spectrum.
        formula: 1.5 * SDS_spectrum
        ref: Sec. 21.4
  # Changed in 7-16, 7-16-s1, 7-22, to-7-16.
  SM1:
    title: MCE spectral acceleration at 1 s
    <<: *acceleration
    safer: higher
    usually_given: true
    show: detail
    ref: {7-05: Eq. 11.4-2, 7-22: Sec. 11.4.3}
    cases:
      from_spectrum:
        when: spectrum_governs
        because: The design values are taken from the multi-period spectrum.
        formula: 1.5 * SD1_spectrum
        ref: Sec. 21.4
  SDS:
    title: Design spectral acceleration at short periods
    <<: *acceleration
    safer: higher
    usually_given: true
    formula: 2 / 3 * SMS
    ref: {7-05: Eq. 11.4-3, 7-22: Eq. 11.4-1}
  SD1:
    title: Design spectral acceleration at 1 s
    <<: *acceleration
    safer: higher
    usually_given: true
    formula: 2 / 3 * SM1
    ref: {7-05: Eq. 11.4-4, 7-22: Eq. 11.4-2}
  Ts:
    title: Period at the end of the spectrum's plateau
    unit: s
    above: 0
    safer: same
    formula: SD1 * (1 s) / SDS
    ref: {7-05: Sec. 11.4.5, 7-16: Sec. 11.4.6, 7-22: Sec. 11.4.5.2}
  T0:
    title: Period at the start of the spectrum's plateau
    unit: s
    above: 0
    safer: same
    formula: 0.2 * Ts
    ref: {7-05: Sec. 11.4.5, 7-16: Sec. 11.4.6, 7-22: Sec. 11.4.5.2}

notices:
  class_F_needs_study:
    about: [SMS, SM1, SDS, SD1, Cs, V]
    at: site_class
    when: not site_specific and known(site_class) and site_class == "F"
    refuse: >
      Site Class F needs a site study (a site response analysis). Give its SDS and SD1, or its
      design_spectrum, with "site_specific: true".
    ref: {7-05: Sec. 11.4.7, 7-16: Sec. 11.4.8, 7-22: Sec. 11.4.7}
  default_site_class:
    about: site_class
    when: site_class == "default"
    note: The default site class may not be used where softer soil is known to be present.
    ref: {7-05: Sec. 11.4.2, 7-16: Sec. 11.4.3, 7-22: Sec. 11.4.2.1}
