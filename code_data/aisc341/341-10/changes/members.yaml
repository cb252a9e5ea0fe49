from: 341-05
changes:
  - impact: major
    text: >
      The walls of hollow braces in special concentrically braced frames must be about 16% thicker for their width, so
      fewer sizes qualify.
    ref: Table D1.1
    explains: [wall_limit]
  - impact: major
    text: >
      The beams and columns of special concentrically braced frames are designed for the braces' expected strengths,
      both at buckling and after it. The strength at buckling now comes from the expected yield stress, and mostly falls.
    ref: Sec. F2.3
    explains: [C_expected, C_post_buckling, horizontal_at_buckling]
    also: [Fcre]
  - impact: moderate
    text: >
      Members are now highly or moderately ductile, in place of seismically compact or compact. Braces of ordinary
      concentrically braced frames need only be moderately ductile, and beams of special ones now must be.
    ref: Sec. D1.1
    explains: [classes]
    also: [ductility, flange_ductility, column_ductility, flange_limit]
  - impact: moderate
    text: >
      Webs must be stockier in most highly ductile members, by up to 22% in slenderness, and the limit of a moderately
      ductile web now falls with its axial load. The web of a brace has one limit whatever its load.
    ref: Table D1.1
    explains: [web_limit]
  - impact: moderate
    text: >
      Any brace of a special concentrically braced frame may have a slenderness of 200. The limit was about 100, unless
      the columns were designed for the braces' expected forces.
    ref: Sec. F2.5b
    explains: [slenderness_limit]
    also: [use_slender_braces, slender_braces_could_help]
  - impact: moderate
    text: >
      The effective net area of a brace in a special concentrically braced frame must be at least its gross area, so
      slotted ends need reinforcing.
    ref: Sec. F2.5b
    explains: [net_area]
    also: [unchecked_net_section]
  - impact: minor
    text: >
      For a link with high axial load, the greatest length and the reduced moment strength are written in new forms.
      Both move little.
    ref: Sec. F3.5b
    explains: [e_max, Mp.high_axial]
    also: [axial_to_shear]
  - impact: data
    text: The data has the spacing of bracing for the beams of V-braced frames only from 341-10 on.
    ref: Sec. F2.4b
    explains: [Lb_max.V_braced]
