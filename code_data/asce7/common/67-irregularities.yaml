topic: Irregularities

inputs:
  irregularities:
    title: Declared irregularities
    type: set
    choices:
      torsional: Torsional
      extreme_torsional: Extreme torsional (an edge drifts over 1.4 times the average)
      reentrant_corner: Reentrant corner
      diaphragm_discontinuity: Diaphragm discontinuity
      out_of_plane_offset: Out-of-plane offset
      nonparallel: Nonparallel system
      soft_story: Soft story
      extreme_soft_story: Extreme soft story
      mass: Weight (mass)
      geometric: Vertical geometric
      in_plane_discontinuity: In-plane discontinuity
      weak_story: Weak story
      extreme_weak_story: Extreme weak story
    aliases:
      torsion: torsional
      extreme torsion: extreme_torsional
      re-entrant corner: reentrant_corner
      nonparallel systems: nonparallel
      weight: mass
    hint: List them by kind, or write [] for a regular building.
    ref: Tables 12.3-1 and 12.3-2
  stiffness:
    title: Lateral stiffness of the story below the level
    symbol: K_x
    per: levels
    unit: kip/in
    above: 0
  strength:
    title: Lateral strength of the story below the level
    symbol: V_n,x
    per: levels
    unit: kip
    above: 0
  edge_drift_1:
    title: Elastic story drift at one edge, with accidental torsion
    symbol: Δ_1
    <<: &analyzed
      per: levels
      unit: in
      usual_min: -12
      usual_max: 12
      per_edition: Drifts from an analysis belong to one base shear. State it as V_analysis, and they are scaled to each.
      scaled_by: V_analysis
  edge_drift_2:
    title: Elastic story drift at the opposite edge
    symbol: Δ_2
    <<: *analyzed
  use_weak_story_overstrength:
    title: Extreme weak story designed for overstrength (vouches that it resists omega0 times the design force)
    type: flag
    default: false

