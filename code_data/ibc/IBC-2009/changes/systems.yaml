changes:
  - impact: moderate
    text: Shear walls of autoclaved aerated concrete are added, reinforced ones in Categories B and C and plain ones in B.
    ref: IBC Sec. 1613.6.4
    explains: [systems.bearing_wall_ordinary_reinforced_aac_shear_wall, systems.bearing_wall_ordinary_plain_aac_shear_wall]
  - impact: moderate
    text: Steel plate shear walls may take the increased height limit, of 240 ft in Categories D and E and 160 ft in F.
    ref: IBC Sec. 1613.6.6
    explains: [systems.building_frame_steel_special_plate_shear_wall, plate_wall_height]
