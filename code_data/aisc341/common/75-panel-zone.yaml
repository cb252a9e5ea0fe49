# The web of the column within the joint of an SMF. It is checked where the file gives any of these inputs.
topic: Panel zone

inputs:
  doubler:
    title: Total thickness of the doubler plates
    symbol: t_dp
    unit: in
    min: 0
    usual_max: 3 in
    range_hint: A bare length is in inches or millimeters.
    show: summary
    default: 0
    only_with: panel_zone_asked
  doublers:
    title: Number of doubler plates, of equal thickness
    symbol: n_dp
    type: number
    choices: [1, 2]
    default: 1
    only_with: panel_zone_asked
  V_column:
    title: Shear in the column when the beams hinge, at the level of the design method
    symbol: V_c
    unit: kip
    min: 0
    default: 0
    usual_max: 2000 kip
    range_hint: A bare force is in kips or kilonewtons.
    only_with: panel_zone_asked
  use_plug_welds:
    title: The web and doublers count as one plate against buckling (vouches that plug welds join them)
    type: flag
    default: false
    only_with: panel_zone_asked

rules:
  panel_zone_asked:
    title: The file asks for the panel zone
    type: flag
    show: hidden
    formula: given(doubler) or given(doublers) or given(doubler_Fy) or given(V_column) or use_plug_welds
    ref: AISC 360 J10.6
    evidence: derived
  column_tw:
    title: Web thickness of the column
    symbol: t_cw
    <<: &property
      unit: in
      above: 0
      usual_min: 0.1 in
      usual_max: 8 in
      range_hint: A bare length is in inches or millimeters.
      safer: same
      usually_given: true
      only_with: panel_zone_asked
      with: {section: column_section, by_properties: column_by_properties, shape: column_shape}
    like: tw
  column_tf:
    title: Flange thickness of the column
    symbol: t_cf
    <<: *property
    like: tf
  column_bf:
    title: Flange width of the column
    symbol: b_cf
    <<: *property
    usual_min: 2 in
    usual_max: 48 in
    like: bf
  doubler_Fy:
    title: Specified minimum yield stress of the doubler plates
    symbol: F_y,dp
    unit: ksi
    min: 20
    max: 130
    range_hint: A bare stress is in ksi, or in MPa in an SI file.
    usually_given: true
    only_with: panel_zone_asked
    formula: column_Fy
    because: The doublers are taken to be as strong as the column.
    ref: As the column
    evidence: assumed

  # Gravity shear adds on one side of the joint and subtracts on the other. The worse direction of sway is taken.
  flange_forces:
    title: Sum of the beams' flange forces at the column faces
    symbol: ΣF_f
    <<: &force
      unit: kip
      above: 0
      only_with: panel_zone_asked
      ref: &demand {341-05: Sec. 9.3a, 341-10: Sec. E3.6e}
      evidence: recalled
    safer: higher
    not_applicable: &only_SMF {when: not special_joint, text: Only the joints of an SMF have this check.}
    cases:
      one: {when: not unlike_beams and beams == 1, formula: Mf / (d - tf), because: Only one beam frames into the joint.}
      alike:
        when: not unlike_beams and beams == 2
        because: The two beams are alike, so the moments of their gravity shears cancel.
        formula: 2 * Mpr * (1 + 2 * Sh / Lh) / (d - tf)
      unlike:
        when: unlike_beams
        because: The two beams are described separately, and the worse direction of sway is taken.
        formula: >
          Mpr * (1 + 2 * Sh / Lh) / (d - tf) + second_Mpr * (1 + 2 * second_Sh / second_Lh) / (second_d - second_tf)
          + alpha_s * abs(V_gravity * Sh / (d - tf) - second_V_gravity * second_Sh / (second_d - second_tf))
  panel_shear:
    title: Required shear strength of the panel zone
    symbol: R_u
    <<: *force
    safer: higher
    show: summary
    formula: flange_forces / alpha_s - V_column
  panel_depth:
    title: Depth of the beam at the panel zone
    symbol: d_b
    <<: &length {unit: in, min: 0, safer: higher, only_with: panel_zone_asked, evidence: recalled}
    ref: &strength AISC 360 Sec. J10.6
    cases:
      alike: {formula: d}
      unlike: {when: unlike_beams, formula: "max(d, second_d)", because: The deeper beam is taken., evidence: assumed}
  panel_axial_ratio:
    title: Axial load of the column over its yield load
    symbol: Pr/Pc
    <<: &factor {min: 0, only_with: panel_zone_asked, ref: *strength, evidence: recalled}
    safer: higher
    not_applicable: *only_SMF
    cases:
      LRFD: {formula: column_Pu / (column_Fy * column_Ag)}
      ASD: {when: method == "ASD", formula: column_Pu / (0.6 * column_Fy * column_Ag), because: The load is for ASD.}
  panel_axial_factor:
    title: Reduction of the panel zone's strength for axial load
    symbol: k_P
    <<: *factor
    max: 1
    safer: lower
    cases:
      light: {formula: 1, because: The axial load is at most 75% of the yield load.}
      heavy:
        when: panel_axial_ratio > 0.75
        formula: 1.9 - 1.2 * panel_axial_ratio
        because: The axial load is over 75% of the yield load.
  panel_t:
    title: Thickness of the web and doublers, in the column's steel
    symbol: t_p
    <<: *length
    safer: lower
    formula: column_tw + doubler * min(doubler_Fy / column_Fy, 1)
    ref: *strength
    evidence: assumed
  # The resistance factor is 1.0, and the safety factor is 1.5, as alpha_s is.
  panel_strength:
    title: Available shear strength of the panel zone
    symbol: R_avail
    <<: *force
    safer: lower
    show: summary
    ref: {341-05: Eq. 9-1, 341-10: "Sec. E3.6e, AISC 360 Sec. J10.6"}
    formula: >
      0.6 * column_Fy * column_d * panel_t * (1 + 3 * column_bf * column_tf^2 / (panel_depth * column_d * panel_t))
      * panel_axial_factor / alpha_s
  panel_t_min:
    title: Least thickness of the web and of each doubler
    symbol: t_min
    <<: *length
    show: summary
    ref: &buckling {341-05: Eq. 9-2, 341-10: Sec. E3.6e}
    not_applicable: *only_SMF
    cases:
      alike: {formula: (d - 2 * tf + column_d - 2 * column_tf) / 90}
      unlike:
        when: unlike_beams
        because: The deeper beam is taken.
        formula: (max(d - 2 * tf, second_d - 2 * second_tf) + column_d - 2 * column_tf) / 90
  panel_t_required:
    title: Thickness of web and doublers that the shear needs
    symbol: t_p,req
    <<: *length
    ref: *strength
    evidence: derived
    formula: >
      (alpha_s * panel_shear / (0.6 * column_Fy * panel_axial_factor) - 3 * column_bf * column_tf^2 / panel_depth) / column_d
  doubler_required:
    title: Total thickness of doubler that is needed
    symbol: t_dp,req
    <<: *length
    show: summary
    ref: *demand
    cases:
      none: {formula: 0 in, because: The web alone has the shear strength.}
      for_shear:
        when: panel_t_required > column_tw
        formula: (panel_t_required - column_tw) / min(doubler_Fy / column_Fy, 1)
        because: The web alone lacks the shear strength.
    at_least:
      each_plate:
        when: panel_t_required > column_tw and not use_plug_welds
        formula: doublers * panel_t_min
        ref: *buckling
        because: Each plate must be thick enough not to buckle.
      joined:
        when: use_plug_welds
        formula: panel_t_min - column_tw
        ref: *buckling
        because: The web and doublers together must be thick enough not to buckle.