rules:
  edge_drift:
    title: Greater of the two edge drifts
    symbol: Δ_max
    per: levels
    unit: in
    show: hidden
    formula: max(abs(edge_drift_1), abs(edge_drift_2))
    ref: Table 12.3-1
  torsion_ratio:
    title: Greater edge drift over the average of the two
    symbol: Δ_max/avg
    per: levels
    min: 1
    safer: higher
    only_with: edge_drift_1
    not_applicable: {when: diaphragm == "flexible", text: A flexible diaphragm is not tested for torsion.}
    formula: edge_drift / (abs(edge_drift_1 + edge_drift_2) / 2)
    ref: {7-05: Table 12.3-1, 7-22: Eq. 12.3-2}
  TIR:
    title: Torsional irregularity ratio
    symbol: TIR
    min: 1
    safer: higher
    show: summary
    only_with: torsion_ratio
    formula: largest(torsion_ratio)
    ref: {7-05: Table 12.3-1, 7-22: Sec. 12.3.2.1.1}
  stiffness_ratio:
    title: Stiffness over that of the story above
    symbol: r_K
    <<: &ratio {per: levels, above: 0, show: hidden}
    formula: stiffness / above(stiffness, stiffness)
    ref: Table 12.3-2
  stiffness_above:
    title: Stiffness of the story above
    symbol: K_x+1
    per: levels
    unit: kip/in
    show: hidden
    formula: above(stiffness, stiffness)
    ref: Table 12.3-2
  stiffness_ratio_3:
    title: Stiffness over the mean of the three stories above
    symbol: r_K3
    <<: *ratio
    formula: >
      3 * stiffness / (stiffness_above + above(stiffness_above, stiffness)
      + above(above(stiffness_above, stiffness), stiffness))
    ref: Table 12.3-2
  strength_ratio:
    title: Strength over that of the story above
    symbol: r_strength
    <<: *ratio
    formula: strength / above(strength, strength)
    ref: Table 12.3-2
  relative_drift:
    title: Story drift ratio, to any scale
    symbol: r_Δ
    <<: *ratio
    ref: Sec. 12.3.2.2
    cases:
      analysis: {when: all(known(elastic_drift)), formula: elastic_drift / hsx}
      stiffness: {formula: sum_above(Cvx) * W / (stiffness * hsx)}
  drifts_even:
    title: No story's drift ratio is over 130% of that above, the top two aside
    <<: &test {type: flag, show: hidden}
    formula: stories > 2 and all(levels_above < 2 or relative_drift <= 1.3 * above(relative_drift, relative_drift))
    ref: Sec. 12.3.2.2
  story_tests_waived:
    title: The tests of story stiffness and weight are waived
    <<: *test
    formula: stories == 1 or (stories == 2 and SDC <= "D") or (known(drifts_even) and drifts_even)
    ref: Sec. 12.3.2.2
  soft_at:
    title: The story is soft
    <<: &story_test {per: levels, type: flag, show: hidden}
    formula: (stiffness_ratio < 0.7 or (levels_above >= 3 and stiffness_ratio_3 < 0.8)) and not story_tests_waived
    ref: Table 12.3-2
  extreme_soft_at:
    title: The story is extremely soft
    <<: *story_test
    formula: (stiffness_ratio < 0.6 or (levels_above >= 3 and stiffness_ratio_3 < 0.7)) and not story_tests_waived
    ref: Table 12.3-2
  # Changed in 7-22.
  weak_at:
    title: The story is weak
    <<: *story_test
    formula: strength_ratio < 0.8
    ref: Table 12.3-2

  # A kind is present if it is declared, or if the story values show it. With neither, it is unknown.
  # Changed in 7-22.
  torsional:
    title: Torsional irregularity
    <<: &kind {type: flag, safer: higher, show: summary}
    ref: {7-05: Table 12.3-1 Type 1a, 7-22: Table 12.3-1 Type 1}
    cases:
      tested:
        when: known(TIR)
        because: The edge drift is {TIR} times the average, against a limit of 1.2; a declared irregularity counts too.
        formula: TIR > 1.2 or (given(irregularities) and irregularities has [torsional, extreme_torsional])
      declared:
        because: This is as the engineer declares.
        formula: irregularities has [torsional, extreme_torsional]
  # Changed in 7-22.
  extreme_torsional:
    title: Extreme torsional irregularity
    <<: *kind
    ref: {7-05: Table 12.3-1 Type 1b, 7-22: Table 12.3-1a}
    cases:
      tested:
        when: known(TIR)
        because: The edge drift is {TIR} times the average, against a limit of 1.4; a declared irregularity counts too.
        formula: TIR > 1.4 or (given(irregularities) and irregularities has [extreme_torsional])
      declared:
        because: This is as the engineer declares.
        formula: irregularities has [extreme_torsional]
  reentrant_corner:
    title: Reentrant corner irregularity
    <<: *kind
    because: This is as the engineer declares.
    formula: irregularities has [reentrant_corner]
    ref: Table 12.3-1 Type 2
  diaphragm_discontinuity:
    title: Diaphragm discontinuity irregularity
    <<: *kind
    because: This is as the engineer declares.
    formula: irregularities has [diaphragm_discontinuity]
    ref: Table 12.3-1 Type 3
  out_of_plane_offset:
    title: Out-of-plane offset irregularity
    <<: *kind
    because: This is as the engineer declares.
    formula: irregularities has [out_of_plane_offset]
    ref: Table 12.3-1 Type 4
  nonparallel:
    title: Nonparallel system irregularity
    <<: *kind
    because: This is as the engineer declares.
    formula: irregularities has [nonparallel]
    ref: Table 12.3-1 Type 5
  soft_story:
    title: Soft story irregularity
    <<: *kind
    ref: Table 12.3-2 Type 1a
    cases:
      tested:
        when: known(any(soft_at))
        because: The story stiffnesses are compared, unless the building is exempt; a declared irregularity counts too.
        formula: any(soft_at) or (given(irregularities) and irregularities has [soft_story, extreme_soft_story])
      declared:
        because: This is as the engineer declares.
        formula: irregularities has [soft_story, extreme_soft_story]
  extreme_soft_story:
    title: Extreme soft story irregularity
    <<: *kind
    ref: Table 12.3-2 Type 1b
    cases:
      tested:
        when: known(any(extreme_soft_at))
        because: The story stiffnesses are compared, unless the building is exempt; a declared irregularity counts too.
        formula: any(extreme_soft_at) or (given(irregularities) and irregularities has [extreme_soft_story])
      declared:
        because: This is as the engineer declares.
        formula: irregularities has [extreme_soft_story]
  # Changed in 7-22, to-7-16.
  mass_irregularity:
    title: Weight (mass) irregularity
    <<: *kind
    ref: Table 12.3-2 Type 2
  geometric:
    title: Vertical geometric irregularity
    <<: *kind
    because: This is as the engineer declares.
    formula: irregularities has [geometric]
    ref: {7-05: Table 12.3-2 Type 3, 7-22: Table 12.3-2 Type 2}
  in_plane_discontinuity:
    title: In-plane discontinuity irregularity
    <<: *kind
    because: This is as the engineer declares.
    formula: irregularities has [in_plane_discontinuity]
    ref: {7-05: Table 12.3-2 Type 4, 7-22: Table 12.3-2 Type 3}
  weak_story:
    title: Weak story irregularity
    <<: *kind
    ref: {7-05: Table 12.3-2 Type 5a, 7-22: Table 12.3-2 Type 4a}
    cases:
      tested:
        when: known(any(weak_at))
        because: The story strengths are compared; a declared irregularity counts too.
        formula: any(weak_at) or (given(irregularities) and irregularities has [weak_story, extreme_weak_story])
      declared:
        because: This is as the engineer declares.
        formula: irregularities has [weak_story, extreme_weak_story]
  extreme_weak_story:
    title: Extreme weak story irregularity
    <<: *kind
    ref: {7-05: Table 12.3-2 Type 5b, 7-22: Table 12.3-2 Type 4b}
    cases:
      tested:
        when: known(any(strength_ratio < 0.65))
        because: The story strengths are compared; a declared irregularity counts too.
        formula: any(strength_ratio < 0.65) or (given(irregularities) and irregularities has [extreme_weak_story])
      declared:
        because: This is as the engineer declares.
        formula: irregularities has [extreme_weak_story]

  # An irregularity in one direction is the whole building's.
  regular:
    title: Regular building
    type: flag
    safer: lower
    because: A building is regular if it has no horizontal or vertical irregularity in any direction.
    formula: >
      everywhere(not (torsional or reentrant_corner or diaphragm_discontinuity or out_of_plane_offset or nonparallel
      or soft_story or mass_irregularity or geometric or in_plane_discontinuity or weak_story))
    ref: Sec. 12.3.2
  twists:
    title: The building has a torsional irregularity in some direction
    <<: *test
    formula: not everywhere(not torsional)
    ref: Table 12.3-1
  collector_factor:
    title: Factor on the forces in collectors and diaphragm connections, where overstrength is not used
    symbol: f_collector
    min: 1
    safer: higher
    ref: {7-05: Sec. 12.3.3.4, 7-22: Sec. 12.3.3.5}
    cases:
      irregular:
        when: >
          SDC >= "D" and not everywhere(not (torsional or reentrant_corner or diaphragm_discontinuity
          or out_of_plane_offset or in_plane_discontinuity))
        because: >
          The building is in Category {SDC}, and has a torsional, reentrant corner, diaphragm, offset or in-plane
          irregularity.
        formula: 1.25
      plain:
        because: The increase is only for certain irregularities in Categories D to F, and does not apply here.
        formula: 1.0

