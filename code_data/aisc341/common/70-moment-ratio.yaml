# The edition's own formulas for Mpc, M_hinge, V_hinge and sum_Mpb are in to-341-10 and from-341-16.
topic: Moment ratio

inputs:
  beams:
    title: Number of beams at the joint, in this plane
    symbol: n_b
    type: number
    choices: [1, 2]
    essential: true
  columns:
    title: Number of columns at the joint (1 at a roof)
    symbol: n_c
    type: number
    choices: [1, 2]
    essential: true
  column_Prc:
    title: Axial load in the column without overstrength, for the exemption
    symbol: P_rc
    unit: kip
    min: 0
    usual_max: 20000 kip
    range_hint: A bare force is in kips or kilonewtons.
  use_low_axial_exemption:
    title: >-
      Exemption for a lightly loaded column (vouches that it is in the top story, or has a small share of the shear)
    type: flag
    default: false
  use_strong_story_exemption:
    title: Exemption for a strong story (vouches that it is 50% stronger, for its demand, than the story above)
    type: flag
    default: false

rules:
  special_joint:
    title: The file describes a joint of an SMF
    type: flag
    show: hidden
    ref: Definition
    evidence: derived
    formula: member == "joint" and system == "SMF"
  # Changed in from-341-16, to-341-10.
  Mpc:
    title: Flexural strength of one column, reduced for its axial load
    symbol: M_pc*
    unit: kip*in
    si: kN*m
    above: 0
    safer: lower
    not_applicable: {when: not special_joint, text: Only the joints of an SMF have this check.}
  # Changed in from-341-16, to-341-10.
  M_hinge:
    title: Hinge moment of one beam, for the moment ratio
    symbol: M_h
    unit: kip*in
    si: kN*m
    above: 0
    safer: higher
    show: summary
    ref: {341-05: Sec. 9.6, 341-10: Sec. E3.4a}
    not_applicable: {when: not special_joint, text: Only the joints of an SMF have this check.}
  # Changed in from-341-16, to-341-10.
  V_hinge:
    title: Shear from the hinge moments of one beam
    unit: kip
    above: 0
    safer: higher
  Mv:
    title: Moment of the hinge shear about the column centerline
    unit: kip*in
    si: kN*m
    above: 0
    safer: higher
    show: summary
    formula: V_hinge * (Sh + column_d / 2)
    ref: {341-05: Sec. 9.6 (Mv), 341-10: Sec. E3.4a (Mv)}
  upper_Mpc:
    title: Flexural strength of the column above, reduced for its axial load
    symbol: M_pc2*
    unit: kip*in
    si: kN*m
    above: 0
    safer: lower
    like: Mpc
    with: {column_Zx: upper_Zx, column_Ag: upper_Ag, column_Pu: upper_Pu}
  second_Ze:
    title: Plastic section modulus at the hinge of the second beam
    symbol: Z_e2
    unit: in^3
    above: 0
    safer: higher
    like: Ze
    with: {Zx: second_Zx, rbs_c: second_rbs_c, tf: second_tf, d: second_d}
  second_Mpr:
    title: Probable maximum moment at the hinge of the second beam
    symbol: M_pr2
    unit: kip*in
    si: kN*m
    above: 0
    safer: higher
    like: Mpr
    with: {Ze: second_Ze}
  second_Sh:
    title: Distance from the column face to the hinge of the second beam
    symbol: S_h2
    unit: in
    min: 0
    safer: higher
    ref: AISC 358
    evidence: derived
    not_applicable: {when: not unlike_beams, text: There is no second beam of another kind.}
    like: Sh
    with: {rbs_a: second_rbs_a, rbs_b: second_rbs_b}
  second_Lh:
    title: Distance between the hinges of the second beam
    symbol: L_h2
    unit: in
    above: 0
    safer: lower
    like: Lh
    with: {clear_span: second_clear_span, Sh: second_Sh}
  second_M_hinge:
    title: Hinge moment of the second beam, for the moment ratio
    symbol: M_h2
    unit: kip*in
    si: kN*m
    above: 0
    safer: higher
    like: M_hinge
    with: {Ze: second_Ze, Mpr: second_Mpr}
  second_V_hinge:
    title: Shear from the hinge moments of the second beam
    symbol: V_hinge2
    unit: kip
    above: 0
    safer: higher
    like: V_hinge
    with: {M_hinge: second_M_hinge, Lh: second_Lh}
  second_Mv:
    title: Moment of the second beam's hinge shear about the column centerline
    symbol: M_v2
    unit: kip*in
    si: kN*m
    above: 0
    safer: higher
    like: Mv
    with: {V_hinge: second_V_hinge, Sh: second_Sh}
  sum_Mpc:
    title: Sum of the columns' flexural strengths
    symbol: ΣM_pc*
    unit: kip*in
    si: kN*m
    above: 0
    safer: lower
    show: summary
    ref: {341-05: Sec. 9.6, 341-10: Sec. E3.4a}
    not_applicable: {when: not special_joint, text: Only the joints of an SMF have this check.}
    cases:
      alike: {formula: columns * Mpc}
      unlike:
        when: unlike_columns
        because: The column above is described separately from the column below.
        formula: Mpc + upper_Mpc
  sum_M_hinge:
    title: Sum of the beams' hinge moments
    symbol: ΣM_h
    unit: kip*in
    si: kN*m
    above: 0
    safer: higher
    ref: {341-05: Sec. 9.6, 341-10: Sec. E3.4a}
    not_applicable: {when: not special_joint, text: Only the joints of an SMF have this check.}
    cases:
      alike: {formula: beams * M_hinge}
      unlike: {when: unlike_beams, formula: M_hinge + second_M_hinge, because: The two beams are described separately.}
  # Gravity shear adds on one side of the joint and subtracts on the other. The worse direction of sway is taken.
  M_gravity:
    title: Net moment of the gravity shears about the column centerline
    symbol: M_g
    unit: kip*in
    si: kN*m
    min: 0
    safer: higher
    ref: {341-05: Sec. 9.6 (Mv), 341-10: Sec. E3.4a (Mv)}
    not_applicable: {when: not special_joint, text: Only the joints of an SMF have this check.}
    cases:
      one:
        when: not unlike_beams and beams == 1
        because: Only one beam frames into the joint.
        formula: V_gravity * (Sh + column_d / 2)
      alike:
        when: not unlike_beams and beams == 2
        because: The two beams are alike, so the moments of their gravity shears cancel.
        formula: 0 kip*in
      unlike:
        when: unlike_beams
        because: The gravity shears of the two beams act in opposite senses, and the worse direction of sway is taken.
        formula: abs(V_gravity * (Sh + column_d / 2) - second_V_gravity * (second_Sh + column_d / 2))
  sum_Mv:
    title: Sum of the moments of the hinge shears, with gravity
    symbol: ΣM_v
    unit: kip*in
    si: kN*m
    above: 0
    safer: higher
    ref: {341-05: Sec. 9.6 (Mv), 341-10: Sec. E3.4a (Mv)}
    not_applicable: {when: not special_joint, text: Only the joints of an SMF have this check.}
    cases:
      alike: {formula: beams * Mv + M_gravity}
      unlike:
        when: unlike_beams
        because: The two beams are described separately.
        formula: Mv + second_Mv + M_gravity
  # Changed in from-341-16, to-341-10.
  sum_Mpb:
    title: Sum of the beams' moments at the column centerline
    symbol: ΣM_pb*
    unit: kip*in
    si: kN*m
    above: 0
    safer: higher
    show: summary
  moment_ratio:
    title: Column-beam moment ratio
    symbol: r_M
    above: 0
    safer: lower
    show: summary
    formula: sum_Mpc / sum_Mpb
    ref: {341-05: Eq. 9-3, 341-10: Eq. E3-1}
  moment_ratio_bound:
    title: Upper bound on the moment ratio, without the hinge shears
    symbol: r_M,max
    above: 0
    safer: lower
    show: summary
    not_applicable: {when: known(moment_ratio), text: The ratio itself is known.}
    formula: sum_Mpc / sum_M_hinge
    ref: {341-05: Eq. 9-3, 341-10: Eq. E3-1}
  low_axial_load:
    title: The column's load is low enough for the exemption
    type: flag
    safer: lower
    show: hidden
    formula: alpha_s * column_Prc < 0.3 * column_Fy * column_Ag
    ref: {341-05: Sec. 9.6, 341-10: Sec. E3.4a}
  column_exempt:
    title: The column is exempt from the moment ratio
    type: flag
    safer: lower
    show: hidden
    formula: use_strong_story_exemption or (use_low_axial_exemption and known(low_axial_load) and low_axial_load)
    ref: {341-05: Sec. 9.6, 341-10: Sec. E3.4a}

