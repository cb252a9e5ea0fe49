settings:
  workbook:
    values:
      [SDS, SD1, omega0, Cd, rho, Fx, Vx, Mx, M_base, Fpx, drift, theta,
       V_asd, Fx_asd, Vx_asd, Fpx_asd, V_upper, V_lower, transfer_factor, two_stage_stiffness, two_stage_period,
       R_line, omega0_line, Cd_line, Cs_line, Vx_with_rho,
       system_permitted, period_limit, elf_permitted, SDS_floor, SD1_floor, drift_limit, stability_limit]
    inputs: [TL, T_analysis, Cs_method]
    by_direction: [system, T_analysis]
