# Section 11.4.8 as it stood before Supplement 3.
topic: Site

rules:
  Fa:
    cases:
      class_E_exception:
        when: class_E_short_trigger
        because: The site is Class E and Ss = {Ss} is at least 1.0 g, so Fa is that of Class C in place of a site study.
        formula: Fa_table("C", Ss)
        ref: Sec. 11.4.8 Exception 1
  SM1:
    cases:
      increased: remove

  Cs_capped:
    formula: not one_table_applies and not class_D_trigger and not class_E_long_trigger
    ref: Sec. 11.4.8 Exceptions 2 and 3
  Cs:
    at_most:
      increased_cap:
        when: class_D_trigger and 1.5 * Ts < T <= TL
        because: >
          The site is Class D with S1 of at least 0.2 g, and the period is over 1.5 Ts but not beyond the long-period
          transition, so the upper bound is raised by 50%.
        formula: 1.5 * SD1 * (1 s) / (T * R / Ie)
        ref: 1.5 x Eq. 12.8-3, Sec. 11.4.8
      increased_long_period_cap:
        when: class_D_trigger and T > 1.5 * Ts and T > TL
        because: >
          The site is Class D with S1 of at least 0.2 g, and the period is beyond both 1.5 Ts and the long-period
          transition, so the upper bound is raised by 50%.
        formula: 1.5 * SD1 * (1 s) * TL / (T^2 * R / Ie)
        ref: 1.5 x Eq. 12.8-4, Sec. 11.4.8

notices:
  SM1_lacks_increase: remove
  SD1_lacks_increase: remove
  class_D_exception:
    replace: true
    about: Cs
    when: class_D_trigger
    note: >
      Site Class D with S1 >= 0.2 needs a site study, unless Cs keeps its plateau up to 1.5 Ts and is raised by
      50% beyond. That exception is applied; it is closed to isolated and damped structures.
    ref: Sec. 11.4.8 Exception 2
  class_E_exception:
    replace: true
    about: Cs
    when: class_E_long_trigger
    note: >
      Site Class E with S1 >= 0.2 needs a site study, unless T <= Ts and the equivalent lateral force
      procedure is used. That exception is applied; it is closed to isolated and damped structures.
    ref: Sec. 11.4.8 Exception 3
  class_E_short_exception:
    about: Fa
    when: class_E_short_trigger and not given(Fa)
    note: Site Class E with Ss >= 1.0 needs a site study, unless Fa is that of Site Class C. That exception is applied.
    ref: Sec. 11.4.8 Exception 1
  class_E_needs_study:
    about: [Cs, V, Cs_drift]
    at: site_class
    when: class_E_long_trigger and T > Ts
    refuse: >
      Site Class E with S1 >= 0.2 needs a site study here: the exception holds only up to Ts = {Ts}, and
      T = {T}. Give the study's values with "site_specific: true".
    ref: Sec. 11.4.8
  class_E_upper_needs_study:
    about: Cs_upper
    at: site_class
    when: class_E_long_trigger and T_upper > Ts
    refuse: >
      Site Class E with S1 >= 0.2 needs a site study here: the exception holds only up to Ts = {Ts}, and the upper part
      has T = {T_upper}. Give the study's values with "site_specific: true".
    ref: Sec. 11.4.8
    evidence: derived
  increase_taken_twice:
    about: SD1
    when: (given(SD1) or given(SM1)) and class_D_trigger and SD1 > 1.25 * 2 / 3 * Fv * S1
    warn: >
      SD1 = {SD1} seems to include the 50% increase of Supplement 3. This edition raises Cs instead, so the increase may
      be counted twice.
    advice: Give SD1 and SM1 without the increase, or leave them out.
    ref: Sec. 11.4.8 Exception 2
