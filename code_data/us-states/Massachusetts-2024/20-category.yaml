topic: Category

inputs:
  Ss: &by_town
    hint: Take it from Table 1604.11 of 780 CMR, for the city or town.
    ref: 780 CMR Table 1604.11
  S1: *by_town

rules:
  would_be_A:
    title: Elsewhere the building would be in Category A
    type: flag
    show: hidden
    formula: shortcut_applies or (not near_fault and SDC_short == "A" and (one_table_applies or SDC_long == "A"))
    ref: 780 CMR 1613.1
    evidence: derived
  SDC:
    cases:
      no_category_A:
        when: would_be_A
        because: Massachusetts puts a building of Category A in Category B.
        formula: '"B"'
        <<: &seen {ref: 780 CMR 1613.1, evidence: enacted_law, sources: MA}
      shortcut: remove
      one_table:
        when: one_table_applies and not would_be_A
        because: The period is short and S1 is under 0.75 g, so the category is taken from SDS alone.
        formula: SDC_short
        ref: Table 11.6-1 alone, Sec. 11.6
        evidence: derived
  category_A:
    formula: false
    <<: *seen

notices:
  category_A_given:
    about: SDC
    at: SDC
    when: given(SDC) and SDC == "A"
    refuse: Massachusetts has no Category A. Give B, or leave SDC out.
    <<: *seen
  values_by_town:
    about: [SDS, SD1]
    when: not site_specific
    note: Ss and S1 must be those that the code lists for the city or town, and not those of the maps or of USGS.
    <<: *seen
    ref: 780 CMR 1613.2.1
  shortcut_could_help:
    when: not use_sdc_a_shortcut and shortcut_conditions and SDC > "B"
    tip: use_sdc_a_shortcut would give Category B.
    <<: *seen
  one_table_could_help:
    when: not use_short_period_sdc and SDC_short < SDC and SDC > "B" and everywhere(one_table_conditions)
    tip: use_short_period_sdc would lower the category, if the diaphragms are rigid or span at most 40 ft.
    ref: Sec. 11.6
    evidence: derived
