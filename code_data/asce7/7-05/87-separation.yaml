topic: Separation

rules:
  separation:
    ref: Sec. 12.12.3
    cases:
      property_line: {when: property_line, not_applicable: 7-05 has no setback from a property line.}
      two_structures:
        formula: delta_M + delta_other
        because: 7-05 asks only that damaging contact be avoided, so the two displacements are added.
        evidence: assumed
