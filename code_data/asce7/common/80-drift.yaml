topic: Drift

tables:
  drift_table:
    title: Allowable story drift, as a share of the story height
    ref: Table 12.12-1
    rows: {column: structure}
    columns: {by: key}
    cells: {above: 0, max: 0.1}

inputs:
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
  use_low_rise_drift_limit:
    title: Drift limit for up to four stories (vouches that walls, partitions and ceilings allow the drift)
    type: flag
    default: false
  use_cantilever_wall_drift_limit:
    title: Drift limit for masonry cantilever walls (vouches that the walls are not coupled)
    type: flag
    default: false

rules:
  elastic_drift:
    title: Elastic story drift from an analysis
    symbol: Δ_analysis
    <<: *analyzed
    min: 0
    usual_max: 12
    range_hint: It is the drift of one story, before Cd / Ie.
    ref: Sec. 12.8.6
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
  forces_given:
    title: The design forces serve for drift too
    type: flag
    show: hidden
    formula: by_story or (not given(Cs_drift) and (given(Cs) or given(V) or (given(levels) and any(given(Fx) or given(Vx)))))
    ref: Sec. 12.8.6.1
  # Changed in 7-05, 7-22.
  Cs_drift:
    title: Seismic response coefficient for drift
    above: 0
    safer: higher
    like: Cs
    with:
      T: T_drift
      # These stay as they are for the design forces.
      category_A: category_A
      low_rise_applies: low_rise_applies
      Cs_capped: Cs_capped
      one_table_applies: one_table_applies
    without: [minimum]
    ref: Sec. 12.8.6.1
    not_applicable:
      when: category_A or forces_given
      text: No separate coefficient for drift is needed in Category A, or where the design forces serve for it.
      ref: Sec. 12.8.6.1
  modal_drifts:
    title: The drifts come from the modal analysis
    type: flag
    show: hidden
    formula: given(V_modal) and given(levels) and (any(given(drift) or known(elastic_drift)) or not any(given(stiffness)))
    ref: &modal {7-05: Sec. 12.9.4, 7-10: Sec. 12.9.4.2, 7-16: Sec. 12.9.1.4.2}
    evidence: assumed
  V_drift:
    title: Base shear for drift
    unit: kip
    above: 0
    safer: higher
    show: summary
    only_with: drift_computed
    ref: Sec. 12.8.6.1
    cases:
      modal:
        when: modal_drifts
        because: The drifts come from the modal analysis.
        formula: modal_drift_scale * V_modal
        ref: *modal
        evidence: derived
      design_forces:
        when: forces_given and not modal_drifts
        because: The design forces serve for drift too, as they are given or differ by system.
        formula: V
      drift_forces: {formula: Cs_drift * W}
  k_drift:
    title: Distribution exponent for drift
    min: 1
    max: 2
    show: hidden
    like: k
    with: {T: T_drift, minimum_forces_only: minimum_forces_only}
    ref: Sec. 12.8.6.2
  Cvx_drift:
    title: Vertical distribution factor for drift
    symbol: C_vx,drift
    per: levels
    show: hidden
    ref: Sec. 12.8.6.2
    cases:
      as_designed: {when: given(k) or given(Cvx) or T_drift == T, formula: Cvx}
      longer_period: {formula: weight * hx^k_drift / sum(weight * hx^k_drift), takes: {hx: ft}}
  drift_unscaled:
    title: The drift comes from an analysis whose base shear is not stated
    per: levels
    type: flag
    show: hidden
    formula: given(drift) or (known(elastic_drift) and not given(V_analysis))
    ref: Sec. 12.8.6
  Vx_drift:
    title: Story shear for drift
    per: levels
    unit: kip
    above: 0
    only_with: drift
    ref: Sec. 12.8.6.1
    cases:
      design_forces:
        when: not given(V_drift) and not modal_drifts and (forces_given or (drift_unscaled and not given(Cs_drift)))
        because: The drifts are taken to come from the design forces.
        formula: Vx
      drift_forces:
        because: The base shear for drift is distributed over the height.
        formula: V_drift * sum_above(Cvx_drift)
  drift_scale:
    title: Scale factor from the analysis to the forces for drift
    symbol: f_Δ
    above: 0
    safer: higher
    only_with: V_analysis
    ref: Sec. 12.8.6.1
    cases:
      stated:
        when: given(V_analysis)
        because: The analysis was run with a base shear of {V_analysis}.
        formula: V_drift / V_analysis
      modal:
        when: modal_drifts and not given(V_analysis)
        because: The drifts come from the modal analysis, before scaling.
        formula: V_drift / V_modal
        ref: *modal
      as_analysed:
        because: The base shear of the analysis is not stated, so its drifts are used as they are.
        formula: 1
  drift_at_edges:
    title: Drift is measured at the edges
    type: flag
    show: hidden
    formula: known(twists) and twists and diaphragm != "flexible" and SDC >= "C"
    ref: {7-05: Sec. 12.12.1, 7-10: Sec. 12.8.6, 7-22: Sec. 12.8.6.5}
  delta_xe:
    title: Elastic story drift
    symbol: Δ_e
    per: levels
    unit: in
    min: 0
    safer: higher
    ref: Sec. 12.8.6
    cases:
      from_stiffness:
        when: given(stiffness) and not known(elastic_drift)
        because: The drift is worked from the story stiffness.
        formula: Vx_drift / stiffness
      from_edges:
        when: drift_at_edges and known(edge_drift) and not given(stiffness) and not known(elastic_drift)
        because: The building has a torsional irregularity in Category {SDC}, so drift is taken at the edges.
        formula: drift_scale * edge_drift
      from_analysis: {formula: drift_scale * elastic_drift, because: The drift comes from an analysis.}
    at_least:
      edges:
        when: drift_at_edges and known(edge_drift)
        because: The building has a torsional irregularity in Category {SDC}, so the drift at the edges counts.
        formula: drift_scale * edge_drift
        ref: {7-05: Sec. 12.12.1, 7-10: Sec. 12.8.6, 7-22: Sec. 12.8.6.5}
  drift:
    title: Design story drift
    symbol: Δ
    per: levels
    unit: in
    min: 0
    safer: higher
    show: summary
    only_with: delta_xe
    ref: {7-05: Eq. 12.8-15, 7-22: Eq. 12.8-16}
    cases:
      value: {formula: Cd * delta_xe / Ie}
      by_story: {when: by_story, formula: Cd_story * delta_xe / Ie, because: Each story takes its own Cd.}
  drift_computed:
    title: The drifts are those of the drift forces
    type: flag
    show: hidden
    formula: any(not drift_unscaled and (given(stiffness) or known(elastic_drift)))
    ref: Sec. 12.8.6
  displacement:
    title: Design displacement, as the sum of the story drifts
    symbol: δ_x
    per: levels
    unit: in
    only_with: drift
    formula: sum(drift) - above(sum_above(drift), 0 in)
    ref: {7-05: Eq. 12.8-15, 7-22: Eq. 12.8-16}

  masonry_walls:
    title: The system has masonry shear walls
    type: flag
    show: hidden
    formula: if(several_systems, any(systems(each_system).notes has [masonry_wall]), systems(system).notes has [masonry_wall])
    ref: Table 12.12-1
  moment_frames_only:
    title: The system is of moment frames alone
    type: flag
    show: hidden
    formula: if(several_systems, all(systems(each_system).group == "C"), systems(system).group == "C")
    ref: Sec. 12.12.1.1
  drift_type:
    title: Structure type for the allowable drift
    choices:
      masonry_other: Other masonry shear wall structure
      masonry_cantilever: Masonry cantilever shear wall structure
      all_other: Any other structure
      low_rise: Up to four stories, with finishes that allow the drift
    safer: lower
    only_with: drift
    ref: Table 12.12-1
    first_of:
      masonry:
        when: masonry_walls
        because: The system has masonry shear walls.
        formula: if(use_cantilever_wall_drift_limit, "masonry_cantilever", "masonry_other")
      low_rise:
        when: use_low_rise_drift_limit and stories <= 4
        because: >
          The building has at most four stories, and the engineer states that its walls, partitions and ceilings allow
          the drift.
        formula: '"low_rise"'
      other:
        because: The system has no masonry shear walls, and the limit for up to four stories is not taken.
        formula: '"all_other"'
  drift_type_story:
    title: Structure type of the story, for the allowable drift
    per: levels
    choices: [masonry_other, masonry_cantilever, all_other, low_rise]
    show: hidden
    formula: if(masonry_walls and not systems(story_system).notes has [masonry_wall] and not given(drift_type), "all_other", drift_type)
    ref: Table 12.12-1
    evidence: assumed
  drift_allowable:
    title: Allowable story drift
    symbol: Δ_a
    per: levels
    unit: in
    above: 0
    safer: lower
    shown_with: drift
    ref: Table 12.12-1
    not_applicable:
      when: (known(category_A) and category_A) or (stories == 1 and drift_type == "low_rise")
      text: There is no drift limit in Category A, nor for one story whose finishes allow the drift.
      ref: Table 12.12-1
    cases:
      moment_frames:
        when: moment_frames_only and SDC >= "D" and not by_story
        because: The system is of moment frames alone in Category {SDC}, so the limit is divided by rho.
        formula: drift_table(drift_type, risk_category) * hsx / rho
        ref: Table 12.12-1, Sec. 12.12.1.1
      tabulated:
        formula: drift_table(drift_type, risk_category) * hsx
      story_frames:
        when: by_story and systems(story_system).group == "C" and SDC >= "D"
        because: The story is of moment frames alone in Category {SDC}, so the limit is divided by rho.
        formula: drift_table(drift_type_story, risk_category) * hsx / rho_story
        ref: Table 12.12-1, Sec. 12.12.1.1
        evidence: assumed
      story:
        when: by_story and not (systems(story_system).group == "C" and SDC >= "D")
        because: The limit is that of the story's own system.
        formula: drift_table(drift_type_story, risk_category) * hsx
        evidence: assumed
  drift_checked:
    title: Design story drift, with any P-delta amplifier
    symbol: Δ_design
    per: levels
    unit: in
    show: hidden
    ref: Sec. 12.8.7
    cases:
      amplified:
        when: known(p_delta_factor) and p_delta_factor > 1
        because: The stability coefficient is over 0.10, so the drift is amplified for P-delta.
        formula: p_delta_factor * drift
      plain: {formula: drift}

