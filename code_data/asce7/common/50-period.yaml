topic: Period

tables:
  period_table:
    title: Approximate period parameters, for heights in feet
    ref: Table 12.8-2
    rows: {column: period_type}
    fields:
      Ct: {above: 0}
      x: {above: 0, max: 1}
  Cu_table:
    title: Coefficient for the upper limit on the period
    ref: Table 12.8-1
    rows: {column: SD1, by: interpolation, unit: g}
    fields:
      Cu: {min: 1}

inputs:
  T_analysis: {ref: Sec. 12.8.2}  # defined in shared/levels

rules:
  period_type:
    title: Structure type for the period
    choices:
      steel_mrf: Steel moment frame
      concrete_mrf: Concrete moment frame
      steel_ebf: Steel eccentrically braced frame
      steel_brbf: Steel buckling-restrained braced frame
      other: Any other structural system
    ref: Table 12.8-2
    cases:
      value: {formula: systems(system).period_type}
      several:
        when: several_systems and not use_two_stage and any(systems(each_system).period_type != systems(system).period_type)
        because: No one type of frame resists all of the force.
        formula: '"other"'
        evidence: assumed
  Ct:
    title: Period coefficient, for heights in feet
    above: 0
    usual_max: 0.035
    range_hint: Ct is always the value for feet, in an SI file too.
    safer: lower
    formula: period_table(period_type).Ct
    ref: Table 12.8-2
  x:
    title: Period exponent
    above: 0
    max: 1
    safer: lower
    formula: period_table(period_type).x
    ref: Table 12.8-2
  Ta:
    title: Approximate fundamental period
    unit: s
    above: 0
    usual_max: 15
    safer: lower
    show: summary
    ref: Sec. 12.8.2.1
    cases:
      by_height: {formula: Ct * hn^x, takes: {hn: ft}, gives: s, ref: {7-05: Eq. 12.8-7, 7-22: Eq. 12.8-8}}
      podium:
        when: use_two_stage
        because: In the two-stage procedure, this is the period of the podium alone.
        formula: Ct * podium_height^x
        takes: {podium_height: ft}
        gives: s
        ref: {7-05: Eq. 12.8-7, 7-22: Eq. 12.8-8}
      by_stories:
        when: period_by_stories
        because: >
          The building is a steel or concrete moment frame of at most 12 stories, with a story height of at least 10 ft.
        formula: 0.1 * stories
        gives: s
        ref: {7-05: Eq. 12.8-8, 7-22: Eq. 12.8-9}
      by_walls:
        when: period_by_walls
        because: The system is of concrete or masonry shear walls, and the period is worked from their dimensions.
        formula: 0.0019 * hn / sqrt(Cw)
        takes: {hn: ft}
        gives: s
        ref: {7-05: Eq. 12.8-9, 7-22: Eq. 12.8-10}
  Cu:
    title: Coefficient for the upper limit on the period
    min: 1
    safer: lower
    formula: Cu_table(SD1).Cu
    ref: Table 12.8-1
  T:
    title: Period for strength design
    unit: s
    above: 0
    usual_max: 15
    safer: lower
    show: summary
    ref: Sec. 12.8.2
    cases:
      analysis:
        when: given(T_analysis) and not use_two_stage  # there, it is the period of the two parts together
        because: The period comes from an analysis of the structure.
        formula: T_analysis
      approximate: {formula: Ta, because: The approximate period is used.}
    at_most:
      limit:
        when: given(T_analysis) and not use_two_stage
        because: A period from an analysis may not exceed Cu * Ta.
        formula: Cu * Ta
        ref: Sec. 12.8.2, Cu x Ta
  T_drift:
    title: Period for drift, with no upper limit
    unit: s
    above: 0
    safer: lower
    ref: Sec. 12.8.6.2
    cases:
      analysis:
        when: given(T_analysis)
        because: For drift, the period from the analysis has no upper limit.
        formula: T_analysis
      strength: {formula: T, ref: Sec. 12.8.6.2, because: The period for strength design serves for drift too.}

checks:
  period_limit:
    title: Upper limit on the period
    ref: Sec. 12.8.2
    first_of:
      value:
        when: (given(T) or given(T_analysis)) and not_known_that(category_A) and not use_two_stage
        because: A period other than the approximate one may not exceed Cu * Ta.
        require: T <= Cu * Ta
        text: The given T = {T} is over Cu * Ta.
        advice: Give it as T_analysis, and the limit is applied for you.
      category_A: {when: category_A, not_applicable: Category A uses no period., ref: Sec. 11.7}
      approximate: {not_applicable: "The approximate period is used, so no upper limit applies."}
