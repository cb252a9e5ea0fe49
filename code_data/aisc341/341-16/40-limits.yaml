rules:
  Ca:
    cases:
      LRFD: {when: method == "LRFD", formula: Pu / (0.9 * Ry * Fy * Ag), because: The forces are for LRFD.}
      ASD:
        when: method == "ASD"
        because: The forces are for ASD.
        formula: 1.67 * Pu / (Ry * Fy * Ag)
        ref: Table D1.1
  flange_limit:
    cases:
      high:
        when: flange_ductility == "high"
        because: The flanges must be highly ductile.
        formula: 0.32 * sqrt(E / (Ry * Fy))
      moderate:
        when: flange_ductility == "moderate"
        because: The flanges must be moderately ductile.
        formula: 0.40 * sqrt(E / (Ry * Fy))
  web_limit:
    cases:
      brace:
        when: role == "brace"
        because: The member is a brace.
        formula: 1.57 * sqrt(E / (Ry * Fy))
        ref: Table D1.1
      high_low_axial:
        when: role != "brace" and ductility == "high" and Ca <= 0.114
        because: The member must be highly ductile, and its axial load ratio is at most 0.114.
        formula: 2.57 * sqrt(E / (Ry * Fy)) * (1 - 1.04 * Ca)
      high_high_axial:
        when: role != "brace" and ductility == "high" and Ca > 0.114
        because: The member must be highly ductile, and its axial load ratio is over 0.114.
        formula: 0.88 * sqrt(E / (Ry * Fy)) * (2.68 - Ca)
      moderate_low_axial:
        when: role != "brace" and ductility == "moderate" and Ca <= 0.114
        because: The member must be moderately ductile, and its axial load ratio is at most 0.114.
        formula: 3.96 * sqrt(E / (Ry * Fy)) * (1 - 3.04 * Ca)
      moderate_high_axial:
        when: role != "brace" and ductility == "moderate" and Ca > 0.114
        because: The member must be moderately ductile, and its axial load ratio is over 0.114.
        formula: 1.29 * sqrt(E / (Ry * Fy)) * (2.12 - Ca)
    at_least:
      floor:
        when: role != "brace" and Ca > 0.114
        because: The axial load ratio is over 0.114, where the limit has a least value.
        formula: 1.57 * sqrt(E / (Ry * Fy))
  wall_limit:
    cases:
      rectangular_high:
        when: shape == "rectangular" and ductility == "high"
        because: The brace is a rectangular HSS, and must be highly ductile.
        formula: 0.65 * sqrt(E / (Ry * Fy))
        ref: Table D1.1
      rectangular_moderate:
        when: shape == "rectangular" and ductility == "moderate"
        because: The brace is a rectangular HSS, and must be moderately ductile.
        formula: 0.76 * sqrt(E / (Ry * Fy))
        ref: Table D1.1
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
        formula: 0.095 * ry * E / (Ry * Fy)
        ref: Sec. D1.2b
      moderate:
        when: system == "IMF"
        because: The beam is in an intermediate moment frame.
        formula: 0.19 * ry * E / (Ry * Fy)
        ref: Sec. D1.2a
      V_braced:
        when: system == "SCBF"
        because: V or inverted V braces of a special concentrically braced frame meet at the beam.
        formula: 0.19 * ry * E / (Ry * Fy)
        ref: Sec. F2.4b
