topic: Irregularities

rules:
  heavy_at:
    title: The level weighs over 150% of its neighbor, a lighter roof aside
    per: levels
    type: flag
    show: hidden
    formula: >
      (weight > 1.5 * below(weight, weight) or (levels_above > 1 and weight > 1.5 * above(weight, weight)))
      and not story_tests_waived
    ref: Table 12.3-2
  mass_irregularity:
    cases:
      tested:
        when: known(any(heavy_at))
        because: >
          The weights of adjacent levels are compared, unless the building is exempt; a declared irregularity counts
          too.
        formula: any(heavy_at) or (given(irregularities) and irregularities has [mass])
      declared:
        because: This is as the engineer declares.
        formula: irregularities has [mass]
  elf_irregularities_only:
    title: No irregularity rules the equivalent lateral force procedure out
    type: flag
    show: hidden
    formula: everywhere(not (torsional or soft_story or mass_irregularity or geometric))
    ref: Table 12.6-1

notices:
  mass_irregularity_found:
    about: mass_irregularity
    when: heavy_at and not (given(irregularities) and irregularities has [mass])
    warn: The weights show a mass irregularity that is not declared.
    advice: Add mass to irregularities, or give the story drifts, which waive the test if they are even.
    ref: Table 12.3-2
