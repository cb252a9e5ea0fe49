topic: System

inputs:
  system:
    # The ids of later editions, where 7-05 has one row for them or two.
    aliases:
      bearing_wall_light_frame_wood_wsp: bearing_wall_light_frame_wsp_or_steel_sheet
      bearing_wall_light_frame_cfs_wsp_or_steel_sheet: bearing_wall_light_frame_wsp_or_steel_sheet
      building_frame_light_frame_wood_wsp: building_frame_light_frame_wsp_or_steel_sheet
      building_frame_light_frame_cfs_wsp_or_steel_sheet: building_frame_light_frame_wsp_or_steel_sheet
      building_frame_steel_ebf:
        [building_frame_steel_ebf_moment_connections, building_frame_steel_ebf_non_moment_connections]
      building_frame_steel_brbf:
        [building_frame_steel_brbf_moment_connections, building_frame_steel_brbf_non_moment_connections]

notices:
  omega0_floor:
    about: omega0
    when: diaphragm == "flexible" and systems(system).omega0 < 2
    warn: >
      With a flexible diaphragm, the table's footnote can be read as raising omega0 to 2.0. The tabulated value is kept.
    ref: Table 12.2-1, note g
