topic: Irregularities

rules:
  weak_at:
    formula: strength_ratio < 1.0
    ref: Table 12.3-2
  mass_irregularity:
    because: This edition has no weight irregularity.
    formula: false
    ref: Table 12.3-2 has no such type
  torsional:
    cases:
      tested:  # a low TIR does not rule out the test of where the strength lies, which is declared
        when: known(TIR)
        because: The edge drift is {TIR} times the average, against a limit of 1.2; a declared irregularity counts too.
        formula: TIR > 1.2 or irregularities has [torsional, extreme_torsional]
  extreme_torsional:
    title: Torsional irregularity with TIR over 1.4

checks:
  irregularity_permitted:
    cases:
      E_or_F:
        when: SDC >= "E"
        because: >
          Category {SDC} does not permit an extreme soft story, or a story with under 80% of the strength of the story
          above.
        require: >
          everywhere(not (extreme_soft_story or extreme_weak_story
          or (known(weak_story) and weak_story and any(strength_ratio < 0.8))))
        ref: Sec. 12.3.3.1
        text: >
          An extreme soft story, and a story with under 80% of the strength above it, are each prohibited in
          Category {SDC}.
        advice: Stiffen or strengthen the story.

notices:
  plan_limits_moved:
    about: [reentrant_corner, diaphragm_discontinuity]
    when: reentrant_corner or diaphragm_discontinuity
    note: >
      This edition counts a reentrant corner from 20% of the plan (15% before), and openings from 25% of the area (50%
      before).
    ref: Table 12.3-1
  torsion_needs_more:
    about: torsional
    when: torsional and SDC >= "C"
    note: The torsional irregularity calls for a three-dimensional model and the orthogonal load combination.
    ref: Table 12.3-1a