checks:
  drift_limit:
    title: Story drift
    per: levels
    show: summary
    ref: Sec. 12.12.1
    not_applicable: {when: category_A, text: Category A has no drift limit., ref: Sec. 11.7}
    cases:
      edges_needed:  # the drift at the center can fail the check, but cannot pass it
        when: drift_at_edges and not given(drift) and not known(edge_drift) and drift_checked <= drift_allowable
        because: The building has a torsional irregularity in Category {SDC}, so the drift must pass at the edges.
        require: if(by_story, Cd_story, Cd) * drift_scale * edge_drift / Ie <= drift_allowable
      story:
        require: drift_checked <= drift_allowable
        text: The story drift of {drift_checked} is over the allowable {drift_allowable}.
        advice: >
          Stiffen the story. If the drifts come from the design forces, a period from an analysis (T_analysis) may allow
          lower forces for drift.

notices:
  low_rise_drift_denied:
    about: drift_allowable
    when: use_low_rise_drift_limit and drift_type != "low_rise"
    warn: The drift limit for low buildings is not applied. It needs at most four stories, and no masonry shear walls.
    advice: Leave out use_low_rise_drift_limit.
    ref: Table 12.12-1
  cantilever_wall_drift_denied:
    about: drift_allowable
    when: use_cantilever_wall_drift_limit and not masonry_walls
    warn: The drift limit for cantilever walls is not applied. It needs a system with masonry shear walls.
    advice: Leave out use_cantilever_wall_drift_limit.
    ref: Table 12.12-1
  low_rise_drift_could_help:
    about: drift_limit
    when: any(not drift_limit) and drift_type == "all_other" and stories <= 4
    tip: use_low_rise_drift_limit would raise the drift limit, if walls, partitions and ceilings allow the drift.
    ref: Table 12.12-1
  cantilever_wall_drift_could_help:
    about: drift_limit
    when: any(not drift_limit) and drift_type == "masonry_other"
    tip: use_cantilever_wall_drift_limit would raise the drift limit, if the walls are uncoupled cantilevers.
    ref: Table 12.12-1
  analysis_shear_assumed:
    about: drift
    when: any(drift_unscaled and not given(drift)) and not given(Cs_drift) and not modal_drifts and V_drift < 0.995 * V
    warn: The given drifts are taken to come from V = {V}, though drift may use {V_drift}.
    advice: State their base shear as V_analysis, so that they are scaled and theta pairs them with the right shear.
    ref: Sec. 12.8.6.1
  edge_drifts_not_amplified:
    about: drift
    when: drift_at_edges and known(edge_drift) and not given(drift) and Ax > 1
    warn: The edge drifts are those with Ax = 1, and do not include the amplified torsion.
    advice: Analyze again with Ax, and give the worse edge as elastic_drift.
    ref: Sec. 12.8.4.3
  modal_drifts_rescaled:
    about: drift
    when: modal_drifts and abs(V_analysis - V_modal) > 0.005 * V_modal
    warn: >
      The drifts are taken to be modal ones that were scaled to a base shear of {V_analysis}, and are brought to
      {V_drift}.
    advice: If they come from static forces, leave V_modal out.
    ref: *modal
    evidence: derived
  drift_at_center:
    about: drift_limit
    when: not known(twists) and diaphragm != "flexible" and SDC >= "C" and all(drift_limit)
    note: >
      The drift passes at the center of mass. With a torsional irregularity it must pass at the edges, and that is not
      checked.
    advice: Give irregularities, or the edge drifts.
    ref: {7-05: Sec. 12.12.1, 7-10: Sec. 12.8.6, 7-22: Sec. 12.8.6.5}
    evidence: derived
