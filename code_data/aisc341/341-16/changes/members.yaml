from: 341-10
changes:
  - impact: major
    text: >
      Width-to-thickness limits use the expected yield stress in place of the specified one. They stay about the same
      for A992 shapes and A500 Grade B tubes, and tighten by about 13% for A36 shapes.
    ref: Table D1.1
    explains: [flange_limit, wall_limit, web_limit]
    also: [Ca]
  - impact: major
    text: >
      The strong-column check takes each beam's probable moment from AISC 358, in place of 1.1 times its expected
      plastic moment. The demand on the columns rises by about 5% for A992 beams, and by 27% with WUF-W connections.
    ref: Sec. E3.4a
    explains: [M_hinge]
    also: [use_probable_moment, welded_web_moment]
  - impact: moderate
    text: >
      A500 Grade C tubes have lower expected strengths, so the forces that such braces put on their connections and
      frames fall by up to 7%.
    ref: Table A3.1
    explains: [expected_ratios.A500 Gr C]
  - impact: moderate
    text: Beams of special concentrically braced frames must be highly ductile, so fewer sections qualify.
    ref: Sec. F2.5a
    explains: [classes.SCBF.beam]
  - impact: moderate
    text: Beams and columns of buckling-restrained braced frames need only be moderately ductile, so more sections qualify.
    ref: Sec. F4.5a
    explains: [classes.BRBF]
  - impact: minor
    text: A1085 tubes and A913 Grade 70 shapes are listed, and columns may have a yield stress of 70 ksi in place of 65 ksi.
    ref: Sec. A3.1 and Table A3.1
    explains: [expected_ratios.A1085, expected_ratios.A913 Gr 70, column_Fy_cap]
  - impact: minor
    text: The spacing of beam bracing uses the expected yield stress. It is about the same for A992, and closer for A36.
    ref: Sec. D1.2
    explains: [Lb_max]
  - impact: data
    text: The data has the rules for tension-only braces only from 341-16 on.
    ref: Secs. F1.5a and F2.4d
    explains: [compression_braces, ductility.tension_only, tension_only_uncovered]
    also: [ductility.OCBF, slender_tension_brace]
  - impact: data
    text: >
      In allowable strength design, the factor of 1.5 in the strong-column check moves from the strengths to the loads.
      The ratio is the same.
    ref: Sec. E3.4a
    explains: [Mpc, V_hinge, sum_Mpb]
  - impact: data
    text: The factor 1.14 on a brace's expected compression strength is written as 1/0.877, which differs by 0.02%.
    ref: Sec. F2.3
    explains: [C_expected.value]
