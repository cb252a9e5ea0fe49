# This edition has no ductility classes. A section is seismically compact, or compact as in AISC 360.

tables:
  classes:
    fields:
      ductility: {choices: [none, compact, seismically_compact]}

rules:
  ductility:
    choices: [none, compact, seismically_compact]
  column_ductility:
    choices: [none, compact, seismically_compact]
  flange_ductility:
    choices: [none, compact, seismically_compact]
    cases:
      short_link:
        when: use_short_link_flanges and member == "link" and known(link_type) and link_type == "shear"
        because: The flanges of a shear link may meet the next lower class.
        formula: '"compact"'
        ref: Table I-8-1
  flange_limit:
    cases:
      high:
        when: flange_ductility == "seismically_compact"
        because: The flanges must be seismically compact.
        formula: 0.30 * sqrt(E / Fy)
      moderate:
        when: flange_ductility == "compact"
        because: The flanges must be compact.
        formula: 0.38 * sqrt(E / Fy)
        ref: AISC 360, Table B4.1
  web_limit:
    cases:
      SMF_beam:
        when: ductility == "seismically_compact" and system == "SMF" and role == "beam"
        because: The member is a beam of a special moment frame, and must be seismically compact.
        formula: 2.45 * sqrt(E / Fy)
      high_low_axial:
        when: ductility == "seismically_compact" and not (system == "SMF" and role == "beam") and Ca <= 0.125
        because: The member must be seismically compact, and its axial load ratio is at most 0.125.
        formula: 3.14 * sqrt(E / Fy) * (1 - 1.54 * Ca)
        ref: Table I-8-1
      high_high_axial:
        when: ductility == "seismically_compact" and not (system == "SMF" and role == "beam") and Ca > 0.125
        because: The member must be seismically compact, and its axial load ratio is over 0.125.
        formula: 1.12 * sqrt(E / Fy) * (2.33 - Ca)
      compact:
        when: ductility == "compact"
        because: The member must be compact.
        formula: 3.76 * sqrt(E / Fy)
        ref: AISC 360, Table B4.1
    at_least:
      floor: {formula: 1.49 * sqrt(E / Fy)}
  wall_limit:
    cases:
      rectangular_high:
        when: shape == "rectangular" and ductility == "seismically_compact"
        because: The brace is a rectangular HSS, and must be seismically compact.
        formula: 0.64 * sqrt(E / Fy)
      rectangular_moderate:
        when: shape == "rectangular" and ductility == "compact"
        because: The brace is a rectangular HSS, and must be compact.
        formula: 1.12 * sqrt(E / Fy)
        ref: AISC 360, Table B4.1
      round_high:
        when: shape == "round" and ductility == "seismically_compact"
        because: The brace is round, and must be seismically compact.
        formula: 0.044 * E / Fy
      round_moderate:
        when: shape == "round" and ductility == "compact"
        because: The brace is round, and must be compact.
        formula: 0.07 * E / Fy
        ref: AISC 360, Table B4.1
  Lb_max:
    cases:
      high:
        when: system == "SMF"
        because: The beam is in a special moment frame.
        formula: 0.086 * ry * E / Fy
        ref: Sec. 9.8
      moderate:
        when: system == "IMF"
        because: The beam is in an intermediate moment frame.
        formula: 0.17 * ry * E / Fy
        ref: Sec. 10.8
