topic: Procedure

rules:
  modal_force_scale:
    formula: V / V_modal
    ref: Sec. 12.9.1.4.1
  modal_drift_scale:
    cases:
      near_fault:
        when: near_fault_governs
        because: The lower bound from S1 governs Cs.
        formula: max(Cs * W / V_modal, 1)
