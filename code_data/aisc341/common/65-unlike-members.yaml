# Where the beam on the far side of a joint, or the column above it, is not like the first.
topic: Unlike members

inputs:
  second_section:
    title: Section of the second beam, if it differs
    choices_from: sections
    show: summary
  second_span:
    title: Bay width of the second beam, if it differs
    symbol: L_2
    unit: in
    min: 4 ft
    usual_min: 6 ft
    usual_max: 80 ft
    range_hint: A bare length is in inches or millimeters.
  upper_section:
    title: Section of the column above, if it differs
    choices_from: sections
    show: summary

rules:
  other_section:
    title: The second beam has a section of its own
    type: flag
    show: hidden
    ref: Definition
    evidence: derived
    formula: given(second_section) or given(second_Zx)
  unlike_beams:
    title: Something is given for the second beam
    type: flag
    show: hidden
    ref: Definition
    evidence: derived
    formula: >
      other_section or given(second_d) or given(second_tf) or given(second_rbs_a) or given(second_rbs_b)
      or given(second_rbs_c) or given(second_span) or given(second_clear_span) or given(second_V_gravity)
      or given(second_Ze) or given(second_Mpr) or given(second_Sh) or given(second_Lh) or given(second_M_hinge)
      or given(second_V_hinge) or given(second_Mv)
  unlike_columns:
    title: Something is given for the column above
    type: flag
    show: hidden
    ref: Definition
    evidence: derived
    formula: given(upper_section) or given(upper_Zx) or given(upper_Ag) or given(upper_Pu) or given(upper_Mpc)
  second_Zx:
    title: Plastic section modulus of the second beam
    symbol: Z_x2
    unit: in^3
    above: 0
    usual_min: 1 in^3
    usual_max: 20000 in^3
    range_hint: A bare modulus is in cubic inches or cubic millimeters.
    usually_given: true
    ref: As the first beam
    evidence: derived
    not_applicable: {when: not unlike_beams, text: There is no second beam of another kind.}
    cases:
      same: {formula: Zx, because: It is taken as for the first beam.}
      named:
        when: given(second_section)
        because: The second beam is a {second_section}.
        formula: sections(second_section).Zx
        ref: AISC Shapes Database v15.0
  second_d:
    title: Depth of the second beam
    symbol: d_2
    unit: in
    above: 0
    usual_min: 2 in
    usual_max: 120 in
    range_hint: A bare length is in inches or millimeters.
    usually_given: true
    ref: As the first beam
    evidence: derived
    not_applicable: {when: not unlike_beams, text: There is no second beam of another kind.}
    cases:
      same: {formula: d, because: It is taken as for the first beam.}
      named:
        when: given(second_section)
        because: The second beam is a {second_section}.
        formula: sections(second_section).d
        ref: AISC Shapes Database v15.0
      stated: {when: given(second_Zx) and not given(second_section), needs: Give it too.}
  second_tf:
    title: Flange thickness of the second beam
    symbol: t_f2
    unit: in
    above: 0
    usual_min: 0.1 in
    usual_max: 8 in
    range_hint: A bare length is in inches or millimeters.
    usually_given: true
    ref: As the first beam
    evidence: derived
    not_applicable: {when: not unlike_beams, text: There is no second beam of another kind.}
    cases:
      same: {formula: tf, because: It is taken as for the first beam.}
      named:
        when: given(second_section)
        because: The second beam is a {second_section}.
        formula: sections(second_section).tf
        ref: AISC Shapes Database v15.0
      stated: {when: given(second_Zx) and not given(second_section), needs: Give it too.}
  second_rbs_a:
    title: Distance from the column face to the start of the second beam's cut
    symbol: a_2
    unit: in
    above: 0
    usually_given: true
    ref: As the first beam
    evidence: derived
    not_applicable: {when: not unlike_beams, text: There is no second beam of another kind.}
    cases:
      same: {formula: rbs_a, because: It is taken as for the first beam.}
      stated: {when: other_section, needs: Give it too.}
  second_rbs_b:
    title: Length of the second beam's cut
    symbol: b_2
    unit: in
    above: 0
    usually_given: true
    ref: As the first beam
    evidence: derived
    not_applicable: {when: not unlike_beams, text: There is no second beam of another kind.}
    cases:
      same: {formula: rbs_b, because: It is taken as for the first beam.}
      stated: {when: other_section, needs: Give it too.}
  second_rbs_c:
    title: Depth of the second beam's cut
    symbol: c_2
    unit: in
    above: 0
    usually_given: true
    ref: As the first beam
    evidence: derived
    not_applicable: {when: not unlike_beams, text: There is no second beam of another kind.}
    cases:
      same: {formula: rbs_c, because: It is taken as for the first beam.}
      stated: {when: other_section, needs: Give it too.}
  second_V_gravity:
    title: Gravity shear at the hinge of the second beam
    symbol: V_g2
    unit: kip
    min: 0
    usual_max: 1000 kip
    range_hint: A bare force is in kips or kilonewtons.
    usually_given: true
    ref: As the first beam
    evidence: derived
    not_applicable: {when: not unlike_beams, text: There is no second beam of another kind.}
    cases:
      same: {formula: V_gravity, because: It is taken as for the first beam.}
      stated: {when: given(second_span) or given(second_clear_span), needs: Give it too.}
  second_clear_span:
    title: Clear span of the second beam
    symbol: L_n2
    unit: in
    min: 2 ft
    usual_min: 5 ft
    usual_max: 80 ft
    range_hint: A bare length is in inches or millimeters.
    usually_given: true
    evidence: derived
    ref: As the first beam
    not_applicable: {when: not unlike_beams, text: There is no second beam of another kind.}
    cases:
      same: {formula: clear_span, because: It is taken as for the first beam.}
      own:
        when: given(second_span)
        because: The second beam has a bay width of its own.
        formula: second_span - column_d
        ref: Geometry
  upper_Zx:
    title: Plastic section modulus of the column above
    symbol: Z_c2
    unit: in^3
    above: 0
    usual_min: 1 in^3
    usual_max: 20000 in^3
    range_hint: A bare modulus is in cubic inches or cubic millimeters.
    usually_given: true
    ref: As the column below
    evidence: derived
    not_applicable: {when: not unlike_columns, text: There is no upper column of another kind.}
    cases:
      same: {formula: column_Zx, because: The column above has the section of the column below.}
      named:
        when: given(upper_section)
        because: The column above is a {upper_section}.
        formula: sections(upper_section).Zx
        ref: AISC Shapes Database v15.0
      stated: {when: given(upper_Ag) and not given(upper_section), needs: Give it too.}
  upper_Ag:
    title: Gross area of the column above
    symbol: A_gc2
    unit: in^2
    above: 0
    usual_min: 0.15 in^2
    usual_max: 1000 in^2
    range_hint: A bare area is in square inches or square millimeters.
    usually_given: true
    ref: As the column below
    evidence: derived
    not_applicable: {when: not unlike_columns, text: There is no upper column of another kind.}
    cases:
      same: {formula: column_Ag, because: The column above has the section of the column below.}
      named:
        when: given(upper_section)
        because: The column above is a {upper_section}.
        formula: sections(upper_section).A
        ref: AISC Shapes Database v15.0
      stated: {when: given(upper_Zx) and not given(upper_section), needs: Give it too.}
  upper_Pu:
    title: Required axial strength of the column above
    symbol: P_uc2
    unit: kip
    min: 0
    usual_max: 20000 kip
    range_hint: A bare force is in kips or kilonewtons.
    usually_given: true
    ref: As the column below
    evidence: derived
    not_applicable: {when: not unlike_columns, text: There is no upper column of another kind.}
    because: The column above is taken to carry the load of the column below.
    formula: column_Pu

