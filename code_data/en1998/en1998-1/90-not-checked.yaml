# What an engineer would expect of a seismic design, and no rule here checks.
notices:
  members_not_checked:
    <<: &always {about: [Sd, Fb], when: true, evidence: derived}
    not_checked: member and foundation design
    ref: Cl. 4.4.2
  capacity_not_checked:
    <<: *always
    when: not_known_that(ductility_class == "DCL")
    not_checked: capacity design and detailing
    ref: Cl. 4.4.2.3
  regularity_not_checked: {<<: *always, not_checked: the criteria for regularity, ref: Cl. 4.2.3}
  torsion_not_checked:
    <<: *always
    when: not (given(levels) and any(known(eccentricity)))
    not_checked: accidental torsion
    ref: Cl. 4.3.2
  components_not_checked: {<<: *always, not_checked: combined and vertical components of the action, ref: Cl. 4.3.3.5}
  infills_not_checked: {<<: *always, not_checked: nonstructural elements and infills, ref: Cl. 4.3.5 and 4.3.6}
  diaphragms_not_checked: {<<: *always, not_checked: diaphragms, ref: Cl. 4.4.2.5}
  joints_not_checked: {<<: *always, not_checked: seismic joints, ref: Cl. 4.4.2.7}
