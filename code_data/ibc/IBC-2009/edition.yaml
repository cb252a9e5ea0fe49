id: IBC-2009
title: IBC 2009, on ASCE 7-05 with Supplement 2
format: 2
code: true
extends: 7-05
include: [ibc/common, ibc/common/to-2018, ibc/common/not-seen]

notices:
  plate_wall_height:
    about: system_permitted
    when: use_height_increase and height_increase_open and system == "building_frame_steel_special_plate_shear_wall"
    note: The building code opens the increased height limit to steel plate shear walls.
    ref: IBC Sec. 1613.6.6
    evidence: recalled
  amendments_left_out:
    note: >
      Not applied from the IBC: its exemptions, its further case of a flexible diaphragm, its heights for frames on
      isolators, its rules for concrete, masonry, steel and wood, and any state or local amendments.
