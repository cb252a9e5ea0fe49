# To 2018 the IBC prints its own combinations. Those with overstrength stay as ASCE 7 has them.
topic: Load effects

inputs:
  roof_holds_snow:
    title: The roof does not shed snow, as a saw-tooth roof does not
    type: flag
    default: false
    extension: true
    only_with: S
    ref: IBC Sec. 1605.2
  use_half_live_load:
    title: Half of L in the strength combinations (vouches for no garage, and no assembly load over 100 psf)

rules:
  S_factor:
    cases:
      held_on_roof:
        when: >
          roof_holds_snow and combination_table(combination).method == "strength" and combination_table(combination).S > 0
          and not combination_table(combination).overstrength
        because: The roof does not shed snow.
        formula: 0.7
        ref: IBC Sec. 1605.2
        evidence: enacted_law
        sources: DC

notices:
  roof_taken_to_shed_snow:
    about: gravity_effect
    when: not given(roof_holds_snow) and abs(S) > 0 kip
    note: The roof is taken to shed snow. On one that does not, such as a saw-tooth roof, the strength combination takes 0.7 S.
    advice: 'For such a roof, give "roof_holds_snow: true".'
    ref: IBC Sec. 1605.2
    evidence: enacted_law
    sources: DC
  half_live_load_by_code:
    about: L_factor
    when: use_half_live_load
    note: >
      The building code halves any live load but that of a garage, or an assembly load over 100 psf. With overstrength,
      ASCE 7 halves only a load of at most 100 psf that is of neither kind.
    ref: IBC Sec. 1605.2
    evidence: enacted_law
    sources: DC
  half_live_load_doubted:
    warn: >
      A level has a live load over 100 psf. For a member that carries it, the factor on L may not be halved with
      overstrength, nor at all if it is an assembly load.
    advice: For such a member, leave out use_half_live_load.
