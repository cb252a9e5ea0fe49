# The strength of a brace under AISC 360. Pu has no sign, and an earthquake reverses it, so it is taken both ways.
topic: Brace

rules:
  tension_alone:
    title: The brace is relied on in tension alone, as only a diagonal or X of an OCBF can be
    type: flag
    safer: lower
    show: hidden
    formula: tension_only and system == "OCBF" and not_known_that(V_braced)
    ref: Scope
    evidence: assumed
  slender_element:
    title: The section has an element that is slender in compression
    type: flag
    safer: higher
    show: hidden
    ref: {341-05: "AISC 360, Table B4.1", 341-10: "AISC 360, Table B4.1a"}
    evidence: two_sources
    sources: AXIAL-PROGRAMS; STAAD-360 (rectangular walls)
    cases:
      rolled:
        when: shape == "I" and form != "plate"
        formula: bf_2tf > 0.56 * sqrt(E / Fy) or h_tw > 1.49 * sqrt(E / Fy)
      built_up:
        when: shape == "I" and form == "plate"
        formula: bf_2tf > 0.64 * sqrt(min(max(4 / sqrt(h_tw), 0.35), 0.76) * E / Fy) or h_tw > 1.49 * sqrt(E / Fy)
        evidence: one_source
        sources: AXIAL-PROGRAMS
      rectangular: {when: shape == "rectangular", formula: b_t > 1.40 * sqrt(E / Fy)}
      round: {when: shape == "round", formula: D_t > 0.11 * E / Fy}
  # Fe and Fcr may take the shorter L_brace, which is safe for an expected force but not for a design strength.
  Fe_design:
    title: Elastic buckling stress over the effective length
    symbol: F_e,d
    unit: ksi
    above: 0
    safer: lower
    not_applicable: {when: system == "BRBF", text: The brace is restrained from buckling.}
    formula: pi^2 * E / slenderness^2
    ref: AISC 360, Sec. E3
    evidence: two_sources
    sources: CALLOUT-360; AXIAL-PROGRAMS
  Fcr_design:
    title: Buckling stress over the effective length
    symbol: F_cr,d
    unit: ksi
    above: 0
    safer: lower
    ref: AISC 360, Sec. E3
    evidence: two_sources
    sources: CALLOUT-360; AXIAL-PROGRAMS
    first_of:
      stated:
        when: concentric and (given(Fe) or given(Fcr))
        because: The buckling stress, or the elastic buckling stress, is given.
        formula: Fcr
      inelastic:
        when: Fy / Fe_design <= 2.25
        because: The yield stress is at most 2.25 times the elastic buckling stress, so the brace buckles inelastically.
        formula: 0.658^(Fy / Fe_design) * Fy
      elastic:
        because: The yield stress is over 2.25 times the elastic buckling stress, so the brace buckles elastically.
        formula: 0.877 * Fe_design
  P_buckling:
    title: Available strength in flexural buckling, if no element is slender
    symbol: P_c,E3
    unit: kip
    above: 0
    safer: lower
    show: hidden
    ref: AISC 360, Sec. E3
    evidence: two_sources
    sources: CALLOUT-360; STAAD-360
    not_applicable: {when: tension_alone, text: The brace is relied on in tension alone.}
    cases:
      LRFD: {when: method == "LRFD", formula: 0.9 * Fcr_design * Ag, because: The forces are for LRFD.}
      ASD: {when: method == "ASD", formula: Fcr_design * Ag / 1.67, because: The forces are for ASD.}
  P_rupture:
    title: Available strength in tensile rupture
    symbol: P_t,r
    unit: kip
    above: 0
    safer: lower
    ref: AISC 360, Sec. D2
    evidence: two_sources
    sources: CALLOUT-360; STAAD-360
    not_applicable: {when: member != "brace" or system == "BRBF", text: This applies only to braces that can buckle.}
    cases:
      LRFD: {when: method == "LRFD", formula: 0.75 * Fu * Ae, because: The forces are for LRFD.}
      ASD: {when: method == "ASD", formula: Fu * Ae / 2.00, because: The forces are for ASD.}
  P_compression:
    title: Available strength in compression
    symbol: P_c
    unit: kip
    above: 0
    usual_max: 20000 kip
    range_hint: A bare force is in kips or kilonewtons.
    safer: lower
    show: summary
    usually_given: true
    ref: AISC 360, Sec. E3
    evidence: two_sources
    sources: CALLOUT-360; STAAD-360
    not_applicable:
      when: member != "brace" or system == "BRBF" or tension_alone
      text: This applies only to braces that work in compression and can buckle.
    cases:
      stocky:
        because: No element of the section is slender, so the strength is that for flexural buckling.
        formula: P_buckling
      slender: {when: slender_element, needs: "An element is slender. Work it out by Sec. E7 of AISC 360, and give it."}
  P_tension:
    title: Available strength in tension
    symbol: P_t
    unit: kip
    above: 0
    safer: lower
    show: summary
    ref: AISC 360, Sec. D2
    evidence: two_sources
    sources: CALLOUT-360; STAAD-360
    not_applicable: {when: member != "brace" or system == "BRBF", text: This applies only to braces that can buckle.}
    cases:
      yielding: {formula: P_yield}
    at_most:
      rupture: {formula: P_rupture}
  P_available:
    title: Available axial strength of the brace
    symbol: P_avail
    unit: kip
    above: 0
    usual_max: 20000 kip
    range_hint: A bare force is in kips or kilonewtons.
    safer: lower
    ref: AISC 360, Sec. D2 and E3
    evidence: derived
    not_applicable: {when: member != "brace", text: This applies only to braces.}
    first_of:
      restrained:
        when: system == "BRBF"
        needs: The strength of a buckling-restrained brace is not in the data. Give that of its core.
        ref: Scope
      tension:
        when: tension_alone
        because: The brace is relied on in tension alone.
        formula: P_tension
        ref: AISC 360, Sec. D2
      both_ways:
        because: The load reverses, so the lesser of the strengths in compression and tension governs.
        formula: min(P_compression, P_tension)
  P_bound:
    title: Upper bound on the available strength of the brace
    symbol: P_max
    unit: kip
    above: 0
    show: hidden
    ref: AISC 360, Sec. D2 and E3
    evidence: derived
    cases:
      yielding: {formula: P_yield}
    at_most:
      buckling:
        when: known(P_buckling) and not given(P_compression)
        because: The brace can carry no more than its strength in flexural buckling.
        formula: P_buckling
      compression:
        when: given(P_compression) and not tension_alone
        because: The strength in compression is given.
        formula: P_compression
      rupture:
        when: known(P_rupture)
        because: The brace can carry no more than its strength in tensile rupture.
        formula: P_rupture

