topic: Category

inputs:
  mapped_SDC:
    title: Design category from the building code's maps for default soil
    symbol: SDC_mapped
    choices: [A, B, C, D, E, F]
    ref: IBC Sec. 1613.2

rules:
  SDC_from_map:
    title: The category is read from the building code's maps
    type: flag
    show: hidden
    extension: true
    formula: given(mapped_SDC)
    ref: IBC Sec. 1613.2
    evidence: derived
  SDC:
    cases:
      mapped:
        when: SDC_from_map and not near_fault and not one_table_applies
        because: The category is read from the building code's map for this risk category.
        formula: mapped_SDC
        <<: &seen {ref: IBC Sec. 1613.2, evidence: enacted_law, sources: IL}

notices:
  map_not_for_soft_soil:
    about: SDC
    at: mapped_SDC
    when: SDC_from_map and known(site_class) and site_class in [DE, E, F]
    refuse: The maps of the design category may not be used on Site Class {site_class}. Leave out mapped_SDC.
    <<: *seen
  map_under_tables:
    about: SDC
    when: SDC_from_map and mapped_SDC < max(SDC_short, SDC_long)
    warn: >
      The mapped Category {mapped_SDC} is lower than SDS and SD1 give (Categories {SDC_short} and {SDC_long}). The maps
      are not for Site Classes DE, E and F.
    advice: Check that the map is the one for this risk category, or leave out mapped_SDC.
    ref: IBC Sec. 1613.2
    evidence: derived
  more_in_risk_category_IV:
    about: Ie
    when: risk_category == "III"
    note: >
      Risk Category IV now holds all of Group I-2, Group I-3 other than Condition 1, and public plants for power,
      drinking water and sewage.
    <<: *seen
    ref: IBC Table 1604.5
  dwelling_exempt:
    when: light_frame and risk_category == "II" and not_known_that(stories > 3) and SDC <= "C"
    note: A detached one- or two-family dwelling needs no seismic design in Categories A to C.
    <<: *seen
    ref: IBC Sec. 1613.1
