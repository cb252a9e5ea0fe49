settings:
  scope:
    by: member
    only:
      Beam hinge: [joint, beam]
      Joint column: [joint]
      Unlike members: [joint]
      Moment ratio: [joint]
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
  report:
    title: Seismic steel check
    criteria_title: Member and results
    criteria:
      [member, system, method, section, material, Fy, Ry, ductility,
       connection, Mpr, required_drift_angle, column_section, column_material, column_ductility, sum_Mpc, sum_Mpb,
       moment_ratio, moment_ratio_bound,
       slenderness, T_expected, C_expected, C_post_buckling, unbalanced_vertical, unbalanced_horizontal,
       link_type, Vn, V_adjusted, link_rotation]
  page:
    subject: member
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
