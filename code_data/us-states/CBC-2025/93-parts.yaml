topic: Walls and their anchorage

rules:
  Fp_anchor:
    at_least:
      college:
        when: college and concrete_or_masonry
        because: In a community college building, a concrete or masonry wall is anchored for at least 280 lb/ft.
        formula: 280 lb/ft
        ref: CBC Sec. 1617.2.3
        <<: &seen {evidence: enacted_law, sources: CBC}

notices:
  life_support_equipment:
    about: Fp_ratio
    when: health_building and Ip == 1 and component_table(component).kind == "mechanical"
    warn: Under {agency}, equipment for life safety or life support takes Ip = 1.5.
    advice: Give such a component its Ip.
    ref: CBC Sec. 1613.7
    <<: *seen
  wood_collectors_only:
    about: collector_overstrength
    when: college and use_light_frame_collectors and not collector_overstrength
    warn: DSA-SS/CC lets collectors do without overstrength only where the shear walls are of wood.
    advice: With cold-formed steel walls, leave out use_light_frame_collectors.
    ref: CBC Sec. 1617.12.8
    <<: *seen
  earth_pressure:
    about: V
    when: college
    note: >
      Where the grades on opposite sides differ by over 6 ft, add the difference in earth pressure and its seismic
      increment to these forces.
    ref: CBC Sec. 1617.12.7
    <<: *seen
  foundation_strength:
    about: V
    when: college and not_known_that(light_frame and system != "bearing_wall_light_frame_flat_strap")
    note: >
      Foundations and their connections take the least of the strength of the superstructure, the forces of its yield
      mechanism, and the forces with overstrength.
    ref: CBC Sec. 1617.12.9
    <<: *seen
