# Each edition has its own limits, in its 40-limits.yaml.
topic: Ductility

tables:
  # Changed in 341-05.
  classes:
    title: Ductility class that each system needs of each member
    ref: {341-05: Sec. 8.2 (classes), 341-10: Sec. D1.1 (classes)}
    rows: {column: [system, member]}
    fields:
      ductility: {choices: [none, moderate, high]}
    markers:
      uncovered:
        refuse: The class of this {system} member is not in the data. Look it up, and give it as ductility.

inputs:
  Lb:
    title: Spacing of the beam's lateral braces
    unit: in
    above: 0
    usual_min: 2 ft
    usual_max: 80 ft
    range_hint: A bare length is in inches or millimeters.
    essential: true

rules:
  # Changed in 341-05, from-341-16.
  ductility:
    title: Required ductility class
    choices:
      none: No ductility class
      moderate: Moderately ductile
      high: Highly ductile
    aliases: {MD: moderate, HD: high, moderately ductile: moderate, highly ductile: high}
    safer: higher
    show: summary
    ref: {341-05: Sec. 8.2, 341-10: Sec. D1.1}
    cases:
      OMF:
        when: system == "OMF"
        because: The member is in an ordinary moment frame.
        formula: "classes(system, role).ductility"
        ref: {341-05: Sec. 8.2, 341-10: Sec. E1.5a}
      IMF:
        when: system == "IMF"
        because: The member is in an intermediate moment frame.
        formula: "classes(system, role).ductility"
        ref: {341-05: Sec. 8.2, 341-10: Sec. E2.5a}
      SMF:
        when: system == "SMF"
        because: The member is in a special moment frame.
        formula: "classes(system, role).ductility"
        ref: {341-05: Sec. 8.2, 341-10: Sec. E3.5a}
      OCBF:
        when: system == "OCBF"
        because: The member is in an ordinary concentrically braced frame.
        formula: "classes(system, role).ductility"
        ref: {341-05: Sec. 8.2, 341-10: Sec. F1.5a}
      SCBF:
        when: system == "SCBF"
        because: The member is in a special concentrically braced frame.
        formula: "classes(system, role).ductility"
        ref: {341-05: Sec. 8.2, 341-10: Sec. F2.5a}
      BRBF:
        when: system == "BRBF"
        because: The member is in a buckling-restrained braced frame.
        formula: "classes(system, role).ductility"
        ref: {341-05: Sec. 8.2, 341-10: Sec. F4.5a}
      EBF:
        when: system == "EBF" and role != "link"
        because: The member is in an eccentrically braced frame, outside the link.
        formula: "classes(system, role).ductility"
        ref: {341-05: Sec. 8.2, 341-10: Sec. F3.5a}
      link:
        when: system == "EBF" and role == "link"
        because: The member is the link of an eccentrically braced frame.
        formula: "classes(system, role).ductility"
        ref: {341-05: Sec. 8.2, 341-10: Sec. F3.5b}
  # Changed in 341-05.
  flange_ductility:
    title: Ductility class needed of the flanges
    choices: [none, moderate, high]
    safer: higher
    show: hidden
    ref: {341-05: Sec. 8.2, 341-10: Sec. D1.1}
    cases:
      member: {formula: ductility}
      short_link:
        when: use_short_link_flanges and member == "link" and known(link_type) and link_type == "shear"
        because: The flanges of a shear link may meet the next lower class.
        formula: '"moderate"'
        ref: Sec. F3.5b
  # Changed in 341-16, 341-22, to-341-10.
  Ca:
    title: Axial load ratio for the web limit
    min: 0
    max: 1
    safer: higher
    show: summary
    ref: {341-05: Table I-8-1, 341-10: Table D1.1, 341-22: Table D1.1b}
    not_applicable: {when: shape != "I" or ductility == "none", text: There is no web limit.}
  flange_ratio:
    title: Flange slenderness, as checked
    symbol: λ_f,used
    above: 0
    safer: higher
    show: hidden
    ref: Definition
    evidence: derived
    cases:
      full: {formula: bf_2tf}
      reduced:
        when: use_reduced_flange_width and hinged and connection == "RBS"
        because: The flange width is taken at the ends of the middle two-thirds of the cut.
        formula: bf_rbs / (2 * tf)
        ref: AISC 358 (RBS flange width)
  # Changed in 341-05, 341-10, 341-16, 341-22.
  flange_limit:
    title: Limit on flange slenderness, bf/2tf
    symbol: λ_f,max
    above: 0
    safer: lower
    show: summary
    ref: {341-05: Table I-8-1, 341-10: Table D1.1, 341-22: Table D1.1b}
    not_applicable: {when: shape != "I" or ductility == "none", text: There is no flange limit.}
  # Changed in 341-05, 341-10, 341-16, 341-22.
  web_limit:
    title: Limit on web slenderness, h/tw
    symbol: λ_w,max
    above: 0
    safer: lower
    show: summary
    ref: {341-05: Table I-8-1, 341-10: Table D1.1, 341-22: Table D1.1b}
    not_applicable: {when: shape != "I" or ductility == "none", text: There is no web limit.}
  # Changed in 341-05, 341-10, 341-16, 341-22.
  wall_limit:
    title: Limit on wall slenderness, b/t or D/t
    symbol: λ_max
    above: 0
    safer: lower
    show: summary
    ref: {341-05: Table I-8-1, 341-10: Table D1.1, 341-22: Table D1.1a}
    not_applicable: {when: shape == "I" or ductility == "none", text: There is no wall limit.}
  # Changed in 341-05, 341-10, 341-16, 341-22.
  Lb_max:
    title: Maximum spacing of the beam's lateral braces
    unit: in
    above: 0
    safer: lower
    show: summary
    ref: {341-05: Sec. 9.8, 341-10: Sec. D1.2}
    not_applicable:
      when: role != "beam" or system == "OMF" or (system in [OCBF, SCBF, BRBF] and not V_braced)
      text: Only the bracing rules of AISC 360 apply.
    cases:
      uncovered: {needs: "The spacing for this system is not in the data. Look it up, and give it.", ref: Scope}

