topic: Height and weight

lists:
  levels:
    title: Levels above the base
    item: level
    order_by: elevation
    top_first: true
    hint: Add levels, each with its elevation and weight.

inputs:
  base_elevation:
    title: Elevation of the seismic base
    symbol: z_0
    unit: ft
    default: 0
    ref: Sec. 11.2
  elevation:
    title: Elevation
    symbol: z_x
    per: levels
    unit: ft
    essential: true

rules:
  hx:
    title: Height above the base
    per: levels
    unit: ft
    above: 0
    safer: same
    show: summary
    formula: elevation - base_elevation
    ref: Sec. 12.8.3
  hsx:
    title: Story height below the level
    per: levels
    unit: ft
    above: 0
    safer: same
    formula: difference(hx)
    ref: Sec. 12.8.7
  hn:
    title: Structural height
    unit: ft
    above: 0
    usual_min: 5
    usual_max: 3000
    safer: same
    show: summary
    usually_given: true
    ref: Sec. 12.8.2.1
    cases:
      from_levels:
        when: given(levels)
        because: The structural height is that of the highest level above the base.
        formula: largest(hx)
      unknown: {needs: "Give hn, or levels with their elevations."}
  stories:
    title: Number of stories
    symbol: N
    min: 1
    usual_max: 200
    whole: true
    usually_given: true
    safer: same
    ref: Sec. 12.8.2.1
    cases:
      from_levels:
        when: given(levels)
        because: Each level above the base counts as one story.
        formula: count(levels)
      unknown: {needs: "Give stories, or levels."}
  levels_above:
    title: Number of levels above this one
    per: levels
    show: hidden
    formula: sum_above(if(levels, 1, 0)) - 1
    ref: Sec. 12.8.3
  weight:
    title: Seismic weight of the level
    symbol: w_x
    per: levels
    unit: kip
    above: 0
    usual_max: 250000
    range_hint: If it is in pounds or newtons, write the unit, as in "45000 lb".
    safer: higher
    show: summary
    essential: true
    complete: true
    ref: Sec. 12.7.2
    cases:
      take_off:
        when: given(dead_load)
        because: The weight is taken off from the areas and loads of the level.
        formula: floor_weight + cladding_weight + partition_weight + storage_weight + contents_weight + snow_weight
      unknown: {needs: "Give every level its weight, or its dead_load for a take-off."}
  W:
    title: Effective seismic weight
    unit: kip
    above: 0
    usual_max: 5000000
    range_hint: If it is in pounds or newtons, write the unit, as in "45000 lb".
    safer: higher
    show: summary
    usually_given: true
    ref: Sec. 12.7.2
    cases:
      from_levels:
        when: given(levels)
        because: The seismic weight is the sum over the levels above the base.
        formula: sum(weight)
      unknown: {needs: "Give W, or levels with their weights."}

notices:
  level_not_above_base:
    about: elevation
    when: elevation <= base_elevation
    refuse: >
      The elevation {elevation} is not above the base ({base_elevation}). Leave out levels at or below the
      base, or give base_elevation.
    ref: Sec. 12.8.3
  tall_first_story:
    about: hx
    when: not given(base_elevation) and stories > 1 and smallest(hx) > 4 * (largest(hx) - smallest(hx)) / (stories - 1)
    warn: >
      The first story is over four times as tall as the others, so the elevations may not count from the seismic base.
    advice: If they do not, give base_elevation.
    ref: Sec. 12.8.3
