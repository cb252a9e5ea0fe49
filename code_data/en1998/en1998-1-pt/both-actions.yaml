# On the mainland, the base shear is worked for each type of action, and the greater one sets spectrum_type.
topic: Base shear

rules:
  both_types:
    title: Both types of seismic action are computed
    type: flag
    show: hidden
    formula: region == "mainland" and not given(spectrum_type)
    ref: Portuguese annex, NA-3.2.2.1(4)
    evidence: recalled
  ag_type_1:
    title: Design ground acceleration of the Type 1 action
    symbol: a_g,1
    unit: m/s^2
    formula: importance_table(importance_class).type_1 * zone_table(zone_1).agR
    ref: Cl. 3.2.1(3)
    <<: &one_type
      above: 0
      safer: higher
      evidence: derived
      not_applicable: {when: not both_types, text: One type of seismic action is computed.}
  S_type_1:
    title: Soil factor of the Type 1 action
    symbol: S_1
    like: S
    with: {ag: ag_type_1, spectrum_type: '"1"'}
    ref: Portuguese annex, NA-3.2.2.2(2)
    <<: *one_type
  TC_type_1:
    title: End of the plateau of the Type 1 action
    symbol: T_C,1
    unit: s
    formula: spectrum_table("1", ground_type).TC
    ref: Portuguese annex, NA-3.2.2.2(2)
    <<: *one_type
  Sd_type_1:
    title: Design spectral acceleration of the Type 1 action
    symbol: S_d,1
    unit: m/s^2
    like: Sd
    with:
      ag: ag_type_1
      S: S_type_1
      TB: spectrum_table("1", ground_type).TB
      TC: TC_type_1
      TD: spectrum_table("1", ground_type).TD
    ref: Cl. 3.2.2.5(4)
    <<: *one_type
  lambda_type_1:
    title: Correction factor of the Type 1 action
    symbol: λ_1
    like: lambda
    with: {TC: TC_type_1}
    ref: Cl. 4.3.3.2.2(1)
    <<: *one_type
  Fb_type_1:
    title: Base shear under the Type 1 action
    symbol: F_b,1
    unit: kN
    show: summary
    formula: Sd_type_1 * total_mass * lambda_type_1
    ref: Eq. 4.5
    <<: *one_type
  ag_type_2:
    title: Design ground acceleration of the Type 2 action
    symbol: a_g,2
    unit: m/s^2
    formula: importance_table(importance_class).type_2 * zone_table(zone_2).agR
    ref: Cl. 3.2.1(3)
    <<: *one_type
  S_type_2:
    title: Soil factor of the Type 2 action
    symbol: S_2
    like: S
    with: {ag: ag_type_2, spectrum_type: '"2"'}
    ref: Portuguese annex, NA-3.2.2.2(2)
    <<: *one_type
  TC_type_2:
    title: End of the plateau of the Type 2 action
    symbol: T_C,2
    unit: s
    formula: spectrum_table("2", ground_type).TC
    ref: Portuguese annex, NA-3.2.2.2(2)
    <<: *one_type
  Sd_type_2:
    title: Design spectral acceleration of the Type 2 action
    symbol: S_d,2
    unit: m/s^2
    like: Sd
    with:
      ag: ag_type_2
      S: S_type_2
      TB: spectrum_table("2", ground_type).TB
      TC: TC_type_2
      TD: spectrum_table("2", ground_type).TD
    ref: Cl. 3.2.2.5(4)
    <<: *one_type
  lambda_type_2:
    title: Correction factor of the Type 2 action
    symbol: λ_2
    like: lambda
    with: {TC: TC_type_2}
    ref: Cl. 4.3.3.2.2(1)
    <<: *one_type
  Fb_type_2:
    title: Base shear under the Type 2 action
    symbol: F_b,2
    unit: kN
    show: summary
    formula: Sd_type_2 * total_mass * lambda_type_2
    ref: Eq. 4.5
    <<: *one_type