checks:
  strong_column:
    title: Strong column, weak beam
    show: summary
    ref: {341-05: Eq. 9-3, 341-10: Eq. E3-1}
    not_applicable:
      when: not special_joint or column_exempt
      text: The joint is not in an SMF, or its column is exempt.
    cases:
      ratio:
        require: moment_ratio > 1
        text: The moment ratio is {moment_ratio}, and must be over 1.
        advice: Choose a heavier column or a lighter beam, or deepen an RBS cut.
      without_shear:
        when: known(moment_ratio_bound) and moment_ratio_bound <= 1
        because: The hinge shears are not known, but they could only lower the ratio.
        require: moment_ratio_bound > 1
        text: Even without Mv the moment ratio is {moment_ratio_bound}, and it must be over 1.
        advice: Choose a heavier column or a lighter beam, or deepen an RBS cut.

notices:
  upper_axial_yield:
    about: upper_Mpc
    at: upper_Pu
    when: upper_Mpc <= 0 kip*in
    refuse: The load would yield the whole column above. Check upper_Pu, or choose a heavier section.
    ref: Statics
    evidence: derived
  exempt:
    about: column_ductility
    when: special_joint and column_exempt
    note: The engineer states that the conditions for the exemption are met, so the moment ratio need not be over 1.
    ref: {341-05: Sec. 9.6, 341-10: Sec. E3.4a}
  exemption_not_open:
    about: strong_column
    when: special_joint and use_low_axial_exemption and not column_exempt
    warn: >
      The exemption is not applied, since it needs an axial load without overstrength that is under 0.3 of the column's
      yield load.
    advice: Give that load as column_Prc, or leave out use_low_axial_exemption.
    ref: {341-05: Sec. 9.6, 341-10: Sec. E3.4a}
  no_story_above:
    about: column_ductility
    when: special_joint and use_strong_story_exemption and columns == 1
    warn: >
      The exemption for a strong story compares this story with the one above, but no column stands above the joint. It
      cannot hold in the top story.
    advice: There, claim use_low_axial_exemption in place of use_strong_story_exemption.
    ref: {341-05: Sec. 9.6, 341-10: Sec. E3.4a}
    evidence: derived
  overstrength_left_out:
    about: column_Pu
    when: column_Pu < column_Prc
    warn: >
      The column's load of {column_Pu} must include overstrength, yet it is under the load without overstrength,
      {column_Prc}.
    advice: Check column_Pu and column_Prc.
    ref: {341-05: Sec. 9.6, 341-10: Sec. E3.4a}
    evidence: derived
  # The overstrength factor of an SMF is at most 3, and it raises only the seismic part of the load.
  exempting_load_too_low:
    about: column_Prc
    when: use_low_axial_exemption and column_Pu > 3 * column_Prc
    warn: >
      Overstrength cannot raise the column's load from {column_Prc} to {column_Pu}, and the exemption rests on the
      first.
    advice: Check column_Prc.
    ref: {341-05: Sec. 9.6, 341-10: Sec. E3.4a}
    evidence: derived
  exemption_could_help:
    about: strong_column
    when: >
      not use_low_axial_exemption and not column_exempt and columns == 1
      and (moment_ratio <= 1 or (known(moment_ratio_bound) and moment_ratio_bound <= 1))
    tip: A lightly loaded column in the top story is exempt. To claim that, give column_Prc and use_low_axial_exemption.
    ref: {341-05: Sec. 9.6, 341-10: Sec. E3.4a}
