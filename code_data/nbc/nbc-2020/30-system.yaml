topic: System

tables:
  systems:
    title: Seismic force resisting systems
    ref: Table 4.1.8.9.
    evidence: one_source
    sources: INFRASPECTIVE
    rows: {column: id}
    fields:
      name: {type: text}
      Rd: {min: 1, max: 6}
      Ro: {min: 1, max: 2}
      limit_SC1: &limit {unit: m, above: 0}
      limit_SC2: *limit
      limit_SC3: *limit
      limit_SC4: *limit
      assembly_limited: {type: flag}  # whether an assembly occupancy has a lower limit
      system_type: {choices: [steel_moment_frame, concrete_moment_frame, other_moment_frame, braced_frame, coupled_walls, walls, other]}
    markers:
      NL: {unlimited: true}
      NP: {not_permitted: "This system is not permitted in Seismic Category {SC}."}

inputs:
  system:
    title: Seismic force resisting system
    evidence: derived
    choices_from: systems
    show: summary
    essential: true
    hint: Name one, such as "ductile concrete shear walls"; or give Rd and Ro, with system_type.
    ref: Table 4.1.8.9.
  assembly:
    title: The building has an assembly occupancy
    type: flag
    hint: Write true or false. Conventional steel construction has a lower height limit in an assembly occupancy.
    ref: Table 4.1.8.9.

rules:
  Rd:
    title: Ductility-related force modification factor
    usual_max: 5
    formula: systems(system).Rd
    <<: &factor {min: 1, safer: lower, show: summary, usually_given: true, ref: Table 4.1.8.9., evidence: derived}
  Ro:
    title: Overstrength-related force modification factor
    usual_max: 1.7
    formula: systems(system).Ro
    <<: *factor
  force_reduction:
    title: Whole reduction of the elastic force
    symbol: RdRo
    above: 0
    show: hidden
    formula: Rd * Ro
    ref: By definition
    evidence: derived
  system_type:
    title: Type of system, for the period and higher modes
    choices:
      steel_moment_frame: Steel moment frame
      concrete_moment_frame: Concrete moment frame
      other_moment_frame: Other moment frame
      braced_frame: Braced frame
      coupled_walls: Coupled walls
      walls: Walls, or a wall-frame system
      other: Any other system
    aliases: {wall: walls, shear walls: walls, wall-frame: walls}
    safer: same
    formula: systems(system).system_type
    ref: Sentence 4.1.8.11.(3)
    evidence: assumed
  height_limit:
    title: Height limit of the system
    symbol: h_max
    unit: m
    above: 0
    safer: lower
    show: summary
    ref: Table 4.1.8.9.
    evidence: derived
    cases:
      SC1: {when: SC == "SC1", formula: systems(system).limit_SC1, because: The building is in Seismic Category SC1.}
      SC2: {when: SC == "SC2", formula: systems(system).limit_SC2, because: The building is in Seismic Category SC2.}
      SC3: {when: SC == "SC3", formula: systems(system).limit_SC3, because: The building is in Seismic Category SC3.}
      SC4: {when: SC == "SC4", formula: systems(system).limit_SC4, because: The building is in Seismic Category SC4.}
    at_most:
      assembly:
        when: systems(system).assembly_limited and SC >= "SC3" and assembly
        because: Conventional steel construction has a lower limit in an assembly occupancy.
        formula: 15 m
        <<: &calculator {evidence: one_source, sources: INFRASPECTIVE}

checks:
  system_permitted:
    title: System permitted at this height
    show: summary
    require: hn <= height_limit
    text: The height of {hn} is over the limit of {height_limit} for this system in Seismic Category {SC}.
    advice: Choose a more ductile system.
    ref: Table 4.1.8.9.
    <<: *calculator
