# What an engineer would expect of a seismic design, and no rule here checks.
notices:
  stability_not_checked:
    <<: &always {about: [S, V], when: true, evidence: derived}
    not_checked: P-delta effects and stability
    ref: Sentence 4.1.8.3.(8)
  members_not_checked: {<<: *always, not_checked: member and foundation design, ref: Articles 4.1.8.15. and 4.1.8.16.}
  diaphragms_not_checked: {<<: *always, not_checked: diaphragms, ref: Article 4.1.8.15.}
  sensitivity_not_checked: {<<: *always, not_checked: torsional sensitivity, ref: Sentence 4.1.8.11.(10)}
  torsion_not_checked:
    <<: *always
    when: not (given(levels) and any(known(eccentricity)))
    not_checked: accidental torsion
    ref: Sentence 4.1.8.11.(11)
  restrictions_not_checked:
    <<: *always
    when: not_known_that(not irregular and IE <= 1)
    not_checked: restrictions on irregular, High importance and post-disaster buildings
    ref: Article 4.1.8.10.
  performance_not_checked:
    <<: *always
    when: not_known_that(IE <= 1 and (SC <= "SC3" or hn <= 30 m))
    not_checked: additional performance requirements
    ref: Article 4.1.8.23.
  wood_not_checked:
    <<: *always
    when: system == "wood_nailed_panel_walls" and not_known_that(stories <= 4)
    not_checked: the higher forces and further limits for wood buildings of over four stories
    ref: Articles 4.1.8.10. and 4.1.8.11.
  separation_not_checked: {<<: *always, not_checked: building separation, ref: Article 4.1.8.14.}
  components_not_checked: {<<: *always, not_checked: nonstructural components, ref: Article 4.1.8.18.}
