# For an ordinary building, Chapter 16 changes no number of IBC 2024. All that follows depends on the agency.
topic: Category

inputs:
  agency:
    title: State agency that enforces the code
    choices:
      none: An ordinary building, under the local building official
      OSHPD-1R: A former hospital building
      OSHPD-2: A skilled nursing or intermediate care facility
      OSHPD-5: An acute psychiatric hospital
      DSA-SS/CC: A community college
      OSHPD-1: A general acute care hospital, under Chapter 16A
      OSHPD-4: A correctional treatment center, under Chapter 16A
      DSA-SS: A public school or state essential services building, under Chapter 16A
    aliases:
      local: none
      community college: DSA-SS/CC
      OSHPD: [OSHPD-1, OSHPD-1R, OSHPD-2, OSHPD-4, OSHPD-5]
      HCAI: OSHPD
      DSA: [DSA-SS, DSA-SS/CC]
    default: none
    show: summary
    essential: true
    ref: CBC Chapter 16

rules:
  health_building:
    title: The building is under OSHPD 1R, 2 or 5
    <<: &agency {type: flag, show: hidden, extension: true, ref: CBC Chapter 16, evidence: derived}
    formula: agency in [OSHPD-1R, OSHPD-2, OSHPD-5]
  college:
    title: The building is under DSA-SS/CC
    <<: *agency
    formula: agency == "DSA-SS/CC"
  SDC:
    cases:
      health_building:
        when: health_building and not near_fault
        because: A building under {agency} is in Category D or higher.
        formula: &at_least_D if(SDC_from_map, max(mapped_SDC, "D"), "D")
        ref: CBC Sec. 1613.2
        <<: &seen {evidence: enacted_law, sources: CBC}
      college:
        when: college and not near_fault
        because: A community college building is in Category D or higher.
        formula: *at_least_D
        ref: CBC Sec. 1617.10.1
        <<: *seen
      # These two give way to the agencies.
      one_table:
        when: one_table_applies and not shortcut_applies and not health_building and not college
        because: The period is short and S1 is under 0.75 g, so the category is taken from SDS alone.
        formula: SDC_short
        ref: Table 11.6-1 alone, Sec. 11.6
        evidence: derived
      mapped:
        when: SDC_from_map and not near_fault and not one_table_applies and not health_building and not college
        because: The category is read from the building code's map for this risk category.
        formula: mapped_SDC
        ref: CBC Sec. 1613.2
        <<: *seen

notices:
  chapter_16A:
    about: [SDS, SDC, Cs, V]
    at: agency
    when: agency in [OSHPD-1, OSHPD-4, DSA-SS]
    refuse: A building under {agency} is designed to Chapter 16A, which is not included.
    ref: CBC Chapter 16A
    evidence: derived
  category_under_D:
    about: SDC
    at: SDC
    when: (health_building or college) and given(SDC) and SDC < "D"
    refuse: A building under {agency} is in Category D or higher. Leave SDC out, or raise it.
    ref: CBC Secs. 1613.2 and 1617.10.1
    evidence: derived
  agency_not_named:
    about: SDC
    when: not given(agency)
    tip: For a community college or a health building, give agency, such as DSA-SS/CC or OSHPD-2.
    ref: CBC Chapter 16
    evidence: derived
  one_table_could_help:
    when: >
      not use_short_period_sdc and SDC_short < SDC and everywhere(one_table_conditions) and not (health_building or college)
    ref: Sec. 11.6
    evidence: derived
