from: 7-05
changes:
  - impact: major
    text: The hazard maps are redrawn for a uniform risk of collapse. Ground motions rise at some sites and fall at others.
    ref: Sec. 11.4.1
    inputs: [Ss, S1]

  - impact: moderate
    text: >
      Eccentrically and buckling-restrained braced frames take R = 8 with or without moment connections. Those without
      had R = 7, so their forces fall by an eighth.
    ref: Table 12.2-1
    explains: [systems.building_frame_steel_ebf, systems.building_frame_steel_brbf_non_moment_connections.R,
               systems.building_frame_steel_brbf.omega0, systems.building_frame_steel_brbf.Cd]
    also: [systems.building_frame_steel_brbf.notes]
  - impact: moderate
    text: >
      The approximate period of buckling-restrained braced frames is 50% longer, which lowers the forces on all but
      short buildings.
    ref: Table 12.8-2
    explains: [period_table.steel_brbf]
    also: [systems.period_type]
  - impact: moderate
    text: >
      The minimum base shear of 0.044 SDS need not be used in finding drift, so tall buildings meet the drift limit
      more easily.
    ref: Sec. 12.8.6.1
    explains: [Cs_drift.minimum]
  - impact: moderate
    text: >
      In Categories D to F, the equivalent lateral force procedure is open to a regular building of up to 160 ft
      whatever its period, and closed to an irregular one above that height.
    ref: Table 12.6-1
    explains: [elf_permitted]
    until: 7-22
  - impact: moderate
    text: >
      Where systems are stacked, a story takes its overstrength and deflection factors from the system that sets its R.
      It took the greatest of any story above, so its drift and collector forces can fall.
    ref: Sec. 12.2.3.1
    explains: [omega0_story, Cd_story]
    also: [design_system]
  - impact: moderate
    text: >
      Autoclaved aerated concrete masonry walls and cold-formed steel bolted moment frames are new systems.
      Intermediate steel cantilever columns are no longer listed.
    ref: Table 12.2-1
    explains: [systems.bearing_wall_ordinary_reinforced_aac_shear_wall, systems.bearing_wall_ordinary_plain_aac_shear_wall,
               systems.cfs_special_bolted_moment_frame, systems.cantilever_column_steel_intermediate]

  - impact: minor
    text: Roof gardens and other landscaping count in the seismic weight, which raises the forces.
    ref: Sec. 12.7.2
    explains: [landscaping_not_counted]
    also: [contents_weight]
  - impact: minor
    text: Light-frame buildings with a torsional irregularity must now amplify their accidental torsion, as others do.
    ref: Sec. 12.8.4.3
    explains: [torsion_amplified]
  - impact: minor
    text: Where the near-fault minimum sets the base shear, the drifts of a modal analysis are scaled up with the forces.
    ref: Sec. 12.9.4.2
    explains: [modal_drift_scale.near_fault]
  - impact: minor
    text: >
      Ordinary and intermediate steel moment frames of one story that only house equipment have no height limit in
      Categories D and E.
    ref: Secs. 12.2.5.6 and 12.2.5.7
    explains: [system_exceptions.equipment]
  - impact: minor
    text: Steel plate shear walls qualify for the increased height limits, such as 240 ft in place of 160 ft.
    ref: Sec. 12.2.5.4
    explains: [systems.building_frame_steel_special_plate_shear_wall]
  - impact: minor
    text: >
      The overstrength factor of composite eccentrically braced frames rises from 2 to 2.5, and with it the forces on
      their collectors.
    ref: Table 12.2-1
    explains: [systems.building_frame_composite_ebf]
  - impact: minor
    text: >
      The period of 0.1 s a story needs an average story height of 10 ft, where every story had to reach it. More
      moment frames may use it.
    ref: Sec. 12.8.2.1
    explains: [story_height]

  - impact: data
    text: >
      The stability coefficient includes the importance factor in both editions here, which is the safer reading of
      7-05. As printed, 7-05 leaves it out, and a note says so.
    ref: Eq. 12.8-16
    explains: [theta_includes_I]
  - impact: data
    text: Only 7-05 warns of a second reading of its footnote on overstrength with flexible diaphragms.
    ref: Table 12.2-1
    explains: [omega0_floor]
