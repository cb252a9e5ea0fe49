id: IBC-2015
title: IBC 2015, on ASCE 7-10
format: 2
code: true
extends: 7-10
include: [ibc/common, ibc/common/to-2018, ibc/common/from-2015, ibc/common/rigid-diaphragm]

notices:
  amendments_left_out:
    note: >
      Not applied from the IBC: its exemptions, 0.9 D on special masonry walls in ASD, its rules for isolated frames,
      subdiaphragms, concrete, masonry, steel and wood, and any state or local amendments.
