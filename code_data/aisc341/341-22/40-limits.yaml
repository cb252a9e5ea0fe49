topic: Ductility

rules:
  Ca:
    cases:
      LRFD: {when: method == "LRFD", formula: Pu / (Ry * Fy * Ag), because: The forces are for LRFD.}
      ASD:
        when: method == "ASD"
        because: The forces are for ASD.
        formula: 1.5 * Pu / (Ry * Fy * Ag)
        ref: Table D1.1b
  flange_limit:
    cases:
      high:
        when: flange_ductility == "high"
        because: The flanges must be highly ductile.
        formula: 0.30 * sqrt(E / (Ry * Fy))
      moderate:
        when: flange_ductility == "moderate"
        because: The flanges must be moderately ductile.
        formula: 0.38 * sqrt(E / (Ry * Fy))
  web_limit:
    cases:
      brace:
        when: role == "brace"
        because: The member is a brace.
        formula: 1.49 * sqrt(E / (Ry * Fy))
        ref: Table D1.1a
      high_moment_frame:
        when: moment_frame and ductility == "high"
        because: The member is in a moment frame, and must be highly ductile.
        formula: 2.5 * sqrt(E / (Ry * Fy)) * (1 - Ca)^2.3
      moderate_moment_frame:
        when: moment_frame and ductility == "moderate"
        because: The member is in a moment frame, and must be moderately ductile.
        formula: 5.4 * sqrt(E / (Ry * Fy)) * (1 - Ca)^2.3
      high_low_axial:
        when: role != "brace" and not moment_frame and ductility == "high" and Ca <= 0.113
        because: >
          The member must be highly ductile; it is not in a moment frame, and its axial load ratio is at most 0.113.
        formula: 2.45 * sqrt(E / (Ry * Fy)) * (1 - 1.04 * Ca)
      high_high_axial:
        when: role != "brace" and not moment_frame and ductility == "high" and Ca > 0.113
        because: The member must be highly ductile; it is not in a moment frame, and its axial load ratio is over 0.113.
        formula: 2.26 * sqrt(E / (Ry * Fy)) * (1 - 0.38 * Ca)
      moderate_low_axial:
        when: role != "brace" and not moment_frame and ductility == "moderate" and Ca <= 0.113
        because: >
          The member must be moderately ductile; it is not in a moment frame, and its axial load ratio is at most 0.113.
        formula: 3.76 * sqrt(E / (Ry * Fy)) * (1 - 3.05 * Ca)
      moderate_high_axial:
        when: role != "brace" and not moment_frame and ductility == "moderate" and Ca > 0.113
        because: >
          The member must be moderately ductile; it is not in a moment frame, and its axial load ratio is over 0.113.
        formula: 2.61 * sqrt(E / (Ry * Fy)) * (1 - 0.49 * Ca)
    at_least:
      floor:
        when: role != "brace" and not moment_frame and Ca > 0.113
        because: The axial load ratio is over 0.113, where the limit has a least value.
        formula: 1.56 * sqrt(E / (Ry * Fy))
  wall_limit:
    cases:
      rectangular_high:
        when: shape == "rectangular" and ductility == "high"
        because: The brace is a rectangular HSS, and must be highly ductile.
        formula: 0.65 * sqrt(E / (Ry * Fy))
        ref: Table D1.1a
      rectangular_moderate:
        when: shape == "rectangular" and ductility == "moderate"
        because: The brace is a rectangular HSS, and must be moderately ductile.
        formula: 0.76 * sqrt(E / (Ry * Fy))
      round_high:
        when: shape == "round" and ductility == "high"
        because: The brace is round, and must be highly ductile.
        formula: 0.053 * E / (Ry * Fy)
      round_moderate:
        when: shape == "round" and ductility == "moderate"
        because: The brace is round, and must be moderately ductile.
        formula: 0.062 * E / (Ry * Fy)
  Lb_max:
    cases:
      high:
        when: system == "SMF"
        because: The beam is in a special moment frame.
        formula: 0.086 * ry * E / (Ry * Fy)
        ref: Sec. D1.2b
      moderate:
        when: system == "IMF"
        because: The beam is in an intermediate moment frame.
        formula: 0.17 * ry * E / (Ry * Fy)
        ref: Sec. D1.2a
      V_braced:
        when: system == "SCBF"
        because: V or inverted V braces of a special concentrically braced frame meet at the beam.
        formula: 0.17 * ry * E / (Ry * Fy)
        ref: Sec. F2.4b
  # One source gives these lower limits. They are the coefficients of 341-10, so it is probably wrong.
  disputed_wall_limit:
    title: Greatest b/t or D/t according to one source
    symbol: λ_disputed
    above: 0
    show: hidden
    ref: Table D1.1a
    not_applicable: {when: shape == "I" or ductility == "none", text: There is no wall limit.}
    cases:
      rectangular:
        when: shape == "rectangular"
        because: The section is a rectangular HSS.
        formula: if(ductility == "high", 0.55, 0.64) * sqrt(E / (Ry * Fy))
      round:
        when: shape == "round"
        because: The section is a round HSS or a pipe.
        formula: if(ductility == "high", 0.038, 0.044) * E / (Ry * Fy)

notices:
  wall_limit_disputed:
    about: wall_slenderness
    when: disputed_wall_limit < if(shape == "round", D_t, b_t) <= wall_limit
    warn: >
      Sources disagree on the limit for the wall's slenderness. The brace meets {wall_limit}, but not the
      {disputed_wall_limit} that one of them gives. Check the printed table.
    ref: Table D1.1a
