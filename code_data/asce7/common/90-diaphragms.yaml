topic: Diaphragms

rules:
  wpx:
    title: Weight tributary to the diaphragm
    per: levels
    unit: kip
    above: 0
    show: hidden
    formula: weight
    ref: Sec. 12.10.1.1
  Fpx:
    title: Diaphragm design force
    per: levels
    unit: kip
    above: 0
    safer: higher
    show: summary
    only_with: weight
    not_applicable:
      when: category_A
      text: Category A has no diaphragm force beyond the lateral force at the level.
      ref: Sec. 11.7
    ref: Eq. 12.10-1
    cases:
      value: {formula: Vx / sum_above(weight) * wpx}
      podium:
        when: two_stage_forces and not in_upper
        because: The podium is a structure of its own. The forces that its slab transfers from above are in addition.
        formula: (Vx - transfer_factor * V_upper) / (sum_above(weight) - W_upper) * wpx
    at_most:
      greatest: {formula: 0.4 * SDS * Ie * wpx, ref: {7-05: Sec. 12.10.1.1, 7-10: Eq. 12.10-3}}
    at_least:
      least: {formula: 0.2 * SDS * Ie * wpx, ref: {7-05: Sec. 12.10.1.1, 7-10: Eq. 12.10-2}}
