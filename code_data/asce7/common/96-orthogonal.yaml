topic: Direction of loading

lists:
  orthogonal_effects:
    title: Members loaded by both directions
    item: member
    hint: Add orthogonal_effects, each with its effect_x and effect_y.

inputs:
  effect_x:
    title: Effect of the seismic forces in one direction
    symbol: Q_Ex
    <<: &effect {per: orthogonal_effects, unit: kip, show: summary, hint: Write 0 kip if there is none., ref: Sec. 12.5.3}
  effect_y:
    title: Effect of the seismic forces at right angles to it
    symbol: Q_Ey
    <<: *effect
  shared:
    title: The member is a column or wall in two intersecting systems
    per: orthogonal_effects
    type: flag
    default: true
    ref: Sec. 12.5.4
  axial_strength:
    title: Axial design strength, where the effects are axial loads
    symbol: φP_n
    per: orthogonal_effects
    unit: kip
    above: 0
    ref: Sec. 12.5.4

rules:
  # Changed in 7-22.
  orthogonal_for_all:
    title: An irregularity calls for the orthogonal combination throughout
    type: flag
    safer: higher
    show: hidden
    formula: SDC >= "C" and not everywhere(not nonparallel)
    ref: Sec. 12.5.3
  x_leads:
    title: All of the first effect with 30% of the second
    symbol: Q_100/30
    <<: &combined {per: orthogonal_effects, only_with: orthogonal_effects, unit: kip, min: 0, safer: higher}
    formula: abs(effect_x) + 0.3 * abs(effect_y)
    ref: Sec. 12.5.3
  y_leads:
    title: All of the second effect with 30% of the first
    symbol: Q_30/100
    <<: *combined
    formula: 0.3 * abs(effect_x) + abs(effect_y)
    ref: Sec. 12.5.3
  QE_orthogonal:
    title: Design effect of the horizontal forces, in either sense, before redundancy or overstrength
    symbol: Q_E
    <<: *combined
    show: summary
    ref: Sec. 12.5.3
    first_of:
      shared_member:
        when: SDC >= "D" and shared and not_known_that(max(abs(effect_x), abs(effect_y)) < 0.2 * axial_strength)
        formula: max(x_leads, y_leads)
        ref: Sec. 12.5.4
        because: >
          In Categories D to F, the directions are combined for a column or wall in two intersecting systems, unless its
          seismic axial load is under 20% of its strength.
      irregular:
        when: orthogonal_for_all
        formula: max(x_leads, y_leads)
        because: The building's irregularity calls for the directions to be combined.
      separate:
        formula: max(abs(effect_x), abs(effect_y))
        ref: Sec. 12.5.2
        because: Nothing calls for the directions to be combined, so each is taken alone.

notices:
  orthogonal_required:
    about: [Cs, V]
    when: orthogonal_for_all and not given(orthogonal_effects)
    note: For the irregularity, each member takes all of the effect of one direction with 30% of that of the other.
    advice: To have them combined, list the effects under orthogonal_effects.
    ref: Sec. 12.5.3
  shared_member_assumed:
    about: QE_orthogonal
    when: SDC >= "D" and shared and not given(axial_strength) and not_known_that(orthogonal_for_all)
    warn: The member is taken to be in two intersecting systems, with a seismic axial load of at least 20% of its strength.
    advice: 'Give its axial_strength, or write "shared: false".'
    ref: Sec. 12.5.4
    evidence: assumed
