topic: System

tables:
  systems:
    title: Seismic force-resisting systems
    ref: Table 12.2-1
    rows: {column: id}
    fields:
      row: {type: text}
      group: {choices: [A, B, C, D, E, F, G, H]}
      name: {type: text}
      R: {min: 1, max: 12}
      omega0: {min: 1, max: 6}
      Cd: {min: 1, max: 12}
      limit_B: {unit: ft, above: 0}
      limit_C: {unit: ft, above: 0}
      limit_D: {unit: ft, above: 0}
      limit_E: {unit: ft, above: 0}
      limit_F: {unit: ft, above: 0}
      period_type: {choices: [steel_mrf, concrete_mrf, steel_ebf, steel_brbf, other]}
      notes:
        type: set
        choices:
          cantilever_rules: Cantilever columns have an axial limit, and overstrength at the foundation
          cantilever_steel_exceptions: The limits in Categories D to F point to the moment frame exceptions
          dual_25: The moment frames must carry a quarter of the design force
          height_increase: The height limit may be raised
          interactive_shares: Walls and frames each have a least share of the story shear
          light_frame: Light-frame construction
          limits_inferred: The height limits are recalled, and match a neighboring edition
          masonry_wall: Masonry shear walls
          concrete_wall: Concrete shear walls
          min_height_60: The structure must be at least 60 ft tall
          min_height_unconfirmed: One source gives a least height of 60 ft
          ocbf_60: Light one-story buildings may reach 60 ft
          omega_disputed: Sources disagree on omega0
          omega_flex: omega0 may be reduced for flexible diaphragms
          omf_for_imf_bc: An ordinary moment frame may serve in Categories B and C
          period_judgement: The period table does not clearly assign this system
          sbmf_expected_strength: Expected strength may replace the overstrength load
          sbmf_one_story: One story only
          smf_continuity: A required special moment frame must continue to the base
          steel_imf_exceptions: The intermediate moment frame exceptions apply
          steel_omf_exceptions: The ordinary moment frame exceptions apply
          warehouse_45: One-story warehouses may reach 45 ft
    markers:
      NL: {unlimited: true}
      NP: {not_permitted: "This system is not permitted in Category {SDC}."}

inputs:
  # Changed in 7-05.
  system:
    title: Seismic force-resisting system
    choices_from: systems
    show: summary
    essential: true
    usually_given: true
    several: all_systems
    cases:
      stacked:
        when: stacked
        because: This is the system of the lowest story.
        formula: at_first(story_system)
        ref: Sec. 12.2.3.1
        evidence: derived
      side_by_side:
        when: side_by_side
        because: Of the systems that stand side by side, this has the least R.
        formula: at_first(each_system, R_each == smallest(R_each))
        ref: &horizontal {7-05: Sec. 12.2.3.2, 7-10: Sec. 12.2.3.3}
        evidence: recalled
      unknown: {needs: "Name one, such as SMF or SCBF; or give R, with Ct and x."}
    # An everyday name with several meanings lists them all, and the user is asked to choose.
    aliases:
      SMF: steel_special_moment_frame
      SMRF: [steel_special_moment_frame, rc_special_moment_frame]
      steel SMF: SMF
      steel SMRF: SMF
      special steel moment frame: SMF
      IMF: steel_intermediate_moment_frame
      steel IMF: IMF
      OMF: steel_ordinary_moment_frame
      steel OMF: OMF
      STMF: steel_special_truss_moment_frame
      SCBF: building_frame_steel_scbf
      steel SCBF: SCBF
      special concentrically braced frame: SCBF
      OCBF: building_frame_steel_ocbf
      steel OCBF: OCBF
      ordinary concentrically braced frame: OCBF
      EBF: building_frame_steel_ebf
      steel EBF: EBF
      eccentrically braced frame: EBF
      BRBF: building_frame_steel_brbf
      steel BRBF: BRBF
      buckling-restrained braced frame: BRBF
      SPSW: building_frame_steel_special_plate_shear_wall
      concrete SMF: rc_special_moment_frame
      RC SMF: rc_special_moment_frame
      concrete special moment frame: rc_special_moment_frame
      concrete IMF: rc_intermediate_moment_frame
      concrete OMF: rc_ordinary_moment_frame
      wood shear walls: bearing_wall_light_frame_wood_wsp
      wood shear wall: wood shear walls
      plywood shear walls: wood shear walls
      CFS shear walls: bearing_wall_light_frame_cfs_wsp_or_steel_sheet
      CLT: bearing_wall_clt_shear_wall
      CLT shear walls: CLT
      moment frame: [SMF, IMF, OMF, concrete SMF, concrete IMF, concrete OMF]
      steel moment frame: [SMF, IMF, OMF]
      special moment frame: SMRF
      braced frame: [SCBF, OCBF, EBF, BRBF]
      special concrete shear walls: [bearing_wall_special_rc_shear_wall, building_frame_special_rc_shear_wall]
      special RC shear walls: special concrete shear walls
      concrete shear walls:
        [special concrete shear walls, bearing_wall_ordinary_rc_shear_wall, building_frame_ordinary_rc_shear_wall]
      special masonry shear walls:
        - bearing_wall_special_reinforced_masonry_shear_wall
        - building_frame_special_reinforced_masonry_shear_wall
      # Rows of 7-05 that later editions merged or split.
      building_frame_steel_ebf_moment_connections: building_frame_steel_ebf
      building_frame_steel_ebf_non_moment_connections: building_frame_steel_ebf
      building_frame_steel_brbf_moment_connections: building_frame_steel_brbf
      building_frame_steel_brbf_non_moment_connections: building_frame_steel_brbf
      bearing_wall_light_frame_wsp_or_steel_sheet:
        [bearing_wall_light_frame_wood_wsp, bearing_wall_light_frame_cfs_wsp_or_steel_sheet]
      building_frame_light_frame_wsp_or_steel_sheet:
        [building_frame_light_frame_wood_wsp, building_frame_light_frame_cfs_wsp_or_steel_sheet]
    ref: Table 12.2-1
  diaphragm:
    title: Diaphragm flexibility
    choices: [rigid, semirigid, flexible]
    aliases: {semi-rigid: semirigid}
    default: rigid
    ref: Sec. 12.3.1
  use_reduced_omega0:
    title: Reduced omega0 for a flexible diaphragm
    type: flag
    default: false

