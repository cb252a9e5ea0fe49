# What "seismicode systems" lists.
settings:
  options:
    of: system
    check: system_permitted
    show: [R, height_limit, V]
    set_aside: [R, omega0, Cd, height_limit, period_type, Ct, x, Ta, T_analysis, T, T_drift, Cs, V, use_two_stage]
    notes:
      several_systems: Each system is taken alone and over the whole height, in place of the several that the file has.
      allowable_stress: V is at strength level, though the file asks for allowable-stress forces.
