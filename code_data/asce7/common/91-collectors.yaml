topic: Collectors

lists:
  collectors:
    title: Collectors
    item: collector
    hint: Add collectors, each with its share and elevation.

inputs:
  collector_share:
    title: Share of the level's diaphragm force that the collector carries
    symbol: share
    key: share
    per: collectors
    above: 0
    max: 1
    range_hint: Write a fraction, such as 0.25, or "25%".
    show: summary
    hint: Give the collector's force as a fraction of the whole force on the diaphragm.
    ref: Sec. 12.10.2
  collector_transfer:
    title: Transfer force in the collector from the analysis, before overstrength or redundancy
    symbol: Q_T
    key: transfer
    per: collectors
    unit: kip
    min: 0
    default: 0
    show: summary
    per_edition: A transfer force belongs to one edition's base shear.
    ref: Sec. 12.10.1.1
  # Changed in from-7-16.
  use_light_frame_collectors:
    title: Design the collectors without overstrength (vouches that only light-frame shear walls brace the building)
    type: flag
    default: false
    only_with: collectors

rules:
  collector_elevation:
    title: Elevation of the collector's level
    symbol: Elev.
    key: elevation
    <<: &force {per: collectors, only_with: collectors, unit: kip}
    unit: ft
    usually_given: true
    hint: Give the elevation of its level.
    ref: Sec. 12.10.2
    evidence: derived
    cases:
      one_level: {when: count(levels) == 1, formula: largest(elevation)}
      unknown: {needs: Give the elevation of its level.}
  at_collector:
    title: The collector is at this level
    per: [collectors, levels]
    type: flag
    show: hidden
    formula: abs(elevation - collector_elevation) < 0.1 ft
    ref: Sec. 12.10.2
    evidence: derived
  Q_Fx:
    title: Collector force from the lateral force at the level
    symbol: Q_Fx
    <<: *force
    min: 0
    safer: higher
    formula: collector_share * sum(Fx, at_collector)
    ref: Sec. 12.10.2.1
    evidence: derived
  # Changed in from-7-10.
  Q_Fpx:
    title: Collector force from the diaphragm force
    symbol: Q_Fpx
    <<: *force
    min: 0
    safer: higher
    formula: collector_share * sum(Fpx, at_collector)
    ref: Sec. 12.10.2.1
    evidence: derived
  collector_omega0:
    title: Overstrength factor at the collector's level
    symbol: Ω_0
    per: collectors
    show: hidden
    formula: if(by_story, sum(omega0_story, at_collector), omega0)
    ref: Sec. 12.10.2.1
    evidence: derived
  collector_rho:
    title: Redundancy factor at the collector's level
    symbol: ρ
    per: collectors
    show: hidden
    formula: if(by_story, sum(rho_story, at_collector), rho)
    ref: Sec. 12.3.4
    evidence: derived
  # Changed in from-7-16.
  Eh_transfer:
    title: Transfer force, for the cases without overstrength
    symbol: E_T
    per: collectors
    unit: kip
    show: hidden
    ref: Sec. 12.10.1.1
    cases:
      none: {when: collector_transfer == 0 kip, formula: 0 kip, evidence: derived}
      redundant: {formula: collector_factor * collector_rho * collector_transfer}
  # Changed in from-7-16.
  light_frame_collectors_open:
    title: The system is one of light-frame shear walls
    type: flag
    safer: lower
    show: hidden
    formula: light_frame and system != "bearing_wall_light_frame_flat_strap"
    ref: Sec. 12.10.2.1
  collector_overstrength:
    title: The collectors take overstrength
    type: flag
    safer: higher
    only_with: collectors
    formula: SDC >= "C" and not (use_light_frame_collectors and not_known_that(not light_frame_collectors_open))
    ref: Sec. 12.10.2.1
  # Changed in from-7-10.
  F_collector:
    title: Design force in the collector, its splices and its connections
    symbol: F_collector
    <<: *force
    show: summary
    above: 0
    safer: higher
    ref: Sec. 12.10.2.1
    not_applicable: {when: category_A, text: Category A has no collector force beyond that from Fx., ref: Sec. 11.7}
    cases:
      overstrength:
        when: collector_overstrength
        formula: collector_omega0 * (max(Q_Fx, Q_Fpx) + collector_transfer)
        because: In Categories C to F, a collector takes overstrength.
      ordinary:
        formula: collector_factor * max(collector_rho * Q_Fx, collector_share * sum(Fpx, at_collector)) + Eh_transfer
        ref: Sec. 12.10.1.1
        because: Overstrength is not required in Category B, nor where only light-frame shear walls brace the building.
  collector_at_change:
    title: The system changes at the collector's level
    per: collectors
    type: flag
    show: hidden
    formula: any(at_collector and story_system != above(story_system, story_system))
    ref: Sec. 12.10.1.1
    evidence: derived
  asd_for_collectors:
    title: Allowable stress forces are asked for, and there are collectors
    type: flag
    show: hidden
    formula: allowable_stress and given(collectors)
    ref: Chapter 2
    evidence: derived
  F_collector_asd:
    title: Collector force for ASD, with 0.7
    symbol: F_collector,ASD
    <<: *force
    only_with: asd_for_collectors
    show: summary
    formula: 0.7 * F_collector
    ref: {7-05: Sec. 2.4.1, 7-16: Sec. 2.4.5}
    evidence: derived

notices:
  collector_between_levels:
    about: [Q_Fx, Q_Fpx]
    at: collector_elevation
    when: count(at_collector) != 1
    refuse: The collector is at {collector_elevation}, which is not the elevation of one level.
    advice: Give it the elevation of its level.
    ref: Sec. 12.10.2
    evidence: derived
  collector_under_another_system:
    about: F_collector
    when: by_story and not given(collector_transfer) and collector_at_change
    warn: The system changes at the collector's level, yet the collector is taken to carry no transfer force from above.
    advice: Give that force as transfer, or write 0 kip.
    ref: Sec. 12.10.1.1
    evidence: derived
  light_frame_collectors_denied:
    about: collector_overstrength
    when: use_light_frame_collectors and collector_overstrength
    warn: The collectors keep their overstrength, since the exception for light-frame shear walls does not cover this system.
    advice: Leave use_light_frame_collectors out.
    ref: Sec. 12.10.2.1
    evidence: derived
  light_frame_collectors_could_help:
    about: collector_overstrength
    when: not use_light_frame_collectors and collector_overstrength and light_frame_collectors_open
    tip: use_light_frame_collectors would leave the overstrength out, if only such walls brace the building.
    ref: Sec. 12.10.2.1
    evidence: derived
