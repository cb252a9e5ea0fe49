topic: Walls and their anchorage

rules:
  Fp_anchor:
    not_applicable: {when: not concrete_or_masonry, text: 7-05 gives an anchorage force only for concrete and masonry walls.}
    ref: Sec. 12.11.2
    cases:
      flexible:
        when: Lf > 0 ft and not_known_that(SDC < "C")
        formula: 0.8 * SDS * Ie * Wp_wall
        ref: Eq. 12.11-1
        because: In Categories C to F, a flexible diaphragm doubles the force.
      wall_force: {formula: Fp_wall * tributary_height}
    at_least:
      by_hazard: {formula: 400 lb/ft * SDS * Ie}
      minimum: {formula: 280 lb/ft}

notices:
  anchor_reduction_denied:
    about: Fp_anchor
    when: use_anchor_reduction and any(not_known_that(anchor_height >= h))
    note: 7-05 has no reduction of the anchorage force below the roof.
    ref: Sec. 12.11.2
    evidence: derived
