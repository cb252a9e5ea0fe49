topic: Base shear

inputs:
  Cs_method:
    title: Method for Cs (1 reads the multi-period spectrum, 2 uses SDS and SD1)
    symbol: Method
    type: number
    choices: [1, 2]
    default: 2
    show: summary
    ref: Sec. 12.8.1.1

rules:
  Sa_method_1:
    title: Spectral acceleration for Method 1
    symbol: S_a
    unit: g
    above: 0
    safer: higher
    show: hidden
    ref: Sec. 12.8.1.1
    cases:
      before_peak:
        when: T < largest(periods, Sa == largest(Sa))
        because: The period is shorter than that of the spectrum's peak, so the peak is used.
        formula: largest(Sa)
      at_period: {formula: Sa_multi_period, because: The period is at or beyond that of the spectrum's peak.}
  low_rise_conditions:
    formula: >
      short_and_regular and risk_category <= "II" and not_known_that(site_class in [E, F])
      and R >= 3 and Cs_method == 2
    ref: Sec. 12.8.1.3
  Cs_capped:
    formula: Cs_method == 2 and not one_table_applies
    ref: Sec. 12.8.1.1
  Cs:
    cases:
      method_1:
        when: Cs_method == 1
        because: Method 1 takes the acceleration from the multi-period design spectrum.
        formula: Sa_method_1 / (R / Ie)
        ref: Eq. 12.8-2
    at_least:
      one_table:
        when: Cs_method == 1 and one_table_applies
        because: The design category is taken from SDS alone.
        formula: SDS / (R / Ie)
        ref: Eq. 12.8-3, Sec. 11.6
  Cs_other:
    title: Seismic response coefficient by the other method
    show: summary
    like: Cs
    with:
      Cs_method: 3 - Cs_method
      Cs_capped: Cs_method == 1 and not one_table_applies
      low_rise_applies: false
    ref: Sec. 12.8.1.1

notices:
  low_rise_denied:
    warn: >
      The cap on SDS for a short regular building is not applied. It needs a regular building of at most five stories,
      one system over the height, T <= 0.5 s (here {T}), rho = 1.0 (here {rho}), Risk Category I or II, a site class other than E or F, R >= 3 and
      Method 2.
    advice: Leave out use_low_rise_cap.
