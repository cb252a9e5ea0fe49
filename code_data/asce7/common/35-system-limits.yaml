topic: System

tables:
  system_exceptions:
    title: Heights to which light steel frames are permitted beyond the systems table
    ref: {7-05: Secs. 12.2.5.6 to 12.2.5.9, 7-10: Secs. 12.2.5.6 and 12.2.5.7}
    rows: {column: [frame, SDC]}
    fields:
      one_story: {unit: ft, above: 0}
      walls_limited: {choices: [none, above_35_ft, all]}  # which exterior walls the one-story case holds to 20 psf
      equipment: {unit: ft, above: 0}
      light_weight: {unit: ft, above: 0}
      light_frame_only: {type: flag}  # whether the light-weight case needs light-frame construction
    markers:
      NL: {unlimited: true}
      NA: {not_applicable: There is no such exception.}

inputs:
  use_height_increase:
    title: Increased height limit (vouches that no plane takes over 60% of the force, and for cast-in-place walls)
    <<: &relaxation {type: flag, default: false}
  use_one_story_exception:
    title: Exception for a one-story OMF, IMF or OCBF (vouches for a roof and walls of at most 20 psf)
    <<: *relaxation
  use_equipment_exception:
    title: Exception for an OMF or IMF that encloses equipment (vouches for its use and loads)
    <<: *relaxation
  use_light_weight_exception:
    title: Exception for a light OMF or IMF (vouches for floors of at most 35 psf and walls of 20 psf)
    <<: *relaxation
  use_warehouse_exception:
    title: Increased height limit for intermediate precast walls (vouches for a storage warehouse)
    <<: *relaxation

