topic: Stability

inputs:
  beta:
    title: Ratio of story shear demand to capacity
    above: 0
    max: 1
    default: 1.0
  analysis_has_p_delta:
    title: P-delta included in the given drifts
    type: flag
    default: false

rules:
  permanent_load:
    title: Permanent gravity load of the level
    symbol: P_D
    <<: &gravity {per: levels, unit: kip, min: 0, safer: higher, only_with: live_load}
    ref: Sec. 12.8.7
    cases:
      take_off:
        when: given(dead_load) and not given(weight)
        because: The load is taken off from the areas and dead loads of the level.
        formula: floor_weight + cladding_weight + partition_weight + equipment + landscaping + fluids
      seismic_weight: {formula: weight, because: The seismic weight stands in for the permanent load.}
  # Changed in 7-22.
  variable_load:
    title: Live and snow load of the level, for P-delta
    symbol: P_L
    <<: *gravity
    formula: >
      if(storage_area < area, live_load * (area - storage_area), 0 kip)
      + if(storage_area > 0 ft^2, storage_load * storage_area, 0 kip) + if(given(snow_load), snow_load * snow_area, 0 kip)
    ref: Sec. 12.8.7
  gravity_load:
    title: Gravity load of the level, for P-delta
    symbol: P_level
    per: levels
    unit: kip
    above: 0
    safer: higher
    ref: Sec. 12.8.7
    cases:
      from_loads:
        when: given(live_load) or given(storage_load)
        because: The gravity load is worked from the permanent and live loads of the level.
        formula: permanent_load + variable_load
      unknown: {needs: "Give each level its gravity_load, or its live_load (0 psf for none)."}
  Px:
    title: Gravity load at and above the level
    per: levels
    unit: kip
    above: 0
    safer: higher
    ref: Sec. 12.8.7
    cases:
      summed:
        when: any(known(gravity_load))
        because: The gravity loads are summed from the top down.
        formula: sum_above(gravity_load)
      unknown: {needs: "Give each level its Px, its gravity_load, or its live_load."}
  # Changed in 7-22.
  theta:
    title: Stability coefficient
    per: levels
    min: 0
    safer: higher
    show: summary
    only_with: Px
    ref: {7-05: Eq. 12.8-16, 7-22: Eq. 12.8-18}
    cases:
      value: {formula: Px * drift * Ie / (Vx_drift * hsx * Cd)}
      by_story:
        when: by_story
        because: Each story takes its own Cd.
        formula: Px * drift * Ie / (Vx_drift * hsx * Cd_story)
  # Changed in 7-22.
  theta_max:
    title: Limit on the stability coefficient
    above: 0
    safer: lower
    shown_with: theta
    formula: 0.5 / (beta * Cd)
    ref: {7-05: Eq. 12.8-17, 7-22: Eq. 12.8-19}
    at_most:
      ceiling: {formula: 0.25, ref: {7-05: Eq. 12.8-17, 7-22: Eq. 12.8-19}}
  theta_max_story:
    title: Limit on the stability coefficient of the story
    symbol: θ_max,x
    per: levels
    above: 0
    safer: lower
    only_with: by_story
    like: theta_max
    with: {Cd: Cd_story, omega0: omega0_story}
    ref: {7-05: Eq. 12.8-17, 7-22: Eq. 12.8-19}
    evidence: derived
  p_delta_factor:
    title: P-delta amplification factor
    symbol: a_d
    per: levels
    min: 1
    safer: higher
    only_with: theta
    ref: Sec. 12.8.7
    not_applicable: {when: not stability_limit, text: The story is unstable and must be redesigned.}
    cases:
      amplified:
        when: theta > 0.10 and not analysis_has_p_delta
        because: The stability coefficient is over 0.10, and the analysis does not include P-delta.
        formula: 1 / (1 - theta)
      none:
        because: The stability coefficient is at most 0.10, or the analysis already includes P-delta.
        formula: 1

checks:
  stability_limit:
    title: Story stability (P-delta)
    per: levels
    show: summary
    ref: Sec. 12.8.7
    not_applicable: {when: category_A, text: Category A has no stability limit., ref: Sec. 11.7}
    cases:
      by_story:
        when: by_story and not given(theta_max)
        because: Each story has the limit of its own Cd.
        require: if(analysis_has_p_delta, theta / (1 + theta), theta) <= theta_max_story
        text: theta = {theta} is too high for the limit of {theta_max_story}.
        advice: Stiffen the story. If it has more strength than it needs, giving beta may raise the limit.
      second_order:
        when: analysis_has_p_delta and (given(theta_max) or not by_story)
        because: The analysis already includes P-delta.
        require: theta / (1 + theta) <= theta_max
        ref: Sec. 12.8.7
        text: With theta = {theta}, theta / (1 + theta) is over {theta_max}.
        advice: Stiffen the story. If it has more strength than it needs, giving beta may raise the limit.
      first_order:
        require: theta <= theta_max
        text: theta = {theta} is over the limit of {theta_max}.
        advice: Stiffen the story. If it has more strength than it needs, giving beta may raise the limit.

notices:
  p_delta_matters:
    about: p_delta_factor
    when: p_delta_factor > 1
    warn: >
      theta is over 0.10, so displacements and member forces must be amplified for P-delta (by {p_delta_factor} at the
      lowest such story). The drift check includes this; the printed drifts and forces do not.
    ref: Sec. 12.8.7
  modal_shears_estimated:
    about: theta
    when: modal_drifts and stories > 1 and not all(given(Vx_drift))
    note: theta pairs the modal drifts with a base shear of {V_drift}, spread as the static forces are.
    advice: For the modal story shears, give each level its Vx_drift.
    ref: Sec. 12.8.7
    evidence: assumed
