topic: Seismic action

tables:
  zone_table:
    title: Reference accelerations of the Portuguese seismic zones
    ref: Portuguese annex, NA-3.2.1(2)
    <<: &source {evidence: one_source, sources: EUROCODEPY}
    rows: {column: zone}
    fields:
      agR: {unit: m/s^2, above: 0}
  importance_table:
    replace: true
    title: Importance factors
    ref: Portuguese annex, NA-4.2.5(5)
    <<: *source
    rows: {column: importance_class}
    fields: {type_1: &factor {above: 0, max: 3}, type_2: *factor, azores: *factor}
  spectrum_table:
    replace: true
    title: Parameters of the response spectra
    ref: Portuguese annex, NA-3.2.2.2(2)
    <<: *source
    rows: {column: [spectrum_type, ground_type]}
    fields: {Smax: {min: 1, max: 3}, TB: &corner {unit: s, above: 0}, TC: *corner, TD: *corner}
    markers:
      study: {refuse: "Ground type {ground_type} needs a special study of the seismic action. Give spectrum_type, S, TB, TC and TD."}

inputs:
  region:
    title: Region
    evidence: one_source
    sources: EUROCODEPY
    choices: {mainland: Mainland, madeira: Madeira, azores: Azores}
    default: mainland
    show: summary
    essential: true
    ref: Portuguese annex, NA-3.2.1(2)
  zone_1:
    title: Seismic zone for the Type 1 action
    evidence: one_source
    sources: EUROCODEPY
    choices: ["1.1", "1.2", "1.3", "1.4", "1.5", "1.6"]
    <<: &zone
      show: summary
      essential: true
      hint: A mainland building needs both zone_1 and zone_2. For the islands, give region.
      ref: Portuguese annex, NA-3.2.1(2)
  zone_2:
    title: Seismic zone for the Type 2 action
    evidence: one_source
    sources: EUROCODEPY
    choices: ["2.1", "2.2", "2.3", "2.4", "2.5"]
    <<: *zone

rules:
  spectrum_type:
    title: Governing type of seismic action
    essential: false
    ref: Portuguese annex, NA-3.2.2.1(4)
    evidence: recalled
    first_of:
      madeira: {when: region == "madeira", formula: '"1"', because: Madeira has only the Type 1 action.}
      azores: {when: region == "azores", formula: '"2"', because: The Azores have only the Type 2 action.}
      type_1: {when: Fb_type_1 >= Fb_type_2, formula: '"1"', because: "Of the two actions, Type 1 gives the greater base shear."}
      type_2: {formula: '"2"', because: "Of the two actions, Type 2 gives the greater base shear."}
  agR:
    essential: false
    ref: Portuguese annex, NA-3.2.1(2)
    evidence: derived
    cases:
      type_1: {when: spectrum_type == "1", formula: zone_table(zone_1).agR / gravity, because: The action is of Type 1.}
      type_2: {formula: zone_table(zone_2).agR / gravity, because: The action is of Type 2.}
  gamma_I:
    ref: Portuguese annex, NA-4.2.5(5)
    evidence: derived
    first_of:
      value: {when: spectrum_type == "1", formula: importance_table(importance_class).type_1, because: The action is of Type 1.}
      azores: {when: region == "azores", formula: importance_table(importance_class).azores, because: The site is in the Azores.}
      type_2: {formula: importance_table(importance_class).type_2, because: The action is of Type 2.}
  S:
    formula: linear(ag, 1 m/s^2, spectrum_table(spectrum_type, ground_type).Smax, 4 m/s^2, 1)
    ref: Portuguese annex, NA-3.2.2.2(2)
    <<: *source
  TB: {ref: "Portuguese annex, NA-3.2.2.2(2)"}
  TC: {ref: "Portuguese annex, NA-3.2.2.2(2)"}
  TD: {ref: "Portuguese annex, NA-3.2.2.2(2)"}
  low_seismicity:
    cases:
      both_types:
        when: both_types
        because: The seismicity must be low under both actions.
        formula: >
          (ag_type_1 <= 0.08 * gravity or ag_type_1 * S_type_1 <= 0.1 * gravity)
          and (ag_type_2 <= 0.08 * gravity or ag_type_2 * S_type_2 <= 0.1 * gravity)
        ref: Cl. 3.2.1(4)
        evidence: assumed
  T_limit:
    at_most:
      type_2:
        when: both_types
        because: The method must suit the Type 2 action too, whose plateau is the shorter.
        formula: 4 * TC_type_2
        ref: Eq. 4.4
        evidence: assumed
  nu:
    ref: Portuguese annex, NA-4.4.3.2(2)
    evidence: recalled
    cases:
      ordinary: remove
      important: remove
      type_1: {when: spectrum_type == "1", formula: 0.40, because: The action is of Type 1.}
      type_2: {formula: 0.55, because: The action is of Type 2.}
    at_least:
      other_action:
        when: both_types and spectrum_type == "1"
        because: The Type 2 action is reduced less, so it can govern the drift though its base shear is the smaller.
        formula: 0.55 * Fb_type_2 / Fb_type_1
        evidence: assumed

notices:
  recommended_values:
    about: Sd
    when: true
    note: The zones, spectra, importance factors and nu are the Portuguese ones. All else is as EN 1998-1 recommends.
    ref: Portuguese annex
    evidence: derived
  one_value_for_two_types:
    about: spectrum_type
    when: both_types and (given(agR) or given(ag) or given(gamma_I) or given(S) or given(TB) or given(TC) or given(TD) or given(Sd))
    refuse: >
      A mainland building is designed for both types of seismic action, and one given acceleration, factor or corner
      period cannot serve both. Give zone_1 and zone_2 instead, or give spectrum_type and run each type in turn.
    <<: &both {ref: "Portuguese annex, NA-3.2.2.1(4)", evidence: recalled}
  one_type_only:
    about: Sd
    when: region == "mainland" and given(spectrum_type)
    warn: Only the Type {spectrum_type} action is computed. A mainland building must be designed for both types.
    advice: Give zone_1 and zone_2, and leave out spectrum_type.
    <<: *both
  other_type_not_checked:
    about: Sd
    when: region == "mainland" and given(spectrum_type)
    not_checked: the other type of seismic action
    <<: *both

settings:
  terminal:
    answer: [spectrum_type, q, T, Sd, Fb]
  report:
    criteria:
      [region, zone_1, zone_2, importance_class, ground_type, Fb_type_1, Fb_type_2, spectrum_type, gamma_I, ag, S, TC, system,
       ductility_class, q, T, Sd, total_mass, Fb, {title: Method of analysis, cases: [{text: Lateral force method}]}]