checks:
  # Changed in 7-22.
  irregularity_permitted:
    title: Limits on irregularities
    show: summary
    ref: Sec. 12.3.3
    not_applicable: {when: category_A, text: Category A has no limits on irregularities., ref: Sec. 11.7}
    cases:
      B_or_C:
        when: SDC <= "C"
        because: In Category {SDC} only an extreme weak story is restricted.
        require: everywhere(not extreme_weak_story or use_weak_story_overstrength) or (stories <= 2 and hn <= 30 ft)
        ref: {7-05: Sec. 12.3.3.2, 7-22: Sec. 12.3.3.3}
        text: >
          An extreme weak story limits the building to two stories and 30 ft, unless it resists omega0 times the design
          force.
        advice: 'Strengthen the story, or design it for that force and give "use_weak_story_overstrength: true".'
      D:
        when: SDC == "D"
        because: Category D does not permit an extreme weak story.
        require: everywhere(not extreme_weak_story)
        ref: {7-05: Sec. 12.3.3.1, 7-22: Sec. 12.3.3.2}
        text: The building has an extreme weak story, which is prohibited in Category D.
        advice: Strengthen the story to at least 65% of the strength of the story above.
      E_or_F:
        when: SDC >= "E"
        because: Category {SDC} does not permit extreme torsion, an extreme soft story or a weak story.
        require: everywhere(not (extreme_torsional or extreme_soft_story or weak_story))
        ref: Sec. 12.3.3.1
        text: Extreme torsion, an extreme soft story and a weak story are each prohibited in Category {SDC}.
        advice: Stiffen or strengthen the story, or place the frames and walls so that the building twists less.

notices:
  torsion_found:
    about: torsional
    when: torsion_ratio > 1.2 and not (given(irregularities) and irregularities has [torsional, extreme_torsional])
    warn: The edge drifts show a torsional irregularity that is not declared.
    advice: Add torsional to irregularities.
    ref: Table 12.3-1
  soft_story_found:
    about: soft_story
    when: soft_at and not (given(irregularities) and irregularities has [soft_story, extreme_soft_story])
    warn: The stiffnesses show a soft story that is not declared.
    advice: Add soft_story to irregularities.
    ref: Table 12.3-2
  weak_story_found:
    about: weak_story
    when: weak_at and not (given(irregularities) and irregularities has [weak_story, extreme_weak_story])
    warn: The strengths show a weak story that is not declared.
    advice: Add weak_story to irregularities.
    ref: Table 12.3-2
  collectors_increased:
    about: collector_factor
    when: collector_factor > 1
    note: >
      Because of the irregularity, collectors and diaphragm connections take 25% more force, unless they are designed
      for overstrength.
    ref: {7-05: Sec. 12.3.3.4, 7-22: Sec. 12.3.3.5}
  discontinuous_supports:
    about: [out_of_plane_offset, in_plane_discontinuity]
    when: (out_of_plane_offset or in_plane_discontinuity) and not category_A
    note: The elements that support a discontinuous wall or frame take the load combinations with overstrength.
    ref: {7-05: Sec. 12.3.3.3, 7-22: Sec. 12.3.3.4}
