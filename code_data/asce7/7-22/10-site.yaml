topic: Site

rules:
  site_class:
    choices:
      {A: "", B: "", B-estimated: "", BC: "", C: "", CD: "", D: "", default: "Default (the worst of C, CD and D)", DE: "",
       E: "", F: ""}
    first_of:
      soil_on_rock:
        when: rock_too_deep and class_by_averages <= "B"
        because: Over 10 ft of soil between the foundation and the rock rules out Site Classes A and B.
        formula: '"BC"'
        ref: Sec. 20.1
  spectrum_governs:
    title: The ground motions come from the given spectrum
    type: flag
    show: hidden
    formula: given(design_spectrum)
    ref: Sec. 11.4.5
  SMS:
    essential: true
    show: summary
    remedies: [give_for_edition, fetch]
    cases:
      from_usgs:
        needs: >
          7-22 has no Fa or Fv, so Ss and S1 are not enough. Get SMS and SM1 (or SDS and SD1, or the design
          spectrum) for the site and its class from the USGS design service or the ASCE Hazard Tool.
  SM1:
    essential: true
    show: summary
    cases:
      from_usgs:
        needs: It comes with SMS, from USGS or the ASCE Hazard Tool.

  stiff_site:
    title: The site's shear wave velocity is over 1,450 ft/s
    type: flag
    show: hidden
    formula: site_class in [A, B, B-estimated, BC, C]
    ref: Sec. 21.4
  SD1_spectrum:
    title: SD1 from the design spectrum
    symbol: S_D1,spectrum
    unit: g
    show: hidden
    formula: max(interpolate(periods, Sa, 1 s), 0.9 * spectrum_peak)
    ref: Sec. 21.4

  Sa_multi_period:
    cases:
      extended:
        when: T > largest(periods) and largest(periods) >= 10 s and T <= TL
        because: The period is beyond the spectrum's last point, and does not exceed the long-period transition.
        formula: interpolate(periods, Sa, 10 s) * (10 s) / T
      extended_long_period:
        when: T > largest(periods) and largest(periods) >= 10 s and T > TL
        because: The period is beyond both the spectrum's last point and the long-period transition.
        formula: interpolate(periods, Sa, 10 s) * (10 s) * TL / T^2
  spectrum_reaches_T:
    formula: T >= smallest(periods) and (T <= largest(periods) or largest(periods) >= 10 s)
    ref: Sec. 11.4.5.1

  shortcut_applies:
    title: Category A is taken from the mapped values (no such provision is known in 7-22)
    type: flag
    show: hidden
    formula: false
    ref: Sec. 11.6

notices:
  estimated_rock:
    about: site_class
    when: site_class == "B-estimated"
    warn: In this edition, rock without a measured velocity is Site Class BC.
    advice: Take the ground motions for BC.
    ref: Sec. 20.2
  spectrum_steps_down:
    about: Sa_multi_period
    when: T > largest(periods) and largest(periods) >= 10 s and TL < 10 s
    note: With TL under 10 s, the spectrum steps down just past 10 s. The rule is followed as written.
    ref: Sec. 11.4.5.1
  SM1_lacks_site_effect:
    about: SM1
    when: given(SM1) and not site_specific and site_class >= "C" and SM1 < 1.05 * S1
    warn: SM1 = {SM1} is unusually low for S1 = {S1} on Site Class {site_class}.
    advice: Check that it is the MCE value for this class, and not SD1 or S1.
    ref: Sec. 11.4.3
    evidence: assumed
