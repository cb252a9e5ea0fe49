# The lower limit on a site study is 80% of the USGS spectrum. Those on SDS and SD1 follow from it, by Section 21.4.
topic: Site

lists:
  usgs_spectrum:
    title: Multi-period design spectrum from USGS, which sets the lower limit on a site study
    item: USGS point
    order_by: usgs_periods
    hint: Add usgs_spectrum with the periods and Sa of the USGS design spectrum for the site class (E for Class F).

inputs:
  usgs_periods:
    title: Period of a USGS point
    symbol: T_USGS
    key: periods
    per: usgs_spectrum
    unit: s
    min: 0
    show: hidden
  usgs_Sa:
    title: Design acceleration of a USGS point
    symbol: S_a,USGS
    key: Sa
    per: usgs_spectrum
    unit: g
    above: 0
    usual_max: 4
    max: 10
    complete: true
    show: hidden

rules:
  SDS_least:
    title: Least SDS from a site study
    symbol: S_DS,min
    <<: &least {unit: g, show: hidden, ref: Secs. 21.3 and 21.4}
    formula: >
      0.8 * 0.9 * max(largest(usgs_Sa, 0.2 s <= usgs_periods <= 5 s),
      interpolate(usgs_periods, usgs_Sa, 0.2 s), interpolate(usgs_periods, usgs_Sa, 5 s))
  SD1_least:
    title: Least SD1 from a site study
    symbol: S_D1,min
    <<: *least
    formula: >
      0.8 * max(interpolate(usgs_periods, usgs_Sa, 1 s),
      0.9 * largest(usgs_periods * usgs_Sa, 1 s <= usgs_periods <= if(stiff_site, 2 s, 5 s)) / (1 s))
  # Both spectra are straight between their points, so their least ratio is at a point of one of them.
  usgs_slope:
    title: Slope of the USGS spectrum after a point
    symbol: m_USGS
    <<: &slope {unit: s^-1, show: hidden, ref: Sec. 11.4.5.1}
    per: usgs_spectrum
    formula: (above(usgs_Sa, usgs_Sa) - usgs_Sa) / (above(usgs_periods, usgs_periods + 1 s) - usgs_periods)
  study_slope:
    title: Slope of the study's spectrum after a point
    symbol: m_study
    <<: *slope
    per: design_spectrum
    formula: (above(Sa, Sa) - Sa) / (above(periods, periods + 1 s) - periods)
  usgs_at_study:
    title: The USGS spectrum at a point of the study, or zero beyond it
    symbol: S_USGS
    <<: &ordinate {unit: g, show: hidden, ref: Sec. 11.4.5.1}
    per: design_spectrum
    formula: >
      sum(usgs_Sa + usgs_slope * (periods - usgs_periods),
      periods == usgs_periods or usgs_periods < periods < above(usgs_periods, 0 s))
  study_at_usgs:
    title: The study's spectrum at a point of USGS, or zero beyond it
    symbol: S_study
    <<: *ordinate
    per: usgs_spectrum
    formula: >
      sum(Sa + study_slope * (usgs_periods - periods),
      usgs_periods == periods or periods < usgs_periods < above(periods, 0 s))
  spectrum_ratio:
    title: Least ratio of the study's spectrum to that of USGS
    symbol: r_min
    show: hidden
    formula: 1 / max(largest(usgs_at_study / Sa), largest(if(study_at_usgs > 0, usgs_Sa / study_at_usgs, 0)))
    ref: Sec. 21.3

checks:
  SDS_floor:
    title: Lower limit on the site-specific SDS
    <<: &floor
      only_with: site_specific
      not_applicable: {when: not site_specific, text: There is no site study.}
      ref: Secs. 21.3 and 21.4
    require: SDS >= SDS_least
    text: The study's SDS = {SDS} is under {SDS_least}, which is 80% of that of the USGS spectrum.
    advice: Raise SDS to that limit.
  SD1_floor:
    title: Lower limit on the site-specific SD1
    <<: *floor
    require: SD1 >= SD1_least
    text: The study's SD1 = {SD1} is under {SD1_least}, which is 80% of that of the USGS spectrum.
    advice: Raise SD1 to that limit.
  spectrum_floor:
    title: Lower limit on the site-specific spectrum
    only_with: site_specific
    not_applicable: {when: not (site_specific and given(design_spectrum)), text: There is no spectrum from a site study.}
    require: spectrum_ratio >= 0.8
    ref: Sec. 21.3
    text: The study's spectrum falls to {spectrum_ratio} of that of USGS, and the limit is 0.8.
    advice: Raise it to at least 0.8 of the USGS spectrum at every period.

notices:
  study_floor_unchecked:
    about: [SDS, SD1]
    when: site_specific and not given(usgs_spectrum)
    warn: >
      The site study is not checked against its lower limit, 80% of the USGS design spectrum for the site class (E for
      Class F).
    advice: Give that as usgs_spectrum.
    ref: Sec. 21.3
  usgs_spectrum_unused:
    about: [SDS, SD1]
    when: given(usgs_spectrum) and not site_specific
    warn: The given USGS spectrum only sets the lower limit on a site study, and is not used here.
    advice: To design with it, give it as design_spectrum.
    ref: Sec. 21.3