checks:
  panel_zone:
    title: Shear in the panel zone
    show: summary
    only_with: panel_zone_asked
    not_applicable: *only_SMF
    require: panel_shear <= panel_strength
    text: The shear of {panel_shear} is over the strength of {panel_strength}. The doublers must total {doubler_required}.
    advice: Give that as doubler, or choose a heavier column.
    ref: *demand
    evidence: recalled
  panel_zone_thickness:
    title: Thickness of the panel zone's plates
    show: summary
    only_with: panel_zone_asked
    ref: *buckling
    evidence: recalled
    not_applicable: *only_SMF
    first_of:
      joined:
        when: use_plug_welds
        require: column_tw + doubler >= panel_t_min
        text: The web and doublers together are thinner than {panel_t_min}.
        advice: Give a thicker doubler.
      web:
        when: doubler == 0 in or column_tw < doubler / doublers
        require: column_tw >= panel_t_min
        text: The column's web of {column_tw} is thinner than {panel_t_min}.
        advice: Choose a thicker web; or join a doubler to it with plug welds, and give use_plug_welds.
      doubler:
        require: doubler / doublers >= panel_t_min
        text: Each doubler must be at least {panel_t_min} thick.
        advice: Give a thicker doubler; or join it to the web with plug welds, and give use_plug_welds.

notices:
  panel_zone_on_request:
    about: strong_column
    when: special_joint and not panel_zone_asked
    tip: 'To have the panel zone checked, give the total thickness of its doublers, or write "doubler: 0 in".'
    ref: *demand
    evidence: derived
  column_shear_too_great:
    about: panel_shear
    at: V_column
    when: V_column > 0 kip and alpha_s * V_column > 0.5 * flange_forces
    refuse: >
      A column shear of {V_column} is over half of the beams' flange forces, as if the story were under two beam depths
      tall.
    advice: Check V_column and its unit.
    ref: Statics
    evidence: derived
  column_shear_could_help:
    about: panel_shear
    when: not given(V_column) and doubler_required > doubler
    tip: The column's shear lowers that in the panel zone, and is left out. To count it, give V_column.
    ref: *demand
    evidence: derived
  doubler_steel_assumed:
    about: doubler_Fy
    when: not given(doubler_Fy) and special_joint and (doubler > 0 in or doubler_required > 0 in)
    note: The doublers are taken to have the column's yield stress of {column_Fy}.
    advice: For a weaker plate, give doubler_Fy.
    ref: As the column
    evidence: derived
  panel_deformation_presumed:
    about: panel_strength
    when: special_joint
    note: The strength counts the column's flanges, which presumes that the frame's analysis includes panel zone deformation.
    ref: *strength
    evidence: recalled
