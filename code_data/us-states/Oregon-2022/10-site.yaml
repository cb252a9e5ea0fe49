topic: Site

inputs:
  cascadia_share:
    title: Share of the hazard at 1 s that comes from the Cascadia interface
    symbol: f_CSZ
    min: 0
    max: 1
    only_with: site_specific
    range_hint: Write it as 0.6 or as 60%.
    ref: OSSC Sec. 1613.4.14

rules:
  Fv_study_plain:
    title: Fv for the lower limit on a site study, before the Cascadia share
    symbol: F_v,21.3
    show: hidden
    like: Fv_study
    without: [cascadia]
  Fv_study:
    at_most:
      cascadia:
        when: given(cascadia_share) and table_class in [D, E]
        because: Fv moves toward its tabulated value by the share of the hazard that comes from the Cascadia interface.
        formula: Fv_study_plain + cascadia_share * (Fv - Fv_study_plain)
        ref: OSSC Sec. 1613.4.14
        <<: &seen {evidence: enacted_law, sources: ORE}

notices:
  shortcut_by_standard:
    about: SDC
    when: shortcut_applies
    note: Oregon deletes Category A from low mapped values in its own text, but still lets the category be found by ASCE 7.
    ref: OSSC Secs. 1613.1 and 1613.2.1
    <<: *seen
