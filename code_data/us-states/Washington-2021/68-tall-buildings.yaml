# Table 12.6-1 as amended bars all but a nonlinear analysis over 240 ft, yet keeps its row for regular buildings with
# T < 3.5 Ts. Where both rows hold, the check passes with a warning.
topic: Procedure

rules:
  over_240_ft:
    title: The building is over 240 ft tall, in Category D, E or F
    type: flag
    show: hidden
    extension: true
    formula: SDC >= "D" and known(hn) and hn > 240 ft
    ref: WSBC Sec. 1613.4.2
    evidence: derived

checks:
  elf_permitted:
    cases:
      modal:
        when: SDC >= "D" and given(V_modal) and not over_240_ft
        not_applicable: A modal analysis is used, and is permitted up to 240 ft.
        ref: Table 12.6-1
        <<: &seen {evidence: enacted_law, sources: WASH}
      tall:
        when: over_240_ft and not use_two_stage
        because: Over 240 ft, a linear analysis is open at most to a regular building with T < 3.5 Ts.
        require: regular and T < 3.5 * Ts
        text: Over 240 ft this building needs a nonlinear response history analysis; a modal analysis is not enough.
        advice: Lower the building to 240 ft, or analyze it under Chapter 16.
        ref: WSBC Sec. 1613.4.2
        <<: *seen

notices:
  nonlinear_analysis:
    about: [elf_permitted, V]
    when: over_240_ft
    warn: >
      Over 240 ft, Washington's table permits only a nonlinear response history analysis. It also keeps the row that
      permits linear methods for a regular building with T < 3.5 Ts, so ask the building official before relying on that.
    ref: WSBC Sec. 1613.4.2
    <<: *seen
  height_increase_conditions:
    about: system_permitted
    when: use_height_increase and height_increase_open and hn > tabulated_limit
    warn: >
      With the increased height, diaphragm transfer forces take overstrength, and the foundation of a core takes 2 times
      its shear and 1.5 times its flexure. The forces here do not include that.
    ref: WSBC Sec. 1613.4.1
    <<: *seen
