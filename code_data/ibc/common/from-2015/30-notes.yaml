topic: System

notices:
  anchors_without_overstrength:
    about: Fp_anchor
    when: concrete_or_masonry and not_known_that(SDC < "C")
    note: Anchors in concrete that are sized for the wall anchorage force need no further overstrength in tension.
    ref: IBC Sec. 1905
    <<: &seen {evidence: enacted_law, sources: TX}
  # Changed in IBC-2024.
  steel_detailing:
    about: system_permitted
    when: >
      SDC in [B, C] and (systems(system).period_type in [steel_mrf, steel_ebf, steel_brbf]
      or system in [building_frame_steel_scbf, building_frame_steel_ocbf, building_frame_steel_special_plate_shear_wall,
      dual_smf_steel_scbf, dual_smf_steel_special_plate_shear_wall, dual_imf_steel_scbf, cantilever_column_steel_special,
      cantilever_column_steel_ordinary])
    note: This system is detailed to AISC 341 in Category {SDC} too. Only steel without seismic detailing, at R = 3, is not.
    ref: IBC Sec. 2205.2
    <<: *seen
