topic: Nonstructural components

inputs:
  Wp:
    title: Operating weight
    symbol: W_p
    per: components
    unit: lb
    above: 0
    usual_min: 1
    usual_max: 200000
    range_hint: A bare number is in pounds, or in newtons in an SI file. Write the unit, as in "4.5 kip".
    other_units: [Wp_line, Wp_area]
    show: summary
    ref: Sec. 13.3.1
  z:
    title: Height of the attachment above the base
    per: components
    unit: ft
    usual_max: 3000
    hint: Give the height of its attachment above the base; or z_over_h, which is 1 on the roof; or at_grade.
    ref: Sec. 13.3.1
  at_grade:
    title: The component is supported at or below grade plane
    symbol: At grade
    per: components
    type: flag
    default: false
    ref: Sec. 13.3.1
  snubber_gap:
    title: Air gap at the restraints of an isolated component
    symbol: Gap
    per: components
    unit: in
    min: 0
    usual_max: 2
    ref: Table 13.6-1
  Wp_line:
    title: Operating weight per length
    symbol: W_p
    <<: &line {per: components, unit: lb/ft, si: kN/m, above: 0, show: summary, only_with: Wp_line}
    usual_max: 3000
    ref: Sec. 13.3.1
  Wp_area:
    title: Operating weight per area
    symbol: W_p
    <<: &area {per: components, unit: psf, above: 0, show: summary, only_with: Wp_area}
    usual_max: 300
    ref: Sec. 13.3.1

rules:
  h:
    title: Average height of the roof above the base
    unit: ft
    above: 0
    usual_min: 5
    usual_max: 3000
    safer: lower
    usually_given: true
    only_with: components
    ref: Sec. 13.3.1
    evidence: derived
    cases:
      structural: {when: known(hn), formula: hn}
      unknown: {needs: "Give h, the height of the roof above the base."}
  z_over_h:
    title: Height of the attachment over that of the roof
    symbol: z/h
    <<: &shown {per: components, only_with: components, show: summary}
    min: 0
    max: 1
    range_hint: On or above the roof it is 1.
    safer: higher
    ref: Sec. 13.3.1
    first_of:
      base:
        when: z <= 0 ft or (at_grade and not given(z))
        formula: 0
        because: A component at or below the base takes z = 0.
      above: {formula: z / h}
    at_most:
      roof: {formula: 1, because: A component above the roof is taken to be at the roof.}
  Ip:
    title: Component importance factor
    symbol: I_p
    type: number
    choices: [1.0, 1.5]
    usually_given: true
    <<: *shown
    ref: Sec. 13.1.3
    first_of:
      egress:
        when: known(component) and component_table(component).group == "egress"
        formula: 1.5
        because: An egress stair must work for life safety after the earthquake.
      essential:
        when: risk_category == "IV"
        formula: 1.5
        because: In Risk Category IV, the component is taken to be needed for the building's operation.
        evidence: assumed
      ordinary: {formula: 1.0}

  # Changed in 7-22, to-7-16.
  Fp_ratio:
    title: Horizontal design force over the weight
    symbol: Fp/Wp
    <<: *shown
    above: 0
    usual_max: 10
    safer: higher
    ref: Eq. 13.3-1
    at_most:
      maximum: {formula: 1.6 * SDS * Ip, ref: Eq. 13.3-2}
    at_least:
      minimum: {formula: 0.3 * SDS * Ip, ref: Eq. 13.3-3}
      wide_gap:
        when: given(snubber_gap) and snubber_gap > 0.25 in
        formula: 2 * Fp_ratio_snug
        ref: Table 13.6-1, note on isolated components
        because: The force is doubled for impact, since the gap at the restraints is over 0.25 in (6 mm).
  Fp_ratio_snug:
    title: Horizontal force over the weight, before it is doubled for the gap
    symbol: (Fp/Wp)_snug
    per: components
    show: hidden
    like: Fp_ratio
    without: [wide_gap]
  Fp:
    title: Horizontal design force
    symbol: F_p
    <<: &force {per: components, unit: lb, above: 0, safer: higher, show: summary, only_with: Wp}
    not_applicable: &no_weight {when: not given(Wp), text: No total weight is given.}
    formula: Fp_ratio * Wp
    ref: Sec. 13.3.1
    evidence: derived
  Fp_line:
    title: Horizontal design force per length
    symbol: F_p
    <<: *line
    not_applicable: &no_line {when: not given(Wp_line), text: No weight per length is given.}
    formula: Fp_ratio * Wp_line
    ref: Sec. 13.3.1
    evidence: derived
  Fp_area:
    title: Horizontal design force per area
    symbol: F_p
    <<: *area
    not_applicable: &no_area {when: not given(Wp_area), text: No weight per area is given.}
    formula: Fp_ratio * Wp_area
    ref: Sec. 13.3.1
    evidence: derived
    at_least:
      ceiling: &ceiling
        when: known(component) and component == "ceiling"
        formula: Fp_ratio * 4 psf
        ref: Sec. 13.5.6.1
        because: A ceiling is taken to weigh at least 4 psf (0.19 kPa).

  Fpv_ratio:
    title: Vertical force on a component over its weight, up or down
    symbol: Fpv/Wp
    min: 0
    safer: higher
    only_with: components
    formula: 0.2 * SDS
    ref: &vertical {7-05: Sec. 13.3.1, 7-16: Sec. 13.3.1.2, 7-22: Sec. 13.3.1.6}
  Fpv:
    title: Vertical force, up or down, acting with the horizontal
    symbol: F_pv
    <<: *force
    shown_with: Fp
    not_applicable: *no_weight
    formula: Fpv_ratio * Wp
    ref: *vertical
    evidence: derived
  Fpv_line:
    title: Vertical force per length, up or down
    symbol: F_pv
    <<: *line
    shown_with: Fp_line
    not_applicable: *no_line
    formula: Fpv_ratio * Wp_line
    ref: *vertical
    evidence: derived
  Fpv_area:
    title: Vertical force per area, up or down
    symbol: F_pv
    <<: *area
    shown_with: Fp_area
    not_applicable: *no_area
    formula: Fpv_ratio * Wp_area
    ref: *vertical
    evidence: derived
    at_least:
      ceiling: {<<: *ceiling, formula: Fpv_ratio * 4 psf}

  # Changed in 7-05, 7-10-and-7-16, 7-22.
  anchorage_factor:
    title: Factor on the horizontal force for nonductile anchors in concrete or masonry
    symbol: Ω_anchor
    per: components
    only_with: components
    min: 1
    safer: higher
    ref: Sec. 13.4.2
  Fp_anchorage:
    title: Horizontal force on nonductile anchors in concrete or masonry
    symbol: F_p,anchor
    <<: *force
    formula: anchorage_factor * Fp
    ref: Sec. 13.4.2
    evidence: derived
  Fp_anchorage_line:
    title: Horizontal force per length on nonductile anchors in concrete or masonry
    symbol: F_p,anchor
    <<: *line
    formula: anchorage_factor * Fp_line
    ref: Sec. 13.4.2
    evidence: derived
  Fp_anchorage_area:
    title: Horizontal force per area on nonductile anchors in concrete or masonry
    symbol: F_p,anchor
    <<: *area
    formula: anchorage_factor * Fp_area
    ref: Sec. 13.4.2
    evidence: derived

