settings:
  terminal:
    answer: [SDC, Cs, V_upper, V_lower, transfer_factor, V, V_asd]
    details:
      [vs30, Ss, S1, Fa, Fv, SMS, SM1, risk_category, Ie, omega0, Cd, hn, Ta, Cs_method, k, M_base, M_foundation,
       rho, V_drift, theta_max, hx, weight, drift, drift_allowable, theta, Fpx,
       podium_height, upper_system, hn_upper, k_upper, rho_upper, rho_lower, omega0_story, Cd_story, Fpx_asd,
       ap, Rp, Hf, R_mu, CAR, Rpo, omega0p, wall_weight, tributary_height, anchor_spacing, Lf, ka, Fp_anchor_steel, anchor_force_steel]
