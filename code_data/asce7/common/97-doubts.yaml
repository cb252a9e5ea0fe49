# Warnings about inputs that are probably not what was meant. Their thresholds are our own, and lie beyond real buildings.
topic: Drift

rules:
  period_from_drift:
    title: Rough period that the drifts imply
    unit: s
    show: hidden
    formula: 0.32 * sqrt(roof_sway * W / V_drift)  # 2 pi / sqrt(g), with the whole weight at the roof
    takes: {roof_sway: in}
    gives: s
    ref: Sec. 12.8.2
    evidence: derived
  roof_sway:
    title: Elastic displacement of the roof
    unit: in
    show: hidden
    formula: sum(drift) * Ie / Cd
    ref: Sec. 12.8.6
    evidence: derived
  least_likely_period:
    title: Period under which a building of this kind is not believable
    unit: s
    show: hidden
    ref: Sec. 12.8.2
    evidence: assumed
    first_of:
      walls: {when: "not given(system) or systems(system).notes has [concrete_wall, masonry_wall]", formula: Ta / 12}
      moment_frames: {when: moment_frames_only, formula: Ta / 3}
      other: {formula: Ta / 6}

notices:
  # A given value that may lack a factor. Where its rule can be worked out, "safer" compares the two instead.
  drift_given:
    about: drift
    when: any(given(drift) and not known(delta_xe))
    warn: The given drift is taken as the design drift, which already includes Cd / Ie.
    advice: If it comes straight from the analysis, give it as elastic_drift.
    <<: &drift {ref: Sec. 12.8.6, evidence: derived}
  displacement_given:
    about: displacement
    when: any(given(displacement) and not known(drift))
    warn: The given displacement is taken to include Cd / Ie, and no drift is found from it.
    advice: If it comes straight from the analysis, give it as elastic_displacement.
    <<: *drift
  delta_xe_given:
    about: delta_xe
    when: any(given(delta_xe) and not known(elastic_drift)) and abs(drift_scale - 1) > 0.005
    warn: The given elastic drift is not multiplied by the scale factor of {drift_scale}.
    advice: Give it as elastic_drift in place of delta_xe, and it is.
    <<: *drift
  Ta_given:
    about: Ta
    when: given(Ta) and not given(T) and not (known(hn) and known(Ct))
    warn: The given Ta is not held to any limit.
    advice: If it comes from an analysis, give it as T_analysis, with hn and the system.
    <<: &period {ref: Sec. 12.8.2, evidence: derived}
  T_given:
    about: T
    when: given(T) and not known(Ta) and not_known_that(category_A)
    note: The given T is not checked against Cu * Ta.
    advice: To have it checked, give hn, and the system or Ct and x.
    <<: *period
  Cs_given:
    about: Cs
    when: given(Cs) and not (known(R) and known(T) and known(SDS)) and not_known_that(category_A)
    warn: "The given Cs is taken as it is: at strength level, with Ie and the lower bounds."
    advice: To have it checked, give the ground motions, the system and the height.
    <<: &force {ref: Sec. 12.8.1.1, evidence: derived}
  forces_given_alone:
    about: [V, Fx, Vx]
    when: (given(V) or (given(levels) and any(given(Fx) or given(Vx)))) and not known(W)
    warn: "The given forces are taken as they are: at strength level, with Ie and without rho."
    advice: To have them checked against Cs * W, give the weight.
    <<: *force
  Mta_given:
    about: Mta
    when: any(given(Mta) and not (known(eccentricity) and known(Ax))) and torsion_amplified
    warn: The given Mta is taken to include the amplifier Ax.
    advice: To have it worked out, give the plan and the edge drifts.
    ref: Sec. 12.8.4.3
    evidence: derived
  effect_given:
    about: [Eh, Emh]
    when: (given(Eh) or given(Emh)) and not given(QE)
    warn: A given Eh is taken to include rho, and Emh to include omega0; the combinations use neither.
    advice: If it comes straight from the analysis, give it as QE.
    ref: Sec. 12.4.2.1
    evidence: derived
  SDS_is_SMS:
    about: SDS
    when: given(SDS) and SDS > 0.95 * SMS
    warn: The given SDS = {SDS} is about as large as SMS = {SMS}, and should be two thirds of it.
    advice: Check which it is.
    <<: &motion {ref: {7-05: Sec. 11.4.4, 7-16: Sec. 11.4.5, 7-22: Sec. 11.4.4}, evidence: assumed}
  Px_not_summed:
    about: Px
    when: given(Px) and levels_above > 0 and Px < 0.7 * sum_above(weight)
    warn: The given Px = {Px} is well under the weight at and above the level.
    advice: If it is the load of that level alone, give it as gravity_load.
    ref: Sec. 12.8.7
    evidence: assumed
  displacement_not_summed:
    about: elastic_displacement
    when: abs(elastic_displacement) < abs(below(elastic_displacement, 0 in))
    warn: The elastic displacement is less than that of the level below.
    advice: If these are story drifts, give them as elastic_drift.
    ref: Sec. 12.8.6
    evidence: assumed

  # Sizes that cannot be meant together.
  mapped_values_swapped:
    about: Ss
    when: S1 > Ss
    warn: S1 = {S1} is over Ss = {Ss}, which the maps do not show.
    advice: Check whether they are swapped.
    ref: {7-05: Sec. 11.4.1, 7-16: Sec. 11.4.2, 7-22: Sec. 11.4.3}
    evidence: assumed
  design_values_swapped:
    about: [SDS, SD1]
    when: >
      (given(SD1) or given(SM1)) and (SD1 > 2.5 * SDS or (SD1 > 1.25 * SDS and given(site_class) and site_class <= "C"))
    warn: SD1 = {SD1} is far over SDS = {SDS} for this site.
    advice: Check whether the two periods' values are swapped.
    <<: *motion
  stories_too_tall: {ref: Sec. 12.8.2.1}  # defined in shared/levels
  elevation_too_high:  # with no answer there are no warnings, and the fault would only be that TL is missing
    about: elevation
    when: elevation == largest(elevation) and elevation - base_elevation > 3000 ft and not given(TL)
    refuse: >
      The elevation {elevation} is higher than any building. Check the unit of the heights, or give base_elevation. If
      it is meant, give TL.
    ref: Sec. 12.8.2.1
    evidence: assumed
  stories_too_low: {ref: Sec. 12.8.2.1}  # defined in shared/levels
  weight_too_large: {ref: Sec. 12.7.2}  # defined in shared/levels
  weight_unlike_area:
    about: weight
    when: any(given(weight) and weight > area * 3000 psf) or all(given(weight) and weight < area * 1 psf)
    warn: The weights are unusual for the floor areas.
    advice: Check the units of both.
    <<: &weight {ref: Sec. 12.7.2, evidence: assumed}
  dead_load_too_small:
    about: dead_load
    when: 0 psf < dead_load < 1 psf
    warn: A dead load of {dead_load} is unusually small.
    advice: If it is in ksf, write the unit.
    <<: *weight
  period_too_long:
    about: T_analysis
    when: T_analysis > 10 * Ta
    warn: The period of {T_analysis} from the analysis is over ten times Ta = {Ta}.
    advice: Check the model's units, and that T_analysis is not a frequency.
    ref: Sec. 12.8.2
    evidence: assumed
  drifts_too_small:
    about: drift
    when: period_from_drift < least_likely_period
    warn: "The drifts are unusually small: they imply a period of about {period_from_drift}, and Ta is {Ta}."
    advice: >
      Check the units of the drifts, stiffnesses and V_analysis. A drift over the story height goes under
      elastic_drift_ratio.
    ref: Sec. 12.8.6
    evidence: assumed
  modal_shear_unlike_V:
    about: V_modal
    when: (V_modal > 3 * V or V_modal < V / 20) and not category_A
    warn: The modal base shear of {V_modal} is far from V = {V}.
    advice: Check the unit of V_modal, and that the spectrum was scaled by g and Ie / R.
    ref: {7-05: Sec. 12.9.4, 7-10: Sec. 12.9.4.1, 7-16: Sec. 12.9.1.4.1}
    evidence: assumed
