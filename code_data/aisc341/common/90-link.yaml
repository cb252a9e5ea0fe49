topic: Link

inputs:
  e:
    title: Length of the link
    unit: in
    above: 0
    usual_min: 1 ft
    usual_max: 20 ft
    range_hint: A bare length is in inches or millimeters.
    essential: true
  Vu:
    title: Required shear strength of the link (Va in ASD)
    unit: kip
    above: 0
    usual_max: 3000 kip
    range_hint: A bare force is in kips or kilonewtons.
    essential: true
  drift:
    title: Design story drift, amplified by Cd
    symbol: Δ
    unit: in
    min: 0
    usual_min: 0.05 in
    usual_max: 15 in
    range_hint: It is a length in inches or millimeters, not a ratio.
    essential: true
  elastic_drift:
    title: Elastic story drift, under the design forces
    symbol: Δ_e
    unit: in
    min: 0
    usual_max: 5 in
    range_hint: It is a length in inches or millimeters, not a ratio.
    essential: true
  use_short_link_flanges:
    title: Lower ductility class for the flanges of a shear link
    type: flag
    default: false

rules:
  Alw:
    title: Web area of the link
    unit: in^2
    above: 0
    safer: same
    not_applicable: {when: member != "link", text: This applies only to links.}
    formula: (d - 2 * tf) * tw
    ref: {341-05: Sec. 15.2b, 341-10: Sec. F3.5b(2), 341-16: Sec. F3.5b.2}
  axial_ratio:
    title: Axial load over the yield load, Pr/Pc
    symbol: r_P
    min: 0
    max: 1
    safer: higher
    show: summary
    not_applicable: {when: member != "link", text: This applies only to links.}
    formula: alpha_s * Pu / (Fy * Ag)
    ref: {341-05: Sec. 15.2b, 341-10: Sec. F3.5b(2), 341-16: Sec. F3.5b.2}
  Vp:
    title: Plastic shear strength
    unit: kip
    above: 0
    safer: same
    show: summary
    ref: {341-05: Sec. 15.2b, 341-10: Sec. F3.5b(2), 341-16: Sec. F3.5b.2}
    cases:
      low_axial:
        when: axial_ratio <= 0.15
        because: The axial load is at most 0.15 of the yield load, so its effect is neglected.
        formula: 0.6 * Fy * Alw
      high_axial:
        because: The axial load is over 0.15 of the yield load, and reduces the strength.
        formula: 0.6 * Fy * Alw * sqrt(1 - axial_ratio^2)
  # Changed in 341-05.
  Mp:
    title: Plastic moment
    unit: kip*in
    si: kN*m
    above: 0
    safer: same
    show: summary
    ref: {341-05: Sec. 15.2b, 341-10: Sec. F3.5b(2), 341-16: Sec. F3.5b.2}
    cases:
      low_axial:
        when: axial_ratio <= 0.15
        because: The axial load is at most 0.15 of the yield load, so its effect is neglected.
        formula: Fy * Zx
      high_axial:
        because: The axial load is over 0.15 of the yield load, and reduces the strength.
        formula: Fy * Zx * (1 - axial_ratio) / 0.85
        ref: {341-10: Sec. F3.5b(2), 341-16: Sec. F3.5b.2}
  length_ratio:
    title: Length of the link over Mp/Vp
    symbol: r_e
    above: 0
    safer: higher
    show: summary
    formula: e * Vp / Mp
    ref: {341-05: Sec. 15.2c, 341-10: Sec. F3.4a}
  link_type:
    title: Yield mode of the link
    choices: [shear, intermediate, flexural]
    safer: higher
    show: summary
    ref: {341-05: Sec. 15.2c, 341-10: Sec. F3.4a}
    cases:
      shear:
        when: length_ratio <= 1.6
        because: The length ratio of {length_ratio} is at most 1.6.
        formula: '"shear"'
      intermediate:
        when: 1.6 < length_ratio < 2.6
        because: The length ratio of {length_ratio} is between 1.6 and 2.6.
        formula: '"intermediate"'
      flexural:
        when: length_ratio >= 2.6
        because: The length ratio of {length_ratio} is at least 2.6.
        formula: '"flexural"'
  Vn:
    title: Nominal shear strength of the link
    unit: kip
    above: 0
    safer: same
    show: summary
    ref: {341-05: Sec. 15.2b, 341-10: Sec. F3.5b(2), 341-16: Sec. F3.5b.2}
    cases:
      shear_yielding: {formula: Vp}
    at_most:
      flexural_yielding: {formula: 2 * Mp / e}
  V_available:
    title: Available shear strength of the link
    unit: kip
    above: 0
    safer: lower
    ref: {341-05: Sec. 15.2b, 341-10: Sec. F3.5b(2), 341-16: Sec. F3.5b.2}
    cases:
      LRFD: {when: method == "LRFD", formula: 0.9 * Vn, because: The forces are for LRFD.}
      ASD: {when: method == "ASD", formula: Vn / 1.67, because: The forces are for ASD.}
  V_bound:
    title: Upper bound on the available shear strength of the link
    symbol: V_max
    unit: kip
    above: 0
    show: hidden
    like: V_available
    with: {Vn: 0.6 * Fy * Alw}
  V_adjusted:
    title: Adjusted link shear, for capacity design
    unit: kip
    above: 0
    safer: higher
    show: summary
    formula: 1.25 * Ry * Vn
    ref: {341-05: Sec. 15.6a, 341-10: Sec. F3.3}
  link_rotation:
    title: Inelastic rotation of the link
    symbol: γ_p
    unit: rad
    min: 0
    max: 1
    usual_max: 0.2
    range_hint: Write 4% as 0.04.
    safer: higher
    show: summary
    usually_given: true
    not_applicable: {when: member != "link", text: This applies only to links.}
    formula: span / e * (drift - elastic_drift) / story_height
    ref: {341-05: Sec. 15.2c (demand), 341-10: Sec. F3.4a (demand)}
  link_rotation_max:
    title: Limit on the rotation of the link
    symbol: γ_p,max
    unit: rad
    above: 0
    safer: lower
    show: summary
    ref: {341-05: Sec. 15.2c, 341-10: Sec. F3.4a}
    cases:
      shear: {when: link_type == "shear", formula: 0.08, because: The link yields in shear.}
      intermediate:
        when: link_type == "intermediate"
        because: The link is of intermediate length, so the limit is interpolated.
        formula: 0.08 - 0.06 * (length_ratio - 1.6)
      flexural: {when: link_type == "flexural", formula: 0.02, because: The link yields in flexure.}
  # Changed in 341-05.
  axial_to_shear:
    title: Ratio of axial load to shear, for the limit on length
    symbol: ρ_P/V
    min: 0
    safer: higher
    not_applicable: {when: axial_ratio <= 0.15, text: The axial load is low.}
    formula: axial_ratio / (alpha_s * Vu / (0.6 * Fy * Alw))
    ref: {341-10: Sec. F3.5b(3), 341-16: Sec. F3.5b.3}
  # Changed in 341-05.
  e_max:
    title: Maximum length of a link with a high axial load
    unit: in
    above: 0
    safer: lower
    show: summary
    ref: {341-05: Sec. 15.2b, 341-10: Sec. F3.5b(3), 341-16: Sec. F3.5b.3}
    cases:
      moderate:
        when: axial_to_shear <= 0.5
        because: The ratio of axial load to shear, {axial_to_shear}, is at most 0.5.
        formula: 1.6 * Mp / Vp
      high:
        because: The ratio of axial load to shear, {axial_to_shear}, is over 0.5.
        formula: max(1.15 - 0.3 * axial_to_shear, 0) * 1.6 * Mp / Vp
  stiffener_spacing:
    title: Maximum spacing of the web stiffeners of a shear link
    symbol: s_max
    unit: in
    above: 0
    safer: lower
    show: summary
    ref: {341-05: Sec. 15.3, 341-10: Sec. F3.5b(4), 341-16: Sec. F3.5b.4}
    not_applicable: {when: link_type != "shear", text: It is given here only for shear links.}
    cases:
      small_rotation:
        when: link_rotation <= 0.02
        because: The rotation of the link is at most 0.02 rad.
        formula: 52 * tw - d / 5
      between:
        because: The rotation of the link is between 0.02 and 0.08 rad, so the spacing is interpolated.
        formula: (52 - 22 * (link_rotation - 0.02) / 0.06) * tw - d / 5
      full_rotation:
        when: link_rotation >= 0.08
        because: The rotation of the link is at least 0.08 rad.
        formula: 30 * tw - d / 5

