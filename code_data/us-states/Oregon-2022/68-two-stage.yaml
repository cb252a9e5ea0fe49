topic: Procedure

rules:
  parts_qualify:
    title: Each part qualifies for the equivalent lateral force procedure at its own height
    <<: &condition {type: flag, show: hidden, ref: OSSC Sec. 1613.4.1, evidence: enacted_law, sources: ORE}
    formula: >
      podium_height <= 160 ft and ((hn_upper <= 160 ft and elf_irregularities_only) or (regular and T_upper < 3.5 * Ts))
  by_own_heights:
    title: The two-stage procedure is used, and each part is known to qualify
    <<: *condition
    evidence: derived
    formula: use_two_stage and not systems(upper_system).notes has [light_frame] and known(parts_qualify) and parts_qualify

checks:
  elf_permitted:
    cases:
      own_heights:
        when: SDC >= "D" and by_own_heights
        because: Each part of the two-stage procedure qualifies at its own height.
        require: true
        ref: Table 12.6-1; OSSC Sec. 1613.4.1
        <<: &seen {evidence: enacted_law, sources: ORE}
      two_stage_other:
        when: SDC >= "D" and use_two_stage and not systems(upper_system).notes has [light_frame] and not by_own_heights
        not_applicable: The upper part must qualify as a structure of its own, at its own height.
        ref: Table 12.6-1; OSSC Sec. 1613.4.1
        <<: *seen

notices:
  upper_procedure_not_checked:
    when: SDC >= "D" and use_two_stage and not systems(upper_system).notes has [light_frame] and not by_own_heights
    ref: Table 12.6-1
    evidence: derived
