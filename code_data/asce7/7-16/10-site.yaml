topic: Site

rules:
  Fa:
    cases:
      estimated_rock:
        when: site_class == "B-estimated"
        because: The site is on rock whose shear wave velocity is not measured.
        formula: 1.0
        ref: Sec. 11.4.3
    at_least:
      default_class:
        when: site_class == "default"
        because: Site Class D is taken by default, so Fa is at least 1.2.
        formula: 1.2
        ref: Sec. 11.4.4
  Fv:
    cases:
      estimated_rock:
        when: site_class == "B-estimated"
        because: The site is on rock whose shear wave velocity is not measured.
        formula: 1.0
        ref: Sec. 11.4.3

  class_D_trigger:
    title: Site Class D would need a site study, but for its exception
    type: flag
    safer: higher
    show: hidden
    formula: not site_specific and S1 >= 0.2 and table_class == "D"
    ref: Sec. 11.4.8
  class_E_short_trigger:
    title: Site Class E would need a site study for its Ss, but for its exception
    type: flag
    safer: higher
    show: hidden
    formula: not site_specific and known(site_class) and site_class == "E" and Ss >= 1.0
    ref: Sec. 11.4.8
  class_E_long_trigger:
    title: Site Class E would need a site study for its S1, but for its exception
    type: flag
    safer: higher
    show: hidden
    formula: not site_specific and S1 >= 0.2 and site_class == "E"
    ref: Sec. 11.4.8
  SM1:
    cases:
      increased:
        when: class_D_trigger
        because: The site is Class D and S1 = {S1} is at least 0.2 g, so SM1 is raised by 50% in place of a site study.
        formula: 1.5 * Fv * S1
        ref: 1.5 x Eq. 11.4-2, Sec. 11.4.8

  Fa_study:
    first_of:
      class_E:
        when: study_class == "E" and Ss >= 1.0
        because: Site Class E sets the lower limit, and Ss is at least 1.0 g.
        formula: 1.0
      class_F:
        when: site_class == "F"
        because: Site Class E sets the lower limit for a Class F site.
        formula: Fa_table(study_class, Ss)
  Fv_study:
    first_of:
      class_D:
        when: study_class == "D"
        because: Site Class D sets the lower limit.
        formula: if(S1 < 0.2, 2.4, 2.5)
      class_E:
        when: study_class == "E"
        because: Site Class E sets the lower limit.
        formula: if(S1 <= 0.1, 4.2, 4.0)
      class_F:
        when: site_class == "F"
        because: Site Class E sets the lower limit for a Class F site.
        formula: Fv_table(study_class, S1)

  stiff_site:
    title: The site's shear wave velocity is over 1,200 ft/s
    type: flag
    show: hidden
    formula: site_class in [A, B, B-estimated, C]
    ref: Sec. 21.4
  SD1_spectrum:
    title: SD1 from the design spectrum
    unit: g
    show: hidden
    formula: spectrum_peak
    ref: Sec. 21.4

  Cs_capped:
    formula: not one_table_applies and not (class_E_long_trigger or class_E_short_trigger)
    ref: Sec. 12.8.1.1

notices:
  class_D_exception:
    about: [SM1, SD1]
    when: class_D_trigger
    note: >
      Site Class D with S1 >= 0.2 needs a site study, unless SM1 is raised by 50%. SM1 and SD1 are taken
      with that increase.
    ref: Sec. 11.4.8
  class_E_exception:
    about: Cs
    when: class_E_long_trigger or class_E_short_trigger
    note: >
      This Site Class E needs a site study, unless the equivalent lateral force procedure is used with no
      upper bound on Cs from SD1. That exception is applied.
    ref: Sec. 11.4.8
  # A given value nearer to the plain product than to the increased one is taken to lack the increase.
  SM1_lacks_increase:
    about: SM1
    when: given(SM1) and known(S1) and class_D_trigger and SM1 < 1.25 * Fv * S1
    refuse: >
      The given SM1 = {SM1} lacks the 50% increase that Site Class D needs with S1 >= 0.2. Leave SM1 out,
      give the increased value, or add "site_specific: true" if it comes from a site study.
    ref: Sec. 11.4.8
  SD1_lacks_increase:
    about: SD1
    when: given(SD1) and known(S1) and class_D_trigger and SD1 < 1.25 * 2 / 3 * Fv * S1
    refuse: >
      The given SD1 = {SD1} lacks the 50% increase that Site Class D needs with S1 >= 0.2. Leave SD1 out,
      give the increased value, or add "site_specific: true" if it comes from a site study.
    ref: Sec. 11.4.8
