# What an engineer would expect of each kind of member, and is not checked. A verdict prints these in one line.
topic: Not checked

notices:
  unchecked_strength:
    about: member
    when: member in [joint, beam, column]
    not_checked: member strength under AISC 360
    ref: Scope
    evidence: derived
  unchecked_capacity_design:
    about: member
    when: member in [beam, column] and not moment_frame
    not_checked: forces from yielding braces or links
    ref: Scope
    evidence: derived
  unchecked_panel_zone:
    about: member
    when: member == "joint" and not (special_joint and panel_zone_asked)
    not_checked: the panel zone
    ref: Scope
    evidence: derived
  unchecked_continuity_plates:
    about: member
    when: special_joint and panel_zone_asked
    not_checked: continuity plates and the welds of doublers
    ref: Scope
    evidence: derived
  unchecked_moment_connection:
    about: member
    when: member in [joint, beam] and moment_frame
    not_checked: connection details and prequalification
    ref: Scope
    evidence: derived
  unchecked_lateral_braces:
    about: member
    when: member == "link" or (member in [joint, beam] and system != "OMF")
    not_checked: the design of lateral braces
    ref: Scope
    evidence: derived
  unchecked_splices:
    about: member
    when: member == "column"
    not_checked: splices and bases
    ref: Scope
    evidence: derived
  unchecked_brace_connections:
    about: member
    when: member == "brace"
    not_checked: connections and gussets
    ref: Scope
    evidence: derived
  unchecked_brace_bending:
    about: member
    when: member == "brace" and system == "EBF"
    not_checked: bending from the link
    ref: Scope
    evidence: derived
  unchecked_brace_testing:
    about: member
    when: member == "brace" and system == "BRBF"
    not_checked: brace testing and adjusted strength
    ref: Scope
    evidence: derived
  unchecked_link_details:
    about: member
    when: member == "link"
    not_checked: stiffeners and connections
    ref: Scope
    evidence: derived
  unchecked_frame:
    about: member
    when: member in [brace, link]
    not_checked: capacity design of the frame
    ref: Scope
    evidence: derived
