topic: Procedure

inputs:
  V_modal:
    title: Base shear from a modal response spectrum analysis, before scaling
    unit: kip
    above: 0
    per_edition: A modal base shear belongs to one edition's spectrum.

rules:
  # Changed in from-7-16, to-7-10.
  modal_force_scale:
    title: Scale factor on the modal forces
    symbol: f_force
    <<: &scale {min: 1, safer: higher, show: summary, only_with: V_modal}
    at_least:
      never_down: {formula: 1}
  near_fault_governs:
    title: The lower bound from S1 governs Cs
    type: flag
    show: hidden
    formula: not category_A and S1 >= 0.6 and Cs <= 0.5 * S1 / (R / Ie)
    ref: {7-05: Eq. 12.8-6, 7-22: Eq. 12.8-7}
  # Changed in 7-10, from-7-16.
  modal_drift_scale:
    title: Scale factor on the modal drifts
    symbol: f_drift
    <<: *scale
    ref: {7-05: Sec. 12.9.4, 7-10: Sec. 12.9.4.2, 7-16: Sec. 12.9.1.4.2}
    cases:
      unscaled: {formula: 1, because: The modal drifts need no scaling.}

checks:
  # Changed in 7-05, 7-22, to-7-16.
  elf_permitted:
    title: Equivalent lateral force procedure permitted
    show: summary
    ref: Table 12.6-1
