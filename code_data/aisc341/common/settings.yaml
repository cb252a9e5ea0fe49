settings:
  scope:
    by: member
    only:
      Beam hinge: [joint, beam]
      Joint column: [joint]
      Unlike members: [joint]
      Moment ratio: [joint]
      Panel zone: [joint]
      Brace: [brace]
      Link: [link]
      configuration: [beam, brace]
      span: [joint, brace, link]
      story_height: [brace, link]
      r: [brace]
      b_t: [brace]
      D_t: [brace]
      wall_limit: [brace]
      wall_slenderness: [brace]
      Lb: [joint, beam]
      Lb_max: [joint, beam]
      beam_bracing: [joint, beam]
      axial_overload: [joint, beam, column, link]
      column_overload: [joint]
      shear_overload: [joint, beam]
  report:
    title: Seismic steel check
    criteria_title: Member and results
    criteria:
      [member, system, method, section, material, Fy, Ry, ductility,
       connection, Mpr, required_drift_angle, column_section, column_material, column_ductility, sum_Mpc, sum_Mpb,
       moment_ratio, moment_ratio_bound, doubler, doubler_required,
       slenderness, P_compression, P_tension, T_expected, C_expected, C_post_buckling, unbalanced_vertical, unbalanced_horizontal,
       link_type, Vn, V_adjusted, link_rotation]
    plots:
      joint: {why: moment_ratio}
      brace: {why: unbalanced_vertical}
  why:
    Expected yield stress: {rules: [Ry, Rt, column_Ry]}
    Ductility class: {rules: [ductility, flange_ductility, column_ductility]}
    Hinge moment of the beams: {rules: [M_hinge, second_M_hinge]}
    Axial load ratio: {rules: [Ca, column_Ca]}
    Compression strength of the brace: {rules: [Fcre, C_expected]}
    Strength after buckling: {rules: [C_post_buckling]}
  batch:
    failures_by:
      {flange_slenderness: section, web_slenderness: section, wall_slenderness: section, beam_bracing: section,
       brace_strength: section, strong_column: column_section}
  page:
    subject: member
    headlines: [T_expected, link_rotation, flange_limit]
    example: |
      name: Special moment frame joint
      units: us
      member: joint
      system: SMF
      material: A992
      section: W24x84
      beams: 2
      span: 360
      Pu: 0
      V_gravity: 0
      rbs_a: 5.5
      rbs_b: 18
      rbs_c: 2
      Lb: 84
      tested_drift_angle: 0.04
      column_section: W14x176
      columns: 2
      column_Pu: 600
