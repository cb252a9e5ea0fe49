settings:
  keys:
    aliases:
      importance_class: [importance category]
      ground_type: [ground, ground class, soil type]
      ductility_class: [ductility, DC]
      system: [structural system, lateral system]
      q: [behavior factor, behaviour factor]
      gamma_I: [γI, importance factor]
      T_analysis: [period, analysis period, fundamental period]
      stories: [number of stories, number of storeys]
      levels: [floors, stories, storeys]
      wall_aspect: [alpha0, α0]
    hints:
      agR: [PGA]
      ground_type: [soil, site, site class]
      T_analysis: [T1]
      hn: [H, height]
      W: [weight, mass, m]
      regular_in_elevation: [regular, irregularities]
      multi_bay: [bays]
    understood:
      keys: [procedure, analysis, analysis method, method]
      values: [lateral force, lateral force method, LFM, static, equivalent static]
    advice:
      modal:
        words: [modal, response spectrum, dynamic, pushover, time history]
        text: Only the lateral force method is computed. Give your own analysis's period as T_analysis.
      other_materials:
        words: [timber, wood, masonry, composite, precast]
        text: Only systems of cast concrete and of steel are tabulated. For another, give q, with Ct or a period.
  labels:
    systems:
      only_if_typed: [dual, K, inverted, torsionally]
      ignore: [system, building, structure, type, the, of, and, with, resisting, ductile]
      words:
        concrete: [RC, reinforced concrete]
        wall: [shear wall, core wall]
        moment frame: [MF, MRF]
        braced: [brace, bracing]
        concentrically: [concentric]
        eccentrically: [eccentric]
        concentrically braced frame: [CBF]
        eccentrically braced frame: [EBF]
        diagonal: [X, cross]
        V: [chevron, inverted V]
      names:
        concrete_moment_frame: [concrete frame]
        concrete_two_uncoupled_walls: [two uncoupled walls, two concrete walls]
  options: {of: system, check: static_permitted, show: [q, Fb], set_aside: [q, q0, kw, alpha_ratio, alpha_analysis, Ct, Ac, top_sway, T_analysis, T, Sd, Fb]}
  stories:
    levels:
      columns:
        Px: [Ptot]
      results: [drift, drift_checked, drift_allowable, theta, eccentricity, Mta]
  terminal:
    answer: [q, T, Sd, Fb]
    details: [importance_class, gamma_I, TC, hn, W, M_base, hx, weight, level_mass, drift, drift_checked, drift_allowable, theta]
  why:
    Seismic zone: {inputs: [agR, ag], routes: [agR], rules: [agR]}
    Importance factor: {inputs: [importance_class, gamma_I], rules: [gamma_I]}
    Ground and spectrum: {inputs: [ground_type, spectrum_type], routes: [spectrum_type], rules: [spectrum_type, S, TB, TC, TD]}
    Behavior factor: {inputs: [system, ductility_class, q], rules: [q, q0, kw, alpha_ratio], shows: [q]}
    Period: {inputs: [T_analysis, T], rules: [Ct, T]}
  report:
    title: Seismic design calculation
    criteria_title: Seismic design criteria
    criteria:
      [agR, importance_class, gamma_I, ag, ground_type, spectrum_type, S, TC, system, ductility_class, q, T, Sd, total_mass, Fb,
       {title: Method of analysis, cases: [{text: Lateral force method}]}]
    results_only: [Fx, Vx, M_base, eccentricity, Mta, drift, drift_checked, drift_allowable, theta]
    plots:
      spectrum: {curve: design_spectrum, to: 4 s, x: Period, y: Design spectral acceleration}
      forces: {title: Story forces, value: Fx, along: hx}
      shears: {title: Story shears, value: Vx, along: hx, steps: true}
      drift: {title: Reduced drift against its limit, value: drift_checked, x: Interstory drift, limit: drift_allowable, along: hx, steps: true}
      causes: {why: Fb}
  workbook:
    values: [Fx, Vx, Mx, M_base, eccentricity, Mta, drift, theta, static_permitted, drift_limit, stability_limit]
    inputs: [T_analysis, multi_bay, wall_aspect]
    by_direction: [system, T_analysis]
  page:
    inputs: [q]
    example: |
      name: Four-story concrete frame
      units: si
      importance_class: II
      ground_type: B
      system: concrete_moment_frame
      ductility_class: DCM
      multi_bay: true
      regular_in_plan: true
      regular_in_elevation: true
      levels:
        - {name: Roof, elevation: 14, weight: 3000}
        - {name: "3", elevation: 10.5, weight: 4000}
        - {name: "2", elevation: 7, weight: 4000}
        - {name: "1", elevation: 3.5, weight: 4000}
      editions:
        en1998-1: {agR: 0.16, spectrum_type: 1}
        en1998-1-fr: {zone: 4}
        en1998-1-pt: {zone_1: 1.3, zone_2: 2.3}
