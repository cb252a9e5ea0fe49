topic: Irregularities

inputs:
  use_small_drift_exception:
    title: Stories that drift at most 0.25% at the corners are left out of the bar on extreme torsion
    type: flag
    default: false
    extension: true
    ref: OSSC Secs. 1613.4.5 and 1613.4.8

rules:
  corner_drift_ratio:
    title: Design story drift at the worse corner, over the story height
    symbol: Δ_max/h
    per: levels
    only_with: use_small_drift_exception
    formula: if(by_story, Cd_story, Cd) * drift_scale * edge_drift / (Ie * hsx)
    ref: Sec. 12.8.6
    evidence: derived
  twists_with_small_drift:
    title: Every story with extreme torsion drifts at most 0.25% at its corners
    <<: &condition {type: flag, show: hidden, ref: OSSC Secs. 1613.4.5 and 1613.4.8, evidence: enacted_law, sources: ORE}
    formula: any(torsion_ratio > 1.4) and all(torsion_ratio <= 1.4 or corner_drift_ratio <= 0.0025)
  torsion_excused:
    title: The extreme torsion does not count against the height or the category
    <<: *condition
    formula: use_small_drift_exception and known(twists_with_small_drift) and twists_with_small_drift
  height_increase_open:
    formula: >
      systems(system).notes has [height_increase] and SDC >= "D"
      and everywhere(not_known_that(extreme_torsional) or torsion_excused)
    ref: Sec. 12.2.5.4; OSSC Sec. 1613.4.5
    <<: &seen {evidence: enacted_law, sources: ORE}

checks:
  irregularity_permitted:
    cases:
      E_or_F:
        when: SDC >= "E"
        because: Category {SDC} does not permit extreme torsion, an extreme soft story or a weak story.
        require: everywhere(not ((extreme_torsional and not torsion_excused) or extreme_soft_story or weak_story))
        text: Extreme torsion, an extreme soft story and a weak story are each prohibited in Category {SDC}.
        advice: Stiffen or strengthen the story, or place the frames and walls so that the building twists less.
        ref: Sec. 12.3.3.1; OSSC Sec. 1613.4.8
        <<: *seen

notices:
  small_drift_used:
    about: [system_permitted, irregularity_permitted]
    when: torsion_excused
    note: >
      The stories with extreme torsion drift at most 0.25% at their corners, so it bars neither the increased height nor
      Categories E and F. It counts for all else.
    <<: &plain {ref: OSSC Secs. 1613.4.5 and 1613.4.8, evidence: derived}
  small_drift_denied:
    about: irregularity_permitted
    when: use_small_drift_exception and extreme_torsional and not torsion_excused
    warn: The extreme torsion still counts. The edge drifts must show that each story with it drifts at most 0.25%.
    advice: Give each level its edge_drift_1 and edge_drift_2, or leave out use_small_drift_exception.
    <<: *plain
  small_drift_could_help:
    about: irregularity_permitted
    when: not use_small_drift_exception and twists_with_small_drift and (SDC >= "E" or use_height_increase)
    tip: use_small_drift_exception would set the extreme torsion aside, as those stories drift at most 0.25%.
    <<: *plain
