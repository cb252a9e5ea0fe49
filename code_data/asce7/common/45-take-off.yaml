topic: Height and weight

inputs:
  plan_X: {title: Plan dimension along X, symbol: L_X, unit: ft, above: 0, usual_max: 6000}
  plan_Y: {title: Plan dimension along Y, symbol: L_Y, unit: ft, above: 0, usual_max: 6000}
  cladding:
    title: Weight of the exterior wall, per area of wall
    symbol: q_cladding
    unit: psf
    min: 0
    usual_max: 250
  # Changed in 7-22.
  snow_load:
    title: Flat roof snow load
    symbol: p_f
    unit: psf
    min: 0
    usual_max: 400
    per_edition: Snow is at strength level in 7-22 and at service level before.
    basis: service
  dead_load:
    title: Dead load of the floor or roof
    symbol: q_D
    <<: &area_load {per: levels, unit: psf, min: 0, usual_max: 500}
  partitions:
    title: Actual weight of the partitions, where there are any
    symbol: q_partition
    <<: *area_load
  live_load:
    title: Unreduced live load outside the storage area
    symbol: q_L
    <<: *area_load
    hint: Give each level its live_load (0 psf for none), its gravity_load, or Px.
  storage_load:
    title: Live load of the storage area
    symbol: q_storage
    <<: *area_load
  parapet:
    title: Height of the parapet above the level
    symbol: h_parapet
    per: levels
    unit: ft
    min: 0
    usual_max: 20
    default: 0
  other_dead_load:
    title: Dead load not in the area load, such as columns and interior walls
    symbol: w_other
    <<: &point_load {per: levels, unit: kip, min: 0, default: 0}
  equipment:
    title: Operating weight of permanent equipment
    symbol: w_equipment
    <<: *point_load
  landscaping:
    title: Weight of roof gardens and landscaping
    symbol: w_landscape
    <<: *point_load
  fluids:
    title: Weight of fluids and bulk material in normal use
    symbol: w_fluid
    <<: *point_load

rules:
  area:
    title: Floor or roof area
    symbol: A
    per: levels
    unit: ft^2
    above: 0
    usual_max: 10000000
    only_with: dead_load
    formula: plan_X * plan_Y
    ref: Sec. 12.7.2
  perimeter:
    title: Length of the exterior wall below the level
    symbol: L_wall
    per: levels
    unit: ft
    min: 0
    only_with: dead_load
    formula: 2 * (plan_X + plan_Y)
    ref: Sec. 12.7.2
  wall_load:
    title: Weight of the exterior wall below the level, per area of wall
    symbol: q_wall
    key: cladding
    <<: *area_load
    show: hidden
    formula: if(given(cladding), cladding, 0 psf)
    ref: Sec. 12.7.2
  storage_area:
    title: Area used for storage
    symbol: A_storage
    per: levels
    unit: ft^2
    min: 0
    show: hidden
    formula: if(given(storage_load), area, 0 ft^2)
    ref: Sec. 12.7.2
  snow_area:
    title: Area open to snow
    symbol: A_snow
    per: levels
    unit: ft^2
    min: 0
    only_with: snow_load
    formula: max(area - above(area, 0 ft^2), 0 ft^2)
    ref: Sec. 12.7.2

  floor_weight:
    title: Dead weight of the floor or roof
    symbol: w_floor
    <<: &part {per: levels, unit: kip, min: 0, safer: higher, only_with: dead_load}
    formula: dead_load * area + other_dead_load
    ref: Sec. 12.7.2
  wall_line_load:
    title: Weight of the exterior wall below the level, per unit of height
    symbol: p_wall
    per: levels
    unit: kip/ft
    min: 0
    show: hidden
    formula: if(wall_load > 0 psf, wall_load * perimeter, 0 kip/ft)
    ref: Sec. 12.7.2
  cladding_weight:
    title: Weight of half the wall below, half the wall above, and the parapet
    symbol: w_wall
    <<: *part
    formula: wall_line_load * (hsx / 2 + parapet) + above(wall_line_load * hsx / 2, 0 kip)
    ref: Sec. 12.7.2
  partition_weight:
    title: Weight of the partitions
    symbol: w_partition
    <<: *part
    only_with: partitions
    ref: Sec. 12.7.2
    cases:
      provided:
        when: given(partitions) and partitions > 0 psf
        because: The level has partitions, which count for at least 10 psf.
        formula: "max(partitions, 10 psf) * area"
        ref: Sec. 12.7.2
      none: {formula: 0 kip, because: The level has no partitions.}
  storage_weight:
    title: Share of the storage live load in the seismic weight
    symbol: w_storage
    <<: *part
    only_with: storage_load
    ref: Sec. 12.7.2
    cases:
      stored:
        when: storage_area > 0 ft^2
        because: A quarter of the live load counts in areas used for storage.
        formula: 0.25 * storage_load * storage_area
        ref: Sec. 12.7.2
      none: {formula: 0 kip, because: The level has no storage.}
  # Changed in 7-05, 7-22.
  contents_weight:
    title: Weight of the permanent equipment and contents
    symbol: w_contents
    <<: *part
    formula: equipment + landscaping
    ref: Sec. 12.7.2
  # Changed in 7-22.
  snow_weight:
    title: Share of the snow load in the seismic weight
    symbol: w_snow
    <<: *part
    only_with: snow_load
    ref: Sec. 12.7.2
    cases:
      heavy:
        when: given(snow_load) and snow_load > 30 psf
        because: The flat roof snow load of {snow_load} is over 30 psf.
        formula: 0.20 * snow_load * snow_area
        ref: Sec. 12.7.2
      light: {formula: 0 kip, because: No snow load is given that is heavy enough to count.}

  floor_dead_load:
    title: Greatest dead load of a floor or roof
    unit: psf
    min: 0
    safer: higher
    show: hidden
    formula: largest(dead_load)
    ref: Sec. 12.2.5.6
  wall_dead_load:
    title: Greatest weight of an exterior wall
    unit: psf
    min: 0
    safer: higher
    show: hidden
    formula: if(given(levels), largest(wall_load), cladding)
    ref: Sec. 12.2.5.6

notices:
  take_off_incomplete:
    about: weight
    at: dead_load
    when: given(dead_load) and not known(weight)
    refuse: >
      This level's take-off is incomplete. It needs an area, a perimeter where there is cladding (plan_X and plan_Y give
      both), and storage_load with any storage_area.
    ref: Sec. 12.7.2
  storage_over_area:
    about: storage_weight
    at: storage_area
    when: given(storage_area) and storage_area > area
    refuse: The storage_area of {storage_area} is larger than the level's area of {area}. Correct one of them.
    ref: Sec. 12.7.2
  no_cladding:
    about: cladding_weight
    when: any(given(dead_load) and not given(weight)) and not given(cladding) and not all(given(wall_load))
    warn: Some stories have no cladding in the take-off.
    advice: Give cladding, as 0 psf if there is none.
    ref: Sec. 12.7.2
  take_off_unused:
    about: weight
    when: >
      given(weight) and not given(dead_load) and (given(partitions) or given(storage_load) or given(equipment)
      or given(other_dead_load) or given(landscaping) or given(fluids) or given(parapet)
      or (levels_above == 0 and (given(snow_load) or given(cladding))))
    warn: A given weight is the whole seismic weight, so no cladding, partitions, storage, equipment or snow is added to it.
    advice: To have them added, give the level's dead_load in place of its weight.
    ref: Sec. 12.7.2
