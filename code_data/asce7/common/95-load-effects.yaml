topic: Load effects

tables:
  combination_table:
    title: Load combinations with seismic effects
    ref: {7-05: Secs. 2.3.2 and 2.4.1, 7-16: Secs. 2.3.6 and 2.4.5}
    rows: {column: id}
    fields:
      number: {type: text}
      method: {choices: [strength, ASD]}
      overstrength: {type: flag}
      D: {min: 0, max: 2}
      Ev: {min: -2, max: 2}
      Eh: {min: 0, max: 2}
      L: {min: 0, max: 2}
      S: {min: 0, max: 2}

lists:
  combinations:
    title: Seismic load combinations
    item: combination
    rows_of: combination_table

inputs:
  D: {title: Effect of the dead load, unit: kip}
  L: {title: Effect of the live load, unit: kip, hint: Write 0 kip if there is none.}
  # Changed in 7-22.
  S:
    title: Effect of the snow load
    unit: kip
    hint: Write 0 kip if there is none.
    per_edition: Snow is at strength level in 7-22 and at service level before.
    basis: service
  QE: {title: Effect of the horizontal seismic forces, unit: kip}
  use_zero_Ev:
    title: Vertical effect left out, for a low seismic hazard
    type: flag
    default: false
  use_half_live_load:
    title: Half of L in the strength combinations (vouches for at most 100 psf, and no garage or public assembly)
    type: flag
    default: false

rules:
  # Changed in from-7-16, to-7-10.
  zero_Ev_open:
    title: The vertical effect may be left out
    type: flag
    safer: lower
    show: hidden
  # Changed in from-7-16.
  Ev_factor:
    title: Vertical seismic effect, as a share of D
    symbol: f_v
    min: 0
    safer: higher
    ref: {7-05: Eq. 12.4-4, 7-16: Eq. 12.4-4a}
    not_applicable: &only_A
      when: category_A
      text: Category A does not use the seismic load combinations.
      ref: Sec. 11.7
    cases:
      none:
        when: use_zero_Ev and zero_Ev_open
        because: The seismic hazard is low enough for the vertical effect to be left out.
        formula: 0
        ref: Sec. 12.4.2.2
      full: {formula: 0.2 * SDS}
  Eh:
    title: Horizontal seismic load effect
    <<: &effect {unit: kip, show: summary, only_with: QE, not_applicable: *only_A}
    formula: rho * QE
    ref: Eq. 12.4-3
  Ev:
    title: Vertical seismic load effect
    <<: *effect
    only_with: D
    formula: Ev_factor * D
    ref: {7-05: Eq. 12.4-4, 7-16: Eq. 12.4-4a}
  Emh:
    title: Horizontal seismic load effect with overstrength
    <<: *effect
    formula: omega0 * QE
    ref: Eq. 12.4-7

  number:
    title: Combination number
    type: text
    <<: &factor {per: combinations, not_applicable: *only_A}
    formula: combination_table(combination).number
    ref: {7-05: Secs. 2.3.2 and 2.4.1, 7-16: Secs. 2.3.6 and 2.4.5}
  D_factor:
    title: Factor on D, with the vertical seismic effect
    symbol: γ_D
    <<: *factor
    formula: combination_table(combination).D + combination_table(combination).Ev * Ev_factor
    ref: {7-05: Secs. 2.3.2 and 2.4.1, 7-16: Secs. 2.3.6 and 2.4.5}
  L_factor:
    title: Factor on L
    symbol: γ_L
    <<: *factor
    ref: {7-05: Secs. 2.3.2 and 2.4.1, 7-16: Secs. 2.3.6 and 2.4.5}
    cases:
      halved:
        when: use_half_live_load and combination_table(combination).method == "strength"
        because: >
          The engineer states that the live load is at most 100 psf, and is not that of a garage or a place of public
          assembly.
        formula: 0.5 * combination_table(combination).L
        ref: {7-05: Sec. 2.3.2, 7-16: Sec. 2.3.6}
      tabulated:
        formula: combination_table(combination).L
  S_factor:
    title: Factor on S
    symbol: γ_S
    <<: *factor
    formula: combination_table(combination).S
    ref: {7-05: Secs. 2.3.2 and 2.4.1, 7-16: Secs. 2.3.6 and 2.4.5}
  QE_factor:
    title: Factor on QE, in either sense, with rho or omega0
    symbol: γ_E
    <<: *factor
    formula: combination_table(combination).Eh * if(combination_table(combination).overstrength, omega0, rho)
    ref: {7-05: Secs. 2.3.2 and 2.4.1, 7-16: Secs. 2.3.6 and 2.4.5}
  gravity_effect:
    title: Combined effect of the dead, live, snow and vertical seismic loads
    symbol: U_g
    per: combinations
    unit: kip
    show: hidden
    formula: D_factor * D + L_factor * L + S_factor * S
    ref: {7-05: Secs. 2.3.2 and 2.4.1, 7-16: Secs. 2.3.6 and 2.4.5}
  effect_max:
    title: Greatest combined effect
    symbol: U_max
    <<: &combined {per: combinations, unit: kip, show: summary, only_with: QE}
    formula: gravity_effect + QE_factor * abs(QE)
    ref: {7-05: Secs. 2.3.2 and 2.4.1, 7-16: Secs. 2.3.6 and 2.4.5}
  effect_min:
    title: Least combined effect
    symbol: U_min
    <<: *combined
    formula: gravity_effect - QE_factor * abs(QE)
    ref: {7-05: Secs. 2.3.2 and 2.4.1, 7-16: Secs. 2.3.6 and 2.4.5}

notices:
  zero_Ev_denied:
    about: Ev_factor
    when: use_zero_Ev and not zero_Ev_open
    warn: The vertical effect is kept, since the seismic hazard is too high to leave it out.
    advice: use_zero_Ev is not applied; leave it out.
    ref: Sec. 12.4.2.2
  zero_Ev_could_help:
    about: Ev
    when: not use_zero_Ev and zero_Ev_open
    tip: use_zero_Ev would leave the vertical effect out.
    ref: Sec. 12.4.2.2
  half_live_load_doubted:
    about: L_factor
    when: use_half_live_load and (any(live_load > 100 psf) or any(storage_load > 100 psf))
    warn: A level has a live load over 100 psf. The factor on L may not be halved for a member that carries it.
    advice: For such a member, leave out use_half_live_load.
    ref: {7-05: Sec. 2.3.2, 7-16: Sec. 2.3.6}
    evidence: derived
