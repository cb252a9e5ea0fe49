# What an engineer would expect of a seismic design, and no rule here checks.
notices:
  members_not_checked:
    <<: &always {about: [Cd, V], when: true, evidence: derived}
    not_checked: member and footing design
    ref: Cl. 5.2
  ties_not_checked: {<<: *always, not_checked: "ties, wall anchorage and diaphragms", ref: Cl. 5.2.2 to 5.2.5}
  torsion_not_checked:
    <<: *always
    when: not (given(levels) and any(known(eccentricity)))
    not_checked: accidental torsion
    ref: Cl. 6.6
  directions_not_checked: {<<: *always, not_checked: combination of directions, ref: Cl. 5.4.2.1}
  pounding_not_checked: {<<: *always, not_checked: pounding, ref: Cl. 5.4.5}
  parts_not_checked: {<<: *always, not_checked: parts and components, ref: Section 8}
  masonry_not_checked:
    <<: *always
    when: system == "unreinforced_masonry"
    not_checked: the height limits of AS 3700 for unreinforced masonry
    ref: Cl. 5.2.3
  service_not_checked:
    <<: *always
    when: importance_level == "4"
    not_checked: the special study for use after an earthquake
    ref: Cl. 2.2
