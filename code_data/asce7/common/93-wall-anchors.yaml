topic: Walls and their anchorage

lists:
  wall_anchors:
    title: Structural walls and their anchorage
    item: wall anchor
    hint: Add wall_anchors, each with its wall_weight, tributary_height and Lf.

inputs:
  wall_weight:
    title: Weight of the wall per area of its face
    symbol: w_wall
    per: wall_anchors
    unit: psf
    above: 0
    usual_min: 5
    usual_max: 400
    show: summary
    hint: Give the weight per area of its face, such as 100 psf.
    ref: Sec. 12.11.1
  tributary_height:
    title: Height of wall that the anchors hold
    symbol: h_trib
    per: wall_anchors
    unit: ft
    above: 0
    usual_min: 2
    usual_max: 60
    show: summary
    hint: At a roof, it is usually half the story plus the whole parapet.
    ref: Sec. 12.11.2
  anchor_spacing:
    title: Spacing of the anchors along the wall
    symbol: s
    key: spacing
    per: wall_anchors
    unit: ft
    above: 0
    usual_max: 15
    range_hint: If it is in inches, write the unit, as in "48 in".
    show: summary
    ref: Sec. 12.11.2
  anchor_height:
    title: Height of the anchors above the base
    symbol: z
    key: z
    per: wall_anchors
    unit: ft
    min: 0
    usual_max: 3000
    hint: Give z, the height of the anchors above the base.
    ref: Sec. 12.11.2
  concrete_or_masonry:
    title: The wall is of concrete or masonry
    per: wall_anchors
    type: flag
    default: true
    ref: Sec. 12.11.2
  use_anchor_reduction:
    title: Reduce the wall anchorage force below the roof (vouches that no diaphragm of the building is flexible)
    type: flag
    default: false
    only_with: wall_anchors

rules:
  Lf:
    title: Span of the flexible diaphragm that holds the wall, or zero for a rigid one
    symbol: L_f
    <<: &shown {per: wall_anchors, only_with: wall_anchors, show: summary}
    unit: ft
    min: 0
    usual_max: 1500
    usually_given: true
    safer: higher
    ref: Sec. 12.11.2.1
    evidence: derived
    cases:
      rigid: {when: given(diaphragm) and diaphragm == "rigid", formula: 0 ft, because: The diaphragm is rigid.}
      unknown: {needs: "Give Lf, the span of the flexible diaphragm between its supports; or 0 ft if it is rigid."}
  Fp_wall:
    title: Force on the wall out of its plane
    symbol: F_p,wall
    <<: *shown
    unit: psf
    above: 0
    safer: higher
    formula: 0.4 * SDS * Ie * wall_weight
    ref: Sec. 12.11.1
    at_least:
      minimum: {formula: 0.1 * wall_weight, because: A wall takes at least 10% of its weight.}
  Wp_wall:
    title: Weight of wall that the anchors hold
    symbol: W_p
    <<: &per_length {per: wall_anchors, only_with: wall_anchors, unit: lb/ft, si: kN/m, above: 0, safer: higher}
    formula: wall_weight * tributary_height
    ref: Sec. 12.11.2
    evidence: derived
  # Changed in 7-05, from-7-10, from-7-16.
  Fp_anchor:
    title: Anchorage force per length of wall
    symbol: F_p,anchor
    <<: *per_length
    show: summary
    ref: Sec. 12.11.2
  Fp_anchor_steel:
    title: Force per length on the steel parts of the anchorage, other than anchor bolts and reinforcing bars
    symbol: F_p,steel
    <<: *per_length
    show: summary
    ref: Sec. 12.11.2.2.2
    cases:
      increased:
        when: concrete_or_masonry and not_known_that(SDC < "C")
        formula: 1.4 * Fp_anchor
        because: In Categories C to F, the steel parts that hold a concrete or masonry wall take 1.4 times the force.
      plain:
        formula: Fp_anchor
        because: The increase on steel parts is only for concrete and masonry walls in Categories C to F.
  anchor_force:
    title: Force on one anchor
    symbol: P_anchor
    <<: &each {per: wall_anchors, only_with: anchor_spacing, unit: lb, si: kN, above: 0, safer: higher, show: summary}
    not_applicable: &no_spacing {when: not given(anchor_spacing), text: No spacing is given.}
    formula: Fp_anchor * anchor_spacing
    ref: Sec. 12.11.2
    evidence: derived
  anchor_force_steel:
    title: Force on the steel parts of one anchor
    symbol: P_steel
    <<: *each
    not_applicable: *no_spacing
    formula: Fp_anchor_steel * anchor_spacing
    ref: Sec. 12.11.2.2.2
    evidence: derived

notices:
  anchors_far_apart:
    about: Fp_anchor
    when: anchor_spacing > 4 ft
    note: The anchors are more than 4 ft (1.22 m) apart, so the wall must be designed for bending between them.
    ref: Sec. 12.11.2
  no_span_for_flexible_diaphragm:
    about: Fp_anchor
    when: diaphragm == "flexible" and all(Lf == 0 ft)
    warn: The diaphragm is flexible, yet every wall is anchored as if to a rigid one, with Lf = 0.
    advice: Give the diaphragm's span as Lf.
    ref: Sec. 12.11.2.1
    evidence: derived
  walls_in_category_A:
    about: Fp_anchor
    when: category_A
    note: Category A asks only for a least anchorage of walls. The forces shown are those of Sec. 12.11, which cover it.
    ref: Sec. 11.7
    evidence: assumed

settings:
  stories:
    wall_anchors:
      names: [wall, mark, line]
      columns:
        wall_weight: [weight]
        tributary_height: [trib height]
        Lf: [span, diaphragm span]
        anchor_spacing: [anchor spacing]
      advice:
        wall height: &tributary Give tributary_height instead. At a roof, it is usually half the story plus the whole parapet.
        height: *tributary
        parapet: *tributary
        parapet height: *tributary
