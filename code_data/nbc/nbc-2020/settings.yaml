settings:
  keys:
    aliases:
      importance_category: [importance]
      site_class: [site designation]
      system: [SFRS, structural system, lateral system]
      irregularity_types: [irregularity type]
      IE: [importance factor]
      W: [seismic weight]
      T_analysis: [period, analysis period, fundamental period]
      levels: [floors, stories, storeys]
    hints:
      irregularity_types: [irregularities, regular]
      Rd: [RdRo, R]
      hn: [height]
      W: [weight, mass]
    understood:
      keys: [procedure, analysis, analysis method, method]
      values: [ESFP, static, equivalent static, equivalent static force procedure]
    advice:
      modal:
        words: [modal, response spectrum, dynamic, pushover, time history]
        text: Only the equivalent static force procedure is computed. Give your own analysis's period as T_analysis.
      site:
        words: [vs30, PGA, PGV, Fa, Fv, city, location]
        text: No hazard is looked up, and no site coefficient is applied. Give Sa for the site's own designation.
      stability:
        words: [Px, P-delta, theta]
        text: P-delta effects are not computed under the NBC.
  labels:
    systems:
      shows: [Rd, Ro]
      only_if_typed: [other, coupled, tensiononly]
      ignore: [system, building, structure, construction, type, the, of, and, with, resisting, based]
      words:
        concrete: [RC, reinforced concrete]
        wall: [shear wall, shearwall, core wall]
        # As single words, so that "ductile" alone is not taken for "moderately ductile".
        moderatelyductile: [moderately ductile, moderate ductility, MD]
        limitedductility: [limited ductility, limited ductile, LD]
        tensiononly: [tension only, tension-only]
        conventional: [CC]
        moment frame: [MF, MRF]
        braced: [brace, bracing]
        concentrically: [concentric]
        eccentrically: [eccentric]
        concentrically braced frame: [CBF]
        eccentrically braced frame: [EBF]
        buckling restrained braced frame: [BRBF, BRB]
        steel plate wall: [SPSW]
        wood: [timber]
        wood panel: [plywood, OSB]
  options:
    of: system
    check: system_permitted
    show: [Rd, Ro, height_limit, V]
    set_aside: [Rd, Ro, system_type, height_limit, Ta, T_analysis, T, Mv, V]
  stories:
    levels:
      results: [Jx, drift, drift_allowable, eccentricity, Mta]
    Sa:
      columns:
        Sa_period: [T, period]
        Sa_value: [values, acceleration, spectral acceleration]
  terminal:
    answer: [SC, T, S, V]
    details: [importance_category, site_class, S_02, height_limit, hn, J, Ft, M_base, hx, weight, drift, drift_allowable]
  why:
    Hazard: {inputs: [Sa, Sa_period, Sa_value, Sa_02, Sa_05, Sa_1, Sa_2, Sa_5, Sa_10], shows: [S]}
    Interpolation: {inputs: [interpolation], rules: [S]}
    Importance factor: {inputs: [importance_category, IE], rules: [IE]}
    System factors: {inputs: [system, Rd, Ro], rules: [Rd, Ro]}
    Period: {inputs: [T_analysis, T], rules: [Ta, T_limit, T]}
    Higher modes: {rules: [Mv, Mv_floor, J]}
  report:
    title: Seismic design calculation
    criteria_title: Seismic design criteria
    criteria:
      [importance_category, IE, site_class, S_02, Sa_1, SC, system, Rd, Ro, T, S, Mv, J, W, V,
       {title: Method of analysis, cases: [{text: Equivalent static force procedure}]}]
    results_only: [Ft, Fx, Vx, M_base, eccentricity, Mta, torsion_plus, torsion_minus, drift, drift_allowable]
    plots:
      spectrum: {curve: design_spectrum, to: 5 s, x: Period, y: Design spectral acceleration}
      forces: {title: Story forces, value: Fx, along: hx}
      shears: {title: Story shears, value: Vx, along: hx, steps: true}
      drift: {title: Interstory deflection against its limit, value: drift, x: Interstory deflection, limit: drift_allowable, along: hx, steps: true}
      causes: {why: V}
  workbook:
    values: [SC, J, Ft, Fx, Vx, Mx, M_base, eccentricity, Mta, drift, system_permitted, static_permitted, period_limit, drift_limit]
    inputs: [T_analysis, site_class, interpolation]
    by_direction: [system, T_analysis]
  page:
    inputs: [Rd, Ro]
    example: |
      name: Four-story concrete building
      units: si
      importance_category: Normal
      site_class: C
      Sa: {periods: [0.2, 0.5, 1, 2, 5, 10], Sa: [0.848, 0.751, 0.425, 0.257, 0.080, 0.029]}
      system: concrete_ductile_walls
      irregularity_types: []
      levels:
        - {name: Roof, elevation: 14, weight: 3000}
        - {name: "3", elevation: 10.5, weight: 4000}
        - {name: "2", elevation: 7, weight: 4000}
        - {name: "1", elevation: 3.5, weight: 4000}