notices:
  Ip_for_essential_building:
    about: Ip
    when: not given(Ip) and risk_category == "IV"
    warn: >
      In Risk Category IV, Ip is taken as 1.5. It may be 1.0 only for a component that is not needed for life safety or
      for the building's operation, cannot impair that operation, and holds nothing hazardous.
    advice: Give each component its Ip.
    ref: Sec. 13.1.3
    evidence: assumed
  Ip_for_pipe:
    about: Ip
    when: >
      not given(Ip) and Ip < 1.5
      and component in [pipe_b31_welded, pipe_b31_coupled, pipe_other_welded, pipe_other_coupled, pipe_low_deformability]
    warn: Ip is taken as 1.0, but it is 1.5 for sprinkler piping and for piping with hazardous contents.
    advice: Give the pipe its Ip.
    ref: Sec. 13.1.3
  Ip_for_ordinary_component:
    about: Ip
    when: any(not given(Ip) and Ip < 1.5)
    note: >
      Where it is not stated, Ip is taken as 1.0. It is 1.5 for a component that must work for life safety after the
      earthquake, or that has hazardous contents.
    ref: Sec. 13.1.3
  component_far_above_roof:
    about: z_over_h
    when: z > h + 30 ft
    warn: The attachment is far above the roof, at h = {h}. Both heights count from the base, not from a datum.
    ref: Sec. 13.3.1
    evidence: derived
  component_at_grade_near_roof:
    about: Fp_ratio
    when: at_grade and z_over_h > 0.5
    warn: The component is said to be at or below grade plane, yet it is nearer to the roof than to the base.
    ref: Sec. 13.3.1
    evidence: derived
  snubber_gap_not_given:
    about: Fp_ratio
    when: component_table(component).group == "isolated" and not given(snubber_gap)
    warn: >
      An isolated component needs a restraint in each horizontal direction. The gap there is taken to be at most
      0.25 in (6 mm); a wider one doubles Fp.
    advice: Give it as snubber_gap.
    ref: Table 13.6-1, note on isolated components
  snubber_gap_without_isolators:
    about: Fp_ratio
    when: given(snubber_gap) and component_table(component).group != "isolated"
    warn: A gap at the restraints is given, but the coefficients are those of a component with no isolators.
    advice: If it is isolated, name isolated_spring, isolated_neoprene, isolated_internal or isolated_suspended.
    ref: Table 13.6-1, note on isolated components
    evidence: derived
  wall_on_flexible_diaphragm:
    about: Fp_ratio
    when: >
      (not given(diaphragm) or diaphragm == "flexible")
      and (component in [partition_reinforced_masonry, partition_plain_masonry, exterior_wall_braced]
      or component_table(component).group == "exterior_wall")
    note: A concrete or masonry wall that a flexible diaphragm holds is anchored for the force of Sec. 12.11.2 instead.
    advice: For that force, list it under wall_anchors.
    ref: Table 13.5-1, note on flexible diaphragms
  ceiling_by_total_weight:
    about: Fp
    when: component == "ceiling" and given(Wp)
    note: The weight of a ceiling must be taken as at least 4 psf (0.19 kPa).
    advice: Give Wp per area, and that is done for you.
    ref: Sec. 13.5.6.1
  component_without_weight:
    about: Fp_ratio
    when: not (given(Wp) or given(Wp_line) or given(Wp_area))
    tip: With no weight there is only Fp/Wp. For the forces, give Wp.
    ref: Sec. 13.3.1
    evidence: derived
