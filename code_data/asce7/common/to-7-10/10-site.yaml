topic: Site

rules:
  SDS_spectrum:
    title: SDS from the design spectrum
    unit: g
    show: hidden
    formula: max(interpolate(periods, Sa, 0.2 s), 0.9 * largest(Sa, periods >= 0.2 s))
    ref: Sec. 21.4
  SD1_spectrum:
    title: SD1 from the design spectrum
    unit: g
    show: hidden
    formula: max(interpolate(periods, Sa, 1 s), 2 * interpolate(periods, Sa, 2 s))
    ref: Sec. 21.4
  SDS_least:
    at_least:  # here SDS is also at least the ordinate at 0.2 s
      at_short_period:
        when: known(Ts_least) and Ts_least >= 0.2 s
        because: SDS may not be less than the least spectrum at 0.2 s.
        formula: plateau_least * min(1, 0.4 + 0.6 * (0.2 s) / (0.2 * Ts_least))
        ref: Secs. 21.3 and 21.4
