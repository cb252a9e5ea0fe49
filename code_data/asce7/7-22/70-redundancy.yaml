topic: Redundancy

checks:
  rho_permitted:
    title: Torsion limit for rho = 1.0
    only_with: rho_reduced
    not_applicable: {when: not rho_reduced, text: The redundancy factor is not reduced.}
    because: A redundancy factor of 1.0 requires that TIR be at most 1.4 in this direction.
    require: not extreme_torsional
    ref: Secs. 12.3.4.2 and 12.3.4.2.1
    text: With TIR over 1.4, rho is 1.3 in this direction.
    advice: Leave out rho. If only the other direction has it, give each its own TIR.
