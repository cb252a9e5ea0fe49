changes:
  - impact: major
    text: There is no Category A. Such a building is in Category B, and takes the full seismic forces in place of 1% of its weight.
    ref: 780 CMR 1613.1
    explains: [SDC.no_category_A]
    also: [would_be_A, SDC.shortcut, SDC.one_table, category_A, category_A_given, shortcut_could_help, one_table_could_help]
  - impact: major
    text: >
      Steel without seismic detailing (R = 3) is limited to 100 ft in Category B and 65 ft in C. Its connections take
      twice the seismic force, and K-braces are barred.
    ref: 780 CMR 1613
    explains: [systems.steel_not_seismically_detailed]
    also: [undetailed_steel, undetailed_steel_connections]
  - impact: major
    text: >
      Plain concrete and plain masonry walls, ordinary reinforced masonry and AAC walls, and ordinary concrete moment
      frames are not permitted in any category.
    ref: 780 CMR 1613
    explains:
      [systems.bearing_wall_detailed_plain_concrete_shear_wall, systems.bearing_wall_ordinary_plain_concrete_shear_wall,
       systems.bearing_wall_ordinary_reinforced_masonry_shear_wall, systems.bearing_wall_detailed_plain_masonry_shear_wall,
       systems.bearing_wall_ordinary_plain_masonry_shear_wall, systems.bearing_wall_ordinary_reinforced_aac_shear_wall,
       systems.bearing_wall_ordinary_plain_aac_shear_wall, systems.building_frame_detailed_plain_concrete_shear_wall,
       systems.building_frame_ordinary_plain_concrete_shear_wall, systems.building_frame_ordinary_reinforced_masonry_shear_wall,
       systems.building_frame_detailed_plain_masonry_shear_wall, systems.building_frame_ordinary_plain_masonry_shear_wall,
       systems.rc_ordinary_moment_frame, systems.dual_imf_ordinary_reinforced_masonry_shear_wall,
       systems.shear_wall_frame_interactive_ordinary_rc]
  - impact: moderate
    text: Ss and S1 come from the code's own table of cities and towns.
    ref: 780 CMR 1613.2.1
    explains: [values_by_town]
  - impact: moderate
    text: >
      In Categories B and C, light-frame walls with other panels are limited to 35 ft, to levels of at most 25 psf, and to
      exterior and fire-rated walls. They are barred in Risk Category IV.
    ref: 780 CMR 1613
    explains: [systems.bearing_wall_light_frame_other_panels, systems.building_frame_light_frame_other_panels]
    also: [other_panels, heaviest_level, other_panels_permitted, other_panels_where]
  - impact: moderate
    text: >
      Allowable stress design of structural steel takes two thirds of the strength combinations. The alternative ASD
      combinations of the IBC are deleted.
    ref: 780 CMR 1605
    explains: [steel_asd, no_alternative_asd]
    also: [effect_max_steel, effect_min_steel, alternative_asd, reduction_not_for_alternative_asd]
