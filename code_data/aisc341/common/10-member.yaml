topic: Member

inputs:
  member:
    title: Member type
    choices:
      joint: Moment frame joint, with its beams and columns
      beam: Beam
      column: Column
      brace: Brace
      link: Link of an eccentrically braced frame
    show: summary
    essential: true
    hint: Say what the file describes, which is a joint, beam, column, brace or link.
  system:
    title: Seismic force-resisting system
    choices:
      OMF: Ordinary moment frame
      IMF: Intermediate moment frame
      SMF: Special moment frame
      OCBF: Ordinary concentrically braced frame
      SCBF: Special concentrically braced frame
      EBF: Eccentrically braced frame
      BRBF: Buckling-restrained braced frame
    show: summary
    essential: true
    hint: Name one of OMF, IMF, SMF, OCBF, SCBF, EBF and BRBF.
    # The names that the same systems have in the ASCE 7 editions.
    aliases:
      SMRF: SMF
      steel_ordinary_moment_frame: OMF
      steel_intermediate_moment_frame: IMF
      steel_special_moment_frame: SMF
      building_frame_steel_ocbf: OCBF
      building_frame_steel_scbf: SCBF
      building_frame_steel_ebf: EBF
      building_frame_steel_brbf: BRBF
  method:
    title: Design method
    choices: [LRFD, ASD]
    default: LRFD
    show: summary
  Pu:
    title: Required axial strength (Pa in ASD; at a joint, the beam's)
    unit: kip
    min: 0
    usual_max: 20000 kip
    range_hint: A bare force is in kips or kilonewtons.
    essential: true
    hint: Give its size, with no sign; or 0 kip.
  configuration:
    title: Brace configuration
    choices: [diagonal, X, V, inverted_V]
    aliases: {chevron: inverted_V, single diagonal: diagonal}
    essential: true
  span:
    title: Bay width, between column centers
    symbol: L
    unit: in
    min: 4 ft
    usual_min: 6 ft
    usual_max: 80 ft
    range_hint: A bare length is in inches or millimeters.
    essential: true
  story_height:
    title: Story height
    symbol: h
    unit: in
    min: 4 ft
    usual_min: 6 ft
    usual_max: 40 ft
    range_hint: A bare length is in inches or millimeters.
    essential: true

rules:
  role:
    title: The member whose section and material are given
    choices: [beam, column, brace, link]
    show: hidden
    ref: Definition
    evidence: derived
    cases:
      joint: {when: member == "joint", formula: '"beam"'}
      single: {formula: member}
  moment_frame:
    title: The system is a moment frame
    type: flag
    show: hidden
    ref: Definition
    evidence: derived
    formula: system in [OMF, IMF, SMF]
  V_braced:
    title: The braces meet at the middle of a beam
    type: flag
    show: hidden
    ref: Definition
    evidence: derived
    formula: configuration in [V, inverted_V]
  alpha_s:
    title: Force level adjustment factor
    type: number
    choices: [1, 1.5]
    safer: same
    ref: {341-05: Sec. 3, 341-10: Sec. B3}
    cases:
      LRFD: {when: method == "LRFD", formula: 1.0, because: The forces are for LRFD.}
      ASD: {when: method == "ASD", formula: 1.5, because: The forces are for ASD.}

notices:
  joint_outside_moment_frame:
    about: role
    at: member
    when: member == "joint" and not moment_frame
    refuse: Only the joints of moment frames are covered. Check each member of this {system} in a file of its own.
    ref: Scope
    evidence: derived
  brace_in_moment_frame:
    about: role
    at: member
    when: member == "brace" and moment_frame
    refuse: An {system} has no braces. Change the system, or the member.
    ref: Scope
    evidence: derived
  link_outside_EBF:
    about: role
    at: member
    when: member == "link" and system != "EBF"
    refuse: Only an EBF has links. Change the system, or the member.
    ref: Scope
    evidence: derived
