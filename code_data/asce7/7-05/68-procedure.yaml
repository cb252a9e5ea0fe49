topic: Procedure

checks:
  elf_permitted:
    cases:
      D_to_F:
        because: >
          In Categories D to F the procedure is permitted for light-frame construction; for up to two stories in
          Occupancy Category I or II; and where T < 3.5 Ts with no torsional, soft story, weight or geometric
          irregularity.
        require: light_frame or (risk_category <= "II" and stories <= 2) or (T < 3.5 * Ts and elf_irregularities_only)
        text: The irregularities, or the period, call for a modal or response history analysis.
        advice: Run a modal response spectrum analysis, and give its base shear as V_modal.
