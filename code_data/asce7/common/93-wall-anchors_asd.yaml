# The hidden flags keep these forces to the files that ask for them.
topic: Walls and their anchorage

rules:
  asd_for_walls:
    title: Allowable stress forces are asked for, and there are wall anchors
    <<: &asked {type: flag, show: hidden, ref: Chapter 2, evidence: derived}
    formula: allowable_stress and given(wall_anchors)
  asd_by_spacing:
    title: Allowable stress forces are asked for, and an anchor has a spacing
    per: wall_anchors
    <<: *asked
    formula: allowable_stress and given(anchor_spacing)
  Fp_wall_asd:
    title: Force on the wall for ASD, with 0.7
    symbol: F_p,wall,ASD
    <<: &force
      per: wall_anchors
      unit: psf
      above: 0
      show: summary
      only_with: asd_for_walls
      ref: {7-05: Sec. 2.4.1, 7-16: Sec. 2.4.5}
      evidence: derived
    formula: 0.7 * Fp_wall
  Fp_anchor_asd:
    title: Anchorage force per length for ASD, with 0.7
    symbol: F_p,anchor,ASD
    <<: &line {<<: *force, unit: lb/ft, si: kN/m}
    formula: 0.7 * Fp_anchor
  Fp_anchor_steel_asd:
    title: Force per length on the steel parts for ASD, with 0.7
    symbol: F_p,steel,ASD
    <<: *line
    formula: 0.7 * Fp_anchor_steel
  anchor_force_asd:
    title: Force on one anchor for ASD, with 0.7
    symbol: P_anchor,ASD
    <<: &each {<<: *force, unit: lb, si: kN, only_with: asd_by_spacing}
    formula: 0.7 * anchor_force
  anchor_force_steel_asd:
    title: Force on the steel parts of one anchor for ASD, with 0.7
    symbol: P_steel,ASD
    <<: *each
    formula: 0.7 * anchor_force_steel
