topic: Walls and their anchorage

rules:
  Fp_anchor:
    at_least:
      wall_force:
        when: use_anchor_reduction and anchor_reduction_open
        formula: Fp_wall * tributary_height
        ref: Sec. 12.11.2.1
        because: The reduced force is at least that for which the wall itself is designed.
