settings:
  terminal:
    answer: [SDC, Cs, V]
    details:
      [vs30, Ss, S1, Fa, Fv, SMS, SM1, risk_category, Ie, omega0, Cd, hn, Ta, Cs_method, k, M_base, M_foundation,
       rho, V_drift, theta_max, hx, weight, drift, drift_allowable, theta, Fpx]
