settings:
  report:
    title: Seismic design calculation
    criteria_title: Seismic design criteria
    criteria:
      [risk_category, Ie, Ss, S1, site_class, SDS, SD1, SDC, system, each_system, story_system, irregularities,
       R, R_story, omega0, omega0_story, Cd, Cd_story, rho, T, Cs, Cs_upper, W, V_upper, V_lower, transfer_factor, V,
       V_asd, method,
       {title: Analysis procedure, cases: [
         {when: minimum_forces_only, text: Minimum lateral forces of Category A},
         {when: given(V_modal), text: Modal response spectrum analysis},
         {when: two_stage_forces, text: Two-stage equivalent lateral force procedure},
         {when: known(V), text: Equivalent lateral force procedure}]}]
    required:
      ref: IBC Sec. 1603.1.5
      when: known(V)
      values: [risk_category, Ie, Ss, S1, site_class, SDS, SD1, SDC, system, R, Cs, V]
    leave_out:
      - {values: [M_foundation, method, Cs_method]}
      - {when: not side_by_side, values: [each_system]}
      - {when: by_story, values: [system, R, omega0, Cd]}
      - {when: minimum_forces_only, values: [omega0, Cd, rho, hn, Ta, T]}
    results_only: [k, Fx, Vx, M_base, V_drift, drift, drift_allowable, theta, theta_max, Fpx, eccentricity, Ax, Mta,
                   frame_shear_max, Eh, Ev, Emh, effect_max, effect_min]
    schedules: [Wp, Fp, Fpv, Fp_anchorage, Fp_line, Fp_area, Fp_wall, Fp_anchor, F_collector, separation]
    causes: [V, Fp, Fp_line, Fp_area, Fp_anchor]
    plots:
      spectrum: {curve: design_spectrum, to: 4 s, x: Period, y: Spectral acceleration}
      Cs: {curve: Cs_curve, x: Period}
      forces: {title: Story forces, value: Fx, along: hx}
      shears: {title: Story shears, value: Vx, along: hx, steps: true}
      drift: {title: Story drift against its limit, value: drift_checked, x: Story drift, limit: drift_allowable, along: hx, steps: true}
      causes: {why: V}