rules:
  tabulated_limit:
    title: Tabulated height limit
    symbol: h_table
    unit: ft
    above: 0
    safer: lower
    show: hidden
    ref: Table 12.2-1
    cases:
      A: {when: SDC == "A", not_applicable: Category A has no limits on the system.}
      B: {when: SDC == "B", formula: systems(system).limit_B, because: The building is in Category B.}
      C: {when: SDC == "C", formula: systems(system).limit_C, because: The building is in Category C.}
      D: {when: SDC == "D", formula: systems(system).limit_D, because: The building is in Category D.}
      E: {when: SDC == "E", formula: systems(system).limit_E, because: The building is in Category E.}
      F: {when: SDC == "F", formula: systems(system).limit_F, because: The building is in Category F.}
  increased_limit:
    title: Height limit with the increase for braced frames and walls
    symbol: h_increased
    unit: ft
    show: hidden
    formula: if(SDC == "F", 160 ft, 240 ft)
    ref: Sec. 12.2.5.4
  height_increase_open:
    title: The height increase is open to this building, as far as can be seen
    <<: &condition {type: flag, show: hidden, safer: lower}
    formula: >
      systems(system).notes has [height_increase] and SDC >= "D"
      and everywhere(not_known_that(extreme_torsional))
    ref: Sec. 12.2.5.4

  excepted_frame:
    title: Row of the table of exceptions
    choices: [OMF, IMF, OCBF, none]
    show: hidden
    ref: Table 12.2-1
    cases:
      OMF: {when: 'systems(system).notes has [steel_omf_exceptions] and SDC >= "D"', formula: '"OMF"'}
      IMF: {when: 'systems(system).notes has [steel_imf_exceptions] and SDC >= "D"', formula: '"IMF"'}
      OCBF: {when: 'systems(system).notes has [ocbf_60] and SDC >= "D"', formula: '"OCBF"'}
      none: {formula: '"none"'}
  one_story_or_unknown:
    title: The building is not known to have several stories
    <<: *condition
    formula: not_known_that(stories > 1)
    ref: Sec. 12.2.5.6
  heavy_walls:
    title: The exterior wall is known to be over 20 psf
    type: flag
    show: hidden
    formula: known(wall_dead_load) and wall_dead_load > 20 psf
    ref: Sec. 12.2.5.6
  one_story_open:
    title: The one-story exception is open, as far as can be seen
    <<: *condition
    formula: >
      excepted_frame != "none" and one_story_or_unknown
      and not_known_that(floor_dead_load > 20 psf)
      and not (heavy_walls and (system_exceptions(excepted_frame, SDC).walls_limited == "all"
      or (system_exceptions(excepted_frame, SDC).walls_limited == "above_35_ft" and hn > 35 ft)))
    ref: Sec. 12.2.5.6
  equipment_open:
    title: The exception for equipment enclosures is open, as far as can be seen
    <<: *condition
    formula: one_story_open and known(system_exceptions(excepted_frame, SDC).equipment)
    ref: Sec. 12.2.5.6
  light_weight_open:
    title: The exception for light buildings is open, as far as can be seen
    <<: *condition
    formula: >
      excepted_frame != "none" and known(system_exceptions(excepted_frame, SDC).light_weight)
      and (light_frame or not system_exceptions(excepted_frame, SDC).light_frame_only)
      and not heavy_walls and not_known_that(floor_dead_load > 35 psf)
    ref: {7-05: Sec. 12.2.5.7, 7-10: Sec. 12.2.5.6}
  warehouse_open:
    title: The exception for precast warehouses is open, as far as can be seen
    <<: *condition
    formula: systems(system).notes has [warehouse_45] and SDC >= "D" and one_story_or_unknown
    ref: {7-05: "Table 12.2-1, note k", 7-16: "Table 12.2-1, note i"}

  height_limit:
    title: Height limit
    symbol: h_max
    unit: ft
    above: 0
    safer: lower
    ref: Table 12.2-1
    not_applicable: {when: category_A, text: Category A has no limits on the system., ref: Sec. 11.7}
    cases:
      tabulated: {formula: tabulated_limit, because: "The tabulated limit for this system in Category {SDC} applies."}
      increased:
        when: use_height_increase and height_increase_open
        because: >
          The increased limit is taken, on the engineer's statement that no plane of frames or walls takes over 60% of
          the force, and that any concrete walls are cast in place.
        formula: increased_limit
        ref: Sec. 12.2.5.4
      warehouse:
        when: use_warehouse_exception and warehouse_open
        because: The engineer states that the building is a one-story storage warehouse.
        formula: 45 ft
        ref: {7-05: "Table 12.2-1, note k", 7-16: "Table 12.2-1, note i"}
    first_of:
      equipment:
        when: use_equipment_exception and equipment_open
        because: The engineer states that the building is a light one-story enclosure for equipment.
        formula: system_exceptions(excepted_frame, SDC).equipment
        ref: {7-05: Secs. 12.2.5.6 to 12.2.5.9, 7-10: Secs. 12.2.5.6 and 12.2.5.7}
      one_story:
        when: use_one_story_exception and one_story_open
        because: >
          The engineer states that the building has one story, with a roof and walls light enough for the exception.
        formula: system_exceptions(excepted_frame, SDC).one_story
        ref:
          7-05: Secs. 12.2.5.6 and 12.2.5.8; Table 12.2-1, note j
          7-10: Secs. 12.2.5.6 and 12.2.5.7; Table 12.2-1, note j
      light_weight:
        when: use_light_weight_exception and light_weight_open
        because: The engineer states that the floors, roof and walls are light enough for the exception.
        formula: system_exceptions(excepted_frame, SDC).light_weight
        ref: {7-05: Secs. 12.2.5.7 and 12.2.5.9, 7-10: Secs. 12.2.5.6 and 12.2.5.7}
    at_most:
      other_systems:
        when: several_systems
        because: Where systems are combined, the limit of each one holds.
        formula: smallest(height_allowed_each, each_system != system)
        ref: Sec. 12.2.3
        evidence: recalled
  under_least_height:
    title: The system needs a taller structure
    type: flag
    show: hidden
    formula: >
      if(several_systems, any(systems(each_system).notes has [min_height_60]), systems(system).notes has [min_height_60])
      and hn < 60 ft
    ref: Table 12.2-1
  over_one_story:
    title: The system is limited to one story, and the height alone does not rule it out
    type: flag
    show: hidden
    formula: >
      if(several_systems, any(systems(each_system).notes has [sbmf_one_story]), systems(system).notes has [sbmf_one_story])
      and hn <= height_limit and stories > 1
    ref: Table 12.2-1

checks:
  system_permitted:
    title: System permitted at this height
    show: summary
    ref: Table 12.2-1
    not_applicable: {when: category_A, text: Category A has no limits on the system., ref: Sec. 11.7}
    cases:
      least_height:
        when: under_least_height
        because: This system has a least height.
        require: hn >= 60 ft
        ref: {7-05: Table 12.2-1, 7-22: "Table 12.2-1, note q"}
        text: This system needs a structural height of at least 60 ft, and hn is {hn}.
        advice: Choose another system; "seismicode systems" lists those that are permitted.
      one_story:
        when: over_one_story
        because: This system is for one-story buildings only.
        require: stories <= 1
        ref: {7-05: Table 12.2-1, 7-10: "Table 12.2-1, note p", 7-16: "Table 12.2-1, note n"}
        text: This system is limited to one story, and the building has {stories}.
        advice: Choose another system; "seismicode systems" lists those that are permitted.
      unlimited:
        when: not under_least_height and unlimited(height_limit)
        because: No height limit applies in Category {SDC}.
        require: true
      limited:
        require: hn <= height_limit
        text: The height of {hn} is over the limit of {height_limit} in Category {SDC}.
        advice: Lower the building or choose another system; "seismicode systems" lists those that are permitted.

