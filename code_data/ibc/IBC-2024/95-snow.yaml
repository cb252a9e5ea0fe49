# Snow is at strength level in ASCE 7-22.
topic: Load effects

rules:
  snow_share:
    sources: IL
    first_of:
      light:
        when: snow_load <= 45 psf
        because: The flat roof snow load of {snow_load} is at most 45 psf.
        formula: 0
      heavy:
        because: The flat roof snow load of {snow_load} is over 45 psf.
        formula: 0.15
  # ASCE 7-22's own factor of 0.1 is 15% of the snow, brought to service level. The share is not taken a second time.
  S_factor:
    cases:
      reduced:
        when: >
          snow_reduced and snow_share == 0 and combination_table(combination).method == "ASD"
          and combination_table(combination).S > 0 and not combination_table(combination).overstrength
        because: In allowable stress design, a light snow load does not go with earthquake.
        formula: 0
        ref: IBC Sec. 1605.1
        evidence: enacted_law
        sources: IL

notices:
  snow_share_is_factored:
    note: >
      In ASD, {snow_share} of the snow load goes with earthquake. The basic combinations keep the 0.1 S of ASCE 7-22,
      which is that share at service level.
    evidence: assumed
