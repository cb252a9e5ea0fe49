topic: Base shear

rules:
  SDS_low_rise:
    title: SDS as capped for a short regular building
    symbol: S_DS,cap
    unit: g
    safer: higher
    show: hidden
    formula: min(SDS, max(1.0, 0.7 * SDS))
    ref: Sec. 12.8.1.3
  # Changed in 7-22.
  low_rise_conditions:
    title: The building qualifies for the low-rise cap, redundancy aside, as far as can be seen
    type: flag
    show: hidden
    formula: short_and_regular and risk_category <= "II" and not_known_that(site_class in [E, F])
    ref: Sec. 12.8.1.3
  low_rise_applies:
    title: The low-rise cap is in use
    type: flag
    safer: lower
    show: hidden
    formula: use_low_rise_cap and low_rise_conditions and rho == 1.0
    ref: Sec. 12.8.1.3

notices:
  # Changed in 7-22.
  low_rise_denied:
    about: Cs
    when: use_low_rise_cap and not low_rise_applies
    warn: >
      The cap on SDS for a short regular building is not applied. It needs a regular building of at most five stories,
      one system over the height, T <= 0.5 s (here {T}), rho = 1.0 (here {rho}), Risk Category I or II, and a site class other than E or F.
    advice: Leave out use_low_rise_cap.
    ref: Sec. 12.8.1.3
