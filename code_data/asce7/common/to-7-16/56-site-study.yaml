# The lower limits on a site study. Section 21.3 sets one on its spectrum, and Section 21.4 on its SDS and SD1.
topic: Site

rules:
  study_class:
    title: Site class that sets the lower limit on a site study
    choices: [A, B, C, D, E]
    safer: higher
    show: hidden
    ref: Sec. 21.3
    cases:
      class_F: {when: site_class == "F", formula: '"E"', because: Site Class E sets the lower limit for a Class F site.}
      own: {formula: table_class}
  # Changed in 7-16.
  Fa_study:
    title: Fa for the lower limit on a site study
    <<: &coefficient {above: 0, safer: higher, show: hidden, ref: Sec. 21.3}
    cases:
      class_F:
        when: known(site_class) and site_class == "F"
        because: Site Class E sets the lower limit for a Class F site.
        formula: Fa_table(study_class, Ss)
      tabulated: {formula: Fa}
  # Changed in 7-16.
  Fv_study:
    title: Fv for the lower limit on a site study
    <<: *coefficient
    cases:
      class_F:
        when: known(site_class) and site_class == "F"
        because: Site Class E sets the lower limit for a Class F site.
        formula: Fv_table(study_class, S1)
      tabulated: {formula: Fv}
  plateau_least:
    title: Plateau of the least spectrum from a site study
    symbol: S_plateau,min
    <<: &least {unit: g, show: hidden, ref: Sec. 21.3}
    formula: 0.8 * 2 / 3 * Fa_study * Ss
  one_second_least:
    title: T * Sa on the falling branch of the least spectrum from a site study
    symbol: S_1 s,min
    <<: *least
    formula: 0.8 * 2 / 3 * Fv_study * S1
  Ts_least:
    title: End of the plateau of the least spectrum from a site study
    symbol: T_s,min
    <<: *least
    unit: s
    formula: one_second_least * (1 s) / plateau_least
  Sa_least:
    title: Least design acceleration from a site study, at T
    symbol: S_a,min
    <<: *least
    like: Sa_two_period
    with: {SDS: plateau_least, SD1: one_second_least, Ts: Ts_least, T0: 0.2 * Ts_least, T: T}
  Sa_point_least:
    title: Least design acceleration from a site study, at a spectrum point
    symbol: S_a,min
    <<: *least
    per: design_spectrum
    like: Sa_two_period
    with: {SDS: plateau_least, SD1: one_second_least, Ts: Ts_least, T0: 0.2 * Ts_least, T: periods}

  # Changed in to-7-10.
  SDS_least:
    title: Least SDS from a site study
    symbol: S_DS,min
    <<: *least
    formula: 0.9 * plateau_least
    at_least:
      mapped:
        when: known(Fa)
        because: A site study may not give less than 80% of the value from the maps.
        formula: 0.8 * 2 / 3 * Fa * Ss
        ref: Sec. 21.4
  SD1_least:
    title: Least SD1 from a site study
    symbol: S_D1,min
    <<: *least
    formula: one_second_least
    at_least:
      mapped:
        when: known(Fv)
        because: A site study may not give less than 80% of the value from the maps.
        formula: 0.8 * 2 / 3 * Fv * S1
        ref: Sec. 21.4
  # Changed in from-7-16, to-7-10.
  SDS_spectrum:
    at_least:
      mapped_floor:
        when: known(SDS_least)
        because: The value from a site study is held to its lower limit.
        formula: SDS_least
  # Changed in 7-16, to-7-10.
  SD1_spectrum:
    at_least:
      mapped_floor:
        when: known(SD1_least)
        because: The value from a site study is held to its lower limit.
        formula: SD1_least
  Sa_multi_period:
    at_least:
      mapped_floor:
        when: known(Ts_least)
        because: The spectrum from a site study is held to its lower limit.
        formula: Sa_least
        ref: Sec. 21.3

checks:
  SDS_floor:
    title: Lower limit on the site-specific SDS
    only_with: site_specific
    not_applicable:
      when: not site_specific or (spectrum_governs and known(SDS_least) and not (given(SDS) or given(SMS)))
      text: There is no site study, or SDS comes from its spectrum and is already held to the limit.
      ref: Sec. 21.4
    require: SDS >= SDS_least
    ref: Secs. 21.3 and 21.4
    text: The study's SDS = {SDS} is under the lower limit of {SDS_least} for its site class.
    advice: Raise SDS to that limit.
  SD1_floor:
    title: Lower limit on the site-specific SD1
    only_with: site_specific
    not_applicable:
      when: not site_specific or (spectrum_governs and known(SD1_least) and not (given(SD1) or given(SM1)))
      text: There is no site study, or SD1 comes from its spectrum and is already held to the limit.
      ref: Sec. 21.4
    require: SD1 >= SD1_least
    ref: Secs. 21.3 and 21.4
    text: The study's SD1 = {SD1} is under the lower limit of {SD1_least} for its site class.
    advice: Raise SD1 to that limit.
  spectrum_floor:
    title: Lower limit on the site-specific spectrum
    per: design_spectrum
    only_with: spectrum_governs
    not_applicable: {when: not spectrum_governs, text: There is no spectrum from a site study.}
    require: Sa >= Sa_point_least
    ref: Sec. 21.3
    text: >
      At {periods} the study's {Sa} is under the lower limit of {Sa_point_least}. The results here are raised to the
      limit.
    advice: Raise the spectrum of any analysis too.

notices:
  study_floor_unchecked:
    about: [SDS, SD1]
    when: site_specific and not (known(SDS_least) and known(SD1_least))
    warn: The site study is not fully checked against Chapter 21's lower limits.
    advice: Give Ss, S1 and site_class to have it checked.
    ref: Sec. 21.4
