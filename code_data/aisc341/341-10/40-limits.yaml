rules:
  flange_limit:
    cases:
      high:
        when: flange_ductility == "high"
        because: The flanges must be highly ductile.
        formula: 0.30 * sqrt(E / Fy)
      moderate:
        when: flange_ductility == "moderate"
        because: The flanges must be moderately ductile.
        formula: 0.38 * sqrt(E / Fy)
  web_limit:
    cases:
      brace: {when: role == "brace", formula: 1.49 * sqrt(E / Fy), ref: Table D1.1, because: The member is a brace.}
      high_low_axial:
        when: role != "brace" and ductility == "high" and Ca <= 0.125
        because: The member must be highly ductile, and its axial load ratio is at most 0.125.
        formula: 2.45 * sqrt(E / Fy) * (1 - 0.93 * Ca)
      high_high_axial:
        when: role != "brace" and ductility == "high" and Ca > 0.125
        because: The member must be highly ductile, and its axial load ratio is over 0.125.
        formula: 0.77 * sqrt(E / Fy) * (2.93 - Ca)
      moderate_low_axial:
        when: role != "brace" and ductility == "moderate" and Ca <= 0.125
        because: The member must be moderately ductile, and its axial load ratio is at most 0.125.
        formula: 3.76 * sqrt(E / Fy) * (1 - 2.75 * Ca)
      moderate_high_axial:
        when: role != "brace" and ductility == "moderate" and Ca > 0.125
        because: The member must be moderately ductile, and its axial load ratio is over 0.125.
        formula: 1.12 * sqrt(E / Fy) * (2.33 - Ca)
    at_least:
      floor:
        when: role != "brace" and Ca > 0.125
        because: The axial load ratio is over 0.125, where the limit has a least value.
        formula: 1.49 * sqrt(E / Fy)
  wall_limit:
    cases:
      rectangular_high:
        when: shape == "rectangular" and ductility == "high"
        because: The brace is a rectangular HSS, and must be highly ductile.
        formula: 0.55 * sqrt(E / Fy)
      rectangular_moderate:
        when: shape == "rectangular" and ductility == "moderate"
        because: The brace is a rectangular HSS, and must be moderately ductile.
        formula: 0.64 * sqrt(E / Fy)
      round_high:
        when: shape == "round" and ductility == "high"
        because: The brace is round, and must be highly ductile.
        formula: 0.038 * E / Fy
      round_moderate:
        when: shape == "round" and ductility == "moderate"
        because: The brace is round, and must be moderately ductile.
        formula: 0.044 * E / Fy
        ref: Table D1.1
  Lb_max:
    cases:
      high:
        when: system == "SMF"
        because: The beam is in a special moment frame.
        formula: 0.086 * ry * E / Fy
        ref: Sec. D1.2b
      moderate:
        when: system == "IMF"
        because: The beam is in an intermediate moment frame.
        formula: 0.17 * ry * E / Fy
        ref: Sec. D1.2a
      V_braced:
        when: system == "SCBF"
        because: V or inverted V braces of a special concentrically braced frame meet at the beam.
        formula: 0.17 * ry * E / Fy
        ref: Sec. F2.4b
