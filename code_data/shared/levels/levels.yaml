# For any standard to include. It gives each of these its own clause by naming it, as in hn: {ref: Sec. 4.2}.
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
    <<: &defined {ref: By definition, evidence: derived}
  elevation:
    title: Elevation
    symbol: z_x
    per: levels
    unit: ft
    essential: true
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
    <<: *defined
  story_height:
    title: Story height
    symbol: h_s
    unit: ft
    above: 0
    <<: *defined
  T_analysis:
    title: Period from analysis
    unit: s
    above: 0
    usual_min: 0.01
    usual_max: 15
    <<: *defined

rules:
  hx:
    title: Height above the base
    per: levels
    unit: ft
    above: 0
    safer: same
    show: summary
    formula: elevation - base_elevation
    <<: *defined
  hsx:
    title: Story height below the level
    per: levels
    unit: ft
    above: 0
    safer: same
    formula: difference(hx)
    <<: *defined
  height_from_stories:
    title: The height comes from the number of stories
    type: flag
    show: hidden
    formula: given(story_height) and not given(hn) and not given(levels)
    extension: true
    <<: *defined
  hn:
    title: Height of the building
    unit: ft
    above: 0
    usual_min: 5
    usual_max: 3000
    safer: same
    show: summary
    usually_given: true
    <<: *defined
    cases:
      from_levels:
        when: given(levels)
        because: The height is that of the highest level above the base.
        formula: largest(hx)
      from_stories:
        when: height_from_stories
        because: Every story is taken to have the given story height.
        formula: stories * as_given(story_height)
        <<: *defined
      unknown: {needs: "Give hn, or levels with their elevations, or stories and story_height."}
  stories:
    title: Number of stories
    symbol: N
    min: 1
    usual_max: 200
    whole: true
    usually_given: true
    safer: same
    <<: *defined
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
    <<: *defined
  W:
    title: Seismic weight
    unit: kip
    above: 0
    usual_max: 5000000
    range_hint: If it is in pounds or newtons, write the unit, as in "45000 lb".
    safer: higher
    show: summary
    usually_given: true
    <<: *defined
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
    <<: *defined

  # Inputs that are probably not what was meant. The thresholds are our own, and lie beyond real buildings.
  tall_first_story:
    about: hx
    when: not given(base_elevation) and stories > 1 and smallest(hx) > 4 * (largest(hx) - smallest(hx)) / (stories - 1)
    warn: >
      The first story is over four times as tall as the others, so the elevations may not count from the seismic base.
    advice: If they do not, give base_elevation.
    <<: &doubt {ref: Check of the input, evidence: assumed}
  stories_too_tall:
    about: hn
    when: (stories > 1 and hn > stories * 100 ft) or (not given(hn) and hn > 3000 ft)
    warn: A height of {hn} is unusual where the number of stories is {stories}.
    advice: Check the unit of the heights.
    <<: *doubt
  stories_too_low:
    about: hn
    when: stories > 1 and hn < stories * 5 ft
    warn: A height of {hn} is unusually low for {stories} stories.
    advice: Check the unit, and that each elevation counts from the base.
    <<: *doubt
  weight_too_large:
    about: W
    when: W > hn * 20000 kip/ft
    warn: W = {W} is unusual for a height of {hn}.
    advice: If weights are in pounds or newtons, write the unit, as in "45000 lb".
    <<: *doubt
