# What an engineer would expect of a seismic design, and no rule here checks.
notices:
  members_not_checked:
    <<: &always {about: [Cs, V], when: true, evidence: derived}
    not_checked: member and foundation design
    ref: Sec. 12.1.2
  anchorage_not_checked:
    <<: *always
    when: not given(wall_anchors)
    not_checked: wall anchorage
    ref: Sec. 12.11.2
  collectors_not_checked:
    <<: *always
    when: not given(collectors) and not_known_that(category_A)
    not_checked: collectors and transfer forces
    ref: Sec. 12.10.2
  separation_not_checked:
    <<: *always
    when: not given(separations) and not_known_that(category_A)
    not_checked: building separation
    ref: {7-05: Sec. 12.12.3, 7-22: Sec. 12.12.2}
  components_not_checked:
    <<: *always
    when: not given(components) and not_known_that(category_A)
    not_checked: nonstructural components
    ref: Chapter 13
  orthogonal_not_checked:
    <<: *always
    when: not given(orthogonal_effects) and not_known_that(SDC < "C")
    not_checked: orthogonal load combination
    ref: Sec. 12.5.3
  ground_failure_not_checked:
    <<: *always
    when: not_known_that(SDC < "C")
    not_checked: geologic hazards
    ref: Sec. 11.8
  compatibility_not_checked:
    <<: *always
    when: not_known_that(SDC < "D")
    not_checked: deformation compatibility
    ref: {7-05: Sec. 12.12.4, 7-10: Sec. 12.12.5, 7-22: Sec. 12.12.4}
  redundancy_not_checked:
    <<: *always
    when: rho_reduced
    not_checked: conditions for rho = 1.0
    ref: Sec. 12.3.4.2
  wall_ties_not_checked:
    <<: *always
    about: Fp_anchor
    not_checked: strength of walls, their anchors and the diaphragm's ties
    ref: Sec. 12.11.2.2
  joint_members_not_checked:
    <<: *always
    about: separation
    not_checked: members that span a separation
    ref: {7-05: Sec. 12.12.3, 7-10: Sec. 12.12.4, 7-22: Sec. 12.12.3}
  attachments_not_checked:
    <<: &components {about: Fp_ratio, when: not_known_that(category_A), evidence: derived}
    not_checked: strength of component supports and anchors
    ref: Sec. 13.4
  component_displacement_not_checked:
    <<: *components
    not_checked: relative displacement of components
    ref: Sec. 13.3.2
