topic: Behavior factor

tables:
  systems:
    title: Structural systems and their behavior factors
    ref: Tables 5.1 and 6.2
    evidence: one_source
    sources: EC8-MODULE
    rows: {column: id}
    fields:
      name: {type: text}
      material: {choices: [concrete, steel]}
      q_DCL: &factor {min: 1, max: 8}
      q_DCM: *factor
      q_DCH: *factor
      takes_alpha: {type: set, choices: [DCM, DCH]}  # the classes whose factor is multiplied by alpha_u / alpha_1
      alpha_ratio: {min: 1, max: 1.6}                # its default; for a frame, that of several stories and one bay
      kind: {choices: [frame, dual_frame, walls, other]}
      period_type: {choices: [steel_frame, concrete_frame, eccentric_bracing, other]}
    markers:
      NP: {not_permitted: K bracing is not permitted.}

inputs:
  system:
    title: Structural system
    evidence: derived
    choices_from: systems
    show: summary
    essential: true
    hint: Name one, such as "concrete moment frame"; or give q, with Ct or a period.
    ref: Cl. 5.2.2.1 and 6.3.1
  ductility_class:
    title: Ductility class
    evidence: one_source
    sources: EC8-MODULE
    choices: [DCL, DCM, DCH]
    aliases: {L: DCL, M: DCM, H: DCH, low: DCL, medium: DCM, high: DCH}
    show: summary
    essential: true
    hint: Write DCL, DCM or DCH, or give q.
    ref: Cl. 5.2.1 and 6.1.2
  regular_in_plan:
    title: Regular in plan
    type: flag
    essential: true
    hint: Write true or false, by the criteria of Cl. 4.2.3.2.
    ref: Cl. 4.2.3.2
  regular_in_elevation:
    title: Regular in elevation
    type: flag
    essential: true
    hint: Write true or false, by the criteria of Cl. 4.2.3.3.
    ref: Cl. 4.2.3.3
  multi_bay:
    title: The moment frames have more than one bay
    evidence: one_source
    sources: EC8-MODULE
    type: flag
    default: false
    ref: Cl. 5.2.2.2(5)
  alpha_analysis:
    title: Overstrength ratio from a pushover analysis
    symbol: (αu/α1)_analysis
    min: 1
    usual_max: 2.5
    ref: Cl. 5.2.2.2(7)
  wall_aspect:
    title: Prevailing aspect ratio of the walls
    symbol: α_0
    above: 0
    usual_max: 30
    hint: Give the sum of the walls' heights over the sum of their lengths.
    ref: Eq. 5.3

