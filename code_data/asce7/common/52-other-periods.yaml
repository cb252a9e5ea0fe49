topic: Period

lists:
  walls:
    title: Shear walls that act in the direction of the force
    item: wall
    hint: Add walls, each with its length and the area of its web in plan.

inputs:
  Ta_method:
    title: Method for the approximate period
    choices:
      height: From the height, for any system
      stories: From the number of stories, for low moment frames
      walls: From the shear walls, for concrete or masonry walls
    default: height
    ref: Sec. 12.8.2.1
  wall_area: {title: Area of the web in plan, symbol: A_i, key: area, per: walls, unit: ft^2, above: 0, complete: true}
  wall_length:
    title: Length
    symbol: D_i
    key: length
    per: walls
    unit: ft
    above: 0
    usual_max: 3000
    complete: true

rules:
  # What the formula from the stories tests.
  # Changed in 7-05.
  story_height:
    show: hidden
    usually_given: true
    formula: hn / stories
    ref: Sec. 12.8.2.1
  period_by_stories:
    title: The period comes from the number of stories
    type: flag
    show: hidden
    formula: >
      Ta_method == "stories" and period_type in [steel_mrf, concrete_mrf] and stories <= 12 and story_height >= 10 ft
      and not use_two_stage
    ref: Sec. 12.8.2.1
  shear_wall_system:
    title: The system is of concrete or masonry shear walls
    type: flag
    show: hidden
    formula: >
      systems(system).notes has [concrete_wall, masonry_wall] and systems(system).group in [A, B]
      and not (several_systems or use_two_stage)
    ref: Sec. 12.8.2.1
  # Changed in from-7-16, to-7-10.
  period_by_walls:
    title: The period comes from the shear walls
    type: flag
    show: hidden
  base_area:
    title: Area of the base of the structure
    symbol: A_B
    unit: ft^2
    above: 0
    only_with: walls
    formula: plan_X * plan_Y
    ref: Sec. 12.8.2.1
  # Changed in from-7-16, to-7-10.
  Cw:
    title: Shear wall coefficient
    above: 0
    safer: higher
    show: summary
    only_with: walls

notices:
  period_by_stories_denied:
    about: Ta
    when: Ta_method == "stories" and not period_by_stories
    warn: >
      Ta comes from the height. The formula from the stories needs steel or concrete moment frames, at most 12 stories,
      and stories of at least 10 ft.
    ref: Sec. 12.8.2.1
  # Changed in from-7-16, to-7-10.
  period_by_walls_denied:
    about: Ta
    when: Ta_method == "walls" and not period_by_walls
    ref: Sec. 12.8.2.1
  walls_unused:
    about: Ta
    when: given(walls) and Ta_method != "walls"
    tip: 'The walls set the period only with "Ta_method: walls".'
    ref: Sec. 12.8.2.1
