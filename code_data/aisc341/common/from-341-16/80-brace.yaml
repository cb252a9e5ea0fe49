topic: Brace

rules:
  slender_tension_brace:
    title: The member is a tension-only brace with Lc/r over 200
    type: flag
    safer: lower
    show: hidden
    formula: tension_only and member == "brace" and slenderness > 200
    ref: Sec. F1.5a
  ductility:
    cases:
      OCBF:
        when: system == "OCBF" and not slender_tension_brace
        because: The member is in an ordinary concentrically braced frame.
        formula: "classes(system, role).ductility"
        ref: Sec. F1.5a
      tension_only:
        when: system == "OCBF" and slender_tension_brace
        because: The brace works in tension only, and its slenderness is over 200.
        formula: '"none"'
        ref: Sec. F1.5a
  C_expected:
    formula: Fcre * Ag / 0.877
    ref: Sec. F2.3

checks:
  compression_braces:
    title: Tension-only braces prohibited in an SCBF
    show: summary
    not_applicable:
      when: not tension_only or member != "brace" or system != "SCBF"
      text: This applies only to tension-only braces in an SCBF.
    require: not tension_only
    ref: Sec. F2.4d
    text: An SCBF may not have tension-only braces.
    advice: Design the braces for compression too, and leave out tension_only.
