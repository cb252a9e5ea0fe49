topic: Torsion

lists:
  frames:
    title: Frames and walls on a rigid diaphragm
    item: frame
    hint: Add frames, each with the axis that it lies along, its position and its stiffness.

inputs:
  force_direction:
    title: Direction of the force
    choices: [X, Y]
    from_direction: true
    hint: Give X or Y, or name the directions X and Y.
  mass_center_X: {title: X coordinate of the center of mass, symbol: X_CM, unit: ft}
  mass_center_Y: {title: Y coordinate of the center of mass, symbol: Y_CM, unit: ft}
  frame_axis: {title: Axis that the frame lies along, key: along, per: frames, choices: [X, Y], complete: true}
  frame_position:
    title: Coordinate of the frame's line (Y for a frame along X)
    symbol: c_f
    key: position
    per: frames
    unit: ft
    complete: true
  frame_stiffness:
    title: Stiffness of the frame, in the same proportion in every story
    symbol: K_f
    key: stiffness
    per: frames
    unit: kip/in
    above: 0
    complete: true

rules:
  # Changed in from-7-16, to-7-10.
  accidental_torsion:
    title: Accidental torsion required in the design forces
    type: flag
    safer: higher
  plan_width:
    title: Plan dimension perpendicular to the force
    symbol: B
    per: levels
    unit: ft
    above: 0
    formula: if(force_direction == "X", plan_Y, plan_X)
    ref: Sec. 12.8.4.2
  eccentricity_ratio:
    title: Accidental eccentricity, as a share of the plan dimension
    symbol: r_e
    min: 0
    max: 0.5
    range_hint: Write it as 0.10 or as "10 %".
    safer: higher
    only_with: plan_width
    formula: 0.05
    ref: Sec. 12.8.4.2
  eccentricity:
    title: Accidental eccentricity
    symbol: e_a
    per: levels
    unit: ft
    min: 0
    safer: higher
    show: summary
    only_with: plan_width
    not_applicable: {when: diaphragm == "flexible", text: A flexible diaphragm takes no accidental torsion.}
    formula: eccentricity_ratio * plan_width
    ref: Sec. 12.8.4.2
  edge_displacement_1:
    title: Elastic displacement at one edge
    symbol: δ_1
    <<: &edge {per: levels, unit: in, show: hidden}
    formula: sum(edge_drift_1) - above(sum_above(edge_drift_1), 0 in)
    ref: Sec. 12.8.4.3
  edge_displacement_2:
    title: Elastic displacement at the opposite edge
    symbol: δ_2
    <<: *edge
    formula: sum(edge_drift_2) - above(sum_above(edge_drift_2), 0 in)
    ref: Sec. 12.8.4.3
  # Changed in 7-05.
  torsion_amplified:
    title: Accidental torsion is amplified
    type: flag
    safer: higher
    show: hidden
    formula: SDC >= "C" and diaphragm != "flexible" and twists
    ref: Sec. 12.8.4.3
  Ax:
    title: Torsional amplification factor
    per: levels
    min: 1
    max: 3
    safer: higher
    show: summary
    only_with: torsion_amplified
    ref: Sec. 12.8.4.3
    cases:
      irregular:
        when: torsion_amplified
        because: >
          The building has a torsional irregularity, is in Category C or above, and its diaphragms are not flexible.
        formula: >
          (max(abs(edge_displacement_1), abs(edge_displacement_2))
          / (1.2 * abs(edge_displacement_1 + edge_displacement_2) / 2))^2
        ref: {7-05: Eq. 12.8-14, 7-22: Eq. 12.8-15}
      regular:
        because: >
          The amplification is only for certain torsionally irregular buildings in Categories C to F, and does not apply
          here.
        formula: 1
    at_most:
      greatest: {formula: 3}
    at_least:
      least: {formula: 1, ref: Sec. 12.8.4.3}
  # Changed in from-7-16.
  Mta:
    title: Accidental torsional moment at the level
    per: levels
    unit: kip*ft
    min: 0
    safer: higher
    show: summary
    only_with: eccentricity
    not_applicable: {when: not accidental_torsion, text: Accidental torsion is not required in the design forces.}
    formula: Ax * eccentricity * Fx
    ref: Sec. 12.8.4.2

  frame_parallel:
    title: The frame lies along the force
    per: frames
    type: flag
    show: hidden
    formula: frame_axis == force_direction
    ref: Sec. 12.8.4
  rigidity_center:
    title: Coordinate of the center of rigidity, across the force
    symbol: c_R
    unit: ft
    only_with: frames
    ref: Sec. 12.8.4.1
    cases:
      resisted:
        when: any(frame_parallel)
        because: The frames parallel to the force set the center of rigidity.
        formula: sum(frame_stiffness * frame_position, frame_parallel) / sum(frame_stiffness, frame_parallel)
      unresisted:
        refuse: None of the frames lies along {force_direction}. Add those that resist this force.
  frame_arm:
    title: Distance of the frame from the center of rigidity
    symbol: d_f
    per: frames
    unit: ft
    ref: Sec. 12.8.4.1
    cases:
      parallel:
        when: frame_parallel
        because: The frame is parallel to the force.
        formula: frame_position - rigidity_center
      across:
        because: The frame is perpendicular to the force.
        formula: >
          frame_position
          - sum(frame_stiffness * frame_position, not frame_parallel) / sum(frame_stiffness, not frame_parallel)
  torsional_stiffness:
    title: Torsional stiffness of the frames
    symbol: K_θ
    unit: kip*ft
    above: 0
    only_with: frames
    ref: Sec. 12.8.4.1
    cases:
      stable:
        when: any(abs(frame_arm) > 0.01 ft)
        because: The frames along both axes resist torsion by their distance from the center of rigidity.
        formula: sum(frame_stiffness * frame_arm^2)
      unstable:
        refuse: The lines of the frames all pass through one point, so nothing resists torsion. Add a frame off it.
  mass_center:
    title: Coordinate of the center of mass, across the force
    symbol: c_M
    per: levels
    unit: ft
    only_with: frames
    formula: if(force_direction == "X", mass_center_Y, mass_center_X)
    ref: Sec. 12.8.4.1
  Mt:
    title: Inherent torsional moment in the story
    per: levels
    unit: kip*ft
    only_with: frames
    ref: Sec. 12.8.4.1
    cases:
      value:
        formula: sum_above(Fx * (mass_center - rigidity_center))
      passed_down:
        when: forces_by_story
        because: The forces from an upper system are scaled where they pass into another.
        formula: sum_above(Fx * story_transfer * (mass_center - rigidity_center)) / story_transfer
  Mta_story:
    title: Accidental torsional moment in the story
    per: levels
    unit: kip*ft
    min: 0
    only_with: frames
    ref: Sec. 12.8.4.2
    cases:
      value:
        formula: if(accidental_torsion, sum_above(Mta), 0 kip*ft)
      passed_down:
        when: forces_by_story
        because: The forces from an upper system are scaled where they pass into another.
        formula: if(accidental_torsion, sum_above(Mta * story_transfer) / story_transfer, 0 kip*ft)
  direct_share:
    title: Share of the story shear that the frame takes without torsion
    symbol: r_direct
    per: frames
    min: 0
    max: 1
    formula: if(frame_parallel, frame_stiffness / sum(frame_stiffness, frame_parallel), 0)
    ref: Sec. 12.8.4
  torsion_share:
    title: Shear in the frame for each unit of torsional moment
    symbol: r_torsion
    per: frames
    unit: ft^-1
    show: hidden
    formula: frame_stiffness * frame_arm / torsional_stiffness
    ref: Sec. 12.8.4
  frame_shear:
    title: Story shear in the frame, with the more severe accidental torsion
    symbol: V_f
    per: [levels, frames]
    unit: kip
    not_applicable: {when: diaphragm != "rigid", text: Only a rigid diaphragm shares the shear by stiffness.}
    formula: abs(direct_share * Vx + torsion_share * Mt) + abs(torsion_share) * Mta_story
    ref: Sec. 12.8.4
  frame_shear_max:
    title: Greatest story shear in the frame
    symbol: V_f,max
    per: frames
    unit: kip
    show: summary
    formula: largest(frame_shear)
    ref: Sec. 12.8.4
  frame_share:
    title: Greatest share of a story's shear that the frame takes, without accidental torsion
    symbol: r_max
    per: frames
    show: hidden
    formula: largest(abs(direct_share + torsion_share * Mt / Vx))
    ref: Sec. 12.2.5.4
    evidence: derived
  height_increase_testable:
    title: The building needs the height increase, and its frames are described
    type: flag
    show: hidden
    formula: >
      use_height_increase and given(frames) and diaphragm == "rigid" and height_increase_open and hn > tabulated_limit
    ref: Sec. 12.2.5.4
    evidence: derived

checks:
  plane_share_limit:
    title: Share of the force in one frame, for the increased height limit
    per: frames
    only_with: height_increase_testable
    not_applicable:
      when: not height_increase_testable
      text: The increased height limit is not needed, or the frames are not described on a rigid diaphragm.
    require: frame_share <= 0.6
    text: This frame takes {frame_share} of the force, so the increased height limit is not open to the building.
    advice: Add frames or even out their stiffnesses until none takes over 60%, or keep to the tabulated height limit.
    ref: Sec. 12.2.5.4
    evidence: recalled
