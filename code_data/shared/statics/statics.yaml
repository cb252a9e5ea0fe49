# What follows from the story forces under any standard. Include it after shared/levels, and define Fx for each level.
topic: Story forces

inputs:
  force_direction:
    title: Direction of the force
    choices: [X, Y]
    from_direction: true
    hint: Give X or Y, or name the directions X and Y.
  plan_X: {title: Plan dimension along X, symbol: L_X, unit: ft, above: 0, usual_max: 6000}
  plan_Y: {title: Plan dimension along Y, symbol: L_Y, unit: ft, above: 0, usual_max: 6000}
  stiffness:
    title: Lateral stiffness of the story below the level
    symbol: K_x
    per: levels
    unit: kip/in
    above: 0
  elastic_displacement:
    title: Elastic displacement of the center of mass, from an analysis
    symbol: δ_xe
    <<: &analyzed
      per: levels
      unit: in
      per_edition: Drifts from an analysis belong to one base shear. State it as V_analysis, and they are scaled to each.
      scaled_by: V_analysis
    usual_min: -120
    usual_max: 120
  elastic_drift_ratio:
    title: Elastic story drift over the story height, from an analysis
    symbol: r_Δ
    <<: *analyzed
    unit: ""
    min: 0
    max: 0.2
    usual_max: 0.03
    range_hint: It is a plain ratio, such as 0.002. Write a percentage as "0.2 %", and give a length as elastic_drift.
  V_analysis:
    title: Base shear of the analysis that gave the drifts
    unit: kip
    above: 0

rules:
  Vx:
    title: Story shear below the level
    per: levels
    unit: kip
    above: 0
    safer: higher
    show: summary
    formula: sum_above(Fx)
    <<: &defined {ref: By definition, evidence: derived}
  Mx:
    title: Overturning moment at the bottom of the story
    per: levels
    unit: kip*ft
    above: 0
    safer: higher
    formula: sum_above(Vx * hsx)
    <<: *defined
  M_base:
    title: Overturning moment at the base
    unit: kip*ft
    above: 0
    safer: higher
    show: summary
    formula: sum(Fx * hx)
    <<: *defined
  plan_width:
    title: Plan dimension perpendicular to the force
    symbol: B
    per: levels
    unit: ft
    above: 0
    formula: if(force_direction == "X", plan_Y, plan_X)
    <<: *defined
  elastic_drift:
    title: Elastic story drift from an analysis
    symbol: Δ_analysis
    <<: [*analyzed, *defined]
    min: 0
    usual_max: 12
    range_hint: It is the drift of one story, as the analysis gives it.
    first_of:
      from_ratio:
        when: given(elastic_drift_ratio)
        because: The analysis gives the drift as a share of the story height.
        formula: elastic_drift_ratio * hsx
      from_displacements:
        when: given(elastic_displacement)
        because: The drift is the difference between the displacements at the top and bottom of the story.
        formula: abs(difference(elastic_displacement))
      unknown: {needs: "Give each level its elastic_drift, elastic_displacement or stiffness."}
  delta_xe:
    title: Elastic story drift
    symbol: Δ_e
    per: levels
    unit: in
    min: 0
    safer: higher
    <<: *defined
    first_of:
      from_stiffness:
        when: given(stiffness) and not known(elastic_drift)
        because: The drift is worked from the story stiffness.
        formula: Vx / stiffness
      scaled:
        when: given(V_analysis)
        because: The drift comes from an analysis, and is scaled to the design forces.
        formula: elastic_drift * sum(Fx) / V_analysis
      from_analysis:
        because: The drift comes from an analysis under the design forces.
        formula: elastic_drift

notices:
  drifts_not_scaled:
    about: delta_xe
    when: known(elastic_drift) and not given(V_analysis) and not given(delta_xe)
    note: The given drifts are taken to come from the design forces of this calculation.
    advice: If they come from another base shear, state it as V_analysis.
    ref: Check of the input
    evidence: assumed
