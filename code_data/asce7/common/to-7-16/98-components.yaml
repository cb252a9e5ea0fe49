topic: Nonstructural components

tables:
  # Changed in 7-10-and-7-16.
  component_table:
    fields:
      ap: {min: 1, max: 2.5}
      Rp: {min: 1, max: 12}

rules:
  ap:
    title: Component amplification factor
    symbol: a_p
    <<: &shown {per: components, only_with: components, show: summary}
    min: 1
    usual_max: 2.5
    safer: higher
    formula: component_table(component).ap
    ref: Tables 13.5-1 and 13.6-1
  Rp:
    title: Component response modification factor
    symbol: R_p
    <<: *shown
    min: 1
    usual_max: 12
    safer: lower
    formula: component_table(component).Rp
    ref: Tables 13.5-1 and 13.6-1
  Fp_ratio:
    formula: 0.4 * ap * SDS * (1 + 2 * z_over_h) / (Rp / Ip)
    ref: Eq. 13.3-1

notices:
  heavy_component:
    about: Fp
    at: Wp
    when: given(Wp) and known(W) and Wp >= 0.25 * W
    refuse: >
      A component of {Wp} is at least 25% of the seismic weight W = {W}. That makes it a nonbuilding structure under
      Sec. 15.3.2, which is not covered.
    advice: Check its weight, or take it out of the list.
    ref: {7-05: Sec. 13.1.5, 7-10: Sec. 13.1.1}
