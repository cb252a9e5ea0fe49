# Each of the three coefficients is bounded by the stories above, so they may come from different systems.
topic: Several systems

rules:
  design_system: remove
  omega0_story:
    because: A story takes the greatest value of its own system and those above it.
    formula: >
      if(story_stands_alone, systems(story_system).omega0,
      largest_above(if(story_stands_alone, 0, systems(story_system).omega0)))
    ref: Sec. 12.2.3.1
    evidence: one_source
  Cd_story:
    because: A story takes the greatest value of its own system and those above it.
    formula: if(story_stands_alone, systems(story_system).Cd, largest_above(if(story_stands_alone, 0, systems(story_system).Cd)))
    ref: Sec. 12.2.3.1
    evidence: one_source
