topic: Beam hinge

inputs:
  rbs_a:
    title: Distance from the column face to the start of an RBS cut
    unit: in
    above: 0
    essential: true
  rbs_b:
    title: Length of the cut
    unit: in
    above: 0
    essential: true
  rbs_c:
    title: Depth of the cut, on each side of the flange
    unit: in
    above: 0
    essential: true
  hinge_offset:
    title: Distance from the column face to the hinge, where there is no cut
    unit: in
    min: 0
    essential: true
    hint: Give the distance for your connection, or 0 in for a hinge at the column face.
  V_gravity:
    title: Gravity shear at the hinge
    unit: kip
    min: 0
    essential: true
  tested_drift_angle:
    title: Story drift angle for which the connection is qualified
    unit: rad
    above: 0
    max: 0.2
    range_hint: Write 4% as 0.04.
    essential: true
  use_reduced_flange_width:
    title: Check an RBS flange at the ends of the middle two-thirds of the cut
    type: flag
    default: false

rules:
  hinged:
    title: The member is a beam of an SMF or IMF
    type: flag
    show: hidden
    ref: Definition
    evidence: derived
    formula: member in [joint, beam] and system in [SMF, IMF]
  cut_given:
    title: A flange cut is given
    type: flag
    show: hidden
    ref: Definition
    evidence: derived
    formula: given(rbs_a) or given(rbs_b) or given(rbs_c)
  connection:
    title: Beam-to-column connection
    choices:
      RBS: Reduced beam section
      WUF-W: Welded unreinforced flange, welded web
      other: Another connection
    show: summary
    usually_given: true
    ref: Definition
    evidence: derived
    not_applicable: {when: not hinged, text: It is for the beams of an SMF or IMF.}
    cases:
      reduced: {when: cut_given, formula: '"RBS"'}
      unreduced: {formula: '"other"'}
  Cpr:
    title: Factor for peak connection strength
    min: 1
    max: 2
    safer: higher
    show: summary
    ref: AISC 358
    evidence: two_sources
    not_applicable: {when: not hinged, text: It is for the beams of an SMF or IMF.}
    cases:
      general: {formula: (Fy + Fu) / (2 * Fy)}
      welded_web: {when: connection == "WUF-W", formula: 1.4, ref: AISC 358 (WUF-W), evidence: one_source}
    at_most:
      cap: {when: connection != "WUF-W", formula: 1.2}
  Ze:
    title: Plastic section modulus at the hinge
    unit: in^3
    above: 0
    safer: higher
    show: summary
    ref: AISC 358
    evidence: two_sources
    not_applicable: {when: not hinged, text: It is for the beams of an SMF or IMF.}
    cases:
      full: {formula: Zx}
      reduced: {when: connection == "RBS", formula: Zx - 2 * rbs_c * tf * (d - tf), ref: AISC 358 (RBS)}
  Mpr:
    title: Probable maximum moment at the hinge
    unit: kip*in
    si: kN*m
    above: 0
    safer: higher
    show: summary
    ref: AISC 358
    evidence: two_sources
    formula: Cpr * Ry * Fy * Ze
  Sh:
    title: Distance from the column face to the hinge
    unit: in
    min: 0
    safer: higher
    ref: AISC 358
    evidence: two_sources
    not_applicable: {when: not hinged, text: It is for the beams of an SMF or IMF.}
    cases:
      stated: {formula: hinge_offset}
      reduced: {when: connection == "RBS", formula: rbs_a + rbs_b / 2, ref: AISC 358 (RBS)}
      welded_web: {when: connection == "WUF-W", formula: 0 in, ref: AISC 358 (WUF-W), evidence: one_source}
  clear_span:
    title: Span between column faces
    unit: in
    min: 2 ft
    range_hint: A bare length is in inches or millimetres.
    safer: lower
    usually_given: true
    ref: Geometry
    evidence: derived
    not_applicable: {when: not hinged, text: It is for the beams of an SMF or IMF.}
    cases:
      joint: {when: member == "joint", formula: span - column_d}
      beam: {needs: "Give it, or describe the whole joint."}
  Lh:
    title: Distance between the hinges
    unit: in
    above: 0
    safer: lower
    ref: AISC 358
    evidence: two_sources
    formula: clear_span - 2 * Sh
  Vh:
    title: Shear at the hinge, with Mpr at both ends
    unit: kip
    above: 0
    safer: higher
    ref: AISC 358
    evidence: two_sources
    cases:
      LRFD: {when: method == "LRFD", formula: 2 * Mpr / Lh + V_gravity}
      ASD: {when: method == "ASD", formula: 2 * Mpr / Lh + alpha_s * V_gravity, evidence: assumed}
  Mf:
    title: Probable maximum moment at the column face
    unit: kip*in
    si: kN*m
    above: 0
    safer: higher
    ref: AISC 358
    evidence: two_sources
    formula: Mpr + Vh * Sh
  # The cut is an arc of a circle, rbs_b long and rbs_c deep.
  rbs_radius:
    title: Radius of the cut
    unit: in
    above: 0
    ref: Geometry
    evidence: derived
    not_applicable: {when: connection != "RBS", text: There is no cut.}
    formula: (4 * rbs_c^2 + rbs_b^2) / (8 * rbs_c)
  bf_rbs:
    title: Flange width at the ends of the middle two-thirds of the cut
    unit: in
    above: 0
    safer: higher
    ref: Geometry
    evidence: derived
    formula: bf - 2 * (rbs_c - rbs_radius + sqrt(rbs_radius^2 - (rbs_b / 3)^2))
  required_drift_angle:
    title: Story drift angle that the connection must sustain
    unit: rad
    above: 0
    safer: higher
    show: summary
    not_applicable: {when: not hinged, text: It is for the beams of an SMF or IMF.}
    cases:
      SMF: {when: system == "SMF", formula: 0.04}
      IMF: {when: system == "IMF", formula: 0.02}
  M_connection:
    title: Moment that the connection must hold at the column face
    unit: kip*in
    si: kN*m
    above: 0
    safer: higher
    show: summary
    not_applicable: {when: "not (member in [joint, beam] and moment_frame)", text: It is for moment frames.}
    cases:
      SMF: {when: system == "SMF", formula: 0.8 * Fy * Zx}
      IMF: {when: system == "IMF", formula: 0.8 * Fy * Zx}
      OMF: {when: system == "OMF", formula: 1.1 * Ry * Fy * Zx / alpha_s}

