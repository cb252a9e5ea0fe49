topic: Period

rules:
  Sa_two_period:
    title: Two-period design spectrum at T
    symbol: S_a,two-period
    unit: g
    above: 0
    show: hidden
    ref: {7-05: Sec. 11.4.5, 7-16: Sec. 11.4.6, 7-22: Sec. 11.4.5.2}
    cases:
      rising:
        when: T < T0
        because: The period is below the plateau of the spectrum.
        formula: SDS * (0.4 + 0.6 * T / T0)
        ref: {7-05: Eq. 11.4-5, 7-22: Eq. 11.4-3}
      plateau: {when: T0 <= T <= Ts, formula: SDS, because: The period is on the plateau of the spectrum.}
      falling:
        when: Ts < T <= TL
        because: The period is past the plateau, and does not exceed the long-period transition.
        formula: SD1 * (1 s) / T
        ref: {7-05: Eq. 11.4-6, 7-22: Eq. 11.4-4}
      long_period:
        when: T > Ts and T > TL
        because: The period is beyond the long-period transition.
        formula: SD1 * (1 s) * TL / T^2
        ref: {7-05: Eq. 11.4-7, 7-22: Eq. 11.4-5}
  # Changed in 7-22, to-7-16.
  Sa_multi_period:
    title: Multi-period design spectrum at T
    symbol: S_a,multi-period
    unit: g
    above: 0
    show: hidden
    ref: {7-05: Sec. 21.3, 7-22: Sec. 11.4.5.1}
    cases:
      tabulated:
        formula: interpolate(periods, Sa, T)
  # Changed in 7-22.
  spectrum_reaches_T:
    title: The multi-period spectrum covers T
    type: flag
    show: hidden
    formula: smallest(periods) <= T <= largest(periods)
    ref: Sec. 21.3
  Sa_T:
    title: Design spectral acceleration at T
    symbol: S_a
    unit: g
    above: 0
    safer: higher
    ref: {7-05: Sec. 11.4.5, 7-16: Sec. 11.4.6, 7-22: Sec. 11.4.5}
    cases:
      multi_period:
        when: spectrum_governs and spectrum_reaches_T
        because: The multi-period spectrum is read at the period.
        formula: Sa_multi_period
        ref: {7-05: Sec. 21.3, 7-22: Sec. 11.4.5.1}
      outside:
        when: spectrum_governs and not spectrum_reaches_T
        not_applicable: The design spectrum does not reach this period.
      two_period:
        because: The spectrum is built from SDS and SD1.
        formula: Sa_two_period
        ref: {7-05: Sec. 11.4.5, 7-16: Sec. 11.4.6, 7-22: Sec. 11.4.5.2}

curves:
  design_spectrum:
    title: Design response spectrum
    x: T
    y: Sa_T
    keys: [periods, Sa]
    points: [0 s, 0.01 s, 0.02 s, 0.03 s, 0.05 s, 0.075 s, 0.1 s, 0.15 s, 0.2 s, 0.25 s, 0.3 s, 0.4 s, 0.5 s,
             0.75 s, 1 s, 1.5 s, 2 s, 3 s, 4 s, 5 s, 7.5 s, 10 s, T0, Ts, TL]
