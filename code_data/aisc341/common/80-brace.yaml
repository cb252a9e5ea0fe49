topic: Brace

inputs:
  Lc:
    title: Effective length of the brace, KL
    unit: in
    min: 2 ft
    usual_min: 4 ft
    usual_max: 60 ft
    range_hint: A bare length is in inches or millimeters.
    essential: true
  L_brace:
    title: Length of the brace from end to end, if it is less than Lc
    unit: in
    min: 2 ft
    usual_min: 4 ft
    usual_max: 80 ft
    range_hint: A bare length is in inches or millimeters.
  Ae:
    title: Effective net area at the brace's ends, with any reinforcement
    unit: in^2
    above: 0
    essential: true
  tension_only:
    title: Tension-only braces
    type: flag
    default: false

rules:
  concentric:
    title: The member is a brace of an SCBF or OCBF
    type: flag
    show: hidden
    ref: Definition
    evidence: derived
    formula: member == "brace" and system in [SCBF, OCBF]
  pi:
    title: Pi
    show: hidden
    ref: Geometry
    evidence: derived
    formula: 3.141592653589793
  slenderness:
    title: Slenderness of the brace, Lc/r
    symbol: λ
    above: 0
    safer: higher
    show: summary
    ref: Definition
    evidence: derived
    not_applicable: {when: member != "brace", text: This applies only to braces.}
    formula: Lc / r
  # Changed in 341-05.
  slenderness_limit:
    title: Limit on the slenderness of the brace, Lc/r
    symbol: λ_limit
    above: 0
    safer: lower
    ref: {341-05: Sec. 13.2a, 341-10: Sec. F2.5b, 341-16: Sec. F2.5b(a)}
    not_applicable:
      when: not concentric or (system == "OCBF" and not V_braced)
      text: This edition sets no limit of its own.
    cases:
      SCBF: {when: system == "SCBF", formula: 200, because: The frame is a special concentrically braced frame.}
      OCBF:
        when: system == "OCBF"
        because: The frame is an ordinary concentrically braced frame with V or inverted V braces.
        formula: 4 * sqrt(E / Fy)
        ref: {341-05: Sec. 14.2, 341-10: Sec. F1.5b}
  Fe:
    title: Elastic buckling stress
    unit: ksi
    above: 0
    safer: same
    ref: AISC 360, Sec. E3
    not_applicable: {when: not concentric, text: This applies only to the braces of an SCBF or OCBF.}
    cases:
      effective_length: {formula: pi^2 * E / slenderness^2}
      end_to_end:
        when: given(L_brace) and L_brace < Lc
        because: The brace is shorter from end to end than its effective length.
        formula: pi^2 * E / (L_brace / r)^2
  Fcr:
    title: Buckling stress with the specified yield stress
    unit: ksi
    above: 0
    safer: same
    ref: AISC 360, Sec. E3
    cases:
      inelastic:
        when: Fy / Fe <= 2.25
        because: Fy / Fe is at most 2.25, so the brace buckles inelastically.
        formula: 0.658^(Fy / Fe) * Fy
      elastic: {formula: 0.877 * Fe, because: "Fy / Fe is over 2.25, so the brace buckles elastically."}
  T_expected:
    title: Expected strength in tension
    symbol: T_e
    unit: kip
    above: 0
    safer: higher
    show: summary
    not_applicable: {when: not concentric, text: This applies only to the braces of an SCBF or OCBF.}
    formula: Ry * Fy * Ag
    ref: {341-05: Sec. 13.3, 341-10: Sec. F2.3}
  # Changed in 341-05, 341-10, from-341-10, from-341-16.
  C_expected:
    title: Expected strength in compression
    symbol: C_e
    unit: kip
    above: 0
    safer: higher
    show: summary
  # Changed in 341-05, from-341-10.
  C_post_buckling:
    title: Post-buckling strength in compression
    symbol: C_pb
    unit: kip
    above: 0
    safer: lower
    show: summary
    ref: Sec. F2.3
  L_work_points:
    title: Length of a V brace between work points
    symbol: L_wp
    unit: in
    above: 0
    ref: Geometry
    evidence: derived
    not_applicable: {when: not (concentric and V_braced), text: This applies only to V and inverted V braces.}
    formula: sqrt(story_height^2 + (span / 2)^2)
  unbalanced_vertical:
    title: Unbalanced vertical force on the beam, after buckling
    symbol: Q_v
    unit: kip
    above: 0
    safer: higher
    show: summary
    formula: (T_expected - C_post_buckling) * story_height / L_work_points
    ref: {341-05: Sec. 13.4a, 341-10: Sec. F2.3}
  unbalanced_horizontal:
    title: Horizontal force on the beam, after buckling
    symbol: Q_h
    unit: kip
    above: 0
    safer: higher
    show: summary
    formula: (T_expected + C_post_buckling) * (span / 2) / L_work_points
    ref: {341-05: Sec. 13.4a, 341-10: Sec. F2.3}

checks:
  brace_slenderness:
    title: Slenderness of the brace
    show: summary
    ref: {341-05: Sec. 13.2a, 341-10: Sec. F2.5b, 341-16: Sec. F2.5b(a)}
    cases:
      SCBF:
        require: slenderness <= slenderness_limit
        text: Lc/r = {slenderness} is over the limit of {slenderness_limit}.
        advice: Choose a section with a larger radius of gyration, or shorten the brace.
      OCBF:
        when: system == "OCBF"
        because: The frame is an ordinary concentrically braced frame.
        require: slenderness <= slenderness_limit
        ref: {341-05: Sec. 14.2, 341-10: Sec. F1.5b}
        text: Lc/r = {slenderness} is over the limit of {slenderness_limit} for a V or inverted V.
        advice: Choose a section with a larger radius of gyration, or shorten the brace.

notices:
  length_for_compression:
    about: C_expected
    when: concentric and not given(L_brace) and not given(C_expected)
    note: >
      The expected strength in compression takes Lc as the length, and is understated if the brace is shorter from end
      to end.
    advice: If it is, give L_brace.
    ref: {341-05: Sec. 13.3, 341-10: Sec. F2.3}
  OCBF_forces:
    about: T_expected
    when: concentric and system == "OCBF"
    note: >
      These forces take the OCBF brace to its expected strength. The edition may allow less, such as the load with
      overstrength.
    ref: {341-05: Sec. 14.3, 341-10: Sec. F1.4a}
  unbalanced_needs_geometry:
    about: T_expected
    when: concentric and not (known(V_braced) and (not V_braced or known(L_work_points)))
    tip: The unbalanced force on the beam of a V or inverted V needs configuration, span and story_height.
    ref: Geometry
    evidence: derived
