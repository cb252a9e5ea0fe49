topic: Redundancy

checks:
  rho_permitted:
    title: Torsion limit for rho = 1.0
    only_with: rho_reduced
    not_applicable: {when: not rho_reduced, text: The redundancy factor is not reduced.}
    because: A redundancy factor of 1.0 requires that there be no extreme torsional irregularity.
    require: everywhere(not extreme_torsional)
    ref: Sec. 12.3.4.2
    text: With an extreme torsional irregularity, rho is 1.3.
    advice: Leave out rho, or give 1.3.
