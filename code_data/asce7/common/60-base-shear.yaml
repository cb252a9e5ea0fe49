topic: Base shear

inputs:
  use_low_rise_cap:
    title: Cap on the ground motion for a short regular building (vouches for regularity and story count)
    type: flag
    default: false
    ref: Sec. 12.8.1.3

rules:
  short_and_regular:
    title: At most five stories, a short period and no known irregularity
    type: flag
    show: hidden
    formula: T <= 0.5 s and not_known_that(stories > 5) and not_known_that(not regular) and not by_story
    ref: Sec. 12.8.1.3
  # Changed in 7-16, 7-16-s1, 7-22.
  Cs_capped:
    title: SD1 bounds Cs from above
    type: flag
    safer: lower
    show: hidden
    formula: not one_table_applies
    ref: Sec. 12.8.1.1
  # Changed in 7-05-original, 7-16-s1, 7-22.
  Cs:
    title: Seismic response coefficient
    above: 0
    usual_max: 2
    safer: higher
    show: summary
    ref: Sec. 12.8.1.1
    not_applicable:
      when: category_A
      text: In Category A the lateral force is a fixed share of the weight.
      ref: Sec. 11.7
    cases:
      plateau: {formula: SDS / (R / Ie), ref: {7-05: Eq. 12.8-2, 7-22: Eq. 12.8-3}}
      low_rise:
        when: low_rise_applies
        because: >
          The building is taken as regular, with at most five stories and a period of at most 0.5 s, so the ground
          motion is capped.
        formula: SDS_low_rise / (R / Ie)
        ref: {7-05: "Eq. 12.8-2, Sec. 12.8.1.3", 7-22: "Eq. 12.8-3, Sec. 12.8.1.3"}
    at_most:
      cap:
        when: Cs_capped and T <= TL
        because: The period does not exceed the long-period transition.
        formula: SD1 * (1 s) / (T * R / Ie)
        ref: {7-05: Eq. 12.8-3, 7-22: Eq. 12.8-4}
      long_period_cap:
        when: Cs_capped and T > TL
        because: The period is beyond the long-period transition.
        formula: SD1 * (1 s) * TL / (T^2 * R / Ie)
        ref: {7-05: Eq. 12.8-4, 7-22: Eq. 12.8-5}
    at_least:
      minimum:
        formula: max(0.044 * SDS * Ie, 0.01)
        ref: {7-05: Eq. 12.8-5, 7-22: Eq. 12.8-6}
      near_fault_minimum:
        when: S1 >= 0.6
        because: S1 = {S1} is at least 0.6 g.
        formula: 0.5 * S1 / (R / Ie)
        ref: {7-05: Eq. 12.8-6, 7-22: Eq. 12.8-7}
  minimum_forces_only:
    title: The forces are those of Category A
    type: flag
    safer: lower
    show: hidden
    formula: not given(Cs) and category_A
    ref: Sec. 11.7
  V:
    title: Seismic base shear
    unit: kip
    above: 0
    safer: higher
    show: summary
    ref: Eq. 12.8-1
    cases:
      category_A:
        when: minimum_forces_only
        because: The building is in Seismic Design Category A.
        formula: 0.01 * W
        ref: {7-05: "Sec. 11.7, Eq. 11.7-1", 7-10: "Sec. 11.7, Eq. 1.4-1"}
      two_stage:
        when: two_stage_forces
        because: The podium carries its own base shear, and that of the upper part raised by the transfer factor.
        formula: V_lower + transfer_factor * V_upper
        ref: {7-05: Sec. 12.2.3.1, 7-10: Sec. 12.2.3.2}
        evidence: recalled
      equivalent_force: {formula: Cs * W}
    at_least:
      passed_down:
        when: stacked_forces
        because: The lowest system carries the forces of those above it, raised by the ratio of their R.
        formula: sum(Cvx * Cs_story * story_transfer) * W
        ref: Sec. 12.2.3.1
        evidence: recalled
  shear_ratio:
    title: Base shear over weight
    symbol: V/W
    show: hidden
    formula: V / W
    ref: By definition
    evidence: derived

notices:
  category_A_forces:
    about: V
    when: minimum_forces_only
    note: >
      Category A takes 1% of the dead load at each level. The seismic weight stands in for it here.
    ref: Sec. 11.7
  low_rise_could_help:
    about: Cs
    when: not use_low_rise_cap and not given(Cs) and low_rise_conditions and SDS_low_rise / (R / Ie) < Cs
    tip: use_low_rise_cap would lower the SDS in Cs to {SDS_low_rise}, if the building qualifies.
    ref: Sec. 12.8.1.3

curves:
  Cs_curve:
    title: Seismic response coefficient against period
    x: T
    y: Cs
    keys: [periods, Cs]
    points: [0.05 s, 0.1 s, 0.2 s, 0.3 s, 0.4 s, 0.5 s, 0.75 s, 1 s, 1.5 s, 2 s, 3 s, 4 s, Ts, T]
