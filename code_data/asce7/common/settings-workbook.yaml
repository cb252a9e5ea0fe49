settings:
  workbook:
    values:
      [SDS, SD1, omega0, Cd, rho, Fx, Vx, Mx, M_base, Fpx, drift, theta,
       system_permitted, period_limit, elf_permitted, SDS_floor, SD1_floor, drift_limit, stability_limit]
    inputs: [TL, T_analysis, Cs_method]
    by_direction: [system, T_analysis]
