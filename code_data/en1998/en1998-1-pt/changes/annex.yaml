label: Portugal
changes:
  - impact: major
    text: >
      A mainland building is designed for two seismic actions, each with its own zones, and the greater base shear
      governs. Madeira has only Type 1, and the Azores only Type 2.
    ref: Portuguese annex, NA-3.2.1(2) and NA-3.2.2.1(4)
    explains: [agR, spectrum_type]
    also: [region, zone_1, zone_2, zone_table, both_types, T_limit, low_seismicity, one_value_for_two_types,
           one_type_only, other_type_not_checked, ag_type_1, S_type_1, TC_type_1, Sd_type_1, lambda_type_1, Fb_type_1, ag_type_2,
           S_type_2, TC_type_2, Sd_type_2, lambda_type_2, Fb_type_2]
  - impact: major
    text: >
      The soil factor falls as the ground acceleration rises, from a greatest value at 1 m/s² to 1.0 at 4 m/s², and the
      spectra have corner periods of their own.
    ref: Portuguese annex, NA-3.2.2.2(2)
    explains: [S, spectrum_table]
  - impact: major
    text: The importance factors depend on the type of action, and reach 1.95 in place of 1.4.
    ref: Portuguese annex, NA-4.2.5(5)
    explains: [gamma_I, importance_table]
  - impact: moderate
    text: For damage limitation, drift is multiplied by 0.40 under Type 1 and by 0.55 under Type 2, in every importance class.
    ref: Portuguese annex, NA-4.4.3.2(2)
    explains: [nu]
