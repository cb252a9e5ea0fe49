topic: System

inputs:
  use_approved_system:
    title: A system that DSA-SS/CC bars (vouches for its approval as an alternative system)
    type: flag
    default: false
    only_with: college
    ref: CBC Sec. 1617.12.2

rules:
  barred_for_college:
    title: DSA-SS/CC bars the system
    <<: &condition {type: flag, show: hidden, evidence: derived}
    formula: >
      college and not use_approved_system
      and system in [bearing_wall_light_frame_other_panels, building_frame_light_frame_other_panels, cfs_special_bolted_moment_frame]
    ref: CBC Sec. 1617.12.2
  barred_for_health:
    title: OSHPD bars the system
    <<: *condition
    formula: health_building and system == "cfs_special_bolted_moment_frame"
    ref: CBC Chapter 22
  tabulated_limit:
    cases:
      D:
        when: SDC == "D" and not barred_for_college and not barred_for_health
        formula: systems(system).limit_D
        <<: &table {ref: Table 12.2-1, evidence: derived}
      E:
        when: SDC == "E" and not barred_for_college and not barred_for_health
        formula: systems(system).limit_E
        <<: *table
      F:
        when: SDC == "F" and not barred_for_college and not barred_for_health
        formula: systems(system).limit_F
        <<: *table
      college:
        when: barred_for_college
        not_permitted: DSA-SS/CC does not permit light-frame walls with other panels, or cold-formed bolted moment frames.
        ref: CBC Sec. 1617.12.2
        <<: &seen {evidence: enacted_law, sources: CBC}
      health_building:
        when: barred_for_health
        not_permitted: OSHPD does not permit cold-formed special bolted moment frames.
        ref: CBC Chapter 22
        <<: *seen
  equipment_open:
    formula: one_story_open and known(system_exceptions(excepted_frame, SDC).equipment) and not college
    ref: Sec. 12.2.5.6; CBC Secs. 1617.12.3 to 1617.12.5
    <<: *seen

checks:
  irregularity_permitted:
    cases:
      D:
        when: SDC == "D" and not college
        because: Category D does not permit an extreme weak story.
        require: everywhere(not extreme_weak_story)
        text: The building has an extreme weak story, which is prohibited in Category D.
        advice: Strengthen the story to at least 65% of the strength of the story above.
        ref: Sec. 12.3.3.2
        <<: *seen
      college:
        when: SDC == "D" and college
        because: DSA-SS/CC permits neither an extreme soft story nor an extreme weak story in Category D.
        require: everywhere(not (extreme_soft_story or extreme_weak_story))
        text: An extreme soft story and an extreme weak story are each prohibited in a community college building.
        advice: Stiffen or strengthen the story.
        ref: CBC Sec. 1617.12.6
        <<: *seen

notices:
  no_equipment_exception:
    about: system_permitted
    when: college and use_equipment_exception
    warn: DSA-SS/CC does not allow the exception for frames that enclose equipment.
    advice: Leave out use_equipment_exception.
    ref: CBC Secs. 1617.12.3 to 1617.12.5
    <<: *seen
  barred_system_on_roof:
    about: system_permitted
    when: barred_for_college
    note: >
      This system may serve with DSA's approval, in an isolated building, or in a supported structure of at most two
      stories and 10% of the weight that is designed as a component.
    advice: 'With that approval, give "use_approved_system: true".'
    ref: CBC Sec. 1617.12.2
    <<: *seen
