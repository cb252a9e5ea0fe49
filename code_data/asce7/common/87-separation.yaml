topic: Separation

lists:
  separations:
    title: Separations from other structures and property lines
    item: separation
    hint: Add separations, each with the neighbor's displacement as delta_other, or with property_line.

inputs:
  separation_elastic:
    title: Greatest elastic displacement at the facing edge, with torsion
    symbol: δ_max
    key: delta_max
    per: separations
    unit: in
    min: 0
    usual_max: 40
    per_edition: Displacements from an analysis belong to one base shear. State it as V_analysis, and they are scaled to each.
    scaled_by: V_analysis
    ref: &separation {7-05: Sec. 12.12.3, 7-22: Sec. 12.12.2}
  delta_other:
    title: Design displacement of the other structure at the same height, with its own Cd and Ie
    symbol: δ_M2
    per: separations
    unit: in
    min: 0
    usual_max: 120
    show: summary
    hint: 'Give the design displacement of the other structure, or write "property_line: true".'
    ref: *separation
  property_line:
    title: The separation is from a property line that is not on a public way
    per: separations
    type: flag
    default: false
    ref: *separation
  gap:
    title: Clear distance provided
    per: separations
    unit: in
    min: 0
    show: summary
    ref: *separation

rules:
  separation_height:
    title: Height above the base at which the displacements are compared
    symbol: z
    key: z
    per: separations
    unit: ft
    above: 0
    show: hidden
    formula: hn
    ref: *separation
    evidence: assumed
  delta_M:
    title: Design displacement of this structure
    symbol: δ_M
    <<: &distance {per: separations, only_with: separations, unit: in, min: 0, safer: higher, show: summary}
    usual_max: 120
    hint: Give delta_max, the elastic displacement at the facing edge; or delta_M; or the stiffness of each story.
    ref: {7-05: Sec. 12.8.6, 7-10: Eq. 12.12-1, 7-22: Sec. 12.12.2}
    first_of:
      several_systems:
        when: by_story and given(separation_elastic)
        formula: largest(Cd_story) * drift_scale * separation_elastic / Ie
        because: The system changes over the height, so the greatest Cd of any story is taken.
        evidence: assumed
      at_edge: {when: given(separation_elastic), formula: Cd * drift_scale * separation_elastic / Ie}
      from_drifts:
        when: all(known(displacement))
        formula: smallest(displacement, hx >= min(separation_height, largest(hx)) - 0.1 ft)
        because: It is that of the lowest level at or above the height of the comparison.
        evidence: assumed
      unknown: {needs: Give delta_max or delta_M.}
  # Changed in 7-05.
  separation:
    title: Least separation
    symbol: δ_MT
    <<: *distance
    ref: *separation
    cases:
      property_line:
        when: property_line
        formula: delta_M
        because: The setback from a property line is the structure's own displacement.
      two_structures: {formula: sqrt(delta_M^2 + delta_other^2)}

checks:
  separation_provided:
    title: The clear distance is at least the separation
    per: separations
    only_with: gap
    show: summary
    require: gap >= separation
    text: The clear distance of {gap} is less than the separation of {separation}.
    ref: *separation

notices:
  separation_without_torsion:
    about: delta_M
    when: not given(delta_M) and not given(separation_elastic)
    warn: >
      The displacement is the sum of the story drifts. It leaves out the deformation of the diaphragm, and any torsion
      that the drifts do not hold, so the facing edge may move more.
    advice: Give the elastic displacement of that edge as delta_max.
    ref: *separation
    evidence: derived
  neighbor_at_property_line:
    about: separation
    when: property_line and given(delta_other)
    warn: At a property line, the displacement of the other structure plays no part.
    ref: *separation
    evidence: derived