checks:
  brace_strength:
    title: Axial strength of the brace
    show: summary
    ref: AISC 360, Sec. D2 and E3
    evidence: two_sources
    sources: CALLOUT-360; STAAD-360
    not_applicable: {when: member != "brace", text: This applies only to braces.}
    cases:
      strength:
        require: Pu <= P_available
        text: Pu = {Pu} is over the available strength of {P_available}.
        advice: Choose a heavier section. If rupture governs, reinforce the ends instead.
      bound:
        when: not known(P_available) and known(Pu - P_bound) and Pu > P_bound
        because: The available strength is not fully known, but the load is over its upper bound.
        require: Pu <= P_bound
        text: Pu = {Pu} is over the available strength, which is at most {P_bound}.
        advice: Choose a heavier section.

notices:
  only_rupture_left:
    about: brace_strength
    when: not known(P_available) and (tension_alone or known(P_compression)) and Pu <= P_bound
    note: Pu is within the {P_bound} that the gross section can carry. Only rupture at the ends is left to check.
    advice: That needs Ae.
    ref: AISC 360, Sec. D2
    evidence: derived
  slender_in_compression:
    about: brace_strength
    when: system != "BRBF" and not tension_alone and not given(P_compression) and slender_element
    warn: >
      The section has a slender element, so Sec. E3 of AISC 360 overstates its strength, and the check of axial strength
      cannot pass.
    advice: Choose a stockier section, or work out the strength by Sec. E7 and give it as P_compression.
    ref: AISC 360, Sec. E7
    evidence: two_sources
    sources: CALLOUT-360; AXIAL-PROGRAMS
  slender_strength_too_high:
    about: P_compression
    when: given(P_compression) and slender_element and P_compression > P_buckling
    warn: >
      The given strength in compression, {P_compression}, is over the {P_buckling} that holds even with no slender
      element.
    advice: Check P_compression.
    ref: AISC 360, Sec. E7
    evidence: derived
  tension_only_not_open:
    about: brace_strength
    when: tension_only and not tension_alone and system != "BRBF"
    warn: Only the diagonal or X braces of an OCBF are taken in tension alone. This one must carry Pu in compression too.
    ref: Scope
    evidence: assumed
  net_area_too_large:
    about: Ae
    when: Ae > 3 * Ag
    warn: Ae = {Ae} is over three times Ag = {Ag}, which is more than reinforcement adds.
    advice: Check its unit.
    ref: Geometry
    evidence: derived
