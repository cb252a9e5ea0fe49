topic: Brace

inputs:
  use_slender_braces:
    title: Slenderness up to 200 (vouches that the columns can take the expected brace forces)
    type: flag
    default: false

rules:
  slenderness_limit:
    cases:
      SCBF:
        when: system == "SCBF" and not use_slender_braces
        because: The frame is a special concentrically braced frame.
        formula: 4 * sqrt(E / Fy)
      strong_columns:
        when: system == "SCBF" and use_slender_braces
        because: The engineer states that the columns can take the expected forces of the braces.
        formula: 200
  C_expected:
    formula: 1.1 * Ry * Fcr * Ag
    ref: Sec. 13.3
  C_post_buckling:
    not_applicable: {when: not concentric, text: This applies only to the braces of an SCBF or OCBF., evidence: derived}
    formula: 0.3 * Fcr_design * Ag
    ref: Sec. 13.4a

notices:
  slender_braces_could_help:
    about: brace_slenderness
    when: system == "SCBF" and slenderness_limit < slenderness <= 200
    tip: With use_slender_braces the limit is 200, if the columns can take the expected forces of the braces.
    ref: Sec. 13.2a
  unchecked_net_section:
    about: member
    when: member == "brace" and system == "SCBF"
    not_checked: the net section under the expected force
    ref: Sec. 13.2b
    evidence: recalled