rules:
  R:
    title: Response modification coefficient
    min: 1
    usual_max: 8
    safer: lower
    show: summary
    usually_given: true
    ref: Table 12.2-1
    cases:
      value: {formula: systems(system).R}
      lowest_story:
        when: by_story
        because: This is the value for the lowest story.
        formula: at_first(R_story)
        ref: Sec. 12.2.3.1
        evidence: derived
  omega0:
    title: Overstrength factor
    symbol: Ω_0
    min: 1
    usual_max: 3
    safer: higher
    show: summary
    ref: Table 12.2-1
    cases:
      tabulated: {formula: systems(system).omega0}
      flexible:
        when: use_reduced_omega0 and omega0_reducible
        because: The diaphragms are flexible, and the reduction that the table allows for them is taken.
        formula: systems(system).omega0 - 0.5
        ref: {7-05: "Table 12.2-1, note g", 7-16: "Table 12.2-1, note b"}
      side_by_side:
        when: side_by_side
        because: It goes with the least R of the systems that stand side by side.
        formula: largest(systems(each_system).omega0, R_each == smallest(R_each))
        ref: *horizontal
        evidence: recalled
      lowest_story:
        when: by_story
        because: This is the value for the lowest story.
        formula: at_first(omega0_story)
        ref: Sec. 12.2.3.1
        evidence: derived
  omega0_reducible:
    title: omega0 may be reduced for a flexible diaphragm
    type: flag
    safer: lower
    show: hidden
    formula: diaphragm == "flexible" and systems(system).notes has [omega_flex] and not (several_systems or use_two_stage)
    ref: Table 12.2-1
  Cd:
    title: Deflection amplification factor
    min: 1
    usual_max: 8
    safer: higher
    show: summary
    ref: Table 12.2-1
    cases:
      value: {formula: systems(system).Cd}
      side_by_side:
        when: side_by_side
        because: It goes with the least R of the systems that stand side by side.
        formula: largest(systems(each_system).Cd, R_each == smallest(R_each))
        ref: *horizontal
        evidence: recalled
      lowest_story:
        when: by_story
        because: This is the value for the lowest story.
        formula: at_first(Cd_story)
        ref: Sec. 12.2.3.1
        evidence: derived
  light_frame:
    title: The building is of light-frame construction
    type: flag
    show: hidden
    formula: if(several_systems, all(systems(each_system).notes has [light_frame]), systems(system).notes has [light_frame])
    ref: Sec. 11.2

notices:
  reduced_omega0_denied:
    about: omega0
    when: use_reduced_omega0 and not omega0_reducible
    warn: The reduction of omega0 is not applied. It needs one system, flexible diaphragms, and a tabulated omega0 of at least 2.5.
    advice: 'Give "diaphragm: flexible" if that is so, or leave out use_reduced_omega0.'
    ref: {7-05: "Table 12.2-1, note g", 7-16: "Table 12.2-1, note b"}
  reduced_omega0_could_help:
    about: omega0
    when: not use_reduced_omega0 and not given(omega0) and omega0_reducible
    tip: use_reduced_omega0 would lower omega0 by 0.5, for the flexible diaphragm.
    ref: {7-05: "Table 12.2-1, note g", 7-16: "Table 12.2-1, note b"}
