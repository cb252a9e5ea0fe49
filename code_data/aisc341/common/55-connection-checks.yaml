topic: Beam hinge

checks:
  rbs_start:
    title: Start of the RBS cut, 0.5 to 0.75 bf from the column face
    show: summary
    ref: AISC 358 (RBS cut limits)
    not_applicable: {when: connection != "RBS", text: There is no cut., evidence: derived}
    cases:
      too_near:
        when: rbs_a < 0.5 * bf
        because: The cut starts nearer to the column than the lower limit allows.
        require: rbs_a >= 0.5 * bf
        text: The cut starts {rbs_a} from the column face, which is under half of the flange width of {bf}.
        advice: Increase rbs_a.
      upper:
        because: The lower limit is met, so the upper limit is checked.
        require: rbs_a <= 0.75 * bf
        text: The cut starts {rbs_a} from the column face, which is over 0.75 of the flange width of {bf}.
        advice: Reduce rbs_a.
  rbs_length:
    title: Length of the RBS cut, 0.65 to 0.85 d
    show: summary
    ref: AISC 358 (RBS cut limits)
    not_applicable: {when: connection != "RBS", text: There is no cut., evidence: derived}
    cases:
      too_short:
        when: rbs_b < 0.65 * d
        because: The cut is shorter than the lower limit allows.
        require: rbs_b >= 0.65 * d
        text: The cut is {rbs_b} long, which is under 0.65 of the beam depth of {d}.
        advice: Increase rbs_b.
      upper:
        because: The lower limit is met, so the upper limit is checked.
        require: rbs_b <= 0.85 * d
        text: The cut is {rbs_b} long, which is over 0.85 of the beam depth of {d}.
        advice: Reduce rbs_b.
  rbs_depth:
    title: Depth of the RBS cut, 0.1 to 0.25 bf
    show: summary
    ref: AISC 358 (RBS cut limits)
    not_applicable: {when: connection != "RBS", text: There is no cut., evidence: derived}
    cases:
      too_shallow:
        when: rbs_c < 0.1 * bf
        because: The cut is shallower than the lower limit allows.
        require: rbs_c >= 0.1 * bf
        text: The cut is {rbs_c} deep, which is under 0.1 of the flange width of {bf}.
        advice: Increase rbs_c.
      upper:
        because: The lower limit is met, so the upper limit is checked.
        require: rbs_c <= 0.25 * bf
        text: The cut is {rbs_c} deep, which is over 0.25 of the flange width of {bf}.
        advice: Reduce rbs_c.
  face_moment:
    title: Moment at the column face
    show: summary
    ref: AISC 358 (RBS)
    not_applicable: {when: connection != "RBS", text: There is no cut.}
    require: Mf <= Ry * Fy * Zx
    text: Mf = {Mf} is over the expected plastic moment of the full section.
    advice: Deepen the cut (rbs_c), or move it nearer to the column.
  connection_qualified:
    title: Qualification of the connection for the drift angle
    show: summary
    ref: {341-05: Sec. 9.2a, 341-10: Sec. E3.6b}
    cases:
      SMF:
        require: tested_drift_angle >= required_drift_angle
        text: The connection is qualified for {tested_drift_angle}, and an SMF needs {required_drift_angle}.
        advice: Choose a connection that is prequalified or tested for a special moment frame.
      IMF:
        when: system == "IMF"
        because: The frame is an intermediate moment frame.
        require: tested_drift_angle >= required_drift_angle
        ref: {341-05: Sec. 10.2a, 341-10: Sec. E2.6b}
        text: The connection is qualified for {tested_drift_angle}, and an IMF needs {required_drift_angle}.
        advice: Choose a connection that is prequalified or tested for an intermediate moment frame.

notices:
  cut_in_another_connection:
    about: connection
    when: given(connection) and connection != "RBS" and cut_given
    refuse: Only an RBS connection has a cut. Change the connection, or remove rbs_a, rbs_b and rbs_c.
    ref: AISC 358 (RBS)
    evidence: derived
  cut_through_the_flange:
    about: rbs_c
    when: given(rbs_c) and known(bf) and 2 * rbs_c >= bf
    refuse: Two cuts this deep leave nothing of a flange {bf} wide. rbs_c is the depth on each side.
    ref: Geometry
    evidence: derived
  hinges_meet:
    about: Lh
    at: span
    when: Lh <= 0 in
    refuse: Hinges {Sh} from each column leave no beam between them. Check the span and the hinge's position.
    ref: Geometry
    evidence: derived
  hinge_offset_unused:
    about: Sh
    when: given(hinge_offset) and connection != "other" and hinge_offset != Sh
    note: The {connection} connection puts the hinge {Sh} from the column face, so the given distance is not used.
    advice: Leave out hinge_offset.
    ref: AISC 358
  hinge_offset_in_feet:
    about: hinge_offset
    when: 0 in < hinge_offset < 3 in
    warn: A distance of {hinge_offset} from the column face to the hinge is unusually small.
    advice: Check hinge_offset. A bare length is in inches or millimeters.
    ref: Geometry
    evidence: derived
  reduced_width_could_help:
    about: flange_slenderness
    when: not use_reduced_flange_width and bf_2tf > flange_limit and bf_rbs / (2 * tf) <= flange_limit
    tip: With use_reduced_flange_width, the flange would be taken as {bf_rbs} wide, and would pass.
    ref: AISC 358 (RBS flange width)
  OMF_alternatives:
    about: M_connection
    when: system == "OMF"
    note: >
      A fully restrained OMF connection may instead be designed for the most that the system can deliver, or follow
      a prescribed detail.
    ref: {341-05: Sec. 11.2a, 341-10: Sec. E1.6b}
