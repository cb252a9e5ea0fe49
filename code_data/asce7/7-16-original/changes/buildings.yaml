from: 7-10
label: 7-16
changes:
  - impact: major
    text: The hazard maps are updated. Ground motions rise at some sites and fall at others.
    ref: Sec. 11.4.2
    inputs: [Ss, S1]
    until: 7-22
  - impact: major
    text: >
      The site coefficients are revised. Forces mostly rise, by up to 20%, on Site Class C and for taller buildings on
      Class D. They fall by 10 to 20% on Class B rock whose velocity is measured.
    ref: Tables 11.4-1 and 11.4-2
    explains: [Fa_table.B, Fa_table.C, Fv_table.B, Fv_table.C, Fv_table.D]
  - impact: major
    text: >
      Site Class D with S1 of 0.2 g or more needs a site study. The exception that avoids one raises the forces on
      taller buildings by up to 50%.
    ref: Sec. 11.4.8
    explains: [class_D_exception]
    also: [class_D_trigger, Cs_capped, Cs.increased_cap, Cs.increased_long_period_cap, increase_taken_twice]
  - impact: major
    text: >
      Site Class E with Ss of 1.0 g or more, or S1 of 0.2 g or more, needs a site study. The exceptions that avoid one
      raise the forces, and rule out a modal analysis where S1 is that high.
    ref: Sec. 11.4.8
    explains: [class_E_exception, class_E_short_exception, class_E_is_not_modal]
    also: [class_E_short_trigger, class_E_long_trigger, Cs_capped, Fa.class_E_exception, class_E_needs_study,
           class_E_upper_needs_study, class_E_has_no_Fv]
  - impact: major
    text: Where the soil is not known, Fa is at least 1.2. Forces on low buildings rise by up to 20% where shaking is strong.
    ref: Sec. 11.4.4
    explains: [Fa.default_class]
  - impact: major
    text: >
      A modal analysis is scaled up to 100% of the static base shear, where 85% was enough. Its forces rise by up to 18%.
    ref: Sec. 12.9.1.4
    explains: [modal_force_scale]
    also: [modal_drift_scale]

  - impact: moderate
    text: The site coefficients of Site Class E are revised. Where shaking is weak, forces on taller buildings rise by up to 20%.
    ref: Tables 11.4-1 and 11.4-2
    explains: [Fa_table.E, Fv_table.E]
  - impact: moderate
    text: >
      The cap for regular buildings of up to five stories takes at most 30% off SDS, and now lowers the vertical effect
      too. It is closed to Risk Categories III and IV, Site Classes E and F, and a redundancy factor of 1.3, whose
      forces can rise.
    ref: Sec. 12.8.1.3
    explains: [SDS_low_rise, low_rise_applies, Ev_factor.low_rise]
    also: [low_rise_conditions]
  - impact: moderate
    text: >
      Accidental torsion enters the design forces only where there is a torsional irregularity (in Category B, an
      extreme one). Forces fall on the outer frames and walls of other buildings.
    ref: Sec. 12.8.4.2
    explains: [accidental_torsion, Mta.regularity_test]
    also: [Mta, Mta_tests_regularity]
  - impact: moderate
    text: >
      A site study's SD1 is read over periods of up to 2 s, or 5 s on soft soil, which can raise it. Its SDS is 90% of
      the peak, which can lower it.
    ref: Sec. 21.4
    explains: [SDS_spectrum, SD1_spectrum]
    also: [peak_to_2s, peak_to_5s, stiff_site, spectrum_peak, SDS_least]
  - impact: moderate
    text: On Site Classes D and E, the lower limit on a site study rises at long periods, so a study can save less.
    ref: Sec. 21.3
    explains: [Fv_study.class_D, Fv_study.class_E]
    also: [Fv_study, Fa_study]

  - impact: minor
    text: Rock whose velocity is not measured keeps site coefficients of 1.0, and gets none of the reduction for Class B.
    ref: Sec. 11.4.3
    explains: [Fa.estimated_rock, Fv.estimated_rock]
    also: [vs_estimated, rock_not_measured]
  - impact: minor
    text: >
      The vertical earthquake effect may be left out in Category B, in place of where SDS is at most 0.125 g. More
      buildings may omit it.
    ref: Sec. 12.4.2.2
    explains: [zero_Ev_open]
  - impact: minor
    text: >
      The period formula for concrete and masonry shear walls is limited to buildings of 120 ft, and takes every wall
      at the building's full height.
    ref: Sec. 12.8.2.1
    explains: [Cw, period_by_walls]
    also: [wall_height, wall_period_in_feet]
