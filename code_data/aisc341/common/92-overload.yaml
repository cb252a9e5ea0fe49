# Beams and columns are not designed here, but a load that would yield one must not go by. Staying under these
# strengths proves nothing, so each check applies only where it fails.
topic: Overload

rules:
  P_yield:
    title: Available strength in axial yielding
    symbol: P_t,y
    unit: kip
    above: 0
    safer: lower
    show: hidden
    ref: AISC 360, Sec. D2 and E3
    evidence: two_sources
    sources: CALLOUT-360; STAAD-360
    cases:
      LRFD: {when: method == "LRFD", formula: 0.9 * Fy * Ag, because: The forces are for LRFD.}
      ASD: {when: method == "ASD", formula: Fy * Ag / 1.67, because: The forces are for ASD.}
  column_P_yield:
    title: Available strength of the column in axial yielding
    symbol: P_yc
    unit: kip
    above: 0
    safer: lower
    show: hidden
    like: P_yield
    with: {Fy: column_Fy, Ag: column_Ag}
  upper_P_yield:
    title: Available strength of the column above in axial yielding
    symbol: P_yc2
    unit: kip
    above: 0
    safer: lower
    show: hidden
    like: P_yield
    with: {Fy: column_Fy, Ag: upper_Ag}
  V_beam:
    title: Least shear that the beam must carry, at strength level
    unit: kip
    min: 0
    safer: higher
    show: hidden
    ref: Statics
    evidence: derived
    cases:
      gravity: {formula: alpha_s * V_gravity}
      hinging:
        when: system == "SMF" and known(Vh)
        because: The beam of a special moment frame must carry the shear from its plastic hinges.
        formula: Vh
  V_web:
    title: Shear that yields the beam's web
    unit: kip
    above: 0
    safer: lower
    show: hidden
    formula: 0.6 * Fy * d * tw
    ref: AISC 360, Sec. G2.1
    evidence: recalled

checks:
  axial_overload:
    title: Axial yielding of the member
    show: summary
    not_applicable:
      when: member == "brace" or not_known_that(Pu > P_yield)
      text: It only catches a beam, column or link that is overloaded at any length.
    require: Pu <= P_yield
    text: Pu = {Pu} is over the {P_yield} that the section could carry even if it did not buckle.
    advice: Choose a heavier section, or check Pu and its unit.
    ref: AISC 360, Sec. D2 and E3
    evidence: derived
  column_overload:
    title: Axial yielding of the columns
    show: summary
    ref: AISC 360, Sec. D2 and E3
    evidence: derived
    not_applicable:
      when: not_known_that(column_Pu > column_P_yield) and not_known_that(upper_Pu > upper_P_yield)
      text: It only catches a column that is overloaded at any length.
    cases:
      below:
        when: known(column_Pu - column_P_yield) and column_Pu > column_P_yield
        because: The column below the joint is overloaded.
        require: column_Pu <= column_P_yield
        text: >
          The load of {column_Pu} is over the {column_P_yield} that the column could carry even if it did not buckle.
        advice: Choose a heavier column, or check column_Pu and its unit.
      above:
        because: The column above the joint is overloaded.
        require: upper_Pu <= upper_P_yield
        text: >
          The load of {upper_Pu} is over the {upper_P_yield} that the column above could carry even if it did not
          buckle.
        advice: Choose a heavier column, or check upper_Pu and its unit.
  shear_overload:
    title: Shear yielding of the beam's web
    show: summary
    not_applicable: {when: not_known_that(V_beam > V_web), text: It only catches a web that would yield.}
    require: V_beam <= V_web
    text: The beam's shear of {V_beam} is over the {V_web} that yields its web.
    advice: Choose a beam with more web area, or check V_gravity and its unit.
    ref: AISC 360, Sec. G2.1
    evidence: derived