notices:
  no_second_beam:
    about: beams
    when: unlike_beams and beams == 1
    refuse: A second beam is described, but beams is 1. Change one or the other.
    ref: Geometry
    evidence: derived
  no_upper_column:
    about: columns
    when: unlike_columns and columns == 1
    refuse: A column above is described, but columns is 1. Change one or the other.
    ref: Geometry
    evidence: derived
  hollow_second_beam:
    about: second_section
    when: given(second_section) and sections(second_section).shape != "I"
    refuse: Hollow sections are covered only as braces. Use an I-shape.
    ref: Scope
    evidence: derived
  hollow_upper_column:
    about: upper_section
    when: given(upper_section) and sections(upper_section).shape != "I"
    refuse: Hollow sections are covered only as braces. Use an I-shape.
    ref: Scope
    evidence: derived
  cut_in_second_beam_alone:
    about: second_Ze
    at: second_rbs_c
    when: connection != "RBS" and (given(second_rbs_a) or given(second_rbs_b) or given(second_rbs_c))
    refuse: Both beams take the same kind of connection. Give the first a cut too, or give second_Ze and second_Sh.
    ref: Scope
    evidence: derived
  second_cut_too_deep:
    about: second_Ze
    at: second_rbs_c
    when: second_Ze <= 0 in^3
    refuse: The cut leaves nothing of the second beam. second_rbs_c is the depth on each side.
    ref: Geometry
    evidence: derived
  second_hinges_meet:
    about: second_Lh
    at: second_span
    when: second_Lh <= 0 in
    refuse: The hinges of the second beam leave no beam between them. Check its span and its hinge's position.
    ref: Geometry
    evidence: derived
  unlike_members_unchecked:
    about: strong_column
    when: unlike_beams or unlike_columns
    note: >
      The second beam's bracing, shear and face moment are not checked, nor is the slenderness of a second beam or a
      column above that has no section name.
    advice: Check each in a file of its own.
    ref: Scope
    evidence: derived
