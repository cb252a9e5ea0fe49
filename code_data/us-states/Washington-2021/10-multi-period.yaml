# The multi-period values of USGS may stand for the site study of Section 11.4.8. Ss and S1 stay those of ASCE 7-16.
topic: Site

inputs:
  use_multi_period_spectrum:
    title: Multi-period ground motions of USGS in place of a site study (vouches for their site class, as ASCE 7-22 defines it)
    type: flag
    default: false
    extension: true
    ref: WSBC Sec. 1613.4.4

rules:
  multi_period:
    title: The ground motions are the multi-period ones of USGS
    type: flag
    show: hidden
    formula: use_multi_period_spectrum and not site_specific
    ref: WSBC Sec. 1613.4.4
    evidence: derived
  SMS:
    cases:
      multi_period: &from_usgs
        when: multi_period
        needs: >
          With use_multi_period_spectrum, give SMS and SM1 (or SDS and SD1) and TL, as USGS has them for ASCE 7-22. Ss and
          S1 stay those of ASCE 7-16.
        <<: &seen {ref: WSBC Sec. 1613.4.4, evidence: enacted_law, sources: WASH}
  SM1:
    cases:
      multi_period: *from_usgs
  SMS_limited:
    formula: not site_specific and not multi_period
    <<: *seen
  class_D_trigger:
    formula: not site_specific and S1 >= 0.2 and table_class == "D" and not multi_period
    <<: &trigger {<<: *seen, ref: Sec. 11.4.8; WSBC Sec. 1613.4.4}
  class_E_short_trigger:
    formula: not site_specific and known(site_class) and site_class == "E" and Ss >= 1.0 and not multi_period
    <<: *trigger
  class_E_long_trigger:
    formula: not site_specific and S1 >= 0.2 and site_class == "E" and not multi_period
    <<: *trigger
  Sa_T:
    cases:
      from_usgs:
        when: multi_period and given(design_spectrum) and spectrum_reaches_T
        because: The multi-period spectrum is read at the period.
        formula: interpolate(periods, Sa, T)
        <<: *seen
  Cs:
    at_most:
      spectrum_cap:  # only where SD1 would bound Cs, so that the rising start of the spectrum never lowers it
        when: multi_period and given(design_spectrum) and Cs_capped and T > Ts and smallest(periods) <= T <= largest(periods)
        because: The multi-period spectrum at the period may stand for the bound from SD1.
        formula: interpolate(periods, Sa, T) / (R / Ie)
        <<: *seen

notices:
  multi_period_used:
    about: [SDS, SD1]
    when: multi_period
    note: >
      SDS, SD1 and TL are taken to be the multi-period values of USGS, so no site study is needed and SM1 is not raised.
      Ss and S1 must still be those of ASCE 7-16.
    <<: *seen
  spectrum_unused:
    when: given(design_spectrum) and not site_specific and not multi_period
    note: The given design spectrum is not used, since it is marked neither as a site study's nor as that of USGS.
    advice: 'Add "site_specific: true", or "use_multi_period_spectrum: true".'
    <<: *seen
