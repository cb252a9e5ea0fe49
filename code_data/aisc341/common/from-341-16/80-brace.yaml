topic: Brace

rules:
  ductility:
    cases:
      tension_only:
        when: tension_only and member == "brace" and system == "OCBF" and slenderness > 200
        formula: '"none"'
  column_ductility:
    without: [tension_only]
  C_expected:
    formula: Fcre * Ag / 0.877

checks:
  compression_braces:
    title: The braces of an SCBF work in compression too
    show: summary
    not_applicable:
      when: not tension_only or member != "brace" or system != "SCBF"
      text: It is for tension-only braces in an SCBF.
    require: not tension_only
    text: An SCBF may not have tension-only braces.
