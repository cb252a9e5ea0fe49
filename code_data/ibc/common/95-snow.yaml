# The combinations with overstrength stay those of ASCE 7.
topic: Load effects

rules:
  snow_reduced:
    title: The flat roof snow load is given, so less snow goes with earthquake in ASD
    type: flag
    show: hidden
    extension: true
    formula: given(snow_load)
    ref: &clause {7-05: IBC Sec. 1605.3, IBC-2021: IBC Sec. 1605.1}
    evidence: derived
  # Changed in IBC-2024.
  snow_share:
    title: Share of the snow load that goes with earthquake in ASD
    symbol: f_S
    min: 0
    max: 1
    safer: higher
    only_with: S
    ref: *clause
    evidence: enacted_law
    sources: TX
    first_of:
      unknown:
        when: not snow_reduced
        because: The flat roof snow load is not given, so the whole snow load is kept.
        formula: 1
        evidence: derived
      light:
        when: snow_load <= 30 psf
        because: The flat roof snow load of {snow_load} is at most 30 psf.
        formula: 0
      heavy:
        because: The flat roof snow load of {snow_load} is over 30 psf.
        formula: 0.20
  # Changed in IBC-2024, to-2018.
  S_factor:
    cases:
      reduced:
        when: >
          snow_reduced and combination_table(combination).method == "ASD" and combination_table(combination).S > 0
          and not combination_table(combination).overstrength
        because: In allowable stress design, only a share of the snow load goes with earthquake.
        formula: snow_share * combination_table(combination).S
        ref: *clause
        evidence: enacted_law
        sources: TX

notices:
  snow_share_could_help:
    about: gravity_effect
    when: not snow_reduced and abs(S) > 0 kip
    tip: With snow_load, the ASD combinations would take only a share of S, or none.
    ref: *clause
    evidence: derived
  # Changed in IBC-2024.
  snow_share_is_factored:
    about: snow_share
    when: snow_reduced and snow_share > 0 and not given(snow_share)
    note: >
      In ASD, {snow_share} of the snow load goes with earthquake, and the combination's own factor is then applied to
      that. The code can also be read as putting the share in place of that factor, which gives more snow.
    advice: "To keep the whole snow load, give \"snow_share: 1\"."
    ref: *clause
    evidence: assumed
