topic: Load effects

rules:
  alternative_asd:
    formula: false
    ref: 780 CMR 1605.2
    <<: &seen {evidence: enacted_law, sources: MA}
  effect_max_steel:
    title: Greatest combined effect for ASD of structural steel
    symbol: U_max,steel
    <<: &effect
      per: combinations
      unit: kip
      show: summary
      only_with: QE
      not_applicable:
        when: combination_table(combination).method == "ASD"
        text: Structural steel takes two thirds of the strength combinations in place of this one.
      ref: 780 CMR 1605.1
      <<: *seen
    formula: 2 / 3 * effect_max
  effect_min_steel:
    title: Least combined effect for ASD of structural steel
    symbol: U_min,steel
    <<: *effect
    formula: 2 / 3 * effect_min

notices:
  steel_asd:
    about: [effect_max, V_asd]
    when: given(QE) or allowable_stress
    note: >
      The ASD combinations, and the forces with their 0.7, are not for structural steel. Its ASD takes two thirds of
      the strength combinations.
    ref: 780 CMR 1605.1
    <<: *seen
  no_alternative_asd:
    about: [V, effect_max]
    when: use_alternative_asd
    warn: Massachusetts deletes the alternative ASD combinations, so they are not given.
    advice: Leave out use_alternative_asd.
    ref: 780 CMR 1605.2
    <<: *seen
  reduction_not_for_alternative_asd: remove