checks:
  flange_slenderness:
    title: Flange slenderness
    show: summary
    require: flange_ratio <= flange_limit
    ref: {341-05: Table I-8-1, 341-10: Table D1.1, 341-22: Table D1.1b}
    text: bf/2tf = {flange_ratio} is over the limit of {flange_limit}.
    advice: Choose a section with thicker or narrower flanges.
  web_slenderness:
    title: Web slenderness
    show: summary
    require: h_tw <= web_limit
    ref: {341-05: Table I-8-1, 341-10: Table D1.1, 341-22: Table D1.1b}
    text: h/tw = {h_tw} is over the limit of {web_limit}.
    advice: Choose a section with a thicker or shallower web.
  wall_slenderness:
    title: Wall slenderness of the HSS
    show: summary
    ref: {341-05: Table I-8-1, 341-10: Table D1.1, 341-22: Table D1.1a}
    not_applicable: {when: shape == "I", text: This applies only to hollow sections.}
    cases:
      rectangular:
        when: shape == "rectangular"
        because: The section is a rectangular HSS.
        require: b_t <= wall_limit
        text: b/t = {b_t} is over the limit of {wall_limit}.
        advice: Choose a thicker wall, or a smaller section.
      round:
        when: shape == "round"
        because: The section is a round HSS or a pipe.
        require: D_t <= wall_limit
        text: D/t = {D_t} is over the limit of {wall_limit}.
        advice: Choose a thicker wall, or a smaller diameter.
  beam_bracing:
    title: Lateral bracing of the beam
    show: summary
    require: Lb <= Lb_max
    ref: {341-05: Sec. 9.8 or 10.8, 341-10: Sec. D1.2}
    text: The lateral braces are {Lb} apart, and may be at most {Lb_max} apart.
    advice: Add lateral braces, or choose a beam with wider flanges.

notices:
  no_class:
    about: ductility
    when: ductility == "none"
    note: This member needs no ductility class, so its slenderness is not checked here. AISC 360 still applies.
    ref: {341-05: Sec. 8.2, 341-10: Sec. D1.1}
  beam_outside_link:
    about: ductility
    when: system == "EBF" and member == "beam"
    note: This class is for a beam outside the link that has a different section from the link.
    ref: {341-05: Sec. 15.6b, 341-10: Sec. F3.5a}
  hinge_bracing:
    about: Lb_max
    when: system == "SMF" and role == "beam"
    note: Bracing at the plastic hinges is additional, and is not checked.
    ref: {341-05: Sec. 9.8, 341-10: Sec. D1.2c}
  Fy_of_column:
    about: Fy
    when: role == "column" and Fy > column_Fy_cap
    warn: Fy = {Fy} is over the cap of {column_Fy_cap} for columns, unless tests support the steel.
    ref: {341-05: Sec. 6.1, 341-10: Sec. A3.1}