rules:
  concrete:
    title: The system is of concrete
    type: flag
    show: hidden
    formula: systems(system).material == "concrete"
    ref: Cl. 5.1.1
    evidence: derived
  takes_alpha:
    title: The behavior factor depends on the overstrength ratio
    type: flag
    show: hidden
    formula: >
      (ductility_class == "DCM" and systems(system).takes_alpha has [DCM])
      or (ductility_class == "DCH" and systems(system).takes_alpha has [DCH])
    ref: Tables 5.1 and 6.2
    evidence: derived
  alpha_default:
    title: Overstrength ratio of a building that is regular in plan
    symbol: (αu/α1)_default
    min: 1
    max: 1.6
    safer: lower
    show: hidden
    ref: Cl. 5.2.2.2(5) and 6.3.2(3)
    <<: &module {evidence: one_source, sources: EC8-MODULE}
    first_of:
      one_story:
        when: systems(system).kind in [frame, dual_frame] and stories == 1
        because: The frame has one story.
        formula: 1.1
      multi_bay:
        when: systems(system).kind == "frame" and multi_bay
        because: The frame has several stories and several bays.
        formula: 1.3
      tabulated: {formula: systems(system).alpha_ratio}
  alpha_ratio:
    title: Overstrength ratio
    symbol: αu/α1
    min: 1
    max: 1.6
    safer: lower
    ref: Cl. 5.2.2.2(5) and 6.3.2(3)
    <<: *module
    not_applicable: {when: not takes_alpha, text: The behavior factor of this system and class does not depend on it.}
    first_of:
      concrete_analysis:
        when: given(alpha_analysis) and concrete
        because: The ratio comes from an analysis, and may not exceed 1.5 in concrete.
        formula: min(alpha_analysis, 1.5)
        ref: Cl. 5.2.2.2(8)
      steel_analysis:
        when: given(alpha_analysis)
        because: The ratio comes from an analysis, and may not exceed 1.6 in steel.
        formula: min(alpha_analysis, 1.6)
        ref: Cl. 6.3.2(6)
        evidence: recalled
      regular: {when: regular_in_plan, formula: alpha_default, because: The building is regular in plan.}
      irregular:
        because: The building is not regular in plan.
        formula: (1 + alpha_default) / 2
        ref: Cl. 5.2.2.2(6) and 6.3.2(4)
  q_table:
    title: Tabulated behavior factor
    symbol: q_table
    min: 1
    safer: lower
    show: hidden
    ref: Tables 5.1 and 6.2
    evidence: derived
    cases:
      DCL: {when: ductility_class == "DCL", formula: systems(system).q_DCL, because: The ductility class is low.}
      DCM: {when: ductility_class == "DCM", formula: systems(system).q_DCM, because: The ductility class is medium.}
      DCH: {when: ductility_class == "DCH", formula: systems(system).q_DCH, because: The ductility class is high.}
  q0:
    title: Basic value of the behavior factor
    symbol: q_0
    min: 1
    usual_max: 8
    safer: lower
    ref: Tables 5.1 and 6.2
    evidence: derived
    cases:
      with_overstrength: {when: takes_alpha, formula: q_table * alpha_ratio, because: The factor grows with overstrength.}
      tabulated: {formula: q_table}
  kw:
    title: Factor for the failure mode of walls
    min: 0.5
    max: 1
    safer: lower
    ref: Eq. 5.2
    <<: *module
    cases:
      walls:
        when: systems(system).kind == "walls"
        because: Walls resist most of the force.
        formula: min(max((1 + wall_aspect) / 3, 0.5), 1)
      frames: {formula: 1, because: The system is not one of concrete walls.}
  q:
    title: Behavior factor
    min: 1
    usual_max: 8
    safer: lower
    show: summary
    usually_given: true
    ref: Eq. 5.1
    <<: *module
    first_of:
      low_ductility:
        when: ductility_class == "DCL"
        because: The structure is designed for low ductility.
        formula: q_table
        ref: Cl. 5.3.3 and 6.1.2
      concrete:
        when: concrete and regular_in_elevation
        because: The building is of concrete, and regular in elevation.
        formula: q0 * kw
      concrete_irregular:
        when: concrete
        because: The building is of concrete, and not regular in elevation.
        formula: 0.8 * q0 * kw
        ref: Eq. 5.1, Cl. 5.2.2.2(3)
      steel:
        when: regular_in_elevation
        because: The building is of steel, and regular in elevation.
        formula: q0
        ref: Cl. 6.3.2(1)
        evidence: recalled
      steel_irregular:
        because: The building is of steel, and not regular in elevation.
        formula: 0.8 * q0
        ref: Cl. 6.3.2(2)
        evidence: recalled
    at_least:
      least: {formula: 1.5, because: The behavior factor need not be taken below 1.5.}

notices:
  multi_bay_could_help:
    about: alpha_ratio
    when: >
      takes_alpha and systems(system).kind == "frame" and stories > 1
      and not (given(multi_bay) or given(alpha_analysis) or given(alpha_ratio))
    note: The overstrength ratio is that of a frame with one bay.
    advice: 'If the frames have several bays, "multi_bay: true" raises q.'
    ref: Cl. 5.2.2.2(5)
    evidence: derived
  low_ductility_not_advised:
    about: q
    when: ductility_class == "DCL" and not low_seismicity
    warn: Ductility class DCL is recommended only where the seismicity is low, and here it is not. See the national annex.
    ref: Cl. 5.3.1 and 6.1.2
    evidence: recalled
