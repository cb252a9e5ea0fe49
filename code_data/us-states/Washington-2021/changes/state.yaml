changes:
  - impact: major
    text: In Categories D to F, a building over 240 ft needs a nonlinear response history analysis.
    ref: WSBC Sec. 1613.4.2
    explains: [elf_permitted.tall, nonlinear_analysis]
    also: [over_240_ft, elf_permitted.modal]
  - impact: major
    text: >
      The multi-period ground motions of USGS may stand for a site study on Site Classes D and E. SM1 is then not raised,
      and the spectrum at the period may bound Cs.
    ref: WSBC Secs. 1613.4.4 and 1613.4.5
    explains: [multi_period_used, Cs.spectrum_cap]
    also: [use_multi_period_spectrum, multi_period, SMS.multi_period, SM1.multi_period, class_D_trigger,
           class_E_short_trigger, class_E_long_trigger, Sa_T.from_usgs, SMS_limited, spectrum_unused]
  - impact: moderate
    text: >
      The increased height limit also needs overstrength on diaphragm transfer forces, and a core foundation that is
      designed for 2 times its shear and 1.5 times its flexure.
    ref: WSBC Sec. 1613.4.1
    explains: [height_increase_conditions]
