topic: Procedure

checks:
  # Changed in 7-05.
  elf_permitted:
    not_applicable: {when: category_A, text: Category A needs no seismic analysis., ref: Sec. 11.7}
    cases:
      B_or_C:
        when: SDC <= "C"
        because: The procedure is permitted for every structure in Category {SDC}.
        require: true
      modal:
        when: SDC >= "D" and given(V_modal)
        not_applicable: A modal analysis is used, and is always permitted.
      D_to_F:
        because: >
          In Categories D to F the procedure is permitted for light-frame construction; for up to two stories in Risk
          Category I or II; up to 160 ft with no torsional, soft story, weight or geometric irregularity; and for a
          regular building with T < 3.5 Ts.
        require: >
          light_frame or (risk_category <= "II" and stories <= 2) or (hn <= 160 ft and elf_irregularities_only)
          or (regular and T < 3.5 * Ts)
        text: The irregularities, or the height and period, call for a modal or response history analysis.
        advice: Run a modal response spectrum analysis, and give its base shear as V_modal.
