topic: Period

tables:
  period_table:
    title: Period coefficients, for heights in meters
    ref: Cl. 4.3.3.2.2(3)
    evidence: two_sources
    sources: STABILEO; EC8-MODULE
    rows: {column: period_type}
    fields:
      Ct: {above: 0, max: 0.2}

inputs:
  T_analysis: {ref: Cl. 4.3.3.2.2(2)}
  Ac:
    title: Effective area of the shear walls in the first story
    unit: m^2
    above: 0
    ref: Eq. 4.8
  top_sway:
    title: Sway of the top under the gravity loads, applied sideways
    symbol: d
    unit: m
    si: m
    above: 0
    usual_max: 2
    ref: Cl. 4.3.3.2.2(5)

rules:
  Ct:
    title: Period coefficient, for heights in meters
    above: 0
    usual_min: 0.04
    usual_max: 0.1
    range_hint: Here Ct is always the value for meters.
    safer: lower
    ref: Cl. 4.3.3.2.2(3)
    cases:
      from_walls:
        when: given(Ac)
        because: The coefficient is worked from the area of the shear walls.
        formula: 0.075 / sqrt(Ac)
        takes: {Ac: m^2}
        ref: Eq. 4.7
        evidence: recalled
      tabulated: {formula: period_table(systems(system).period_type).Ct, evidence: derived}
  T:
    title: Fundamental period
    symbol: T_1
    unit: s
    above: 0
    usual_max: 15
    safer: lower
    show: summary
    ref: Cl. 4.3.3.2.2(2)
    first_of:
      analysis:
        when: given(T_analysis)
        because: The period comes from an analysis of the structure, and has no upper limit.
        formula: T_analysis
        evidence: recalled
      from_sway:
        when: given(top_sway)
        because: The period is worked from the sway of the top.
        formula: 2 * sqrt(top_sway)
        takes: {top_sway: m}
        gives: s
        ref: Eq. 4.9
        evidence: recalled
      by_height:
        when: hn <= 40 m
        because: The building is at most 40 m tall, so the approximate period may be used.
        formula: Ct * hn^0.75
        takes: {hn: m}
        gives: s
        ref: Eq. 4.6
        evidence: two_sources
        sources: STABILEO; EC8-MODULE
      too_tall:
        needs: The approximate period holds only up to 40 m. Give the period from an analysis as T_analysis.
        evidence: one_source
        sources: STABILEO

notices:
  walls_in_a_frame:
    about: Ct
    when: given(Ac) and not given(Ct) and not systems(system).kind in [walls, dual_frame]
    refuse: The wall area Ac sets the period only of a structure with concrete or masonry shear walls. Leave it out.
    at: Ac
    ref: Cl. 4.3.3.2.2(4)
    evidence: recalled
