topic: Site

rules:
  SDS_spectrum:
    title: SDS from the design spectrum
    unit: g
    show: hidden
    formula: >
      0.9 * max(largest(Sa, 0.2 s <= periods <= 5 s), interpolate(periods, Sa, 0.2 s), interpolate(periods, Sa, 5 s))
    ref: Sec. 21.4
  peak_to_2s:
    title: Greatest T * Sa from 1 s to 2 s
    symbol: S_peak,1-2 s
    unit: g
    show: hidden
    formula: >
      max(largest(periods * Sa, 1 s <= periods <= 2 s) / (1 s),
      interpolate(periods, Sa, 1 s), 2 * interpolate(periods, Sa, 2 s))
    ref: Sec. 21.4
  peak_to_5s:
    title: Greatest T * Sa from 1 s to 5 s
    symbol: S_peak,1-5 s
    unit: g
    show: hidden
    formula: max(peak_to_2s, largest(periods * Sa, 1 s <= periods <= 5 s) / (1 s), 5 * interpolate(periods, Sa, 5 s))
    ref: Sec. 21.4
  spectrum_peak:
    title: Greatest T * Sa in the range for this site
    symbol: S_peak
    unit: g
    show: hidden
    ref: Sec. 21.4
    cases:
      stiff_site:
        when: stiff_site or peak_to_2s == peak_to_5s
        because: The site is stiff, or the peak lies between 1 s and 2 s in any case.
        formula: peak_to_2s
      soft_site: {formula: peak_to_5s, because: "The site is soft, so periods up to 5 s count."}