checks:
  rbs_start:
    title: The cut starts 0.5 to 0.75 bf from the column face
    show: summary
    ref: AISC 358 (RBS cut limits)
    not_applicable: {when: connection != "RBS", text: There is no cut., evidence: derived}
    cases:
      too_near:
        when: rbs_a < 0.5 * bf
        require: rbs_a >= 0.5 * bf
        text: rbs_a = {rbs_a} is under half of bf = {bf}.
        evidence: one_source
      upper:
        require: rbs_a <= 0.75 * bf
        text: rbs_a = {rbs_a} is over 0.75 of bf = {bf}.
        evidence: recalled
  rbs_length:
    title: The cut is 0.65 to 0.85 d long
    show: summary
    ref: AISC 358 (RBS cut limits)
    not_applicable: {when: connection != "RBS", text: There is no cut., evidence: derived}
    cases:
      too_short:
        when: rbs_b < 0.65 * d
        require: rbs_b >= 0.65 * d
        text: rbs_b = {rbs_b} is under 0.65 of d = {d}.
        evidence: one_source
      upper:
        require: rbs_b <= 0.85 * d
        text: rbs_b = {rbs_b} is over 0.85 of d = {d}.
        evidence: recalled
  rbs_depth:
    title: The cut is 0.1 to 0.25 bf deep
    show: summary
    ref: AISC 358 (RBS cut limits)
    not_applicable: {when: connection != "RBS", text: There is no cut., evidence: derived}
    cases:
      too_shallow:
        when: rbs_c < 0.1 * bf
        require: rbs_c >= 0.1 * bf
        text: rbs_c = {rbs_c} is under 0.1 of bf = {bf}.
        evidence: recalled
      upper:
        require: rbs_c <= 0.25 * bf
        text: rbs_c = {rbs_c} is over 0.25 of bf = {bf}.
        evidence: one_source
  face_moment:
    title: The full section can carry the moment at the column face
    show: summary
    ref: AISC 358 (RBS)
    evidence: one_source
    not_applicable: {when: connection != "RBS", text: There is no cut.}
    require: Mf <= Ry * Fy * Zx
    text: Mf = {Mf} is over the expected plastic moment of the full section. Deepen the cut.
  connection_qualified:
    title: The connection is qualified for the drift angle
    show: summary
    cases:
      SMF:
        require: tested_drift_angle >= required_drift_angle
        text: The connection is qualified for {tested_drift_angle}, and an SMF needs {required_drift_angle}.
      IMF:
        when: system == "IMF"
        require: tested_drift_angle >= required_drift_angle
        text: The connection is qualified for {tested_drift_angle}, and an IMF needs {required_drift_angle}.

notices:
  cut_in_another_connection:
    about: connection
    when: given(connection) and connection != "RBS" and cut_given
    refuse: Only an RBS connection has a cut. Change the connection, or remove rbs_a, rbs_b and rbs_c.
    ref: AISC 358 (RBS)
    evidence: derived
  cut_through_the_flange:
    about: rbs_c
    when: given(rbs_c) and known(bf) and 2 * rbs_c >= bf
    refuse: Two cuts this deep leave nothing of a flange {bf} wide. rbs_c is the depth on each side.
    ref: Geometry
    evidence: derived
  hinges_meet:
    about: Lh
    at: span
    when: Lh <= 0 in
    refuse: Hinges {Sh} from each column leave no beam between them. Check the span and the hinge's position.
    ref: Geometry
    evidence: derived
  hinge_offset_unused:
    about: Sh
    when: given(hinge_offset) and connection != "other" and hinge_offset != Sh
    note: The {connection} connection puts the hinge {Sh} from the column face, so hinge_offset is not used.
    ref: AISC 358
    evidence: two_sources
  reduced_width_could_help:
    about: flange_slenderness
    when: not use_reduced_flange_width and bf_2tf > flange_limit and bf_rbs / (2 * tf) <= flange_limit
    note: With use_reduced_flange_width, the flange would be taken as {bf_rbs} wide, and would pass.
    ref: AISC 358 (RBS flange width)
    evidence: one_source
  OMF_alternatives:
    about: M_connection
    when: system == "OMF"
    note: >
      A fully restrained OMF connection may instead be designed for the most that the system can deliver, or follow
      a prescribed detail.
