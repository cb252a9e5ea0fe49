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
      two_stage:
        when: SDC >= "D" and use_two_stage and systems(upper_system).notes has [light_frame]
        because: The upper part is of light-frame construction, and a podium always takes this procedure.
        require: true
      two_stage_other:
        when: SDC >= "D" and use_two_stage and not systems(upper_system).notes has [light_frame]
        not_applicable: The upper part must qualify as a structure of its own.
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

notices:
  upper_procedure_not_checked:
    about: elf_permitted
    when: SDC >= "D" and use_two_stage and not systems(upper_system).notes has [light_frame]
    not_checked: whether the upper part needs a modal analysis
    ref: Table 12.6-1
    evidence: derived
  limit_from_podium:
    about: system_permitted
    when: use_two_stage and not system_permitted and hn_upper <= smallest(height_allowed_each)
    note: >
      The height limit is measured from the base, as this edition does not say otherwise. From the top of the podium, as
      7-22 measures it and many building officials accept, the upper part of {hn_upper} would be within it.
    advice: If the building official agrees, give height_limit.
    ref: {7-05: Sec. 12.2.3.1, 7-10: Sec. 12.2.3.2}
    evidence: derived