notices:
  height_increase_denied:
    about: system_permitted
    when: use_height_increase and SDC >= "D" and not height_increase_open
    warn: >
      The increased height limit is not applied. It is only for certain braced frames and walls, and not with an extreme
      torsional irregularity.
    advice: Leave out use_height_increase.
    ref: Sec. 12.2.5.4
  height_increase_could_help:
    about: system_permitted
    when: not use_height_increase and height_increase_open and height_limit < hn <= increased_limit
    tip: use_height_increase would raise the limit to {increased_limit}, if no plane takes over 60% of the force.
    ref: Sec. 12.2.5.4
  exception_denied:
    about: system_permitted
    when: >
      SDC >= "D" and ((use_one_story_exception and not one_story_open) or (use_equipment_exception and not equipment_open)
      or (use_light_weight_exception and not light_weight_open) or (use_warehouse_exception and not warehouse_open))
    warn: >
      An exception to the height limit is asked for and not applied. It is not open to this system in Category {SDC}, or
      the stories or dead loads rule it out, or it needs light-frame construction.
    advice: 'Give "light_frame: true" if that is so, or leave the exception out.'
    ref: {7-05: Secs. 12.2.5.6 to 12.2.5.9, 7-10: Secs. 12.2.5.6 and 12.2.5.7}
  one_story_could_help:
    about: system_permitted
    when: >
      not use_one_story_exception and one_story_open and not_known_that(system_permitted)
      and hn <= system_exceptions(excepted_frame, SDC).one_story
    tip: use_one_story_exception would permit this system in a one-story building with a light roof and walls.
    ref:
      7-05: Secs. 12.2.5.6 and 12.2.5.8; Table 12.2-1, note j
      7-10: Secs. 12.2.5.6 and 12.2.5.7; Table 12.2-1, note j
  light_weight_could_help:
    about: system_permitted
    when: >
      not use_light_weight_exception and excepted_frame != "none" and not_known_that(system_permitted)
      and hn <= system_exceptions(excepted_frame, SDC).light_weight
    tip: use_light_weight_exception may permit this system, with floors of at most 35 psf and walls of at most 20 psf.
    ref: {7-05: Secs. 12.2.5.7 and 12.2.5.9, 7-10: Secs. 12.2.5.6 and 12.2.5.7}
  warehouse_could_help:
    about: system_permitted
    when: not use_warehouse_exception and warehouse_open and height_limit < hn <= 45 ft
    tip: use_warehouse_exception would permit this system in a one-story storage warehouse.
    ref: {7-05: "Table 12.2-1, note k", 7-16: "Table 12.2-1, note i"}
  least_height_unconfirmed:
    about: system_permitted
    when: systems(system).notes has [min_height_unconfirmed] and hn < 60 ft
    warn: One source gives this system a least height of 60 ft. Check the footnotes of the printed table.
    ref: Table 12.2-1
  cantilever_exceptions:
    about: system_permitted
    when: systems(system).notes has [cantilever_steel_exceptions] and SDC >= "D"
    note: The table points this system to the moment frame exceptions. They are not applied, as that is a judgment.
    ref: Table 12.2-1
  dual_system:
    about: system_permitted
    when: not category_A and systems(system).notes has [dual_25]
    note: The moment frames of a dual system must be able to carry 25% of the design force; that is not checked.
    ref: Sec. 12.2.5.1
  interactive_system:
    about: system_permitted
    when: not category_A and systems(system).notes has [interactive_shares]
    note: In each story the walls must carry 75% of the design shear and the frames 25%; that is not checked.
    ref: {7-05: Sec. 12.2.5.10, 7-10: Sec. 12.2.5.8}
  cantilever_columns:
    about: system_permitted
    when: not category_A and systems(system).notes has [cantilever_rules]
    note: Cantilever columns have a limit on axial load, and their foundations take overstrength; neither is checked.
    ref: Sec. 12.2.5.2
