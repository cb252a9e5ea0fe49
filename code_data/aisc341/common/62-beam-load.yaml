topic: Joint column

notices:
  beam_load_may_be_columns:
    about: Ca
    when: member == "joint" and Pu > 0 kip and not given(column_Pu)
    warn: The axial load of {Pu} is taken as the beam's, and none is given for the column.
    advice: If it is the column's, give it as column_Pu, and the beam's (often 0 kip) as Pu.
    ref: Definition
    evidence: derived
