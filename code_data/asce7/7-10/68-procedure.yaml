topic: Procedure

rules:
  modal_drift_scale:
    cases:
      near_fault:
        when: near_fault_governs
        because: The lower bound from S1 governs Cs.
        formula: max(0.85 * Cs * W / V_modal, 1)
