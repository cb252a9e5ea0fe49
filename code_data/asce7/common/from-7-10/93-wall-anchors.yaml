topic: Walls and their anchorage

rules:
  ka:
    title: Amplification for the flexibility of the diaphragm
    symbol: k_a
    per: wall_anchors
    only_with: wall_anchors
    show: summary
    min: 1
    usual_max: 2
    safer: higher
    formula: 1 + Lf / (100 ft)
    ref: Eq. 12.11-2
    at_most:
      greatest: {formula: 2, ref: Sec. 12.11.2.1}
  anchor_reduction_open:
    title: The anchors are below the roof, and no diaphragm is flexible
    per: wall_anchors
    type: flag
    safer: lower
    show: hidden
    formula: everywhere(diaphragm != "flexible" and not_known_that(any(Lf > 0 ft))) and anchor_height < h
    ref: Sec. 12.11.2.1
  # Changed in from-7-16.
  Fp_anchor:
    ref: Sec. 12.11.2.1
    cases:
      full: {formula: 0.4 * SDS * ka * Ie * Wp_wall, ref: Eq. 12.11-1}
      below_roof:
        when: &reduced use_anchor_reduction and anchor_reduction_open
        formula: (1 + 2 * anchor_height / h) / 3 * max(0.4 * SDS, 0.2) * ka * Ie * Wp_wall
        ref: Eq. 12.11-1, Sec. 12.11.2.1
        because: The anchors are below the roof, and no diaphragm is flexible.
    at_least:
      minimum: {when: not (use_anchor_reduction and anchor_reduction_open), formula: 0.2 * ka * Ie * Wp_wall}
      share_of_weight:
        when: *reduced
        formula: 0.2 * Wp_wall
        ref: {7-10: Sec. 1.4, 7-16: Sec. 12.11.2.1}
        because: The reduced force is at least 20% of the weight.
      least_pressure:
        formula: 5 psf * tributary_height
        ref: {7-10: Sec. 1.4, 7-22: Sec. 12.11.2.1}
        because: The anchors take at least 5 psf (0.24 kPa) on the wall that they hold.
  Fp_anchor_reduced:
    title: Anchorage force per length of wall, if the reduction below the roof is taken
    per: wall_anchors
    unit: lb/ft
    show: hidden
    like: Fp_anchor
    with: {use_anchor_reduction: "true"}

notices:
  anchor_reduction_denied:
    about: Fp_anchor
    when: use_anchor_reduction and not any(anchor_reduction_open)
    warn: The anchorage force is not reduced, since that is only for anchors below the roof where no diaphragm is flexible.
    advice: Leave use_anchor_reduction out.
    ref: Sec. 12.11.2.1
    evidence: derived
  anchor_reduction_could_help:
    about: Fp_anchor
    when: not use_anchor_reduction and anchor_reduction_open and Fp_anchor_reduced < Fp_anchor
    tip: use_anchor_reduction would lower the anchorage force, if no diaphragm of the building is flexible.
    ref: Sec. 12.11.2.1
    evidence: derived
