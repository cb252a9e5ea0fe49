from: 7-16
changes:
  - impact: major
    text: >
      Ground motions come from new USGS data for the site's own soil class, and the site coefficients Fa and Fv are
      gone. Forces rise at some sites and fall at others.
    ref: Sec. 11.4.3
    explains: [SMS.from_usgs, SM1.from_usgs]
    inputs: [SMS, SM1, SDS, SD1]
    also: [Fa_table, Fv_table, Fa, Fv, table_class, SMS.site_study, SM1.site_study, SM1_lacks_site_effect]
  - impact: major
    text: >
      Site Class D and unknown soil no longer need a site study where S1 is 0.2 g or more. The 1.5 factor of Sec. 11.4.8
      that avoided one is gone, as the ground motions now allow for the soil themselves.
    ref: Sec. 11.4.7
    explains: [class_D_exception, SM1.increased, Cs.increased_cap, Cs.increased_long_period_cap]
    also: [class_D_trigger, Cs_capped, SM1_lacks_increase, SD1_lacks_increase, increase_taken_twice]
  - impact: major
    text: Site Class E no longer needs a site study, or the higher forces that avoided one, where shaking is strong.
    ref: Sec. 11.4.7
    explains: [class_E_exception, class_E_short_exception]
    also: [class_E_short_trigger, class_E_long_trigger, Cs_capped, class_E_is_not_modal, class_E_needs_study,
           class_E_upper_needs_study, class_E_has_no_Fv]
  - impact: major
    text: >
      There are three new site classes, BC, CD and DE, so the same soil can fall in another class. Only shear wave
      velocity sets the class; an estimated velocity takes the worst of the classes near it.
    ref: Secs. 20.2 and 20.3
    explains: [vs_class_table, class_by_averages, estimated_rock, estimated_velocity]
    also: [site_class, N_class_table, su_class_table, soil_described, cohesive, N_avg, Nch_avg, su_avg, class_by_strength,
           class_if_softer, class_if_stiffer, stiff_site, vs_estimated, rock_not_measured]
  - impact: major
    text: >
      The base shear may be read from a spectrum of 22 periods for the site (Method 1), in place of SDS and SD1. It can
      come out higher or lower, and the designer may choose.
    ref: Secs. 11.4.5.1 and 12.8.1.1
    explains: [Cs.method_1, Sa_method_1, Cs_other]
    also: [Cs_method, Cs.one_table, Cs_capped, spectrum_governs, spectrum_unused, Sa_multi_period.extended,
           Sa_multi_period.extended_long_period, Sa_multi_period_drift, spectrum_reaches_T, spectrum_steps_down,
           Sa_multi_period_for_Cs_upper, Sa_method_1_for_Cs_upper]

  - impact: moderate
    text: S1 comes from new maps, and now acts only on the near-fault minimum force and the category.
    ref: Sec. 11.4.3
    inputs: [S1]
  - impact: moderate
    text: >
      Snow loads are now at strength level, so their factors fall: from 0.2 to 0.15 in strength design, and from 0.75
      to 0.1 in allowable stress design.
    ref: Secs. 2.3.6 and 2.4.5
    explains: [combination_table.S]
  - impact: moderate
    text: The seismic weight takes 15% of a snow load over 45 psf, not 20% of a service load over 30 psf.
    ref: Sec. 12.7.2
    explains: [snow_weight.heavy]
  - impact: moderate
    text: Tall and irregular buildings no longer need a dynamic analysis, as the static one is open to all.
    ref: Sec. 12.6
    explains: [elf_permitted]
    also: [elf_irregularities_only, upper_procedure_not_checked]
  - impact: moderate
    text: >
      In the two-stage procedure, the upper system's height limit is measured from the top of the podium, so the building
      may be taller. The podium must also meet the rule for stacked systems, which can lower its R.
    ref: Sec. 12.2.3.2
    explains: [height_allowed_each.above_podium]
    also: [story_stands_alone, limit_from_podium]
  - impact: moderate
    text: Walls of cross-laminated timber, ductile coupled concrete and coupled composite plate are new.
    ref: Table 12.2-1
    explains: [systems.bearing_wall_clt_shear_wall, systems.bearing_wall_clt_high_aspect_shear_wall,
               systems.bearing_wall_rc_ductile_coupled_wall, systems.building_frame_rc_ductile_coupled_wall,
               systems.dual_smf_rc_ductile_coupled_wall, systems.building_frame_coupled_composite_plate_shear_wall,
               systems.dual_smf_coupled_composite_plate_shear_wall]
  - impact: moderate
    text: The overstrength factor of special cantilever columns doubles, and with it the forces on their foundations.
    ref: Table 12.2-1
    explains: [systems.cantilever_column_steel_special, systems.cantilever_column_rc_special,
               systems.cantilever_column_rc_intermediate]
  - impact: moderate
    text: >
      Extreme torsion is no longer prohibited in Categories E and F. A building is now also torsionally irregular if
      over 75% of a story's strength lies to one side, which raises its forces.
    ref: Table 12.3-1 and Sec. 12.3.3.1
    explains: [torsional, irregularity_permitted]
    also: [torsion_needs_more]
  - impact: moderate
    text: >
      A story is weak if it has less strength than the one above, where the limit was 80%. Uneven weight is no longer an
      irregularity.
    ref: Table 12.3-2
    explains: [weak_at, heavy_at, mass_irregularity]
    also: [mass_irregularity_found]
  - impact: moderate
    text: >
      Floor openings make a building irregular from 25% of the area, not 50%, which raises collector forces. Reentrant
      corners count from 20% of the plan, not 15%.
    ref: Table 12.3-1
    explains: [plan_limits_moved]
  - impact: moderate
    text: >
      The limit on the stability coefficient is never below 0.10, which helps flexible frames. The credit for spare
      strength is capped, and the gravity load is the dead load with a part of the live load.
    ref: Sec. 12.8.7
    explains: [theta_max, variable_load]

  - impact: minor
    text: >
      A site study may not fall below 80% of the USGS spectrum for the site. Its SD1 takes 90% of the peak over the
      longer periods, not all of it, which can lower it.
    ref: Secs. 21.3 and 21.4
    explains: [spectrum_floor.value, SD1_spectrum, SD1_least, study_floor_unchecked]
    also: [usgs_spectrum, usgs_periods, usgs_Sa, usgs_slope, study_slope, usgs_at_study, study_at_usgs, spectrum_ratio,
           spectrum_floor, SDS_floor, SD1_floor, SDS_least, SDS_spectrum, study_class, Fa_study, Fv_study, plateau_least,
           one_second_least, Ts_least, Sa_least, Sa_multi_period.mapped_floor, usgs_spectrum_unused, peak_to_2s, peak_to_5s,
           spectrum_peak]
  - impact: minor
    text: The cap on SDS for regular buildings of up to five stories is closed to systems with R below 3.
    ref: Sec. 12.8.1.3
    explains: [low_rise_conditions]
  - impact: minor
    text: Fluids and bulk material count in the seismic weight, which raises the forces.
    ref: Sec. 12.7.2
    explains: [fluids_not_counted]
    also: [contents_weight]
  - impact: minor
    text: Extreme torsion in one direction no longer forces a redundancy factor of 1.3 on the other.
    ref: Sec. 12.3.4.2
    explains: [rho_permitted]
  - impact: minor
    text: A soil profile of 50 ft may be extended to 100 ft, where softer layers are unlikely below it.
    ref: Sec. 20.3
    explains: [di.extended, last_layer_extended]
    also: [profile_too_short]

  - impact: data
    text: >
      The shortcut to Category A for very low Ss and S1 is not offered, because no source shows it in 7-22. It may have
      been dropped.
    explains: [shortcut_applies]
    also: [use_sdc_a_shortcut, shortcut_conditions, shortcut_denied, shortcut_could_help]
  - impact: data
    text: The stability coefficient is written with the elastic drift. Its value is the same.
    ref: Eq. 12.8-18
    explains: [theta]
