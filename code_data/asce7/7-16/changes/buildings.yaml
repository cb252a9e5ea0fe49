from: 7-16-s1
changes:
  - impact: moderate
    text: >
      Supplement 3 puts the 50% increase for Site Class D on SM1 and SD1, in place of Cs. The base shear at a given
      period is the same, but the design spectrum rises with SD1.
    ref: Sec. 11.4.8
    until: 7-22
    explains: [SM1.increased]
    also: [Cs.increased_cap, Cs.increased_long_period_cap, Cs_capped, class_D_exception, SM1_lacks_increase,
           SD1_lacks_increase, increase_taken_twice]
  - impact: moderate
    text: >
      Supplement 3 lets a building of any period on Site Class E do without a site study, if it is designed for the
      full short-period force. That raises the forces on taller buildings where only Ss is high.
    ref: Sec. 11.4.8
    until: 7-22
    explains: [class_E_exception, class_E_needs_study, class_E_upper_needs_study]
    also: [Cs_capped, class_E_is_not_modal]
  - impact: minor
    text: Supplement 3 tabulates Fa = 1.2 for Site Class E with Ss of 1.0 g or more, which an exception gave before.
    ref: Table 11.4-1
    until: 7-22
    explains: [Fa.class_E_exception]
    also: [Fa_table.E, class_E_short_exception]
