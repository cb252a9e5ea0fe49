settings:
  workbook:
    values:
      [SDS, SD1, omega0, Cd, rho, Fx, Vx, Mx, M_base, Fpx, drift, theta,
       V_asd, Fx_asd, Vx_asd, Fpx_asd,
       V_upper, V_lower, transfer_factor, Vx_with_rho, R_line, omega0_line, Cd_line, Cs_line,
       Fp, Fp_line, Fp_area, Fp_wall,
       system_permitted, period_limit, elf_permitted, SDS_floor, SD1_floor, drift_limit, stability_limit,
       two_stage_stiffness, two_stage_period]
    inputs: [TL, T_analysis, Cs_method, component, Ip]
    by_direction: [system, T_analysis]
