topic: Torsion

rules:
  accidental_torsion:
    because: >
      Where diaphragms are not flexible, accidental torsion is required with a torsional irregularity in Categories C to
      F, and with an extreme one in Category B.
    formula: >
      diaphragm != "flexible" and ((SDC >= "C" and twists) or (SDC == "B" and not everywhere(not extreme_torsional)))
    ref: Sec. 12.8.4.2
  Mta:
    not_applicable:
      when: diaphragm == "flexible" or (known(category_A) and category_A)
      text: There is no accidental torsion with a flexible diaphragm, or in Category A.
    cases:
      regularity_test:
        when: not_known_that(accidental_torsion) and not given(Ax)
        because: This moment serves to test for a torsional irregularity, so it is not amplified.
        formula: eccentricity * Fx

notices:
  Mta_tests_regularity:
    about: Mta
    when: not_known_that(accidental_torsion or category_A) and diaphragm != "flexible"
    note: >
      Mta is the load for the test of torsional irregularity. It enters the design forces only if the building has one
      (in Category B, an extreme one).
    ref: Sec. 12.8.4.2
    evidence: two_sources
