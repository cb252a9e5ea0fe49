settings:
  keys:
    aliases:
      importance_level: [IL]
      Z: [hazard factor, hazard design factor]
      probability: [annual probability, annual probability of exceedance, return period]
      subsoil: [subsoil class, site subsoil class, soil class]
      system: [structural system, lateral system]
      mu: [μ, ductility factor]
      W: [Wt, seismic weight]
      T_analysis: [period, analysis period, fundamental period]
      levels: [floors, stories, storeys]
    hints:
      importance_level: [importance]
      subsoil: [soil, site, site class]
      T_analysis: [T1]
      hn: [height]
      W: [weight, mass]
    understood:
      keys: [procedure, analysis, analysis method, method]
      values: [static, equivalent static, equivalent static analysis]
    advice:
      modal:
        words: [modal, response spectrum, dynamic, pushover, time history]
        text: Only the equivalent static analysis is computed. Give your own analysis's period as T_analysis.
      other_materials:
        words: [timber, wood, composite, precast]
        text: That system is not tabulated here. Give mu and Sp, with kt.
      place:
        words: [city, location, postcode, town]
        text: The hazard is not found from a place's name. Give Z.
  labels:
    systems:
      shows: [mu, Sp]
      only_if_typed: [other, unreinforced]
      ignore: [system, building, structure, type, the, of, and, with, resisting, structural]
      words:
        concrete: [RC, reinforced concrete]
        wall: [shear wall, core wall]
        moment frame: [MF, MRF]
        special moment frame: [SMF, SMRF]
        intermediate moment frame: [IMF, IMRF]
        ordinary moment frame: [OMF, OMRF]
        braced: [brace, bracing]
        concentrically: [concentric]
        eccentrically: [eccentric]
        concentrically braced frame: [CBF]
        eccentrically braced frame: [EBF]
        nonductile: [non-ductile]
        ductile: [ductility]
        moderately: [moderate]
        unreinforced masonry: [URM]
  options: {of: system, check: system_permitted, show: [mu, Sp, V], set_aside: [mu, Sp, kt, Ta, T_analysis, T, Ch, Cd, V]}
  stories:
    levels:
      results: [kF, drift, drift_allowable, theta, eccentricity, Mta]
  terminal:
    answer: [EDC, T, Cd, V]
    details: [importance_level, probability, hn, k, M_base, hx, weight, drift, drift_allowable, theta]
  why:
    Hazard: {inputs: [Z, kpZ], rules: [kpZ]}
    Probability: {inputs: [importance_level, probability, kp], rules: [probability, kp]}
    Sub-soil and spectrum: {inputs: [subsoil], rules: [Ch]}
    System factors: {inputs: [system, mu, Sp], rules: [mu, Sp]}
    Period: {inputs: [T_analysis, T], rules: [kt, Ta, T]}
  report:
    title: Earthquake design calculation
    criteria_title: Earthquake design criteria
    criteria:
      [importance_level, probability, kp, Z, kpZ, subsoil, EDC, system, mu, Sp, T, Ch, Cd, W, V,
       {title: Method of analysis, cases: [{text: Equivalent static analysis}]}]
    results_only: [k, Fx, Vx, M_base, eccentricity, Mta, drift, drift_allowable, theta]
    plots:
      spectrum: {curve: design_spectrum, to: 4 s, x: Period, y: Design action coefficient}
      forces: {title: Story forces, value: Fx, along: hx}
      shears: {title: Story shears, value: Vx, along: hx, steps: true}
      drift: {title: Story drift against its limit, value: drift_checked, x: Story drift, limit: drift_allowable, along: hx, steps: true}
      causes: {why: V}
  workbook:
    values: [EDC, Fx, Vx, Mx, M_base, eccentricity, Mta, drift, theta, system_permitted, static_permitted, period_limit, drift_limit,
             stability_limit]
    inputs: [T_analysis]
    by_direction: [system, T_analysis]
  page:
    inputs: [probability, mu, Sp]
    example: |
      name: Four-story concrete building
      units: si
      importance_level: 2
      Z: 0.08
      subsoil: Ce
      system: concrete_limited_ductile_walls
      levels:
        - {name: Roof, elevation: 14, weight: 3000}
        - {name: "3", elevation: 10.5, weight: 4000}
        - {name: "2", elevation: 7, weight: 4000}
        - {name: "1", elevation: 3.5, weight: 4000}
