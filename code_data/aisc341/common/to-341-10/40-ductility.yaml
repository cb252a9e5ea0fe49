rules:
  Ca:
    cases:
      LRFD: {when: method == "LRFD", formula: Pu / (0.9 * Fy * Ag), because: The forces are for LRFD.}
      ASD: {when: method == "ASD", formula: 1.67 * Pu / (Fy * Ag), because: The forces are for ASD.}
