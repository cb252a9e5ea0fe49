settings:
  report:
    title: Seismic design calculation
    criteria_title: Seismic design criteria
    criteria:
      [risk_category, Ie, Ss, S1, site_class, SDS, SD1, SDC, system, R, omega0, Cd, rho, T, Cs, W, V,
       {title: Analysis procedure, cases: [
         {when: minimum_forces_only, text: Minimum lateral forces of Category A},
         {text: Equivalent lateral force procedure}]}]
    symbols: {Ss: S_S, omega0: Ω_0, weight: w_x, vs30: v_s30, Sa_T: S_a, drift: Δ, drift_allowable: Δ_a, elastic_drift: Δ_e}
    plots:
      spectrum: {curve: design_spectrum, to: 4 s, x: Period, y: Spectral acceleration}
      Cs: {curve: Cs_curve, x: Period}
      forces: {title: Story forces, value: Fx, along: hx}
      shears: {title: Story shears, value: Vx, along: hx, steps: true}
      drift: {title: Story drift against its limit, value: drift, limit: drift_allowable, along: hx, steps: true}
      causes: {why: V}
