id: IBC-2024
title: IBC 2024, on ASCE 7-22
format: 2
code: true
extends: 7-22
include: [ibc/common, ibc/common/from-2015]

notices:
  amendments_left_out:
    note: >
      Not applied from the IBC: its exemptions, the supplements to ASCE 7-22, its rules for concrete, masonry, steel and
      wood, and any state or local amendments.
  steel_detailing: {ref: IBC Sec. 2202.2}
