topic: Story forces

inputs:
  inverted_pendulum:
    title: Inverted pendulum structure
    type: flag
    default: false

rules:
  k:
    title: Distribution exponent
    min: 1
    max: 2
    safer: higher
    show: summary
    ref: Sec. 12.8.3
    not_applicable:
      when: minimum_forces_only
      text: In Category A the forces are in proportion to the weights.
      ref: Sec. 11.7
    cases:
      short: {when: T <= 0.5 s, formula: 1, because: The period is at most 0.5 s.}
      between:
        when: 0.5 s < T < 2.5 s
        because: The period is between 0.5 s and 2.5 s.
        formula: 0.75 + 0.5 * T
        takes: {T: s}
      long: {when: T >= 2.5 s, formula: 2, because: The period is at least 2.5 s.}
  Cvx:
    title: Vertical distribution factor
    per: levels
    above: 0
    max: 1
    safer: same
    ref: {7-05: Eq. 12.8-12, 7-22: Eq. 12.8-13}
    cases:
      category_A:
        when: minimum_forces_only
        because: In Category A the forces are in proportion to the weights.
        formula: weight / sum(weight)
        ref: Sec. 11.7
      by_height: {formula: weight * hx^k / sum(weight * hx^k), takes: {hx: ft}}
      upper_part:
        when: two_stage_forces and in_upper
        because: The upper part is a structure of its own, with its base on the podium.
        formula: weight * hx_part^k_upper / sum(weight * hx_part^k_upper, in_upper)
        takes: {hx_part: ft}
      podium:
        when: two_stage_forces and not in_upper
        because: The podium is a structure of its own.
        formula: weight * hx^k / sum(weight * hx^k, not in_upper)
        takes: {hx: ft}
  Fx:
    title: Lateral force at the level
    per: levels
    unit: kip
    above: 0
    safer: higher
    show: summary
    ref: {7-05: Eq. 12.8-11, 7-22: Eq. 12.8-12}
    cases:
      category_A:
        when: minimum_forces_only
        because: The building is in Seismic Design Category A.
        formula: Cvx * V
        ref: {7-05: "Sec. 11.7, Eq. 11.7-1", 7-10: "Sec. 11.7, Eq. 1.4-1"}
      distributed: {formula: Cvx * V}
      own_R: {when: stacked_forces, formula: Cvx * Cs_story * W, because: The force is at the R of the level's own story.}
      upper_part: {when: two_stage_forces and in_upper, formula: Cvx * V_upper, because: The level is in the upper part.}
      podium: {when: two_stage_forces and not in_upper, formula: Cvx * V_lower, because: The level is in the podium.}
  Vx:
    title: Story shear below the level
    per: levels
    unit: kip
    above: 0
    safer: higher
    show: summary
    ref: {7-05: Eq. 12.8-13, 7-22: Eq. 12.8-14}
    cases:
      value:
        formula: sum_above(Fx)
      passed_down:
        when: forces_by_story
        because: The forces from an upper system are scaled where they pass into another.
        formula: sum_above(Fx * story_transfer) / story_transfer
    at_least:
      own_R:
        when: stacked_forces and any(story_transfer < 1)
        because: A light top with a lower R leaves the story's own forces as they are.
        formula: Cs_story * W * sum_above(Cvx)
  Mx:
    title: Overturning moment at the bottom of the story
    per: levels
    unit: kip*ft
    above: 0
    safer: higher
    ref: Sec. 12.8.5
    cases:
      value:
        formula: sum_above(Vx * hsx)
      passed_down:
        when: forces_by_story
        because: The forces from an upper system are scaled where they pass into another.
        formula: sum_above(Vx * hsx * story_transfer) / story_transfer
  M_base:
    title: Overturning moment at the base
    unit: kip*ft
    above: 0
    safer: higher
    show: summary
    ref: Sec. 12.8.5
    cases:
      value:
        formula: sum(Fx * hx)
      passed_down:
        when: forces_by_story
        because: The forces from an upper system are scaled where they pass into another.
        formula: sum(Fx * story_transfer * hx)
  overturning_factor:
    title: Optional reduction factor on overturning at the soil
    symbol: f_OT
    above: 0
    max: 1
    safer: higher
    only_with: M_base
    ref: Sec. 12.13.4
    not_applicable: {when: category_A, text: Category A forces are not reduced., ref: Sec. 11.7}
    first_of:
      modal: {when: given(V_modal), formula: 0.90, because: A modal analysis is used.}
      unreduced:
        when: inverted_pendulum or systems(system).group == "G"
        because: An inverted pendulum or a cantilever column system takes no reduction.
        formula: 1
      equivalent_force:
        because: >
          The equivalent lateral force procedure is used, and the structure is neither an inverted pendulum nor a
          cantilever column system.
        formula: 0.75
  M_foundation:
    title: Overturning moment at the soil, with the optional reduction
    symbol: M_f
    unit: kip*ft
    above: 0
    safer: higher
    shown_with: M_base
    only_with: M_base
    formula: overturning_factor * M_base
    ref: Sec. 12.13.4

notices:
  forces_do_not_add_up:
    about: Fx
    when: abs(if(forces_by_story, at_first(Vx), sum(Fx)) - V) > 0.005 * V
    warn: With the given Cvx or Fx, the story forces do not add up to V = {V}.
    ref: Sec. 12.8.3
  overturning_reduced:
    about: M_foundation
    when: overturning_factor < 1 and not given(M_foundation)
    note: >
      The overturning moment at the soil is {overturning_factor} times that at the base. The reduction is optional, and
      only for bearing and uplift at the soil.
    ref: Sec. 12.13.4
    evidence: derived
