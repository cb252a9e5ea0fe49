changes:
  - impact: moderate
    text: >
      The building code offers alternative ASD combinations, with E/1.4 and 0.9 of the dead load against uplift. With
      them, overturning at the soil may not be reduced, and a foundation may be sized without the vertical effect.
    ref: IBC Sec. 1605
    explains: [overturning_factor.alternative_asd, alternative_table]
    also: [alternative_combinations, alternative, use_alternative_asd, use_zero_Ev_for_foundations,
           alternative_asd, alternative_effects, V_alternative, Fx_alternative, Vx_alternative, Ev_alternative,
           gravity_effect_alternative, effect_max_alternative, effect_min_alternative, reduction_not_for_alternative_asd,
           overturning_not_reduced, two_sets_of_asd_forces, zero_Ev_needs_alternative_asd]
  - impact: moderate
    text: >
      In allowable stress design, a light snow load is not combined with earthquake, and only a share of a heavy one
      is. That lowers the greatest effects on members that carry snow.
    ref: IBC Sec. 1605
    explains: [S_factor.reduced]
    also: [snow_reduced, snow_share, snow_share_could_help, snow_share_is_factored]
  - impact: minor
    text: Detached one- and two-family dwellings need no seismic design where the hazard is low or moderate.
    ref: IBC Sec. 1613.1
    explains: [dwelling_exempt]
  - impact: data
    text: A note names the amendments that are left out.
    explains: [amendments_left_out]
