topic: Brace

rules:
  Fcre:
    title: Buckling stress with the expected yield stress
    unit: ksi
    above: 0
    ref: Sec. F2.3
    cases:
      inelastic:
        when: Ry * Fy / Fe <= 2.25
        because: Ry Fy / Fe is at most 2.25, so the brace buckles inelastically.
        formula: 0.658^(Ry * Fy / Fe) * Ry * Fy
      elastic: {formula: 0.877 * Fe, because: "Ry Fy / Fe is over 2.25, so the brace buckles elastically."}
  # Changed in 341-10, from-341-16.
  C_expected:
    at_most:
      yield: {formula: T_expected}
  C_post_buckling:
    not_applicable: {when: not concentric, text: This applies only to the braces of an SCBF or OCBF., evidence: derived}
    cases:
      SCBF:
        when: system == "SCBF"
        because: The frame is a special concentrically braced frame.
        formula: 0.3 * C_expected
      OCBF:
        because: The frame is an ordinary concentrically braced frame.
        formula: 0.3 * Fcr_design * Ag
        ref: Sec. F1.4a
  horizontal_at_buckling:
    title: Horizontal force on the beam as the brace buckles
    symbol: Q_h,buckling
    unit: kip
    above: 0
    safer: higher
    show: summary
    formula: (T_expected + C_expected) * (span / 2) / L_work_points
    ref: Sec. F2.3

checks:
  net_area:
    title: Net area of the brace
    show: summary
    not_applicable: {when: member != "brace" or system != "SCBF", text: This applies only to the braces of an SCBF.}
    require: Ae >= Ag
    ref: Sec. F2.5b
    text: Ae = {Ae} is under Ag = {Ag}.
    advice: Reinforce the ends of the brace.
