topic: Soil

tables:
  vs_class_table:
    fields:
      site_class: {choices: [A, B, BC, C, CD, D, DE, E]}

inputs:
  vs:
    hint: 7-22 classifies by velocity alone. Estimate it from N or su, and set vs_estimated.

rules:
  profile_too_short:
    formula: sum(thickness) < 50 ft
    ref: Sec. 20.3
  di:
    cases:
      too_short:
        when: profile_too_short
        refuse: The soil_layers do not reach 50 ft. Add the deeper layers, or give site_class (such as "default").
      extended:
        when: not profile_too_short and sum(thickness) < 100 ft and sum_above(thickness) == thickness
        because: The layers end above 100 ft, so the last one is extended to that depth.
        formula: 100 ft - layer_top
        ref: Sec. 20.3
  class_by_averages:
    choices: [A, B, BC, C, CD, D, DE, E]
  class_if_softer:
    title: Site class at the low end of an estimated velocity
    choices: [A, B, BC, C, CD, D, DE, E]
    show: hidden
    formula: vs_class_table(vs30 / 1.3).site_class
    ref: Sec. 20.3
  class_if_stiffer:
    title: Site class at the high end of an estimated velocity
    choices: [A, B, BC, C, CD, D, DE, E]
    show: hidden
    formula: vs_class_table(1.3 * vs30).site_class
    ref: Sec. 20.3

notices:
  last_layer_extended:
    about: di
    when: not profile_too_short and sum(thickness) < 30 m
    note: The last layer is extended to 100 ft. That holds only where softer layers are unlikely below it.
    ref: Sec. 20.3
  estimated_velocity:
    about: vs30
    when: vs_estimated and class_if_softer != class_if_stiffer
    warn: >
      With an estimated velocity, the ground motions must be the greatest at each period of Site Classes
      {class_if_stiffer}, {class_by_averages} and {class_if_softer}.
    ref: Sec. 20.3
