# These are defined in shared/levels. Here they get their clauses, and the weight gets its take-off.
topic: Height and weight

lists:
  levels: {}

inputs:
  base_elevation: {ref: Sec. 11.2}
  elevation: {}

rules:
  hx: {ref: Sec. 12.8.3}
  hsx: {ref: Sec. 12.8.7}
  height_from_stories: {}
  hn: {title: Structural height, ref: Sec. 12.8.2.1}
  stories: {ref: Sec. 12.8.2.1}
  levels_above: {ref: Sec. 12.8.3}
  weight:
    ref: Sec. 12.7.2
    cases:
      take_off:
        when: given(dead_load)
        because: The weight is taken off from the areas and loads of the level.
        formula: floor_weight + cladding_weight + partition_weight + storage_weight + contents_weight + snow_weight
      unknown: {needs: "Give every level its weight, or its dead_load for a take-off."}
  W: {title: Effective seismic weight, ref: Sec. 12.7.2}

notices:
  level_not_above_base: {ref: Sec. 12.8.3}
  tall_first_story: {ref: Sec. 12.8.3}