checks:
  link_shear:
    title: Shear strength of the link
    show: summary
    ref: {341-05: Sec. 15.2b, 341-10: Sec. F3.5b(2), 341-16: Sec. F3.5b.2}
    cases:
      value:
        require: Vu <= V_available
        text: Vu = {Vu} is over the available strength of {V_available}.
        advice: Choose a section with more web area, or shorten a link that yields in flexure.
      bound:
        when: not known(V_available) and known(Vu - V_bound) and Vu > V_bound
        because: The available strength is not fully known, but the shear is over its upper bound.
        require: Vu <= V_bound
        text: Vu = {Vu} is over the available strength, which is at most {V_bound}.
        advice: Choose a section with more web area.
  link_rotation_limit:
    title: Rotation of the link
    show: summary
    require: link_rotation <= link_rotation_max
    ref: {341-05: Sec. 15.2c, 341-10: Sec. F3.4a}
    text: The rotation of {link_rotation} is over the limit of {link_rotation_max}.
    advice: Stiffen the frame to reduce the drift, or try a link about 1.6 Mp/Vp long.
  link_length:
    title: Length of the link, for its axial load
    show: summary
    require: e <= e_max
    ref: {341-05: Sec. 15.2b, 341-10: Sec. F3.5b(3), 341-16: Sec. F3.5b.3}
    text: With this axial load the link may be at most {e_max} long.
    advice: Shorten the link, or choose a heavier section.

notices:
  link_fills_the_bay:
    about: e
    when: given(e) and given(span) and e >= span
    refuse: The link must be shorter than the bay of {span}. Check e and span.
    ref: Geometry
    evidence: derived
  drift_under_elastic:
    about: drift
    when: given(drift) and given(elastic_drift) and drift < elastic_drift
    refuse: The design drift includes the elastic drift of {elastic_drift}, so it cannot be less. Check both.
    ref: Definition
    evidence: derived
  # Cd / Ie of an EBF is at least 4 / 1.5.
  drift_not_amplified:
    about: drift
    when: elastic_drift <= drift < 2.5 * elastic_drift
    warn: >
      The design drift of {drift} is under 2.5 times the elastic drift of {elastic_drift}, so it seems to lack Cd. That
      understates the link's rotation.
    advice: Give the design story drift as drift.
    ref: {341-05: Sec. 15.2c (demand), 341-10: Sec. F3.4a (demand)}
    evidence: derived
  short_link_flanges_could_help:
    about: flange_slenderness
    when: not use_short_link_flanges and link_type == "shear" and flange_ratio > flange_limit
    tip: The flanges of a shear link may meet the next lower class. To claim that, give use_short_link_flanges.
    ref: {341-05: Table I-8-1, 341-10: Sec. F3.5b}
