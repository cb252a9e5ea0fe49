topic: Height and weight

rules:
  contents_weight:
    formula: equipment
    ref: Sec. 12.7.2

notices:
  landscaping_not_counted:
    about: contents_weight
    when: landscaping > 0 kip
    warn: This edition does not list landscaping in the seismic weight, so it is left out.
    advice: Put any that is dead load under other_dead_load.
    ref: Sec. 12.7.2
