id: Oregon-2022
title: Oregon Structural Specialty Code 2022, on ASCE 7-16 with Supplements 1 to 3
format: 2
code: true
extends: 7-16
numbering: IBC-2021
include: [ibc/common, ibc/common/from-2015, ibc/common/2018-and-2021, ibc/common/supplement-3]
model_code: IBC-2021

notices:
  amendments_left_out:
    note: >
      Not applied from Oregon's code: the exemptions, the 20 ft limit on penthouses, its rules for solar panels, ceilings,
      fasteners, nonbuilding structures and the connections of members under discontinuous walls, and the rules for
      materials.
    ref: OSSC Sec. 1613
