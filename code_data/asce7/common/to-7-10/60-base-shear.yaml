topic: Base shear

rules:
  SDS_low_rise:
    title: SDS with Ss taken as 1.5
    symbol: S_DS,cap
    unit: g
    safer: higher
    show: hidden
    formula: min(SDS, 2 / 3 * if(given(Fa), Fa, Fa_table(table_class, 1.5)) * 1.5)
    ref: Sec. 12.8.1.3
  low_rise_conditions:
    title: The building qualifies for the low-rise cap, as far as can be seen
    type: flag
    show: hidden
    formula: short_and_regular and not site_specific
    ref: Sec. 12.8.1.3
  low_rise_applies:
    title: The low-rise cap is in use
    type: flag
    safer: lower
    show: hidden
    formula: use_low_rise_cap and low_rise_conditions
    ref: Sec. 12.8.1.3

notices:
  low_rise_denied:
    about: Cs
    when: use_low_rise_cap and not low_rise_applies
    warn: >
      The cap on Ss for a short regular building is not applied. It needs a regular building of at most five stories,
      one system over the height, T <= 0.5 s (here {T}) and mapped ground motions.
    advice: Leave out use_low_rise_cap.
    ref: Sec. 12.8.1.3
