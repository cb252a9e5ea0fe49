topic: Beam hinge

inputs:
  rbs_a:
    title: Distance from the column face to the start of an RBS cut
    symbol: a
    unit: in
    above: 0
    essential: true
  rbs_b:
    title: Length of the RBS cut
    symbol: b
    unit: in
    above: 0
    essential: true
  rbs_c:
    title: Depth of the RBS cut, on each side of the flange
    symbol: c
    unit: in
    above: 0
    essential: true
  hinge_offset:
    title: Distance from the column face to the hinge, where there is no cut
    symbol: S_h,given
    unit: in
    min: 0
    usual_max: 6 ft
    range_hint: A bare length is in inches or millimeters.
    essential: true
    hint: Give the distance for your connection, or 0 in for a hinge at the column face.
  V_gravity:
    title: Gravity shear at the hinge
    symbol: V_g
    unit: kip
    min: 0
    usual_max: 1000 kip
    range_hint: A bare force is in kips or kilonewtons.
    essential: true
  tested_drift_angle:
    title: Story drift angle for which the connection is qualified
    symbol: θ_qualified
    unit: rad
    above: 0
    max: 0.2
    usual_max: 0.08
    range_hint: Write 4% as 0.04.
    essential: true
  use_reduced_flange_width:
    title: RBS flange width taken at the ends of the middle two-thirds of the cut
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
    not_applicable: {when: not hinged, text: This applies only to the beams of an SMF or IMF.}
    cases:
      reduced: {when: cut_given, formula: '"RBS"', because: The beam's flanges are cut.}
      unreduced: {formula: '"other"', because: "No flange cut is given, and no connection is named."}
  Cpr:
    title: Factor for peak connection strength
    min: 1
    max: 2
    safer: higher
    show: summary
    ref: AISC 358
    not_applicable: {when: not hinged, text: This applies only to the beams of an SMF or IMF.}
    cases:
      general: {formula: (Fy + Fu) / (2 * Fy)}
      welded_web:
        when: connection == "WUF-W"
        because: The connection is a welded unreinforced flange with a welded web (WUF-W).
        formula: 1.4
        ref: AISC 358 (WUF-W)
    at_most:
      cap: {when: connection != "WUF-W", formula: 1.2, because: The factor need not exceed 1.2 for this connection.}
  Ze:
    title: Plastic section modulus at the hinge
    unit: in^3
    above: 0
    safer: higher
    show: summary
    ref: AISC 358
    not_applicable: {when: not hinged, text: This applies only to the beams of an SMF or IMF.}
    cases:
      full: {formula: Zx, because: The beam's section is not reduced.}
      reduced:
        when: connection == "RBS"
        because: The hinge forms at the center of the reduced section.
        formula: Zx - 2 * rbs_c * tf * (d - tf)
        ref: AISC 358 (RBS)
  Mpr:
    title: Probable maximum moment at the hinge
    unit: kip*in
    si: kN*m
    above: 0
    safer: higher
    show: summary
    ref: AISC 358
    formula: Cpr * Ry * Fy * Ze
  Sh:
    title: Distance from the column face to the hinge
    unit: in
    min: 0
    safer: higher
    ref: AISC 358
    not_applicable: {when: not hinged, text: This applies only to the beams of an SMF or IMF.}
    cases:
      stated: {formula: hinge_offset}
      reduced:
        when: connection == "RBS"
        because: The hinge forms at the center of the reduced section.
        formula: rbs_a + rbs_b / 2
        ref: AISC 358 (RBS)
      welded_web:
        when: connection == "WUF-W"
        because: The hinge of a WUF-W connection is taken at the column face.
        formula: 0 in
        ref: AISC 358 (WUF-W)
  clear_span:
    title: Clear span between column faces
    symbol: L_n
    unit: in
    min: 2 ft
    usual_min: 5 ft
    usual_max: 80 ft
    range_hint: A bare length is in inches or millimeters.
    safer: lower
    usually_given: true
    ref: Geometry
    evidence: derived
    not_applicable: {when: not hinged, text: This applies only to the beams of an SMF or IMF.}
    cases:
      joint:
        when: member == "joint"
        because: The columns at both ends of the beam are taken to be equally deep.
        formula: span - column_d
      beam: {needs: "Give it, or describe the whole joint."}
  Lh:
    title: Distance between the hinges
    unit: in
    above: 0
    safer: lower
    ref: AISC 358
    formula: clear_span - 2 * Sh
  Vh:
    title: Shear at the hinge, with Mpr at both ends
    unit: kip
    above: 0
    safer: higher
    ref: AISC 358
    cases:
      LRFD: {when: method == "LRFD", formula: 2 * Mpr / Lh + V_gravity, because: The gravity shear is for LRFD.}
      ASD:
        when: method == "ASD"
        because: The gravity shear is for ASD, and is raised to strength level.
        formula: 2 * Mpr / Lh + alpha_s * V_gravity
  Mf:
    title: Probable maximum moment at the column face
    unit: kip*in
    si: kN*m
    above: 0
    safer: higher
    ref: AISC 358
    formula: Mpr + Vh * Sh
  # The cut is an arc of a circle, rbs_b long and rbs_c deep.
  rbs_radius:
    title: Radius of the RBS cut
    symbol: R
    unit: in
    above: 0
    ref: Geometry
    evidence: derived
    not_applicable: {when: connection != "RBS", text: There is no cut.}
    formula: (4 * rbs_c^2 + rbs_b^2) / (8 * rbs_c)
  bf_rbs:
    title: Flange width at the ends of the middle two-thirds of the cut
    symbol: b_f,RBS
    unit: in
    above: 0
    safer: higher
    ref: Geometry
    evidence: derived
    formula: bf - 2 * (rbs_c - rbs_radius + sqrt(rbs_radius^2 - (rbs_b / 3)^2))
  required_drift_angle:
    title: Required story drift angle of the connection
    symbol: θ_required
    unit: rad
    above: 0
    safer: higher
    show: summary
    ref: {341-05: Sec. 9.2a, 341-10: Sec. E3.6b}
    not_applicable: {when: not hinged, text: This applies only to the beams of an SMF or IMF.}
    cases:
      SMF: {when: system == "SMF", formula: 0.04, because: The frame is a special moment frame.}
      IMF:
        when: system == "IMF"
        because: The frame is an intermediate moment frame.
        formula: 0.02
        ref: {341-05: Sec. 10.2a, 341-10: Sec. E2.6b}
  M_connection:
    title: Required moment strength of the connection at the column face
    unit: kip*in
    si: kN*m
    above: 0
    safer: higher
    show: summary
    ref: {341-05: Sec. 9.2a, 341-10: Sec. E3.6b}
    not_applicable: {when: "not (member in [joint, beam] and moment_frame)", text: This applies only to moment frames.}
    cases:
      SMF: {when: system == "SMF", formula: 0.8 * Fy * Zx, because: The frame is a special moment frame.}
      IMF:
        when: system == "IMF"
        because: The frame is an intermediate moment frame.
        formula: 0.8 * Fy * Zx
        ref: {341-05: Sec. 10.2a, 341-10: Sec. E2.6b}
      OMF:
        when: system == "OMF"
        because: The frame is an ordinary moment frame.
        formula: 1.1 * Ry * Fy * Zx / alpha_s
        ref: {341-05: Sec. 11.2a, 341-10: Sec. E1.6b}
