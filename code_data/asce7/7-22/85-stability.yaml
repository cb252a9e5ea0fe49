topic: Stability

rules:
  variable_load:
    title: Half the expected live load of the level, for P-delta
    formula: >
      0.5 * (if(storage_area < area, if(live_load > 100 psf, 0.8, 0.4) * live_load * (area - storage_area), 0 kip)
      + if(storage_area > 0 ft^2, if(storage_load > 100 psf, 0.8, 0.4) * storage_load * storage_area, 0 kip))
    ref: Sec. 12.8.6.1
  theta:
    cases:
      value: remove
      design_drift:
        when: given(drift) and not by_story
        because: The design drift is given, and is brought back to the elastic drift.
        formula: Px * (drift * Ie / Cd) / (Vx_drift * hsx)
      by_story:
        when: given(drift) and by_story
        because: The design drift is given, and is brought back to the elastic drift with the story's own Cd.
        formula: Px * (drift * Ie / Cd_story) / (Vx_drift * hsx)
      elastic: {formula: Px * delta_xe / (Vx_drift * hsx)}
  theta_max:
    cases:
      value: remove
      full_demand: {formula: 0.5 / (beta * Cd)}
      reserve:
        when: beta < 1
        because: The shear demand of the story is less than its capacity.
        formula: 0.5 / (max(beta, 1.25 / omega0) * Cd)
    at_least:
      floor: {formula: 0.10, ref: Sec. 12.8.7}
